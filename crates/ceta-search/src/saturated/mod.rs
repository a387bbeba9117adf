//! From the clauses that another prover has saturated to a disproof.
//!
//! Saturated unit equations are ground complete under the prover's order, which its output does not state. If they
//! cover the axioms, their normal forms are a model.

mod fit;
mod modeller;

use ceta_orders::OrderParameters;
use ceta_proofs::{Certificate, equality_encoding};
use ceta_rewriting::LimitError;
use ceta_terms::{Equation, Signature, Symbol};
use rustc_hash::FxHashSet;

use self::fit::Fitter;
use self::modeller::Modeller;
use crate::attempt::Theory;
use crate::prove::encoding_symbols;
use crate::{NoAnswer, Options};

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
    /// The work for each search: for an order, for missing equations, and for the encoding of the goals.
    pub work: usize,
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
    /// The equations make all terms equal, and no run shows that the axioms do.
    Collapsing,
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
        // No run is wanted for a completion of the clauses, so all of them count as additions.
        (theory.goals, theory.additions) = (Vec::new(), self.equations.len().max(1));
        let modeller = Modeller { saturated: self, theory, encoding, goal, given: self.symbols_beside_names() };
        let without_cause = |flaw: Flaw| Unfit { flaw, stray: None };
        if let Err(NoAnswer::InvalidOrder(cause)) = modeller.theory.orders.check_choice() {
            return Err(without_cause(Flaw::InvalidOrder(cause)));
        }
        let fit = Fitter::new(&modeller.theory).best(self.work).map_err(|limit| without_cause(limit.into()))?;
        modeller.model(&fit).map_err(|flaw| Unfit { flaw, stray: modeller.stray_clause(&fit.order) })
    }

    /// The symbols of the problem, if a ground equation has another.
    fn symbols_beside_names(&self) -> Option<FxHashSet<Symbol>> {
        let given: FxHashSet<Symbol> = self.axioms.iter().chain(self.goals).flat_map(Equation::symbols).collect();
        let ground = self.equations.iter().filter(|equation| equation.variables().next().is_none());
        ground.flat_map(Equation::symbols).any(|symbol| !given.contains(&symbol)).then_some(given)
    }
}
