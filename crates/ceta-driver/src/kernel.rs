//! The calls to the kernel. The claim and the questions come from here, and only the evidence from `ceta-evidence`.

use ceta_evidence::{Answers, CertificateWitness};
use ceta_kernel::{Confirmed, Refusal};
use ceta_proofs::{Certificate, Certified, Decision, Limits};
use ceta_terms::Equation;

/// The kernel's word that the claim of a certificate holds.
#[derive(Debug)]
pub(crate) struct Confirmation {
    confirmed: Confirmed,
    answers: Answers,
}

impl Confirmation {
    pub(crate) fn of(
        certificate: &Certificate,
        certified: &Certified,
        limits: Limits,
    ) -> Result<Confirmation, Refusal> {
        let _span = tracing::info_span!("kernel").entered();
        let witness = CertificateWitness::new(certificate, certified, limits).ok_or(Refusal::NoEvidence)?;
        let confirmed = ceta_kernel::confirm(&certificate.claim, &certificate.signature, &witness, limits)?;
        Ok(Confirmation { confirmed, answers: witness.into_answers() })
    }

    /// The kernel's word on whether an equation follows from the claim's axioms, by the fast checker's grounds.
    pub(crate) fn decide(
        &self,
        equation: &Equation,
        certified: &Certified,
        grounds: &Decision,
    ) -> Result<bool, Refusal> {
        let witness = self.answers.witness(certified, equation, grounds).ok_or(Refusal::NoEvidence)?;
        self.confirmed.decide(equation, &witness)
    }
}
