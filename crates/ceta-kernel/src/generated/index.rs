// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Index<'a, A> = &'a IndexNode<'a, A>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IndexNode<'a, A> {
    Leaf,
    Branch(datatypes::List<'a, A>, index::Index<'a, A>, table::Table<'a, (u64, index::Index<'a, A>)>),
}

pub fn path_length<'a>(cx: &'a runtime::Context) -> runtime::Result<u64> {
    Ok(32)
}

pub fn branches<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    node: index::Index<'a, T1>,
) -> runtime::Result<((datatypes::List<'a, T1>, index::Index<'a, T1>), table::Table<'a, (u64, index::Index<'a, T1>)>)> {
    match node {
        &index::IndexNode::Leaf => Ok(((&datatypes::ListNode::Nil, &index::IndexNode::Leaf), &table::TableNode::Empty)),
        &index::IndexNode::Branch(values, star, edges) => Ok(((values, star), edges)),
    }
}

pub fn edge<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    edges: table::Table<'a, (u64, index::Index<'a, T1>)>,
    f: u64,
    n: u64,
) -> runtime::Result<(u64, index::Index<'a, T1>)> {
    match table::lookup(cx, edges, f)? {
        Some(found) => Ok(found),
        None => Ok((n, &index::IndexNode::Leaf)),
    }
}

pub fn insert_at<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    depth: u64,
    node: index::Index<'a, T1>,
    keys: datatypes::List<'a, specification::Term<'a>>,
    value: T1,
) -> runtime::Result<index::Index<'a, T1>> {
    if cx.must_pause() {
        return cx.resume(move || index::insert_at(cx, depth, node, keys, value));
    }
    match index::branches(cx, node)? {
        (p, edges) => match p {
            (values, star) => match u64::checked_sub(depth, 1) {
                None => runtime::alloc(
                    cx,
                    index::IndexNode::Branch(
                        runtime::alloc(cx, datatypes::ListNode::Cons(value, values))?,
                        star,
                        edges,
                    ),
                ),
                Some(depth0) => match keys {
                    &datatypes::ListNode::Nil => runtime::alloc(
                        cx,
                        index::IndexNode::Branch(
                            runtime::alloc(cx, datatypes::ListNode::Cons(value, values))?,
                            star,
                            edges,
                        ),
                    ),
                    &datatypes::ListNode::Cons(t, rest) => match t {
                        &specification::TermNode::Var(_) => runtime::alloc(
                            cx,
                            index::IndexNode::Branch(values, index::insert_at(cx, depth0, star, rest, value)?, edges),
                        ),
                        &specification::TermNode::Fun(f, args) => {
                            match index::edge(cx, edges, f, datatypes::length(cx, args)?)? {
                                (n, child) => match runtime::eqb(cx, n, datatypes::length(cx, args)?)? {
                                    true => runtime::alloc(
                                        cx,
                                        index::IndexNode::Branch(
                                            values,
                                            star,
                                            table::update(
                                                cx,
                                                edges,
                                                f,
                                                (
                                                    n,
                                                    index::insert_at(
                                                        cx,
                                                        depth0,
                                                        child,
                                                        datatypes::app(cx, args, rest)?,
                                                        value,
                                                    )?,
                                                ),
                                            )?,
                                        ),
                                    ),
                                    false => runtime::alloc(
                                        cx,
                                        index::IndexNode::Branch(
                                            runtime::alloc(cx, datatypes::ListNode::Cons(value, values))?,
                                            star,
                                            edges,
                                        ),
                                    ),
                                },
                            }
                        }
                    },
                },
            },
        },
    }
}

pub fn collect<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    mut depth: u64,
    mut node: index::Index<'a, T1>,
    mut queries: datatypes::List<'a, specification::Term<'a>>,
    mut found: datatypes::List<'a, T1>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    if cx.must_pause() {
        return cx.resume(move || index::collect(cx, depth, node, queries, found));
    }
    loop {
        return match node {
            &index::IndexNode::Leaf => Ok(found),
            &index::IndexNode::Branch(values, star, edges) => {
                let found0 = datatypes::app(cx, values, found)?;
                match u64::checked_sub(depth, 1) {
                    None => Ok(found0),
                    Some(depth0) => match queries {
                        &datatypes::ListNode::Nil => Ok(found0),
                        &datatypes::ListNode::Cons(query, rest) => {
                            let found1 = index::collect(cx, depth0, star, rest, found0)?;
                            match query {
                                &specification::TermNode::Var(_) => table::fold_table(
                                    cx,
                                    move |cx, e, found2| {
                                        index::collect(
                                            cx,
                                            depth0,
                                            datatypes::snd(cx, e)?,
                                            datatypes::app(cx, list::repeat(cx, query, datatypes::fst(cx, e)?)?, rest)?,
                                            found2,
                                        )
                                    },
                                    edges,
                                    found1,
                                ),
                                &specification::TermNode::Fun(f, args) => match table::lookup(cx, edges, f)? {
                                    Some(p) => match p {
                                        (_, child) => {
                                            (depth, node, queries, found) =
                                                (depth0, child, datatypes::app(cx, args, rest)?, found1);
                                            continue;
                                        }
                                    },
                                    None => Ok(found1),
                                },
                            }
                        }
                    },
                }
            }
        };
    }
}

pub fn index_of<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    key: impl Fn(&'a runtime::Context, T1) -> runtime::Result<specification::Term<'a>> + Copy,
    values: datatypes::List<'a, T1>,
) -> runtime::Result<index::Index<'a, T1>> {
    list::fold_right(
        cx,
        move |cx, value, node| {
            index::insert_at(
                cx,
                index::path_length(cx)?,
                node,
                runtime::alloc(cx, datatypes::ListNode::Cons(key(cx, value)?, &datatypes::ListNode::Nil))?,
                value,
            )
        },
        &index::IndexNode::Leaf,
        values,
    )
}

pub fn candidates<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    root: index::Index<'a, T1>,
    query: specification::Term<'a>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    index::collect(
        cx,
        index::path_length(cx)?,
        root,
        runtime::alloc(cx, datatypes::ListNode::Cons(query, &datatypes::ListNode::Nil))?,
        &datatypes::ListNode::Nil,
    )
}
