// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type TerminationStep<'a> = &'a TerminationStepNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TerminationStepNode<'a> {
    RemoveRules(
        term_orders::PairParameters<'a>,
        datatypes::List<'a, (bool, descents::Descent<'a>)>,
        datatypes::List<'a, (bool, descents::Descent<'a>)>,
    ),
    ReverseStrings,
}

pub type TerminationProof<'a> = datatypes::List<'a, rule_removal::TerminationStep<'a>>;

pub fn all_decrease<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    tables: term_orders::PairTables<'a>,
    r: datatypes::List<'a, specification::Equation<'a>>,
    fates: datatypes::List<'a, (bool, descents::Descent<'a>)>,
) -> runtime::Result<bool> {
    match lists::same_length(cx, r, fates)? {
        true => runtime::each(
            cx,
            move |cx, item| match item {
                (y, y0) => match y {
                    (l, r0) => match y0 {
                        (goes, why) => term_orders::decreases(cx, fuel, tables, goes, why, l, r0),
                    },
                },
            },
            list::combine(cx, r, fates)?,
        ),
        false => Ok(false),
    }
}

pub fn staying<'a>(
    cx: &'a runtime::Context,
    mut r: datatypes::List<'a, specification::Equation<'a>>,
    mut fates: datatypes::List<'a, (bool, descents::Descent<'a>)>,
) -> runtime::Result<datatypes::List<'a, specification::Equation<'a>>> {
    if cx.must_pause() {
        return cx.resume(move || rule_removal::staying(cx, r, fates));
    }
    loop {
        return match r {
            &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
            &datatypes::ListNode::Cons(rule, r0) => match fates {
                &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
                &datatypes::ListNode::Cons(p, fates0) => match p {
                    (goes, _) => match goes {
                        true => {
                            (r, fates) = (r0, fates0);
                            continue;
                        }
                        false => {
                            runtime::alloc(cx, datatypes::ListNode::Cons(rule, rule_removal::staying(cx, r0, fates0)?))
                        }
                    },
                },
            },
        };
    }
}

pub fn proves_termination<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    mut why: rule_removal::TerminationProof<'a>,
    mut strict: datatypes::List<'a, specification::Equation<'a>>,
    mut weak: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    loop {
        return match why {
            &datatypes::ListNode::Nil => match strict {
                &datatypes::ListNode::Nil => Ok(true),
                &datatypes::ListNode::Cons(_, _) => Ok(false),
            },
            &datatypes::ListNode::Cons(t, why0) => match t {
                &rule_removal::TerminationStepNode::RemoveRules(parameters, of_strict, of_weak) => {
                    let tables = term_orders::tabulate_pair(cx, parameters)?;
                    match match match match term_orders::is_valid_pair(cx, parameters)? {
                        true => term_orders::is_monotone_pair(cx, parameters)?,
                        false => false,
                    } {
                        true => rule_removal::all_decrease(cx, fuel, tables, strict, of_strict)?,
                        false => false,
                    } {
                        true => rule_removal::all_decrease(cx, fuel, tables, weak, of_weak)?,
                        false => false,
                    } {
                        true => {
                            (why, strict, weak) = (
                                why0,
                                rule_removal::staying(cx, strict, of_strict)?,
                                rule_removal::staying(cx, weak, of_weak)?,
                            );
                            continue;
                        }
                        false => Ok(false),
                    }
                }
                &rule_removal::TerminationStepNode::ReverseStrings => match reversal::reverse_rules(cx, strict)? {
                    Some(strict0) => match reversal::reverse_rules(cx, weak)? {
                        Some(weak0) => {
                            (why, strict, weak) = (why0, strict0, weak0);
                            continue;
                        }
                        None => Ok(false),
                    },
                    None => Ok(false),
                },
            },
        };
    }
}
