//! Equality modulo associativity and commutativity, which E uses without listing the steps.

use ceta_terms::{Equation, Symbol, Term, TermRef, Var};
use rustc_hash::FxHashMap;

use super::Rebuilder;
use super::moves::{Place, replaced};
use crate::facts::{FactId, Literal};

/// The facts that state the laws of one symbol.
#[derive(Clone, Copy, Default)]
struct Laws {
    associativity: Option<FactId>,
    commutativity: Option<FactId>,
}

fn binary(symbol: Symbol, left: TermRef<'_>, right: TermRef<'_>) -> Term {
    Term::apply(symbol, [left, right])
}

/// The arguments of a term, if it has this binary symbol at its root.
fn operands(symbol: Symbol, term: TermRef<'_>) -> Option<[TermRef<'_>; 2]> {
    let mut arguments = term.args().filter(|_| term.root() == Some(symbol));
    Some([arguments.next()?, arguments.next()?])
}

/// The steps that bring a term nearer to a sorted list that is nested to the right, each with its law.
fn sorting_steps(term: TermRef<'_>, f: Symbol, laws: Laws) -> Option<Vec<(FactId, Term)>> {
    let [x, rest] = operands(f, term)?;
    match (laws.associativity, operands(f, x), operands(f, rest)) {
        (Some(associativity), Some([a, b]), _) => Some(vec![(associativity, binary(f, a, binary(f, b, rest).view()))]),
        (Some(associativity), None, Some([y, z])) => {
            let commutativity = laws.commutativity.filter(|_| y < x)?;
            Some(vec![
                (associativity, binary(f, binary(f, x, y).view(), z)),
                (commutativity, binary(f, binary(f, y, x).view(), z)),
                (associativity, binary(f, y, binary(f, x, z).view())),
            ])
        }
        _ => Some(vec![(laws.commutativity.filter(|_| rest < x)?, binary(f, rest, x))]),
    }
}

/// The offset of the last subterm that is not sorted, so that its operands are, and its steps.
fn last_unsorted(term: TermRef<'_>, laws: &FxHashMap<Symbol, Laws>) -> Option<(usize, Vec<(FactId, Term)>)> {
    term.subterms().rev().find_map(|(offset, subterm)| {
        let symbol = subterm.root()?;
        Some((offset, sorting_steps(subterm, symbol, *laws.get(&symbol)?)?))
    })
}

impl Rebuilder<'_> {
    fn laws(&self, premises: &[FactId]) -> FxHashMap<Symbol, Laws> {
        let mut laws: FxHashMap<Symbol, Laws> = FxHashMap::default();
        let variables = [0, 1, 2].map(|index| Term::var(Var::new(index)));
        let [x, y, z] = variables.each_ref().map(Term::view);
        for &id in premises {
            let Some(f) = self.facts.sides(id).lhs.view().root() else { continue };
            let states =
                |lhs: Term, rhs: Term| self.facts[id].literal.key() == Literal::positive(Equation::new(lhs, rhs)).key();
            if states(binary(f, x, y), binary(f, y, x)) {
                laws.entry(f).or_default().commutativity = Some(id);
            } else if states(binary(f, binary(f, x, y).view(), z), binary(f, x, binary(f, y, z).view())) {
                laws.entry(f).or_default().associativity = Some(id);
            }
        }
        laws
    }

    /// The fact with the operands on both its sides sorted, by the laws among the premises.
    pub(super) fn sort(&mut self, mut current: FactId, premises: &[FactId]) -> FactId {
        let (laws, mut pair) = (self.laws(premises), self.facts.sides(current).clone());
        for side in 0..2 {
            while let Some((offset, steps)) = last_unsorted(pair.sides()[side], &laws) {
                for (law, result) in steps {
                    if !self.spend(2 * pair.size()) {
                        return current;
                    }
                    let next = replaced(&pair, Place { side, offset }, result.view());
                    current = self.facts.add_rewritten(current, &pair, law, &next);
                    pair = next;
                }
            }
        }
        current
    }
}
