//! Countermodels: finite interpretations, and saturated sets of clauses.

use std::fmt::Write;

use ceta_terms::Equation;

use super::names::Words;
use super::{comments, preface};
use crate::countermodel::{Countermodel, Tables};
use crate::{GoalExplanation, describe_order};

/// The elements are distinct objects, which differ from each other and from every name.
pub(super) fn finite(tables: &Tables, explanation: &GoalExplanation<'_>) -> String {
    let words = Words::new(explanation.signature, |_| false);
    let mut text = preface(tables.entries.keys().copied().collect(), &words, explanation);
    let element = |number: usize| format!("\"{number}\"");
    let domain: Vec<String> = (0..tables.size).map(|number| format!("X = {}", element(number))).collect();
    _ = writeln!(text, "fof(domain, fi_domain, ! [X]: ({})).", domain.join(" | "));
    for ((&symbol, table), number) in tables.entries.iter().zip(1..) {
        let is_predicate = tables.predicates.contains(&symbol);
        let entry = |(arguments, &value): (&Vec<usize>, &usize)| {
            let arguments: Vec<String> = arguments.iter().copied().map(element).collect();
            let arguments = if arguments.is_empty() { String::new() } else { format!("({})", arguments.join(",")) };
            match (is_predicate, value) {
                (true, 0) => format!("~ {}{arguments}", words.word(symbol)),
                (true, _) => format!("{}{arguments}", words.word(symbol)),
                (false, _) => format!("{}{arguments} = {}", words.word(symbol), element(value)),
            }
        };
        let role = if is_predicate { "fi_predicates" } else { "fi_functors" };
        let entries: Vec<String> = table.iter().map(entry).collect();
        _ = writeln!(text, "fof(table_{number}, {role},\n    ( {} )).", entries.join("\n    & "));
    }
    text
}

/// The system, and the inequality between the normal forms that it keeps apart.
pub(super) fn saturation(model: &Countermodel<'_>, explanation: &GoalExplanation<'_>) -> String {
    let (system, signature) = (model.system, explanation.signature);
    let words = Words::new(signature, |_| false);
    let separated = model.separated.map(|goal| explanation.normal_forms(goal).unwrap_or_else(|| goal.clone()));
    let symbols = system.rules.iter().chain(&system.equations).chain(&separated).flat_map(Equation::symbols);
    let mut text = preface(symbols.collect(), &words, explanation);
    text += &comments(model.encoding.map(|encoding| encoding.describe(signature)));
    text += &comments(
        model.is_approximate.then_some("the clauses may say more than the axioms, which hold in their model"),
    );
    text += &comments([format!("order: {}", describe_order(&system.order, signature))]);
    for (stem, pairs) in [("rule", &system.rules), ("equation", &system.equations)] {
        for (pair, number) in pairs.iter().zip(1..) {
            _ = writeln!(text, "cnf({stem}_{number}, plain, {}).", words.literal(pair.sides(), "="));
        }
    }
    if let Some(separated) = separated {
        _ = writeln!(text, "cnf(negated_goal, negated_conjecture, {}).", words.literal(separated.sides(), "!="));
    }
    text
}
