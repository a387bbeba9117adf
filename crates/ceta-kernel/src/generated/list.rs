// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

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
