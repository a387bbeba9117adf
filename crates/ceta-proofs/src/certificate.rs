//! A claim together with its proof.

use ceta_terms::{Equation, Signature};

use crate::{CompletionProof, ConfluenceProof, Disproof, EquationalProof, InfeasibilityProof, OrderedSystem, Run};

/// A claim and a proof, unchecked. All their terms must be well formed over the signature.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Certificate {
    /// The names of all symbols and variables.
    pub signature: Signature,
    /// What is claimed.
    pub claim: Claim,
    /// Why.
    pub proof: Proof,
}

/// What a certificate claims.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Claim {
    /// The system has the conversion relation of the equations, and is ground complete over the order's symbols.
    OrderedCompletion {
        /// The input E0.
        equations: Vec<Equation>,
        /// The result.
        system: OrderedSystem,
    },
    /// The rules have the conversion relation of the equations, and are terminating and confluent.
    Completion {
        /// The input.
        equations: Vec<Equation>,
        /// The result.
        rules: Vec<Equation>,
    },
    /// The goal follows from the equations, for all values of its variables.
    Follows {
        /// The axioms.
        equations: Vec<Equation>,
        /// The goal.
        goal: Equation,
    },
    /// The goal does not follow from the equations.
    DoesNotFollow {
        /// The axioms.
        equations: Vec<Equation>,
        /// The goal.
        goal: Equation,
    },
    /// Some instance of the goal follows from the equations, which refutes the inequality of its sides.
    InstanceFollows {
        /// The axioms.
        equations: Vec<Equation>,
        /// The sides of the inequality.
        goal: Equation,
    },
    /// No substitution makes the left side of every condition of the query rewrite to its right side.
    Infeasible {
        /// An oriented conditional system.
        rules: Vec<ConditionalRule>,
        /// The conditions.
        query: Vec<Equation>,
    },
    /// An oriented conditional system is confluent.
    Confluent {
        /// The system.
        rules: Vec<ConditionalRule>,
    },
}

/// A proof of a [`Claim`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Proof {
    /// For [`Claim::OrderedCompletion`].
    OrderedCompletion(Run),
    /// For [`Claim::Completion`].
    Completion(CompletionProof),
    /// For [`Claim::Follows`].
    Equational(EquationalProof),
    /// For [`Claim::DoesNotFollow`] and [`Claim::InstanceFollows`].
    Disproof(Disproof),
    /// For [`Claim::Infeasible`].
    Infeasibility(InfeasibilityProof),
    /// For [`Claim::Confluent`].
    Confluence(ConfluenceProof),
}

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

/// The byte offset of a part of a proof in the text that it was read from, if any.
///
/// It is no part of the proof, so all origins are equal.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub struct Origin(pub Option<usize>);

impl PartialEq for Origin {
    fn eq(&self, _: &Origin) -> bool {
        true
    }
}
