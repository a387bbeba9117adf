//! The clauses of the problem, among which the inputs of an output must be.

use ceta_problems::Entailment;
use ceta_terms::{Signature, TooLarge};
use rustc_hash::FxHashMap;

use crate::facts::{FactId, Facts, Literal, Origin};
use crate::rebuild::nearest;
use crate::symbols::Symbols;

pub(crate) struct Inputs {
    by_key: FxHashMap<Literal, FactId>,
    /// Those that an output writes with other symbols.
    with_skolems: Vec<FactId>,
    all: Vec<FactId>,
}

impl Inputs {
    pub(crate) fn new(entailment: &Entailment, symbols: &Symbols, facts: &mut Facts) -> Inputs {
        let axioms = entailment.axioms.iter().cloned().map(Literal::positive);
        let literals = axioms.chain(entailment.goals.iter().cloned().map(Literal::negative));
        let all: Vec<FactId> = literals.map(|literal| facts.add(literal, Origin::Problem)).collect();
        Inputs {
            by_key: all.iter().map(|&id| (facts[id].literal.key(), id)).collect(),
            with_skolems: all.iter().copied().filter(|&id| symbols.has_skolem(&facts[id].literal)).collect(),
            all,
        }
    }

    /// The clause of the problem that a literal states.
    pub(crate) fn find(
        &self,
        literal: &Literal,
        symbols: &mut Symbols,
        facts: &Facts,
    ) -> Result<Option<FactId>, TooLarge> {
        if let Some(&id) = self.by_key.get(&symbols.unfold(literal)?.key()) {
            return Ok(Some(id));
        }
        for &id in &self.with_skolems {
            if symbols.restates(literal, &facts[id].literal)? {
                return Ok(Some(id));
            }
        }
        Ok(None)
    }

    /// A goal `s != s`, which E lists as `$false`.
    pub(crate) fn contradiction(&self, facts: &Facts) -> Option<FactId> {
        self.all.iter().copied().find(|&id| !facts.is_positive(id) && facts.sides(id).lhs == facts.sides(id).rhs)
    }

    /// The lines that show a literal which is not in the problem, beside the nearest one that is.
    pub(crate) fn contrast(&self, literal: &Literal, facts: &Facts, signature: &Signature) -> String {
        let nearest = nearest(literal, self.all.iter().map(|&id| &facts[id].literal));
        let theirs = nearest.map(|it| format!("\nthe problem's nearest: {}", it.describe(signature)));
        format!("\nit states:             {}{}", literal.describe(signature), theirs.unwrap_or_default())
    }
}
