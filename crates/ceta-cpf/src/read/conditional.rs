//! Infeasibility and non-reachability.

use ceta_proofs::{
    InfeasibilityProof, Infeasible, InfeasibleOverlap, InlinedSide, Inlining, NonJoinabilityProof,
    NonReachabilityProof, QueryReduction, SplitIf, SystemReduction, Unraveling, Unreachable,
};
use ceta_terms::Term;

use super::error::Parsed;
use super::terms::Reader;
use super::xml::{Children, Element};

impl<'a> Reader<'a> {
    pub(crate) fn inlining(&mut self, children: &mut Children<'a>) -> Parsed<Inlining> {
        let result = self.conditional_rules(children)?;
        let entries = children.take("inlinedRules")?.each(|entry| {
            entry.named("inlinedRule")?.with(|children| {
                Ok((self.conditional_rule(children.any()?)?, self.conditions(children.take("inlinedConditions")?)?))
            })
        })?;
        Ok(Inlining { result, entries })
    }

    pub(crate) fn infeasible_overlap(&mut self, entry: Element<'a>) -> Parsed<InfeasibleOverlap> {
        entry.named("aoInfeasibleCondition")?.with(|children| {
            let (outer, inner) =
                (self.conditions(children.take("conditions")?)?, self.conditions(children.take("conditions")?)?);
            let form = children.take("aoInfeasibilityProof")?.only()?;
            let proof = match form.tag() {
                "infeasibilityProof" => self.infeasibility_proof(form)?,
                "aoLhssEqual" => form.with(|children| {
                    let conclusion =
                        Infeasible::LeftSidesEqual(self.three_terms(children)?, self.non_joinability(children)?);
                    Ok(InfeasibilityProof { reductions: Vec::new(), conclusion })
                })?,
                _ => return Err(form.not_covered("a proof that an overlap is infeasible")),
            };
            Ok(InfeasibleOverlap { outer, inner, proof })
        })
    }

    pub(crate) fn infeasibility_proof(&mut self, mut proof: Element<'a>) -> Parsed<InfeasibilityProof> {
        let mut reductions = Vec::new();
        loop {
            let form = proof.only()?;
            let mut children = form.children();
            reductions.push(match form.tag() {
                "infeasibleSubset" => QueryReduction::Subset(self.rules(children.take("rules")?)?),
                "infeasibleGoalLifting" => {
                    QueryReduction::GoalLifting(self.symbol(children.any()?, 0)?, self.symbol(children.any()?, 0)?)
                }
                "leftInlineConditions" => QueryReduction::Inline(InlinedSide::Left, self.inlining(&mut children)?),
                "rightInlineConditions" => QueryReduction::Inline(InlinedSide::Right, self.inlining(&mut children)?),
                "ifritRules" => QueryReduction::IfritRules(self.conditional_rules(&mut children)?),
                _ => return Ok(InfeasibilityProof { reductions, conclusion: self.infeasible(form)? }),
            });
            proof = children.take("infeasibilityProof")?;
            children.end()?;
        }
    }

    fn infeasible(&mut self, form: Element<'a>) -> Parsed<Infeasible> {
        form.with(|children| {
            Ok(match form.tag() {
                "infeasibleCompoundConditions" => {
                    Infeasible::Compound(self.name(children.any()?)?, self.non_reachability(children.any()?)?)
                }
                "infeasibleEquation" => {
                    Infeasible::Single(self.rule(children.any()?)?, self.non_reachability(children.any()?)?)
                }
                "infeasibleRhssEqual" => {
                    Infeasible::RightSidesEqual(self.three_terms(children)?, self.non_joinability(children)?)
                }
                "infeasibleTrans" => {
                    Infeasible::Transitivity(self.three_terms(children)?, self.non_reachability(children.any()?)?)
                }
                "infeasibleSplitIf" => Infeasible::SplitIf(
                    self.split_if(children.take("splitIfInformation")?)?,
                    self.non_reachability(children.any()?)?,
                ),
                _ => return Err(form.not_covered("an infeasibility proof")),
            })
        })
    }

    pub(crate) fn three_terms(&mut self, children: &mut Children<'a>) -> Parsed<[Term; 3]> {
        Ok([self.next_term(children)?, self.next_term(children)?, self.next_term(children)?])
    }

    fn split_if(&mut self, element: Element<'a>) -> Parsed<SplitIf> {
        element.with(|children| {
            let condition = self.next_pair(children)?;
            let entries = children.rest(|entry| {
                entry.named("normalUnravelingEntry")?.with(|children| {
                    Ok(Unraveling {
                        rule: self.conditional_rule(children.any()?)?,
                        name: self.name(children.any()?)?,
                        context: children.rest(|term| self.term(term))?,
                    })
                })
            })?;
            Ok(SplitIf { condition, entries })
        })
    }

    fn non_joinability(&mut self, children: &mut Children<'a>) -> Parsed<NonJoinabilityProof> {
        let form = children.take("nonjoinabilityProof")?.only()?;
        match form.tag() {
            "nonjoinableTcap" => form.empty().map(|()| NonJoinabilityProof::Tcap),
            "nonreachabilityProof" => self.non_reachability(form).map(NonJoinabilityProof::GroundNormalForm),
            // The schema has this wrapper, and CeTA's parser does not.
            "nonjoinableGroundNF" => self.non_reachability(form.only()?).map(NonJoinabilityProof::GroundNormalForm),
            _ => Err(form.not_covered("a non-joinability proof")),
        }
    }

    fn non_reachability(&mut self, mut proof: Element<'a>) -> Parsed<NonReachabilityProof> {
        let mut reductions = Vec::new();
        loop {
            let form = proof.named("nonreachabilityProof")?.only()?;
            let mut children = form.children();
            reductions.push(match form.tag() {
                "nonreachableReverse" => SystemReduction::Reverse,
                "nonreachableSubstApprox" => SystemReduction::Generalize(self.rules(children.take("rules")?)?),
                _ => return Ok(NonReachabilityProof { reductions, conclusion: self.unreachable(form)? }),
            });
            proof = children.any()?;
            children.end()?;
        }
    }

    fn unreachable(&mut self, form: Element<'a>) -> Parsed<Unreachable> {
        form.with(|children| match form.tag() {
            "nonreachableTcap" => Ok(Unreachable::Tcap),
            "nonreachableEquationalDisproof" => {
                self.disproof(children.take("equationalDisproof")?).map(Unreachable::Disproof)
            }
            "nonreachableFGCR" => {
                let mut symbol = |tag: &str, arity: usize| self.symbol(children.take(tag)?.only()?, arity);
                let symbols = [symbol("eqSymbol", 2)?, symbol("trueSymbol", 0)?, symbol("falseSymbol", 0)?];
                Ok(Unreachable::Encoded {
                    symbols,
                    completion: self.ordered_completion(children.take("orderedCompletion")?)?,
                })
            }
            _ => Err(form.not_covered("a non-reachability proof")),
        })
    }
}
