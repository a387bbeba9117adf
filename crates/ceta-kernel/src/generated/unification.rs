// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn resolve_root<'a>(
    cx: &'a runtime::Context,
    mut fuel: u64,
    u: table::Table<'a, specification::Term<'a>>,
    mut t: specification::Term<'a>,
) -> runtime::Result<specification::Term<'a>> {
    loop {
        return match u64::checked_sub(fuel, 1) {
            None => Ok(t),
            Some(fuel0) => match t {
                &specification::TermNode::Var(x) => match table::lookup(cx, u, x)? {
                    Some(bound) => {
                        (fuel, t) = (fuel0, bound);
                        continue;
                    }
                    None => Ok(t),
                },
                &specification::TermNode::Fun(_, _) => Ok(t),
            },
        };
    }
}

pub fn resolve<'a>(
    cx: &'a runtime::Context,
    mut fuel: u64,
    u: table::Table<'a, specification::Term<'a>>,
    mut t: specification::Term<'a>,
) -> runtime::Result<specification::Term<'a>> {
    if cx.must_pause() {
        return cx.resume(move || unification::resolve(cx, fuel, u, t));
    }
    loop {
        return match u64::checked_sub(fuel, 1) {
            None => Ok(t),
            Some(fuel0) => match t {
                &specification::TermNode::Var(x) => match table::lookup(cx, u, x)? {
                    Some(bound) => {
                        (fuel, t) = (fuel0, bound);
                        continue;
                    }
                    None => Ok(t),
                },
                &specification::TermNode::Fun(f, args) => runtime::alloc(
                    cx,
                    specification::TermNode::Fun(
                        f,
                        list::map(cx, move |cx, arg| unification::resolve(cx, fuel0, u, arg), args)?,
                    ),
                ),
            },
        };
    }
}

pub fn occurs<'a>(
    cx: &'a runtime::Context,
    mut fuel: u64,
    u: table::Table<'a, specification::Term<'a>>,
    x: u64,
    mut t: specification::Term<'a>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || unification::occurs(cx, fuel, u, x, t));
    }
    loop {
        return match u64::checked_sub(fuel, 1) {
            None => Ok(false),
            Some(fuel0) => match t {
                &specification::TermNode::Var(y) => match runtime::eqb(cx, x, y)? {
                    true => Ok(true),
                    false => match table::lookup(cx, u, y)? {
                        Some(bound) => {
                            (fuel, t) = (fuel0, bound);
                            continue;
                        }
                        None => Ok(false),
                    },
                },
                &specification::TermNode::Fun(_, args) => {
                    list::existsb(cx, move |cx, arg| unification::occurs(cx, fuel0, u, x, arg), args)
                }
            },
        };
    }
}

pub fn bind<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    u: table::Table<'a, specification::Term<'a>>,
    x: u64,
    t: specification::Term<'a>,
) -> runtime::Result<Option<table::Table<'a, specification::Term<'a>>>> {
    match t {
        &specification::TermNode::Var(y) => Ok(Some(match runtime::eqb(cx, x, y)? {
            true => u,
            false => table::update(cx, u, x, t)?,
        })),
        &specification::TermNode::Fun(_, args) => {
            match list::existsb(cx, move |cx, arg| unification::occurs(cx, fuel, u, x, arg), args)? {
                true => Ok(None),
                false => Ok(Some(table::update(cx, u, x, t)?)),
            }
        }
    }
}

pub fn unify<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
    u: table::Table<'a, specification::Term<'a>>,
) -> runtime::Result<Option<table::Table<'a, specification::Term<'a>>>> {
    if cx.must_pause() {
        return cx.resume(move || unification::unify(cx, fuel, s, t, u));
    }
    match u64::checked_sub(fuel, 1) {
        None => Ok(Some(u)),
        Some(fuel0) => {
            let s0 = unification::resolve_root(cx, fuel0, u, s)?;
            {
                let t0 = unification::resolve_root(cx, fuel0, u, t)?;
                match s0 {
                    &specification::TermNode::Var(x) => unification::bind(cx, fuel0, u, x, t0),
                    &specification::TermNode::Fun(f, ss) => match t0 {
                        &specification::TermNode::Var(y) => unification::bind(cx, fuel0, u, y, s0),
                        &specification::TermNode::Fun(g, ts) => match runtime::eqb(cx, f, g)? {
                            true => {
                                lists::fold2(cx, move |cx, a, b, u0| unification::unify(cx, fuel0, a, b, u0), ss, ts, u)
                            }
                            false => Ok(None),
                        },
                    },
                }
            }
        }
    }
}
