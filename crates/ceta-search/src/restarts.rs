//! The search for an order under which completion ends.
//!
//! Many orders get a short run. Of every few, the one that looks nearest to complete goes on to a longer run, and so
//! on upwards. New orders are random, fitted to the input, or changes to one that did well.

use fastrand::Rng;
use rustc_hash::FxHashSet;

use crate::Family;
use crate::attempt::{Attempt, Judge, Theory};
use crate::engine::Heuristic;
use crate::orders::Sketch;
use crate::portfolio::{Task, Turn};

/// Of this many runs on one rung, one is promoted, with this many times the work.
const BREADTH: usize = 4;
/// After this many known orders in a row, there are taken to be no more.
const PATIENCE: usize = 300;

struct Runner<'a> {
    attempt: Attempt<'a>,
    sketch: Sketch,
    rung: usize,
}

pub(crate) struct Restarts<'a, T> {
    theory: Theory<'a>,
    judge: Judge<'a, T>,
    random: Rng,
    /// The work of a run on the lowest rung.
    base: usize,
    running: Option<Runner<'a>>,
    /// For each rung: how many have finished it since the last promotion, and the best of them with its distance.
    rungs: Vec<(usize, Option<(usize, Runner<'a>)>)>,
    /// The orders that were last promoted, from each rung.
    elite: Vec<Sketch>,
    tried: FxHashSet<Sketch>,
    repeats: usize,
}

impl<'a, T> Restarts<'a, T> {
    pub(crate) fn new(theory: Theory<'a>, judge: Judge<'a, T>, seed: u64) -> Restarts<'a, T> {
        let base = 10_000 + 100 * theory.axioms.iter().map(ceta_terms::Equation::size).sum::<usize>();
        Restarts {
            theory,
            judge,
            random: Rng::with_seed(seed),
            base,
            running: None,
            rungs: Vec::new(),
            elite: Vec::new(),
            tried: FxHashSet::default(),
            repeats: 0,
        }
    }

    /// An order, and the work that it took to find.
    fn next_order(&mut self) -> (Sketch, usize) {
        let (orders, random) = (&self.theory.orders, &mut self.random);
        match (self.tried.len() + self.repeats, random.u8(..8)) {
            (0, _) => orders.fitted(orders.first_guess(Family::Lpo), true, random),
            (1, _) => orders.fitted(orders.first_guess(Family::Kbo), true, random),
            (_, 0..4) if !self.elite.is_empty() => {
                (orders.mutated(&self.elite[random.usize(..self.elite.len())], random), 0)
            }
            (_, 4 | 5) => orders.fitted(orders.random(random), random.u8(..4) > 0, random),
            _ => (orders.random(random), 0),
        }
    }

    /// Notes a run that has finished its rung, and promotes the best one if the rung is full.
    fn rank(&mut self, runner: Runner<'a>) {
        let (rung, distance) = (runner.rung, runner.attempt.engine.distance());
        self.rungs.resize_with(self.rungs.len().max(rung + 1), Default::default);
        let (count, best) = &mut self.rungs[rung];
        *count += 1;
        if best.as_ref().is_none_or(|(least, _)| distance < *least) {
            *best = Some((distance, runner));
        }
        if *count == BREADTH {
            self.promote(rung);
        }
    }

    fn promote(&mut self, rung: usize) {
        let Some((_, runner)) = std::mem::take(&mut self.rungs[rung]).1 else { return };
        self.elite.resize(self.elite.len().max(rung + 1), runner.sketch.clone());
        self.elite[rung] = runner.sketch.clone();
        self.running = Some(Runner { rung: rung + 1, ..runner });
    }
}

impl<T> Task<T> for Restarts<'_, T> {
    fn advance(&mut self, work: usize) -> Turn<T> {
        let mut spent = 0;
        while spent < work {
            let Some(mut runner) = self.running.take() else {
                if self.repeats > PATIENCE {
                    // With no order left to try, those that wait go on.
                    let Some(rung) = self.rungs.iter().position(|(_, best)| best.is_some()) else {
                        return Turn::Exhausted;
                    };
                    self.promote(rung);
                    continue;
                }
                let (sketch, cost) = self.next_order();
                spent += cost + 100;
                self.repeats = if self.tried.insert(sketch.clone()) { 0 } else { self.repeats + 1 };
                self.running = Attempt::new(&self.theory, &sketch, Heuristic::SIZE)
                    .filter(|_| self.repeats == 0)
                    .map(|attempt| Runner { attempt, sketch, rung: 0 });
                continue;
            };
            let (target, before) =
                (self.base.saturating_mul(BREADTH.saturating_pow(runner.rung as u32)), runner.attempt.engine.work());
            let turn = runner.attempt.advance(target.saturating_sub(before).min(work), self.judge);
            spent += 1 + runner.attempt.engine.work() - before;
            match turn {
                Turn::Paused(_) if runner.attempt.engine.work() < target => self.running = Some(runner),
                Turn::Paused(_) => self.rank(runner),
                // Recording and checking a result that then fails is work too.
                Turn::Exhausted => spent += runner.attempt.engine.work() / 2,
                ended => return ended,
            }
        }
        Turn::Paused(spent)
    }
}
