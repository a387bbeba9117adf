//! Checking a certificate, alone or against a problem, and converting one.

use std::path::PathBuf;

use ceta_cpf::Version;
use ceta_problems::{Format, Problem, Question, Settled};
use ceta_proofs::{Certificate, Certified, Limits};
use ceta_report::{Kind, Report, Verdict, Verification, established};

use crate::import::check_output;
use crate::verify::Assurance;
use crate::{Imported, Outcome, Settings, Source, failures};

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
    /// What the output of a prover has been turned into, if the verdict is CERTIFIED.
    pub imported: Option<Imported>,
    /// What the verdict rests on, if it is CERTIFIED.
    pub(crate) assurance: Option<Assurance>,
    pub(crate) verification: Verification,
}

impl Checked {
    pub(crate) fn failed(report: Report, certificate: Option<Certificate>, settings: &Settings) -> Checked {
        let verification = settings.verification;
        Checked { report, certificate, certified: None, settled: None, imported: None, assurance: None, verification }
    }
}

/// Checks a certificate or the output of a prover and, with a problem, that it is about that problem. The kernel
/// confirms an acceptance if [`Settings::verification`] says so.
pub fn check(source: &Source, problem: Option<&Problem>, settings: &Settings) -> Checked {
    if source.is_output() {
        check_output(source, problem, settings)
    } else {
        check_certificate(source, problem, settings)
    }
}

pub(crate) fn check_certificate(source: &Source, problem: Option<&Problem>, settings: &Settings) -> Checked {
    let signature = problem.map(|problem| problem.signature.clone()).unwrap_or_default();
    match ceta_cpf::read_into(signature, &source.text, &settings.certificates) {
        Ok(mut certificate) => {
            if problem.is_none() {
                ceta_problems::recover_words(&mut certificate);
            }
            judge(certificate, Some(source.text.as_str()), problem, settings)
        }
        Err(error) => {
            let mut report = *failures::of_reading(&error);
            let format = Format::of(source.text.as_str());
            if matches!(format, Format::Presentation | Format::Kbmag | Format::Prover9 | Format::Tptp) {
                report.message +=
                    "\nthis looks like a problem, not a certificate; `complete` and `prove` take problems";
            }
            Checked::failed(report, None, settings)
        }
    }
}

/// Checks a certificate that is in memory, and has the kernel confirm it. The verdict is CERTIFIED only if it has.
pub fn verify(certificate: Certificate, limits: Limits) -> Checked {
    judge(certificate, None, None, &Settings { limits, verification: Verification::Required, ..Settings::default() })
}

/// `text` is what the certificate was read from.
fn judge(certificate: Certificate, text: Option<&str>, problem: Option<&Problem>, settings: &Settings) -> Checked {
    let accepted = bind(&certificate, problem).and_then(|binding| {
        let certified = ceta_proofs::check(&certificate, settings.limits);
        Ok((certified.map_err(|failure| failures::of_check(&failure, text))?, binding))
    });
    match accepted {
        Ok((certified, binding)) => conclude(certificate, certified, binding, settings),
        Err(report) => Checked::failed(*report, Some(certificate), settings),
    }
}

/// A problem, and what a certificate's claim settles about it.
type Binding<'a> = (&'a Problem, Settled);

fn bind<'a>(certificate: &Certificate, problem: Option<&'a Problem>) -> Outcome<Option<Binding<'a>>> {
    let Some(problem) = problem else { return Ok(None) };
    let settled = problem.bind(&certificate.claim, &certificate.signature).map_err(|mismatch| {
        Report::new(Kind::Certificate, Verdict::Rejected, mismatch.to_string()).because("problem")
    })?;
    Ok(Some((problem, settled)))
}

/// From the fast checker's acceptance to the verdict. This is the only way to a CERTIFIED.
pub(crate) fn conclude(
    certificate: Certificate,
    certified: Certified,
    binding: Option<Binding<'_>>,
    settings: &Settings,
) -> Checked {
    let assurance = match Assurance::of(&certificate, &certified, settings) {
        Ok(assurance) => assurance,
        Err(report) => return Checked::failed(*report, Some(certificate), settings),
    };
    let mut message = established(&certificate, &certified);
    message.extend(binding.map(|binding| format!("\nfor the problem: {}", describe_binding(binding))));
    let mut report = assurance.report(&message);
    let words = binding.and_then(|(problem, _)| problem.signature.words());
    report.elements = words.and_then(|words| crate::elements::count(words, &certificate.claim, &certified));
    Checked {
        report,
        certificate: Some(certificate),
        certified: Some(certified),
        settled: binding.map(|(_, settled)| settled),
        imported: None,
        assurance: Some(assurance),
        verification: settings.verification,
    }
}

fn describe_binding((problem, settled): Binding<'_>) -> &'static str {
    match (settled, &problem.question) {
        (Settled::Completed, Question::Entailment(_)) => "its axioms are completed; that says nothing about its goal",
        (Settled::Completed, Question::Modulo(_)) => {
            "its rules and the laws of its theory are completed as equations; that says nothing about confluence"
        }
        (Settled::Completed, _) if crate::kind_of(problem) == Kind::Trs => {
            "its rules are completed as equations; that says nothing about confluence of the rules as given"
        }
        (Settled::Completed, _) => "its equations are completed",
        (Settled::Unsatisfiable, _) => "the goal follows",
        (Settled::Satisfiable, _) => "the axioms have a model in which no goal holds",
        (Settled::Infeasible, _) => "the query is infeasible",
        (Settled::Confluent, _) => "the rules are confluent",
        (Settled::NotConfluent, _) => "the rules are not confluent",
        (Settled::Feasible, _) => "the query has a solution",
        _ => "it is settled",
    }
}

/// The certificate in another version. It is not checked.
pub fn convert(source: &Source, version: Version, settings: &Settings) -> Outcome<String> {
    if source.is_output() {
        let message = "this is the output of a prover; `ceta check` with -o writes a certificate for it";
        return Err(Report::new(Kind::Certificate, Verdict::Unsupported, message).because("not-covered").into());
    }
    let certificate =
        ceta_cpf::read(&source.text, &settings.certificates).map_err(|error| failures::of_reading(&error))?;
    ceta_cpf::write(&certificate, version).map_err(|error| {
        Report::new(Kind::Certificate, Verdict::Unsupported, error.to_string()).because("not-covered").into()
    })
}

/// Checks against a problem each of the files that is a certificate or the output of a prover, and reports the first
/// that fails, or else the last. Nothing, if there is none.
pub fn check_beside(problem: &Problem, files: &[PathBuf], settings: &Settings) -> Option<Report> {
    let mut last = None;
    for path in files {
        let Some(source) = Source::read(path, settings).ok().filter(Source::is_checkable) else { continue };
        let report = last.insert(check(&source, Some(problem), settings).report);
        (report.kind, report.certificate) = (crate::kind_of(problem), Some(path.display().to_string()));
        if report.verdict != Verdict::Certified {
            break;
        }
    }
    last
}
