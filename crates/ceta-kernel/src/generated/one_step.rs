// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn is_parallel_step<'a>(cx: &'a runtime::Context, p: sequences::Sequence<'a>) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || one_step::is_parallel_step(cx, p));
    }
    match p {
        &evidence::StepsNode::Stop => Ok(true),
        &evidence::StepsNode::AtRoot(_, next) => match next {
            &evidence::StepsNode::Stop => Ok(true),
            &evidence::StepsNode::AtRoot(_, _) => Ok(false),
            &evidence::StepsNode::InArguments(_, _) => Ok(false),
        },
        &evidence::StepsNode::InArguments(ps, next) => match next {
            &evidence::StepsNode::Stop => {
                list::forallb(cx, move |cx, an_argument| one_step::is_parallel_step(cx, an_argument), ps)
            }
            &evidence::StepsNode::AtRoot(_, _) => Ok(false),
            &evidence::StepsNode::InArguments(_, _) => Ok(false),
        },
    }
}

pub fn all_with_patterns<'a>(
    cx: &'a runtime::Context,
    test: impl Fn(&'a runtime::Context, sequences::Sequence<'a>, specification::Term<'a>) -> runtime::Result<bool> + Copy,
    mut ps: datatypes::List<'a, sequences::Sequence<'a>>,
    mut patterns: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<bool> {
    loop {
        return match ps {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(p, ps0) => {
                match test(cx, p, list::hd(cx, runtime::alloc(cx, specification::TermNode::Var(0))?, patterns)?)? {
                    true => {
                        (ps, patterns) = (ps0, list::tl(cx, patterns)?);
                        continue;
                    }
                    false => Ok(false),
                }
            }
        };
    }
}

pub fn subpatterns<'a>(
    cx: &'a runtime::Context,
    pattern: specification::Term<'a>,
) -> runtime::Result<datatypes::List<'a, specification::Term<'a>>> {
    match pattern {
        &specification::TermNode::Var(_) => Ok(&datatypes::ListNode::Nil),
        &specification::TermNode::Fun(_, args) => Ok(args),
    }
}

pub fn spares<'a>(
    cx: &'a runtime::Context,
    r: &'a [specification::Equation<'a>],
    p: sequences::Sequence<'a>,
    pattern: specification::Term<'a>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || one_step::spares(cx, r, p, pattern));
    }
    match p {
        &evidence::StepsNode::Stop => Ok(true),
        &evidence::StepsNode::AtRoot(_, next) => match next {
            &evidence::StepsNode::Stop => shapes::is_variable(cx, pattern),
            &evidence::StepsNode::AtRoot(_, _) => Ok(false),
            &evidence::StepsNode::InArguments(_, _) => Ok(false),
        },
        &evidence::StepsNode::InArguments(ps, next) => match next {
            &evidence::StepsNode::Stop => one_step::all_with_patterns(
                cx,
                move |cx, p0, below| one_step::spares(cx, r, p0, below),
                ps,
                one_step::subpatterns(cx, pattern)?,
            ),
            &evidence::StepsNode::AtRoot(which, next0) => match next0 {
                &evidence::StepsNode::Stop => match runtime::get(
                    cx,
                    r,
                    match which {
                        &sequences::ContractionNode(applied_rule, _) => applied_rule,
                    },
                )? {
                    Some(e) => match e {
                        (l, _) => match shapes::is_variable(cx, pattern)? {
                            true => one_step::all_with_patterns(
                                cx,
                                move |cx, p0, below| one_step::spares(cx, r, p0, below),
                                ps,
                                one_step::subpatterns(cx, l)?,
                            ),
                            false => Ok(false),
                        },
                    },
                    None => Ok(false),
                },
                &evidence::StepsNode::AtRoot(_, _) => Ok(false),
                &evidence::StepsNode::InArguments(_, _) => Ok(false),
            },
            &evidence::StepsNode::InArguments(_, _) => Ok(false),
        },
    }
}

pub fn is_multistep<'a>(
    cx: &'a runtime::Context,
    r: &'a [specification::Equation<'a>],
    p: sequences::Sequence<'a>,
) -> runtime::Result<bool> {
    one_step::spares(cx, r, p, runtime::alloc(cx, specification::TermNode::Var(0))?)
}
