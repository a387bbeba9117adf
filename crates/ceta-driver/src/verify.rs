//! Which acceptances the kernel has to confirm, and what an acceptance rests on.

use std::sync::atomic::Ordering;

use ceta_proofs::{Certificate, Certified};
use ceta_report::{Kind, Report, Unverified, Verdict, Verification};

use crate::kernel::Confirmation;
use crate::{Outcome, Settings, failures};

/// What an acceptance rests on.
#[derive(Debug)]
pub(crate) enum Assurance {
    /// The kernel has confirmed the claim.
    Confirmed(Box<Confirmation>),
    /// The fast checker alone, because this form is outside the kernel.
    Outside(&'static str),
    /// The fast checker alone, as was asked.
    NotAsked,
}

impl Assurance {
    /// Has the kernel confirm what the fast checker has accepted, as far as the settings ask for that.
    pub(crate) fn of(certificate: &Certificate, certified: &Certified, settings: &Settings) -> Outcome<Assurance> {
        match (settings.verification, certificate.proof.form_outside_kernel()) {
            (Verification::Off, _) => Ok(Assurance::NotAsked),
            (Verification::WhereCovered, Some(form)) => Ok(Assurance::Outside(form)),
            (_, Some(form)) => Err(failures::outside_kernel(form)),
            (_, None) => {
                settings.kernel_running.store(true, Ordering::Relaxed);
                let confirmation = Confirmation::of(certificate, certified, settings.limits);
                settings.kernel_running.store(false, Ordering::Relaxed);
                Ok(Assurance::Confirmed(Box::new(confirmation.map_err(failures::of_refusal)?)))
            }
        }
    }

    pub(crate) fn is_confirmed(&self) -> bool {
        matches!(self, Assurance::Confirmed(_))
    }

    /// Why the acceptance is not verified, unless it is.
    pub(crate) fn why_unverified(&self) -> Option<Unverified> {
        match self {
            Assurance::Confirmed(_) => None,
            Assurance::Outside(_) => Some(Unverified::OutsideKernel),
            Assurance::NotAsked => Some(Unverified::NotAsked),
        }
    }

    /// The line that says so.
    pub(crate) fn describe(&self) -> String {
        match self {
            Assurance::Confirmed(_) => {
                "verified: the answer is confirmed by the kernel, which is proved sound in Coq".to_owned()
            }
            Assurance::Outside(form) => format!("not verified: {form} is outside the kernel"),
            Assurance::NotAsked => format!("not verified: {}", Unverified::NotAsked),
        }
    }

    /// The report of an acceptance.
    pub(crate) fn report(&self, established: &str) -> Report {
        let message = format!("{established}\n{}", self.describe());
        let mut report = Report::new(Kind::Certificate, Verdict::Certified, message);
        report.verified = Some(self.is_confirmed());
        report.why_unverified = self.why_unverified();
        report
    }
}
