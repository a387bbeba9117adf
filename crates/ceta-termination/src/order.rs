//! Reduction pairs: a preorder ≥ that is closed under contexts, and a well-founded order > that is compatible with it.
//! Both are closed under substitutions.

use ceta_orders::{
    InvalidOrder, Kbo, KboParameters, LinearInterpretation, LinearPolynomial, ReductionOrder, Relation, Rpo, RpoEntry,
};
use ceta_rewriting::{Budget, Failure, Limits, Reason};
use ceta_terms::{Equation, Signature, Symbol, TermRef};

use crate::matrices::Matrices;
use crate::polynomials::Polynomials;
use crate::{ArgumentFilter, Filter, MatrixInterpretation, Polynomial};

/// The parameters of a reduction pair. A filter is applied to both terms before they are compared.
///
/// In an interpretation, an unlisted symbol is 1 plus the sum of its arguments.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TerminationOrder {
    /// A Knuth-Bendix order.
    Kbo(KboParameters, Vec<(Symbol, ArgumentFilter)>),
    /// A recursive path order.
    Rpo(Vec<RpoEntry>, Vec<(Symbol, ArgumentFilter)>),
    /// Linear polynomials over the natural numbers.
    Polynomial(Vec<(Symbol, LinearPolynomial)>),
    /// Any polynomials with integer coefficients that map natural numbers to natural numbers.
    NonLinear(Vec<(Symbol, Polynomial)>),
    /// Linear maps on natural or arctic matrices.
    Matrices(MatrixInterpretation),
}

impl TerminationOrder {
    /// The kind of order, in words.
    pub fn name(&self) -> &'static str {
        match self {
            TerminationOrder::Kbo(..) => "Knuth-Bendix order",
            TerminationOrder::Rpo(..) => "recursive path order",
            TerminationOrder::Polynomial(_) => "linear polynomials",
            TerminationOrder::NonLinear(_) => "polynomials",
            TerminationOrder::Matrices(_) => "matrices",
        }
    }
}

/// What a proof needs of >.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Demand {
    /// Nothing more.
    Valid,
    /// It is closed under contexts too.
    Monotone,
}

enum Comparison<'a> {
    Kbo(Box<Kbo>, Filter<'a>),
    Rpo(Rpo, Filter<'a>),
    Linear(LinearInterpretation),
    NonLinear(Polynomials<'a>),
    Matrices(Matrices<'a>),
}

/// A reduction pair whose parameters have been checked.
pub struct ReductionPair<'a> {
    comparison: Comparison<'a>,
    signature: &'a Signature,
    limits: Limits,
}

pub(crate) fn invalid(cause: impl std::fmt::Display) -> Failure {
    Reason::Order.because(format!("the order is not valid: {cause}"))
}

pub(crate) fn not_monotone(cause: impl std::fmt::Display) -> Failure {
    Reason::Order.because(format!("the order is not monotone: {cause}"))
}

/// The KBO on filtered terms. A collapsed symbol no longer occurs in them, and the others may have another arity.
fn filtered_kbo(parameters: &KboParameters, filter: &Filter<'_>, signature: &Signature) -> Result<Kbo, InvalidOrder> {
    let arity = |symbol: Symbol| filter.arity(symbol, signature);
    let mut parameters = parameters.clone();
    parameters.entries.retain(|entry| !matches!(filter.of(entry.symbol), Some(ArgumentFilter::Collapse(_))));
    for entry in &mut parameters.entries {
        // A list for the arguments before the filter leaves the further ones at 1.
        if let Some(list) = entry.coefficients.as_mut().filter(|list| list.len() == signature.arity(entry.symbol)) {
            list.resize(arity(entry.symbol), 1);
        }
    }
    Kbo::with_arities(&parameters, arity)
}

/// A decrease inside a dropped argument would be lost, so a monotone order has to keep them all.
fn checked_filter<'a>(
    entries: &'a [(Symbol, ArgumentFilter)],
    demand: Demand,
    signature: &Signature,
) -> Result<Filter<'a>, Failure> {
    let filter = Filter::new(entries, signature)?;
    let drops = |symbol: Symbol| (0..signature.arity(symbol)).any(|argument| !filter.keeps(symbol, argument));
    match entries.iter().find(|(symbol, _)| demand == Demand::Monotone && drops(*symbol)) {
        Some((symbol, _)) => Err(not_monotone(format_args!(
            "the filter of {} must keep exactly the arguments that the symbol has",
            signature.show(*symbol)
        ))),
        None => Ok(filter),
    }
}

impl<'a> ReductionPair<'a> {
    /// Checks the parameters.
    pub fn new(
        order: &'a TerminationOrder,
        demand: Demand,
        signature: &'a Signature,
        limits: Limits,
    ) -> Result<ReductionPair<'a>, Failure> {
        let explain = |error: InvalidOrder| invalid(error.explain(signature));
        let comparison = match order {
            TerminationOrder::Kbo(parameters, entries) => {
                let filter = checked_filter(entries, demand, signature)?;
                Comparison::Kbo(Box::new(filtered_kbo(parameters, &filter, signature).map_err(explain)?), filter)
            }
            TerminationOrder::Rpo(precedence, entries) => {
                Comparison::Rpo(Rpo::new(precedence), checked_filter(entries, demand, signature)?)
            }
            TerminationOrder::Polynomial(entries) => Comparison::Linear(match demand {
                Demand::Monotone => LinearInterpretation::new(entries, signature).map_err(explain)?,
                Demand::Valid => LinearInterpretation::weakly_monotone(entries),
            }),
            TerminationOrder::NonLinear(entries) => {
                Comparison::NonLinear(Polynomials::new(entries, demand, signature, limits)?)
            }
            TerminationOrder::Matrices(interpretation) => {
                Comparison::Matrices(Matrices::new(interpretation, demand, signature, limits)?)
            }
        };
        Ok(ReductionPair { comparison, signature, limits })
    }

    /// Compares the first term against the second.
    pub fn relate(&self, [s, t]: [TermRef<'_>; 2]) -> Result<Relation, Failure> {
        self.limits.check_deadline()?;
        let filtered = |filter: &Filter<'_>, term: TermRef<'_>| filter.apply(term, self.limits.term_size);
        Ok(match &self.comparison {
            Comparison::Kbo(order, filter) => order.relate(filtered(filter, s)?.view(), filtered(filter, t)?.view())?,
            Comparison::Rpo(order, filter) => {
                let (u, v) = (filtered(filter, s)?, filtered(filter, t)?);
                // Each pair of subterms may be compared, and a filter that repeats arguments makes exponentially many.
                if u.size() > s.size() || v.size() > t.size() {
                    Budget::new(self.limits).spend(u.size().saturating_mul(v.size()))?;
                }
                order.relate(u.view(), v.view())?
            }
            Comparison::Linear(order) => order.relate(s, t)?,
            Comparison::NonLinear(order) => order.relate(s, t)?,
            Comparison::Matrices(order) => order.relate(s, t)?,
        })
    }

    /// Whether an argument of a symbol, counted from 0, can matter to a comparison.
    pub fn regards(&self, symbol: Symbol, argument: usize) -> bool {
        match &self.comparison {
            Comparison::Kbo(_, filter) | Comparison::Rpo(_, filter) => filter.keeps(symbol, argument),
            Comparison::Linear(order) => order.coefficient(symbol, argument) > 0,
            Comparison::NonLinear(order) => order.regards(symbol, argument),
            Comparison::Matrices(order) => order.regards(symbol, argument),
        }
    }

    /// Checks that the rules or pairs which go decrease strictly, and those which stay weakly.
    pub(crate) fn orient(&self, noun: &str, removed: &[&Equation], remaining: &[&Equation]) -> Result<(), Failure> {
        let fault = |rule: &Equation, fault: &str| {
            Reason::Termination.because(format!("the {noun} {} {fault}", self.signature.brief(rule.as_rule())))
        };
        for rule in removed {
            if self.relate(rule.sides())? != Relation::Greater {
                return Err(fault(rule, "is removed, but does not decrease strictly"));
            }
        }
        for rule in remaining {
            if !self.relate(rule.sides())?.is_weak_decrease() {
                return Err(fault(rule, "stays, but does not decrease weakly"));
            }
        }
        Ok(())
    }
}
