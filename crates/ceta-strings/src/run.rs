//! A complete system as a run of ordered completion. Only the facts that its rules rest on go in.
//!
//! The axioms are oriented first, so that the state has no equation but the one at hand. A fact stays a rule until it
//! is revised. Those that are left over at the end are joined by the final rules, since a run cannot just drop them.

use std::cmp::Ordering;

use ceta_completion::Step;
use ceta_terms::{Equation, Term};
use rustc_hash::FxHashSet;

use crate::alphabet::{Alphabet, Letter, Word};
use crate::fact::{Fact, Origin, Rewrite, overhang, start};
use crate::rules::{Reduction, Rules};

/// The most symbols in all steps.
const MAX_SYMBOLS: usize = 1 << 24;

struct Recorder<'a> {
    alphabet: &'a Alphabet,
    facts: &'a [Fact],
    steps: Vec<Step>,
    symbols: usize,
    /// The rules of the state. As in the checker, equal ones are one.
    present: FxHashSet<[Word; 2]>,
}

/// The rule or equation at hand.
struct Item {
    sides: [Word; 2],
    is_rule: bool,
}

pub(crate) fn record(axioms: &[Equation], alphabet: &Alphabet, rules: &Rules) -> Option<Vec<Step>> {
    let facts = &rules.facts[..];
    let mut recorder = Recorder { alphabet, facts, steps: Vec::new(), symbols: 0, present: FxHashSet::default() };
    let mut seen = FxHashSet::default();
    for axiom in axioms.iter().filter(|&axiom| seen.insert(axiom)) {
        recorder.settle(Item { sides: axiom.sides().map(|side| alphabet.word(side)), is_rule: false });
    }
    let ancestors = ancestors(rules);
    ancestors.iter().try_for_each(|fact| recorder.derive(fact))?;

    let sides = |fact: &Fact| [fact.lhs.clone(), fact.rhs.clone()];
    let result: FxHashSet<[Word; 2]> = rules.live.iter().map(|&rule| sides(rules.fact(rule))).collect();
    for leftover in ancestors.iter().map(|fact| sides(fact)) {
        if recorder.present.contains(&leftover) && !result.contains(&leftover) {
            recorder.remove(leftover, rules)?;
        }
    }
    Some(recorder.steps)
}

/// The axioms and the facts that the rules rest on, oldest first. With them come the revisions that need no other
/// facts: the rules that have made a fact reducible join it in fewer steps than the final ones.
fn ancestors(rules: &Rules) -> Vec<&Fact> {
    let mut is_needed: Vec<bool> = rules.facts.iter().map(|fact| matches!(fact.origin, Origin::Axiom)).collect();
    rules.live.iter().for_each(|&rule| is_needed[rules.all[rule as usize].fact as usize] = true);
    for (id, fact) in rules.facts.iter().enumerate().rev() {
        if is_needed[id] {
            fact.premises().for_each(|premise| is_needed[premise as usize] = true);
        }
    }
    for (id, fact) in rules.facts.iter().enumerate() {
        let is_revision = matches!(fact.origin, Origin::Revision(_));
        is_needed[id] |= is_revision && fact.premises().all(|premise| is_needed[premise as usize]);
    }
    rules.facts.iter().zip(is_needed).filter_map(|(fact, is_needed)| is_needed.then_some(fact)).collect()
}

impl Recorder<'_> {
    fn tower(&mut self, word: &[Letter]) -> Term {
        self.symbols += word.len() + 1;
        self.alphabet.tower(word)
    }

    fn derive(&mut self, fact: &Fact) -> Option<()> {
        let sides = start(self.facts, fact.origin).map(|parts| parts.concat());
        let mut item = match fact.origin {
            Origin::Axiom => return Some(()),
            Origin::Overlap { outer, inner } => {
                let peak = [&self.facts[outer as usize].lhs, overhang(self.facts, outer, inner)].concat();
                let step = Step::Deduce(self.tower(&peak), self.tower(&sides[0]), self.tower(&sides[1]));
                self.steps.push(step);
                Item { sides, is_rule: false }
            }
            Origin::Revision(_) => Item { is_rule: self.present.remove(&sides), sides },
        };
        for (side, steps) in fact.steps.iter().enumerate() {
            steps.iter().try_for_each(|&step| self.rewrite(&mut item, side, step))?;
        }
        self.settle(item);
        Some(())
    }

    /// Rewrites a rule with the final ones until its sides meet, always the greater side.
    fn remove(&mut self, sides: [Word; 2], rules: &Rules) -> Option<()> {
        let mut reductions = <[Reduction; 2]>::default();
        for (side, reduction) in sides.iter().zip(&mut reductions) {
            rules.reduce([side, &[]], 16 * MAX_SYMBOLS, reduction).then_some(())?;
        }
        let mut steps = reductions.each_ref().map(|reduction| reduction.steps.iter());
        let mut item = Item { is_rule: self.present.remove(&sides), sides };
        while item.sides[0] != item.sides[1] {
            let side = usize::from(self.alphabet.compare(&item.sides[0], &item.sides[1]) == Ordering::Less);
            self.rewrite(&mut item, side, *steps[side].next()?)?;
        }
        self.settle(item);
        Some(())
    }

    /// Fails if the run has become too long.
    fn rewrite(&mut self, item: &mut Item, side: usize, Rewrite { offset, fact }: Rewrite) -> Option<()> {
        let (s, t) = (self.tower(&item.sides[0]), self.tower(&item.sides[1]));
        let (Fact { lhs, rhs, .. }, offset) = (&self.facts[fact as usize], offset as usize);
        item.sides[side].splice(offset..offset + lhs.len(), rhs.iter().copied());
        let result = self.tower(&item.sides[side]);
        self.steps.push(match (item.is_rule, side) {
            (false, 0) => Step::SimplifyLeft(s, t, result),
            (false, _) => Step::SimplifyRight(s, t, result),
            (true, 0) => Step::Collapse(t, s, result),
            (true, _) => Step::Compose(s, t, result),
        });
        item.is_rule &= side == 1;
        (self.symbols <= MAX_SYMBOLS).then_some(())
    }

    /// Orients or deletes an equation.
    fn settle(&mut self, Item { sides: [u, v], is_rule }: Item) {
        if is_rule {
            self.present.insert([u, v]);
            return;
        }
        let (s, t) = (self.tower(&u), self.tower(&v));
        let (step, rule) = match self.alphabet.compare(&u, &v) {
            Ordering::Equal => (Step::Delete(s), None),
            Ordering::Greater => (Step::OrientLeft(s, t), Some([u, v])),
            Ordering::Less => (Step::OrientRight(s, t), Some([v, u])),
        };
        self.steps.push(step);
        self.present.extend(rule);
    }
}
