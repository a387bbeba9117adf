//! Proofs and disproofs of confluence of unconditional systems.

use std::collections::BTreeSet;

use ceta_confluence::{
    CrDisproof, CrProof, Criterion, Fork, Join, Joins, Labels, PeakSystem, Refutation, SortedSymbol, TwoLabellings,
};
use ceta_termination::TerminationProof;
use ceta_terms::{Equation, Symbol, Term};

use super::UNKNOWN_FORM;
use super::infer::{Citations, labelled_valleys};
use super::xml::{Writer, Written};

impl Writer<'_> {
    pub(super) fn trs_input(&mut self, rules: &[Equation]) -> Written {
        if self.is_old() {
            return self.element("trsInput", |w| w.wrapped_rules("trs", rules));
        }
        let symbols: BTreeSet<Symbol> = rules.iter().flat_map(Equation::symbols).collect();
        self.element("trsWithSignature", |w| {
            w.element("signature", |w| {
                symbols.iter().try_for_each(|&it| w.element("symbol", |w| w.listed_symbol(it)))
            })?;
            w.wrapped_rules("trs", rules)
        })
    }

    pub(super) fn cr_proof(&mut self, rules: &[Equation], proof: &CrProof) -> Written {
        self.block("crProof", |w| match &proof.criterion {
            Criterion::Orthogonal => w.empty("orthogonal"),
            Criterion::KnuthBendix(joins, termination) => w.element("wcrAndSN", |w| {
                w.element("wcrProof", |w| w.joins(rules, joins))?;
                w.termination_proof(rules, termination)
            }),
            Criterion::StronglyClosed(steps) => w.closed("stronglyClosed", Some(*steps)),
            Criterion::ParallelClosed(steps) => w.closed("parallelClosed", *steps),
            Criterion::DevelopmentClosed(steps) => w.closed("developmentClosed", *steps),
            Criterion::ClosingSystem(closing, termination, steps) => w.element("criticalPairClosingSystem", |w| {
                w.wrapped_rules("trs", closing)?;
                w.termination_proof(closing, termination)?;
                w.leaf(if w.is_old() { "nrSteps" } else { "joinAutoBfs" }, steps)
            }),
            Criterion::RedundantRules { system, steps, conversions, proof } => w.element("redundantRules", |w| {
                w.wrapped_rules("trs", system)?;
                w.leaf("nrSteps", steps)?;
                w.conversions(rules, system, conversions)?;
                w.cr_proof(system, proof)
            }),
            Criterion::RuleLabelling(labels, joins, termination) => {
                w.rule_labelling(rules, labels, joins, termination.as_ref())
            }
            Criterion::ParallelLabelling(parts) => w.two_labellings(parts),
            Criterion::PeakSystem(parts) => w.peak_system(rules, parts),
            Criterion::Decomposition(sorts, components) => w.element("persistentDecomposition", |w| {
                w.sorts(sorts)?;
                components.iter().try_for_each(|(rules, proof)| {
                    w.element("component", |w| w.wrapped_rules("trs", rules).and_then(|()| w.cr_proof(rules, proof)))
                })
            }),
            _ => Err(UNKNOWN_FORM),
        })
    }

    fn closed(&mut self, tag: &str, steps: Option<u64>) -> Written {
        match (self.is_old(), steps) {
            (true, None) => self.empty(tag),
            (true, Some(steps)) => self.leaf(tag, steps),
            (false, _) => self.element(tag, |w| w.leaf("joinAutoBfs", steps.map_or(-1, i128::from))),
        }
    }

    /// In CPF 2 a conversion names its steps, so each old rule gets the first one that fits it.
    fn conversions(&mut self, old: &[Equation], new: &[Equation], conversions: &[Vec<Term>]) -> Written {
        if conversions.is_empty() {
            return Ok(());
        }
        self.block("conversions", |w| {
            if !w.is_old() {
                return conversions.iter().try_for_each(|terms| w.block("conversion", |w| w.terms(terms)));
            }
            let citations = Citations::new(w.signature, new, true);
            for rule in old.iter().filter(|rule| !new.contains(rule)) {
                if let Some(steps) = conversions.iter().find_map(|terms| citations.conversion(rule, terms).ok()) {
                    w.block("conversion", |w| w.equation_steps(&rule.lhs, &steps))?;
                }
            }
            Ok(())
        })
    }

    fn rule_labelling(
        &mut self,
        rules: &[Equation],
        labels: &Labels,
        joins: &[Join],
        termination: Option<&TerminationProof>,
    ) -> Written {
        self.element("decreasingDiagrams", |w| {
            termination.iter().try_for_each(|proof| w.termination_proof(rules, proof))?;
            w.element("ruleLabeling", |w| {
                w.labels(labels)?;
                if w.is_old() {
                    w.sequences(&labelled_valleys(w.signature, rules, labels, joins)?)
                } else {
                    w.listed_joins(joins)
                }
            })
        })
    }

    fn two_labellings(&mut self, TwoLabellings { first, second, subsystem, proof }: &TwoLabellings) -> Written {
        self.require_new("rule labelling of parallel critical pairs")?;
        self.element("compositionalPcpRuleLabeling", |w| {
            w.labels(&first.0)?;
            second.iter().try_for_each(|(labels, _)| w.labels(labels))?;
            w.element("joinsRS", |w| w.hints(&first.1))?;
            second
                .iter()
                .flat_map(|(_, joins)| joins)
                .try_for_each(|joins| w.element("joinsSR", |w| w.hints(joins)))?;
            w.wrapped_rules("trs", subsystem)?;
            w.cr_proof(subsystem, proof)
        })
    }

    fn peak_system(&mut self, rules: &[Equation], parts: &PeakSystem) -> Written {
        self.require_new("a parallel critical pair system")?;
        self.element("compositionalPcps", |w| {
            w.wrapped_rules("trsC", &parts.subsystem)?;
            w.wrapped_rules("trsP", &parts.peak_steps)?;
            w.hints(&parts.conversions)?;
            w.hints(&parts.joins)?;
            w.termination_proof(&[&parts.peak_steps[..], rules].concat(), &parts.termination)?;
            w.cr_proof(&parts.subsystem, &parts.proof)
        })
    }

    fn labels(&mut self, labels: &Labels) -> Written {
        self.block("ruleLabelingFunction", |w| {
            labels.0.iter().try_for_each(|(rule, label)| {
                w.element("ruleLabelingFunctionEntry", |w| w.rule(rule).and_then(|()| w.leaf("label", label)))
            })
        })
    }

    fn hints(&mut self, joins: &Joins) -> Written {
        match joins {
            Joins::Search(steps) => self.leaf("joinAutoBfs", steps),
            Joins::Listed(joins) => self.listed_joins(joins),
        }
    }

    pub(super) fn listed_joins(&mut self, joins: &[Join]) -> Written {
        self.element("joinSequences", |w| joins.iter().try_for_each(|join| w.critical_pair_info(join)))
    }

    fn critical_pair_info(&mut self, Join { pair, terms, peak, positions, labels, .. }: &Join) -> Written {
        self.block("critPairInfo", |w| {
            w.wrapped_term("left", &pair.lhs)?;
            peak.iter().try_for_each(|peak| w.wrapped_term("peak", peak))?;
            w.wrapped_term("right", &pair.rhs)?;
            if !positions.is_empty() {
                w.element("overlapPositions", |w| positions.iter().try_for_each(|position| w.position(position)))?;
            }
            if let Some((inner, outer)) = labels {
                w.element("labels", |w| w.leaf("maxLeft", inner).and_then(|()| w.leaf("right", outer)))?;
            }
            w.element("intermediateTerms", |w| w.terms(terms))
        })
    }

    fn sorts(&mut self, sorts: &[SortedSymbol]) -> Written {
        self.element("manySortedSignature", |w| {
            sorts.iter().try_for_each(|SortedSymbol { symbol, arguments, result }| {
                w.block("manySortedFunction", |w| {
                    w.symbol(*symbol)?;
                    w.element("args", |w| arguments.iter().try_for_each(|sort| w.identifier("sort", sort)))?;
                    w.element("result", |w| w.identifier("sort", result))
                })
            })
        })
    }

    pub(super) fn cr_disproof(&mut self, rules: &[Equation], proof: &CrDisproof) -> Written {
        self.block("crDisproof", |w| match &proof.refutation {
            Refutation::Fork(fork @ Fork { start, branches, proof }) => w.element("nonJoinableFork", |w| {
                let (sides, proof) = w.greater_side_first(rules, &fork.ends(), proof);
                sides.iter().try_for_each(|&side| w.sequence(start, &branches[side]))?;
                w.non_join(&proof)
            }),
            Refutation::NormalForms(termination) => w.element("nonWcrAndSN", |w| {
                w.element("wcrDisproof", |w| w.empty("nonJoinableCriticalPairsAuto"))?;
                w.termination_proof(rules, termination)
            }),
            Refutation::RedundantRules(system, steps, proof) => w.element("redundantRules", |w| {
                w.wrapped_rules("trs", system)?;
                w.leaf("nrSteps", steps)?;
                w.cr_disproof(system, proof)
            }),
            Refutation::Decomposition(sorts, part, proof) => w.element("persistentDecomposition", |w| {
                w.sorts(sorts)?;
                w.refuted_part("component", part, proof)
            }),
            Refutation::Disjoint(part, proof) => w.refuted_part("modularityDisjoint", part, proof),
            Refutation::RuleRemoval(removed, simulations, proof) => w.element("ruleRemoval", |w| {
                w.require_new("rule removal in a disproof")?;
                w.wrapped_rules("removedRules", removed)?;
                w.element("simulations", |w| {
                    simulations.iter().try_for_each(|it| {
                        w.element("ruleSimulation", |w| {
                            w.rule(&it.rule).and_then(|()| w.sequence(&it.rule.lhs, &it.steps))
                        })
                    })
                })?;
                w.cr_disproof(&Vec::from_iter(rules.iter().filter(|rule| !removed.contains(rule)).cloned()), proof)
            }),
            _ => Err(UNKNOWN_FORM),
        })
    }

    fn refuted_part(&mut self, tag: &str, part: &[Equation], proof: &CrDisproof) -> Written {
        self.element(tag, |w| w.wrapped_rules("trs", part).and_then(|()| w.cr_disproof(part, proof)))
    }
}
