// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Declaration<'a> = (u64, datatypes::List<'a, u64>);

pub type Region<'a> = &'a RegionNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RegionNode<'a>(
    pub datatypes::List<'a, u64>,
    pub u64,
    pub datatypes::List<'a, sequences::Sequence<'a>>,
    pub datatypes::List<'a, sequences::Sequence<'a>>,
);

pub type SortAssignment<'a> = &'a SortAssignmentNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SortAssignmentNode<'a>(
    pub datatypes::List<'a, sorted_components::Declaration<'a>>,
    pub datatypes::List<'a, datatypes::List<'a, (u64, u64)>>,
    pub datatypes::List<'a, sorted_components::Region<'a>>,
);

pub fn declared<'a>(
    cx: &'a runtime::Context,
    d: &'a [sorted_components::Declaration<'a>],
    f: u64,
) -> runtime::Result<sorted_components::Declaration<'a>> {
    match runtime::get(cx, d, f)? {
        Some(found) => Ok(found),
        None => Ok((0, &datatypes::ListNode::Nil)),
    }
}

pub fn sort_in<'a>(cx: &'a runtime::Context, sorts: table::Table<'a, u64>, x: u64) -> runtime::Result<u64> {
    match table::lookup(cx, sorts, x)? {
        Some(sort) => Ok(sort),
        None => Ok(0),
    }
}

pub fn is_of_sort<'a>(
    cx: &'a runtime::Context,
    d: &'a [sorted_components::Declaration<'a>],
    sorts: table::Table<'a, u64>,
    t: specification::Term<'a>,
    sort: u64,
) -> runtime::Result<bool> {
    if cx.must_pause() {
        return cx.resume(move || sorted_components::is_of_sort(cx, d, sorts, t, sort));
    }
    match t {
        &specification::TermNode::Var(x) => runtime::eqb(cx, sorted_components::sort_in(cx, sorts, x)?, sort),
        &specification::TermNode::Fun(f, args) => {
            match runtime::eqb(cx, datatypes::fst(cx, sorted_components::declared(cx, d, f)?)?, sort)? {
                true => lists::forallb2(
                    cx,
                    move |cx, arg, own| sorted_components::is_of_sort(cx, d, sorts, arg, own),
                    args,
                    datatypes::snd(cx, sorted_components::declared(cx, d, f)?)?,
                ),
                false => Ok(false),
            }
        }
    }
}

pub fn root_sort<'a>(
    cx: &'a runtime::Context,
    d: &'a [sorted_components::Declaration<'a>],
    t: specification::Term<'a>,
) -> runtime::Result<u64> {
    match t {
        &specification::TermNode::Var(_) => Ok(0),
        &specification::TermNode::Fun(f, _) => datatypes::fst(cx, sorted_components::declared(cx, d, f)?),
    }
}

pub fn is_sorted_rule<'a>(
    cx: &'a runtime::Context,
    d: &'a [sorted_components::Declaration<'a>],
    rule: specification::Equation<'a>,
    pairs: datatypes::List<'a, (u64, u64)>,
) -> runtime::Result<bool> {
    {
        let sorts = list::fold_left(
            cx,
            move |cx, sorts, p| table::update(cx, sorts, datatypes::fst(cx, p)?, datatypes::snd(cx, p)?),
            pairs,
            &table::TableNode::Empty,
        )?;
        {
            let sort = sorted_components::root_sort(cx, d, datatypes::fst(cx, rule)?)?;
            match match datatypes::negb(cx, shapes::is_variable(cx, datatypes::fst(cx, rule)?)?)? {
                true => sorted_components::is_of_sort(cx, d, sorts, datatypes::fst(cx, rule)?, sort)?,
                false => false,
            } {
                true => sorted_components::is_of_sort(cx, d, sorts, datatypes::snd(cx, rule)?, sort),
                false => Ok(false),
            }
        }
    }
}

pub fn rules_of_region<'a>(
    cx: &'a runtime::Context,
    components: datatypes::List<'a, datatypes::List<'a, specification::Equation<'a>>>,
    part: sorted_components::Region<'a>,
) -> runtime::Result<datatypes::List<'a, specification::Equation<'a>>> {
    match runtime::get(
        cx,
        runtime::array_of(cx, components)?,
        match part {
            &sorted_components::RegionNode(_, region_component, _, _) => region_component,
        },
    )? {
        Some(c) => Ok(c),
        None => Ok(&datatypes::ListNode::Nil),
    }
}

pub fn is_region<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    c: datatypes::List<'a, specification::Equation<'a>>,
    ds: datatypes::List<'a, sorted_components::Declaration<'a>>,
    part: sorted_components::Region<'a>,
) -> runtime::Result<bool> {
    {
        let d = runtime::array_of(cx, ds)?;
        {
            let sorts = shapes::set_of(
                cx,
                match part {
                    &sorted_components::RegionNode(region_sorts, _, _, _) => region_sorts,
                },
            )?;
            match match list::forallb(
                cx,
                move |cx, d0| match datatypes::negb(cx, shapes::is_member(cx, sorts, datatypes::fst(cx, d0)?)?)? {
                    true => Ok(true),
                    false => {
                        list::forallb(cx, move |cx, sort| shapes::is_member(cx, sorts, sort), datatypes::snd(cx, d0)?)
                    }
                },
                ds,
            )? {
                true => sequences::simulates(
                    cx,
                    c,
                    list::filter(
                        cx,
                        move |cx, rule| {
                            shapes::is_member(
                                cx,
                                sorts,
                                sorted_components::root_sort(cx, d, datatypes::fst(cx, rule)?)?,
                            )
                        },
                        r,
                    )?,
                    match part {
                        &sorted_components::RegionNode(_, _, by_component, _) => by_component,
                    },
                )?,
                false => false,
            } {
                true => sequences::simulates(
                    cx,
                    r,
                    c,
                    match part {
                        &sorted_components::RegionNode(_, _, _, by_system) => by_system,
                    },
                ),
                false => Ok(false),
            }
        }
    }
}

pub fn is_decomposition<'a>(
    cx: &'a runtime::Context,
    r: datatypes::List<'a, specification::Equation<'a>>,
    components: datatypes::List<'a, datatypes::List<'a, specification::Equation<'a>>>,
    why: sorted_components::SortAssignment<'a>,
) -> runtime::Result<bool> {
    {
        let ds = match why {
            &sorted_components::SortAssignmentNode(declarations, _, _) => declarations,
        };
        {
            let d = runtime::array_of(cx, ds)?;
            match match match shapes::has_no_extra_variables(cx, r)? {
                true => lists::forallb2(
                    cx,
                    move |cx, rule, pairs| sorted_components::is_sorted_rule(cx, d, rule, pairs),
                    r,
                    match why {
                        &sorted_components::SortAssignmentNode(_, variable_sorts, _) => variable_sorts,
                    },
                )?,
                false => false,
            } {
                true => shapes::is_subset(
                    cx,
                    runtime::alloc(
                        cx,
                        datatypes::ListNode::Cons(
                            0,
                            list::map(cx, move |cx, an_argument| datatypes::fst(cx, an_argument), ds)?,
                        ),
                    )?,
                    list::flat_map(
                        cx,
                        move |cx, part| match part {
                            &sorted_components::RegionNode(region_sorts, _, _, _) => Ok(region_sorts),
                        },
                        match why {
                            &sorted_components::SortAssignmentNode(_, _, regions) => regions,
                        },
                    )?,
                )?,
                false => false,
            } {
                true => list::forallb(
                    cx,
                    move |cx, part| {
                        sorted_components::is_region(
                            cx,
                            r,
                            sorted_components::rules_of_region(cx, components, part)?,
                            ds,
                            part,
                        )
                    },
                    match why {
                        &sorted_components::SortAssignmentNode(_, _, regions) => regions,
                    },
                ),
                false => Ok(false),
            }
        }
    }
}
