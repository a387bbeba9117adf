// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Descent<'a> = &'a DescentNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DescentNode<'a> {
    Evident,
    FromArgument(u64, descents::Descent<'a>),
    Outranks(datatypes::List<'a, descents::Descent<'a>>),
    FromTheLeft(datatypes::List<'a, descents::Descent<'a>>),
    AsMultisets(datatypes::List<'a, datatypes::List<'a, (u64, descents::Descent<'a>)>>),
}

pub type PathOrder<'a> = &'a PathOrderNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PathOrderNode<'a>(pub Option<linear_weights::LinearWeights<'a>>, pub symbol_table::SymbolTable<'a, u64>);

pub fn rank_in<'a>(
    cx: &'a runtime::Context,
    p: descents::PathOrder<'a>,
    f: specification::Symbol,
) -> runtime::Result<u64> {
    match symbol_table::find_symbol(
        cx,
        match p {
            &descents::PathOrderNode(_, path_ranks) => path_ranks,
        },
        datatypes::fst(cx, f)?,
        datatypes::snd(cx, f)?,
    )? {
        Some(rank) => Ok(rank),
        None => Ok(0),
    }
}

pub fn compare_path_weights<'a>(
    cx: &'a runtime::Context,
    p: descents::PathOrder<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<Option<bool>> {
    match match p {
        &descents::PathOrderNode(path_weights, _) => path_weights,
    } {
        Some(weights) => linear_weights::compare_linear(cx, weights, s, t),
        None => Ok(Some(false)),
    }
}

pub fn no_lighter<'a>(
    cx: &'a runtime::Context,
    p: descents::PathOrder<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match descents::compare_path_weights(cx, p, s, t)? {
        Some(_) => Ok(true),
        None => Ok(false),
    }
}

pub fn same_factors<'a>(
    cx: &'a runtime::Context,
    p: descents::PathOrder<'a>,
    f: specification::Symbol,
    g: specification::Symbol,
) -> runtime::Result<bool> {
    match match p {
        &descents::PathOrderNode(path_weights, _) => path_weights,
    } {
        Some(weights) => lists::same_numbers(
            cx,
            datatypes::snd(cx, linear_weights::linear_of(cx, weights, f)?)?,
            datatypes::snd(cx, linear_weights::linear_of(cx, weights, g)?)?,
        ),
        None => Ok(true),
    }
}

pub fn adds_weight<'a>(
    cx: &'a runtime::Context,
    p: descents::PathOrder<'a>,
    f: specification::Symbol,
) -> runtime::Result<bool> {
    match match p {
        &descents::PathOrderNode(path_weights, _) => path_weights,
    } {
        Some(weights) => runtime::ltb(cx, 0, datatypes::fst(cx, linear_weights::linear_of(cx, weights, f)?)?),
        None => Ok(false),
    }
}

pub fn is_least_constant<'a>(
    cx: &'a runtime::Context,
    p: descents::PathOrder<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match t {
        &specification::TermNode::Var(_) => Ok(false),
        &specification::TermNode::Fun(c, args) => match args {
            &datatypes::ListNode::Nil => runtime::eqb(cx, descents::rank_in(cx, p, (c, 0))?, 0),
            &datatypes::ListNode::Cons(_, _) => Ok(false),
        },
    }
}

pub fn is_strict<'a>(cx: &'a runtime::Context, verdict: Option<bool>) -> runtime::Result<bool> {
    match verdict {
        Some(strict) => Ok(strict),
        None => Ok(false),
    }
}

pub fn above_each<'a>(
    cx: &'a runtime::Context,
    compare: impl Fn(
        &'a runtime::Context,
        descents::Descent<'a>,
        specification::Term<'a>,
        specification::Term<'a>,
    ) -> runtime::Result<Option<bool>>
    + Copy,
    s: specification::Term<'a>,
    mut whys: datatypes::List<'a, descents::Descent<'a>>,
    mut ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<bool> {
    loop {
        return match ts {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(t, ts0) => match whys {
                &datatypes::ListNode::Nil => Ok(false),
                &datatypes::ListNode::Cons(why, whys0) => match descents::is_strict(cx, compare(cx, why, s, t)?)? {
                    true => {
                        (whys, ts) = (whys0, ts0);
                        continue;
                    }
                    false => Ok(false),
                },
            },
        };
    }
}

pub fn from_the_left<'a>(
    cx: &'a runtime::Context,
    compare: impl Fn(
        &'a runtime::Context,
        descents::Descent<'a>,
        specification::Term<'a>,
        specification::Term<'a>,
    ) -> runtime::Result<Option<bool>>
    + Copy,
    whole: specification::Term<'a>,
    lighter: bool,
    whys: datatypes::List<'a, descents::Descent<'a>>,
    ss: datatypes::List<'a, specification::Term<'a>>,
    ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<
    Option<((bool, datatypes::List<'a, specification::Term<'a>>), datatypes::List<'a, specification::Term<'a>>)>,
> {
    if cx.must_pause() {
        return cx.resume(move || descents::from_the_left(cx, compare, whole, lighter, whys, ss, ts));
    }
    match whys {
        &datatypes::ListNode::Nil => match ss {
            &datatypes::ListNode::Nil => match ts {
                &datatypes::ListNode::Nil => Ok(Some(((false, ss), ts))),
                &datatypes::ListNode::Cons(_, _) => Ok(None),
            },
            &datatypes::ListNode::Cons(_, _) => match ts {
                &datatypes::ListNode::Nil => Ok(Some(((true, ss), ts))),
                &datatypes::ListNode::Cons(_, _) => Ok(None),
            },
        },
        &datatypes::ListNode::Cons(why, whys0) => match ss {
            &datatypes::ListNode::Nil => Ok(None),
            &datatypes::ListNode::Cons(s, ss0) => match ts {
                &datatypes::ListNode::Nil => Ok(None),
                &datatypes::ListNode::Cons(t, ts0) => match compare(cx, why, s, t)? {
                    Some(first) => match match first {
                        true => match match lighter {
                            true => true,
                            false => descents::above_each(cx, compare, whole, whys0, ts0)?,
                        } {
                            true => Some(((true, ss0), ts0)),
                            false => None,
                        },
                        false => descents::from_the_left(cx, compare, whole, lighter, whys0, ss0, ts0)?,
                    } {
                        Some(p) => match p {
                            (p0, vs) => match p0 {
                                (strict, us) => Ok(Some((
                                    (
                                        strict,
                                        runtime::alloc(
                                            cx,
                                            datatypes::ListNode::Cons(
                                                runtime::alloc(cx, specification::TermNode::Var(0))?,
                                                us,
                                            ),
                                        )?,
                                    ),
                                    runtime::alloc(
                                        cx,
                                        datatypes::ListNode::Cons(
                                            runtime::alloc(cx, specification::TermNode::Var(0))?,
                                            vs,
                                        ),
                                    )?,
                                ))),
                            },
                        },
                        None => Ok(None),
                    },
                    None => Ok(None),
                },
            },
        },
    }
}

pub fn replace_by<'a>(
    cx: &'a runtime::Context,
    compare: impl Fn(
        &'a runtime::Context,
        descents::Descent<'a>,
        specification::Term<'a>,
        specification::Term<'a>,
    ) -> runtime::Result<Option<bool>>
    + Copy,
    s: specification::Term<'a>,
    mut is_first: bool,
    mut group: datatypes::List<'a, (u64, descents::Descent<'a>)>,
    mut ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<Option<(bool, datatypes::List<'a, specification::Term<'a>>)>> {
    loop {
        return match group {
            &datatypes::ListNode::Nil => Ok(Some((true, ts))),
            &datatypes::ListNode::Cons(p, group0) => match p {
                (place, why) => match lists::take_out(cx, place, ts)? {
                    Some(p0) => match p0 {
                        (t, rest) => match compare(cx, why, s, t)? {
                            Some(strict) => match strict {
                                true => {
                                    (is_first, group, ts) = (false, group0, rest);
                                    continue;
                                }
                                false => match is_first {
                                    true => Ok(Some((false, rest))),
                                    false => Ok(None),
                                },
                            },
                            None => Ok(None),
                        },
                    },
                    None => Ok(None),
                },
            },
        };
    }
}

pub fn as_multisets<'a>(
    cx: &'a runtime::Context,
    compare: impl Fn(
        &'a runtime::Context,
        descents::Descent<'a>,
        specification::Term<'a>,
        specification::Term<'a>,
    ) -> runtime::Result<Option<bool>>
    + Copy,
    groups: datatypes::List<'a, datatypes::List<'a, (u64, descents::Descent<'a>)>>,
    ss: datatypes::List<'a, specification::Term<'a>>,
    ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<Option<bool>> {
    if cx.must_pause() {
        return cx.resume(move || descents::as_multisets(cx, compare, groups, ss, ts));
    }
    match groups {
        &datatypes::ListNode::Nil => match ss {
            &datatypes::ListNode::Nil => match ts {
                &datatypes::ListNode::Nil => Ok(Some(false)),
                &datatypes::ListNode::Cons(_, _) => Ok(None),
            },
            &datatypes::ListNode::Cons(_, _) => Ok(None),
        },
        &datatypes::ListNode::Cons(group, groups0) => match ss {
            &datatypes::ListNode::Nil => Ok(None),
            &datatypes::ListNode::Cons(s, ss0) => match descents::replace_by(cx, compare, s, true, group, ts)? {
                Some(p) => match p {
                    (first, others) => match descents::as_multisets(cx, compare, groups0, ss0, others)? {
                        Some(rest) => Ok(Some(match first {
                            true => true,
                            false => rest,
                        })),
                        None => Ok(None),
                    },
                },
                None => Ok(None),
            },
        },
    }
}

pub fn compare_applications<'a>(
    cx: &'a runtime::Context,
    compare: impl Fn(
        &'a runtime::Context,
        descents::Descent<'a>,
        specification::Term<'a>,
        specification::Term<'a>,
    ) -> runtime::Result<Option<bool>>
    + Copy,
    p: descents::PathOrder<'a>,
    why: descents::Descent<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<Option<bool>> {
    match s {
        &specification::TermNode::Var(_) => Ok(None),
        &specification::TermNode::Fun(f, ss) => match t {
            &specification::TermNode::Var(_) => Ok(None),
            &specification::TermNode::Fun(g, ts) => {
                let high = descents::rank_in(cx, p, (f, datatypes::length(cx, ss)?))?;
                {
                    let low = descents::rank_in(cx, p, (g, datatypes::length(cx, ts)?))?;
                    {
                        let lighter = descents::adds_weight(cx, p, (g, datatypes::length(cx, ts)?))?;
                        match why {
                            &descents::DescentNode::Evident => Ok(None),
                            &descents::DescentNode::FromArgument(_, _) => Ok(None),
                            &descents::DescentNode::Outranks(whys) => match match match runtime::ltb(cx, low, high)? {
                                true => descents::no_lighter(cx, p, s, t)?,
                                false => false,
                            } {
                                true => match lighter {
                                    true => true,
                                    false => descents::above_each(cx, compare, s, whys, ts)?,
                                },
                                false => false,
                            } {
                                true => Ok(Some(true)),
                                false => Ok(None),
                            },
                            &descents::DescentNode::FromTheLeft(whys) => {
                                match descents::from_the_left(cx, compare, s, lighter, whys, ss, ts)? {
                                    Some(p0) => match p0 {
                                        (p1, vs) => match p1 {
                                            (strict, us) => match match match runtime::eqb(cx, high, low)? {
                                                true => datatypes::negb(cx, runtime::even(cx, high)?)?,
                                                false => false,
                                            } {
                                                true => match match descents::same_factors(
                                                    cx,
                                                    p,
                                                    (f, datatypes::length(cx, ss)?),
                                                    (g, datatypes::length(cx, ts)?),
                                                )? {
                                                    true => descents::no_lighter(
                                                        cx,
                                                        p,
                                                        runtime::alloc(cx, specification::TermNode::Fun(f, us))?,
                                                        runtime::alloc(cx, specification::TermNode::Fun(g, vs))?,
                                                    )?,
                                                    false => false,
                                                } {
                                                    true => true,
                                                    false => descents::no_lighter(cx, p, s, t)?,
                                                },
                                                false => false,
                                            } {
                                                true => Ok(Some(strict)),
                                                false => Ok(None),
                                            },
                                        },
                                    },
                                    None => Ok(None),
                                }
                            }
                            &descents::DescentNode::AsMultisets(groups) => {
                                match match match runtime::eqb(cx, high, low)? {
                                    true => runtime::even(cx, high)?,
                                    false => false,
                                } {
                                    true => descents::no_lighter(cx, p, s, t)?,
                                    false => false,
                                } {
                                    true => descents::as_multisets(cx, compare, groups, ss, ts),
                                    false => Ok(None),
                                }
                            }
                        }
                    }
                }
            }
        },
    }
}

pub fn compare_paths<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    p: descents::PathOrder<'a>,
    why: descents::Descent<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<Option<bool>> {
    if cx.must_pause() {
        return cx.resume(move || descents::compare_paths(cx, fuel, p, why, s, t));
    }
    match u64::checked_sub(fuel, 1) {
        None => Ok(None),
        Some(fuel0) => match why {
            &descents::DescentNode::Evident => match matching::equal(cx, s, t)? {
                true => Ok(Some(false)),
                false => match descents::compare_path_weights(cx, p, s, t)? {
                    Some(heavier) => match match heavier {
                        true => true,
                        false => descents::is_least_constant(cx, p, t)?,
                    } {
                        true => Ok(Some(heavier)),
                        false => Ok(None),
                    },
                    None => Ok(None),
                },
            },
            &descents::DescentNode::FromArgument(i, why0) => {
                match list::nth_error(cx, weighted_path::arguments_of(cx, s)?, i)? {
                    Some(a) => match descents::compare_paths(cx, fuel0, p, why0, a, t)? {
                        Some(_) => Ok(Some(true)),
                        None => Ok(None),
                    },
                    None => Ok(None),
                }
            }
            &descents::DescentNode::Outranks(_) => descents::compare_applications(
                cx,
                move |cx, why0, a, b| descents::compare_paths(cx, fuel0, p, why0, a, b),
                p,
                why,
                s,
                t,
            ),
            &descents::DescentNode::FromTheLeft(_) => descents::compare_applications(
                cx,
                move |cx, why0, a, b| descents::compare_paths(cx, fuel0, p, why0, a, b),
                p,
                why,
                s,
                t,
            ),
            &descents::DescentNode::AsMultisets(_) => descents::compare_applications(
                cx,
                move |cx, why0, a, b| descents::compare_paths(cx, fuel0, p, why0, a, b),
                p,
                why,
                s,
                t,
            ),
        },
    }
}
