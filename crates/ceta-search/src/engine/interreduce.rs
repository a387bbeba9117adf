//! Taking active facts out when newer ones make them redundant.

use ceta_rewriting::{Index, LimitError, Walk};
use ceta_terms::{Equation, TermRef, match_terms, may_unify};

use super::passive::Candidate;
use super::{FactId, JOIN_BUDGET, Origin, Saturation, first_step, is_left_commutativity};

/// Whether `special` is an instance of `general` or of its mirror image.
pub(super) fn subsumes(general: &Equation, special: &Equation) -> bool {
    let [s, t] = special.sides();
    let is_instance =
        |[l, r]: [TermRef<'_>; 2]| may_unify(l, s) && may_unify(r, t) && match_terms([l, r], [s, t]).is_some();
    general.size() <= special.size() && (is_instance(general.directed(false)) || is_instance(general.directed(true)))
}

impl Saturation<'_> {
    fn suspend(&mut self, id: FactId) {
        self.effort += 20 + 4 * self.facts[id].equation.size();
        self.facts[id].rules.clone().for_each(|rule| self.system.suspend(rule));
    }

    fn restore(&mut self, id: FactId) {
        self.facts[id].rules.clone().for_each(|rule| self.system.restore(rule));
    }

    /// Takes a suspended fact out for good.
    fn retire(&mut self, id: FactId) {
        self.facts[id].rules.clone().for_each(|rule| self.successors[rule] = None);
        self.active.retain(|&other| other != id);
    }

    fn is_reducible(&mut self, id: FactId, side: usize) -> Result<bool, LimitError> {
        let term = self.facts[id].equation.sides()[side];
        Ok(first_step(self.joiner.rewriter(), &self.system, &self.order, term, term.size())?.is_some())
    }

    /// Sends back to the queue each fact that a new one rewrites, and drops those that it subsumes.
    pub(super) fn interreduce(&mut self, new: FactId) -> Result<(), LimitError> {
        let (mut left_sides, mut walk) = (Index::default(), Walk::default());
        let rules = &self.system.rules()[self.facts[new].rules.clone()];
        rules.iter().for_each(|rule| left_sides.insert([rule.equation().lhs.view()], 0));
        let smallest = rules.iter().map(|rule| rule.equation().lhs.size()).min().unwrap_or(usize::MAX);
        let mut has_redex = |side: TermRef<'_>| {
            (0..side.size()).any(|offset| {
                side.cells()[offset].size() >= smallest && left_sides.has_generalization([side.at(offset)], &mut walk)
            })
        };
        let touched: Vec<FactId> = self
            .active
            .iter()
            .copied()
            .filter(|&id| id != new && self.facts[id].equation.sides().into_iter().any(&mut has_redex))
            .collect();
        self.effort += 4 * self.active.len();

        let mut composable = Vec::new();
        for id in touched {
            self.suspend(id);
            let is_rule = self.facts[id].is_rule;
            if self.is_reducible(id, 0)? || (!is_rule && self.is_reducible(id, 1)?) {
                self.retire(id);
                self.passive.push_urgent(self.facts[id].equation.size(), Candidate::Revision(id as u32));
            } else if !is_rule && subsumes(&self.facts[new].equation, &self.facts[id].equation) {
                self.retire(id);
            } else {
                composable.extend((is_rule && self.is_reducible(id, 1)?).then_some(id));
                self.restore(id);
            }
        }
        composable.into_iter().try_for_each(|id| self.compose(id))
    }

    /// Normalises the right side of a rule. The left side stays, so the new rule inherits the passive overlaps.
    fn compose(&mut self, id: FactId) -> Result<(), LimitError> {
        self.suspend(id);
        let old = &self.facts[id];
        let (rule, derived) = (old.rules.start, self.derive(Origin::Revision(id), old.equation.clone(), old.depth));
        let fact = derived.inspect_err(|_| self.restore(id))?;
        self.retire(id);
        if fact.steps[0].is_empty() {
            let new = self.enlist(fact)?;
            self.successors[rule] = Some(self.facts[new].rules.start);
        } else {
            self.passive.push_urgent(fact.start.size(), Candidate::Revision(id as u32));
        }
        Ok(())
    }

    /// Drops each equation that the other facts make ground joinable, the largest first.
    pub(super) fn drop_joinable_equations(&mut self) -> Result<(), LimitError> {
        if self.reviews > 0 {
            // What a review has added is ground joinable, but was needed for showing it.
            return Ok(());
        }
        let mut equations: Vec<FactId> =
            self.active.iter().copied().filter(|&id| !self.facts[id].is_rule && self.facts[id].depth > 0).collect();
        equations.sort_by_key(|&id| std::cmp::Reverse(self.facts[id].equation.size()));
        for id in equations {
            let equation = self.facts[id].equation.clone();
            if !is_left_commutativity(&equation) {
                self.suspend(id);
                if self.is_ground_joinable(&equation, JOIN_BUDGET).inspect_err(|_| self.restore(id))? {
                    self.retire(id)
                } else {
                    self.restore(id)
                }
            }
        }
        Ok(())
    }
}
