// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn map2<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a, T3: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    both: impl Fn(&'a runtime::Context, T1, T2) -> runtime::Result<Option<T3>> + Copy,
    xs: datatypes::List<'a, T1>,
    ys: datatypes::List<'a, T2>,
) -> runtime::Result<Option<datatypes::List<'a, T3>>> {
    if cx.must_pause() {
        return cx.resume(move || caps::map2(cx, both, xs, ys));
    }
    match xs {
        &datatypes::ListNode::Nil => match ys {
            &datatypes::ListNode::Nil => Ok(Some(&datatypes::ListNode::Nil)),
            &datatypes::ListNode::Cons(_, _) => Ok(None),
        },
        &datatypes::ListNode::Cons(x, xs0) => match ys {
            &datatypes::ListNode::Nil => Ok(None),
            &datatypes::ListNode::Cons(y, ys0) => match both(cx, x, y)? {
                Some(z) => match caps::map2(cx, both, xs0, ys0)? {
                    Some(zs) => Ok(Some(runtime::alloc(cx, datatypes::ListNode::Cons(z, zs))?)),
                    None => Ok(None),
                },
                None => Ok(None),
            },
        },
    }
}

pub fn merge<'a>(
    cx: &'a runtime::Context,
    c: specification::Term<'a>,
    d: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    if cx.must_pause() {
        return cx.resume(move || caps::merge(cx, c, d));
    }
    match c {
        &specification::TermNode::Var(_) => Ok(Some(d)),
        &specification::TermNode::Fun(f, cs) => match d {
            &specification::TermNode::Var(_) => Ok(Some(c)),
            &specification::TermNode::Fun(g, ds) => match runtime::eqb(cx, f, g)? {
                true => match caps::map2(
                    cx,
                    move |cx, an_argument, an_argument_1| caps::merge(cx, an_argument, an_argument_1),
                    cs,
                    ds,
                )? {
                    Some(es) => Ok(Some(runtime::alloc(cx, specification::TermNode::Fun(f, es))?)),
                    None => Ok(None),
                },
                false => Ok(None),
            },
        },
    }
}

pub fn fit<'a>(
    cx: &'a runtime::Context,
    pattern: specification::Term<'a>,
    c: specification::Term<'a>,
    known: table::Table<'a, specification::Term<'a>>,
) -> runtime::Result<Option<table::Table<'a, specification::Term<'a>>>> {
    if cx.must_pause() {
        return cx.resume(move || caps::fit(cx, pattern, c, known));
    }
    match pattern {
        &specification::TermNode::Var(x) => match table::lookup(cx, known, x)? {
            Some(earlier) => match caps::merge(cx, earlier, c)? {
                Some(merged) => Ok(Some(table::update(cx, known, x, merged)?)),
                None => Ok(None),
            },
            None => Ok(Some(table::update(cx, known, x, c)?)),
        },
        &specification::TermNode::Fun(f, patterns) => match c {
            &specification::TermNode::Var(_) => Ok(Some(known)),
            &specification::TermNode::Fun(g, cs) => match runtime::eqb(cx, f, g)? {
                true => lists::fold2(
                    cx,
                    move |cx, an_argument, an_argument_1, an_argument_2| {
                        caps::fit(cx, an_argument, an_argument_1, an_argument_2)
                    },
                    patterns,
                    cs,
                    known,
                ),
                false => Ok(None),
            },
        },
    }
}

pub fn fits<'a>(
    cx: &'a runtime::Context,
    pattern: specification::Term<'a>,
    c: specification::Term<'a>,
) -> runtime::Result<bool> {
    match caps::fit(cx, pattern, c, &table::TableNode::Empty)? {
        Some(_) => Ok(true),
        None => Ok(false),
    }
}

pub fn cap_root<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    c: specification::Term<'a>,
) -> runtime::Result<specification::Term<'a>> {
    match list::existsb(cx, move |cx, rule| caps::fits(cx, datatypes::fst(cx, rule)?, c), r)? {
        true => runtime::alloc(cx, specification::TermNode::Var(0)),
        false => Ok(c),
    }
}

pub fn cap<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    t: specification::Term<'a>,
) -> runtime::Result<specification::Term<'a>> {
    if cx.must_pause() {
        return cx.resume(move || caps::cap(cx, r, t));
    }
    match t {
        &specification::TermNode::Var(_) => Ok(t),
        &specification::TermNode::Fun(f, args) => caps::cap_root(
            cx,
            r,
            runtime::alloc(
                cx,
                specification::TermNode::Fun(f, list::map(cx, move |cx, arg| caps::cap(cx, r, arg), args)?),
            )?,
        ),
    }
}

pub fn caps_merge<'a>(
    cx: &'a runtime::Context,
    a: datatypes::List<'a, specification::Equation<'a>>,
    b: datatypes::List<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match caps::merge(cx, caps::cap(cx, a, s)?, caps::cap(cx, b, t)?)? {
        Some(_) => Ok(true),
        None => Ok(false),
    }
}
