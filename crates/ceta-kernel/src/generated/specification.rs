// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Term<'a> = &'a TermNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TermNode<'a> {
    Var(u64),
    Fun(u64, datatypes::List<'a, specification::Term<'a>>),
}

pub fn subst<'a>(
    cx: &'a runtime::Context,
    sigma: impl Fn(&'a runtime::Context, u64) -> runtime::Result<specification::Term<'a>> + Copy,
    t: specification::Term<'a>,
) -> runtime::Result<specification::Term<'a>> {
    if cx.must_pause() {
        return cx.resume(move || specification::subst(cx, sigma, t));
    }
    match t {
        &specification::TermNode::Var(x) => sigma(cx, x),
        &specification::TermNode::Fun(f, args) => runtime::alloc(
            cx,
            specification::TermNode::Fun(
                f,
                list::map(cx, move |cx, an_argument| specification::subst(cx, sigma, an_argument), args)?,
            ),
        ),
    }
}

pub type Symbol = (u64, u64);

pub type Equation<'a> = (specification::Term<'a>, specification::Term<'a>);

pub type ConditionalRule<'a> = (specification::Equation<'a>, datatypes::List<'a, specification::Equation<'a>>);

pub type Entry<'a> = &'a EntryNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EntryNode<'a>(pub u64, pub u64, pub u64, pub datatypes::List<'a, u64>);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    Lpo,
    Kbo(u64),
}

pub type Order<'a> = &'a OrderNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OrderNode<'a>(pub specification::Family, pub datatypes::List<'a, Option<specification::Entry<'a>>>);

pub fn entry_of<'a>(
    cx: &'a runtime::Context,
    o: specification::Order<'a>,
    f: specification::Symbol,
) -> runtime::Result<Option<specification::Entry<'a>>> {
    match list::nth(
        cx,
        datatypes::fst(cx, f)?,
        match o {
            &specification::OrderNode(_, entries) => entries,
        },
        None,
    )? {
        Some(e) => match runtime::eqb(
            cx,
            match e {
                &specification::EntryNode(arity, _, _, _) => arity,
            },
            datatypes::snd(cx, f)?,
        )? {
            true => Ok(Some(e)),
            false => Ok(None),
        },
        None => Ok(None),
    }
}

pub type System<'a> = &'a SystemNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SystemNode<'a>(
    pub datatypes::List<'a, specification::Equation<'a>>,
    pub datatypes::List<'a, specification::Equation<'a>>,
    pub specification::Order<'a>,
);

pub type Claim<'a> = &'a ClaimNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ClaimNode<'a> {
    OrderedCompletion(datatypes::List<'a, specification::Equation<'a>>, specification::System<'a>),
    Follows(datatypes::List<'a, specification::Equation<'a>>, specification::Equation<'a>),
    DoesNotFollow(datatypes::List<'a, specification::Equation<'a>>, specification::Equation<'a>),
    InstanceFollows(datatypes::List<'a, specification::Equation<'a>>, specification::Equation<'a>),
    Completion(datatypes::List<'a, specification::Equation<'a>>, datatypes::List<'a, specification::Equation<'a>>),
    TrsConfluent(datatypes::List<'a, specification::Equation<'a>>),
    TrsNotConfluent(datatypes::List<'a, specification::Equation<'a>>),
    Confluent(datatypes::List<'a, specification::ConditionalRule<'a>>),
    NotConfluent(datatypes::List<'a, specification::ConditionalRule<'a>>),
    Feasible(datatypes::List<'a, specification::ConditionalRule<'a>>, datatypes::List<'a, specification::Equation<'a>>),
    Infeasible(
        datatypes::List<'a, specification::ConditionalRule<'a>>,
        datatypes::List<'a, specification::Equation<'a>>,
    ),
}
