//! Rules between towers of unary symbols, as rules between words. The first letter is the top of the tower.

use ceta_terms::words::Automaton;
use ceta_terms::{Symbol, TermRef};
use rustc_hash::FxHashMap;

use crate::{Limits, RewriteSystem, RuleId};

/// Systems with a longer side stay terms, here as in the kernel: their overlaps are found in linear time.
const LONGEST_WORD: usize = 1024;

type Letter = u16;

/// A system of decreasing rules between words, in which no left side is inside another.
#[derive(Clone, Debug)]
pub struct WordSystem {
    letters: FxHashMap<Symbol, Letter>,
    /// The sides, by [`RuleId`].
    rules: Vec<[Vec<Letter>; 2]>,
    automaton: Automaton,
}

/// A step on a word.
#[derive(Clone, Copy, Debug)]
pub struct WordStep {
    /// The number of letters before the redex.
    pub offset: usize,
    /// The rule that applies there.
    pub rule: RuleId,
}

/// Whether it is unary symbols over a variable.
fn is_tower(term: TermRef<'_>) -> bool {
    let reaches_the_end = |(offset, subterm): (usize, TermRef<'_>)| offset + subterm.size() == term.size();
    term.subterms().all(reaches_the_end) && term.at(term.size() - 1).as_var().is_some()
}

impl WordSystem {
    /// Nothing, if the system is of another kind. None of its rules may be suspended.
    pub fn of(system: &RewriteSystem) -> Option<WordSystem> {
        let (mut letters, mut rules) = (FxHashMap::<Symbol, Letter>::default(), Vec::new());
        for rule in system.rules() {
            // Such a rule has no extra variable, so both towers stand on the same.
            let is_word = |side: TermRef<'_>| side.size() <= LONGEST_WORD + 1 && is_tower(side);
            if !rule.always_decreases() || !rule.equation().sides().into_iter().all(is_word) {
                return None;
            }
            for symbol in rule.equation().symbols() {
                let next = Letter::try_from(letters.len()).ok()?;
                letters.entry(symbol).or_insert(next);
            }
            rules.push(rule.equation().sides().map(|side| side.symbols().map(|f| letters[&f]).collect::<Vec<_>>()));
        }
        let left_sides = || (0..).zip(rules.iter().map(|[lhs, _]| &lhs[..]));
        let automaton = Automaton::new(letters.len(), left_sides())?;
        let is_reduced = left_sides().all(|(rule, lhs)| automaton.first_match(lhs) == Some(rule));
        is_reduced.then_some(WordSystem { letters, rules, automaton })
    }

    /// The letter of a symbol that occurs in the rules.
    #[inline]
    pub fn letter(&self, symbol: Symbol) -> Option<u16> {
        self.letters.get(&symbol).copied()
    }

    /// The number of all critical pairs, prime or not: each starts a left side with a proper suffix of one.
    pub fn critical_pairs(&self) -> usize {
        let mut sorted: Vec<&[Letter]> = self.rules.iter().map(|[lhs, _]| &lhs[..]).collect();
        sorted.sort_unstable();
        let starting_with = |suffix: &[Letter]| {
            let from_there = &sorted[sorted.partition_point(|&lhs| lhs < suffix)..];
            from_there.partition_point(|lhs| lhs.starts_with(suffix))
        };
        sorted.iter().flat_map(|lhs| (1..lhs.len()).map(|offset| starting_with(&lhs[offset..]))).sum()
    }
}

/// A word that is being reduced from the left.
#[derive(Clone, Debug, Default)]
struct Reduction {
    /// The part that has been read. It is irreducible.
    read: Vec<Letter>,
    /// The state behind each of its letters.
    states: Vec<u32>,
    /// The rest, backwards.
    unread: Vec<Letter>,
    steps: Vec<WordStep>,
}

impl Reduction {
    /// Fails at a limit on steps or size.
    fn normalize(&mut self, system: &WordSystem, [front, back]: [&[Letter]; 2], limits: &Limits) -> bool {
        let Reduction { read, states, unread, steps } = self;
        read.clear();
        states.clear();
        unread.clear();
        steps.clear();
        unread.extend(back.iter().rev());
        unread.extend(front.iter().rev());
        let (mut state, mut work) = (Automaton::START, 0);
        while read.len() + unread.len() < limits.term_size && work <= limits.steps {
            let Some(letter) = unread.pop() else { return true };
            state = system.automaton.step(state, letter);
            read.push(letter);
            states.push(state);
            if let Some(rule) = system.automaton.match_at(state) {
                let [lhs, rhs] = &system.rules[rule as usize];
                let offset = read.len() - lhs.len();
                steps.push(WordStep { offset, rule: rule as RuleId });
                read.truncate(offset);
                states.truncate(offset);
                unread.extend(rhs.iter().rev());
                state = states.last().copied().unwrap_or(Automaton::START);
                work += 1 + rhs.len() / 32;
            }
        }
        false
    }
}

/// Joins pairs of words. It holds only buffers; each thread needs its own.
#[derive(Clone, Debug)]
pub struct WordJoiner {
    limits: Limits,
    sides: [Reduction; 2],
}

impl WordJoiner {
    /// A joiner that works within these limits.
    pub fn new(limits: Limits) -> WordJoiner {
        WordJoiner { limits, sides: Default::default() }
    }

    /// The steps from two words, each given in two parts, to one normal form. Nothing, if they have none within the
    /// limits.
    pub fn join(&mut self, system: &WordSystem, [u, v]: [[&[u16]; 2]; 2]) -> Option<[&[WordStep]; 2]> {
        let [left, right] = &mut self.sides;
        let are_normal = left.normalize(system, u, &self.limits) && right.normalize(system, v, &self.limits);
        (are_normal && left.read == right.read).then_some([&left.steps, &right.steps])
    }

    /// Whether the pairs of all prime overlaps into a rule join within the limits.
    pub fn joins_prime_overlaps(&mut self, system: &WordSystem, outer: RuleId) -> bool {
        let [lhs, rhs] = &system.rules[outer];
        let mut all_join = true;
        system.automaton.prime_overlaps(lhs, usize::MAX, |inner, overhang| {
            let [inner_lhs, inner_rhs] = &system.rules[inner as usize];
            let shared = inner_lhs.len() - overhang;
            let pair = [[&rhs[..], &inner_lhs[shared..]], [&lhs[..lhs.len() - shared], &inner_rhs[..]]];
            all_join = all_join && self.join(system, pair).is_some();
        });
        all_join
    }
}
