// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Table<'a, A> = &'a TableNode<'a, A>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TableNode<'a, A> {
    Empty,
    Node(Option<A>, table::Table<'a, A>, table::Table<'a, A>),
}

pub fn lookup<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    mut t: table::Table<'a, T1>,
    mut key: u64,
) -> runtime::Result<Option<T1>> {
    loop {
        return match t {
            &table::TableNode::Empty => Ok(None),
            &table::TableNode::Node(here, odd, even0) => match u64::checked_sub(key, 1) {
                None => Ok(here),
                Some(k) => match runtime::even(cx, k)? {
                    true => {
                        (t, key) = (odd, runtime::div2(cx, k)?);
                        continue;
                    }
                    false => {
                        (t, key) = (even0, runtime::div2(cx, k)?);
                        continue;
                    }
                },
            },
        };
    }
}

pub fn parts<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    t: table::Table<'a, T1>,
) -> runtime::Result<((Option<T1>, table::Table<'a, T1>), table::Table<'a, T1>)> {
    match t {
        &table::TableNode::Empty => Ok(((None, &table::TableNode::Empty), &table::TableNode::Empty)),
        &table::TableNode::Node(here, odd, even0) => Ok(((here, odd), even0)),
    }
}

pub fn update_below<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    bound: u64,
    t: table::Table<'a, T1>,
    key: u64,
    value: T1,
) -> runtime::Result<table::Table<'a, T1>> {
    if cx.must_pause() {
        return cx.resume(move || table::update_below(cx, bound, t, key, value));
    }
    match table::parts(cx, t)? {
        (p, even0) => match p {
            (here, odd) => match u64::checked_sub(key, 1) {
                None => runtime::alloc(cx, table::TableNode::Node(Some(value), odd, even0)),
                Some(k) => match u64::checked_sub(bound, 1) {
                    None => runtime::alloc(cx, table::TableNode::Node(Some(value), odd, even0)),
                    Some(bound0) => match runtime::even(cx, k)? {
                        true => runtime::alloc(
                            cx,
                            table::TableNode::Node(
                                here,
                                table::update_below(cx, bound0, odd, runtime::div2(cx, k)?, value)?,
                                even0,
                            ),
                        ),
                        false => runtime::alloc(
                            cx,
                            table::TableNode::Node(
                                here,
                                odd,
                                table::update_below(cx, bound0, even0, runtime::div2(cx, k)?, value)?,
                            ),
                        ),
                    },
                },
            },
        },
    }
}

pub fn update<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    t: table::Table<'a, T1>,
    key: u64,
    value: T1,
) -> runtime::Result<table::Table<'a, T1>> {
    table::update_below(cx, key, t, key, value)
}

pub fn fold_table<'a, T1: Copy + Sync + 'a, T2: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    add: impl Fn(&'a runtime::Context, T1, T2) -> runtime::Result<T2> + Copy,
    t: table::Table<'a, T1>,
    start: T2,
) -> runtime::Result<T2> {
    if cx.must_pause() {
        return cx.resume(move || table::fold_table(cx, add, t, start));
    }
    match t {
        &table::TableNode::Empty => Ok(start),
        &table::TableNode::Node(here, odd, even0) => {
            let below = table::fold_table(cx, add, even0, table::fold_table(cx, add, odd, start)?)?;
            match here {
                Some(value) => add(cx, value, below),
                None => Ok(below),
            }
        }
    }
}
