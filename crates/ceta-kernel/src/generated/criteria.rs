// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Criterion<'a> = &'a CriterionNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CriterionNode<'a> {
    KnuthBendix(rule_removal::TerminationProof<'a>, u64),
    StronglyClosed(
        datatypes::List<
            'a,
            (specification::Equation<'a>, (strongly_closed::HalfClosing<'a>, strongly_closed::HalfClosing<'a>)),
        >,
    ),
    ParallelClosed(closedness::ClosedPairs<'a>),
    DevelopmentClosed(closedness::ClosedPairs<'a>),
    ClosingSystem(
        datatypes::List<'a, specification::Equation<'a>>,
        rule_removal::TerminationProof<'a>,
        closedness::ClosedPairs<'a>,
    ),
    RedundantRules(
        datatypes::List<'a, specification::Equation<'a>>,
        datatypes::List<'a, sequences::Sequence<'a>>,
        evidence::Derivation<'a>,
        criteria::Criterion<'a>,
    ),
    RuleLabelling(
        rule_removal::TerminationProof<'a>,
        (datatypes::List<'a, u64>, datatypes::List<'a, rule_labelling::RuleDiagram<'a>>),
    ),
    ParallelLabelling(
        datatypes::List<'a, specification::Equation<'a>>,
        parallel_labelling::LabelledDiagrams<'a>,
        parallel_labelling::LabelledDiagrams<'a>,
        criteria::Criterion<'a>,
    ),
    PeakSystem(
        datatypes::List<'a, specification::Equation<'a>>,
        datatypes::List<'a, specification::Equation<'a>>,
        rule_removal::TerminationProof<'a>,
        (datatypes::List<'a, u64>, datatypes::List<'a, peak_system::ResolvedPeak<'a>>),
        criteria::Criterion<'a>,
    ),
    Decomposition(
        sorted_components::SortAssignment<'a>,
        datatypes::List<'a, (datatypes::List<'a, specification::Equation<'a>>, criteria::Criterion<'a>)>,
    ),
}

pub fn proves_confluence<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    fuel: u64,
    mut why: criteria::Criterion<'a>,
    mut r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || criteria::proves_confluence(cx, o, fuel, why, r));
    }
    loop {
        return match why {
            &criteria::CriterionNode::KnuthBendix(why_terminating, system) => {
                match rule_removal::proves_termination(cx, fuel, why_terminating, r, &datatypes::ListNode::Nil)? {
                    true => knuth_bendix::is_locally_confluent(cx, o, fuel, system, r),
                    false => Ok(false),
                }
            }
            &criteria::CriterionNode::StronglyClosed(pairs) => strongly_closed::is_strongly_closed(cx, fuel, r, pairs),
            &criteria::CriterionNode::ParallelClosed(pairs) => closedness::is_parallel_closed(cx, fuel, r, pairs),
            &criteria::CriterionNode::DevelopmentClosed(pairs) => closedness::is_development_closed(cx, fuel, r, pairs),
            &criteria::CriterionNode::ClosingSystem(c, why_terminating, pairs) => {
                match rule_removal::proves_termination(cx, fuel, why_terminating, c, &datatypes::ListNode::Nil)? {
                    true => closedness::is_closing_system(cx, fuel, r, c, pairs),
                    false => Ok(false),
                }
            }
            &criteria::CriterionNode::RedundantRules(other, added, dropped, next) => {
                match lemmas::derive(cx, other, r, dropped)? {
                    Some(_) => match sequences::simulates(cx, r, other, added)? {
                        true => {
                            (why, r) = (next, other);
                            continue;
                        }
                        false => Ok(false),
                    },
                    None => Ok(false),
                }
            }
            &criteria::CriterionNode::RuleLabelling(why_terminating, diagrams) => {
                match rule_removal::proves_termination(
                    cx,
                    fuel,
                    why_terminating,
                    rule_labelling::duplicating_rules(cx, r)?,
                    rule_labelling::other_rules(cx, r)?,
                )? {
                    true => rule_labelling::confluent_by_rule_labelling(cx, fuel, r, diagrams),
                    false => Ok(false),
                }
            }
            &criteria::CriterionNode::ParallelLabelling(c, first, second, next) => {
                match parallel_labelling::confluent_by_parallel_labelling(cx, fuel, r, c, first, second)? {
                    true => {
                        (why, r) = (next, c);
                        continue;
                    }
                    false => Ok(false),
                }
            }
            &criteria::CriterionNode::PeakSystem(c, q, why_terminating, peaks, next) => {
                match match rule_removal::proves_termination(cx, fuel, why_terminating, q, r)? {
                    true => peak_system::confluent_by_peak_system(cx, fuel, r, c, q, peaks)?,
                    false => false,
                } {
                    true => {
                        (why, r) = (next, c);
                        continue;
                    }
                    false => Ok(false),
                }
            }
            &criteria::CriterionNode::Decomposition(sorts, components) => match sorted_components::is_decomposition(
                cx,
                r,
                list::map(cx, move |cx, an_argument| datatypes::fst(cx, an_argument), components)?,
                sorts,
            )? {
                true => list::forallb(
                    cx,
                    move |cx, pat| match pat {
                        (c, next) => criteria::proves_confluence(cx, o, fuel, next, c),
                    },
                    components,
                ),
                false => Ok(false),
            },
        };
    }
}
