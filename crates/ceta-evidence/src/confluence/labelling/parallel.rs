//! Rule labelling of parallel critical peaks.

use std::cell::RefCell;
use std::iter::zip;
use std::slice::from_ref;

use ceta_confluence::{Chain, Checker, Direction, Evidence, TwoLabellings, variables_outside};
use ceta_kernel::generated::parallel_labelling::{LabelledDiagrams, ParallelDiagram, ParallelDiagramNode};
use ceta_kernel::{Context, Refusal, build};
use ceta_rewriting::Limits;
use ceta_terms::{Equation, Signature, Term, Var};
use ceta_trs::{Peak, Trs};
use rustc_hash::FxHashMap;

use super::moves::Moves;
use super::{ranks, term_walk, terms_of};
use crate::{Result, of_failure, refusal};

/// The evidence for `confluent_by_parallel_labelling`: that for φ, and that for ψ.
pub(crate) fn parallel_labelling<'a>(
    cx: &'a Context,
    rules: &[Equation],
    parts: &TwoLabellings,
    signature: &Signature,
    limits: Limits,
) -> Result<[LabelledDiagrams<'a>; 2]> {
    let second = parts.second.as_ref().map_or(&parts.first.0, |(psi, _)| psi);
    let [phi, psi] = ranks([parts.first.0.of(rules), second.of(rules)]);

    let lowest = Trs::new(&parts.subsystem, limits).parallel_critical_peaks().map_err(refusal)?;
    let lowest = lowest.iter().map(|peak| within_subsystem(cx, peak)).collect::<Result<Vec<_>>>()?;
    let labelled = |closed: &[(Peak, Chain)], inner: &[u64], outer: &[u64]| {
        let mut diagrams = lowest.clone();
        for (rule, &label) in zip(rules, outer) {
            diagrams.push(without_overlap(cx, rule, label)?);
        }
        for (peak, chain) in closed {
            limits.check_deadline().map_err(refusal)?;
            let highest = peak.inner.iter().map(|&(_, rule)| inner[rule]).max().unwrap_or(0);
            diagrams.push(along_chain(cx, (highest, outer[peak.outer]), peak, chain)?);
        }
        Ok((build::list(cx, inner.iter().copied())?, build::list(cx, diagrams)?))
    };

    let closed = closed_peaks(rules, parts, signature, limits)?;
    if parts.second.is_none() {
        return Ok([labelled(&closed, &phi, &psi)?; 2]);
    }
    // Both labellings give 0 to the same rules, so both runs close the same peaks.
    let (first, second) = closed.split_at(closed.len() / 2);
    Ok([labelled(first, &phi, &psi)?, labelled(second, &psi, &phi)?])
}

/// The peaks that the fast checker closes, with their chains.
fn closed_peaks(
    rules: &[Equation],
    parts: &TwoLabellings,
    signature: &Signature,
    limits: Limits,
) -> Result<Vec<(Peak, Chain)>> {
    let closed = RefCell::new(Vec::new());
    let observer = |evidence: Evidence<'_>, _: &Signature| {
        if let Evidence::Closed(_, peak, Some(chain)) = evidence {
            closed.borrow_mut().push((peak.clone(), chain.clone()));
        }
    };
    let checker = Checker::new(signature, limits).observed(&observer);
    checker.decreasing_parallel_diagrams(&Trs::new(rules, limits), parts).map_err(of_failure)?;
    Ok(closed.take())
}

/// The moves apply to the first two walks.
fn diagram<'a>(
    cx: &'a Context,
    labels: (u64, u64),
    moves: &Moves,
    [first, second, third]: [&[Term]; 3],
) -> Result<ParallelDiagram<'a>> {
    let moved = |terms: &[Term]| term_walk(cx, &Vec::from_iter(terms.iter().map(|term| moves.apply(term))));
    cx.alloc(ParallelDiagramNode(labels, moves.list(cx)?, moved(first)?, moved(second)?, term_walk(cx, third)?))
}

fn without_overlap<'a>(cx: &'a Context, rule: &Equation, label: u64) -> Result<ParallelDiagram<'a>> {
    diagram(cx, (0, label), &Moves::of_rule(rule), [&rule.lhs, &rule.rhs, &rule.rhs].map(from_ref))
}

fn within_subsystem<'a>(cx: &'a Context, peak: &Peak) -> Result<ParallelDiagram<'a>> {
    let terms = [&peak.pair.lhs, &peak.source, &peak.pair.rhs].map(Term::clone);
    let moves = Moves::new(variables_outside(&peak.source, peak), peak.pair.variable_bound());
    diagram(cx, (0, 0), &moves, [&terms[..1], &terms, &terms[2..]])
}

/// The chain closes a variant of the peak. Its only steps with a direction are the two that may keep a label.
fn along_chain<'a>(cx: &'a Context, labels: (u64, u64), peak: &Peak, chain: &Chain) -> Result<ParallelDiagram<'a>> {
    let terms = terms_of(chain);
    let link = |wanted: Direction| chain.links.iter().position(|(direction, _)| *direction == wanted);
    let (first_end, second_start) = link(Direction::Forward).map_or((0, 0), |it| (it, it + 1));
    let last = chain.links.len();
    let (second_end, third_start) = link(Direction::Backward).map_or((last, last), |it| (it, it + 1));
    let second = terms.get(second_start..=second_end).ok_or(Refusal::NoEvidence)?;

    let names: FxHashMap<Var, Var> = zip(peak.pair.lhs.view().variables(), chain.start.view().variables()).collect();
    let outside = variables_outside(&peak.source, peak).iter().filter_map(|x| names.get(x).copied()).collect();
    let unused = terms.iter().flat_map(|term| term.view().variables()).map(|x| x.index() + 1).max().unwrap_or(0);
    diagram(cx, labels, &Moves::new(outside, unused), [&terms[..=first_end], second, &terms[third_start..]])
}
