//! The search for an order under which given equations are ground complete as they stand.

use ceta_orders::{GroundOrder, OrderParameters, ReductionOrder};
use ceta_proofs::OrderedSystem;
use ceta_rewriting::{Effort, Joiner, LimitError, OverlapIndex, Overlapper, RewriteSystem, unless_too_costly};
use ceta_terms::Equation;
use fastrand::Rng;
use rustc_hash::FxHashSet;

use crate::Family;
use crate::attempt::Theory;
use crate::orders::Sketch;

/// What the test for ground joinability may spend on one pair.
const JOIN_BUDGET: usize = 20_000;
/// An order with this many open pairs is as bad as any.
const HOPELESS: usize = 50;
/// How many orders are drawn.
const DRAWS: usize = 300;

/// An order, and the critical pairs that the quick criteria do not join under it.
pub(super) struct Fit {
    pub(super) order: OrderParameters,
    pub(super) open: Vec<Equation>,
}

/// Tests orders for the equations of a theory.
pub(super) struct Fitter<'t, 'a> {
    theory: &'t Theory<'a>,
    work: usize,
}

impl<'t, 'a> Fitter<'t, 'a> {
    pub(super) fn new(theory: &'t Theory<'a>) -> Fitter<'t, 'a> {
        Fitter { theory, work: 0 }
    }

    /// The order with the fewest open pairs. The first guesses are those that provers start from. Beyond
    /// those, no order is drawn once the `budget` is spent.
    pub(super) fn best(&mut self, budget: usize) -> Result<Fit, LimitError> {
        let (orders, mut random) = (&self.theory.orders, Rng::with_seed(0));
        let mut sketch = orders.first_guess(Family::Kbo);
        let order = orders.parameters(&sketch);
        let mut best = Fit { open: self.open_pairs(&self.theory.axioms, &order, HOPELESS)?, order };
        let mut tried: FxHashSet<Sketch> = FxHashSet::from_iter([sketch.clone()]);
        for draw in 0..DRAWS {
            if best.open.is_empty() || (draw > 3 && self.work > budget) {
                break;
            }
            let (candidate, work) = match draw {
                0 => (orders.with_weightless_inverse(), 0),
                // E prints a derived rule with its greater side first.
                1 => orders.fitted(orders.first_guess(Family::Kbo), true, &mut random),
                2 => orders.fitted(orders.first_guess(Family::Lpo), true, &mut random),
                3 => (orders.first_guess(Family::Lpo), 0),
                _ if draw % 2 == 0 => (orders.mutated(&sketch, &mut random), 0),
                _ => orders.fitted(orders.random(&mut random), draw % 4 == 1, &mut random),
            };
            self.work += work;
            if tried.insert(candidate.clone()) {
                let order = orders.parameters(&candidate);
                let open = self.open_pairs(&self.theory.axioms, &order, best.open.len())?;
                if open.len() < best.open.len() {
                    (best, sketch) = (Fit { order, open }, candidate);
                }
            }
        }
        Ok(best)
    }

    /// Up to `limit` critical pairs of some equations that the quick criteria do not join.
    pub(super) fn open_pairs(
        &mut self,
        equations: &[Equation],
        order: &OrderParameters,
        limit: usize,
    ) -> Result<Vec<Equation>, LimitError> {
        let Ok(order) = GroundOrder::new(order, self.theory.signature) else {
            // Only what the user has fixed can make a drawn order invalid.
            return Ok(equations.iter().cycle().take(limit).cloned().collect());
        };
        let mut system = RewriteSystem::ordered(order);
        for (number, equation) in equations.iter().enumerate() {
            self.work += 10 * equation.size();
            if !system.has_equation(equation) {
                system.insert(number, equation)?;
            }
        }
        let mut limits = self.theory.options.limits();
        let largest = equations.iter().map(Equation::size).max().unwrap_or(0);
        (limits.term_size, limits.steps) = (20_000 + 8 * largest, 200_000 + 8 * largest);
        let (index, mut overlapper, mut joiner) =
            (OverlapIndex::new(&system), Overlapper::new(&limits), Joiner::new(limits));
        let mut open = Vec::new();
        for overlap in (0..system.rules().len()).flat_map(|outer| index.overlaps(outer)) {
            if open.len() == limit {
                break;
            }
            // A pair that is too large to be made is left to the checker.
            let Some(pair) = unless_too_costly(overlapper.critical_pair(&system, overlap))?.flatten() else { continue };
            self.work += 4 * (pair[0].size() + pair[1].size());
            if unless_too_costly(joiner.join(&system, pair, Effort::Cases(JOIN_BUDGET)))?.flatten().is_none() {
                self.work += JOIN_BUDGET;
                open.push(Equation::from_sides(pair));
            }
        }
        self.work += 4 * joiner.rewriter().steps();
        limits.check_deadline().map(|()| open)
    }
}

/// The equations as a system: a rule for each that the order orients.
pub(super) fn oriented(
    equations: &[Equation],
    parameters: &OrderParameters,
    order: &GroundOrder,
) -> Result<OrderedSystem, LimitError> {
    let mut system = OrderedSystem { rules: Vec::new(), equations: Vec::new(), order: parameters.clone() };
    for equation in equations.iter().filter(|equation| equation.lhs != equation.rhs) {
        let [s, t] = equation.sides();
        if order.greater(s, t)? {
            system.rules.push(equation.clone());
        } else if order.greater(t, s)? {
            system.rules.push(equation.flipped());
        } else {
            system.equations.push(equation.clone());
        }
    }
    Ok(system)
}
