//! Folding and unfolding definitions, which Vampire does at all places in one inference.

use ceta_terms::{Equation, Symbol};
use rustc_hash::FxHashMap;

use super::plan::{Plan, Use};
use super::trace::Trace;
use super::{Goal, Rebuilder};
use crate::definitions::Definition;
use crate::facts::FactId;

/// Each defined symbol with the fact that defines it.
type Defined = FxHashMap<Symbol, (FactId, Definition)>;

impl Rebuilder<'_> {
    /// Unfolds the first parent and the goal until they meet.
    pub(super) fn unfold(&mut self, plan: &Plan) -> Option<FactId> {
        let Goal::Literal(goal) = self.goal else { return None };
        if !plan.is_about_definitions || goal.is_positive != self.facts.is_positive(plan.start) {
            return None;
        }
        let defined = self.defined(plan);
        let forward = self.unfolded(self.facts.sides(plan.start).clone(), &defined)?;
        let backward = self.unfolded(goal.sides.clone(), &defined)?;
        self.meet(plan.start, forward, backward)
    }

    /// An equation such as `a = b` could define either side. It gets one that no other equation defines.
    fn defined(&self, plan: &Plan) -> Defined {
        let mut parents: Vec<FactId> =
            plan.uses.iter().filter_map(|it| if let Use::Overlap(id) = it { Some(*id) } else { None }).collect();
        parents.retain(|&id| self.facts.is_positive(id));
        parents.sort_by_cached_key(|&id| (Definition::readings(self.facts.sides(id)).count(), id));
        parents.dedup();
        let mut defined = Defined::default();
        for id in parents {
            let reading = Definition::readings(self.facts.sides(id)).find(|it| !defined.contains_key(&it.symbol));
            defined.extend(reading.map(|definition| (definition.symbol, (id, definition))));
        }
        defined
    }

    /// Nothing, if the budget is spent first.
    fn unfolded(&mut self, pair: Equation, defined: &Defined) -> Option<Trace> {
        let mut trace = Trace::new(pair);
        loop {
            let found = trace.subterms().find_map(|(place, it)| Some((place, it, defined.get(&it.root()?)?)));
            let Some((place, subterm, (by, definition))) = found else { return Some(trace) };
            let expansion = definition.expand(subterm, self.budget).ok()?;
            self.extend(&mut trace, *by, place, expansion.view())?;
        }
    }
}
