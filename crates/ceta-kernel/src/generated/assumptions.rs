// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Assumptions<'a> = datatypes::List<'a, (u64, u64)>;

pub fn assumes<'a>(
    cx: &'a runtime::Context,
    mut a: assumptions::Assumptions<'a>,
    x: u64,
    y: u64,
) -> runtime::Result<bool> {
    loop {
        return match a {
            &datatypes::ListNode::Nil => Ok(false),
            &datatypes::ListNode::Cons(p, rest) => match p {
                (high, low) => match match runtime::eqb(cx, high, x)? {
                    true => runtime::eqb(cx, low, y)?,
                    false => false,
                } {
                    true => Ok(true),
                    false => {
                        (a) = (rest);
                        continue;
                    }
                },
            },
        };
    }
}
