// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Assumptions<'a> = datatypes::List<'a, (u64, u64)>;

pub fn assumes<'a>(
    cx: &'a runtime::Context,
    mut a: assumptions::Assumptions<'a>,
    x: u64,
    y: u64,
) -> runtime::Result<bool> {
    loop {
        return match a {
            &datatypes::ListNode::Nil => Ok(false),
            &datatypes::ListNode::Cons(p, rest) => match p {
                (high, low) => match match runtime::eqb(cx, high, x)? {
                    true => runtime::eqb(cx, low, y)?,
                    false => false,
                } {
                    true => Ok(true),
                    false => {
                        (a) = (rest);
                        continue;
                    }
                },
            },
        };
    }
}

pub fn higher<'a>(
    cx: &'a runtime::Context,
    a: assumptions::Assumptions<'a>,
    x: u64,
) -> runtime::Result<datatypes::List<'a, u64>> {
    list::map(
        cx,
        move |cx, an_argument| datatypes::fst(cx, an_argument),
        list::filter(cx, move |cx, p| runtime::eqb(cx, datatypes::snd(cx, p)?, x), a)?,
    )
}

pub fn lower<'a>(
    cx: &'a runtime::Context,
    a: assumptions::Assumptions<'a>,
    x: u64,
) -> runtime::Result<datatypes::List<'a, u64>> {
    list::map(
        cx,
        move |cx, an_argument| datatypes::snd(cx, an_argument),
        list::filter(cx, move |cx, p| runtime::eqb(cx, datatypes::fst(cx, p)?, x), a)?,
    )
}

pub fn link<'a>(
    cx: &'a runtime::Context,
    a: assumptions::Assumptions<'a>,
    highs: datatypes::List<'a, u64>,
    lows: datatypes::List<'a, u64>,
) -> runtime::Result<assumptions::Assumptions<'a>> {
    list::fold_right(
        cx,
        move |cx, p, a0| match assumptions::assumes(cx, a0, datatypes::fst(cx, p)?, datatypes::snd(cx, p)?)? {
            true => Ok(a0),
            false => runtime::alloc(cx, datatypes::ListNode::Cons(p, a0)),
        },
        a,
        list::list_prod(cx, highs, lows)?,
    )
}

pub fn with_greater<'a>(
    cx: &'a runtime::Context,
    a: assumptions::Assumptions<'a>,
    x: u64,
    y: u64,
) -> runtime::Result<assumptions::Assumptions<'a>> {
    assumptions::link(
        cx,
        a,
        runtime::alloc(cx, datatypes::ListNode::Cons(x, assumptions::higher(cx, a, x)?))?,
        runtime::alloc(cx, datatypes::ListNode::Cons(y, assumptions::lower(cx, a, y)?))?,
    )
}

pub fn with_equal<'a>(
    cx: &'a runtime::Context,
    a: assumptions::Assumptions<'a>,
    x: u64,
    y: u64,
) -> runtime::Result<assumptions::Assumptions<'a>> {
    assumptions::link(
        cx,
        assumptions::link(
            cx,
            a,
            runtime::alloc(cx, datatypes::ListNode::Cons(x, assumptions::higher(cx, a, x)?))?,
            assumptions::lower(cx, a, y)?,
        )?,
        assumptions::higher(cx, a, y)?,
        runtime::alloc(cx, datatypes::ListNode::Cons(x, assumptions::lower(cx, a, x)?))?,
    )
}
