//! A proof tree as one conversion, with symmetry pushed to the leaves.

use ceta_kernel::generated::evidence::Conversion;
use ceta_kernel::{Context, Refusal, build};
use ceta_proofs::Inference;
use ceta_terms::{Equation, Signature, Term};
use rustc_hash::FxHashMap;

use super::{Facts, conversion};
use crate::Result;
use crate::route::Route;

enum Task {
    /// Takes the steps of the subtree with this root, from its right side if it is mirrored.
    Follow {
        root: usize,
        mirrored: bool,
    },
    Pass,
    Leave,
}

/// The conversion for the conclusion of a tree in postorder. The facts start with the axioms.
pub(crate) fn of_tree<'a>(
    cx: &'a Context,
    facts: &Facts,
    axioms: &[Equation],
    tree: &[Inference],
    signature: &Signature,
) -> Result<Conversion<'a>> {
    let numbers: FxHashMap<&Equation, usize> = axioms.iter().zip(0..).collect();
    let starts = starts(tree, signature)?;
    let mut route = Route::default();
    let mut tasks = vec![Task::Follow { root: tree.len().checked_sub(1).ok_or(Refusal::NoEvidence)?, mirrored: false }];
    while let Some(task) = tasks.pop() {
        let (root, mirrored) = match task {
            Task::Follow { root, mirrored } => (root, mirrored),
            Task::Pass => {
                route.pass();
                continue;
            }
            Task::Leave => {
                route.leave();
                continue;
            }
        };
        // The last premise comes first, which is the order in which tasks are stacked.
        let premises = std::iter::successors(root.checked_sub(1), |&premise| starts[premise].checked_sub(1))
            .take(tree[root].premises(signature))
            .map(|root| Task::Follow { root, mirrored });
        match &tree[root] {
            Inference::Reflexivity(_) => {}
            Inference::Symmetry => tasks.push(Task::Follow { root: root - 1, mirrored: !mirrored }),
            Inference::Transitivity if mirrored => tasks.extend(premises.collect::<Vec<_>>().into_iter().rev()),
            Inference::Transitivity => tasks.extend(premises),
            Inference::Congruence(_) => {
                route.enter();
                tasks.push(Task::Leave);
                tasks.extend(premises.flat_map(|premise| [Task::Pass, premise]));
            }
            Inference::Assumption(axiom, substitution) => {
                let direction = 2 * numbers.get(axiom).ok_or(Refusal::NoEvidence)? + usize::from(mirrored);
                route.step(facts.step(cx, direction, |extra| {
                    build::term(cx, substitution.get(extra.name).unwrap_or(&Term::var(extra.name)).view())
                })?);
            }
        }
    }
    conversion(cx, &[route, Route::default()])
}

/// For each node, where its subtree starts.
fn starts(tree: &[Inference], signature: &Signature) -> Result<Vec<usize>> {
    let mut starts: Vec<usize> = Vec::with_capacity(tree.len());
    for (node, inference) in tree.iter().enumerate() {
        let start = (0..inference.premises(signature)).try_fold(node, |start, _| Some(starts[start.checked_sub(1)?]));
        starts.push(start.ok_or(Refusal::NoEvidence)?);
    }
    Ok(starts)
}
