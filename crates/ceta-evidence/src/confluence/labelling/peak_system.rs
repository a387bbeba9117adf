//! Parallel critical pair systems.

use std::iter::{once, zip};

use ceta_confluence::{Join, Joins, PeakSystem, variables_outside};
use ceta_kernel::generated::datatypes::List;
use ceta_kernel::generated::peak_system::{ResolvedPeak, ResolvedPeakNode};
use ceta_kernel::{Context, Refusal, build};
use ceta_rewriting::{Index, Limits, Walk};
use ceta_terms::{Equation, Term};
use ceta_trs::Trs;
use rustc_hash::FxHashSet;

use super::moves::Moves;
use super::term_walk;
use crate::{Result, refusal};

/// The evidence for `confluent_by_peak_system`.
pub(crate) fn peak_system<'a>(
    cx: &'a Context,
    rules: &[Equation],
    parts: &PeakSystem,
    limits: Limits,
) -> Result<(List<'a, u64>, List<'a, ResolvedPeak<'a>>)> {
    let subsystem: FxHashSet<&Equation> = parts.subsystem.iter().collect();
    let labels: Vec<u64> = rules.iter().map(|rule| u64::from(!subsystem.contains(rule))).collect();
    let resolved = |source: &Term, pair: &Equation, moves: Moves, label: u64, is_join: bool, terms: &[Term]| {
        let sides = build::equation(cx, &Equation::new(moves.apply(&pair.lhs), pair.rhs.clone()))?;
        let before_moves = is_join.then(|| build::term(cx, pair.lhs.view())).transpose()?;
        let walk = term_walk(cx, &Vec::from_iter(terms.iter().map(|term| moves.apply(term))))?;
        cx.alloc(ResolvedPeakNode(build::term(cx, source.view())?, sides, moves.list(cx)?, label, before_moves, walk))
    };

    let mut entries = Vec::new();
    for (rule, &label) in zip(rules, &labels) {
        entries.push(resolved(&rule.lhs, rule, Moves::of_rule(rule), label, false, std::slice::from_ref(&rule.rhs))?);
    }
    let joins = Cover::new(rules, &parts.joins, true, limits);
    let conversions = Cover::new(&parts.subsystem, &parts.conversions, false, limits);
    let pair_system = Trs::new(&parts.peak_steps, limits);
    for peak in joins.trs.parallel_critical_peaks().map_err(refusal)? {
        limits.check_deadline().map_err(refusal)?;
        let source = peak.source.view();
        let is_join = peak.pair.sides().iter().all(|&side| pair_system.has_root_step([source, side], |_| true));
        let terms = if is_join { &joins } else { &conversions }.terms(&peak.pair)?;
        let unused = source.variables().chain(peak.pair.variables()).map(|x| x.index() + 1).max().unwrap_or(0);
        let moves = Moves::new(variables_outside(&peak.source, &peak), unused);
        entries.push(resolved(&peak.source, &peak.pair, moves, 0, is_join, &terms)?);
    }
    Ok((build::list(cx, labels)?, build::list(cx, entries)?))
}

/// Conversions for pairs. The fast checker has walked each listed one, so any that fits will do.
struct Cover<'r> {
    trs: Trs<'r>,
    joins: &'r Joins,
    ends: Index<2>,
    may_flip: bool,
}

impl<'r> Cover<'r> {
    fn new(rules: &'r [Equation], joins: &'r Joins, may_flip: bool, limits: Limits) -> Cover<'r> {
        let mut ends = Index::default();
        if let Joins::Listed(listed) = joins {
            listed.iter().enumerate().for_each(|(number, join)| ends.insert(join.pair.sides(), number));
        }
        Cover { trs: Trs::new(rules, limits), joins, ends, may_flip }
    }

    /// The terms from the left side of the pair to its right side.
    fn terms(&self, pair: &Equation) -> Result<Vec<Term>> {
        match self.joins {
            Joins::Search(depth) => {
                let [down, up] = self.trs.join(pair.sides(), *depth).map_err(refusal)?.ok_or(Refusal::NoEvidence)?;
                let down = once(pair.lhs.clone()).chain(down.into_iter().map(|step| step.result));
                Ok(down.chain(up.into_iter().rev().map(|step| step.result)).chain([pair.rhs.clone()]).collect())
            }
            Joins::Listed(listed) => [false, self.may_flip]
                .into_iter()
                .find_map(|flipped| self.instance(listed, pair, flipped))
                .ok_or(Refusal::NoEvidence),
        }
    }

    fn instance(&self, listed: &[Join], pair: &Equation, flipped: bool) -> Option<Vec<Term>> {
        let sides = pair.directed(flipped);
        let join = self.ends.find_generalization(sides, &mut Walk::default(), |number, _| listed.get(number))?;
        let images = ceta_terms::match_terms(join.pair.sides(), sides)?;
        // A walk ends where it first comes to the right side.
        let walked = once(&join.pair.lhs).chain(&join.terms).take_while(|term| **term != join.pair.rhs);
        let mut terms: Vec<Term> = walked.chain([&join.pair.rhs]).map(|term| images.apply(term.view())).collect();
        if flipped {
            terms.reverse();
        }
        Some(terms)
    }
}
