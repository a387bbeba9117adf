//! Lexicographic path orders with an argument filter (Codish, Schneider-Kamp, Lagoon, Thiemann and Giesl).

use std::collections::BTreeMap;

use batsat::Lit;
use ceta_orders::{RpoEntry, Status};
use ceta_rewriting::with_stack;
use ceta_termination::{ArgumentFilter, Demand, TerminationOrder};
use ceta_terms::{Cell, Symbol, TermRef};
use rustc_hash::FxHashMap;

use super::Template;
use crate::sat::{Natural, Sat};

/// The parameters of one symbol.
struct Parameters {
    precedence: Natural,
    keeps: Vec<Lit>,
    /// It is replaced by the one argument that it keeps.
    collapses: Lit,
    /// Its arguments are compared from the right.
    is_mirrored: Lit,
}

pub(super) struct Lpo<'a> {
    sat: &'a Sat<'a>,
    symbols: BTreeMap<Symbol, Parameters>,
}

/// One comparison, with the results for pairs of subterms by their address.
struct Comparison<'a> {
    order: &'a Lpo<'a>,
    known: FxHashMap<(*const Cell, *const Cell), [Lit; 2]>,
}

impl<'a> Lpo<'a> {
    pub(super) fn new(sat: &'a Sat<'a>, symbols: &BTreeMap<Symbol, usize>, demand: Demand) -> Lpo<'a> {
        let bits = symbols.len().next_power_of_two().ilog2() as usize;
        let parameters = |arity: usize| {
            let (keeps, collapses) = match demand {
                Demand::Monotone => (vec![sat.constant(true); arity], sat.constant(false)),
                Demand::Valid => (sat.variables(arity), sat.variable()),
            };
            sat.clause(keeps.iter().copied().chain([!collapses]));
            for (place, &kept) in keeps.iter().enumerate().take_while(|_| sat.effort.left() > 0) {
                keeps[..place].iter().for_each(|&other| sat.clause([!collapses, !kept, !other]));
            }
            let is_mirrored = if arity > 1 { sat.variable() } else { sat.constant(false) };
            Parameters { precedence: sat.natural(bits), keeps, collapses, is_mirrored }
        };
        Lpo { sat, symbols: symbols.iter().map(|(&symbol, &arity)| (symbol, parameters(arity))).collect() }
    }
}

impl Comparison<'_> {
    /// The literals for `s ≥ t` and for `s > t`.
    fn compare(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> [Lit; 2] {
        let (sat, addresses) = (self.order.sat, (s.cells().as_ptr(), t.cells().as_ptr()));
        if s == t || sat.effort.left() == 0 {
            return [sat.constant(s == t), sat.constant(false)];
        } else if let Some(&known) = self.known.get(&addresses) {
            return known;
        }
        let result = with_stack(|| self.by_cases(s, t));
        self.known.insert(addresses, result);
        result
    }

    fn by_cases(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> [Lit; 2] {
        let (order, sat) = (self.order, self.order.sat);
        let [f, g] = [s, t].map(|term| term.root().map(|symbol| &order.symbols[&symbol]));
        let from_arguments: Vec<[Lit; 2]> = s.args().map(|argument| self.compare(argument, t)).collect();
        let to_arguments: Vec<[Lit; 2]> = t.args().map(|argument| self.compare(s, argument)).collect();
        let some_kept = |symbol: Option<&Parameters>, results: &[[Lit; 2]], strict: usize| {
            let keeps = symbol.into_iter().flat_map(|symbol| &symbol.keeps);
            sat.or(keeps.zip(results).map(|(&kept, result)| sat.and([kept, result[strict]])))
        };
        let by_roots = match (f, g) {
            (Some(f), Some(_)) if s.root() == t.root() => self.lexicographically(f, s, t),
            (Some(f), Some(g)) => [sat.greater(&f.precedence, &g.precedence); 2],
            _ => [sat.constant(false); 2],
        };
        let keeps = g.into_iter().flat_map(|g| &g.keeps);
        let is_above_all = sat.and(keeps.zip(&to_arguments).map(|(&kept, result)| sat.or([!kept, result[1]])));
        let [f_collapses, g_collapses] = [f, g].map(|symbol| symbol.map_or(sat.constant(false), |it| it.collapses));
        [0, 1].map(|strict| {
            let proper = sat.or([some_kept(f, &from_arguments, 0), sat.and([is_above_all, by_roots[strict]])]);
            let if_f_stays = sat.choose(g_collapses, some_kept(g, &to_arguments, strict), proper);
            sat.choose(f_collapses, some_kept(f, &from_arguments, strict), if_f_stays)
        })
    }

    fn lexicographically(&mut self, symbol: &Parameters, s: TermRef<'_>, t: TermRef<'_>) -> [Lit; 2] {
        let sat = self.order.sat;
        let places: Vec<(Lit, [Lit; 2])> =
            symbol.keeps.iter().zip(s.args().zip(t.args())).map(|(&kept, (a, b))| (kept, self.compare(a, b))).collect();
        let before = |rest: Lit, &(kept, [weak, strict]): &(Lit, [Lit; 2])| {
            sat.choose(kept, sat.or([strict, sat.and([weak, rest])]), rest)
        };
        [true, false].map(|if_equal| {
            let end = sat.constant(if_equal);
            sat.choose(symbol.is_mirrored, places.iter().fold(end, before), places.iter().rfold(end, before))
        })
    }
}

impl Template for Lpo<'_> {
    fn compare(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> [Lit; 2] {
        Comparison { order: self, known: FxHashMap::default() }.compare(s, t)
    }

    fn order(&self) -> TerminationOrder {
        let (sat, mut filters) = (self.sat, Vec::new());
        let mut ranked: Vec<Symbol> = self.symbols.keys().copied().collect();
        ranked.sort_by_key(|symbol| sat.value(&self.symbols[symbol].precedence));
        for (&symbol, Parameters { keeps, collapses, is_mirrored, .. }) in &self.symbols {
            let mut kept: Vec<usize> = (1..=keeps.len()).filter(|&argument| sat.holds(keeps[argument - 1])).collect();
            if sat.holds(*is_mirrored) {
                kept.reverse();
            }
            if sat.holds(*collapses) {
                filters.push((symbol, ArgumentFilter::Collapse(kept[0])));
            } else if !kept.iter().copied().eq(1..=keeps.len()) {
                filters.push((symbol, ArgumentFilter::Keep(kept)));
            }
        }
        let entry = |(symbol, precedence)| RpoEntry { symbol, precedence, status: Status::Lexicographic };
        TerminationOrder::Rpo(ranked.into_iter().zip(1..).map(entry).collect(), filters)
    }
}
