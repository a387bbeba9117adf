//! Dropping the rules of a conditional system that can never fire (`ifritRules`, formalised for CeTA by Meßner).

use ceta_rewriting::LimitError;
use ceta_terms::{Equation, TooLarge};
use rustc_hash::FxHashSet;

use crate::check::Checker;
use crate::{ConditionalRule, Failure, Limits, Part, Reason, Tcap};

/// Whether caps leave it possible that the conditions hold together.
fn may_hold(conditions: &[Equation], tcap: &mut Tcap<'_>) -> Result<bool, TooLarge> {
    for (index, condition) in conditions.iter().enumerate() {
        let [s, t] = condition.sides();
        if !tcap.may_reach_by_any_test(s, t)? {
            return Ok(false);
        }
        // Conditions with one right side need a common reduct of their left sides.
        for earlier in conditions[..index].iter().filter(|earlier| earlier.rhs == condition.rhs) {
            if !tcap.may_join(earlier.lhs.view(), s)? {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

impl Checker<'_> {
    /// Checks that `kept` are some of the rules, and that no other rule makes a step.
    pub(crate) fn ifrit_rules(&self, rules: &[ConditionalRule], kept: &[ConditionalRule]) -> Result<(), Failure> {
        self.observe(Part::IfritRules(rules, kept));
        let all: FxHashSet<&ConditionalRule> = rules.iter().collect();
        if let Some(rule) = kept.iter().find(|rule| !all.contains(rule)) {
            let rule = rule.describe(&self.signature);
            return Err(Reason::Infeasibility.because(format!("{rule} is not literally a rule of the system")));
        }
        let kept: FxHashSet<&ConditionalRule> = kept.iter().collect();
        match rules_that_may_fire(rules, self.limits)?.into_iter().find(|rule| !kept.contains(rule)) {
            Some(rule) => Err(Reason::Infeasibility.because(format!(
                "the rule {} is dropped, but tcap does not rule out its conditions",
                rule.describe(&self.signature)
            ))),
            None => Ok(()),
        }
    }
}

/// Rules with which the conditions of no other rule can hold. By induction on the depth of a step, every step uses
/// these alone.
pub fn rules_that_may_fire(rules: &[ConditionalRule], limits: Limits) -> Result<Vec<&ConditionalRule>, LimitError> {
    let (mut firing, mut idle): (Vec<&ConditionalRule>, Vec<_>) = (Vec::new(), rules.iter().collect());
    loop {
        limits.check_deadline()?;
        let underlying: Vec<Equation> = firing.iter().map(|rule| rule.rule.clone()).collect();
        let mut tcap = Tcap::new(&underlying, limits);
        for rule in std::mem::take(&mut idle) {
            if may_hold(&rule.conditions, &mut tcap)? { firing.push(rule) } else { idle.push(rule) }
        }
        if firing.len() == underlying.len() {
            return Ok(firing);
        }
    }
}
