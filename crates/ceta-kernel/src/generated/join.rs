// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Joiner<'a> = &'a JoinerNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct JoinerNode<'a>(pub rules::Rewriter<'a>, pub &'a [evidence::AcLaws], pub u64);

pub fn join_each<'a>(
    cx: &'a runtime::Context,
    joins_pair: impl Fn(
        &'a runtime::Context,
        evidence::Join<'a>,
        specification::Term<'a>,
        specification::Term<'a>,
    ) -> runtime::Result<bool>
    + Copy,
    mut js: datatypes::List<'a, evidence::Join<'a>>,
    mut ss: datatypes::List<'a, specification::Term<'a>>,
    mut ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<bool> {
    loop {
        return match js {
            &datatypes::ListNode::Nil => match ss {
                &datatypes::ListNode::Nil => match ts {
                    &datatypes::ListNode::Nil => Ok(true),
                    &datatypes::ListNode::Cons(_, _) => Ok(false),
                },
                &datatypes::ListNode::Cons(_, _) => Ok(false),
            },
            &datatypes::ListNode::Cons(j, js0) => match ss {
                &datatypes::ListNode::Nil => Ok(false),
                &datatypes::ListNode::Cons(s, ss0) => match ts {
                    &datatypes::ListNode::Nil => Ok(false),
                    &datatypes::ListNode::Cons(t, ts0) => match joins_pair(cx, j, s, t)? {
                        true => {
                            (js, ss, ts) = (js0, ss0, ts0);
                            continue;
                        }
                        false => Ok(false),
                    },
                },
            },
        };
    }
}

pub fn identify<'a>(
    cx: &'a runtime::Context,
    x: u64,
    y: u64,
    t: specification::Term<'a>,
) -> runtime::Result<specification::Term<'a>> {
    specification::subst(
        cx,
        move |cx, z| {
            runtime::alloc(
                cx,
                specification::TermNode::Var(match runtime::eqb(cx, z, y)? {
                    true => x,
                    false => z,
                }),
            )
        },
        t,
    )
}

pub fn joins<'a>(
    cx: &'a runtime::Context,
    jr: join::Joiner<'a>,
    mut a: assumptions::Assumptions<'a>,
    mut j: evidence::Join<'a>,
    mut s: specification::Term<'a>,
    mut t: specification::Term<'a>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || join::joins(cx, jr, a, j, s, t));
    }
    loop {
        return match j {
            &evidence::JoinNode::Equal => matching::equal(cx, s, t),
            &evidence::JoinNode::Instance(n, swapped) => match swapped {
                true => rules::is_rule_instance(
                    cx,
                    match jr {
                        &join::JoinerNode(joiner_rules, _, _) => joiner_rules,
                    },
                    n,
                    t,
                    s,
                ),
                false => rules::is_rule_instance(
                    cx,
                    match jr {
                        &join::JoinerNode(joiner_rules, _, _) => joiner_rules,
                    },
                    n,
                    s,
                    t,
                ),
            },
            &evidence::JoinNode::Rewrite(p, q, next) => match rules::reduce(
                cx,
                match jr {
                    &join::JoinerNode(joiner_rules, _, _) => joiner_rules,
                },
                a,
                p,
                s,
            )? {
                Some(u) => match rules::reduce(
                    cx,
                    match jr {
                        &join::JoinerNode(joiner_rules, _, _) => joiner_rules,
                    },
                    a,
                    q,
                    t,
                )? {
                    Some(v) => {
                        (j, s, t) = (next, u, v);
                        continue;
                    }
                    None => Ok(false),
                },
                None => Ok(false),
            },
            &evidence::JoinNode::Arguments(js) => match s {
                &specification::TermNode::Var(_) => Ok(false),
                &specification::TermNode::Fun(f, ss) => match t {
                    &specification::TermNode::Var(_) => Ok(false),
                    &specification::TermNode::Fun(g, ts) => match runtime::eqb(cx, f, g)? {
                        true => join::join_each(cx, move |cx, j0, a0, b| join::joins(cx, jr, a, j0, a0, b), js, ss, ts),
                        false => Ok(false),
                    },
                },
            },
            &evidence::JoinNode::Operands(n, partners) => match runtime::get(
                cx,
                match jr {
                    &join::JoinerNode(_, sorted_symbols, _) => sorted_symbols,
                },
                n,
            )? {
                Some(laws) => {
                    let f = match laws {
                        evidence::AcLaws(ac_symbol, _, _, _) => ac_symbol,
                    };
                    ac::pair_off(
                        cx,
                        move |cx, j0, a0, b| join::joins(cx, jr, a, j0, a0, b),
                        partners,
                        ac::operands_onto(cx, f, s, &datatypes::ListNode::Nil)?,
                        ac::operands_onto(cx, f, t, &datatypes::ListNode::Nil)?,
                    )
                }
                None => Ok(false),
            },
            &evidence::JoinNode::Split(x, y, if_greater, if_less, if_equal) => {
                match match join::joins(cx, jr, assumptions::with_greater(cx, a, x, y)?, if_greater, s, t)? {
                    true => join::joins(cx, jr, assumptions::with_greater(cx, a, y, x)?, if_less, s, t)?,
                    false => false,
                } {
                    true => {
                        (a, j, s, t) = (
                            assumptions::with_equal(cx, a, x, y)?,
                            if_equal,
                            join::identify(cx, x, y, s)?,
                            join::identify(cx, x, y, t)?,
                        );
                        continue;
                    }
                    false => Ok(false),
                }
            }
            &evidence::JoinNode::Generalize(general, next) => match general {
                (l, r) => match matching::is_instance(cx, l, r, s, t)? {
                    true => {
                        (a, j, s, t) = (&datatypes::ListNode::Nil, next, l, r);
                        continue;
                    }
                    false => Ok(false),
                },
            },
        };
    }
}
