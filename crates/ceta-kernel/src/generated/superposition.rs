// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn visit_arguments<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    visit: impl Fn(
        &'a runtime::Context,
        contexts::Frame<'a>,
        specification::Term<'a>,
        datatypes::List<'a, T1>,
    ) -> runtime::Result<datatypes::List<'a, T1>>
    + Copy,
    f: u64,
    before: datatypes::List<'a, specification::Term<'a>>,
    after: datatypes::List<'a, specification::Term<'a>>,
    found: datatypes::List<'a, T1>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    if cx.must_pause() {
        return cx.resume(move || superposition::visit_arguments(cx, visit, f, before, after, found));
    }
    match after {
        &datatypes::ListNode::Nil => Ok(found),
        &datatypes::ListNode::Cons(t, after0) => visit(
            cx,
            runtime::alloc(cx, contexts::FrameNode(f, before, after0))?,
            t,
            superposition::visit_arguments(
                cx,
                visit,
                f,
                runtime::alloc(cx, datatypes::ListNode::Cons(t, before))?,
                after0,
                found,
            )?,
        ),
    }
}

pub type Place<'a> = ((contexts::Context<'a>, specification::Term<'a>), spines::Spines<'a>);

pub fn places_onto<'a>(
    cx: &'a runtime::Context,
    c: contexts::Context<'a>,
    sp: spines::Spines<'a>,
    t: specification::Term<'a>,
    found: datatypes::List<'a, superposition::Place<'a>>,
) -> runtime::Result<datatypes::List<'a, superposition::Place<'a>>> {
    if cx.must_pause() {
        return cx.resume(move || superposition::places_onto(cx, c, sp, t, found));
    }
    match t {
        &specification::TermNode::Var(_) => Ok(found),
        &specification::TermNode::Fun(f, args) => runtime::alloc(
            cx,
            datatypes::ListNode::Cons(
                ((c, t), sp),
                superposition::visit_arguments(
                    cx,
                    move |cx, level, arg, found0| {
                        superposition::places_onto(
                            cx,
                            runtime::alloc(cx, datatypes::ListNode::Cons(level, c))?,
                            spines::spines_below(cx, sp, level, arg)?,
                            arg,
                            found0,
                        )
                    },
                    f,
                    &datatypes::ListNode::Nil,
                    args,
                    found,
                )?,
            ),
        ),
    }
}

pub type InnerSide<'a, A> = &'a InnerSideNode<'a, A>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct InnerSideNode<'a, A>(pub A, pub specification::Term<'a>, pub spines::Spines<'a>);

pub fn inner_sides<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    left_side: impl Fn(&'a runtime::Context, T1) -> runtime::Result<specification::Term<'a>> + Copy,
    items: datatypes::List<'a, T1>,
) -> runtime::Result<index::Index<'a, superposition::InnerSide<'a, T1>>> {
    index::index_of(
        cx,
        move |cx, side| match side {
            &superposition::InnerSideNode(_, pattern, _) => Ok(pattern),
        },
        list::map(
            cx,
            move |cx, a| {
                runtime::alloc(
                    cx,
                    superposition::InnerSideNode(
                        a,
                        renaming::rename(cx, 1, left_side(cx, a)?)?,
                        spines::spines_of(cx, left_side(cx, a)?)?,
                    ),
                )
            },
            items,
        )?,
    )
}

pub fn overlaps_of<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    inners: index::Index<'a, superposition::InnerSide<'a, T1>>,
    l: specification::Term<'a>,
) -> runtime::Result<datatypes::List<'a, ((T1, contexts::Context<'a>), table::Table<'a, specification::Term<'a>>)>> {
    list::flat_map(
        cx,
        move |cx, pat| match pat {
            (y, sp) => match y {
                (c, t) => list::flat_map(
                    cx,
                    move |cx, side| match spines::clash(
                        cx,
                        match side {
                            &superposition::InnerSideNode(_, _, pattern_spines) => pattern_spines,
                        },
                        sp,
                    )? {
                        true => Ok(&datatypes::ListNode::Nil),
                        false => match unification::unify(
                            cx,
                            fuel,
                            t,
                            match side {
                                &superposition::InnerSideNode(_, pattern, _) => pattern,
                            },
                            &table::TableNode::Empty,
                        )? {
                            Some(u) => runtime::alloc(
                                cx,
                                datatypes::ListNode::Cons(
                                    (
                                        (
                                            match side {
                                                &superposition::InnerSideNode(owner, _, _) => owner,
                                            },
                                            c,
                                        ),
                                        u,
                                    ),
                                    &datatypes::ListNode::Nil,
                                ),
                            ),
                            None => Ok(&datatypes::ListNode::Nil),
                        },
                    },
                    index::candidates(cx, inners, t)?,
                ),
            },
        },
        superposition::places_onto(
            cx,
            &datatypes::ListNode::Nil,
            spines::spines_of(cx, l)?,
            renaming::rename(cx, 0, l)?,
            &datatypes::ListNode::Nil,
        )?,
    )
}
