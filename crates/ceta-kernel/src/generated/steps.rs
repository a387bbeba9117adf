// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn follow_each<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    follow_one: impl Fn(
        &'a runtime::Context,
        T1,
        specification::Term<'a>,
    ) -> runtime::Result<Option<specification::Term<'a>>>
    + Copy,
    ps: datatypes::List<'a, T1>,
    args: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<Option<datatypes::List<'a, specification::Term<'a>>>> {
    if cx.must_pause() {
        return cx.resume(move || steps::follow_each(cx, follow_one, ps, args));
    }
    match ps {
        &datatypes::ListNode::Nil => Ok(Some(args)),
        &datatypes::ListNode::Cons(p, ps0) => match args {
            &datatypes::ListNode::Nil => Ok(None),
            &datatypes::ListNode::Cons(s, args0) => match follow_one(cx, p, s)? {
                Some(t) => match steps::follow_each(cx, follow_one, ps0, args0)? {
                    Some(rest) => Ok(Some(runtime::alloc(cx, datatypes::ListNode::Cons(t, rest))?)),
                    None => Ok(None),
                },
                None => Ok(None),
            },
        },
    }
}

pub fn follow<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    root_step: impl Fn(
        &'a runtime::Context,
        T1,
        specification::Term<'a>,
    ) -> runtime::Result<Option<specification::Term<'a>>>
    + Copy,
    mut p: evidence::Steps<'a, T1>,
    mut s: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    if cx.must_pause() {
        return cx.resume(move || steps::follow(cx, root_step, p, s));
    }
    loop {
        return match p {
            &evidence::StepsNode::Stop => Ok(Some(s)),
            &evidence::StepsNode::AtRoot(which, next) => match root_step(cx, which, s)? {
                Some(t) => {
                    (p, s) = (next, t);
                    continue;
                }
                None => Ok(None),
            },
            &evidence::StepsNode::InArguments(ps, next) => match s {
                &specification::TermNode::Var(_) => Ok(None),
                &specification::TermNode::Fun(f, args) => match steps::follow_each(
                    cx,
                    move |cx, an_argument, an_argument_1| steps::follow(cx, root_step, an_argument, an_argument_1),
                    ps,
                    args,
                )? {
                    Some(results) => {
                        (p, s) = (next, runtime::alloc(cx, specification::TermNode::Fun(f, results))?);
                        continue;
                    }
                    None => Ok(None),
                },
            },
        };
    }
}
