//! Taking out the active facts that a new rule rewrites.

use std::cmp::Reverse;

use super::Run;
use super::facts::{History, Input, Origin};
use crate::fingerprints::{Occurrence, Query};
use crate::flat::{is_instance, rewritable, subterm};
use crate::rules::{FactId, Place, Role, RuleId, Use};

impl Run<'_> {
    pub(super) fn index_right_side(&mut self, rule: RuleId) {
        if self.rules[rule].role == Role::Oriented {
            let rhs = self.rules.term(self.rules[rule].rhs);
            for offset in rewritable(rhs) {
                self.right_subterms.insert(subterm(rhs, offset), Occurrence { rule, offset: offset as u16 });
            }
        }
    }

    /// Sends back to the queue each fact whose left side the new rule rewrites, and normalises right sides.
    pub(super) fn interreduce(&mut self, new: RuleId) {
        if matches!(self.rules[new].role, Role::Expanding | Role::Goal) {
            return;
        }
        let (rules, mut in_left, mut in_right) = (&self.rules, Vec::new(), Vec::new());
        let (lhs, is_active) = (rules.term(rules[new].lhs), |id: RuleId| rules[id].is_active);
        let work = self.left_subterms.find(Query::Instances, lhs, is_active, |found| in_left.push(found))
            + self.right_subterms.find(Query::Instances, lhs, is_active, |found| in_right.push(found));
        self.charge(work);
        for Occurrence { rule, offset } in in_left {
            if self.rules[rule].is_active && self.rewrites(new, self.rules[rule].lhs, offset) {
                self.revise(self.rules[rule].source.fact);
            }
        }
        self.rewriter.bank.clear();
        for Occurrence { rule, offset } in in_right {
            if self.rules[rule].is_active && self.rewrites(new, self.rules[rule].rhs, offset) {
                self.compose(rule);
            }
        }
    }

    /// Whether the rule rewrites the subterm at this offset of a side.
    fn rewrites(&mut self, rule: RuleId, side: Place, offset: u16) -> bool {
        self.charge(30);
        let (side, offset) = (self.rules.term(side), usize::from(offset));
        // The index may still list a right side that has been replaced.
        if offset >= side.len() || !is_instance(subterm(side, offset), self.rules.term(self.rules[rule].lhs)) {
            return false;
        }
        self.rewriter.begin();
        let redex = self.rewriter.bank.load(subterm(side, offset));
        self.rewriter.is_decreasing_redex(&self.rules, rule, redex)
    }

    fn revise(&mut self, id: FactId) {
        for rule in self.fact(id).rules.clone() {
            self.rules.remove(rule);
            self.charge(1_000 + self.rules.next_id() as usize);
        }
        self.urgent.push(Reverse((self.pair(id).len(), Input::Revision(id))));
    }

    /// Normalises the right side of a rule. The left side stays, so the rule keeps its passive overlaps.
    fn compose(&mut self, rule: RuleId) -> Option<()> {
        let old = &self.rules[rule];
        let mut history = History::new(Origin::Input(Input::Revision(old.source.fact)), false, old.depth);
        let [lhs, rhs] = [old.lhs, old.rhs].map(|side| self.rewriter.bank.load(self.rules.term(side)));
        let offset = 1 + self.rewriter.bank.node(lhs).size;
        let normal = self.rewriter.trace(&self.rules, rhs, offset, &mut history.steps);
        let pair = self.rewriter.bank.pair([lhs, normal]);
        let fact = self.store(history, pair).filter(|&fact| !self.fact(fact).flipped)?;
        self.facts[fact as usize].rules = rule..rule + 1;
        let source = Use { fact, flipped: false };
        [self.rules[rule].lhs, self.rules[rule].rhs] = self.places(source);
        self.rules[rule].source = source;
        self.index_right_side(rule);
        Some(())
    }
}
