//! Assumptions of the form "the term for x is greater than the term for y".

use ceta_terms::{Symbol, Var};

/// A strict partial order on the first [`Assumptions::VARIABLES`] variables.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assumptions {
    /// For each variable, the set of those above it, transitively closed.
    above: [u32; Assumptions::VARIABLES],
}

impl Assumptions {
    /// Only variables with a number below this can be ordered.
    pub const VARIABLES: usize = 32;

    /// No assumption.
    pub const NONE: Assumptions = Assumptions { above: [0; Assumptions::VARIABLES] };

    /// Whether `x > y` is assumed.
    #[inline]
    pub fn greater(&self, x: Var, y: Var) -> bool {
        x.index() < Self::VARIABLES && self.above(y) >> x.index() & 1 == 1
    }

    /// Whether all of `x > y`, `x = y` and `y > x` can still be assumed.
    #[inline]
    pub fn is_open(&self, x: Var, y: Var) -> bool {
        x != y && x.index().max(y.index()) < Self::VARIABLES && !self.greater(x, y) && !self.greater(y, x)
    }

    /// These assumptions and `x > y`, if the pair [is open](Assumptions::is_open).
    pub fn with_greater(&self, x: Var, y: Var) -> Option<Assumptions> {
        self.is_open(x, y).then(|| self.raised(y, self.above(x) | 1 << x.index()))
    }

    /// These assumptions for terms in which `x` has replaced `y`, if the pair [is open](Assumptions::is_open).
    pub fn with_equal(&self, x: Var, y: Var) -> Option<Assumptions> {
        self.is_open(x, y).then(|| {
            let mut merged = self.raised(x, self.above(y));
            let inherited = merged.above(x) | 1 << x.index();
            for above in merged.above.iter_mut().filter(|above| **above >> y.index() & 1 == 1) {
                *above |= inherited;
            }
            merged
        })
    }

    /// Puts the set `higher` above `variable` and above all that is below it.
    fn raised(&self, variable: Var, higher: u32) -> Assumptions {
        let mut raised = self.clone();
        for (index, above) in raised.above.iter_mut().enumerate() {
            if index == variable.index() || *above >> variable.index() & 1 == 1 {
                *above |= higher;
            }
        }
        raised
    }

    /// The set of variables above one, as bits.
    #[inline]
    pub(crate) fn above(&self, variable: Var) -> u32 {
        self.above.get(variable.index()).copied().unwrap_or(0)
    }
}

/// What is known about the terms that variables stand for.
#[derive(Clone, Copy)]
pub(crate) struct Instances<'a> {
    /// A constant that none of them is below.
    pub(crate) least: Option<Symbol>,
    pub(crate) assumptions: &'a Assumptions,
}
