// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn has_name<'a>(cx: &'a runtime::Context, names: datatypes::List<'a, u64>, f: u64) -> runtime::Result<bool> {
    list::existsb(cx, move |cx, g| runtime::eqb(cx, f, g), names)
}

pub fn has_root<'a>(
    cx: &'a runtime::Context,
    names: datatypes::List<'a, u64>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match t {
        &specification::TermNode::Var(_) => Ok(false),
        &specification::TermNode::Fun(f, _) => roots::has_name(cx, names, f),
    }
}

pub fn may_follow<'a>(
    cx: &'a runtime::Context,
    names: datatypes::List<'a, u64>,
    rule: specification::Equation<'a>,
) -> runtime::Result<bool> {
    match datatypes::fst(cx, rule)? {
        &specification::TermNode::Var(_) => Ok(true),
        &specification::TermNode::Fun(f, _) => roots::has_name(cx, names, f),
    }
}

pub fn close_roots<'a>(
    cx: &'a runtime::Context,
    mut rounds: u64,
    r: datatypes::List<'a, specification::Equation<'a>>,
    first: datatypes::List<'a, specification::Equation<'a>>,
    mut names: datatypes::List<'a, u64>,
) -> runtime::Result<Option<datatypes::List<'a, u64>>> {
    loop {
        return match list::find(
            cx,
            move |cx, rule| datatypes::negb(cx, roots::has_root(cx, names, datatypes::snd(cx, rule)?)?),
            datatypes::app(cx, first, list::filter(cx, move |cx, rule| roots::may_follow(cx, names, rule), r)?)?,
        )? {
            Some(p) => match p {
                (_, r0) => match u64::checked_sub(rounds, 1) {
                    None => Ok(None),
                    Some(rounds0) => match r0 {
                        &specification::TermNode::Var(_) => Ok(None),
                        &specification::TermNode::Fun(g, _) => {
                            (rounds, names) = (rounds0, runtime::alloc(cx, datatypes::ListNode::Cons(g, names))?);
                            continue;
                        }
                    },
                },
            },
            None => Ok(Some(names)),
        };
    }
}

pub fn later_roots<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    f: u64,
    args: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<Option<datatypes::List<'a, u64>>> {
    {
        let capped = runtime::alloc(
            cx,
            specification::TermNode::Fun(f, list::map(cx, move |cx, arg| caps::cap(cx, r, arg), args)?),
        )?;
        roots::close_roots(
            cx,
            datatypes::length(cx, r)?,
            r,
            list::filter(cx, move |cx, rule| caps::fits(cx, datatypes::fst(cx, rule)?, capped), r)?,
            &datatypes::ListNode::Nil,
        )
    }
}

pub fn possible_roots<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    t: specification::Term<'a>,
) -> runtime::Result<Option<datatypes::List<'a, u64>>> {
    match t {
        &specification::TermNode::Var(_) => Ok(None),
        &specification::TermNode::Fun(f, args) => match roots::later_roots(cx, r, f, args)? {
            Some(later) => Ok(Some(runtime::alloc(cx, datatypes::ListNode::Cons(f, later))?)),
            None => Ok(None),
        },
    }
}

pub fn common_roots<'a>(
    cx: &'a runtime::Context,
    first: Option<datatypes::List<'a, u64>>,
    second: Option<datatypes::List<'a, u64>>,
) -> runtime::Result<Option<datatypes::List<'a, u64>>> {
    match first {
        Some(names) => match second {
            Some(others) => Ok(Some(list::filter(cx, move |cx, f| roots::has_name(cx, others, f), names)?)),
            None => Ok(first),
        },
        None => Ok(second),
    }
}

pub fn may_share_root<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<bool> {
    match list::fold_right(
        cx,
        move |cx, t, common| roots::common_roots(cx, roots::possible_roots(cx, r, t)?, common),
        None,
        ts,
    )? {
        Some(l) => match l {
            &datatypes::ListNode::Nil => Ok(false),
            &datatypes::ListNode::Cons(_, _) => Ok(true),
        },
        None => Ok(true),
    }
}

pub fn keep_roots<'a>(
    cx: &'a runtime::Context,
    a: datatypes::List<'a, specification::Equation<'a>>,
    b: datatypes::List<'a, specification::Equation<'a>>,
    f: u64,
    ss: datatypes::List<'a, specification::Term<'a>>,
    g: u64,
    ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<bool> {
    match roots::later_roots(cx, a, f, ss)? {
        Some(left_roots) => match roots::later_roots(cx, b, g, ts)? {
            Some(right_roots) => datatypes::negb(
                cx,
                match roots::has_name(cx, right_roots, f)? {
                    true => true,
                    false => list::existsb(
                        cx,
                        move |cx, h| {
                            roots::has_name(cx, runtime::alloc(cx, datatypes::ListNode::Cons(g, right_roots))?, h)
                        },
                        left_roots,
                    )?,
                },
            ),
            None => Ok(false),
        },
        None => Ok(false),
    }
}

pub fn decompose<'a>(
    cx: &'a runtime::Context,
    a: datatypes::List<'a, specification::Equation<'a>>,
    b: datatypes::List<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
    found: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<Option<datatypes::List<'a, specification::Equation<'a>>>> {
    if cx.must_pause() {
        return cx.resume(move || roots::decompose(cx, a, b, s, t, found));
    }
    match s {
        &specification::TermNode::Var(_) => Ok(Some(runtime::alloc(cx, datatypes::ListNode::Cons((s, t), found))?)),
        &specification::TermNode::Fun(f, ss) => match t {
            &specification::TermNode::Var(_) => Ok(Some(runtime::alloc(cx, datatypes::ListNode::Cons((s, t), found))?)),
            &specification::TermNode::Fun(g, ts) => match roots::keep_roots(cx, a, b, f, ss, g, ts)? {
                true => match runtime::eqb(cx, f, g)? {
                    true => lists::fold2(
                        cx,
                        move |cx, a0, b0, found0| roots::decompose(cx, a, b, a0, b0, found0),
                        ss,
                        ts,
                        found,
                    ),
                    false => Ok(None),
                },
                false => Ok(Some(runtime::alloc(cx, datatypes::ListNode::Cons((s, t), found))?)),
            },
        },
    }
}
