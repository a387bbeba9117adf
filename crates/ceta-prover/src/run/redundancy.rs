//! Pairs that no proof needs.
//!
//! A run claims nothing if it finds no proof, so these tests may err. Ground joinability is tested on samples.

use super::Run;
use crate::bank::{Bank, Id, NONE};
use crate::code_tree::Pattern;
use crate::flat::{Cell, Head, MAX_SIDE, variables};
use crate::laws::{self, AcSymbols};
use crate::strategy::Method;

/// A pair that joins for this many random choices of ground terms is taken to join for all.
const SAMPLES: usize = 8;
/// So many of the constants for samples weigh as much as a variable.
const LIGHT_SAMPLES: usize = 12;
/// The cells of `x+(y+z)`.
const SUM_OF_THREE: u16 = 5;

/// The same for terms that differ only in the arrangement of their sums. Within a sum over `within`, hashes add up.
fn ac_hash(bank: &Bank, symbols: &AcSymbols, term: Id, within: Head) -> u64 {
    let node = bank.node(term);
    let mix = |hash: u64| {
        let spread = (hash ^ node.head.bits()).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        (spread ^ spread >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9) ^ spread >> 32
    };
    if node.size <= 1 {
        return mix(1);
    }
    let is_sum = symbols.contains(node.head);
    let [a, b] = node.arguments.map(|argument| ac_hash(bank, symbols, argument, node.head));
    match is_sum {
        true if node.head == within => a.wrapping_add(b),
        true => mix(a.wrapping_add(b)),
        false => mix(a.wrapping_add(b.rotate_left(17))),
    }
}

impl Run<'_> {
    /// Makes the instances of an equation redundant.
    pub(super) fn remember(&mut self, pair: &[Cell]) {
        if pair.len() <= MAX_SIDE {
            self.known.insert(&Pattern::new(pair), 0);
            self.charge(500 + self.known.len() / 8);
        }
    }

    /// Whether the sides are equal modulo AC, and the pair is not the one law that rewriting needs beside those two.
    pub(super) fn is_ac_consequence(&mut self, sides: [Id; 2]) -> bool {
        let bank = &mut self.rewriter.bank;
        let (s, t) = (bank.node(sides[0]), bank.node(sides[1]));
        if !self.ac_symbols.any() || (s.head, s.size, s.weight, s.variables) != (t.head, t.size, t.weight, t.variables)
        {
            return false;
        }
        let size = s.size;
        bank.work += 6 * usize::from(size);
        let [left, right] = sides.map(|side| ac_hash(bank, &self.ac_symbols, side, Head::PAIR));
        left == right && {
            let pair = bank.pair(sides);
            size != SUM_OF_THREE || laws::left_commutativity(&bank.cells(pair)).is_none()
        }
    }

    /// Whether the sides differ by one instance of a known equation.
    pub(super) fn is_subsumed(&mut self, [mut s, mut t]: [Id; 2]) -> bool {
        let (bank, registers) = (&mut self.rewriter.bank, &mut self.rewriter.registers);
        while s != t {
            for sides in [[s, t], [t, s]] {
                registers[..2].copy_from_slice(&sides);
                if self.known.next_match(&mut 0, &bank.nodes, registers, &mut bank.work).is_some() {
                    return true;
                }
            }
            let (a, b) = (bank.node(s), bank.node(t));
            let differing = usize::from(a.arguments[0] == b.arguments[0]);
            if a.head != b.head || a.arguments[1 - differing] != b.arguments[1 - differing] {
                return false;
            }
            (s, t) = (a.arguments[differing], b.arguments[differing]);
        }
        true
    }

    /// Whether the sides join when the variables stand for random ones among the first `choices` of the samples.
    fn joins_on_sample(&mut self, pair: &[Cell], choices: usize) -> bool {
        let mut heads = self.problem.samples[..choices].to_vec();
        self.random.shuffle(&mut heads);
        self.rewriter.renew_steps();
        let bank = &mut self.rewriter.bank;
        bank.work += 100;
        let needed = heads.iter().cycle().take(variables(pair).count_ones() as usize);
        let values: Vec<Id> = needed.map(|&head| bank.apply(head, [NONE; 2])).collect();
        let instance = bank.instance(pair, |variable| values[variable]);
        let normal = self.rewriter.normalize(&self.rules, instance);
        let [s, t] = self.rewriter.bank.node(normal).arguments;
        s == t
    }

    /// For a normalised pair, with the top of its peak if it comes from an overlap. Terms in the bank stay valid.
    pub(super) fn is_redundant(&mut self, sides: [Id; 2], top: Option<Id>) -> bool {
        if self.rewriter.bank.has_overflowed || self.is_subsumed(sides) || self.is_ac_consequence(sides) {
            return true;
        }
        let bank = &mut self.rewriter.bank;
        let is_above = |top: Id| {
            sides.iter().all(|&side| bank.node(top).weight > bank.node(side).weight && bank.always_greater(top, side))
        };
        let is_below_top = self.strategy.method == Method::Completion && top.is_some_and(is_above);
        let pair = bank.pair(sides);
        let Some(pair) = bank.canonical_cells(pair) else { return true };
        if self.known.len() == 0 || laws::is_ac_law(&pair) {
            return false;
        }
        // Connectedness (Bachmair and Dershowitz): below the top any conversion will do, so one sample is enough.
        if is_below_top && self.joins_on_sample(&pair, LIGHT_SAMPLES) {
            return true;
        }
        let is_ground_joinable = (0..SAMPLES).all(|_| self.joins_on_sample(&pair, self.problem.samples.len()));
        if is_ground_joinable {
            self.remember(&pair);
        }
        is_ground_joinable
    }
}
