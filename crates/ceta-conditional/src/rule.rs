//! Conditional rules.

use ceta_terms::{Equation, Renaming, Signature};

/// A rule that applies when the left side of each condition rewrites to its right side.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ConditionalRule {
    /// The rule.
    pub rule: Equation,
    /// The conditions.
    pub conditions: Vec<Equation>,
}

impl ConditionalRule {
    /// The rule, then its conditions.
    pub fn pairs(&self) -> impl Iterator<Item = &Equation> {
        std::iter::once(&self.rule).chain(&self.conditions)
    }

    /// The rule and its conditions with the variables numbered by first occurrence. Variants, and only they, share it.
    pub fn canonical(&self) -> Vec<Equation> {
        let mut renaming = Renaming::default();
        self.pairs().map(|pair| pair.map(|side| renaming.term(side))).collect()
    }

    /// The rule as `l -> r | s == t, …`, with very long terms cut short.
    pub fn describe(&self, signature: &Signature) -> String {
        let rule = signature.brief(self.rule.as_rule());
        if self.conditions.is_empty() {
            rule.to_string()
        } else {
            format!("{rule} | {}", Self::describe_conditions(&self.conditions, signature))
        }
    }

    /// Conditions as `s == t, …`, with very long terms cut short.
    pub fn describe_conditions(conditions: &[Equation], signature: &Signature) -> String {
        let describe =
            |condition: &Equation| signature.brief(ceta_terms::Printable::Pair(condition.sides(), "==")).to_string();
        conditions.iter().map(describe).collect::<Vec<_>>().join(", ")
    }
}

/// The rules without their conditions. They have every step of the system, and perhaps more.
pub fn underlying(rules: &[ConditionalRule]) -> Vec<Equation> {
    rules.iter().map(|rule| rule.rule.clone()).collect()
}
