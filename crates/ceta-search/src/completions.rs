//! The tasks that look for a ground complete system.

mod ground;

use crate::Family;
use crate::attempt::{Attempt, Judge, LongRun, Theory};
use crate::engine::Heuristic;
use crate::orders::Sketch;
use crate::portfolio::Portfolio;
use crate::restarts::Restarts;
use ground::GroundRun;

/// Adds the tasks that look for a ground complete system, with `weight` shares among them, and as many again for the
/// order that the problem asks for.
pub(crate) fn add_completions<'a, T: Send + 'a>(
    portfolio: &mut Portfolio<'a, T>,
    weight: usize,
    theory: &Theory<'a>,
    judge: Judge<'a, T>,
) {
    add_stated_order(portfolio, weight, theory, judge);
    let guesses = [theory.orders.with_weightless_inverse(), theory.orders.first_guess(Family::Kbo)];
    add_long_runs(portfolio, guesses.map(|sketch| (weight.div_ceil(8), sketch)), theory, judge);
    add_restarts(portfolio, weight * 3 / 4, theory, judge);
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

/// The tasks of a completion for its own sake, apart from the stated order. The first guesses get more of the work
/// than in a disproof, where any small system will do: restarts reach a long run only after many times its work.
pub(crate) fn add_own_orders<'a, T: Send + 'a>(
    portfolio: &mut Portfolio<'a, T>,
    weight: usize,
    theory: &Theory<'a>,
    judge: Judge<'a, T>,
) {
    let (orders, share) = (&theory.orders, |sixteenths: usize| (weight * sixteenths).div_ceil(16));
    let (weightless, plain) = (orders.with_weightless_inverse(), orders.first_guess(Family::Kbo));
    let path_order = orders.first_guess(Family::Lpo);
    let has_path_order = path_order != plain;
    add_long_runs(portfolio, [(share(4), weightless), (share(1), plain)], theory, judge);
    add_restarts(portfolio, share(8), theory, judge);
    if has_path_order {
        add_long_runs(portfolio, [(share(3), path_order)], theory, judge);
    }
    if let Some(task) = GroundRun::new(theory, judge) {
        portfolio.add(share(4), task);
    }
}

/// Adds a run with its weight for each of these orders that is new.
fn add_long_runs<'a, T: Send + 'a, const N: usize>(
    portfolio: &mut Portfolio<'a, T>,
    runs: [(usize, Sketch); N],
    theory: &Theory<'a>,
    judge: Judge<'a, T>,
) {
    let mut known = Vec::from_iter(theory.orders.stated());
    for (weight, sketch) in runs {
        if !known.contains(&sketch) {
            portfolio.add(weight, LongRun { attempt: Attempt::new(theory, &sketch, Heuristic::SIZE), judge });
            known.push(sketch);
        }
    }
}

fn add_restarts<'a, T: Send + 'a>(
    portfolio: &mut Portfolio<'a, T>,
    weight: usize,
    theory: &Theory<'a>,
    judge: Judge<'a, T>,
) {
    let threads = theory.options.threads.max(1);
    for seed in 0..threads {
        portfolio.add(weight.div_ceil(threads), Restarts::new(theory.clone(), judge, seed as u64));
    }
}
