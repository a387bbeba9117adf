//! Evidence for proofs and disproofs of confluence of conditional systems.

use ceta_conditional::{ConditionalRule, underlying};
use ceta_kernel::generated::check::GroundsNode;
use ceta_kernel::generated::conditional_confluence::{
    ConditionalCriterionNode, ConditionalRefutationNode, Exclusion, ExclusionNode, Simplification, SimplificationNode,
};
use ceta_kernel::generated::derivations::ConditionalSequence;
use ceta_kernel::{Refusal, build};
use ceta_proofs::{
    ConditionalFork, ConfluenceProof, Infeasible, InfeasibleOverlap, InfeasibleRule, InlinedSide, Inlining,
    NonConfluenceProof,
};
use ceta_terms::{Equation, Term, Var};

use super::derivations::{Places, Replay};
use super::inlining::inline;
use super::query::{Query, RuleFate, kept_or_idle, simulated, unconditional};
use super::unraveling::unraveling;
use crate::Result;
use crate::builder::Builder;

/// A system, and the changes that have led to it. Each keeps the reducts of all terms.
struct Simplified<'a> {
    rules: Vec<ConditionalRule>,
    changes: Vec<Simplification<'a>>,
}

impl<'a, 'c> Builder<'a, 'c> {
    pub(crate) fn conditional_criterion(
        &mut self,
        rules: &[ConditionalRule],
        mut proof: &'c ConfluenceProof,
    ) -> Result<GroundsNode<'a>> {
        let mut system = Simplified { rules: rules.to_vec(), changes: Vec::new() };
        let criterion = loop {
            proof = match proof {
                ConfluenceProof::Inlined(inlinings, next) => self.inlined(&mut system, inlinings).map(|()| next)?,
                ConfluenceProof::WithoutRules(idle, next) => self.without_rules(&mut system, idle).map(|()| next)?,
                ConfluenceProof::Unconditional(proof) => {
                    let criterion = self.criterion(&underlying(&system.rules), proof)?;
                    break ConditionalCriterionNode::ConfluentWithoutConditions(criterion);
                }
                ConfluenceProof::AlmostOrthogonal(entries) => break self.almost_orthogonal(&system.rules, entries)?,
                ConfluenceProof::Unraveled(entries, proof) => {
                    let unraveled = Vec::from_iter(entries.iter().flat_map(|entry| &entry.rules).cloned());
                    break ConditionalCriterionNode::Unraveled(
                        self.rules(&unraveled)?,
                        unraveling(self.cx, &system.rules, entries)?,
                        self.criterion(&unraveled, proof)?,
                    );
                }
                _ => return Err(Refusal::NoEvidence),
            };
        };
        Ok(GroundsNode::OfConfluence(build::list(self.cx, system.changes)?, self.cx.alloc(criterion)?))
    }

    pub(crate) fn conditional_refutation(
        &mut self,
        rules: &[ConditionalRule],
        mut proof: &'c NonConfluenceProof,
    ) -> Result<GroundsNode<'a>> {
        let mut system = Simplified { rules: rules.to_vec(), changes: Vec::new() };
        let refutation = loop {
            proof = match proof {
                NonConfluenceProof::Inlined(inlinings, next) => self.inlined(&mut system, inlinings).map(|()| next)?,
                NonConfluenceProof::WithoutRules(idle, next) => self.without_rules(&mut system, idle).map(|()| next)?,
                NonConfluenceProof::Unconditional(proof) => {
                    let refutation = self.refutation(&underlying(&system.rules), proof)?;
                    break ConditionalRefutationNode::NotConfluentWithoutConditions(refutation);
                }
                NonConfluenceProof::Fork(fork) => break self.conditional_fork(&system.rules, fork)?,
                _ => return Err(Refusal::NoEvidence),
            };
        };
        Ok(GroundsNode::OfNonConfluence(build::list(self.cx, system.changes)?, self.cx.alloc(refutation)?))
    }

    fn change(
        &self,
        system: &mut Simplified<'a>,
        rules: Vec<ConditionalRule>,
        forth: Vec<RuleFate<'a>>,
        back: Vec<ConditionalSequence<'a>>,
    ) -> Result<()> {
        let cx = self.cx;
        let change =
            SimplificationNode(build::conditional_rules(cx, &rules)?, build::list(cx, forth)?, build::list(cx, back)?);
        system.changes.push(cx.alloc(change)?);
        system.rules = rules;
        Ok(())
    }

    fn inlined(&self, system: &mut Simplified<'a>, inlinings: &[Inlining]) -> Result<()> {
        for inlining in inlinings {
            for inlined in inline(self.cx, &system.rules, InlinedSide::Right, inlining)? {
                let forth = inlined.forth.into_iter().map(|it| simulated(self.cx, it)).collect::<Result<_>>()?;
                self.change(system, inlined.rules, forth, inlined.back)?;
            }
        }
        Ok(())
    }

    fn without_rules(&mut self, system: &mut Simplified<'a>, idle: &'c [InfeasibleRule]) -> Result<()> {
        let entry = |rule: &ConditionalRule| idle.iter().find(|entry| entry.rule == *rule);
        let (cx, remaining) = (self.cx, Vec::from_iter(system.rules.iter().filter(|it| entry(it).is_none()).cloned()));
        let forth = kept_or_idle(cx, &system.rules, &remaining, |rule| {
            self.infeasibility(&remaining, &rule.conditions, &entry(rule).ok_or(Refusal::NoEvidence)?.proof)
        })?;
        let places = Places::new(&system.rules);
        let back = remaining.iter().map(|rule| places.sequence(cx, rule)?.ok_or(Refusal::NoEvidence));
        let back = back.collect::<Result<_>>()?;
        self.change(system, remaining, forth, back)
    }

    fn conditional_fork(
        &self,
        rules: &[ConditionalRule],
        fork: &ConditionalFork,
    ) -> Result<ConditionalRefutationNode<'a>> {
        let (replay, rules) = (Replay::new(rules), underlying(rules));
        let [left, right] = fork.branches.each_ref().map(|steps| replay.sequence(self.cx, steps));
        let apart = self.non_joinability([&rules; 2], &fork.ends, &fork.proof, &self.signature)?;
        Ok(ConditionalRefutationNode::ConditionalFork(build::term(self.cx, fork.start.view())?, left?, right?, apart))
    }

    fn almost_orthogonal(
        &mut self,
        rules: &[ConditionalRule],
        entries: &'c [InfeasibleOverlap],
    ) -> Result<ConditionalCriterionNode<'a>> {
        let listed = build::list_of(self.cx, self.certified.overlap_entries(), |&number| {
            let entry = entries.get(number).ok_or(Refusal::NoEvidence)?;
            Ok(((self.rules(&entry.outer)?, self.rules(&entry.inner)?), self.exclusion(rules, entry)?))
        });
        listed.map(ConditionalCriterionNode::AlmostOrthogonal)
    }

    fn exclusion(&mut self, rules: &[ConditionalRule], entry: &'c InfeasibleOverlap) -> Result<Exclusion<'a>> {
        let (cx, InfeasibleOverlap { outer, inner, proof }) = (self.cx, entry);
        let Infeasible::LeftSidesEqual([s, t, u], apart) = &proof.conclusion else {
            let together = self.infeasibility(rules, &[&outer[..], inner].concat(), proof)?;
            return cx.alloc(ExclusionNode::InfeasibleTogether(together));
        };
        let place = |conditions: &[Equation], target: &Term| {
            conditions.iter().position(|it| it.lhs == *s && it.rhs == *target).ok_or(Refusal::NoEvidence)
        };
        let z = Equation::new(t.clone(), u.clone()).variable_bound();
        let conditions = [t, u].map(|side| Equation::new(side.clone(), Term::var(Var::new(z))));
        let query = Query::new(cx, &unconditional(underlying(rules)), &conditions)?;
        let apart = self.not_joinable(query, conditions, apart)?;
        cx.alloc(ExclusionNode::EqualLeftSides(place(outer, t)? as u64, place(inner, u)? as u64, z as u64, apart))
    }
}
