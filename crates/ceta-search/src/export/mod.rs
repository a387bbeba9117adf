//! From the engine's facts to proofs. Only the facts that the result rests on go in.

mod conversion;
mod run;

pub(crate) use conversion::{Refutation, refutation};
pub(crate) use run::ordered_completion;

use crate::engine::{Fact, FactId};

/// The facts that these rest on, themselves included, oldest first.
fn ancestors(facts: &[Fact], roots: impl IntoIterator<Item = FactId>) -> Vec<FactId> {
    let mut needed = vec![false; facts.len()];
    roots.into_iter().for_each(|id| needed[id] = true);
    for id in (0..facts.len()).rev() {
        if needed[id] {
            facts[id].premises().for_each(|premise| needed[premise] = true);
        }
    }
    (0..facts.len()).filter(|&id| needed[id]).collect()
}
