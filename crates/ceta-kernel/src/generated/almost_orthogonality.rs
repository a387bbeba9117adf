// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub fn left_side_of<'a>(
    cx: &'a runtime::Context,
    rule: specification::ConditionalRule<'a>,
) -> runtime::Result<specification::Term<'a>> {
    datatypes::fst(cx, datatypes::fst(cx, rule)?)
}

pub fn conditional_sides<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::ConditionalRule<'a>>,
) -> runtime::Result<index::Index<'a, superposition::InnerSide<'a, specification::ConditionalRule<'a>>>> {
    superposition::inner_sides(cx, move |cx, an_argument| almost_orthogonality::left_side_of(cx, an_argument), r)
}

pub fn with_variables_of<'a>(
    cx: &'a runtime::Context,
    t: specification::Term<'a>,
    members: table::Table<'a, bool>,
) -> runtime::Result<table::Table<'a, bool>> {
    list::fold_right(
        cx,
        move |cx, x, members0| table::update(cx, members0, x, true),
        members,
        shapes::variables_of(cx, t)?,
    )
}

pub fn is_overlap_free<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    inners: index::Index<'a, superposition::InnerSide<'a, specification::ConditionalRule<'a>>>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match shapes::is_linear(cx, t)? {
        true => match superposition::overlaps_of(cx, fuel, inners, t)? {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(_, _) => Ok(false),
        },
        false => Ok(false),
    }
}

pub fn is_right_stable<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    inners: index::Index<'a, superposition::InnerSide<'a, specification::ConditionalRule<'a>>>,
    mut seen: table::Table<'a, bool>,
    mut cs: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    loop {
        return match cs {
            &datatypes::ListNode::Nil => Ok(true),
            &datatypes::ListNode::Cons(e, rest) => match e {
                (s, t) => {
                    let seen0 = almost_orthogonality::with_variables_of(cx, s, seen)?;
                    match match almost_orthogonality::is_overlap_free(cx, fuel, inners, t)? {
                        true => list::forallb(
                            cx,
                            move |cx, x| datatypes::negb(cx, shapes::is_member(cx, seen0, x)?),
                            shapes::variables_of(cx, t)?,
                        )?,
                        false => false,
                    } {
                        true => {
                            (seen, cs) = (almost_orthogonality::with_variables_of(cx, t, seen0)?, rest);
                            continue;
                        }
                        false => Ok(false),
                    }
                }
            },
        };
    }
}

pub fn has_only_variables<'a>(
    cx: &'a runtime::Context,
    members: table::Table<'a, bool>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    list::forallb(cx, move |cx, x| shapes::is_member(cx, members, x), shapes::variables_of(cx, t)?)
}

pub fn is_determined<'a>(
    cx: &'a runtime::Context,
    mut bound: table::Table<'a, bool>,
    mut cs: datatypes::List<'a, specification::Equation<'a>>,
    r: specification::Term<'a>,
) -> runtime::Result<bool> {
    loop {
        return match cs {
            &datatypes::ListNode::Nil => almost_orthogonality::has_only_variables(cx, bound, r),
            &datatypes::ListNode::Cons(e, rest) => match e {
                (s, t) => match almost_orthogonality::has_only_variables(cx, bound, s)? {
                    true => {
                        (bound, cs) = (almost_orthogonality::with_variables_of(cx, t, bound)?, rest);
                        continue;
                    }
                    false => almost_orthogonality::has_only_variables(cx, bound, r),
                },
            },
        };
    }
}

pub fn is_well_shaped<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    inners: index::Index<'a, superposition::InnerSide<'a, specification::ConditionalRule<'a>>>,
    rule: specification::ConditionalRule<'a>,
) -> runtime::Result<bool> {
    match rule {
        (e, cs) => match e {
            (l, r) => {
                let bound = shapes::set_of(cx, shapes::variables_of(cx, l)?)?;
                match match match datatypes::negb(cx, shapes::is_variable(cx, l)?)? {
                    true => shapes::is_linear(cx, l)?,
                    false => false,
                } {
                    true => almost_orthogonality::is_right_stable(cx, fuel, inners, bound, cs)?,
                    false => false,
                } {
                    true => almost_orthogonality::is_determined(cx, bound, cs, r),
                    false => Ok(false),
                }
            }
        },
    }
}

pub fn packed_conditions<'a>(
    cx: &'a runtime::Context,
    cs: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<specification::Term<'a>> {
    runtime::alloc(
        cx,
        specification::TermNode::Fun(
            0,
            list::map(cx, move |cx, an_argument| pair_cover::as_term(cx, an_argument), cs)?,
        ),
    )
}

pub fn is_rule_instance<'a>(
    cx: &'a runtime::Context,
    general: specification::ConditionalRule<'a>,
    special: specification::ConditionalRule<'a>,
) -> runtime::Result<bool> {
    match general {
        (e, cs) => match e {
            (l, r) => match special {
                (e0, ds) => match e0 {
                    (l_1, r_1) => matching::is_instance(
                        cx,
                        pair_cover::as_term(cx, (l, r))?,
                        almost_orthogonality::packed_conditions(cx, cs)?,
                        pair_cover::as_term(cx, (l_1, r_1))?,
                        almost_orthogonality::packed_conditions(cx, ds)?,
                    ),
                },
            },
        },
    }
}

pub fn is_harmless_overlap<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    excluded: index::Index<'a, (specification::Equation<'a>, bool)>,
    outer: specification::ConditionalRule<'a>,
    overlap: ((specification::ConditionalRule<'a>, contexts::Context<'a>), table::Table<'a, specification::Term<'a>>),
) -> runtime::Result<bool> {
    match overlap {
        (p, u) => match p {
            (inner, c) => match match c {
                &datatypes::ListNode::Nil => match almost_orthogonality::is_rule_instance(cx, outer, inner)? {
                    true => true,
                    false => matching::equal(
                        cx,
                        unification::resolve(
                            cx,
                            fuel,
                            u,
                            renaming::rename(cx, 0, datatypes::snd(cx, datatypes::fst(cx, outer)?)?)?,
                        )?,
                        unification::resolve(
                            cx,
                            fuel,
                            u,
                            renaming::rename(cx, 1, datatypes::snd(cx, datatypes::fst(cx, inner)?)?)?,
                        )?,
                    )?,
                },
                &datatypes::ListNode::Cons(_, _) => false,
            } {
                true => Ok(true),
                false => pair_cover::is_listed(
                    cx,
                    excluded,
                    unification::resolve(
                        cx,
                        fuel,
                        u,
                        renaming::rename(
                            cx,
                            0,
                            almost_orthogonality::packed_conditions(cx, datatypes::snd(cx, outer)?)?,
                        )?,
                    )?,
                    unification::resolve(
                        cx,
                        fuel,
                        u,
                        renaming::rename(
                            cx,
                            1,
                            almost_orthogonality::packed_conditions(cx, datatypes::snd(cx, inner)?)?,
                        )?,
                    )?,
                ),
            },
        },
    }
}

pub fn exclusion_entries<'a>(
    cx: &'a runtime::Context,
    excluded: datatypes::List<
        'a,
        (datatypes::List<'a, specification::Equation<'a>>, datatypes::List<'a, specification::Equation<'a>>),
    >,
) -> runtime::Result<datatypes::List<'a, (specification::Equation<'a>, bool)>> {
    list::map(
        cx,
        move |cx, pat| match pat {
            (outer, inner) => Ok((
                (
                    almost_orthogonality::packed_conditions(cx, outer)?,
                    almost_orthogonality::packed_conditions(cx, inner)?,
                ),
                true,
            )),
        },
        excluded,
    )
}

pub fn is_almost_orthogonal<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::ConditionalRule<'a>>,
    excluded: datatypes::List<
        'a,
        (datatypes::List<'a, specification::Equation<'a>>, datatypes::List<'a, specification::Equation<'a>>),
    >,
) -> runtime::Result<bool> {
    {
        let inners = almost_orthogonality::conditional_sides(cx, r)?;
        {
            let entries = pair_cover::pair_index(cx, almost_orthogonality::exclusion_entries(cx, excluded)?)?;
            runtime::each(
                cx,
                move |cx, outer| match almost_orthogonality::is_well_shaped(cx, fuel, inners, outer)? {
                    true => list::forallb(
                        cx,
                        move |cx, overlap| almost_orthogonality::is_harmless_overlap(cx, fuel, entries, outer, overlap),
                        superposition::overlaps_of(cx, fuel, inners, almost_orthogonality::left_side_of(cx, outer)?)?,
                    ),
                    false => Ok(false),
                },
                r,
            )
        }
    }
}
