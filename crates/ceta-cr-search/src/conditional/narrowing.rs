//! Solving conditions by narrowing: a best-first search over lists of goals `s →* t`.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use ceta_conditional::{ConditionalRule, underlying};
use ceta_terms::{Equation, Renaming, Term, Unifier, may_unify};
use ceta_trs::Tcap;
use rustc_hash::FxHashSet;

use crate::effort::Effort;
use crate::rules::{instance, shifted, size, variable_bound};

/// What a step at a variable costs, in symbols. It is needed only where a solution has to be reducible.
const GUESS: usize = 12;

/// What is done to one goal.
#[derive(Clone, Copy)]
pub(super) enum Move {
    /// Its sides are unified, and it goes.
    Unify,
    /// A rule applies at this offset of its left side, and the conditions become goals in front of it.
    Narrow { offset: usize, rule: usize },
}

/// A conditional system, prepared for narrowing.
pub(super) struct Narrower<'a> {
    pub(super) rules: &'a [ConditionalRule],
    /// Each rule and its conditions, with variables numbered from 0.
    pub(super) canonical: Vec<Vec<Equation>>,
    pub(super) underlying: Vec<Equation>,
}

impl<'a> Narrower<'a> {
    pub(super) fn new(rules: &'a [ConditionalRule]) -> Narrower<'a> {
        Narrower {
            rules,
            canonical: rules.iter().map(ConditionalRule::canonical).collect(),
            underlying: underlying(rules),
        }
    }

    /// The goals after a move on one of them, before the unifier is applied, if the move is possible. The variables of a
    /// rule are numbered from `fresh`.
    pub(super) fn apply(
        &self,
        goals: &[Equation],
        (goal, step): (usize, Move),
        fresh: usize,
        unifier: &mut Unifier,
    ) -> Option<Vec<Equation>> {
        let ([s, t], mut replacement) = (goals[goal].sides(), Vec::new());
        match step {
            Move::Unify => unifier.unify(s, t, 0).ok()?.then_some(())?,
            Move::Narrow { offset, rule } => {
                let (rule, conditions) = self.canonical[rule].split_first()?;
                unifier.unify(s.at(offset), rule.lhs.view(), fresh).ok()?.then_some(())?;
                replacement.extend(conditions.iter().map(|condition| condition.map(|side| shifted(side, fresh))));
                replacement.push(Equation::new(s.replace(offset, shifted(rule.rhs.view(), fresh).view()), t.to_term()));
            }
        }
        Some([&goals[..goal], &replacement, &goals[goal + 1..]].concat())
    }

    /// The moves that may be possible on a goal, apart from steps at variables.
    fn moves(&self, goal: &Equation) -> Vec<Move> {
        let [s, t] = goal.sides();
        let mut moves = Vec::from_iter(may_unify(s, t).then_some(Move::Unify));
        for (offset, subterm) in s.subterms().filter(|(_, subterm)| subterm.root().is_some()) {
            let rules = (0..self.rules.len()).filter(|&rule| may_unify(subterm, self.underlying[rule].lhs.view()));
            moves.extend(rules.map(|rule| Move::Narrow { offset, rule }));
        }
        moves
    }
}

struct State {
    /// The goals, and last a pair of the terms whose instances tell solutions apart.
    goals: Rc<[Equation]>,
    link: Option<(usize, (usize, Move))>,
    cost: usize,
}

/// A search that can be resumed, and that goes on to further solutions.
pub(super) struct Search<'a> {
    narrower: &'a Narrower<'a>,
    tcap: Tcap<'a>,
    unifier: Unifier,
    states: Vec<State>,
    seen: FxHashSet<Rc<[Equation]>>,
    /// The states, and whether it is the turn of their steps at variables.
    queue: BinaryHeap<Reverse<(usize, usize, bool)>>,
}

impl<'a> Search<'a> {
    /// Solutions count as different if they differ on the `answer`.
    pub(super) fn new(
        narrower: &'a Narrower<'a>,
        goals: &[Equation],
        answer: Equation,
        effort: &Effort<'_>,
    ) -> Search<'a> {
        let (states, seen, queue) = Default::default();
        let (tcap, unifier) =
            (Tcap::new(&narrower.underlying, effort.limits()), Unifier::new(effort.limits().term_size));
        effort.spend(4 * size(&narrower.underlying));
        let mut search = Search { narrower, tcap, unifier, states, seen, queue };
        search.add([goals, &[answer]].concat(), None, 0, effort);
        search
    }

    fn add(&mut self, goals: Vec<Equation>, link: Option<(usize, (usize, Move))>, cost: usize, effort: &Effort<'_>) {
        let mut renaming = Renaming::default();
        let goals: Rc<[Equation]> = goals.iter().map(|goal| goal.map(|side| renaming.term(side))).collect();
        let (open, weight) = (&goals[..goals.len() - 1], size(&goals));
        effort.spend(20 + 8 * weight);
        if !self.seen.contains(&goals)
            && open.iter().all(|it| self.tcap.may_reach(it.lhs.view(), it.rhs.view()) == Ok(true))
        {
            self.queue.push(Reverse((cost + 2 * weight, self.states.len(), false)));
            self.seen.insert(goals.clone());
            self.states.push(State { goals, link, cost });
        }
    }

    /// The moves that lead to the next solution.
    pub(super) fn next(&mut self, effort: &Effort<'_>) -> Option<Vec<(usize, Move)>> {
        loop {
            effort.check()?;
            let Reverse((priority, state, is_guessing)) = self.queue.pop()?;
            let (goals, cost) = (self.states[state].goals.clone(), self.states[state].cost);
            // A goal with a variable on the left waits, since others may bind that. Of the rest, the most constrained goes.
            let options = goals[..goals.len() - 1].iter().map(|goal| self.narrower.moves(goal)).enumerate();
            let Some((goal, mut moves)) =
                options.min_by_key(|(goal, moves)| (goals[*goal].lhs.view().as_var().is_some(), moves.len()))
            else {
                return Some(self.moves_to(state));
            };
            effort.spend(size(&goals) * self.narrower.rules.len() / 4);
            if is_guessing {
                let variables = goals[goal].lhs.view().subterms().filter(|(_, subterm)| subterm.as_var().is_some());
                moves = variables
                    .flat_map(|(offset, _)| {
                        (0..self.narrower.rules.len()).map(move |rule| Move::Narrow { offset, rule })
                    })
                    .collect();
            } else if !goals[goal].lhs.view().is_ground() {
                self.queue.push(Reverse((priority + GUESS, state, true)));
            }
            let fresh = variable_bound(&goals);
            for step in moves {
                let after = self.narrower.apply(&goals, (goal, step), fresh, &mut self.unifier);
                if let Some(after) = after.and_then(|after| instances(&self.unifier, &after)) {
                    let price = if is_guessing { GUESS } else { usize::from(matches!(step, Move::Narrow { .. })) };
                    self.add(after, Some((state, (goal, step))), cost + price, effort);
                }
            }
        }
    }

    fn moves_to(&self, mut state: usize) -> Vec<(usize, Move)> {
        let mut moves = Vec::new();
        while let Some((parent, step)) = self.states[state].link {
            moves.push(step);
            state = parent;
        }
        moves.reverse();
        moves
    }
}

pub(super) fn instances(unifier: &Unifier, pairs: &[Equation]) -> Option<Vec<Equation>> {
    let of = |term: &Term| instance(unifier, term.view());
    pairs.iter().map(|pair| Some(Equation::new(of(&pair.lhs)?, of(&pair.rhs)?))).collect()
}
