//! Proofs and disproofs of confluence of unconditional systems.

use ceta_confluence::{
    CrDisproof, CrProof, Criterion, Fork, Join, Joins, Labels, PeakSystem, Refutation, Simulation, SortedSymbol,
    TwoLabellings,
};
use ceta_proofs::{Conversion, RewriteSequence};
use ceta_terms::{Equation, Term};

use super::error::Parsed;
use super::terms::{Reader, read_position};
use super::xml::{Children, Element};

/// A number of steps, unless it is negative.
fn bound(element: Element<'_>) -> Parsed<Option<u64>> {
    Ok(u64::try_from(element.integer()?).ok())
}

/// The terms of two sequences to one term, as a conversion between their starts.
fn valley(sequences: [RewriteSequence; 2]) -> Join {
    let [left, right] = &sequences;
    let terms = left.steps.iter().chain(right.steps.iter().rev()).map(|step| step.result.clone());
    let join = Join::new(Equation::new(left.start.clone(), right.start.clone()), terms.collect());
    Join { sequences: Some(Box::new(sequences)), ..join }
}

impl<'a> Reader<'a> {
    pub(crate) fn cr_proof(&mut self, proof: Element<'a>) -> Parsed<CrProof> {
        let form = proof.named("crProof")?.only()?;
        let criterion = match form.tag() {
            "stronglyClosed" => Criterion::StronglyClosed(self.closing_steps(form)?.unwrap_or(1)),
            "parallelClosed" => Criterion::ParallelClosed(self.closing_steps(form)?),
            "developmentClosed" => Criterion::DevelopmentClosed(self.closing_steps(form)?),
            _ => self.nested(form, |reader, children| reader.criterion(form, children))?,
        };
        Ok(CrProof { criterion, origin: self.origin(form) })
    }

    /// CPF 2 has the number as text, if it has one.
    fn closing_steps(&self, form: Element<'a>) -> Parsed<Option<u64>> {
        match self.is_old() {
            true if form.empty().is_ok() => Ok(None),
            true => bound(form),
            false => bound(form.only()?.named("joinAutoBfs")?),
        }
    }

    fn criterion(&mut self, form: Element<'a>, children: &mut Children<'a>) -> Parsed<Criterion> {
        Ok(match form.tag() {
            "orthogonal" => Criterion::Orthogonal,
            "wcrAndSN" => Criterion::KnuthBendix(
                self.joins(children.take("wcrProof")?.only()?)?,
                self.termination_proof(children)?,
            ),
            "criticalPairClosingSystem" => Criterion::ClosingSystem(
                self.wrapped_rules(children, "trs")?,
                self.termination_proof(children)?,
                bound(children.take(if self.is_old() { "nrSteps" } else { "joinAutoBfs" })?)?.unwrap_or(1),
            ),
            "redundantRules" => Criterion::RedundantRules {
                system: self.wrapped_rules(children, "trs")?,
                steps: children.take("nrSteps")?.number()?,
                conversions: children
                    .optional("conversions")?
                    .map_or(Ok(Vec::new()), |list| list.each(|it| self.terms_of_conversion(it)))?,
                proof: Box::new(self.cr_proof(children.any()?)?),
            },
            "ruleLabeling" => {
                Criterion::RuleLabelling(self.labels(children.any()?)?, self.listed_joins(children.any()?)?, None)
            }
            "decreasingDiagrams" => {
                let termination =
                    children.is_next("trsTerminationProof")?.then(|| self.termination_proof(children)).transpose()?;
                let labelling = children.any()?;
                labelling.named("ruleLabeling").map_err(|_| labelling.not_covered("a labelling"))?.with(|children| {
                    Ok(Criterion::RuleLabelling(
                        self.labels(children.any()?)?,
                        self.listed_joins(children.any()?)?,
                        termination,
                    ))
                })?
            }
            "compositionalPcpRuleLabeling" => Criterion::ParallelLabelling(Box::new(self.two_labellings(children)?)),
            "compositionalPcps" => Criterion::PeakSystem(Box::new(PeakSystem {
                subsystem: self.wrapped_rules(children, "trsC")?,
                peak_steps: self.wrapped_rules(children, "trsP")?,
                conversions: self.hints(children.any()?)?,
                joins: self.hints(children.any()?)?,
                termination: self.termination_proof(children)?,
                proof: self.cr_proof(children.any()?)?,
            })),
            "persistentDecomposition" => {
                let sorts = self.sorts(children)?;
                let component = |element: Element<'a>| {
                    element
                        .named("component")?
                        .with(|children| Ok((self.wrapped_rules(children, "trs")?, self.cr_proof(children.any()?)?)))
                };
                Criterion::Decomposition(sorts, children.rest(component)?)
            }
            _ => return Err(form.not_covered("a proof of confluence")),
        })
    }

    fn two_labellings(&mut self, children: &mut Children<'a>) -> Parsed<TwoLabellings> {
        let phi = self.labels(children.any()?)?;
        let psi = children.optional("ruleLabelingFunction")?.map(|labels| self.labels(labels)).transpose()?;
        let joins = self.hints(children.take("joinsRS")?.only()?)?;
        let other_joins = children.optional("joinsSR")?.map(|joins| self.hints(joins.only()?)).transpose()?;
        Ok(TwoLabellings {
            first: (phi, joins),
            second: psi.map(|psi| (psi, other_joins)),
            subsystem: self.wrapped_rules(children, "trs")?,
            proof: self.cr_proof(children.any()?)?,
        })
    }

    fn terms_of_conversion(&mut self, element: Element<'a>) -> Parsed<Vec<Term>> {
        Ok(match self.conversion(element.named("conversion")?)? {
            Conversion::Terms(terms) => terms,
            Conversion::Steps(_, steps) => steps.into_iter().map(|step| step.result).collect(),
        })
    }

    fn labels(&mut self, element: Element<'a>) -> Parsed<Labels> {
        let entries = element.named("ruleLabelingFunction")?.each(|entry| {
            entry
                .named("ruleLabelingFunctionEntry")?
                .with(|children| Ok((self.rule(children.any()?)?, children.take("label")?.number()?)))
        });
        entries.map(Labels)
    }

    fn hints(&mut self, element: Element<'a>) -> Parsed<Joins> {
        match element.tag() {
            "joinAutoBfs" => Ok(Joins::Search(bound(element)?.unwrap_or(1))),
            _ => self.listed_joins(element).map(Joins::Listed),
        }
    }

    fn listed_joins(&mut self, element: Element<'a>) -> Parsed<Vec<Join>> {
        if self.is_old() && element.tag() == "joinableCriticalPairs" {
            return element.each(|pair| {
                pair.named("joinableCriticalPair")?
                    .with(|children| Ok(valley([self.sequence(children)?, self.sequence(children)?])))
            });
        }
        element.named("joinSequences")?.each(|info| self.critical_pair_info(info))
    }

    pub(crate) fn critical_pair_info(&mut self, element: Element<'a>) -> Parsed<Join> {
        element.named("critPairInfo")?.with(|children| {
            let left = self.wrapped_term(children, "left")?;
            let peak = children.optional("peak")?.map(|peak| self.term(peak.only()?)).transpose()?;
            let pair = Equation::new(left, self.wrapped_term(children, "right")?);
            let positions =
                children.optional("overlapPositions")?.map_or(Ok(Vec::new()), |it| it.each(read_position))?;
            let labels = children.optional("labels")?.map(|labels| {
                labels.with(|children| Ok((children.take("maxLeft")?.number()?, children.take("right")?.number()?)))
            });
            let (labels, terms) =
                (labels.transpose()?, children.take("intermediateTerms")?.each(|term| self.term(term))?);
            Ok(Join { pair, terms, peak, positions, labels, sequences: None })
        })
    }

    fn sorts(&mut self, children: &mut Children<'a>) -> Parsed<Vec<SortedSymbol>> {
        let sort = |element: Element<'_>| element.named("sort")?.text().map(str::to_owned);
        children.take("manySortedSignature")?.each(|entry| {
            entry.named("manySortedFunction")?.with(|children| {
                let (name, arguments) = (children.any()?, children.take("args")?.each(sort)?);
                let result = sort(children.take("result")?.only()?)?;
                Ok(SortedSymbol { symbol: self.symbol(name, arguments.len())?, arguments, result })
            })
        })
    }

    pub(crate) fn cr_disproof(&mut self, proof: Element<'a>) -> Parsed<CrDisproof> {
        self.nested_proof(proof, "crDisproof", |reader, form, children| {
            Ok(CrDisproof { refutation: reader.refutation(form, children)?, origin: reader.origin(form) })
        })
    }

    fn refutation(&mut self, form: Element<'a>, children: &mut Children<'a>) -> Parsed<Refutation> {
        Ok(match form.tag() {
            "nonJoinableFork" => {
                // Both sequences begin where the first does.
                let (RewriteSequence { start, steps }, second) = (self.sequence(children)?, self.sequence(children)?);
                Refutation::Fork(Fork {
                    start,
                    branches: [steps, second.steps],
                    proof: self.non_join(children.any()?)?,
                })
            }
            "nonWcrAndSN" => {
                children.any().and_then(|_| self.termination_proof(children)).map(Refutation::NormalForms)?
            }
            "redundantRules" => Refutation::RedundantRules(
                self.wrapped_rules(children, "trs")?,
                children.take("nrSteps")?.number()?,
                self.next_disproof(children)?,
            ),
            "persistentDecomposition" => {
                let sorts = self.sorts(children)?;
                children.take("component")?.with(|children| {
                    Ok(Refutation::Decomposition(
                        sorts,
                        self.wrapped_rules(children, "trs")?,
                        self.next_disproof(children)?,
                    ))
                })?
            }
            "modularityDisjoint" => {
                Refutation::Disjoint(self.wrapped_rules(children, "trs")?, self.next_disproof(children)?)
            }
            "ruleRemoval" => {
                let removed = self.wrapped_rules(children, "removedRules")?;
                let simulations = children.take("simulations")?.each(|entry| {
                    entry.named("ruleSimulation")?.with(|children| {
                        Ok(Simulation { rule: self.rule(children.any()?)?, steps: self.sequence(children)?.steps })
                    })
                })?;
                Refutation::RuleRemoval(removed, simulations, self.next_disproof(children)?)
            }
            _ => return Err(form.not_covered("a disproof of confluence")),
        })
    }

    fn next_disproof(&mut self, children: &mut Children<'a>) -> Parsed<Box<CrDisproof>> {
        self.cr_disproof(children.any()?).map(Box::new)
    }
}
