// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type TermWalk<'a> = (specification::Term<'a>, datatypes::List<'a, specification::Term<'a>>);

pub fn last_term<'a>(
    cx: &'a runtime::Context,
    mut s: specification::Term<'a>,
    mut rest: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<specification::Term<'a>> {
    loop {
        return match rest {
            &datatypes::ListNode::Nil => Ok(s),
            &datatypes::ListNode::Cons(t, rest0) => {
                (s, rest) = (t, rest0);
                continue;
            }
        };
    }
}

pub fn end_of<'a>(cx: &'a runtime::Context, w: term_walks::TermWalk<'a>) -> runtime::Result<specification::Term<'a>> {
    term_walks::last_term(cx, datatypes::fst(cx, w)?, datatypes::snd(cx, w)?)
}

pub fn differ_by<'a>(
    cx: &'a runtime::Context,
    at_root: impl Fn(&'a runtime::Context, specification::Term<'a>, specification::Term<'a>) -> runtime::Result<bool> + Copy,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || term_walks::differ_by(cx, at_root, s, t));
    }
    match match s {
        &specification::TermNode::Var(x) => match t {
            &specification::TermNode::Var(y) => runtime::eqb(cx, x, y)?,
            &specification::TermNode::Fun(_, _) => false,
        },
        &specification::TermNode::Fun(f, ss) => match t {
            &specification::TermNode::Var(_) => false,
            &specification::TermNode::Fun(g, ts) => match runtime::eqb(cx, f, g)? {
                true => lists::forallb2(
                    cx,
                    move |cx, an_argument, an_argument_1| {
                        term_walks::differ_by(cx, at_root, an_argument, an_argument_1)
                    },
                    ss,
                    ts,
                )?,
                false => false,
            },
        },
    } {
        true => Ok(true),
        false => at_root(cx, s, t),
    }
}

pub fn walks_by<'a>(
    cx: &'a runtime::Context,
    at_root: impl Fn(&'a runtime::Context, specification::Term<'a>, specification::Term<'a>) -> runtime::Result<bool> + Copy,
    mut s: specification::Term<'a>,
    mut rest: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<bool> {
    loop {
        return match rest {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(t, rest0) => match term_walks::differ_by(cx, at_root, s, t)? {
                true => {
                    (s, rest) = (t, rest0);
                    continue;
                }
                false => Ok(false),
            },
        };
    }
}

pub type RuleIndex<'a> = index::Index<'a, (specification::Equation<'a>, u64)>;

pub fn has_label_up_to<'a>(
    cx: &'a runtime::Context,
    rules: term_walks::RuleIndex<'a>,
    k: u64,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    list::existsb(cx, move |cx, label| runtime::leb(cx, label, k), pair_cover::generalizations(cx, rules, s, t)?)
}

pub fn has_label_below<'a>(
    cx: &'a runtime::Context,
    rules: term_walks::RuleIndex<'a>,
    n: u64,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match u64::checked_sub(n, 1) {
        None => Ok(false),
        Some(k) => term_walks::has_label_up_to(cx, rules, k, s, t),
    }
}

pub fn is_move<'a>(
    cx: &'a runtime::Context,
    moves: datatypes::List<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    list::existsb(
        cx,
        move |cx, pat| match pat {
            (a, b) => match matching::equal(cx, a, s)? {
                true => matching::equal(cx, b, t),
                false => Ok(false),
            },
        },
        moves,
    )
}

pub fn with_labels<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    labels: datatypes::List<'a, u64>,
) -> runtime::Result<labelled::Labelling<'a>> {
    if cx.must_pause() {
        return cx.resume(move || term_walks::with_labels(cx, r, labels));
    }
    match r {
        &datatypes::ListNode::Nil => Ok(&datatypes::ListNode::Nil),
        &datatypes::ListNode::Cons(rule, r0) => runtime::alloc(
            cx,
            datatypes::ListNode::Cons(
                (rule, list::hd(cx, 0, labels)?),
                term_walks::with_labels(cx, r0, list::tl(cx, labels)?)?,
            ),
        ),
    }
}

pub fn are_lowest<'a>(
    cx: &'a runtime::Context,
    l: labelled::Labelling<'a>,
    rules: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    {
        let lowest = pair_cover::pair_index(cx, l)?;
        list::forallb(
            cx,
            move |cx, pat| match pat {
                (l0, r) => term_walks::has_label_up_to(cx, lowest, 0, l0, r),
            },
            rules,
        )
    }
}
