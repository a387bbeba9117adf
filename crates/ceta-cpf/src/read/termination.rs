//! Termination proofs.

use ceta_termination::{Component, PairProof, RuleRemoval, Selection, TerminationProof, TerminationStep};
use ceta_terms::Equation;

use super::error::Parsed;
use super::terms::Reader;
use super::xml::{Children, Element};

impl<'a> Reader<'a> {
    /// The next child.
    pub(crate) fn termination_proof(&mut self, children: &mut Children<'a>) -> Parsed<TerminationProof> {
        self.techniques(children.take("trsTerminationProof")?, true)
    }

    /// The proof inside a completion.
    pub(crate) fn rule_removals(&mut self, proof: Element<'a>) -> Parsed<Vec<RuleRemoval>> {
        let removal =
            |step: TerminationStep| if let TerminationStep::Remove(removal) = step { Some(removal) } else { None };
        Ok(self.techniques(proof, false)?.steps.into_iter().filter_map(removal).collect())
    }

    fn techniques(&mut self, mut proof: Element<'a>, takes_all: bool) -> Parsed<TerminationProof> {
        let mut steps = Vec::new();
        loop {
            let technique = proof.only()?;
            let children = &mut technique.children();
            steps.push(match technique.tag() {
                "rIsEmpty" => return technique.empty().map(|()| TerminationProof { steps, pairs: None }),
                "ruleRemoval" => TerminationStep::Remove(self.removal(children, "trs")?),
                "stringReversal" if takes_all => self.ignored_rules(children).map(|()| TerminationStep::Reverse)?,
                "dpTrans" if takes_all => {
                    return Ok(TerminationProof { steps, pairs: Some(self.dependency_pairs(technique)?) });
                }
                _ if takes_all => return Err(technique.not_covered("a termination technique")),
                _ => return Err(technique.not_covered("a termination technique in a completion")),
            });
            proof = children.take("trsTerminationProof")?;
            children.end()?;
        }
    }

    fn ignored_rules(&mut self, children: &mut Children<'a>) -> Parsed<()> {
        self.wrapped_rules(children, "trs")?;
        self.relative_rules(children).map(drop)
    }

    /// CPF 2 has room for a second list of rules, meant for relative ones.
    fn relative_rules(&mut self, children: &mut Children<'a>) -> Parsed<Vec<Equation>> {
        match if self.is_old() { children.optional("trs")? } else { None } {
            Some(more) => self.rules(more.only()?.named("rules")?),
            None => Ok(Vec::new()),
        }
    }

    /// An order and a list with this tag. CPF 2 lists what stays, and CPF 3 what goes.
    fn removal(&mut self, children: &mut Children<'a>, tag: &str) -> Parsed<RuleRemoval> {
        let (order, mut rules) = (self.reduction_pair(children)?, self.wrapped_rules(children, tag)?);
        rules.extend(self.relative_rules(children)?);
        Ok(RuleRemoval {
            order,
            selection: if self.is_old() { Selection::Remaining(rules) } else { Selection::Removed(rules) },
        })
    }

    fn dependency_pairs(&mut self, element: Element<'a>) -> Parsed<(Vec<Equation>, PairProof)> {
        element.with(|children| {
            let pairs = self.wrapped_rules(children, "dps")?;
            // Pairs without marks then fail to be the ones that are needed.
            children.optional("markedSymbols")?;
            Ok((pairs, self.pair_proof(children.any()?)?))
        })
    }

    fn pair_proof(&mut self, proof: Element<'a>) -> Parsed<PairProof> {
        self.nested_proof(proof, "dpProof", |reader, form, children| match form.tag() {
            "pIsEmpty" => Ok(PairProof::Empty),
            "depGraphProc" => children.rest(|component| reader.component(component)).map(PairProof::Graph),
            tag @ ("redPairProc" | "redPairUrProc") => {
                let removal = reader.removal(children, "dps")?;
                let usable =
                    (tag == "redPairUrProc").then(|| reader.wrapped_rules(children, "usableRules")).transpose()?;
                Ok(PairProof::Remove { removal, usable, proof: Box::new(reader.pair_proof(children.any()?)?) })
            }
            _ => Err(form.not_covered("a processor for dependency pairs")),
        })
    }

    fn component(&mut self, element: Element<'a>) -> Parsed<Component> {
        element.named("component")?.with(|children| {
            let pairs = self.wrapped_rules(children, "dps")?;
            // The checker finds these out by itself.
            children.optional("realScc")?;
            children.optional("arcs")?;
            Ok(Component { pairs, proof: children.next()?.map(|proof| self.pair_proof(proof)).transpose()? })
        })
    }
}
