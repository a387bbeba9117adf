//! Which acceptances the kernel has to confirm, and what an acceptance rests on.

use std::sync::atomic::Ordering;

use ceta_proofs::{Certificate, Certified, Claim, Disproof, Proof};
use ceta_report::{Kind, Report, Unverified, Verdict, Verification};

use crate::kernel::Confirmation;
use crate::{Outcome, Settings, failures};

pub(crate) const INFEASIBILITY: &str = "infeasibility";
pub(crate) const CONFLUENCE: &str = "confluence";
pub(crate) const CONDITIONAL_CONFLUENCE: &str = "conditional confluence";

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

/// The name of the certificate's form, if the kernel does not cover it.
///
/// Only the forms that are listed here are excused, and the maker of evidence has no say in it.
fn form_outside_kernel(certificate: &Certificate) -> Option<&'static str> {
    match (&certificate.claim, &certificate.proof) {
        (Claim::Completion { .. }, _) => Some("standard completion"),
        (
            Claim::DoesNotFollow { .. },
            Proof::Disproof(Disproof::Completion(..) | Disproof::ApproximateCompletion(..)),
        ) => Some("a disproof by standard completion"),
        (Claim::Infeasible { .. }, _) => Some(INFEASIBILITY),
        (Claim::Feasible { .. }, _) => Some("feasibility"),
        (Claim::Confluent { .. } | Claim::NotConfluent { .. }, _) => Some(CONDITIONAL_CONFLUENCE),
        (Claim::TrsConfluent { .. } | Claim::TrsNotConfluent { .. }, _) => Some(CONFLUENCE),
        (Claim::DoesNotFollow { .. }, Proof::Disproof(Disproof::Confluence(_))) => Some("a disproof by confluence"),
        _ => None,
    }
}

impl Assurance {
    /// Has the kernel confirm what the fast checker has accepted, as far as the settings ask for that.
    pub(crate) fn of(certificate: &Certificate, certified: &Certified, settings: &Settings) -> Outcome<Assurance> {
        match (settings.verification, form_outside_kernel(certificate)) {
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
