//! Evidence for the criteria that close each critical pair `(s,t)` by a short valley. `s` is the inner reduct.

use ceta_kernel::generated::closedness::{ClosedPairs, ClosedPairsNode};
use ceta_kernel::generated::datatypes::ListNode;
use ceta_kernel::generated::sequences::{Sequence, Valley};
use ceta_kernel::{Context, Refusal, build};
use ceta_rewriting::{Budget, Limits};
use ceta_terms::{Equation, Term, TermRef};
use ceta_trs::{OneStep, Peak, Reducts, Trs};
use rustc_hash::FxHashSet;

use super::multisteps::Multisteps;
use crate::sequences::{Numbered, results};
use crate::{Result, refusal};

/// Weak orthogonality is parallel closedness without a pair to close.
pub(crate) fn weakly_orthogonal(cx: &Context) -> Result<ClosedPairs<'_>> {
    cx.alloc(ClosedPairsNode(&ListNode::Nil, &ListNode::Nil))
}

/// `s ⇉ t`, and at the root `s ⇉ · ←* t`.
pub(crate) fn parallel_closed<'a>(
    cx: &'a Context,
    rules: &[Equation],
    depth: Option<u64>,
    limits: Limits,
) -> Result<ClosedPairs<'a>> {
    Closer::new(rules, None, limits).almost_closed(cx, depth)
}

/// `s ⇛ t`, and at the root `s ⇛ · ←* t`.
pub(crate) fn development_closed<'a>(
    cx: &'a Context,
    rules: &[Equation],
    depth: Option<u64>,
    limits: Limits,
) -> Result<ClosedPairs<'a>> {
    Closer::new(rules, Some(Multisteps::new(rules, limits)), limits).almost_closed(cx, depth)
}

/// With the steps of the subsystem, `s ⇉ · ←* t`, and at the root `s →* · ←* t`.
pub(crate) fn closing_system<'a>(
    cx: &'a Context,
    rules: &[Equation],
    subsystem: &[Equation],
    depth: u64,
    limits: Limits,
) -> Result<ClosedPairs<'a>> {
    let closer = Closer::new(subsystem, None, limits);
    close_each(cx, &Trs::new(rules, limits), |peak| {
        let sides = peak.pair.sides();
        if !peak.is_at_root() {
            return closer.valley(cx, sides, Some(depth));
        }
        let [left, right] = closer.trs.join(sides, depth).map_err(refusal)?.ok_or(Refusal::NoEvidence)?;
        closer.numbered.valley(cx, sides, [&left, &right])
    })
}

/// The critical pairs with their valleys. Variants are listed once, or the kernel would match each with all the others.
fn close_each<'a>(
    cx: &'a Context,
    trs: &Trs<'_>,
    close: impl Fn(&Peak) -> Result<Valley<'a>>,
) -> Result<ClosedPairs<'a>> {
    let (mut at_root, mut inner, mut seen) = (Vec::new(), Vec::new(), FxHashSet::default());
    for peak in trs.critical_peaks().map_err(refusal)? {
        trs.limits().check_deadline().map_err(refusal)?;
        if seen.insert((peak.is_at_root(), peak.pair.canonical())) {
            let entries = if peak.is_at_root() { &mut at_root } else { &mut inner };
            entries.push((build::equation(cx, &peak.pair)?, close(&peak)?));
        }
    }
    cx.alloc(ClosedPairsNode(build::list(cx, at_root)?, build::list(cx, inner)?))
}

/// The rules that close pairs. Their *wide steps* are multisteps if it has these, and else parallel steps.
struct Closer<'r> {
    trs: Trs<'r>,
    numbered: Numbered<'r>,
    multisteps: Option<Multisteps<'r>>,
}

impl<'r> Closer<'r> {
    fn new(rules: &'r [Equation], multisteps: Option<Multisteps<'r>>, limits: Limits) -> Closer<'r> {
        Closer { trs: Trs::new(rules, limits), numbered: Numbered::new(rules), multisteps }
    }

    fn almost_closed<'a>(&self, cx: &'a Context, depth: Option<u64>) -> Result<ClosedPairs<'a>> {
        close_each(cx, &self.trs, |peak| {
            self.valley(cx, peak.pair.sides(), if peak.is_at_root() { depth } else { Some(0) })
        })
    }

    /// A wide step from `s` to a term that `t` reaches within `depth` steps, or without a depth by a wide step.
    fn valley<'a>(&self, cx: &'a Context, [s, t]: [TermRef<'_>; 2], depth: Option<u64>) -> Result<Valley<'a>> {
        let kind = if self.multisteps.is_some() { OneStep::Multi } else { OneStep::Parallel };
        let is_goal = |v: &Term| self.trs.has_step(kind, s, v.view());
        let mut reducts = Reducts::new(&self.trs, t);
        if let Some(number) = reducts.search(depth.unwrap_or(0), is_goal).map_err(refusal)? {
            let right = self.numbered.sequence(cx, t, results(&reducts.steps_to(number)))?;
            return Ok((self.wide_step(cx, s, reducts.term(number).view())?, right));
        } else if depth.is_none() {
            for v in self.trs.successors(kind, t, &mut Budget::new(self.trs.limits())).map_err(refusal)? {
                if is_goal(&v).map_err(refusal)? {
                    return Ok((self.wide_step(cx, s, v.view())?, self.wide_step(cx, t, v.view())?));
                }
            }
        }
        Err(Refusal::NoEvidence)
    }

    fn wide_step<'a>(&self, cx: &'a Context, s: TermRef<'_>, t: TermRef<'_>) -> Result<Sequence<'a>> {
        match &self.multisteps {
            Some(multisteps) => multisteps.sequence(cx, s, t),
            None => self.numbered.sequence(cx, s, [t]),
        }
    }
}
