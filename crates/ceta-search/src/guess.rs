//! Disproof by guessing laws under which a diverging completion ends.
//!
//! Such a completion derives ever longer variations of a few facts. A small law that is made from one of them can
//! replace them all, and if the goals still do not follow, the result is a countermodel.

use ceta_terms::{Equation, Signature, Symbol, Term, TermRef, Var};
use fastrand::Rng;

use crate::Family;
use crate::attempt::{Attempt, Judge, Theory};
use crate::engine::Heuristic;
use crate::portfolio::{Task, Turn};

/// The most laws in one theory, and the most symbols in a law and in a term that gets a name.
const MAX_LAWS: usize = 4;
const MAX_LAW_SIZE: usize = 20;
const MAX_NAMED_SIZE: usize = 7;
/// On average, the laws are dropped after this many attempts.
const PATIENCE: usize = 30;

/// Fresh symbols with which laws can name terms.
pub(crate) fn spare_symbols(signature: &mut Signature) -> Vec<Symbol> {
    (0..4 * MAX_LAWS).map(|number| signature.fresh_symbol(&format!("aux{number}"), number % 4)).collect()
}

/// Short completions, each with the laws of the last one that diverged, and one more.
pub(crate) struct Guesses<'a, T> {
    theory: Theory<'a>,
    judge: Judge<'a, T>,
    spare: &'a [Symbol],
    random: Rng,
    laws: Vec<Equation>,
    /// What was derived with those laws, smallest first.
    facts: Vec<Equation>,
}

fn random_part<'t>(term: TermRef<'t>, random: &mut Rng) -> (usize, TermRef<'t>) {
    let offset = random.usize(..term.size());
    (offset, term.at(offset))
}

impl<'a, T> Guesses<'a, T> {
    pub(crate) fn new(theory: Theory<'a>, spare: &'a [Symbol], judge: Judge<'a, T>) -> Guesses<'a, T> {
        Guesses { theory, judge, spare, random: Rng::with_seed(0), laws: Vec::new(), facts: Vec::new() }
    }

    /// `term = f(x1,…,xn)` for an unused `f`. That adds nothing to the theory, but much to the choice of orders.
    fn definition(&mut self, term: TermRef<'_>) -> Option<Equation> {
        let mut variables: Vec<Term> = term.variables().map(Term::var).collect();
        variables.sort_unstable();
        variables.dedup();
        self.random.shuffle(&mut variables);
        let is_unused = |name: Symbol| self.laws.iter().flat_map(Equation::symbols).all(|symbol| symbol != name);
        let fits = |&&name: &&Symbol| self.theory.signature.arity(name) == variables.len() && is_unused(name);
        let name = *self.spare.iter().find(fits).filter(|_| term.size() <= MAX_NAMED_SIZE)?;
        Some(Equation::new(term.to_term(), Term::apply(name, variables.iter().map(Term::view))))
    }

    fn guess(&mut self) -> Option<Equation> {
        // The lesser of two draws prefers small facts.
        let index = self.random.choice(0..self.facts.len())?.min(self.random.usize(..self.facts.len()));
        let (fact, random) = (self.facts[index].clone(), &mut self.random);
        let ([lhs, rhs], fresh) = (fact.sides(), Term::var(Var::new(fact.variable_bound())));
        let (offset, part) = random_part(lhs, random);
        let law = match random.u8(..5) {
            // The fact holds for any term in the place of one part, or of all its copies.
            0 => Equation::new(lhs.replace(offset, fresh.view()), rhs.to_term()),
            1 => fact.map(|side| {
                let copies = side.subterms().rev().filter(|(_, subterm)| *subterm == part);
                copies.fold(side.to_term(), |term, (offset, _)| term.view().replace(offset, fresh.view()))
            }),
            // A part does not depend on what stands at some place in it.
            2 => Equation::new(part.to_term(), part.replace(random_part(part, random).0, fresh.view())),
            _ => self.definition(part)?,
        };
        (law.lhs != law.rhs && law.lhs.size() > 1 && law.size() <= MAX_LAW_SIZE).then_some(law)
    }
}

impl<T> Task<T> for Guesses<'_, T> {
    fn advance(&mut self, work: usize) -> Turn<T> {
        if self.laws.len() == MAX_LAWS || self.random.usize(..PATIENCE) == 0 {
            (self.laws, self.facts) = Default::default();
        }
        let law = (0..20).find_map(|_| self.guess());
        let laws: Vec<Equation> = self.laws.iter().cloned().chain(law).collect();
        let theory = self.theory.with_additions(laws.clone());
        let orders = &theory.orders;
        let sketch =
            if self.random.u8(..4) > 0 { orders.random(&mut self.random) } else { orders.first_guess(Family::Kbo) };
        let Some(mut attempt) = Attempt::new(&theory, &sketch, Heuristic::SIZE) else { return Turn::Exhausted };
        match attempt.advance_to_disproof(work / 2, self.judge) {
            Turn::Found(found) => return Turn::Found(found),
            Turn::Paused(_) => {
                let engine = &attempt.engine;
                self.facts = engine.active.iter().map(|&id| engine.facts[id].equation.clone()).collect();
                self.facts.sort_by_key(Equation::size);
                self.laws = laws;
            }
            _ => {}
        }
        Turn::Paused(attempt.engine.work())
    }
}
