//! One run: the given-equation loop, in the manner of Waldmeister and Twee.
//!
//! Active facts are interreduced, and normalise each other's critical pairs. A passive pair is only the numbers of its
//! parents, and is computed again when it is chosen. A goal is a fact that rewrites nothing.
//!
//! Each function that makes a fact active returns that fact if it ends the run.

mod activate;
mod cancellation;
mod facts;
mod goals;
mod interreduce;
mod overlaps;
mod redundancy;
mod replay;

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use fastrand::Rng;
use rustc_hash::FxHashSet;

use crate::ac::AcSubsumers;
use crate::bank::Bank;
use crate::code_tree::CodeTree;
use crate::fingerprints::SubtermIndex;
use crate::flat::Cell;
use crate::laws::AcSymbols;
use crate::passive::{Overlap, Passive};
use crate::pool::{LemmaId, Proof};
use crate::precedence::order;
use crate::problem::Problem;
use crate::rewriter::Rewriter;
use crate::rules::{FactId, Kind, Place, Rules, Use};
use crate::scales::Scales;
use crate::strategy::Strategy;
use crate::unifier::Unifier;
use facts::{Fact, Input, Origin};

/// The percentage of the work that goes to goals, while equations wait too.
const GOAL_SHARE: usize = 30;
/// On average, a run takes more than this much work for each pair that it chooses.
const WORK_PER_CHOICE: usize = 4_000;
/// The bounds on the length of a passive queue.
const CAPACITY: [usize; 2] = [50_000, 1_500_000];
/// A run ends when its facts have this many cells, which bounds its memory.
const MAX_CELLS: usize = 5_000_000;

pub(crate) enum Status {
    Running,
    Proved(Proof),
    /// No pair is left.
    Saturated,
    /// It has used up its work or its memory.
    Spent,
}

pub(crate) struct Run<'p> {
    problem: &'p Problem,
    strategy: Strategy,
    /// The most work that it may do.
    lifetime: usize,
    facts: Vec<Fact>,
    rules: Rules,
    /// The left sides that can be overlapped with, their subterms, and the subterms of oriented right sides.
    roots: SubtermIndex,
    left_subterms: SubtermIndex,
    right_subterms: SubtermIndex,
    /// Equations whose instances are redundant.
    known: CodeTree,
    /// Facts whose instances modulo AC are variants.
    primaries: AcSubsumers,
    ac_symbols: AcSymbols,
    /// A hash of each goal so far.
    seen_goals: FxHashSet<u64>,
    /// The overlaps of the newest fact. They can be so many that a turn must end in between.
    unweighed: VecDeque<Overlap>,
    /// These go before all critical pairs, the lowest number first.
    urgent: BinaryHeap<Reverse<(usize, Input)>>,
    passive: Passive,
    passive_goals: Passive,
    rewriter: Rewriter,
    unifier: Unifier,
    scales: Scales,
    random: Rng,
    /// The part of the work that has gone into goals.
    goal_work: usize,
    has_solved_goal: bool,
    /// The critical pairs that have been computed.
    pub(crate) pairs: usize,
}

impl<'p> Run<'p> {
    /// The lemmas join the axioms, in their order.
    pub(crate) fn new(problem: &'p Problem, strategy: Strategy, lemmas: &[LemmaId], lifetime: usize) -> Run<'p> {
        let symbols = problem.alphabet.len();
        let mut given: Vec<LemmaId> = problem.given(strategy.names).collect();
        let pool = problem.pool();
        given.sort_by_key(|&id| pool.pair(id).len());
        let equations = given.iter().chain(lemmas).map(|&id| Input::Lemma(id));
        let inputs = equations.chain((0..problem.goals.len()).map(Input::Goal));
        // Revisions are numbered by their size, and go first.
        let urgent = (usize::from(u16::MAX)..).zip(inputs).map(Reverse).collect();
        let mut bank = Bank::new(order(problem, &strategy));
        bank.work = 20_000 + 300 * symbols;
        Run {
            problem,
            strategy,
            lifetime,
            facts: Vec::new(),
            rules: Rules::new(symbols),
            roots: SubtermIndex::new(symbols),
            left_subterms: SubtermIndex::new(symbols),
            right_subterms: SubtermIndex::new(symbols),
            known: CodeTree::default(),
            primaries: AcSubsumers::default(),
            ac_symbols: AcSymbols::new(symbols),
            seen_goals: FxHashSet::default(),
            unweighed: VecDeque::new(),
            urgent,
            passive: Passive::default(),
            passive_goals: Passive::default(),
            rewriter: Rewriter::new(bank),
            unifier: Unifier::new(),
            scales: Scales::new(strategy.weights),
            random: Rng::with_seed(0),
            goal_work: 0,
            has_solved_goal: false,
            pairs: 0,
        }
    }

    pub(crate) fn work(&self) -> usize {
        self.rewriter.bank.work
    }

    fn charge(&mut self, work: usize) {
        self.rewriter.bank.work += work;
    }

    fn fact(&self, id: FactId) -> &Fact {
        &self.facts[id as usize]
    }

    fn pair(&self, id: FactId) -> &[Cell] {
        self.rules.term(self.fact(id).pair)
    }

    /// The left and the right side. For a goal, both are the pair of its sides.
    fn places(&self, with: Use) -> [Place; 2] {
        let fact = self.fact(with.fact);
        let lhs = fact.pair + 1;
        let rhs = lhs + self.rules.term(lhs).len() as Place;
        match with.flipped {
            _ if fact.history.is_goal => [fact.pair; 2],
            false => [lhs, rhs],
            true => [rhs, lhs],
        }
    }

    /// Goes on for about this much work.
    pub(crate) fn advance(&mut self, work: usize) -> Status {
        // A pair that is further back would not be reached in the work that is left.
        let capacity = (self.lifetime.saturating_sub(self.work()) / WORK_PER_CHOICE).clamp(CAPACITY[0], CAPACITY[1]);
        self.passive.limit(capacity);
        self.passive_goals.limit(capacity);
        let end = self.work().saturating_add(work);
        while self.work() < end {
            let before = self.work();
            if before > self.lifetime || self.rules.cells.len() > MAX_CELLS {
                return Status::Spent;
            }
            self.rewriter.begin();
            if let Some(overlap) = self.unweighed.pop_front() {
                self.queue(overlap);
                if self.facts.last().is_some_and(|newest| newest.history.is_goal) {
                    self.goal_work += self.work() - before;
                }
                continue;
            }
            let is_goals_turn =
                self.passive.is_empty() || self.has_solved_goal || self.goal_work < before / 100 * GOAL_SHARE;
            let last = if let Some(Reverse((_, input))) = self.urgent.pop() {
                self.consider_input(input)
            } else if is_goals_turn && let Some(overlap) = self.passive_goals.pop() {
                self.has_solved_goal = false;
                let last = self.consider_overlap(overlap);
                self.goal_work += self.work() - before;
                last
            } else if let Some(overlap) = self.passive.pop() {
                self.consider_overlap(overlap)
            } else {
                return Status::Saturated;
            };
            if let Some(proof) = last.and_then(|fact| self.proof(fact)) {
                return Status::Proved(proof);
            }
        }
        Status::Running
    }

    /// Hands on the active facts that have rewritten most often for their size.
    pub(crate) fn useful_lemmas(&mut self, count: usize) -> Vec<LemmaId> {
        let mut uses = vec![0_usize; self.facts.len()];
        for step in self.facts.iter().flat_map(|fact| &fact.history.steps) {
            uses[step.with.fact as usize] += 1;
        }
        let primary = self.rules.iter().filter(|rule| rule.is_active && rule.kind == Kind::Primary);
        let mut facts: Vec<FactId> = primary.map(|rule| rule.source.fact).collect();
        facts.dedup();
        let given = self.problem.given(true);
        let is_given = |origin: Origin| matches!(origin, Origin::Input(Input::Lemma(id)) if given.contains(&id));
        facts.retain(|&id| !is_given(self.fact(id).history.origin));
        facts.sort_by_key(|&id| Reverse(1_000 * (1 + uses[id as usize]) / self.pair(id).len()));
        self.charge(100 * self.facts.len());
        facts.into_iter().take(count).filter_map(|id| self.publish(id)).collect()
    }
}
