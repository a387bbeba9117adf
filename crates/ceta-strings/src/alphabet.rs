//! Towers as words, and the orders on terms as orders on words.

use std::cmp::Ordering;

use ceta_orders::OrderParameters;
use ceta_terms::{Equation, Symbol, Term, TermBuffer, TermRef, Var};
use rustc_hash::{FxHashMap, FxHashSet};

/// The rank of a symbol in the precedence.
pub(crate) type Letter = u16;

/// The letters of a tower, from the top.
pub(crate) type Word = Vec<Letter>;

/// Whether both sides are unary symbols over the same variable.
pub fn is_between_towers(equation: &Equation) -> bool {
    let [left, right] = equation.sides().map(foot);
    left.is_some() && left == right
}

fn foot(term: TermRef<'_>) -> Option<Var> {
    let cells = term.cells();
    let is_tower = cells.iter().enumerate().all(|(offset, cell)| offset + cell.size() == cells.len());
    cells.last()?.as_var().filter(|_| is_tower)
}

/// The symbols of some equations between towers, with their order.
#[derive(Debug)]
pub(crate) struct Alphabet {
    symbols: Vec<Symbol>,
    letters: FxHashMap<Symbol, Letter>,
    /// Those of a KBO. An LPO has none.
    weights: Option<Vec<u64>>,
    variable: Var,
}

impl Alphabet {
    /// Nothing, unless there are equations, all are between towers, and the order is a plain one on their symbols.
    pub(crate) fn new(equations: &[Equation], order: &OrderParameters) -> Option<Alphabet> {
        if !equations.iter().all(is_between_towers) {
            return None;
        }
        let mut entries: Vec<(u64, Symbol, u64)> = match order {
            OrderParameters::Lpo(ranks) => ranks.iter().map(|&(symbol, rank)| (rank, symbol, 0)).collect(),
            OrderParameters::Kbo(kbo) if kbo.entries.iter().all(|entry| entry.coefficients.is_none()) => {
                kbo.entries.iter().map(|entry| (entry.precedence, entry.symbol, entry.weight)).collect()
            }
            _ => return None,
        };
        let used: FxHashSet<Symbol> = equations.iter().flat_map(Equation::symbols).collect();
        entries.retain(|(_, symbol, _)| used.contains(symbol));
        entries.sort_unstable();
        let symbols: Vec<Symbol> = entries.iter().map(|&(_, symbol, _)| symbol).collect();
        let letters: FxHashMap<Symbol, Letter> = symbols.iter().copied().zip(0..Letter::MAX).collect();
        if letters.len() != used.len() || symbols.len() != used.len() {
            return None;
        }
        let weights = entries.iter().map(|&(_, _, weight)| weight).collect();
        let weights = matches!(order, OrderParameters::Kbo(_)).then_some(weights);
        Some(Alphabet { symbols, letters, weights, variable: foot(equations.first()?.lhs.view())? })
    }

    pub(crate) fn len(&self) -> usize {
        self.symbols.len()
    }

    pub(crate) fn is_recursive(&self) -> bool {
        self.weights.is_none()
    }

    /// The word of a side of one of the equations.
    pub(crate) fn word(&self, tower: TermRef<'_>) -> Word {
        tower.symbols().map(|symbol| self.letters[&symbol]).collect()
    }

    pub(crate) fn tower(&self, word: &[Letter]) -> Term {
        TermBuffer::build(|buffer| {
            word.iter().for_each(|&letter| _ = buffer.open(self.symbols[usize::from(letter)]));
            buffer.push_var(self.variable);
            (0..word.len()).for_each(|offset| buffer.close(offset));
        })
    }

    /// Both orders are total on words. A KBO compares by weight, and then as in a dictionary.
    pub(crate) fn compare(&self, u: &[Letter], v: &[Letter]) -> Ordering {
        let Some(weights) = &self.weights else { return compare_recursively(u, v) };
        let weight =
            |word: &[Letter]| word.iter().map(|&letter| u128::from(weights[usize::from(letter)])).sum::<u128>();
        weight(u).cmp(&weight(v)).then_with(|| u.cmp(v))
    }
}

/// The LPO. The lesser of two first letters is dropped, and counts only if what is left of both words is the same.
fn compare_recursively(mut u: &[Letter], mut v: &[Letter]) -> Ordering {
    let mut if_same = Ordering::Equal;
    while let ([a, rest_of_u @ ..], [b, rest_of_v @ ..]) = (u, v) {
        match a.cmp(b) {
            Ordering::Equal => (u, v) = (rest_of_u, rest_of_v),
            Ordering::Less => (u, if_same) = (rest_of_u, Ordering::Greater),
            Ordering::Greater => (v, if_same) = (rest_of_v, Ordering::Less),
        }
    }
    u.len().cmp(&v.len()).then(if_same)
}

#[cfg(test)]
mod tests {
    use ceta_orders::{Comparison, KboEntry, KboParameters};
    use ceta_terms::Signature;

    use super::*;

    #[test]
    fn words_compare_as_their_towers_do() {
        let mut signature = Signature::new();
        let equations = [signature.parse_equation("a(b(x)) = c(x)").unwrap()];
        let symbols = ["b", "c", "a"].map(|name| signature.symbol(name, 1));
        let kbo = |weights: [u64; 3]| {
            let entries = (0..).zip(symbols).zip(weights);
            let entries = entries.map(|((precedence, symbol), weight)| KboEntry {
                symbol,
                precedence,
                weight,
                coefficients: None,
            });
            OrderParameters::Kbo(KboParameters { variable_weight: 1, entries: entries.collect() })
        };
        let spelled = |length: u32| {
            (0..3_u16.pow(length)).map(move |code| (0..length).map(|at| code / 3_u16.pow(at) % 3).collect())
        };
        let words: Vec<Word> = (0..=4).flat_map(spelled).collect();
        let lpo = OrderParameters::Lpo(symbols.into_iter().zip(0..).collect());
        for order in [lpo, kbo([1, 1, 1]), kbo([3, 1, 2]), kbo([2, 1, 0])] {
            let (alphabet, on_terms) =
                (Alphabet::new(&equations, &order).unwrap(), Comparison::new(&order, &signature));
            for (u, v) in words.iter().flat_map(|u| words.iter().map(move |v| (u, v))) {
                let is_greater = on_terms.greater(alphabet.tower(u).view(), alphabet.tower(v).view()).unwrap();
                assert_eq!(alphabet.compare(u, v) == Ordering::Greater, is_greater, "{u:?} {v:?} {order:?}");
            }
        }
    }

    #[test]
    fn towers_stand_on_one_variable() {
        let table = [
            ("a(b(x)) = x", true),
            ("x = x", true),
            ("a(x) = a(y)", false),
            ("a(c) = c", false),
            ("a(x) = c", false),
            ("a(f(x,x)) = x", false),
            ("f(c,x) = x", false),
        ];
        for (text, expected) in table {
            assert_eq!(is_between_towers(&Signature::new().parse_equation(text).unwrap()), expected, "{text}");
        }
    }
}
