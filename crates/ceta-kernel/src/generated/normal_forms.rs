// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn does_not_apply<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    r: rules::Rule<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match matching::match_term(
        cx,
        match r {
            &rules::RuleNode(_, lhs, _, _, _) => lhs,
        },
        t,
        &table::TableNode::Empty,
    )? {
        Some(m) => rules::is_at_least(
            cx,
            match rw {
                &rules::RewriterNode(ordering, _, _) => ordering,
            },
            &datatypes::ListNode::Nil,
            specification::subst(
                cx,
                move |cx, x| {
                    rules::least_image(
                        cx,
                        match rw {
                            &rules::RewriterNode(_, least, _) => least,
                        },
                        m,
                        x,
                    )
                },
                match r {
                    &rules::RuleNode(_, _, rhs, _, _) => rhs,
                },
            )?,
            t,
        ),
        None => Ok(true),
    }
}

pub fn is_normal<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    inners: index::Index<'a, overlaps::Variant<'a>>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || normal_forms::is_normal(cx, rw, inners, t));
    }
    match t {
        &specification::TermNode::Var(_) => Ok(false),
        &specification::TermNode::Fun(_, args) => match list::forallb(
            cx,
            move |cx, v| {
                normal_forms::does_not_apply(
                    cx,
                    rw,
                    match v {
                        &overlaps::VariantNode(original, _, _, _, _) => original,
                    },
                    t,
                )
            },
            index::candidates(cx, inners, t)?,
        )? {
            true => list::forallb(cx, move |cx, arg| normal_forms::is_normal(cx, rw, inners, arg), args),
            false => Ok(false),
        },
    }
}
