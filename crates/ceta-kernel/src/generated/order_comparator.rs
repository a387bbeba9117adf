// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Greater,
    AtLeast,
    Unknown,
}

pub fn greater_if<'a>(cx: &'a runtime::Context, shown: bool) -> runtime::Result<order_comparator::Verdict> {
    match shown {
        true => Ok(order_comparator::Verdict::Greater),
        false => Ok(order_comparator::Verdict::Unknown),
    }
}

pub type Comparator<'a> = &'a ComparatorNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ComparatorNode<'a>(
    pub specification::Family,
    pub &'a [Option<specification::Entry<'a>>],
    pub u64,
    pub u64,
    pub u64,
);

pub fn has_arity<'a>(
    cx: &'a runtime::Context,
    mut args: datatypes::List<'a, specification::Term<'a>>,
    mut n: u64,
) -> runtime::Result<bool> {
    loop {
        return match args {
            &datatypes::ListNode::Nil => match u64::checked_sub(n, 1) {
                None => Ok(true),
                Some(_) => Ok(false),
            },
            &datatypes::ListNode::Cons(_, rest) => match u64::checked_sub(n, 1) {
                None => Ok(false),
                Some(m) => {
                    (args, n) = (rest, m);
                    continue;
                }
            },
        };
    }
}

pub fn same_root<'a>(
    cx: &'a runtime::Context,
    f: u64,
    ss: datatypes::List<'a, specification::Term<'a>>,
    g: u64,
    ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<bool> {
    match runtime::eqb(cx, f, g)? {
        true => lists::same_length(cx, ss, ts),
        false => Ok(false),
    }
}

pub fn root_entry<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    f: u64,
    args: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<Option<specification::Entry<'a>>> {
    match runtime::get(
        cx,
        match k {
            &order_comparator::ComparatorNode(_, comparator_entries, _, _, _) => comparator_entries,
        },
        f,
    )? {
        Some(o) => match o {
            Some(e) => match order_comparator::has_arity(
                cx,
                args,
                match e {
                    &specification::EntryNode(arity, _, _, _) => arity,
                },
            )? {
                true => Ok(Some(e)),
                false => Ok(None),
            },
            None => Ok(None),
        },
        None => Ok(None),
    }
}

pub fn root_above<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    f: u64,
    ss: datatypes::List<'a, specification::Term<'a>>,
    g: u64,
    ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<bool> {
    match order_comparator::root_entry(cx, k, f, ss)? {
        Some(of_f) => match order_comparator::root_entry(cx, k, g, ts)? {
            Some(of_g) => runtime::ltb(
                cx,
                match of_g {
                    &specification::EntryNode(_, precedence, _, _) => precedence,
                },
                match of_f {
                    &specification::EntryNode(_, precedence, _, _) => precedence,
                },
            ),
            None => Ok(false),
        },
        None => Ok(false),
    }
}

pub fn reaches<'a>(
    cx: &'a runtime::Context,
    a: assumptions::Assumptions<'a>,
    y: u64,
    s: specification::Term<'a>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || order_comparator::reaches(cx, a, y, s));
    }
    match s {
        &specification::TermNode::Var(x) => match runtime::eqb(cx, x, y)? {
            true => Ok(true),
            false => assumptions::assumes(cx, a, x, y),
        },
        &specification::TermNode::Fun(_, args) => {
            list::existsb(cx, move |cx, an_argument| order_comparator::reaches(cx, a, y, an_argument), args)
        }
    }
}

pub fn against_variable<'a>(
    cx: &'a runtime::Context,
    a: assumptions::Assumptions<'a>,
    s: specification::Term<'a>,
    y: u64,
) -> runtime::Result<order_comparator::Verdict> {
    match s {
        &specification::TermNode::Var(x) => match runtime::eqb(cx, x, y)? {
            true => Ok(order_comparator::Verdict::AtLeast),
            false => order_comparator::greater_if(cx, assumptions::assumes(cx, a, x, y)?),
        },
        &specification::TermNode::Fun(_, _) => {
            order_comparator::greater_if(cx, order_comparator::reaches(cx, a, y, s)?)
        }
    }
}

pub fn variable_against<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    g: u64,
    ts: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<order_comparator::Verdict> {
    match ts {
        &datatypes::ListNode::Nil => match runtime::eqb(
            cx,
            g,
            match k {
                &order_comparator::ComparatorNode(_, _, comparator_least, _, _) => comparator_least,
            },
        )? {
            true => Ok(order_comparator::Verdict::AtLeast),
            false => Ok(order_comparator::Verdict::Unknown),
        },
        &datatypes::ListNode::Cons(_, _) => Ok(order_comparator::Verdict::Unknown),
    }
}
