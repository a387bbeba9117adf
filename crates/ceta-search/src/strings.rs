//! The tasks that complete equations between towers as strings.

use std::sync::atomic::Ordering;

use ceta_orders::{GroundOrder, OrderParameters};
use ceta_proofs::{OrderedCompletion, OrderedSystem, Run};
use ceta_strings::{Completion, Status};
use fastrand::Rng;
use rustc_hash::FxHashSet;

use crate::Family;
use crate::attempt::{Ending, Judge, Theory};
use crate::orders::Sketch;
use crate::partial::Partial;
use crate::portfolio::{Task, Turn};

/// The most orders in one tournament.
const MAX_ENTRANTS: usize = 256;
/// So many orders are drawn for each place in a tournament, since some are known or of no use for strings.
const DRAWS: usize = 8;

/// Whether the equations can be completed as strings.
pub(crate) fn are_strings(theory: &Theory<'_>) -> bool {
    !theory.axioms.is_empty() && theory.axioms.iter().all(ceta_strings::is_between_towers)
}

/// One completion under one order.
pub(crate) struct StringRun<'a, T> {
    completion: Completion,
    sketch: Sketch,
    order: OrderParameters,
    /// The last league of the standings that it has entered.
    league: Option<usize>,
    /// In the standings its distance counts this many times.
    handicap: usize,
    theory: &'a Theory<'a>,
    judge: Judge<'a, T>,
}

impl<'a, T> StringRun<'a, T> {
    pub(crate) fn new(theory: &'a Theory<'a>, sketch: Sketch, judge: Judge<'a, T>) -> Option<StringRun<'a, T>> {
        let order = theory.orders.parameters(&sketch);
        let completion = Completion::new(&theory.axioms, &order)?;
        GroundOrder::new(&order, theory.signature).ok()?;
        theory.options.progress.attempts.fetch_add(1, Ordering::Relaxed);
        Some(StringRun { completion, sketch, order, league: None, handicap: 1, theory, judge })
    }

    /// Notes what has been found each time that the work has doubled, if the options ask for it.
    fn enter_standings(&mut self) {
        let Some(standings) = &self.theory.options.standings else { return };
        let league = self.completion.work().max(1).ilog2() as usize;
        if self.league.replace(league) != Some(league) {
            let max_size = self.completion.settled_size();
            let partial = || Partial::of_rules(self.completion.rules(), max_size, &self.order, self.theory.signature);
            standings.offer(league, self.handicap * self.completion.distance(), partial);
        }
    }

    /// The rules terminate and are confluent, so CeTA joins each pair whatever its strategy: the result is portable.
    fn conclude(&self) -> Turn<T> {
        let Some(steps) = self.completion.run() else { return Turn::Exhausted };
        let rules: Vec<_> = self.completion.rules().collect();
        tracing::debug!(rules = rules.len(), steps = steps.len(), "completed as strings");
        let system = OrderedSystem { rules, equations: Vec::new(), order: self.order.clone() };
        (self.judge)(Ending::Completed(OrderedCompletion { system, run: Run { steps, origins: Vec::new() } }))
    }
}

impl<T> Task<T> for StringRun<'_, T> {
    fn advance(&mut self, work: usize) -> Turn<T> {
        let (work_before, pairs_before) = (self.completion.work(), self.completion.pairs());
        let status = self.completion.advance(work);
        self.theory.options.progress.pairs.fetch_add(self.completion.pairs() - pairs_before, Ordering::Relaxed);
        self.enter_standings();
        match status {
            Status::Running => Turn::Paused(self.completion.work() - work_before),
            Status::Complete => self.conclude(),
            _ => Turn::Exhausted,
        }
    }
}

/// The search for an order under which the completion of strings ends.
///
/// In each heat all entrants get the same work, and the half that is nearer to complete goes on to a heat with twice
/// as much. The next tournament is twice as large, and half of its orders are changes to the last winner.
pub(crate) struct Tournaments<'a, T> {
    theory: &'a Theory<'a>,
    judge: Judge<'a, T>,
    random: Rng,
    /// The number of entrants of the next tournament, and their work in its first heat.
    places: usize,
    first_target: usize,
    /// The work that ends this heat for an entrant.
    target: usize,
    running: Vec<StringRun<'a, T>>,
    finished: Vec<StringRun<'a, T>>,
    winner: Sketch,
}

impl<'a, T> Tournaments<'a, T> {
    pub(crate) fn new(theory: &'a Theory<'a>, judge: Judge<'a, T>) -> Tournaments<'a, T> {
        Tournaments {
            theory,
            judge,
            random: Rng::with_seed(0),
            places: 8,
            first_target: 10_000 + 20 * theory.axioms.iter().map(ceta_terms::Equation::size).sum::<usize>(),
            target: 0,
            running: Vec::new(),
            finished: Vec::new(),
            winner: theory.orders.first_guess(Family::Lpo),
        }
    }

    fn start_tournament(&mut self) {
        let (orders, mut drawn) = (&self.theory.orders, FxHashSet::default());
        for draw in 0..DRAWS * self.places {
            let sketch = match draw {
                0 => self.winner.clone(),
                _ if self.random.bool() => orders.mutated(&self.winner, &mut self.random),
                _ => orders.random(&mut self.random),
            };
            if drawn.insert(sketch.clone()) {
                // Only an order that does clearly better is shown instead of the first.
                let entrant = StringRun::new(self.theory, sketch, self.judge);
                self.running.extend(entrant.map(|entrant| StringRun { handicap: 2, ..entrant }));
            }
            if self.running.len() == self.places {
                break;
            }
        }
        self.target = self.first_target;
        if self.running.len() == self.places && self.places < MAX_ENTRANTS {
            self.places *= 2;
        } else {
            self.first_target = self.first_target.saturating_mul(2);
        }
    }

    fn end_heat(&mut self) {
        let mut ranked = std::mem::take(&mut self.finished);
        ranked.sort_by_cached_key(|entrant| entrant.completion.distance());
        self.winner = ranked[0].sketch.clone();
        ranked.truncate(ranked.len() / 2);
        (self.running, self.target) = (ranked, self.target.saturating_mul(2));
    }
}

impl<T> Task<T> for Tournaments<'_, T> {
    fn advance(&mut self, work: usize) -> Turn<T> {
        if self.running.is_empty() && self.target == 0 {
            self.start_tournament();
        }
        let Some(mut entrant) = self.running.pop() else { return Turn::Exhausted };
        let before = entrant.completion.work();
        let turn = entrant.advance(self.target.saturating_sub(before).min(work));
        let spent = 1 + entrant.completion.work() - before;
        match turn {
            Turn::Paused(_) if entrant.completion.work() < self.target => self.running.push(entrant),
            Turn::Paused(_) => self.finished.push(entrant),
            Turn::Exhausted => {}
            ended => return ended,
        }
        // If all entrants of a heat have failed, there is no further tournament.
        if self.running.is_empty() && !self.finished.is_empty() {
            self.end_heat();
            if self.running.is_empty() {
                self.start_tournament();
            }
        }
        Turn::Paused(spent)
    }
}
