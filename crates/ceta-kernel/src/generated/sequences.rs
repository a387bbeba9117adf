// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Contraction<'a> = &'a ContractionNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ContractionNode<'a>(pub u64, pub evidence::Bindings<'a>);

pub type Sequence<'a> = evidence::Steps<'a, sequences::Contraction<'a>>;

pub type Valley<'a> = (sequences::Sequence<'a>, sequences::Sequence<'a>);

pub fn contract<'a>(
    cx: &'a runtime::Context,
    r: &'a [specification::Equation<'a>],
    which: sequences::Contraction<'a>,
    s: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    match runtime::get(
        cx,
        r,
        match which {
            &sequences::ContractionNode(applied_rule, _) => applied_rule,
        },
    )? {
        Some(e) => match e {
            (l, r0) => match matching::match_term(
                cx,
                l,
                s,
                matching::table_of(
                    cx,
                    match which {
                        &sequences::ContractionNode(_, extra_terms) => extra_terms,
                    },
                )?,
            )? {
                Some(m) => Ok(Some(matching::apply(cx, m, r0)?)),
                None => Ok(None),
            },
        },
        None => Ok(None),
    }
}

pub fn reduct<'a>(
    cx: &'a runtime::Context,
    r: &'a [specification::Equation<'a>],
    p: sequences::Sequence<'a>,
    s: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    steps::follow(cx, move |cx, which, t| sequences::contract(cx, r, which, t), p, s)
}

pub fn leads_to<'a>(
    cx: &'a runtime::Context,
    r: &'a [specification::Equation<'a>],
    p: sequences::Sequence<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match sequences::reduct(cx, r, p, s)? {
        Some(u) => matching::equal(cx, u, t),
        None => Ok(false),
    }
}

pub fn meet<'a>(
    cx: &'a runtime::Context,
    r: &'a [specification::Equation<'a>],
    v: sequences::Valley<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match sequences::reduct(cx, r, datatypes::snd(cx, v)?, t)? {
        Some(u) => sequences::leads_to(cx, r, datatypes::fst(cx, v)?, s, u),
        None => Ok(false),
    }
}

pub fn simulates<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    goals: datatypes::List<'a, specification::Equation<'a>>,
    ps: datatypes::List<'a, sequences::Sequence<'a>>,
) -> runtime::Result<bool> {
    {
        let cells = runtime::array_of(cx, r)?;
        match lists::same_length(cx, goals, ps)? {
            true => runtime::each(
                cx,
                move |cx, pat| match pat {
                    (y, p) => match y {
                        (l, r0) => sequences::leads_to(cx, cells, p, l, r0),
                    },
                },
                list::combine(cx, goals, ps)?,
            ),
            false => Ok(false),
        }
    }
}
