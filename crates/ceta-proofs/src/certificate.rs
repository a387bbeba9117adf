//! A claim together with its proof.

use ceta_conditional::{ConditionalRule, Solution};
use ceta_confluence::{CrDisproof, CrProof};
use ceta_terms::{Equation, Signature};

use crate::{
    CompletionProof, ConfluenceProof, Disproof, EquationalProof, InfeasibilityProof, NonConfluenceProof, OrderedSystem,
    Run,
};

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
    /// An oriented conditional system is not confluent.
    NotConfluent {
        /// The system.
        rules: Vec<ConditionalRule>,
    },
    /// Some substitution makes the left side of every condition of the query rewrite to its right side.
    Feasible {
        /// An oriented conditional system.
        rules: Vec<ConditionalRule>,
        /// The conditions.
        query: Vec<Equation>,
    },
    /// A term rewrite system is confluent, on all terms over all symbols.
    TrsConfluent {
        /// The system.
        rules: Vec<Equation>,
    },
    /// It is not.
    TrsNotConfluent {
        /// The system.
        rules: Vec<Equation>,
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
    /// For [`Claim::NotConfluent`].
    NonConfluence(NonConfluenceProof),
    /// For [`Claim::Feasible`].
    Feasibility(Solution),
    /// For [`Claim::TrsConfluent`].
    TrsConfluence(CrProof),
    /// For [`Claim::TrsNotConfluent`].
    TrsNonConfluence(CrDisproof),
}
