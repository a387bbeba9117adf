//! Evidence for each criterion of confluence.

use ceta_confluence::{CrProof, Criterion, JoinProof};
use ceta_kernel::generated::criteria::{self as kernel, CriterionNode};
use ceta_kernel::generated::datatypes::{List, ListNode};
use ceta_kernel::generated::evidence::{Derivation, DerivationNode};
use ceta_kernel::generated::rule_removal::TerminationProof as KernelTermination;
use ceta_kernel::generated::sequences::Sequence;
use ceta_kernel::{Refusal, build};
use ceta_proofs::Conversion;
use ceta_termination::TerminationProof;
use ceta_terms::{Equation, Term};
use ceta_trs::{Shape, Trs};

use super::closedness::{closing_system, development_closed, parallel_closed, weakly_orthogonal};
use super::labelling::{parallel_labelling, peak_system, rule_labelling};
use super::sorts::decomposition;
use super::strong::strongly_closed;
use crate::builder::{Builder, System};
use crate::conversions::Lemmas;
use crate::joins::RuleJoins;
use crate::sequences::Numbered;
use crate::termination::termination;
use crate::{Result, refusal, with_stack};

impl<'a> Builder<'a, '_> {
    pub(crate) fn criterion(&mut self, rules: &[Equation], proof: &CrProof) -> Result<kernel::Criterion<'a>> {
        let (cx, limits) = (self.cx, self.limits);
        let criterion = match &proof.criterion {
            Criterion::Orthogonal => CriterionNode::ParallelClosed(weakly_orthogonal(cx)?),
            Criterion::KnuthBendix(joins, termination) => {
                let (termination, number) = self.knuth_bendix(rules, joins, termination)?;
                CriterionNode::KnuthBendix(termination, number)
            }
            Criterion::StronglyClosed(depth) => {
                CriterionNode::StronglyClosed(strongly_closed(cx, rules, *depth, limits)?)
            }
            Criterion::ParallelClosed(depth) => {
                CriterionNode::ParallelClosed(parallel_closed(cx, rules, *depth, limits)?)
            }
            Criterion::DevelopmentClosed(depth) => {
                CriterionNode::DevelopmentClosed(development_closed(cx, rules, *depth, limits)?)
            }
            Criterion::ClosingSystem(closing, termination, depth) => CriterionNode::ClosingSystem(
                self.rules(closing)?,
                self.termination(closing, &[], termination)?,
                closing_system(cx, rules, closing, *depth, limits)?,
            ),
            Criterion::RedundantRules { system, steps, conversions, proof } => CriterionNode::RedundantRules(
                self.rules(system)?,
                self.derivable(rules, system, *steps)?,
                self.convertible(system, rules, *steps, conversions)?,
                self.premise(system, proof)?,
            ),
            Criterion::RuleLabelling(labels, joins, termination) => {
                let (others, duplicating): (Vec<_>, Vec<_>) =
                    rules.iter().cloned().partition(|rule| Shape::RightLinear.fits(rule));
                CriterionNode::RuleLabelling(
                    self.termination(&duplicating, &others, termination.as_ref().unwrap_or(&Default::default()))?,
                    rule_labelling(cx, rules, labels, joins, &self.signature, limits)?,
                )
            }
            Criterion::ParallelLabelling(parts) => {
                let [first, second] = parallel_labelling(cx, rules, parts, &self.signature, limits)?;
                let of_lowest = self.premise(&parts.subsystem, &parts.proof)?;
                CriterionNode::ParallelLabelling(self.rules(&parts.subsystem)?, first, second, of_lowest)
            }
            Criterion::PeakSystem(parts) => CriterionNode::PeakSystem(
                self.rules(&parts.subsystem)?,
                self.rules(&parts.peak_steps)?,
                self.termination(&parts.peak_steps, rules, &parts.termination)?,
                peak_system(cx, rules, parts, limits)?,
                self.premise(&parts.subsystem, &parts.proof)?,
            ),
            Criterion::Decomposition(sorts, components) => {
                let systems = Vec::from_iter(components.iter().map(|(system, _)| &system[..]));
                CriterionNode::Decomposition(
                    decomposition(cx, rules, sorts, &systems, limits)?,
                    build::list_of(cx, components, |(system, proof)| {
                        Ok((self.rules(system)?, self.premise(system, proof)?))
                    })?,
                )
            }
            _ => return Err(Refusal::NoEvidence),
        };
        cx.alloc(criterion)
    }

    /// Proofs nest as deeply as the certificate does.
    fn premise(&mut self, rules: &[Equation], proof: &CrProof) -> Result<kernel::Criterion<'a>> {
        with_stack(|| self.criterion(rules, proof))
    }

    fn termination(
        &self,
        strict: &[Equation],
        weak: &[Equation],
        proof: &TerminationProof,
    ) -> Result<KernelTermination<'a>> {
        termination(self.cx, strict, weak, proof, &self.signature, self.limits)
    }

    /// Why the rules terminate, and the number by which the oracle knows them.
    pub(crate) fn knuth_bendix(
        &mut self,
        rules: &[Equation],
        joins: &JoinProof,
        termination: &TerminationProof,
    ) -> Result<(KernelTermination<'a>, u64)> {
        let number = self.next_system();
        self.systems.push(System::Plain(RuleJoins::new(rules, joins, self.limits)?));
        Ok((self.termination(rules, &[], termination)?, number))
    }

    /// A sequence of the rules between the sides of each goal, of at most `depth` steps unless one does.
    pub(super) fn derivable(
        &self,
        rules: &[Equation],
        goals: &[Equation],
        depth: u64,
    ) -> Result<List<'a, Sequence<'a>>> {
        let trs = Trs::new(rules, self.limits);
        Numbered::new(rules).simulations(self.cx, goals, |goal| {
            trs.path(goal.lhs.view(), goal.rhs.view(), depth).map_err(refusal)?.ok_or(Refusal::NoEvidence)
        })
    }

    /// A conversion for each goal: one step, one of those that are listed, or a join within `depth` steps.
    fn convertible(
        &self,
        rules: &[Equation],
        goals: &[Equation],
        depth: u64,
        listed: &[Vec<Term>],
    ) -> Result<Derivation<'a>> {
        let (trs, mut known) = (Trs::new(rules, self.limits), Lemmas::new(self.cx, rules));
        let given = Vec::from_iter([Vec::new()].iter().chain(listed).cloned().map(Conversion::Terms));
        let conversions = build::list_of(self.cx, goals, |goal| {
            if let Some(conversion) = given.iter().find_map(|terms| known.conversion(goal, terms).ok()) {
                return Ok(conversion);
            }
            let [left, right] = trs.join(goal.sides(), depth).map_err(refusal)?.ok_or(Refusal::NoEvidence)?;
            let terms = left.into_iter().chain(right.into_iter().rev()).map(|step| step.result);
            known.conversion(goal, &Conversion::Terms(terms.collect()))
        })?;
        self.cx.alloc(DerivationNode(&ListNode::Nil, conversions))
    }
}
