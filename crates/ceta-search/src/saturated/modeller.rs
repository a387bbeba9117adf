//! The steps from saturated clauses to a certificate.

use ceta_completion::{ConfluenceError, GroundComplete};
use ceta_orders::{GroundOrder, OrderParameters};
use ceta_proofs::{Certificate, Claim, Disproof, OrderedCompletion, OrderedSystem, Proof};
use ceta_rewriting::LimitError;
use ceta_terms::{Equation, Head, Symbol, Var};
use rustc_hash::FxHashSet;

use super::fit::{Fit, Fitter, oriented};
use super::{Flaw, Model, Saturated};
use crate::NoAnswer;
use crate::attempt::{Attempt, Ending, LongRun, Theory};
use crate::completions::add_completions;
use crate::engine::Heuristic;
use crate::portfolio::{Portfolio, Turn};

/// How many equations may be added to a small saturation. A larger one may get as many as it has.
const FEW: usize = 20;
/// The work for deriving the system from the axioms, unless the options give another.
const DERIVATION: usize = 1_000_000;

pub(super) struct Modeller<'a> {
    pub(super) saturated: &'a Saturated<'a>,
    /// The equations, as a theory that may be more general than the axioms.
    pub(super) theory: Theory<'a>,
    /// The equations that turn the goals into the one `goal`, if it takes any.
    pub(super) encoding: Vec<Equation>,
    pub(super) goal: Equation,
    /// The symbols of the problem, if the prover has given names to ground terms.
    pub(super) given: Option<FxHashSet<Symbol>>,
}

fn items(system: &OrderedSystem) -> Vec<Equation> {
    [&system.rules[..], &system.equations].concat()
}

impl<'a> Modeller<'a> {
    /// Makes the equations ground complete, judges the problem by them, and looks for a run.
    pub(super) fn model(&self, fit: &Fit) -> Result<Model, Flaw> {
        let (system, complete) = self.ground_complete(fit)?;
        if let Some(uncovered) = complete.first_uncovered(self.saturated.axioms)? {
            return Err(Flaw::Uncovered(self.saturated.axioms.iter().take_while(|axiom| *axiom != uncovered).count()));
        }
        self.check_inequalities(&complete)?;
        let added = self.additions(&system);
        let equations = [&self.encoding[..], self.saturated.axioms].concat();
        let derived = self.derive(&equations, &system.order);
        let is_refuted = |it: &Equation| {
            derived.as_ref().is_some_and(|(_, complete)| complete.decide(it).is_ok_and(|it| it.holds == Some(false)))
        };
        if !added.is_empty() && self.saturated.equations.iter().any(|it| self.can_judge(it) && is_refuted(it)) {
            return Err(Flaw::Stray);
        }
        // A more general theory is a model too, but no run leads to it.
        let exact = derived.filter(|(_, complete)| self.first_stray(complete).is_none());
        let (order, is_derived) = (system.order.clone(), exact.is_some());
        let (claim, proof) = match exact {
            Some((OrderedCompletion { system, run }, _)) if self.saturated.goals.is_empty() => {
                (Claim::OrderedCompletion { equations, system }, Proof::OrderedCompletion(run))
            }
            exact => {
                let disproof = match exact {
                    Some((completion, _)) => Disproof::OrderedCompletion(completion),
                    None if complete.decide(&self.goal)?.holds == Some(true) => return Err(Flaw::Collapsing),
                    None => Disproof::ApproximateOrderedCompletion(self.with_encoding(system)?),
                };
                (Claim::DoesNotFollow { equations, goal: self.goal.clone() }, Proof::Disproof(disproof))
            }
        };
        Ok(Model {
            certificate: Certificate { signature: self.theory.signature.clone(), claim, proof },
            order,
            is_derived,
            added,
        })
    }

    /// Fails if a goal or an inequality of the saturation is false, or such an inequality is about something else.
    fn check_inequalities(&self, complete: &GroundComplete) -> Result<(), Flaw> {
        let least = |_: Var| Head::Symbol(complete.order().least_constant());
        let normal_forms = |sides: &Equation| {
            let instance = sides.map(|side| side.map_variables(least));
            complete.decide(&instance).map(|decision| decision.normal_forms.undirected())
        };
        let goal = normal_forms(&self.goal)?;
        let is_comparable = self.saturated.goals == [self.goal.clone()] && !self.saturated.has_skolems;
        for (index, sides) in self.saturated.inequalities.iter().enumerate() {
            let pair = normal_forms(sides)?;
            if pair.lhs == pair.rhs {
                return Err(Flaw::Contradictory(index));
            }
            // Superposition into a ground inequality only replaces its sides by equal terms.
            if is_comparable && pair != goal && self.can_judge(sides) {
                return Err(Flaw::Unrelated(index));
            }
        }
        if goal.lhs == goal.rhs && !self.saturated.goals.is_empty() { Err(Flaw::GoalFollows) } else { Ok(()) }
    }

    /// Whether the problem says anything about a clause. It does not if that has a name of the prover's own.
    fn can_judge(&self, sides: &Equation) -> bool {
        self.given.as_ref().is_none_or(|given| sides.symbols().all(|symbol| given.contains(&symbol)))
    }

    fn check(&self, system: &OrderedSystem) -> Result<Option<GroundComplete>, LimitError> {
        let Ok(order) = GroundOrder::new(&system.order, self.theory.signature) else { return Ok(None) };
        match GroundComplete::check(order, &system.rules, &system.equations, self.theory.options.limits()) {
            Err(ConfluenceError::Limit(LimitError::Deadline)) => Err(LimitError::Deadline),
            checked => Ok(checked.ok()),
        }
    }

    fn additions(&self, system: &OrderedSystem) -> Vec<Equation> {
        let given: FxHashSet<Equation> = self.saturated.equations.iter().map(Equation::undirected).collect();
        items(system).into_iter().filter(|item| !given.contains(&item.undirected())).collect()
    }

    /// The equations as they stand, or else their completion.
    fn ground_complete(&self, fit: &Fit) -> Result<(OrderedSystem, GroundComplete), Flaw> {
        let order = GroundOrder::new(&fit.order, self.theory.signature)
            .map_err(|error| Flaw::InvalidOrder(error.explain(self.theory.signature)))?;
        let system = oriented(self.saturated.equations, &fit.order, &order)?;
        if let Some(complete) = self.check(&system)? {
            return Ok((system, complete));
        }
        let is_near = |system: &OrderedSystem| self.additions(system).len() <= FEW.max(self.saturated.equations.len());
        let judge = |ending: Ending<'_, '_>| match ending {
            Ending::Approximated(system) if is_near(&system) => match self.check(&system) {
                Ok(Some(complete)) => Turn::Found((system, complete)),
                _ => Turn::Exhausted,
            },
            _ => Turn::Exhausted,
        };
        let mut portfolio = Portfolio::new(self.theory.options);
        let attempt = Attempt::under(&self.theory, fit.order.clone(), Heuristic::SIZE);
        portfolio.add(16, LongRun { attempt, judge: &judge });
        add_completions(&mut portfolio, 8, &self.theory, &judge);
        match portfolio.run_for(self.saturated.work) {
            Some(Ok(found)) => Ok(found),
            Some(Err(NoAnswer::Timeout)) => Err(LimitError::Deadline.into()),
            _ => Err(match fit.open.first() {
                Some(pair) => {
                    Flaw::Incomplete(self.theory.signature.with_short_variables().brief(&pair.canonical()).to_string())
                }
                None => LimitError::Steps(self.theory.options.limits().steps).into(),
            }),
        }
    }

    /// One completion of a theory under a fixed order.
    fn run<T: Send>(
        theory: &Theory<'a>,
        order: &OrderParameters,
        work: usize,
        judge: impl Fn(Ending<'_, '_>) -> Option<T> + Sync,
    ) -> Option<T> {
        let judge = |ending: Ending<'_, '_>| judge(ending).map_or(Turn::Exhausted, Turn::Found);
        let mut portfolio = Portfolio::new(theory.options);
        portfolio.add(1, LongRun { attempt: Attempt::under(theory, order.clone(), Heuristic::SIZE), judge: &judge });
        portfolio.run_for(work)?.ok()
    }

    /// The system together with the encoding of the goals, completed.
    fn with_encoding(&self, system: OrderedSystem) -> Result<OrderedSystem, Flaw> {
        if self.encoding.is_empty() {
            return Ok(system);
        }
        let axioms = [items(&system), self.encoding.clone()].concat();
        let theory = Theory { axioms, goals: vec![self.goal.clone()], ..self.theory.clone() };
        let judge = |ending: Ending<'_, '_>| match ending {
            Ending::Approximated(system) => Some(Ok(system)),
            _ => Some(Err(Flaw::GoalFollows)),
        };
        Self::run(&theory, &system.order, self.saturated.work, judge).unwrap_or(Err(Flaw::GoalsOpen))
    }

    /// A short run from the problem's own equations. With one, `decide` can also say that an equation follows.
    fn derive(&self, equations: &[Equation], order: &OrderParameters) -> Option<(OrderedCompletion, GroundComplete)> {
        let goals = if self.saturated.goals.is_empty() { Vec::new() } else { vec![self.goal.clone()] };
        let theory = Theory { axioms: equations.to_vec(), goals, additions: 0, ..self.theory.clone() };
        Self::run(&theory, order, theory.options.work.unwrap_or(DERIVATION), |ending| {
            let Ending::Completed(completion) = ending else { return None };
            // The checker's costly criteria are not worth a certificate that can do without the run.
            Fitter::new(&theory).open_pairs(&items(&completion.system), order, 1).ok().filter(Vec::is_empty)?;
            self.check(&completion.system).ok()?.map(|complete| (completion, complete))
        })
    }

    /// The first equation that a complete system for the axioms does not cover.
    fn first_stray(&self, derived: &GroundComplete) -> Option<usize> {
        let is_covered =
            |equation: &Equation| matches!(derived.first_uncovered(std::slice::from_ref(equation)), Ok(None));
        self.saturated.equations.iter().position(|equation| self.can_judge(equation) && !is_covered(equation))
    }

    pub(super) fn stray_clause(&self, order: &OrderParameters) -> Option<usize> {
        self.first_stray(&self.derive(self.saturated.axioms, order)?.1)
    }
}
