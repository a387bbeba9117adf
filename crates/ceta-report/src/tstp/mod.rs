//! Answers by the conventions of TPTP: a status from the SZS ontology, and a derivation or a model in its language.

mod leaves;
mod model;
mod names;
mod refutation;
mod standard;

use std::collections::BTreeSet;
use std::path::Path;

use ceta_terms::{Symbol, escape_controls};

use self::names::Words;
use crate::explanation::{Content, TOO_LONG, encoding_symbols, legend};
use crate::{Explanation, GoalExplanation, Report, Verdict};

/// The word of the SZS ontology for a report on whether goals follow.
fn status(report: &Report) -> String {
    let word = match (report.verdict, report.reason.as_deref()) {
        (verdict, _) if verdict.is_szs() => return verdict.to_string(),
        (Verdict::Maybe | Verdict::Timeout, Some("timeout")) => "Timeout",
        (Verdict::Unsupported, Some("malformed")) => "SyntaxError",
        (Verdict::Unsupported, Some("include")) | (Verdict::Error, Some("io")) => "InputError",
        (Verdict::Unsupported, Some("limit")) => "ResourceOut",
        (Verdict::Unsupported, _) => "Inappropriate",
        (Verdict::Error, Some("order")) => "UsageError",
        (Verdict::Error, _) => "Error",
        _ => "GaveUp",
    };
    word.to_owned()
}

/// The name of a file without its folder and its extension.
fn problem_name(file: &str) -> String {
    let stem = Path::new(file.strip_suffix(".gz").unwrap_or(file)).file_stem().and_then(|stem| stem.to_str());
    escape_controls(stem.filter(|_| file != "-").unwrap_or("stdin")).to_string()
}

/// The line `% SZS status Theorem for NAME`, and then the explanation between `SZS output start` and `end`.
///
/// All of it is standard TPTP, whatever the notation of the problem.
pub fn tstp_output(report: &Report, explanation: Option<&Explanation<'_>>) -> String {
    let name = problem_name(&report.file);
    let status = format!("% SZS status {} for {name}\n", status(report));
    let Some(explanation) = explanation else { return status };
    // TPTP has no form for an argument by confluence.
    let Some(explanation) = explanation.of_goal() else {
        return status + &comments(explanation.to_text().trim().lines());
    };
    let (form, formulas) = match &explanation.content {
        Content::Proof(derivation) => ("CNFRefutation", refutation::write(derivation, explanation, &report.file)),
        Content::Countermodel(countermodel) => match &countermodel.tables {
            Some(tables) => ("FiniteModel", model::finite(tables, explanation)),
            None => ("Saturation", model::saturation(countermodel, explanation)),
        },
        Content::TooLong => return status + &comments([TOO_LONG]),
    };
    format!("{status}% SZS output start {form} for {name}\n{formulas}% SZS output end {form} for {name}\n")
}

/// Lines of text as comments.
fn comments(lines: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    lines.into_iter().map(|line| format!("% {}\n", escape_controls(line.as_ref()))).collect()
}

/// The comments on those of the symbols that the file does not have, or has under another name.
fn preface(symbols: BTreeSet<Symbol>, words: &Words, explanation: &GoalExplanation<'_>) -> String {
    let legend = legend(explanation.problem, explanation.entailment, &symbols.iter().copied().collect());
    let is_encoded = !encoding_symbols(explanation.problem).is_disjoint(&symbols);
    let encoded =
        is_encoded.then(|| "the problem is encoded as equations that have a model if and only if it has".to_owned());
    comments(encoded.into_iter().chain(legend).chain(words.changes(symbols, explanation.signature)))
}
