// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type ClosedPairs<'a> = &'a ClosedPairsNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClosedPairsNode<'a>(
    pub datatypes::List<'a, (specification::Equation<'a>, sequences::Valley<'a>)>,
    pub datatypes::List<'a, (specification::Equation<'a>, sequences::Valley<'a>)>,
);

pub fn joins_critical_pairs<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::Equation<'a>>,
    c: datatypes::List<'a, specification::Equation<'a>>,
    why: closedness::ClosedPairs<'a>,
) -> runtime::Result<bool> {
    {
        let cells = runtime::array_of(cx, c)?;
        match runtime::each(
            cx,
            move |cx, pat| match pat {
                (y, v) => match y {
                    (s, t) => sequences::meet(cx, cells, v, s, t),
                },
            },
            datatypes::app(
                cx,
                match why {
                    &closedness::ClosedPairsNode(root_valleys, _) => root_valleys,
                },
                match why {
                    &closedness::ClosedPairsNode(_, inner_valleys) => inner_valleys,
                },
            )?,
        )? {
            true => pair_cover::covers_critical_pairs(
                cx,
                fuel,
                r,
                match why {
                    &closedness::ClosedPairsNode(root_valleys, _) => root_valleys,
                },
                match why {
                    &closedness::ClosedPairsNode(_, inner_valleys) => inner_valleys,
                },
            ),
            false => Ok(false),
        }
    }
}

pub fn stays_right<'a>(
    cx: &'a runtime::Context,
    entry: (specification::Equation<'a>, sequences::Valley<'a>),
) -> runtime::Result<bool> {
    match datatypes::snd(cx, datatypes::snd(cx, entry)?)? {
        &evidence::StepsNode::Stop => Ok(true),
        &evidence::StepsNode::AtRoot(_, _) => Ok(false),
        &evidence::StepsNode::InArguments(_, _) => Ok(false),
    }
}

pub fn starts_parallel<'a>(
    cx: &'a runtime::Context,
    entry: (specification::Equation<'a>, sequences::Valley<'a>),
) -> runtime::Result<bool> {
    one_step::is_parallel_step(cx, datatypes::fst(cx, datatypes::snd(cx, entry)?)?)
}

pub fn is_parallel_closed<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::Equation<'a>>,
    why: closedness::ClosedPairs<'a>,
) -> runtime::Result<bool> {
    match match match shapes::is_left_linear(cx, r)? {
        true => list::forallb(
            cx,
            move |cx, an_argument| closedness::starts_parallel(cx, an_argument),
            datatypes::app(
                cx,
                match why {
                    &closedness::ClosedPairsNode(root_valleys, _) => root_valleys,
                },
                match why {
                    &closedness::ClosedPairsNode(_, inner_valleys) => inner_valleys,
                },
            )?,
        )?,
        false => false,
    } {
        true => list::forallb(
            cx,
            move |cx, an_argument| closedness::stays_right(cx, an_argument),
            match why {
                &closedness::ClosedPairsNode(_, inner_valleys) => inner_valleys,
            },
        )?,
        false => false,
    } {
        true => closedness::joins_critical_pairs(cx, fuel, r, r, why),
        false => Ok(false),
    }
}

pub fn is_development_closed<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::Equation<'a>>,
    why: closedness::ClosedPairs<'a>,
) -> runtime::Result<bool> {
    {
        let cells = runtime::array_of(cx, r)?;
        match match match match match shapes::is_left_linear(cx, r)? {
            true => shapes::has_proper_left_sides(cx, r)?,
            false => false,
        } {
            true => shapes::has_no_extra_variables(cx, r)?,
            false => false,
        } {
            true => list::forallb(
                cx,
                move |cx, entry| one_step::is_multistep(cx, cells, datatypes::fst(cx, datatypes::snd(cx, entry)?)?),
                datatypes::app(
                    cx,
                    match why {
                        &closedness::ClosedPairsNode(root_valleys, _) => root_valleys,
                    },
                    match why {
                        &closedness::ClosedPairsNode(_, inner_valleys) => inner_valleys,
                    },
                )?,
            )?,
            false => false,
        } {
            true => list::forallb(
                cx,
                move |cx, an_argument| closedness::stays_right(cx, an_argument),
                match why {
                    &closedness::ClosedPairsNode(_, inner_valleys) => inner_valleys,
                },
            )?,
            false => false,
        } {
            true => closedness::joins_critical_pairs(cx, fuel, r, r, why),
            false => Ok(false),
        }
    }
}

pub fn are_rules_of<'a>(
    cx: &'a runtime::Context,
    c: datatypes::List<'a, specification::Equation<'a>>,
    r: datatypes::List<'a, specification::Equation<'a>>,
) -> runtime::Result<bool> {
    {
        let known = index::index_of(cx, move |cx, an_argument| pair_cover::as_term(cx, an_argument), r)?;
        list::forallb(
            cx,
            move |cx, rule| {
                let key = pair_cover::as_term(cx, rule)?;
                list::existsb(
                    cx,
                    move |cx, other| matching::equal(cx, pair_cover::as_term(cx, other)?, key),
                    index::candidates(cx, known, key)?,
                )
            },
            c,
        )
    }
}

pub fn is_closing_system<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    r: datatypes::List<'a, specification::Equation<'a>>,
    c: datatypes::List<'a, specification::Equation<'a>>,
    why: closedness::ClosedPairs<'a>,
) -> runtime::Result<bool> {
    match match match shapes::is_left_linear(cx, r)? {
        true => closedness::are_rules_of(cx, c, r)?,
        false => false,
    } {
        true => list::forallb(
            cx,
            move |cx, an_argument| closedness::starts_parallel(cx, an_argument),
            match why {
                &closedness::ClosedPairsNode(_, inner_valleys) => inner_valleys,
            },
        )?,
        false => false,
    } {
        true => closedness::joins_critical_pairs(cx, fuel, r, c, why),
        false => Ok(false),
    }
}
