//! Choosing the search for a problem, and saying why it has found nothing. No answer rests on this.

use std::time::{Duration, Instant};

use ceta_problems::{Entailment, Notes, Problem, Question};
use ceta_proofs::{Certificate, ConditionalRule};
use ceta_report::{Kind, PairStatus, Report, Verdict, Verification};
use ceta_search::{ConfluenceSearch, Dialect, NoAnswer, Options, OverlapStatus};
use ceta_terms::{Name, Signature};

use crate::verify::{CONDITIONAL_CONFLUENCE, CONFLUENCE, INFEASIBILITY};
use crate::{Aim, Outcome, failures, kind_of};

/// A certificate that is yet to be checked or else the report, and the critical pairs of a question of confluence.
pub(crate) fn search(
    problem: &Problem,
    aim: Aim,
    options: &Options,
    verification: Verification,
) -> (Outcome<Certificate>, Vec<PairStatus>) {
    let (mut pairs, mut obstacle) = (Vec::new(), None);
    let found = run(problem, aim, options, verification, &mut |confluence, rules| {
        pairs = describe_pairs(confluence, rules, &problem.signature);
        let open = pairs
            .iter()
            .find(|pair| pair.status == "open")
            .map(|pair| format!("the critical pair {} could not be shown infeasible", pair.pair));
        obstacle = confluence.obstacle.clone().or(open);
    });
    let explain = |no_answer| Box::new(unanswered(&no_answer, obstacle, aim, kind_of(problem), options.dialect));
    (found.and_then(|found| found.map_err(explain)), pairs)
}

fn run(
    problem: &Problem,
    aim: Aim,
    options: &Options,
    verification: Verification,
    on_confluence: &mut dyn FnMut(&ConfluenceSearch, &[ConditionalRule]),
) -> Outcome<Result<Certificate, NoAnswer>> {
    let signature = &problem.signature;
    let unsupported =
        |message: &str| Err(Report::new(Kind::Unknown, Verdict::Unsupported, message).because("not-covered").into());
    if options.portable
        && signature.symbols().any(|symbol| !matches!(signature.name(symbol), Name::Plain(name) if name.is_ascii()))
    {
        return unsupported("CeTA reads only ASCII, so with --portable all names must be ASCII");
    }
    Ok(match (aim, &problem.question) {
        (Aim::Complete, Question::Equations(equations) | Question::Modulo(equations)) => {
            ceta_search::complete(equations, signature, options)
        }
        (Aim::Complete, Question::Entailment(entailment)) => {
            ceta_search::complete(&entailment.axioms, signature, options)
        }
        (Aim::Complete, _) => {
            return unsupported("`complete` takes unconditional equations; `prove` answers this problem");
        }
        // With nothing to refute, the axioms' model is the answer. If it is trivial, only completion shows it.
        (Aim::Prove, Question::Entailment(entailment)) => {
            let found = if problem.notes.legend.is_empty() {
                prove_equation(entailment, signature, options, verification)
            } else {
                ceta_search::prove_horn(&entailment.axioms, &entailment.goals, problem.notes.truth, signature, options)
            };
            match found {
                Err(NoAnswer::GaveUp) if entailment.goals.is_empty() => {
                    ceta_search::complete(&entailment.axioms, signature, options)
                }
                found => found,
            }
        }
        // No proof that could be found would count.
        (Aim::Prove, Question::Infeasibility(..)) if verification == Verification::Required => {
            return Err(failures::outside_kernel(INFEASIBILITY));
        }
        (Aim::Prove, Question::Confluence(_)) if verification == Verification::Required => {
            return Err(failures::outside_kernel(CONDITIONAL_CONFLUENCE));
        }
        (Aim::Prove, Question::Infeasibility(rules, query)) => {
            ceta_cr_search::decide_query(rules, query, signature, options)
        }
        (Aim::Prove, Question::Confluence(rules)) => {
            let confluence = ceta_cr_search::decide_conditional_confluence(rules, signature, options);
            on_confluence(&confluence, rules);
            confluence.certificate
        }
        (Aim::Prove, Question::Equations(rules)) if kind_of(problem) == Kind::Trs => {
            if verification == Verification::Required {
                return Err(failures::outside_kernel(CONFLUENCE));
            }
            ceta_cr_search::decide_confluence(rules, signature, options)
        }
        (Aim::Prove, Question::Modulo(_)) => {
            return unsupported(
                "confluence modulo a theory is not covered; `complete` completes the rules and the laws",
            );
        }
        (Aim::Prove, _) if signature.words().is_some() => {
            return unsupported("the problem has no goal; `decide` compares two words, and `complete` finds the rules");
        }
        (Aim::Prove, _) => {
            return unsupported(
                "the problem has no goal, query or conditional rule; `complete` completes its equations",
            );
        }
    })
}

/// The kernel cannot confirm a disproof by confluence. So with one in hand, the other methods still get this long, or half
/// of the time that is left.
const PATIENCE: Duration = Duration::from_secs(2);

fn prove_equation(
    entailment: &Entailment,
    signature: &Signature,
    options: &Options,
    verification: Verification,
) -> Result<Certificate, NoAnswer> {
    let is_allowed = verification != Verification::Required && options.dialect == Dialect::Cpf3 && !options.portable;
    let by_confluence = match &entailment.goals[..] {
        [goal] if is_allowed && goal.variables().next().is_none() => {
            ceta_cr_search::disprove_by_confluence(&entailment.axioms, goal, signature, options)
        }
        _ => None,
    };
    let mut options = options.clone();
    if by_confluence.is_some() {
        let now = Instant::now();
        options.deadline =
            Some(now + options.deadline.map_or(PATIENCE, |end| PATIENCE.min(end.saturating_duration_since(now) / 2)));
    }
    match ceta_search::prove(&entailment.axioms, &entailment.goals, signature, &options) {
        Err(ending @ (NoAnswer::Timeout | NoAnswer::GaveUp)) => by_confluence.ok_or(ending),
        result => result,
    }
}

fn unanswered(no_answer: &NoAnswer, obstacle: Option<String>, aim: Aim, kind: Kind, dialect: Dialect) -> Report {
    let (out_of_time, given_up) = aim.without_answer(kind);
    let (verdict, reason, message) = match no_answer {
        NoAnswer::InvalidOrder(_) => {
            return Report::new(kind, Verdict::Error, format!("error: {no_answer}")).because("order");
        }
        NoAnswer::Timeout => (out_of_time, "timeout", "no answer within the time limit; --timeout raises it"),
        _ if kind == Kind::Infeasibility && dialect == Dialect::Cpf2 => (
            given_up,
            "gave-up",
            "no answer: read as equations, the conditions have a solution; CPF 2 has no proof for a NO, so try --cpf 3",
        ),
        _ if kind == Kind::Infeasibility => (
            given_up,
            "gave-up",
            "no answer: read as equations, the conditions have a solution, but narrowing finds none",
        ),
        _ => (given_up, "gave-up", "no answer: every method has failed"),
    };
    Report::new(kind, verdict, obstacle.map_or_else(|| message.to_owned(), |obstacle| format!("no answer: {obstacle}")))
        .because(reason)
}

/// A hint, if the equations that `complete` starts from are not simply the axioms of the file.
pub(crate) fn what_is_completed(notes: &Notes) -> Option<String> {
    if !notes.legend.is_empty() {
        Some(format!(
            "the file has more than plain equations, so `complete` works on their encoding, in which {}; `prove` \
             answers the file's question",
            notes.legend.join("; ")
        ))
    } else if notes.goal_adds_axioms {
        Some("what the conjecture assumes is completed too; remove it for the axioms alone".to_owned())
    } else {
        None
    }
}

fn describe_pairs(confluence: &ConfluenceSearch, rules: &[ConditionalRule], signature: &Signature) -> Vec<PairStatus> {
    let describe = |(overlap, status): &(ceta_proofs::ConditionalOverlap, OverlapStatus)| {
        let conditions = ConditionalRule::describe_conditions(&overlap.conditions, signature);
        let rule = |index: usize| format!("rule {} ({})", index + 1, signature.brief(rules[index].rule.as_rule()));
        PairStatus {
            pair: format!(
                "{}{}{conditions}",
                signature.brief(&overlap.pair),
                if conditions.is_empty() { "" } else { " | " }
            ),
            origin: format!("{} at {} of {}", rule(overlap.inner), overlap.position, rule(overlap.outer)),
            status: match status {
                OverlapStatus::Harmless => "harmless",
                OverlapStatus::Infeasible => "infeasible",
                _ => "open",
            }
            .to_owned(),
        }
    };
    confluence.overlaps.iter().map(describe).collect()
}
