//! The outputs of provers, from their text to a verdict.

mod real;
mod refutations;
mod saturations;

use ceta_driver::{Checked, Settings, Source, Verification};
use ceta_report::{Report, Verdict};

fn settings() -> Settings {
    let mut settings = Settings::default();
    settings.verification = Verification::Required;
    // Enough for every step that follows, and a step that does not is given up sooner.
    settings.limits.steps = 1_000_000;
    settings
}

fn check_with(output: &str, problem: Option<&str>, settings: &Settings) -> Checked {
    let problem = problem.map(|text| Source::from_text("problem", text.to_owned()).problem(settings).unwrap());
    ceta_driver::check(&Source::from_text("output", output.to_owned()), problem.as_ref(), settings)
}

fn check(output: &str, problem: &str) -> Report {
    check_with(output, Some(problem), &settings()).report
}

/// A status in line 1, and a section whose first step is in line 3.
fn framed(status: &str, form: &str, steps: &str) -> String {
    format!("% SZS status {status}\n% SZS output start {form}\n{steps}\n% SZS output end {form}\n")
}

#[track_caller]
fn assert_verified(report: &Report) {
    assert!(report.verdict == Verdict::Certified && report.is_verified(), "{}", report.message);
}

/// The reason is one of REJECTED, or else of UNSUPPORTED.
#[track_caller]
fn assert_refused(report: &Report, reason: &str, line: usize, part: &str) {
    let is_unsupported = ["malformed", "not-covered", "limit"].contains(&reason);
    let verdict = if is_unsupported { Verdict::Unsupported } else { Verdict::Rejected };
    let found = (report.verdict, report.reason.as_deref(), report.line);
    assert_eq!(found, (verdict, Some(reason), Some(line)), "{}", report.message);
    assert!(report.message.contains(part), "no `{part}` in\n{}", report.message);
}

#[test]
fn a_problem_that_looks_a_little_like_an_output_stays_a_problem() {
    for text in [
        "% SZS status Theorem\n% Proof found!\nfof(g, conjecture, a = a).",
        "% SZS status Success\n% SZS output start ListOfCNF\ncnf(a, axiom, a = b).\n% SZS output end ListOfCNF",
        "cnf(a, plain, (a = b | $false), inference(clausify, [], [f])).",
        "RESULT: f(a) = g(b).",
    ] {
        assert!(!Source::from_text("problem", text.to_owned()).is_output(), "{text}");
    }
}
