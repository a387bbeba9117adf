//! Proofs that two ground terms have no common reduct.

use std::hash::BuildHasher;
use std::rc::Rc;

use ceta_automata::{Automaton, Closure, Runs};
use ceta_confluence::{Checker, NonJoin, Separation, usable_rules};
use ceta_rewriting::Limits;
use ceta_termination::Demand;
use ceta_terms::{Equation, Signature, Term};
use ceta_trs::{Shape, Tcap, Trs};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::algebra::{self, Kind};
use super::completion::{Approximation, complete};
use super::forks::Tree;
use crate::effort::Effort;
use crate::orders::{self, Family};
use crate::rules::{indexed, size};

/// The methods for one system, with what they have found out about single terms.
pub(crate) struct Separator<'a> {
    trs: Trs<'a>,
    tcap: Tcap<'a>,
    signature: &'a Signature,
    /// The hashes of some reducts.
    reducts: FxHashMap<Term, FxHashSet<u64>>,
    usable: FxHashMap<Term, Option<Rc<[Equation]>>>,
    automata: FxHashMap<(Term, Approximation), Option<Rc<Automaton>>>,
}

type Systems<'a> = [&'a [Equation]; 2];

impl<'a> Separator<'a> {
    pub(crate) fn new(rules: &'a [Equation], signature: &'a Signature, effort: &Effort<'_>) -> Separator<'a> {
        let (reducts, usable, automata) = Default::default();
        Separator {
            trs: indexed(rules, effort),
            tcap: Tcap::new(rules, effort.limits()),
            signature,
            reducts,
            usable,
            automata,
        }
    }

    pub(super) fn cap(&mut self, term: &Term, effort: &Effort<'_>) -> Option<Term> {
        effort.spend(6 * term.size());
        effort.check().and_then(|()| self.tcap.of(term.view()).ok())
    }

    /// Whether a short search finds a common reduct.
    pub(super) fn joins(&mut self, pair: &Equation, effort: &Effort<'_>) -> Option<bool> {
        let steps = |term: &Term, effort: &Effort<'_>| {
            let steps = effort.with_budget(|budget| self.trs.steps_from(term.view(), budget)).unwrap_or_default();
            steps.into_iter().map(|step| ((), step.result)).collect()
        };
        for term in [&pair.lhs, &pair.rhs] {
            if !self.reducts.contains_key(term) {
                let tree = effort.share(64, |effort| Some(Tree::explore(term, 8 << effort.round, &steps, effort)))?;
                self.reducts.insert(term.clone(), tree.terms.iter().map(|term| FxBuildHasher.hash_one(term)).collect());
            }
        }
        let [left, right] = [&pair.lhs, &pair.rhs].map(|term| &self.reducts[term]);
        effort.spend(left.len().min(right.len()) / 4);
        effort.check().map(|()| !left.is_disjoint(right))
    }

    fn usable(&mut self, term: &Term, effort: &Effort<'_>) -> Option<Rc<[Equation]>> {
        let compute = || {
            effort.spend(10 * size(self.trs.rules()));
            usable_rules(self.trs.rules(), term.view(), effort.limits()).ok().map(Rc::from)
        };
        self.usable.entry(term.clone()).or_insert_with(compute).clone()
    }

    /// A proof for one of the pairs, with its index. The cheap methods get many pairs, and the dear ones the first few.
    pub(crate) fn separate(&mut self, pairs: &[Equation], effort: &Effort<'_>) -> Option<(usize, NonJoin)> {
        let models = |size: usize| {
            move |_: &mut Self, systems: Systems<'_>, pair: &Equation, effort: &Effort<'_>| {
                algebra::find(Kind::Model, size, systems, pair, effort)
            }
        };
        let automata = |size: usize| {
            move |_: &mut Self, systems: Systems<'_>, pair: &Equation, effort: &Effort<'_>| {
                algebra::find(Kind::Automata, size, systems, pair, effort)
            }
        };
        let mut first =
            |parts: usize, method: &dyn Fn(&mut Self, Systems<'_>, &Equation, &Effort<'_>) -> Option<Separation>| {
                effort.share(parts, |effort| self.first_of(pairs, method, effort))
            };
        first(32, &models(2))
            .or_else(|| first(6, &Self::by_completion))
            .or_else(|| first(16, &|_, systems, pair, effort| by_order(systems, pair, effort)))
            .or_else(|| first(32, &models(3)))
            .or_else(|| (2..5 + effort.round).find_map(|size| first(8, &automata(size))))
    }

    fn first_of(
        &mut self,
        pairs: &[Equation],
        method: &dyn Fn(&mut Self, Systems<'_>, &Equation, &Effort<'_>) -> Option<Separation>,
        effort: &Effort<'_>,
    ) -> Option<(usize, NonJoin)> {
        for (number, pair) in pairs.iter().enumerate() {
            effort.check()?;
            let [left, right] = [&pair.lhs, &pair.rhs].map(|term| self.usable(term, effort));
            let Some(separation) = method(self, [&left?, &right?], pair, effort) else { continue };
            let proof = NonJoin::from(Separation::UsableRules(None, Box::new(separation.into())));
            let mut limits = Limits::default();
            limits.deadline = effort.limits().deadline;
            if Checker::new(self.signature, limits).non_joinability([self.trs.rules(); 2], pair, &proof).is_ok() {
                return Some((number, proof));
            }
        }
        None
    }

    /// Automata for more than the reducts of each term.
    fn by_completion(&mut self, systems: Systems<'_>, pair: &Equation, effort: &Effort<'_>) -> Option<Separation> {
        systems.iter().all(|rules| Shape::all_fit(&[Shape::NoExtraVariable], rules)).then_some(())?;
        Approximation::of_round(effort).into_iter().find_map(|approximation| {
            let [left, right] = [0, 1].map(|side| {
                let term = pair.sides()[side];
                let complete =
                    || effort.share(24, |effort| complete(systems[side], term, approximation, effort)).map(Rc::new);
                self.automata.entry((term.to_term(), approximation)).or_insert_with(complete).clone()
            });
            let automata = [left?, right?];
            let [left, right] = automata.each_ref().map(|automaton| Runs::new(automaton, effort.limits()).ok());
            effort.spend(
                automata.iter().map(|automaton| 10 * (automaton.transitions.len() + automaton.epsilons.len())).sum(),
            );
            let (left, right) = (left?, right?);
            effort.with_budget(|budget| left.common(&right, budget))?.is_none().then_some(())?;
            let closed = |side: usize, runs: &Runs<'_>| match Shape::all_fit(&[Shape::LeftLinear], systems[side]) {
                true => Some((Automaton::clone(&automata[side]), Closure::Compatible)),
                false => algebra::with_relation(runs.determinized().ok()?, systems[side], effort),
            };
            Some(Separation::Automata(Box::new([closed(0, &left)?, closed(1, &right)?])))
        })
    }
}

/// An order in which one term is greater and can only rise, and the other can only fall.
fn by_order(systems: Systems<'_>, pair: &Equation, effort: &Effort<'_>) -> Option<Separation> {
    [false, true].into_iter().find_map(|is_flipped| {
        let [rising, falling] = if is_flipped { [systems[1], systems[0]] } else { systems };
        let weak: Vec<Equation> = rising.iter().map(Equation::flipped).chain(falling.iter().cloned()).collect();
        let strict = [Equation::from_sides(pair.directed(is_flipped))];
        let families = Family::of_round(effort).iter().take(1 + effort.round.max(1));
        families
            .into_iter()
            .find_map(|&family| orders::find(family, &strict, &weak, Demand::Valid, effort))
            .map(Separation::Order)
    })
}
