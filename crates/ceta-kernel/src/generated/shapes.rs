// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn variables_onto<'a>(
    cx: &'a runtime::Context,
    t: specification::Term<'a>,
    later: datatypes::List<'a, u64>,
) -> runtime::Result<datatypes::List<'a, u64>> {
    if cx.must_pause() {
        return cx.resume(move || shapes::variables_onto(cx, t, later));
    }
    match t {
        &specification::TermNode::Var(x) => runtime::alloc(cx, datatypes::ListNode::Cons(x, later)),
        &specification::TermNode::Fun(_, args) => list::fold_right(
            cx,
            move |cx, an_argument, an_argument_1| shapes::variables_onto(cx, an_argument, an_argument_1),
            later,
            args,
        ),
    }
}

pub fn variables_of<'a>(
    cx: &'a runtime::Context,
    t: specification::Term<'a>,
) -> runtime::Result<datatypes::List<'a, u64>> {
    shapes::variables_onto(cx, t, &datatypes::ListNode::Nil)
}

pub fn set_of<'a>(cx: &'a runtime::Context, xs: datatypes::List<'a, u64>) -> runtime::Result<table::Table<'a, bool>> {
    list::fold_right(cx, move |cx, x, members| table::update(cx, members, x, true), &table::TableNode::Empty, xs)
}

pub fn is_member<'a>(cx: &'a runtime::Context, members: table::Table<'a, bool>, x: u64) -> runtime::Result<bool> {
    match table::lookup(cx, members, x)? {
        Some(_) => Ok(true),
        None => Ok(false),
    }
}

pub fn is_subset<'a>(
    cx: &'a runtime::Context,
    xs: datatypes::List<'a, u64>,
    ys: datatypes::List<'a, u64>,
) -> runtime::Result<bool> {
    {
        let members = shapes::set_of(cx, ys)?;
        list::forallb(cx, move |cx, x| shapes::is_member(cx, members, x), xs)
    }
}

pub fn is_disjoint<'a>(
    cx: &'a runtime::Context,
    xs: datatypes::List<'a, u64>,
    ys: datatypes::List<'a, u64>,
) -> runtime::Result<bool> {
    {
        let members = shapes::set_of(cx, ys)?;
        list::forallb(cx, move |cx, x| datatypes::negb(cx, shapes::is_member(cx, members, x)?), xs)
    }
}

pub fn are_new<'a>(
    cx: &'a runtime::Context,
    mut seen: table::Table<'a, bool>,
    mut xs: datatypes::List<'a, u64>,
) -> runtime::Result<bool> {
    loop {
        return match xs {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(x, rest) => match shapes::is_member(cx, seen, x)? {
                true => Ok(false),
                false => {
                    (seen, xs) = (table::update(cx, seen, x, true)?, rest);
                    continue;
                }
            },
        };
    }
}

pub fn is_linear<'a>(cx: &'a runtime::Context, t: specification::Term<'a>) -> runtime::Result<bool> {
    shapes::are_new(cx, &table::TableNode::Empty, shapes::variables_of(cx, t)?)
}

pub fn is_variable<'a>(cx: &'a runtime::Context, t: specification::Term<'a>) -> runtime::Result<bool> {
    match t {
        &specification::TermNode::Var(_) => Ok(true),
        &specification::TermNode::Fun(_, _) => Ok(false),
    }
}

pub fn is_left_linear<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    list::forallb(cx, move |cx, rule| shapes::is_linear(cx, datatypes::fst(cx, rule)?), r)
}

pub fn is_right_linear<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    list::forallb(cx, move |cx, rule| shapes::is_linear(cx, datatypes::snd(cx, rule)?), r)
}

pub fn has_proper_left_sides<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    list::forallb(cx, move |cx, rule| datatypes::negb(cx, shapes::is_variable(cx, datatypes::fst(cx, rule)?)?), r)
}

pub fn has_no_extra_variables<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    list::forallb(
        cx,
        move |cx, rule| {
            shapes::is_subset(
                cx,
                shapes::variables_of(cx, datatypes::snd(cx, rule)?)?,
                shapes::variables_of(cx, datatypes::fst(cx, rule)?)?,
            )
        },
        r,
    )
}
