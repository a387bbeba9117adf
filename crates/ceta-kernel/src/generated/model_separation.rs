// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type FiniteModel<'a> = &'a FiniteModelNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FiniteModelNode<'a>(
    pub u64,
    pub bool,
    pub datatypes::List<'a, (u64, (u64, modular_arithmetic::ModularExpression<'a>))>,
);

pub type IndexedModel<'a> = &'a IndexedModelNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IndexedModelNode<'a>(
    pub u64,
    pub bool,
    pub multi_map::Multimap<'a, (u64, modular_arithmetic::ModularExpression<'a>)>,
);

pub fn index_model<'a>(
    cx: &'a runtime::Context,
    m: model_separation::FiniteModel<'a>,
) -> runtime::Result<model_separation::IndexedModel<'a>> {
    runtime::alloc(
        cx,
        model_separation::IndexedModelNode(
            match m {
                &model_separation::FiniteModelNode(greatest_value, _, _) => greatest_value,
            },
            match m {
                &model_separation::FiniteModelNode(_, is_ordered_model, _) => is_ordered_model,
            },
            multi_map::grouped(
                cx,
                match m {
                    &model_separation::FiniteModelNode(_, _, model_functions) => model_functions,
                },
            )?,
        ),
    )
}

pub fn function_value<'a>(
    cx: &'a runtime::Context,
    m: model_separation::IndexedModel<'a>,
    f: u64,
    arguments: datatypes::List<'a, u64>,
) -> runtime::Result<u64> {
    match multi_map::group(
        cx,
        match m {
            &model_separation::IndexedModelNode(_, _, functions_by_name) => functions_by_name,
        },
        f,
    )? {
        &datatypes::ListNode::Nil => Ok(0),
        &datatypes::ListNode::Cons(p, _) => match p {
            (arity, e) => {
                let value = modular_arithmetic::value_modulo(
                    cx,
                    runtime::add(
                        cx,
                        match m {
                            &model_separation::IndexedModelNode(top_value, _, _) => top_value,
                        },
                        1,
                    )?,
                    arguments,
                    e,
                )?;
                match match runtime::eqb(cx, datatypes::length(cx, arguments)?, arity)? {
                    true => runtime::leb(
                        cx,
                        value,
                        match m {
                            &model_separation::IndexedModelNode(top_value, _, _) => top_value,
                        },
                    )?,
                    false => false,
                } {
                    true => Ok(value),
                    false => Ok(0),
                }
            }
        },
    }
}

pub fn model_value<'a>(
    cx: &'a runtime::Context,
    m: model_separation::IndexedModel<'a>,
    alpha: impl Fn(&'a runtime::Context, u64) -> runtime::Result<u64> + Copy,
    t: specification::Term<'a>,
) -> runtime::Result<u64> {
    if cx.must_pause() {
        return cx.resume(move || model_separation::model_value(cx, m, alpha, t));
    }
    match t {
        &specification::TermNode::Var(x) => alpha(cx, x),
        &specification::TermNode::Fun(f, args) => model_separation::function_value(
            cx,
            m,
            f,
            list::map(cx, move |cx, an_argument| model_separation::model_value(cx, m, alpha, an_argument), args)?,
        ),
    }
}

pub fn is_at_most<'a>(
    cx: &'a runtime::Context,
    m: model_separation::IndexedModel<'a>,
    a: u64,
    b: u64,
) -> runtime::Result<bool> {
    match match m {
        &model_separation::IndexedModelNode(_, uses_order, _) => uses_order,
    } {
        true => runtime::leb(cx, a, b),
        false => runtime::eqb(cx, a, b),
    }
}

pub type ModelLaw<'a> = &'a ModelLawNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ModelLawNode<'a> {
    TermAtMost(datatypes::List<'a, u64>, specification::Term<'a>, specification::Term<'a>),
    WeaklyMonotone(u64),
}

pub fn value_in<'a>(
    cx: &'a runtime::Context,
    mut xs: datatypes::List<'a, u64>,
    mut tuple: datatypes::List<'a, u64>,
    x: u64,
) -> runtime::Result<u64> {
    loop {
        return match xs {
            &datatypes::ListNode::Nil => Ok(0),
            &datatypes::ListNode::Cons(y, xs0) => match tuple {
                &datatypes::ListNode::Nil => Ok(0),
                &datatypes::ListNode::Cons(value, tuple0) => match runtime::eqb(cx, x, y)? {
                    true => Ok(value),
                    false => {
                        (xs, tuple) = (xs0, tuple0);
                        continue;
                    }
                },
            },
        };
    }
}

pub fn raised_tuples<'a>(
    cx: &'a runtime::Context,
    top: u64,
    tuple: datatypes::List<'a, u64>,
) -> runtime::Result<datatypes::List<'a, datatypes::List<'a, u64>>> {
    if cx.must_pause() {
        return cx.resume(move || model_separation::raised_tuples(cx, top, tuple));
    }
    match tuple {
        &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
        &datatypes::ListNode::Cons(value, rest) => {
            let later = list::map(
                cx,
                move |cx, raised| runtime::alloc(cx, datatypes::ListNode::Cons(value, raised)),
                model_separation::raised_tuples(cx, top, rest)?,
            )?;
            match runtime::ltb(cx, value, top)? {
                true => runtime::alloc(
                    cx,
                    datatypes::ListNode::Cons(
                        runtime::alloc(cx, datatypes::ListNode::Cons(runtime::add(cx, value, 1)?, rest))?,
                        later,
                    ),
                ),
                false => Ok(later),
            }
        }
    }
}

pub fn holds_at<'a>(
    cx: &'a runtime::Context,
    m: model_separation::IndexedModel<'a>,
    law: model_separation::ModelLaw<'a>,
    tuple: datatypes::List<'a, u64>,
) -> runtime::Result<bool> {
    match law {
        &model_separation::ModelLawNode::TermAtMost(xs, s, t) => model_separation::is_at_most(
            cx,
            m,
            model_separation::model_value(cx, m, move |cx, x| model_separation::value_in(cx, xs, tuple, x), s)?,
            model_separation::model_value(cx, m, move |cx, x| model_separation::value_in(cx, xs, tuple, x), t)?,
        ),
        &model_separation::ModelLawNode::WeaklyMonotone(f) => {
            let value = model_separation::function_value(cx, m, f, tuple)?;
            list::forallb(
                cx,
                move |cx, raised| runtime::leb(cx, value, model_separation::function_value(cx, m, f, raised)?),
                model_separation::raised_tuples(
                    cx,
                    match m {
                        &model_separation::IndexedModelNode(top_value, _, _) => top_value,
                    },
                    tuple,
                )?,
            )
        }
    }
}

pub fn holds_at_all<'a>(
    cx: &'a runtime::Context,
    m: model_separation::IndexedModel<'a>,
    law: model_separation::ModelLaw<'a>,
    missing: u64,
    tuple: datatypes::List<'a, u64>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || model_separation::holds_at_all(cx, m, law, missing, tuple));
    }
    match u64::checked_sub(missing, 1) {
        None => model_separation::holds_at(cx, m, law, tuple),
        Some(missing0) => runtime::each(
            cx,
            move |cx, value| {
                model_separation::holds_at_all(
                    cx,
                    m,
                    law,
                    missing0,
                    runtime::alloc(cx, datatypes::ListNode::Cons(value, tuple))?,
                )
            },
            list::seq(
                cx,
                0,
                runtime::add(
                    cx,
                    match m {
                        &model_separation::IndexedModelNode(top_value, _, _) => top_value,
                    },
                    1,
                )?,
            )?,
        ),
    }
}

pub fn is_always_at_most<'a>(
    cx: &'a runtime::Context,
    m: model_separation::IndexedModel<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    {
        let xs = multi_map::distinct_numbers(cx, shapes::variables_onto(cx, s, shapes::variables_of(cx, t)?)?)?;
        model_separation::holds_at_all(
            cx,
            m,
            runtime::alloc(cx, model_separation::ModelLawNode::TermAtMost(xs, s, t))?,
            datatypes::length(cx, xs)?,
            &datatypes::ListNode::Nil,
        )
    }
}

pub fn is_monotone_model<'a>(
    cx: &'a runtime::Context,
    m: model_separation::IndexedModel<'a>,
    functions: datatypes::List<'a, (u64, (u64, modular_arithmetic::ModularExpression<'a>))>,
) -> runtime::Result<bool> {
    match datatypes::negb(
        cx,
        match m {
            &model_separation::IndexedModelNode(_, uses_order, _) => uses_order,
        },
    )? {
        true => Ok(true),
        false => list::forallb(
            cx,
            move |cx, pat| match pat {
                (f, y) => match y {
                    (arity, _) => model_separation::holds_at_all(
                        cx,
                        m,
                        runtime::alloc(cx, model_separation::ModelLawNode::WeaklyMonotone(f))?,
                        arity,
                        &datatypes::ListNode::Nil,
                    ),
                },
            },
            functions,
        ),
    }
}

pub fn drifts_apart<'a>(
    cx: &'a runtime::Context,
    m: model_separation::IndexedModel<'a>,
    a: datatypes::List<'a, specification::Equation<'a>>,
    b: datatypes::List<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match match datatypes::negb(
        cx,
        model_separation::is_at_most(
            cx,
            m,
            model_separation::model_value(
                cx,
                m,
                move |cx, _| match m {
                    &model_separation::IndexedModelNode(top_value, _, _) => Ok(top_value),
                },
                s,
            )?,
            model_separation::model_value(
                cx,
                m,
                move |cx, _| match m {
                    &model_separation::IndexedModelNode(top_value, _, _) => Ok(top_value),
                },
                t,
            )?,
        )?,
    )? {
        true => list::forallb(
            cx,
            move |cx, pat| match pat {
                (l, r) => model_separation::is_always_at_most(cx, m, l, r),
            },
            a,
        )?,
        false => false,
    } {
        true => list::forallb(
            cx,
            move |cx, pat| match pat {
                (l, r) => model_separation::is_always_at_most(cx, m, r, l),
            },
            b,
        ),
        false => Ok(false),
    }
}

pub fn separates_by_model<'a>(
    cx: &'a runtime::Context,
    why: model_separation::FiniteModel<'a>,
    a: datatypes::List<'a, specification::Equation<'a>>,
    b: datatypes::List<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    {
        let m = model_separation::index_model(cx, why)?;
        match model_separation::is_monotone_model(
            cx,
            m,
            match why {
                &model_separation::FiniteModelNode(_, _, model_functions) => model_functions,
            },
        )? {
            true => match model_separation::drifts_apart(cx, m, a, b, s, t)? {
                true => Ok(true),
                false => model_separation::drifts_apart(cx, m, b, a, t, s),
            },
            false => Ok(false),
        }
    }
}
