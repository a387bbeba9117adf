//! Finding reduction pairs with the SAT solver.

mod lpo;
mod matrices;

use batsat::Lit;
use ceta_termination::{Demand, TerminationOrder};
use ceta_terms::{Equation, TermRef};

use crate::effort::Effort;
use crate::rules::{size, symbols};
use crate::sat::Sat;

/// A family of orders.
#[derive(Clone, Copy)]
pub(crate) enum Family {
    /// Lexicographic path orders, with an argument filter unless they must be monotone.
    Lpo,
    /// Interpretations by matrices of this dimension, with this many bits in a coefficient.
    Matrices(usize, usize),
}

impl Family {
    /// The families to try in a round, the cheapest first.
    pub(crate) fn of_round(effort: &Effort<'_>) -> &'static [Family] {
        use Family::{Lpo, Matrices};
        const ALL: [Family; 7] =
            [Matrices(1, 1), Lpo, Matrices(1, 2), Matrices(2, 1), Matrices(3, 1), Matrices(2, 2), Matrices(4, 1)];
        &ALL[..(effort.round + 2).min(ALL.len())]
    }
}

/// An order whose parameters are variables of a formula.
trait Template {
    /// The literals for `s ≥ t` and for `s > t`.
    fn compare(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> [Lit; 2];
    /// The order in the model.
    fn order(&self) -> TerminationOrder;
}

/// An order of the family under which all pairs decrease weakly, and some of the candidates strictly.
pub(crate) fn find(
    family: Family,
    candidates: &[Equation],
    others: &[Equation],
    demand: Demand,
    effort: &Effort<'_>,
) -> Option<TerminationOrder> {
    // No encoding takes less, so this saves building a formula that could not be solved.
    (100 * (size(candidates) + size(others)) < effort.left()).then_some(())?;
    let (sat, symbols) = (&Sat::new(effort), symbols(candidates.iter().chain(others)));
    let mut template: Box<dyn Template> = match family {
        Family::Lpo => Box::new(lpo::Lpo::new(sat, &symbols, demand)),
        Family::Matrices(dimension, bits) => Box::new(matrices::Matrices::new(sat, &symbols, dimension, bits, demand)),
    };
    let mut decreases = Vec::new();
    for (number, pair) in candidates.iter().chain(others).enumerate() {
        effort.check()?;
        let [weak, strict] = template.compare(pair.lhs.view(), pair.rhs.view());
        sat.clause([weak]);
        decreases.extend((number < candidates.len()).then_some(strict));
    }
    sat.clause(decreases);
    sat.satisfy().map(|()| template.order())
}
