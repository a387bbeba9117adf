//! Forks of a conditional system.

use ceta_conditional::{ConditionalRule, ConditionalStep};
use ceta_proofs::ConditionalFork;
use ceta_terms::{Equation, Head, Position, Signature, Substitution, Symbol, Term, TermRef, Unifier, Var, match_terms};

use super::derivation::Derivation;
use super::narrowing::{Narrower, Search, instances};
use crate::effort::Effort;
use crate::no::Constants;
use crate::no::forks::{self, Found};
use crate::no::separate::Separator;
use crate::rules::{shifted, size, variable_bound};

/// Some solutions of conditions, which differ on a term.
fn solutions<'a>(
    narrower: &'a Narrower<'a>,
    conditions: &[Equation],
    term: &Term,
    bound: usize,
    effort: &Effort<'_>,
) -> Vec<Derivation<'a>> {
    if conditions.is_empty() {
        return Vec::from_iter(Derivation::new(narrower, &[], bound, &[], effort));
    }
    let found = effort.share(200, |effort| {
        let mut search =
            Search::new(narrower, conditions, Equation::new(term.clone(), Term::constant(Symbol::FRESH)), effort);
        let moves = std::iter::from_fn(|| search.next(effort)).take(2 + effort.round);
        Some(moves.filter_map(|moves| Derivation::new(narrower, conditions, bound, &moves, effort)).collect())
    });
    found.unwrap_or_default()
}

/// Some steps with one rule at one offset of a ground term.
fn steps_with(
    narrower: &Narrower<'_>,
    rule: &ConditionalRule,
    (source, offset): (&Term, usize),
    constants: &Constants,
    effort: &Effort<'_>,
) -> Vec<ConditionalStep> {
    let Some(matcher) = match_terms([rule.rule.lhs.view()], [source.view().at(offset)]) else { return Vec::new() };
    let pairs: Vec<Equation> = rule.pairs().map(|pair| pair.map(|side| matcher.apply(side))).collect();
    let (bound, mut steps) = (variable_bound(&pairs), Vec::new());
    for derivation in solutions(narrower, &pairs[1..], &pairs[0].rhs, bound, effort) {
        for constant in constants.choices(derivation.instance(&pairs[0].rhs, &Head::Var).view()) {
            let rest = |_: Var| Head::Symbol(constant);
            let value =
                |x: Var| (x, matcher.get(x).cloned().unwrap_or_else(|| derivation.instance(&Term::var(x), &rest)));
            let substitution: Substitution = rule.pairs().flat_map(Equation::variables).map(value).collect();
            steps.push(ConditionalStep {
                rule: rule.clone(),
                position: Position::of_offset(source.view(), offset),
                source: source.clone(),
                target: source.view().replace(offset, substitution.apply(rule.rule.rhs.view()).view()),
                substitution,
                conditions: derivation.sequences(&rest),
            });
        }
    }
    steps
}

/// Left sides with their conditions: first with another rule laid over a symbol, then alone, and then with one put for a
/// variable, since a step there may falsify a condition.
fn overlaps(narrower: &Narrower<'_>, effort: &Effort<'_>) -> Vec<(Term, Vec<Equation>)> {
    let (mut unifier, mut overlaps) = (Unifier::new(effort.limits().term_size), Vec::new());
    for (number, outer) in narrower.canonical.iter().enumerate() {
        let (lhs, shift) = (outer[0].lhs.view(), variable_bound(outer));
        overlaps.push((1, outer[0].lhs.clone(), outer[1..].to_vec()));
        for (offset, subterm) in lhs.subterms().take_while(|_| effort.check().is_some()) {
            let is_variable = subterm.as_var().is_some();
            for (other, inner) in narrower.canonical.iter().enumerate().filter(|_| !is_variable || effort.round > 0) {
                effort.spend(2);
                if (offset > 0 || other < number) && unifier.unify(subterm, inner[0].lhs.view(), shift) == Ok(true) {
                    let renamed = inner[1..].iter().map(|pair| pair.map(|side: TermRef<'_>| shifted(side, shift)));
                    let pairs =
                        instances(&unifier, &Vec::from_iter(outer.iter().cloned().chain(renamed))).unwrap_or_default();
                    effort.spend(4 * size(&pairs));
                    overlaps.extend(pairs.split_first().map(|(rule, conditions)| {
                        (2 * usize::from(is_variable), rule.lhs.clone(), conditions.to_vec())
                    }));
                }
            }
        }
    }
    overlaps.sort_by_key(|(rank, source, _)| (*rank, source.size()));
    overlaps.into_iter().map(|(_, source, conditions)| (source, conditions)).collect()
}

/// A fork whose ends do not join. The signature must have the constants.
pub(super) fn find(
    rules: &[ConditionalRule],
    constants: &Constants,
    signature: &Signature,
    effort: &Effort<'_>,
) -> Option<ConditionalFork> {
    let narrower = &Narrower::new(rules);
    let steps = |term: &Term, effort: &Effort<'_>| {
        effort.spend(term.size() * rules.len());
        let redexes = (0..term.size()).flat_map(|offset| rules.iter().map(move |rule| (offset, rule)));
        let steps = redexes
            .take_while(|_| effort.left() > 0)
            .flat_map(|(offset, rule)| steps_with(narrower, rule, (term, offset), constants, effort));
        steps.map(|step| (step.clone(), step.target)).collect()
    };
    let mut starts = Vec::new();
    effort.share(4, |effort| {
        for (source, conditions) in overlaps(narrower, effort) {
            effort.check()?;
            let bound =
                variable_bound(&conditions).max(source.view().variables().map(|x| x.index() + 1).max().unwrap_or(0));
            let solutions = solutions(narrower, &conditions, &source, bound, effort);
            starts.extend(solutions.iter().map(|it| constants.ground(it.instance(&source, &Head::Var).view())));
        }
        Some(())
    });
    let separator = &mut Separator::new(&narrower.underlying, signature, effort);
    let Found { start, ends, branches, proof } = forks::find(&mut starts.into_iter(), &steps, separator, effort)?;
    Some(ConditionalFork { start, ends, branches, proof })
}
