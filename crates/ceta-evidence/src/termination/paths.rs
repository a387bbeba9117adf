//! What KBO and RPO share as instances of the kernel's weighted path order.

use ceta_kernel::generated::descents::{Descent, DescentNode};
use ceta_kernel::{Context, Refusal};
use ceta_termination::ArgumentFilter;
use ceta_terms::{Cell, Signature, Symbol, TermRef, Var};
use rustc_hash::FxHashMap;

use crate::Result;

/// A derivation of `s ≥ t`.
#[derive(Clone, Copy)]
pub(crate) struct Decrease<'a> {
    /// Whether it shows `s > t`.
    pub(crate) is_strict: bool,
    pub(crate) why: Descent<'a>,
}

impl<'a> Decrease<'a> {
    pub(crate) fn new(cx: &'a Context, is_strict: bool, why: DescentNode<'a>) -> Result<Decrease<'a>> {
        Ok(Decrease { is_strict, why: cx.alloc(why)? })
    }
}

/// The number of arguments that each symbol has after a filter.
pub(crate) struct Arities<'p> {
    filters: FxHashMap<Symbol, &'p ArgumentFilter>,
    signature: &'p Signature,
}

impl<'p> Arities<'p> {
    pub(crate) fn new(entries: &'p [(Symbol, ArgumentFilter)], signature: &'p Signature) -> Arities<'p> {
        Arities { filters: entries.iter().rev().map(|(symbol, filter)| (*symbol, filter)).collect(), signature }
    }

    /// A collapsed symbol has none, since it no longer occurs.
    pub(crate) fn of(&self, symbol: Symbol) -> Option<usize> {
        match self.filters.get(&symbol) {
            None => Some(self.signature.arity(symbol)),
            Some(ArgumentFilter::Keep(kept)) => Some(kept.len()),
            Some(ArgumentFilter::Collapse(_)) => None,
        }
    }
}

/// The ways from subterms, by address, down to variables. They share their ends.
#[derive(Default)]
pub(crate) struct Occurrences<'a>(FxHashMap<(*const Cell, Var), Descent<'a>>);

impl<'a> Occurrences<'a> {
    /// Why a term is at least a variable, if it has that variable.
    pub(crate) fn find(&mut self, cx: &'a Context, mut term: TermRef<'_>, x: Var) -> Result<Option<Decrease<'a>>> {
        let is_strict = term.as_var().is_none();
        // An argument of the root comes first, since the first occurrence may be at the foot of a tower.
        if let Some(index) = term.args().position(|argument| argument.as_var() == Some(x)) {
            let why = DescentNode::FromArgument(index as u64, cx.alloc(DescentNode::Evident)?);
            return Decrease::new(cx, true, why).map(Some);
        }
        let Some(target) = term.cells().iter().find(|cell| cell.as_var() == Some(x)) else { return Ok(None) };
        let mut way = Vec::new();
        let mut why = loop {
            if term.as_var().is_some() {
                break cx.alloc(DescentNode::Evident)?;
            } else if let Some(&known) = self.0.get(&(term.cells().as_ptr(), x)) {
                break known;
            }
            let inside = term.args().enumerate().find(|(_, it)| it.cells().element_offset(target).is_some());
            let (index, argument) = inside.ok_or(Refusal::NoEvidence)?;
            way.push((term.cells().as_ptr(), index));
            term = argument;
        };
        for (address, index) in way.into_iter().rev() {
            why = cx.alloc(DescentNode::FromArgument(index as u64, why))?;
            self.0.insert((address, x), why);
        }
        Ok(Some(Decrease { is_strict, why }))
    }
}
