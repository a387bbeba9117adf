//! The rules that can apply to the reducts of a term (Aoto).

use ceta_rewriting::{Budget, Failure, LimitError, Limits, Reason};
use ceta_terms::{Equation, Term, TermBuffer, TermRef, Unifier};
use ceta_trs::{Shape, Tcap, Trs};

use crate::Checker;

/// The least set with each rule that fits a subterm of the term or of a right side in the set. If one of those has an
/// extra variable, any term can appear, and all rules are usable.
pub fn usable_rules(rules: &[Equation], term: TermRef<'_>, limits: Limits) -> Result<Vec<Equation>, LimitError> {
    let always = rules.iter().filter(|rule| !Shape::ProperLeftSide.fits(rule)).map(|rule| rule.rhs.view());
    let fitting = ceta_termination::usable_rules(rules, always.chain([term]).collect(), |_, _| true, limits)?;
    let is_usable = |&(number, rule): &(usize, &Equation)| {
        !Shape::ProperLeftSide.fits(rule) || fitting.binary_search(&number).is_ok()
    };
    let usable: Vec<Equation> = rules.iter().enumerate().filter(is_usable).map(|(_, rule)| rule.clone()).collect();
    Ok(if Shape::all_fit(&[Shape::NoExtraVariable], &usable) { usable } else { rules.to_vec() })
}

impl Checker<'_> {
    /// Checks that each step from a reduct of the term is one with the given rules. Each symbol in such a reduct comes from
    /// the term or from a given right side, and has an instance of its cap below it.
    pub(crate) fn check_usable(&self, rules: &[Equation], term: &Term, given: &[Equation]) -> Result<(), Failure> {
        Shape::require(&[Shape::NoExtraVariable], given, self.signature, Reason::NonJoinability)?;
        if !term.view().is_ground() {
            Shape::require(&[Shape::ProperLeftSide], rules, self.signature, Reason::NonJoinability)?;
        }
        let (trs, mut tcap) = (Trs::new(given, self.limits), Tcap::new(given, self.limits));
        let (mut unifier, mut budget) = (Unifier::new(self.limits.term_size), Budget::new(self.limits));
        for (_, subterm) in given.iter().map(|rule| &rule.rhs).chain([term]).flat_map(|it| it.view().subterms()) {
            budget.spend(subterm.size())?;
            let Some(symbol) = subterm.root() else { continue };
            let (mut buffer, mut holes) = (TermBuffer::default(), 0);
            let root = buffer.open(symbol);
            for argument in subterm.args() {
                buffer.push_shifted(tcap.of(argument)?.view(), holes);
                holes += argument.size();
            }
            buffer.close(root);
            for rule in rules {
                if !unifier.unify(rule.lhs.view(), buffer.at(root), rule.variable_bound())? {
                    continue;
                }
                let mut instance = TermBuffer::default();
                unifier.instantiate(rule.lhs.view(), &mut instance)?;
                let second = instance.end();
                unifier.instantiate(rule.rhs.view(), &mut instance)?;
                Reason::NonJoinability.unless(
                    !trs.steps_between(instance.at(0), instance.at(second)).is_empty(),
                    || {
                        let (rule, subterm) = (self.show(rule), self.signature.brief(subterm));
                        format!("the rule {rule} fits {subterm}, but no usable rule makes its step there")
                    },
                )?;
            }
        }
        Ok(())
    }
}
