// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn hd<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    default: T1,
    l: datatypes::List<'a, T1>,
) -> runtime::Result<T1> {
    match l {
        &datatypes::ListNode::Nil => Ok(default),
        &datatypes::ListNode::Cons(x, _) => Ok(x),
    }
}

pub fn hd_error<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    l: datatypes::List<'a, T1>,
) -> runtime::Result<Option<T1>> {
    match l {
        &datatypes::ListNode::Nil => Ok(None),
        &datatypes::ListNode::Cons(x, _) => Ok(Some(x)),
    }
}

pub fn tl<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    l: datatypes::List<'a, T1>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    match l {
        &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
        &datatypes::ListNode::Cons(_, m) => Ok(m),
    }
}

pub fn nth<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    mut n: u64,
    mut l: datatypes::List<'a, T1>,
    default: T1,
) -> runtime::Result<T1> {
    loop {
        return match u64::checked_sub(n, 1) {
            None => match l {
                &datatypes::ListNode::Nil => Ok(default),
                &datatypes::ListNode::Cons(x, _) => Ok(x),
            },
            Some(m) => match l {
                &datatypes::ListNode::Nil => Ok(default),
                &datatypes::ListNode::Cons(_, t) => {
                    (n, l) = (m, t);
                    continue;
                }
            },
        };
    }
}

pub fn nth_error<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    mut l: datatypes::List<'a, T1>,
    mut n: u64,
) -> runtime::Result<Option<T1>> {
    loop {
        return match u64::checked_sub(n, 1) {
            None => match l {
                &datatypes::ListNode::Nil => Ok(None),
                &datatypes::ListNode::Cons(x, _) => Ok(Some(x)),
            },
            Some(n0) => match l {
                &datatypes::ListNode::Nil => Ok(None),
                &datatypes::ListNode::Cons(_, l0) => {
                    (l, n) = (l0, n0);
                    continue;
                }
            },
        };
    }
}

pub fn rev_append<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    mut l: datatypes::List<'a, T1>,
    mut l_1: datatypes::List<'a, T1>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    loop {
        return match l {
            &datatypes::ListNode::Nil => Ok(l_1),
            &datatypes::ListNode::Cons(a, l0) => {
                (l, l_1) = (l0, runtime::alloc(cx, datatypes::ListNode::Cons(a, l_1))?);
                continue;
            }
        };
    }
}

pub fn map<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    f: impl Fn(&'a runtime::Context, T1) -> runtime::Result<T2> + Copy,
    l: datatypes::List<'a, T1>,
) -> runtime::Result<datatypes::List<'a, T2>> {
    if cx.must_pause() {
        return cx.resume(move || list::map(cx, f, l));
    }
    match l {
        &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
        &datatypes::ListNode::Cons(a, t) => {
            runtime::alloc(cx, datatypes::ListNode::Cons(f(cx, a)?, list::map(cx, f, t)?))
        }
    }
}

pub fn flat_map<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    f: impl Fn(&'a runtime::Context, T1) -> runtime::Result<datatypes::List<'a, T2>> + Copy,
    l: datatypes::List<'a, T1>,
) -> runtime::Result<datatypes::List<'a, T2>> {
    if cx.must_pause() {
        return cx.resume(move || list::flat_map(cx, f, l));
    }
    match l {
        &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
        &datatypes::ListNode::Cons(x, t) => datatypes::app(cx, f(cx, x)?, list::flat_map(cx, f, t)?),
    }
}

pub fn fold_left<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    f: impl Fn(&'a runtime::Context, T1, T2) -> runtime::Result<T1> + Copy,
    mut l: datatypes::List<'a, T2>,
    mut a0: T1,
) -> runtime::Result<T1> {
    loop {
        return match l {
            &datatypes::ListNode::Nil => Ok(a0),
            &datatypes::ListNode::Cons(b, t) => {
                (l, a0) = (t, f(cx, a0, b)?);
                continue;
            }
        };
    }
}

pub fn fold_right<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    f: impl Fn(&'a runtime::Context, T2, T1) -> runtime::Result<T1> + Copy,
    a0: T1,
    l: datatypes::List<'a, T2>,
) -> runtime::Result<T1> {
    if cx.must_pause() {
        return cx.resume(move || list::fold_right(cx, f, a0, l));
    }
    match l {
        &datatypes::ListNode::Nil => Ok(a0),
        &datatypes::ListNode::Cons(b, t) => f(cx, b, list::fold_right(cx, f, a0, t)?),
    }
}

pub fn existsb<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    f: impl Fn(&'a runtime::Context, T1) -> runtime::Result<bool> + Copy,
    mut l: datatypes::List<'a, T1>,
) -> runtime::Result<bool> {
    loop {
        return match l {
            &datatypes::ListNode::Nil => Ok(false),
            &datatypes::ListNode::Cons(a, l0) => match f(cx, a)? {
                true => Ok(true),
                false => {
                    (l) = (l0);
                    continue;
                }
            },
        };
    }
}

pub fn forallb<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    f: impl Fn(&'a runtime::Context, T1) -> runtime::Result<bool> + Copy,
    mut l: datatypes::List<'a, T1>,
) -> runtime::Result<bool> {
    loop {
        return match l {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(a, l0) => match f(cx, a)? {
                true => {
                    (l) = (l0);
                    continue;
                }
                false => Ok(false),
            },
        };
    }
}

pub fn filter<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    f: impl Fn(&'a runtime::Context, T1) -> runtime::Result<bool> + Copy,
    mut l: datatypes::List<'a, T1>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    if cx.must_pause() {
        return cx.resume(move || list::filter(cx, f, l));
    }
    loop {
        return match l {
            &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
            &datatypes::ListNode::Cons(x, l0) => match f(cx, x)? {
                true => runtime::alloc(cx, datatypes::ListNode::Cons(x, list::filter(cx, f, l0)?)),
                false => {
                    (l) = (l0);
                    continue;
                }
            },
        };
    }
}

pub fn find<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    f: impl Fn(&'a runtime::Context, T1) -> runtime::Result<bool> + Copy,
    mut l: datatypes::List<'a, T1>,
) -> runtime::Result<Option<T1>> {
    loop {
        return match l {
            &datatypes::ListNode::Nil => Ok(None),
            &datatypes::ListNode::Cons(x, tl0) => match f(cx, x)? {
                true => Ok(Some(x)),
                false => {
                    (l) = (tl0);
                    continue;
                }
            },
        };
    }
}

pub fn combine<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    l: datatypes::List<'a, T1>,
    l_1: datatypes::List<'a, T2>,
) -> runtime::Result<datatypes::List<'a, (T1, T2)>> {
    if cx.must_pause() {
        return cx.resume(move || list::combine(cx, l, l_1));
    }
    match l {
        &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
        &datatypes::ListNode::Cons(x, tl0) => match l_1 {
            &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
            &datatypes::ListNode::Cons(y, tl) => {
                runtime::alloc(cx, datatypes::ListNode::Cons((x, y), list::combine(cx, tl0, tl)?))
            }
        },
    }
}

pub fn list_prod<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    l: datatypes::List<'a, T1>,
    l_1: datatypes::List<'a, T2>,
) -> runtime::Result<datatypes::List<'a, (T1, T2)>> {
    if cx.must_pause() {
        return cx.resume(move || list::list_prod(cx, l, l_1));
    }
    match l {
        &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
        &datatypes::ListNode::Cons(x, t) => {
            datatypes::app(cx, list::map(cx, move |cx, y| Ok((x, y)), l_1)?, list::list_prod(cx, t, l_1)?)
        }
    }
}

pub fn firstn<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    n: u64,
    l: datatypes::List<'a, T1>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    if cx.must_pause() {
        return cx.resume(move || list::firstn(cx, n, l));
    }
    match u64::checked_sub(n, 1) {
        None => Ok(&datatypes::ListNode::Nil),
        Some(n0) => match l {
            &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
            &datatypes::ListNode::Cons(a, l0) => {
                runtime::alloc(cx, datatypes::ListNode::Cons(a, list::firstn(cx, n0, l0)?))
            }
        },
    }
}

pub fn skipn<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    mut n: u64,
    mut l: datatypes::List<'a, T1>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    loop {
        return match u64::checked_sub(n, 1) {
            None => Ok(l),
            Some(n0) => match l {
                &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
                &datatypes::ListNode::Cons(_, l0) => {
                    (n, l) = (n0, l0);
                    continue;
                }
            },
        };
    }
}

pub fn seq<'a>(cx: &'a runtime::Context, start: u64, len: u64) -> runtime::Result<datatypes::List<'a, u64>> {
    if cx.must_pause() {
        return cx.resume(move || list::seq(cx, start, len));
    }
    match u64::checked_sub(len, 1) {
        None => Ok(&datatypes::ListNode::Nil),
        Some(len0) => {
            runtime::alloc(cx, datatypes::ListNode::Cons(start, list::seq(cx, runtime::add(cx, start, 1)?, len0)?))
        }
    }
}

pub fn repeat<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    x: T1,
    n: u64,
) -> runtime::Result<datatypes::List<'a, T1>> {
    if cx.must_pause() {
        return cx.resume(move || list::repeat(cx, x, n));
    }
    match u64::checked_sub(n, 1) {
        None => Ok(&datatypes::ListNode::Nil),
        Some(k) => runtime::alloc(cx, datatypes::ListNode::Cons(x, list::repeat(cx, x, k)?)),
    }
}
