//! Decreasing diagrams, with a label for each rule (van Oostrom; Zankl, Felgenhauer and Middeldorp).

use ceta_rewriting::{Failure, Index, Walk};
use ceta_termination::TerminationProof;
use ceta_terms::Equation;
use ceta_trs::{Peak, Shape, Trs};
use rustc_hash::FxHashMap;

use crate::walk::Rules::{AtMost, Below};
use crate::walk::{Phase, walk};
use crate::{Checker, Join};

/// Labels for rules, which are named literally. Of two entries for a rule the first counts, and an unlisted rule has 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Labels(pub Vec<(Equation, u64)>);

impl Labels {
    /// The label of each of these rules.
    pub fn of(&self, rules: &[Equation]) -> Vec<u64> {
        let labels: FxHashMap<&Equation, u64> = self.0.iter().rev().map(|(rule, label)| (rule, *label)).collect();
        rules.iter().map(|rule| labels.get(rule).copied().unwrap_or(0)).collect()
    }
}

impl Checker<'_> {
    /// A step that duplicates would multiply the steps below it. That does no harm if it can happen only finitely often.
    pub(crate) fn rule_labelling(
        &self,
        trs: &Trs<'_>,
        labels: &Labels,
        joins: &[Join],
        termination: Option<&TerminationProof>,
    ) -> Result<(), Failure> {
        self.require_shape(trs.rules(), if termination.is_some() { &[Shape::LeftLinear] } else { Shape::LINEAR })?;
        if let Some(termination) = termination {
            let (others, duplicating): (Vec<_>, Vec<_>) =
                trs.rules().iter().cloned().partition(|rule| Shape::RightLinear.fits(rule));
            self.require_termination(&duplicating, &others, termination)?;
        }
        self.decreasing_diagrams(trs, labels, joins)
    }

    /// Checks that each critical peak `t ←α · →β s` has a join from `t` to `s` that is a decreasing diagram.
    #[doc(hidden)]
    pub fn decreasing_diagrams(&self, trs: &Trs<'_>, labels: &Labels, joins: &[Join]) -> Result<(), Failure> {
        let labels = &labels.of(trs.rules())[..];
        let mirrored: Vec<Join> = joins.iter().filter(|join| join.positions.is_empty()).map(Join::mirrored).collect();
        let (joins, mut ends) = (Vec::from_iter(joins.iter().chain(&mirrored)), Index::default());
        joins.iter().enumerate().for_each(|(number, join)| ends.insert(join.pair.sides(), number));
        let labels_of = |peak: &Peak| (labels[peak.outer], labels[peak.inner[0].1]);
        let wrong_steps = |number: usize| {
            let [left, right] = joins[number].sequences.as_deref()?;
            self.common_end(trs, left, right).err()
        };
        let misquoted = |peak: &Peak| {
            ends.find_generalization(peak.pair.directed(true), &mut Walk::default(), |number, _| wrong_steps(number))
        };
        let fault = |peak: &Peak| match labels_of(peak) {
            _ if let Some(failure) = misquoted(peak) => format!("has a join whose steps are wrong\n{failure}"),
            _ if !ends.has_generalization(peak.pair.directed(true), &mut Walk::default()) => {
                "is no instance of a pair that the proof joins, from the outer reduct to the inner one".to_owned()
            }
            (outer, inner) => {
                format!("has no join that decreases, for the inner label {inner} and the outer label {outer}")
            }
        };
        self.close_each(trs, &trs.critical_peaks()?, fault, |peak| {
            let (alpha, beta) = labels_of(peak);
            let phases = [
                Phase::forward(Below(labels, alpha)),
                Phase::forward(AtMost(labels, beta)).once(),
                Phase::forward(Below(labels, alpha.max(beta))),
                Phase::backward(Below(labels, alpha.max(beta))),
                Phase::backward(AtMost(labels, alpha)).once(),
                Phase::backward(Below(labels, beta)),
            ];
            Ok(ends.find_generalization(peak.pair.directed(true), &mut Walk::default(), |number, _| {
                walk(trs, &joins[number].pair, &joins[number].terms, &phases).filter(|_| wrong_steps(number).is_none())
            }))
        })
    }
}
