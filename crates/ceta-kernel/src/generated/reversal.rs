// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn backwards<'a>(
    cx: &'a runtime::Context,
    x: u64,
    mut t: specification::Term<'a>,
    mut below: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    loop {
        return match t {
            &specification::TermNode::Var(y) => match runtime::eqb(cx, x, y)? {
                true => Ok(Some(below)),
                false => Ok(None),
            },
            &specification::TermNode::Fun(f, args) => match args {
                &datatypes::ListNode::Nil => Ok(None),
                &datatypes::ListNode::Cons(a, l) => match l {
                    &datatypes::ListNode::Nil => {
                        (t, below) = (
                            a,
                            runtime::alloc(
                                cx,
                                specification::TermNode::Fun(
                                    f,
                                    runtime::alloc(cx, datatypes::ListNode::Cons(below, &datatypes::ListNode::Nil))?,
                                ),
                            )?,
                        );
                        continue;
                    }
                    &datatypes::ListNode::Cons(_, _) => Ok(None),
                },
            },
        };
    }
}

pub fn string_foot<'a>(cx: &'a runtime::Context, mut t: specification::Term<'a>) -> runtime::Result<u64> {
    loop {
        return match t {
            &specification::TermNode::Var(x) => Ok(x),
            &specification::TermNode::Fun(_, args) => match args {
                &datatypes::ListNode::Nil => Ok(0),
                &datatypes::ListNode::Cons(a, _) => {
                    (t) = (a);
                    continue;
                }
            },
        };
    }
}

pub fn reverse_rules<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<Option<datatypes::List<'a, specification::Equation<'a>>>> {
    if cx.must_pause() {
        return cx.resume(move || reversal::reverse_rules(cx, r));
    }
    match r {
        &datatypes::ListNode::Nil => Ok(Some(&datatypes::ListNode::Nil)),
        &datatypes::ListNode::Cons(e, r0) => match e {
            (l, r1) => {
                let x = reversal::string_foot(cx, l)?;
                match reversal::backwards(cx, x, l, runtime::alloc(cx, specification::TermNode::Var(x))?)? {
                    Some(l0) => {
                        match reversal::backwards(cx, x, r1, runtime::alloc(cx, specification::TermNode::Var(x))?)? {
                            Some(r2) => match reversal::reverse_rules(cx, r0)? {
                                Some(r3) => Ok(Some(runtime::alloc(cx, datatypes::ListNode::Cons((l0, r2), r3))?)),
                                None => Ok(None),
                            },
                            None => Ok(None),
                        }
                    }
                    None => Ok(None),
                }
            }
        },
    }
}
