//! The search over all reducts: everything that CeTA's backtracking tries, within a budget.

use ceta_orders::Assumptions;
use ceta_terms::{Equation, TermRef};
use rustc_hash::FxHashMap;

use super::explore::Reducts;
use super::split::Fallback;
use super::{Found, Joining};
use crate::Recorder;

/// The pairs that one search has dealt with, each with its proof if it was joined.
pub(super) type Searched<R> = FxHashMap<Equation, Option<<R as Recorder>::Proof>>;

impl<R: Recorder> Joining<'_, R> {
    /// Joins a pair if some reducts meet, or join part by part, or a case split shows it.
    pub(super) fn search(&mut self, pair: [TermRef<'_>; 2], searched: &mut Searched<R>) -> Found<R> {
        let pair = Equation::from_sides(pair).canonical();
        if !self.spend(pair.size()) {
            return Ok(None);
        } else if let Some(proof) = searched.get(&pair) {
            return Ok(proof.clone());
        }
        // Each attempt leaves a share of the budget to those behind it.
        let (reducts, mut proof) = self.explore(pair.sides(), &Assumptions::NONE)?;
        if proof.is_none() {
            proof = self.keeping_back(2, |joining| joining.search_parts(pair.sides(), searched))?;
        }
        if proof.is_none() {
            let fallback = Fallback::ReductsOf(&pair);
            proof = self.keeping_back(4, |joining| joining.split(&pair, &Assumptions::NONE, fallback))?;
        }
        if proof.is_none() {
            proof = self.search_parts_of_reducts(&reducts, searched)?;
        }
        let proof = proof.map(|proof| self.recorder.renamed(&pair, proof));
        searched.insert(pair, proof.clone());
        Ok(proof)
    }

    fn search_parts(&mut self, pair: [TermRef<'_>; 2], searched: &mut Searched<R>) -> Found<R> {
        self.by_parts(pair, |joining, part| joining.search(part, searched))
    }

    /// Looks for a reduct of one side and a reduct of the other that join part by part.
    fn search_parts_of_reducts(&mut self, reducts: &Reducts, searched: &mut Searched<R>) -> Found<R> {
        let [left, right] = reducts.counts();
        // Pairs come by the sum of their places in the two lists, so that neither side has to wait for the other.
        for sum in 1..left + right - 1 {
            for place in sum.saturating_sub(right - 1)..=sum.min(left - 1) {
                let places = [place, sum - place];
                let pair = reducts.pair(places);
                if !self.spend(1 + pair[0].size() / 8) {
                    return Ok(None);
                } else if let Some(proof) = self.keeping_back(2, |joining| joining.search_parts(pair, searched))? {
                    let steps = reducts.steps_to(places, self.recorder.trace());
                    return Ok(Some(self.recorder.rewritten(steps, proof)));
                }
            }
        }
        Ok(None)
    }
}
