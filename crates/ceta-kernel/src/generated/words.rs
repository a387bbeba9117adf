// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Word<'a> = datatypes::List<'a, u64>;

pub fn tower<'a>(
    cx: &'a runtime::Context,
    w: words::Word<'a>,
    foot: specification::Term<'a>,
) -> runtime::Result<specification::Term<'a>> {
    if cx.must_pause() {
        return cx.resume(move || words::tower(cx, w, foot));
    }
    match w {
        &datatypes::ListNode::Nil => Ok(foot),
        &datatypes::ListNode::Cons(f, w0) => runtime::alloc(
            cx,
            specification::TermNode::Fun(
                f,
                runtime::alloc(cx, datatypes::ListNode::Cons(words::tower(cx, w0, foot)?, &datatypes::ListNode::Nil))?,
            ),
        ),
    }
}
