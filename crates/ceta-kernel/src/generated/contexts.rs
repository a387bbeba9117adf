// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Frame<'a> = &'a FrameNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FrameNode<'a>(
    pub u64,
    pub datatypes::List<'a, specification::Term<'a>>,
    pub datatypes::List<'a, specification::Term<'a>>,
);

pub type Context<'a> = datatypes::List<'a, contexts::Frame<'a>>;

pub fn plug<'a>(
    cx: &'a runtime::Context,
    mut c: contexts::Context<'a>,
    mut t: specification::Term<'a>,
) -> runtime::Result<specification::Term<'a>> {
    loop {
        return match c {
            &datatypes::ListNode::Nil => Ok(t),
            &datatypes::ListNode::Cons(f0, outer) => match f0 {
                &contexts::FrameNode(f, before, after) => {
                    (c, t) = (
                        outer,
                        runtime::alloc(
                            cx,
                            specification::TermNode::Fun(
                                f,
                                list::rev_append(cx, before, runtime::alloc(cx, datatypes::ListNode::Cons(t, after))?)?,
                            ),
                        )?,
                    );
                    continue;
                }
            },
        };
    }
}
