//! The recursive path order with status, for termination proofs.

use std::convert::Infallible;

use ceta_terms::{Cell, Head, Symbol, TermRef};
use rustc_hash::FxHashMap;

use crate::{Overflow, ReductionOrder, Relation, lexicographic, with_stack};

/// How the arguments of a symbol are compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// From left to right.
    Lexicographic,
    /// As multisets.
    Multiset,
}

/// The parameters of one symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RpoEntry {
    /// The symbol.
    pub symbol: Symbol,
    /// A greater number is a greater symbol; equal numbers are equivalent symbols.
    pub precedence: u64,
    /// How its arguments are compared.
    pub status: Status,
}

/// A recursive path order. An unlisted symbol has precedence 0 and lexicographic status.
///
/// A variable is at least a constant of precedence 0, since every term is.
#[derive(Clone, Debug)]
pub struct Rpo(FxHashMap<Symbol, (u64, Status)>);

impl Rpo {
    /// The order of these entries. Of two for one symbol, the first counts.
    pub fn new(entries: &[RpoEntry]) -> Rpo {
        Rpo(entries.iter().rev().map(|entry| (entry.symbol, (entry.precedence, entry.status))).collect())
    }

    fn entry(&self, symbol: Symbol) -> (u64, Status) {
        self.0.get(&symbol).copied().unwrap_or((0, Status::Lexicographic))
    }
}

impl ReductionOrder for Rpo {
    fn relate(&self, s: TermRef<'_>, t: TermRef<'_>) -> Result<Relation, Overflow> {
        Ok(Comparison { order: self, known: FxHashMap::default() }.relate(s, t))
    }
}

/// One comparison. It remembers each pair of subterms, by address, which keeps the definition polynomial.
struct Comparison<'a> {
    order: &'a Rpo,
    known: FxHashMap<(*const Cell, *const Cell), Relation>,
}

impl Comparison<'_> {
    fn relate(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> Relation {
        let key = (s.cells().as_ptr(), t.cells().as_ptr());
        if let Some(&relation) = self.known.get(&key) {
            return relation;
        }
        let relation = match (s.head(), t.head()) {
            (Head::Var(x), Head::Var(y)) if x == y => Relation::AtLeast,
            (_, Head::Var(y)) => Relation::greater_if(s.variables().any(|x| x == y)),
            (Head::Var(_), Head::Symbol(c)) if t.size() == 1 && self.order.entry(c).0 == 0 => Relation::AtLeast,
            (Head::Var(_), Head::Symbol(_)) => Relation::Unknown,
            (Head::Symbol(f), Head::Symbol(g)) => with_stack(s, t, || self.relate_applications(s, f, t, g)),
        };
        self.known.insert(key, relation);
        relation
    }

    fn relate_applications(&mut self, s: TermRef<'_>, f: Symbol, t: TermRef<'_>, g: Symbol) -> Relation {
        if s.args().any(|a| self.relate(a, t).is_weak_decrease()) {
            return Relation::Greater;
        }
        let ((left, left_status), (right, right_status)) = (self.order.entry(f), self.order.entry(g));
        if left < right || !t.args().all(|b| self.relate(s, b) == Relation::Greater) {
            return Relation::Unknown;
        } else if left > right {
            return Relation::Greater;
        }
        match (left_status, right_status) {
            (Status::Multiset, Status::Multiset) => self.multiset(s, t),
            // Between different statuses only an empty list is comparable, and there both agree.
            _ if left_status != right_status && t.size() > 1 => Relation::Unknown,
            _ => lexicographic(s, t, |a, b| Ok::<_, Infallible>(self.relate(a, b)))
                .unwrap_or_else(|never| match never {}),
        }
    }

    fn multiset(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> Relation {
        let mut left: Vec<TermRef<'_>> = s.args().collect();
        let mut right: Vec<TermRef<'_>> = t.args().collect();
        right.retain(|&b| {
            let twin = left
                .iter()
                .position(|&a| self.relate(a, b) == Relation::AtLeast && self.relate(b, a) == Relation::AtLeast);
            twin.map(|index| left.swap_remove(index)).is_none()
        });
        let table: Vec<Vec<Relation>> =
            left.iter().map(|&a| right.iter().map(|&b| self.relate(a, b)).collect()).collect();
        pair_off(&table, right.len())
    }
}

/// The multiset extension: each right element (a column) is paired with a left one of its own that is at least
/// as great, or is below a left one that stays unpaired. An unpaired left element makes the decrease strict.
fn pair_off(table: &[Vec<Relation>], width: usize) -> Relation {
    let rows = 0..table.len();
    // Finding the best pairing is NP-hard, so only this many are tried. Giving up can only lose a decrease.
    let mut fuel: usize = 10_000;
    let mut pending = vec![(vec![false; table.len()], 0, Vec::new())];
    let mut best = Relation::Unknown;
    while let Some((paired, column, dominated)) = pending.pop().filter(|_| fuel > 0) {
        if column == width {
            fuel -= 1;
            if dominated
                .iter()
                .all(|&below: &usize| rows.clone().any(|row| !paired[row] && table[row][below] == Relation::Greater))
            {
                if paired.contains(&false) {
                    return Relation::Greater;
                }
                best = Relation::AtLeast;
            }
            continue;
        }
        let waiting = pending.len();
        for row in rows.clone().filter(|&row| !paired[row] && table[row][column] == Relation::AtLeast) {
            let mut paired = paired.clone();
            paired[row] = true;
            pending.push((paired, column + 1, dominated.clone()));
        }
        if rows.clone().any(|row| table[row][column] == Relation::Greater) {
            pending.push((paired, column + 1, [dominated, vec![column]].concat()));
        }
        fuel -= usize::from(pending.len() == waiting);
    }
    best
}
