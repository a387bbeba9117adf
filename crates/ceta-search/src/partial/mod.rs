//! What a completion has found when it does not end. None of it is checked.

mod growth;

use std::sync::{Mutex, MutexGuard, PoisonError};

use ceta_orders::OrderParameters;
use ceta_proofs::OrderedSystem;
use ceta_terms::words::Words;
use ceta_terms::{Equation, Signature};

use crate::engine::{Fact, Saturation};
pub use growth::Growth;

/// How many of the smallest rules and equations of an attempt are kept.
const KEPT: usize = 300;
/// The most symbols in one that is kept.
const MAX_SIZE: usize = 200;

/// The rules and equations that one attempt had at some time. They need not even present the input equations.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Partial {
    /// The names, with those that the search has added.
    pub signature: Signature,
    /// The order, and the smallest rules and equations in ascending size.
    pub system: OrderedSystem,
    /// How many rules and equations the attempt had in all.
    pub total: usize,
}

impl Partial {
    /// The rules ascend in size, and those past `max_size` are left out.
    pub(crate) fn of_rules(
        rules: impl ExactSizeIterator<Item = Equation>,
        max_size: usize,
        order: &OrderParameters,
        signature: &Signature,
    ) -> Partial {
        let total = rules.len();
        let rules = rules.take(KEPT).take_while(|rule| rule.size() <= max_size.min(MAX_SIZE)).collect();
        let system = OrderedSystem { rules, equations: Vec::new(), order: order.clone() };
        Partial { signature: signature.clone(), system, total }
    }

    /// A family of rules, or else of equations, that seems to go on for ever. The signature gains a name for holes.
    pub fn growth(&mut self) -> Option<Growth> {
        let Partial { system, signature, .. } = self;
        let hole = signature.words().map(Words::constant).unwrap_or_else(|| signature.fresh_symbol("_", 0));
        Growth::among(&system.rules, true, hole).or_else(|| Growth::among(&system.equations, false, hole))
    }
}

/// The attempts that have done about the same work, and the one among them that was nearest to complete.
#[derive(Debug, Default)]
struct League {
    entrants: usize,
    best: Option<(usize, Partial)>,
}

/// The most promising attempts of a completion. Another thread may read them while the search runs.
#[derive(Debug, Default)]
pub struct Standings {
    /// By the binary logarithm of the work, since any attempt looks small at its start.
    leagues: Mutex<Vec<League>>,
}

impl Standings {
    /// The best of the longest attempts that had a rival.
    pub fn leader(&self) -> Option<Partial> {
        let leagues = self.lock();
        let league = leagues.iter().rfind(|league| league.entrants > 1).or(leagues.last())?;
        league.best.as_ref().map(|(_, partial)| partial.clone())
    }

    pub(crate) fn enter(&self, league: usize, engine: &Saturation<'_>, order: &OrderParameters, signature: &Signature) {
        self.offer(league, engine.distance(), || snapshot(engine, order, signature));
    }

    /// Enters an attempt that is this far from complete. `partial` is called only if it is the best of its league.
    pub(crate) fn offer(&self, league: usize, distance: usize, partial: impl FnOnce() -> Partial) {
        let mut leagues = self.lock();
        if leagues.len() <= league {
            leagues.resize_with(league + 1, League::default);
        }
        let League { entrants, best } = &mut leagues[league];
        *entrants += 1;
        if best.as_ref().is_none_or(|(least, _)| distance < *least) {
            *best = Some((distance, partial()));
        }
    }

    fn lock(&self) -> MutexGuard<'_, Vec<League>> {
        self.leagues.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn snapshot(engine: &Saturation<'_>, order: &OrderParameters, signature: &Signature) -> Partial {
    let mut facts: Vec<&Fact> =
        engine.active.iter().map(|&id| &engine.facts[id]).filter(|fact| fact.equation.size() <= MAX_SIZE).collect();
    facts.sort_by_key(|fact| fact.equation.size());
    facts.truncate(KEPT);
    let [rules, equations] = [true, false].map(|is_rule| -> Vec<Equation> {
        facts.iter().filter(|fact| fact.is_rule == is_rule).map(|fact| fact.equation.clone()).collect()
    });
    let system = OrderedSystem { rules, equations, order: order.clone() };
    Partial { signature: signature.clone(), system, total: engine.active.len() }
}
