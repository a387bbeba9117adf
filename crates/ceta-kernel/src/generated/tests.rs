// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn reversed<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<datatypes::List<'a, specification::Equation<'a>>> {
    list::map(cx, move |cx, rule| Ok((datatypes::snd(cx, rule)?, datatypes::fst(cx, rule)?)), r)
}

pub fn may_join<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match caps::caps_merge(cx, r, r, s, t)? {
        true => match roots::decompose(cx, r, r, s, t, &datatypes::ListNode::Nil)? {
            Some(_) => Ok(true),
            None => Ok(false),
        },
        false => Ok(false),
    }
}

pub fn sources_of<'a>(
    cx: &'a runtime::Context,
    t: specification::Term<'a>,
    pairs: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<datatypes::List<'a, specification::Term<'a>>> {
    list::map(
        cx,
        move |cx, an_argument| datatypes::fst(cx, an_argument),
        list::filter(cx, move |cx, pair| matching::equal(cx, datatypes::snd(cx, pair)?, t), pairs)?,
    )
}

pub fn sources_may_join<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    mut pairs: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    loop {
        return match pairs {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(e, later) => match e {
                (s, t) => match match tests::sources_of(cx, t, later)? {
                    &datatypes::ListNode::Nil => true,
                    &datatypes::ListNode::Cons(t0, l) => {
                        let others = runtime::alloc(cx, datatypes::ListNode::Cons(t0, l))?;
                        match roots::may_share_root(cx, r, runtime::alloc(cx, datatypes::ListNode::Cons(s, others))?)? {
                            true => list::forallb(cx, move |cx, other| tests::may_join(cx, r, s, other), others)?,
                            false => false,
                        }
                    }
                } {
                    true => {
                        (pairs) = (later);
                        continue;
                    }
                    false => Ok(false),
                },
            },
        };
    }
}

pub fn is_from_variable<'a>(cx: &'a runtime::Context, pair: specification::Equation<'a>) -> runtime::Result<bool> {
    match datatypes::fst(cx, pair)? {
        &specification::TermNode::Var(_) => Ok(true),
        &specification::TermNode::Fun(_, _) => Ok(false),
    }
}

pub fn may_reach<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match caps::fits(cx, t, caps::cap(cx, r, s)?)? {
        true => match roots::decompose(cx, r, &datatypes::ListNode::Nil, s, t, &datatypes::ListNode::Nil)? {
            Some(pairs) => tests::sources_may_join(
                cx,
                tests::reversed(cx, r)?,
                tests::reversed(
                    cx,
                    list::filter(
                        cx,
                        move |cx, an_argument| tests::is_from_variable(cx, an_argument),
                        list::rev_append(cx, pairs, &datatypes::ListNode::Nil)?,
                    )?,
                )?,
            ),
            None => Ok(false),
        },
        false => Ok(false),
    }
}

pub fn may_hold<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    conditions: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    match tests::sources_may_join(cx, r, conditions)? {
        true => list::forallb(
            cx,
            move |cx, condition| {
                tests::may_reach(cx, r, datatypes::fst(cx, condition)?, datatypes::snd(cx, condition)?)
            },
            conditions,
        ),
        false => Ok(false),
    }
}
