// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn names_onto<'a>(
    cx: &'a runtime::Context,
    t: specification::Term<'a>,
    later: datatypes::List<'a, u64>,
) -> runtime::Result<datatypes::List<'a, u64>> {
    if cx.must_pause() {
        return cx.resume(move || subsystem::names_onto(cx, t, later));
    }
    match t {
        &specification::TermNode::Var(_) => Ok(later),
        &specification::TermNode::Fun(f, args) => runtime::alloc(
            cx,
            datatypes::ListNode::Cons(
                f,
                list::fold_right(
                    cx,
                    move |cx, an_argument, an_argument_1| subsystem::names_onto(cx, an_argument, an_argument_1),
                    later,
                    args,
                )?,
            ),
        ),
    }
}

pub fn names_of<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<datatypes::List<'a, u64>> {
    list::fold_right(
        cx,
        move |cx, rule, found| {
            subsystem::names_onto(
                cx,
                datatypes::fst(cx, rule)?,
                subsystem::names_onto(cx, datatypes::snd(cx, rule)?, found)?,
            )
        },
        &datatypes::ListNode::Nil,
        r,
    )
}

pub fn is_closed_part<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    s: datatypes::List<'a, specification::Equation<'a>>,
    of_part: datatypes::List<'a, sequences::Sequence<'a>>,
    of_whole: datatypes::List<'a, sequences::Sequence<'a>>,
) -> runtime::Result<bool> {
    {
        let own = shapes::set_of(cx, subsystem::names_of(cx, s)?)?;
        {
            let cells = runtime::array_of(cx, s)?;
            match match shapes::has_no_extra_variables(cx, s)? {
                true => sequences::simulates(cx, r, s, of_part)?,
                false => false,
            } {
                true => lists::forallb2(
                    cx,
                    move |cx, rule, p| match rule {
                        (l, r0) => match datatypes::negb(
                            cx,
                            list::forallb(
                                cx,
                                move |cx, f| shapes::is_member(cx, own, f),
                                subsystem::names_onto(cx, l, &datatypes::ListNode::Nil)?,
                            )?,
                        )? {
                            true => Ok(true),
                            false => sequences::leads_to(cx, cells, p, l, r0),
                        },
                    },
                    r,
                    of_whole,
                ),
                false => Ok(false),
            }
        }
    }
}
