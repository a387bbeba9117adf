//! Evidence for strong closedness.

use ceta_kernel::generated::datatypes::List;
use ceta_kernel::generated::specification::Equation as KernelEquation;
use ceta_kernel::generated::strongly_closed::HalfClosing;
use ceta_kernel::{Context, Refusal, build};
use ceta_rewriting::Limits;
use ceta_terms::{Equation, Term, TermRef};
use ceta_trs::{OneStep, Reducts, Trs};
use rustc_hash::FxHashSet;

use crate::sequences::{Numbered, position, results};
use crate::{Result, refusal};

type Entry<'a> = (KernelEquation<'a>, (HalfClosing<'a>, HalfClosing<'a>));

/// Each critical pair, up to renaming, closed both ways.
pub(super) fn strongly_closed<'a>(
    cx: &'a Context,
    rules: &[Equation],
    depth: u64,
    limits: Limits,
) -> Result<List<'a, Entry<'a>>> {
    let (trs, numbered, mut seen) = (Trs::new(rules, limits), Numbered::new(rules), FxHashSet::default());
    // A sequence from `far` to a term that `near` goes to in at most one step.
    let half = |[far, near]: [TermRef<'_>; 2]| -> Result<HalfClosing<'a>> {
        let mut reducts = Reducts::new(&trs, far);
        let found = reducts.search(depth, |v: &Term| trs.has_step(OneStep::Single, near, v.view()));
        let number = found.map_err(refusal)?.ok_or(Refusal::NoEvidence)?;
        let v = reducts.term(number).view();
        let step = trs.steps_between(near, v).into_iter().next().map(|(offset, rule)| {
            Ok((position(cx, near, offset)?, numbered.contraction(cx, rule, [near.at(offset), v.at(offset)])?))
        });
        Ok((numbered.sequence(cx, far, results(&reducts.steps_to(number)))?, step.transpose()?))
    };
    let mut peaks = trs.critical_peaks().map_err(refusal)?;
    peaks.retain(|peak| seen.insert(peak.pair.canonical()));
    build::list_of(cx, peaks, |peak| {
        Ok((build::equation(cx, &peak.pair)?, (half(peak.pair.directed(false))?, half(peak.pair.directed(true))?)))
    })
}
