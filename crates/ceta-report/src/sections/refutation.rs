//! The sections for arguments against confluence, and for their rewrite sequences.

use ceta_confluence::Refutation;
use ceta_proofs::ConfluentSystem;
use ceta_terms::{Equation, Signature, Substitution, Term};
use ceta_trs::RewriteStep;

use super::confluence::{changes, sorts};
use super::model::{Cell, Section, Table, cell};

pub(super) const BRANCHES: [&str; 2] = ["One branch", "The other"];

pub(super) fn section(rules: &[Equation], refutation: &Refutation, signature: &Signature) -> Section {
    let mut section = Section::new(&format!("Not confluent, by {}", refutation.name()));
    let reason = match refutation {
        Refutation::Fork(fork) => {
            let branches = BRANCHES.into_iter().zip(&fork.branches);
            section.lists.extend(branches.map(|(title, steps)| sequence(title, &fork.start, steps, signature)));
            return section;
        }
        Refutation::NormalForms(_) => {
            "the rules terminate, and the sides of a critical pair have different normal forms"
        }
        Refutation::RedundantRules(system, ..) => {
            section.lists = changes(rules, system, signature);
            "each added rule is a sequence of old steps, and the new system is not confluent"
        }
        Refutation::Decomposition(symbols, ..) => {
            section.lists.push(sorts(symbols, signature));
            "the rules are well sorted, and those for one sort are not confluent"
        }
        Refutation::Disjoint(..) => "some rules share no symbol with the others, and are not confluent",
        Refutation::RuleRemoval(removed, simulations, _) => {
            section.lists.push(Table::of_rules("Dropped", removed, signature));
            section.tables.extend(simulations.iter().map(|simulation| {
                let title = format!("The simulation of {}", signature.brief(simulation.rule.as_rule()));
                sequence(&title, &simulation.rule.lhs, &simulation.steps, signature)
            }));
            "on terms over their own symbols the other rules reach the same terms, and they are not confluent"
        }
        other => other.name(),
    };
    section.facts.push(("Because", reason.to_owned()));
    section
}

/// What becomes of the sides of an equation that does not follow.
pub(super) fn sides(system: &ConfluentSystem, signature: &Signature) -> Section {
    let mut section = Section::new("The sides of the goal");
    let reason = "each axiom is a step with these confluent rules, so equal terms have a common reduct";
    section.facts.push(("Because", reason.to_owned()));
    let sequences = ["Left side", "Right side"].into_iter().zip(&system.sequences);
    section.lists.extend(sequences.map(|(title, it)| sequence(title, &it.start, &it.steps, signature)));
    section
}

/// A line for each term, with a mark on what the step has put in.
fn sequence(title: &str, start: &Term, steps: &[RewriteStep], signature: &Signature) -> Table {
    let mut table = Table::new(title, &[]);
    table.add(vec![cell("   ").text(signature.brief(start)), Cell::default()]);
    for RewriteStep { position, rule, result } in steps {
        let term = cell("-> ").term(result.view(), position.offset_in(result.view()), signature);
        table.add(vec![term, cell(format!("by {}", signature.brief(rule.as_rule())))]);
    }
    table
}

pub(super) fn describe_substitution(substitution: &Substitution, signature: &Signature) -> String {
    let binding = |(x, term): (_, &Term)| format!("{} := {}", signature.show(x), signature.brief(term));
    let bindings: Vec<String> = substitution.iter().map(binding).collect();
    if bindings.is_empty() { "empty".to_owned() } else { bindings.join(", ") }
}
