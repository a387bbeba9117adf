// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type SingleStep<'a> = (datatypes::List<'a, u64>, sequences::Contraction<'a>);

pub fn contract_at<'a>(
    cx: &'a runtime::Context,
    r: &'a [specification::Equation<'a>],
    position: datatypes::List<'a, u64>,
    which: sequences::Contraction<'a>,
    s: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    if cx.must_pause() {
        return cx.resume(move || strongly_closed::contract_at(cx, r, position, which, s));
    }
    match position {
        &datatypes::ListNode::Nil => sequences::contract(cx, r, which, s),
        &datatypes::ListNode::Cons(i, below) => match s {
            &specification::TermNode::Var(_) => Ok(None),
            &specification::TermNode::Fun(f, args) => match list::skipn(cx, i, args)? {
                &datatypes::ListNode::Nil => Ok(None),
                &datatypes::ListNode::Cons(a, after) => match strongly_closed::contract_at(cx, r, below, which, a)? {
                    Some(b) => Ok(Some(runtime::alloc(
                        cx,
                        specification::TermNode::Fun(
                            f,
                            datatypes::app(
                                cx,
                                list::firstn(cx, i, args)?,
                                runtime::alloc(cx, datatypes::ListNode::Cons(b, after))?,
                            )?,
                        ),
                    )?)),
                    None => Ok(None),
                },
            },
        },
    }
}

pub type HalfClosing<'a> = (sequences::Sequence<'a>, Option<strongly_closed::SingleStep<'a>>);

pub fn closes_half<'a>(
    cx: &'a runtime::Context,
    r: &'a [specification::Equation<'a>],
    why: strongly_closed::HalfClosing<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match datatypes::snd(cx, why)? {
        Some(s0) => match s0 {
            (position, which) => match strongly_closed::contract_at(cx, r, position, which, t)? {
                Some(v) => sequences::leads_to(cx, r, datatypes::fst(cx, why)?, s, v),
                None => Ok(false),
            },
        },
        None => sequences::leads_to(cx, r, datatypes::fst(cx, why)?, s, t),
    }
}

pub fn is_strongly_closed<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::Equation<'a>>,
    pairs: datatypes::List<
        'a,
        (specification::Equation<'a>, (strongly_closed::HalfClosing<'a>, strongly_closed::HalfClosing<'a>)),
    >,
) -> runtime::Result<bool> {
    {
        let cells = runtime::array_of(cx, r)?;
        match match match shapes::is_left_linear(cx, r)? {
            true => shapes::is_right_linear(cx, r)?,
            false => false,
        } {
            true => runtime::each(
                cx,
                move |cx, pat| match pat {
                    (y, y0) => match y {
                        (s, t) => match y0 {
                            (forth, back) => match strongly_closed::closes_half(cx, cells, forth, s, t)? {
                                true => strongly_closed::closes_half(cx, cells, back, t, s),
                                false => Ok(false),
                            },
                        },
                    },
                },
                pairs,
            )?,
            false => false,
        } {
            true => pair_cover::covers_critical_pairs(cx, fuel, r, pairs, pairs),
            false => Ok(false),
        }
    }
}
