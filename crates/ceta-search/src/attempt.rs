//! One completion of one theory under one order, and what comes of it.

use ceta_orders::{GroundOrder, OrderParameters};
use ceta_proofs::{OrderedCompletion, OrderedSystem};
use ceta_terms::{Equation, Signature, Symbol};

use crate::engine::{Heuristic, Saturation, Status};
use crate::orders::{Orders, Sketch};
use crate::portfolio::{Task, Turn};
use crate::{Options, export, portable};

/// Equations to complete, with ground goals to watch.
#[derive(Clone)]
pub(crate) struct Theory<'a> {
    pub(crate) axioms: Vec<Equation>,
    pub(crate) goals: Vec<Equation>,
    /// How many of the axioms, at the end, are additions that make the theory more general or define symbols.
    pub(crate) additions: usize,
    /// Constants that stay lowest in every order.
    pub(crate) bottom: Vec<Symbol>,
    pub(crate) orders: Orders<'a>,
    pub(crate) signature: &'a Signature,
    pub(crate) options: &'a Options,
}

impl<'a> Theory<'a> {
    /// The order lists the symbols of the axioms and the goals, and `bottom`.
    pub(crate) fn new(
        axioms: Vec<Equation>,
        goals: Vec<Equation>,
        bottom: Vec<Symbol>,
        signature: &'a Signature,
        options: &'a Options,
    ) -> Theory<'a> {
        let orders = Orders::new(&axioms, goals.iter().flat_map(Equation::symbols), &bottom, signature, options);
        Theory { axioms, goals, additions: 0, bottom, orders, signature, options }
    }

    pub(crate) fn with_additions(&self, additions: Vec<Equation>) -> Theory<'a> {
        let count = self.additions + additions.len();
        Theory {
            additions: count,
            ..Theory::new(
                [self.axioms.clone(), additions].concat(),
                self.goals.clone(),
                self.bottom.clone(),
                self.signature,
                self.options,
            )
        }
    }
}

/// How an attempt has ended.
pub(crate) enum Ending<'e, 'a> {
    /// A goal follows from the axioms with their additions.
    Refuted(&'e Saturation<'a>, Status),
    /// A run from the axioms to a ground complete system in which no goal joins.
    Completed(OrderedCompletion),
    /// Such a system for a more general theory.
    Approximated(OrderedSystem),
}

/// Turns an ending into an answer, if the checker accepts it.
pub(crate) type Judge<'a, T> = &'a (dyn Fn(Ending<'_, '_>) -> Turn<T> + Sync);

pub(crate) struct Attempt<'a> {
    pub(crate) engine: Saturation<'a>,
    parameters: OrderParameters,
    is_exact: bool,
    /// The last league of the standings that it has entered.
    league: Option<usize>,
    signature: &'a Signature,
    options: &'a Options,
}

impl<'a> Attempt<'a> {
    pub(crate) fn new(theory: &Theory<'a>, sketch: &Sketch, heuristic: Heuristic) -> Option<Attempt<'a>> {
        Attempt::under(theory, theory.orders.parameters(sketch), heuristic)
    }

    pub(crate) fn under(theory: &Theory<'a>, parameters: OrderParameters, heuristic: Heuristic) -> Option<Attempt<'a>> {
        let order = GroundOrder::new(&parameters, theory.signature).ok()?;
        let engine = Saturation::new(theory.axioms.clone(), &theory.goals, order, heuristic, theory.options);
        Some(Attempt {
            engine,
            parameters,
            is_exact: theory.additions == 0,
            league: None,
            signature: theory.signature,
            options: theory.options,
        })
    }

    pub(crate) fn advance<T>(&mut self, work: usize, judge: &(impl Fn(Ending<'_, '_>) -> Turn<T> + ?Sized)) -> Turn<T> {
        let before = self.engine.work();
        let status = self.engine.run(work);
        self.enter_standings();
        match status {
            Status::Running => Turn::Paused(self.engine.work() - before),
            Status::Stuck => Turn::Exhausted,
            Status::Saturated => self.saturated(judge),
            refuted => judge(Ending::Refuted(&self.engine, refuted)),
        }
    }

    /// Notes what has been found each time that the work has doubled, if the options ask for it.
    fn enter_standings(&mut self) {
        let is_eligible = self.is_exact && !self.engine.is_enumerating();
        let Some(standings) = self.options.standings.as_ref().filter(|_| is_eligible) else { return };
        let league = self.engine.work().max(1).ilog2() as usize;
        if self.league.replace(league) != Some(league) {
            standings.enter(league, &self.engine, &self.parameters, self.signature);
        }
    }

    /// For a more general theory: that a goal follows from it says nothing about the axioms.
    pub(crate) fn advance_to_disproof<T>(&mut self, work: usize, judge: Judge<'_, T>) -> Turn<T> {
        self.advance(work, &|ending: Ending<'_, '_>| {
            if matches!(ending, Ending::Refuted(..)) { Turn::Exhausted } else { judge(ending) }
        })
    }

    fn saturated<T>(&self, judge: &(impl Fn(Ending<'_, '_>) -> Turn<T> + ?Sized)) -> Turn<T> {
        let engine = &self.engine;
        tracing::debug!(active = engine.active.len(), derived = engine.facts.len(), "saturated");
        let completion = self
            .is_exact
            .then(|| export::ordered_completion(engine, self.parameters.clone(), self.options.limits()))
            .flatten();
        let completion = completion.filter(|completion| {
            !self.options.portable || portable::is_accepted(&completion.system, self.signature, self.options.limits())
        });
        match completion.map(|completion| judge(Ending::Completed(completion))) {
            None | Some(Turn::Exhausted) if self.options.may_approximate() => {
                let active = |is_rule: bool| {
                    engine
                        .active
                        .iter()
                        .map(|&id| &engine.facts[id])
                        .filter(|fact| fact.is_rule == is_rule)
                        .map(|fact| fact.equation.clone())
                        .collect()
                };
                judge(Ending::Approximated(OrderedSystem {
                    rules: active(true),
                    equations: active(false),
                    order: self.parameters.clone(),
                }))
            }
            judged => judged.unwrap_or(Turn::Exhausted),
        }
    }
}

/// An attempt that is never restarted.
pub(crate) struct LongRun<'a, T> {
    pub(crate) attempt: Option<Attempt<'a>>,
    pub(crate) judge: Judge<'a, T>,
}

impl<T> Task<T> for LongRun<'_, T> {
    fn advance(&mut self, work: usize) -> Turn<T> {
        self.attempt.as_mut().map_or(Turn::Exhausted, |attempt| attempt.advance(work, self.judge))
    }
}
