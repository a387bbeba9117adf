//! Reduction orders and reduction pairs.

use ceta_orders::{KboEntry, KboParameters, OrderParameters, RpoEntry, Status};
use ceta_proofs::{ArgumentFilter, TerminationOrder};
use ceta_terms::Symbol;

use super::ReadErrorKind;
use super::error::Parsed;
use super::terms::Reader;
use super::xml::{Children, Element};

impl<'a> Reader<'a> {
    /// The order of an ordered completion.
    pub(crate) fn ground_order(&mut self, element: Element<'a>) -> Parsed<OrderParameters> {
        let not_covered = |what: &str| {
            element.fault(
                ReadErrorKind::NotCovered,
                format!("<{}> with {what} is not covered for ordered completion", element.tag()),
            )
        };
        match self.order(element)? {
            TerminationOrder::Kbo(parameters, filters) if filters.is_empty() => Ok(OrderParameters::Kbo(parameters)),
            TerminationOrder::Rpo(entries, _) if entries.iter().any(|entry| entry.status == Status::Multiset) => {
                Err(not_covered("the status <mul>"))
            }
            TerminationOrder::Rpo(entries, filters) if filters.is_empty() => {
                Ok(OrderParameters::Lpo(entries.iter().map(|entry| (entry.symbol, entry.precedence)).collect()))
            }
            TerminationOrder::Kbo(..) | TerminationOrder::Rpo(..) => Err(not_covered("an <argumentFilter>")),
            _ => Err(element.not_covered("an order for ordered completion")),
        }
    }

    /// The next child, which CPF 2 wraps.
    pub(crate) fn reduction_pair(&mut self, children: &mut Children<'a>) -> Parsed<TerminationOrder> {
        if !self.is_old() {
            return self.order(children.any()?);
        }
        let pair = children.take("orderingConstraintProof")?.only()?;
        self.order(pair.named("redPair").map_err(|_| pair.not_covered("an ordering constraint proof"))?.only()?)
    }

    fn order(&mut self, element: Element<'a>) -> Parsed<TerminationOrder> {
        element.with(|children| match element.tag() {
            "knuthBendixOrder" => {
                let variable_weight = children.take("w0")?.number()?;
                let entries = children.take("precedenceWeight")?.each(|entry| self.kbo_entry(entry))?;
                Ok(TerminationOrder::Kbo(KboParameters { variable_weight, entries }, self.filters(children)?))
            }
            "pathOrder" | "recursivePathOrder" => {
                // MædMax writes a weight here.
                children.optional("w0")?;
                let entries = children.take("statusPrecedence")?.each(|entry| self.rpo_entry(entry))?;
                Ok(TerminationOrder::Rpo(entries, self.filters(children)?))
            }
            "interpretation" => self.interpretation(children),
            _ => Err(element.not_covered("a reduction order")),
        })
    }

    fn kbo_entry(&mut self, entry: Element<'a>) -> Parsed<KboEntry> {
        entry.named("precedenceWeightEntry")?.with(|children| {
            let (symbol, _) = self.listed_symbol(children)?;
            let (precedence, weight) = (children.take("precedence")?.number()?, children.take("weight")?.number()?);
            let coefficients = children
                .optional("subtermCoefficientEntries")?
                .map(|list| list.each(|entry| entry.named("entry")?.number()))
                .transpose()?;
            Ok(KboEntry { symbol, precedence, weight, coefficients })
        })
    }

    fn rpo_entry(&mut self, entry: Element<'a>) -> Parsed<RpoEntry> {
        entry.named("statusPrecedenceEntry")?.with(|children| {
            let ((symbol, _), precedence, element) =
                (self.listed_symbol(children)?, children.take("precedence")?.number()?, children.any()?);
            let status = match element.tag() {
                "lex" => Status::Lexicographic,
                "mul" => Status::Multiset,
                _ => return Err(element.unexpected("<lex> or <mul>")),
            };
            element.empty().map(|()| RpoEntry { symbol, precedence, status })
        })
    }

    pub(crate) fn filters(&mut self, children: &mut Children<'a>) -> Parsed<Vec<(Symbol, ArgumentFilter)>> {
        let Some(filters) = children.optional("argumentFilter")? else { return Ok(Vec::new()) };
        filters.each(|entry| {
            entry.named("argumentFilterEntry")?.with(|children| {
                let ((symbol, _), filter) = (self.listed_symbol(children)?, children.any()?);
                match filter.tag() {
                    "collapsing" => Ok((symbol, ArgumentFilter::Collapse(filter.argument_number()?))),
                    "nonCollapsing" => Ok((
                        symbol,
                        ArgumentFilter::Keep(filter.each(|position| position.named("position")?.argument_number())?),
                    )),
                    _ => Err(filter.unexpected("<collapsing> or <nonCollapsing>")),
                }
            })
        })
    }
}
