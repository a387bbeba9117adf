//! Rewrite sequences that leave the variables of a literal as they are, and joining two of them.

use ceta_terms::{Equation, TermRef};

use super::Rebuilder;
use super::moves::{Place, replaced};
use crate::facts::FactId;

/// A pair, and what one equation after another has made of it.
pub(super) struct Trace {
    start: Equation,
    steps: Vec<(FactId, Equation)>,
}

impl Trace {
    pub(super) fn new(start: Equation) -> Trace {
        Trace { start, steps: Vec::new() }
    }

    pub(super) fn end(&self) -> &Equation {
        self.steps.last().map_or(&self.start, |(_, pair)| pair)
    }

    /// The subterms of its end with their places, from the right. Each comes behind those inside it.
    pub(super) fn subterms(&self) -> impl Iterator<Item = (Place, TermRef<'_>)> {
        let of_side =
            |side: usize| self.end().sides()[side].subterms().map(move |(offset, it)| (Place { side, offset }, it));
        (0..2).flat_map(of_side).rev()
    }

    /// Goes on from its end to the start of a trace that has the same end.
    pub(super) fn undo(&mut self, mut other: Trace) {
        while let Some((by, _)) = other.steps.pop() {
            self.steps.push((by, other.end().clone()));
        }
    }
}

impl Rebuilder<'_> {
    /// Replaces a subterm at the end of a trace, unless the budget is spent.
    pub(super) fn extend(&mut self, trace: &mut Trace, by: FactId, place: Place, reduct: TermRef<'_>) -> Option<()> {
        let pair = trace.end();
        if !self.spend(2 * pair.size() + reduct.size()) {
            return None;
        }
        trace.steps.push((by, replaced(pair, place, reduct)));
        Some(())
    }

    /// Adds the steps of a trace that starts at an instance of a fact, and returns the last.
    pub(super) fn add_trace(&mut self, mut from: FactId, Trace { start: mut before, steps }: Trace) -> FactId {
        for (by, after) in steps {
            from = self.facts.add_rewritten(from, &before, by, &after);
            before = after;
        }
        from
    }

    /// The start of `backward` as a fact, if its end is an instance of the end of `forward`, which starts at `from`.
    pub(super) fn meet(&mut self, from: FactId, forward: Trace, backward: Trace) -> Option<FactId> {
        forward.end().match_either_way(backward.end().sides())?;
        let mut onwards = Trace::new(backward.end().clone());
        onwards.undo(backward);
        let middle = self.add_trace(from, forward);
        Some(self.add_trace(middle, onwards))
    }
}
