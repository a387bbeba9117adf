//! The symbols that a prover adds to a problem's, and what each stands for.

use ceta_problems::{Entailment, Problem};
use ceta_terms::{Equation, Symbol, TooLarge};
use rustc_hash::FxHashSet;

use crate::definitions::{Definition, Definitions};
use crate::facts::Literal;
use crate::skolems::{Roles, identify};

pub(crate) struct Symbols {
    /// The symbols in the clauses of the problem.
    given: FxHashSet<Symbol>,
    /// The Skolem functions of the problem.
    skolems: FxHashSet<Symbol>,
    /// Each added symbol as a term of the problem.
    pub(crate) meanings: Definitions,
    /// The same for the prover's Skolem functions alone.
    pub(crate) renamings: Definitions,
    limit: usize,
}

impl Symbols {
    pub(crate) fn new(problem: &Problem, entailment: &Entailment, limit: usize) -> Symbols {
        let mut skolems: FxHashSet<Symbol> = problem.notes.skolems.iter().map(|&(symbol, _)| symbol).collect();
        if let Some(conjecture) = &entailment.universal_conjecture {
            let written: FxHashSet<Symbol> = conjecture.symbols().collect();
            skolems.extend(entailment.goals.iter().flat_map(Equation::symbols).filter(|it| !written.contains(it)));
        }
        let (meanings, renamings) = (Definitions::new(limit), Definitions::new(limit));
        let given = entailment.axioms.iter().chain(&entailment.goals).flat_map(Equation::symbols).collect();
        Symbols { given, skolems, meanings, renamings, limit }
    }

    /// Whether the problem does not have a symbol, and nothing has been said of it.
    pub(crate) fn is_new(&self, symbol: Symbol) -> bool {
        !self.given.contains(&symbol) && !self.meanings.defines(symbol)
    }

    pub(crate) fn has_skolems(&self) -> bool {
        !self.skolems.is_empty()
    }

    pub(crate) fn has_skolem(&self, literal: &Literal) -> bool {
        literal.sides.symbols().any(|symbol| self.skolems.contains(&symbol))
    }

    pub(crate) fn unfold(&self, literal: &Literal) -> Result<Literal, TooLarge> {
        Ok(Literal { sides: self.meanings.unfold_sides(&literal.sides)?, ..*literal })
    }

    /// Whether an equation defines a new symbol. That is noted.
    pub(crate) fn define(&mut self, literal: &Literal) -> Result<bool, TooLarge> {
        let sides = self.meanings.unfold_sides(&literal.sides)?;
        // Where both sides could be meant, the symbol that was read last is.
        let readings = Definition::readings(&sides).filter(|it| literal.is_positive && self.is_new(it.symbol));
        let Some(definition) = readings.max_by_key(|definition| definition.symbol) else { return Ok(false) };
        self.meanings.add(definition).map(|()| true)
    }

    /// Whether a literal is a known one, with new names for Skolem functions of the problem. Those are noted.
    pub(crate) fn restates(&mut self, stated: &Literal, known: &Literal) -> Result<bool, TooLarge> {
        let roles = Roles { is_new: &|symbol| self.is_new(symbol), is_skolem: &|it| self.skolems.contains(&it) };
        let Some(found) = identify(&self.unfold(stated)?, &self.unfold(known)?, &roles, self.limit) else {
            return Ok(false);
        };
        for definition in found {
            self.renamings.add(definition.clone())?;
            self.meanings.add(definition)?;
        }
        Ok(true)
    }
}
