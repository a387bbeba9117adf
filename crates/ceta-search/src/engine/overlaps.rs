//! The critical pairs of the active facts.

use ceta_orders::Assumptions;
use ceta_rewriting::{Effort, LimitError, Overlap, RuleId};
use ceta_terms::{Equation, may_unify};

use super::fingerprint::Fingerprint;
use super::passive::{Candidate, PackedOverlap};
use super::{FactId, JOIN_BUDGET, Origin, REVIEWS, Saturation, Status, scan_work};

impl Saturation<'_> {
    fn active_rules(&self) -> Vec<RuleId> {
        self.active.iter().flat_map(|&id| self.facts[id].rules.clone()).collect()
    }

    /// Those of the subterms of an active rule's left side.
    #[inline]
    pub(super) fn left_fingerprints(&self, rule: RuleId) -> &[Fingerprint] {
        let rule = &self.system.rules()[rule];
        &self.fingerprints[rule.item()][usize::from(rule.is_flipped())]
    }

    /// Appends the places at which `inner` may overlap `outer`.
    fn overlaps_of(&self, outer: RuleId, inner: RuleId, with_root: bool, found: &mut Vec<Overlap>) {
        let lhs = |rule: RuleId| self.system.rules()[rule].equation().lhs.view();
        let (prints, inner_print) = (self.left_fingerprints(outer), &self.left_fingerprints(inner)[0]);
        for offset in self.open_offsets(outer, inner) {
            if prints[offset].may_unify(inner_print)
                && !prints[offset].is_variable()
                && (with_root || offset > 0)
                && may_unify(lhs(outer).at(offset), lhs(inner))
            {
                found.push(Overlap { outer, offset, inner });
            }
        }
    }

    /// All offsets in the left side of `outer`, or under selection those that work on its selected condition.
    fn open_offsets(&self, outer: RuleId, inner: RuleId) -> std::ops::Range<usize> {
        let [outer, inner] = [outer, inner].map(|id| self.system.rules()[id].equation());
        let all = 0..outer.lhs.size();
        let Some(ifeq) = self.heuristic.selection else { return all };
        if ifeq.is_root_of(inner.lhs.view()) && !ifeq.is_law(inner) && !ifeq.is_law(outer) {
            return 0..0;
        }
        ifeq.selected(outer.lhs.view()).unwrap_or(all)
    }

    fn depth_of(&self, overlap: Overlap) -> usize {
        1 + [overlap.outer, overlap.inner]
            .map(|rule| self.facts[self.system.rules()[rule].item()].depth)
            .into_iter()
            .max()
            .unwrap_or(0)
    }

    /// Queues the critical pairs between a new fact and all active ones.
    pub(super) fn add_overlaps(&mut self, id: FactId) -> Result<(), LimitError> {
        let (new_rules, mut overlaps) = (self.facts[id].rules.clone(), Vec::new());
        let rules = self.active_rules();
        self.effort += new_rules.len() * scan_work(rules.len(), 2);
        for old in rules {
            for new in new_rules.clone() {
                self.overlaps_of(new, old, true, &mut overlaps);
                if !new_rules.contains(&old) {
                    let has_no_root = self.system.rules()[new].equation().lhs.view().as_var().is_some();
                    self.overlaps_of(old, new, has_no_root, &mut overlaps);
                }
            }
        }
        for (number, overlap) in overlaps.into_iter().enumerate() {
            if number % 64 == 0 {
                self.joiner.rewriter().limits().check_deadline()?;
            }
            match self.weigh(overlap) {
                Ok(None) => {}
                Ok(Some(weight)) => {
                    let packed = PackedOverlap {
                        outer: overlap.outer as u32,
                        inner: overlap.inner as u32,
                        offset: overlap.offset as u32,
                    };
                    self.lossy |= self.passive.push(weight, Candidate::Overlap(packed));
                }
                Err(LimitError::Deadline) => return Err(LimitError::Deadline),
                Err(error) if self.goals.is_empty() => return Err(error),
                Err(_) => (self.lossy, self.effort) = (true, self.effort + super::SLOW_FAILURE),
            }
        }
        Ok(())
    }

    /// The weight of the normalised pair of an overlap, unless there is none or it is trivial.
    fn weigh(&mut self, overlap: Overlap) -> Result<Option<usize>, LimitError> {
        if !self.is_prime(overlap)? {
            return Ok(None);
        }
        let depth = self.depth_of(overlap);
        let Some(pair) = self.overlapper.unified_pair(&self.system, overlap)? else { return Ok(None) };
        self.pairs += 1;
        self.effort += 2 * (pair[0].size() + pair[1].size());
        let [s, t] = self.joiner.rewriter().normal_forms(&self.system, pair, &Assumptions::NONE)?;
        Ok((s != t && !self.heuristic.discards([s, t])).then(|| self.heuristic.weigh([s, t], depth)))
    }

    fn successor(&self, rule: u32) -> Option<RuleId> {
        let mut rule = rule as usize;
        while self.successors[rule]? != rule {
            rule = self.successors[rule]?;
        }
        Some(rule)
    }

    /// The pair of a passive overlap with its origin and depth, unless a parent has left or it joins by now.
    pub(super) fn recompute(&mut self, packed: PackedOverlap) -> Result<Option<(Origin, Equation, usize)>, LimitError> {
        let Some((outer, inner)) = self.successor(packed.outer).zip(self.successor(packed.inner)) else {
            return Ok(None);
        };
        let overlap = Overlap { outer, offset: packed.offset as usize, inner };
        if self.is_prime(overlap)? { self.open_pair(overlap, Effort::Direct) } else { Ok(None) }
    }

    /// The same for an overlap whose terms have just unified.
    fn open_pair(&mut self, overlap: Overlap, effort: Effort) -> Result<Option<(Origin, Equation, usize)>, LimitError> {
        let Some(pair) = self.overlapper.unified_pair(&self.system, overlap)? else { return Ok(None) };
        self.effort += 3 * (pair[0].size() + pair[1].size());
        if self.joiner.join(&self.system, pair, effort)?.is_some() {
            return Ok(None);
        }
        let pair = Equation::from_sides(pair);
        let parents = [overlap.inner, overlap.outer].map(|rule| self.system.rules()[rule].item());
        Ok(Some((
            Origin::Overlap { peak: self.overlapper.peak(&self.system, overlap)?, parents },
            pair,
            self.depth_of(overlap),
        )))
    }

    /// With nothing left to do, goes through all critical pairs as the checker will. A pair that joined through facts
    /// that have since left may no longer be seen to join, and is then made a fact.
    pub(super) fn review(&mut self) -> Result<Status, LimitError> {
        self.drop_joinable_equations()?;
        if self.reviews == REVIEWS || self.active.iter().all(|&id| self.facts[id].is_rule) {
            return Ok(Status::Saturated);
        }
        self.reviews += 1;
        let (rules, mut overlaps, before) = (self.active_rules(), Vec::new(), self.facts.len());
        rules
            .iter()
            .for_each(|&outer| rules.iter().for_each(|&inner| self.overlaps_of(outer, inner, true, &mut overlaps)));
        for overlap in overlaps {
            let is_active = |rule: RuleId| self.successors[rule] == Some(rule);
            if !(is_active(overlap.outer)
                && is_active(overlap.inner)
                && self.overlapper.unify(&self.system, overlap)?)
            {
                continue;
            }
            self.effort += 200;
            let Some((origin, start, depth)) = self.open_pair(overlap, Effort::Search(5 * JOIN_BUDGET))? else {
                continue;
            };
            self.effort += 10 * JOIN_BUDGET;
            let fact = self.derive(origin, start, depth)?;
            match self.activate(fact)? {
                Status::Running => {}
                ended => return Ok(ended),
            }
        }
        Ok(if self.facts.len() == before { Status::Saturated } else { Status::Running })
    }
}
