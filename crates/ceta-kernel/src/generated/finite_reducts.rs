// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn change_one<'a>(
    cx: &'a runtime::Context,
    successors0: impl Fn(
        &'a runtime::Context,
        specification::Term<'a>,
    ) -> runtime::Result<datatypes::List<'a, specification::Term<'a>>>
    + Copy,
    args: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<datatypes::List<'a, datatypes::List<'a, specification::Term<'a>>>> {
    if cx.must_pause() {
        return cx.resume(move || finite_reducts::change_one(cx, successors0, args));
    }
    match args {
        &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
        &datatypes::ListNode::Cons(s, after) => datatypes::app(
            cx,
            list::map(cx, move |cx, t| runtime::alloc(cx, datatypes::ListNode::Cons(t, after)), successors0(cx, s)?)?,
            list::map(
                cx,
                move |cx, changed| runtime::alloc(cx, datatypes::ListNode::Cons(s, changed)),
                finite_reducts::change_one(cx, successors0, after)?,
            )?,
        ),
    }
}

pub fn root_successors<'a>(
    cx: &'a runtime::Context,
    lefts: index::Index<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
) -> runtime::Result<datatypes::List<'a, specification::Term<'a>>> {
    list::flat_map(
        cx,
        move |cx, pat| match pat {
            (l, r) => match matching::match_term(cx, l, s, &table::TableNode::Empty)? {
                Some(m) => {
                    runtime::alloc(cx, datatypes::ListNode::Cons(matching::apply(cx, m, r)?, &datatypes::ListNode::Nil))
                }
                None => Ok(&datatypes::ListNode::Nil),
            },
        },
        index::candidates(cx, lefts, s)?,
    )
}

pub fn successors<'a>(
    cx: &'a runtime::Context,
    lefts: index::Index<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
) -> runtime::Result<datatypes::List<'a, specification::Term<'a>>> {
    if cx.must_pause() {
        return cx.resume(move || finite_reducts::successors(cx, lefts, s));
    }
    datatypes::app(
        cx,
        finite_reducts::root_successors(cx, lefts, s)?,
        match s {
            &specification::TermNode::Var(_) => &datatypes::ListNode::Nil,
            &specification::TermNode::Fun(f, args) => list::map(
                cx,
                move |cx, changed| runtime::alloc(cx, specification::TermNode::Fun(f, changed)),
                finite_reducts::change_one(cx, move |cx, arg| finite_reducts::successors(cx, lefts, arg), args)?,
            )?,
        },
    )
}

pub fn term_index<'a>(
    cx: &'a runtime::Context,
    ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<index::Index<'a, specification::Term<'a>>> {
    index::index_of(cx, move |cx, t| Ok(t), ts)
}

pub fn is_among<'a>(
    cx: &'a runtime::Context,
    ts: index::Index<'a, specification::Term<'a>>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    list::existsb(cx, move |cx, u| matching::equal(cx, u, t), index::candidates(cx, ts, t)?)
}

pub fn lists_reducts<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
    reducts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<bool> {
    {
        let lefts = irreducible::left_index(cx, r)?;
        {
            let listed = finite_reducts::term_index(cx, reducts)?;
            match match shapes::has_no_extra_variables(cx, r)? {
                true => finite_reducts::is_among(cx, listed, s)?,
                false => false,
            } {
                true => runtime::each(
                    cx,
                    move |cx, t| {
                        list::forallb(
                            cx,
                            move |cx, u| finite_reducts::is_among(cx, listed, u),
                            finite_reducts::successors(cx, lefts, t)?,
                        )
                    },
                    reducts,
                ),
                false => Ok(false),
            }
        }
    }
}

pub fn separates_by_reducts<'a>(
    cx: &'a runtime::Context,
    lefts: datatypes::List<'a, specification::Term<'a>>,
    rights: datatypes::List<'a, specification::Term<'a>>,
    a: datatypes::List<'a, specification::Equation<'a>>,
    b: datatypes::List<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    {
        let listed = finite_reducts::term_index(cx, rights)?;
        match match finite_reducts::lists_reducts(cx, a, s, lefts)? {
            true => finite_reducts::lists_reducts(cx, b, t, rights)?,
            false => false,
        } {
            true => {
                list::forallb(cx, move |cx, u| datatypes::negb(cx, finite_reducts::is_among(cx, listed, u)?), lefts)
            }
            false => Ok(false),
        }
    }
}
