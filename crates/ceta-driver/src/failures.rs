//! From the typed errors of the libraries to verdicts, reason codes, and the flags that raise limits.

use std::path::Path;

use ceta_cpf::{ReadError, ReadErrorKind, ReadLimit};
use ceta_import::{ImportError, ImportErrorKind};
use ceta_input::{InputError, Location};
use ceta_kernel::Refusal;
use ceta_problems::{ProblemError, ProblemErrorKind};
use ceta_proofs::{Failure, LimitError, Reason};
use ceta_report::{Kind, Report, Unverified, Verdict};

use crate::snippet::point_at;

fn unsupported(kind: Kind, reason: &str, message: String) -> Report {
    Report::new(kind, Verdict::Unsupported, message).because(reason)
}

fn past_limit(kind: Kind, message: String, flag: &str) -> Report {
    unsupported(kind, "limit", format!("{message}; {flag} raises this limit"))
}

pub(crate) fn located(mut report: Report, location: Option<Location>) -> Box<Report> {
    (report.line, report.column) = location.map(|location| (location.line, location.column)).unzip();
    Box::new(report)
}

pub(crate) fn of_input(error: &InputError, path: &Path) -> Box<Report> {
    let message = format!("{}: {error}", path.display());
    Box::new(match error {
        InputError::Io(_) => Report::new(Kind::Unknown, Verdict::Error, format!("cannot read {message}")).because("io"),
        InputError::TooLarge(_) => past_limit(Kind::Unknown, message, "--max-file-size"),
        _ => unsupported(Kind::Unknown, "malformed", message),
    })
}

/// `text` is that of the problem's own file.
pub(crate) fn of_problem(error: &ProblemError, path: &Path, text: &str) -> Box<Report> {
    let mut message = format!("{}: {error}", path.display());
    let is_limit = matches!(error.kind, ProblemErrorKind::IncludeDepth | ProblemErrorKind::FileSize);
    if !is_limit && error.included.is_none() {
        message += &point_at(text, error.location);
    }
    let report = match error.kind {
        ProblemErrorKind::Unsupported => unsupported(Kind::Unknown, "not-covered", message),
        ProblemErrorKind::Include => unsupported(Kind::Unknown, "include", message),
        ProblemErrorKind::IncludeDepth => past_limit(Kind::Unknown, message, "--max-include-depth"),
        ProblemErrorKind::FileSize => past_limit(Kind::Unknown, message, "--max-file-size"),
        _ => unsupported(Kind::Unknown, "malformed", message),
    };
    located(report, Some(error.location))
}

pub(crate) fn of_reading(error: &ReadError) -> Box<Report> {
    let (kind, message) = (Kind::Certificate, error.to_string());
    let report = match error.kind {
        ReadErrorKind::Inadmissible => Report::new(kind, Verdict::Rejected, message).because("proof-kind"),
        ReadErrorKind::NotCovered => unsupported(kind, "not-covered", message),
        ReadErrorKind::Limit(ReadLimit::FileSize) => past_limit(kind, message, "--max-file-size"),
        ReadErrorKind::Limit(ReadLimit::TermSize) => past_limit(kind, message, "--max-term-size"),
        ReadErrorKind::Limit(ReadLimit::Nesting) => past_limit(kind, message, "--max-nesting"),
        _ => unsupported(kind, "malformed", message),
    };
    located(report, error.location)
}

/// `text` is that of the prover's output.
pub(crate) fn of_import(error: &ImportError, text: &str) -> Box<Report> {
    let (kind, message) = (Kind::Certificate, error.to_string());
    let rejected = |reason: &str| Report::new(kind, Verdict::Rejected, &message).because(reason);
    let report = match error.kind {
        ImportErrorKind::Problem => rejected("problem"),
        ImportErrorKind::Step => rejected("step"),
        ImportErrorKind::Saturation => rejected("saturation"),
        ImportErrorKind::Order => {
            return Report::new(kind, Verdict::Error, format!("error: {}", error.message)).because("order").into();
        }
        ImportErrorKind::Malformed => unsupported(kind, "malformed", message + &point_at(text, error.location)),
        ImportErrorKind::TooLarge => past_limit(kind, message, "--max-file-size"),
        ImportErrorKind::Limit(limit) => *limit_with(limit, message),
        _ => unsupported(kind, "not-covered", message),
    };
    located(report, Some(error.location))
}

pub(crate) fn of_limit(error: LimitError) -> Box<Report> {
    limit_with(error, error.to_string())
}

fn limit_with(error: LimitError, message: String) -> Box<Report> {
    let kind = Kind::Certificate;
    Box::new(match error {
        LimitError::Deadline => Report::new(kind, Verdict::Timeout, message).because("timeout"),
        LimitError::TermSize(_) => past_limit(kind, message, "--max-term-size"),
        LimitError::Steps(_) => past_limit(kind, message, "--max-steps"),
        _ => unsupported(kind, "not-covered", message),
    })
}

/// `text` is what the certificate was read from, if it was read.
pub(crate) fn of_check(failure: &Failure, text: Option<&str>) -> Box<Report> {
    let rejection = match failure {
        Failure::Rejected(rejection) => rejection,
        Failure::Limit(limit) => return of_limit(*limit),
        other => return Box::new(unsupported(Kind::Certificate, "not-covered", other.to_string())),
    };
    let reason = match rejection.reason {
        Reason::ProofKind => "proof-kind",
        Reason::Order => "order",
        Reason::Step => "step",
        Reason::FinalState => "final-state",
        Reason::Signature => "signature",
        Reason::NotGroundConfluent => "not-ground-confluent",
        Reason::NotShownJoinable => "not-shown-joinable",
        Reason::Termination => "termination",
        Reason::LocalConfluence => "local-confluence",
        Reason::Conversion => "conversion",
        Reason::Goal => "goal",
        Reason::Infeasibility => "infeasibility",
        Reason::Orthogonality => "orthogonality",
        Reason::Confluence => "confluence",
        Reason::CriticalPair => "critical-pair",
        Reason::Sequence => "sequence",
        Reason::NonJoinability => "non-joinability",
        _ => "other",
    };
    let location = text.zip(rejection.origin.0).map(|(text, offset)| Location::of(text, offset));
    let message = location.map_or_else(|| rejection.to_string(), |location| format!("{location}: {rejection}"));
    let mut report = Report::new(Kind::Certificate, Verdict::Rejected, message).because(reason);
    report.step = rejection.step;
    located(report, location)
}

/// For a form that the kernel would have to confirm, and does not cover.
pub(crate) fn outside_kernel(form: &str) -> Box<Report> {
    let message = format!("{form} is outside the kernel; without --verified, the fast checker answers alone");
    Box::new(unsupported(Kind::Certificate, "not-covered", message).unverified(Unverified::OutsideKernel))
}

/// For what the fast checker has accepted in a form that the kernel covers.
pub(crate) fn of_refusal(refusal: Refusal) -> Box<Report> {
    match refusal {
        Refusal::Deadline => Box::new(unfinished(*of_limit(LimitError::Deadline))),
        Refusal::Overflow | Refusal::Depth | Refusal::Memory => {
            Box::new(unfinished(unsupported(Kind::Certificate, "limit", refusal.to_string())))
        }
        _ => disagreement(&refusal.to_string()),
    }
}

pub(crate) fn disagreement(cause: &str) -> Box<Report> {
    let message =
        format!("the checker and the kernel disagree ({cause}), so no answer is given; this is a bug in `ceta`");
    Box::new(unsupported(Kind::Certificate, "disagreement", message).unverified(Unverified::Disagreement))
}

/// The report of a limit, with the note that it is the kernel that has reached it.
pub fn unfinished(mut report: Report) -> Report {
    report.message += "\nthe kernel has not finished; --unverified runs the fast checker alone";
    report.unverified(Unverified::Unfinished)
}
