//! Evidence that a system is ground complete, and has the conversions of the axioms.

use ceta_completion::retrace::{Algebra, QUICK, THOROUGH};
use ceta_completion::{Evidence, GroundComplete};
use ceta_kernel::generated::datatypes::List;
use ceta_kernel::generated::evidence::{
    self as kernel, AlgebraNode, Completeness, CompletenessNode, Confluence, Cover, CoverNode, Derivation,
    DirectionNode, Join,
};
use ceta_kernel::{Context, Refusal, build};
use ceta_proofs::OrderedSystem;
use ceta_rewriting::{Limits, RewriteSystem, Rewriter};
use ceta_terms::{Equation, Symbol};
use rustc_hash::FxHashMap;

use crate::builder::FUEL;
use crate::joins::{Joins, ac_laws};
use crate::route::Sequences;
use crate::{Result, refusal};

/// A system as it is claimed, and as the fast checker has accepted it.
#[derive(Debug)]
pub(crate) struct Accepted<'c> {
    pub(crate) claimed: &'c OrderedSystem,
    pub(crate) complete: &'c GroundComplete,
    pub(crate) joins: Joins<'c>,
    /// The number by which the oracle knows it.
    number: u64,
    limits: Limits,
}

impl<'c> Accepted<'c> {
    pub(crate) fn new(
        claimed: &'c OrderedSystem,
        complete: &'c GroundComplete,
        number: u64,
        limits: Limits,
    ) -> Accepted<'c> {
        Accepted { claimed, complete, joins: Joins::new(complete.system(), limits), number, limits }
    }

    /// The rules, then the equations.
    pub(crate) fn items(&self) -> impl DoubleEndedIterator<Item = &'c Equation> + use<'c> {
        self.claimed.rules.iter().chain(&self.claimed.equations)
    }

    /// For a system from whose items the axioms have this derivation.
    pub(crate) fn with_derivation<'a>(&self, cx: &'a Context, axioms: Derivation<'a>) -> Result<Completeness<'a>> {
        self.completeness(cx, cx.alloc(CoverNode::Derived(axioms))?, None)
    }

    /// For an approximation. As in the fast checker, the algebra comes after the quick criteria. That matters: with
    /// it, the kernel separates only terms over the signature.
    pub(crate) fn with_ground_cover<'a>(&self, cx: &'a Context, axioms: &[Equation]) -> Result<Completeness<'a>> {
        let mut joins: Vec<Option<Join<'a>>> =
            axioms.iter().map(|axiom| self.joins.join(cx, axiom.sides(), QUICK)).collect::<Result<_>>()?;
        let algebra = if joins.iter().all(Option::is_some) { None } else { self.algebra()? };
        for (axiom, join) in axioms.iter().zip(&mut joins) {
            if join.is_none() && !algebra.as_ref().is_some_and(|algebra| algebra.can_evaluate(axiom)) {
                *join = Some(self.joins.join(cx, axiom.sides(), THOROUGH)?.ok_or(Refusal::NoEvidence)?);
            }
        }
        let algebra = algebra.filter(|_| joins.iter().any(Option::is_none));
        self.completeness(cx, cx.alloc(CoverNode::OnGroundTerms(build::list(cx, joins)?))?, algebra)
    }

    fn algebra(&self) -> Result<Option<Algebra>> {
        Algebra::of_complete(self.complete).map_err(refusal)
    }

    /// The algebra is given if the cover rests on it.
    fn completeness<'a>(
        &self,
        cx: &'a Context,
        cover: Cover<'a>,
        algebra: Option<Algebra>,
    ) -> Result<Completeness<'a>> {
        let system = self.complete.system();
        let (confluence, algebra) = match (self.complete.evidence(), algebra) {
            (Evidence::FiniteNormalForms(_), None) => (Confluence::ByAlgebra, self.algebra()?),
            (Evidence::FiniteNormalForms(_), algebra) => (Confluence::ByAlgebra, algebra),
            (_, algebra) => (Confluence::ByCriticalPairs, algebra),
        };
        let directions = build::list_of(cx, system.rules(), |rule| {
            cx.alloc(DirectionNode(build::equation(cx, rule.equation())?, rule.item() as u64, rule.is_flipped()))
        })?;
        cx.alloc(CompletenessNode(
            FUEL,
            self.complete.order().least_constant().index() as u64,
            directions,
            self.rule_numbers(cx, system)?,
            build::list(cx, ac_laws(system))?,
            algebra.map(|algebra| self.tables(cx, &algebra)).transpose()?,
            confluence,
            cover,
            self.number,
        ))
    }

    /// The system has a variant of each direction of an item, unless that direction never decreases.
    fn rule_numbers<'a>(
        &self,
        cx: &'a Context,
        system: &RewriteSystem,
    ) -> Result<List<'a, (Option<u64>, Option<u64>)>> {
        let numbers: FxHashMap<&Equation, u64> = system.rules().iter().map(|rule| rule.equation()).zip(0..).collect();
        let number = |direction: &Equation| numbers.get(&direction.canonical()).copied();
        build::list_of(cx, self.items(), |item| Ok((number(item), number(&item.flipped()))))
    }

    /// The algebra, with the steps to the value of each cell.
    fn tables<'a>(&self, cx: &'a Context, algebra: &Algebra) -> Result<kernel::Algebra<'a>> {
        let (mut rewriter, mut sequences) = (Rewriter::new(self.limits), Sequences::default());
        let last = self.complete.order().symbols().iter().map(|(symbol, _)| symbol.index()).max().unwrap_or(0);
        let tables = build::list_of(cx, 0..=last, |symbol| {
            let cells = algebra.table(Symbol::new(symbol)).map(|(application, value)| {
                sequences.clear();
                let sequence = rewriter.reduction(self.complete.system(), application.view(), &mut sequences);
                Ok((value as u64, sequences.reduction(cx, sequence.map_err(refusal)?)?))
            });
            build::list(cx, cells.collect::<Result<Vec<_>>>()?)
        })?;
        cx.alloc(AlgebraNode(
            build::list_of(cx, algebra.elements(), |element| build::term(cx, element.view()))?,
            tables,
        ))
    }
}
