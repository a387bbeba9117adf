//! Disproofs of an equation by rules that are confluent, whether or not they terminate.

use ceta_confluence::{NonJoin, Separation};
use ceta_proofs::{Certificate, Claim, ConfluentSystem, Disproof, Proof};
use ceta_search::Options;
use ceta_terms::{Equation, Position, Signature, Term};
use ceta_trs::{RewriteSequence, RewriteStep, Shape, Tcap, Trs};

use crate::effort::{Effort, Schedule};
use crate::no::separate::Separator;
use crate::rules::indexed;
use crate::trs::accepted;
use crate::yes::Prover;

/// The round whose work the proof of confluence gets, and the one for rewriting the goal.
const CONFLUENCE_ROUND: usize = 0;
const REWRITING_ROUND: usize = 2;

/// Each equation as it is written, or else mirrored, if that gives a left-linear rule. Other rules would be confluent
/// only by termination, where completion has the answer.
fn oriented(equations: &[Equation]) -> Option<Vec<Equation>> {
    let shapes = [Shape::LeftLinear, Shape::ProperLeftSide, Shape::NoExtraVariable];
    let orient = |equation: &Equation| {
        [equation.clone(), equation.flipped()].into_iter().find(|rule| shapes.iter().all(|it| it.fits(rule)))
    };
    equations.iter().filter(|equation| equation.lhs != equation.rhs).map(orient).collect()
}

/// Contracts the outermost redexes, each once. If a term has a normal form under orthogonal rules, repeating that
/// reaches it (O'Donnell).
fn contract_outermost(trs: &Trs<'_>, sequence: &mut RewriteSequence, effort: &Effort<'_>) -> Option<()> {
    let mut offset = 0;
    while let Some(term) = Some(end(sequence)).filter(|term| offset < term.size()) {
        match effort.with_budget(|budget| trs.steps_at(term.view(), offset, budget))?.into_iter().next() {
            None => offset += 1,
            Some(step) => {
                let position = Position::of_offset(term.view(), offset);
                offset += step.result.view().at(offset).size();
                sequence.steps.push(RewriteStep {
                    position,
                    rule: trs.rules()[step.rule].clone(),
                    result: step.result,
                });
            }
        }
    }
    Some(())
}

fn end(sequence: &RewriteSequence) -> &Term {
    sequence.steps.last().map_or(&sequence.start, |step| &step.result)
}

/// Rewrites both sides until they are normal forms, or their caps clash. Nothing, if they meet or the work runs out.
fn rewrite_apart(rules: &[Equation], goal: &Equation, effort: &Effort<'_>) -> Option<([RewriteSequence; 2], NonJoin)> {
    let (trs, mut tcap) = (indexed(rules, effort), Tcap::new(rules, effort.limits()));
    let mut sequences = goal.sides().map(|side| RewriteSequence { start: side.to_term(), steps: Vec::new() });
    loop {
        let [s, t] = sequences.each_ref().map(|sequence| end(sequence).view());
        effort.spend(6 * (s.size() + t.size()));
        effort.check().filter(|()| s != t)?;
        let clash = !tcap.may_join(s, t).ok()?;
        let is_normal = trs.first_redex(s).is_none() && trs.first_redex(t).is_none();
        if is_normal || clash {
            return Some((sequences, if is_normal { Separation::NormalForms } else { Separation::Caps }.into()));
        }
        sequences.iter_mut().try_for_each(|sequence| contract_outermost(&trs, sequence, effort))?;
    }
}

/// A certificate that a ground goal does not follow, if the equations are confluent as rules and a short search shows that
/// its sides have no common reduct. It takes a tenth of a second at most, and mostly far less.
pub fn disprove_by_confluence(
    equations: &[Equation],
    goal: &Equation,
    signature: &Signature,
    options: &Options,
) -> Option<Certificate> {
    let _span = tracing::info_span!("disprove_by_confluence").entered();
    let (rules, schedule, mut prover) = (oriented(equations)?, Schedule::new(options), Prover::new(signature));
    let confluence = prover.prove(&rules, &schedule.round(CONFLUENCE_ROUND))?;
    let (sequences, separation) = rewrite_apart(&rules, goal, &schedule.round(REWRITING_ROUND)).or_else(|| {
        let effort = &schedule.round(CONFLUENCE_ROUND + 1);
        let (_, proof) = Separator::new(&rules, signature, effort).separate(std::slice::from_ref(goal), effort)?;
        Some((goal.sides().map(|side| RewriteSequence { start: side.to_term(), steps: Vec::new() }), proof))
    })?;
    let system = Box::new(ConfluentSystem { rules, confluence, sequences, separation });
    let claim = Claim::DoesNotFollow { equations: equations.to_vec(), goal: goal.clone() };
    accepted(prover.signature, claim, Proof::Disproof(Disproof::Confluence(system)), options)
}
