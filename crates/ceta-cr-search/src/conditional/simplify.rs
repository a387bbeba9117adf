//! Simpler conditional systems that reach the same terms, and unconditional ones that stand for them.

use std::collections::BTreeSet;

use ceta_conditional::{ConditionalRule, UnraveledRule};
use ceta_proofs::{InfeasibleRule, Inlining, Proof};
use ceta_search::Options;
use ceta_terms::{Equation, Signature, Substitution, Symbol, Term, Var};
use rustc_hash::FxHashMap;

fn occurs(x: Var, term: &Term) -> bool {
    term.view().variables().any(|y| x == y)
}

/// The rule without one of its conditions `w → x`, with `w` for `x`, if that is allowed.
fn inlined(rule: &ConditionalRule, place: usize, term_size: usize) -> Option<ConditionalRule> {
    let mut result = rule.clone();
    let Equation { lhs: w, rhs } = result.conditions.remove(place);
    let x = rhs.view().as_var()?;
    let is_free =
        ![&w, &rule.rule.lhs].into_iter().chain(result.conditions.iter().map(|it| &it.rhs)).any(|term| occurs(x, term));
    let substitution = is_free.then(|| Substitution::from_iter([(x, w)]))?;
    for term in result.conditions.iter_mut().map(|condition| &mut condition.lhs).chain([&mut result.rule.rhs]) {
        *term = substitution.apply_within(term.view(), term_size).ok()?;
    }
    Some(result)
}

/// Inlines all conditions that can be, one in each entry. Nothing, if there is none.
pub(super) fn inline(rules: &[ConditionalRule], term_size: usize) -> Option<Inlining> {
    let mut inlining = Inlining { result: Vec::new(), entries: Vec::new() };
    let mut pending: Vec<ConditionalRule> = Vec::new();
    for rule in rules.iter().rev() {
        pending.extend((!pending.contains(rule)).then(|| rule.clone()));
    }
    while let Some(rule) = pending.pop() {
        match (0..rule.conditions.len()).find_map(|place| Some((place, inlined(&rule, place, term_size)?))) {
            Some((place, next)) => {
                inlining.entries.push((rule.clone(), vec![rule.conditions[place].clone()]));
                pending.extend((!pending.contains(&next)).then_some(next));
            }
            None => inlining.result.push(rule),
        }
    }
    (!inlining.entries.is_empty()).then_some(inlining)
}

/// The first rule whose conditions can be shown infeasible without it, with this much work for each.
pub(super) fn infeasible_rule(
    rules: &[ConditionalRule],
    signature: &mut Signature,
    work: usize,
    options: &Options,
) -> Option<InfeasibleRule> {
    let mut options = options.clone();
    (options.work, options.threads) = (Some(work), 1);
    let mut candidates = rules.iter().filter(|rule| !rule.conditions.is_empty());
    candidates.find_map(|rule| {
        let others: Vec<ConditionalRule> = rules.iter().filter(|other| *other != rule).cloned().collect();
        let certificate = ceta_search::prove_infeasible(&others, &rule.conditions, signature, &options).ok()?;
        let Proof::Infeasibility(proof) = certificate.proof else { return None };
        *signature = certificate.signature;
        Some(InfeasibleRule { rule: rule.clone(), proof })
    })
}

/// An unraveling in which rules share their new symbols for as long as they agree, so that they do not overlap.
pub(super) fn unravel(rules: &[ConditionalRule], signature: &mut Signature) -> Vec<UnraveledRule> {
    let mut symbols: FxHashMap<Equation, Symbol> = FxHashMap::default();
    let mut unravel_rule = |rule: &ConditionalRule| {
        let (mut lhs, mut rules) = (rule.rule.lhs.clone(), Vec::new());
        for condition in &rule.conditions {
            let context = Vec::from_iter(BTreeSet::from_iter(lhs.view().variables()).into_iter().map(Term::var));
            let number = symbols.len() + 1;
            let symbol = *symbols
                .entry(Equation::new(lhs.clone(), condition.lhs.clone()))
                .or_insert_with(|| signature.fresh_symbol(&format!("U{number}"), context.len() + 1));
            let [call, result] = condition
                .sides()
                .map(|side| Term::apply(symbol, [side].into_iter().chain(context.iter().map(Term::view))));
            rules.push(Equation::new(std::mem::replace(&mut lhs, result), call));
        }
        rules.push(Equation::new(lhs, rule.rule.rhs.clone()));
        UnraveledRule { rule: rule.clone(), rules }
    };
    rules.iter().map(&mut unravel_rule).collect()
}
