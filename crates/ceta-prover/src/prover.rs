//! Shares the work among runs.
//!
//! The *founders* start from the axioms and live long. Beside them one *heir* follows the other, each with a random
//! strategy and with the most useful lemmas of two earlier runs. A proof often comes soon under some strategy or late
//! under all, so the heirs' lifetimes follow the sequence of Luby, Sinclair and Zuckerman.

use std::sync::{Mutex, MutexGuard, PoisonError};

use fastrand::Rng;

use crate::pool::{LemmaId, Proof};
use crate::problem::Problem;
use crate::run::{Run, Status};
use crate::schedule::{founders, random_strategy};

const FOUNDERS_LIFETIME: usize = 10_000_000_000;
/// The lifetime of the shortest heirs, and the work before the first.
const GENERATION: usize = 80_000_000;
/// The lemmas that a run hands on.
const LEGACY: usize = 30;
/// The work between two lines of the log.
const LOG_INTERVAL: usize = 2_000_000_000;

/// How a turn of the prover has ended.
#[derive(Debug)]
#[non_exhaustive]
pub enum Outcome {
    /// It can go on.
    Open,
    /// The proof has not been checked.
    Proved(Proof),
    /// No run is left for this thread. That does not show that the goals are false.
    Exhausted,
}

/// What a turn has done.
#[derive(Debug)]
#[non_exhaustive]
pub struct Turn {
    /// How it has ended.
    pub outcome: Outcome,
    /// A unit of work takes one or two nanoseconds.
    pub work: usize,
    /// The critical pairs that were computed.
    pub pairs: usize,
}

struct Entry<'p> {
    run: Run<'p>,
    share: usize,
    /// Its work divided by its share, counted on from the time at which it has started. The earliest goes next.
    clock: usize,
    /// Where its lemmas are among the legacies.
    lineage: usize,
    /// The work at which it next hands on lemmas.
    next_legacy: usize,
}

struct State<'p> {
    waiting: Vec<Entry<'p>>,
    /// The latest lemmas of each founder, and at the end those of the heirs.
    legacies: Vec<Vec<LemmaId>>,
    /// The share of an heir, which equals that of all founders at first.
    heirs_share: usize,
    heirs_started: usize,
    heirs_alive: usize,
    /// How many runs have been left without pairs.
    saturated: usize,
    work: usize,
    pairs: usize,
    random: Rng,
}

/// The search for a proof of one problem. Several threads can take turns at once. With one, it is deterministic.
pub struct Prover<'p> {
    problem: &'p Problem,
    state: Mutex<State<'p>>,
}

/// 1, 1, 2, 1, 1, 2, 4, … for 1, 2, 3, …
fn luby(mut index: usize) -> usize {
    while !(index + 1).is_power_of_two() {
        index -= (1 << index.ilog2()) - 1;
    }
    index.div_ceil(2)
}

impl<'p> State<'p> {
    fn heirs_lineage(&self) -> usize {
        self.legacies.len() - 1
    }

    fn count(&mut self, work: usize, pairs: usize) {
        (self.work, self.pairs) = (self.work + work, self.pairs + pairs);
        if self.work % LOG_INTERVAL < work {
            tracing::info!(pairs = self.pairs, runs = self.heirs_lineage() + self.heirs_started, "the prover goes on");
        }
    }

    fn start_heir(&mut self, problem: &'p Problem) -> Entry<'p> {
        let strategy = random_strategy(problem, &mut self.random);
        let (founder, lineage) = (self.random.usize(..self.heirs_lineage()), self.heirs_lineage());
        let mut lemmas = [&self.legacies[founder][..], &self.legacies[lineage]].concat();
        // Lemmas can lead astray, so some heirs start afresh.
        if self.random.u8(..4) == 0 {
            lemmas.clear();
        }
        let pool = problem.pool();
        lemmas.retain(|&id| strategy.names || pool.pair(id).iter().all(|cell| !problem.alphabet.is_name(cell.head)));
        lemmas.sort_by_key(|&id| pool.pair(id).len());
        drop(pool);

        (self.heirs_started, self.heirs_alive) = (self.heirs_started + 1, self.heirs_alive + 1);
        let lifetime = GENERATION.saturating_mul(luby(self.heirs_started));
        tracing::debug!(?strategy, lifetime, lemmas = lemmas.len(), "a run starts");
        let clock = self.waiting.iter().map(|entry| entry.clock).min().unwrap_or(0);
        let run = Run::new(problem, strategy, &lemmas, lifetime);
        Entry { run, share: self.heirs_share, clock, lineage, next_legacy: usize::MAX }
    }

    fn next_entry(&mut self, problem: &'p Problem) -> Option<Entry<'p>> {
        let is_heir_due = self.waiting.is_empty() || (self.heirs_alive == 0 && self.work >= GENERATION);
        // If run after run saturates, the goals are very likely false.
        if is_heir_due && self.saturated < 2 * self.legacies.len() {
            return Some(self.start_heir(problem));
        }
        let earliest = (0..self.waiting.len()).min_by_key(|&index| self.waiting[index].clock)?;
        Some(self.waiting.remove(earliest))
    }
}

impl<'p> Prover<'p> {
    /// No work is done yet.
    pub fn new(problem: &'p Problem) -> Prover<'p> {
        let entry = |(lineage, (share, strategy))| {
            let run = Run::new(problem, strategy, &[], FOUNDERS_LIFETIME);
            Entry { run, share, clock: 0, lineage, next_legacy: GENERATION / 8 }
        };
        let waiting: Vec<Entry<'p>> = founders(problem).into_iter().enumerate().map(entry).collect();
        let state = State {
            legacies: vec![Vec::new(); waiting.len() + 1],
            heirs_share: waiting.iter().map(|entry| entry.share).sum::<usize>(),
            waiting,
            heirs_started: 0,
            heirs_alive: 0,
            saturated: 0,
            work: 0,
            pairs: 0,
            random: Rng::with_seed(0),
        };
        Prover { problem, state: Mutex::new(state) }
    }

    fn state(&self) -> MutexGuard<'_, State<'p>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Gives the run whose turn it is about this much work.
    pub fn advance(&self, work: usize) -> Turn {
        let Some(mut entry) = self.state().next_entry(self.problem) else {
            return Turn { outcome: Outcome::Exhausted, work: 0, pairs: 0 };
        };
        let before = entry.run.work();
        let status = entry.run.advance(work);
        let has_legacy = matches!(status, Status::Spent) || entry.run.work() >= entry.next_legacy;
        let legacy = has_legacy.then(|| entry.run.useful_lemmas(LEGACY));
        let (work, pairs) = (entry.run.work() - before, std::mem::take(&mut entry.run.pairs));

        let mut state = self.state();
        state.count(work, pairs);
        if let Some(legacy) = legacy {
            state.legacies[entry.lineage] = legacy;
            entry.next_legacy = 2 * entry.run.work();
        }
        match status {
            Status::Running => {
                entry.clock += work / entry.share + 1;
                state.waiting.push(entry);
                return Turn { outcome: Outcome::Open, work, pairs };
            }
            Status::Saturated => state.saturated += 1,
            Status::Spent | Status::Proved(_) => {}
        }
        if entry.lineage == state.heirs_lineage() {
            state.heirs_alive -= 1;
        }
        let Status::Proved(proof) = status else { return Turn { outcome: Outcome::Open, work, pairs } };
        tracing::debug!(run = entry.lineage, work = entry.run.work(), "a goal is proved");
        Turn { outcome: Outcome::Proved(proof), work, pairs }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn lifetimes_follow_the_luby_sequence() {
        assert_eq!((1..=15).map(super::luby).collect::<Vec<_>>(), [1, 1, 2, 1, 1, 2, 4, 1, 1, 2, 1, 1, 2, 4, 8]);
    }
}
