//! From a chosen pair to active rules.

use super::Run;
use super::facts::{Fact, History, Input, Origin};
use crate::ac::AcTerm;
use crate::bank::Id;
use crate::flat::{MAX_SIDE, sides, variables};
use crate::laws;
use crate::rules::{FactId, Kind, Role, Use};
use crate::strategy::Method;

impl Run<'_> {
    pub(super) fn consider_input(&mut self, input: Input) -> Option<FactId> {
        let bank = &mut self.rewriter.bank;
        let (start, is_goal, depth) = match input {
            Input::Lemma(id) => (bank.load(self.problem.pool().pair(id)), false, 0),
            Input::Goal(number) => (bank.load(&self.problem.goals[number]), true, 0),
            Input::Revision(id) => {
                let Fact { pair, history, .. } = &self.facts[id as usize];
                (bank.load(self.rules.term(*pair)), history.is_goal, history.depth)
            }
        };
        if !is_goal {
            let normal = self.rewriter.normalize(&self.rules, start);
            let sides = self.rewriter.bank.node(normal).arguments;
            // The tests that may err are not risked on axioms.
            let is_redundant = if depth == 0 { self.is_subsumed(sides) } else { self.is_redundant(sides, None) };
            if is_redundant {
                return None;
            }
        }
        let fact = self.derive(History::new(Origin::Input(input), is_goal, depth), start)?;
        let fact = if depth == 0 { fact } else { self.cancelled(fact)? };
        self.activate(fact)
    }

    /// Normalises a pair with a record of the steps, and stores it.
    pub(super) fn derive(&mut self, mut history: History, start: Id) -> Option<FactId> {
        let normal = self.rewriter.trace(&self.rules, start, 0, &mut history.steps);
        self.store(history, normal)
    }

    /// Nothing, if the pair is trivial, too large, or a goal that has been there before.
    pub(super) fn store(&mut self, history: History, pair: Id) -> Option<FactId> {
        let bank = &mut self.rewriter.bank;
        let [s, t] = bank.node(pair).arguments;
        let is_usable = s != t && usize::from(bank.node(s).size.max(bank.node(t).size)) <= MAX_SIDE;
        if bank.has_overflowed || !(history.is_goal || is_usable) {
            return None;
        }
        let flipped = !history.is_goal && bank.always_greater(t, s);
        let oriented = if flipped { bank.pair([t, s]) } else { pair };
        let cells = bank.canonical_cells(oriented)?;
        if history.is_goal && !self.is_new_goal(&cells) {
            return None;
        }
        self.charge(300);
        self.facts.push(Fact { pair: self.rules.keep(&cells), history, flipped, rules: 0..0, lemma: None });
        Some(self.facts.len() as FactId - 1)
    }

    fn is_oriented(&mut self, id: FactId) -> bool {
        let [lhs, rhs] = sides(self.rules.term(self.fact(id).pair));
        let bank = &mut self.rewriter.bank;
        let (s, t) = (bank.load(lhs), bank.load(rhs));
        // The order may overlook a variable.
        variables(rhs) & !variables(lhs) == 0 && bank.always_greater(s, t)
    }

    /// How an equation is used in one direction, if at all.
    fn role(&self, with: Use, is_oriented: bool) -> Option<Role> {
        let pair = self.pair(with.fact);
        let is_wanted = match self.strategy.method {
            Method::Narrowing => laws::is_computation(pair, with.flipped),
            _ if !with.flipped => true,
            _ => !is_oriented && !matches!(self.fact(with.fact).history.origin, Origin::Sum { .. }),
        };
        let starts_at_variable = sides(pair)[usize::from(with.flipped)][0].head.is_variable();
        if !is_wanted || starts_at_variable || (with.flipped && laws::is_symmetric(pair)) {
            None
        } else if is_oriented && !with.flipped {
            Some(Role::Oriented)
        } else if self.strategy.method == Method::Narrowing {
            Some(Role::Expanding)
        } else {
            Some(Role::Guarded(self.rules.guard(self.places(with))))
        }
    }

    /// For an equation whose rules are about to be added.
    fn classify(&mut self, id: FactId) -> Kind {
        let pair = self.rules.term(self.fact(id).pair);
        self.ac_symbols.note(pair);
        if laws::is_ac_law(pair) {
            return Kind::AcLaw;
        } else if !self.ac_symbols.any() || self.strategy.method != Method::Completion {
            return Kind::Primary;
        }
        let sides = AcTerm::sides(pair, &self.ac_symbols);
        let is_active = |fact: FactId| self.facts[fact as usize].rules.clone().any(|rule| self.rules[rule].is_active);
        if self.primaries.subsume(sides.each_ref(), &is_active, &mut self.rewriter.bank.work) {
            return Kind::Variant;
        }
        self.primaries.add(sides, id);
        Kind::Primary
    }

    fn add_rules(&mut self, id: FactId) {
        let (is_oriented, kind) = (self.is_oriented(id), self.classify(id));
        for with in [false, true].map(|flipped| Use { fact: id, flipped }) {
            if let Some(role) = self.role(with, is_oriented) {
                self.rules.add(with, self.places(with), role, kind, self.fact(id).history.depth);
            }
        }
        if !is_oriented {
            let pair = self.pair(id).to_vec();
            self.remember(&pair);
        }
        self.rewriter.bank.clear();
        self.charge(3_000 + self.rules.next_id() as usize);
    }

    pub(super) fn activate(&mut self, id: FactId) -> Option<FactId> {
        let History { is_goal, depth, .. } = self.fact(id).history;
        let ends_run = if is_goal { self.is_solved(id) } else { laws::collapsing_side(self.pair(id)).is_some() };
        if ends_run {
            return Some(id);
        }
        let first = self.rules.next_id();
        if is_goal {
            let with = Use { fact: id, flipped: false };
            self.rules.add(with, self.places(with), Role::Goal, Kind::Goal, depth);
        } else {
            self.add_rules(id);
        }
        let new_rules = first..self.rules.next_id();
        self.facts[id as usize].rules = new_rules.clone();
        new_rules.clone().for_each(|rule| self.interreduce(rule));
        new_rules.clone().for_each(|rule| self.index_right_side(rule));
        new_rules.for_each(|rule| self.add_overlaps(rule));
        None
    }
}
