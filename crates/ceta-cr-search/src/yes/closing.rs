//! Subsystems that close critical pairs.

use batsat::Lit;
use ceta_confluence::{Criterion, Join, Joins, PeakSystem};
use ceta_termination::TerminationProof;
use ceta_terms::Equation;
use ceta_trs::Peak;

use super::diagrams::{Diagram, Edge, Shape, Valley};
use super::{Prover, System};
use crate::effort::Effort;
use crate::rules::subset;
use crate::sat::Sat;
use crate::termination::{loops, remove_rules};

/// The formula that the chosen rules join a pair, if need be with one parallel step from its left side.
fn joined<'a>(sat: &Sat<'_>, diagram: &'a Diagram, is_chosen: &[Lit], is_one_step: bool) -> Valley<'a> {
    let (chosen, never) = (|rule: usize| is_chosen[rule], |_: usize| sat.constant(false));
    let all_chosen = |edge: &Edge| sat.and(edge.rules.iter().map(|&rule| is_chosen[rule]));
    let any_steps = || Shape { before: &chosen, middle: &all_chosen, after: &never };
    let left = if is_one_step { Shape { before: &never, ..any_steps() } } else { any_steps() };
    diagram.valley(sat, [left, any_steps()])
}

fn steps_of(peak: &Peak) -> [Equation; 2] {
    peak.pair.sides().map(|side| Equation::new(peak.source.clone(), side.to_term()))
}

impl Prover {
    /// A terminating subsystem that closes all critical pairs.
    pub(super) fn closing_system(&mut self, system: &System<'_>, effort: &Effort<'_>) -> Option<Criterion> {
        let (rules, diagrams, sat) =
            (system.trs.rules(), system.diagrams(&system.peaks, true, effort)?, &Sat::new(effort));
        let is_chosen: Vec<Lit> =
            rules.iter().map(|rule| if loops(rule) { sat.constant(false) } else { sat.variable() }).collect();
        let valleys: Vec<Valley<'_>> = system
            .peaks
            .iter()
            .zip(&diagrams)
            .map(|(peak, diagram)| joined(sat, diagram, &is_chosen, !peak.is_at_root()))
            .collect();
        valleys.iter().for_each(|valley| sat.clause([valley.exists]));
        for _ in 0..2 + 2 * effort.round {
            sat.minimize(&is_chosen)?;
            let subsystem = subset(rules, |rule| sat.holds(is_chosen[rule]));
            if let Some(termination) = self.termination(&subsystem, &[], effort) {
                let paths = valleys.iter().map(|valley| valley.paths(sat)).collect::<Option<Vec<_>>>()?;
                // The checker counts single steps, and one edge may be several.
                let bound =
                    paths.iter().flatten().flat_map(|path| path.iter().map(|term| path.len() + term.size())).max();
                return Some(Criterion::ClosingSystem(subsystem, termination, bound.unwrap_or(0) as u64));
            }
            sat.clause(Vec::from_iter(is_chosen.iter().filter(|&&it| sat.holds(it)).map(|&it| !it)));
        }
        None
    }

    /// Orders take as many parallel peaks as they can, and a confluent subsystem has to close the others.
    pub(super) fn peak_system(&mut self, system: &System<'_>, effort: &Effort<'_>) -> Option<Criterion> {
        let (rules, peaks) = (system.trs.rules(), system.parallel_peaks(effort)?);
        let diagrams = system.diagrams(peaks, false, effort)?;
        let mut all_steps: Vec<Equation> = peaks.iter().flat_map(steps_of).collect();
        all_steps.sort_unstable();
        all_steps.dedup();
        // The steps of peaks are steps of the rules, so they decrease weakly in any case.
        let (steps, left) = effort.share(8, |effort| Some(remove_rules(&all_steps, rules, &self.signature, effort)))?;
        let is_open = |peak: &Peak| steps_of(peak).iter().any(|step| left.contains(step));

        let sat = &Sat::new(effort);
        let (is_chosen, all) = (sat.variables(rules.len()), vec![sat.constant(true); rules.len()]);
        sat.clause(is_chosen.iter().map(|&it| !it));
        let valleys: Vec<Valley<'_>> = peaks
            .iter()
            .zip(&diagrams)
            .map(|(peak, it)| joined(sat, it, if is_open(peak) { &is_chosen } else { &all }, false))
            .collect();
        valleys.iter().for_each(|valley| sat.clause([valley.exists]));
        let (subsystem, proof) = self.confluent_subsystem(rules, sat, &is_chosen)?;

        let join = |(peak, valley): (&Peak, &Valley<'_>)| Some(Join::new(peak.pair.clone(), valley.terms(sat)?));
        let joins: Vec<Join> = peaks.iter().zip(&valleys).map(join).collect::<Option<_>>()?;
        let conversions =
            peaks.iter().zip(&joins).filter(|(peak, _)| is_open(peak)).map(|(_, join)| join.clone()).collect();
        all_steps.retain(|step| !left.contains(step));
        Some(Criterion::PeakSystem(Box::new(PeakSystem {
            subsystem,
            peak_steps: all_steps,
            conversions: Joins::Listed(conversions),
            joins: Joins::Listed(joins),
            termination: TerminationProof { steps, pairs: None },
            proof,
        })))
    }
}
