//! Labels for rules under which all critical pairs have decreasing diagrams.

use batsat::Lit;
use ceta_confluence::{CrProof, Criterion, Join, Joins, Labels, TwoLabellings};
use ceta_terms::{Equation, Var};
use ceta_trs::{Peak, Shape as RuleShape};

use super::diagrams::{Diagram, Edge, Shape, Valley};
use super::{Prover, System};
use crate::effort::Effort;
use crate::rules::subset;
use crate::sat::Sat;

/// The greatest label.
const MAX_LABEL: usize = 6;
/// How many subsystems are tried for the label 0.
const SUBSYSTEMS: usize = 4;

/// For each number from 1 on, whether the label is at least that.
#[derive(Clone)]
struct Label(Vec<Lit>);

impl Label {
    fn new(sat: &Sat<'_>, is_positive: Lit, rules: usize) -> Label {
        let bits = [vec![is_positive], sat.variables(rules.clamp(1, MAX_LABEL) - 1)].concat();
        bits.windows(2).for_each(|pair| sat.clause([pair[0], !pair[1]]));
        Label(bits)
    }

    fn max(&self, other: &Label, sat: &Sat<'_>) -> Label {
        Label(self.0.iter().zip(&other.0).map(|(&a, &b)| sat.or([a, b])).collect())
    }

    fn is_below(&self, other: &Label, sat: &Sat<'_>) -> Lit {
        sat.or(self.0.iter().zip(&other.0).map(|(&own, &other)| sat.and([!own, other])))
    }

    fn value(&self, sat: &Sat<'_>) -> u64 {
        self.0.iter().filter(|&&bit| sat.holds(bit)).count() as u64
    }
}

fn decode(rules: &[Equation], labels: &[Label], sat: &Sat<'_>) -> Labels {
    Labels(rules.iter().cloned().zip(labels.iter().map(|label| label.value(sat))).collect())
}

/// The variables of a peak that lie in no inner redex.
fn outer_variables(peak: &Peak) -> Vec<Var> {
    let source = peak.source.view();
    let redexes = peak.inner.iter().filter_map(|(position, _)| position.offset_in(source));
    let inside: Vec<Var> = redexes.flat_map(|offset| source.at(offset).variables()).collect();
    source.variables().filter(|variable| !inside.contains(variable)).collect()
}

/// The formula for one peak, with its inner and its outer label.
struct Decreasing<'a> {
    peak: &'a Peak,
    labels: [Label; 2],
    valley: Valley<'a>,
}

/// The inner steps, and those from the outer reduct, are labelled by φ. The others are labelled by ψ.
fn decreasing<'a>(
    sat: &Sat<'_>,
    peak: &'a Peak,
    diagram: &'a Diagram,
    [phi, psi]: [&[Label]; 2],
    untouched: &[Var],
) -> Decreasing<'a> {
    let inner = peak.inner[1..].iter().fold(phi[peak.inner[0].1].clone(), |max, (_, rule)| max.max(&phi[*rule], sat));
    let outer = psi[peak.outer].clone();
    let below_either = |label: &Label| sat.or([label.is_below(&inner, sat), label.is_below(&outer, sat)]);
    let at_most = |edge: &Edge, labels: &[Label], bound: &Label| {
        sat.and(edge.rules.iter().map(|&it| !bound.is_below(&labels[it], sat)))
    };
    let is_allowed = |edge: &Edge| sat.constant(!edge.variables.iter().any(|variable| untouched.contains(variable)));
    let from_inner = Shape {
        before: &|rule| psi[rule].is_below(&inner, sat),
        middle: &|edge| at_most(edge, psi, &outer),
        after: &|rule| below_either(&psi[rule]),
    };
    let from_outer = Shape {
        before: &|rule| phi[rule].is_below(&outer, sat),
        middle: &|edge| sat.and([is_allowed(edge), at_most(edge, phi, &inner)]),
        after: &|rule| below_either(&phi[rule]),
    };
    let valley = diagram.valley(sat, [from_inner, from_outer]);
    Decreasing { peak, labels: [inner, outer], valley }
}

impl Prover {
    /// Rule labelling for ordinary critical pairs.
    pub(super) fn rule_labelling(&mut self, system: &System<'_>, effort: &Effort<'_>) -> Option<Criterion> {
        let rules = system.trs.rules();
        let (others, duplicating): (Vec<_>, Vec<_>) =
            rules.iter().cloned().partition(|rule| RuleShape::RightLinear.fits(rule));
        // With parallel pairs, rules may duplicate freely, which is cheaper to try than termination.
        (duplicating.is_empty() || !effort.has_cpf3() || effort.round > 1).then_some(())?;
        let termination = match duplicating.is_empty() {
            true => None,
            false => Some(self.termination(&duplicating, &others, effort)?),
        };
        let (diagrams, sat) = (system.diagrams(&system.peaks, false, effort)?, &Sat::new(effort));
        let labels: Vec<Label> = rules.iter().map(|_| Label::new(sat, sat.variable(), rules.len())).collect();
        let mut formulas = Vec::new();
        for (peak, diagram) in system.peaks.iter().zip(&diagrams) {
            formulas.push(decreasing(sat, peak, diagram, [&labels; 2], &[]));
            formulas.last().inspect(|formula| sat.clause([formula.valley.exists]));
            effort.check()?;
        }
        sat.satisfy()?;
        // This criterion writes a join from the outer reduct to the inner one.
        let join = |it: &Decreasing<'_>| {
            Some(Join::new(it.peak.pair.flipped(), it.valley.terms(sat)?.into_iter().rev().collect()))
        };
        let joins = formulas.iter().map(join).collect::<Option<_>>()?;
        Some(Criterion::RuleLabelling(decode(rules, &labels, sat), joins, termination))
    }

    /// Two labellings for parallel critical pairs. The rules with the label 0 get a proof of their own.
    pub(super) fn parallel_labelling(&mut self, system: &System<'_>, effort: &Effort<'_>) -> Option<Criterion> {
        let (rules, peaks) = (system.trs.rules(), system.parallel_peaks(effort)?);
        let (diagrams, sat) = (system.diagrams(peaks, true, effort)?, &Sat::new(effort));
        let is_zero = sat.variables(rules.len());
        sat.clause(is_zero.iter().map(|&it| !it));
        let [phi, psi] = [(); 2].map(|()| Vec::from_iter(is_zero.iter().map(|&it| Label::new(sat, !it, rules.len()))));
        let mut formulas = [Vec::new(), Vec::new()];
        for (peak, diagram) in peaks.iter().zip(&diagrams) {
            for (formulas, labels) in formulas.iter_mut().zip([[&phi[..], &psi], [&psi, &phi]]) {
                let formula = decreasing(sat, peak, diagram, labels, &outer_variables(peak));
                sat.clause([formula.valley.exists, sat.and(formula.labels.iter().map(|label| !label.0[0]))]);
                formulas.push(formula);
            }
            effort.check()?;
        }
        let (subsystem, proof) = self.confluent_subsystem(rules, sat, &is_zero)?;
        let [first, second] = formulas.map(|formulas| listed_joins(&formulas, sat));
        let (first, second) = ((decode(rules, &phi, sat), first?), Some((decode(rules, &psi, sat), Some(second?))));
        Some(Criterion::ParallelLabelling(Box::new(TwoLabellings { first, second, subsystem, proof })))
    }

    /// Finds a model in which the chosen rules are confluent.
    pub(super) fn confluent_subsystem(
        &mut self,
        rules: &[Equation],
        sat: &Sat<'_>,
        is_chosen: &[Lit],
    ) -> Option<(Vec<Equation>, CrProof)> {
        for _ in 0..SUBSYSTEMS {
            sat.minimize(is_chosen)?;
            let subsystem = subset(rules, |rule| sat.holds(is_chosen[rule]));
            if let Some(proof) = self.directly(&subsystem, sat.effort) {
                return Some((subsystem, proof));
            }
            sat.clause(Vec::from_iter(is_chosen.iter().map(|&it| if sat.holds(it) { !it } else { it })));
        }
        None
    }
}

fn listed_joins(formulas: &[Decreasing<'_>], sat: &Sat<'_>) -> Option<Joins> {
    let mut joins = Vec::new();
    for Decreasing { peak, labels, valley } in formulas {
        let labels = (labels[0].value(sat), labels[1].value(sat));
        if labels != (0, 0) {
            let positions = peak.inner.iter().map(|(position, _)| position.clone()).collect();
            let (pair, terms) = (peak.pair.clone(), valley.terms(sat)?);
            joins.push(Join {
                peak: Some(peak.source.clone()),
                positions,
                labels: Some(labels),
                ..Join::new(pair, terms)
            });
        }
    }
    Some(Joins::Listed(joins))
}
