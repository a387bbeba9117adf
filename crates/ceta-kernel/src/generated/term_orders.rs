// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type PairParameters<'a> = &'a PairParametersNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PairParametersNode<'a> {
    LinearPolynomials(datatypes::List<'a, (specification::Symbol, (u64, datatypes::List<'a, u64>))>),
    WeightedPaths(
        datatypes::List<'a, (specification::Symbol, filter::FilterEntry<'a>)>,
        Option<datatypes::List<'a, (specification::Symbol, (u64, datatypes::List<'a, u64>))>>,
        datatypes::List<'a, (specification::Symbol, u64)>,
    ),
    PolynomialVectors(
        u64,
        u64,
        datatypes::List<'a, (specification::Symbol, datatypes::List<'a, vector_polynomials::Component<'a>>)>,
    ),
}

pub type PairTables<'a> = &'a PairTablesNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PairTablesNode<'a> {
    LinearTables(linear_weights::LinearWeights<'a>),
    PathTables(filter::ArgumentFilter<'a>, descents::PathOrder<'a>),
    VectorTables(vector_polynomials::VectorAlgebra<'a>),
}

pub fn tabulate_paths<'a>(
    cx: &'a runtime::Context,
    weights: Option<datatypes::List<'a, (specification::Symbol, (u64, datatypes::List<'a, u64>))>>,
    ranks: datatypes::List<'a, (specification::Symbol, u64)>,
) -> runtime::Result<descents::PathOrder<'a>> {
    runtime::alloc(
        cx,
        descents::PathOrderNode(
            match weights {
                Some(entries) => Some(symbol_table::tabulate(cx, entries)?),
                None => None,
            },
            symbol_table::tabulate(cx, ranks)?,
        ),
    )
}

pub fn tabulate_pair<'a>(
    cx: &'a runtime::Context,
    parameters: term_orders::PairParameters<'a>,
) -> runtime::Result<term_orders::PairTables<'a>> {
    match parameters {
        &term_orders::PairParametersNode::LinearPolynomials(weights) => {
            runtime::alloc(cx, term_orders::PairTablesNode::LinearTables(symbol_table::tabulate(cx, weights)?))
        }
        &term_orders::PairParametersNode::WeightedPaths(filter, weights, ranks) => runtime::alloc(
            cx,
            term_orders::PairTablesNode::PathTables(
                symbol_table::tabulate(cx, filter)?,
                term_orders::tabulate_paths(cx, weights, ranks)?,
            ),
        ),
        &term_orders::PairParametersNode::PolynomialVectors(size, strict, entries) => runtime::alloc(
            cx,
            term_orders::PairTablesNode::VectorTables(runtime::alloc(
                cx,
                vector_polynomials::VectorAlgebraNode(size, strict, symbol_table::tabulate(cx, entries)?),
            )?),
        ),
    }
}

pub fn is_valid_pair<'a>(
    cx: &'a runtime::Context,
    parameters: term_orders::PairParameters<'a>,
) -> runtime::Result<bool> {
    match parameters {
        &term_orders::PairParametersNode::LinearPolynomials(_) => Ok(true),
        &term_orders::PairParametersNode::WeightedPaths(_, weights0, _) => match weights0 {
            Some(weights) => linear_weights::positive_weights(cx, weights),
            None => Ok(true),
        },
        &term_orders::PairParametersNode::PolynomialVectors(_, _, _) => Ok(true),
    }
}

pub fn is_monotone_pair<'a>(
    cx: &'a runtime::Context,
    parameters: term_orders::PairParameters<'a>,
) -> runtime::Result<bool> {
    match parameters {
        &term_orders::PairParametersNode::LinearPolynomials(weights) => linear_weights::positive_weights(cx, weights),
        &term_orders::PairParametersNode::WeightedPaths(filter, _, _) => filtered_pairs::drops_nothing(cx, filter),
        &term_orders::PairParametersNode::PolynomialVectors(size, strict, entries) => {
            match runtime::leb(cx, strict, size)? {
                true => vector_polynomials::passes_decreases(cx, strict, entries),
                false => Ok(false),
            }
        }
    }
}

pub fn compare_in<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    tables: term_orders::PairTables<'a>,
    why: descents::Descent<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<Option<bool>> {
    match tables {
        &term_orders::PairTablesNode::LinearTables(weights) => linear_weights::compare_linear(cx, weights, s, t),
        &term_orders::PairTablesNode::PathTables(pi, paths) => descents::compare_paths(
            cx,
            fuel,
            paths,
            why,
            filter::apply_filter(cx, pi, s)?,
            filter::apply_filter(cx, pi, t)?,
        ),
        &term_orders::PairTablesNode::VectorTables(algebra) => vector_polynomials::compare_vectors(cx, algebra, s, t),
    }
}

pub fn decreases<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    tables: term_orders::PairTables<'a>,
    strict: bool,
    why: descents::Descent<'a>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    match term_orders::compare_in(cx, fuel, tables, why, s, t)? {
        Some(found) => match found {
            true => Ok(true),
            false => datatypes::negb(cx, strict),
        },
        None => Ok(false),
    }
}

pub type TermOrder<'a> = &'a TermOrderNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TermOrderNode<'a>(
    pub term_orders::PairParameters<'a>,
    pub descents::Descent<'a>,
    pub datatypes::List<'a, descents::Descent<'a>>,
    pub datatypes::List<'a, descents::Descent<'a>>,
);

pub fn separates_by_order<'a>(
    cx: &'a runtime::Context,
    fuel: u64,
    order: term_orders::TermOrder<'a>,
    rising: datatypes::List<'a, specification::Equation<'a>>,
    falling: datatypes::List<'a, specification::Equation<'a>>,
    s: specification::Term<'a>,
    t: specification::Term<'a>,
) -> runtime::Result<bool> {
    {
        let tables = term_orders::tabulate_pair(
            cx,
            match order {
                &term_orders::TermOrderNode(separating_pair, _, _, _) => separating_pair,
            },
        )?;
        match match match match match term_orders::is_valid_pair(
            cx,
            match order {
                &term_orders::TermOrderNode(separating_pair, _, _, _) => separating_pair,
            },
        )? {
            true => term_orders::decreases(
                cx,
                fuel,
                tables,
                true,
                match order {
                    &term_orders::TermOrderNode(_, why_greater, _, _) => why_greater,
                },
                s,
                t,
            )?,
            false => false,
        } {
            true => lists::same_length(
                cx,
                rising,
                match order {
                    &term_orders::TermOrderNode(_, _, why_rising, _) => why_rising,
                },
            )?,
            false => false,
        } {
            true => lists::same_length(
                cx,
                falling,
                match order {
                    &term_orders::TermOrderNode(_, _, _, why_falling) => why_falling,
                },
            )?,
            false => false,
        } {
            true => runtime::each(
                cx,
                move |cx, item| match item {
                    (y, why) => match y {
                        (l, r) => term_orders::decreases(cx, fuel, tables, false, why, r, l),
                    },
                },
                list::combine(
                    cx,
                    rising,
                    match order {
                        &term_orders::TermOrderNode(_, _, why_rising, _) => why_rising,
                    },
                )?,
            )?,
            false => false,
        } {
            true => runtime::each(
                cx,
                move |cx, item| match item {
                    (y, why) => match y {
                        (l, r) => term_orders::decreases(cx, fuel, tables, false, why, l, r),
                    },
                },
                list::combine(
                    cx,
                    falling,
                    match order {
                        &term_orders::TermOrderNode(_, _, _, why_falling) => why_falling,
                    },
                )?,
            ),
            false => Ok(false),
        }
    }
}
