//! Whatever the fast checker accepts or answers in a covered form, the kernel confirms from its evidence.

mod answers;
mod certificates;
mod false_claims;
mod random;

use ceta_evidence::{Answers, CertificateWitness};
use ceta_kernel::{Confirmed, Refusal, confirm};
use ceta_proofs::{Answer, Certificate, Certified, Criterion, LimitError, Limits};
use ceta_terms::{Equation, Signature};

use crate::support::read;

/// The fast checker's answer with its criterion, and the kernel's, if it is asked.
type Verdicts = (Answer, Criterion, Option<Result<bool, Refusal>>);

/// A certificate that the fast checker has accepted and the kernel has confirmed.
struct Verified {
    signature: Signature,
    certified: Certified,
    confirmed: Confirmed,
    answers: Answers,
}

impl Verified {
    /// Nothing, if the certificate is outside the kernel.
    fn of(certificate: &Certificate, certified: Certified, limits: Limits) -> Result<Option<Verified>, Refusal> {
        let Some(witness) = CertificateWitness::new(certificate, &certified, limits) else { return Ok(None) };
        let confirmed = confirm(&certificate.claim, &certificate.signature, &witness, limits)?;
        let answers = witness.into_answers();
        Ok(Some(Verified { signature: certificate.signature.clone(), certified, confirmed, answers }))
    }

    fn within(xml: &str, limits: Limits) -> Verified {
        let certificate = read(xml);
        let certified = ceta_proofs::check(&certificate, limits).unwrap();
        Verified::of(&certificate, certified, limits).unwrap().unwrap()
    }

    fn new(xml: &str) -> Verified {
        Verified::within(xml, Limits::default())
    }

    fn equation(&mut self, question: &str) -> Equation {
        self.signature.parse_equation(question).unwrap()
    }

    fn ask(&mut self, question: &str) -> Verdicts {
        self.try_to_ask(question).unwrap()
    }

    fn try_to_ask(&mut self, question: &str) -> Result<Verdicts, LimitError> {
        let equation = self.equation(question);
        let decision = self.certified.decision(&equation)?.unwrap();
        let reply = self.answers.witness(&self.certified, &equation, &decision);
        Ok((decision.answer, decision.criterion, reply.map(|reply| self.confirmed.decide(&equation, &reply))))
    }
}

/// What is kept for questions can be held by a released type.
const _: fn() = || {
    fn is_shareable<T: Send + Sync + std::panic::UnwindSafe + std::panic::RefUnwindSafe + 'static>() {}
    is_shareable::<Answers>();
};
