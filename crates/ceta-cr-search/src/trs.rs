//! Confluence of a system without conditions.

use ceta_proofs::{Certificate, Claim, Limits, Proof, check};
use ceta_search::{NoAnswer, Options};
use ceta_terms::{Equation, Signature};

use crate::effort::{Effort, Schedule};
use crate::no::{Constants, disprove};
use crate::yes::Prover;

/// The certificate, if the checker accepts it. Otherwise the search goes on.
pub(crate) fn accepted(signature: Signature, claim: Claim, proof: Proof, options: &Options) -> Option<Certificate> {
    let (certificate, mut limits) = (Certificate { signature, claim, proof }, Limits::default());
    limits.deadline = options.deadline;
    let checked = check(&certificate, limits).inspect_err(|failure| tracing::debug!(%failure, "a proof is dropped"));
    checked.is_ok().then_some(certificate)
}

/// Finds a proof that the rules are confluent, or one that they are not.
pub fn decide_confluence(
    rules: &[Equation],
    signature: &Signature,
    options: &Options,
) -> Result<Certificate, NoAnswer> {
    let _span = tracing::info_span!("decide_confluence").entered();
    let yes = |effort: &Effort<'_>| {
        let (_span, mut prover) = (tracing::info_span!("yes", effort.round).entered(), Prover::new(signature));
        let proof = Proof::TrsConfluence(prover.prove(rules, effort)?);
        accepted(prover.signature, Claim::TrsConfluent { rules: rules.to_vec() }, proof, options)
    };
    let no = |effort: &Effort<'_>| {
        let (_span, mut signature) = (tracing::info_span!("no", effort.round).entered(), signature.clone());
        let proof = Proof::TrsNonConfluence(disprove(rules, &Constants::new(&mut signature), &signature, effort)?);
        accepted(signature, Claim::TrsNotConfluent { rules: rules.to_vec() }, proof, options)
    };
    Schedule::new(options).race([&yes, &no])
}
