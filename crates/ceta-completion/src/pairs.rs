//! The walk over all extended critical pairs, on rayon, with a result that does not depend on the threads.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use ceta_rewriting::{
    Effort, Joined, Joiner, LimitError, Limits, Overlap, OverlapIndex, Overlapper, RewriteSystem, RuleId,
    unless_too_costly,
};
use ceta_terms::TermRef;
use rayon::prelude::*;

/// Starting threads can take some milliseconds, and most systems are done sooner.
const SEQUENTIAL_HEAD_START: Duration = Duration::from_millis(5);

/// The buffers of one thread.
struct Worker {
    overlapper: Overlapper,
    joiner: Joiner,
}

impl Worker {
    fn new(limits: Limits) -> Worker {
        Worker { overlapper: Overlapper::new(&limits), joiner: Joiner::new(limits) }
    }
}

/// The critical pairs of a system.
pub(crate) struct Pairs<'a> {
    system: &'a RewriteSystem,
    index: OverlapIndex<'a>,
    limits: Limits,
}

/// How a walk has ended.
pub(crate) enum Walked {
    AllJoined {
        pairs: usize,
        /// Whether equal normal forms were enough for all of them.
        by_normal_forms: bool,
    },
    /// The first overlap, by rule and then by position, whose pair was not joined or was past a limit.
    Open(Overlap),
}

impl<'a> Pairs<'a> {
    pub(crate) fn new(system: &'a RewriteSystem, limits: Limits) -> Pairs<'a> {
        Pairs { system, index: OverlapIndex::new(system), limits }
    }

    /// Tries `join` on each pair.
    pub(crate) fn walk<F>(&self, join: F) -> Result<Walked, LimitError>
    where
        F: Fn(&mut Joiner, [TermRef<'_>; 2]) -> Result<Option<Joined>, LimitError> + Sync,
    {
        let (all_pairs, all_by_normal_forms) = (AtomicUsize::new(0), AtomicBool::new(true));
        let first_open = |worker: &mut Worker, outer: RuleId| -> Result<Option<Overlap>, LimitError> {
            self.limits.check_deadline()?;
            let (mut pairs, mut by_normal_forms) = (0, true);
            for overlap in self.index.overlaps(outer) {
                let joined = match worker.overlapper.critical_pair(self.system, overlap) {
                    Ok(None) => continue,
                    Ok(Some(pair)) => join(&mut worker.joiner, pair),
                    Err(limit) => Err(limit),
                };
                let Some(joined) = unless_too_costly(joined)?.flatten() else { return Ok(Some(overlap)) };
                pairs += 1;
                by_normal_forms &= joined == Joined::NormalForms;
            }
            all_pairs.fetch_add(pairs, Ordering::Relaxed);
            all_by_normal_forms.fetch_and(by_normal_forms, Ordering::Relaxed);
            Ok(None)
        };
        Ok(match self.first_of_any_rule(first_open)? {
            Some(overlap) => Walked::Open(overlap),
            None => {
                Walked::AllJoined { pairs: all_pairs.into_inner(), by_normal_forms: all_by_normal_forms.into_inner() }
            }
        })
    }

    /// What `find` finds for the first rule for which it finds anything.
    fn first_of_any_rule<F>(&self, find: F) -> Result<Option<Overlap>, LimitError>
    where
        F: Fn(&mut Worker, RuleId) -> Result<Option<Overlap>, LimitError> + Sync + Send,
    {
        let (start, mut worker) = (Instant::now(), Worker::new(self.limits));
        let rules = self.system.rules().len();
        for outer in 0..rules {
            if start.elapsed() > SEQUENTIAL_HEAD_START {
                let results =
                    (outer..rules).into_par_iter().with_max_len(64).map_init(|| Worker::new(self.limits), find);
                return results.find_map_first(Result::transpose).transpose();
            } else if let Some(overlap) = find(&mut worker, outer)? {
                return Ok(Some(overlap));
            }
        }
        Ok(None)
    }

    /// The overlaps from `first` on whose pairs the cheap criteria do not join. The list ends at a bound on the work,
    /// or at a pair that is past a limit.
    pub(crate) fn open_from(&self, first: Overlap, effort: Effort) -> impl Iterator<Item = Overlap> + '_ {
        let mut worker = Worker::new(self.limits);
        let mut is_open = move |overlap: Overlap| match worker.overlapper.critical_pair(self.system, overlap)? {
            Some(pair) => worker.joiner.join(self.system, pair, effort).map(|joined| joined.is_none()),
            None => Ok(false),
        };
        let overlaps = (first.outer..self.system.rules().len()).flat_map(|outer| self.index.overlaps(outer));
        let later = overlaps.filter(move |overlap| *overlap >= first).take(100_000);
        later.map_while(move |overlap| is_open(overlap).ok().map(|is_open| is_open.then_some(overlap))).flatten()
    }
}
