//! Ground complete systems, and the one check that makes them.

use ceta_orders::{GroundOrder, ReductionOrder};
use ceta_rewriting::{LimitError, Limits, RewriteSystem};
use ceta_terms::{Equation, Symbol};

use crate::confluence::ConfluenceCheck;
use crate::prime::confluent_as_words;
use crate::{ConfluenceError, Item, Kind};

/// Why a system is ground confluent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Evidence {
    /// All items decrease as rules, and this many critical pairs all have equal normal forms. The system is then
    /// confluent on all terms, over any signature.
    Confluent(usize),
    /// This many extended critical pairs are all ground joinable.
    GroundJoinable(usize),
    /// There are this many ground normal forms, and they are a model.
    FiniteNormalForms(usize),
}

/// Rules and equations whose ordered rewriting is terminating and confluent on the ground terms over the symbols of
/// the order. Only [`GroundComplete::check`] makes one.
#[derive(Clone, Debug)]
pub struct GroundComplete {
    system: RewriteSystem,
    order: GroundOrder,
    evidence: Evidence,
    limits: Limits,
}

/// R and E as they were given. Their items are numbered rules first.
#[derive(Clone, Copy)]
pub(crate) struct Items<'a> {
    pub(crate) rules: &'a [Equation],
    pub(crate) equations: &'a [Equation],
}

impl<'a> Items<'a> {
    pub(crate) fn iter(self) -> impl Iterator<Item = (Kind, &'a Equation)> + Clone {
        let rules = self.rules.iter().map(|rule| (Kind::Rule, rule));
        rules.chain(self.equations.iter().map(|equation| (Kind::Equation, equation)))
    }
}

impl GroundComplete {
    /// Checks that the order lists all symbols, that the rules decrease, and that the system is ground confluent.
    pub fn check(
        order: GroundOrder,
        rules: &[Equation],
        equations: &[Equation],
        limits: Limits,
    ) -> Result<GroundComplete, ConfluenceError> {
        let _span =
            tracing::info_span!("ground_confluence", rules = rules.len(), equations = equations.len()).entered();
        let items = Items { rules, equations };
        let mut system = RewriteSystem::ordered(order.clone());
        let mut all_oriented = true;
        for (number, (kind, sides)) in items.iter().enumerate() {
            require_listed(&order, kind, sides)?;
            match kind {
                Kind::Rule => require_decrease(&order, sides)?,
                Kind::Equation => all_oriented &= is_oriented(&order, sides)?,
            }
            if !system.has_equation(sides) {
                system.insert(number, sides)?;
            }
        }
        let as_words = if all_oriented { confluent_as_words(&system, limits)? } else { None };
        let evidence = match as_words {
            Some(pairs) => Evidence::Confluent(pairs),
            None => ConfluenceCheck::new(&system, &order, items, all_oriented, limits).run()?,
        };
        Ok(GroundComplete { system, order, evidence, limits })
    }

    /// Why the system is ground confluent.
    pub fn evidence(&self) -> Evidence {
        self.evidence
    }

    /// The order, which also gives the signature.
    pub fn order(&self) -> &GroundOrder {
        &self.order
    }

    /// The rewrite relation. Its items are numbered rules first.
    pub fn system(&self) -> &RewriteSystem {
        &self.system
    }

    /// The first symbol of an equation that is outside the signature.
    pub fn foreign_symbol(&self, equation: &Equation) -> Option<Symbol> {
        equation.symbols().find(|&symbol| !self.order.lists(symbol))
    }

    pub(crate) fn limits(&self) -> Limits {
        self.limits
    }
}

/// The order is total only on terms over the symbols that it lists.
fn require_listed(order: &GroundOrder, kind: Kind, sides: &Equation) -> Result<(), ConfluenceError> {
    match sides.symbols().find(|&symbol| !order.lists(symbol)) {
        Some(symbol) => Err(ConfluenceError::UnlistedSymbol(symbol, Box::new(Item { kind, sides: sides.clone() }))),
        None => Ok(()),
    }
}

fn require_decrease(order: &GroundOrder, rule: &Equation) -> Result<(), ConfluenceError> {
    let [lhs, rhs] = rule.sides();
    let decreases = order.greater(lhs, rhs).map_err(LimitError::from)?;
    if decreases { Ok(()) } else { Err(ConfluenceError::RuleNotDecreasing(rule.clone())) }
}

/// Whether an equation acts as a rule in one direction, or does nothing.
fn is_oriented(order: &GroundOrder, equation: &Equation) -> Result<bool, LimitError> {
    let [lhs, rhs] = equation.sides();
    Ok(lhs == rhs || order.greater(lhs, rhs)? || order.greater(rhs, lhs)?)
}
