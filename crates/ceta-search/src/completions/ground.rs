//! The task that looks for finitely many ground normal forms.

use crate::Family;
use crate::attempt::{Attempt, Judge, Theory};
use crate::engine::Heuristic;
use crate::portfolio::{Task, Turn};

/// The work that the task lets pass. Tables say nothing about terms with variables or new constants, so a system that
/// overlaps give soon is the better answer.
const DELAY: usize = 3_000_000;

pub(super) struct GroundRun<'a, T> {
    attempt: Attempt<'a>,
    judge: Judge<'a, T>,
    delay: usize,
}

impl<'a, T> GroundRun<'a, T> {
    /// There is none without a ground equation. Laws alone are about other terms than those of their own constants:
    /// the tables for the axioms of any kind of group are those of the trivial group.
    pub(super) fn new(theory: &Theory<'a>, judge: Judge<'a, T>) -> Option<GroundRun<'a, T>> {
        if theory.axioms.iter().all(|axiom| axiom.variables().next().is_some()) {
            return None;
        }
        let mut attempt = Attempt::new(theory, &theory.orders.first_guess(Family::Kbo), Heuristic::SIZE)?;
        attempt.engine.enumerate();
        Some(GroundRun { attempt, judge, delay: DELAY })
    }
}

impl<T> Task<T> for GroundRun<'_, T> {
    fn advance(&mut self, work: usize) -> Turn<T> {
        if self.delay > 0 {
            self.delay = self.delay.saturating_sub(work);
            return Turn::Paused(work);
        }
        self.attempt.advance(work, self.judge)
    }
}
