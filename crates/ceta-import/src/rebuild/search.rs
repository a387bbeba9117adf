//! The search through the moves, likeliest first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hash::BuildHasher;

use ceta_proofs::LimitError;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::moves::{Manner, Move, Place};
use super::plan::{Plan, Use};
use super::{Goal, Rebuilder, miss};
use crate::facts::{FactId, Literal};

/// How many more steps than it cites an inference may take, for those that a prover leaves out.
const SLACK: usize = 2;

/// A literal on the way.
#[derive(Clone, Copy)]
struct Node {
    fact: FactId,
    /// How many moves have led to it.
    depth: usize,
    /// Where the last one was, if it was a rewrite step of E's.
    last: Option<Place>,
}

/// The nodes that wait, the cheapest and then the deepest first.
#[derive(Default)]
struct Queue {
    nodes: Vec<Node>,
    waiting: BinaryHeap<Reverse<(usize, Reverse<usize>, usize)>>,
    /// Hashes, since a rare clash can only lose a way.
    seen: FxHashSet<u64>,
}

impl Queue {
    fn push(&mut self, cost: usize, node: Node) {
        self.waiting.push(Reverse((cost, Reverse(node.depth), self.nodes.len())));
        self.nodes.push(node);
    }

    fn pop(&mut self) -> Option<(usize, Node)> {
        self.waiting.pop().map(|Reverse((cost, _, index))| (cost, self.nodes[index]))
    }

    fn is_first_visit(&mut self, stage: usize, literal: &Literal) -> bool {
        self.seen.insert(FxBuildHasher.hash_one((stage, literal)))
    }
}

impl Rebuilder<'_> {
    /// Uses the parents as the plan says. `ends` gets the results that are not the goal.
    pub(super) fn follow(&mut self, plan: &Plan, ends: &mut Vec<FactId>) -> Result<Option<FactId>, LimitError> {
        let mut queue = Queue::default();
        queue.push(0, Node { fact: plan.start, depth: 0, last: None });
        while let Some((cost, node)) = queue.pop().filter(|_| self.budget > 0) {
            self.limits.check_deadline()?;
            if !queue.is_first_visit(node.depth, &self.facts[node.fact].literal) {
                continue;
            }
            let Some(next) = plan.uses.get(node.depth) else { continue };
            for (surprise, fact, last) in self.successors(node, next) {
                if node.depth + 1 < plan.uses.len() {
                    queue.push(cost + surprise, Node { fact, depth: node.depth + 1, last });
                } else if let Some(found) = self.concluded(fact) {
                    return Ok(Some(found));
                } else {
                    ends.push(fact);
                }
            }
        }
        Ok(None)
    }

    /// What one use of a parent can give, each with how unlikely it is and where a rewrite step was.
    fn successors(&mut self, node: Node, next: &Use) -> Vec<(usize, FactId, Option<Place>)> {
        let at_cost = |cost: usize| move |it: Move| (cost, it.result, None);
        match *next {
            Use::Overlap(other) => {
                // The first parent is the one that is rewritten, unless the second is an inequality.
                let usual = self.moves(node.fact, other, Manner::OVERLAP).into_iter().map(at_cost(0));
                let cost = if self.facts.is_positive(other) { 4 } else { 0 };
                usual.chain(self.moves(other, node.fact, Manner::OVERLAP).into_iter().map(at_cost(cost))).collect()
            }
            Use::Demodulation(by) => {
                self.moves(node.fact, by, Manner::DEMODULATION).into_iter().map(at_cost(0)).collect()
            }
            Use::Rewrite(by) => {
                let moves = self.moves(node.fact, by, Manner::REWRITE);
                let costs = self.surprises(node.fact, node.last, by, &moves);
                costs.into_iter().zip(moves).map(|(cost, it)| (cost, it.result, Some(it.place))).collect()
            }
            Use::ModuloAc(ref laws) => vec![(0, self.sort(node.fact, laws), None)],
        }
    }

    /// How unlikely E is to make each of these rewrite steps, which come innermost first, behind one at `last`.
    fn surprises(&self, from: FactId, last: Option<Place>, by: FactId, moves: &[Move]) -> Vec<usize> {
        let (pair, equation) = (self.facts.sides(from), self.facts.sides(by));
        let is_rule = |reversed: bool| {
            let [lhs, rhs] = equation.directed(reversed);
            lhs.root().is_some() && rhs.variables().all(|x| lhs.variables().any(|y| x == y))
        };
        let direction = match (is_rule(false), is_rule(true)) {
            (true, false) => [0, 12],
            (false, true) => [12, 0],
            _ => [0, 2],
        };
        let mut skipped = [0, 0];
        let surprise = |Move { place, is_reversed, .. }: &Move| {
            let end = place.offset + pair.sides()[place.side].at(place.offset).size();
            let is_back = last.is_some_and(|last| (place.side, end) <= (last.side, last.offset));
            let skipped = &mut skipped[usize::from(*is_reversed)];
            let cost = if is_back { 5 } else { std::mem::replace(skipped, 1) };
            cost + direction[usize::from(*is_reversed)]
        };
        moves.iter().map(surprise).collect()
    }

    /// Applies the premises to each other in any order, a little more than `uses` times.
    pub(super) fn explore(
        &mut self,
        premises: &[FactId],
        uses: usize,
        ends: &mut Vec<FactId>,
    ) -> Result<Option<FactId>, LimitError> {
        let is_positive = matches!(self.goal, Goal::Literal(goal) if goal.is_positive);
        let mut queue = Queue::default();
        for &fact in premises.iter().filter(|&&id| self.facts.is_positive(id) == is_positive) {
            queue.push(0, Node { fact, depth: 0, last: None });
        }
        while let Some((_, node)) = queue.pop().filter(|_| self.budget > 0) {
            self.limits.check_deadline()?;
            let depth = node.depth + 1;
            for &by in premises {
                for Move { result, .. } in self.moves(node.fact, by, Manner::OVERLAP) {
                    if let Some(found) = self.concluded(result) {
                        return Ok(Some(found));
                    }
                    let literal = &self.facts[result].literal;
                    ends.push(result);
                    if depth < uses - 1 + SLACK && queue.is_first_visit(0, literal) {
                        queue.push(
                            4 * depth + miss::distance(self.goal, literal),
                            Node { fact: result, depth, last: None },
                        );
                    }
                }
            }
        }
        Ok(None)
    }
}
