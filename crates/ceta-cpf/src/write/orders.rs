//! Reduction orders, and termination proofs.

use ceta_orders::{KboParameters, LinearPolynomial, OrderParameters, RpoEntry, Status};
use ceta_proofs::{ArgumentFilter, RuleRemoval, Selection, TerminationOrder};
use ceta_terms::{Equation, Symbol};

use super::WriteError;
use super::xml::{Writer, Written};

impl Writer<'_> {
    pub(super) fn ground_order(&mut self, order: &OrderParameters) -> Written {
        match order {
            OrderParameters::Kbo(parameters) => self.kbo(parameters, &[]),
            OrderParameters::Lpo(entries) => self.rpo(
                &entries
                    .iter()
                    .map(|&(symbol, precedence)| RpoEntry { symbol, precedence, status: Status::Lexicographic })
                    .collect::<Vec<_>>(),
                &[],
            ),
            _ => Err(WriteError::Inexpressible("this order")),
        }
    }

    pub(super) fn termination_proof(&mut self, rules: &[Equation], removals: &[RuleRemoval]) -> Written {
        let mut rules: Vec<&Equation> = rules.iter().collect();
        for RuleRemoval { order, selection } in removals {
            self.open("trsTerminationProof")?;
            self.open("ruleRemoval")?;
            self.wrapped_if_old(&["orderingConstraintProof", "redPair"], |w| match order {
                TerminationOrder::Kbo(parameters, filters) => w.kbo(parameters, filters),
                TerminationOrder::Rpo(entries, filters) => w.rpo(entries, filters),
                TerminationOrder::Polynomial(entries) => w.interpretation(entries),
                _ => Err(WriteError::Inexpressible("this order")),
            })?;
            // CPF 2 lists the rules that stay, and CPF 3 those that go.
            let (removed, remaining) = selection.partition(rules);
            match (selection, self.is_old()) {
                (Selection::Remaining(listed), true) | (Selection::Removed(listed), false) => {
                    self.wrapped_rules("trs", listed)?
                }
                (_, is_old) => self.wrapped_rules(
                    "trs",
                    &if is_old { &remaining } else { &removed }.iter().copied().cloned().collect::<Vec<_>>(),
                )?,
            }
            rules = remaining;
        }
        self.block("trsTerminationProof", |w| w.empty("rIsEmpty"))?;
        removals.iter().try_for_each(|_| self.close("ruleRemoval").and_then(|()| self.close("trsTerminationProof")))
    }

    fn kbo(&mut self, parameters: &KboParameters, filters: &[(Symbol, ArgumentFilter)]) -> Written {
        self.block("knuthBendixOrder", |w| {
            w.leaf("w0", parameters.variable_weight)?;
            w.open("precedenceWeight")?;
            for entry in &parameters.entries {
                w.block("precedenceWeightEntry", |w| {
                    w.listed_symbol(entry.symbol)?;
                    w.leaf("precedence", entry.precedence)?;
                    w.leaf("weight", entry.weight)?;
                    entry.coefficients.iter().try_for_each(|list| w.numbers("subtermCoefficientEntries", "entry", list))
                })?;
            }
            w.close("precedenceWeight")?;
            w.filters(filters)
        })
    }

    fn rpo(&mut self, entries: &[RpoEntry], filters: &[(Symbol, ArgumentFilter)]) -> Written {
        self.block(if self.is_old() { "pathOrder" } else { "recursivePathOrder" }, |w| {
            w.open("statusPrecedence")?;
            for entry in entries {
                w.block("statusPrecedenceEntry", |w| {
                    w.listed_symbol(entry.symbol)?;
                    w.leaf("precedence", entry.precedence)?;
                    w.empty(if entry.status == Status::Multiset { "mul" } else { "lex" })
                })?;
            }
            w.close("statusPrecedence")?;
            w.filters(filters)
        })
    }

    fn filters(&mut self, filters: &[(Symbol, ArgumentFilter)]) -> Written {
        self.nested(if filters.is_empty() { &[] } else { &["argumentFilter"] }, |w| {
            filters.iter().try_for_each(|(symbol, filter)| {
                w.block("argumentFilterEntry", |w| {
                    w.listed_symbol(*symbol)?;
                    match filter {
                        ArgumentFilter::Collapse(argument) => w.leaf("collapsing", argument),
                        ArgumentFilter::Keep(arguments) => w.numbers("nonCollapsing", "position", arguments),
                    }
                })
            })
        })
    }

    fn interpretation(&mut self, entries: &[(Symbol, LinearPolynomial)]) -> Written {
        self.block("interpretation", |w| {
            w.nested(&["type", "polynomial"], |w| {
                w.element("domain", |w| w.empty("naturals"))?;
                w.leaf("degree", 1)
            })?;
            entries.iter().try_for_each(|(symbol, polynomial)| {
                w.block("interpret", |w| w.listed_symbol(*symbol).and_then(|()| w.polynomial(polynomial)))
            })
        })
    }

    fn polynomial(&mut self, polynomial: &LinearPolynomial) -> Written {
        let number =
            |w: &mut Self, value: u64| w.wrapped_if_old(&["polynomial", "coefficient"], |w| w.leaf("integer", value));
        let operation = |tag: &'static str| if self.is_old() { vec!["polynomial", tag] } else { vec![tag] };
        let (sum, product) = (operation("sum"), operation("product"));
        self.nested(&sum, |w| {
            for (&coefficient, variable) in polynomial.coefficients.iter().zip(1_usize..) {
                w.nested(&product, |w| {
                    number(w, coefficient)?;
                    w.wrapped_if_old(&["polynomial"], |w| w.leaf("variable", variable))
                })?;
            }
            number(w, polynomial.constant)
        })
    }
}
