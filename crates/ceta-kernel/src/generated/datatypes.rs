// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn negb<'a>(cx: &'a runtime::Context, b: bool) -> runtime::Result<bool> {
    match b {
        true => Ok(false),
        false => Ok(true),
    }
}

pub fn option_map<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    f: impl Fn(&'a runtime::Context, T1) -> runtime::Result<T2> + Copy,
    o: Option<T1>,
) -> runtime::Result<Option<T2>> {
    match o {
        Some(a) => Ok(Some(f(cx, a)?)),
        None => Ok(None),
    }
}

pub fn fst<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    p: (T1, T2),
) -> runtime::Result<T1> {
    match p {
        (x, _) => Ok(x),
    }
}

pub fn snd<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    p: (T1, T2),
) -> runtime::Result<T2> {
    match p {
        (_, y) => Ok(y),
    }
}

pub type List<'a, A> = &'a ListNode<'a, A>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ListNode<'a, A> {
    Nil,
    Cons(A, datatypes::List<'a, A>),
}

pub fn length<'a, T1: Copy + Sync + 'a>(cx: &'a runtime::Context, l: datatypes::List<'a, T1>) -> runtime::Result<u64> {
    if cx.must_pause() {
        return cx.resume(move || datatypes::length(cx, l));
    }
    match l {
        &datatypes::ListNode::Nil => Ok(0),
        &datatypes::ListNode::Cons(_, l_1) => runtime::add(cx, datatypes::length(cx, l_1)?, 1),
    }
}

pub fn app<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    l: datatypes::List<'a, T1>,
    m: datatypes::List<'a, T1>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    if cx.must_pause() {
        return cx.resume(move || datatypes::app(cx, l, m));
    }
    match l {
        &datatypes::ListNode::Nil => Ok(m),
        &datatypes::ListNode::Cons(a, l1) => {
            runtime::alloc(cx, datatypes::ListNode::Cons(a, datatypes::app(cx, l1, m)?))
        }
    }
}
