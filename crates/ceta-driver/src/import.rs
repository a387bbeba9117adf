//! Checking the output of a prover. Nothing that the importer makes of it is an answer until the checker has accepted it.

use ceta_cpf::Version;
use ceta_import::{Import, Options, Output};
use ceta_problems::{Problem, Question};
use ceta_report::{Kind, Report, Verdict};
use ceta_search::{Family, OrderChoice};

use crate::check::check_certificate;
use crate::{Checked, Outcome, Settings, Source, failures, order_choice, status};

const LISTED: &str = "no problem was given, so the claim is only about the inputs that the output lists; \
                      --problem compares them with a file";

/// What is known about the output of a prover, and what is wanted of it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ImportSettings {
    /// The family of the order of a saturation.
    pub family: Option<Family>,
    /// Its precedence, as for [`order_choice`].
    pub precedence: String,
    /// Its weights, likewise.
    pub weights: String,
    /// The version of the certificate. By default it is CPF 3.
    pub version: Option<Version>,
    /// The work for deriving a saturation from the axioms, if it is to be more than a moment's.
    pub(crate) derivation: Option<usize>,
    /// Whether the certificate for a saturation is to be about the axioms alone.
    pub(crate) leaves_goals_out: bool,
}

/// What the output of a prover has been turned into.
#[derive(Debug)]
#[non_exhaustive]
pub struct Imported {
    /// The text of the certificate that the checker has accepted.
    pub certificate: String,
    /// The inputs that the output lists, if no problem was given.
    pub listed: Option<Problem>,
}

/// Imports an output, writes that as CPF, reads it back, checks it, and compares the result with the stated status.
pub(crate) fn check_output(source: &Source, problem: Option<&Problem>, settings: &Settings) -> Checked {
    import(source.text.as_str(), problem, settings).unwrap_or_else(|report| Checked::failed(*report, None, settings))
}

fn import(text: &str, given: Option<&Problem>, settings: &Settings) -> Outcome<Checked> {
    let mut options = Options::default();
    (options.size, options.limits) = (settings.problems.file_size, settings.limits);
    let signature = given.map(|problem| problem.signature.clone()).unwrap_or_default();
    let failed = |error| failures::of_import(&error, text);
    let mut output = Output::read(text, &signature, &options).map_err(failed)?;
    let mut listed = None;
    let problem = match given {
        Some(problem) => problem,
        None => listed.insert(output.listed_problem().map_err(failed)?),
    };

    options.search.order = stated_order(&settings.import, output.signature())?;
    (options.search.deadline, options.search.work) = (settings.limits.deadline, settings.import.derivation);
    options.leaves_goals_out = settings.import.leaves_goals_out;
    let statuses = output.statuses().to_vec();
    let Import { certificate, account, .. } = output.import(problem, &options).map_err(failed)?;
    let written = ceta_cpf::write(&certificate, settings.import.version.unwrap_or(Version::Cpf3)).map_err(|error| {
        let message = format!("the certificate for this output cannot be written: {error}");
        Report::new(Kind::Certificate, Verdict::Unsupported, message).because("not-covered")
    })?;
    let written = Source::from_text("the certificate", written);
    let axioms = options.leaves_goals_out.then(|| without_goals(problem));
    let problem = axioms.as_ref().unwrap_or(problem);
    let mut checked = check_certificate(&written, Some(problem), settings);
    let Some((certificate, settled)) = checked.certificate.as_ref().zip(checked.settled) else {
        // Its places are in a text that the user has not seen.
        (checked.report.line, checked.report.column) = (None, None);
        checked.report.message.insert_str(0, "the certificate that was made of this output is not accepted\n");
        return Ok(checked);
    };
    let agreement = status::agreement(&statuses, (problem, given.is_some()), &certificate.claim, settled, text)?;
    let scope = given.is_none().then_some(LISTED);
    let (established, assurance) = checked.report.message.rsplit_once('\n').unwrap_or_default();
    let lines: Vec<&str> = [established].into_iter().chain(scope).chain([&*account, &*agreement, assurance]).collect();
    checked.report.message = lines.join("\n");
    checked.imported = Some(Imported { certificate: written.text.as_str().to_owned(), listed });
    Ok(checked)
}

fn without_goals(problem: &Problem) -> Problem {
    let mut problem = problem.clone();
    if let Question::Entailment(entailment) = &mut problem.question {
        entailment.goals.clear();
    }
    problem
}

fn stated_order(settings: &ImportSettings, signature: &ceta_terms::Signature) -> Outcome<OrderChoice> {
    let mut order = order_choice(&settings.precedence, &settings.weights, signature)
        .map_err(|error| Report::new(Kind::Certificate, Verdict::Error, format!("error: {error}")).because("order"))?;
    order.family = settings.family;
    Ok(order)
}
