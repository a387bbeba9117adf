// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn as_term<'a>(
    cx: &'a runtime::Context,
    pair: specification::Equation<'a>,
) -> runtime::Result<specification::Term<'a>> {
    runtime::alloc(
        cx,
        specification::TermNode::Fun(
            0,
            runtime::alloc(
                cx,
                datatypes::ListNode::Cons(
                    datatypes::fst(cx, pair)?,
                    runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons(datatypes::snd(cx, pair)?, &datatypes::ListNode::Nil),
                    )?,
                ),
            )?,
        ),
    )
}

pub fn pair_index<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    entries: datatypes::List<'a, (specification::Equation<'a>, T1)>,
) -> runtime::Result<index::Index<'a, (specification::Equation<'a>, T1)>> {
    index::index_of(cx, move |cx, entry| pair_cover::as_term(cx, datatypes::fst(cx, entry)?), entries)
}

pub fn generalizations<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    entries: index::Index<'a, (specification::Equation<'a>, T1)>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    list::flat_map(
        cx,
        move |cx, pat| match pat {
            (y, value) => match y {
                (l, r) => match matching::is_instance(cx, l, r, s, t)? {
                    true => runtime::alloc(cx, datatypes::ListNode::Cons(value, &datatypes::ListNode::Nil)),
                    false => Ok(&datatypes::ListNode::Nil),
                },
            },
        },
        index::candidates(cx, entries, pair_cover::as_term(cx, (s, t))?)?,
    )
}

pub fn is_listed<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    entries: index::Index<'a, (specification::Equation<'a>, T1)>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    list::existsb(cx, move |cx, _| Ok(true), pair_cover::generalizations(cx, entries, s, t)?)
}

pub fn tagged_sides<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, (T1, specification::Equation<'a>)>,
) -> runtime::Result<index::Index<'a, superposition::InnerSide<'a, (T1, specification::Equation<'a>)>>> {
    superposition::inner_sides(cx, move |cx, rule| datatypes::fst(cx, datatypes::snd(cx, rule)?), r)
}

pub fn critical_pairs_into<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    inners: index::Index<'a, superposition::InnerSide<'a, (T1, specification::Equation<'a>)>>,
    outer: specification::Equation<'a>,
) -> runtime::Result<datatypes::List<'a, ((T1, bool), specification::Equation<'a>)>> {
    {
        let outer_reduct = renaming::rename(cx, 0, datatypes::snd(cx, outer)?)?;
        list::map(
            cx,
            move |cx, pat| match pat {
                (y, u) => match y {
                    (y0, c) => match y0 {
                        (tag, inner) => Ok((
                            (
                                tag,
                                match c {
                                    &datatypes::ListNode::Nil => true,
                                    &datatypes::ListNode::Cons(_, _) => false,
                                },
                            ),
                            (
                                unification::resolve(
                                    cx,
                                    fuel,
                                    u,
                                    contexts::plug(cx, c, renaming::rename(cx, 1, datatypes::snd(cx, inner)?)?)?,
                                )?,
                                unification::resolve(cx, fuel, u, outer_reduct)?,
                            ),
                        )),
                    },
                },
            },
            superposition::overlaps_of(cx, fuel, inners, datatypes::fst(cx, outer)?)?,
        )
    }
}

pub fn covers_critical_pairs<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::Equation<'a>>,
    for_root: datatypes::List<'a, (specification::Equation<'a>, T1)>,
    for_below: datatypes::List<'a, (specification::Equation<'a>, T2)>,
) -> runtime::Result<bool> {
    {
        let inners = pair_cover::tagged_sides(cx, lists::numbered(cx, 0, r)?)?;
        {
            let root_index = pair_cover::pair_index(cx, for_root)?;
            {
                let below_index = pair_cover::pair_index(cx, for_below)?;
                runtime::each(
                    cx,
                    move |cx, outer| {
                        list::forallb(
                            cx,
                            move |cx, pat| match pat {
                                (y, y0) => match y {
                                    (_, is_root) => match y0 {
                                        (s, t) => match matching::equal(cx, s, t)? {
                                            true => Ok(true),
                                            false => match is_root {
                                                true => pair_cover::is_listed(cx, root_index, s, t),
                                                false => pair_cover::is_listed(cx, below_index, s, t),
                                            },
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
}
