// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type FilterEntry<'a> = &'a FilterEntryNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FilterEntryNode<'a> {
    Collapse(u64),
    Keep(u64, datatypes::List<'a, u64>),
}

pub type ArgumentFilter<'a> = symbol_table::SymbolTable<'a, filter::FilterEntry<'a>>;

pub fn pick<'a>(
    cx: &'a runtime::Context,
    args: &'a [specification::Term<'a>],
    i: u64,
) -> runtime::Result<specification::Term<'a>> {
    match runtime::get(cx, args, i)? {
        Some(t) => Ok(t),
        None => runtime::alloc(cx, specification::TermNode::Fun(0, &datatypes::ListNode::Nil)),
    }
}

pub fn filter_root<'a>(
    cx: &'a runtime::Context,
    pi: filter::ArgumentFilter<'a>,
    f: u64,
    args: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<specification::Term<'a>> {
    match symbol_table::find_symbol(cx, pi, f, datatypes::length(cx, args)?)? {
        Some(f0) => match f0 {
            &filter::FilterEntryNode::Collapse(i) => filter::pick(cx, runtime::array_of(cx, args)?, i),
            &filter::FilterEntryNode::Keep(g, kept) => {
                let cells = runtime::array_of(cx, args)?;
                runtime::alloc(
                    cx,
                    specification::TermNode::Fun(g, list::map(cx, move |cx, i| filter::pick(cx, cells, i), kept)?),
                )
            }
        },
        None => runtime::alloc(cx, specification::TermNode::Fun(f, args)),
    }
}

pub fn apply_filter<'a>(
    cx: &'a runtime::Context,
    pi: filter::ArgumentFilter<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<specification::Term<'a>> {
    if cx.must_pause() {
        return cx.resume(move || filter::apply_filter(cx, pi, t));
    }
    match t {
        &specification::TermNode::Var(x) => runtime::alloc(cx, specification::TermNode::Var(x)),
        &specification::TermNode::Fun(f, args) => {
            filter::filter_root(cx, pi, f, list::map(cx, move |cx, a| filter::apply_filter(cx, pi, a), args)?)
        }
    }
}

pub fn filter_rules<'a>(
    cx: &'a runtime::Context,
    pi: filter::ArgumentFilter<'a>,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<datatypes::List<'a, specification::Equation<'a>>> {
    list::map(
        cx,
        move |cx, rule| {
            Ok((
                filter::apply_filter(cx, pi, datatypes::fst(cx, rule)?)?,
                filter::apply_filter(cx, pi, datatypes::snd(cx, rule)?)?,
            ))
        },
        r,
    )
}
