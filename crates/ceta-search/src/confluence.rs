//! Confluence of an oriented conditional system, by showing each conditional critical pair infeasible.

use ceta_proofs::{
    Certificate, Claim, ConditionalOverlap, ConditionalRule, ConfluenceProof, InfeasibilityProof, Infeasible,
    InfeasibleOverlap, NonJoinabilityProof, Proof, QueryReduction, Tcap, check_rule_shapes, conditional_overlaps,
};
use ceta_terms::{Equation, Renaming, Signature, Term};

use crate::infeasible::Query;
use crate::portfolio::SLICE;
use crate::{NoAnswer, Options};

/// The work that a pair gets in one round, and in all if the answer cannot be yes anyway.
const ROUND: usize = 10 * SLICE;

/// What became of a conditional critical pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OverlapStatus {
    /// It needs no proof.
    Harmless,
    /// Its conditions have a proof of infeasibility.
    Infeasible,
    /// They have none.
    Open,
}

/// The result of [`prove_confluent`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ConfluenceSearch {
    /// Each conditional critical pair with its status.
    pub overlaps: Vec<(ConditionalOverlap, OverlapStatus)>,
    /// What is in the way apart from open pairs, such as a rule that is not left-linear.
    pub obstacle: Option<String>,
    /// The proof.
    pub certificate: Result<Certificate, NoAnswer>,
}

fn canonical(conditions: &[Equation]) -> Vec<Equation> {
    let mut renaming = Renaming::default();
    conditions.iter().map(|condition| condition.map(|side| renaming.term(side))).collect()
}

/// A proof that one term would have to reach two that do not join, by a condition of each rule.
fn by_equal_left_sides(outer: &[Equation], inner: &[Equation], tcap: &mut Tcap<'_>) -> Option<InfeasibleOverlap> {
    let mut pairs = outer.iter().flat_map(|first| inner.iter().map(move |second| (first, second)));
    let (first, second) =
        pairs.find(|(a, b)| a.lhs == b.lhs && tcap.may_join(a.rhs.view(), b.rhs.view()) == Ok(false))?;
    let terms = [&first.lhs, &first.rhs, &second.rhs].map(Term::clone);
    let conclusion = Infeasible::LeftSidesEqual(terms, NonJoinabilityProof::Tcap);
    let proof = InfeasibilityProof { reductions: Vec::new(), conclusion };
    Some(InfeasibleOverlap { outer: outer.to_vec(), inner: inner.to_vec(), proof })
}

/// Finds a proof that the system is almost orthogonal modulo infeasibility.
pub fn prove_confluent(rules: &[ConditionalRule], signature: &Signature, options: &Options) -> ConfluenceSearch {
    prove_confluent_until(rules, signature, options, &mut |_| false)
}

/// The same, in turns. Before each, `is_settled` is told the work of the last, and may end the search.
pub fn prove_confluent_until(
    rules: &[ConditionalRule],
    signature: &Signature,
    options: &Options,
    is_settled: &mut dyn FnMut(usize) -> bool,
) -> ConfluenceSearch {
    let _span = tracing::info_span!("prove_confluent").entered();
    let mut obstacle = check_rule_shapes(rules, signature).err().map(|failure| failure.to_string());
    let overlaps = conditional_overlaps(rules, options.limits())
        .inspect_err(|error| obstacle = Some(error.to_string()))
        .unwrap_or_default();

    // Each root overlap comes twice, with the two lists of conditions swapped, and one proof serves both.
    let mut lists: Vec<&[Equation]> = Vec::new();
    let mut uses: Vec<Option<(usize, bool)>> = Vec::new();
    let (mut entries, underlying) = (Vec::new(), Vec::from_iter(rules.iter().map(|rule| rule.rule.clone())));
    let mut tcap = Tcap::new(&underlying, options.limits());
    for overlap in &overlaps {
        let (outer, inner) = overlap.conditions.split_at(rules[overlap.outer].conditions.len());
        if !overlap.harmless
            && let Some(entry) = by_equal_left_sides(outer, inner, &mut tcap)
        {
            entries.extend((!entries.contains(&entry)).then_some(entry));
            uses.push(None);
            continue;
        }
        let known = [(&overlap.conditions, false), (&canonical(&[inner, outer].concat()), true)]
            .into_iter()
            .find_map(|(list, swapped)| Some((lists.iter().position(|known| known == list)?, swapped)));
        uses.push((!overlap.harmless).then(|| {
            known.unwrap_or_else(|| {
                lists.push(&overlap.conditions);
                (lists.len() - 1, false)
            })
        }));
    }
    let mut signature = signature.clone();
    let (proofs, ending) = prove_all(rules, &lists, obstacle.is_some(), &mut signature, options, is_settled);

    let mut status = |overlap: &ConditionalOverlap, used: Option<(usize, bool)>| {
        let Some((list, swapped)) = used else {
            return if overlap.harmless { OverlapStatus::Harmless } else { OverlapStatus::Infeasible };
        };
        let Some(mut proof) = proofs[list].clone() else { return OverlapStatus::Open };
        let (first, second) =
            lists[list].split_at(rules[if swapped { overlap.inner } else { overlap.outer }].conditions.len());
        let (outer, inner) = if swapped { (second, first) } else { (first, second) };
        if swapped {
            proof.reductions.insert(0, QueryReduction::Subset(lists[list].to_vec()));
        }
        let entry = InfeasibleOverlap { outer: outer.to_vec(), inner: inner.to_vec(), proof };
        if !entries.contains(&entry) {
            entries.push(entry);
        }
        OverlapStatus::Infeasible
    };
    let overlaps: Vec<_> =
        overlaps.iter().zip(uses).map(|(overlap, used)| (overlap.clone(), status(overlap, used))).collect();
    let is_proved = obstacle.is_none() && proofs.iter().all(Option::is_some);
    let certificate = Certificate {
        signature,
        claim: Claim::Confluent { rules: rules.to_vec() },
        proof: Proof::Confluence(ConfluenceProof::AlmostOrthogonal(entries)),
    };
    ConfluenceSearch { overlaps, obstacle, certificate: if is_proved { Ok(certificate) } else { Err(ending) } }
}

/// A proof for as many of the lists as possible, and why some have none. Once the whole `is_lost`, the rest get one
/// round only, to report their status.
fn prove_all(
    rules: &[ConditionalRule],
    lists: &[&[Equation]],
    mut is_lost: bool,
    signature: &mut Signature,
    options: &Options,
    is_settled: &mut dyn FnMut(usize) -> bool,
) -> (Vec<Option<InfeasibilityProof>>, NoAnswer) {
    let (mut proofs, mut queries) = (vec![None; lists.len()], Vec::new());
    for (index, list) in lists.iter().enumerate().take_while(|_| options.limits().check_deadline().is_ok()) {
        let mut own = signature.clone();
        is_lost |= list.is_empty();
        if !list.is_empty() {
            let query = Query::new(rules, list, &mut own, options);
            proofs[index] = query.by_caps(&own, options);
            if proofs[index].is_none() {
                *signature = own;
                queries.push((index, query));
            }
        }
    }
    let judges: Vec<_> = queries.iter().map(|(_, query)| query.judges(signature, options)).collect();
    let mut open: Vec<_> = queries
        .iter()
        .zip(&judges)
        .map(|((index, query), judges)| (*index, query.portfolio(judges, signature, options)))
        .collect();
    let mut work = 0;
    loop {
        if !open.is_empty() && is_settled(work) {
            return (proofs, NoAnswer::GaveUp);
        }
        work = ROUND * open.len();
        open.retain_mut(|(index, portfolio)| {
            let Some(result) = portfolio.run_for(ROUND) else { return true };
            is_lost |= result.is_err();
            proofs[*index] = result.ok();
            false
        });
        if is_lost || open.is_empty() {
            return (
                proofs,
                if options.limits().check_deadline().is_ok() { NoAnswer::GaveUp } else { NoAnswer::Timeout },
            );
        }
    }
}
