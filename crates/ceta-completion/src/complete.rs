//! Ground complete systems: the check that makes one, and the word problem that it decides.

use std::sync::OnceLock;

use ceta_orders::{Assumptions, GroundOrder, ReductionOrder};
use ceta_rewriting::{Effort, Joined, Joiner, LimitError, Limits, Overlap, RewriteSystem, Rewriter};
use ceta_terms::{Equation, Position, Symbol, TermRef};

use crate::counterexample::Pool;
use crate::finite::Algebra;
use crate::pairs::{Pairs, Tally, Worker};
use crate::{ConfluenceError, Counterexample, CriticalPair, Item, Kind};

/// What is spent on a pair at first, before a counterexample to it is looked for, and at last.
const QUICK: Effort = Effort::Cases(20_000);
const PATIENT: Effort = Effort::Cases(500_000);
const THOROUGH: Effort = Effort::Search(3_000_000);
/// Bounds on the tables of the algebra of normal forms, and on the symbols evaluated in it.
const SMALL_ALGEBRA: (usize, usize) = (500, 200_000);
const LARGE_ALGEBRA: (usize, usize) = (100_000, 200_000_000);
/// How many further pairs are searched for a counterexample before a system is left unsettled.
const HUNTED_PAIRS: usize = 100;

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

/// The answer to a word problem.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Decision {
    /// The normal forms of the two sides.
    pub normal_forms: Equation,
    /// Whether the equation follows, if the normal forms settle that.
    pub holds: Option<bool>,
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
        let mut system = RewriteSystem::ordered(order.clone());
        let mut all_decrease = true;
        for (number, sides) in rules.iter().chain(equations).enumerate() {
            let kind = if number < rules.len() { Kind::Rule } else { Kind::Equation };
            if let Some(symbol) = sides.symbols().find(|&symbol| !order.lists(symbol)) {
                return Err(ConfluenceError::UnlistedSymbol(symbol, Box::new(Item { kind, sides: sides.clone() })));
            }
            let [lhs, rhs] = sides.sides();
            if !order.greater(lhs, rhs).map_err(LimitError::from)? {
                if kind == Kind::Rule {
                    return Err(ConfluenceError::RuleNotDecreasing(sides.clone()));
                }
                all_decrease &= lhs == rhs || order.greater(rhs, lhs).map_err(LimitError::from)?;
            }
            if !system.has_equation(sides) {
                system.insert(number, sides)?;
            }
        }
        let check = Check {
            system: &system,
            order: &order,
            pairs: Pairs::new(&system, limits),
            rules,
            equations,
            limits,
            pool: OnceLock::new(),
        };
        let evidence = check.run(all_decrease)?;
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

    /// Decides whether an equation follows from the rules and equations.
    ///
    /// Equal normal forms always mean yes. Different ones mean no for ground terms over the signature, because
    /// replacing all else in a conversion by the least constant leaves a conversion between such terms; and for all
    /// terms if the system is [confluent](Evidence::Confluent).
    pub fn decide(&self, equation: &Equation) -> Result<Decision, LimitError> {
        let mut rewriter = Rewriter::new(self.limits);
        let [s, t] = rewriter.normal_forms(&self.system, equation.sides(), &Assumptions::NONE)?;
        let covered = matches!(self.evidence, Evidence::Confluent(_))
            || (equation.variables().next().is_none() && self.foreign_symbol(equation).is_none());
        Ok(Decision { holds: (s == t || covered).then_some(s == t), normal_forms: Equation::from_sides([s, t]) })
    }

    /// The first of the equations that cannot be shown to hold in all its ground instances over the signature.
    pub fn first_uncovered<'a>(&self, equations: &'a [Equation]) -> Result<Option<&'a Equation>, LimitError> {
        let mut joiner = Joiner::new(self.limits);
        let (mut algebra, mut pool) = (None, None);
        for equation in equations {
            if self.foreign_symbol(equation).is_some() {
                return Ok(Some(equation));
            } else if joiner.join(&self.system, equation.sides(), QUICK)?.is_some() {
                continue;
            } else if algebra.is_none() {
                algebra = Some(Algebra::of(&self.system, &self.order, LARGE_ALGEBRA.0, self.limits)?);
            }
            let covered = match algebra.iter().flatten().find(|algebra| algebra.cost(equation) <= LARGE_ALGEBRA.1) {
                Some(algebra) => algebra.refute(equation).is_none(),
                None => {
                    let pool = pool.get_or_insert_with(|| Pool::new(&self.system, &self.order, self.limits));
                    pool.refute(equation.sides())?.is_none()
                        && joiner.join(&self.system, equation.sides(), THOROUGH)?.is_some()
                }
            };
            if !covered {
                return Ok(Some(equation));
            }
        }
        Ok(None)
    }
}

/// One check of ground confluence.
struct Check<'a> {
    system: &'a RewriteSystem,
    order: &'a GroundOrder,
    pairs: Pairs<'a>,
    rules: &'a [Equation],
    equations: &'a [Equation],
    limits: Limits,
    pool: OnceLock<Pool<'a>>,
}

impl Check<'_> {
    /// The order is total on ground terms, so every ground peak either joins or is an instance of an extended
    /// critical pair in a context. If those are ground joinable, termination gives confluence (Lemma 3 of the paper).
    fn run(&self, all_decrease: bool) -> Result<Evidence, ConfluenceError> {
        let evidence = |tally: Tally| match (tally.pairs.into_inner(), tally.hard.into_inner()) {
            (pairs, 0) if all_decrease => Evidence::Confluent(pairs),
            (pairs, _) => Evidence::GroundJoinable(pairs),
        };
        let tally = Tally::default();
        let Some(open) = self.pairs.first_failure(&tally, |joiner, pair| joiner.join(self.system, pair, QUICK))? else {
            return Ok(evidence(tally));
        };
        tracing::info!("a critical pair is still open after the quick criteria");
        self.refute(open)?;
        if let Some(evidence) = self.finite_normal_forms(open, SMALL_ALGEBRA)? {
            return Ok(evidence);
        }
        let tally = Tally::default();
        let Some(open) = self.pairs.first_failure(&tally, |joiner, pair| self.join_thoroughly(joiner, pair))? else {
            return Ok(evidence(tally));
        };
        for overlap in self.pairs.open_from(open, QUICK).take(HUNTED_PAIRS) {
            self.refute(overlap)?;
        }
        match self.finite_normal_forms(open, LARGE_ALGEBRA)? {
            Some(evidence) => Ok(evidence),
            None => Err(ConfluenceError::Unsettled(self.describe(open)?)),
        }
    }

    fn join_thoroughly(&self, joiner: &mut Joiner, pair: [TermRef<'_>; 2]) -> Result<Option<Joined>, LimitError> {
        match joiner.join(self.system, pair, PATIENT)? {
            None if self.counterexample(pair)?.is_none() => joiner.join(self.system, pair, THOROUGH),
            settled => Ok(settled),
        }
    }

    fn counterexample(&self, pair: [TermRef<'_>; 2]) -> Result<Option<Counterexample>, LimitError> {
        self.pool.get_or_init(|| Pool::new(self.system, self.order, self.limits)).refute(pair)
    }

    /// Fails if a small ground instance of the overlap's pair is a counterexample.
    fn refute(&self, overlap: Overlap) -> Result<(), ConfluenceError> {
        let pair = self.describe(overlap)?;
        match self.counterexample(pair.sides.sides())? {
            Some(counterexample) => {
                Err(ConfluenceError::NotConfluent { counterexample: Box::new(counterexample), pair })
            }
            None => Ok(()),
        }
    }

    /// Settles the question either way if the ground normal forms are few enough.
    fn finite_normal_forms(
        &self,
        open: Overlap,
        (entries, cost): (usize, usize),
    ) -> Result<Option<Evidence>, ConfluenceError> {
        let _span = tracing::info_span!("finite_normal_forms").entered();
        let mut items = self.rules.iter().chain(self.equations);
        let affordable =
            |algebra: &Algebra| items.clone().fold(0_usize, |sum, item| sum.saturating_add(algebra.cost(item))) <= cost;
        let Some(algebra) = Algebra::of(self.system, self.order, entries, self.limits)?.filter(affordable) else {
            return Ok(None);
        };
        match items.find_map(|item| algebra.refute(item)) {
            Some(counterexample) => Err(ConfluenceError::NotConfluent {
                counterexample: Box::new(counterexample),
                pair: self.describe(open)?,
            }),
            None => Ok(Some(Evidence::FiniteNormalForms(algebra.size()))),
        }
    }

    /// The critical pair of an overlap that has one.
    fn describe(&self, overlap: Overlap) -> Result<Box<CriticalPair>, LimitError> {
        let Worker { mut overlapper, mut joiner } = Worker::new(self.limits);
        let [outer, inner] = [overlap.outer, overlap.inner].map(|id| {
            let rule = &self.system.rules()[id];
            match self.rules.get(rule.item()) {
                Some(sides) => Item { kind: Kind::Rule, sides: sides.clone() },
                None => Item {
                    kind: Kind::Equation,
                    sides: Equation::from_sides(
                        self.equations[rule.item() - self.rules.len()].directed(rule.is_flipped()),
                    ),
                },
            }
        });
        let sides =
            overlapper.critical_pair(self.system, overlap)?.map_or_else(|| outer.sides.clone(), Equation::from_sides);
        // The first variables of the signature have the names that the user knows.
        let mut renaming = ceta_terms::Renaming::default();
        let peak = renaming.term(overlapper.peak(self.system, overlap)?.view());
        let sides = sides.map(|side| renaming.term(side));
        let normal_forms =
            Equation::from_sides(joiner.rewriter().normal_forms(self.system, sides.sides(), &Assumptions::NONE)?);
        let position = Position::of_offset(outer.sides.lhs.view(), overlap.offset);
        Ok(Box::new(CriticalPair { outer, inner, position, peak, sides, normal_forms }))
    }
}
