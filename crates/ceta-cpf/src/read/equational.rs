//! Standard completion, and equational proofs and disproofs.

use ceta_proofs::{
    CompletionProof, ConfluentSystem, Conversion, Disproof, EquationStep, EquationalProof, Inference, JoinProof, Lemma,
    RewriteSequence, RewriteStep,
};
use ceta_terms::{Equation, Term};

use super::error::Parsed;
use super::terms::Reader;
use super::xml::{Children, Element};
use crate::Version;

impl<'a> Reader<'a> {
    pub(crate) fn equational_proof(&mut self, proof: Element<'a>) -> Parsed<EquationalProof> {
        let form = proof.only()?;
        match form.tag() {
            "equationalProofTree" => self.tree(form.only()?).map(EquationalProof::Tree),
            "conversion" => self.conversion(form).map(EquationalProof::Conversion),
            "subsumptionProof" => self.lemmas(form).map(EquationalProof::Lemmas),
            "completionAndNormalization" => {
                self.completed(form, "completionProof").map(|(rules, proof)| EquationalProof::Completion(rules, proof))
            }
            _ => Err(form.not_covered("an equational proof")),
        }
    }

    pub(crate) fn disproof(&mut self, proof: Element<'a>) -> Parsed<Disproof> {
        let form = proof.only()?;
        match form.tag() {
            "completionAndNormalization" => {
                self.completed(form, "completionProof").map(|(rules, proof)| Disproof::Completion(rules, proof))
            }
            "approxAndCompletionAndNormalization" => self
                .completed(form, "approxCompletionProof")
                .map(|(rules, proof)| Disproof::ApproximateCompletion(rules, proof)),
            "orderedCompletion" => self.ordered_completion(form).map(Disproof::OrderedCompletion),
            "approxAndOrderedCompletionAndNormalization" => {
                self.ordered_system(form).map(Disproof::ApproximateOrderedCompletion)
            }
            "confluenceAndNonJoinability" => form.with(|children| {
                let (rules, confluence) = (self.wrapped_rules(children, "trs")?, self.cr_proof(children.any()?)?);
                let sequences = [self.sequence(children)?, self.sequence(children)?];
                let separation = self.non_join(children.any()?)?;
                Ok(Disproof::Confluence(Box::new(ConfluentSystem { rules, confluence, sequences, separation })))
            }),
            "convertibleInstance" if self.version == Version::Cpf2 => {
                self.lemmas(form.only()?.named("subsumptionProof")?).map(Disproof::ConvertibleInstance)
            }
            _ => Err(form.not_covered("an equational disproof in this version of CPF")),
        }
    }

    fn completed(&mut self, element: Element<'a>, proof: &str) -> Parsed<(Vec<Equation>, CompletionProof)> {
        element
            .with(|children| Ok((self.wrapped_rules(children, "trs")?, self.completion_proof(children.take(proof)?)?)))
    }

    /// A `<completionProof>` or an `<approxCompletionProof>`.
    pub(crate) fn completion_proof(&mut self, element: Element<'a>) -> Parsed<CompletionProof> {
        element.with(|children| {
            let joins = self.joins(children.take("wcrProof")?.only()?)?;
            let termination = self.rule_removals(children.take("trsTerminationProof")?)?;
            let (rules_follow, equations_follow) = if element.tag() == "completionProof" {
                children.take("equivalenceProof")?.with(|children| {
                    Ok((self.lemmas(children.take("subsumptionProof")?)?, children.optional("subsumptionProof")?))
                })?
            } else {
                (Vec::new(), children.optional("subsumptionProof")?)
            };
            Ok(CompletionProof {
                joins,
                termination,
                rules_follow,
                equations_follow: equations_follow.map(|lemmas| self.lemmas(lemmas)).transpose()?,
            })
        })
    }

    pub(crate) fn joins(&mut self, form: Element<'a>) -> Parsed<JoinProof> {
        match (self.version, form.tag()) {
            (Version::Cpf2, "joinableCriticalPairsAuto") | (Version::Cpf3, "joinAutoNF") => {
                form.empty().map(|()| JoinProof::NormalForms)
            }
            (Version::Cpf2, "joinableCriticalPairsBFS") => form.number().map(JoinProof::BreadthFirst),
            (Version::Cpf3, "joinAutoBfs") => Ok(JoinProof::BreadthFirst(u64::try_from(form.integer()?).unwrap_or(1))),
            (Version::Cpf2, "joinableCriticalPairs") => form
                .each(|pair| {
                    pair.named("joinableCriticalPair")?
                        .with(|children| Ok([self.sequence(children)?, self.sequence(children)?]))
                })
                .map(JoinProof::Sequences),
            (Version::Cpf3, "joinSequences") => form
                .each(|info| info.named("critPairInfo")?.with(|children| self.valley(children)))
                .map(JoinProof::Valleys),
            _ => Err(form.not_covered("a proof that critical pairs join in this version of CPF")),
        }
    }

    fn valley(&mut self, children: &mut Children<'a>) -> Parsed<Vec<Term>> {
        let mut terms = vec![self.wrapped_term(children, "left")?];
        children.optional("peak")?;
        let right = self.wrapped_term(children, "right")?;
        children.optional("overlapPositions")?;
        children.optional("labels")?;
        terms.extend(children.take("intermediateTerms")?.each(|term| self.term(term))?);
        terms.push(right);
        Ok(terms)
    }

    pub(crate) fn sequence(&mut self, children: &mut Children<'a>) -> Parsed<RewriteSequence> {
        children.take("rewriteSequence")?.with(|children| {
            let start = self.wrapped_term(children, "startTerm")?;
            let steps = children.rest(|step| {
                step.named("rewriteStep")?.with(|children| {
                    Ok(RewriteStep {
                        position: self.position(children)?,
                        rule: self.rule(children.any()?)?,
                        result: self.next_term(children)?,
                    })
                })
            })?;
            Ok(RewriteSequence { start, steps })
        })
    }

    fn lemmas(&mut self, element: Element<'a>) -> Parsed<Vec<Lemma>> {
        element.each(|lemma| {
            lemma.named("ruleSubsumptionProof")?.with(|children| {
                Ok(Lemma {
                    equation: self.rule(children.any()?)?,
                    conversion: self.conversion(children.take("conversion")?)?,
                    origin: self.origin(lemma),
                })
            })
        })
    }

    pub(crate) fn conversion(&mut self, element: Element<'a>) -> Parsed<Conversion> {
        element.with(|children| match self.version {
            Version::Cpf3 => children.rest(|term| self.term(term)).map(Conversion::Terms),
            Version::Cpf2 => Ok(Conversion::Steps(
                self.wrapped_term(children, "startTerm")?,
                children.rest(|step| self.equation_step(step))?,
            )),
        })
    }

    fn equation_step(&mut self, element: Element<'a>) -> Parsed<EquationStep> {
        element.named("equationStep")?.with(|children| {
            let (position, equation, direction) =
                (self.position(children)?, self.rule(children.any()?)?, children.any()?);
            if !matches!(direction.tag(), "leftRight" | "rightLeft") {
                return Err(direction.unexpected("<leftRight> or <rightLeft>"));
            }
            direction.empty()?;
            Ok(EquationStep {
                position,
                equation,
                flipped: direction.tag() == "rightLeft",
                result: self.next_term(children)?,
            })
        })
    }

    /// Visits each node before its premises, the last premise first. Reversed, that is postorder.
    fn tree(&mut self, root: Element<'a>) -> Parsed<Vec<Inference>> {
        let (mut inferences, mut pending) = (Vec::new(), vec![(root, 1)]);
        while let Some((element, depth)) = pending.pop() {
            self.check_depth(element, depth)?;
            let (inference, premises) = element.with(|children| {
                Ok(match element.tag() {
                    "refl" => (Inference::Reflexivity(self.next_term(children)?), Vec::new()),
                    "sym" => (Inference::Symmetry, vec![children.any()?]),
                    "trans" => (Inference::Transitivity, vec![children.any()?, children.any()?]),
                    "assm" => {
                        (Inference::Assumption(self.rule(children.any()?)?, self.substitution(children)?), Vec::new())
                    }
                    "cong" => {
                        let (name, premises) = (children.any()?, children.rest(Ok)?);
                        (Inference::Congruence(self.symbol(name, premises.len())?), premises)
                    }
                    _ => return Err(element.unexpected("<refl>, <sym>, <trans>, <assm> or <cong>")),
                })
            })?;
            inferences.push(inference);
            pending.extend(premises.into_iter().map(|premise| (premise, depth + 1)));
        }
        inferences.reverse();
        Ok(inferences)
    }
}
