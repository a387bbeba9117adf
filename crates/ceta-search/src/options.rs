//! What a search may do, and how it ends without an answer.

use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::time::Instant;

use ceta_proofs::Limits;
use ceta_terms::Symbol;

use crate::Standings;

/// A family of reduction orders.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// Knuth-Bendix orders.
    Kbo,
    /// Lexicographic path orders.
    Lpo,
}

/// What the user has fixed about the order. The search chooses the rest.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct OrderChoice {
    /// The family; without one, both are tried.
    pub family: Option<Family>,
    /// The greatest symbols, in descending order. All others come below them.
    pub precedence: Vec<Symbol>,
    /// Weights for a KBO with w0 = 1. If any is given, the other symbols weigh 1.
    pub weights: Vec<(Symbol, u64)>,
}

impl OrderChoice {
    /// Whether nothing is fixed.
    pub(crate) fn is_open(&self) -> bool {
        self.family.is_none() && self.precedence.is_empty() && self.weights.is_empty()
    }
}

/// The forms of proof that a certificate may use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// All that CPF 3 can say.
    #[default]
    Cpf3,
    /// All that CPF 2 can say: no approximation, no finite model, no split-if.
    Cpf2,
}

/// Counters that a search raises as it goes, for a progress display.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Progress {
    /// Completions started.
    pub attempts: AtomicUsize,
    /// Critical pairs computed.
    pub pairs: AtomicUsize,
}

/// The options of a search.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// When to give up. Without a deadline a search may never end.
    pub deadline: Option<Instant>,
    /// How much work to do before giving up as at the deadline. A million units take some tens of milliseconds.
    pub work: Option<usize>,
    /// The number of threads. With one, the result is the same in every run that ends in time.
    pub threads: usize,
    /// The user's part of the order.
    pub order: OrderChoice,
    /// The forms of proof.
    pub dialect: Dialect,
    /// Keep to what CeTA accepts: KBO, a constant of weight w0, and CeTA's tests for joinability and reachability.
    pub portable: bool,
    /// Keep to the forms of proof that the verified kernel covers.
    pub within_kernel: bool,
    /// Raised as the search goes.
    pub progress: Arc<Progress>,
    /// Where to note what the most promising attempts of a completion have found.
    pub standings: Option<Arc<Standings>>,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            deadline: None,
            work: None,
            threads: 1,
            order: OrderChoice::default(),
            dialect: Dialect::default(),
            portable: false,
            within_kernel: false,
            progress: Arc::default(),
            standings: None,
        }
    }
}

impl Options {
    /// The checker's limits, with this deadline.
    pub(crate) fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        limits.deadline = self.deadline;
        limits
    }

    /// Whether a disproof may use a more general system. CeTA's covering test for that is weaker than ours.
    pub(crate) fn may_approximate(&self) -> bool {
        self.dialect == Dialect::Cpf3 && !self.portable
    }
}

/// Why a search has no certificate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NoAnswer {
    /// The deadline has passed.
    #[error("the time is up")]
    Timeout,
    /// Every method has failed.
    #[error("every method has failed")]
    GaveUp,
    /// The [`OrderChoice`] defines no valid order.
    #[error("the given order is not valid: {0}")]
    InvalidOrder(String),
}
