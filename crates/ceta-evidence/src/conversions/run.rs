//! A run of ordered completion as two lists of lemmas, one for each inclusion of Lemma 2.
//!
//! Facts count in both directions and are never removed, so orienting and deleting need no lemma.

use ceta_completion::Step;
use ceta_terms::TermRef;

use super::{Lemmas, Routes};
use crate::Result;

/// A step that rewrites one side of an item.
struct Replacement<'t> {
    old: TermRef<'t>,
    new: TermRef<'t>,
    other_side: TermRef<'t>,
}

impl<'t> Replacement<'t> {
    fn of(step: &'t Step) -> Option<Replacement<'t>> {
        let (old, new, other_side) = match step {
            Step::SimplifyLeft(s, t, u) => (s, u, t),
            Step::SimplifyRight(s, t, u) | Step::Compose(s, t, u) | Step::Collapse(s, t, u) => (t, u, s),
            Step::Deduce(..) | Step::OrientLeft(..) | Step::OrientRight(..) | Step::Delete(_) => return None,
        };
        Some(Replacement { old: old.view(), new: new.view(), other_side: other_side.view() })
    }

    fn undone(self) -> Replacement<'t> {
        Replacement { old: self.new, new: self.old, ..self }
    }
}

/// An item, and the steps in a row that rewrite it. Each of them removes what the last has added, so no other step can
/// use an item on the way, and one lemma does for all.
struct Chain<'t> {
    /// Where the item comes from, if it is deduced. Otherwise it is a fact.
    peak: Option<TermRef<'t>>,
    /// The terms that each side has been, oldest first.
    sides: [Vec<TermRef<'t>>; 2],
}

impl<'t> Chain<'t> {
    fn of(Replacement { old, new, other_side }: Replacement<'t>) -> Chain<'t> {
        Chain { peak: None, sides: [vec![old, new], vec![other_side]] }
    }

    fn end(&self) -> [TermRef<'t>; 2] {
        self.sides.each_ref().map(|side| side[side.len() - 1])
    }

    /// Adds a step, if it rewrites the item at the end.
    fn extend(&mut self, step: &Replacement<'t>) -> bool {
        let end = self.end();
        let side = (0..2).find(|&side| end[side] == step.old && end[1 - side] == step.other_side);
        side.map(|side| self.sides[side].push(step.new)).is_some()
    }

    /// Derives the item at the end.
    fn derive(self, lemmas: &mut Lemmas<'_>) -> Result<()> {
        lemmas.add(self.end(), |lemmas| {
            let mut routes = Routes::default();
            for (route, side) in routes.iter_mut().zip(&self.sides) {
                for pair in side.windows(2).rev() {
                    route.append(&lemmas.step([pair[1], pair[0]])?);
                }
                if let Some(peak) = self.peak {
                    route.append(&lemmas.step([side[0], peak])?);
                }
            }
            if self.peak.is_none() {
                routes[1].append(&lemmas.step_at([self.sides[1][0], self.sides[0][0]], 0)?);
            }
            Ok(routes)
        })
    }
}

/// From the input, derives each item that the run adds and keeps for a while, and so those of its result.
pub(crate) fn forward(lemmas: &mut Lemmas<'_>, run: &[Step]) -> Result<()> {
    let mut open: Option<Chain<'_>> = None;
    for step in run {
        let next = match (step, Replacement::of(step)) {
            (Step::Deduce(peak, t, u), _) => {
                Some(Chain { peak: Some(peak.view()), sides: [vec![t.view()], vec![u.view()]] })
            }
            (_, Some(step)) if open.as_mut().is_some_and(|chain| chain.extend(&step)) => continue,
            (_, step) => step.map(Chain::of),
        };
        std::mem::replace(&mut open, next).map_or(Ok(()), |chain| chain.derive(lemmas))?;
    }
    open.map_or(Ok(()), |chain| chain.derive(lemmas))
}

/// From the result, derives each item that the run removes, and so those of its input. An item is rewritten with one
/// that stays, which is a fact by then.
pub(crate) fn backward(lemmas: &mut Lemmas<'_>, run: &[Step]) -> Result<()> {
    run.iter().rev().filter_map(Replacement::of).try_for_each(|step| Chain::of(step.undone()).derive(lemmas))
}
