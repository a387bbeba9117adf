//! The facts of a run, and the directions in which they are in use.

use crate::code_tree::{CodeTree, Pattern, Register};
use crate::flat::{Cell, arguments, is_permutation, subterm};

/// Where a term starts among the cells of a run.
pub(crate) type Place = u32;
pub(crate) type FactId = u32;
pub(crate) type RuleId = u32;

/// A fact, from left to right or flipped.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Use {
    pub(crate) fact: FactId,
    pub(crate) flipped: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// Every instance decreases.
    Oriented,
    /// An instance decreases only if that of the first of these subterms is greater than that of the second.
    Guarded([Place; 2]),
    /// It narrows goals whatever the order says, and simplifies nothing.
    Expanding,
    /// The left side is the pair of the sides of a goal.
    Goal,
}

/// What a fact is, for choosing its overlaps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Associativity, commutativity or left commutativity.
    AcLaw,
    /// An instance of a primary fact modulo AC.
    Variant,
    Primary,
    Goal,
}

pub(crate) struct Rule {
    pub(crate) source: Use,
    pub(crate) lhs: Place,
    pub(crate) rhs: Place,
    pub(crate) role: Role,
    pub(crate) kind: Kind,
    /// The generations of overlaps since the axioms.
    pub(crate) depth: u16,
    pub(crate) is_active: bool,
    /// Where a match leaves the value of each variable.
    pub(crate) registers: Box<[Register]>,
}

pub(crate) struct Rules {
    pub(crate) cells: Vec<Cell>,
    rules: Vec<Rule>,
    /// By root symbol: the oriented rules, and the guarded ones.
    pub(crate) trees: Vec<[CodeTree; 2]>,
}

impl std::ops::Index<RuleId> for Rules {
    type Output = Rule;

    #[inline]
    fn index(&self, id: RuleId) -> &Rule {
        &self.rules[id as usize]
    }
}

impl std::ops::IndexMut<RuleId> for Rules {
    fn index_mut(&mut self, id: RuleId) -> &mut Rule {
        &mut self.rules[id as usize]
    }
}

impl Rules {
    pub(crate) fn new(symbols: usize) -> Rules {
        Rules { cells: Vec::new(), rules: Vec::new(), trees: vec![Default::default(); symbols] }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Rule> {
        self.rules.iter()
    }

    pub(crate) fn next_id(&self) -> RuleId {
        self.rules.len() as RuleId
    }

    #[inline]
    pub(crate) fn term(&self, place: Place) -> &[Cell] {
        subterm(&self.cells, place as usize)
    }

    pub(crate) fn keep(&mut self, term: &[Cell]) -> Place {
        let start = self.cells.len() as Place;
        self.cells.extend_from_slice(term);
        start
    }

    /// The first subterms in which two sides differ by more than an arrangement of the same symbols.
    pub(crate) fn guard(&self, sides: [Place; 2]) -> [Place; 2] {
        let [mut l, mut r] = sides.map(|place| place as usize);
        let cells = &self.cells;
        while cells[l].head == cells[r].head {
            let pairs = arguments(cells, l).zip(arguments(cells, r));
            let mut differing = pairs.filter(|&(s, t)| subterm(cells, s) != subterm(cells, t));
            let Some(first) = differing.next() else { break };
            if differing.next().is_some() && !is_permutation(subterm(cells, l), subterm(cells, r)) {
                break;
            }
            (l, r) = first;
        }
        [l as Place, r as Place]
    }

    fn tree(&mut self, lhs: Place, role: Role) -> Option<(&mut CodeTree, Pattern)> {
        let kind = match role {
            Role::Oriented => 0,
            Role::Guarded(_) => 1,
            Role::Expanding | Role::Goal => return None,
        };
        let pattern = Pattern::new(self.term(lhs));
        Some((&mut self.trees[self.cells[lhs as usize].head.index()][kind], pattern))
    }

    pub(crate) fn add(&mut self, source: Use, [lhs, rhs]: [Place; 2], role: Role, kind: Kind, depth: u16) -> RuleId {
        let id = self.next_id();
        let cells = self.term(lhs).iter().chain(self.term(rhs));
        let variables = cells.filter(|cell| cell.head.is_variable()).map(|cell| cell.head.index() + 1).max();
        let registers = self.tree(lhs, role).map_or_else(Box::default, |(tree, pattern)| {
            tree.insert(&pattern, id);
            pattern.registers[..variables.unwrap_or(0)].into()
        });
        self.rules.push(Rule { source, lhs, rhs, role, kind, depth, is_active: true, registers });
        id
    }

    pub(crate) fn remove(&mut self, id: RuleId) {
        self[id].is_active = false;
        if let Some((tree, pattern)) = self.tree(self[id].lhs, self[id].role) {
            tree.remove(&pattern, id);
        }
    }
}
