// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Component<'a> = datatypes::List<'a, (u64, datatypes::List<'a, (u64, u64)>)>;

pub type VectorAlgebra<'a> = &'a VectorAlgebraNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VectorAlgebraNode<'a>(
    pub u64,
    pub u64,
    pub symbol_table::SymbolTable<'a, datatypes::List<'a, vector_polynomials::Component<'a>>>,
);

pub fn component_of<'a>(
    cx: &'a runtime::Context,
    v: vector_polynomials::VectorAlgebra<'a>,
    f: u64,
    n: u64,
    k: u64,
) -> runtime::Result<vector_polynomials::Component<'a>> {
    match symbol_table::find_symbol(
        cx,
        match v {
            &vector_polynomials::VectorAlgebraNode(_, _, components) => components,
        },
        f,
        n,
    )? {
        Some(listed) => list::nth(cx, k, listed, &datatypes::ListNode::Nil),
        None => list::map(
            cx,
            move |cx, i| Ok((1, runtime::alloc(cx, datatypes::ListNode::Cons((i, k), &datatypes::ListNode::Nil))?)),
            list::seq(cx, 0, n)?,
        ),
    }
}

pub fn cell<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    zero: T1,
    vectors: datatypes::List<'a, datatypes::List<'a, T1>>,
    x: (u64, u64),
) -> runtime::Result<T1> {
    list::nth(
        cx,
        datatypes::snd(cx, x)?,
        list::nth(cx, datatypes::fst(cx, x)?, vectors, &datatypes::ListNode::Nil)?,
        zero,
    )
}

pub fn compose_monomial<'a>(
    cx: &'a runtime::Context,
    args: datatypes::List<'a, datatypes::List<'a, polynomials::Polynomial<'a>>>,
    a: u64,
    xs: datatypes::List<'a, (u64, u64)>,
) -> runtime::Result<polynomials::Polynomial<'a>> {
    if cx.must_pause() {
        return cx.resume(move || vector_polynomials::compose_monomial(cx, args, a, xs));
    }
    match xs {
        &datatypes::ListNode::Nil => {
            runtime::alloc(cx, datatypes::ListNode::Cons((a, &datatypes::ListNode::Nil), &datatypes::ListNode::Nil))
        }
        &datatypes::ListNode::Cons(x, xs0) => polynomials::polynomial_product(
            cx,
            vector_polynomials::compose_monomial(cx, args, a, xs0)?,
            vector_polynomials::cell(cx, &datatypes::ListNode::Nil, args, x)?,
        ),
    }
}

pub fn compose_component<'a>(
    cx: &'a runtime::Context,
    args: datatypes::List<'a, datatypes::List<'a, polynomials::Polynomial<'a>>>,
    p: vector_polynomials::Component<'a>,
) -> runtime::Result<polynomials::Polynomial<'a>> {
    if cx.must_pause() {
        return cx.resume(move || vector_polynomials::compose_component(cx, args, p));
    }
    match p {
        &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
        &datatypes::ListNode::Cons(p0, p1) => match p0 {
            (a, xs) => polynomials::polynomial_sum(
                cx,
                vector_polynomials::compose_monomial(cx, args, a, xs)?,
                vector_polynomials::compose_component(cx, args, p1)?,
            ),
        },
    }
}

pub fn polynomials_of<'a>(
    cx: &'a runtime::Context,
    v: vector_polynomials::VectorAlgebra<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<datatypes::List<'a, polynomials::Polynomial<'a>>> {
    if cx.must_pause() {
        return cx.resume(move || vector_polynomials::polynomials_of(cx, v, t));
    }
    match t {
        &specification::TermNode::Var(x) => list::map(
            cx,
            move |cx, k| {
                runtime::alloc(
                    cx,
                    datatypes::ListNode::Cons(
                        (
                            1,
                            runtime::alloc(
                                cx,
                                datatypes::ListNode::Cons(
                                    runtime::add(
                                        cx,
                                        k,
                                        runtime::mul(
                                            cx,
                                            x,
                                            match v {
                                                &vector_polynomials::VectorAlgebraNode(dimension, _, _) => dimension,
                                            },
                                        )?,
                                    )?,
                                    &datatypes::ListNode::Nil,
                                ),
                            )?,
                        ),
                        &datatypes::ListNode::Nil,
                    ),
                )
            },
            list::seq(
                cx,
                0,
                match v {
                    &vector_polynomials::VectorAlgebraNode(dimension, _, _) => dimension,
                },
            )?,
        ),
        &specification::TermNode::Fun(f, args) => {
            let vectors = list::map(cx, move |cx, a| vector_polynomials::polynomials_of(cx, v, a), args)?;
            list::map(
                cx,
                move |cx, k| {
                    vector_polynomials::compose_component(
                        cx,
                        vectors,
                        vector_polynomials::component_of(cx, v, f, datatypes::length(cx, args)?, k)?,
                    )
                },
                list::seq(
                    cx,
                    0,
                    match v {
                        &vector_polynomials::VectorAlgebraNode(dimension, _, _) => dimension,
                    },
                )?,
            )
        }
    }
}

pub fn compare_vectors<'a>(
    cx: &'a runtime::Context,
    v: vector_polynomials::VectorAlgebra<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<Option<bool>> {
    {
        let ps = vector_polynomials::polynomials_of(cx, v, s)?;
        {
            let qs = vector_polynomials::polynomials_of(cx, v, t)?;
            match list::forallb(
                cx,
                move |cx, k| {
                    polynomials::majorizes(
                        cx,
                        list::nth(cx, k, ps, &datatypes::ListNode::Nil)?,
                        list::nth(cx, k, qs, &datatypes::ListNode::Nil)?,
                    )
                },
                list::seq(
                    cx,
                    0,
                    match v {
                        &vector_polynomials::VectorAlgebraNode(dimension, _, _) => dimension,
                    },
                )?,
            )? {
                true => Ok(Some(list::existsb(
                    cx,
                    move |cx, k| {
                        polynomials::majorizes(
                            cx,
                            list::nth(cx, k, ps, &datatypes::ListNode::Nil)?,
                            polynomials::polynomial_sum(
                                cx,
                                runtime::alloc(
                                    cx,
                                    datatypes::ListNode::Cons(
                                        (1, &datatypes::ListNode::Nil),
                                        &datatypes::ListNode::Nil,
                                    ),
                                )?,
                                list::nth(cx, k, qs, &datatypes::ListNode::Nil)?,
                            )?,
                        )
                    },
                    list::seq(
                        cx,
                        0,
                        match v {
                            &vector_polynomials::VectorAlgebraNode(_, strict_dimension, _) => strict_dimension,
                        },
                    )?,
                )?)),
                false => Ok(None),
            }
        }
    }
}

pub fn is_power_of<'a>(
    cx: &'a runtime::Context,
    i: u64,
    j: u64,
    m: (u64, datatypes::List<'a, (u64, u64)>),
) -> runtime::Result<bool> {
    match match runtime::ltb(cx, 0, datatypes::fst(cx, m)?)? {
        true => runtime::ltb(cx, 0, datatypes::length(cx, datatypes::snd(cx, m)?)?)?,
        false => false,
    } {
        true => list::forallb(
            cx,
            move |cx, x| match runtime::eqb(cx, datatypes::fst(cx, x)?, i)? {
                true => runtime::eqb(cx, datatypes::snd(cx, x)?, j),
                false => Ok(false),
            },
            datatypes::snd(cx, m)?,
        ),
        false => Ok(false),
    }
}

pub fn passes_decreases<'a>(
    cx: &'a runtime::Context,
    strict: u64,
    entries: datatypes::List<'a, (specification::Symbol, datatypes::List<'a, vector_polynomials::Component<'a>>)>,
) -> runtime::Result<bool> {
    list::forallb(
        cx,
        move |cx, entry| {
            list::forallb(
                cx,
                move |cx, i| {
                    list::forallb(
                        cx,
                        move |cx, j| {
                            list::existsb(
                                cx,
                                move |cx, k| {
                                    list::existsb(
                                        cx,
                                        move |cx, m| vector_polynomials::is_power_of(cx, i, j, m),
                                        list::nth(cx, k, datatypes::snd(cx, entry)?, &datatypes::ListNode::Nil)?,
                                    )
                                },
                                list::seq(cx, 0, strict)?,
                            )
                        },
                        list::seq(cx, 0, strict)?,
                    )
                },
                list::seq(cx, 0, datatypes::snd(cx, datatypes::fst(cx, entry)?)?)?,
            )
        },
        entries,
    )
}
