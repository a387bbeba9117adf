//! The prover, as a task.

use std::sync::atomic::Ordering;

use ceta_proofs::Certificate;
use ceta_prover::{Outcome, Proof, Prover};

use crate::Options;
use crate::portfolio::{Task, Turn};

/// So many units of the prover's work take as long as one of the portfolio's.
const EXCHANGE_RATE: usize = 12;

/// One thread's way into the prover.
pub(crate) struct Refutations<'a, 'p> {
    pub(crate) prover: &'a Prover<'p>,
    /// Turns a proof into an answer, if the checker accepts it.
    pub(crate) judge: &'a (dyn Fn(Proof) -> Turn<Certificate> + Sync),
    pub(crate) options: &'a Options,
}

impl Task<Certificate> for Refutations<'_, '_> {
    fn advance(&mut self, work: usize) -> Turn<Certificate> {
        let turn = self.prover.advance(work * EXCHANGE_RATE);
        self.options.progress.pairs.fetch_add(turn.pairs, Ordering::Relaxed);
        let paused = Turn::Paused(1 + turn.work / EXCHANGE_RATE);
        match turn.outcome {
            Outcome::Open => paused,
            Outcome::Proved(proof) => match (self.judge)(proof) {
                Turn::Exhausted => paused,
                judged => judged,
            },
            _ => Turn::Exhausted,
        }
    }
}
