//! Goals. One is solved when its sides unify.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::Run;
use crate::bank::{Bank, Id};
use crate::flat::Cell;
use crate::passive::Overlap;
use crate::rules::{FactId, Place};
use crate::unifier::Scoped;

/// Whether the terms have different symbols at some position.
fn clashes(bank: &Bank, s: Id, t: Id) -> bool {
    let (a, b) = (bank.node(s), bank.node(t));
    if s == t || a.head.is_variable() || b.head.is_variable() {
        return false;
    }
    a.head != b.head || (0..2).any(|argument| clashes(bank, a.arguments[argument], b.arguments[argument]))
}

impl Run<'_> {
    /// The unifier is kept.
    fn has_unifiable_sides(&mut self, pair: Place) -> bool {
        let rhs = pair + 1 + self.rules.term(pair + 1).len() as Place;
        self.unifier.unify(&self.rules.cells, [pair + 1, rhs].map(Scoped::outer))
    }

    pub(super) fn is_solved(&mut self, goal: FactId) -> bool {
        self.has_unifiable_sides(self.fact(goal).pair)
    }

    /// A goal that is solved is chosen next, however large it is.
    pub(super) fn queue_goal(&mut self, overlap: Overlap, sides: [Id; 2], depth: u16) {
        let bank = &mut self.rewriter.bank;
        let pair = bank.pair(sides);
        let mut weight = self.scales.goal(bank, pair, depth);
        if !clashes(bank, sides[0], sides[1])
            && let Some(cells) = bank.canonical_cells(pair)
        {
            let place = self.rules.keep(&cells);
            if self.has_unifiable_sides(place) {
                (weight, self.has_solved_goal) = (0, true);
            }
            self.rules.cells.truncate(place as usize);
        }
        self.passive_goals.push(weight, overlap);
    }

    /// Notes a goal. If it has been there before, it is still active or has been simplified.
    pub(super) fn is_new_goal(&mut self, pair: &[Cell]) -> bool {
        self.seen_goals.insert(FxBuildHasher.hash_one(pair))
    }
}
