//! Rewrite sequences in which each step comes with sequences for its conditions.

use ceta_rewriting::{Failure, Limits, Reason, with_stack};
use ceta_terms::{Equation, Position, Signature, Substitution, Term, TooLarge};
use rustc_hash::FxHashSet;

use crate::ConditionalRule;

/// One step of a conditional system.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ConditionalStep {
    /// A variant of a rule, with its conditions in the same order.
    pub rule: ConditionalRule,
    /// Where it applies.
    pub position: Position,
    /// The values of its variables, as they are named here.
    pub substitution: Substitution,
    /// The term before the step.
    pub source: Term,
    /// The term after it.
    pub target: Term,
    /// A sequence for the instance of each condition.
    pub conditions: Vec<Vec<ConditionalStep>>,
}

/// The proof that conditions are feasible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    /// One substitution for all of them.
    pub substitution: Substitution,
    /// A sequence for the instance of each.
    pub sequences: Vec<Vec<ConditionalStep>>,
}

/// Checks sequences of one system.
#[derive(Debug)]
pub struct Replay<'a> {
    rules: FxHashSet<Vec<Equation>>,
    signature: &'a Signature,
    limits: Limits,
}

impl<'a> Replay<'a> {
    /// A checker for the steps of these rules.
    pub fn new(rules: &[ConditionalRule], signature: &'a Signature, limits: Limits) -> Replay<'a> {
        Replay { rules: rules.iter().map(ConditionalRule::canonical).collect(), signature, limits }
    }

    /// Checks that the steps lead from the left side of a pair to its right side.
    pub fn sequence(&self, pair: &Equation, steps: &[ConditionalStep]) -> Result<(), Failure> {
        let mut current = &pair.lhs;
        for (step, number) in steps.iter().zip(1..) {
            self.require_equal("it starts at", &step.source, current)
                .and_then(|()| with_stack(|| self.step(step)))
                .map_err(|failure| failure.within(format!("step {number}")))?;
            current = &step.target;
        }
        self.require_equal("the sequence ends in", current, &pair.rhs)
    }

    /// Checks that each sequence shows the instance of its condition.
    pub fn conditions(
        &self,
        conditions: &[Equation],
        substitution: &Substitution,
        sequences: &[Vec<ConditionalStep>],
    ) -> Result<(), Failure> {
        Reason::Sequence.unless(conditions.len() == sequences.len(), || {
            format!("each condition needs one sequence, but there are {} for {}", sequences.len(), conditions.len())
        })?;
        for (condition, steps) in conditions.iter().zip(sequences) {
            let instance = [self.instance(condition, substitution)?];
            self.sequence(&instance[0], steps).map_err(|failure| {
                failure.within(format!(
                    "the condition {}",
                    ConditionalRule::describe_conditions(&instance, self.signature)
                ))
            })?;
        }
        Ok(())
    }

    fn step(&self, step: &ConditionalStep) -> Result<(), Failure> {
        let ConditionalStep { rule, position, substitution, source, target, conditions } = step;
        self.limits.check_deadline()?;
        Reason::Sequence.unless(self.rules.contains(&rule.canonical()), || {
            format!("{} is not one of the rules", rule.describe(self.signature))
        })?;
        let offset = position
            .offset_in(source.view())
            .ok_or_else(|| Reason::Sequence.because(format!("{} has no {position}", self.signature.brief(source))))?;
        let instance = self.instance(&rule.rule, substitution)?;
        self.require_equal("the instance of the left side is", &instance.lhs, &source.view().at(offset).to_term())?;
        self.require_equal("the rule leads to", &source.view().replace(offset, instance.rhs.view()), target)?;
        self.conditions(&rule.conditions, substitution, conditions)
    }

    fn instance(&self, pair: &Equation, substitution: &Substitution) -> Result<Equation, TooLarge> {
        let [lhs, rhs] = pair.sides().map(|side| substitution.apply_within(side, self.limits.term_size));
        Ok(Equation::new(lhs?, rhs?))
    }

    fn require_equal(&self, what: &str, actual: &Term, expected: &Term) -> Result<(), Failure> {
        Reason::Sequence.unless(actual == expected, || {
            format!("{what} {}, which is not {}", self.signature.brief(actual), self.signature.brief(expected))
        })
    }
}
