// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Scales<'a> = ((u64, u64), order_balance::Balance<'a>);

pub fn empty_scales<'a>(cx: &'a runtime::Context) -> runtime::Result<order_scales::Scales<'a>> {
    Ok(((0, 0), (&table::TableNode::Empty, 0)))
}

pub fn put_weight<'a>(
    cx: &'a runtime::Context,
    which: order_balance::Side,
    amount: u64,
    held: order_scales::Scales<'a>,
) -> runtime::Result<order_scales::Scales<'a>> {
    match held {
        (p, b) => match p {
            (on_left, on_right) => match which {
                order_balance::Side::OnLeft => Ok(((runtime::add(cx, on_left, amount)?, on_right), b)),
                order_balance::Side::OnRight => Ok(((on_left, runtime::add(cx, on_right, amount)?), b)),
            },
        },
    }
}

pub fn put_variable<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    which: order_balance::Side,
    x: u64,
    times: u64,
    held: order_scales::Scales<'a>,
) -> runtime::Result<order_scales::Scales<'a>> {
    match held {
        (p, b) => match p {
            (on_left, on_right) => order_scales::put_weight(
                cx,
                which,
                runtime::mul(
                    cx,
                    times,
                    match k {
                        &order_comparator::ComparatorNode(_, _, _, comparator_least_weight, _) => {
                            comparator_least_weight
                        }
                    },
                )?,
                ((on_left, on_right), order_balance::count(cx, which, x, times, b)?),
            ),
        },
    }
}

pub fn put_arguments<'a>(
    cx: &'a runtime::Context,
    put_one: impl Fn(
        &'a runtime::Context,
        specification::Term<'a>,
        u64,
        order_scales::Scales<'a>,
    ) -> runtime::Result<order_scales::Scales<'a>>
    + Copy,
    mut args: datatypes::List<'a, specification::Term<'a>>,
    mut factors: datatypes::List<'a, u64>,
    times: u64,
    mut held: order_scales::Scales<'a>,
) -> runtime::Result<order_scales::Scales<'a>> {
    loop {
        return match args {
            &datatypes::ListNode::Nil => Ok(held),
            &datatypes::ListNode::Cons(t, rest) => {
                (args, factors, held) = (
                    rest,
                    list::tl(cx, factors)?,
                    put_one(cx, t, runtime::mul(cx, times, list::hd(cx, 1, factors)?)?, held)?,
                );
                continue;
            }
        };
    }
}

pub fn put<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    which: order_balance::Side,
    t: specification::Term<'a>,
    times: u64,
    held: order_scales::Scales<'a>,
) -> runtime::Result<order_scales::Scales<'a>> {
    if cx.must_pause() {
        return cx.resume(move || order_scales::put(cx, k, which, t, times, held));
    }
    match t {
        &specification::TermNode::Var(x) => order_scales::put_variable(cx, k, which, x, times, held),
        &specification::TermNode::Fun(f, args) => match match order_comparator::root_entry(cx, k, f, args)? {
            Some(e) => (
                match e {
                    &specification::EntryNode(_, _, weight, _) => weight,
                },
                match e {
                    &specification::EntryNode(_, _, _, coefficients) => coefficients,
                },
            ),
            None => (
                runtime::add(
                    cx,
                    match k {
                        &order_comparator::ComparatorNode(_, _, _, comparator_least_weight, _) => {
                            comparator_least_weight
                        }
                    },
                    1,
                )?,
                &datatypes::ListNode::Nil,
            ),
        } {
            (own, factors) => order_scales::put_arguments(
                cx,
                move |cx, an_argument, an_argument_1, an_argument_2| {
                    order_scales::put(cx, k, which, an_argument, an_argument_1, an_argument_2)
                },
                args,
                factors,
                times,
                order_scales::put_weight(cx, which, runtime::mul(cx, times, own)?, held)?,
            ),
        },
    }
}

pub fn put_apart<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
    times: u64,
    held: order_scales::Scales<'a>,
) -> runtime::Result<order_scales::Scales<'a>> {
    order_scales::put(
        cx,
        k,
        order_balance::Side::OnRight,
        t,
        times,
        order_scales::put(cx, k, order_balance::Side::OnLeft, s, times, held)?,
    )
}

pub fn root_factors<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    f: u64,
    args: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<datatypes::List<'a, u64>> {
    match order_comparator::root_entry(cx, k, f, args)? {
        Some(e) => match e {
            &specification::EntryNode(_, _, _, coefficients) => Ok(coefficients),
        },
        None => Ok(&datatypes::ListNode::Nil),
    }
}

pub fn put_pairs<'a>(
    cx: &'a runtime::Context,
    put_two: impl Fn(
        &'a runtime::Context,
        specification::Term<'a>,
        specification::Term<'a>,
        u64,
        order_scales::Scales<'a>,
    ) -> runtime::Result<order_scales::Scales<'a>>
    + Copy,
    mut ss: datatypes::List<'a, specification::Term<'a>>,
    mut ts: datatypes::List<'a, specification::Term<'a>>,
    mut factors: datatypes::List<'a, u64>,
    times: u64,
    mut held: order_scales::Scales<'a>,
) -> runtime::Result<order_scales::Scales<'a>> {
    loop {
        return match ss {
            &datatypes::ListNode::Nil => Ok(held),
            &datatypes::ListNode::Cons(s, ss0) => match ts {
                &datatypes::ListNode::Nil => Ok(held),
                &datatypes::ListNode::Cons(t, ts0) => {
                    (ss, ts, factors, held) = (
                        ss0,
                        ts0,
                        list::tl(cx, factors)?,
                        put_two(cx, s, t, runtime::mul(cx, times, list::hd(cx, 1, factors)?)?, held)?,
                    );
                    continue;
                }
            },
        };
    }
}

pub fn put_pair<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
    times: u64,
    held: order_scales::Scales<'a>,
) -> runtime::Result<order_scales::Scales<'a>> {
    if cx.must_pause() {
        return cx.resume(move || order_scales::put_pair(cx, k, s, t, times, held));
    }
    match s {
        &specification::TermNode::Var(x) => match t {
            &specification::TermNode::Var(y) => match runtime::eqb(cx, x, y)? {
                true => Ok(held),
                false => order_scales::put_apart(cx, k, s, t, times, held),
            },
            &specification::TermNode::Fun(_, _) => order_scales::put_apart(cx, k, s, t, times, held),
        },
        &specification::TermNode::Fun(f, ss) => match t {
            &specification::TermNode::Var(_) => order_scales::put_apart(cx, k, s, t, times, held),
            &specification::TermNode::Fun(g, ts) => match order_comparator::same_root(cx, f, ss, g, ts)? {
                true => order_scales::put_pairs(
                    cx,
                    move |cx, an_argument, an_argument_1, an_argument_2, an_argument_3| {
                        order_scales::put_pair(cx, k, an_argument, an_argument_1, an_argument_2, an_argument_3)
                    },
                    ss,
                    ts,
                    order_scales::root_factors(cx, k, f, ss)?,
                    times,
                    held,
                ),
                false => order_scales::put_apart(cx, k, s, t, times, held),
            },
        },
    }
}

pub fn outweighs<'a>(
    cx: &'a runtime::Context,
    a: assumptions::Assumptions<'a>,
    held: order_scales::Scales<'a>,
    wins: bool,
) -> runtime::Result<bool> {
    match held {
        (p, b) => match p {
            (on_left, on_right) => match match wins {
                true => runtime::leb(cx, on_right, on_left)?,
                false => runtime::ltb(cx, on_right, on_left)?,
            } {
                true => order_balance::is_covered(cx, a, b),
                false => Ok(false),
            },
        },
    }
}
