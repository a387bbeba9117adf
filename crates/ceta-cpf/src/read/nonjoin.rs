//! Proofs that two terms have no common reduct, with their models and automata.

use ceta_automata::{Automaton, Closure, State, Transition};
use ceta_confluence::{Arithmetic, FiniteModel, NonJoin, Operation, Separation, Side};
use rustc_hash::FxHashMap;

use super::error::Parsed;
use super::terms::Reader;
use super::xml::{Children, Element};

/// Numbers the states of one automaton as they are met.
#[derive(Default)]
struct States<'a> {
    numbers: FxHashMap<&'a str, State>,
    names: Vec<String>,
}

impl<'a> States<'a> {
    fn read(&mut self, element: Element<'a>) -> Parsed<State> {
        Ok(*self.numbers.entry(element.named("state")?.text()?).or_insert_with_key(|&name| {
            self.names.push(name.to_owned());
            self.names.len() - 1
        }))
    }

    fn closure(&mut self, criterion: Element<'a>) -> Parsed<Closure> {
        match criterion.tag() {
            "compatibility" => criterion.empty().map(|()| Closure::Compatible),
            "decisionProcedure" | "decisionProcedureOld" => criterion.empty().map(|()| Closure::Decide),
            "stateCompatibility" => criterion
                .only()?
                .named("relation")?
                .each(|entry| {
                    entry
                        .named("entry")?
                        .with(|children| Ok((self.read(children.any()?)?, self.read(children.any()?)?)))
                })
                .map(Closure::StateCompatible),
            _ => Err(criterion.not_covered("a criterion for closure under rewriting")),
        }
    }
}

impl<'a> Reader<'a> {
    pub(crate) fn non_join(&mut self, form: Element<'a>) -> Parsed<NonJoin> {
        let separation = self.nested(form, |reader, children| reader.separation(form, children))?;
        Ok(NonJoin { separation, origin: self.origin(form) })
    }

    fn next_non_join(&mut self, children: &mut Children<'a>) -> Parsed<Box<NonJoin>> {
        self.non_join(children.any()?).map(Box::new)
    }

    fn separation(&mut self, form: Element<'a>, children: &mut Children<'a>) -> Parsed<Separation> {
        Ok(match form.tag() {
            "distinctNormalForms" => Separation::NormalForms,
            "capNotUnif" => Separation::Caps,
            "finitelyReachable" => Separation::FiniteReducts,
            "grounding" => Separation::Instance(self.substitution(children)?, self.next_non_join(children)?),
            "subterm" => Separation::Subterm(self.position(children)?, self.next_non_join(children)?),
            "argumentFilterNonJoin" => Separation::Filter(self.filters(children)?, self.next_non_join(children)?),
            "usableRulesNonJoin" => {
                let mut given = None;
                for (tag, side) in [("left", Side::Left), ("right", Side::Right)] {
                    if given.is_none()
                        && let Some(marker) = children.optional(tag)?
                    {
                        marker.empty()?;
                        given = Some((side, self.wrapped_rules(children, "usableRules")?));
                    }
                }
                Separation::UsableRules(given, self.next_non_join(children)?)
            }
            "strictDecrease" => Separation::Order(self.reduction_pair(children)?),
            "differentInterpretation" => Separation::Model(self.model(children.take("model")?.only()?)?),
            "emptyTreeAutomataIntersection" => Separation::Automata(Box::new([
                self.automaton(children.take("firstAutomaton")?)?,
                self.automaton(children.take("secondAutomaton")?)?,
            ])),
            _ => return Err(form.not_covered("a proof of non-joinability")),
        })
    }

    fn model(&mut self, element: Element<'a>) -> Parsed<FiniteModel> {
        element.named("finiteModel").map_err(|_| element.not_covered("a model"))?.with(|children| {
            let (size, order) = (children.take("carrierSize")?.number()?, children.optional("tupleOrder")?);
            order.map_or(Ok(()), |order| order.only()?.named("pointWise")?.empty())?;
            let functions = children.rest(|entry| {
                entry
                    .named("interpret")?
                    .with(|children| Ok((self.listed_symbol(children)?.0, self.arithmetic(children.any()?)?)))
            })?;
            Ok(FiniteModel { size, is_ordered: order.is_some(), functions })
        })
    }

    fn arithmetic(&mut self, element: Element<'a>) -> Parsed<Arithmetic> {
        let form = element.named("arithFunction")?.only()?;
        let mut parts = || self.nested(form, |reader, children| children.rest(|part| reader.arithmetic(part)));
        Ok(match form.tag() {
            "natural" => Arithmetic::Number(form.number()?),
            "variable" => Arithmetic::Argument(form.argument_number()?),
            "sum" => Arithmetic::Fold(Operation::Sum, parts()?),
            "product" => Arithmetic::Fold(Operation::Product, parts()?),
            "max" => Arithmetic::Fold(Operation::Max, parts()?),
            "min" => Arithmetic::Fold(Operation::Min, parts()?),
            "ifEqual" => Arithmetic::IfEqual(
                parts()?.try_into().map_err(|_| form.malformed("<ifEqual> needs four children".to_owned()))?,
            ),
            _ => return Err(form.not_covered("an arithmetic function")),
        })
    }

    fn automaton(&mut self, element: Element<'a>) -> Parsed<(Automaton, Closure)> {
        let (mut automaton, mut states) = (Automaton::default(), States::default());
        let closure = element.with(|children| {
            children.take("treeAutomaton")?.with(|children| {
                automaton.finals = children.take("finalStates")?.each(|state| states.read(state))?;
                children.take("transitions")?.each(|it| self.transition(it, &mut states, &mut automaton))
            })?;
            children.optional("criterion")?.map_or(Ok(Closure::Compatible), |it| states.closure(it.only()?))
        })?;
        Ok((Automaton { states: states.names, ..automaton }, closure))
    }

    fn transition(&mut self, element: Element<'a>, states: &mut States<'a>, automaton: &mut Automaton) -> Parsed<()> {
        let (lhs, rhs) =
            element.named("transition")?.with(|children| Ok((children.take("lhs")?, children.take("rhs")?)))?;
        lhs.with(|children| {
            let first = children.any()?;
            if first.tag() == "state" {
                automaton.epsilons.push((states.read(first)?, states.read(rhs.only()?)?));
            } else {
                let arguments = children.rest(|state| states.read(state))?;
                let (symbol, target) = (self.symbol(first, arguments.len())?, states.read(rhs.only()?)?);
                automaton.transitions.push(Transition { symbol, arguments, target });
            }
            Ok(())
        })
    }
}
