//! Which pair is next.
//!
//! Light overlaps come first: all up to a *bound* are considered before the bound is raised. A pair that does not join
//! and is too large for the bound is *postponed*, and computed again when its turn has come.
//!
//! Short relations may have consequences without end, which a long one would cut short. So with a part of the
//! work, the oldest rules become *elders*, a few at a time, and are overlapped with each other whatever that weighs.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::fact::{Fact, FactId};
use crate::rules::{RuleId, Rules};

/// The elders get one part in this many of the work.
const PARTS_PER_ELDER_PART: usize = 4;
/// The size up to which a pair becomes a rule, in percent of the bound.
const MAX_SIZE_IN_PERCENT: usize = 85;
/// The most pairs that may wait.
const CAPACITY: usize = 1 << 23;

/// A pair of words that is still to be joined.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Candidate {
    Collapsed(RuleId),
    Overlap { outer: RuleId, inner: RuleId, offset: u32 },
}

/// The least number first.
type Queue = BinaryHeap<Reverse<(u32, Candidate)>>;

/// The weight of an overlap whose peak has this length.
///
/// The shorter left side counts twice more, so that a long rule soon meets the short ones, which cancel its ends and
/// move letters to its other side. Under a recursive order a right side may be the longer one, and then it counts too.
fn weight(peak: usize, outer: &Fact, inner: &Fact) -> usize {
    let growth = |rule: &Fact| rule.rhs.len().saturating_sub(rule.lhs.len());
    peak + 2 * outer.lhs.len().min(inner.lhs.len()) + (growth(outer) + growth(inner)) / 2
}

/// The most letters that an inner left side can add to an outer one of this length, within a bound on the weight.
fn max_overhang(length: usize, bound: usize) -> usize {
    let with_shorter_inner = bound.saturating_sub(length + 2) / 3;
    let with_longer_inner = bound.saturating_sub(3 * length);
    with_shorter_inner.max(with_longer_inner)
}

#[derive(Debug, Default)]
pub(crate) struct Agenda {
    /// By weight.
    due: Queue,
    /// By the size of the pair when it was last reduced.
    postponed: Queue,
    bound: usize,
    /// The overlaps among the facts below this number, up to this bound, have been found.
    surveyed: (FactId, usize),
    /// By how much the bound was last raised, and how many rules there had been by then.
    raised: (usize, usize),
    /// The rules below this number are the elders.
    elders: RuleId,
    /// The work that has gone into their overlaps.
    elder_work: usize,
    /// If it is their turn: the work at its start.
    elders_since: Option<usize>,
}

impl Agenda {
    pub(crate) fn len(&self) -> usize {
        self.due.len() + self.postponed.len()
    }

    /// If so, pairs may have been lost.
    pub(crate) fn is_full(&self) -> bool {
        self.len() >= CAPACITY
    }

    /// The size up to which a pair becomes a rule.
    pub(crate) fn max_size(&self) -> usize {
        self.bound * MAX_SIZE_IN_PERCENT / 100
    }

    pub(crate) fn is_idle(&self) -> bool {
        self.due.is_empty()
    }

    /// Whether no pair is left, if it is idle and the rules are tidy. No overlap weighs more than the heaviest that one
    /// of its rules could have with itself.
    pub(crate) fn is_done(&self, rules: &Rules) -> bool {
        let is_within_bound = |rule: &Fact| weight(2 * rule.lhs.len(), rule, rule) <= self.bound;
        self.postponed.is_empty() && rules.live.iter().all(|&rule| is_within_bound(rules.fact(rule)))
    }

    pub(crate) fn pop(&mut self) -> Option<Candidate> {
        self.due.pop().map(|Reverse((_, candidate))| candidate)
    }

    /// In a collapse the short rules are revised first. Most long ones then join at once.
    pub(crate) fn push_collapsed(&mut self, rule: RuleId, rules: &Rules) {
        self.due.push(Reverse((rules.fact(rule).lhs.len() as u32, Candidate::Collapsed(rule))));
    }

    pub(crate) fn postpone(&mut self, size: usize, candidate: Candidate) {
        self.postponed.push(Reverse((size as u32, candidate)));
    }

    /// Adds the overlaps that have come within the bound since the last survey. The rules are tidy. Returns the work.
    pub(crate) fn survey(&mut self, rules: &Rules) -> usize {
        let (known, known_bound) = std::mem::replace(&mut self.surveyed, (rules.facts.len() as FactId, self.bound));
        let is_new = |pair: [RuleId; 2], weight: usize| {
            weight > known_bound || pair.iter().any(|&rule| rules.all[rule as usize].weighed >= known)
        };
        rules.live.iter().map(|&outer| self.push_overlaps(rules, outer, self.bound, is_new)).sum()
    }

    /// Finds more to do, when it is idle and the rules are tidy. `now` is all work so far. Returns the work.
    pub(crate) fn widen(&mut self, rules: &Rules, now: usize) -> usize {
        self.elder_work += self.elders_since.take().map_or(0, |since| now - since);
        let has_successors = rules.live.last().is_some_and(|&newest| newest >= self.elders);
        if has_successors && self.elder_work * PARTS_PER_ELDER_PART < now {
            self.elders_since = Some(now);
            self.add_elders(rules)
        } else {
            self.raise_bound(rules)
        }
    }

    /// The steps grow as long as they bring no new rule.
    fn raise_bound(&mut self, rules: &Rules) -> usize {
        let (last_step, count) = self.raised;
        let step = if count == rules.all.len() { (2 * last_step).clamp(1, 1 + self.bound / 8) } else { 1 };
        (self.bound, self.raised) = (self.bound + step, (step, rules.all.len()));
        while let Some(&Reverse((size, candidate))) = self.postponed.peek()
            && size as usize <= self.max_size()
        {
            self.postponed.pop();
            self.due.push(Reverse((size / 2, candidate)));
        }
        self.survey(rules)
    }

    fn add_elders(&mut self, rules: &Rules) -> usize {
        let count = rules.live.partition_point(|&rule| rule < self.elders);
        let elders = &rules.live[..rules.live.len().min(count + 4 + count / 8)];
        let new = self.elders..elders.last().map_or(0, |&newest| newest + 1);
        self.elders = new.end;
        let bound = self.bound;
        let is_new = |[outer, inner]: [RuleId; 2], weight: usize| new.contains(&outer.max(inner)) && weight > bound;
        elders.iter().map(|&outer| self.push_overlaps(rules, outer, usize::MAX, is_new)).sum()
    }

    /// Adds the overlaps into a rule up to a bound, and returns the work. `is_new` gets the two rules and the weight.
    fn push_overlaps(
        &mut self,
        rules: &Rules,
        outer: RuleId,
        bound: usize,
        is_new: impl Fn([RuleId; 2], usize) -> bool,
    ) -> usize {
        let outer_fact = rules.fact(outer);
        let (length, max_overhang) = (outer_fact.lhs.len(), max_overhang(outer_fact.lhs.len(), bound));
        if max_overhang == 0 || self.is_full() {
            return 1;
        }
        let visited = rules.automaton.prime_overlaps(&outer_fact.lhs, max_overhang, |inner, overhang| {
            let (inner_fact, peak) = (rules.fact(inner), length + overhang);
            let weight = weight(peak, outer_fact, inner_fact);
            if inner_fact.lhs.len() > overhang && weight <= bound && is_new([outer, inner], weight) {
                let offset = (peak - inner_fact.lhs.len()) as u32;
                self.due.push(Reverse((weight as u32, Candidate::Overlap { outer, inner, offset })));
            }
        });
        length + visited * rules.work_per_state()
    }
}
