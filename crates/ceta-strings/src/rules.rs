//! The rules of the moment, and normal forms under them.
//!
//! The automaton cannot take a new rule, and building it again is costly. So the *recent* rules wait in a trie, and
//! from time to time all rules are *tidied*: the automaton is built, and it shows which of them have become reducible.

use ceta_terms::words::Automaton;

use crate::alphabet::{Letter, Word};
use crate::fact::{Fact, FactId, Origin, Rewrite};
use crate::suffixes::Suffixes;

/// The number of a [`Rule`], which it keeps when its right side changes.
pub(crate) type RuleId = u32;

#[derive(Debug)]
pub(crate) struct Rule {
    pub(crate) fact: FactId,
    pub(crate) is_live: bool,
    /// The fact with which its overlaps got their present weights.
    pub(crate) weighed: FactId,
}

/// A word in normal form and the steps to it. The buffers are kept for the next word.
#[derive(Debug, Default)]
pub(crate) struct Reduction {
    pub(crate) word: Word,
    pub(crate) steps: Vec<Rewrite>,
    /// The letters that were handled.
    pub(crate) work: usize,
    /// The state behind each prefix of `word`.
    states: Vec<u32>,
    /// The letters that are still to be read, the next one last.
    unread: Word,
}

#[derive(Debug)]
pub(crate) struct Rules {
    pub(crate) facts: Vec<Fact>,
    pub(crate) all: Vec<Rule>,
    /// Oldest first.
    pub(crate) live: Vec<RuleId>,
    pub(crate) automaton: Automaton,
    recent: Suffixes,
    /// How many of all rules there were at the last tidying.
    tidied: usize,
    /// About the bytes that the facts take.
    bytes: usize,
    letters: usize,
}

impl Rules {
    pub(crate) fn new(letters: usize) -> Rules {
        let (automaton, recent) = (Automaton::empty(letters), Suffixes::new(letters));
        Rules { facts: Vec::new(), all: Vec::new(), live: Vec::new(), automaton, recent, tidied: 0, bytes: 0, letters }
    }

    #[inline]
    pub(crate) fn fact(&self, rule: RuleId) -> &Fact {
        &self.facts[self.all[rule as usize].fact as usize]
    }

    pub(crate) fn is_tidy(&self) -> bool {
        self.tidied == self.all.len()
    }

    /// For building or visiting a state of the automaton.
    pub(crate) fn work_per_state(&self) -> usize {
        2 + self.letters
    }

    /// About the bytes that it takes.
    pub(crate) fn memory(&self) -> usize {
        self.bytes + 8 * self.recent.size() + 4 * self.automaton.states() * self.work_per_state()
    }

    pub(crate) fn add(&mut self, fact: Fact) {
        let rule = self.all.len() as RuleId;
        // An axiom may have a million letters, and is tidied before any word is reduced.
        if !matches!(fact.origin, Origin::Axiom) {
            self.recent.insert(rule, &fact.lhs);
        }
        let fact = self.record(fact);
        self.all.push(Rule { fact, is_live: true, weighed: fact });
        self.live.push(rule);
    }

    pub(crate) fn record(&mut self, fact: Fact) -> FactId {
        let steps = fact.steps.iter().map(|steps| size_of_val(&**steps)).sum::<usize>();
        self.bytes += 2 * size_of::<Fact>() + size_of::<Letter>() * fact.size() + steps;
        self.facts.push(fact);
        (self.facts.len() - 1) as FactId
    }

    /// Builds the automaton, and removes and returns the rules whose left side has another inside. Those stay in the
    /// automaton, where the other is always found first. Nothing, if it is too large.
    pub(crate) fn tidy(&mut self) -> Option<Vec<RuleId>> {
        self.automaton = Automaton::new(self.letters, self.live.iter().map(|&rule| (rule, &self.fact(rule).lhs[..])))?;
        (self.recent, self.tidied) = (Suffixes::new(self.letters), self.all.len());
        let is_minimal = |&rule: &RuleId| self.automaton.first_match(&self.fact(rule).lhs) == Some(rule);
        let (live, collapsed): (Vec<RuleId>, Vec<RuleId>) = self.live.iter().copied().partition(is_minimal);
        collapsed.iter().for_each(|&rule| self.all[rule as usize].is_live = false);
        self.live = live;
        Some(collapsed)
    }

    /// Brings each right side to its normal form, unless that takes more work than `budget`. Returns the work.
    pub(crate) fn compose(&mut self, budget: usize) -> usize {
        let (mut reduction, mut work) = (Reduction::default(), 0);
        for index in 0..self.live.len() {
            let rule = self.live[index];
            let Fact { lhs, rhs, .. } = self.fact(rule);
            work += lhs.len() + rhs.len();
            if self.automaton.first_match(rhs).is_none() {
                continue;
            }
            if self.reduce([rhs, &[]], budget, &mut reduction) {
                let origin = Origin::Revision(self.all[rule as usize].fact);
                let steps = [Box::default(), reduction.steps[..].into()];
                let composed = Fact { lhs: lhs.clone(), rhs: reduction.word.clone(), origin, steps };
                let was_growing = lhs.len() < rhs.len();
                let fact = self.record(composed);
                let rule = &mut self.all[rule as usize];
                rule.fact = fact;
                // Its overlaps may have become lighter, and so have come within a bound that is long past.
                if was_growing {
                    rule.weighed = fact;
                }
            }
            work += reduction.work;
        }
        work
    }

    /// Reduces a word that is given in two parts, from the left. Fails if that takes more work than `budget`.
    pub(crate) fn reduce(&self, [front, back]: [&[Letter]; 2], budget: usize, out: &mut Reduction) -> bool {
        let Reduction { word, steps, states, unread, .. } = out;
        word.clear();
        steps.clear();
        states.clear();
        unread.clear();
        unread.extend(back.iter().rev());
        unread.extend(front.iter().rev());
        let (mut state, mut work) = (Automaton::START, 0);
        while let Some(letter) = unread.pop() {
            work += 1;
            state = self.automaton.step(state, letter);
            word.push(letter);
            states.push(state);
            let rule = self.automaton.match_at(state).or_else(|| self.recent.rule_at_end(word, &mut work));
            let Some(rule) = rule else { continue };
            let Fact { lhs, rhs, .. } = self.fact(rule);
            let offset = word.len() - lhs.len();
            steps.push(Rewrite { offset: offset as u32, fact: self.all[rule as usize].fact });
            word.truncate(offset);
            states.truncate(offset);
            unread.extend(rhs.iter().rev());
            state = states.last().copied().unwrap_or(Automaton::START);
            work += 8;
            if work + unread.len() > budget {
                out.work = work + unread.len();
                return false;
            }
        }
        out.work = work;
        true
    }
}
