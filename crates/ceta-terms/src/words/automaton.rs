//! The automaton of Aho and Corasick: one lookup for each letter finds every occurrence of some words, its *keys*.

use std::collections::VecDeque;

const NO_KEY: u32 = u32::MAX;

/// The most transitions, of four bytes each.
const CAPACITY: usize = 1 << 26;

/// A state is a prefix of a key, and a word leads to the longest of its suffixes that is a state. Letters are numbers
/// below the size of the alphabet.
#[derive(Clone, Debug)]
pub struct Automaton {
    letters: usize,
    next: Vec<u32>,
    /// For each state, the shortest key that is a suffix of it.
    matches: Vec<u32>,
    lengths: Vec<u32>,
}

impl Automaton {
    /// The state of the empty word.
    pub const START: u32 = 0;

    /// The automaton without keys.
    pub fn empty(letters: usize) -> Automaton {
        Automaton { letters, next: vec![Self::START; letters], matches: vec![NO_KEY], lengths: vec![0] }
    }

    /// The keys come with their numbers, and of equal ones the first counts. Nothing, if it would be too large.
    pub fn new<'w, L: Copy + Into<usize> + 'w>(
        letters: usize,
        keys: impl IntoIterator<Item = (u32, &'w [L])>,
    ) -> Option<Automaton> {
        let mut automaton = Automaton::empty(letters);
        for (number, key) in keys {
            automaton.insert(number, key)?;
        }
        automaton.link();
        Some(automaton)
    }

    /// Grows the tree of prefixes, in which the start stands for a missing edge.
    fn insert<L: Copy + Into<usize>>(&mut self, number: u32, key: &[L]) -> Option<()> {
        let mut state = Self::START;
        for (&letter, length) in key.iter().zip(1..) {
            let edge = state as usize * self.letters + letter.into();
            if self.next[edge] == Self::START {
                if self.next.len() > CAPACITY {
                    return None;
                }
                self.next[edge] = self.states() as u32;
                self.next.resize(self.next.len() + self.letters, Self::START);
                self.matches.push(NO_KEY);
                self.lengths.push(length);
            }
            state = self.next[edge];
        }
        if self.matches[state as usize] == NO_KEY {
            self.matches[state as usize] = number;
        }
        Some(())
    }

    /// Each state, shortest first, takes what it lacks from its longest proper suffix that is a state.
    fn link(&mut self) {
        let children = self.successors(Self::START).iter().filter(|&&child| child != Self::START);
        let mut queue: VecDeque<(u32, u32)> = children.map(|&child| (child, Self::START)).collect();
        while let Some((state, suffix)) = queue.pop_front() {
            let (state, suffix) = (state as usize, suffix as usize);
            if self.matches[suffix] != NO_KEY {
                self.matches[state] = self.matches[suffix];
            }
            for letter in 0..self.letters {
                let fallback = self.next[suffix * self.letters + letter];
                match self.next[state * self.letters + letter] {
                    Self::START => self.next[state * self.letters + letter] = fallback,
                    child => queue.push_back((child, fallback)),
                }
            }
        }
    }

    /// The number of states.
    pub fn states(&self) -> usize {
        self.matches.len()
    }

    /// The state behind each letter.
    #[inline]
    pub fn successors(&self, state: u32) -> &[u32] {
        &self.next[state as usize * self.letters..][..self.letters]
    }

    /// The state behind one letter.
    #[inline]
    pub fn step(&self, state: u32, letter: impl Into<usize>) -> u32 {
        self.next[state as usize * self.letters + letter.into()]
    }

    /// The shortest key that has just been read.
    #[inline]
    pub fn match_at(&self, state: u32) -> Option<u32> {
        Some(self.matches[state as usize]).filter(|&key| key != NO_KEY)
    }

    /// The shortest of the keys that end first in a word, behind at least one letter.
    pub fn first_match<L: Copy + Into<usize>>(&self, word: &[L]) -> Option<u32> {
        let mut state = Self::START;
        word.iter().find_map(|&letter| {
            state = self.step(state, letter);
            self.match_at(state)
        })
    }

    /// Finds the *prime* overlaps into a key: another key starts behind its first letter and inside it, ends behind it,
    /// and no third key that starts behind the first letter ends sooner. `found` gets the other key and its *overhang*,
    /// the number of its letters that stand out, which is at most `max_overhang`. Returns the states visited.
    ///
    /// If one key is inside another, `found` may also get keys that are no longer than their overhang.
    pub fn prime_overlaps<L: Copy + Into<usize>>(
        &self,
        key: &[L],
        max_overhang: usize,
        mut found: impl FnMut(u32, usize),
    ) -> usize {
        let inside = key.iter().skip(1).fold(Self::START, |state, &letter| self.step(state, letter));
        let (mut open, mut visited) = (vec![(inside, 1)], 0);
        while let Some((state, overhang)) = open.pop() {
            visited += 1;
            // A shorter state starts behind the key.
            for &next in self.successors(state).iter().filter(|&&next| self.lengths[next as usize] as usize > overhang)
            {
                match self.match_at(next) {
                    Some(other) => found(other, overhang),
                    None if overhang < max_overhang => open.push((next, overhang + 1)),
                    None => {}
                }
            }
        }
        visited
    }
}
