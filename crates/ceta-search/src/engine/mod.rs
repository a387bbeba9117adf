//! Ordered completion by the given-equation loop, in the manner of Waldmeister and Twee.
//!
//! Active facts are interreduced and rewrite each other's critical pairs. A passive pair is only the numbers of its
//! parents, and is computed again when it is chosen.

mod fact;
mod fingerprint;
mod instances;
mod interreduce;
mod overlaps;
mod passive;
mod prime;
mod redundancy;
mod tables;
mod trace;

use std::sync::atomic::Ordering;

use ceta_orders::{GroundOrder, ReductionOrder};
use ceta_rewriting::{Joiner, LimitError, Overlapper, RewriteSystem, RuleId};
use ceta_terms::{Equation, TermRef};

pub(crate) use fact::{Fact, FactId, Link, Origin};
pub(crate) use passive::Heuristic;
pub(crate) use trace::first_step;

use crate::Options;
use fingerprint::Fingerprint;
use instances::Enumeration;
use passive::{Candidate, Passive};
use prime::Credit;

/// What the test for ground joinability may spend on one pair.
const JOIN_BUDGET: usize = 20_000;
/// How often the critical pairs of a saturated system are gone through again.
const REVIEWS: usize = 4;
/// Up to this many facts or rules make a small system, such as the short runs have.
const FEW: usize = 32;

/// The work of a scan over facts or rules. The first few cost more each, for they pay for setting it up.
fn scan_work(count: usize, each_of_the_first: usize) -> usize {
    each_of_the_first * count.min(FEW) + count.saturating_sub(FEW)
}

/// A ground goal, with the steps that have rewritten its sides.
pub(crate) struct Goal {
    pub(crate) sides: Equation,
    pub(crate) steps: [Vec<Link>; 2],
}

impl Goal {
    fn current(&self, side: usize) -> TermRef<'_> {
        self.steps[side].last().map_or(self.sides.sides()[side], |link| link.result.view())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Running,
    /// The sides of the goal with this index have met.
    Joined(usize),
    /// This fact has a variable on one side only, as the whole side. So all terms are equal.
    Collapsed(FactId),
    Saturated,
    /// Terms or derivations outgrow the limits.
    Stuck,
}

pub(crate) struct Saturation<'a> {
    pub(crate) axioms: Vec<Equation>,
    pub(crate) order: GroundOrder,
    pub(crate) facts: Vec<Fact>,
    pub(crate) active: Vec<FactId>,
    pub(crate) goals: Vec<Goal>,
    system: RewriteSystem,
    /// For each rule: itself while it is in use, or the rule with the same left side that has replaced it.
    successors: Vec<Option<RuleId>>,
    /// For each fact while it is active: those of the subterms of each side.
    fingerprints: Vec<[Vec<Fingerprint>; 2]>,
    passive: Passive,
    /// With this, ground instances take the place of overlaps.
    enumeration: Option<Enumeration>,
    heuristic: Heuristic,
    joiner: Joiner,
    overlapper: Overlapper,
    credit: Credit,
    options: &'a Options,
    /// Work apart from rewrite steps.
    effort: usize,
    pairs: usize,
    /// Whether a pair was dropped for its size or by selection, so that saturation would mean nothing.
    lossy: bool,
    reviews: usize,
    next_sweep: usize,
}

impl<'a> Saturation<'a> {
    pub(crate) fn new(
        axioms: Vec<Equation>,
        goals: &[Equation],
        order: GroundOrder,
        heuristic: Heuristic,
        options: &'a Options,
    ) -> Saturation<'a> {
        options.progress.attempts.fetch_add(1, Ordering::Relaxed);
        let mut limits = options.limits();
        let largest = axioms.iter().chain(goals).map(Equation::size).max().unwrap_or(0);
        (limits.term_size, limits.steps) = (2_000 + 4 * largest, 20_000 + 4 * largest);
        let mut passive = Passive::default();
        axioms
            .iter()
            .enumerate()
            .for_each(|(index, axiom)| passive.push_urgent(axiom.size(), Candidate::Axiom(index as u32)));
        Saturation {
            effort: 500 + 20 * order.symbols().len(),
            system: RewriteSystem::ordered(order.clone()),
            goals: goals.iter().map(|goal| Goal { sides: goal.clone(), steps: Default::default() }).collect(),
            joiner: Joiner::new(limits),
            overlapper: Overlapper::new(&limits),
            credit: Credit::INITIAL,
            facts: Vec::new(),
            active: Vec::new(),
            successors: Vec::new(),
            fingerprints: Vec::new(),
            enumeration: None,
            pairs: 0,
            lossy: heuristic.selection.is_some(),
            reviews: 0,
            next_sweep: 8,
            axioms,
            order,
            passive,
            heuristic,
            options,
        }
    }

    /// The work done so far, in the units of the portfolio.
    pub(crate) fn work(&mut self) -> usize {
        self.effort + 4 * self.joiner.rewriter().steps()
    }

    /// How far the system looks from complete: its size, and the pairs that wait.
    pub(crate) fn distance(&self) -> usize {
        self.active.iter().map(|&id| self.facts[id].equation.size()).sum::<usize>() + 4 * self.passive.len()
    }

    /// Goes on for about this much work.
    pub(crate) fn run(&mut self, work: usize) -> Status {
        let end = self.work().saturating_add(work);
        let mut status = self.joined_goal();
        while status == Status::Running && self.work() < end {
            status = match self.passive.pop() {
                Some(candidate) => self.consider(candidate),
                None if self.lossy => Ok(Status::Stuck),
                None if let Some(enumeration) = &self.enumeration => self.add_instances(enumeration.size),
                None => self.review(),
            }
            .unwrap_or_else(|error| {
                self.lossy = true;
                self.effort += SLOW_FAILURE;
                if error == LimitError::Deadline || self.goals.is_empty() { Status::Stuck } else { Status::Running }
            });
        }
        self.options.progress.pairs.fetch_add(std::mem::take(&mut self.pairs), Ordering::Relaxed);
        status
    }

    fn joined_goal(&self) -> Status {
        self.goals.iter().position(|goal| goal.current(0) == goal.current(1)).map_or(Status::Running, Status::Joined)
    }

    /// Makes a candidate active, unless it is redundant.
    fn consider(&mut self, candidate: Candidate) -> Result<Status, LimitError> {
        self.effort += 10;
        let (origin, start, depth) = match candidate {
            Candidate::Axiom(index) => (Origin::Axiom, self.axioms[index as usize].clone(), 0),
            Candidate::Revision(id) => {
                let fact = &self.facts[id as usize];
                (Origin::Revision(id as usize), fact.equation.clone(), fact.depth)
            }
            Candidate::Instance(index) => match self.instance_peak(index)? {
                Some((origin, start)) => (origin, start, 1),
                None => return Ok(Status::Running),
            },
            Candidate::Overlap(packed) => match self.recompute(packed)? {
                Some(found) => found,
                None => return Ok(Status::Running),
            },
        };
        let fact = self.derive(origin, start, depth)?;
        if self.is_redundant(&fact)? { Ok(Status::Running) } else { self.activate(fact) }
    }

    /// Rewrites a pair to normal form, recording the steps, and orients it.
    fn derive(&mut self, origin: Origin, start: Equation, depth: usize) -> Result<Fact, LimitError> {
        let steps = [self.trace(start.lhs.view())?, self.trace(start.rhs.view())?];
        let [s, t] = [0, 1].map(|side| steps[side].last().map_or(start.sides()[side], |link| link.result.view()));
        let flipped = self.order.greater(t, s)?;
        let is_rule = flipped || self.order.greater(s, t)?;
        let equation = Equation::from_sides(if flipped { [t, s] } else { [s, t] }).canonical();
        Ok(Fact { equation, is_rule, origin, start, steps, flipped, depth, rules: 0..0 })
    }

    fn enlist(&mut self, mut fact: Fact) -> Result<FactId, LimitError> {
        let id = self.facts.len();
        self.effort += 100 + 10 * fact.equation.size();
        fact.rules = self.system.insert(id, &fact.equation)?;
        self.successors.extend(fact.rules.clone().map(Some));
        self.fingerprints.push(fact.equation.sides().map(Fingerprint::of_subterms));
        self.facts.push(fact);
        self.active.push(id);
        Ok(id)
    }

    fn activate(&mut self, fact: Fact) -> Result<Status, LimitError> {
        let id = self.enlist(fact)?;
        if !self.goals.is_empty() && self.facts[id].collapsing_side().is_some() {
            return Ok(Status::Collapsed(id));
        }
        for goal in 0..self.goals.len() {
            for side in 0..2 {
                let current = self.goals[goal].current(side).to_term();
                let steps = self.trace(current.view())?;
                self.goals[goal].steps[side].extend(steps);
            }
        }
        if let joined @ Status::Joined(_) = self.joined_goal() {
            return Ok(joined);
        }
        self.interreduce(id)?;
        if !self.is_enumerating() {
            self.add_overlaps(id)?;
        }
        if self.facts.len() >= self.next_sweep {
            self.next_sweep = self.facts.len() * 3 / 2;
            self.drop_joinable_equations()?;
        }
        Ok(Status::Running)
    }
}

/// What running into a limit is taken to cost.
const SLOW_FAILURE: usize = 5_000;
