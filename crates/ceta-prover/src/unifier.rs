//! Unification of stored terms, and their instances in the bank.

use crate::bank::{Bank, Id, NONE};
use crate::flat::{Cell, MAX_VARIABLES, subterm};
use crate::rewriter::Rewriter;
use crate::rules::{Place, Rules};

/// Unification is given up after this many cells, since bindings can double a term again and again.
const MAX_WORK: usize = 20_000;

/// A stored term of one of two facts, whose variables are kept apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Scoped(u32);

impl Scoped {
    const UNBOUND: Scoped = Scoped(u32::MAX);

    #[inline]
    pub(crate) fn outer(place: Place) -> Scoped {
        Scoped(place << 1)
    }

    #[inline]
    pub(crate) fn inner(place: Place) -> Scoped {
        Scoped(place << 1 | 1)
    }

    #[inline]
    fn place(self) -> usize {
        (self.0 >> 1) as usize
    }

    #[inline]
    fn advanced(self, cells: usize) -> Scoped {
        Scoped(self.0 + 2 * cells as u32)
    }

    /// The number of a variable of this term among those of both facts.
    #[inline]
    fn slot(self, variable: Cell) -> usize {
        (variable.head.index() << 1 | (self.0 & 1) as usize) % (2 * MAX_VARIABLES)
    }
}

/// What to do with each subterm of an instance.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Build {
    AsItIs,
    Normalized,
    /// Give up if a rule applies.
    IfNormal,
}

pub(crate) struct Unifier {
    bindings: [Scoped; 2 * MAX_VARIABLES],
    /// The instance of each variable, once it is built.
    values: [Id; 2 * MAX_VARIABLES],
    touched: Vec<usize>,
    fresh: usize,
    pairs: Vec<[Scoped; 2]>,
    stack: Vec<Id>,
    /// The cells that the last unification has looked at.
    pub(crate) work: usize,
}

impl Unifier {
    pub(crate) fn new() -> Unifier {
        Unifier {
            bindings: [Scoped::UNBOUND; 2 * MAX_VARIABLES],
            values: [NONE; 2 * MAX_VARIABLES],
            touched: Vec::new(),
            fresh: 0,
            pairs: Vec::new(),
            stack: Vec::new(),
            work: 0,
        }
    }

    #[inline]
    fn resolved(&self, cells: &[Cell], mut term: Scoped) -> (Scoped, Cell) {
        loop {
            let cell = cells[term.place()];
            if !cell.head.is_variable() || self.bindings[term.slot(cell)] == Scoped::UNBOUND {
                return (term, cell);
            }
            term = self.bindings[term.slot(cell)];
        }
    }

    fn occurs(&mut self, cells: &[Cell], slot: usize, term: Scoped) -> bool {
        let within = subterm(cells, term.place());
        self.work += within.len();
        self.work > MAX_WORK
            || within.iter().filter(|cell| cell.head.is_variable()).any(|&cell| {
                let binding = self.bindings[term.slot(cell)];
                term.slot(cell) == slot || (binding != Scoped::UNBOUND && self.occurs(cells, slot, binding))
            })
    }

    #[inline]
    fn bind(&mut self, cells: &[Cell], slot: usize, (term, cell): (Scoped, Cell)) -> bool {
        if cell.head.is_variable() && term.slot(cell) == slot {
            return true;
        } else if cell.size > 1 && self.occurs(cells, slot, term) {
            return false;
        }
        self.bindings[slot] = term;
        self.touched.push(slot);
        true
    }

    /// Forgets the last unifier, and finds that of two terms.
    pub(crate) fn unify(&mut self, cells: &[Cell], mut pair: [Scoped; 2]) -> bool {
        for slot in self.touched.drain(..) {
            (self.bindings[slot], self.values[slot]) = (Scoped::UNBOUND, NONE);
        }
        (self.fresh, self.work) = (0, 0);
        self.pairs.clear();
        loop {
            self.work += 3;
            let [(s, a), (t, b)] = pair.map(|term| self.resolved(cells, term));
            let is_possible = if b.head.is_variable() {
                self.bind(cells, t.slot(b), (s, a))
            } else if a.head.is_variable() {
                self.bind(cells, s.slot(a), (t, b))
            } else if a.head == b.head && a.size > 1 && s != t && self.work <= MAX_WORK {
                pair = [s.advanced(1), t.advanced(1)];
                if a.head.arity() == 2 {
                    self.pairs.push(pair.map(|first| first.advanced(usize::from(cells[first.place()].size))));
                }
                continue;
            } else {
                a.head == b.head && self.work <= MAX_WORK
            };
            match self.pairs.pop() {
                Some(next) if is_possible => pair = next,
                _ => return is_possible,
            }
        }
    }

    /// Pushes the instances of the terms in `length` cells from `start` on, the first on top.
    #[inline]
    fn push(
        &mut self,
        rewriter: &mut Rewriter,
        rules: &Rules,
        start: Scoped,
        length: usize,
        build: Build,
    ) -> Option<()> {
        for &cell in rules.cells[start.place()..start.place() + length].iter().rev() {
            let id = if cell.head.is_variable() {
                match self.values[start.slot(cell)] {
                    NONE => self.value(rewriter, rules, start.slot(cell), build)?,
                    known => known,
                }
            } else {
                let built = rewriter.bank.apply_to_stack(cell.head, &mut self.stack);
                match build {
                    Build::Normalized => rewriter.reduce(rules, built),
                    Build::IfNormal if rewriter.is_redex(rules, built) => return None,
                    Build::AsItIs | Build::IfNormal => built,
                }
            };
            self.stack.push(id);
        }
        Some(())
    }

    fn value(&mut self, rewriter: &mut Rewriter, rules: &Rules, slot: usize, build: Build) -> Option<Id> {
        let binding = self.bindings[slot];
        self.values[slot] = if binding == Scoped::UNBOUND {
            self.touched.push(slot);
            self.fresh += 1;
            Bank::variable(self.fresh - 1)
        } else {
            self.push(rewriter, rules, binding, usize::from(rules.cells[binding.place()].size), build)?;
            self.stack.pop()?
        };
        Some(self.values[slot])
    }

    /// Whether no rule applies below the root of the instance of a term.
    #[inline]
    pub(crate) fn has_normal_arguments(&mut self, rewriter: &mut Rewriter, rules: &Rules, term: Scoped) -> bool {
        self.stack.clear();
        let length = usize::from(rules.cells[term.place()].size) - 1;
        self.push(rewriter, rules, term.advanced(1), length, Build::IfNormal).is_some()
    }

    #[inline]
    pub(crate) fn instance(
        &mut self,
        rewriter: &mut Rewriter,
        rules: &Rules,
        term: Scoped,
        build: Build,
    ) -> Option<Id> {
        self.stack.clear();
        self.push(rewriter, rules, term, usize::from(rules.cells[term.place()].size), build)?;
        self.stack.pop()
    }

    /// The instance of a term, with `filling` in the place of the subterm at `offset`.
    #[inline]
    pub(crate) fn instance_around(
        &mut self,
        rewriter: &mut Rewriter,
        rules: &Rules,
        term: Scoped,
        (offset, filling): (usize, Id),
        build: Build,
    ) -> Option<Id> {
        self.stack.clear();
        let cells = subterm(&rules.cells, term.place());
        let behind = offset + usize::from(cells[offset].size);
        self.push(rewriter, rules, term.advanced(behind), cells.len() - behind, build)?;
        self.stack.push(filling);
        self.push(rewriter, rules, term, offset, build)?;
        self.stack.pop()
    }
}
