//! From the clauses that another prover has saturated to a disproof.
//!
//! Saturated unit equations are ground complete under the prover's order, which its output does not state. If they
//! cover the axioms, their normal forms are a model.

mod fit;

use ceta_completion::{ConfluenceError, GroundComplete};
use ceta_orders::{GroundOrder, OrderParameters};
use ceta_proofs::{Certificate, Claim, Disproof, OrderedCompletion, OrderedSystem, Proof, equality_encoding};
use ceta_rewriting::LimitError;
use ceta_terms::{Equation, Head, Signature, Symbol, Var};
use rustc_hash::FxHashSet;

use self::fit::{Fit, Fitter, oriented};
use crate::attempt::{Attempt, Ending, LongRun, Theory};
use crate::complete::add_completions;
use crate::engine::Heuristic;
use crate::portfolio::{Portfolio, Turn};
use crate::prove::encoding_symbols;
use crate::{NoAnswer, Options};

/// How many equations may be added to a small saturation. A larger one may get as many as it has.
const FEW: usize = 20;
/// The work for adding them, and again for the goals. It takes about a second.
const COMPLETION: usize = 30_000_000;
/// The work for deriving the system from the axioms, unless the options give another.
const DERIVATION: usize = 1_000_000;

/// The clauses of a saturation, and the problem that it is for.
#[derive(Clone, Copy, Debug)]
pub struct Saturated<'a> {
    /// The positive clauses.
    pub equations: &'a [Equation],
    /// The sides of the negative ones.
    pub inequalities: &'a [Equation],
    /// The axioms of the problem.
    pub axioms: &'a [Equation],
    /// Its goals.
    pub goals: &'a [Equation],
    /// Whether it has Skolem functions, which the clauses may have mixed up.
    pub has_skolems: bool,
}

/// A certificate that the problem is satisfiable, which is yet to be checked.
#[derive(Clone, Debug)]
pub struct Model {
    /// It has a run from the axioms if a short one was found, and is otherwise an approximation of them.
    pub certificate: Certificate,
    /// The order under which the equations are ground complete.
    pub order: OrderParameters,
    /// Whether the certificate has a run.
    pub is_derived: bool,
    /// The consequences of the clauses that it took to make them ground complete.
    pub added: Vec<Equation>,
}

/// Why a saturation gives no model.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Flaw {
    /// The user's choice defines no valid order.
    InvalidOrder(String),
    /// Under the best order that was found, this critical pair is open.
    Incomplete(String),
    /// The axiom with this index could not be shown to follow from the equations.
    Uncovered(usize),
    /// The sides of the inequality with this index join.
    Contradictory(usize),
    /// The inequality with this index is not the one ground goal, rewritten.
    Unrelated(usize),
    /// The equations need more, and cannot be the prover's: one of them does not follow from the axioms.
    Stray,
    /// An instance of a goal follows from the equations.
    GoalFollows,
    /// There are goals with variables, or several, and the completion of their encoding has not ended.
    GoalsOpen,
    /// A limit was reached.
    Limit(LimitError),
}

impl From<LimitError> for Flaw {
    fn from(limit: LimitError) -> Flaw {
        Flaw::Limit(limit)
    }
}

/// A flaw, with its likely cause.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Unfit {
    /// The flaw.
    pub flaw: Flaw,
    /// The index of an equation that does not follow from the axioms, if one is known.
    pub stray: Option<usize>,
}

impl Saturated<'_> {
    /// Finds an order for the equations, and completes them if a few are missing.
    pub fn model(&self, signature: &Signature, options: &Options) -> Result<Model, Unfit> {
        let _span = tracing::info_span!("saturation", equations = self.equations.len()).entered();
        let mut signature = signature.clone();
        let (encoding, goal, bottom) = match self.goals {
            [goal] if goal.variables().next().is_none() => (Vec::new(), goal.clone(), Vec::new()),
            goals => {
                let symbols @ [_, truth, falsity] = encoding_symbols(&mut signature);
                let (encoding, goal) = equality_encoding(symbols, signature.variable("X"), goals);
                (if goals.is_empty() { Vec::new() } else { encoding }, goal, vec![truth, falsity])
            }
        };
        // As goals, these only bring their symbols into the order.
        let listed = [self.axioms, self.inequalities, &encoding, std::slice::from_ref(&goal)].concat();
        let mut theory = Theory::new(self.equations.to_vec(), listed, bottom, &signature, options);
        (theory.goals, theory.additions) = (Vec::new(), self.equations.len().max(1));
        let modeller = Modeller { saturated: self, theory, encoding, goal, given: self.symbols_beside_names() };
        let without_cause = |flaw: Flaw| Unfit { flaw, stray: None };
        if let Err(NoAnswer::InvalidOrder(cause)) = modeller.theory.orders.check_choice() {
            return Err(without_cause(Flaw::InvalidOrder(cause)));
        }
        let fit = Fitter::new(&modeller.theory).best().map_err(|limit| without_cause(limit.into()))?;
        modeller.model(&fit).map_err(|flaw| Unfit { flaw, stray: modeller.stray_clause(&fit.order) })
    }

    /// The symbols of the problem, if a ground equation has another.
    fn symbols_beside_names(&self) -> Option<FxHashSet<Symbol>> {
        let given: FxHashSet<Symbol> = self.axioms.iter().chain(self.goals).flat_map(Equation::symbols).collect();
        let ground = self.equations.iter().filter(|equation| equation.variables().next().is_none());
        ground.flat_map(Equation::symbols).any(|symbol| !given.contains(&symbol)).then_some(given)
    }
}

struct Modeller<'a> {
    saturated: &'a Saturated<'a>,
    /// The equations, as a theory that may be more general than the axioms.
    theory: Theory<'a>,
    /// The equations that turn the goals into the one `goal`, if it takes any.
    encoding: Vec<Equation>,
    goal: Equation,
    /// The symbols of the problem, if the prover has given names to ground terms.
    given: Option<FxHashSet<Symbol>>,
}

fn items(system: &OrderedSystem) -> Vec<Equation> {
    [&system.rules[..], &system.equations].concat()
}

impl<'a> Modeller<'a> {
    fn model(&self, fit: &Fit) -> Result<Model, Flaw> {
        let (system, complete) = self.ground_complete(fit)?;
        if let Some(uncovered) = complete.first_uncovered(self.saturated.axioms)? {
            return Err(Flaw::Uncovered(self.saturated.axioms.iter().take_while(|axiom| *axiom != uncovered).count()));
        }
        self.check_inequalities(&complete)?;
        let added = self.additions(&system);
        let equations = [&self.encoding[..], self.saturated.axioms].concat();
        let exact = match self.derive(&equations, &system.order) {
            Some((_, derived)) if self.first_stray(&derived).is_some() && !added.is_empty() => return Err(Flaw::Stray),
            // A more general theory is a model too, but no run leads to it.
            Some((_, derived)) if self.first_stray(&derived).is_some() => None,
            exact => exact,
        };
        let (order, is_derived) = (system.order.clone(), exact.is_some());
        let (claim, proof) = match exact {
            Some((OrderedCompletion { system, run }, _)) if self.saturated.goals.is_empty() => {
                (Claim::OrderedCompletion { equations, system }, Proof::OrderedCompletion(run))
            }
            exact => {
                let disproof = match exact {
                    Some((completion, _)) => Disproof::OrderedCompletion(completion),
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
        match portfolio.run_for(COMPLETION) {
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
        Self::run(&theory, &system.order, COMPLETION, judge).unwrap_or(Err(Flaw::GoalsOpen))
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

    fn stray_clause(&self, order: &OrderParameters) -> Option<usize> {
        self.first_stray(&self.derive(self.saturated.axioms, order)?.1)
    }
}
