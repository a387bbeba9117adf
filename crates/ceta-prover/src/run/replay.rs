//! From the record of a fact to its chain of terms.

use super::Run;
use super::facts::{Input, Origin};
use super::overlaps::Peak;
use crate::bank::{Bank, Id, NONE};
use crate::flat::{Cell, MAX_VARIABLES, sides};
use crate::laws::collapsing_side;
use crate::pool::{Chain, LemmaId, Proof};
use crate::rewriter::Step;
use crate::rules::{FactId, Place};
use crate::unifier::{Build, Scoped};

/// How a fact came about.
struct Derivation {
    /// For an overlap of two equations, the term between the sides of the first pair.
    top: Option<Id>,
    /// Each is one step from the last. The first is an instance of the parent, if there is only one or it is a goal.
    pairs: Vec<Id>,
}

/// The values of the variables of a pattern in an instance of it. The other variables stand for `other`.
fn matcher(bank: &Bank, pattern: &[Cell], instance: Id, other: impl Fn(usize) -> Id) -> Vec<Id> {
    let mut values: Vec<Id> = (0..2 * MAX_VARIABLES).map(other).collect();
    let mut pending = vec![instance];
    for cell in pattern {
        let term = pending.pop().unwrap_or(NONE);
        if cell.head.is_variable() {
            values[cell.head.index()] = term;
        } else {
            pending.extend(bank.node(term).arguments[..cell.head.arity()].iter().rev());
        }
    }
    values
}

impl Run<'_> {
    fn perform(&mut self, term: Id, step: Step) -> Id {
        let bank = &mut self.rewriter.bank;
        let node = *bank.node(term);
        if step.offset == 0 {
            let least = bank.apply(bank.order.least, [NONE; 2]);
            let [lhs, rhs] = self.places(step.with).map(|side| self.rules.term(side));
            let values = matcher(&self.rewriter.bank, lhs, term, |_| least);
            return self.rewriter.bank.instance(rhs, |variable| values[variable]);
        }
        let (mut arguments, first_size) = (node.arguments, bank.node(node.arguments[0]).size);
        let (which, skipped) = if step.offset <= first_size { (0, 1) } else { (1, 1 + first_size) };
        arguments[which] = self.perform(arguments[which], Step { offset: step.offset - skipped, ..step });
        self.rewriter.bank.apply(node.head, arguments)
    }

    fn derivation(&mut self, id: FactId) -> Option<Derivation> {
        let history = &self.facts[id as usize].history;
        let (origin, is_goal, steps) = (history.origin, history.is_goal, history.steps.clone());
        let from = |pair: Id| Derivation { top: None, pairs: vec![pair] };
        let mut derivation = match origin {
            Origin::Input(Input::Lemma(lemma)) => from(self.rewriter.bank.load(self.problem.pool().pair(lemma))),
            Origin::Input(Input::Goal(number)) => from(self.rewriter.bank.load(&self.problem.goals[number])),
            Origin::Input(Input::Revision(parent)) => from(self.load(self.fact(parent).pair)),
            Origin::Sum { parent, sum, addend } => {
                let (sides, addend) = (self.places(parent).map(|side| self.load(side)), self.load(addend));
                let sums = sides.map(|side| self.rewriter.bank.apply(sum, [side, addend]));
                from(self.rewriter.bank.pair(sums))
            }
            Origin::Overlap { outer, offset, inner } => {
                let peak = Peak { outer: self.places(outer), offset, inner: self.places(inner) };
                self.unifies(peak).then_some(())?;
                let (top, reducts) = (self.top(peak)?, self.reducts(peak, Build::AsItIs)?);
                let reducts = self.rewriter.bank.pair(reducts);
                if is_goal {
                    Derivation { top: None, pairs: vec![top, reducts] }
                } else {
                    Derivation { top: Some(top), pairs: vec![reducts] }
                }
            }
        };
        for step in steps {
            let next = self.perform(*derivation.pairs.last()?, step);
            derivation.pairs.push(next);
        }
        Some(derivation)
    }

    fn load(&mut self, place: Place) -> Id {
        self.rewriter.bank.load(self.rules.term(place))
    }

    /// The terms that one side of some pairs goes through.
    fn side_of(&self, pairs: &[Id], side: usize) -> Vec<Id> {
        let mut terms: Vec<Id> = pairs.iter().map(|&pair| self.rewriter.bank.node(pair).arguments[side]).collect();
        terms.dedup();
        terms
    }

    fn chain(&self, terms: impl Iterator<Item = Id>, premises: Vec<LemmaId>) -> Option<Chain> {
        let bank = &self.rewriter.bank;
        let cells = |term: Id| (bank.node(term).size < u16::MAX).then(|| bank.cells(term));
        Some(Chain { terms: terms.map(cells).collect::<Option<_>>()?, premises })
    }

    /// Puts an equation into the pool, with all that it rests on.
    pub(super) fn publish(&mut self, wanted: FactId) -> Option<LemmaId> {
        let mut pending = vec![wanted];
        while let Some(&id) = pending.last() {
            let pair = self.pair(id);
            let known = self.fact(id).lemma.or_else(|| self.problem.pool().find(pair));
            let mut missing = self.fact(id).history.premises();
            missing.retain(|&premise| self.fact(premise).lemma.is_none());
            if known.is_some() || missing.is_empty() {
                self.facts[id as usize].lemma = Some(known.or_else(|| self.prove_lemma(id))?);
                pending.pop();
            } else {
                pending.extend(missing);
            }
        }
        self.fact(wanted).lemma
    }

    /// For a fact whose premises are in the pool.
    fn prove_lemma(&mut self, id: FactId) -> Option<LemmaId> {
        let mut premises: Vec<LemmaId> =
            self.fact(id).history.premises().into_iter().filter_map(|premise| self.fact(premise).lemma).collect();
        let history = &self.fact(id).history;
        if let Origin::Input(Input::Lemma(lemma)) = history.origin {
            // A lemma is used in either direction.
            if history.steps.is_empty() {
                return Some(lemma);
            }
            premises.push(lemma);
        }
        self.rewriter.bank.tidy();
        let Derivation { top, pairs } = self.derivation(id)?;
        let mut terms: Vec<Id> =
            self.side_of(&pairs, 0).into_iter().rev().chain(top).chain(self.side_of(&pairs, 1)).collect();
        if self.fact(id).flipped {
            terms.reverse();
        }
        let chain = self.chain(terms.into_iter(), premises)?;
        Some(self.problem.pool().add(self.pair(id), chain))
    }

    /// The proof that a solved goal or a collapsing equation gives.
    pub(super) fn proof(&mut self, last: FactId) -> Option<Proof> {
        let chain = if self.fact(last).history.is_goal { self.solution(last)? } else { self.collapse(last)? };
        self.problem.pool().proof(&chain, &self.problem.alphabet)
    }

    /// With `x = t`, both sides of a goal are one step from `t`.
    fn collapse(&mut self, id: FactId) -> Option<Chain> {
        let premises = vec![self.publish(id)?];
        let pair = self.pair(id);
        let ([lhs, rhs], middle) = (sides(&self.problem.goals[0]), sides(pair)[1 - collapsing_side(pair)?]);
        Some(Chain { terms: [lhs, middle, rhs].map(<[Cell]>::to_vec).into(), premises })
    }

    /// Goes back from a solved goal to one of the problem, and instantiates each with the solution of the next.
    fn solution(&mut self, solved: FactId) -> Option<Chain> {
        let (mut goals, mut premises) = (vec![solved], Vec::new());
        let mut next = 0;
        while let Some(&goal) = goals.get(next) {
            for premise in self.fact(goal).history.premises() {
                if self.fact(premise).history.is_goal {
                    goals.push(premise)
                } else {
                    premises.push(self.publish(premise)?)
                }
            }
            next += 1;
        }
        self.is_solved(solved).then_some(())?;
        let solved = Scoped::outer(self.fact(solved).pair);
        let mut instances = vec![self.unifier.instance(&mut self.rewriter, &self.rules, solved, Build::AsItIs)?];
        for goal in goals {
            // The instances may outgrow the limit on terms, as nothing recurses on them.
            self.rewriter.bank.has_overflowed = false;
            let Derivation { pairs, .. } = self.derivation(goal)?;
            let bank = &mut self.rewriter.bank;
            let values = matcher(bank, &bank.cells(*pairs.last()?), *instances.last()?, Bank::variable);
            for &pair in pairs.iter().rev() {
                instances.push(bank.instance(&bank.cells(pair), |variable| values[variable]));
            }
        }
        self.chain(self.side_of(&instances, 0).into_iter().rev().chain(self.side_of(&instances, 1)), premises)
    }
}
