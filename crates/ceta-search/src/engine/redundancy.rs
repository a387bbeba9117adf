//! The tests by which an equation is not needed beside the active facts.

use ceta_rewriting::{Effort, LimitError};
use ceta_terms::{Equation, Term, TermRef, Var, match_terms, may_unify};

use super::{Fact, JOIN_BUDGET, Origin, Saturation};

/// Whether `special` is an instance of `general` or of its mirror image.
pub(super) fn subsumes(general: &Equation, special: &Equation) -> bool {
    let [s, t] = special.sides();
    let is_instance =
        |[l, r]: [TermRef<'_>; 2]| may_unify(l, s) && may_unify(r, t) && match_terms([l, r], [s, t]).is_some();
    general.size() <= special.size() && (is_instance(general.directed(false)) || is_instance(general.directed(true)))
}

/// Whether an equation is `f(x,f(y,z)) = f(y,f(x,z))`, the law that lets AC-equal pairs be dropped at once.
pub(super) fn is_left_commutativity(equation: &Equation) -> bool {
    let Some(symbol) = equation.lhs.view().root().filter(|_| equation.size() == 10) else { return false };
    let [x, y, z] = [0, 1, 2].map(|index| Term::var(Var::new(index)));
    let f = |a: &Term, b: &Term| Term::apply(symbol, [a.view(), b.view()]);
    equation.is_variant_of(&Equation::new(f(&x, &f(&y, &z)), f(&y, &f(&x, &z))))
}

impl Saturation<'_> {
    /// Whether a fact in normal form can be dropped.
    pub(super) fn is_redundant(&mut self, fact: &Fact) -> Result<bool, LimitError> {
        let equation = &fact.equation;
        if equation.lhs == equation.rhs || self.heuristic.discards(equation.sides()) {
            return Ok(true);
        }
        // An input equation that is ground joinable cannot be deleted in a run, and rewrites well, so it stays.
        if !matches!(fact.origin, Origin::Overlap { .. }) || is_left_commutativity(equation) {
            return Ok(self.is_subsumed(equation));
        }
        // This covers subsumption, by the joiner's index of the equations.
        self.is_ground_joinable(equation, JOIN_BUDGET)
    }

    pub(super) fn is_ground_joinable(&mut self, equation: &Equation, budget: usize) -> Result<bool, LimitError> {
        self.effort += 4 * equation.size();
        if self.joiner.join(&self.system, equation.sides(), Effort::Direct)?.is_some() {
            return Ok(true);
        } else if self.active.iter().all(|&id| self.facts[id].is_rule) {
            return Ok(false);
        }
        let joined = self.joiner.join(&self.system, equation.sides(), Effort::Cases(budget))?;
        self.effort += 12 * budget.saturating_sub(self.joiner.unspent());
        Ok(joined.is_some())
    }

    /// Whether an active equation has this one as an instance.
    fn is_subsumed(&self, equation: &Equation) -> bool {
        let mut equations = self.active.iter().map(|&id| &self.facts[id]).filter(|fact| !fact.is_rule);
        equations.any(|fact| subsumes(&fact.equation, equation))
    }
}
