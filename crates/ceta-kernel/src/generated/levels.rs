// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn underlying<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::ConditionalRule<'a>>,
) -> runtime::Result<datatypes::List<'a, specification::Equation<'a>>> {
    list::map(cx, move |cx, an_argument| datatypes::fst(cx, an_argument), r)
}

pub fn unconditional<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<datatypes::List<'a, specification::ConditionalRule<'a>>> {
    list::map(cx, move |cx, rule| Ok((rule, &datatypes::ListNode::Nil)), r)
}
