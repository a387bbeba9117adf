//! The main loop: each pair on the agenda is joined or becomes a rule.

use std::cmp::Ordering;

use ceta_completion::Step;
use ceta_orders::OrderParameters;
use ceta_terms::Equation;
use rustc_hash::FxHashMap;

use crate::agenda::{Agenda, Candidate};
use crate::alphabet::{Alphabet, Letter, Word};
use crate::fact::{Fact, FactId, Origin, Rewrite, start};
use crate::rules::{Reduction, RuleId, Rules};

/// So many letters are handled for one unit of work.
const LETTERS_PER_UNIT: usize = 6;
/// The bytes that the rules and their derivations may take.
const MAX_MEMORY: usize = 256 << 20;
/// The most letters that are handled for one normal form.
const MAX_BUDGET: usize = 1 << 25;

/// How far a completion has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// It can go on.
    Running,
    /// All critical pairs of the rules join.
    Complete,
    /// It has run out of room.
    TooLarge,
}

/// A completion of equations between towers, which is advanced in portions of work.
#[derive(Debug)]
pub struct Completion {
    axioms: Vec<Equation>,
    alphabet: Alphabet,
    rules: Rules,
    agenda: Agenda,
    reductions: [Reduction; 2],
    /// The work so far, in letters handled.
    letters: usize,
    /// The value of `letters` at which tidying has been paid for.
    next_tidying: usize,
    pairs: usize,
}

impl Completion {
    /// Nothing, unless there are equations, all are [between towers](crate::is_between_towers), and the order is an
    /// LPO or a KBO without coefficients that lists their symbols. Whether the order is valid is not checked.
    pub fn new(equations: &[Equation], order: &OrderParameters) -> Option<Completion> {
        let alphabet = Alphabet::new(equations, order)?;
        let mut rules = Rules::new(alphabet.len());
        for [lhs, rhs] in oriented(equations, &alphabet) {
            rules.add(Fact { lhs, rhs, origin: Origin::Axiom, steps: Default::default() });
        }
        Some(Completion {
            axioms: equations.to_vec(),
            alphabet,
            rules,
            agenda: Agenda::default(),
            reductions: Default::default(),
            letters: 0,
            next_tidying: 0,
            pairs: 0,
        })
    }

    /// Goes on for about this much [work](Completion::work).
    pub fn advance(&mut self, work: usize) -> Status {
        let end = self.work().saturating_add(work);
        loop {
            let status = self.step();
            if status != Status::Running || self.work() >= end {
                return status;
            }
        }
    }

    /// The work so far, which is the same on every machine. A unit takes some tens of nanoseconds.
    pub fn work(&self) -> usize {
        self.letters / LETTERS_PER_UNIT
    }

    /// How many pairs have been reduced.
    pub fn pairs(&self) -> usize {
        self.pairs
    }

    /// The symbols in all rules, and some for each pair that waits. With less, it is likelier to end soon.
    pub fn distance(&self) -> usize {
        let symbols: usize = self.rules.live.iter().map(|&rule| self.rules.fact(rule).size() + 2).sum();
        symbols + 4 * self.agenda.len()
    }

    /// The rules so far, smallest first.
    pub fn rules(&self) -> impl ExactSizeIterator<Item = Equation> {
        let mut facts: Vec<&Fact> = self.rules.live.iter().map(|&rule| self.rules.fact(rule)).collect();
        facts.sort_by(|a, b| a.size().cmp(&b.size()).then_with(|| self.alphabet.compare(&a.lhs, &b.lhs)));
        facts.into_iter().map(|fact| Equation::new(self.alphabet.tower(&fact.lhs), self.alphabet.tower(&fact.rhs)))
    }

    /// The [size](Equation::size) up to which rules have been looked for. Larger ones are stray finds, with gaps.
    pub fn settled_size(&self) -> usize {
        self.axioms.iter().map(Equation::size).fold(self.agenda.max_size(), usize::max)
    }

    /// Once it is complete: a run from the equations to the rules. Nothing, if that is too long to be checked.
    pub fn run(&self) -> Option<Vec<Step>> {
        crate::run::record(&self.axioms, &self.alphabet, &self.rules)
    }

    fn step(&mut self) -> Status {
        self.letters += 16;
        if self.rules.memory() > MAX_MEMORY || self.agenda.is_full() {
            return Status::TooLarge;
        }
        if !self.rules.is_tidy() && (self.agenda.is_idle() || self.letters >= self.next_tidying) {
            return self.tidy();
        }
        if let Some(candidate) = self.agenda.pop() {
            return self.origin(candidate).map_or(Status::Running, |origin| self.consider(candidate, origin));
        }
        if self.agenda.is_done(&self.rules) {
            self.letters += self.rules.compose(MAX_BUDGET);
            return Status::Complete;
        }
        self.letters += self.agenda.widen(&self.rules, self.letters);
        Status::Running
    }

    /// Unless nothing else is to be done, this takes at most a third of the work.
    fn tidy(&mut self) -> Status {
        let Some(collapsed) = self.rules.tidy() else { return Status::TooLarge };
        collapsed.into_iter().for_each(|rule| self.agenda.push_collapsed(rule, &self.rules));
        let mut cost = self.rules.automaton.states() * self.rules.work_per_state();
        cost += self.rules.compose(budget(self.agenda.max_size()));
        cost += self.agenda.survey(&self.rules);
        self.letters += cost;
        self.next_tidying = self.letters + 2 * cost;
        Status::Running
    }

    /// Where a pair comes from. An overlap is not needed once one of its rules is gone.
    fn origin(&self, candidate: Candidate) -> Option<Origin> {
        let rule = |id: RuleId| &self.rules.all[id as usize];
        match candidate {
            Candidate::Collapsed(old) => Some(Origin::Revision(rule(old).fact)),
            Candidate::Overlap { outer, inner, offset } => {
                let (outer, inner) = (rule(outer), rule(inner));
                let origin = Origin::Overlap { outer: outer.fact, inner: Rewrite { offset, fact: inner.fact } };
                (outer.is_live && inner.is_live).then_some(origin)
            }
        }
    }

    /// The size up to which a pair becomes a rule. It may be as large as a parent, or a long relation could never be
    /// worked on. Under a recursive order that goes for revisions only, since the overlaps of long rules breed there.
    fn max_size(&self, origin: Origin) -> usize {
        let size = |fact: FactId| {
            let parent = &self.rules.facts[fact as usize];
            parent.size().min(2 * parent.lhs.len())
        };
        let inherited = match origin {
            Origin::Revision(old) => size(old),
            Origin::Overlap { outer, inner } if !self.alphabet.is_recursive() => size(outer).max(size(inner.fact)),
            _ => 0,
        };
        self.agenda.max_size().max(inherited)
    }

    /// Joins a pair, or makes it a rule, or postpones it.
    fn consider(&mut self, candidate: Candidate, origin: Origin) -> Status {
        let max_size = self.max_size(origin);
        let mut is_reduced = true;
        for (word, reduction) in start(&self.rules.facts, origin).into_iter().zip(&mut self.reductions) {
            is_reduced &= self.rules.reduce(word, budget(max_size), reduction);
            self.letters += 16 + reduction.work;
        }
        self.pairs += 1;
        if !is_reduced {
            self.agenda.postpone(2 * max_size + 1, candidate);
            return if budget(max_size) < MAX_BUDGET { Status::Running } else { Status::TooLarge };
        }
        let [left, right] = &self.reductions;
        let fact = |lhs: &[Letter], rhs: &[Letter]| {
            let steps = [left.steps[..].into(), right.steps[..].into()];
            Fact { lhs: lhs.to_vec(), rhs: rhs.to_vec(), origin, steps }
        };
        let (u, v) = (&left.word[..], &right.word[..]);
        if u == v {
            if let Origin::Revision(_) = origin {
                self.rules.record(fact(&[], &[]));
            }
        } else if let size = cancelled_size(u, v)
            && size > max_size
        {
            self.agenda.postpone(size, candidate);
        } else {
            self.rules.add(if self.alphabet.compare(u, v) == Ordering::Greater { fact(u, v) } else { fact(v, u) });
            self.letters += 64 + u.len().max(v.len()) * (4 + self.alphabet.len() / 4);
        }
        Status::Running
    }
}

/// The equations as rules, each once.
///
/// Of those with one left side, the least right side comes first. That rule stays, so composing cannot make it equal to
/// one that waits for its revision: a run would have only one item for both.
fn oriented(equations: &[Equation], alphabet: &Alphabet) -> Vec<[Word; 2]> {
    let mut rules: Vec<[Word; 2]> = equations.iter().map(|pair| pair.sides().map(|side| alphabet.word(side))).collect();
    rules.iter_mut().for_each(|sides| sides.sort_by(|u, v| alphabet.compare(v, u)));
    rules.retain(|[lhs, rhs]| lhs != rhs);
    let places: FxHashMap<Word, usize> = rules.iter().map(|[lhs, _]| lhs.clone()).zip(0..).collect();
    rules.sort_by(|[l1, r1], [l2, r2]| places[l1].cmp(&places[l2]).then_with(|| alphabet.compare(r1, r2)));
    rules.dedup();
    rules
}

/// The size of a pair without the letters that both words start or end with. In a group those soon cancel.
fn cancelled_size(u: &[Letter], v: &[Letter]) -> usize {
    let front = u.iter().zip(v).take_while(|(a, b)| a == b).count();
    let back = u[front..].iter().rev().zip(v[front..].iter().rev()).take_while(|(a, b)| a == b).count();
    u.len() + v.len() - 2 * (front + back)
}

/// The work for one normal form among rules of this size. Under a recursive order it can be exponential.
fn budget(size: usize) -> usize {
    size.saturating_mul(size).saturating_mul(32).saturating_add(10_000).min(MAX_BUDGET)
}
