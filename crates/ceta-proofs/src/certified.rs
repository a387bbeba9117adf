//! An accepted certificate, and the word problems that it decides.

use ceta_completion::GroundComplete;
use ceta_rewriting::{LimitError, Limits, RewriteSystem, Rewriter};
use ceta_terms::{Equation, Symbol};

/// A complete system that a proof has established. If it is not `exact`, it may prove more than the equations do.
#[derive(Clone, Debug)]
pub(crate) enum Presentation {
    None,
    Ordered { system: Box<GroundComplete>, exact: bool },
    Rules { system: Box<RewriteSystem>, exact: bool },
}

/// The proof that a certificate was accepted. Only [`check`](crate::check) makes one.
#[derive(Clone, Debug)]
pub struct Certified {
    pub(crate) presentation: Presentation,
    pub(crate) limits: Limits,
}

/// Whether an equation follows from the equations of a claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// It does.
    Follows,
    /// It does not.
    DoesNotFollow,
    /// The normal forms do not settle it.
    Undecided(Undecided),
}

/// Why normal forms do not settle whether an equation follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Undecided {
    /// They differ, but the equation has variables and the system is confluent on ground terms only.
    NotGround,
    /// They differ, but this symbol is outside the certified signature.
    ForeignSymbol(Symbol),
    /// They are equal, but the system may prove more than the equations.
    Approximation,
}

impl Certified {
    /// The ground complete system for the claim's equations, if the proof has one.
    pub fn ground_complete(&self) -> Option<&GroundComplete> {
        match &self.presentation {
            Presentation::Ordered { system, .. } => Some(system),
            _ => None,
        }
    }

    /// The rewrite relation of the complete or ground complete system, if the proof has one.
    pub fn system(&self) -> Option<&RewriteSystem> {
        match &self.presentation {
            Presentation::None => None,
            Presentation::Ordered { system, .. } => Some(system.system()),
            Presentation::Rules { system, .. } => Some(system),
        }
    }

    /// The normal forms of both sides and what they show, if the proof has a [system](Certified::system).
    pub fn decide(&self, equation: &Equation) -> Result<Option<(Equation, Answer)>, LimitError> {
        let (normal_forms, doubt, exact) = match &self.presentation {
            Presentation::None => return Ok(None),
            Presentation::Ordered { system, exact } => {
                let decision = system.decide(equation)?;
                let doubt = system.foreign_symbol(equation).map_or(Undecided::NotGround, Undecided::ForeignSymbol);
                (decision.normal_forms, decision.holds.is_none().then_some(doubt), *exact)
            }
            Presentation::Rules { system, exact } => (normal_forms(system, equation, self.limits)?, None, *exact),
        };
        let answer = match (doubt, normal_forms.lhs == normal_forms.rhs) {
            (Some(doubt), _) => Answer::Undecided(doubt),
            (None, false) => Answer::DoesNotFollow,
            (None, true) if exact || equation.lhs == equation.rhs => Answer::Follows,
            (None, true) => Answer::Undecided(Undecided::Approximation),
        };
        Ok(Some((normal_forms, answer)))
    }
}

pub(crate) fn normal_forms(
    system: &RewriteSystem,
    equation: &Equation,
    limits: Limits,
) -> Result<Equation, LimitError> {
    Ok(Equation::from_sides(Rewriter::new(limits).normal_forms(
        system,
        equation.sides(),
        &ceta_orders::Assumptions::NONE,
    )?))
}
