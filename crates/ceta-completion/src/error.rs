//! Why a run or a result is not accepted. Each error carries the terms at fault.

use ceta_orders::Overflow;
use ceta_rewriting::LimitError;
use ceta_terms::{Equation, Position, Symbol, Term};

use crate::{Counterexample, Item, Step};

/// A step of a run does not hold.
#[derive(Clone, Debug, thiserror::Error)]
#[error("step {number} ({}): {fault}", step.name())]
#[non_exhaustive]
pub struct StepError {
    /// The number of the step, from 1.
    pub number: usize,
    /// The step.
    pub step: Step,
    /// The side condition that fails.
    pub fault: Box<StepFault>,
}

/// A side condition that fails, with the nearest miss.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum StepFault {
    /// The item that the step takes out is not in the state.
    #[error("what the step takes out is not there")]
    Missing {
        /// That item.
        wanted: Item,
        /// The most similar one that is there.
        nearest: Option<Item>,
    },
    /// The left side is not greater than the right.
    #[error("the rule would not decrease")]
    NotGreater(Equation),
    /// An instance of an item turns one term into the other, but it does not decrease.
    #[error("the rewrite step does not decrease")]
    NotDecreasing {
        /// The redex and its reduct.
        instance: Equation,
        /// The item.
        item: Item,
    },
    /// Nothing turns one term into the other in one step.
    #[error("no rule or equation makes the rewrite step")]
    NoStep {
        /// The source and the target.
        terms: Equation,
        /// The innermost position that holds all their differences.
        position: Position,
        /// An item that applies to the source near there, and what it gives.
        nearest: Option<(Item, Term)>,
        /// A rule that leads from the target to the source.
        backwards: Option<Item>,
    },
    /// The comparison has no result.
    #[error(transparent)]
    Overflow(Overflow),
}

impl From<Overflow> for Box<StepFault> {
    fn from(overflow: Overflow) -> Self {
        Box::new(StepFault::Overflow(overflow))
    }
}

/// The final state of a run is not the claimed result.
#[derive(Clone, Debug, thiserror::Error)]
#[error("the final state of the run is not the claimed result")]
#[non_exhaustive]
pub struct ResultMismatch {
    /// Claimed, but not in the state.
    pub missing: Vec<Item>,
    /// In the state, but not claimed.
    pub surplus: Vec<Item>,
}

/// An extended critical pair with its origin.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CriticalPair {
    /// The parent that applies at the root of the peak, in the direction in which it applies.
    pub outer: Item,
    /// The parent that applies at `position`.
    pub inner: Item,
    /// Where they overlap.
    pub position: Position,
    /// The term to which both apply.
    pub peak: Term,
    /// The results of the inner and of the outer step.
    pub sides: Equation,
    /// Their normal forms.
    pub normal_forms: Equation,
}

/// A system is not accepted as ground complete.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ConfluenceError {
    /// The order is total only on terms over the symbols that it lists.
    #[error("a symbol is not in the order")]
    UnlistedSymbol(Symbol, Box<Item>),
    /// A rule's left side is not greater than its right side.
    #[error("a rule does not decrease")]
    RuleNotDecreasing(Equation),
    /// Two convertible ground terms have different normal forms.
    #[error("the result is not ground confluent")]
    NotConfluent {
        /// The terms.
        counterexample: Box<Counterexample>,
        /// A critical pair that does not join.
        pair: Box<CriticalPair>,
    },
    /// No criterion joins a critical pair, and no counterexample was found.
    #[error("a critical pair could not be shown ground joinable")]
    Unsettled(Box<CriticalPair>),
    /// A limit was reached.
    #[error(transparent)]
    Limit(#[from] LimitError),
}
