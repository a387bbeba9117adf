//! Evidence that rules unravel a conditional system.

use ceta_conditional::{ConditionalRule, UnraveledRule};
use ceta_kernel::generated::datatypes::List;
use ceta_kernel::generated::unraveling::UnraveledRule as KernelEntry;
use ceta_kernel::{Context, Refusal, build};
use ceta_terms::Equation;
use rustc_hash::FxHashMap;

use crate::Result;

/// The evidence for entries that `check_unraveling` has accepted. The kernel refuses rules with extra variables.
pub(crate) fn unraveling<'a>(
    cx: &'a Context,
    rules: &[ConditionalRule],
    entries: &[UnraveledRule],
) -> Result<List<'a, KernelEntry<'a>>> {
    let mut numbers = FxHashMap::<&ConditionalRule, Vec<u64>>::default();
    rules.iter().zip(0..).for_each(|(rule, number)| numbers.entry(rule).or_default().push(number));
    build::list_of(cx, entries, |entry| {
        let copies = numbers.get(&entry.rule).ok_or(Refusal::NoEvidence)?;
        let steps = entry.rules.get(..entry.rule.conditions.len()).ok_or(Refusal::NoEvidence)?;
        Ok((build::list(cx, copies.iter().copied())?, build::list_of(cx, steps, |step| call(cx, step))?))
    })
}

/// The symbol that the rule introduces, and the variables that it keeps.
fn call<'a>(cx: &'a Context, step: &Equation) -> Result<(u64, List<'a, u64>)> {
    let symbol = step.rhs.view().root().ok_or(Refusal::NoEvidence)?;
    let kept = Vec::from_iter(step.rhs.view().args().skip(1).filter_map(|it| it.as_var()));
    Ok((symbol.index() as u64, build::list_of(cx, kept, |x| Ok(x.index() as u64))?))
}
