//! Evidence for termination by rule removal, and for the separation of two terms by an order.

mod filter;
mod kbo;
mod multisets;
mod paths;
mod rpo;
mod vectors;

use std::borrow::Cow;

use ceta_kernel::generated::descents::{Descent, DescentNode};
use ceta_kernel::generated::rule_removal::{self as kernel, TerminationStepNode};
use ceta_kernel::generated::term_orders::{PairParameters, PairParametersNode, TermOrder, TermOrderNode};
use ceta_kernel::{Context, Refusal, build};
use ceta_rewriting::Limits;
use ceta_termination::{Filter, RuleRemoval, TerminationOrder, TerminationProof, TerminationStep};
use ceta_terms::{Equation, Signature, Symbol, Term, TermRef};
use rustc_hash::FxHashSet;

use crate::{Result, refusal};
pub(crate) use filter::filter;
use filter::key;
use kbo::KboWeights;
use rpo::RpoRanks;

/// The evidence for `proves_termination`. It is for these rules, in this order.
pub(crate) fn termination<'a>(
    cx: &'a Context,
    strict: &[Equation],
    weak: &[Equation],
    proof: &TerminationProof,
    signature: &Signature,
    limits: Limits,
) -> Result<kernel::TerminationProof<'a>> {
    let (mut strict, mut weak, mut steps) = (Cow::Borrowed(strict), Cow::Borrowed(weak), Vec::new());
    for step in &proof.steps {
        // Only a reversal that comes after the end can have a rule with two variables, which the kernel refuses.
        if strict.is_empty() {
            break;
        }
        steps.push(cx.alloc(match step {
            TerminationStep::Remove(removal) => round(cx, &strict, &weak, removal, signature, limits)?,
            _ => TerminationStepNode::ReverseStrings,
        })?);
        (strict, weak) = (step.apply(&strict).into(), step.apply(&weak).into());
    }
    build::list(cx, steps)
}

fn round<'a>(
    cx: &'a Context,
    strict: &[Equation],
    weak: &[Equation],
    removal: &RuleRemoval,
    signature: &Signature,
    limits: Limits,
) -> Result<TerminationStepNode<'a>> {
    let rules: Vec<&Equation> = strict.iter().chain(weak).collect();
    let pairs: Vec<_> = rules.iter().map(|rule| rule.sides()).collect();
    let (parameters, whys) = decreases(cx, &removal.order, &pairs, signature, limits)?;
    let removed: FxHashSet<&Equation> = removal.selection.partition(rules.clone()).0.into_iter().collect();
    let mut of_strict: Vec<_> = rules.iter().map(|rule| removed.contains(rule)).zip(whys).collect();
    let of_weak = of_strict.split_off(strict.len());
    Ok(TerminationStepNode::RemoveRules(parameters, build::list(cx, of_strict)?, build::list(cx, of_weak)?))
}

/// The evidence for `separates_by_order`. It is for these rules, in this order, and the first term is the greater one.
pub(crate) fn order<'a>(
    cx: &'a Context,
    order: &TerminationOrder,
    [rising, falling]: [&[Equation]; 2],
    terms: [TermRef<'_>; 2],
    signature: &Signature,
    limits: Limits,
) -> Result<TermOrder<'a>> {
    let rules = rising.iter().map(|rule| rule.directed(true)).chain(falling.iter().map(Equation::sides));
    let pairs: Vec<_> = rules.chain([terms]).collect();
    let (parameters, mut whys) = decreases(cx, order, &pairs, signature, limits)?;
    let greater = whys.pop().ok_or(Refusal::NoEvidence)?;
    let of_falling = whys.split_off(rising.len());
    cx.alloc(TermOrderNode(parameters, greater, build::list(cx, whys)?, build::list(cx, of_falling)?))
}

/// The parameters of an order, and a derivation for each pair. The fast checker has found that none increases.
fn decreases<'a>(
    cx: &'a Context,
    order: &TerminationOrder,
    pairs: &[[TermRef<'_>; 2]],
    signature: &Signature,
    limits: Limits,
) -> Result<(PairParameters<'a>, Vec<Descent<'a>>)> {
    let mut symbols: Vec<Symbol> = pairs.iter().flatten().flat_map(|term| term.symbols()).collect();
    symbols.sort_unstable();
    symbols.dedup();
    let mut whys = vec![cx.alloc(DescentNode::Evident)?; pairs.len()];
    let mut derive_all = |entries, derive: &dyn Fn(&Term, &Term) -> Result<Descent<'a>>| {
        let checked = Filter::new(entries, signature).map_err(|_| Refusal::NoEvidence)?;
        let filtered = |term| checked.apply(term, limits.term_size).map_err(|_| Refusal::NoEvidence);
        for (why, &[s, t]) in whys.iter_mut().zip(pairs) {
            limits.check_deadline().map_err(refusal)?;
            *why = derive(&filtered(s)?, &filtered(t)?)?;
        }
        filter(cx, entries, signature, |symbol, _| symbol)
    };
    let parameters = match order {
        TerminationOrder::Polynomial(entries) => {
            PairParametersNode::LinearPolynomials(build::list_of(cx, entries, |(symbol, polynomial)| {
                let factors = build::list(cx, polynomial.coefficients.iter().copied())?;
                Ok((key(*symbol, signature), (polynomial.constant, factors)))
            })?)
        }
        TerminationOrder::Kbo(parameters, entries) => {
            let kbo = KboWeights::new(parameters, entries, &symbols, signature);
            let filter = derive_all(entries, &|s, t| kbo.descent(cx, s.view(), t.view()))?;
            PairParametersNode::WeightedPaths(filter, Some(kbo.weights(cx)?), kbo.ranks(cx)?)
        }
        TerminationOrder::Rpo(precedence, entries) => {
            let rpo = RpoRanks::new(precedence, entries, &symbols, signature);
            let filter = derive_all(entries, &|s, t| rpo.descent(cx, s.view(), t.view()))?;
            PairParametersNode::WeightedPaths(filter, None, rpo.ranks(cx)?)
        }
        TerminationOrder::NonLinear(entries) => vectors::polynomials(cx, entries, &symbols, signature)?,
        TerminationOrder::Matrices(matrices) => vectors::matrices(cx, matrices, &symbols, signature)?,
        _ => return Err(Refusal::NoEvidence),
    };
    Ok((cx.alloc(parameters)?, whys))
}
