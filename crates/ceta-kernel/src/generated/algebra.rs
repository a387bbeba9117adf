// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Carrier<'a> = &'a CarrierNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CarrierNode<'a>(
    pub u64,
    pub datatypes::List<'a, u64>,
    pub &'a [specification::Term<'a>],
    pub &'a [&'a [(u64, evidence::Reduction<'a>)]],
);

pub fn carrier_of<'a>(cx: &'a runtime::Context, a: evidence::Algebra<'a>) -> runtime::Result<algebra::Carrier<'a>> {
    {
        let n = datatypes::length(
            cx,
            match a {
                &evidence::AlgebraNode(elements, _) => elements,
            },
        )?;
        runtime::alloc(
            cx,
            algebra::CarrierNode(
                n,
                list::seq(cx, 0, n)?,
                runtime::array_of(
                    cx,
                    match a {
                        &evidence::AlgebraNode(elements, _) => elements,
                    },
                )?,
                runtime::array_of(
                    cx,
                    list::map(
                        cx,
                        move |cx, an_argument| runtime::array_of(cx, an_argument),
                        match a {
                            &evidence::AlgebraNode(_, tables) => tables,
                        },
                    )?,
                )?,
            ),
        )
    }
}

pub fn element<'a>(
    cx: &'a runtime::Context,
    a: algebra::Carrier<'a>,
    value: u64,
) -> runtime::Result<specification::Term<'a>> {
    match runtime::get(
        cx,
        match a {
            &algebra::CarrierNode(_, _, element_array, _) => element_array,
        },
        value,
    )? {
        Some(t) => Ok(t),
        None => runtime::alloc(cx, specification::TermNode::Var(0)),
    }
}

pub fn cell<'a>(
    cx: &'a runtime::Context,
    a: algebra::Carrier<'a>,
    f: u64,
    row: u64,
) -> runtime::Result<Option<(u64, evidence::Reduction<'a>)>> {
    match runtime::get(
        cx,
        match a {
            &algebra::CarrierNode(_, _, _, table_array) => table_array,
        },
        f,
    )? {
        Some(cells) => runtime::get(cx, cells, row),
        None => Ok(None),
    }
}

pub fn operation<'a>(cx: &'a runtime::Context, a: algebra::Carrier<'a>, f: u64, row: u64) -> runtime::Result<u64> {
    match algebra::cell(cx, a, f, row)? {
        Some(p) => match p {
            (value, _) => match runtime::ltb(
                cx,
                value,
                match a {
                    &algebra::CarrierNode(cardinality, _, _, _) => cardinality,
                },
            )? {
                true => Ok(value),
                false => Ok(0),
            },
        },
        None => Ok(0),
    }
}

pub fn row_of<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    base: u64,
    digit: impl Fn(&'a runtime::Context, T1) -> runtime::Result<u64> + Copy,
    mut args: datatypes::List<'a, T1>,
    mut start: u64,
) -> runtime::Result<u64> {
    loop {
        return match args {
            &datatypes::ListNode::Nil => Ok(start),
            &datatypes::ListNode::Cons(arg, rest) => {
                (args, start) = (rest, runtime::add(cx, runtime::mul(cx, start, base)?, digit(cx, arg)?)?);
                continue;
            }
        };
    }
}

pub fn evaluate<'a>(
    cx: &'a runtime::Context,
    a: algebra::Carrier<'a>,
    assignment: impl Fn(&'a runtime::Context, u64) -> runtime::Result<u64> + Copy,
    t: specification::Term<'a>,
) -> runtime::Result<u64> {
    if cx.must_pause() {
        return cx.resume(move || algebra::evaluate(cx, a, assignment, t));
    }
    match t {
        &specification::TermNode::Var(x) => assignment(cx, x),
        &specification::TermNode::Fun(f, args) => algebra::operation(
            cx,
            a,
            f,
            algebra::row_of(
                cx,
                match a {
                    &algebra::CarrierNode(cardinality, _, _, _) => cardinality,
                },
                move |cx, an_argument| algebra::evaluate(cx, a, assignment, an_argument),
                args,
                0,
            )?,
        ),
    }
}

pub fn cell_is_right<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    a: algebra::Carrier<'a>,
    f: u64,
    args: datatypes::List<'a, u64>,
) -> runtime::Result<bool> {
    {
        let row = algebra::row_of(
            cx,
            match a {
                &algebra::CarrierNode(cardinality, _, _, _) => cardinality,
            },
            move |cx, value| Ok(value),
            args,
            0,
        )?;
        match algebra::cell(cx, a, f, row)? {
            Some(p) => match p {
                (_, p0) => match rules::reduce(
                    cx,
                    rw,
                    &datatypes::ListNode::Nil,
                    p0,
                    runtime::alloc(
                        cx,
                        specification::TermNode::Fun(
                            f,
                            list::map(cx, move |cx, value| algebra::element(cx, a, value), args)?,
                        ),
                    )?,
                )? {
                    Some(t) => matching::equal(cx, t, algebra::element(cx, a, algebra::operation(cx, a, f, row)?)?),
                    None => Ok(false),
                },
            },
            None => Ok(false),
        }
    }
}

pub fn cells_are_right<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    a: algebra::Carrier<'a>,
    f: u64,
    missing: u64,
    args: datatypes::List<'a, u64>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || algebra::cells_are_right(cx, rw, a, f, missing, args));
    }
    match u64::checked_sub(missing, 1) {
        None => algebra::cell_is_right(cx, rw, a, f, args),
        Some(missing0) => runtime::each(
            cx,
            move |cx, value| {
                algebra::cells_are_right(
                    cx,
                    rw,
                    a,
                    f,
                    missing0,
                    runtime::alloc(cx, datatypes::ListNode::Cons(value, args))?,
                )
            },
            match a {
                &algebra::CarrierNode(_, values, _, _) => values,
            },
        ),
    }
}

pub fn table_is_right<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    a: algebra::Carrier<'a>,
    f: u64,
    e: Option<specification::Entry<'a>>,
) -> runtime::Result<bool> {
    match e {
        Some(e0) => algebra::cells_are_right(
            cx,
            rw,
            a,
            f,
            match e0 {
                &specification::EntryNode(arity, _, _, _) => arity,
            },
            &datatypes::ListNode::Nil,
        ),
        None => Ok(true),
    }
}

pub fn tables_are_right<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    o: specification::Order<'a>,
    a: algebra::Carrier<'a>,
) -> runtime::Result<bool> {
    match runtime::ltb(
        cx,
        0,
        match a {
            &algebra::CarrierNode(cardinality, _, _, _) => cardinality,
        },
    )? {
        true => runtime::each(
            cx,
            move |cx, pat| match pat {
                (f, e) => algebra::table_is_right(cx, rw, a, f, e),
            },
            lists::numbered(
                cx,
                0,
                match o {
                    &specification::OrderNode(_, entries) => entries,
                },
            )?,
        ),
        false => Ok(false),
    }
}

pub fn value_of<'a>(cx: &'a runtime::Context, chosen: table::Table<'a, u64>, x: u64) -> runtime::Result<u64> {
    match table::lookup(cx, chosen, x)? {
        Some(value) => Ok(value),
        None => Ok(0),
    }
}

pub fn holds_for_all<'a>(
    cx: &'a runtime::Context,
    a: algebra::Carrier<'a>,
    l: specification::Term<'a>,
    r: specification::Term<'a>,
    mut xs: datatypes::List<'a, u64>,
    chosen: table::Table<'a, u64>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || algebra::holds_for_all(cx, a, l, r, xs, chosen));
    }
    loop {
        return match xs {
            &datatypes::ListNode::Nil => runtime::eqb(
                cx,
                algebra::evaluate(cx, a, move |cx, x| algebra::value_of(cx, chosen, x), l)?,
                algebra::evaluate(cx, a, move |cx, x| algebra::value_of(cx, chosen, x), r)?,
            ),
            &datatypes::ListNode::Cons(x, xs0) => match table::lookup(cx, chosen, x)? {
                Some(_) => {
                    (xs) = (xs0);
                    continue;
                }
                None => runtime::each(
                    cx,
                    move |cx, value| algebra::holds_for_all(cx, a, l, r, xs0, table::update(cx, chosen, x, value)?),
                    match a {
                        &algebra::CarrierNode(_, values, _, _) => values,
                    },
                ),
            },
        };
    }
}

pub fn satisfies<'a>(
    cx: &'a runtime::Context,
    a: algebra::Carrier<'a>,
    e: specification::Equation<'a>,
) -> runtime::Result<bool> {
    match e {
        (l, r) => algebra::holds_for_all(
            cx,
            a,
            l,
            r,
            shapes::variables_onto(cx, l, shapes::variables_onto(cx, r, &datatypes::ListNode::Nil)?)?,
            &table::TableNode::Empty,
        ),
    }
}
