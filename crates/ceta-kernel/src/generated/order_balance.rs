// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    OnLeft,
    OnRight,
}

pub fn lead<'a>(
    cx: &'a runtime::Context,
    which: order_balance::Side,
    cell: Option<(u64, u64)>,
) -> runtime::Result<u64> {
    match cell {
        Some(p) => match p {
            (on_left, on_right) => match which {
                order_balance::Side::OnLeft => runtime::sub(cx, on_left, on_right),
                order_balance::Side::OnRight => runtime::sub(cx, on_right, on_left),
            },
        },
        None => Ok(0),
    }
}

pub type Balance<'a> = (table::Table<'a, (u64, u64)>, u64);

pub fn count<'a>(
    cx: &'a runtime::Context,
    which: order_balance::Side,
    x: u64,
    times: u64,
    b: order_balance::Balance<'a>,
) -> runtime::Result<order_balance::Balance<'a>> {
    match b {
        (counts, shortfall) => {
            let old = table::lookup(cx, counts, x)?;
            {
                let new = match which {
                    order_balance::Side::OnLeft => (
                        runtime::add(cx, order_balance::lead(cx, order_balance::Side::OnLeft, old)?, times)?,
                        order_balance::lead(cx, order_balance::Side::OnRight, old)?,
                    ),
                    order_balance::Side::OnRight => (
                        order_balance::lead(cx, order_balance::Side::OnLeft, old)?,
                        runtime::add(cx, order_balance::lead(cx, order_balance::Side::OnRight, old)?, times)?,
                    ),
                };
                Ok((
                    table::update(cx, counts, x, new)?,
                    runtime::add(
                        cx,
                        runtime::sub(cx, shortfall, order_balance::lead(cx, order_balance::Side::OnRight, old)?)?,
                        order_balance::lead(cx, order_balance::Side::OnRight, Some(new))?,
                    )?,
                ))
            }
        }
    }
}

pub fn leads<'a>(
    cx: &'a runtime::Context,
    which: order_balance::Side,
    counts: table::Table<'a, (u64, u64)>,
    first: u64,
    stride: u64,
    rest: order_hall::Amounts<'a>,
) -> runtime::Result<order_hall::Amounts<'a>> {
    if cx.must_pause() {
        return cx.resume(move || order_balance::leads(cx, which, counts, first, stride, rest));
    }
    match counts {
        &table::TableNode::Empty => Ok(rest),
        &table::TableNode::Node(here, odd, even) => {
            let rest0 = order_balance::leads(
                cx,
                which,
                even,
                runtime::add(cx, first, runtime::mul(cx, 2, stride)?)?,
                runtime::mul(cx, 2, stride)?,
                rest,
            )?;
            {
                let rest1 = order_balance::leads(
                    cx,
                    which,
                    odd,
                    runtime::add(cx, first, stride)?,
                    runtime::mul(cx, 2, stride)?,
                    rest0,
                )?;
                match runtime::eqb(cx, order_balance::lead(cx, which, here)?, 0)? {
                    true => Ok(rest1),
                    false => runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons((first, order_balance::lead(cx, which, here)?), rest1),
                    ),
                }
            }
        }
    }
}

pub fn is_covered<'a>(
    cx: &'a runtime::Context,
    a: assumptions::Assumptions<'a>,
    b: order_balance::Balance<'a>,
) -> runtime::Result<bool> {
    match b {
        (counts, shortfall) => match runtime::eqb(cx, shortfall, 0)? {
            true => Ok(true),
            false => match a {
                &datatypes::ListNode::Nil => Ok(false),
                &datatypes::ListNode::Cons(_, _) => order_hall::hall(
                    cx,
                    a,
                    order_balance::leads(cx, order_balance::Side::OnRight, counts, 0, 1, &datatypes::ListNode::Nil)?,
                    order_balance::leads(cx, order_balance::Side::OnLeft, counts, 0, 1, &datatypes::ListNode::Nil)?,
                    0,
                ),
            },
        },
    }
}
