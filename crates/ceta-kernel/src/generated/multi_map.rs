// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Multimap<'a, A> = &'a MultimapNode<'a, A>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MultimapNode<'a, A> {
    NoKeys,
    Keyed(datatypes::List<'a, A>, table::Table<'a, multi_map::Multimap<'a, A>>),
}

pub fn own_values<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    m: multi_map::Multimap<'a, T1>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    match m {
        &multi_map::MultimapNode::NoKeys => Ok(&datatypes::ListNode::Nil),
        &multi_map::MultimapNode::Keyed(found, _) => Ok(found),
    }
}

pub fn longer_keys<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    m: multi_map::Multimap<'a, T1>,
) -> runtime::Result<table::Table<'a, multi_map::Multimap<'a, T1>>> {
    match m {
        &multi_map::MultimapNode::NoKeys => Ok(&table::TableNode::Empty),
        &multi_map::MultimapNode::Keyed(_, longer) => Ok(longer),
    }
}

pub fn under<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    m: multi_map::Multimap<'a, T1>,
    k: u64,
) -> runtime::Result<multi_map::Multimap<'a, T1>> {
    match table::lookup(cx, multi_map::longer_keys(cx, m)?, k)? {
        Some(rest) => Ok(rest),
        None => Ok(&multi_map::MultimapNode::NoKeys),
    }
}

pub fn values_at<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    mut m: multi_map::Multimap<'a, T1>,
    mut key: datatypes::List<'a, u64>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    loop {
        return match key {
            &datatypes::ListNode::Nil => multi_map::own_values(cx, m),
            &datatypes::ListNode::Cons(k, key0) => {
                (m, key) = (multi_map::under(cx, m, k)?, key0);
                continue;
            }
        };
    }
}

pub fn with_value<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    m: multi_map::Multimap<'a, T1>,
    key: datatypes::List<'a, u64>,
    value: T1,
) -> runtime::Result<multi_map::Multimap<'a, T1>> {
    if cx.must_pause() {
        return cx.resume(move || multi_map::with_value(cx, m, key, value));
    }
    match key {
        &datatypes::ListNode::Nil => runtime::alloc(
            cx,
            multi_map::MultimapNode::Keyed(
                runtime::alloc(cx, datatypes::ListNode::Cons(value, multi_map::own_values(cx, m)?))?,
                multi_map::longer_keys(cx, m)?,
            ),
        ),
        &datatypes::ListNode::Cons(k, key0) => runtime::alloc(
            cx,
            multi_map::MultimapNode::Keyed(
                multi_map::own_values(cx, m)?,
                table::update(
                    cx,
                    multi_map::longer_keys(cx, m)?,
                    k,
                    multi_map::with_value(cx, multi_map::under(cx, m, k)?, key0, value)?,
                )?,
            ),
        ),
    }
}

pub fn multimap_of<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    entries: datatypes::List<'a, (datatypes::List<'a, u64>, T1)>,
) -> runtime::Result<multi_map::Multimap<'a, T1>> {
    list::fold_right(
        cx,
        move |cx, entry, m| multi_map::with_value(cx, m, datatypes::fst(cx, entry)?, datatypes::snd(cx, entry)?),
        &multi_map::MultimapNode::NoKeys,
        entries,
    )
}

pub fn values_among<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    m: multi_map::Multimap<'a, T1>,
    sets: datatypes::List<'a, datatypes::List<'a, u64>>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    if cx.must_pause() {
        return cx.resume(move || multi_map::values_among(cx, m, sets));
    }
    match m {
        &multi_map::MultimapNode::NoKeys => Ok(&datatypes::ListNode::Nil),
        &multi_map::MultimapNode::Keyed(found, _) => match sets {
            &datatypes::ListNode::Nil => Ok(found),
            &datatypes::ListNode::Cons(ks, sets0) => {
                list::flat_map(cx, move |cx, k| multi_map::values_among(cx, multi_map::under(cx, m, k)?, sets0), ks)
            }
        },
    }
}

pub fn grouped<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    entries: datatypes::List<'a, (u64, T1)>,
) -> runtime::Result<multi_map::Multimap<'a, T1>> {
    multi_map::multimap_of(
        cx,
        list::map(
            cx,
            move |cx, entry| {
                Ok((
                    runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons(datatypes::fst(cx, entry)?, &datatypes::ListNode::Nil),
                    )?,
                    datatypes::snd(cx, entry)?,
                ))
            },
            entries,
        )?,
    )
}

pub fn group<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    m: multi_map::Multimap<'a, T1>,
    k: u64,
) -> runtime::Result<datatypes::List<'a, T1>> {
    multi_map::own_values(cx, multi_map::under(cx, m, k)?)
}

pub fn has_key<'a>(
    cx: &'a runtime::Context,
    m: multi_map::Multimap<'a, bool>,
    key: datatypes::List<'a, u64>,
) -> runtime::Result<bool> {
    match multi_map::values_at(cx, m, key)? {
        &datatypes::ListNode::Nil => Ok(false),
        &datatypes::ListNode::Cons(_, _) => Ok(true),
    }
}

pub fn key_set<'a>(
    cx: &'a runtime::Context,
    keys: datatypes::List<'a, datatypes::List<'a, u64>>,
) -> runtime::Result<multi_map::Multimap<'a, bool>> {
    multi_map::multimap_of(cx, list::map(cx, move |cx, key| Ok((key, true)), keys)?)
}

pub fn pair_set<'a>(
    cx: &'a runtime::Context,
    pairs: datatypes::List<'a, (u64, u64)>,
) -> runtime::Result<multi_map::Multimap<'a, bool>> {
    multi_map::key_set(
        cx,
        list::map(
            cx,
            move |cx, pat| match pat {
                (p, q) => runtime::alloc(
                    cx,
                    datatypes::ListNode::Cons(
                        p,
                        runtime::alloc(cx, datatypes::ListNode::Cons(q, &datatypes::ListNode::Nil))?,
                    ),
                ),
            },
            pairs,
        )?,
    )
}

pub fn has_pair<'a>(
    cx: &'a runtime::Context,
    m: multi_map::Multimap<'a, bool>,
    p: u64,
    q: u64,
) -> runtime::Result<bool> {
    match multi_map::group(cx, multi_map::under(cx, m, p)?, q)? {
        &datatypes::ListNode::Nil => Ok(false),
        &datatypes::ListNode::Cons(_, _) => Ok(true),
    }
}

pub fn with_new_keys<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    key_of: impl Fn(&'a runtime::Context, T1) -> runtime::Result<datatypes::List<'a, u64>> + Copy,
    seen: multi_map::Multimap<'a, bool>,
    mut items: datatypes::List<'a, T1>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    if cx.must_pause() {
        return cx.resume(move || multi_map::with_new_keys(cx, key_of, seen, items));
    }
    loop {
        return match items {
            &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
            &datatypes::ListNode::Cons(x, rest) => {
                let key = key_of(cx, x)?;
                match multi_map::has_key(cx, seen, key)? {
                    true => {
                        (items) = (rest);
                        continue;
                    }
                    false => runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons(
                            x,
                            multi_map::with_new_keys(cx, key_of, multi_map::with_value(cx, seen, key, true)?, rest)?,
                        ),
                    ),
                }
            }
        };
    }
}

pub fn without_repeats<'a, T1: Copy + Sync + 'a>(
    cx: &'a runtime::Context,
    key_of: impl Fn(&'a runtime::Context, T1) -> runtime::Result<datatypes::List<'a, u64>> + Copy,
    items: datatypes::List<'a, T1>,
) -> runtime::Result<datatypes::List<'a, T1>> {
    match items {
        &datatypes::ListNode::Nil => multi_map::with_new_keys(cx, key_of, &multi_map::MultimapNode::NoKeys, items),
        &datatypes::ListNode::Cons(_, l) => match l {
            &datatypes::ListNode::Nil => Ok(items),
            &datatypes::ListNode::Cons(_, _) => {
                multi_map::with_new_keys(cx, key_of, &multi_map::MultimapNode::NoKeys, items)
            }
        },
    }
}

pub fn distinct_numbers<'a>(
    cx: &'a runtime::Context,
    xs: datatypes::List<'a, u64>,
) -> runtime::Result<datatypes::List<'a, u64>> {
    multi_map::without_repeats(
        cx,
        move |cx, x| runtime::alloc(cx, datatypes::ListNode::Cons(x, &datatypes::ListNode::Nil)),
        xs,
    )
}
