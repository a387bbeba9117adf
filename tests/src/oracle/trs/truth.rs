//! What can be seen of confluence by listing reducts.

use std::collections::HashMap;

use super::SIGNATURE;
use crate::oracle::term::Term::{self, App, Var};
use crate::oracle::term::{Pair, Substitution, ground_terms, steps, unify};

/// The most reducts of one term that are listed.
const LIMIT: usize = 20;

#[derive(Clone)]
pub(super) struct Reducts {
    pub(super) terms: Vec<Term>,
    /// Whether there are no others.
    is_complete: bool,
}

fn has_extra_variable((lhs, rhs): &Pair) -> bool {
    rhs.variables().iter().any(|x| !lhs.variables().contains(x))
}

/// Two constants that no rule knows.
fn strangers() -> [Term; 2] {
    ["p", "q"].map(|name| App(name, Vec::new()))
}

/// The results of one step. An extra variable gets a few values only.
pub(super) fn successors(term: &Term, rules: &[Pair]) -> Vec<Term> {
    let pool = [&strangers()[..], &[App("a", Vec::new())]].concat();
    steps(term, rules, &pool).into_iter().map(|step| step.0).collect()
}

pub(super) fn reducts(start: &Term, rules: &[Pair]) -> Reducts {
    let open_ended: Vec<Pair> = rules.iter().filter(|rule| has_extra_variable(rule)).cloned().collect();
    let (mut terms, mut is_complete, mut next) = (vec![start.clone()], true, 0);
    while let Some(term) = terms.get(next).filter(|_| is_complete || terms.len() < LIMIT) {
        is_complete &= successors(term, &open_ended).is_empty();
        for reduct in successors(term, rules) {
            if terms.contains(&reduct) {
                continue;
            } else if terms.len() < LIMIT && reduct.size() < 16 {
                terms.push(reduct);
            } else {
                is_complete = false;
            }
        }
        next += 1;
    }
    Reducts { terms, is_complete }
}

/// Each overlap, with its inner and its outer reduct, unless those are the same.
pub(super) fn critical_peaks(rules: &[Pair]) -> Vec<(Term, Pair)> {
    let offset =
        rules.iter().flat_map(|(lhs, rhs)| [lhs.variables(), rhs.variables()].concat()).max().map_or(0, |x| x + 1);
    let apart = |term: &Term| term.map(&|x| Var(x + offset));
    let mut peaks = Vec::new();
    for ((lhs, rhs), (inner_lhs, inner_rhs)) in rules.iter().flat_map(|it| rules.iter().map(move |inner| (it, inner))) {
        for (path, subterm) in lhs.subterms().into_iter().filter(|(_, subterm)| matches!(subterm, App(..))) {
            let Some(unifier) = unify(subterm, &apart(inner_lhs)) else { continue };
            let pair = (lhs.replace(&path, apart(inner_rhs)).apply(&unifier), rhs.apply(&unifier));
            if pair.0 != pair.1 {
                peaks.push((lhs.apply(&unifier), pair));
            }
        }
    }
    peaks
}

/// A term with two reducts, of which all reducts can be listed and none is shared.
pub(super) fn unjoinable_fork(rules: &[Pair]) -> Option<[Term; 3]> {
    let left_sides = rules.iter().flat_map(|(lhs, _)| {
        SIGNATURE[..4].iter().map(|&(name, _)| lhs.map(&|_| App(name, Vec::new()))).chain([lhs.clone()])
    });
    let peaks = critical_peaks(rules).into_iter().map(|(source, _)| source);
    let mut known = HashMap::<Term, Reducts>::new();
    let mut reducts = |term: &Term| known.entry(term.clone()).or_insert_with(|| reducts(term, rules)).clone();
    peaks.chain(left_sides).chain(ground_terms(&SIGNATURE, 2)).find_map(|start| {
        let listed = reducts(&start).terms.into_iter().take(LIMIT / 2).map(|term| reducts(&term));
        let listed: Vec<Vec<Term>> = listed.filter(|it| it.is_complete).map(|it| it.terms).collect();
        let mut pairs = listed.iter().flat_map(|left| listed.iter().map(move |right| (left, right)));
        let (left, right) = pairs.find(|(left, right)| left.iter().all(|term| !right.contains(term)))?;
        Some([start, left[0].clone(), right[0].clone()])
    })
}

fn occurrences(term: &Term, variable: usize) -> usize {
    term.variables().iter().filter(|&&x| x == variable).count()
}

/// Whether the rules are orthogonal, or shrink and have joinable critical pairs, or are between constants that join.
pub(super) fn is_surely_confluent(rules: &[Pair]) -> bool {
    let is_left_linear = |(lhs, _): &Pair| lhs.variables().iter().all(|&x| occurrences(lhs, x) == 1);
    let is_well_formed = |rule: &Pair| matches!(rule.0, App(..)) && !has_extra_variable(rule);
    let is_between_constants =
        |(lhs, rhs): &Pair| [lhs, rhs].iter().all(|it| matches!(it, App(_, list) if list.is_empty()));
    // Of two terms of one size, the one with the later symbols is the smaller.
    let shrinks = |(lhs, rhs): &Pair| {
        let weight = |term: &Term| {
            let symbols = term
                .subterms()
                .into_iter()
                .filter_map(|(_, it)| if let App(name, _) = it { Some(*name) } else { None });
            (term.size(), symbols.filter_map(|name| SIGNATURE.iter().rev().position(|it| it.0 == name)).sum::<usize>())
        };
        rhs.variables().iter().all(|&x| occurrences(rhs, x) <= occurrences(lhs, x)) && weight(lhs) > weight(rhs)
    };
    let joins = |(_, (s, t)): &(Term, Pair)| {
        let left = reducts(s, rules).terms;
        reducts(t, rules).terms.iter().any(|term| left.contains(term))
    };
    let peaks = critical_peaks(rules);
    rules.iter().all(is_well_formed)
        && (peaks.is_empty() && rules.iter().all(is_left_linear)
            || rules.iter().all(shrinks) && peaks.iter().all(joins)
            || rules.iter().all(is_between_constants) && unjoinable_fork(rules).is_none())
}

/// A step from a term, with its rule and its position.
pub(super) fn described_steps<'r>(term: &Term, rules: &'r [Pair]) -> Vec<(&'r Pair, Vec<usize>, Term)> {
    let mut found = Vec::new();
    for (path, redex) in term.subterms() {
        for rule in rules {
            let mut substitution = Substitution::new();
            if rule.0.matches(redex, &mut substitution) {
                found.push((rule, path.clone(), term.replace(&path, rule.1.apply(&substitution))));
            }
        }
    }
    found
}
