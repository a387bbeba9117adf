//! The tasks that look for a ground complete system.

use crate::Family;
use crate::attempt::{Attempt, Judge, LongRun, Theory};
use crate::engine::Heuristic;
use crate::portfolio::Portfolio;
use crate::restarts::Restarts;

/// Adds the tasks that look for a ground complete system, with `weight` shares among them, and as many again for the
/// order that the problem asks for.
pub(crate) fn add_completions<'a, T: Send + 'a>(
    portfolio: &mut Portfolio<'a, T>,
    weight: usize,
    theory: &Theory<'a>,
    judge: Judge<'a, T>,
) {
    add_stated_order(portfolio, weight, theory, judge);
    add_own_orders(portfolio, weight, theory, judge);
}

pub(crate) fn add_stated_order<'a, T: Send + 'a>(
    portfolio: &mut Portfolio<'a, T>,
    weight: usize,
    theory: &Theory<'a>,
    judge: Judge<'a, T>,
) {
    if let Some(sketch) = theory.orders.stated() {
        portfolio.add(weight, LongRun { attempt: Attempt::new(theory, &sketch, Heuristic::SIZE), judge });
    }
}

pub(crate) fn add_own_orders<'a, T: Send + 'a>(
    portfolio: &mut Portfolio<'a, T>,
    weight: usize,
    theory: &Theory<'a>,
    judge: Judge<'a, T>,
) {
    let (plain, weightless) = (theory.orders.first_guess(Family::Kbo), theory.orders.with_weightless_inverse());
    let mut sketches = vec![weightless, plain];
    sketches.dedup();
    sketches.retain(|sketch| Some(sketch) != theory.orders.stated().as_ref());
    for sketch in sketches {
        portfolio.add(weight.div_ceil(8), LongRun { attempt: Attempt::new(theory, &sketch, Heuristic::SIZE), judge });
    }
    let threads = theory.options.threads.max(1);
    (0..threads).for_each(|seed| {
        portfolio.add((weight * 3 / 4).div_ceil(threads), Restarts::new(theory.clone(), judge, seed as u64))
    });
}
