// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type StageOfRule<'a> = (
    (specification::Term<'a>, datatypes::List<'a, specification::Term<'a>>),
    datatypes::List<'a, specification::Equation<'a>>,
);

pub type UnraveledRule<'a> = (datatypes::List<'a, u64>, datatypes::List<'a, (u64, datatypes::List<'a, u64>)>);

pub fn unravel<'a>(
    cx: &'a runtime::Context,
    from: specification::Term<'a>,
    r: specification::Term<'a>,
    cs: datatypes::List<'a, specification::Equation<'a>>,
    calls: datatypes::List<'a, (u64, datatypes::List<'a, u64>)>,
) -> runtime::Result<datatypes::List<'a, specification::Equation<'a>>> {
    if cx.must_pause() {
        return cx.resume(move || unraveling::unravel(cx, from, r, cs, calls));
    }
    match cs {
        &datatypes::ListNode::Nil => {
            runtime::alloc(cx, datatypes::ListNode::Cons((from, r), &datatypes::ListNode::Nil))
        }
        &datatypes::ListNode::Cons(e, cs0) => match e {
            (s, t) => match calls {
                &datatypes::ListNode::Nil => {
                    runtime::alloc(cx, datatypes::ListNode::Cons((from, r), &datatypes::ListNode::Nil))
                }
                &datatypes::ListNode::Cons(p, calls0) => match p {
                    (f, zs) => {
                        let kept = list::map(cx, move |cx, z| runtime::alloc(cx, specification::TermNode::Var(z)), zs)?;
                        runtime::alloc(
                            cx,
                            datatypes::ListNode::Cons(
                                (
                                    from,
                                    runtime::alloc(
                                        cx,
                                        specification::TermNode::Fun(
                                            f,
                                            runtime::alloc(cx, datatypes::ListNode::Cons(s, kept))?,
                                        ),
                                    )?,
                                ),
                                unraveling::unravel(
                                    cx,
                                    runtime::alloc(
                                        cx,
                                        specification::TermNode::Fun(
                                            f,
                                            runtime::alloc(cx, datatypes::ListNode::Cons(t, kept))?,
                                        ),
                                    )?,
                                    r,
                                    cs0,
                                    calls0,
                                )?,
                            ),
                        )
                    }
                },
            },
        },
    }
}

pub fn stages_of<'a>(
    cx: &'a runtime::Context,
    l: specification::Term<'a>,
    done: datatypes::List<'a, specification::Equation<'a>>,
    cs: datatypes::List<'a, specification::Equation<'a>>,
    calls: datatypes::List<'a, (u64, datatypes::List<'a, u64>)>,
) -> runtime::Result<datatypes::List<'a, (u64, unraveling::StageOfRule<'a>)>> {
    if cx.must_pause() {
        return cx.resume(move || unraveling::stages_of(cx, l, done, cs, calls));
    }
    match cs {
        &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
        &datatypes::ListNode::Cons(e, cs0) => match e {
            (s, t) => match calls {
                &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
                &datatypes::ListNode::Cons(p, calls0) => match p {
                    (f, zs) => runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons(
                            (
                                f,
                                (
                                    (
                                        l,
                                        runtime::alloc(
                                            cx,
                                            datatypes::ListNode::Cons(
                                                s,
                                                list::map(
                                                    cx,
                                                    move |cx, z| runtime::alloc(cx, specification::TermNode::Var(z)),
                                                    zs,
                                                )?,
                                            ),
                                        )?,
                                    ),
                                    done,
                                ),
                            ),
                            unraveling::stages_of(
                                cx,
                                l,
                                runtime::alloc(cx, datatypes::ListNode::Cons((s, t), done))?,
                                cs0,
                                calls0,
                            )?,
                        ),
                    ),
                },
            },
        },
    }
}

pub fn all_stages<'a>(
    cx: &'a runtime::Context,
    entries: datatypes::List<
        'a,
        (specification::ConditionalRule<'a>, datatypes::List<'a, (u64, datatypes::List<'a, u64>)>),
    >,
) -> runtime::Result<datatypes::List<'a, (u64, unraveling::StageOfRule<'a>)>> {
    list::flat_map(
        cx,
        move |cx, pat| match pat {
            (y, calls) => match y {
                (y0, cs) => match y0 {
                    (l, _) => unraveling::stages_of(cx, l, &datatypes::ListNode::Nil, cs, calls),
                },
            },
        },
        entries,
    )
}

pub fn stage_table<'a>(
    cx: &'a runtime::Context,
    stages: datatypes::List<'a, (u64, unraveling::StageOfRule<'a>)>,
) -> runtime::Result<table::Table<'a, unraveling::StageOfRule<'a>>> {
    list::fold_right(
        cx,
        move |cx, p, found| table::update(cx, found, datatypes::fst(cx, p)?, datatypes::snd(cx, p)?),
        &table::TableNode::Empty,
        stages,
    )
}

pub fn same_equations<'a>(
    cx: &'a runtime::Context,
    e: datatypes::List<'a, specification::Equation<'a>>,
    f: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    lists::forallb2(
        cx,
        move |cx, e0, f0| match matching::equal(cx, datatypes::fst(cx, e0)?, datatypes::fst(cx, f0)?)? {
            true => matching::equal(cx, datatypes::snd(cx, e0)?, datatypes::snd(cx, f0)?),
            false => Ok(false),
        },
        e,
        f,
    )
}

pub fn is_original<'a>(
    cx: &'a runtime::Context,
    stages: table::Table<'a, unraveling::StageOfRule<'a>>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    list::forallb(
        cx,
        move |cx, f| match table::lookup(cx, stages, f)? {
            Some(_) => Ok(false),
            None => Ok(true),
        },
        subsystem::names_onto(cx, t, &datatypes::ListNode::Nil)?,
    )
}

pub fn is_stage<'a>(
    cx: &'a runtime::Context,
    stages: table::Table<'a, unraveling::StageOfRule<'a>>,
    f: u64,
    l: specification::Term<'a>,
    args: datatypes::List<'a, specification::Term<'a>>,
    done: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    match table::lookup(cx, stages, f)? {
        Some(s) => match s {
            (p, done_1) => match p {
                (l_1, args_1) => unraveling::same_equations(
                    cx,
                    runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons(
                            (l_1, runtime::alloc(cx, specification::TermNode::Fun(f, args_1))?),
                            done_1,
                        ),
                    )?,
                    runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons(
                            (l, runtime::alloc(cx, specification::TermNode::Fun(f, args))?),
                            done,
                        ),
                    )?,
                ),
            },
        },
        None => Ok(false),
    }
}

pub fn are_calls<'a>(
    cx: &'a runtime::Context,
    stages: table::Table<'a, unraveling::StageOfRule<'a>>,
    l: specification::Term<'a>,
    r: specification::Term<'a>,
    mut from: specification::Term<'a>,
    mut done: datatypes::List<'a, specification::Equation<'a>>,
    mut cs: datatypes::List<'a, specification::Equation<'a>>,
    mut calls: datatypes::List<'a, (u64, datatypes::List<'a, u64>)>,
) -> runtime::Result<bool> {
    loop {
        return match cs {
            &datatypes::ListNode::Nil => match calls {
                &datatypes::ListNode::Nil => match unraveling::is_original(cx, stages, r)? {
                    true => shapes::is_subset(cx, shapes::variables_of(cx, r)?, shapes::variables_of(cx, from)?),
                    false => Ok(false),
                },
                &datatypes::ListNode::Cons(_, _) => Ok(false),
            },
            &datatypes::ListNode::Cons(e, cs0) => match e {
                (s, t) => match calls {
                    &datatypes::ListNode::Nil => Ok(false),
                    &datatypes::ListNode::Cons(p, calls0) => match p {
                        (f, zs) => {
                            let kept =
                                list::map(cx, move |cx, z| runtime::alloc(cx, specification::TermNode::Var(z)), zs)?;
                            match match match match match match unraveling::is_stage(
                                cx,
                                stages,
                                f,
                                l,
                                runtime::alloc(cx, datatypes::ListNode::Cons(s, kept))?,
                                done,
                            )? {
                                true => unraveling::is_original(cx, stages, s)?,
                                false => false,
                            } {
                                true => unraveling::is_original(cx, stages, t)?,
                                false => false,
                            } {
                                true => shapes::is_linear(cx, t)?,
                                false => false,
                            } {
                                true => shapes::is_subset(
                                    cx,
                                    shapes::variables_of(
                                        cx,
                                        runtime::alloc(
                                            cx,
                                            specification::TermNode::Fun(
                                                f,
                                                runtime::alloc(cx, datatypes::ListNode::Cons(s, kept))?,
                                            ),
                                        )?,
                                    )?,
                                    shapes::variables_of(cx, from)?,
                                )?,
                                false => false,
                            } {
                                true => shapes::is_disjoint(
                                    cx,
                                    list::flat_map(
                                        cx,
                                        move |cx, e0| {
                                            datatypes::app(
                                                cx,
                                                shapes::variables_of(cx, datatypes::fst(cx, e0)?)?,
                                                shapes::variables_of(cx, datatypes::snd(cx, e0)?)?,
                                            )
                                        },
                                        runtime::alloc(cx, datatypes::ListNode::Cons((l, s), done))?,
                                    )?,
                                    shapes::variables_of(cx, t)?,
                                )?,
                                false => false,
                            } {
                                true => {
                                    (from, done, cs, calls) = (
                                        runtime::alloc(
                                            cx,
                                            specification::TermNode::Fun(
                                                f,
                                                runtime::alloc(cx, datatypes::ListNode::Cons(t, kept))?,
                                            ),
                                        )?,
                                        runtime::alloc(cx, datatypes::ListNode::Cons((s, t), done))?,
                                        cs0,
                                        calls0,
                                    );
                                    continue;
                                }
                                false => Ok(false),
                            }
                        }
                    },
                },
            },
        };
    }
}

pub fn keeps_left_side<'a>(cx: &'a runtime::Context, stage: unraveling::StageOfRule<'a>) -> runtime::Result<bool> {
    match stage {
        (p, _) => match p {
            (l, args) => shapes::is_subset(
                cx,
                shapes::variables_of(cx, l)?,
                list::flat_map(
                    cx,
                    move |cx, t| match t {
                        &specification::TermNode::Var(x) => {
                            runtime::alloc(cx, datatypes::ListNode::Cons(x, &datatypes::ListNode::Nil))
                        }
                        &specification::TermNode::Fun(_, _) => Ok(&datatypes::ListNode::Nil),
                    },
                    args,
                )?,
            ),
        },
    }
}

pub fn entry_for<'a>(
    cx: &'a runtime::Context,
    r: &'a [specification::ConditionalRule<'a>],
    entry: unraveling::UnraveledRule<'a>,
) -> runtime::Result<Option<(specification::ConditionalRule<'a>, datatypes::List<'a, (u64, datatypes::List<'a, u64>)>)>>
{
    match lists::map_all(cx, move |cx, n| runtime::get(cx, r, n), datatypes::fst(cx, entry)?)? {
        Some(copies) => match copies {
            &datatypes::ListNode::Nil => Ok(None),
            &datatypes::ListNode::Cons(rule, _) => match list::forallb(
                cx,
                move |cx, copy| {
                    unraveling::same_equations(
                        cx,
                        runtime::alloc(
                            cx,
                            datatypes::ListNode::Cons(datatypes::fst(cx, copy)?, datatypes::snd(cx, copy)?),
                        )?,
                        runtime::alloc(
                            cx,
                            datatypes::ListNode::Cons(datatypes::fst(cx, rule)?, datatypes::snd(cx, rule)?),
                        )?,
                    )
                },
                copies,
            )? {
                true => Ok(Some((rule, datatypes::snd(cx, entry)?))),
                false => Ok(None),
            },
        },
        None => Ok(None),
    }
}

pub fn is_unraveling<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::ConditionalRule<'a>>,
    u: datatypes::List<'a, specification::Equation<'a>>,
    why: datatypes::List<'a, unraveling::UnraveledRule<'a>>,
) -> runtime::Result<bool> {
    {
        let cells = runtime::array_of(cx, r)?;
        match lists::map_all(cx, move |cx, entry| unraveling::entry_for(cx, cells, entry), why)? {
            Some(entries) => {
                let listed = unraveling::all_stages(cx, entries)?;
                {
                    let stages = unraveling::stage_table(cx, listed)?;
                    match match match shapes::is_subset(
                        cx,
                        list::map(
                            cx,
                            move |cx, an_argument| datatypes::fst(cx, an_argument),
                            lists::numbered(cx, 0, r)?,
                        )?,
                        list::flat_map(cx, move |cx, an_argument| datatypes::fst(cx, an_argument), why)?,
                    )? {
                        true => unraveling::same_equations(
                            cx,
                            u,
                            list::flat_map(
                                cx,
                                move |cx, pat| match pat {
                                    (y, calls) => match y {
                                        (y0, cs) => match y0 {
                                            (l, r0) => unraveling::unravel(cx, l, r0, cs, calls),
                                        },
                                    },
                                },
                                entries,
                            )?,
                        )?,
                        false => false,
                    } {
                        true => list::forallb(
                            cx,
                            move |cx, p| unraveling::keeps_left_side(cx, datatypes::snd(cx, p)?),
                            listed,
                        )?,
                        false => false,
                    } {
                        true => list::forallb(
                            cx,
                            move |cx, pat| match pat {
                                (y, calls) => match y {
                                    (y0, cs) => match y0 {
                                        (l, r0) => match match unraveling::is_original(cx, stages, l)? {
                                            true => shapes::is_linear(cx, l)?,
                                            false => false,
                                        } {
                                            true => unraveling::are_calls(
                                                cx,
                                                stages,
                                                l,
                                                r0,
                                                l,
                                                &datatypes::ListNode::Nil,
                                                cs,
                                                calls,
                                            ),
                                            false => Ok(false),
                                        },
                                    },
                                },
                            },
                            entries,
                        ),
                        false => Ok(false),
                    }
                }
            }
            None => Ok(false),
        }
    }
}
