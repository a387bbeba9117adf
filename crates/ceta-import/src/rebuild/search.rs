//! The search through the moves, likeliest first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hash::BuildHasher;

use ceta_proofs::LimitError;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::moves::{Manner, Move, Place, can_be_rule};
use super::plan::{Plan, Use};
use super::{Goal, Rebuilder, miss};
use crate::facts::{FactId, Literal};

/// How many more steps than it cites an inference may take, for those that a prover leaves out.
const SLACK: usize = 2;

// How unlikely a move is.
/// It passes over a redex that comes first.
const SKIPPING: usize = 1;
/// It uses an equation from right to left, though provers print the greater side first.
const REVERSED: usize = 2;
/// It rewrites the second parent by the first.
const PARENTS_SWAPPED: usize = 4;
/// It is to the left of the step before it.
const BACKWARDS: usize = 5;
/// No order allows its direction, and some allow the other.
const UPHILL: usize = 12;

/// What waits, the cheapest and then the deepest first.
struct Queue<T> {
    items: Vec<T>,
    waiting: BinaryHeap<Reverse<(usize, Reverse<usize>, usize)>>,
    /// Hashes, since a rare clash can only lose a way.
    seen: FxHashSet<u64>,
}

impl<T: Copy> Queue<T> {
    fn new() -> Queue<T> {
        Queue { items: Vec::new(), waiting: BinaryHeap::new(), seen: FxHashSet::default() }
    }

    fn push(&mut self, cost: usize, depth: usize, item: T) {
        self.waiting.push(Reverse((cost, Reverse(depth), self.items.len())));
        self.items.push(item);
    }

    fn pop(&mut self) -> Option<(usize, usize, T)> {
        self.waiting.pop().map(|Reverse((cost, Reverse(depth), index))| (cost, depth, self.items[index]))
    }

    fn is_first_visit(&mut self, stage: usize, literal: &Literal) -> bool {
        self.seen.insert(FxBuildHasher.hash_one((stage, literal)))
    }
}

#[derive(Clone, Copy)]
enum Pending {
    Fact(FactId),
    Move(Move),
}

impl Rebuilder<'_> {
    /// Uses the parents as the plan says. `ends` gets the results that are not the goal.
    pub(super) fn follow(&mut self, plan: &Plan, ends: &mut Vec<FactId>) -> Result<Option<FactId>, LimitError> {
        let mut queue = Queue::new();
        queue.push(0, 0, Pending::Fact(plan.start));
        while let Some((cost, depth, pending)) = queue.pop().filter(|_| self.budget > 0) {
            self.limits.check_deadline()?;
            let (facts, last) = match pending {
                Pending::Fact(fact) => (vec![fact], None),
                Pending::Move(step) => (self.make(step), Some(step.place)),
            };
            let last = last.filter(|_| matches!(plan.uses[depth - 1], Use::Rewrite(_)));
            for fact in facts {
                match plan.uses.get(depth) {
                    _ if !queue.is_first_visit(depth, &self.facts[fact].literal) => {}
                    Some(next) => {
                        for (surprise, pending) in self.successors(fact, next, last) {
                            queue.push(cost + surprise, depth + 1, pending);
                        }
                    }
                    None => match self.concluded(fact) {
                        Some(found) => return Ok(Some(found)),
                        None => ends.push(fact),
                    },
                }
            }
        }
        Ok(None)
    }

    /// The ways to make one use of a parent, each with how unlikely it is. `last` is the place of E's last rewrite step.
    fn successors(&mut self, fact: FactId, next: &Use, last: Option<Place>) -> Vec<(usize, Pending)> {
        let ranked = match *next {
            Use::Overlap(other) => {
                let swapping = if self.facts.is_positive(other) { PARENTS_SWAPPED } else { 0 };
                let swapped = self.by_direction(other, fact, Manner::OVERLAP);
                let swapped = swapped.into_iter().map(|(cost, step)| (cost + swapping, step));
                self.by_direction(fact, other, Manner::OVERLAP).into_iter().chain(swapped).collect()
            }
            Use::Demodulation(by) => self.by_direction(fact, by, Manner::DEMODULATION),
            Use::Rewrite(by) => self.by_place(fact, by, last),
            Use::ModuloAc(ref laws) => return Vec::from_iter(self.sorted(fact, laws).map(|it| (0, Pending::Fact(it)))),
        };
        ranked.into_iter().map(|(cost, step)| (cost, Pending::Move(step))).collect()
    }

    /// The moves, each with how unlikely its direction is.
    fn by_direction(&mut self, from: FactId, by: FactId, manner: Manner) -> Vec<(usize, Move)> {
        let equation = self.facts.sides(by);
        let costs = match (can_be_rule(equation), can_be_rule(&equation.flipped())) {
            (true, false) => [0, UPHILL],
            (false, true) => [UPHILL, 0],
            _ => [0, REVERSED],
        };
        self.moves(from, by, manner).into_iter().map(|step| (costs[usize::from(step.is_reversed)], step)).collect()
    }

    /// E's rewrite steps behind one at `last`. It works innermost and from left to right, unless it remembers a step.
    fn by_place(&mut self, from: FactId, by: FactId, last: Option<Place>) -> Vec<(usize, Move)> {
        let (mut moves, mut has_passed_one) = (self.by_direction(from, by, Manner::REWRITE), [false, false]);
        for (cost, Move { place, is_reversed, .. }) in &mut moves {
            let end = place.offset + self.facts.sides(from).sides()[place.side].at(place.offset).size();
            if last.is_some_and(|last| (place.side, end) <= (last.side, last.offset)) {
                *cost += BACKWARDS;
            } else if std::mem::replace(&mut has_passed_one[usize::from(*is_reversed)], true) {
                *cost += SKIPPING;
            }
        }
        moves
    }

    /// Applies the premises to each other in any order, a little more than `uses` times.
    pub(super) fn explore(
        &mut self,
        premises: &[FactId],
        uses: usize,
        ends: &mut Vec<FactId>,
    ) -> Result<Option<FactId>, LimitError> {
        let is_positive = matches!(self.goal, Goal::Literal(goal) if goal.is_positive);
        let mut queue = Queue::new();
        for &fact in premises.iter().filter(|&&id| self.facts.is_positive(id) == is_positive) {
            queue.push(0, 1, fact);
        }
        while let Some((_, used, fact)) = queue.pop() {
            self.limits.check_deadline()?;
            let moves: Vec<Move> = premises.iter().flat_map(|&by| self.moves(fact, by, Manner::OVERLAP)).collect();
            for step in moves {
                if self.budget == 0 {
                    return Ok(None);
                }
                for result in self.make(step) {
                    if let Some(found) = self.concluded(result) {
                        return Ok(Some(found));
                    }
                    let literal = &self.facts[result].literal;
                    ends.push(result);
                    if used + 1 < uses + SLACK && queue.is_first_visit(0, literal) {
                        queue.push(4 * used + miss::distance(self.goal, literal), used + 1, result);
                    }
                }
            }
        }
        Ok(None)
    }
}
