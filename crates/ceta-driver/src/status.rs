//! Whether the status that a prover has printed is what was certified.

use ceta_import::Status;
use ceta_input::Location;
use ceta_problems::{Format, Problem, Question, Settled};
use ceta_proofs::Claim;
use ceta_report::{Kind, Report, Verdict};

use crate::{Aim, Outcome, failures, solve};

/// The line that says what was certified, or the rejection of the first status that says something else.
///
/// `is_given` is false if the problem consists of the inputs that the output lists.
pub(crate) fn agreement(
    statuses: &[Status],
    (problem, is_given): (&Problem, bool),
    claim: &Claim,
    settled: Settled,
    text: &str,
) -> Outcome<String> {
    let Some(certified) = solve::answer(problem, Aim::Prove, Some(settled)) else {
        let message = "the clauses are ground complete, but in TPTP different numbers are different things, and their \
                       model need not keep them apart";
        return Err(Report::new(Kind::Certificate, Verdict::Unsupported, message).because("not-covered").into());
    };
    // Otherwise the prover has read a translation, or may have listed the negation of a conjecture in its place.
    let has_conjecture = matches!(certified, Verdict::Theorem | Verdict::CounterSatisfiable);
    let shows_conjecture = problem.format == Format::Tptp && (is_given || has_conjecture);
    let agrees = |status: &Status| match (status.word.as_str(), settled) {
        ("ContradictoryAxioms", Settled::Unsatisfiable) => refutes_axioms_alone(problem, claim),
        (word, _) if shows_conjecture => word == certified.to_string(),
        ("Theorem" | "Unsatisfiable", Settled::Unsatisfiable) => true,
        ("CounterSatisfiable" | "Satisfiable", Settled::Satisfiable) => true,
        _ => false,
    };
    let mut answers = statuses.iter().filter(|status| !status.is_no_answer());
    if let Some(Status { word, offset, .. }) = answers.clone().find(|status| !agrees(status)) {
        let location = Location::of(text, *offset);
        let message = format!("{location}: the output states the status {word}, but what it shows is {certified}");
        let report = Report::new(Kind::Certificate, Verdict::Rejected, message).because("status");
        return Err(failures::located(report, Some(location)));
    }
    Ok(match answers.next() {
        Some(status) => format!("status: {}, as the output states", status.word),
        None => format!("status: {certified}; the output states none"),
    })
}

/// Whether a proof has nothing of the negated conjecture to rest on.
fn refutes_axioms_alone(problem: &Problem, claim: &Claim) -> bool {
    let (Question::Entailment(entailment), Claim::Follows { goal: proved, .. }) = (&problem.question, claim) else {
        return false;
    };
    let mut inequalities =
        entailment.goals.iter().zip(&problem.notes.goals).filter(|(_, label)| !label.is_about_goal());
    !problem.notes.goal_adds_axioms && inequalities.any(|(goal, _)| goal.match_either_way(proved.sides()).is_some())
}
