//! Terms under work. Equal terms are one node, so they compare in one step and are normalised once.
//!
//! The bank is emptied whenever the rules change or it outgrows the cache.

use crate::flat::{Cell, Head, MAX_VARIABLES};
use crate::order::Order;

/// A term in the bank.
pub(crate) type Id = u32;

/// An absent argument, an empty slot, or a normal form that is not known yet.
pub(crate) const NONE: Id = 0;
/// A larger term is given up. This bounds every recursion on terms.
pub(crate) const MAX_SIZE: u16 = 3_000;
/// `NONE` and the variables of two facts are always there.
const PERMANENT: usize = 1 + 2 * MAX_VARIABLES;
/// This many nodes and their table still fit the second-level cache.
const CROWDED: usize = 7_500;

#[derive(Clone, Copy)]
pub(crate) struct Node {
    pub(crate) head: Head,
    pub(crate) size: u16,
    /// For a KBO.
    pub(crate) weight: u32,
    pub(crate) arguments: [Id; 2],
    pub(crate) normal_form: Id,
    /// The last walk that has been here.
    pub(crate) visit: u32,
    /// As [`Order::variable`] writes them.
    pub(crate) variables: u64,
}

pub(crate) struct Bank {
    pub(crate) nodes: Vec<Node>,
    pub(crate) order: Order,
    /// Open addressing, at most a quarter full.
    table: Vec<Id>,
    stack: Vec<Id>,
    /// Whether a term has outgrown the limits. Normal forms are then unreliable until the bank is cleared.
    pub(crate) has_overflowed: bool,
    pub(crate) visits: u32,
    /// Counted in about a nanosecond each.
    pub(crate) work: usize,
}

#[inline]
fn hash(head: Head, [a, b]: [Id; 2]) -> usize {
    ((head.bits() << 48 ^ u64::from(a) << 24 ^ u64::from(b)).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 40) as usize
}

impl Bank {
    pub(crate) fn new(order: Order) -> Bank {
        let none = Node {
            head: Head::PAIR,
            size: 0,
            weight: 0,
            arguments: [NONE; 2],
            normal_form: NONE,
            visit: 0,
            variables: 0,
        };
        let variable = |index: usize| Node {
            head: Head::variable(index),
            size: 1,
            weight: Order::VARIABLE_WEIGHT,
            normal_form: Bank::variable(index),
            variables: order.variable(index),
            ..none
        };
        let nodes = [none].into_iter().chain((0..2 * MAX_VARIABLES).map(variable)).collect();
        Bank { nodes, order, table: vec![NONE; 1 << 11], stack: Vec::new(), has_overflowed: false, visits: 0, work: 0 }
    }

    #[inline]
    pub(crate) fn variable(index: usize) -> Id {
        index as Id + 1
    }

    #[inline]
    pub(crate) fn node(&self, id: Id) -> &Node {
        &self.nodes[id as usize]
    }

    /// Forgets all terms.
    pub(crate) fn clear(&mut self) {
        let mask = self.table.len() - 1;
        if self.nodes.len() * 32 > mask {
            self.table.fill(NONE);
        } else {
            for node in &self.nodes[PERMANENT..] {
                let mut slot = hash(node.head, node.arguments) & mask;
                while std::mem::take(&mut self.table[slot]) != NONE {
                    slot = (slot + 1) & mask;
                }
            }
        }
        self.nodes.truncate(PERMANENT);
        (self.has_overflowed, self.visits) = (false, 0);
    }

    /// To be called between two jobs, when no term is in use.
    #[inline]
    pub(crate) fn tidy(&mut self) {
        if self.has_overflowed || self.nodes.len() > CROWDED {
            self.clear();
        }
    }

    #[inline]
    pub(crate) fn apply(&mut self, head: Head, arguments: [Id; 2]) -> Id {
        self.work += 8;
        let mask = self.table.len() - 1;
        let mut slot = hash(head, arguments) & mask;
        loop {
            let id = self.table[slot];
            if id == NONE {
                return self.add(slot, head, arguments);
            }
            let node = self.node(id);
            if node.head == head && node.arguments == arguments {
                return id;
            }
            slot = (slot + 1) & mask;
        }
    }

    fn add(&mut self, slot: usize, head: Head, arguments: [Id; 2]) -> Id {
        self.work += 12;
        let (a, b) = (self.node(arguments[0]), self.node(arguments[1]));
        let node = Node {
            head,
            size: a.size.saturating_add(b.size).saturating_add(1),
            weight: self.order.weight(head).wrapping_add(a.weight).wrapping_add(b.weight),
            arguments,
            normal_form: NONE,
            visit: 0,
            variables: self.order.union(a.variables, b.variables),
        };
        self.has_overflowed |= node.size > MAX_SIZE;
        let id = self.nodes.len() as Id;
        self.nodes.push(node);
        self.table[slot] = id;
        if self.nodes.len() * 4 > self.table.len() {
            self.grow();
        }
        id
    }

    #[cold]
    fn grow(&mut self) {
        self.table = vec![NONE; 2 * self.table.len()];
        let mask = self.table.len() - 1;
        for (id, node) in self.nodes.iter().enumerate().skip(PERMANENT) {
            let mut slot = hash(node.head, node.arguments) & mask;
            while self.table[slot] != NONE {
                slot = (slot + 1) & mask;
            }
            self.table[slot] = id as Id;
        }
    }

    /// Takes the arguments of a symbol from a stack on which cells are evaluated from right to left.
    #[inline]
    pub(crate) fn apply_to_stack(&mut self, head: Head, stack: &mut Vec<Id>) -> Id {
        let mut arguments = [NONE; 2];
        for argument in &mut arguments[..head.arity().min(2)] {
            *argument = stack.pop().unwrap_or(NONE);
        }
        self.apply(head, arguments)
    }

    /// A stored term, with a value for each variable.
    #[inline]
    pub(crate) fn instance(&mut self, term: &[Cell], mut value: impl FnMut(usize) -> Id) -> Id {
        if let [cell] = term
            && cell.head.is_variable()
        {
            return value(cell.head.index());
        }
        let mut stack = std::mem::take(&mut self.stack);
        for &Cell { head, .. } in term.iter().rev() {
            let id = if head.is_variable() { value(head.index()) } else { self.apply_to_stack(head, &mut stack) };
            stack.push(id);
        }
        let id = stack.pop().unwrap_or(NONE);
        self.stack = stack;
        id
    }

    pub(crate) fn load(&mut self, term: &[Cell]) -> Id {
        self.instance(term, Bank::variable)
    }

    /// The cells of a term, with variables numbered as they first occur. Nothing, if there are too many variables.
    pub(crate) fn canonical_cells(&mut self, term: Id) -> Option<Vec<Cell>> {
        let (mut numbers, mut count) = ([None; 2 * MAX_VARIABLES], 0);
        let mut cells = self.cells(term);
        for cell in cells.iter_mut().filter(|cell| cell.head.is_variable()) {
            cell.head = *numbers[cell.head.index()].get_or_insert_with(|| {
                count += 1;
                Head::variable(count - 1)
            });
        }
        self.work += 100 + 10 * cells.len();
        (count <= MAX_VARIABLES).then_some(cells)
    }

    pub(crate) fn cells(&self, term: Id) -> Vec<Cell> {
        let mut cells = Vec::with_capacity(usize::from(self.node(term).size));
        let mut pending = vec![term];
        while let Some(id) = pending.pop() {
            let &Node { head, size, arguments, .. } = self.node(id);
            cells.push(Cell { head, size });
            pending.extend(arguments.into_iter().rev().filter(|&argument| argument != NONE));
        }
        cells
    }

    pub(crate) fn pair(&mut self, sides: [Id; 2]) -> Id {
        self.apply(Head::PAIR, sides)
    }
}
