// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Fate<'a, Proof> = &'a FateNode<'a, Proof>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FateNode<'a, Proof> {
    Simulated(derivations::ConditionalSequence<'a>),
    Idle(Proof),
}

pub type Infeasibility<'a> = &'a InfeasibilityNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum InfeasibilityNode<'a> {
    InSystem(
        datatypes::List<'a, specification::ConditionalRule<'a>>,
        datatypes::List<'a, infeasibility::Fate<'a, infeasibility::Infeasibility<'a>>>,
        infeasibility::Infeasibility<'a>,
    ),
    ForQuery(
        datatypes::List<'a, specification::Equation<'a>>,
        datatypes::List<'a, derivations::ConditionalSequence<'a>>,
        infeasibility::Infeasibility<'a>,
    ),
    Backwards(infeasibility::Infeasibility<'a>),
    ToNormalForm(infeasibility::Infeasibility<'a>),
    ExcludedByCaps,
    NotConvertible(disproof::Disproof<'a>),
}

pub fn is_simulated<'a>(
    cx: &'a runtime::Context,
    refutes: impl Fn(
        &'a runtime::Context,
        infeasibility::Infeasibility<'a>,
        datatypes::List<'a, specification::Equation<'a>>,
    ) -> runtime::Result<bool>
    + Copy,
    fuel: u64,
    r: datatypes::List<'a, specification::ConditionalRule<'a>>,
    other: datatypes::List<'a, specification::ConditionalRule<'a>>,
    each_rule: datatypes::List<'a, infeasibility::Fate<'a, infeasibility::Infeasibility<'a>>>,
) -> runtime::Result<bool> {
    {
        let cells = runtime::array_of(cx, other)?;
        lists::forallb2(
            cx,
            move |cx, rule, f| match f {
                &infeasibility::FateNode::Simulated(p) => derivations::derives_rule(cx, fuel, cells, rule, p),
                &infeasibility::FateNode::Idle(why) => refutes(cx, why, datatypes::snd(cx, rule)?),
            },
            r,
            each_rule,
        )
    }
}

pub fn is_infeasible<'a>(
    cx: &'a runtime::Context,
    o: &dyn runtime::Oracle,
    mut fuel: u64,
    mut why: infeasibility::Infeasibility<'a>,
    mut r: datatypes::List<'a, specification::ConditionalRule<'a>>,
    mut query: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || infeasibility::is_infeasible(cx, o, fuel, why, r, query));
    }
    loop {
        return match u64::checked_sub(fuel, 1) {
            None => Ok(false),
            Some(fuel0) => match why {
                &infeasibility::InfeasibilityNode::InSystem(other, each_rule, next) => {
                    match infeasibility::is_simulated(
                        cx,
                        move |cx, idle, conditions| infeasibility::is_infeasible(cx, o, fuel0, idle, other, conditions),
                        fuel0,
                        r,
                        other,
                        each_rule,
                    )? {
                        true => {
                            (fuel, why, r) = (fuel0, next, other);
                            continue;
                        }
                        false => Ok(false),
                    }
                }
                &infeasibility::InfeasibilityNode::ForQuery(goals, each_goal, next) => {
                    match derivations::implies(cx, fuel0, r, query, goals, each_goal)? {
                        true => {
                            (fuel, why, query) = (fuel0, next, goals);
                            continue;
                        }
                        false => Ok(false),
                    }
                }
                &infeasibility::InfeasibilityNode::Backwards(next) => {
                    (fuel, why, r, query) = (
                        fuel0,
                        next,
                        levels::unconditional(cx, tests::reversed(cx, levels::underlying(cx, r)?)?)?,
                        tests::reversed(cx, query)?,
                    );
                    continue;
                }
                &infeasibility::InfeasibilityNode::ToNormalForm(next) => match query {
                    &datatypes::ListNode::Nil => Ok(false),
                    &datatypes::ListNode::Cons(e, l) => match e {
                        (s, u) => match l {
                            &datatypes::ListNode::Nil => Ok(false),
                            &datatypes::ListNode::Cons(e0, _) => match e0 {
                                (t, v) => match match match matching::equal(cx, u, v)? {
                                    true => signature::is_ground(cx, s)?,
                                    false => false,
                                } {
                                    true => irreducible::is_irreducible(
                                        cx,
                                        irreducible::left_index(cx, levels::underlying(cx, r)?)?,
                                        s,
                                    )?,
                                    false => false,
                                } {
                                    true => {
                                        (fuel, why, query) = (
                                            fuel0,
                                            next,
                                            runtime::alloc(
                                                cx,
                                                datatypes::ListNode::Cons((t, s), &datatypes::ListNode::Nil),
                                            )?,
                                        );
                                        continue;
                                    }
                                    false => Ok(false),
                                },
                            },
                        },
                    },
                },
                &infeasibility::InfeasibilityNode::ExcludedByCaps => {
                    datatypes::negb(cx, tests::may_hold(cx, levels::underlying(cx, r)?, query)?)
                }
                &infeasibility::InfeasibilityNode::NotConvertible(why_not) => match list::hd_error(cx, query)? {
                    Some(e) => match e {
                        (s, t) => match match signature::is_ground(cx, s)? {
                            true => signature::is_ground(cx, t)?,
                            false => false,
                        } {
                            true => {
                                match disproof::disprove(cx, o, fuel0, levels::underlying(cx, r)?, (s, t), why_not)? {
                                    Some(_) => Ok(true),
                                    None => Ok(false),
                                }
                            }
                            false => Ok(false),
                        },
                    },
                    None => Ok(false),
                },
            },
        };
    }
}
