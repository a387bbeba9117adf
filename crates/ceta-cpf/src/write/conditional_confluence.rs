//! Proofs and disproofs of conditional confluence, and conditional rewrite sequences.

use ceta_conditional::{ConditionalStep, Solution, UnraveledRule, underlying};
use ceta_proofs::{ConditionalFork, ConditionalRule, ConfluenceProof, InfeasibleRule, Inlining, NonConfluenceProof};

use super::UNKNOWN_FORM;
use super::xml::{Writer, Written};

impl Writer<'_> {
    pub(super) fn confluence_proof(&mut self, rules: &[ConditionalRule], proof: &ConfluenceProof) -> Written {
        const TAG: &str = "conditionalCrProof";
        match proof {
            ConfluenceProof::AlmostOrthogonal(entries) if entries.is_empty() => {
                self.element(TAG, |w| w.empty("almostOrthogonal"))
            }
            ConfluenceProof::AlmostOrthogonal(entries) => self
                .nested(&[TAG, "almostOrthogonalModuloInfeasibility", "aoInfeasibleConditions"], |w| {
                    entries.iter().try_for_each(|entry| w.infeasible_overlap(entry))
                }),
            ConfluenceProof::Inlined(inlinings, proof) => {
                self.inlined(TAG, rules, inlinings, |w, rules| w.confluence_proof(rules, proof))
            }
            ConfluenceProof::WithoutRules(infeasible, proof) => {
                self.without_rules(TAG, rules, infeasible, |w, rules| w.confluence_proof(rules, proof))
            }
            ConfluenceProof::Unconditional(proof) => {
                self.nested(&[TAG, "unconditional"], |w| w.cr_proof(&underlying(rules), proof))
            }
            ConfluenceProof::Unraveled(entries, proof) => self.nested(&[TAG, "unraveling"], |w| {
                w.element("unravelingInformation", |w| entries.iter().try_for_each(|entry| w.unraveled_rule(entry)))?;
                w.cr_proof(&Vec::from_iter(entries.iter().flat_map(|entry| entry.rules.iter().cloned())), proof)
            }),
            _ => Err(UNKNOWN_FORM),
        }
    }

    pub(super) fn non_confluence_proof(&mut self, rules: &[ConditionalRule], proof: &NonConfluenceProof) -> Written {
        const TAG: &str = "conditionalCrDisproof";
        match proof {
            NonConfluenceProof::Fork(fork) => {
                self.nested(&[TAG, "nonJoinableFork"], |w| w.conditional_fork(rules, fork))
            }
            NonConfluenceProof::Inlined(inlinings, proof) => {
                self.inlined(TAG, rules, inlinings, |w, rules| w.non_confluence_proof(rules, proof))
            }
            NonConfluenceProof::WithoutRules(infeasible, proof) => {
                self.without_rules(TAG, rules, infeasible, |w, rules| w.non_confluence_proof(rules, proof))
            }
            NonConfluenceProof::Unconditional(proof) => {
                self.nested(&[TAG, "unconditional"], |w| w.cr_disproof(&underlying(rules), proof))
            }
            _ => Err(UNKNOWN_FORM),
        }
    }

    /// Inlinings inside proofs with this tag, and then the proof for the rules that they leave.
    fn inlined(
        &mut self,
        tag: &'static str,
        rules: &[ConditionalRule],
        inlinings: &[Inlining],
        proof: impl FnOnce(&mut Self, &[ConditionalRule]) -> Written,
    ) -> Written {
        let mut open = Vec::new();
        for inlining in inlinings {
            self.open_link([tag, "inlineConditions"], &mut open)?;
            self.inlining(inlining)?;
        }
        proof(self, inlinings.last().map_or(rules, |inlining| &inlining.result))?;
        open.iter().rev().try_for_each(|tag| self.close(tag))
    }

    fn without_rules(
        &mut self,
        tag: &str,
        rules: &[ConditionalRule],
        infeasible: &[InfeasibleRule],
        proof: impl FnOnce(&mut Self, &[ConditionalRule]) -> Written,
    ) -> Written {
        self.nested(&[tag, "infeasibleRuleRemoval"], |w| {
            w.element("infeasibleRules", |w| {
                infeasible.iter().try_for_each(|it| {
                    w.element("infeasibleRule", |w| {
                        w.conditional_rule(&it.rule).and_then(|()| w.infeasibility_proof(&it.proof))
                    })
                })
            })?;
            let stays = |rule: &&ConditionalRule| infeasible.iter().all(|entry| entry.rule != **rule);
            proof(w, &Vec::from_iter(rules.iter().filter(stays).cloned()))
        })
    }

    fn unraveled_rule(&mut self, UnraveledRule { rule, rules }: &UnraveledRule) -> Written {
        self.element("unravelingEntry", |w| {
            w.rule_with_conditions("conditionalRule", rule)?;
            rules.iter().try_for_each(|rule| w.rule(rule))
        })
    }

    fn conditional_fork(&mut self, rules: &[ConditionalRule], fork: &ConditionalFork) -> Written {
        let (sides, proof) = self.greater_side_first(&underlying(rules), &fork.ends, &fork.proof);
        self.element("terms", |w| {
            w.term(fork.start.view())?;
            sides.iter().try_for_each(|&side| w.term(fork.ends.sides()[side]))
        })?;
        sides.iter().try_for_each(|&side| self.conditional_sequence(&fork.branches[side]))?;
        self.non_join(&proof)
    }

    pub(super) fn feasibility_proof(&mut self, solution: &Solution) -> Written {
        self.require_new("feasibility")?;
        self.nested(&["feasibilityProof", "substitutionAndSteps"], |w| {
            w.substitution(&solution.substitution)?;
            solution.sequences.iter().try_for_each(|steps| w.conditional_sequence(steps))
        })
    }

    fn conditional_sequence(&mut self, steps: &[ConditionalStep]) -> Written {
        self.block("conditionalRewritingSequence", |w| {
            steps.iter().try_for_each(|step| {
                w.element("conditionalRewriteStep", |w| {
                    w.conditional_rule(&step.rule)?;
                    w.position(&step.position)?;
                    w.substitution(&step.substitution)?;
                    w.wrapped_term("source", &step.source)?;
                    w.wrapped_term("target", &step.target)?;
                    w.element("conditions", |w| {
                        step.conditions.iter().try_for_each(|steps| w.conditional_sequence(steps))
                    })
                })
            })
        })
    }
}
