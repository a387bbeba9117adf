//! A certified system, and the answers that the kernel confirms by it.

use ceta_proofs::{Certified, EquationalProof, Limits, Proof};
use ceta_report::{Kind, Report, Unverified, Verdict, Verification};
use ceta_terms::{Equation, Signature, Symbol};

use super::{Decision, not_covered, steps};
use crate::verify::Assurance;
use crate::{Checked, Outcome, failures};

#[derive(Debug)]
pub(super) struct System {
    pub(super) certified: Certified,
    assurance: Assurance,
    verification: Verification,
    /// The form for which the kernel has not seen that the system is complete. A proof that a goal follows does
    /// without that, but a NO does not.
    outside_for_no: Option<&'static str>,
    /// The limits for finding the rewrite steps, if those are wanted.
    pub(super) step_limits: Option<Limits>,
}

impl System {
    /// The system of a certified proof with its names, or else the report of the check.
    pub(super) fn new(checked: Checked) -> Outcome<(System, Signature)> {
        let (Some(certificate), Some(certified), Some(assurance)) =
            (checked.certificate, checked.certified, checked.assurance)
        else {
            return Err(checked.report.into());
        };
        if certified.system().is_none() {
            let message = "the certificate is correct, but has no complete system for its equations to decide with";
            return Err(not_covered(Kind::Certificate, message));
        }
        let outside_for_no = match &certificate.proof {
            Proof::Equational(EquationalProof::Completion(_, completion)) => completion.form_outside_kernel(),
            _ => None,
        };
        let mut signature = certificate.signature;
        if certified.ground_complete().is_some_and(|system| system.order().least_constant() == Symbol::FRESH) {
            signature.reserve_fresh();
        }
        Ok((
            System { certified, assurance, verification: checked.verification, outside_for_no, step_limits: None },
            signature,
        ))
    }

    /// What the fast checker says about an equation.
    pub(super) fn grounds(&self, equation: &Equation) -> Outcome<ceta_proofs::Decision> {
        let grounds = self.certified.decision(equation).map_err(failures::of_limit)?;
        grounds.ok_or_else(|| Report::new(Kind::Certificate, Verdict::Error, "there is no system").into())
    }

    /// The steps from both sides to their normal forms, if they are wanted and within the limits.
    pub(super) fn steps(&self, equation: &Equation, signature: &Signature) -> Option<[steps::Steps; 2]> {
        steps::to_normal_forms(&self.certified, equation, signature, self.step_limits?)
    }

    /// The [answer](System::answer), with its steps.
    pub(super) fn decide(&self, equation: &Equation, signature: &Signature) -> Outcome<Decision> {
        let answer = self.answer(equation, signature)?;
        let steps = self.steps(equation, signature);
        let omitted_steps = steps.as_ref().map(|sides| sides.each_ref().map(|side| side.omitted));
        Ok(Decision { steps, omitted_steps, ..answer })
    }

    /// The fast checker's answer, if the kernel gives the same or is not to be asked.
    pub(super) fn answer(&self, equation: &Equation, signature: &Signature) -> Outcome<Decision> {
        let grounds = self.grounds(equation)?;
        let proposed = Decision::proposed(equation, &grounds, signature);
        let refusal = match (&self.assurance, proposed.answer) {
            (_, "MAYBE") => return Ok(proposed),
            (Assurance::Confirmed(_), "NO") if let Some(form) = self.outside_for_no => match self.verification {
                Verification::WhereCovered => return Ok(proposed.resting_on(&Assurance::Outside(form))),
                _ => failures::outside_kernel(form),
            },
            (Assurance::Confirmed(kernel), word) => match (kernel.decide(equation, &self.certified, &grounds), word) {
                (Ok(true), "YES") | (Ok(false), "NO") => return Ok(proposed.resting_on(&self.assurance)),
                (Ok(_), _) => failures::disagreement("they give opposite answers"),
                (Err(refusal), _) => failures::of_refusal(refusal),
            },
            (unconfirmed, _) => return Ok(proposed.resting_on(unconfirmed)),
        };
        match refusal.why_unverified {
            Some(Unverified::Unfinished) => Err(refusal),
            why => Ok(proposed.withdrawn(&refusal.message, why)),
        }
    }
}
