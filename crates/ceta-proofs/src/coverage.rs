//! Which forms of proofs the kernel does not cover. Only what is named here is excused from it, by its syntax alone.

use ceta_confluence::{CrDisproof, CrProof, Criterion, NonJoin, Refutation, Separation};
use ceta_termination::{Entry, Semiring, TerminationOrder, TerminationProof, TerminationStep};

use crate::{
    CompletionProof, ConfluenceProof, Disproof, InfeasibilityProof, Infeasible, InfeasibleRule, NonConfluenceProof,
    NonJoinabilityProof, NonReachabilityProof, Proof, Unreachable,
};

/// The name of a form.
type Form = Option<&'static str>;

impl Proof {
    /// The name of a part of the proof that the verified kernel does not cover, if it has one.
    pub fn form_outside_kernel(&self) -> Option<&'static str> {
        match self {
            // That the rules of a completion follow is enough for an equational proof.
            Proof::OrderedCompletion(_) | Proof::Equational(_) | Proof::Feasibility(_) => None,
            Proof::Completion(proof) => proof.form_outside_kernel(),
            Proof::Disproof(proof) => in_disproof(proof),
            Proof::Infeasibility(proof) => in_infeasibility(proof),
            Proof::Confluence(proof) => in_conditional_proof(proof),
            Proof::NonConfluence(proof) => in_conditional_disproof(proof),
            Proof::TrsConfluence(proof) => in_criterion(proof),
            Proof::TrsNonConfluence(proof) => in_refutation(proof),
        }
    }
}

impl CompletionProof {
    /// The name of a part of the proof that the verified kernel does not cover, if it has one.
    pub fn form_outside_kernel(&self) -> Option<&'static str> {
        self.termination.iter().find_map(|removal| in_order(&removal.order))
    }
}

fn in_order(order: &TerminationOrder) -> Form {
    let is_natural = |number: i128| u64::try_from(number).is_ok();
    let has_natural_numbers = match order {
        TerminationOrder::NonLinear(entries) => {
            entries.iter().flat_map(|(_, polynomial)| polynomial.monomials()).all(|(_, number)| is_natural(number))
        }
        TerminationOrder::Matrices(matrices) if matrices.semiring == Semiring::Arctic => {
            return Some("an arctic interpretation");
        }
        TerminationOrder::Matrices(matrices) => {
            let all = matrices.entries.iter().flat_map(|(_, it)| it.coefficients.values().chain([&it.constant]));
            all.flatten().flatten().all(|entry| matches!(entry, Entry::Integer(number) if is_natural(*number)))
        }
        _ => true,
    };
    (!has_natural_numbers).then_some("an interpretation with a negative or very large number")
}

fn in_termination(proof: &TerminationProof) -> Form {
    let in_step = |step: &TerminationStep| match step {
        TerminationStep::Remove(removal) => in_order(&removal.order),
        _ => None,
    };
    proof.pairs.as_ref().map(|_| "termination by dependency pairs").or_else(|| proof.steps.iter().find_map(in_step))
}

fn in_criterion(proof: &CrProof) -> Form {
    let own = match &proof.criterion {
        Criterion::KnuthBendix(_, termination) | Criterion::ClosingSystem(_, termination, _) => {
            in_termination(termination)
        }
        Criterion::RuleLabelling(_, _, termination) => termination.as_ref().and_then(in_termination),
        Criterion::PeakSystem(parts) => in_termination(&parts.termination),
        _ => None,
    };
    own.or_else(|| proof.criterion.premises().into_iter().find_map(in_criterion))
}

fn in_separation(proof: &NonJoin) -> Form {
    match &proof.separation {
        Separation::Order(order) => in_order(order),
        separation => in_separation(separation.premise()?),
    }
}

/// A critical pair with two normal forms is a fork, however the rules are shown to terminate.
fn in_refutation(proof: &CrDisproof) -> Form {
    match &proof.refutation {
        Refutation::Fork(fork) => in_separation(&fork.proof),
        refutation => in_refutation(refutation.premise()?),
    }
}

fn in_disproof(proof: &Disproof) -> Form {
    match proof {
        Disproof::Completion(_, proof) | Disproof::ApproximateCompletion(_, proof) => proof.form_outside_kernel(),
        Disproof::Confluence(system) => in_criterion(&system.confluence).or_else(|| in_separation(&system.separation)),
        Disproof::OrderedCompletion(_)
        | Disproof::ApproximateOrderedCompletion(_)
        | Disproof::ConvertibleInstance(_) => None,
    }
}

fn in_infeasibility(proof: &InfeasibilityProof) -> Form {
    let last: &NonReachabilityProof = match &proof.conclusion {
        Infeasible::Compound(_, last)
        | Infeasible::Single(_, last)
        | Infeasible::Transitivity(_, last)
        | Infeasible::SplitIf(_, last) => last,
        Infeasible::RightSidesEqual(_, apart) | Infeasible::LeftSidesEqual(_, apart) => match apart {
            NonJoinabilityProof::Tcap => return None,
            NonJoinabilityProof::GroundNormalForm(last) => last,
        },
    };
    match &last.conclusion {
        Unreachable::Disproof(disproof) => in_disproof(disproof),
        Unreachable::Tcap | Unreachable::Encoded { .. } => None,
    }
}

fn in_removals(rules: &[InfeasibleRule]) -> Form {
    rules.iter().find_map(|rule| in_infeasibility(&rule.proof))
}

fn in_conditional_proof(proof: &ConfluenceProof) -> Form {
    match proof {
        ConfluenceProof::AlmostOrthogonal(entries) => entries.iter().find_map(|entry| in_infeasibility(&entry.proof)),
        ConfluenceProof::Inlined(_, next) => in_conditional_proof(next),
        ConfluenceProof::WithoutRules(rules, next) => in_removals(rules).or_else(|| in_conditional_proof(next)),
        ConfluenceProof::Unconditional(proof) => in_criterion(proof),
        ConfluenceProof::Unraveled(entries, proof) => {
            let mut rules = entries.iter().flat_map(|entry| &entry.rules);
            let has_extra_variables = rules.any(|rule| rule.extra_variable().is_some());
            has_extra_variables.then_some("an unraveling with extra variables").or_else(|| in_criterion(proof))
        }
    }
}

fn in_conditional_disproof(proof: &NonConfluenceProof) -> Form {
    match proof {
        NonConfluenceProof::Fork(fork) => in_separation(&fork.proof),
        NonConfluenceProof::Inlined(_, next) => in_conditional_disproof(next),
        NonConfluenceProof::WithoutRules(rules, next) => in_removals(rules).or_else(|| in_conditional_disproof(next)),
        NonConfluenceProof::Unconditional(proof) => in_refutation(proof),
    }
}
