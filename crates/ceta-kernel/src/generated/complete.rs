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
                    &evidence::CompletenessNode(_, least_constant, _, _, _, _, _, _) => least_constant,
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
                &evidence::CompletenessNode(_, _, directions, _, _, _, _, _) => directions,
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
                &evidence::CompletenessNode(_, _, directions, _, _, _, _, _) => directions,
            },
        )? {
            true => lists::same_length(
                cx,
                items,
                match why {
                    &evidence::CompletenessNode(_, _, _, rule_numbers, _, _, _, _) => rule_numbers,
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
                        &evidence::CompletenessNode(_, _, _, rule_numbers, _, _, _, _) => rule_numbers,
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

pub fn holds_in<'a>(
    cx: &'a runtime::Context,
    a: Option<algebra::Carrier<'a>>,
    e: specification::Equation<'a>,
) -> runtime::Result<bool> {
    match a {
        Some(a0) => algebra::satisfies(cx, a0, e),
        None => Ok(false),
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
        None => complete::holds_in(cx, a, e),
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
            &evidence::CompletenessNode(fuel, _, _, _, _, _, _, _) => fuel,
        },
        match why {
            &evidence::CompletenessNode(_, least_constant, _, _, _, _, _, _) => least_constant,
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
                                &evidence::CompletenessNode(_, least_constant, _, _, _, _, _, _) => least_constant,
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
                                        &evidence::CompletenessNode(_, _, _, _, ac, _, _, _) => ac,
                                    },
                                )?,
                            ),
                        )?;
                        {
                            let inners = overlaps::inner_variants(cx, k, rs)?;
                            {
                                let a = datatypes::option_map(
                                    cx,
                                    move |cx, an_argument| algebra::carrier_of(cx, an_argument),
                                    match why {
                                        &evidence::CompletenessNode(_, _, _, _, _, normal_forms, _, _) => normal_forms,
                                    },
                                )?;
                                {
                                    let sc = match a {
                                        Some(_) => signature::scope_of(
                                            cx,
                                            match result {
                                                &specification::SystemNode(_, _, system_order) => system_order,
                                            },
                                        )?,
                                        None => &signature::ScopeNode::AllSymbols,
                                    };
                                    match match match match match match complete::is_terminating(cx, k, result)? {
                                        true => complete::rules_are_items(cx, rw, items, why)?,
                                        false => false,
                                    } {
                                        true => runtime::each(
                                            cx,
                                            move |cx, laws| ac::has_laws(cx, rw, laws),
                                            match why {
                                                &evidence::CompletenessNode(_, _, _, _, ac, _, _, _) => ac,
                                            },
                                        )?,
                                        false => false,
                                    } {
                                        true => match a {
                                            Some(a0) => algebra::tables_are_right(
                                                cx,
                                                rw,
                                                match result {
                                                    &specification::SystemNode(_, _, system_order) => system_order,
                                                },
                                                a0,
                                            )?,
                                            None => true,
                                        },
                                        false => false,
                                    } {
                                        true => match match why {
                                            &evidence::CompletenessNode(_, _, _, _, _, _, why_confluent, _) => {
                                                why_confluent
                                            }
                                        } {
                                            evidence::Confluence::ByCriticalPairs => overlaps::all_overlaps_join(
                                                cx,
                                                o,
                                                match why {
                                                    &evidence::CompletenessNode(fuel, _, _, _, _, _, _, _) => fuel,
                                                },
                                                jr,
                                                inners,
                                                rs,
                                            )?,
                                            evidence::Confluence::ByAlgebra => match runtime::each(
                                                cx,
                                                move |cx, e| complete::holds_in(cx, a, e),
                                                items,
                                            )? {
                                                true => match a {
                                                    Some(_) => true,
                                                    None => false,
                                                },
                                                false => false,
                                            },
                                        },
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
                                                &evidence::CompletenessNode(_, _, _, _, _, _, _, why_covered) => {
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

pub fn normal_form<'a>(
    cx: &'a runtime::Context,
    sep: complete::Separator<'a>,
    p: evidence::Reduction<'a>,
    s: specification::Term<'a>,
) -> runtime::Result<Option<specification::Term<'a>>> {
    match rules::reduce(
        cx,
        match sep {
            &complete::SeparatorNode(separator_rules, _, _) => separator_rules,
        },
        &datatypes::ListNode::Nil,
        p,
        s,
    )? {
        Some(t) => match match match match signature::is_ground(cx, s)? {
            true => signature::is_over(
                cx,
                match sep {
                    &complete::SeparatorNode(_, _, separator_scope) => separator_scope,
                },
                s,
            )?,
            false => false,
        } {
            true => signature::is_over(
                cx,
                match sep {
                    &complete::SeparatorNode(_, _, separator_scope) => separator_scope,
                },
                t,
            )?,
            false => false,
        } {
            true => normal_forms::is_normal(
                cx,
                match sep {
                    &complete::SeparatorNode(separator_rules, _, _) => separator_rules,
                },
                match sep {
                    &complete::SeparatorNode(_, left_sides, _) => left_sides,
                },
                t,
            )?,
            false => false,
        } {
            true => Ok(Some(t)),
            false => Ok(None),
        },
        None => Ok(None),
    }
}

pub fn separates<'a>(
    cx: &'a runtime::Context,
    sep: complete::Separator<'a>,
    why: evidence::Separation<'a>,
    goal: specification::Equation<'a>,
) -> runtime::Result<bool> {
    {
        let m = matching::table_of(
            cx,
            match why {
                &evidence::SeparationNode(ground_instance, _, _) => ground_instance,
            },
        )?;
        match complete::normal_form(
            cx,
            sep,
            match why {
                &evidence::SeparationNode(_, left_steps, _) => left_steps,
            },
            matching::apply(cx, m, datatypes::fst(cx, goal)?)?,
        )? {
            Some(s) => match complete::normal_form(
                cx,
                sep,
                match why {
                    &evidence::SeparationNode(_, _, right_steps) => right_steps,
                },
                matching::apply(cx, m, datatypes::snd(cx, goal)?)?,
            )? {
                Some(t) => datatypes::negb(cx, matching::equal(cx, s, t)?),
                None => Ok(false),
            },
            None => Ok(false),
        }
    }
}
