//! The search goes in rounds. Each has four times the work of the last, and wider bounds.
//!
//! Work is counted, not timed, so that one thread finds the same in every run.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use ceta_rewriting::{Budget, LimitError, Limits};
use ceta_search::{Dialect, NoAnswer, Options};

/// A search that gives up when its effort is spent.
type Attempt<'a, T> = dyn Fn(&Effort<'_>) -> Option<T> + Sync + 'a;

/// The work of the first round, some milliseconds. A unit is about one symbol handled.
const FIRST_ROUND: usize = 100_000;
/// Later rounds would take more memory than a search is given.
const ROUNDS: usize = 8;
/// The most symbols in a term that the search looks at.
const TERM_SIZE: usize = 20_000;

/// What one search may do, and whether another thread has the answer.
pub(crate) struct Schedule<'a> {
    pub(crate) options: &'a Options,
    is_answered: AtomicBool,
}

/// The work that is left in one round.
pub(crate) struct Effort<'a> {
    /// The number of the round, from 0.
    pub(crate) round: usize,
    left: Cell<usize>,
    schedule: &'a Schedule<'a>,
}

impl<'a> Schedule<'a> {
    pub(crate) fn new(options: &'a Options) -> Schedule<'a> {
        Schedule { options, is_answered: AtomicBool::new(false) }
    }

    pub(crate) fn is_late(&self) -> bool {
        self.options.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }

    fn is_over(&self) -> bool {
        self.is_answered.load(Ordering::Relaxed) || self.is_late()
    }

    /// The work of a round.
    pub(crate) fn work(round: usize) -> usize {
        FIRST_ROUND << (2 * round)
    }

    pub(crate) fn round(&self, round: usize) -> Effort<'_> {
        Effort { round, left: Cell::new(Self::work(round)), schedule: self }
    }

    fn is_allowed(&self, round: usize) -> bool {
        round == 0 || self.options.work.is_none_or(|work| Self::work(round) <= work)
    }

    /// The rounds, until the search is over.
    pub(crate) fn rounds(&self) -> impl Iterator<Item = usize> {
        (0..ROUNDS).take_while(|&round| self.is_allowed(round) && !self.is_over())
    }

    /// Why the rounds have ended without an answer.
    pub(crate) fn ending(&self) -> NoAnswer {
        if self.is_late() || !self.is_allowed(ROUNDS - 1) { NoAnswer::Timeout } else { NoAnswer::GaveUp }
    }

    /// The first answer of two searches. They take turns, or have a thread each once the first round has failed.
    pub(crate) fn race<T: Send>(&self, searches: [&Attempt<'_, T>; 2]) -> Result<T, NoAnswer> {
        let both = |round: usize| searches.iter().find_map(|search| search(&self.round(round)));
        let alone = |search: usize| {
            let answer = self.rounds().skip(1).find_map(|round| searches[search](&self.round(round)));
            answer.inspect(|_| self.is_answered.store(true, Ordering::Relaxed))
        };
        let in_parallel = || {
            std::thread::scope(|scope| {
                let helper = std::thread::Builder::new().spawn_scoped(scope, || alone(1)).ok()?;
                Some(alone(0).or(helper.join().ok().flatten()))
            })
        };
        let later = || {
            (self.options.threads > 1)
                .then(in_parallel)
                .flatten()
                .unwrap_or_else(|| self.rounds().skip(1).find_map(both))
        };
        both(0).or_else(later).ok_or_else(|| self.ending())
    }
}

impl Effort<'_> {
    pub(crate) fn left(&self) -> usize {
        self.left.get()
    }

    pub(crate) fn spend(&self, work: usize) {
        self.left.set(self.left().saturating_sub(work));
    }

    /// Nothing, once the work is spent or the search is over.
    pub(crate) fn check(&self) -> Option<()> {
        (self.left() > 0 && !self.schedule.is_over()).then_some(())
    }

    pub(crate) fn deadline(&self) -> Option<Instant> {
        self.schedule.options.deadline
    }

    /// Runs a part of the search with at most one in `parts` of the work of the round.
    pub(crate) fn share<T>(&self, parts: usize, search: impl FnOnce(&Effort<'_>) -> Option<T>) -> Option<T> {
        self.check()?;
        let given = self.left().min(Schedule::work(self.round) / parts);
        let part = Effort { left: Cell::new(given), ..*self };
        let found = search(&part);
        self.spend(given - part.left());
        found
    }

    /// The limits for a call that is to take no more than the work that is left.
    pub(crate) fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        (limits.deadline, limits.term_size) = (self.deadline(), TERM_SIZE);
        limits.steps = self.check().map_or(0, |()| self.left().min(limits.steps));
        limits
    }

    /// Runs a call that counts its work.
    pub(crate) fn with_budget<T>(&self, call: impl FnOnce(&mut Budget) -> Result<T, LimitError>) -> Option<T> {
        let mut budget = Budget::new(self.limits());
        let result = call(&mut budget);
        self.spend(budget.spent());
        result.ok()
    }

    /// Whether CeTA has to accept the proof too.
    pub(crate) fn is_portable(&self) -> bool {
        self.schedule.options.portable
    }

    /// Whether the forms that the kernel does not cover may be used.
    pub(crate) fn may_leave_kernel(&self) -> bool {
        !self.schedule.options.within_kernel
    }

    /// Whether the forms that only CPF 3 has may be used.
    pub(crate) fn has_cpf3(&self) -> bool {
        self.schedule.options.dialect == Dialect::Cpf3
    }
}
