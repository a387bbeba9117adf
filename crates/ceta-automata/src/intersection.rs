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

impl<'a> Product<'a> {
    /// Finds pairs until one is the goal.
    fn explore(
        runs: [&'a Runs<'a>; 2],
        is_goal: impl Fn([State; 2]) -> bool,
        budget: &mut Budget,
    ) -> Result<Product<'a>, LimitError> {
        let mut product = Product { runs, reached: FxHashMap::default(), order: Vec::new() };
        let uses = runs[0].automaton.uses();
        for first in runs[0].automaton.transitions.iter().filter(|transition| transition.arguments.is_empty()) {
            runs[1].reading(first.symbol).iter().try_for_each(|second| product.take(first, second, budget))?;
        }
        let mut done = 0;
        while let Some(&[p, q]) = product.order.get(done).filter(|&&states| !is_goal(states)) {
            for &(first, place) in uses.get(&p).into_iter().flatten() {
                let partners = runs[1].reading_with(first.symbol, place, q);
                partners.iter().try_for_each(|second| product.take(first, second, budget))?;
            }
            done += 1;
        }
        Ok(product)
    }
}

impl Runs<'_> {
    /// A term that both automata accept, if there is one.
    pub fn common(&self, other: &Runs<'_>, budget: &mut Budget) -> Result<Option<Common>, LimitError> {
        let are_final = |[p, q]: [State; 2]| self.finals.contains(&p) && other.finals.contains(&q);
        let mut product = Product::explore([self, other], are_final, budget)?;
        let states = product.order.into_iter().find(|&states| are_final(states));
        Ok(states.map(|states| Common { states, example: product.reached.remove(&states).flatten() }))
    }

    /// The pairs of states that one term reaches.
    pub fn overlapping_states(&self, budget: &mut Budget) -> Result<Vec<[State; 2]>, LimitError> {
        self.common_states(self, budget)
    }

    /// The pairs of a state of this automaton and one of the other that one term reaches.
    #[doc(hidden)]
    pub fn common_states(&self, other: &Runs<'_>, budget: &mut Budget) -> Result<Vec<[State; 2]>, LimitError> {
        Ok(Product::explore([self, other], |_| false, budget)?.order)
    }
}
