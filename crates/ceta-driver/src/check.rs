//! Checking a certificate, alone or against a problem, and converting one.

use std::path::PathBuf;

use ceta_cpf::Version;
use ceta_problems::{Problem, Question, Settled};
use ceta_proofs::{Certificate, Certified};
use ceta_report::{Kind, Report, Verdict, established};

use crate::{Outcome, Settings, Source, failures};

/// The result of a check, with as much as it got hold of.
#[derive(Debug)]
#[non_exhaustive]
pub struct Checked {
    /// The verdict and its explanation.
    pub report: Report,
    /// The certificate, if it could be read.
    pub certificate: Option<Certificate>,
    /// What the checker returned, if the verdict is CERTIFIED.
    pub certified: Option<Certified>,
    /// What that settles about the problem, if there is one.
    pub settled: Option<Settled>,
}

/// Checks a certificate and, with a problem, that it is about that problem.
pub fn check(source: &Source, problem: Option<&Problem>, settings: &Settings) -> Checked {
    let signature = problem.map(|problem| problem.signature.clone()).unwrap_or_default();
    let (certificate, judged) = match ceta_cpf::read_into(signature, &source.text, &settings.certificates) {
        Ok(certificate) => {
            let judged = judge(&certificate, source, problem, settings);
            (Some(certificate), judged)
        }
        Err(error) => (None, Err(failures::of_reading(&error))),
    };
    match judged {
        Ok((report, certified, settled)) => Checked { report, certificate, certified: Some(certified), settled },
        Err(report) => Checked { report: *report, certificate, certified: None, settled: None },
    }
}

fn judge(
    certificate: &Certificate,
    source: &Source,
    problem: Option<&Problem>,
    settings: &Settings,
) -> Outcome<(Report, Certified, Option<Settled>)> {
    let settled = problem.map(|problem| problem.bind(&certificate.claim, &certificate.signature)).transpose();
    let settled = settled.map_err(|mismatch| {
        Report::new(Kind::Certificate, Verdict::Rejected, mismatch.to_string()).because("problem")
    })?;
    let certified = ceta_proofs::check(certificate, settings.limits)
        .map_err(|failure| failures::of_check(&failure, source.text.as_str()))?;
    let mut message = established(certificate, &certified);
    if let Some((problem, settled)) = problem.zip(settled) {
        message += "\nfor the problem: ";
        message += match (settled, &problem.question) {
            (Settled::Completed, Question::Entailment(_)) => {
                "its axioms are completed; that says nothing about its goal"
            }
            (Settled::Completed, _) if crate::kind_of(problem) == Kind::Trs => {
                "its rules are completed as equations; that says nothing about confluence of the rules as given"
            }
            (Settled::Completed, _) => "its equations are completed",
            (Settled::Unsatisfiable, _) => "the goal follows",
            (Settled::Satisfiable, _) => "the axioms have a model in which no goal holds",
            (Settled::Infeasible, _) => "the query is infeasible",
            (Settled::Confluent, _) => "the rules are confluent",
            _ => "it is settled",
        };
    }
    Ok((Report::new(Kind::Certificate, Verdict::Certified, message), certified, settled))
}

/// The certificate in another version. It is not checked.
pub fn convert(source: &Source, version: Version, settings: &Settings) -> Outcome<String> {
    let certificate =
        ceta_cpf::read(&source.text, &settings.certificates).map_err(|error| failures::of_reading(&error))?;
    ceta_cpf::write(&certificate, version).map_err(|error| {
        Report::new(Kind::Certificate, Verdict::Unsupported, error.to_string()).because("not-covered").into()
    })
}

/// Checks against a problem each of the files that is a certificate, and reports the first that fails, or else the
/// last. Nothing, if none is a certificate.
pub fn check_beside(problem: &Problem, files: &[PathBuf], settings: &Settings) -> Option<Report> {
    let mut last = None;
    for path in files {
        let Some(source) = Source::read(path, settings).ok().filter(Source::is_certificate) else { continue };
        let report = last.insert(check(&source, Some(problem), settings).report);
        (report.kind, report.certificate) = (crate::kind_of(problem), Some(path.display().to_string()));
        if report.verdict != Verdict::Certified {
            break;
        }
    }
    last
}
