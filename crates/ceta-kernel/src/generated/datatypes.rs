// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type List<'a, A> = &'a ListNode<'a, A>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ListNode<'a, A> {
    Nil,
    Cons(A, datatypes::List<'a, A>),
}
