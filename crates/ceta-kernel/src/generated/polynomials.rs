// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Monomial<'a> = (u64, datatypes::List<'a, u64>);

pub type Polynomial<'a> = datatypes::List<'a, polynomials::Monomial<'a>>;

pub fn earlier_variables<'a>(
    cx: &'a runtime::Context,
    mut xs: datatypes::List<'a, u64>,
    mut ys: datatypes::List<'a, u64>,
) -> runtime::Result<bool> {
    loop {
        return match xs {
            &datatypes::ListNode::Nil => Ok(false),
            &datatypes::ListNode::Cons(x, xs0) => match ys {
                &datatypes::ListNode::Nil => Ok(false),
                &datatypes::ListNode::Cons(y, ys0) => match runtime::eqb(cx, x, y)? {
                    true => {
                        (xs, ys) = (xs0, ys0);
                        continue;
                    }
                    false => runtime::ltb(cx, x, y),
                },
            },
        };
    }
}

pub fn sorts_before<'a>(
    cx: &'a runtime::Context,
    xs: datatypes::List<'a, u64>,
    ys: datatypes::List<'a, u64>,
) -> runtime::Result<bool> {
    match runtime::eqb(cx, datatypes::length(cx, xs)?, datatypes::length(cx, ys)?)? {
        true => polynomials::earlier_variables(cx, xs, ys),
        false => runtime::ltb(cx, datatypes::length(cx, xs)?, datatypes::length(cx, ys)?),
    }
}

pub fn merge_monomial<'a>(
    cx: &'a runtime::Context,
    add_rest: impl Fn(&'a runtime::Context, polynomials::Polynomial<'a>) -> runtime::Result<polynomials::Polynomial<'a>>
    + Copy,
    a: u64,
    xs: datatypes::List<'a, u64>,
    q: polynomials::Polynomial<'a>,
) -> runtime::Result<polynomials::Polynomial<'a>> {
    if cx.must_pause() {
        return cx.resume(move || polynomials::merge_monomial(cx, add_rest, a, xs, q));
    }
    match q {
        &datatypes::ListNode::Nil => {
            runtime::alloc(cx, datatypes::ListNode::Cons((a, xs), add_rest(cx, &datatypes::ListNode::Nil)?))
        }
        &datatypes::ListNode::Cons(m, later) => match m {
            (b, ys) => match lists::same_numbers(cx, xs, ys)? {
                true => {
                    runtime::alloc(cx, datatypes::ListNode::Cons((runtime::add(cx, a, b)?, xs), add_rest(cx, later)?))
                }
                false => match polynomials::sorts_before(cx, xs, ys)? {
                    true => runtime::alloc(cx, datatypes::ListNode::Cons((a, xs), add_rest(cx, q)?)),
                    false => runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons((b, ys), polynomials::merge_monomial(cx, add_rest, a, xs, later)?),
                    ),
                },
            },
        },
    }
}

pub fn polynomial_sum<'a>(
    cx: &'a runtime::Context,
    p: polynomials::Polynomial<'a>,
    q: polynomials::Polynomial<'a>,
) -> runtime::Result<polynomials::Polynomial<'a>> {
    if cx.must_pause() {
        return cx.resume(move || polynomials::polynomial_sum(cx, p, q));
    }
    match p {
        &datatypes::ListNode::Nil => Ok(q),
        &datatypes::ListNode::Cons(m, p0) => match m {
            (a, xs) => polynomials::merge_monomial(cx, move |cx, q0| polynomials::polynomial_sum(cx, p0, q0), a, xs, q),
        },
    }
}

pub fn insert_variable<'a>(
    cx: &'a runtime::Context,
    x: u64,
    ys: datatypes::List<'a, u64>,
) -> runtime::Result<datatypes::List<'a, u64>> {
    if cx.must_pause() {
        return cx.resume(move || polynomials::insert_variable(cx, x, ys));
    }
    match ys {
        &datatypes::ListNode::Nil => runtime::alloc(cx, datatypes::ListNode::Cons(x, &datatypes::ListNode::Nil)),
        &datatypes::ListNode::Cons(y, later) => match runtime::leb(cx, x, y)? {
            true => runtime::alloc(cx, datatypes::ListNode::Cons(x, ys)),
            false => runtime::alloc(cx, datatypes::ListNode::Cons(y, polynomials::insert_variable(cx, x, later)?)),
        },
    }
}

pub fn monomial_product<'a>(
    cx: &'a runtime::Context,
    m: polynomials::Monomial<'a>,
    n: polynomials::Monomial<'a>,
) -> runtime::Result<polynomials::Monomial<'a>> {
    Ok((
        runtime::mul(cx, datatypes::fst(cx, m)?, datatypes::fst(cx, n)?)?,
        list::fold_right(
            cx,
            move |cx, an_argument, an_argument_1| polynomials::insert_variable(cx, an_argument, an_argument_1),
            datatypes::snd(cx, n)?,
            datatypes::snd(cx, m)?,
        )?,
    ))
}

pub fn polynomial_product<'a>(
    cx: &'a runtime::Context,
    p: polynomials::Polynomial<'a>,
    q: polynomials::Polynomial<'a>,
) -> runtime::Result<polynomials::Polynomial<'a>> {
    if cx.must_pause() {
        return cx.resume(move || polynomials::polynomial_product(cx, p, q));
    }
    match p {
        &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
        &datatypes::ListNode::Cons(m, p0) => polynomials::polynomial_sum(
            cx,
            list::map(cx, move |cx, n| polynomials::monomial_product(cx, m, n), q)?,
            polynomials::polynomial_product(cx, p0, q)?,
        ),
    }
}

pub fn majorizes<'a>(
    cx: &'a runtime::Context,
    mut p: polynomials::Polynomial<'a>,
    mut q: polynomials::Polynomial<'a>,
) -> runtime::Result<bool> {
    loop {
        return match q {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(m, later) => match m {
                (b, ys) => match p {
                    &datatypes::ListNode::Nil => Ok(false),
                    &datatypes::ListNode::Cons(m0, p0) => match m0 {
                        (a, xs) => match lists::same_numbers(cx, xs, ys)? {
                            true => match runtime::leb(cx, b, a)? {
                                true => {
                                    (p, q) = (p0, later);
                                    continue;
                                }
                                false => Ok(false),
                            },
                            false => {
                                (p) = (p0);
                                continue;
                            }
                        },
                    },
                },
            },
        };
    }
}
