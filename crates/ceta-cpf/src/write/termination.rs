//! Termination proofs.

use ceta_termination::{Component, PairProof, RuleRemoval, Selection, TerminationProof, TerminationStep};
use ceta_terms::Equation;

use super::UNKNOWN_FORM;
use super::xml::{Writer, Written};

impl Writer<'_> {
    /// `rules` are the strict and the weak ones together.
    pub(super) fn termination_proof(&mut self, rules: &[Equation], proof: &TerminationProof) -> Written {
        let (mut rules, mut open) = (rules.to_vec(), Vec::new());
        for step in &proof.steps {
            let after = step.apply(&rules);
            match step {
                TerminationStep::Remove(removal) => {
                    self.open_link(["trsTerminationProof", "ruleRemoval"], &mut open)?;
                    self.removal(&rules, removal, "trs")?;
                }
                TerminationStep::Reverse => {
                    self.open_link(["trsTerminationProof", "stringReversal"], &mut open)?;
                    self.wrapped_rules("trs", &after)?;
                }
                _ => return Err(UNKNOWN_FORM),
            }
            rules = after;
        }
        self.block("trsTerminationProof", |w| match &proof.pairs {
            None => w.empty("rIsEmpty"),
            Some((pairs, proof)) => w.element("dpTrans", |w| {
                w.wrapped_rules("dps", pairs)?;
                w.flag_if_old("markedSymbols", true)?;
                w.pair_proof(pairs, proof)
            }),
        })?;
        open.iter().rev().try_for_each(|tag| self.close(tag))
    }

    fn flag_if_old(&mut self, tag: &str, value: bool) -> Written {
        if self.is_old() { self.leaf(tag, value) } else { Ok(()) }
    }

    /// CPF 2 lists the rules that stay, and CPF 3 those that go.
    fn removal(&mut self, rules: &[Equation], RuleRemoval { order, selection }: &RuleRemoval, tag: &str) -> Written {
        self.reduction_pair(order)?;
        let (removed, remaining) = selection.partition(rules.iter().collect());
        match (selection, self.is_old()) {
            (Selection::Remaining(listed), true) | (Selection::Removed(listed), false) => {
                self.wrapped_rules(tag, listed)
            }
            (_, is_old) => {
                self.wrapped_rules(tag, &Vec::from_iter(if is_old { remaining } else { removed }.into_iter().cloned()))
            }
        }
    }

    fn pair_proof(&mut self, pairs: &[Equation], proof: &PairProof) -> Written {
        self.block("dpProof", |w| match proof {
            PairProof::Empty => w.empty("pIsEmpty"),
            PairProof::Graph(components) => {
                w.element("depGraphProc", |w| components.iter().try_for_each(|it| w.component(it)))
            }
            PairProof::Remove { removal, usable, proof } => {
                w.element(if usable.is_some() { "redPairUrProc" } else { "redPairProc" }, |w| {
                    w.removal(pairs, removal, "dps")?;
                    usable.iter().try_for_each(|rules| w.wrapped_rules("usableRules", rules))?;
                    let (_, remaining) = removal.selection.partition(pairs.iter().collect());
                    w.pair_proof(&Vec::from_iter(remaining.into_iter().cloned()), proof)
                })
            }
            _ => Err(UNKNOWN_FORM),
        })
    }

    fn component(&mut self, Component { pairs, proof }: &Component) -> Written {
        self.element("component", |w| {
            w.wrapped_rules("dps", pairs)?;
            w.flag_if_old("realScc", proof.is_some())?;
            proof.iter().try_for_each(|proof| w.pair_proof(pairs, proof))
        })
    }
}
