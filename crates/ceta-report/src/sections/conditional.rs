//! The sections for conditional systems: their transformations, and their rewrite sequences.

use std::collections::HashSet;

use ceta_conditional::{ConditionalRule, ConditionalStep, Solution, UnraveledRule};
use ceta_proofs::{
    Claim, ConfluenceProof, InfeasibleOverlap, InfeasibleRule, InlinedSide, Inlining, NonConfluenceProof, Proof,
};
use ceta_terms::{Signature, Term};

use super::model::{Cell, Section, Table, cell, rule_lines};
use super::refutation::{BRANCHES, describe_substitution};

/// The sequences for conditions are shown to this depth.
const MAX_DEPTH: usize = 12;

fn listed<'a>(title: &str, rules: impl IntoIterator<Item = &'a ConditionalRule>, signature: &Signature) -> Table {
    Table::list(title, rules.into_iter().map(|rule| rule.describe(signature)))
}

fn overlap_entries(proof: &ConfluenceProof) -> Option<&[InfeasibleOverlap]> {
    match proof {
        ConfluenceProof::AlmostOrthogonal(entries) => Some(entries),
        ConfluenceProof::Inlined(_, proof) | ConfluenceProof::WithoutRules(_, proof) => overlap_entries(proof),
        _ => None,
    }
}

/// The rules of a claim, if it is about a conditional system.
pub(super) fn system(claim: &Claim, proof: &Proof, signature: &Signature) -> Option<Section> {
    let mut section = Section::new("The conditional system");
    match claim {
        Claim::Infeasible { rules, query } | Claim::Feasible { rules, query } => {
            let query = query.chunks(1).map(|condition| ConditionalRule::describe_conditions(condition, signature));
            section.lists = vec![listed("Rules", rules, signature), Table::list("Query", query)];
        }
        Claim::Confluent { rules } | Claim::NotConfluent { rules } => {
            section.lists.push(listed("Rules", rules, signature))
        }
        _ => return None,
    }
    if let Proof::Confluence(proof) = proof
        && let Some(entries) = overlap_entries(proof)
    {
        let conditions = entries.iter().map(|entry| {
            ConditionalRule::describe_conditions(&[entry.outer.as_slice(), &entry.inner].concat(), signature)
        });
        section.lists.push(Table::list("Infeasible conditions of overlaps", conditions));
    }
    Some(section)
}

pub(super) fn inlining(side: InlinedSide, proof: &Inlining, signature: &Signature) -> Section {
    let mut section = Section::new(match side {
        InlinedSide::Left => "Inlining into left sides",
        InlinedSide::Right => "Inlining into right sides",
    });
    let mut table = Table::new("Inlined conditions", &["rule", "conditions"]);
    for (rule, conditions) in &proof.entries {
        let conditions = ConditionalRule::describe_conditions(conditions, signature);
        table.add(vec![cell(rule.describe(signature)), cell(conditions)]);
    }
    section.lists.push(listed("Resulting rules", &proof.result, signature));
    section.tables.push(table);
    section
}

pub(super) fn ifrit_rules(rules: &[ConditionalRule], kept: &[ConditionalRule], signature: &Signature) -> Section {
    let is_kept: HashSet<&ConditionalRule> = kept.iter().collect();
    let dropped = rules.iter().filter(|rule| !is_kept.contains(rule));
    let mut section = Section::new("Rules that never fire");
    section.lists = vec![listed("Dropped", dropped, signature), listed("Kept", kept, signature)];
    section
}

pub(super) fn infeasible_rules(entries: &[InfeasibleRule], signature: &Signature) -> Section {
    let mut section = Section::new("Rules with infeasible conditions");
    section.lists.push(listed("Dropped", entries.iter().map(|entry| &entry.rule), signature));
    section
}

pub(super) fn unraveling(entries: &[UnraveledRule], signature: &Signature) -> Section {
    let mut section = Section::new("Unraveling");
    let reason = "new symbols evaluate the conditions in turn; if the rules for that are confluent, so is the system";
    section.facts.push(("Because", reason.to_owned()));
    let mut table = Table::new("Unraveled rules", &["rule", "becomes"]);
    for UnraveledRule { rule, rules } in entries {
        table.add(vec![cell(rule.describe(signature)), rule_lines(rules, signature)]);
    }
    section.tables.push(table);
    section
}

/// The two branches of the fork that a disproof ends in, unless that is about unconditional rules.
pub(super) fn fork(proof: &NonConfluenceProof, signature: &Signature) -> Option<Section> {
    match proof {
        NonConfluenceProof::Inlined(_, proof) | NonConfluenceProof::WithoutRules(_, proof) => fork(proof, signature),
        NonConfluenceProof::Fork(fork) => {
            let mut section = Section::new("Not confluent, by a fork that does not join");
            let branches = BRANCHES.into_iter().zip(&fork.branches);
            section.lists.extend(branches.map(|(title, steps)| sequence(title, &fork.start, steps, signature)));
            Some(section)
        }
        _ => None,
    }
}

pub(super) fn solution(claim: &Claim, solution: &Solution, signature: &Signature) -> Section {
    let mut section = Section::new("A solution of the query");
    section.facts.push(("Substitution", describe_substitution(&solution.substitution, signature)));
    let Claim::Feasible { query, .. } = claim else { return section };
    for (condition, steps) in query.chunks(1).zip(&solution.sequences) {
        let title = format!("For {}", ConditionalRule::describe_conditions(condition, signature));
        let instance = solution.substitution.apply_within(condition[0].lhs.view(), MAX_INSTANCE);
        let start = steps.first().map(|step| &step.source).or(instance.as_ref().ok());
        section.lists.extend(start.map(|start| sequence(&title, start, steps, signature)));
    }
    section
}

/// The size of the largest instance that is worked out, for a sequence without a step to take it from.
const MAX_INSTANCE: usize = 1 << 20;

/// A line for each step, with the sequences for its conditions indented below it.
fn sequence(title: &str, start: &Term, steps: &[ConditionalStep], signature: &Signature) -> Table {
    let mut table = Table::new(title, &[]);
    table.add(vec![cell("   ").text(signature.brief(start)), Cell::default()]);
    add_steps(&mut table, steps, 0, signature);
    table
}

fn add_steps(table: &mut Table, steps: &[ConditionalStep], depth: usize, signature: &Signature) {
    let indent = "   ".repeat(depth);
    for ConditionalStep { rule, position, target, conditions, .. } in steps {
        let term = cell(format!("{indent}-> ")).term(target.view(), position.offset_in(target.view()), signature);
        table.add(vec![term, cell(format!("by {}", rule.describe(signature)))]);
        for steps in conditions.iter().filter(|steps| !steps.is_empty()) {
            let start = cell(format!("{indent}   if ")).text(signature.brief(&steps[0].source));
            if depth == MAX_DEPTH {
                let end = signature.brief(&steps[steps.len() - 1].target);
                table.add(vec![start.text(format!(" ->* {end}")), cell("the certificate has these steps")]);
            } else {
                table.add(vec![start, Cell::default()]);
                add_steps(table, steps, depth + 1, signature);
            }
        }
    }
}
