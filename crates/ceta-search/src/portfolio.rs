//! Shares the threads among tasks, in proportion to their weights.

use std::sync::{Mutex, PoisonError};

use crate::{NoAnswer, Options};

/// The work in one turn of a task. A unit of work is about one symbol handled, some tens of nanoseconds.
pub(crate) const SLICE: usize = 100_000;

pub(crate) enum Turn<T> {
    /// The task did this much work, and can go on.
    Paused(usize),
    Found(T),
    /// This attempt has failed.
    Exhausted,
    /// So would every attempt on the same theory.
    Useless,
    /// No task can find anything.
    Hopeless,
}

pub(crate) trait Task<T>: Send {
    fn advance(&mut self, work: usize) -> Turn<T>;
}

struct Entry<'a, T> {
    task: Box<dyn Task<T> + 'a>,
    weight: usize,
    spent: usize,
}

pub(crate) struct Portfolio<'a, T> {
    waiting: Vec<Entry<'a, T>>,
    options: &'a Options,
}

/// What the threads of one run share.
struct Run<'p, 'a, T> {
    waiting: &'p mut Vec<Entry<'a, T>>,
    budget: usize,
    result: Option<Result<T, NoAnswer>>,
}

impl<'a, T: Send> Portfolio<'a, T> {
    pub(crate) fn new(options: &'a Options) -> Portfolio<'a, T> {
        Portfolio { waiting: Vec::new(), options }
    }

    pub(crate) fn add(&mut self, weight: usize, task: impl Task<T> + 'a) {
        self.waiting.push(Entry { task: Box::new(task), weight, spent: 0 });
    }

    pub(crate) fn run(&mut self) -> Result<T, NoAnswer> {
        self.run_for(self.options.work.unwrap_or(usize::MAX)).unwrap_or(Err(NoAnswer::Timeout))
    }

    /// Like [`Portfolio::run`], in turns. Before each, `is_settled` is told the work of the last, and may end the run.
    pub(crate) fn run_until(&mut self, is_settled: &mut dyn FnMut(usize) -> bool) -> Result<T, NoAnswer> {
        let (mut left, mut last) = (self.options.work.unwrap_or(usize::MAX), 0);
        while left > 0 && !is_settled(last) {
            // Threads are started for each turn, so with several a turn is longer.
            last = left.min(SLICE * self.options.threads.pow(3).min(100));
            left -= last;
            if let Some(result) = self.run_for(last) {
                return result;
            }
        }
        Err(NoAnswer::Timeout)
    }

    /// Nothing, if the budget is spent first. The portfolio can then be run again.
    pub(crate) fn run_for(&mut self, budget: usize) -> Option<Result<T, NoAnswer>> {
        let (limits, helpers) = (self.options.limits(), self.options.threads.min(self.waiting.len()).saturating_sub(1));
        let run = Mutex::new(Run { waiting: &mut self.waiting, budget, result: None });
        let lock = || run.lock().unwrap_or_else(PoisonError::into_inner);
        let take_turn = || -> Option<()> {
            let mut entry = {
                let mut run = lock();
                if limits.check_deadline().is_err() {
                    run.result.get_or_insert(Err(NoAnswer::Timeout));
                }
                let next =
                    (0..run.waiting.len()).min_by_key(|&index| run.waiting[index].spent / run.waiting[index].weight);
                let next = next.filter(|_| run.result.is_none() && run.budget > 0)?;
                run.waiting.remove(next)
            };
            let turn = entry.task.advance(SLICE);
            let mut run = lock();
            match turn {
                Turn::Paused(work) => {
                    entry.spent += work;
                    run.budget = run.budget.saturating_sub(work);
                    run.waiting.push(entry);
                }
                Turn::Found(found) if !matches!(run.result, Some(Ok(_))) => run.result = Some(Ok(found)),
                Turn::Hopeless => _ = run.result.get_or_insert(Err(NoAnswer::GaveUp)),
                Turn::Found(_) | Turn::Exhausted | Turn::Useless => {}
            }
            Some(())
        };
        // Most problems fall to the first turn, before threads would pay.
        if take_turn().is_some() && lock().result.is_none() {
            std::thread::scope(|scope| {
                for _ in 0..helpers {
                    // If no thread can be had, the others do its share.
                    _ = std::thread::Builder::new().spawn_scoped(scope, || while take_turn().is_some() {});
                }
                while take_turn().is_some() {}
            });
        }
        let mut run = lock();
        let idle = if limits.check_deadline().is_err() { NoAnswer::Timeout } else { NoAnswer::GaveUp };
        run.result.take().or_else(|| run.waiting.is_empty().then_some(Err(idle)))
    }
}
