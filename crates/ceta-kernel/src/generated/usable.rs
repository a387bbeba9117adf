// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn number_each<'a>(
    cx: &'a runtime::Context,
    number: impl Fn(&'a runtime::Context, specification::Term<'a>, u64) -> runtime::Result<(specification::Term<'a>, u64)>
    + Copy,
    cs: datatypes::List<'a, specification::Term<'a>>,
    next: u64,
) -> runtime::Result<(datatypes::List<'a, specification::Term<'a>>, u64)> {
    if cx.must_pause() {
        return cx.resume(move || usable::number_each(cx, number, cs, next));
    }
    match cs {
        &datatypes::ListNode::Nil => Ok((&datatypes::ListNode::Nil, next)),
        &datatypes::ListNode::Cons(c, rest) => match number(cx, c, next)? {
            (first, next0) => match usable::number_each(cx, number, rest, next0)? {
                (others, next1) => Ok((runtime::alloc(cx, datatypes::ListNode::Cons(first, others))?, next1)),
            },
        },
    }
}

pub fn number_holes<'a>(
    cx: &'a runtime::Context,
    c: specification::Term<'a>,
    next: u64,
) -> runtime::Result<(specification::Term<'a>, u64)> {
    if cx.must_pause() {
        return cx.resume(move || usable::number_holes(cx, c, next));
    }
    match c {
        &specification::TermNode::Var(_) => {
            Ok((runtime::alloc(cx, specification::TermNode::Var(next))?, runtime::add(cx, next, 1)?))
        }
        &specification::TermNode::Fun(f, cs) => match usable::number_each(
            cx,
            move |cx, an_argument, an_argument_1| usable::number_holes(cx, an_argument, an_argument_1),
            cs,
            next,
        )? {
            (numbered, next0) => Ok((runtime::alloc(cx, specification::TermNode::Fun(f, numbered))?, next0)),
        },
    }
}

pub fn is_parallel_step<'a>(
    cx: &'a runtime::Context,
    usable: index::Index<'a, (specification::Equation<'a>, u64)>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || usable::is_parallel_step(cx, usable, s, t));
    }
    match pair_cover::is_listed(cx, usable, s, t)? {
        true => Ok(true),
        false => match s {
            &specification::TermNode::Var(x) => match t {
                &specification::TermNode::Var(y) => runtime::eqb(cx, x, y),
                &specification::TermNode::Fun(_, _) => Ok(false),
            },
            &specification::TermNode::Fun(f, ss) => match t {
                &specification::TermNode::Var(_) => Ok(false),
                &specification::TermNode::Fun(g, ts) => match runtime::eqb(cx, f, g)? {
                    true => lists::forallb2(cx, move |cx, a, b| usable::is_parallel_step(cx, usable, a, b), ss, ts),
                    false => Ok(false),
                },
            },
        },
    }
}

pub fn usable_index<'a>(
    cx: &'a runtime::Context,
    u: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<index::Index<'a, (specification::Equation<'a>, u64)>> {
    pair_cover::pair_index(cx, list::map(cx, move |cx, rule| Ok((rule, 0)), u)?)
}

pub fn is_usable_at<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    usable: index::Index<'a, (specification::Equation<'a>, u64)>,
    c: specification::Term<'a>,
    rule: specification::Equation<'a>,
) -> runtime::Result<bool> {
    match rule {
        (l, r) => match match datatypes::negb(cx, caps::fits(cx, l, c)?)? {
            true => true,
            false => usable::is_parallel_step(cx, usable, l, r)?,
        } {
            true => Ok(true),
            false => {
                let redex = datatypes::fst(cx, usable::number_holes(cx, c, 0)?)?;
                match shapes::is_linear(cx, redex)? {
                    true => match unification::unify(
                        cx,
                        fuel,
                        renaming::rename(cx, 1, l)?,
                        renaming::rename(cx, 0, redex)?,
                        &table::TableNode::Empty,
                    )? {
                        Some(u) => usable::is_parallel_step(
                            cx,
                            usable,
                            unification::resolve(cx, fuel, u, renaming::rename(cx, 1, l)?)?,
                            unification::resolve(cx, fuel, u, renaming::rename(cx, 1, r)?)?,
                        ),
                        None => Ok(false),
                    },
                    false => Ok(false),
                }
            }
        },
    }
}

pub fn guarded_cap<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::Equation<'a>>,
    u: datatypes::List<'a, specification::Equation<'a>>,
    usable: index::Index<'a, (specification::Equation<'a>, u64)>,
    t: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    if cx.must_pause() {
        return cx.resume(move || usable::guarded_cap(cx, fuel, r, u, usable, t));
    }
    match t {
        &specification::TermNode::Var(_) => Ok(Some(t)),
        &specification::TermNode::Fun(f, args) => {
            match lists::map_all(cx, move |cx, arg| usable::guarded_cap(cx, fuel, r, u, usable, arg), args)? {
                Some(cs) => match list::forallb(
                    cx,
                    move |cx, rule| {
                        usable::is_usable_at(
                            cx,
                            fuel,
                            usable,
                            runtime::alloc(cx, specification::TermNode::Fun(f, cs))?,
                            rule,
                        )
                    },
                    r,
                )? {
                    true => Ok(Some(caps::cap_root(cx, u, runtime::alloc(cx, specification::TermNode::Fun(f, cs))?)?)),
                    false => Ok(None),
                },
                None => Ok(None),
            }
        }
    }
}

pub fn are_usable<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::Equation<'a>>,
    u: datatypes::List<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
) -> runtime::Result<bool> {
    {
        let usable = usable::usable_index(cx, u)?;
        match match shapes::has_no_extra_variables(cx, u)? {
            true => match signature::is_ground(cx, s)? {
                true => true,
                false => list::forallb(
                    cx,
                    move |cx, pat| match pat {
                        (l, r0) => match datatypes::negb(cx, shapes::is_variable(cx, l)?)? {
                            true => Ok(true),
                            false => usable::is_parallel_step(cx, usable, l, r0),
                        },
                    },
                    r,
                )?,
            },
            false => false,
        } {
            true => list::forallb(
                cx,
                move |cx, t| match usable::guarded_cap(cx, fuel, r, u, usable, t)? {
                    Some(_) => Ok(true),
                    None => Ok(false),
                },
                runtime::alloc(
                    cx,
                    datatypes::ListNode::Cons(
                        s,
                        list::map(cx, move |cx, an_argument| datatypes::snd(cx, an_argument), u)?,
                    ),
                )?,
            ),
            false => Ok(false),
        }
    }
}
