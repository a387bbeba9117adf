//! Argument filters, as `coq/Termination/Filter.v` reads them.

use ceta_kernel::generated::datatypes::List;
use ceta_kernel::generated::filter::{FilterEntry, FilterEntryNode};
use ceta_kernel::{Context, Refusal, build};
use ceta_termination::ArgumentFilter;
use ceta_terms::{Signature, Symbol};

use crate::Result;

/// Parameters of symbols, each under its number and its arity.
pub(crate) type BySymbol<'a, T> = List<'a, ((u64, u64), T)>;

/// A symbol as the specification has it.
pub(crate) fn key(symbol: Symbol, signature: &Signature) -> (u64, u64) {
    (symbol.index() as u64, signature.arity(symbol) as u64)
}

/// The entries of a filter. `renamed` says what a symbol becomes if it keeps so many arguments.
pub(crate) fn filter<'a>(
    cx: &'a Context,
    entries: &[(Symbol, ArgumentFilter)],
    signature: &Signature,
    mut renamed: impl FnMut(Symbol, usize) -> Symbol,
) -> Result<BySymbol<'a, FilterEntry<'a>>> {
    let from_zero = |argument: &usize| (*argument as u64).checked_sub(1).ok_or(Refusal::NoEvidence);
    let mut firsts: Vec<&(Symbol, ArgumentFilter)> = entries.iter().collect();
    firsts.sort_by_key(|(symbol, _)| *symbol);
    firsts.dedup_by_key(|(symbol, _)| *symbol);
    // `renamed` may add symbols, so it is asked in the order in which `Filter::with_new_arities` adds them.
    let mut built = Vec::with_capacity(firsts.len());
    for (symbol, filter) in firsts {
        let entry = match filter {
            ArgumentFilter::Collapse(argument) => FilterEntryNode::Collapse(from_zero(argument)?),
            ArgumentFilter::Keep(kept) => {
                FilterEntryNode::Keep(renamed(*symbol, kept.len()).index() as u64, build::list_of(cx, kept, from_zero)?)
            }
        };
        built.push((key(*symbol, signature), cx.alloc(entry)?));
    }
    build::list(cx, built)
}
