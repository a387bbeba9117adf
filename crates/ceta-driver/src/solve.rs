//! Finding a proof for a problem. Nothing that the search finds is an answer until the checker has accepted it.

use ceta_cpf::Version;
use ceta_problems::{Problem, Question, Settled};
use ceta_proofs::{Certificate, Claim};
use ceta_report::{Kind, Report, Unverified, Verdict};
use ceta_search::{Dialect, Options};

use crate::search::{search, what_is_completed};
use crate::system::add_system;
use crate::{Checked, Outcome, Settings, Source, check, kind_of};

/// What to look for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim {
    /// A ground complete system for the problem's equations.
    Complete,
    /// An answer to the problem's question.
    Prove,
}

impl Aim {
    /// The aim that gives every problem an answer: completion for those that ask nothing.
    pub fn for_problem(problem: &Problem) -> Aim {
        if matches!(problem.question, Question::Equations(_) | Question::Modulo(_)) {
            Aim::Complete
        } else {
            Aim::Prove
        }
    }

    /// The verdicts for running out of time, and for giving up.
    pub fn without_answer(self, kind: Kind) -> (Verdict, Verdict) {
        if (self, kind) == (Aim::Prove, Kind::Tptp) {
            (Verdict::SzsTimeout, Verdict::GaveUp)
        } else {
            (Verdict::Maybe, Verdict::Maybe)
        }
    }
}

/// The result of a search.
#[derive(Debug)]
#[non_exhaustive]
pub struct Solution {
    /// The verdict and its explanation.
    pub report: Report,
    /// The text of the certificate that the checker has accepted, if there is an answer.
    pub certificate: Option<String>,
    /// The check of that certificate, from which the answer can be explained.
    pub checked: Option<Checked>,
}

/// Searches, writes what is found as CPF, reads that back, checks it and binds it to the problem. The kernel confirms
/// the answer if [`Settings::verification`] says so.
pub fn solve(problem: &Problem, aim: Aim, options: &Options, settings: &Settings) -> Solution {
    let (found, pairs) = search(problem, aim, options, settings.verification);
    let answered = found.and_then(|certificate| certify(&certificate, problem, aim, options, settings));
    let mut solution = answered.unwrap_or_else(|report| Solution { report: *report, certificate: None, checked: None });
    (solution.report.kind, solution.report.pairs) = (kind_of(problem), pairs);
    solution.report.hints.extend((aim == Aim::Complete).then(|| what_is_completed(&problem.notes)).flatten());
    solution
}

/// The answer to a problem, if a certificate has settled what was asked.
pub(crate) fn answer(problem: &Problem, aim: Aim, settled: Option<Settled>) -> Option<Verdict> {
    let has_conjecture = matches!(&problem.question, Question::Entailment(entailment) if entailment.has_conjecture);
    Some(match (aim, settled?) {
        (Aim::Complete, Settled::Completed) => Verdict::Complete,
        // That is what a completion of axioms without a goal settles.
        (Aim::Complete, Settled::Satisfiable) => Verdict::Complete,
        (Aim::Prove, Settled::Unsatisfiable) if has_conjecture => Verdict::Theorem,
        (Aim::Prove, Settled::Unsatisfiable) => Verdict::Unsatisfiable,
        (Aim::Prove, Settled::Satisfiable) if has_conjecture => Verdict::CounterSatisfiable,
        (Aim::Prove, Settled::Satisfiable) => Verdict::Satisfiable,
        (Aim::Prove, Settled::Infeasible | Settled::Confluent) => Verdict::Yes,
        (Aim::Prove, Settled::Feasible | Settled::NotConfluent) => Verdict::No,
        _ => return None,
    })
}

/// The report of a search that has found this certificate, or the checker's own if that answers nothing.
pub fn confirm(certificate: &Source, problem: &Problem, aim: Aim, settings: &Settings) -> Report {
    let Checked { mut report, settled, .. } = check(certificate, Some(problem), settings);
    report.kind = kind_of(problem);
    report.verdict = answer(problem, aim, settled).unwrap_or(report.verdict);
    report
}

fn certify(
    found: &Certificate,
    problem: &Problem,
    aim: Aim,
    options: &Options,
    settings: &Settings,
) -> Outcome<Solution> {
    let given_up = |reason: &str, message: String| {
        Box::new(Report::new(Kind::Unknown, aim.without_answer(kind_of(problem)).1, message).because(reason))
    };
    if aim == Aim::Prove && problem.notes.numerals_may_differ() && !matches!(found.claim, Claim::Follows { .. }) {
        let message = "no answer: in the model that was found different numbers may be equal, but in TPTP they all \
                       differ\nwrite '0' and '1' in quotes for ordinary constants, and '0' != '1' if that is meant";
        return Err(given_up("not-covered", message.to_owned()));
    }
    let version = if options.dialect == Dialect::Cpf2 { Version::Cpf2 } else { Version::Cpf3 };
    let text = ceta_cpf::write(found, version).map_err(|error| {
        given_up("not-covered", format!("no answer: the proof that was found cannot be written: {error}"))
    })?;
    if options.portable && !text.is_ascii() {
        return Err(given_up(
            "not-covered",
            "no answer: CeTA reads only ASCII, so with --portable all names must be ASCII".to_owned(),
        ));
    }
    let source = Source::from_text("the certificate", text);
    let checked = check(&source, Some(problem), settings);
    let Some(verdict) = answer(problem, aim, checked.settled) else {
        return Err(Box::new(uncertified(checked.report, aim, kind_of(problem))));
    };
    let mut report = checked.report.clone();
    report.verdict = verdict;
    if let (Aim::Complete, Some(Certificate { signature, claim: Claim::OrderedCompletion { system, .. }, .. })) =
        (aim, &checked.certificate)
    {
        add_system(&mut report, system, signature);
    }
    Ok(Solution { report, certificate: Some(source.text.as_str().to_owned()), checked: Some(checked) })
}

/// The report of a search, from that of a check that has not certified its proof.
pub(crate) fn uncertified(check: Report, aim: Aim, kind: Kind) -> Report {
    let (out_of_time, given_up) = aim.without_answer(kind);
    let unconfirmed = "the kernel has not confirmed";
    let (verdict, reason, cause) = match check.why_unverified {
        Some(Unverified::Disagreement) => (given_up, "disagreement", unconfirmed),
        Some(Unverified::Unfinished) if check.verdict == Verdict::Timeout => (out_of_time, "timeout", unconfirmed),
        Some(Unverified::Unfinished | Unverified::OutsideKernel) => (given_up, "not-certified", unconfirmed),
        _ => (given_up, "not-certified", "the checker does not accept"),
    };
    let message = format!("no answer: {cause} the proof that was found\n{}", check.message);
    let mut report = Report::new(kind, verdict, message).because(reason);
    report.why_unverified = check.why_unverified.filter(|_| !check.verdict.is_answer());
    report
}
