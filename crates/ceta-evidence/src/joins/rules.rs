//! Evidence that the critical pairs of terminating rules join, in the way that the certificate names.

use ceta_kernel::generated::evidence::{Join, JoinNode};
use ceta_kernel::generated::specification::Term as KernelTerm;
use ceta_kernel::{Context, Refusal};
use ceta_proofs::{JoinProof, SEARCH};
use ceta_rewriting::{Index, Limits, RewriteSystem, Walk};
use ceta_terms::{Equation, Term, TermBuffer, TermRef};
use ceta_trs::{OneStep, Trs};
use self_cell::self_cell;

use super::Joins;
use crate::route::Route;
use crate::sequences::{Numbered, results};
use crate::terms::push_kernel_term;
use crate::{Result, refusal};

/// The steps from both sides of a pair. They do for its instances too.
type Valley = [Route<u64>; 2];

#[derive(Debug)]
enum Method<'s> {
    NormalForms(Box<Joins<'s>>),
    BreadthFirst(Trs<'s>, Numbered<'s>, u64),
    Listed(Index<2>, Vec<Valley>),
}

self_cell!(
    struct Indexed {
        owner: (Vec<Equation>, RewriteSystem),
        #[not_covariant]
        dependent: Method,
    }
    impl {Debug}
);

/// Joins the critical pairs of one system, on any thread.
#[derive(Debug)]
pub(crate) struct RuleJoins {
    indexed: Indexed,
    limits: Limits,
}

fn route<'t>(rules: &Numbered<'_>, start: TermRef<'t>, terms: impl Iterator<Item = TermRef<'t>>) -> Result<Route<u64>> {
    rules.route(start, terms, |number, _| Ok(number as u64))
}

/// The ends of a list that goes by parallel steps, first forward and then backward, with the steps from each.
fn valley<'t>(trs: &Trs<'_>, rules: &Numbered<'_>, terms: &'t [Term]) -> Result<([TermRef<'t>; 2], Valley)> {
    let leads = |pair: &&[Term]| trs.has_step(OneStep::Parallel, pair[0].view(), pair[1].view()) == Ok(true);
    let bottom = terms.windows(2).take_while(leads).count();
    let [first, last] = [terms.first(), terms.last()].map(|end| end.map(Term::view).ok_or(Refusal::NoEvidence));
    let left = route(rules, first?, terms[..=bottom].iter().map(Term::view))?;
    Ok(([first?, last?], [left, route(rules, last?, terms[bottom..].iter().rev().map(Term::view))?]))
}

impl<'s> Method<'s> {
    fn new(rules: &'s [Equation], system: &'s RewriteSystem, proof: &JoinProof, limits: Limits) -> Result<Method<'s>> {
        if *proof == JoinProof::NormalForms {
            return Ok(Method::NormalForms(Box::new(Joins::new(system, limits))));
        }
        let (trs, numbered) = (Trs::new(rules, limits), Numbered::new(rules));
        let (mut ends, mut valleys) = (Index::default(), Vec::new());
        let mut add = |([s, t], [left, right]): ([TermRef<'_>; 2], Valley)| {
            ends.insert([s, t], valleys.len());
            ends.insert([t, s], valleys.len() + 1);
            valleys.extend([[left.clone(), right.clone()], [right, left]]);
        };
        match proof {
            JoinProof::BreadthFirst(depth) => return Ok(Method::BreadthFirst(trs, numbered, *depth)),
            JoinProof::Valleys(lists) => {
                for terms in lists.iter().filter(|terms| !terms.is_empty()) {
                    add(valley(&trs, &numbered, terms)?);
                }
            }
            JoinProof::Sequences(pairs) => {
                for pair in pairs {
                    let [left, right] = pair.each_ref().map(|it| route(&numbered, it.start.view(), results(&it.steps)));
                    add((pair.each_ref().map(|it| it.start.view()), [left?, right?]));
                }
            }
            _ => return Err(Refusal::NoEvidence),
        }
        Ok(Method::Listed(ends, valleys))
    }

    fn join<'a>(&self, cx: &'a Context, pair: [TermRef<'_>; 2]) -> Result<Option<Join<'a>>> {
        let rewrite =
            |[left, right]: &Valley| cx.alloc(JoinNode::Rewrite(left.steps(cx)?, right.steps(cx)?, &JoinNode::Equal));
        match self {
            Method::NormalForms(joins) => joins.join(cx, pair, SEARCH),
            Method::BreadthFirst(trs, rules, depth) => {
                let Some([left, right]) = trs.join(pair, *depth).map_err(refusal)? else { return Ok(None) };
                rewrite(&[route(rules, pair[0], results(&left))?, route(rules, pair[1], results(&right))?]).map(Some)
            }
            Method::Listed(ends, valleys) => {
                ends.find_generalization(pair, &mut Walk::default(), |it, _| Some(rewrite(&valleys[it]))).transpose()
            }
        }
    }
}

impl RuleJoins {
    pub(crate) fn new(rules: &[Equation], proof: &JoinProof, limits: Limits) -> Result<RuleJoins> {
        let owner = (rules.to_vec(), RewriteSystem::of_rules(rules).map_err(|_| Refusal::NoEvidence)?);
        let indexed = Indexed::try_new(owner, |(rules, system)| Method::new(rules, system, proof, limits))?;
        Ok(RuleJoins { indexed, limits })
    }

    pub(crate) fn critical_pair<'a>(&self, cx: &'a Context, s: KernelTerm<'_>, t: KernelTerm<'_>) -> Result<Join<'a>> {
        let mut sides = TermBuffer::default();
        push_kernel_term(&mut sides, s, self.limits.term_size)?;
        let second = sides.end();
        push_kernel_term(&mut sides, t, self.limits.term_size)?;
        let join = self.indexed.with_dependent(|_, method| method.join(cx, [sides.at(0), sides.at(second)]));
        join?.ok_or(Refusal::NoEvidence)
    }
}
