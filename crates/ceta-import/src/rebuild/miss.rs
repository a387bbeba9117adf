//! How far one literal is from another, to steer a search and to show the nearest miss.

use ceta_terms::{Equation, Signature, Term, TermRef, Var, match_terms, step_offsets};
use rustc_hash::FxHashMap;

use super::Goal;
use crate::facts::{FactId, Facts, Literal};

/// How many places of a term are tried for the nearest miss of a link.
const PLACES: usize = 200;

/// The symbols in the subterms at which `subjects` are no instances of `patterns`.
fn mismatch<const N: usize>(patterns: [TermRef<'_>; N], subjects: [TermRef<'_>; N]) -> usize {
    let (mut bindings, mut total) = (FxHashMap::<Var, TermRef<'_>>::default(), 0);
    for (pattern, subject) in patterns.into_iter().zip(subjects) {
        let (mut i, mut j) = (0, 0);
        while i < pattern.size() {
            let (p, s) = (pattern.at(i), subject.at(j));
            if p.root().is_some() && p.root() == s.root() {
                (i, j) = (i + 1, j + 1);
                continue;
            }
            total += match p.as_var() {
                Some(x) if *bindings.entry(x).or_insert(s) == s => s.size() - 1,
                _ => p.size() + s.size(),
            };
            (i, j) = (i + p.size(), j + s.size());
        }
    }
    total
}

/// The mismatch in the better of the two directions, and whether that is the mirrored one.
fn alignment(candidate: &Equation, goal: &Equation) -> (usize, bool) {
    let aligned = |mirrored: bool| (mismatch(candidate.directed(mirrored), goal.sides()), mirrored);
    aligned(false).min(aligned(true))
}

pub(super) fn distance(goal: Goal<'_>, candidate: &Literal) -> usize {
    match goal {
        Goal::Literal(goal) => alignment(&candidate.sides, &goal.sides).0,
        Goal::Contradiction => mismatch([candidate.sides.lhs.view()], [candidate.sides.rhs.view()]),
    }
}

/// The candidate of the same sign that is nearest to the goal, with its sides in the goal's order.
pub(crate) fn nearest<'a>(goal: &Literal, candidates: impl Iterator<Item = &'a Literal>) -> Option<Literal> {
    let alike = candidates.filter(|candidate| candidate.is_positive == goal.is_positive);
    let ((_, mirrored), best) = alike.map(|it| (alignment(&it.sides, &goal.sides), it)).min_by_key(|(key, _)| key.0)?;
    Some(Literal { sides: Equation::from_sides(best.sides.directed(mirrored)), ..*best })
}

pub(super) fn nearest_to_contradiction<'a>(candidates: impl Iterator<Item = &'a Literal>) -> Option<Literal> {
    candidates.filter(|it| !it.is_positive).min_by_key(|it| distance(Goal::Contradiction, it)).cloned()
}

/// The lines that follow the verdict on an inference.
pub(super) fn describe(goal: Goal<'_>, nearest: Option<Literal>, signature: &Signature) -> String {
    let stated = match goal {
        Goal::Literal(literal) => literal.describe(signature),
        Goal::Contradiction => "$false".to_owned(),
    };
    let nearest = nearest.map_or_else(|| "none; no parent has this sign".to_owned(), |it| it.describe(signature));
    format!("\nit states:    {stated}\nnearest miss: {nearest}")
}

/// The same for a link of a chain from one term to another.
pub(crate) fn describe_link(
    facts: &Facts,
    equations: &[FactId],
    [from, to]: [&Term; 2],
    signature: &Signature,
) -> String {
    let rules = equations.iter().flat_map(|&id| [false, true].map(|reversed| facts.sides(id).directed(reversed)));
    let (source, target) = (from.view(), to.view());
    // The step is likely meant where the terms differ. Elsewhere only a few places are worth a look.
    let offsets: Vec<usize> =
        step_offsets(source, target).rev().take(PLACES).chain((0..source.size()).take(PLACES)).collect();
    let reducts = rules.flat_map(|[lhs, rhs]| {
        offsets.iter().filter_map(move |&offset| {
            let reduct = match_terms([lhs], [source.at(offset)])?.apply_within(rhs, 2 * target.size() + 100).ok()?;
            Some(source.replace(offset, reduct.view()))
        })
    });
    let nearest = match reducts.min_by_key(|reduct| mismatch([reduct.view()], [target])) {
        Some(term) => signature.brief(&term).to_string(),
        None => "none; the equation does not apply".to_owned(),
    };
    format!("\nfrom:         {}\nto:           {}\nnearest miss: {nearest}", signature.brief(from), signature.brief(to))
}
