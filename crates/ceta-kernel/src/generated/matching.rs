// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn equal<'a>(
    cx: &'a runtime::Context,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || matching::equal(cx, s, t));
    }
    match s {
        &specification::TermNode::Var(x) => match t {
            &specification::TermNode::Var(y) => runtime::eqb(cx, x, y),
            &specification::TermNode::Fun(_, _) => Ok(false),
        },
        &specification::TermNode::Fun(f, ss) => match t {
            &specification::TermNode::Var(_) => Ok(false),
            &specification::TermNode::Fun(g, ts) => match runtime::eqb(cx, f, g)? {
                true => lists::forallb2(
                    cx,
                    move |cx, an_argument, an_argument_1| matching::equal(cx, an_argument, an_argument_1),
                    ss,
                    ts,
                ),
                false => Ok(false),
            },
        },
    }
}

pub fn match_term<'a>(
    cx: &'a runtime::Context,
    pattern: specification::Term<'a>,
    t: specification::Term<'a>,
    m: table::Table<'a, specification::Term<'a>>,
) -> runtime::Result<Option<table::Table<'a, specification::Term<'a>>>> {
    if cx.must_pause() {
        return cx.resume(move || matching::match_term(cx, pattern, t, m));
    }
    match pattern {
        &specification::TermNode::Var(x) => match table::lookup(cx, m, x)? {
            Some(bound) => match matching::equal(cx, bound, t)? {
                true => Ok(Some(m)),
                false => Ok(None),
            },
            None => Ok(Some(table::update(cx, m, x, t)?)),
        },
        &specification::TermNode::Fun(f, patterns) => match t {
            &specification::TermNode::Var(_) => Ok(None),
            &specification::TermNode::Fun(g, ts) => match runtime::eqb(cx, f, g)? {
                true => lists::fold2(
                    cx,
                    move |cx, an_argument, an_argument_1, an_argument_2| {
                        matching::match_term(cx, an_argument, an_argument_1, an_argument_2)
                    },
                    patterns,
                    ts,
                    m,
                ),
                false => Ok(None),
            },
        },
    }
}

pub fn image<'a>(
    cx: &'a runtime::Context,
    m: table::Table<'a, specification::Term<'a>>,
    x: u64,
) -> runtime::Result<specification::Term<'a>> {
    match table::lookup(cx, m, x)? {
        Some(t) => Ok(t),
        None => runtime::alloc(cx, specification::TermNode::Var(x)),
    }
}

pub fn apply<'a>(
    cx: &'a runtime::Context,
    m: table::Table<'a, specification::Term<'a>>,
    t: specification::Term<'a>,
) -> runtime::Result<specification::Term<'a>> {
    specification::subst(cx, move |cx, x| matching::image(cx, m, x), t)
}

pub fn table_of<'a>(
    cx: &'a runtime::Context,
    pairs: datatypes::List<'a, (u64, specification::Term<'a>)>,
) -> runtime::Result<table::Table<'a, specification::Term<'a>>> {
    list::fold_left(
        cx,
        move |cx, m, pair| table::update(cx, m, datatypes::fst(cx, pair)?, datatypes::snd(cx, pair)?),
        pairs,
        &table::TableNode::Empty,
    )
}

pub fn is_instance<'a>(
    cx: &'a runtime::Context,
    l: specification::Term<'a>,
    r: specification::Term<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match matching::match_term(cx, l, s, &table::TableNode::Empty)? {
        Some(m) => match matching::match_term(cx, r, t, m)? {
            Some(_) => Ok(true),
            None => Ok(false),
        },
        None => Ok(false),
    }
}
