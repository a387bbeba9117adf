//! RPO as a weighted path order without weights.
//!
//! Each precedence becomes three ranks: for constants, for multiset status, and an odd one for lexicographic status.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use ceta_kernel::generated::descents::{Descent, DescentNode};
use ceta_kernel::{Context, Refusal, build};
use ceta_orders::{RpoEntry, Status};
use ceta_termination::ArgumentFilter;
use ceta_terms::{Cell, Head, Signature, Symbol, TermRef};
use rustc_hash::FxHashMap;

use super::filter::BySymbol;
use super::multisets;
use super::paths::{Arities, Decrease, Occurrences};
use crate::{Result, levels, with_stack};

/// A rank is a multiple of `RANKS`, plus one of the other three numbers.
const RANKS: u64 = 4;
const CONSTANT: u64 = 0;
const MULTISET: u64 = 2;
const LEXICOGRAPHIC: u64 = 3;

/// The arity and the rank of each symbol that may occur in the filtered terms.
pub(crate) struct RpoRanks(BTreeMap<Symbol, (usize, u64)>);

impl RpoRanks {
    pub(crate) fn new(
        precedence: &[RpoEntry],
        filter: &[(Symbol, ArgumentFilter)],
        symbols: &[Symbol],
        signature: &Signature,
    ) -> RpoRanks {
        let entries: FxHashMap<Symbol, _> =
            precedence.iter().rev().map(|entry| (entry.symbol, (entry.precedence, entry.status))).collect();
        let (level, arities) = (levels(precedence.iter().map(|it| it.precedence)), Arities::new(filter, signature));
        let ranked = symbols.iter().filter_map(|&symbol| {
            let (precedence, status) = entries.get(&symbol).copied().unwrap_or((0, Status::Lexicographic));
            let arity = arities.of(symbol)?;
            let kind = match status {
                _ if arity == 0 => CONSTANT,
                Status::Multiset => MULTISET,
                Status::Lexicographic => LEXICOGRAPHIC,
            };
            Some((symbol, (arity, RANKS * level(precedence) + kind)))
        });
        RpoRanks(ranked.collect())
    }

    pub(crate) fn ranks<'a>(&self, cx: &'a Context) -> Result<BySymbol<'a, u64>> {
        build::list(cx, self.0.iter().map(|(symbol, &(arity, rank))| ((symbol.index() as u64, arity as u64), rank)))
    }

    fn of(&self, symbol: Symbol) -> Result<u64> {
        self.0.get(&symbol).map(|&(_, rank)| rank).ok_or(Refusal::NoEvidence)
    }

    /// The derivation for two filtered terms.
    pub(crate) fn descent<'a>(&self, cx: &'a Context, s: TermRef<'_>, t: TermRef<'_>) -> Result<Descent<'a>> {
        let mut search = Search { cx, rpo: self, known: FxHashMap::default(), occurrences: Occurrences::default() };
        search.derive(s, t)?.map(|decrease| decrease.why).ok_or(Refusal::NoEvidence)
    }
}

/// It makes the comparisons that `ceta_orders::Rpo` makes, so it finds as much in about the same time.
struct Search<'a, 'p> {
    cx: &'a Context,
    rpo: &'p RpoRanks,
    known: FxHashMap<(*const Cell, *const Cell), Option<Decrease<'a>>>,
    occurrences: Occurrences<'a>,
}

impl<'a> Search<'a, '_> {
    fn found(&self, is_strict: bool, why: DescentNode<'a>) -> Result<Option<Decrease<'a>>> {
        Decrease::new(self.cx, is_strict, why).map(Some)
    }

    fn derive(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> Result<Option<Decrease<'a>>> {
        let addresses = (s.cells().as_ptr(), t.cells().as_ptr());
        if let Some(&known) = self.known.get(&addresses) {
            return Ok(known);
        }
        let decrease = match (s.head(), t.head()) {
            (_, Head::Var(x)) => self.occurrences.find(self.cx, s, x)?,
            (Head::Var(_), Head::Symbol(c)) if self.rpo.of(c)? == 0 => self.found(false, DescentNode::Evident)?,
            (Head::Var(_), Head::Symbol(_)) => None,
            (Head::Symbol(f), Head::Symbol(g)) => with_stack(|| self.by_roots(s, f, t, g))?,
        };
        self.known.insert(addresses, decrease);
        Ok(decrease)
    }

    fn by_roots(&mut self, s: TermRef<'_>, f: Symbol, t: TermRef<'_>, g: Symbol) -> Result<Option<Decrease<'a>>> {
        let (high, low) = (self.rpo.of(f)?, self.rpo.of(g)?);
        match high.cmp(&low) {
            Ordering::Greater if high / RANKS > low / RANKS || low % RANKS == CONSTANT => {
                let Some(whys) = self.above_each(s, t.args(), Vec::new())? else { return Ok(None) };
                self.found(true, DescentNode::Outranks(build::list(self.cx, whys)?))
            }
            Ordering::Equal if high % RANKS == LEXICOGRAPHIC => self.lexicographically(s, t),
            Ordering::Equal => multisets::derive(self.cx, s, t, |a, b| self.derive(a, b)),
            _ => self.by_argument(s, 0, t),
        }
    }

    fn lexicographically(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> Result<Option<Decrease<'a>>> {
        let (mut left, mut right, mut whys) = (s.args(), t.args(), Vec::new());
        let is_strict = loop {
            let (a, b) = match (left.next(), right.next()) {
                (Some(a), Some(b)) => (a, b),
                (rest, None) => break rest.is_some(),
                (None, Some(_)) => return Ok(None),
            };
            let Some(decrease) = self.derive(a, b)? else { return self.by_argument(s, whys.len() + 1, t) };
            whys.push(decrease.why);
            if decrease.is_strict {
                let Some(all) = self.above_each(s, right, whys)? else { return Ok(None) };
                whys = all;
                break true;
            }
        };
        self.found(is_strict, DescentNode::FromTheLeft(build::list(self.cx, whys)?))
    }

    /// Adds to `whys` why `s` is greater than each of the terms.
    fn above_each<'t>(
        &mut self,
        s: TermRef<'_>,
        terms: impl Iterator<Item = TermRef<'t>>,
        mut whys: Vec<Descent<'a>>,
    ) -> Result<Option<Vec<Descent<'a>>>> {
        for term in terms {
            let Some(Decrease { is_strict: true, why }) = self.derive(s, term)? else { return Ok(None) };
            whys.push(why);
        }
        Ok(Some(whys))
    }

    /// Looks for an argument of `s`, from number `first` on, that is at least `t`.
    fn by_argument(&mut self, s: TermRef<'_>, first: usize, t: TermRef<'_>) -> Result<Option<Decrease<'a>>> {
        for (index, argument) in s.args().enumerate().skip(first) {
            if let Some(decrease) = self.derive(argument, t)? {
                return self.found(true, DescentNode::FromArgument(index as u64, decrease.why));
            }
        }
        Ok(None)
    }
}
