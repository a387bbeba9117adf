// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn left_index<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<index::Index<'a, specification::Equation<'a>>> {
    index::index_of(cx, move |cx, an_argument| datatypes::fst(cx, an_argument), r)
}

pub fn is_no_redex<'a>(
    cx: &'a runtime::Context,
    lefts: index::Index<'a, specification::Equation<'a>>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    list::forallb(
        cx,
        move |cx, rule| match matching::match_term(cx, datatypes::fst(cx, rule)?, t, &table::TableNode::Empty)? {
            Some(_) => Ok(false),
            None => Ok(true),
        },
        index::candidates(cx, lefts, t)?,
    )
}

pub fn is_irreducible<'a>(
    cx: &'a runtime::Context,
    lefts: index::Index<'a, specification::Equation<'a>>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || irreducible::is_irreducible(cx, lefts, t));
    }
    match irreducible::is_no_redex(cx, lefts, t)? {
        true => match t {
            &specification::TermNode::Var(_) => Ok(true),
            &specification::TermNode::Fun(_, args) => {
                list::forallb(cx, move |cx, arg| irreducible::is_irreducible(cx, lefts, arg), args)
            }
        },
        false => Ok(false),
    }
}
