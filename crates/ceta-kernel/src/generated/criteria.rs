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
}

pub fn proves_confluence<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    fuel: u64,
    mut why: criteria::Criterion<'a>,
    mut r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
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
        };
    }
}
