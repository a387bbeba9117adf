//! Derived equations, each with how it came about.

use std::ops::Range;

use ceta_rewriting::RuleId;
use ceta_terms::{Equation, Term};

pub(crate) type FactId = usize;

/// One step with a fact, and the term that it gives.
#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub(crate) fact: FactId,
    pub(crate) result: Term,
}

/// Where the pair that a fact starts from comes from.
#[derive(Clone, Debug)]
pub(crate) enum Origin {
    Axiom,
    /// An earlier fact, which has left the active set.
    Revision(FactId),
    /// The peak rewrites to each side with the parent of the same index.
    Overlap {
        peak: Term,
        parents: [FactId; 2],
    },
}

#[derive(Clone, Debug)]
pub(crate) struct Fact {
    /// With canonical variables, and the greater side first.
    pub(crate) equation: Equation,
    pub(crate) is_rule: bool,
    pub(crate) origin: Origin,
    pub(crate) start: Equation,
    /// Decreasing steps from each side of `start`.
    pub(crate) steps: [Vec<Link>; 2],
    /// Whether `equation` has the sides of `start` swapped.
    pub(crate) flipped: bool,
    /// The generations of overlaps since the axioms.
    pub(crate) depth: usize,
    pub(crate) rules: Range<RuleId>,
}

impl Fact {
    /// The earlier facts that the derivation uses.
    pub(crate) fn premises(&self) -> impl Iterator<Item = FactId> + '_ {
        let parents = match &self.origin {
            Origin::Axiom => &[],
            Origin::Revision(id) => std::slice::from_ref(id),
            Origin::Overlap { parents, .. } => parents,
        };
        parents.iter().copied().chain(self.steps.iter().flatten().map(|link| link.fact))
    }

    /// The side that is a variable which the other side lacks.
    pub(crate) fn collapsing_side(&self) -> Option<usize> {
        let sides = self.equation.sides();
        (0..2).find(|&side| sides[side].as_var().is_some_and(|x| sides[1 - side].variables().all(|y| x != y)))
    }
}
