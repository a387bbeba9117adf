//! The entry point: pairs a claim with its proof.

use std::borrow::Cow;

use ceta_terms::Signature;

use crate::certified::Presentation;
use crate::{Certificate, Certified, Claim, Disproof, Failure, Limits, Proof, Reason};

/// What all checks share. Some proofs name a symbol whose arity only the check knows, so the signature can grow.
pub(crate) struct Checker<'a> {
    pub(crate) signature: Cow<'a, Signature>,
    pub(crate) limits: Limits,
}

/// Checks that the proof establishes the claim.
pub fn check(certificate: &Certificate, limits: Limits) -> Result<Certified, Failure> {
    let _span = tracing::info_span!("check").entered();
    let mut checker = Checker { signature: Cow::Borrowed(&certificate.signature), limits };
    let presentation = match (&certificate.claim, &certificate.proof) {
        (Claim::OrderedCompletion { equations, system }, Proof::OrderedCompletion(run)) => {
            Presentation::Ordered { system: Box::new(checker.ordered_completion(equations, system, run)?), exact: true }
        }
        (Claim::Completion { equations, rules }, Proof::Completion(proof)) => {
            checker.completion(equations, rules, proof, true)?
        }
        (Claim::Follows { equations, goal }, Proof::Equational(proof)) => {
            checker.equational_proof(equations, goal, proof)?
        }
        (Claim::DoesNotFollow { equations, goal }, Proof::Disproof(proof)) => {
            checker.disproof(equations, goal, proof)?
        }
        (Claim::InstanceFollows { equations, goal }, Proof::Disproof(Disproof::ConvertibleInstance(lemmas))) => {
            checker.convertible_instance(equations, goal, lemmas)?;
            Presentation::None
        }
        (Claim::InstanceFollows { .. }, _) => {
            return Err(Reason::ProofKind.because("an <inequality> can only be refuted, by a <convertibleInstance>"));
        }
        (Claim::Infeasible { rules, query }, Proof::Infeasibility(proof)) => {
            checker.infeasibility(rules, query, proof)?;
            Presentation::None
        }
        (Claim::Confluent { rules }, Proof::Confluence(proof)) => {
            checker.confluence(rules, proof)?;
            Presentation::None
        }
        _ => return Err(Reason::ProofKind.because("this kind of proof does not establish this kind of claim")),
    };
    Ok(Certified { presentation, limits })
}
