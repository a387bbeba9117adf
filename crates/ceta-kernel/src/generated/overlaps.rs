// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Variant<'a> = &'a VariantNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VariantNode<'a>(
    pub rules::Rule<'a>,
    pub specification::Term<'a>,
    pub specification::Term<'a>,
    pub spines::Spines<'a>,
    pub bool,
);

pub fn variant_of<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    parity: u64,
    r: rules::Rule<'a>,
) -> runtime::Result<overlaps::Variant<'a>> {
    runtime::alloc(
        cx,
        overlaps::VariantNode(
            r,
            renaming::rename(
                cx,
                parity,
                match r {
                    &rules::RuleNode(_, lhs, _, _, _) => lhs,
                },
            )?,
            renaming::rename(
                cx,
                parity,
                match r {
                    &rules::RuleNode(_, _, rhs, _, _) => rhs,
                },
            )?,
            spines::spines_of(
                cx,
                match r {
                    &rules::RuleNode(_, lhs, _, _, _) => lhs,
                },
            )?,
            match match r {
                &rules::RuleNode(_, _, _, _, oriented) => oriented,
            } {
                true => rules::is_greater(
                    cx,
                    k,
                    &datatypes::ListNode::Nil,
                    match r {
                        &rules::RuleNode(_, lhs, _, _, _) => lhs,
                    },
                    match r {
                        &rules::RuleNode(_, _, rhs, _, _) => rhs,
                    },
                )?,
                false => false,
            },
        ),
    )
}

pub fn is_no_step<'a>(
    cx: &'a runtime::Context,
    depth: u64,
    k: order_comparator::Comparator<'a>,
    u: table::Table<'a, specification::Term<'a>>,
    v: overlaps::Variant<'a>,
) -> runtime::Result<bool> {
    match datatypes::negb(
        cx,
        match v {
            &overlaps::VariantNode(_, _, _, _, always_decreases) => always_decreases,
        },
    )? {
        true => rules::is_at_least(
            cx,
            k,
            &datatypes::ListNode::Nil,
            unification::resolve(
                cx,
                depth,
                u,
                match v {
                    &overlaps::VariantNode(_, _, variant_rhs, _, _) => variant_rhs,
                },
            )?,
            unification::resolve(
                cx,
                depth,
                u,
                match v {
                    &overlaps::VariantNode(_, variant_lhs, _, _, _) => variant_lhs,
                },
            )?,
        ),
        false => Ok(false),
    }
}

pub fn comes_mirrored<'a>(
    cx: &'a runtime::Context,
    outer: overlaps::Variant<'a>,
    inner: overlaps::Variant<'a>,
    c: contexts::Context<'a>,
) -> runtime::Result<bool> {
    match c {
        &datatypes::ListNode::Nil => match match match inner {
            &overlaps::VariantNode(original, _, _, _, _) => original,
        } {
            &rules::RuleNode(_, lhs, _, _, _) => lhs,
        } {
            &specification::TermNode::Var(_) => Ok(false),
            &specification::TermNode::Fun(_, _) => runtime::ltb(
                cx,
                match match outer {
                    &overlaps::VariantNode(original, _, _, _, _) => original,
                } {
                    &rules::RuleNode(number, _, _, _, _) => number,
                },
                match match inner {
                    &overlaps::VariantNode(original, _, _, _, _) => original,
                } {
                    &rules::RuleNode(number, _, _, _, _) => number,
                },
            ),
        },
        &datatypes::ListNode::Cons(_, _) => Ok(false),
    }
}

pub fn overlap_joins<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    depth: u64,
    jr: join::Joiner<'a>,
    outer: overlaps::Variant<'a>,
    inner: overlaps::Variant<'a>,
    c: contexts::Context<'a>,
    redex: specification::Term<'a>,
) -> runtime::Result<bool> {
    {
        let k = match match jr {
            &join::JoinerNode(joiner_rules, _, _) => joiner_rules,
        } {
            &rules::RewriterNode(ordering, _, _) => ordering,
        };
        match overlaps::comes_mirrored(cx, outer, inner, c)? {
            true => Ok(true),
            false => match unification::unify(
                cx,
                depth,
                redex,
                match inner {
                    &overlaps::VariantNode(_, variant_lhs, _, _, _) => variant_lhs,
                },
                &table::TableNode::Empty,
            )? {
                Some(u) => match match overlaps::is_no_step(cx, depth, k, u, inner)? {
                    true => true,
                    false => overlaps::is_no_step(cx, depth, k, u, outer)?,
                } {
                    true => Ok(true),
                    false => {
                        let s = unification::resolve(
                            cx,
                            depth,
                            u,
                            contexts::plug(
                                cx,
                                c,
                                match inner {
                                    &overlaps::VariantNode(_, _, variant_rhs, _, _) => variant_rhs,
                                },
                            )?,
                        )?;
                        {
                            let t = unification::resolve(
                                cx,
                                depth,
                                u,
                                match outer {
                                    &overlaps::VariantNode(_, _, variant_rhs, _, _) => variant_rhs,
                                },
                            )?;
                            match matching::equal(cx, s, t)? {
                                true => Ok(true),
                                false => join::joins(
                                    cx,
                                    jr,
                                    &datatypes::ListNode::Nil,
                                    runtime::ask(
                                        cx,
                                        o,
                                        match jr {
                                            &join::JoinerNode(_, _, known_as) => known_as,
                                        },
                                        s,
                                        t,
                                    )?,
                                    s,
                                    t,
                                ),
                            }
                        }
                    }
                },
                None => Ok(true),
            },
        }
    }
}

pub fn at_arguments<'a>(
    cx: &'a runtime::Context,
    test: impl Fn(&'a runtime::Context, contexts::Frame<'a>, specification::Term<'a>) -> runtime::Result<bool> + Copy,
    f: u64,
    mut before: datatypes::List<'a, specification::Term<'a>>,
    mut after: datatypes::List<'a, specification::Term<'a>>,
) -> runtime::Result<bool> {
    loop {
        return match after {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(t, after0) => {
                match test(cx, runtime::alloc(cx, contexts::FrameNode(f, before, after0))?, t)? {
                    true => {
                        (before, after) = (runtime::alloc(cx, datatypes::ListNode::Cons(t, before))?, after0);
                        continue;
                    }
                    false => Ok(false),
                }
            }
        };
    }
}

pub fn overlaps_into<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    depth: u64,
    jr: join::Joiner<'a>,
    inners: index::Index<'a, overlaps::Variant<'a>>,
    outer: overlaps::Variant<'a>,
    c: contexts::Context<'a>,
    sp: spines::Spines<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || overlaps::overlaps_into(cx, o, depth, jr, inners, outer, c, sp, t));
    }
    match t {
        &specification::TermNode::Var(_) => Ok(true),
        &specification::TermNode::Fun(f, args) => match runtime::each(
            cx,
            move |cx, inner| match spines::clash(
                cx,
                match inner {
                    &overlaps::VariantNode(_, _, _, lhs_spines, _) => lhs_spines,
                },
                sp,
            )? {
                true => Ok(true),
                false => overlaps::overlap_joins(cx, o, depth, jr, outer, inner, c, t),
            },
            index::candidates(cx, inners, t)?,
        )? {
            true => overlaps::at_arguments(
                cx,
                move |cx, level, arg| {
                    overlaps::overlaps_into(
                        cx,
                        o,
                        depth,
                        jr,
                        inners,
                        outer,
                        runtime::alloc(cx, datatypes::ListNode::Cons(level, c))?,
                        spines::spines_below(cx, sp, level, arg)?,
                        arg,
                    )
                },
                f,
                &datatypes::ListNode::Nil,
                args,
            ),
            false => Ok(false),
        },
    }
}

pub fn overlaps_into_rule<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    depth: u64,
    jr: join::Joiner<'a>,
    inners: index::Index<'a, overlaps::Variant<'a>>,
    r: rules::Rule<'a>,
) -> runtime::Result<bool> {
    {
        let outer = overlaps::variant_of(
            cx,
            match match jr {
                &join::JoinerNode(joiner_rules, _, _) => joiner_rules,
            } {
                &rules::RewriterNode(ordering, _, _) => ordering,
            },
            0,
            r,
        )?;
        overlaps::overlaps_into(
            cx,
            o,
            depth,
            jr,
            inners,
            outer,
            &datatypes::ListNode::Nil,
            match outer {
                &overlaps::VariantNode(_, _, _, lhs_spines, _) => lhs_spines,
            },
            match outer {
                &overlaps::VariantNode(_, variant_lhs, _, _, _) => variant_lhs,
            },
        )
    }
}

pub fn inner_variants<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    rs: datatypes::List<'a, rules::Rule<'a>>,
) -> runtime::Result<index::Index<'a, overlaps::Variant<'a>>> {
    index::index_of(
        cx,
        move |cx, v| match v {
            &overlaps::VariantNode(_, variant_lhs, _, _, _) => Ok(variant_lhs),
        },
        list::map(cx, move |cx, r| overlaps::variant_of(cx, k, 1, r), rs)?,
    )
}

pub fn all_overlaps_join<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    depth: u64,
    jr: join::Joiner<'a>,
    inners: index::Index<'a, overlaps::Variant<'a>>,
    rs: datatypes::List<'a, rules::Rule<'a>>,
) -> runtime::Result<bool> {
    runtime::each(cx, move |cx, r| overlaps::overlaps_into_rule(cx, o, depth, jr, inners, r), rs)
}
