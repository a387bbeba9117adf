//! Choosing the search for a problem, and saying why it has found nothing. No answer rests on this.

use std::time::{Duration, Instant};

use ceta_problems::{Entailment, Notes, Problem, Question};
use ceta_proofs::{Certificate, ConditionalRule};
use ceta_report::{Kind, PairStatus, Report, Verdict, Verification};
use ceta_search::{ConfluenceSearch, Dialect, NoAnswer, Options, OverlapStatus};
use ceta_terms::{Name, Signature};

use crate::{Aim, Outcome, kind_of};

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
        (Aim::Prove, Question::Infeasibility(rules, query)) => {
            ceta_cr_search::decide_query(rules, query, signature, options)
        }
        (Aim::Prove, Question::Confluence(rules)) => {
            let search = |options: &Options| ceta_cr_search::decide_conditional_confluence(rules, signature, options);
            let confluence = preferring_kernel(options, verification, search, |found| &found.certificate);
            on_confluence(&confluence, rules);
            confluence.certificate
        }
        (Aim::Prove, Question::Equations(rules)) if kind_of(problem) == Kind::Trs => {
            let search = |options: &Options| ceta_cr_search::decide_confluence(rules, signature, options);
            preferring_kernel(options, verification, search, |found| found)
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

/// With an answer in hand, the search for a better proof gets this long, or half of the time that is left.
const PATIENCE: Duration = Duration::from_secs(2);
/// A search within the kernel gets no more work than this either, so that one thread always gives the same proof.
const WORK_WITHIN_KERNEL: usize = 7_000_000;

fn with_patience(options: &Options) -> Options {
    let (mut options, now) = (options.clone(), Instant::now());
    options.deadline =
        Some(now + options.deadline.map_or(PATIENCE, |end| PATIENCE.min(end.saturating_duration_since(now) / 2)));
    options
}

/// Runs a search. If its proof has a form outside the kernel, a short second one does without such forms.
fn preferring_kernel<T>(
    options: &Options,
    verification: Verification,
    search: impl Fn(&Options) -> T,
    certificate: impl Fn(&T) -> &Result<Certificate, NoAnswer>,
) -> T {
    let mut options = options.clone();
    options.within_kernel |= verification == Verification::Required;
    let found = search(&options);
    let is_outside = certificate(&found).as_ref().is_ok_and(|it| it.proof.form_outside_kernel().is_some());
    if verification == Verification::Off || !is_outside {
        return found;
    }
    let mut options = with_patience(&options);
    (options.within_kernel, options.work) = (true, Some(options.work.unwrap_or(usize::MAX).min(WORK_WITHIN_KERNEL)));
    Some(search(&options)).filter(|covered| certificate(covered).is_ok()).unwrap_or(found)
}

/// No other checker reads a disproof by confluence, so the other methods are preferred.
fn prove_equation(
    entailment: &Entailment,
    signature: &Signature,
    options: &Options,
    verification: Verification,
) -> Result<Certificate, NoAnswer> {
    let by_confluence = match &entailment.goals[..] {
        [goal] if options.dialect == Dialect::Cpf3 && !options.portable && goal.variables().next().is_none() => {
            let search = |options: &Options| {
                ceta_cr_search::disprove_by_confluence(&entailment.axioms, goal, signature, options)
                    .ok_or(NoAnswer::GaveUp)
            };
            preferring_kernel(options, verification, search, |found| found).ok()
        }
        _ => None,
    };
    let options = if by_confluence.is_some() { with_patience(options) } else { options.clone() };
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
