//! Rebuilds one inference from the facts of its parents.
//!
//! An output names the parents and the rule, but not the positions, the directions or the results of inner
//! inferences. Those are searched for. No fact takes part that the step does not cite.

mod ac;
mod miss;
mod moves;
mod normalizing;
mod plan;
mod search;
mod trace;
mod unfolding;

use ceta_proofs::Limits;
use ceta_rewriting::{Index, Walk, parallel_step};
use ceta_terms::{Equation, Signature, TermBuffer, TermRef, Unifier};

pub(crate) use self::miss::{describe_link, nearest};
use self::plan::Plan;
use crate::ImportErrorKind;
use crate::error::Fault;
use crate::facts::{FactId, Facts, Literal, Origin};
use crate::step::Inference;

/// The attempts, each with the part of the budget that it gets: a twentieth, or all.
const ATTEMPTS: [(Attempt, usize); 6] = [
    (Attempt::Unfolding, 1),
    (Attempt::AsRecorded, 20),
    (Attempt::ModuloAc, 1),
    (Attempt::AsRecorded, 1),
    (Attempt::ByUnification, 20),
    (Attempt::Free, 20),
];

/// What a step states.
#[derive(Clone, Copy)]
pub(crate) enum Goal<'a> {
    Literal(&'a Literal),
    Contradiction,
}

/// The name of each parent with its facts, as often and in the order as it is cited.
pub(crate) type Cited<'a> = [(&'a str, &'a [FactId])];

pub(crate) struct Rebuilder<'a> {
    facts: &'a mut Facts,
    goal: Goal<'a>,
    limits: Limits,
    unifier: Unifier,
    /// How many more symbols the present attempt may handle.
    budget: usize,
}

/// Whether two terms differ by instances of some equations, at disjoint positions.
pub(crate) fn is_parallel_step(facts: &Facts, equations: &[FactId], [s, t]: [TermRef<'_>; 2]) -> bool {
    let mut index = Index::default();
    for &id in equations {
        [false, true].into_iter().for_each(|flipped| index.insert(facts.sides(id).directed(flipped), id));
    }
    parallel_step(&index, s, t, &mut Walk::default(), |_| ())
}

impl<'a> Rebuilder<'a> {
    pub(crate) fn new(facts: &'a mut Facts, goal: Goal<'a>, limits: Limits) -> Rebuilder<'a> {
        Rebuilder { facts, goal, limits, unifier: Unifier::new(limits.term_size), budget: 0 }
    }

    /// A fact of which the goal is an instance, or for a contradiction a fact `s != s`.
    pub(crate) fn rebuild(
        mut self,
        inferences: &[Inference],
        cited: &Cited<'_>,
        signature: &Signature,
    ) -> Result<FactId, Fault> {
        let mut premises: Vec<FactId> = cited.iter().flat_map(|(_, facts)| facts.iter().copied()).collect();
        let (uses, start) = (premises.len(), self.facts.end());
        premises.sort_unstable();
        premises.dedup();
        if let Some(found) = premises.iter().find_map(|&id| self.concluded(id)).or_else(|| self.congruence(&premises)) {
            return Ok(found);
        }
        let plan = Plan::of(inferences, cited);
        let (mut nearest, mut is_cut_off) = (None, false);
        for (attempt, parts) in ATTEMPTS {
            self.budget = self.limits.steps / parts;
            let mut ends = Vec::new();
            let found = match (attempt, &plan) {
                (Attempt::Unfolding, Some(plan)) => self.unfold(plan),
                (Attempt::AsRecorded, Some(plan)) => self.follow(plan, &mut ends)?,
                (Attempt::ModuloAc, Some(plan)) => self.normalize(plan),
                (Attempt::ByUnification, Some(plan)) => self.follow(&plan.by_unification(), &mut ends)?,
                (Attempt::Free, _) => self.explore(&premises, uses, &mut ends)?,
                (_, None) => None,
            };
            if let Some(found) = found {
                tracing::debug!(?attempt, uses, tried = self.facts.end() - start, "rebuilt");
                return Ok(self.facts.keep_only(start, found));
            }
            is_cut_off |= (attempt, parts, self.budget) == (Attempt::AsRecorded, 1, 0);
            nearest = nearest.or_else(|| self.nearest_end(&ends));
            self.facts.split_off(start);
        }
        let miss = miss::describe(self.goal, nearest.or_else(|| self.nearest_end(&premises)), signature);
        let rules = plan::describe(inferences, cited);
        Err(ImportErrorKind::Step.because(if is_cut_off {
            format!("could not be shown to follow {rules}; --max-steps lets the search go further{miss}")
        } else {
            format!("does not follow {rules}{miss}")
        }))
    }

    /// Whether there is still some budget after this much work.
    fn spend(&mut self, work: usize) -> bool {
        self.budget = self.budget.saturating_sub(work);
        self.budget > 0
    }

    /// What [`Rebuilder::rebuild`] returns, if this fact leaves nothing to do.
    fn concluded(&mut self, id: FactId) -> Option<FactId> {
        let literal = &self.facts[id].literal;
        match self.goal {
            Goal::Literal(goal) => literal.subsumes(goal).then_some(id),
            Goal::Contradiction if literal.is_positive => None,
            Goal::Contradiction => {
                let ([s, t], mut common) = (literal.sides.sides(), TermBuffer::default());
                self.unifier.unify(s, t, 0).ok().filter(|&unifies| unifies)?;
                self.unifier.instantiate(s, &mut common).ok()?;
                Some(self.facts.add(Literal::negative(Equation::from_sides([common.at(0); 2])), Origin::Instance(id)))
            }
        }
    }

    /// The goal as instances of the premises in a common context.
    fn congruence(&mut self, premises: &[FactId]) -> Option<FactId> {
        let Goal::Literal(goal @ Literal { sides, is_positive: true }) = self.goal else { return None };
        let by: Vec<FactId> = premises.iter().copied().filter(|&id| self.facts.is_positive(id)).collect();
        is_parallel_step(self.facts, &by, sides.sides()).then(|| {
            self.facts.add(goal.clone(), Origin::Chain { terms: vec![sides.lhs.clone(), sides.rhs.clone()], by })
        })
    }

    fn nearest_end(&self, ends: &[FactId]) -> Option<Literal> {
        let literals = ends.iter().map(|&id| &self.facts[id].literal);
        match self.goal {
            Goal::Literal(goal) => nearest(goal, literals),
            Goal::Contradiction => miss::nearest_to_contradiction(literals),
        }
    }
}

/// A way to rebuild an inference.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Attempt {
    /// The parents behind the first are definitions, and are unfolded everywhere.
    Unfolding,
    /// Each parent is used once, as its rule says.
    AsRecorded,
    /// The parents behind the first rewrite modulo associativity and commutativity, as far as they can.
    ModuloAc,
    /// As recorded, but a rewrite step may instantiate the clause, as it does where a rule has variables of its own.
    ByUnification,
    /// The parents are used in any order, and a little more often than they are cited.
    Free,
}
