//! Whether two automata accept a common term.

use ceta_rewriting::{Budget, LimitError};
use ceta_terms::{Term, TermRef};
use rustc_hash::FxHashMap;

use crate::{Runs, State, Transition};

/// The most symbols in an example. The smallest common term can be exponentially large.
const MAX_EXAMPLE: usize = 100;

/// That two automata accept a common term.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Common {
    /// A final state of each that the term reaches.
    pub states: [State; 2],
    /// The term, unless it is large.
    pub example: Option<Term>,
}

/// The pairs of states that one term reaches, each with such a term if it is small.
struct Product<'a> {
    runs: [&'a Runs<'a>; 2],
    reached: FxHashMap<[State; 2], Option<Term>>,
    /// The same pairs, oldest first.
    order: Vec<[State; 2]>,
}

impl Product<'_> {
    /// Takes two transitions for one symbol, if all their pairs of arguments are reached.
    fn take(&mut self, first: &Transition, second: &Transition, budget: &mut Budget) -> Result<(), LimitError> {
        budget.spend(1)?;
        let pairs = first.arguments.iter().zip(&second.arguments).map(|(&p, &q)| [p, q]);
        if self.reached.contains_key(&[first.target, second.target])
            || !pairs.clone().all(|it| self.reached.contains_key(&it))
        {
            return Ok(());
        }
        let arguments: Option<Vec<TermRef<'_>>> = pairs.map(|it| self.reached[&it].as_ref().map(Term::view)).collect();
        let example = arguments.map(|it| Term::apply(first.symbol, it)).filter(|term| term.size() <= MAX_EXAMPLE);
        for p in self.runs[0].closure(first.target) {
            for q in self.runs[1].closure(second.target) {
                budget.spend(1 + example.as_ref().map_or(0, Term::size))?;
                self.reached.entry([p, q]).or_insert_with(|| {
                    self.order.push([p, q]);
                    example.clone()
                });
            }
        }
        Ok(())
    }
}

impl Runs<'_> {
    /// A term that both automata accept, if there is one.
    pub fn common(&self, other: &Runs<'_>) -> Result<Option<Common>, LimitError> {
        let mut product = Product { runs: [self, other], reached: FxHashMap::default(), order: Vec::new() };
        let (uses, budget) = (self.automaton.uses(), &mut Budget::new(self.limits));
        for first in self.automaton.transitions.iter().filter(|transition| transition.arguments.is_empty()) {
            other.reading(first.symbol).iter().try_for_each(|second| product.take(first, second, budget))?;
        }
        let mut done = 0;
        while let Some(&states @ [p, q]) = product.order.get(done) {
            if self.finals.contains(&p) && other.finals.contains(&q) {
                return Ok(Some(Common { states, example: product.reached.remove(&states).flatten() }));
            }
            for &(first, place) in uses.get(&p).into_iter().flatten() {
                let partners = other.reading_with(first.symbol, place, q);
                partners.iter().try_for_each(|second| product.take(first, second, budget))?;
            }
            done += 1;
        }
        Ok(None)
    }
}
