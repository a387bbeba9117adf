// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn rewrite_by<'a>(
    cx: &'a runtime::Context,
    r: &'a [specification::Equation<'a>],
    p: evidence::Reduction<'a>,
    s: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    steps::follow(
        cx,
        move |cx, n, t| {
            sequences::contract(cx, r, runtime::alloc(cx, sequences::ContractionNode(n, &datatypes::ListNode::Nil))?, t)
        },
        p,
        s,
    )
}

pub fn rules_join<'a>(
    cx: &'a runtime::Context,
    r: &'a [specification::Equation<'a>],
    mut j: evidence::Join<'a>,
    mut s: specification::Term<'a>,
    mut t: specification::Term<'a>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || knuth_bendix::rules_join(cx, r, j, s, t));
    }
    loop {
        return match j {
            &evidence::JoinNode::Equal => matching::equal(cx, s, t),
            &evidence::JoinNode::Instance(n, swapped) => match runtime::get(cx, r, n)? {
                Some(e) => match e {
                    (l, r0) => match swapped {
                        true => matching::is_instance(cx, l, r0, t, s),
                        false => matching::is_instance(cx, l, r0, s, t),
                    },
                },
                None => Ok(false),
            },
            &evidence::JoinNode::Rewrite(p, q, next) => match knuth_bendix::rewrite_by(cx, r, p, s)? {
                Some(u) => match knuth_bendix::rewrite_by(cx, r, q, t)? {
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
                        true => join::join_each(
                            cx,
                            move |cx, j0, a, b| knuth_bendix::rules_join(cx, r, j0, a, b),
                            js,
                            ss,
                            ts,
                        ),
                        false => Ok(false),
                    },
                },
            },
            &evidence::JoinNode::Operands(_, _) => Ok(false),
            &evidence::JoinNode::Split(_, _, _, _, _) => Ok(false),
            &evidence::JoinNode::Generalize(general, next) => match general {
                (l, r0) => match matching::is_instance(cx, l, r0, s, t)? {
                    true => {
                        (j, s, t) = (next, l, r0);
                        continue;
                    }
                    false => Ok(false),
                },
            },
        };
    }
}

pub fn is_locally_confluent<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    fuel: u64,
    system: u64,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    {
        let cells = runtime::array_of(cx, r)?;
        {
            let inners = pair_cover::tagged_sides(cx, lists::numbered(cx, 0, r)?)?;
            runtime::each(
                cx,
                move |cx, outer| {
                    list::forallb(
                        cx,
                        move |cx, pat| match pat {
                            (y, y0) => match y {
                                (_, _) => match y0 {
                                    (s, t) => match matching::equal(cx, s, t)? {
                                        true => Ok(true),
                                        false => knuth_bendix::rules_join(
                                            cx,
                                            cells,
                                            runtime::ask(cx, o, system, s, t)?,
                                            s,
                                            t,
                                        ),
                                    },
                                },
                            },
                        },
                        pair_cover::critical_pairs_into(cx, fuel, inners, outer)?,
                    )
                },
                r,
            )
        }
    }
}
