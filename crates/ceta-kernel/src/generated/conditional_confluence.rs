// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Simplification<'a> = &'a SimplificationNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SimplificationNode<'a>(
    pub datatypes::List<'a, specification::ConditionalRule<'a>>,
    pub datatypes::List<'a, infeasibility::Fate<'a, infeasibility::Infeasibility<'a>>>,
    pub datatypes::List<'a, derivations::ConditionalSequence<'a>>,
);

pub fn simplify<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    fuel: u64,
    mut changes: datatypes::List<'a, conditional_confluence::Simplification<'a>>,
    mut r: datatypes::List<'a, specification::ConditionalRule<'a>>,
) -> runtime::Result<Option<datatypes::List<'a, specification::ConditionalRule<'a>>>> {
    loop {
        return match changes {
            &datatypes::ListNode::Nil => Ok(Some(r)),
            &datatypes::ListNode::Cons(change, later) => {
                let other = match change {
                    &conditional_confluence::SimplificationNode(simplified, _, _) => simplified,
                };
                {
                    let cells = runtime::array_of(cx, r)?;
                    match match infeasibility::is_simulated(
                        cx,
                        move |cx, idle, conditions| infeasibility::is_infeasible(cx, o, fuel, idle, other, conditions),
                        fuel,
                        r,
                        other,
                        match change {
                            &conditional_confluence::SimplificationNode(_, old_rules, _) => old_rules,
                        },
                    )? {
                        true => lists::forallb2(
                            cx,
                            move |cx, rule, p| derivations::derives_rule(cx, fuel, cells, rule, p),
                            other,
                            match change {
                                &conditional_confluence::SimplificationNode(_, _, new_rules) => new_rules,
                            },
                        )?,
                        false => false,
                    } {
                        true => {
                            (changes, r) = (later, other);
                            continue;
                        }
                        false => Ok(None),
                    }
                }
            }
        };
    }
}

pub fn has_no_conditions<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::ConditionalRule<'a>>,
) -> runtime::Result<bool> {
    list::forallb(
        cx,
        move |cx, rule| match datatypes::snd(cx, rule)? {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(_, _) => Ok(false),
        },
        r,
    )
}

pub type Exclusion<'a> = &'a ExclusionNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ExclusionNode<'a> {
    InfeasibleTogether(infeasibility::Infeasibility<'a>),
    EqualLeftSides(u64, u64, u64, infeasibility::Infeasibility<'a>),
}

pub fn excludes<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    fuel: u64,
    r: datatypes::List<'a, specification::ConditionalRule<'a>>,
    outer: datatypes::List<'a, specification::Equation<'a>>,
    inner: datatypes::List<'a, specification::Equation<'a>>,
    why: conditional_confluence::Exclusion<'a>,
) -> runtime::Result<bool> {
    match why {
        &conditional_confluence::ExclusionNode::InfeasibleTogether(why0) => {
            infeasibility::is_infeasible(cx, o, fuel, why0, r, datatypes::app(cx, outer, inner)?)
        }
        &conditional_confluence::ExclusionNode::EqualLeftSides(i, j, z, why0) => match list::nth_error(cx, outer, i)? {
            Some(e) => match e {
                (s, t) => match list::nth_error(cx, inner, j)? {
                    Some(e0) => match e0 {
                        (s_1, u) => match match matching::equal(cx, s, s_1)? {
                            true => shapes::is_disjoint(
                                cx,
                                runtime::alloc(cx, datatypes::ListNode::Cons(z, &datatypes::ListNode::Nil))?,
                                datatypes::app(cx, shapes::variables_of(cx, t)?, shapes::variables_of(cx, u)?)?,
                            )?,
                            false => false,
                        } {
                            true => infeasibility::is_infeasible(
                                cx,
                                o,
                                fuel,
                                why0,
                                levels::unconditional(cx, levels::underlying(cx, r)?)?,
                                runtime::alloc(
                                    cx,
                                    datatypes::ListNode::Cons(
                                        (t, runtime::alloc(cx, specification::TermNode::Var(z))?),
                                        runtime::alloc(
                                            cx,
                                            datatypes::ListNode::Cons(
                                                (u, runtime::alloc(cx, specification::TermNode::Var(z))?),
                                                &datatypes::ListNode::Nil,
                                            ),
                                        )?,
                                    ),
                                )?,
                            ),
                            false => Ok(false),
                        },
                    },
                    None => Ok(false),
                },
            },
            None => Ok(false),
        },
    }
}

pub type ConditionalCriterion<'a> = &'a ConditionalCriterionNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ConditionalCriterionNode<'a> {
    ConfluentWithoutConditions(criteria::Criterion<'a>),
    AlmostOrthogonal(
        datatypes::List<
            'a,
            (
                (datatypes::List<'a, specification::Equation<'a>>, datatypes::List<'a, specification::Equation<'a>>),
                conditional_confluence::Exclusion<'a>,
            ),
        >,
    ),
    Unraveled(
        datatypes::List<'a, specification::Equation<'a>>,
        datatypes::List<'a, unraveling::UnraveledRule<'a>>,
        criteria::Criterion<'a>,
    ),
}

pub fn proves_conditional_confluence<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    fuel: u64,
    why: conditional_confluence::ConditionalCriterion<'a>,
    r: datatypes::List<'a, specification::ConditionalRule<'a>>,
) -> runtime::Result<bool> {
    match why {
        &conditional_confluence::ConditionalCriterionNode::ConfluentWithoutConditions(why0) => {
            match conditional_confluence::has_no_conditions(cx, r)? {
                true => criteria::proves_confluence(cx, o, fuel, why0, levels::underlying(cx, r)?),
                false => Ok(false),
            }
        }
        &conditional_confluence::ConditionalCriterionNode::AlmostOrthogonal(overlaps) => {
            match almost_orthogonality::is_almost_orthogonal(
                cx,
                fuel,
                r,
                list::map(cx, move |cx, an_argument| datatypes::fst(cx, an_argument), overlaps)?,
            )? {
                true => list::forallb(
                    cx,
                    move |cx, pat| match pat {
                        (y, why0) => match y {
                            (outer, inner) => conditional_confluence::excludes(cx, o, fuel, r, outer, inner, why0),
                        },
                    },
                    overlaps,
                ),
                false => Ok(false),
            }
        }
        &conditional_confluence::ConditionalCriterionNode::Unraveled(u, entries, why0) => {
            match unraveling::is_unraveling(cx, r, u, entries)? {
                true => criteria::proves_confluence(cx, o, fuel, why0, u),
                false => Ok(false),
            }
        }
    }
}

pub type ConditionalRefutation<'a> = &'a ConditionalRefutationNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ConditionalRefutationNode<'a> {
    NotConfluentWithoutConditions(non_confluence::NonConfluence<'a>),
    ConditionalFork(
        specification::Term<'a>,
        derivations::ConditionalSequence<'a>,
        derivations::ConditionalSequence<'a>,
        non_joinability::NonJoinability<'a>,
    ),
}

pub fn refutes_conditional_confluence<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    why: conditional_confluence::ConditionalRefutation<'a>,
    r: datatypes::List<'a, specification::ConditionalRule<'a>>,
) -> runtime::Result<bool> {
    {
        let rules = levels::underlying(cx, r)?;
        match why {
            &conditional_confluence::ConditionalRefutationNode::NotConfluentWithoutConditions(why0) => {
                match conditional_confluence::has_no_conditions(cx, r)? {
                    true => non_confluence::is_not_confluent(cx, fuel, why0, rules),
                    false => Ok(false),
                }
            }
            &conditional_confluence::ConditionalRefutationNode::ConditionalFork(s, p, q, why_apart) => {
                let cells = runtime::array_of(cx, r)?;
                match derivations::conditional_reduct(
                    cx,
                    fuel,
                    cells,
                    runtime::array_of(cx, &datatypes::ListNode::Nil)?,
                    p,
                    s,
                )? {
                    Some(t) => match derivations::conditional_reduct(
                        cx,
                        fuel,
                        cells,
                        runtime::array_of(cx, &datatypes::ListNode::Nil)?,
                        q,
                        s,
                    )? {
                        Some(u) => non_joinability::are_apart(cx, fuel, why_apart, rules, rules, t, u),
                        None => Ok(false),
                    },
                    None => Ok(false),
                }
            }
        }
    }
}
