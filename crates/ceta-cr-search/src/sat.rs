//! Circuits for the SAT solver: gates, which are shared and folded, and natural numbers.

use std::cell::{Cell, RefCell};
use std::time::Instant;

use batsat::{Callbacks, Lit, Solver, SolverInterface, SolverOpts, lbool};
use rustc_hash::FxHashMap;

use crate::effort::Effort;

/// The work of a clause, and of a propagation.
const CLAUSE: usize = 12;
const PROPAGATION: usize = 2;

/// Stops the solver after some decisions, so that its work can be counted, or at the deadline.
struct Decisions {
    left: Cell<usize>,
    deadline: Option<Instant>,
}

impl Callbacks for Decisions {
    fn stop(&self) -> bool {
        let left = self.left.replace(self.left.get().saturating_sub(1));
        left == 0 || (left.is_multiple_of(64) && self.deadline.is_some_and(|deadline| Instant::now() >= deadline))
    }
}

/// A formula under construction, and then its model.
pub(crate) struct Sat<'a> {
    solver: RefCell<Solver<Decisions>>,
    conjunctions: RefCell<FxHashMap<Vec<Lit>, Lit>>,
    truth: Lit,
    pub(crate) effort: &'a Effort<'a>,
}

/// The bits of a natural number, the lowest first.
#[derive(Clone, Default)]
pub(crate) struct Natural(Vec<Lit>);

impl<'a> Sat<'a> {
    pub(crate) fn new(effort: &'a Effort<'a>) -> Sat<'a> {
        let mut solver =
            Solver::new(SolverOpts::default(), Decisions { left: Cell::new(0), deadline: effort.deadline() });
        let truth = Lit::new(solver.new_var_default(), true);
        solver.add_clause_reuse(&mut vec![truth]);
        effort.spend(20 * CLAUSE);
        Sat { solver: RefCell::new(solver), conjunctions: RefCell::default(), truth, effort }
    }

    pub(crate) fn constant(&self, value: bool) -> Lit {
        if value { self.truth } else { !self.truth }
    }

    pub(crate) fn variable(&self) -> Lit {
        self.effort.spend(CLAUSE);
        Lit::new(self.solver.borrow_mut().new_var_default(), true)
    }

    pub(crate) fn variables(&self, count: usize) -> Vec<Lit> {
        (0..count).map(|_| self.variable()).collect()
    }

    /// Requires that one of the literals holds. Once the work is spent, nothing is kept, since nothing will be solved.
    pub(crate) fn clause(&self, literals: impl IntoIterator<Item = Lit>) {
        let mut literals = Vec::from_iter(literals);
        self.effort.spend(CLAUSE);
        if self.effort.left() > 0 {
            self.solver.borrow_mut().add_clause_reuse(&mut literals);
        }
    }

    pub(crate) fn and(&self, literals: impl IntoIterator<Item = Lit>) -> Lit {
        let mut literals: Vec<Lit> = literals.into_iter().filter(|&literal| literal != self.truth).collect();
        literals.sort_unstable();
        literals.dedup();
        self.effort.spend(2);
        let is_contradictory = literals.contains(&!self.truth) || literals.windows(2).any(|pair| pair[0] == !pair[1]);
        match literals[..] {
            _ if is_contradictory || self.effort.left() == 0 => !self.truth,
            [] => self.truth,
            [only] => only,
            _ => *self.conjunctions.borrow_mut().entry(literals).or_insert_with_key(|literals| {
                let gate = self.variable();
                literals.iter().for_each(|&literal| self.clause([!gate, literal]));
                self.clause(literals.iter().map(|&literal| !literal).chain([gate]));
                gate
            }),
        }
    }

    pub(crate) fn or(&self, literals: impl IntoIterator<Item = Lit>) -> Lit {
        !self.and(literals.into_iter().map(|literal| !literal))
    }

    pub(crate) fn choose(&self, condition: Lit, then: Lit, otherwise: Lit) -> Lit {
        self.or([self.and([condition, then]), self.and([!condition, otherwise])])
    }

    fn xor(&self, a: Lit, b: Lit) -> Lit {
        self.choose(a, !b, b)
    }

    /// Whether there is a model in which the assumptions hold. Nothing, if the work is spent first.
    pub(crate) fn solve(&self, assumptions: &[Lit]) -> Option<bool> {
        let (mut solver, mut decisions) = (self.solver.borrow_mut(), 500);
        loop {
            self.effort.check()?;
            let before = solver.num_propagations();
            decisions += solver.num_vars() as usize / 4 + (decisions / 4).min(200);
            solver.cb().left.set(decisions);
            let result = solver.solve_limited(assumptions);
            self.effort.spend(PROPAGATION * (solver.num_propagations() - before) as usize + CLAUSE);
            if result != lbool::UNDEF {
                return Some(result == lbool::TRUE);
            }
        }
    }

    /// Nothing, unless a model is found.
    pub(crate) fn satisfy(&self) -> Option<()> {
        self.solve(&[])?.then_some(())
    }

    /// The value in the last model.
    pub(crate) fn holds(&self, literal: Lit) -> bool {
        self.solver.borrow().value_lit(literal) == lbool::TRUE
    }

    /// Finds a model in which no further one of these literals can be false.
    pub(crate) fn minimize(&self, literals: &[Lit]) -> Option<()> {
        self.satisfy()?;
        let (mut unwanted, mut is_current) = (Vec::new(), true);
        for &literal in literals {
            unwanted.push(!literal);
            if !is_current || self.holds(literal) {
                is_current = self.solve(&unwanted)?;
                unwanted.truncate(unwanted.len() - usize::from(!is_current));
            }
        }
        (is_current || self.solve(&unwanted)?).then_some(())
    }

    pub(crate) fn natural(&self, bits: usize) -> Natural {
        Natural(self.variables(bits))
    }

    pub(crate) fn bit_as_natural(&self, bit: bool) -> Natural {
        Natural(Vec::from_iter(bit.then_some(self.truth)))
    }

    pub(crate) fn value(&self, number: &Natural) -> u64 {
        number.0.iter().rev().fold(0, |value, &bit| 2 * value + u64::from(self.holds(bit)))
    }

    fn bit(&self, number: &Natural, place: usize) -> Lit {
        number.0.get(place).copied().unwrap_or(!self.truth)
    }

    /// Requires the number to fit in this many bits.
    fn bounded(&self, mut bits: Vec<Lit>, width: usize) -> Natural {
        bits.drain(width.min(bits.len())..).for_each(|bit| self.clause([!bit]));
        while bits.pop_if(|bit| *bit == !self.truth).is_some() {}
        Natural(bits)
    }

    pub(crate) fn sum(&self, a: &Natural, b: &Natural, width: usize) -> Natural {
        let (mut bits, mut carry) = (Vec::new(), !self.truth);
        for place in 0..a.0.len().max(b.0.len()) {
            let (a, b) = (self.bit(a, place), self.bit(b, place));
            let differ = self.xor(a, b);
            bits.push(self.xor(differ, carry));
            carry = self.choose(differ, carry, a);
        }
        bits.push(carry);
        self.bounded(bits, width)
    }

    pub(crate) fn product(&self, a: &Natural, b: &Natural, width: usize) -> Natural {
        a.0.iter().enumerate().fold(Natural::default(), |sum, (place, &factor)| {
            let row = std::iter::repeat_n(!self.truth, place).chain(b.0.iter().map(|&bit| self.and([factor, bit])));
            self.sum(&sum, &self.bounded(row.collect(), width), width)
        })
    }

    pub(crate) fn greater(&self, a: &Natural, b: &Natural) -> Lit {
        (0..a.0.len().max(b.0.len())).fold(!self.truth, |below, place| {
            let (a, b) = (self.bit(a, place), self.bit(b, place));
            self.or([self.and([a, !b]), self.and([self.or([a, !b]), below])])
        })
    }
}
