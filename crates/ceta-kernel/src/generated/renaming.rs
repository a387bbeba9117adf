// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn renaming<'a>(cx: &'a runtime::Context, parity: u64, x: u64) -> runtime::Result<specification::Term<'a>> {
    runtime::alloc(cx, specification::TermNode::Var(runtime::add(cx, runtime::mul(cx, 2, x)?, parity)?))
}

pub fn rename<'a>(
    cx: &'a runtime::Context,
    parity: u64,
    t: specification::Term<'a>,
) -> runtime::Result<specification::Term<'a>> {
    specification::subst(cx, move |cx, x| renaming::renaming(cx, parity, x), t)
}
