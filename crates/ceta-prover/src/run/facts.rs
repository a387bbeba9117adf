//! Derived equations and goals, each with how it came about.

use std::ops::Range;

use crate::flat::Head;
use crate::pool::LemmaId;
use crate::rewriter::Step;
use crate::rules::{FactId, Place, RuleId, Use};

/// A pair that waits outside the passive queues.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Input {
    /// An axiom, a definition, or what another run has found.
    Lemma(LemmaId),
    Goal(usize),
    /// An earlier fact, which has left the active set.
    Revision(FactId),
}

/// Where the pair that a fact starts from comes from.
#[derive(Clone, Copy, Debug)]
pub(super) enum Origin {
    Input(Input),
    Overlap {
        outer: Use,
        offset: u16,
        inner: Use,
    },
    /// The same term is added to both sides.
    Sum {
        parent: Use,
        sum: Head,
        addend: Place,
    },
}

/// All that is known of a fact before it is stored.
pub(super) struct History {
    pub(super) origin: Origin,
    /// From the pair of the origin to its normal form.
    pub(super) steps: Vec<Step>,
    pub(super) is_goal: bool,
    /// The generations of overlaps since the axioms.
    pub(super) depth: u16,
}

impl History {
    pub(super) fn new(origin: Origin, is_goal: bool, depth: u16) -> History {
        History { origin, steps: Vec::new(), is_goal, depth }
    }

    /// The earlier facts that the derivation uses.
    pub(super) fn premises(&self) -> Vec<FactId> {
        let mut premises: Vec<FactId> = self.steps.iter().map(|step| step.with.fact).collect();
        match self.origin {
            Origin::Input(Input::Lemma(_) | Input::Goal(_)) => {}
            Origin::Input(Input::Revision(parent)) => premises.push(parent),
            Origin::Overlap { outer, inner, .. } => premises.extend([outer.fact, inner.fact]),
            Origin::Sum { parent, .. } => premises.push(parent.fact),
        }
        premises
    }
}

pub(super) struct Fact {
    /// The pair of its sides, the greater one first.
    pub(super) pair: Place,
    pub(super) history: History,
    /// Whether `pair` has the sides of the origin swapped.
    pub(super) flipped: bool,
    pub(super) rules: Range<RuleId>,
    /// Its number in the pool, once it is there.
    pub(super) lemma: Option<LemmaId>,
}
