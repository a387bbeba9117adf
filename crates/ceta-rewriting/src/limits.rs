//! Bounds on the resources of a check. Reaching one gives no verdict.

use std::time::Instant;

use ceta_orders::Overflow;
use ceta_terms::TooLarge;

/// Bounds on rewriting, well above real use by default.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Limits {
    /// The most symbols in one term.
    pub term_size: usize,
    /// The most steps to one normal form. Comparing an instance of an equation counts as a step too, and both count
    /// more on large terms.
    pub steps: usize,
    /// When to stop.
    pub deadline: Option<Instant>,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits { term_size: 4_000_000, steps: 10_000_000, deadline: None }
    }
}

impl Limits {
    /// Fails once the deadline has passed.
    #[inline]
    pub fn check_deadline(&self) -> Result<(), LimitError> {
        if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Err(LimitError::Deadline)
        } else {
            Ok(())
        }
    }
}

/// What is left of [`Limits::steps`] for one search or enumeration.
#[derive(Clone, Debug)]
pub struct Budget {
    limits: Limits,
    spent: usize,
}

impl Budget {
    /// Reading the clock costs about as much as this much work.
    const CLOCK_PERIOD: usize = 1 << 12;

    /// A budget of which nothing is spent.
    pub fn new(limits: Limits) -> Budget {
        Budget { limits, spent: 0 }
    }

    /// The work so far.
    pub fn spent(&self) -> usize {
        self.spent
    }

    /// Counts work, such as the symbols of a term that is kept.
    #[inline]
    pub fn spend(&mut self, work: usize) -> Result<(), LimitError> {
        let before = self.spent;
        self.spent = before.saturating_add(work);
        if self.spent > self.limits.steps {
            Err(LimitError::Steps(self.limits.steps))
        } else if self.spent / Self::CLOCK_PERIOD > before / Self::CLOCK_PERIOD {
            self.limits.check_deadline()
        } else {
            Ok(())
        }
    }
}

/// A bound was reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LimitError {
    /// [`Limits::term_size`].
    #[error(transparent)]
    TermSize(#[from] TooLarge),
    /// [`Limits::steps`].
    #[error("rewriting one term, or one test of the proof, takes more than {0} steps")]
    Steps(usize),
    /// A number does not fit in 64 bits.
    #[error(transparent)]
    Overflow(#[from] Overflow),
    /// [`Limits::deadline`].
    #[error("the time is up")]
    Deadline,
}

/// The result of one criterion among several: nothing if it is past a limit, so that the others still get their turn.
/// Only the deadline ends them all.
pub fn unless_too_costly<T>(result: Result<T, LimitError>) -> Result<Option<T>, LimitError> {
    match result {
        Err(LimitError::Deadline) => Err(LimitError::Deadline),
        other => Ok(other.ok()),
    }
}
