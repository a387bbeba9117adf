// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Difference<'a> = Option<(bool, order_scales::Scales<'a>)>;

pub fn descend_arguments<'a>(
    cx: &'a runtime::Context,
    descend0: impl Fn(
        &'a runtime::Context,
        specification::Term<'a>,
        specification::Term<'a>,
        u64,
    ) -> runtime::Result<order_kbo::Difference<'a>>
    + Copy,
    k: order_comparator::Comparator<'a>,
    ss: datatypes::List<'a, specification::Term<'a>>,
    ts: datatypes::List<'a, specification::Term<'a>>,
    factors: datatypes::List<'a, u64>,
    times: u64,
) -> runtime::Result<order_kbo::Difference<'a>> {
    if cx.must_pause() {
        return cx.resume(move || order_kbo::descend_arguments(cx, descend0, k, ss, ts, factors, times));
    }
    match ss {
        &datatypes::ListNode::Nil => Ok(None),
        &datatypes::ListNode::Cons(s, ss0) => match ts {
            &datatypes::ListNode::Nil => Ok(None),
            &datatypes::ListNode::Cons(t, ts0) => {
                match descend0(cx, s, t, runtime::mul(cx, times, list::hd(cx, 1, factors)?)?)? {
                    Some(p) => match p {
                        (wins, held) => Ok(Some((
                            wins,
                            order_scales::put_pairs(
                                cx,
                                move |cx, an_argument, an_argument_1, an_argument_2, an_argument_3| {
                                    order_scales::put_pair(
                                        cx,
                                        k,
                                        an_argument,
                                        an_argument_1,
                                        an_argument_2,
                                        an_argument_3,
                                    )
                                },
                                ss0,
                                ts0,
                                list::tl(cx, factors)?,
                                times,
                                held,
                            )?,
                        ))),
                    },
                    None => {
                        match order_kbo::descend_arguments(cx, descend0, k, ss0, ts0, list::tl(cx, factors)?, times)? {
                            Some(p) => match p {
                                (wins, held) => Ok(Some((
                                    wins,
                                    order_scales::put_pair(
                                        cx,
                                        k,
                                        s,
                                        t,
                                        runtime::mul(cx, times, list::hd(cx, 1, factors)?)?,
                                        held,
                                    )?,
                                ))),
                            },
                            None => Ok(None),
                        }
                    }
                }
            }
        },
    }
}

pub fn at_variable<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    found: order_comparator::Verdict,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
    times: u64,
) -> runtime::Result<order_kbo::Difference<'a>> {
    match found {
        order_comparator::Verdict::Greater => {
            Ok(Some((true, order_scales::put_apart(cx, k, s, t, times, order_scales::empty_scales(cx)?)?)))
        }
        order_comparator::Verdict::AtLeast => Ok(None),
        order_comparator::Verdict::Unknown => {
            Ok(Some((false, order_scales::put_apart(cx, k, s, t, times, order_scales::empty_scales(cx)?)?)))
        }
    }
}

pub fn descend<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    a: assumptions::Assumptions<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
    times: u64,
) -> runtime::Result<order_kbo::Difference<'a>> {
    if cx.must_pause() {
        return cx.resume(move || order_kbo::descend(cx, k, a, s, t, times));
    }
    match t {
        &specification::TermNode::Var(y) => {
            order_kbo::at_variable(cx, k, order_comparator::against_variable(cx, a, s, y)?, s, t, times)
        }
        &specification::TermNode::Fun(g, ts) => match s {
            &specification::TermNode::Var(_) => {
                order_kbo::at_variable(cx, k, order_comparator::variable_against(cx, k, g, ts)?, s, t, times)
            }
            &specification::TermNode::Fun(f, ss) => match order_comparator::same_root(cx, f, ss, g, ts)? {
                true => match order_kbo::descend_arguments(
                    cx,
                    move |cx, an_argument, an_argument_1, an_argument_2| {
                        order_kbo::descend(cx, k, a, an_argument, an_argument_1, an_argument_2)
                    },
                    k,
                    ss,
                    ts,
                    order_scales::root_factors(cx, k, f, ss)?,
                    times,
                )? {
                    Some(p) => match p {
                        (wins, held) => Ok(Some((order_scales::outweighs(cx, a, held, wins)?, held))),
                    },
                    None => Ok(None),
                },
                false => {
                    let held = order_scales::put_apart(cx, k, s, t, times, order_scales::empty_scales(cx)?)?;
                    Ok(Some((
                        order_scales::outweighs(cx, a, held, order_comparator::root_above(cx, k, f, ss, g, ts)?)?,
                        held,
                    )))
                }
            },
        },
    }
}

pub fn compare_kbo<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    a: assumptions::Assumptions<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<order_comparator::Verdict> {
    match order_kbo::descend(cx, k, a, s, t, 1)? {
        Some(p) => match p {
            (wins, _) => order_comparator::greater_if(cx, wins),
        },
        None => Ok(order_comparator::Verdict::AtLeast),
    }
}
