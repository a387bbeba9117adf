//! Systems with redundant rules added or dropped.

use std::cmp::Reverse;

use ceta_confluence::{CrProof, Criterion};
use ceta_terms::{Equation, Position, Term, match_subterms};
use ceta_trs::{Reducts, RewriteStep, Shape, Trs};
use rustc_hash::FxHashSet;

use crate::effort::Effort;
use crate::rules::{indexed, narrowings, peaks, size};

/// The most rules that one change adds or drops.
const MAX_CHANGED: usize = 40;

/// A system whose confluence implies that of the one before it.
#[derive(Clone)]
pub(super) struct Change {
    pub(super) system: Vec<Equation>,
    steps: u64,
    conversions: Vec<Vec<Term>>,
}

impl Change {
    pub(super) fn around(&self, proof: CrProof) -> CrProof {
        let Change { system, steps, conversions } = self.clone();
        Criterion::RedundantRules { system, steps, conversions, proof: Box::new(proof) }.into()
    }
}

/// A way to get another system, as changes one after the other.
pub(super) type Transformation = fn(&[Equation], &Effort<'_>) -> Option<Vec<Change>>;

pub(super) const TRANSFORMATIONS: [Transformation; 7] = [
    |rules, effort| drop_rules(rules, false, effort),
    add_joins,
    add_reversed,
    add_reducts,
    |rules, effort| drop_rules(rules, true, effort),
    |rules, effort| add(rules, narrowings(rules, rules, effort).into_iter().map(|rule| (rule, 2))),
    drop_trivial,
];

/// A rewrite sequence from each term to a common reduct, by a short search.
pub(super) fn join(trs: &Trs<'_>, pair: &Equation, effort: &Effort<'_>) -> Option<[Vec<RewriteStep>; 2]> {
    effort.check()?;
    let mut sides = pair.sides().map(|side| Reducts::new(trs, side));
    let numbers = Reducts::meet(&mut sides, u64::MAX);
    effort.spend(20 + 3 * sides.iter().map(Reducts::work).sum::<usize>());
    numbers.ok()?.map(|numbers| [0, 1].map(|side| sides[side].steps_to(numbers[side])))
}

/// The rules, indexed for searches that get a small part of the work.
pub(super) fn for_short_searches<'a>(rules: &'a [Equation], effort: &Effort<'_>) -> Trs<'a> {
    let mut limits = effort.limits();
    limits.steps = 400 << effort.round;
    effort.spend(8 * size(rules));
    Trs::new(rules, limits)
}

/// Adds those of the rules that are new and left-linear. Each comes with the number of steps that it stands for.
fn add(rules: &[Equation], candidates: impl IntoIterator<Item = (Equation, usize)>) -> Option<Vec<Change>> {
    let mut change = Change { system: rules.to_vec(), steps: 0, conversions: Vec::new() };
    let mut candidates = Vec::from_iter(candidates);
    candidates.sort_by_key(|(rule, _)| rule.size());
    for (rule, steps) in candidates {
        let is_proper = Shape::all_fit(
            &[Shape::LeftLinear, Shape::ProperLeftSide, Shape::NoExtraVariable],
            std::slice::from_ref(&rule),
        );
        let is_known = |known: &Equation| match_subterms(known.sides(), rule.sides()).is_some();
        if change.system.len() < rules.len() + MAX_CHANGED
            && is_proper
            && rule.lhs != rule.rhs
            && !change.system.iter().any(is_known)
        {
            change.steps = change.steps.max(steps as u64);
            change.system.push(rule);
        }
    }
    (change.system.len() > rules.len()).then(|| vec![change])
}

/// The rule for a sequence of steps, without the context that none of them touches.
fn shortcut(start: &Term, steps: &[RewriteStep]) -> Option<(Equation, usize)> {
    let mut common: &[usize] = &steps.first()?.position.0;
    for step in steps {
        common = &common[..common.iter().zip(&step.position.0).take_while(|(a, b)| a == b).count()];
    }
    let offset = Position(common.to_vec()).offset_in(start.view())?;
    Some((
        Equation::from_sides([start, &steps.last()?.result].map(|term| term.view().at(offset))).canonical(),
        steps.len(),
    ))
}

/// A rule for each side of each critical pair, which takes it to a common reduct at once.
fn add_joins(rules: &[Equation], effort: &Effort<'_>) -> Option<Vec<Change>> {
    let (trs, mut shortcuts) = (for_short_searches(rules, effort), Vec::new());
    for peak in peaks(&indexed(rules, effort), false, effort)? {
        let [left, right] = join(&trs, &peak.pair, effort)?;
        shortcuts.extend(shortcut(&peak.pair.lhs, &left).into_iter().chain(shortcut(&peak.pair.rhs, &right)));
    }
    add(rules, shortcuts)
}

/// The mirror image of each rule whose right side leads back to its left side.
fn add_reversed(rules: &[Equation], effort: &Effort<'_>) -> Option<Vec<Change>> {
    let trs = for_short_searches(rules, effort);
    let reversed = |rule: &Equation| {
        effort.spend(trs.limits().steps);
        Some((rule.flipped(), trs.path(rule.rhs.view(), rule.lhs.view(), 8).ok()??.len()))
    };
    add(rules, rules.iter().take_while(|_| effort.check().is_some()).filter_map(reversed))
}

/// Each rule followed by one more step.
fn add_reducts(rules: &[Equation], effort: &Effort<'_>) -> Option<Vec<Change>> {
    let (trs, mut longer) = (indexed(rules, effort), Vec::new());
    for rule in rules {
        let steps = effort.with_budget(|budget| trs.steps_from(rule.rhs.view(), budget))?;
        longer.extend(steps.into_iter().map(|step| (Equation::new(rule.lhs.clone(), step.result), 2)));
    }
    add(rules, longer)
}

/// Drops the rules that change nothing, and repetitions.
pub(super) fn drop_trivial(rules: &[Equation], effort: &Effort<'_>) -> Option<Vec<Change>> {
    let mut seen = FxHashSet::default();
    effort.spend(size(rules));
    let system: Vec<Equation> =
        rules.iter().filter(|rule| rule.lhs != rule.rhs && seen.insert(rule.canonical())).cloned().collect();
    (system.len() < rules.len()).then(|| vec![Change { system, steps: 1, conversions: Vec::new() }])
}

/// Drops rules one by one. The others join the sides of each or, if `by_conversion`, connect them.
fn drop_rules(rules: &[Equation], by_conversion: bool, effort: &Effort<'_>) -> Option<Vec<Change>> {
    let (mut system, mut changes, mut candidates) = (rules.to_vec(), Vec::new(), Vec::from_iter(rules));
    // The criteria are hindered most by rules that are not linear, and then by large ones.
    candidates
        .sort_by_key(|rule| (Shape::LeftLinear.fits(rule), Shape::RightLinear.fits(rule), Reverse(rule.lhs.size())));
    if by_conversion {
        candidates.reverse();
        candidates.sort_by_key(|rule| Shape::LeftLinear.fits(rule));
    }
    for rule in candidates.into_iter().take_while(|_| effort.check().is_some()) {
        let others: Vec<Equation> = system.iter().filter(|other| *other != rule).cloned().collect();
        let mirrored = others
            .iter()
            .map(Equation::flipped)
            .filter(|it| by_conversion && Shape::WELL_FORMED.iter().all(|shape| shape.fits(it)));
        let usable: Vec<Equation> = others.iter().cloned().chain(mirrored).collect();
        if changes.len() < MAX_CHANGED
            && others.len() < system.len()
            && let Some([left, right]) = join(&for_short_searches(&usable, effort), rule, effort)
        {
            let steps = if by_conversion { 0 } else { left.len().max(right.len()) as u64 };
            let terms = left.into_iter().chain(right.into_iter().rev()).map(|step| step.result);
            changes.push(Change {
                system: others.clone(),
                steps,
                conversions: Vec::from_iter(by_conversion.then(|| terms.collect())),
            });
            system = others;
        }
    }
    (!changes.is_empty()).then_some(changes)
}
