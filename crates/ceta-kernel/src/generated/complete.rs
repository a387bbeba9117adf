// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Separator<'a> = &'a SeparatorNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SeparatorNode<'a>(
    pub rules::Rewriter<'a>,
    pub index::Index<'a, overlaps::Variant<'a>>,
    pub signature::Scope<'a>,
);

pub fn items_of<'a>(
    cx: &'a runtime::Context,
    result: specification::System<'a>,
) -> runtime::Result<datatypes::List<'a, specification::Equation<'a>>> {
    datatypes::app(
        cx,
        match result {
            &specification::SystemNode(rules, _, _) => rules,
        },
        match result {
            &specification::SystemNode(_, equations, _) => equations,
        },
    )
}

pub fn rules_of<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    why: evidence::Completeness<'a>,
) -> runtime::Result<datatypes::List<'a, rules::Rule<'a>>> {
    list::map(
        cx,
        move |cx, pat| match pat {
            (n, d) => rules::rule_of(
                cx,
                k,
                match why {
                    &evidence::CompletenessNode(_, least_constant, _, _, _, _, _, _, _) => least_constant,
                },
                n,
                match d {
                    &evidence::DirectionNode(sides, _, _) => sides,
                },
            ),
        },
        lists::numbered(
            cx,
            0,
            match why {
                &evidence::CompletenessNode(_, _, directions, _, _, _, _, _, _) => directions,
            },
        )?,
    )
}

pub fn rules_are_items<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    items: datatypes::List<'a, specification::Equation<'a>>,
    why: evidence::Completeness<'a>,
) -> runtime::Result<bool> {
    {
        let item_array = runtime::array_of(cx, items)?;
        match match runtime::each(
            cx,
            move |cx, d| rules::is_direction(cx, item_array, d),
            match why {
                &evidence::CompletenessNode(_, _, directions, _, _, _, _, _, _) => directions,
            },
        )? {
            true => lists::same_length(
                cx,
                items,
                match why {
                    &evidence::CompletenessNode(_, _, _, rule_numbers, _, _, _, _, _) => rule_numbers,
                },
            )?,
            false => false,
        } {
            true => runtime::each(
                cx,
                move |cx, pat| match pat {
                    (e, ns) => rules::has_rules(cx, rw, e, ns),
                },
                list::combine(
                    cx,
                    items,
                    match why {
                        &evidence::CompletenessNode(_, _, _, rule_numbers, _, _, _, _, _) => rule_numbers,
                    },
                )?,
            ),
            false => Ok(false),
        }
    }
}

pub fn is_terminating<'a>(
    cx: &'a runtime::Context,
    k: order_comparator::Comparator<'a>,
    result: specification::System<'a>,
) -> runtime::Result<bool> {
    {
        let sc = signature::scope_of(
            cx,
            match result {
                &specification::SystemNode(_, _, system_order) => system_order,
            },
        )?;
        match runtime::each(cx, move |cx, e| signature::sides_over(cx, sc, e), complete::items_of(cx, result)?)? {
            true => runtime::each(
                cx,
                move |cx, e| {
                    rules::is_greater(cx, k, &datatypes::ListNode::Nil, datatypes::fst(cx, e)?, datatypes::snd(cx, e)?)
                },
                match result {
                    &specification::SystemNode(rules, _, _) => rules,
                },
            ),
            false => Ok(false),
        }
    }
}

pub fn has_right_tables<'a>(
    cx: &'a runtime::Context,
    rw: rules::Rewriter<'a>,
    o: specification::Order<'a>,
    a: Option<algebra::Carrier<'a>>,
) -> runtime::Result<bool> {
    match a {
        Some(a0) => algebra::tables_are_right(cx, rw, o, a0),
        None => Ok(true),
    }
}

pub fn scope_for<'a>(
    cx: &'a runtime::Context,
    o: specification::Order<'a>,
    a: Option<algebra::Carrier<'a>>,
) -> runtime::Result<signature::Scope<'a>> {
    match a {
        Some(_) => signature::scope_of(cx, o),
        None => Ok(&signature::ScopeNode::AllSymbols),
    }
}

pub fn is_confluent<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    jr: join::Joiner<'a>,
    inners: index::Index<'a, overlaps::Variant<'a>>,
    rs: datatypes::List<'a, rules::Rule<'a>>,
    a: Option<algebra::Carrier<'a>>,
    items: datatypes::List<'a, specification::Equation<'a>>,
    why: evidence::Completeness<'a>,
) -> runtime::Result<bool> {
    match match why {
        &evidence::CompletenessNode(_, _, _, _, _, _, why_confluent, _, _) => why_confluent,
    } {
        evidence::Confluence::ByCriticalPairs => match prime_overlaps::all_prime_overlaps_join(cx, o, jr, rs)? {
            true => Ok(true),
            false => overlaps::all_overlaps_join(
                cx,
                o,
                match why {
                    &evidence::CompletenessNode(fuel, _, _, _, _, _, _, _, _) => fuel,
                },
                jr,
                inners,
                rs,
            ),
        },
        evidence::Confluence::ByAlgebra => match a {
            Some(a0) => runtime::each(cx, move |cx, e| algebra::satisfies(cx, a0, e), items),
            None => Ok(false),
        },
    }
}

pub fn is_ground_joinable<'a>(
    cx: &'a runtime::Context,
    jr: join::Joiner<'a>,
    a: Option<algebra::Carrier<'a>>,
    e: specification::Equation<'a>,
    why: Option<evidence::Join<'a>>,
) -> runtime::Result<bool> {
    match why {
        Some(j) => join::joins(cx, jr, &datatypes::ListNode::Nil, j, datatypes::fst(cx, e)?, datatypes::snd(cx, e)?),
        None => match a {
            Some(a0) => algebra::satisfies(cx, a0, e),
            None => Ok(false),
        },
    }
}

pub fn is_covered<'a>(
    cx: &'a runtime::Context,
    jr: join::Joiner<'a>,
    a: Option<algebra::Carrier<'a>>,
    sc: signature::Scope<'a>,
    items: datatypes::List<'a, specification::Equation<'a>>,
    axioms: datatypes::List<'a, specification::Equation<'a>>,
    why: evidence::Cover<'a>,
) -> runtime::Result<bool> {
    match why {
        &evidence::CoverNode::Derived(d) => match lemmas::derive(cx, items, axioms, d)? {
            Some(_) => Ok(true),
            None => Ok(false),
        },
        &evidence::CoverNode::OnGroundTerms(js) => match lists::same_length(cx, axioms, js)? {
            true => runtime::each(
                cx,
                move |cx, pat| match pat {
                    (e, j) => match signature::sides_over(cx, sc, e)? {
                        true => complete::is_ground_joinable(cx, jr, a, e, j),
                        false => Ok(false),
                    },
                },
                list::combine(cx, axioms, js)?,
            ),
            false => Ok(false),
        },
    }
}

pub fn separator_of<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    axioms: datatypes::List<'a, specification::Equation<'a>>,
    result: specification::System<'a>,
    why: evidence::Completeness<'a>,
) -> runtime::Result<Option<complete::Separator<'a>>> {
    match order::comparator_of(
        cx,
        match why {
            &evidence::CompletenessNode(fuel, _, _, _, _, _, _, _, _) => fuel,
        },
        match why {
            &evidence::CompletenessNode(_, least_constant, _, _, _, _, _, _, _) => least_constant,
        },
        match result {
            &specification::SystemNode(_, _, system_order) => system_order,
        },
    )? {
        Some(k) => {
            let items = complete::items_of(cx, result)?;
            {
                let rs = complete::rules_of(cx, k, why)?;
                {
                    let rw = runtime::alloc(
                        cx,
                        rules::RewriterNode(
                            k,
                            match why {
                                &evidence::CompletenessNode(_, least_constant, _, _, _, _, _, _, _) => least_constant,
                            },
                            runtime::array_of(cx, rs)?,
                        ),
                    )?;
                    {
                        let jr = runtime::alloc(
                            cx,
                            join::JoinerNode(
                                rw,
                                runtime::array_of(
                                    cx,
                                    match why {
                                        &evidence::CompletenessNode(_, _, _, _, ac, _, _, _, _) => ac,
                                    },
                                )?,
                                match why {
                                    &evidence::CompletenessNode(_, _, _, _, _, _, _, _, system_number) => system_number,
                                },
                            ),
                        )?;
                        {
                            let inners = overlaps::inner_variants(cx, k, rs)?;
                            {
                                let a = datatypes::option_map(
                                    cx,
                                    move |cx, an_argument| algebra::carrier_of(cx, an_argument),
                                    match why {
                                        &evidence::CompletenessNode(_, _, _, _, _, normal_forms, _, _, _) => {
                                            normal_forms
                                        }
                                    },
                                )?;
                                {
                                    let sc = complete::scope_for(
                                        cx,
                                        match result {
                                            &specification::SystemNode(_, _, system_order) => system_order,
                                        },
                                        a,
                                    )?;
                                    match match match match match match complete::is_terminating(cx, k, result)? {
                                        true => complete::rules_are_items(cx, rw, items, why)?,
                                        false => false,
                                    } {
                                        true => runtime::each(
                                            cx,
                                            move |cx, laws| ac::has_laws(cx, rw, laws),
                                            match why {
                                                &evidence::CompletenessNode(_, _, _, _, ac, _, _, _, _) => ac,
                                            },
                                        )?,
                                        false => false,
                                    } {
                                        true => complete::has_right_tables(
                                            cx,
                                            rw,
                                            match result {
                                                &specification::SystemNode(_, _, system_order) => system_order,
                                            },
                                            a,
                                        )?,
                                        false => false,
                                    } {
                                        true => complete::is_confluent(cx, o, jr, inners, rs, a, items, why)?,
                                        false => false,
                                    } {
                                        true => complete::is_covered(
                                            cx,
                                            jr,
                                            a,
                                            sc,
                                            items,
                                            axioms,
                                            match why {
                                                &evidence::CompletenessNode(_, _, _, _, _, _, _, why_covered, _) => {
                                                    why_covered
                                                }
                                            },
                                        )?,
                                        false => false,
                                    } {
                                        true => Ok(Some(runtime::alloc(cx, complete::SeparatorNode(rw, inners, sc))?)),
                                        false => Ok(None),
                                    }
                                }
                            }
                        }
                    }
                }
            }
        }
        None => Ok(None),
    }
}
