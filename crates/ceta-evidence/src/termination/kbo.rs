//! KBO as a weighted path order.
//!
//! There a variable weighs 0, so each term weighs w0 less than here. The least constants get rank 0, and all other
//! symbols an odd rank, which means lexicographic status.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use ceta_kernel::generated::datatypes::List;
use ceta_kernel::generated::descents::{Descent, DescentNode};
use ceta_kernel::{Context, Refusal, build};
use ceta_orders::{KboEntry, KboParameters};
use ceta_termination::ArgumentFilter;
use ceta_terms::{Head, Signature, Symbol, TermRef};
use rustc_hash::FxHashMap;

use super::filter::BySymbol;
use super::paths::{Arities, Decrease, Occurrences};
use crate::terms::offset_of;
use crate::{Result, levels, with_stack};

struct Parameters {
    rank: u64,
    constant: u64,
    /// One for each argument after the filter.
    factors: Vec<u64>,
}

/// The parameters of the symbols that may occur in the filtered terms.
pub(crate) struct KboWeights(BTreeMap<Symbol, Parameters>);

impl KboWeights {
    pub(crate) fn new(
        parameters: &KboParameters,
        filter: &[(Symbol, ArgumentFilter)],
        symbols: &[Symbol],
        signature: &Signature,
    ) -> KboWeights {
        let (w0, arities) = (parameters.variable_weight, Arities::new(filter, signature));
        let entries: FxHashMap<Symbol, &KboEntry> = parameters.entries.iter().rev().map(|it| (it.symbol, it)).collect();
        let level = levels(entries.values().map(|entry| entry.precedence));
        let rank = |symbol| entries.get(&symbol).map_or(1, |entry| 3 + 2 * level(entry.precedence));
        let weight = |symbol| match entries.get(&symbol) {
            Some(entry) => entry.weight,
            None => w0.saturating_add(u64::from(symbol != Symbol::FRESH)),
        };
        let is_lightest = |symbol| arities.of(symbol) == Some(0) && weight(symbol) == w0;
        let least = symbols.iter().copied().filter(|&symbol| is_lightest(symbol)).map(rank).min();
        let described = symbols.iter().filter_map(|&symbol| {
            let mut factors = entries.get(&symbol).and_then(|entry| entry.coefficients.clone()).unwrap_or_default();
            factors.resize(arities.of(symbol)?, 1);
            let flat = factors.iter().fold(weight(symbol), |sum, factor| sum.saturating_add(factor.saturating_mul(w0)));
            let rank = if is_lightest(symbol) && Some(rank(symbol)) == least { 0 } else { rank(symbol) };
            Some((symbol, Parameters { rank, constant: flat.saturating_sub(w0), factors }))
        });
        KboWeights(described.collect())
    }

    fn entries(&self) -> impl DoubleEndedIterator<Item = ((u64, u64), &Parameters)> {
        self.0.iter().map(|(symbol, it)| ((symbol.index() as u64, it.factors.len() as u64), it))
    }

    pub(crate) fn weights<'a>(&self, cx: &'a Context) -> Result<BySymbol<'a, (u64, List<'a, u64>)>> {
        build::list_of(cx, self.entries(), |(key, it)| {
            // A missing factor is 1, and the kernel is faster between symbols whose lists are equal.
            let given = it.factors.iter().rposition(|&factor| factor != 1).map_or(0, |last| last + 1);
            Ok((key, (it.constant, build::list(cx, it.factors[..given].iter().copied())?)))
        })
    }

    pub(crate) fn ranks<'a>(&self, cx: &'a Context) -> Result<BySymbol<'a, u64>> {
        build::list(cx, self.entries().map(|(key, it)| (key, it.rank)))
    }

    fn of(&self, symbol: Symbol) -> Result<&Parameters> {
        self.0.get(&symbol).ok_or(Refusal::NoEvidence)
    }

    /// The weight of each subterm, by offset. Terms that are too heavy pass the fast checker only if they are alike.
    fn weigh(&self, term: TermRef<'_>) -> Result<Vec<u64>> {
        let mut weights = vec![0_u64; term.size()];
        for (offset, subterm) in term.subterms().rev() {
            let Some(symbol) = subterm.root() else { continue };
            let Parameters { constant, factors, .. } = self.of(symbol)?;
            weights[offset] = subterm.args().zip(factors).try_fold(*constant, |sum, (argument, factor)| {
                offset_of(argument, term).map(|at| sum.saturating_add(factor.saturating_mul(weights[at])))
            })?;
        }
        Ok(weights)
    }

    /// The derivation for two filtered terms. It takes for granted that the first is at least the second.
    pub(crate) fn descent<'a>(&self, cx: &'a Context, s: TermRef<'_>, t: TermRef<'_>) -> Result<Descent<'a>> {
        let sides = [(s, self.weigh(s)?), (t, self.weigh(t)?)];
        Ok(Comparison { cx, kbo: self, sides }.derive(s, t)?.why)
    }
}

struct Comparison<'a, 'p> {
    cx: &'a Context,
    kbo: &'p KboWeights,
    /// The whole terms, with the weights of their subterms.
    sides: [(TermRef<'p>, Vec<u64>); 2],
}

impl<'a> Comparison<'a, '_> {
    fn derive(&self, s: TermRef<'_>, t: TermRef<'_>) -> Result<Decrease<'a>> {
        let (cx, [(left, left_weights), (right, right_weights)]) = (self.cx, &self.sides);
        if left_weights[offset_of(s, *left)?] > right_weights[offset_of(t, *right)?] {
            return Decrease::new(cx, true, DescentNode::Evident);
        }
        match (s.head(), t.head()) {
            (_, Head::Var(x)) => Occurrences::default().find(cx, s, x)?.ok_or(Refusal::NoEvidence),
            (Head::Var(_), _) => Decrease::new(cx, false, DescentNode::Evident),
            (Head::Symbol(f), Head::Symbol(g)) => {
                let rank = self.kbo.of(f)?.rank;
                match rank.cmp(&self.kbo.of(g)?.rank) {
                    // A symbol that adds no weight is a constant, or has the highest rank.
                    Ordering::Greater => Decrease::new(cx, true, DescentNode::Outranks(build::list(cx, [])?)),
                    Ordering::Equal if rank == 0 => Decrease::new(cx, false, DescentNode::Evident),
                    Ordering::Equal => with_stack(|| self.by_arguments(s, t)),
                    Ordering::Less => Err(Refusal::NoEvidence),
                }
            }
        }
    }

    fn by_arguments(&self, s: TermRef<'_>, t: TermRef<'_>) -> Result<Decrease<'a>> {
        let (cx, mut pairs, mut whys, mut is_strict) = (self.cx, s.args().zip(t.args()), Vec::new(), false);
        while !is_strict && let Some((a, b)) = pairs.next() {
            let decrease = self.derive(a, b)?;
            whys.push(decrease.why);
            is_strict = decrease.is_strict;
        }
        let is_longer = s.args().count() > t.args().count();
        Decrease::new(cx, is_strict || is_longer, DescentNode::FromTheLeft(build::list(cx, whys)?))
    }
}
