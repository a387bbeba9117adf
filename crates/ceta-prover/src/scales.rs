//! The weight of a pair, which decides when it is chosen.

use crate::bank::{Bank, Id, NONE};
use crate::flat::Head;
use crate::strategy::{SYMBOL_WEIGHT, Weights};

/// The cost of each step of narrowing.
const GOAL_DEPTH: u32 = 4;

pub(crate) struct Scales {
    weights: Weights,
    pending: Vec<Id>,
}

impl Scales {
    pub(crate) fn new(weights: Weights) -> Scales {
        Scales { weights, pending: Vec::new() }
    }

    fn term(&mut self, bank: &mut Bank, mut term: Id) -> u32 {
        let (weights, mut weight) = (&self.weights, 0);
        bank.visits += 1;
        loop {
            bank.work += 3;
            let node = &mut bank.nodes[term as usize];
            let is_repeated = std::mem::replace(&mut node.visit, bank.visits) == bank.visits;
            if node.head.is_variable() {
                weight += weights.variable + if is_repeated { 0 } else { weights.new_variable };
            } else if node.size == 1 {
                weight += weights.constant;
            } else if is_repeated && weights.sharing {
                weight += SYMBOL_WEIGHT;
            } else {
                weight += if node.head == Head::PAIR { 0 } else { SYMBOL_WEIGHT };
                let [first, second] = node.arguments;
                if second != NONE {
                    self.pending.push(second);
                }
                term = first;
                continue;
            }
            let Some(next) = self.pending.pop() else { return weight };
            term = next;
        }
    }

    pub(crate) fn equation(&mut self, bank: &mut Bank, [s, t]: [Id; 2], depth: u16) -> usize {
        let (left, right) = (self.term(bank, s), self.term(bank, t));
        let Weights { sides: [heavier, lighter], unoriented, .. } = self.weights;
        let mut weight = left.max(right) * heavier + left.min(right) * lighter;
        if unoriented > 0 && !bank.always_greater(s, t) && !bank.always_greater(t, s) {
            weight += weight * unoriented / 100;
        }
        (weight + u32::from(depth) * self.weights.depth) as usize
    }

    pub(crate) fn peak(&mut self, bank: &mut Bank, peak: Id) -> usize {
        self.term(bank, peak) as usize
    }

    pub(crate) fn goal(&mut self, bank: &mut Bank, pair: Id, depth: u16) -> usize {
        (self.term(bank, pair) + u32::from(depth) * GOAL_DEPTH) as usize
    }
}
