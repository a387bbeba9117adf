//! Taking active facts out when newer ones make them redundant.

use ceta_rewriting::{Index, LimitError, Walk};

use super::passive::Candidate;
use super::redundancy::{is_left_commutativity, subsumes};
use super::{FactId, JOIN_BUDGET, Origin, Saturation, first_step, scan_work};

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
        self.fingerprints[id] = Default::default();
        self.active.retain(|&other| other != id);
    }

    fn is_reducible(&mut self, id: FactId, side: usize) -> Result<bool, LimitError> {
        let term = self.facts[id].equation.sides()[side];
        Ok(first_step(self.joiner.rewriter(), &self.system, &self.order, term, term.size())?.is_some())
    }

    /// The other active facts that contain an instance of a left side of this one.
    fn touched_by(&self, new: FactId) -> Vec<FactId> {
        let (mut left_sides, mut walk, mut patterns) = (Index::default(), Walk::default(), Vec::new());
        for rule in self.facts[new].rules.clone() {
            left_sides.insert([self.system.rules()[rule].equation().lhs.view()], 0);
            patterns.push(self.left_fingerprints(rule)[0]);
        }
        let mut has_redex = |id: FactId, side: usize| {
            self.fingerprints[id][side].iter().enumerate().any(|(offset, print)| {
                patterns.iter().any(|pattern| pattern.may_generalize(print))
                    && left_sides.has_generalization([self.facts[id].equation.sides()[side].at(offset)], &mut walk)
            })
        };
        self.active.iter().copied().filter(|&id| id != new && (has_redex(id, 0) || has_redex(id, 1))).collect()
    }

    /// Sends back to the queue each fact that a new one rewrites, and drops those that it subsumes.
    pub(super) fn interreduce(&mut self, new: FactId) -> Result<(), LimitError> {
        let touched = self.touched_by(new);
        self.effort += scan_work(self.active.len(), 4);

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
