//! Rewrite sequences that name the rule and the position of each step.

use ceta_rewriting::{Failure, Reason};
use ceta_terms::{Equation, Position, Signature, Term, TermRef, match_subterms, step_offsets};

use crate::Trs;

/// A term and rewrite steps from it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RewriteSequence {
    /// The first term.
    pub start: Term,
    /// The steps.
    pub steps: Vec<RewriteStep>,
}

/// One step of a [`RewriteSequence`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RewriteStep {
    /// Where the rule applies.
    pub position: Position,
    /// A variant of a rule.
    pub rule: Equation,
    /// The term after the step.
    pub result: Term,
}

/// Checks that an instance of `rule` at `position` turns the first term into the second.
pub fn check_step(
    [source, target]: [TermRef<'_>; 2],
    position: &Position,
    rule: [TermRef<'_>; 2],
    signature: &Signature,
    reason: Reason,
) -> Result<(), Failure> {
    let fault = match position.offset_in(source) {
        None => format!("the first term has no {position}"),
        Some(offset) if !step_offsets(source, target).any(|candidate| candidate == offset) => {
            format!("the terms differ outside {position}")
        }
        Some(offset) if match_subterms(rule, [source.at(offset), target.at(offset)]).is_none() => {
            format!("at {position} this is no instance of {} -> {}", signature.brief(rule[0]), signature.brief(rule[1]))
        }
        Some(_) => return Ok(()),
    };
    Err(reason.because(format!("from {}\nto   {}\n{fault}", signature.brief(source), signature.brief(target))))
}

impl Trs<'_> {
    /// Checks steps from a term, and returns the term that they end in.
    pub fn replay<'t>(
        &self,
        start: &'t Term,
        steps: &'t [RewriteStep],
        signature: &Signature,
        reason: Reason,
    ) -> Result<&'t Term, Failure> {
        let mut current = start;
        for (RewriteStep { position, rule, result }, number) in steps.iter().zip(1..) {
            let unknown = || format!("{} is not one of the rules", signature.brief(rule.as_rule()));
            reason
                .unless(self.has_variant(rule), unknown)
                .and_then(|()| check_step([current.view(), result.view()], position, rule.sides(), signature, reason))
                .map_err(|failure| failure.within(format!("step {number}")))?;
            current = result;
        }
        Ok(current)
    }
}
