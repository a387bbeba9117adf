// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Amounts<'a> = datatypes::List<'a, (u64, u64)>;

pub fn take_above<'a>(
    cx: &'a runtime::Context,
    a: assumptions::Assumptions<'a>,
    y: u64,
    surpluses: order_hall::Amounts<'a>,
) -> runtime::Result<(u64, order_hall::Amounts<'a>)> {
    if cx.must_pause() {
        return cx.resume(move || order_hall::take_above(cx, a, y, surpluses));
    }
    match surpluses {
        &datatypes::ListNode::Nil => Ok((0, &datatypes::ListNode::Nil)),
        &datatypes::ListNode::Cons(p, rest) => match p {
            (x, n) => match order_hall::take_above(cx, a, y, rest)? {
                (taken, others) => match assumptions::assumes(cx, a, x, y)? {
                    true => Ok((runtime::add(cx, n, taken)?, others)),
                    false => Ok((taken, runtime::alloc(cx, datatypes::ListNode::Cons((x, n), others))?)),
                },
            },
        },
    }
}

pub fn hall<'a>(
    cx: &'a runtime::Context,
    a: assumptions::Assumptions<'a>,
    mut deficits: order_hall::Amounts<'a>,
    surpluses: order_hall::Amounts<'a>,
    credit: u64,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || order_hall::hall(cx, a, deficits, surpluses, credit));
    }
    loop {
        return match deficits {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(p, rest) => match p {
                (y, n) => match order_hall::take_above(cx, a, y, surpluses)? {
                    (taken, others) => match match runtime::leb(cx, n, runtime::add(cx, credit, taken)?)? {
                        true => order_hall::hall(
                            cx,
                            a,
                            rest,
                            others,
                            runtime::sub(cx, runtime::add(cx, credit, taken)?, n)?,
                        )?,
                        false => false,
                    } {
                        true => match runtime::eqb(cx, taken, 0)? {
                            true => Ok(true),
                            false => {
                                (deficits) = (rest);
                                continue;
                            }
                        },
                        false => Ok(false),
                    },
                },
            },
        };
    }
}
