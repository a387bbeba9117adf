// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn kept_arguments<'a>(
    cx: &'a runtime::Context,
    entry: filter::FilterEntry<'a>,
) -> runtime::Result<datatypes::List<'a, u64>> {
    match entry {
        &filter::FilterEntryNode::Collapse(i) => {
            runtime::alloc(cx, datatypes::ListNode::Cons(i, &datatypes::ListNode::Nil))
        }
        &filter::FilterEntryNode::Keep(_, kept) => Ok(kept),
    }
}

pub fn has_all_below<'a>(
    cx: &'a runtime::Context,
    mut n: u64,
    kept: datatypes::List<'a, u64>,
) -> runtime::Result<bool> {
    loop {
        return match u64::checked_sub(n, 1) {
            None => Ok(true),
            Some(i) => match list::existsb(cx, move |cx, j| runtime::eqb(cx, i, j), kept)? {
                true => {
                    (n) = (i);
                    continue;
                }
                false => Ok(false),
            },
        };
    }
}

pub fn drops_nothing<'a>(
    cx: &'a runtime::Context,
    entries: datatypes::List<'a, (specification::Symbol, filter::FilterEntry<'a>)>,
) -> runtime::Result<bool> {
    list::forallb(
        cx,
        move |cx, entry| {
            filtered_pairs::has_all_below(
                cx,
                datatypes::snd(cx, datatypes::fst(cx, entry)?)?,
                filtered_pairs::kept_arguments(cx, datatypes::snd(cx, entry)?)?,
            )
        },
        entries,
    )
}
