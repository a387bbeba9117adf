// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn exceeds_all<'a>(
    cx: &'a runtime::Context,
    recurse: impl Fn(
        &'a runtime::Context,
        specification::Term<'a>,
        specification::Term<'a>,
    ) -> runtime::Result<order_comparator::Verdict>
    + Copy,
    s: specification::Term<'a>,
    mut ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<order_comparator::Verdict> {
    loop {
        return match ts {
            &datatypes::ListNode::Nil => Ok(order_comparator::Verdict::Greater),
            &datatypes::ListNode::Cons(t, rest) => match recurse(cx, s, t)? {
                order_comparator::Verdict::Greater => {
                    (ts) = (rest);
                    continue;
                }
                order_comparator::Verdict::AtLeast => Ok(order_comparator::Verdict::Unknown),
                order_comparator::Verdict::Unknown => Ok(order_comparator::Verdict::Unknown),
            },
        };
    }
}

pub fn some_covers<'a>(
    cx: &'a runtime::Context,
    recurse: impl Fn(
        &'a runtime::Context,
        specification::Term<'a>,
        specification::Term<'a>,
    ) -> runtime::Result<order_comparator::Verdict>
    + Copy,
    mut ss: datatypes::List<'a, specification::Term<'a>>,
    t: specification::Term<'a>,
) -> runtime::Result<order_comparator::Verdict> {
    loop {
        return match ss {
            &datatypes::ListNode::Nil => Ok(order_comparator::Verdict::Unknown),
            &datatypes::ListNode::Cons(s, rest) => match recurse(cx, s, t)? {
                order_comparator::Verdict::Greater => Ok(order_comparator::Verdict::Greater),
                order_comparator::Verdict::AtLeast => Ok(order_comparator::Verdict::Greater),
                order_comparator::Verdict::Unknown => {
                    (ss) = (rest);
                    continue;
                }
            },
        };
    }
}

pub fn lpo_arguments<'a>(
    cx: &'a runtime::Context,
    recurse: impl Fn(
        &'a runtime::Context,
        specification::Term<'a>,
        specification::Term<'a>,
    ) -> runtime::Result<order_comparator::Verdict>
    + Copy,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
    mut ss: datatypes::List<'a, specification::Term<'a>>,
    mut ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<order_comparator::Verdict> {
    loop {
        return match ss {
            &datatypes::ListNode::Nil => Ok(order_comparator::Verdict::AtLeast),
            &datatypes::ListNode::Cons(a, ss0) => match ts {
                &datatypes::ListNode::Nil => Ok(order_comparator::Verdict::AtLeast),
                &datatypes::ListNode::Cons(b, ts0) => match recurse(cx, a, b)? {
                    order_comparator::Verdict::Greater => order_lpo::exceeds_all(cx, recurse, s, ts0),
                    order_comparator::Verdict::AtLeast => {
                        (ss, ts) = (ss0, ts0);
                        continue;
                    }
                    order_comparator::Verdict::Unknown => order_lpo::some_covers(cx, recurse, ss0, t),
                },
            },
        };
    }
}

pub fn compare_lpo<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    a: assumptions::Assumptions<'a>,
    fuel: u64,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<order_comparator::Verdict> {
    if cx.must_pause() {
        return cx.resume(move || order_lpo::compare_lpo(cx, k, a, fuel, s, t));
    }
    match u64::checked_sub(fuel, 1) {
        None => Ok(order_comparator::Verdict::Unknown),
        Some(fuel0) => match t {
            &specification::TermNode::Var(y) => order_comparator::against_variable(cx, a, s, y),
            &specification::TermNode::Fun(g, ts) => match s {
                &specification::TermNode::Var(_) => order_comparator::variable_against(cx, k, g, ts),
                &specification::TermNode::Fun(f, ss) => match order_comparator::same_root(cx, f, ss, g, ts)? {
                    true => order_lpo::lpo_arguments(
                        cx,
                        move |cx, an_argument, an_argument_1| {
                            order_lpo::compare_lpo(cx, k, a, fuel0, an_argument, an_argument_1)
                        },
                        s,
                        t,
                        ss,
                        ts,
                    ),
                    false => match order_comparator::root_above(cx, k, f, ss, g, ts)? {
                        true => order_lpo::exceeds_all(
                            cx,
                            move |cx, an_argument, an_argument_1| {
                                order_lpo::compare_lpo(cx, k, a, fuel0, an_argument, an_argument_1)
                            },
                            s,
                            ts,
                        ),
                        false => order_lpo::some_covers(
                            cx,
                            move |cx, an_argument, an_argument_1| {
                                order_lpo::compare_lpo(cx, k, a, fuel0, an_argument, an_argument_1)
                            },
                            ss,
                            t,
                        ),
                    },
                },
            },
        },
    }
}
