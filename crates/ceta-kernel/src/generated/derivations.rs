// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type ConditionalUse<'a> = &'a ConditionalUseNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ConditionalUseNode<'a> {
    ByAssumption(u64),
    ByRule(u64, evidence::Bindings<'a>, datatypes::List<'a, evidence::Steps<'a, derivations::ConditionalUse<'a>>>),
}

pub type ConditionalSequence<'a> = evidence::Steps<'a, derivations::ConditionalUse<'a>>;

pub fn fire<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: &'a [specification::ConditionalRule<'a>],
    assumed: &'a [specification::Equation<'a>],
    use_0: derivations::ConditionalUse<'a>,
    s: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    if cx.must_pause() {
        return cx.resume(move || derivations::fire(cx, fuel, r, assumed, use_0, s));
    }
    match u64::checked_sub(fuel, 1) {
        None => Ok(None),
        Some(fuel0) => match use_0 {
            &derivations::ConditionalUseNode::ByAssumption(n) => match runtime::get(cx, assumed, n)? {
                Some(e) => match e {
                    (l, r0) => match matching::equal(cx, l, s)? {
                        true => Ok(Some(r0)),
                        false => Ok(None),
                    },
                },
                None => Ok(None),
            },
            &derivations::ConditionalUseNode::ByRule(n, values, ps) => match runtime::get(cx, r, n)? {
                Some(c) => match c {
                    (e, conditions) => match e {
                        (l, r0) => match matching::match_term(cx, l, s, matching::table_of(cx, values)?)? {
                            Some(m) => match lists::forallb2(
                                cx,
                                move |cx, condition, p| match condition {
                                    (a, b) => match steps::follow(
                                        cx,
                                        move |cx, use0, t| derivations::fire(cx, fuel0, r, assumed, use0, t),
                                        p,
                                        matching::apply(cx, m, a)?,
                                    )? {
                                        Some(t) => matching::equal(cx, t, matching::apply(cx, m, b)?),
                                        None => Ok(false),
                                    },
                                },
                                conditions,
                                ps,
                            )? {
                                true => Ok(Some(matching::apply(cx, m, r0)?)),
                                false => Ok(None),
                            },
                            None => Ok(None),
                        },
                    },
                },
                None => Ok(None),
            },
        },
    }
}

pub fn conditional_reduct<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: &'a [specification::ConditionalRule<'a>],
    assumed: &'a [specification::Equation<'a>],
    p: derivations::ConditionalSequence<'a>,
    s: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    steps::follow(cx, move |cx, use_0, t| derivations::fire(cx, fuel, r, assumed, use_0, t), p, s)
}

pub fn derives<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: &'a [specification::ConditionalRule<'a>],
    assumed: &'a [specification::Equation<'a>],
    goal: specification::Equation<'a>,
    p: derivations::ConditionalSequence<'a>,
) -> runtime::Result<bool> {
    match derivations::conditional_reduct(cx, fuel, r, assumed, p, datatypes::fst(cx, goal)?)? {
        Some(t) => matching::equal(cx, t, datatypes::snd(cx, goal)?),
        None => Ok(false),
    }
}

pub fn implies<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::ConditionalRule<'a>>,
    assumed: datatypes::List<'a, specification::Equation<'a>>,
    goals: datatypes::List<'a, specification::Equation<'a>>,
    ps: datatypes::List<'a, derivations::ConditionalSequence<'a>>,
) -> runtime::Result<bool> {
    {
        let rules = runtime::array_of(cx, r)?;
        {
            let assumptions = runtime::array_of(cx, assumed)?;
            lists::forallb2(
                cx,
                move |cx, goal, p| derivations::derives(cx, fuel, rules, assumptions, goal, p),
                goals,
                ps,
            )
        }
    }
}

pub fn derives_rule<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    s: &'a [specification::ConditionalRule<'a>],
    rule: specification::ConditionalRule<'a>,
    p: derivations::ConditionalSequence<'a>,
) -> runtime::Result<bool> {
    derivations::derives(cx, fuel, s, runtime::array_of(cx, datatypes::snd(cx, rule)?)?, datatypes::fst(cx, rule)?, p)
}

pub fn solves_query<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::ConditionalRule<'a>>,
    query: datatypes::List<'a, specification::Equation<'a>>,
    values: evidence::Bindings<'a>,
    ps: datatypes::List<'a, derivations::ConditionalSequence<'a>>,
) -> runtime::Result<bool> {
    {
        let m = matching::table_of(cx, values)?;
        derivations::implies(
            cx,
            fuel,
            r,
            &datatypes::ListNode::Nil,
            list::map(
                cx,
                move |cx, pat| match pat {
                    (s, t) => Ok((matching::apply(cx, m, s)?, matching::apply(cx, m, t)?)),
                },
                query,
            )?,
            ps,
        )
    }
}
