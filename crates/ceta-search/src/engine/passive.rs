//! The queue of what is still to be considered, and the weights that order it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use ceta_terms::TermRef;

use crate::conditional::{Conditional, Nest};

/// Past this many candidates the heavier half is dropped.
const CAPACITY: usize = 4_000_000;

/// An overlap in twelve bytes. Older rules come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct PackedOverlap {
    pub(super) outer: u32,
    pub(super) inner: u32,
    pub(super) offset: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Candidate {
    Axiom(u32),
    Revision(u32),
    Overlap(PackedOverlap),
    /// A ground instance, by its place in the round.
    Instance(u32),
}

#[derive(Default)]
pub(super) struct Passive {
    /// Urgency, weight, and age.
    heap: BinaryHeap<Reverse<(u32, u32, Candidate)>>,
    pushed: u32,
}

impl Passive {
    const URGENT: u32 = 1 << 20;

    pub(super) fn len(&self) -> usize {
        self.heap.len()
    }

    /// Adds a candidate that goes before all critical pairs.
    pub(super) fn push_urgent(&mut self, size: usize, candidate: Candidate) {
        self.pushed = self.pushed.wrapping_add(1);
        self.heap.push(Reverse(((size as u32).min(Self::URGENT - 1), self.pushed, candidate)));
    }

    /// Returns whether candidates had to be dropped.
    pub(super) fn push(&mut self, weight: usize, candidate: Candidate) -> bool {
        self.pushed = self.pushed.wrapping_add(1);
        self.heap.push(Reverse((Self::URGENT.saturating_add(weight as u32), self.pushed, candidate)));
        let is_full = self.heap.len() >= CAPACITY;
        if is_full {
            let mut entries = std::mem::take(&mut self.heap).into_vec();
            entries.select_nth_unstable_by_key(CAPACITY / 2, |entry| entry.0);
            entries.truncate(CAPACITY / 2);
            self.heap = entries.into();
        }
        is_full
    }

    pub(super) fn pop(&mut self) -> Option<Candidate> {
        self.heap.pop().map(|Reverse((_, _, candidate))| candidate)
    }
}

/// How a critical pair is weighed. The lightest is chosen first.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Heuristic {
    pub(crate) symbol: usize,
    pub(crate) variable: usize,
    /// The factor for the heavier side; the lighter one counts once.
    pub(crate) heavier_side: usize,
    /// The cost of each generation of overlaps.
    pub(crate) depth: usize,
    /// Whether a repeated subterm counts as one symbol.
    pub(crate) sharing: bool,
    /// With this, a rule with conditions is overlapped in one of them only. Such a run finds proofs, but no system.
    pub(crate) selection: Option<Conditional>,
}

impl Heuristic {
    /// The smallest pair first, which suits completion.
    pub(crate) const SIZE: Heuristic =
        Heuristic { symbol: 7, variable: 7, heavier_side: 2, depth: 0, sharing: false, selection: None };
    /// Prefers general pairs with a short history, which suits proofs.
    pub(crate) const SHALLOW: Heuristic =
        Heuristic { symbol: 7, variable: 6, heavier_side: 4, depth: 16, sharing: true, selection: None };
    /// Prefers pairs with few variables, which suits Horn clauses once the goal's subterms have names.
    pub(crate) const SPECIFIC: Heuristic = Heuristic { variable: 12, depth: 4, ..Heuristic::SHALLOW };

    pub(super) fn weigh(&self, pair: [TermRef<'_>; 2], depth: usize) -> usize {
        // A clause weighs as much as its heaviest literal, or its conditions would never be solved.
        let weight = match self.selection.and_then(|ifeq| ifeq.nest(pair)) {
            Some(Nest { conditions, branches }) => {
                conditions.into_iter().map(|sides| self.pair(sides)).fold(self.pair(branches), usize::max)
            }
            None => self.pair(pair),
        };
        weight + depth * self.depth
    }

    /// Whether the pair is a clause that no proof needs.
    pub(super) fn discards(&self, pair: [TermRef<'_>; 2]) -> bool {
        self.selection.and_then(|ifeq| ifeq.nest(pair)).is_some_and(|nest| nest.is_tautology())
    }

    fn pair(&self, pair: [TermRef<'_>; 2]) -> usize {
        let [s, t] = pair.map(|side| self.term(side));
        s.max(t) * self.heavier_side + s.min(t)
    }

    fn term(&self, term: TermRef<'_>) -> usize {
        let (cells, mut weight, mut offset) = (term.cells(), 0, 0);
        while let Some(&cell) = cells.get(offset) {
            weight += if cell.as_var().is_some() { self.variable } else { self.symbol };
            let repeats = |earlier: usize| cells[earlier] == cell && term.at(earlier) == term.at(offset);
            offset += if self.sharing && cell.size() > 1 && (offset.saturating_sub(64)..offset).any(repeats) {
                cell.size()
            } else {
                1
            };
        }
        weight
    }
}
