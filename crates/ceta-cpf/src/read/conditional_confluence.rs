//! Proofs and disproofs of conditional confluence, and conditional rewrite sequences.

use ceta_conditional::{ConditionalStep, Solution, UnraveledRule};
use ceta_proofs::{ConditionalFork, ConfluenceProof, InfeasibleRule, Inlining, NonConfluenceProof};
use ceta_terms::Equation;

use super::error::Parsed;
use super::terms::Reader;
use super::xml::{Children, Element};

impl<'a> Reader<'a> {
    pub(crate) fn confluence_proof(&mut self, proof: Element<'a>) -> Parsed<ConfluenceProof> {
        let (inlinings, form) = self.inlinings(proof, "conditionalCrProof")?;
        let proof = self.nested(form, |reader, children| {
            Ok(match form.tag() {
                "almostOrthogonal" => ConfluenceProof::AlmostOrthogonal(Vec::new()),
                "almostOrthogonalModuloInfeasibility" => ConfluenceProof::AlmostOrthogonal(
                    children.take("aoInfeasibleConditions")?.each(|entry| reader.infeasible_overlap(entry))?,
                ),
                "unconditional" => ConfluenceProof::Unconditional(reader.cr_proof(children.any()?)?),
                "unraveling" => ConfluenceProof::Unraveled(
                    children.take("unravelingInformation")?.each(|entry| reader.unraveled_rule(entry))?,
                    reader.cr_proof(children.any()?)?,
                ),
                "infeasibleRuleRemoval" => ConfluenceProof::WithoutRules(
                    reader.infeasible_rules(children)?,
                    Box::new(reader.confluence_proof(children.any()?)?),
                ),
                _ => return Err(form.not_covered("a proof of conditional confluence")),
            })
        })?;
        Ok(if inlinings.is_empty() { proof } else { ConfluenceProof::Inlined(inlinings, Box::new(proof)) })
    }

    pub(crate) fn non_confluence_proof(&mut self, proof: Element<'a>) -> Parsed<NonConfluenceProof> {
        let (inlinings, form) = self.inlinings(proof, "conditionalCrDisproof")?;
        let proof = self.nested(form, |reader, children| {
            Ok(match form.tag() {
                "unconditional" => NonConfluenceProof::Unconditional(reader.cr_disproof(children.any()?)?),
                "nonJoinableFork" => {
                    let [start, left, right] = children.take("terms")?.with(|children| reader.three_terms(children))?;
                    let branches =
                        [reader.conditional_sequence(children.any()?)?, reader.conditional_sequence(children.any()?)?];
                    let (ends, proof) = (Equation::new(left, right), reader.non_join(children.any()?)?);
                    NonConfluenceProof::Fork(Box::new(ConditionalFork { start, ends, branches, proof }))
                }
                "infeasibleRuleRemoval" => NonConfluenceProof::WithoutRules(
                    reader.infeasible_rules(children)?,
                    Box::new(reader.non_confluence_proof(children.any()?)?),
                ),
                _ => return Err(form.not_covered("a disproof of conditional confluence")),
            })
        })?;
        Ok(if inlinings.is_empty() { proof } else { NonConfluenceProof::Inlined(inlinings, Box::new(proof)) })
    }

    /// The inlinings that a proof with this tag starts with, and the form behind them.
    fn inlinings(&mut self, proof: Element<'a>, tag: &str) -> Parsed<(Vec<Inlining>, Element<'a>)> {
        let (mut form, mut inlinings) = (proof.named(tag)?.only()?, Vec::new());
        while form.tag() == "inlineConditions" {
            form = form.with(|children| {
                inlinings.push(self.inlining(children)?);
                children.take(tag)?.only()
            })?;
        }
        Ok((inlinings, form))
    }

    fn unraveled_rule(&mut self, entry: Element<'a>) -> Parsed<UnraveledRule> {
        entry.named("unravelingEntry")?.with(|children| {
            let rule = self.rule_with_conditions(children.take("conditionalRule")?)?;
            Ok(UnraveledRule { rule, rules: children.rest(|rule| self.rule(rule))? })
        })
    }

    fn infeasible_rules(&mut self, children: &mut Children<'a>) -> Parsed<Vec<InfeasibleRule>> {
        children.take("infeasibleRules")?.each(|entry| {
            entry.named("infeasibleRule")?.with(|children| {
                let rule = self.conditional_rule(children.any()?)?;
                Ok(InfeasibleRule { rule, proof: self.infeasibility_proof(children.take("infeasibilityProof")?)? })
            })
        })
    }

    pub(crate) fn feasibility_proof(&mut self, proof: Element<'a>) -> Parsed<Solution> {
        let form = proof.only()?;
        form.named("substitutionAndSteps").map_err(|_| form.not_covered("a proof of feasibility"))?.with(|children| {
            let substitution = self.substitution(children)?;
            Ok(Solution { substitution, sequences: children.rest(|sequence| self.conditional_sequence(sequence))? })
        })
    }

    fn conditional_sequence(&mut self, element: Element<'a>) -> Parsed<Vec<ConditionalStep>> {
        element.named("conditionalRewritingSequence")?.each(|step| {
            self.nested(step.named("conditionalRewriteStep")?, |reader, children| {
                Ok(ConditionalStep {
                    rule: reader.conditional_rule(children.any()?)?,
                    position: reader.position(children)?,
                    substitution: reader.substitution(children)?,
                    source: reader.wrapped_term(children, "source")?,
                    target: reader.wrapped_term(children, "target")?,
                    conditions: children.take("conditions")?.each(|sequence| reader.conditional_sequence(sequence))?,
                })
            })
        })
    }
}
