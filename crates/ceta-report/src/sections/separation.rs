//! The sections for proofs that two terms have no common reduct.

use ceta_automata::{Automaton, Closure};
use ceta_confluence::{Arithmetic, FiniteModel, Operation, Separation};
use ceta_rewriting::with_stack;
use ceta_terms::{Equation, Signature, Symbol};

use super::model::{Section, Table};
use super::orders::{self, application};
use super::refutation::describe_substitution;

pub(super) const TITLE: &str = "No common reduct";
/// A function of a model is shown by its values, if it has at most this many.
const MAX_VALUES: u64 = 64;

pub(super) fn section(
    systems: [&[Equation]; 2],
    pair: &Equation,
    separation: &Separation,
    signature: &Signature,
) -> Section {
    let mut section = Section::new(&format!("{TITLE}, by {}", separation.name()));
    section.facts.push(("Terms", format!("{} and {}", signature.brief(&pair.lhs), signature.brief(&pair.rhs))));
    let reason = match separation {
        Separation::NormalForms => "they differ, and no rule applies to either".to_owned(),
        Separation::Caps => "they differ in a part that no rule can touch".to_owned(),
        Separation::FiniteReducts => "each has finitely many reducts, and none of the other's".to_owned(),
        Separation::Instance(substitution, _) => {
            format!("their instances for {} have none", describe_substitution(substitution, signature))
        }
        Separation::Subterm(position, _) => {
            format!("no step can happen above {position}, and the subterms there have none")
        }
        Separation::Filter(entries, _) => {
            section.lists.push(Table::list("Filter", orders::filter(entries, signature)));
            "they have none once this filter is applied to them and to the rules".to_owned()
        }
        Separation::UsableRules(..) => "they have none with the rules that can apply to their reducts".to_owned(),
        Separation::Order(order) => {
            section.lists.push(Table::list("Order", orders::describe(order, signature)));
            "one term is greater, its rules never go down, and those of the other never go up".to_owned()
        }
        Separation::Model(model) => {
            section.lists.push(functions(model, signature));
            let rules =
                if model.is_ordered { "no rule moves one towards the other" } else { "no rule changes a value" };
            format!("their values differ in this algebra of {} elements, and {rules}", model.size.max(1))
        }
        Separation::Automata(both) => {
            let automata = ["The automaton of the first", "The automaton of the second"].into_iter().zip(&both[..]);
            section.lists.extend(automata.map(|(title, (it, closure))| automaton(title, it, closure, signature)));
            "each automaton accepts its term and is closed under rewriting, and no term is accepted by both".to_owned()
        }
        other => other.name().to_owned(),
    };
    section.facts.push(("Because", reason));
    if systems[0] != systems[1] {
        let titles = ["Rules for the first", "Rules for the second"].into_iter();
        section.lists.splice(0..0, titles.zip(systems).map(|(title, rules)| Table::of_rules(title, rules, signature)));
    } else {
        section.lists.insert(0, Table::of_rules("Rules", systems[0], signature));
    }
    section
}

fn automaton(title: &str, automaton: &Automaton, closure: &Closure, signature: &Signature) -> Table {
    let name = |state: &usize| automaton.name(*state);
    let mut lines = vec![format!("final: {}", Vec::from_iter(automaton.finals.iter().map(name)).join(", "))];
    lines.extend(automaton.transitions.iter().map(|transition| automaton.describe(transition, signature)));
    lines.extend(automaton.epsilons.iter().map(|(from, to)| format!("{} -> {}", name(from), name(to))));
    if let Closure::StateCompatible(relation) = closure {
        lines.extend(
            relation.iter().filter(|(p, q)| p != q).map(|(p, q)| format!("{} may become {}", name(p), name(q))),
        );
    }
    Table::list(title, lines)
}

fn functions(model: &FiniteModel, signature: &Signature) -> Table {
    let size = model.size.max(1);
    let lines = model.functions.iter().map(|(symbol, function)| {
        values(*symbol, function, size, signature)
            .unwrap_or_else(|| format!("{} = {} modulo {size}", application(*symbol, signature), expression(function)))
    });
    Table::list("Algebra", lines)
}

/// As `f(0) = 1, f(1) = 0`, unless that would be too long.
fn values(symbol: Symbol, function: &Arithmetic, size: u64, signature: &Signature) -> Option<String> {
    let arity = u32::try_from(signature.arity(symbol)).ok()?;
    let tuples = size.checked_pow(arity).filter(|&tuples| tuples <= MAX_VALUES)?;
    let entry = |tuple: u64| {
        let arguments: Vec<u64> = (0..arity).rev().map(|place| tuple / size.pow(place) % size).collect();
        let shown = orders::applied(symbol, arguments.iter(), signature);
        format!("{shown} = {}", function.value(&arguments, size))
    };
    Some(Vec::from_iter((0..tuples).map(entry)).join(", "))
}

fn expression(function: &Arithmetic) -> String {
    let all = |parts: &[Arithmetic]| Vec::from_iter(parts.iter().map(|part| with_stack(|| expression(part))));
    match function {
        Arithmetic::Number(number) => number.to_string(),
        Arithmetic::Argument(number) => format!("x{number}"),
        Arithmetic::Fold(Operation::Sum, parts) => format!("({})", all(parts).join(" + ")),
        Arithmetic::Fold(Operation::Product, parts) => format!("({})", all(parts).join(" * ")),
        Arithmetic::Fold(Operation::Max, parts) => format!("max({})", all(parts).join(",")),
        Arithmetic::Fold(Operation::Min, parts) => format!("min({})", all(parts).join(",")),
        Arithmetic::IfEqual(parts) => {
            let parts = all(&parts[..]);
            format!("(if {} = {} then {} else {})", parts[0], parts[1], parts[2], parts[3])
        }
        _ => "…".to_owned(),
    }
}
