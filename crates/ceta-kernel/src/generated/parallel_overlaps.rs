// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn higher<'a>(cx: &'a runtime::Context, a: u64, b: u64) -> runtime::Result<u64> {
    match runtime::ltb(cx, a, b)? {
        true => Ok(b),
        false => Ok(a),
    }
}

pub fn variable_bound<'a>(cx: &'a runtime::Context, rule: specification::Equation<'a>) -> runtime::Result<u64> {
    list::fold_left(
        cx,
        move |cx, bound, x| parallel_overlaps::higher(cx, bound, runtime::add(cx, x, 1)?),
        shapes::variables_onto(cx, datatypes::fst(cx, rule)?, shapes::variables_of(cx, datatypes::snd(cx, rule)?)?)?,
        0,
    )
}

pub fn shifted<'a>(
    cx: &'a runtime::Context,
    by: u64,
    t: specification::Term<'a>,
) -> runtime::Result<specification::Term<'a>> {
    specification::subst(cx, move |cx, x| runtime::alloc(cx, specification::TermNode::Var(runtime::add(cx, by, x)?)), t)
}

pub type Selection<'a> = &'a SelectionNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SelectionNode<'a>(
    pub u64,
    pub table::Table<'a, specification::Term<'a>>,
    pub datatypes::List<'a, specification::Equation<'a>>,
    pub u64,
);

pub type LabelledSides<'a> = index::Index<'a, superposition::InnerSide<'a, (specification::Equation<'a>, u64)>>;

pub fn sides_of<'a>(
    cx: &'a runtime::Context,
    l: labelled::Labelling<'a>,
) -> runtime::Result<parallel_overlaps::LabelledSides<'a>> {
    superposition::inner_sides(cx, move |cx, rule| datatypes::fst(cx, datatypes::fst(cx, rule)?), l)
}

pub fn select_variable<'a>(
    cx: &'a runtime::Context,
    x: u64,
    st: parallel_overlaps::Selection<'a>,
) -> runtime::Result<(specification::Term<'a>, parallel_overlaps::Selection<'a>)> {
    Ok((
        runtime::alloc(
            cx,
            specification::TermNode::Var(match st {
                &parallel_overlaps::SelectionNode(unused, _, _, _) => unused,
            }),
        )?,
        runtime::alloc(
            cx,
            parallel_overlaps::SelectionNode(
                runtime::add(
                    cx,
                    match st {
                        &parallel_overlaps::SelectionNode(unused, _, _, _) => unused,
                    },
                    1,
                )?,
                match st {
                    &parallel_overlaps::SelectionNode(_, unifier, _, _) => unifier,
                },
                runtime::alloc(
                    cx,
                    datatypes::ListNode::Cons(
                        (
                            runtime::alloc(cx, specification::TermNode::Var(x))?,
                            runtime::alloc(
                                cx,
                                specification::TermNode::Var(match st {
                                    &parallel_overlaps::SelectionNode(unused, _, _, _) => unused,
                                }),
                            )?,
                        ),
                        match st {
                            &parallel_overlaps::SelectionNode(_, _, moves_so_far, _) => moves_so_far,
                        },
                    ),
                )?,
                match st {
                    &parallel_overlaps::SelectionNode(_, _, _, highest_label) => highest_label,
                },
            ),
        )?,
    ))
}

pub fn select_redex<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    t: specification::Term<'a>,
    rule: specification::Equation<'a>,
    label: u64,
    st: parallel_overlaps::Selection<'a>,
) -> runtime::Result<datatypes::List<'a, (specification::Term<'a>, parallel_overlaps::Selection<'a>)>> {
    match unification::unify(
        cx,
        fuel,
        t,
        parallel_overlaps::shifted(
            cx,
            match st {
                &parallel_overlaps::SelectionNode(unused, _, _, _) => unused,
            },
            datatypes::fst(cx, rule)?,
        )?,
        match st {
            &parallel_overlaps::SelectionNode(_, unifier, _, _) => unifier,
        },
    )? {
        Some(u) => runtime::alloc(
            cx,
            datatypes::ListNode::Cons(
                (
                    parallel_overlaps::shifted(
                        cx,
                        match st {
                            &parallel_overlaps::SelectionNode(unused, _, _, _) => unused,
                        },
                        datatypes::snd(cx, rule)?,
                    )?,
                    runtime::alloc(
                        cx,
                        parallel_overlaps::SelectionNode(
                            runtime::add(
                                cx,
                                match st {
                                    &parallel_overlaps::SelectionNode(unused, _, _, _) => unused,
                                },
                                parallel_overlaps::variable_bound(cx, rule)?,
                            )?,
                            u,
                            match st {
                                &parallel_overlaps::SelectionNode(_, _, moves_so_far, _) => moves_so_far,
                            },
                            parallel_overlaps::higher(
                                cx,
                                match st {
                                    &parallel_overlaps::SelectionNode(_, _, _, highest_label) => highest_label,
                                },
                                label,
                            )?,
                        ),
                    )?,
                ),
                &datatypes::ListNode::Nil,
            ),
        ),
        None => Ok(&datatypes::ListNode::Nil),
    }
}

pub fn select_each<'a>(
    cx: &'a runtime::Context,
    select_one: impl Fn(
        &'a runtime::Context,
        contexts::Frame<'a>,
        specification::Term<'a>,
        parallel_overlaps::Selection<'a>,
    )
        -> runtime::Result<datatypes::List<'a, (specification::Term<'a>, parallel_overlaps::Selection<'a>)>>
    + Copy,
    f: u64,
    before: datatypes::List<'a, specification::Term<'a>>,
    after: datatypes::List<'a, specification::Term<'a>>,
    st: parallel_overlaps::Selection<'a>,
) -> runtime::Result<
    datatypes::List<'a, (datatypes::List<'a, specification::Term<'a>>, parallel_overlaps::Selection<'a>)>,
> {
    if cx.must_pause() {
        return cx.resume(move || parallel_overlaps::select_each(cx, select_one, f, before, after, st));
    }
    match after {
        &datatypes::ListNode::Nil => {
            runtime::alloc(cx, datatypes::ListNode::Cons((&datatypes::ListNode::Nil, st), &datatypes::ListNode::Nil))
        }
        &datatypes::ListNode::Cons(t, after0) => list::flat_map(
            cx,
            move |cx, pat| match pat {
                (s, next) => list::map(
                    cx,
                    move |cx, pat0| match pat0 {
                        (ss, final_0) => Ok((runtime::alloc(cx, datatypes::ListNode::Cons(s, ss))?, final_0)),
                    },
                    parallel_overlaps::select_each(
                        cx,
                        select_one,
                        f,
                        runtime::alloc(cx, datatypes::ListNode::Cons(t, before))?,
                        after0,
                        next,
                    )?,
                ),
            },
            select_one(cx, runtime::alloc(cx, contexts::FrameNode(f, before, after0))?, t, st)?,
        ),
    }
}

pub fn selections<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    inners: parallel_overlaps::LabelledSides<'a>,
    sp: spines::Spines<'a>,
    t: specification::Term<'a>,
    st: parallel_overlaps::Selection<'a>,
) -> runtime::Result<datatypes::List<'a, (specification::Term<'a>, parallel_overlaps::Selection<'a>)>> {
    if cx.must_pause() {
        return cx.resume(move || parallel_overlaps::selections(cx, fuel, inners, sp, t, st));
    }
    match t {
        &specification::TermNode::Var(x) => runtime::alloc(
            cx,
            datatypes::ListNode::Cons(parallel_overlaps::select_variable(cx, x, st)?, &datatypes::ListNode::Nil),
        ),
        &specification::TermNode::Fun(f, args) => datatypes::app(
            cx,
            list::flat_map(
                cx,
                move |cx, side| match spines::clash(
                    cx,
                    match side {
                        &superposition::InnerSideNode(_, _, pattern_spines) => pattern_spines,
                    },
                    sp,
                )? {
                    true => Ok(&datatypes::ListNode::Nil),
                    false => parallel_overlaps::select_redex(
                        cx,
                        fuel,
                        t,
                        datatypes::fst(
                            cx,
                            match side {
                                &superposition::InnerSideNode(owner, _, _) => owner,
                            },
                        )?,
                        datatypes::snd(
                            cx,
                            match side {
                                &superposition::InnerSideNode(owner, _, _) => owner,
                            },
                        )?,
                        st,
                    ),
                },
                index::candidates(cx, inners, t)?,
            )?,
            list::map(
                cx,
                move |cx, pat| match pat {
                    (ss, final_0) => Ok((runtime::alloc(cx, specification::TermNode::Fun(f, ss))?, final_0)),
                },
                parallel_overlaps::select_each(
                    cx,
                    move |cx, level, arg, next| {
                        parallel_overlaps::selections(
                            cx,
                            fuel,
                            inners,
                            spines::spines_below(cx, sp, level, arg)?,
                            arg,
                            next,
                        )
                    },
                    f,
                    &datatypes::ListNode::Nil,
                    args,
                    st,
                )?,
            )?,
        ),
    }
}

pub type ParallelPeak<'a> = &'a ParallelPeakNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ParallelPeakNode<'a>(
    pub specification::Term<'a>,
    pub specification::Term<'a>,
    pub specification::Term<'a>,
    pub datatypes::List<'a, specification::Equation<'a>>,
    pub u64,
);

pub fn parallel_peaks_into<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    inners: parallel_overlaps::LabelledSides<'a>,
    outer: specification::Equation<'a>,
) -> runtime::Result<datatypes::List<'a, parallel_overlaps::ParallelPeak<'a>>> {
    list::map(
        cx,
        move |cx, pat| match pat {
            (s, st) => runtime::alloc(
                cx,
                parallel_overlaps::ParallelPeakNode(
                    unification::resolve(
                        cx,
                        fuel,
                        match st {
                            &parallel_overlaps::SelectionNode(_, unifier, _, _) => unifier,
                        },
                        datatypes::fst(cx, outer)?,
                    )?,
                    unification::resolve(
                        cx,
                        fuel,
                        match st {
                            &parallel_overlaps::SelectionNode(_, unifier, _, _) => unifier,
                        },
                        s,
                    )?,
                    unification::resolve(
                        cx,
                        fuel,
                        match st {
                            &parallel_overlaps::SelectionNode(_, unifier, _, _) => unifier,
                        },
                        datatypes::snd(cx, outer)?,
                    )?,
                    match st {
                        &parallel_overlaps::SelectionNode(_, _, moves_so_far, _) => moves_so_far,
                    },
                    match st {
                        &parallel_overlaps::SelectionNode(_, _, _, highest_label) => highest_label,
                    },
                ),
            ),
        },
        parallel_overlaps::selections(
            cx,
            fuel,
            inners,
            spines::spines_of(cx, datatypes::fst(cx, outer)?)?,
            datatypes::fst(cx, outer)?,
            runtime::alloc(
                cx,
                parallel_overlaps::SelectionNode(
                    parallel_overlaps::variable_bound(cx, outer)?,
                    &table::TableNode::Empty,
                    &datatypes::ListNode::Nil,
                    0,
                ),
            )?,
        )?,
    )
}
