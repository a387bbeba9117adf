// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn forallb2<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    test: impl Fn(&'a runtime::Context, T1, T2) -> runtime::Result<bool> + Copy,
    mut xs: datatypes::List<'a, T1>,
    mut ys: datatypes::List<'a, T2>,
) -> runtime::Result<bool> {
    loop {
        return match xs {
            &datatypes::ListNode::Nil => match ys {
                &datatypes::ListNode::Nil => Ok(true),
                &datatypes::ListNode::Cons(_, _) => Ok(false),
            },
            &datatypes::ListNode::Cons(x, xs0) => match ys {
                &datatypes::ListNode::Nil => Ok(false),
                &datatypes::ListNode::Cons(y, ys0) => match test(cx, x, y)? {
                    true => {
                        (xs, ys) = (xs0, ys0);
                        continue;
                    }
                    false => Ok(false),
                },
            },
        };
    }
}

pub fn fold2<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a, T3: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    next: impl Fn(&'a runtime::Context, T1, T2, T3) -> runtime::Result<Option<T3>> + Copy,
    mut xs: datatypes::List<'a, T1>,
    mut ys: datatypes::List<'a, T2>,
    mut state: T3,
) -> runtime::Result<Option<T3>> {
    loop {
        return match xs {
            &datatypes::ListNode::Nil => match ys {
                &datatypes::ListNode::Nil => Ok(Some(state)),
                &datatypes::ListNode::Cons(_, _) => Ok(None),
            },
            &datatypes::ListNode::Cons(x, xs0) => match ys {
                &datatypes::ListNode::Nil => Ok(None),
                &datatypes::ListNode::Cons(y, ys0) => match next(cx, x, y, state)? {
                    Some(state0) => {
                        (xs, ys, state) = (xs0, ys0, state0);
                        continue;
                    }
                    None => Ok(None),
                },
            },
        };
    }
}

pub fn map_all<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    image: impl Fn(&'a runtime::Context, T1) -> runtime::Result<Option<T2>> + Copy,
    xs: datatypes::List<'a, T1>,
) -> runtime::Result<Option<datatypes::List<'a, T2>>> {
    if cx.must_pause() {
        return cx.resume(move || lists::map_all(cx, image, xs));
    }
    match xs {
        &datatypes::ListNode::Nil => Ok(Some(&datatypes::ListNode::Nil)),
        &datatypes::ListNode::Cons(x, rest) => match image(cx, x)? {
            Some(y) => match lists::map_all(cx, image, rest)? {
                Some(ys) => Ok(Some(runtime::alloc(cx, datatypes::ListNode::Cons(y, ys))?)),
                None => Ok(None),
            },
            None => Ok(None),
        },
    }
}

pub fn numbered<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    first: u64,
    items: datatypes::List<'a, T1>,
) -> runtime::Result<datatypes::List<'a, (u64, T1)>> {
    if cx.must_pause() {
        return cx.resume(move || lists::numbered(cx, first, items));
    }
    match items {
        &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
        &datatypes::ListNode::Cons(x, rest) => runtime::alloc(
            cx,
            datatypes::ListNode::Cons((first, x), lists::numbered(cx, runtime::add(cx, first, 1)?, rest)?),
        ),
    }
}

pub fn same_length<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    xs: datatypes::List<'a, T1>,
    ys: datatypes::List<'a, T2>,
) -> runtime::Result<bool> {
    lists::forallb2(cx, move |cx, _, _| Ok(true), xs, ys)
}

pub fn same_numbers<'a>(
    cx: &'a runtime::Context,
    xs: datatypes::List<'a, u64>,
    ys: datatypes::List<'a, u64>,
) -> runtime::Result<bool> {
    lists::forallb2(cx, move |cx, an_argument, an_argument_1| runtime::eqb(cx, an_argument, an_argument_1), xs, ys)
}

pub fn take_out<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    place: u64,
    items: datatypes::List<'a, T1>,
) -> runtime::Result<Option<(T1, datatypes::List<'a, T1>)>> {
    if cx.must_pause() {
        return cx.resume(move || lists::take_out(cx, place, items));
    }
    match items {
        &datatypes::ListNode::Nil => Ok(None),
        &datatypes::ListNode::Cons(first, rest) => match u64::checked_sub(place, 1) {
            None => Ok(Some((first, rest))),
            Some(place0) => match lists::take_out(cx, place0, rest)? {
                Some(p) => match p {
                    (taken, others) => Ok(Some((taken, runtime::alloc(cx, datatypes::ListNode::Cons(first, others))?))),
                },
                None => Ok(None),
            },
        },
    }
}
