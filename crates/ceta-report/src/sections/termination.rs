//! The sections for proofs of termination.

use ceta_termination::{PairProof, RuleRemoval, TerminationProof, TerminationStep};
use ceta_terms::{Equation, Signature};

use super::model::{Cell, Section, Table, cell, rule_lines};
use super::orders;

pub(super) fn section(
    strict: &[Equation],
    weak: &[Equation],
    proof: &TerminationProof,
    signature: &Signature,
) -> Section {
    let mut section = Section::new(if weak.is_empty() { "Termination" } else { "Relative termination" });
    let mut methods: Vec<&str> = Vec::new();
    for step in &proof.steps {
        methods.push(if let TerminationStep::Remove(removal) = step { removal.order.name() } else { "reversal" });
    }
    methods.dedup();
    methods.extend(proof.pairs.as_ref().map(|_| "dependency pairs"));
    section.facts.push(("By", if methods.is_empty() { "having no rule".to_owned() } else { methods.join(", then ") }));
    if !weak.is_empty() {
        section.tables.push(Table::of_rules("Rules that apply only finitely often", strict, signature));
    }
    section.tables.extend((!proof.steps.is_empty()).then(|| steps(&[strict, weak].concat(), proof, signature)));
    if let Some((pairs, proof)) = &proof.pairs {
        let mut table = Table::new("Removal of dependency pairs", HEADERS);
        add_pair_steps(&mut table, pairs.iter().collect(), proof, signature);
        section.tables.extend([Table::of_rules("Dependency pairs", pairs, signature), table]);
    }
    section
}

const HEADERS: &[&str] = &["by", "removes"];

/// Adds the row for a removal, and returns the rules that stay.
fn add_removal<'a>(
    table: &mut Table,
    rules: Vec<&'a Equation>,
    removal: &RuleRemoval,
    signature: &Signature,
) -> Vec<&'a Equation> {
    let (removed, remaining) = removal.selection.partition(rules);
    table.add(vec![cell(orders::describe(&removal.order, signature).join("\n")), rule_lines(removed, signature)]);
    remaining
}

/// A row for each step before the dependency pairs.
pub(super) fn steps(rules: &[Equation], proof: &TerminationProof, signature: &Signature) -> Table {
    let (mut table, mut rules) = (Table::new("Rule removal", HEADERS), rules.to_vec());
    for step in &proof.steps {
        match step {
            TerminationStep::Remove(removal) => _ = add_removal(&mut table, rules.iter().collect(), removal, signature),
            _ => table.add(vec![cell("reading each side backwards"), Cell::default()]),
        }
        rules = step.apply(&rules);
    }
    table
}

fn add_pair_steps(table: &mut Table, pairs: Vec<&Equation>, proof: &PairProof, signature: &Signature) {
    match proof {
        PairProof::Remove { removal, proof, .. } => {
            let remaining = add_removal(table, pairs, removal, signature);
            add_pair_steps(table, remaining, proof, signature);
        }
        PairProof::Graph(components) => {
            let acyclic = components.iter().filter(|it| it.proof.is_none()).flat_map(|it| &it.pairs);
            let acyclic: Vec<&Equation> = acyclic.collect();
            if !acyclic.is_empty() {
                table.add(vec![cell("being on no cycle of the dependency graph"), rule_lines(acyclic, signature)]);
            }
            for (pairs, proof) in components.iter().filter_map(|it| Some((&it.pairs, it.proof.as_ref()?))) {
                add_pair_steps(table, pairs.iter().collect(), proof, signature);
            }
        }
        _ => {}
    }
}
