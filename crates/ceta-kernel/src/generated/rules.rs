// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Rule<'a> = &'a RuleNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RuleNode<'a>(
    pub u64,
    pub specification::Term<'a>,
    pub specification::Term<'a>,
    pub specification::Term<'a>,
    pub bool,
);

pub type Rewriter<'a> = &'a RewriterNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RewriterNode<'a>(pub order_comparator::Comparator<'a>, pub u64, pub &'a [rules::Rule<'a>]);

pub fn is_greater<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    a: assumptions::Assumptions<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match order::compare(cx, k, a, s, t)? {
        order_comparator::Verdict::Greater => Ok(true),
        order_comparator::Verdict::AtLeast => Ok(false),
        order_comparator::Verdict::Unknown => Ok(false),
    }
}

pub fn is_at_least<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    a: assumptions::Assumptions<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match order::compare(cx, k, a, s, t)? {
        order_comparator::Verdict::Greater => Ok(true),
        order_comparator::Verdict::AtLeast => Ok(true),
        order_comparator::Verdict::Unknown => Ok(false),
    }
}

pub fn least_image<'a>(
    cx: &'a runtime::Context,
    c: u64,
    m: table::Table<'a, specification::Term<'a>>,
    x: u64,
) -> runtime::Result<specification::Term<'a>> {
    match table::lookup(cx, m, x)? {
        Some(t) => Ok(t),
        None => runtime::alloc(cx, specification::TermNode::Fun(c, &datatypes::ListNode::Nil)),
    }
}

pub fn least_reduct<'a>(
    cx: &'a runtime::Context,
    c: u64,
    l: specification::Term<'a>,
    r: specification::Term<'a>,
) -> runtime::Result<specification::Term<'a>> {
    match matching::match_term(cx, l, l, &table::TableNode::Empty)? {
        Some(m) => specification::subst(cx, move |cx, x| rules::least_image(cx, c, m, x), r),
        None => Ok(r),
    }
}

pub fn rule_of<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    c: u64,
    n: u64,
    e: specification::Equation<'a>,
) -> runtime::Result<rules::Rule<'a>> {
    match e {
        (l, r) => {
            let least_rhs = rules::least_reduct(cx, c, l, r)?;
            runtime::alloc(
                cx,
                rules::RuleNode(n, l, r, least_rhs, rules::is_greater(cx, k, &datatypes::ListNode::Nil, l, least_rhs)?),
            )
        }
    }
}

pub fn is_direction<'a>(
    cx: &'a runtime::Context,
    items: &'a [specification::Equation<'a>],
    d: evidence::Direction<'a>,
) -> runtime::Result<bool> {
    match runtime::get(
        cx,
        items,
        match d {
            &evidence::DirectionNode(_, item, _) => item,
        },
    )? {
        Some(e) => match e {
            (l, r) => match match d {
                &evidence::DirectionNode(sides, _, _) => sides,
            } {
                (s, t) => match match d {
                    &evidence::DirectionNode(_, _, mirrored) => mirrored,
                } {
                    true => matching::is_instance(cx, r, l, s, t),
                    false => matching::is_instance(cx, l, r, s, t),
                },
            },
        },
        None => Ok(false),
    }
}

pub fn is_rule_instance<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    n: u64,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match runtime::get(
        cx,
        match rw {
            &rules::RewriterNode(_, _, rule_array) => rule_array,
        },
        n,
    )? {
        Some(r) => matching::is_instance(
            cx,
            match r {
                &rules::RuleNode(_, lhs, _, _, _) => lhs,
            },
            match r {
                &rules::RuleNode(_, _, rhs, _, _) => rhs,
            },
            s,
            t,
        ),
        None => Ok(false),
    }
}

pub fn never_decreases<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    l: specification::Term<'a>,
    r: specification::Term<'a>,
) -> runtime::Result<bool> {
    match rules::is_at_least(
        cx,
        match rw {
            &rules::RewriterNode(ordering, _, _) => ordering,
        },
        &datatypes::ListNode::Nil,
        r,
        l,
    )? {
        true => Ok(true),
        false => rules::is_at_least(
            cx,
            match rw {
                &rules::RewriterNode(ordering, _, _) => ordering,
            },
            &datatypes::ListNode::Nil,
            rules::least_reduct(
                cx,
                match rw {
                    &rules::RewriterNode(_, least, _) => least,
                },
                l,
                r,
            )?,
            l,
        ),
    }
}

pub fn has_rule<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    l: specification::Term<'a>,
    r: specification::Term<'a>,
    n: Option<u64>,
) -> runtime::Result<bool> {
    match n {
        Some(n0) => rules::is_rule_instance(cx, rw, n0, l, r),
        None => rules::never_decreases(cx, rw, l, r),
    }
}

pub fn has_rules<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    e: specification::Equation<'a>,
    ns: (Option<u64>, Option<u64>),
) -> runtime::Result<bool> {
    match rules::has_rule(cx, rw, datatypes::fst(cx, e)?, datatypes::snd(cx, e)?, datatypes::fst(cx, ns)?)? {
        true => rules::has_rule(cx, rw, datatypes::snd(cx, e)?, datatypes::fst(cx, e)?, datatypes::snd(cx, ns)?),
        false => Ok(false),
    }
}

pub fn rewrite_root<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    a: assumptions::Assumptions<'a>,
    n: u64,
    s: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    match runtime::get(
        cx,
        match rw {
            &rules::RewriterNode(_, _, rule_array) => rule_array,
        },
        n,
    )? {
        Some(r) => match matching::match_term(
            cx,
            match r {
                &rules::RuleNode(_, lhs, _, _, _) => lhs,
            },
            s,
            &table::TableNode::Empty,
        )? {
            Some(m) => {
                let t = matching::apply(
                    cx,
                    m,
                    match r {
                        &rules::RuleNode(_, _, _, reduct, _) => reduct,
                    },
                )?;
                match match match r {
                    &rules::RuleNode(_, _, _, _, oriented) => oriented,
                } {
                    true => true,
                    false => rules::is_at_least(
                        cx,
                        match rw {
                            &rules::RewriterNode(ordering, _, _) => ordering,
                        },
                        a,
                        s,
                        t,
                    )?,
                } {
                    true => Ok(Some(t)),
                    false => Ok(None),
                }
            }
            None => Ok(None),
        },
        None => Ok(None),
    }
}

pub fn reduce<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    a: assumptions::Assumptions<'a>,
    p: evidence::Reduction<'a>,
    s: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    steps::follow(cx, move |cx, n, t| rules::rewrite_root(cx, rw, a, n, t), p, s)
}
