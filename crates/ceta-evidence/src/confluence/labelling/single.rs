//! Rule labelling, with single steps.

use std::cell::RefCell;

use ceta_confluence::{Checker, Direction, Evidence, Join, Labels};
use ceta_kernel::generated::datatypes::List;
use ceta_kernel::generated::rule_labelling::{RuleDiagram, RuleDiagramNode};
use ceta_kernel::{Context, build};
use ceta_rewriting::Limits;
use ceta_terms::{Equation, Signature};
use ceta_trs::Trs;
use rustc_hash::FxHashSet;

use super::{ranks, term_walk, terms_of};
use crate::{Result, of_failure};

/// The evidence for `confluent_by_rule_labelling`.
pub(crate) fn rule_labelling<'a>(
    cx: &'a Context,
    rules: &[Equation],
    labels: &Labels,
    joins: &[Join],
    signature: &Signature,
    limits: Limits,
) -> Result<(List<'a, u64>, List<'a, RuleDiagram<'a>>)> {
    let [ranks] = ranks([labels.of(rules)]);
    // One entry may close many peaks.
    let valleys = RefCell::new(FxHashSet::default());
    let observer = |evidence: Evidence<'_>, _: &Signature| {
        if let Evidence::Closed(_, peak, Some(chain)) = evidence {
            let inner = peak.inner.iter().map(|&(_, rule)| ranks[rule]).max().unwrap_or(0);
            let bottom = chain.links.iter().take_while(|(direction, _)| *direction == Direction::Forward).count();
            valleys.borrow_mut().insert(((inner, ranks[peak.outer]), terms_of(chain), bottom));
        }
    };
    let checker = Checker::new(signature, limits).observed(&observer);
    checker.decreasing_diagrams(&Trs::new(rules, limits), labels, joins).map_err(of_failure)?;

    let diagrams = build::list_of(cx, Vec::from_iter(valleys.take()), |(labels, mut terms, bottom)| {
        let from_outer = term_walk(cx, &terms[..=bottom])?;
        terms[bottom..].reverse();
        cx.alloc(RuleDiagramNode(labels, term_walk(cx, &terms[bottom..])?, from_outer))
    })?;
    Ok((build::list(cx, ranks.iter().copied())?, diagrams))
}
