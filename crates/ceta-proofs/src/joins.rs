//! Whether two terms have a common reduct under rules.

use ceta_orders::Assumptions;
use ceta_rewriting::{Effort, Joiner, LimitError, Limits, RewriteSystem, Rewriter, unless_too_costly};
use ceta_terms::{Term, TermRef};
use rustc_hash::FxHashSet;

/// What is spent on a search for a common reduct.
pub const SEARCH: Effort = Effort::Search(1_000_000);

/// Whether a search finds a common reduct. Without an order, the joiner has no steps but those of the rules.
pub(crate) fn joins_by_search(
    system: &RewriteSystem,
    pair: [TermRef<'_>; 2],
    limits: Limits,
) -> Result<bool, LimitError> {
    Ok(Joiner::new(limits).join(system, pair, SEARCH)?.is_some())
}

/// Whether the normal forms are equal. If they are past a limit, any other common reduct does as well.
pub(crate) fn joins_by_normal_forms(
    system: &RewriteSystem,
    pair: [TermRef<'_>; 2],
    rewriter: &mut Rewriter,
) -> Result<bool, LimitError> {
    match unless_too_costly(rewriter.normal_forms(system, pair, &Assumptions::NONE))? {
        Some([s, t]) => Ok(s == t),
        None => joins_by_search(system, pair, *rewriter.limits()),
    }
}

/// Whether there is a common reduct within `depth` steps from each side.
pub(crate) fn joins_within(
    system: &RewriteSystem,
    pair: [TermRef<'_>; 2],
    depth: u64,
    rewriter: &mut Rewriter,
) -> Result<bool, LimitError> {
    let mut reached = pair.map(|side| FxHashSet::from_iter([side.to_term()]));
    let mut frontiers = pair.map(|side| vec![side.to_term()]);
    let mut work = [0, 0];
    // The sides take turns, so that a near join is found however much lies behind it.
    for _ in 0..depth {
        for (side, other) in [(0, 1), (1, 0)] {
            for term in std::mem::take(&mut frontiers[side]) {
                let reducts = rewriter.reducts(system, term.view(), &Assumptions::NONE)?;
                if reducts.iter().any(|reduct| reached[other].contains(reduct)) {
                    return Ok(true);
                }
                // Every term is kept, so here each of its symbols counts as a step.
                work[side] += reducts.iter().map(Term::size).sum::<usize>();
                if work[side] > rewriter.limits().steps {
                    return Err(LimitError::Steps(rewriter.limits().steps));
                }
                frontiers[side].extend(reducts.into_iter().filter(|reduct| reached[side].insert(reduct.clone())));
            }
        }
        if frontiers.iter().all(Vec::is_empty) {
            break;
        }
    }
    Ok(pair[0] == pair[1])
}
