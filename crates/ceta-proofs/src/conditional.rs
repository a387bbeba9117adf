//! Proofs and disproofs of confluence of oriented conditional systems.

use ceta_conditional::{ConditionalStep, Replay, UnraveledRule, check_unraveling, underlying};
use ceta_confluence::{CrDisproof, CrProof, NonJoin};
use ceta_terms::{Equation, Term};
use rustc_hash::FxHashSet;

use crate::check::Checker;
use crate::{ConditionalRule, Failure, InfeasibilityProof, InfeasibleOverlap, InlinedSide, Inlining, Part, Reason};

/// A proof that an oriented conditional system is confluent.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ConfluenceProof {
    /// Every overlap is harmless, or has an entry among these that holds.
    AlmostOrthogonal(Vec<InfeasibleOverlap>),
    /// Inlinings into [right sides](InlinedSide::Right), in order, and the proof for the system that they leave.
    Inlined(Vec<Inlining>, Box<ConfluenceProof>),
    /// Rules that never fire, and the proof for the others.
    WithoutRules(Vec<InfeasibleRule>, Box<ConfluenceProof>),
    /// No rule has a condition.
    Unconditional(CrProof),
    /// An unraveling, and the proof for all its rules.
    Unraveled(Vec<UnraveledRule>, CrProof),
}

/// A proof that an oriented conditional system is not confluent.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NonConfluenceProof {
    /// Two reducts of one term have no common reduct.
    Fork(Box<ConditionalFork>),
    /// Inlinings into [right sides](InlinedSide::Right), in order, and the disproof for the system that they leave.
    Inlined(Vec<Inlining>, Box<NonConfluenceProof>),
    /// Rules that never fire, and the disproof for the others.
    WithoutRules(Vec<InfeasibleRule>, Box<NonConfluenceProof>),
    /// No rule has a condition.
    Unconditional(CrDisproof),
}

/// Two rewrite sequences from one term, whose ends do not join even if conditions are ignored.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ConditionalFork {
    /// The term.
    pub start: Term,
    /// The ends.
    pub ends: Equation,
    /// The sequence to each.
    pub branches: [Vec<ConditionalStep>; 2],
    /// The proof for the ends.
    pub proof: NonJoin,
}

/// A rule whose conditions have no solution.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InfeasibleRule {
    /// The rule, literally.
    pub rule: ConditionalRule,
    /// The proof, in the system without all such rules.
    pub proof: InfeasibilityProof,
}

impl Checker<'_> {
    pub(crate) fn confluence(&mut self, rules: &[ConditionalRule], proof: &ConfluenceProof) -> Result<(), Failure> {
        match proof {
            ConfluenceProof::AlmostOrthogonal(entries) => self.almost_orthogonal(rules, entries),
            ConfluenceProof::Inlined(inlinings, proof) => self.confluence(self.inlined(rules, inlinings)?, proof),
            ConfluenceProof::WithoutRules(infeasible, proof) => {
                let remaining = self.without_rules(rules, infeasible)?;
                self.confluence(&remaining, proof)
            }
            ConfluenceProof::Unconditional(proof) => {
                let rules = self.without_conditions(rules)?;
                self.unconditionally(|checker| checker.confluence(&rules, proof))
            }
            ConfluenceProof::Unraveled(entries, proof) => {
                self.observe(Part::Unraveling(entries));
                let rules = check_unraveling(rules, entries, &self.signature)?;
                self.unconditionally(|checker| checker.confluence(&rules, proof))
                    .map_err(|failure| failure.within("the proof for the unraveled system"))
            }
        }
    }

    pub(crate) fn non_confluence(
        &mut self,
        rules: &[ConditionalRule],
        proof: &NonConfluenceProof,
    ) -> Result<(), Failure> {
        match proof {
            NonConfluenceProof::Fork(fork) => self.conditional_fork(rules, fork),
            NonConfluenceProof::Inlined(inlinings, proof) => {
                self.non_confluence(self.inlined(rules, inlinings)?, proof)
            }
            NonConfluenceProof::WithoutRules(infeasible, proof) => {
                let remaining = self.without_rules(rules, infeasible)?;
                self.non_confluence(&remaining, proof)
            }
            NonConfluenceProof::Unconditional(proof) => {
                let rules = self.without_conditions(rules)?;
                self.unconditionally(|checker| checker.non_confluence(&rules, proof))
            }
        }
    }

    /// The system after the inlinings. It reaches the same terms.
    fn inlined<'r>(
        &self,
        mut rules: &'r [ConditionalRule],
        inlinings: &'r [Inlining],
    ) -> Result<&'r [ConditionalRule], Failure> {
        for inlining in inlinings {
            self.inlining(rules, InlinedSide::Right, inlining, Reason::Orthogonality)?;
            rules = &inlining.result;
        }
        Ok(rules)
    }

    /// The system without the rules. By induction on the depth of a step, none uses them.
    fn without_rules(
        &mut self,
        rules: &[ConditionalRule],
        infeasible: &[InfeasibleRule],
    ) -> Result<Vec<ConditionalRule>, Failure> {
        self.observe(Part::InfeasibleRules(infeasible));
        let dropped: FxHashSet<&ConditionalRule> = infeasible.iter().map(|entry| &entry.rule).collect();
        let remaining: Vec<ConditionalRule> = rules.iter().filter(|rule| !dropped.contains(rule)).cloned().collect();
        for InfeasibleRule { rule, proof } in infeasible {
            self.infeasibility(&remaining, &rule.conditions, proof)
                .map_err(|failure| failure.within(format!("the removal of {}", rule.describe(&self.signature))))?;
        }
        Ok(remaining)
    }

    fn without_conditions(&self, rules: &[ConditionalRule]) -> Result<Vec<Equation>, Failure> {
        match rules.iter().find(|rule| !rule.conditions.is_empty()) {
            Some(rule) => {
                Err(Reason::Confluence.because(format!("the rule {} has conditions", rule.describe(&self.signature))))
            }
            None => Ok(underlying(rules)),
        }
    }

    /// Every step of the system is one of its rules without their conditions.
    fn conditional_fork(&self, rules: &[ConditionalRule], fork: &ConditionalFork) -> Result<(), Failure> {
        let ConditionalFork { start, ends, branches, proof } = fork;
        let replay = Replay::new(rules, &self.signature, self.limits);
        for ((end, steps), name) in ends.sides().into_iter().zip(branches).zip(["first", "second"]) {
            replay
                .sequence(&Equation::new(start.clone(), end.to_term()), steps)
                .map_err(|failure| failure.within(format!("the {name} rewrite sequence")))?;
        }
        let rules = underlying(rules);
        self.unconditionally(|checker| checker.non_joinability([&rules; 2], ends, proof).map(drop))
    }
}
