//! Proofs that two terms have no common reduct, with their models and automata.

use std::borrow::Cow;

use ceta_automata::{Automaton, Closure, State};
use ceta_confluence::{Arithmetic, Checker, FiniteModel, NonJoin, Operation, Separation, Side};
use ceta_proofs::Limits;
use ceta_terms::Equation;

use super::xml::{Writer, Written};
use super::{UNKNOWN_FORM, WriteError};

impl Writer<'_> {
    /// The order in which to write the two sides of a fork, and the proof for that order. With an order or an ordered
    /// model, CPF 2 wants the greater term first.
    pub(super) fn greater_side_first<'p>(
        &self,
        rules: &[Equation],
        ends: &Equation,
        proof: &'p NonJoin,
    ) -> ([usize; 2], Cow<'p, NonJoin>) {
        let greater = || Checker::new(self.signature, Limits::default()).non_joinability([rules; 2], ends, proof);
        if self.is_old() && matches!(greater(), Ok(Some(Side::Right))) {
            ([1, 0], Cow::Owned(proof.mirrored()))
        } else {
            ([0, 1], Cow::Borrowed(proof))
        }
    }

    pub(super) fn non_join(&mut self, proof: &NonJoin) -> Written {
        let mut link = |tag: &str, content: &dyn Fn(&mut Self) -> Written, proof: &NonJoin| {
            self.block(tag, |w| content(w).and_then(|()| w.non_join(proof)))
        };
        match &proof.separation {
            Separation::Instance(substitution, proof) => link("grounding", &|w| w.substitution(substitution), proof),
            Separation::Subterm(position, proof) => link("subterm", &|w| w.position(position), proof),
            Separation::Filter(filter, proof) => link("argumentFilterNonJoin", &|w| w.argument_filter(filter), proof),
            Separation::UsableRules(given, proof) => link(
                "usableRulesNonJoin",
                &|w| given.iter().try_for_each(|(side, rules)| w.usable_rules(*side, rules)),
                proof,
            ),
            Separation::NormalForms => self.empty("distinctNormalForms"),
            Separation::Caps => self.empty("capNotUnif"),
            Separation::FiniteReducts => {
                self.require_new("finitely many reducts").and_then(|()| self.empty("finitelyReachable"))
            }
            Separation::Order(order) => self.element("strictDecrease", |w| w.reduction_pair(order)),
            Separation::Model(model) => self.nested(&["differentInterpretation", "model"], |w| w.finite_model(model)),
            Separation::Automata(automata) => self.element("emptyTreeAutomataIntersection", |w| {
                w.block("firstAutomaton", |w| w.automaton(&automata[0]))?;
                w.block("secondAutomaton", |w| w.automaton(&automata[1]))
            }),
            _ => Err(UNKNOWN_FORM),
        }
    }

    fn usable_rules(&mut self, side: Side, rules: &[Equation]) -> Written {
        self.empty(if side == Side::Left { "left" } else { "right" })?;
        self.wrapped_rules("usableRules", rules)
    }

    fn finite_model(&mut self, model: &FiniteModel) -> Written {
        self.element("finiteModel", |w| {
            w.leaf("carrierSize", model.size)?;
            if model.is_ordered {
                w.element("tupleOrder", |w| w.empty("pointWise"))?;
            }
            model.functions.iter().try_for_each(|(symbol, function)| {
                w.block("interpret", |w| w.listed_symbol(*symbol).and_then(|()| w.arithmetic(function)))
            })
        })
    }

    fn arithmetic(&mut self, function: &Arithmetic) -> Written {
        self.element("arithFunction", |w| {
            let (tag, parts) = match function {
                Arithmetic::Number(number) => return w.leaf("natural", number),
                Arithmetic::Argument(number) => return w.leaf("variable", number),
                Arithmetic::Fold(Operation::Sum, parts) => ("sum", &parts[..]),
                Arithmetic::Fold(Operation::Product, parts) => ("product", &parts[..]),
                Arithmetic::Fold(Operation::Max, parts) => ("max", &parts[..]),
                Arithmetic::Fold(Operation::Min, parts) => ("min", &parts[..]),
                Arithmetic::IfEqual(parts) => ("ifEqual", &parts[..]),
                _ => return Err(UNKNOWN_FORM),
            };
            w.element(tag, |w| parts.iter().try_for_each(|part| w.arithmetic(part)))
        })
    }

    fn automaton(&mut self, (automaton, closure): &(Automaton, Closure)) -> Written {
        let states = |w: &mut Self, states: &[State]| {
            states
                .iter()
                .try_for_each(|&it| w.identifier("state", automaton.states.get(it).ok_or(WriteError::Mismatch)?))
        };
        let transition = |w: &mut Self, lhs: &dyn Fn(&mut Self) -> Written, target: State| {
            w.block("transition", |w| w.element("lhs", lhs).and_then(|()| w.element("rhs", |w| states(w, &[target]))))
        };
        self.element("treeAutomaton", |w| {
            w.element("finalStates", |w| states(w, &automaton.finals))?;
            w.element("transitions", |w| {
                for it in &automaton.transitions {
                    transition(w, &|w| w.symbol(it.symbol).and_then(|()| states(w, &it.arguments)), it.target)?;
                }
                automaton.epsilons.iter().try_for_each(|&(from, to)| transition(w, &|w| states(w, &[from]), to))
            })
        })?;
        self.block("criterion", |w| match closure {
            Closure::Compatible => w.empty("compatibility"),
            Closure::Decide => w.empty("decisionProcedure"),
            Closure::StateCompatible(relation) => w.nested(&["stateCompatibility", "relation"], |w| {
                relation.iter().try_for_each(|&(old, new)| w.element("entry", |w| states(w, &[old, new])))
            }),
            _ => Err(UNKNOWN_FORM),
        })
    }
}
