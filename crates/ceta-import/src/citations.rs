//! Which step cites which, and an order in which each comes behind its parents.

use rustc_hash::FxHashMap;

use crate::ImportErrorKind;
use crate::error::Imported;
use crate::step::Step;

/// The parents of each step, by their places in the output and as often as they are cited.
///
/// Twee prints some steps twice, so a name means the last step before that has it. Some provers print a proof from its
/// end, so otherwise it means the first one.
pub(crate) fn parents(steps: &[Step], text: &str) -> Imported<Vec<Vec<usize>>> {
    let mut places: FxHashMap<&str, usize> =
        steps.iter().enumerate().rev().map(|(at, step)| (&*step.name, at)).collect();
    let mut parents = Vec::new();
    for (place, step) in steps.iter().enumerate() {
        let find = |name: &str| {
            let missing = || ImportErrorKind::Step.because(format!("cites {name}, which is not in the output"));
            places.get(name).copied().ok_or_else(|| step.error(text, missing()))
        };
        parents.push(step.parents().into_iter().map(find).collect::<Imported<_>>()?);
        places.insert(&step.name, place);
    }
    Ok(parents)
}

/// The numbers from 0 that `roots` rest on, each behind those that it rests on. The error is one that rests on itself.
pub(crate) fn bottom_up<P: IntoIterator<Item = usize>>(
    roots: impl DoubleEndedIterator<Item = usize>,
    premises: impl Fn(usize) -> P,
) -> Result<Vec<usize>, usize> {
    enum Visit {
        Enter(usize),
        Leave(usize),
    }
    let (mut order, mut is_done) = (Vec::new(), FxHashMap::<usize, bool>::default());
    let mut pending: Vec<Visit> = roots.rev().map(Visit::Enter).collect();
    while let Some(visit) = pending.pop() {
        match visit {
            Visit::Enter(node) => match is_done.get(&node) {
                Some(true) => {}
                Some(false) => return Err(node),
                None => {
                    is_done.insert(node, false);
                    pending.push(Visit::Leave(node));
                    pending.extend(premises(node).into_iter().map(Visit::Enter));
                }
            },
            Visit::Leave(node) => {
                is_done.insert(node, true);
                order.push(node);
            }
        }
    }
    Ok(order)
}
