//! Infeasibility and non-reachability.

use ceta_proofs::{
    ConditionalRule, InfeasibilityProof, Infeasible, InfeasibleOverlap, InlinedSide, Inlining, NonJoinabilityProof,
    NonReachabilityProof, QueryReduction, SplitIf, SystemReduction, Unreachable,
};

use super::UNKNOWN_FORM;
use super::xml::{Writer, Written};

impl Writer<'_> {
    pub(super) fn ctrs(&mut self, rules: &[ConditionalRule]) -> Written {
        if self.is_old() {
            return self.conditional_rules(rules);
        }
        self.element("ctrs", |w| {
            w.element("conditionType", |w| w.empty("oriented"))?;
            w.conditional_rules(rules)
        })
    }

    fn conditional_rules(&mut self, rules: &[ConditionalRule]) -> Written {
        self.element("rules", |w| rules.iter().try_for_each(|rule| w.conditional_rule(rule)))
    }

    pub(super) fn infeasible_overlap(
        &mut self,
        InfeasibleOverlap { outer, inner, proof }: &InfeasibleOverlap,
    ) -> Written {
        self.block("aoInfeasibleCondition", |w| {
            w.conditions("conditions", outer)?;
            w.conditions("conditions", inner)?;
            w.block("aoInfeasibilityProof", |w| match (&proof.reductions[..], &proof.conclusion) {
                ([], Infeasible::LeftSidesEqual(terms, proof)) => {
                    w.element("aoLhssEqual", |w| w.terms(terms).and_then(|()| w.non_joinability(proof)))
                }
                _ => w.infeasibility_proof(proof),
            })
        })
    }

    pub(super) fn inlining(&mut self, Inlining { result, entries }: &Inlining) -> Written {
        self.conditional_rules(result)?;
        self.block("inlinedRules", |w| {
            entries.iter().try_for_each(|(rule, conditions)| {
                w.element("inlinedRule", |w| {
                    w.conditional_rule(rule)?;
                    w.conditions("inlinedConditions", conditions)
                })
            })
        })
    }

    /// Opens a link of a chain of proofs, and notes its tags for closing.
    pub(super) fn open_link(&mut self, tags: [&'static str; 2], open: &mut Vec<&'static str>) -> Written {
        open.extend(tags);
        tags.iter().try_for_each(|tag| self.open(tag))
    }

    pub(super) fn infeasibility_proof(&mut self, proof: &InfeasibilityProof) -> Written {
        let mut open = Vec::new();
        for reduction in &proof.reductions {
            match reduction {
                QueryReduction::Subset(subset) => {
                    self.open_link(["infeasibilityProof", "infeasibleSubset"], &mut open)?;
                    self.rules("rules", subset)?;
                }
                QueryReduction::GoalLifting(truth, falsity) => {
                    self.require_new("goal lifting")?;
                    self.open_link(["infeasibilityProof", "infeasibleGoalLifting"], &mut open)?;
                    self.symbol(*truth)?;
                    self.symbol(*falsity)?;
                }
                QueryReduction::Inline(side, inlining) => {
                    let tag = match side {
                        InlinedSide::Left => "leftInlineConditions",
                        InlinedSide::Right => "rightInlineConditions",
                    };
                    self.open_link(["infeasibilityProof", tag], &mut open)?;
                    self.inlining(inlining)?;
                }
                QueryReduction::IfritRules(rules) => {
                    self.open_link(["infeasibilityProof", "ifritRules"], &mut open)?;
                    self.conditional_rules(rules)?;
                }
                _ => return Err(UNKNOWN_FORM),
            }
        }
        self.block("infeasibilityProof", |w| w.infeasible(&proof.conclusion))?;
        open.iter().rev().try_for_each(|tag| self.close(tag))
    }

    fn infeasible(&mut self, conclusion: &Infeasible) -> Written {
        match conclusion {
            Infeasible::Compound(name, proof) => {
                self.element("infeasibleCompoundConditions", |w| w.name(name).and_then(|()| w.non_reachability(proof)))
            }
            Infeasible::Single(condition, proof) => {
                self.element("infeasibleEquation", |w| w.rule(condition).and_then(|()| w.non_reachability(proof)))
            }
            Infeasible::Transitivity(terms, proof) => {
                self.element("infeasibleTrans", |w| w.terms(terms).and_then(|()| w.non_reachability(proof)))
            }
            Infeasible::SplitIf(split, proof) => {
                self.element("infeasibleSplitIf", |w| w.split_if(split).and_then(|()| w.non_reachability(proof)))
            }
            Infeasible::RightSidesEqual(terms, proof) => {
                self.element("infeasibleRhssEqual", |w| w.terms(terms).and_then(|()| w.non_joinability(proof)))
            }
            _ => Err(UNKNOWN_FORM),
        }
    }

    fn non_joinability(&mut self, proof: &NonJoinabilityProof) -> Written {
        self.element("nonjoinabilityProof", |w| match proof {
            NonJoinabilityProof::Tcap => w.empty("nonjoinableTcap"),
            NonJoinabilityProof::GroundNormalForm(proof) => w.non_reachability(proof),
            _ => Err(UNKNOWN_FORM),
        })
    }

    fn split_if(&mut self, split: &SplitIf) -> Written {
        self.require_new("split-if")?;
        self.element("splitIfInformation", |w| {
            w.terms([&split.condition.lhs, &split.condition.rhs])?;
            split.entries.iter().try_for_each(|entry| {
                w.element("normalUnravelingEntry", |w| {
                    w.conditional_rule(&entry.rule)?;
                    w.name(&entry.name)?;
                    w.terms(&entry.context)
                })
            })
        })
    }

    fn non_reachability(&mut self, proof: &NonReachabilityProof) -> Written {
        let mut open = Vec::new();
        for reduction in &proof.reductions {
            match reduction {
                SystemReduction::Reverse => {
                    self.open_link(["nonreachabilityProof", "nonreachableReverse"], &mut open)?
                }
                SystemReduction::Generalize(rules) => {
                    self.open_link(["nonreachabilityProof", "nonreachableSubstApprox"], &mut open)?;
                    self.rules("rules", rules)?;
                }
                _ => return Err(UNKNOWN_FORM),
            }
        }
        self.block("nonreachabilityProof", |w| match &proof.conclusion {
            Unreachable::Tcap => w.empty("nonreachableTcap"),
            Unreachable::Disproof(disproof) => {
                w.require_new("non-reachability by an equational disproof")?;
                w.element("nonreachableEquationalDisproof", |w| w.disproof(&[], disproof))
            }
            Unreachable::Encoded { symbols, completion } => w.element("nonreachableFGCR", |w| {
                ["eqSymbol", "trueSymbol", "falseSymbol"]
                    .iter()
                    .zip(symbols)
                    .try_for_each(|(tag, symbol)| w.element(tag, |w| w.symbol(*symbol)))?;
                w.ordered_completion(completion)
            }),
            _ => Err(UNKNOWN_FORM),
        })?;
        open.iter().rev().try_for_each(|tag| self.close(tag))
    }
}
