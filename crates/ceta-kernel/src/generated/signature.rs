// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn is_ground<'a>(cx: &'a runtime::Context, t: specification::Term<'a>) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || signature::is_ground(cx, t));
    }
    match t {
        &specification::TermNode::Var(_) => Ok(false),
        &specification::TermNode::Fun(_, args) => {
            list::forallb(cx, move |cx, an_argument| signature::is_ground(cx, an_argument), args)
        }
    }
}

pub type Scope<'a> = &'a ScopeNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ScopeNode<'a> {
    AllSymbols,
    OnlyListed(&'a [Option<specification::Entry<'a>>]),
}

pub fn in_scope<'a>(cx: &'a runtime::Context, sc: signature::Scope<'a>, f: u64, n: u64) -> runtime::Result<bool> {
    match sc {
        &signature::ScopeNode::AllSymbols => Ok(true),
        &signature::ScopeNode::OnlyListed(symbol_entries) => match runtime::get(cx, symbol_entries, f)? {
            Some(found) => match found {
                Some(e) => runtime::eqb(
                    cx,
                    match e {
                        &specification::EntryNode(arity, _, _, _) => arity,
                    },
                    n,
                ),
                None => Ok(false),
            },
            None => Ok(false),
        },
    }
}

pub fn is_over<'a>(
    cx: &'a runtime::Context,
    sc: signature::Scope<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || signature::is_over(cx, sc, t));
    }
    match t {
        &specification::TermNode::Var(_) => Ok(true),
        &specification::TermNode::Fun(f, args) => match signature::in_scope(cx, sc, f, datatypes::length(cx, args)?)? {
            true => list::forallb(cx, move |cx, arg| signature::is_over(cx, sc, arg), args),
            false => Ok(false),
        },
    }
}

pub fn sides_over<'a>(
    cx: &'a runtime::Context,
    sc: signature::Scope<'a>,
    e: specification::Equation<'a>,
) -> runtime::Result<bool> {
    match signature::is_over(cx, sc, datatypes::fst(cx, e)?)? {
        true => signature::is_over(cx, sc, datatypes::snd(cx, e)?),
        false => Ok(false),
    }
}

pub fn scope_of<'a>(cx: &'a runtime::Context, o: specification::Order<'a>) -> runtime::Result<signature::Scope<'a>> {
    runtime::alloc(
        cx,
        signature::ScopeNode::OnlyListed(runtime::array_of(
            cx,
            match o {
                &specification::OrderNode(_, entries) => entries,
            },
        )?),
    )
}
