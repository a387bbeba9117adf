//! Evidence that conditions have no solution. Each form of a certificate becomes changes to a [`Query`].

use ceta_conditional::{ConditionalRule, underlying};
use ceta_kernel::generated::datatypes::ListNode;
use ceta_kernel::generated::derivations::ConditionalSequence;
use ceta_kernel::generated::evidence::StepsNode;
use ceta_kernel::generated::infeasibility::{Infeasibility, InfeasibilityNode};
use ceta_kernel::{Context, Refusal, build};
use ceta_proofs::{
    InfeasibilityProof, Infeasible, NonJoinabilityProof, NonReachabilityProof, OrderedCompletion, QueryReduction,
    SplitIf, SystemReduction, Unreachable, equality_encoding, is_ground_normal_form, rules_that_may_fire,
};
use ceta_rewriting::{Index, Walk};
use ceta_terms::{Equation, Symbol, Term, Var, match_subterms};

use super::derivations::{as_written, assumption, assumptions, by_rule, only};
use super::inlining::inline;
use super::query::{Query, kept_or_idle, simulated, unconditional};
use crate::builder::Builder;
use crate::sequences::bindings;
use crate::{Result, refusal};

/// A step with one rule, the first assumptions in the arguments of its result, and a step with another rule. Neither
/// rule has a condition.
fn through_arguments(cx: &Context, [first, second]: [usize; 2], arguments: usize) -> Result<ConditionalSequence<'_>> {
    let each = build::list(cx, assumptions(cx, arguments)?)?;
    let inside = cx.alloc(StepsNode::InArguments(each, only(cx, as_written(cx, second, 0)?)?))?;
    cx.alloc(StepsNode::AtRoot(as_written(cx, first, 0)?, inside))
}

fn pair(s: &Term, t: &Term) -> Equation {
    Equation::new(s.clone(), t.clone())
}

impl<'a, 'c> Builder<'a, 'c> {
    pub(crate) fn infeasibility(
        &mut self,
        rules: &[ConditionalRule],
        conditions: &[Equation],
        proof: &'c InfeasibilityProof,
    ) -> Result<Infeasibility<'a>> {
        let (cx, mut query) = (self.cx, Query::new(self.cx, rules, conditions)?);
        proof.reductions.iter().try_for_each(|reduction| self.reduce(&mut query, reduction))?;
        let next = match &proof.conclusion {
            Infeasible::Compound(name, next) => {
                let (_, conditions) = query.settled()?;
                let symbol = self.signature.to_mut().named_symbol(name, conditions.len());
                let [s, t] = [0, 1].map(|side| Term::apply(symbol, conditions.iter().map(|it| it.sides()[side])));
                let each = build::list(cx, assumptions(cx, conditions.len())?)?;
                query.ask(vec![Equation::new(s, t)], vec![cx.alloc(StepsNode::InArguments(each, &StepsNode::Stop))?]);
                next
            }
            Infeasible::Single(condition, next) => query.select(std::slice::from_ref(condition)).map(|()| next)?,
            Infeasible::Transitivity([s, t, u], next) => {
                query.settled()?;
                let [first, second] = [pair(s, t), pair(t, u)].map(|it| assumption(cx, query.place(&it)?));
                query.ask(vec![pair(s, u)], vec![cx.alloc(StepsNode::AtRoot(first?, only(cx, second?)?))?]);
                next
            }
            Infeasible::SplitIf(split, next) => self.split_if(&mut query, split).map(|()| next)?,
            Infeasible::RightSidesEqual([s, t, u], next) => {
                return self.not_joinable(query, [pair(s, u), pair(t, u)], next);
            }
            _ => return Err(Refusal::NoEvidence),
        };
        self.not_reachable(query, next)
    }

    fn reduce(&self, query: &mut Query<'a>, reduction: &QueryReduction) -> Result<()> {
        let cx = self.cx;
        self.limits.check_deadline().map_err(refusal)?;
        match reduction {
            QueryReduction::Subset(subset) => query.select(subset),
            QueryReduction::GoalLifting(truth, falsity) => {
                query.lift(Equation::new(Term::constant(*truth), Term::constant(*falsity)))
            }
            QueryReduction::Inline(side, inlining) => {
                inline(cx, query.settled()?.0, *side, inlining)?.into_iter().try_for_each(|inlined| {
                    let fates = inlined.forth.into_iter().map(|sequence| simulated(cx, sequence));
                    query.push_system(inlined.rules, fates.collect::<Result<_>>()?)
                })
            }
            // The other rules are idle beside those that may fire, but perhaps not beside all that are kept.
            QueryReduction::IfritRules(kept) => {
                let (rules, _) = query.settled()?;
                let firing =
                    Vec::from_iter(rules_that_may_fire(rules, self.limits).map_err(refusal)?.into_iter().cloned());
                let dropping = kept_or_idle(cx, rules, &firing, |_| Ok(&InfeasibilityNode::ExcludedByCaps))?;
                let adding = kept_or_idle(cx, &firing, kept, |_| Err(Refusal::NoEvidence))?;
                query.push_system(firing, dropping)?;
                query.push_system(kept.clone(), adding)
            }
            _ => Err(Refusal::NoEvidence),
        }
    }

    fn split_if(&mut self, query: &mut Query<'a>, split: &SplitIf) -> Result<()> {
        let (cx, mut unravelled, mut fates) = (self.cx, Vec::new(), Vec::new());
        for rule in query.settled()?.0 {
            let first = unravelled.len();
            unravelled.extend(split.unravel(std::slice::from_ref(rule), self.signature.to_mut()));
            let sequence = if unravelled.len() == first + 1 {
                only(cx, as_written(cx, first, 0)?)?
            } else {
                through_arguments(cx, [first, first + 1], rule.conditions.len())?
            };
            fates.push(simulated(cx, sequence)?);
        }
        query.push_system(unconditional(unravelled), fates)?;
        query.select(std::slice::from_ref(&split.condition))
    }

    /// The two conditions of the query have one right side.
    pub(super) fn not_joinable(
        &mut self,
        mut query: Query<'a>,
        mut conditions: [Equation; 2],
        proof: &'c NonJoinabilityProof,
    ) -> Result<Infeasibility<'a>> {
        match proof {
            NonJoinabilityProof::Tcap => {
                query.select(&conditions)?;
                query.conclude(InfeasibilityNode::ExcludedByCaps)
            }
            NonJoinabilityProof::GroundNormalForm(next) => {
                if !is_ground_normal_form(conditions[0].lhs.view(), &underlying(query.settled()?.0)) {
                    conditions.reverse();
                }
                query.aim_at_normal_form(conditions)?;
                self.not_reachable(query, next)
            }
            _ => Err(Refusal::NoEvidence),
        }
    }

    /// The query has one condition.
    fn not_reachable(&mut self, mut query: Query<'a>, proof: &'c NonReachabilityProof) -> Result<Infeasibility<'a>> {
        for reduction in &proof.reductions {
            self.limits.check_deadline().map_err(refusal)?;
            match reduction {
                SystemReduction::Reverse => query.reverse()?,
                SystemReduction::Generalize(general) => self.generalize(&mut query, general)?,
                _ => return Err(Refusal::NoEvidence),
            }
        }
        let (rules, [goal]) = query.settled()? else { return Err(Refusal::NoEvidence) };
        let (rules, goal) = (underlying(rules), goal.clone());
        let last = match &proof.conclusion {
            Unreachable::Tcap => InfeasibilityNode::ExcludedByCaps,
            Unreachable::Disproof(disproof) => {
                InfeasibilityNode::NotConvertible(self.disproof(&rules, &goal, disproof)?)
            }
            Unreachable::Encoded { symbols, completion } => {
                self.encode(&mut query, rules, goal, *symbols, completion)?
            }
            _ => return Err(Refusal::NoEvidence),
        };
        query.conclude(last)
    }

    fn generalize(&self, query: &mut Query<'a>, general: &[Equation]) -> Result<()> {
        let (cx, mut index, mut walk) = (self.cx, Index::default(), Walk::default());
        general.iter().enumerate().for_each(|(number, rule)| index.insert(rule.sides(), number));
        let fates = query.settled()?.0.iter().map(|ConditionalRule { rule, .. }| {
            let matched =
                |number: usize, _: &[u32]| Some((number, match_subterms(general[number].sides(), rule.sides())?));
            let (number, values) =
                index.find_generalization(rule.sides(), &mut walk, matched).ok_or(Refusal::NoEvidence)?;
            simulated(cx, only(cx, by_rule(cx, number, bindings(cx, values)?, Vec::new())?)?)
        });
        let fates = fates.collect::<Result<_>>()?;
        query.push_system(unconditional(general.iter().cloned()), fates)
    }

    /// If `s` reaches `t`, then `false → eq(s,t) →* eq(t,t) → true`.
    fn encode(
        &mut self,
        query: &mut Query<'a>,
        mut rules: Vec<Equation>,
        goal: Equation,
        symbols: [Symbol; 3],
        completion: &'c OrderedCompletion,
    ) -> Result<InfeasibilityNode<'a>> {
        let (cx, first) = (self.cx, rules.len());
        let (added, apart) = equality_encoding(symbols, Var::new(0), &[goal]);
        let [reflexivity, encoded] = &added[..] else { return Err(Refusal::NoEvidence) };
        rules.extend([encoded.flipped(), reflexivity.clone()]);
        let fates = (0..first).map(|number| simulated(cx, only(cx, by_rule(cx, number, &ListNode::Nil, Vec::new())?)?));
        query.push_system(unconditional(rules.clone()), fates.collect::<Result<_>>()?)?;
        query.ask(vec![apart.flipped()], vec![through_arguments(cx, [first, first + 1], 1)?]);
        let disproof = self.ordered_disproof(&rules, &apart.flipped(), &completion.system, Some(&completion.run.steps));
        disproof.map(InfeasibilityNode::NotConvertible)
    }
}
