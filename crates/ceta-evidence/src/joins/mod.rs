//! Evidence that pairs are ground joinable, from the fast checker's joiner.

mod leaves;
mod recorder;
mod rules;
#[cfg(test)]
mod tests;
mod words;

use std::cell::RefCell;

use ceta_completion::retrace::{PATIENT, QUICK, THOROUGH};
use ceta_kernel::generated::evidence::Join;
use ceta_kernel::generated::specification::Term as KernelTerm;
use ceta_kernel::{Context, Refusal};
use ceta_rewriting::{Effort, Joiner, Limits, RewriteSystem, Walk, unless_too_costly};
use ceta_terms::{TermBuffer, TermRef};
use thread_local::ThreadLocal;

use crate::route::Sequences;
use crate::terms::push_kernel_term;
use crate::{Result, refusal};
use leaves::Leaves;
pub(crate) use leaves::ac_laws;
use recorder::JoinRecorder;
pub(crate) use rules::RuleJoins;
use words::WordJoins;

/// Joins pairs in one system, on any thread.
#[derive(Debug)]
pub(crate) struct Joins<'s> {
    leaves: Leaves<'s>,
    words: Option<WordJoins>,
    limits: Limits,
    /// The pair that the kernel has asked about, and the means to join it.
    workers: ThreadLocal<RefCell<(TermBuffer, Worker)>>,
}

/// The buffers of one thread.
#[derive(Debug)]
struct Worker {
    joiner: Joiner,
    sequences: Sequences,
    walk: Walk,
}

impl<'s> Joins<'s> {
    pub(crate) fn new(system: &'s RewriteSystem, limits: Limits) -> Joins<'s> {
        Joins { leaves: Leaves::new(system), words: WordJoins::of(system, limits), limits, workers: ThreadLocal::new() }
    }

    /// Why a pair joins, if this effort shows it.
    pub(crate) fn join<'a>(&self, cx: &'a Context, pair: [TermRef<'_>; 2], effort: Effort) -> Result<Option<Join<'a>>> {
        self.worker().borrow_mut().1.join(cx, &self.leaves, pair, effort)
    }

    /// Why a critical pair joins. One of the efforts of the check of ground confluence has shown it before.
    pub(crate) fn critical_pair<'a>(&self, cx: &'a Context, s: KernelTerm<'_>, t: KernelTerm<'_>) -> Result<Join<'a>> {
        if let Some(join) = self.words.as_ref().and_then(|words| words.join(cx, [s, t])) {
            return join;
        }
        let (sides, worker) = &mut *self.worker().borrow_mut();
        sides.clear();
        push_kernel_term(sides, s, self.limits.term_size)?;
        let second = sides.end();
        push_kernel_term(sides, t, self.limits.term_size)?;
        for effort in [QUICK, PATIENT, THOROUGH] {
            if let Some(join) = worker.join(cx, &self.leaves, [sides.at(0), sides.at(second)], effort)? {
                return Ok(join);
            }
        }
        Err(Refusal::NoEvidence)
    }

    fn worker(&self) -> &RefCell<(TermBuffer, Worker)> {
        self.workers.get_or(|| {
            let worker =
                Worker { joiner: Joiner::new(self.limits), sequences: Sequences::default(), walk: Walk::default() };
            RefCell::new((TermBuffer::default(), worker))
        })
    }
}

impl Worker {
    fn join<'a>(
        &mut self,
        cx: &'a Context,
        leaves: &Leaves<'_>,
        pair: [TermRef<'_>; 2],
        effort: Effort,
    ) -> Result<Option<Join<'a>>> {
        let Worker { joiner, sequences, walk } = self;
        sequences.clear();
        let mut recorder = JoinRecorder { cx, leaves, sequences, walk };
        let joined = unless_too_costly(joiner.join_recorded(leaves.system, pair, effort, &mut recorder));
        joined.map_err(refusal)?.flatten().map(|(_, proof)| proof?.join(cx)).transpose()
    }
}
