//! Equations between sums of an abelian group are solved for their greatest summand, as for a Gröbner basis.
//!
//! Ordered rewriting sorts and cancels only ground sums. So the variables are replaced by constants about which nothing
//! is known. The steps that rewriting then finds are valid for the variables too.

use super::Run;
use super::facts::{History, Origin};
use crate::bank::{Bank, Id, NONE};
use crate::flat::{Cell, Head, sides, variables};
use crate::laws::Group;
use crate::rules::{FactId, Use};
use crate::strategy::Method;

/// An equation is dropped if it is trivial under this many orders of its variables.
const TRIALS: usize = 6;
/// An equation with more summands is dropped: a proof sorts them step by step, which takes room as their cube.
const MAX_SUMMANDS: usize = 8;

impl Group {
    fn difference(self, bank: &mut Bank, s: Id, t: Id) -> Id {
        let negated = bank.apply(self.negation, [t, NONE]);
        bank.apply(self.sum, [s, negated])
    }

    /// The summands of a normal form, each without its negation and with whether it has one.
    fn summands(self, bank: &Bank, mut sum: Id) -> Vec<(Id, bool)> {
        let signed = |term: Id| {
            let node = bank.node(term);
            if node.head == self.negation { (node.arguments[0], true) } else { (term, false) }
        };
        let mut summands = Vec::new();
        while bank.node(sum).head == self.sum {
            summands.push(signed(bank.node(sum).arguments[0]));
            sum = bank.node(sum).arguments[1];
        }
        summands.push(signed(sum));
        summands
    }
}

impl Run<'_> {
    /// The fact itself, unless it is an equation between sums that is about more than the group.
    pub(super) fn cancelled(&mut self, id: FactId) -> Option<FactId> {
        let pair = self.pair(id);
        let applies = |group: &Group| {
            let is_foreign = |cell: &Cell| cell.size > 1 && cell.head != group.sum && cell.head != group.negation;
            self.strategy.method == Method::Cancellation
                && !self.fact(id).history.is_goal
                && self.ac_symbols.contains(group.sum)
                && sides(pair).iter().any(|side| side[0].head == group.sum)
                && variables(pair).count_ones() as usize <= self.problem.samples.len() / 2
                && pair[1..].iter().any(is_foreign)
        };
        match self.problem.ring.filter(applies) {
            Some(group) => self.isolate(group, id),
            None => Some(id),
        }
    }

    /// The sides with constants for the variables, and those constants, unless the sides then join.
    fn open_instance(&mut self, pair: &[Cell]) -> Option<([Id; 2], Vec<Head>)> {
        // Those that are below all symbols.
        let mut constants: Vec<Head> = self.problem.samples.iter().copied().step_by(2).collect();
        constants.truncate(variables(pair).count_ones() as usize);
        for _ in 0..TRIALS.min(constants.len().pow(2).max(1)) {
            self.random.shuffle(&mut constants);
            let bank = &mut self.rewriter.bank;
            let values: Vec<Id> = constants.iter().map(|&head| bank.apply(head, [NONE; 2])).collect();
            let instance = bank.instance(pair, |variable| values[variable]);
            let normal = self.rewriter.normalize(&self.rules, instance);
            let [s, t] = self.rewriter.bank.node(normal).arguments;
            if s != t {
                return Some((self.rewriter.bank.node(instance).arguments, constants));
            }
        }
        None
    }

    /// From `s = t`, where `m` is the greatest part of `s - t`, derives `s + (m - s) = t + (m - s)`.
    fn isolate(&mut self, group: Group, id: FactId) -> Option<FactId> {
        let pair = self.pair(id).to_vec();
        let ([s, t], constants) = self.open_instance(&pair)?;
        let difference = group.difference(&mut self.rewriter.bank, s, t);
        let difference = self.rewriter.normalize(&self.rules, difference);
        let bank = &mut self.rewriter.bank;
        let summands = group.summands(bank, difference);
        (summands.len() <= MAX_SUMMANDS).then_some(())?;
        let greatest = summands.iter().copied().reduce(|a, b| if bank.greater(b.0, a.0) { b } else { a })?;
        let copies = summands.iter().filter(|&&summand| summand == greatest).map(|summand| summand.0);
        let part = copies.reduce(|sum, copy| bank.apply(group.sum, [copy, sum]))?;

        let parent = Use { fact: id, flipped: greatest.1 };
        let sides = if parent.flipped { [t, s] } else { [s, t] };
        // In normal form, so that the proof does not repeat the steps to it on both sides.
        let addend = group.difference(bank, part, sides[0]);
        let addend = self.rewriter.normalize(&self.rules, addend);
        let bank = &mut self.rewriter.bank;
        let start = sides.map(|side| bank.apply(group.sum, [side, addend]));
        let (start, mut steps) = (bank.pair(start), Vec::new());
        self.rewriter.renew_steps();
        let normal = self.rewriter.trace(&self.rules, start, 0, &mut steps);

        let bank = &mut self.rewriter.bank;
        (!bank.has_overflowed).then_some(())?;
        let [addend, normal] = [addend, normal].map(|term| with_variables(bank.cells(term), &constants));
        let normal = bank.load(&normal);
        let origin = Origin::Sum { parent, sum: group.sum, addend: self.rules.keep(&addend) };
        self.store(History { origin, steps, is_goal: false, depth: self.fact(id).history.depth }, normal)
    }
}

fn with_variables(mut cells: Vec<Cell>, constants: &[Head]) -> Vec<Cell> {
    for cell in &mut cells {
        cell.head = constants.iter().position(|&constant| constant == cell.head).map_or(cell.head, Head::variable);
    }
    cells
}
