//! Overlaps that need no critical pair, because a third step from the peak splits it into smaller peaks.
//!
//! Peaks are ordered by encompassment, and those of one term by the depth of the inner step, the deepest first.

use ceta_orders::Assumptions;
use ceta_rewriting::{LimitError, Overlap};

use super::{FEW, Saturation};

/// What the search for a step between may cost. It finds one for most overlaps of words, and for hardly any in
/// many other theories. So a search takes credit, and a find gives back that for several.
pub(super) struct Credit(usize);

impl Credit {
    const SEARCH: usize = 32;
    const FIND: usize = 6 * Credit::SEARCH;
    pub(super) const INITIAL: Credit = Credit(50 * Credit::SEARCH);

    /// Whether to search. A refusal earns a little, so that the search is tried again now and then.
    fn take(&mut self) -> bool {
        let has_enough = self.0 >= Credit::SEARCH;
        self.0 = if has_enough { self.0 - Credit::SEARCH } else { self.0 + 1 };
        has_enough
    }

    fn reward(&mut self) {
        self.0 = self.0.saturating_add(Credit::FIND);
    }
}

impl Saturation<'_> {
    /// Whether the terms unify, and the pair does not follow from smaller peaks. If so, the overlapper has the unifier.
    pub(super) fn is_prime(&mut self, overlap: Overlap) -> Result<bool, LimitError> {
        self.effort += 8;
        Ok(self.overlapper.unify(&self.system, overlap)?
            && !self.has_step_below(overlap)?
            && !self.has_step_between(overlap)?)
    }

    /// Whether a rule applies strictly inside the common instance (Kapur, Musser and Narendran).
    fn has_step_below(&mut self, overlap: Overlap) -> Result<bool, LimitError> {
        let redex = self.overlapper.redex(&self.system, overlap)?;
        self.effort += redex.size();
        for (_, subterm) in redex.subterms().skip(1).filter(|(_, subterm)| subterm.root().is_some()) {
            if self.joiner.rewriter().is_redex(&self.system, subterm)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether a rule applies on the way from the root to the inner step, and its own overlap there has a smaller
    /// peak. In a product that is nested to the right, this is where a redex in the middle of the peak stands.
    fn has_step_between(&mut self, overlap: Overlap) -> Result<bool, LimitError> {
        // Few rules seldom have such a step, and under selection its overlap may never be made.
        if self.active.len() <= FEW || self.heuristic.selection.is_some() {
            return Ok(false);
        }
        let Some((third, size)) = self.step_between(overlap)? else { return Ok(false) };
        self.effort += 8 + size / 2;
        if self.overlapper.unify(&self.system, third)? && self.overlapper.redex(&self.system, third)?.size() < size {
            self.credit.reward();
            return Ok(true);
        }
        self.overlapper.unify(&self.system, overlap)?;
        Ok(false)
    }

    /// The outermost such step as an overlap, and the size of its redex.
    fn step_between(&mut self, overlap: Overlap) -> Result<Option<(Overlap, usize)>, LimitError> {
        let lhs = self.system.rules()[overlap.outer].equation().lhs.view();
        let is_above = |offset: usize| overlap.offset < offset + lhs.cells()[offset].size();
        let Some(top) = (1..overlap.offset).find(|&offset| is_above(offset)) else { return Ok(None) };
        if !self.credit.take() {
            return Ok(None);
        }
        let instance = self.overlapper.redex(&self.system, Overlap { offset: top, ..overlap })?;
        self.effort += instance.size() / 2;
        // The place in the instance that `offset` has in the left side.
        let (mut offset, mut place) = (top, 0);
        while offset < overlap.offset {
            let subterm = instance.at(place);
            if !is_above(offset) {
                (offset, place) = (offset + lhs.cells()[offset].size(), place + subterm.size());
                continue;
            }
            self.effort += 2;
            let rewriter = self.joiner.rewriter();
            if let Some(inner) = rewriter.find_root_step(&self.system, subterm, &Assumptions::NONE, |id, _| Some(id))? {
                return Ok(Some((Overlap { offset, inner, ..overlap }, subterm.size())));
            }
            (offset, place) = (offset + 1, place + 1);
        }
        Ok(None)
    }
}
