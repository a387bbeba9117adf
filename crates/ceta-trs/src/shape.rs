//! The conditions that theorems put on each rule.

use ceta_rewriting::{Failure, Reason};
use ceta_terms::{Equation, Signature};

/// A condition on the variables of a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    /// The left side repeats no variable.
    LeftLinear,
    /// The right side repeats no variable.
    RightLinear,
    /// The left side is no variable.
    ProperLeftSide,
    /// Each variable of the right side is on the left side too.
    NoExtraVariable,
}

impl Shape {
    /// What makes a pair of terms a rewrite rule in the textbook sense.
    pub const WELL_FORMED: &[Shape] = &[Shape::ProperLeftSide, Shape::NoExtraVariable];
    /// Neither side repeats a variable.
    pub const LINEAR: &[Shape] = &[Shape::LeftLinear, Shape::RightLinear];

    /// Whether a rule has this shape.
    pub fn fits(self, rule: &Equation) -> bool {
        match self {
            Shape::LeftLinear => rule.lhs.view().is_linear(),
            Shape::RightLinear => rule.rhs.view().is_linear(),
            Shape::ProperLeftSide => rule.lhs.view().as_var().is_none(),
            Shape::NoExtraVariable => rule.extra_variable().is_none(),
        }
    }

    /// Whether all rules have all shapes.
    pub fn all_fit(shapes: &[Shape], rules: &[Equation]) -> bool {
        rules.iter().all(|rule| shapes.iter().all(|shape| shape.fits(rule)))
    }

    /// Checks that, and names the first rule that does not.
    pub fn require(shapes: &[Shape], rules: &[Equation], signature: &Signature, reason: Reason) -> Result<(), Failure> {
        for rule in rules {
            let fault = match shapes.iter().find(|shape| !shape.fits(rule)) {
                None => continue,
                Some(Shape::LeftLinear) => "is not left-linear",
                Some(Shape::RightLinear) => "is not right-linear",
                Some(Shape::ProperLeftSide) => "has a variable as its left side",
                Some(Shape::NoExtraVariable) => "has a variable on its right side that its left side lacks",
            };
            return Err(reason.because(format!("the rule {} {fault}", signature.brief(rule.as_rule()))));
        }
        Ok(())
    }
}
