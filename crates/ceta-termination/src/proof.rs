//! Proofs that strict rules terminate relative to weak ones.

use std::borrow::Cow;

use ceta_rewriting::{Failure, Limits, Reason};
use ceta_terms::{Equation, Signature, Term, TermBuffer, TermRef};
use rustc_hash::FxHashSet;

use crate::{Demand, PairProof, ReductionPair, TerminationOrder};

/// A proof that no rewrite sequence with strict and weak rules has infinitely many strict steps.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TerminationProof {
    /// Changes to the rules, in order.
    pub steps: Vec<TerminationStep>,
    /// Unless no strict rule is left then: the dependency pairs of all rules that are, and why they have no infinite chain.
    pub pairs: Option<(Vec<Equation>, PairProof)>,
}

/// Replaces the rules by ones whose termination implies theirs.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TerminationStep {
    /// Removes rules.
    Remove(RuleRemoval),
    /// All symbols are unary, and each side is read backwards.
    Reverse,
}

/// One round of rule removal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RuleRemoval {
    /// The order.
    pub order: TerminationOrder,
    /// The rules that go.
    pub selection: Selection,
}

/// The rules to remove, given literally.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Selection {
    /// These go.
    Removed(Vec<Equation>),
    /// All but these go.
    Remaining(Vec<Equation>),
}

impl Selection {
    /// Splits rules into those that go and those that stay.
    pub fn partition<'a>(&self, rules: Vec<&'a Equation>) -> (Vec<&'a Equation>, Vec<&'a Equation>) {
        let (Selection::Removed(listed) | Selection::Remaining(listed)) = self;
        let listed: FxHashSet<&Equation> = listed.iter().collect();
        rules.into_iter().partition(|rule| listed.contains(rule) == matches!(self, Selection::Removed(_)))
    }
}

impl From<Vec<RuleRemoval>> for TerminationProof {
    fn from(removals: Vec<RuleRemoval>) -> TerminationProof {
        TerminationProof { steps: removals.into_iter().map(TerminationStep::Remove).collect(), pairs: None }
    }
}

impl TerminationStep {
    /// The rules afterwards, if the step is right.
    pub fn apply(&self, rules: &[Equation]) -> Vec<Equation> {
        match self {
            TerminationStep::Remove(removal) => {
                removal.selection.partition(rules.iter().collect()).1.into_iter().cloned().collect()
            }
            TerminationStep::Reverse => {
                rules.iter().map(|rule| reversed(rule).unwrap_or_else(|| rule.clone())).collect()
            }
        }
    }
}

/// The rule with each side read backwards, if all its symbols are unary.
pub fn reversed(rule: &Equation) -> Option<Equation> {
    let reverse = |side: TermRef<'_>| -> Option<Term> {
        let variable = side.at(side.size() - 1).as_var()?;
        let is_string = side.subterms().all(|(offset, subterm)| offset + subterm.size() == side.size());
        let letters: Vec<_> = side.symbols().collect();
        is_string.then(|| {
            TermBuffer::build(|buffer| {
                letters.iter().rev().for_each(|&letter| _ = buffer.open(letter));
                buffer.push_var(variable);
                (0..letters.len()).for_each(|offset| buffer.close(offset));
            })
        })
    };
    Some(Equation::new(reverse(rule.lhs.view())?, reverse(rule.rhs.view())?))
}

/// Checks proofs over one signature.
#[derive(Clone, Copy, Debug)]
pub struct Checker<'a> {
    pub(crate) signature: &'a Signature,
    pub(crate) limits: Limits,
}

impl<'a> Checker<'a> {
    /// A checker that works within these limits.
    pub fn new(signature: &'a Signature, limits: Limits) -> Checker<'a> {
        Checker { signature, limits }
    }

    /// Checks that the strict rules terminate relative to the weak ones.
    pub fn termination(&self, strict: &[Equation], weak: &[Equation], proof: &TerminationProof) -> Result<(), Failure> {
        let _span = tracing::info_span!("termination").entered();
        let (mut strict, mut weak) = (Cow::Borrowed(strict), Cow::Borrowed(weak));
        for (step, number) in proof.steps.iter().zip(1..) {
            let rules: Vec<&Equation> = strict.iter().chain(weak.iter()).collect();
            match step {
                TerminationStep::Remove(removal) => {
                    self.rule_removal(rules, removal).map_err(|it| it.within(format!("rule removal {number}")))?
                }
                TerminationStep::Reverse => self.string_reversal(&rules)?,
            }
            (strict, weak) = (step.apply(&strict).into(), step.apply(&weak).into());
        }
        match (&proof.pairs, strict.first()) {
            (Some((pairs, proof)), _) => self.dependency_pairs(&[&strict[..], &weak].concat(), pairs, proof),
            (None, None) => Ok(()),
            (None, Some(rule)) => Err(Reason::Termination.because(format!(
                "the termination proof ends while rules are left, such as {}",
                self.signature.brief(rule.as_rule())
            ))),
        }
    }

    /// If a monotone order makes some rules decrease and no rule increase, those occur only finitely often in a sequence.
    fn rule_removal(&self, rules: Vec<&Equation>, removal: &RuleRemoval) -> Result<(), Failure> {
        let (removed, remaining) = removal.selection.partition(rules);
        ReductionPair::new(&removal.order, Demand::Monotone, self.signature, self.limits)?
            .orient("rule", &removed, &remaining)
    }

    /// A sequence of strings is one of the reversed rules when each string is read backwards.
    fn string_reversal(&self, rules: &[&Equation]) -> Result<(), Failure> {
        let Some(rule) = rules.iter().find(|rule| reversed(rule).is_none()) else { return Ok(()) };
        Err(Reason::Termination.because(format!(
            "string reversal needs unary symbols, and the rule {} has another",
            self.signature.brief(rule.as_rule())
        )))
    }
}
