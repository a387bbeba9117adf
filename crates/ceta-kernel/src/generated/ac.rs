// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn is_root_step<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    a: assumptions::Assumptions<'a>,
    n: u64,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match rules::is_rule_instance(cx, rw, n, s, t)? {
        true => rules::is_greater(
            cx,
            match rw {
                &rules::RewriterNode(ordering, _, _) => ordering,
            },
            a,
            s,
            t,
        ),
        false => Ok(false),
    }
}

pub fn permutations_of_three<'a>(cx: &'a runtime::Context) -> runtime::Result<datatypes::List<'a, ((u64, u64), u64)>> {
    runtime::alloc(
        cx,
        datatypes::ListNode::Cons(
            ((0, 1), 2),
            runtime::alloc(
                cx,
                datatypes::ListNode::Cons(
                    ((0, 2), 1),
                    runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons(
                            ((1, 0), 2),
                            runtime::alloc(
                                cx,
                                datatypes::ListNode::Cons(
                                    ((1, 2), 0),
                                    runtime::alloc(
                                        cx,
                                        datatypes::ListNode::Cons(
                                            ((2, 0), 1),
                                            runtime::alloc(
                                                cx,
                                                datatypes::ListNode::Cons(((2, 1), 0), &datatypes::ListNode::Nil),
                                            )?,
                                        ),
                                    )?,
                                ),
                            )?,
                        ),
                    )?,
                ),
            )?,
        ),
    )
}

pub fn pair_nest<'a>(cx: &'a runtime::Context, f: u64, x: u64, y: u64) -> runtime::Result<specification::Term<'a>> {
    runtime::alloc(
        cx,
        specification::TermNode::Fun(
            f,
            runtime::alloc(
                cx,
                datatypes::ListNode::Cons(
                    runtime::alloc(cx, specification::TermNode::Var(x))?,
                    runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons(
                            runtime::alloc(cx, specification::TermNode::Var(y))?,
                            &datatypes::ListNode::Nil,
                        ),
                    )?,
                ),
            )?,
        ),
    )
}

pub fn right_nest<'a>(
    cx: &'a runtime::Context,
    f: u64,
    x: u64,
    y: u64,
    z: u64,
) -> runtime::Result<specification::Term<'a>> {
    runtime::alloc(
        cx,
        specification::TermNode::Fun(
            f,
            runtime::alloc(
                cx,
                datatypes::ListNode::Cons(
                    runtime::alloc(cx, specification::TermNode::Var(x))?,
                    runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons(ac::pair_nest(cx, f, y, z)?, &datatypes::ListNode::Nil),
                    )?,
                ),
            )?,
        ),
    )
}

pub fn has_laws<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    laws: evidence::AcLaws,
) -> runtime::Result<bool> {
    {
        let f = match laws {
            evidence::AcLaws(ac_symbol, _, _, _) => ac_symbol,
        };
        {
            let left_nest = runtime::alloc(
                cx,
                specification::TermNode::Fun(
                    f,
                    runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons(
                            ac::pair_nest(cx, f, 0, 1)?,
                            runtime::alloc(
                                cx,
                                datatypes::ListNode::Cons(
                                    runtime::alloc(cx, specification::TermNode::Var(2))?,
                                    &datatypes::ListNode::Nil,
                                ),
                            )?,
                        ),
                    )?,
                ),
            )?;
            match match list::existsb(
                cx,
                move |cx, pat| match pat {
                    (y, w) => match y {
                        (u, v) => ac::is_root_step(
                            cx,
                            rw,
                            &datatypes::ListNode::Nil,
                            match laws {
                                evidence::AcLaws(_, associativity, _, _) => associativity,
                            },
                            left_nest,
                            ac::right_nest(cx, f, u, v, w)?,
                        ),
                    },
                },
                ac::permutations_of_three(cx)?,
            )? {
                true => ac::is_root_step(
                    cx,
                    rw,
                    runtime::alloc(cx, datatypes::ListNode::Cons((0, 1), &datatypes::ListNode::Nil))?,
                    match laws {
                        evidence::AcLaws(_, _, commutativity, _) => commutativity,
                    },
                    ac::pair_nest(cx, f, 0, 1)?,
                    ac::pair_nest(cx, f, 1, 0)?,
                )?,
                false => false,
            } {
                true => ac::is_root_step(
                    cx,
                    rw,
                    runtime::alloc(cx, datatypes::ListNode::Cons((0, 1), &datatypes::ListNode::Nil))?,
                    match laws {
                        evidence::AcLaws(_, _, _, left_commutativity) => left_commutativity,
                    },
                    ac::right_nest(cx, f, 0, 1, 2)?,
                    ac::right_nest(cx, f, 1, 0, 2)?,
                ),
                false => Ok(false),
            }
        }
    }
}

pub fn operands_onto<'a>(
    cx: &'a runtime::Context,
    f: u64,
    mut t: specification::Term<'a>,
    mut rest: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<datatypes::List<'a, specification::Term<'a>>> {
    if cx.must_pause() {
        return cx.resume(move || ac::operands_onto(cx, f, t, rest));
    }
    loop {
        return match t {
            &specification::TermNode::Var(_) => runtime::alloc(cx, datatypes::ListNode::Cons(t, rest)),
            &specification::TermNode::Fun(g, args) => match args {
                &datatypes::ListNode::Nil => runtime::alloc(cx, datatypes::ListNode::Cons(t, rest)),
                &datatypes::ListNode::Cons(a, l) => match l {
                    &datatypes::ListNode::Nil => runtime::alloc(cx, datatypes::ListNode::Cons(t, rest)),
                    &datatypes::ListNode::Cons(b, l0) => match l0 {
                        &datatypes::ListNode::Nil => match runtime::eqb(cx, g, f)? {
                            true => {
                                (t, rest) = (a, ac::operands_onto(cx, f, b, rest)?);
                                continue;
                            }
                            false => runtime::alloc(cx, datatypes::ListNode::Cons(t, rest)),
                        },
                        &datatypes::ListNode::Cons(_, _) => runtime::alloc(cx, datatypes::ListNode::Cons(t, rest)),
                    },
                },
            },
        };
    }
}

pub fn pair_off<'a>(
    cx: &'a runtime::Context,
    joins_pair: impl Fn(
        &'a runtime::Context,
        evidence::Join<'a>,
        specification::Term<'a>,
        specification::Term<'a>,
    ) -> runtime::Result<bool>
    + Copy,
    mut partners: datatypes::List<'a, (u64, evidence::Join<'a>)>,
    mut ss: datatypes::List<'a, specification::Term<'a>>,
    mut ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<bool> {
    loop {
        return match partners {
            &datatypes::ListNode::Nil => match ss {
                &datatypes::ListNode::Nil => match ts {
                    &datatypes::ListNode::Nil => Ok(true),
                    &datatypes::ListNode::Cons(_, _) => Ok(false),
                },
                &datatypes::ListNode::Cons(_, _) => Ok(false),
            },
            &datatypes::ListNode::Cons(p, partners0) => match p {
                (place, j) => match ss {
                    &datatypes::ListNode::Nil => Ok(false),
                    &datatypes::ListNode::Cons(s, ss0) => match lists::take_out(cx, place, ts)? {
                        Some(p0) => match p0 {
                            (t, others) => match joins_pair(cx, j, s, t)? {
                                true => {
                                    (partners, ss, ts) = (partners0, ss0, others);
                                    continue;
                                }
                                false => Ok(false),
                            },
                        },
                        None => Ok(false),
                    },
                },
            },
        };
    }
}
