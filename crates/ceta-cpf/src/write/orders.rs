//! Reduction orders and reduction pairs.

use ceta_orders::{KboParameters, OrderParameters, RpoEntry, Status};
use ceta_proofs::{ArgumentFilter, TerminationOrder};
use ceta_terms::Symbol;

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

    pub(super) fn reduction_pair(&mut self, order: &TerminationOrder) -> Written {
        self.wrapped_if_old(&["orderingConstraintProof", "redPair"], |w| match order {
            TerminationOrder::Kbo(parameters, filters) => w.kbo(parameters, filters),
            TerminationOrder::Rpo(entries, filters) => w.rpo(entries, filters),
            TerminationOrder::Polynomial(entries) => w.linear_polynomials(entries),
            TerminationOrder::NonLinear(entries) => w.polynomials(entries),
            TerminationOrder::Matrices(interpretation) => w.matrices(interpretation),
            _ => Err(WriteError::Inexpressible("this order")),
        })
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
        if filters.is_empty() { Ok(()) } else { self.argument_filter(filters) }
    }

    pub(super) fn argument_filter(&mut self, filters: &[(Symbol, ArgumentFilter)]) -> Written {
        self.element("argumentFilter", |w| {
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
}
