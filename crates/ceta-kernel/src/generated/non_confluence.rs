// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Divergence<'a> = &'a DivergenceNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DivergenceNode<'a>(
    pub sequences::Sequence<'a>,
    pub sequences::Sequence<'a>,
    pub non_joinability::NonJoinability<'a>,
);

pub fn diverges<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::Equation<'a>>,
    why: non_confluence::Divergence<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    {
        let cells = runtime::array_of(cx, r)?;
        match sequences::reduct(
            cx,
            cells,
            match why {
                &non_confluence::DivergenceNode(left_branch, _, _) => left_branch,
            },
            s,
        )? {
            Some(u) => match sequences::reduct(
                cx,
                cells,
                match why {
                    &non_confluence::DivergenceNode(_, right_branch, _) => right_branch,
                },
                t,
            )? {
                Some(v) => non_joinability::are_apart(
                    cx,
                    fuel,
                    match why {
                        &non_confluence::DivergenceNode(_, _, ends_apart) => ends_apart,
                    },
                    r,
                    r,
                    u,
                    v,
                ),
                None => Ok(false),
            },
            None => Ok(false),
        }
    }
}

pub type NonConfluence<'a> = &'a NonConfluenceNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NonConfluenceNode<'a> {
    Fork(specification::Term<'a>, non_confluence::Divergence<'a>),
    WithSameReducts(
        datatypes::List<'a, specification::Equation<'a>>,
        datatypes::List<'a, sequences::Sequence<'a>>,
        datatypes::List<'a, sequences::Sequence<'a>>,
        non_confluence::NonConfluence<'a>,
    ),
    InClosedPart(
        datatypes::List<'a, specification::Equation<'a>>,
        datatypes::List<'a, sequences::Sequence<'a>>,
        datatypes::List<'a, sequences::Sequence<'a>>,
        non_confluence::NonConfluence<'a>,
    ),
}

pub fn is_not_confluent<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    mut why: non_confluence::NonConfluence<'a>,
    mut r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    loop {
        return match why {
            &non_confluence::NonConfluenceNode::Fork(s, branches) => {
                non_confluence::diverges(cx, fuel, r, branches, s, s)
            }
            &non_confluence::NonConfluenceNode::WithSameReducts(other, of_other, of_own, next) => {
                match match sequences::simulates(cx, r, other, of_other)? {
                    true => sequences::simulates(cx, other, r, of_own)?,
                    false => false,
                } {
                    true => {
                        (why, r) = (next, other);
                        continue;
                    }
                    false => Ok(false),
                }
            }
            &non_confluence::NonConfluenceNode::InClosedPart(part, of_part, of_whole, next) => {
                match subsystem::is_closed_part(cx, r, part, of_part, of_whole)? {
                    true => {
                        (why, r) = (next, part);
                        continue;
                    }
                    false => Ok(false),
                }
            }
        };
    }
}
