//! The most general sorts under which rules are well sorted.

use ceta_confluence::SortedSymbol;
use ceta_terms::{Equation, Head, Symbol, Var};
use rustc_hash::FxHashMap;

use crate::rules::symbols;

/// The result of each symbol and each of its arguments is a *place*. Places that a rule connects share a sort.
struct Places {
    /// The place of a symbol's result. Those of its arguments follow.
    first: FxHashMap<Symbol, usize>,
    parents: Vec<usize>,
}

impl Places {
    fn sort(&mut self, mut place: usize) -> usize {
        while self.parents[place] != place {
            self.parents[place] = self.parents[self.parents[place]];
            place = self.parents[place];
        }
        place
    }

    fn connect(&mut self, rule: &Equation) -> Option<()> {
        let root = self.first[&rule.lhs.view().root()?];
        let (mut variables, mut pending) =
            (FxHashMap::<Var, usize>::default(), rule.sides().map(|it| (it, root)).to_vec());
        while let Some((term, place)) = pending.pop() {
            let own = match term.head() {
                Head::Var(variable) => *variables.entry(variable).or_insert(place),
                Head::Symbol(symbol) => self.first[&symbol],
            };
            pending.extend(term.args().zip(own + 1..));
            let (own, place) = (self.sort(own), self.sort(place));
            self.parents[own] = place;
        }
        Some(())
    }
}

pub(super) fn infer(rules: &[Equation]) -> Option<Vec<SortedSymbol>> {
    let (symbols, mut places) = (symbols(rules), Places { first: FxHashMap::default(), parents: Vec::new() });
    for (&symbol, &arity) in &symbols {
        let first = places.parents.len();
        places.first.insert(symbol, first);
        places.parents.extend(first..=first + arity);
    }
    rules.iter().try_for_each(|rule| places.connect(rule))?;
    let declare = |(&symbol, &arity): (&Symbol, &usize)| {
        let first = places.first[&symbol];
        let mut sorts: Vec<String> = (first..=first + arity).map(|place| places.sort(place).to_string()).collect();
        SortedSymbol { symbol, result: sorts.remove(0), arguments: sorts }
    };
    Some(symbols.iter().map(declare).collect())
}
