//! A run of ordered completion as two lists of lemmas, one for each inclusion of Lemma 2.
//!
//! Facts count in both directions and are never removed, so orienting and deleting need no lemma.

use ceta_completion::Step;
use ceta_terms::TermRef;

use super::Lemmas;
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

    /// Derives the new item from the old one.
    fn derive(self, lemmas: &mut Lemmas<'_>) -> Result<()> {
        let Replacement { old, new, other_side } = self;
        lemmas.add([new, other_side], |lemmas| Ok([lemmas.step([new, old])?, lemmas.step_at([other_side, old], 0)?]))
    }
}

/// From the input, derives each item that the run adds, and so those of its result.
pub(crate) fn forward(lemmas: &mut Lemmas<'_>, run: &[Step]) -> Result<()> {
    for step in run {
        if let Step::Deduce(peak, t, u) = step {
            let [peak, t, u] = [peak.view(), t.view(), u.view()];
            lemmas.add([t, u], |lemmas| Ok([lemmas.step([t, peak])?, lemmas.step([u, peak])?]))?;
        } else if let Some(replacement) = Replacement::of(step) {
            replacement.derive(lemmas)?;
        }
    }
    Ok(())
}

/// From the result, derives each item that the run removes, and so those of its input. An item is rewritten with one
/// that stays, which is a fact by then.
pub(crate) fn backward(lemmas: &mut Lemmas<'_>, run: &[Step]) -> Result<()> {
    run.iter().rev().filter_map(Replacement::of).try_for_each(|replacement| replacement.undone().derive(lemmas))
}
