// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn numbers_differ<'a>(
    cx: &'a runtime::Context,
    mut cells: datatypes::List<'a, Option<specification::Entry<'a>>>,
    mut seen: table::Table<'a, bool>,
) -> runtime::Result<bool> {
    loop {
        return match cells {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(o, rest) => match o {
                Some(e) => match table::lookup(
                    cx,
                    seen,
                    match e {
                        &specification::EntryNode(_, precedence, _, _) => precedence,
                    },
                )? {
                    Some(_) => Ok(false),
                    None => {
                        (cells, seen) = (
                            rest,
                            table::update(
                                cx,
                                seen,
                                match e {
                                    &specification::EntryNode(_, precedence, _, _) => precedence,
                                },
                                true,
                            )?,
                        );
                        continue;
                    }
                },
                None => {
                    (cells) = (rest);
                    continue;
                }
            },
        };
    }
}

pub fn highest_number<'a>(
    cx: &'a runtime::Context,
    mut cells: datatypes::List<'a, Option<specification::Entry<'a>>>,
    mut so_far: u64,
) -> runtime::Result<u64> {
    loop {
        return match cells {
            &datatypes::ListNode::Nil => Ok(so_far),
            &datatypes::ListNode::Cons(o, rest) => match o {
                Some(e) => {
                    (cells, so_far) = (
                        rest,
                        match runtime::ltb(
                            cx,
                            so_far,
                            match e {
                                &specification::EntryNode(_, precedence, _, _) => precedence,
                            },
                        )? {
                            true => match e {
                                &specification::EntryNode(_, precedence, _, _) => precedence,
                            },
                            false => so_far,
                        },
                    );
                    continue;
                }
                None => {
                    (cells) = (rest);
                    continue;
                }
            },
        };
    }
}

pub fn fits_lpo<'a>(
    cx: &'a runtime::Context,
    least: specification::Entry<'a>,
    e: specification::Entry<'a>,
) -> runtime::Result<bool> {
    match runtime::eqb(
        cx,
        match e {
            &specification::EntryNode(arity, _, _, _) => arity,
        },
        0,
    )? {
        true => runtime::leb(
            cx,
            match least {
                &specification::EntryNode(_, precedence, _, _) => precedence,
            },
            match e {
                &specification::EntryNode(_, precedence, _, _) => precedence,
            },
        ),
        false => Ok(true),
    }
}

pub fn fits_kbo<'a>(
    cx: &'a runtime::Context,
    least: specification::Entry<'a>,
    highest: u64,
    e: specification::Entry<'a>,
) -> runtime::Result<bool> {
    match list::forallb(
        cx,
        move |cx, factor| runtime::ltb(cx, 0, factor),
        match e {
            &specification::EntryNode(_, _, _, coefficients) => coefficients,
        },
    )? {
        true => match u64::checked_sub(
            match e {
                &specification::EntryNode(arity, _, _, _) => arity,
            },
            1,
        ) {
            None => match runtime::eqb(
                cx,
                match least {
                    &specification::EntryNode(_, _, weight, _) => weight,
                },
                match e {
                    &specification::EntryNode(_, _, weight, _) => weight,
                },
            )? {
                true => runtime::leb(
                    cx,
                    match least {
                        &specification::EntryNode(_, precedence, _, _) => precedence,
                    },
                    match e {
                        &specification::EntryNode(_, precedence, _, _) => precedence,
                    },
                ),
                false => runtime::ltb(
                    cx,
                    match least {
                        &specification::EntryNode(_, _, weight, _) => weight,
                    },
                    match e {
                        &specification::EntryNode(_, _, weight, _) => weight,
                    },
                ),
            },
            Some(n) => match u64::checked_sub(n, 1) {
                None => match runtime::eqb(
                    cx,
                    match e {
                        &specification::EntryNode(_, _, weight, _) => weight,
                    },
                    0,
                )? {
                    true => runtime::leb(
                        cx,
                        highest,
                        match e {
                            &specification::EntryNode(_, precedence, _, _) => precedence,
                        },
                    ),
                    false => Ok(true),
                },
                Some(_) => Ok(true),
            },
        },
        false => Ok(false),
    }
}

pub fn all_entries<'a>(
    cx: &'a runtime::Context,
    test: impl Fn(&'a runtime::Context, specification::Entry<'a>) -> runtime::Result<bool> + Copy,
    o: specification::Order<'a>,
) -> runtime::Result<bool> {
    list::forallb(
        cx,
        move |cx, cell| match cell {
            Some(e) => test(cx, e),
            None => Ok(true),
        },
        match o {
            &specification::OrderNode(_, entries) => entries,
        },
    )
}

pub fn check_parameters<'a>(
    cx: &'a runtime::Context,
    o: specification::Order<'a>,
    least: specification::Entry<'a>,
) -> runtime::Result<bool> {
    match order_parameters::numbers_differ(
        cx,
        match o {
            &specification::OrderNode(_, entries) => entries,
        },
        &table::TableNode::Empty,
    )? {
        true => match match o {
            &specification::OrderNode(order_family, _) => order_family,
        } {
            specification::Family::Lpo => order_parameters::all_entries(
                cx,
                move |cx, an_argument| order_parameters::fits_lpo(cx, least, an_argument),
                o,
            ),
            specification::Family::Kbo(w0) => {
                let highest = order_parameters::highest_number(
                    cx,
                    match o {
                        &specification::OrderNode(_, entries) => entries,
                    },
                    0,
                )?;
                match match runtime::ltb(cx, 0, w0)? {
                    true => runtime::leb(
                        cx,
                        w0,
                        match least {
                            &specification::EntryNode(_, _, weight, _) => weight,
                        },
                    )?,
                    false => false,
                } {
                    true => order_parameters::all_entries(
                        cx,
                        move |cx, an_argument| order_parameters::fits_kbo(cx, least, highest, an_argument),
                        o,
                    ),
                    false => Ok(false),
                }
            }
        },
        false => Ok(false),
    }
}
