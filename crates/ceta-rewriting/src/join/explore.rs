//! The reducts of both sides of a pair, breadth first.

use ceta_orders::Assumptions;
use ceta_terms::{Term, TermRef};
use rustc_hash::FxHashMap;

use super::{Joined, Joining, connected, meeting, unless_too_costly};
use crate::rewrite::SingleStep;
use crate::{LimitError, Recorder, RuleId, Trace};

/// A reduct, and the step by which it was first reached: the place of its source, the offset and the rule.
struct Reduct {
    term: Term,
    reached_by: Option<(usize, usize, RuleId)>,
}

/// The reducts of the two sides of a pair, as far as they were explored, nearest first.
pub(super) struct Reducts([Vec<Reduct>; 2]);

impl Reducts {
    pub(super) fn counts(&self) -> [usize; 2] {
        self.0.each_ref().map(Vec::len)
    }

    /// The reducts at these places.
    pub(super) fn pair(&self, places: [usize; 2]) -> [TermRef<'_>; 2] {
        [0, 1].map(|side| self.0[side][places[side]].term.view())
    }

    /// The steps from the two sides to the reducts at these places.
    pub(super) fn steps_to<T: Trace>(&self, places: [usize; 2], trace: &mut T) -> [T::Steps; 2] {
        [0, 1].map(|side| {
            let reducts = &self.0[side];
            let last = reducts[places[side]].reached_by;
            let path: Vec<_> = std::iter::successors(last, |&(source, ..)| reducts[source].reached_by).collect();
            trace.start();
            for (source, offset, rule) in path.into_iter().rev() {
                trace.step_at(reducts[source].term.view(), offset, rule);
            }
            trace.finish()
        })
    }
}

impl<R: Recorder> Joining<'_, R> {
    /// Explores the reducts of both sides until two are [`connected`], which joins the pair. It visits each term once,
    /// and stays within a quarter of the budget.
    pub(super) fn explore(
        &mut self,
        pair: [TermRef<'_>; 2],
        assumptions: &Assumptions,
    ) -> Result<(Reducts, Option<R::Proof>), LimitError> {
        let mut reducts = Reducts(pair.map(|side| vec![Reduct { term: side.to_term(), reached_by: None }]));
        let proof = self.extend_until_met(&mut reducts, assumptions)?.map(|(places, joined)| {
            let steps = reducts.steps_to(places, self.recorder.trace());
            meeting(self.recorder, steps, reducts.pair(places), joined)
        });
        Ok((reducts, proof))
    }

    /// The places of the first connected reducts, and how they are connected.
    fn extend_until_met(
        &mut self,
        Reducts(reducts): &mut Reducts,
        assumptions: &Assumptions,
    ) -> Result<Option<([usize; 2], Joined)>, LimitError> {
        let floor = *self.budget - *self.budget / 4;
        let mut places: [FxHashMap<Term, usize>; 2] =
            reducts.each_ref().map(|side| FxHashMap::from_iter([(side[0].term.clone(), 0)]));
        let mut next = 0;
        // Invariant: the terms before `next` have had their reducts added, and none is connected to another of them.
        while reducts.iter().any(|side| next < side.len()) {
            for (side, other) in [(0, 1), (1, 0)] {
                let Some(Reduct { term, .. }) = reducts[side].get(next) else { continue };
                // Without equations only equal terms are connected, and the map finds those.
                let visited = if self.system.equations.is_empty() { 0 } else { reducts[other].len().min(next + side) };
                let equal = places[other].get(term).map(|&place| (place, Joined::NormalForms));
                if let Some((place, joined)) = equal.or_else(|| self.first_connected(term, &reducts[other][..visited]))
                {
                    return Ok(Some((if side == 0 { [next, place] } else { [place, next] }, joined)));
                }
                let cost = visited * (1 + term.size() / 8) + term.size();
                if *self.budget < floor + cost {
                    return Ok(None);
                }
                self.rewriter.limits().check_deadline()?;
                let steps_before = self.rewriter.steps();
                let steps = self.rewriter.single_steps(self.system, term.view(), assumptions);
                let Some(steps) = unless_too_costly(steps)? else {
                    *self.budget = floor;
                    return Ok(None);
                };
                let sizes: usize = steps.iter().map(|step| step.result.size()).sum();
                self.spend(cost + (self.rewriter.steps() - steps_before) + sizes);
                for SingleStep { offset, rule, result } in steps {
                    places[side].entry(result).or_insert_with_key(|term| {
                        reducts[side].push(Reduct { term: term.clone(), reached_by: Some((next, offset, rule)) });
                        reducts[side].len() - 1
                    });
                }
            }
            next += 1;
        }
        Ok(None)
    }

    fn first_connected(&mut self, term: &Term, others: &[Reduct]) -> Option<(usize, Joined)> {
        others.iter().enumerate().find_map(|(place, other)| {
            Some((place, connected(self.system, [term.view(), other.term.view()], self.walk)?))
        })
    }
}
