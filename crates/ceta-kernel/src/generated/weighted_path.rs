// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn arguments_of<'a>(
    cx: &'a runtime::Context,
    t: specification::Term<'a>,
) -> runtime::Result<datatypes::List<'a, specification::Term<'a>>> {
    match t {
        &specification::TermNode::Var(_) => Ok(&datatypes::ListNode::Nil),
        &specification::TermNode::Fun(_, args) => Ok(args),
    }
}
