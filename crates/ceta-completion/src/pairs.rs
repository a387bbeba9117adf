//! The walk over all extended critical pairs, on rayon, with a result that does not depend on the threads.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use ceta_rewriting::{
    Effort, Joined, Joiner, LimitError, Limits, Overlap, OverlapIndex, Overlapper, RewriteSystem, RuleId,
};
use ceta_terms::TermRef;
use rayon::prelude::*;

/// Most systems with few rules are done sooner than threads would start.
const MANY_RULES: usize = 25;
const SEQUENTIAL_HEAD_START: Duration = Duration::from_micros(1500);

/// The buffers of one thread.
pub(crate) struct Worker {
    pub(crate) overlapper: Overlapper,
    pub(crate) joiner: Joiner,
}

impl Worker {
    pub(crate) fn new(limits: Limits) -> Worker {
        Worker { overlapper: Overlapper::new(&limits), joiner: Joiner::new(limits) }
    }
}

/// The critical pairs of a system.
pub(crate) struct Pairs<'a> {
    system: &'a RewriteSystem,
    index: OverlapIndex<'a>,
    limits: Limits,
}

/// What a walk that joined every pair has seen.
#[derive(Default)]
pub(crate) struct Tally {
    pub(crate) pairs: AtomicUsize,
    /// How many needed more than equal normal forms.
    pub(crate) hard: AtomicUsize,
}

impl<'a> Pairs<'a> {
    pub(crate) fn new(system: &'a RewriteSystem, limits: Limits) -> Pairs<'a> {
        Pairs { system, index: OverlapIndex::new(system), limits }
    }

    /// The first overlap, by rule and then by position, whose pair `join` does not join.
    pub(crate) fn first_failure<F>(&self, tally: &Tally, join: F) -> Result<Option<Overlap>, LimitError>
    where
        F: Fn(&mut Joiner, [TermRef<'_>; 2]) -> Result<Option<Joined>, LimitError> + Sync,
    {
        let check = |worker: &mut Worker, outer: RuleId| -> Result<Option<Overlap>, LimitError> {
            self.limits.check_deadline()?;
            let (mut pairs, mut hard) = (0, 0);
            for overlap in self.index.overlaps(outer) {
                let Some(pair) = worker.overlapper.critical_pair(self.system, overlap)? else { continue };
                let Some(joined) = join(&mut worker.joiner, pair)? else { return Ok(Some(overlap)) };
                pairs += 1;
                hard += usize::from(joined != Joined::NormalForms);
            }
            tally.pairs.fetch_add(pairs, Ordering::Relaxed);
            tally.hard.fetch_add(hard, Ordering::Relaxed);
            Ok(None)
        };
        let (start, mut worker) = (Instant::now(), Worker::new(self.limits));
        let rules = self.system.rules().len();
        for outer in 0..rules {
            if rules > MANY_RULES || start.elapsed() > SEQUENTIAL_HEAD_START {
                let results =
                    (outer..rules).into_par_iter().with_max_len(64).map_init(|| Worker::new(self.limits), check);
                return results.find_map_first(Result::transpose).transpose();
            } else if let Some(overlap) = check(&mut worker, outer)? {
                return Ok(Some(overlap));
            }
        }
        Ok(None)
    }

    /// The overlaps from `first` on whose pairs the cheap criteria do not join, up to a bound on the work.
    pub(crate) fn open_from(&self, first: Overlap, effort: Effort) -> impl Iterator<Item = Overlap> + '_ {
        let mut worker = Worker::new(self.limits);
        let overlaps = (first.outer..self.system.rules().len()).flat_map(|outer| self.index.overlaps(outer));
        overlaps.filter(move |overlap| *overlap >= first).take(100_000).filter(move |&overlap| {
            matches!(worker.overlapper.critical_pair(self.system, overlap), Ok(Some(pair)) if worker.joiner.join(self.system, pair, effort) == Ok(None))
        })
    }
}
