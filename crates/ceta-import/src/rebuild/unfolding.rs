//! Folding and unfolding definitions, which Vampire does at all places in one inference.

use ceta_terms::{Equation, Symbol};
use rustc_hash::FxHashMap;

use super::moves::{Place, replaced};
use super::plan::{Plan, Use};
use super::{Goal, Rebuilder};
use crate::definitions::Definition;
use crate::facts::{FactId, instance};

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
        let (mut current, mut pair) = (plan.start, self.facts.sides(plan.start).clone());
        while let Some((by, next)) = self.unfold_once(&pair, &defined) {
            current = self.facts.add_rewritten(current, &pair, by, &next);
            pair = next;
        }
        let (mut folds, mut pair) = (Vec::new(), goal.sides.clone());
        while let Some((by, next)) = self.unfold_once(&pair, &defined) {
            folds.push((by, std::mem::replace(&mut pair, next)));
        }
        instance(self.facts.sides(current), &pair)?;
        for (by, folded) in folds.into_iter().rev() {
            current = self.facts.add_rewritten(current, &pair, by, &folded);
            pair = folded;
        }
        Some(current)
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

    /// Unfolds the last defined symbol, unless there is none or the budget is spent.
    fn unfold_once(&mut self, pair: &Equation, defined: &Defined) -> Option<(FactId, Equation)> {
        let mut subterms =
            (0..2).flat_map(|side| pair.sides()[side].subterms().map(move |(offset, it)| (Place { side, offset }, it)));
        let (place, subterm) =
            subterms.rfind(|(_, it)| it.root().is_some_and(|symbol| defined.contains_key(&symbol)))?;
        let (by, definition) = &defined[&subterm.root()?];
        let expansion = definition.expand(subterm, self.budget).ok()?;
        self.spend(pair.size() + expansion.size()).then(|| (*by, replaced(pair, place, expansion.view())))
    }
}
