//! What an accepted certificate has established, in words.

use std::cmp::Reverse;
use std::collections::HashMap;

use ceta_completion::{Evidence, GroundComplete};
use ceta_orders::OrderParameters;
use ceta_proofs::{Certificate, Certified, Claim, ConditionalRule};
use ceta_terms::{Name, Signature, Symbol, quote};

use crate::method::describe_method;

/// How many symbols a message lists.
const LISTED: usize = 40;

/// `1 rule`, `2 rules`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// Names symbols as `--precedence` and `--weights` take them: with the arity, where one name has several.
fn order_names(signature: &Signature) -> impl Fn(Symbol) -> String {
    let mut homonyms: HashMap<&Name, usize> = HashMap::new();
    signature.symbols().for_each(|symbol| *homonyms.entry(signature.name(symbol)).or_default() += 1);
    move |symbol| {
        let with_arity = |name: String| format!("{name}/{}", signature.arity(symbol));
        let shown = signature.show(symbol).to_string();
        match signature.name(symbol) {
            name if homonyms.get(name).is_none_or(|&count| count == 1) => shown,
            // `f/2` would be read as the symbol that has this very name.
            Name::Plain(name) if homonyms.contains_key(&Name::Plain(with_arity(shown.clone()))) => {
                with_arity(quote(name))
            }
            _ => with_arity(shown),
        }
    }
}

/// The order on one line, with the precedence and the weights as `--precedence` and `--weights` take them.
pub fn describe_order(order: &OrderParameters, signature: &Signature) -> String {
    if let Some(text) = signature.words().and_then(|words| crate::word_order::describe(order, words)) {
        return text;
    }
    let name = order_names(signature);
    let precedence = |mut entries: Vec<(Symbol, u64)>| {
        entries.sort_by_key(|entry| Reverse(entry.1));
        entries.iter().map(|entry| name(entry.0)).collect::<Vec<_>>().join(" > ")
    };
    match order {
        OrderParameters::Lpo(entries) => format!("LPO with precedence {}", precedence(entries.clone())),
        OrderParameters::Kbo(kbo) => {
            let mut weights = Vec::new();
            let mut coefficients = String::new();
            for entry in &kbo.entries {
                weights.push(format!("{}={}", name(entry.symbol), entry.weight));
                coefficients.extend(
                    entry
                        .coefficients
                        .iter()
                        .map(|list| format!("; subterm coefficients of {}: {list:?}", name(entry.symbol))),
                );
            }
            let precedence = precedence(kbo.entries.iter().map(|entry| (entry.symbol, entry.precedence)).collect());
            format!(
                "KBO with precedence {precedence}; weights {}; w0 = {}{coefficients}",
                weights.join(", "),
                kbo.variable_weight
            )
        }
        _ => "another order".to_owned(),
    }
}

/// The claim as a sentence without its full stop.
pub(crate) fn describe_claim(certificate: &Certificate) -> String {
    let signature = &certificate.signature;
    let input = |equations: &[ceta_terms::Equation]| format!("the {}", count(equations.len(), "input equation"));
    match &certificate.claim {
        Claim::OrderedCompletion { equations, system } => {
            format!(
                "{} and {} are a ground complete presentation of {}",
                count(system.rules.len(), "rule"),
                count(system.equations.len(), "equation"),
                input(equations)
            )
        }
        Claim::Completion { equations, rules } => format!(
            "a terminating and confluent system of {} presents {}",
            count(rules.len(), "rule"),
            input(equations)
        ),
        Claim::Follows { equations, goal } => format!("{} follows from {}", signature.brief(goal), input(equations)),
        Claim::DoesNotFollow { equations, goal } => {
            format!("{} does not follow from {}", signature.brief(goal), input(equations))
        }
        Claim::InstanceFollows { equations, goal } => format!(
            "an instance of {} follows from {}, which refutes the inequality",
            signature.brief(goal),
            input(equations)
        ),
        Claim::Infeasible { rules, query } => {
            format!(
                "{} is infeasible in the oriented system of {}",
                ConditionalRule::describe_conditions(query, signature),
                count(rules.len(), "rule")
            )
        }
        Claim::Confluent { rules } => {
            format!("the oriented conditional system of {} is confluent", count(rules.len(), "rule"))
        }
        Claim::NotConfluent { rules } => {
            format!("the oriented conditional system of {} is not confluent", count(rules.len(), "rule"))
        }
        Claim::Feasible { rules, query } => format!(
            "{} has a solution in the oriented system of {}",
            ConditionalRule::describe_conditions(query, signature),
            count(rules.len(), "rule")
        ),
        Claim::TrsConfluent { rules } => format!("the system of {} is confluent", count(rules.len(), "rule")),
        Claim::TrsNotConfluent { rules } => format!("the system of {} is not confluent", count(rules.len(), "rule")),
        _ => "the claim of the certificate".to_owned(),
    }
}

fn describe_signature(system: &GroundComplete, signature: &Signature) -> String {
    let symbols = system.order().symbols();
    let listed: Vec<String> = symbols
        .iter()
        .rev()
        .take(LISTED)
        .map(|&(symbol, arity)| format!("{}/{arity}", signature.show(symbol)))
        .collect();
    let more = if symbols.len() > LISTED { format!(" and {} more", symbols.len() - LISTED) } else { String::new() };
    let fresh = if system.order().least_constant() == Symbol::FRESH {
        " (the order lists no constant, so ⊥ is added as a fresh least constant)"
    } else {
        ""
    };
    format!("{}{more}{fresh}", listed.join(", "))
}

/// What was established, over which signature, and by what.
pub fn established(certificate: &Certificate, certified: &Certified) -> String {
    let claim = format!("established: {}", describe_claim(certificate));
    let Some(system) = certified.ground_complete() else {
        let method = describe_method(&certificate.proof).map(|method| format!("\nmethod: {method}"));
        return format!("{claim}\nsignature: any{}", method.unwrap_or_default());
    };
    let evidence = match system.evidence() {
        Evidence::Confluent(pairs) => format!(
            "{} joined by normal forms, so the resulting system is confluent on all terms too",
            count(pairs, "critical pair")
        ),
        Evidence::GroundJoinable(pairs) => format!("{} shown ground joinable", count(pairs, "extended critical pair")),
        Evidence::FiniteNormalForms(size) => {
            format!("this signature has only {}, forming a model", count(size, "ground normal form"))
        }
        _ => "checked".to_owned(),
    };
    format!("{claim}\nsignature: {}\nground confluence: {evidence}", describe_signature(system, &certificate.signature))
}
