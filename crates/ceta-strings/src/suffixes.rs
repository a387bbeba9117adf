//! A trie of left sides that are read backwards. It is slower than the automaton, but takes a new rule at once.

use crate::alphabet::Letter;
use crate::rules::RuleId;

#[derive(Clone, Copy, Debug)]
enum Edge {
    Missing,
    /// Where the edges of the next node start.
    Node(u32),
    Rule(RuleId),
}

#[derive(Debug)]
pub(crate) struct Suffixes {
    letters: usize,
    edges: Vec<Edge>,
    shortest: usize,
}

impl Suffixes {
    pub(crate) fn new(letters: usize) -> Suffixes {
        Suffixes { letters, edges: vec![Edge::Missing; letters], shortest: usize::MAX }
    }

    pub(crate) fn size(&self) -> usize {
        self.edges.len()
    }

    /// The left sides that end in this one are not found any more.
    pub(crate) fn insert(&mut self, rule: RuleId, lhs: &[Letter]) {
        let Some((&first, rest)) = lhs.split_first() else { return };
        self.shortest = self.shortest.min(lhs.len());
        let mut node = 0;
        for &letter in rest.iter().rev() {
            let edge = node + usize::from(letter);
            node = match self.edges[edge] {
                Edge::Rule(_) => return,
                Edge::Node(child) => child as usize,
                Edge::Missing => {
                    let child = self.edges.len();
                    self.edges[edge] = Edge::Node(child as u32);
                    self.edges.resize(child + self.letters, Edge::Missing);
                    child
                }
            };
        }
        self.edges[node + usize::from(first)] = Edge::Rule(rule);
    }

    /// A rule whose left side ends the word. Each letter that is read adds to `work`.
    #[inline]
    pub(crate) fn rule_at_end(&self, word: &[Letter], work: &mut usize) -> Option<RuleId> {
        // A long power would else be read again behind each of its letters.
        if word.len() < self.shortest {
            return None;
        }
        let mut node = 0;
        for &letter in word.iter().rev() {
            *work += 1;
            match self.edges[node + usize::from(letter)] {
                Edge::Missing => return None,
                Edge::Node(child) => node = child as usize,
                Edge::Rule(rule) => return Some(rule),
            }
        }
        None
    }
}
