//! Disproof by completing a more general theory, for when the theory itself has no finite complete system.

use ceta_terms::{Equation, Head, Signature, Symbol, Term, Var};
use fastrand::Rng;

use crate::attempt::{Attempt, Judge, Theory};
use crate::engine::Heuristic;
use crate::portfolio::{Task, Turn};

fn variables(count: usize) -> Vec<Term> {
    (0..count).map(|index| Term::var(Var::new(index))).collect()
}

/// `f(x,y) = f'(y,x)` with a fresh `f'`, for each symbol with several arguments. Orders compare arguments from the
/// left, and through these they can do so from the right.
pub(crate) fn mirror_definitions(axioms: &[Equation], signature: &mut Signature) -> Vec<Equation> {
    let mut symbols: Vec<Symbol> =
        axioms.iter().flat_map(Equation::symbols).filter(|&symbol| signature.arity(symbol) > 1).collect();
    symbols.sort_unstable();
    symbols.dedup();
    let define = |symbol: Symbol| {
        let arguments = variables(signature.arity(symbol));
        let mirror = signature.fresh_symbol("mirror", arguments.len());
        Equation::new(
            Term::apply(symbol, arguments.iter().map(Term::view)),
            Term::apply(mirror, arguments.iter().rev().map(Term::view)),
        )
    };
    symbols.into_iter().take(8).map(define).collect()
}

/// Short completions, each with a few random equations added that make a symbol forget something.
pub(crate) struct Generalizations<'a, T> {
    theory: Theory<'a>,
    judge: Judge<'a, T>,
    symbols: Vec<Symbol>,
    random: Rng,
}

impl<'a, T> Generalizations<'a, T> {
    pub(crate) fn new(theory: Theory<'a>, judge: Judge<'a, T>) -> Generalizations<'a, T> {
        let symbols = theory.axioms.iter().flat_map(Equation::symbols).collect();
        Generalizations { theory, judge, symbols, random: Rng::with_seed(0) }
    }

    fn random_equation(&mut self) -> Option<Equation> {
        let (symbol, other) = (*self.random.choice(&self.symbols)?, *self.random.choice(&self.symbols)?);
        let arity = self.theory.signature.arity(symbol);
        let arguments = variables(arity + 1);
        let term = Term::apply(symbol, arguments[..arity].iter().map(Term::view));
        if arity == 0 {
            return (self.theory.signature.arity(other) == 0).then(|| Equation::new(term, Term::constant(other)));
        }
        let argument = self.random.usize(..arity);
        let with = |replacement: &Term| term.view().replace(argument + 1, replacement.view());
        Some(match self.random.u8(..6) {
            0 => Equation::new(term.clone(), arguments[argument].clone()),
            1 => Equation::new(term.clone(), with(&arguments[arity])),
            2 => Equation::new(with(&term), term.clone()),
            3 => Equation::new(with(&term), arguments[argument].clone()),
            _ => Equation::new(term.clone(), term.view().map_variables(|_| Head::Var(Var::new(arity)))),
        })
    }
}

impl<T> Task<T> for Generalizations<'_, T> {
    fn advance(&mut self, work: usize) -> Turn<T> {
        let additions: Vec<Equation> = (0..self.random.usize(1..4)).filter_map(|_| self.random_equation()).collect();
        if additions.is_empty() {
            return if self.symbols.is_empty() { Turn::Exhausted } else { Turn::Paused(100) };
        }
        let theory = self.theory.with_additions(additions);
        let (sketch, cost) = theory.orders.fitted(theory.orders.random(&mut self.random), true, &mut self.random);
        let Some(mut attempt) = Attempt::new(&theory, &sketch, Heuristic::SIZE) else { return Turn::Exhausted };
        match attempt.advance_to_disproof(work, self.judge) {
            Turn::Found(found) => Turn::Found(found),
            _ => Turn::Paused(cost + attempt.engine.work()),
        }
    }
}
