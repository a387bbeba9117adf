//! A proof as a refutation, with one inference for each step.

use std::collections::{BTreeSet, HashMap};

use ceta_terms::{Equation, Symbol};

use super::leaves::{Writer, inference};
use super::preface;
use crate::GoalExplanation;
use crate::proof::{Chain, Derivation, Fact, cited_axioms};

pub(super) fn write(derivation: &Derivation, explanation: &GoalExplanation<'_>, file: &str) -> String {
    let mut writer = Writer::new(explanation, file);
    let axioms = cited_axioms(derivation.lemmas.iter().chain([&derivation.chain]));
    let mut names: HashMap<Fact, String> =
        axioms.iter().map(|&index| (Fact::Axiom(index), writer.axiom(index))).collect();
    let negated_goal = writer.goal(derivation.goal_number);
    for (index, lemma) in derivation.lemmas.iter().enumerate() {
        let name = chain(&mut writer, lemma, &format!("lemma_{}", index + 1), &names);
        names.extend(name.map(|name| (Fact::Lemma(index), name)));
    }
    let source = match chain(&mut writer, &derivation.chain, "proved_goal", &names) {
        Some(proved) => inference("resolution", "thm", &[&negated_goal, &proved]),
        None => inference("equality_resolution", "thm", &[&negated_goal]),
    };
    writer.formula("cnf", "contradiction", "plain", "$false", &source);

    let entailment = explanation.entailment;
    let clauses =
        axioms.iter().map(|&index| &entailment.axioms[index]).chain([&entailment.goals[derivation.goal_number]]);
    let symbols: BTreeSet<Symbol> = clauses.flat_map(Equation::symbols).collect();
    preface(symbols, &writer.words, explanation) + &writer.text
}

/// Equates the first term with each of the others in turn. Returns the name of the last equation, if there is a step.
fn chain(writer: &mut Writer<'_>, chain: &Chain, name: &str, facts: &HashMap<Fact, String>) -> Option<String> {
    let mut so_far: Option<String> = None;
    for (step, number) in chain.steps.iter().zip(1..) {
        let source = match &so_far {
            None => inference("congruence", "thm", &[&facts[&step.fact]]),
            Some(so_far) => inference("paramodulation", "thm", &[so_far, &facts[&step.fact]]),
        };
        let name = if number == chain.steps.len() { name.to_owned() } else { format!("{name}_step_{number}") };
        let literal = writer.words.literal([chain.start.view(), step.result.view()], "=");
        so_far = Some(writer.formula("cnf", &name, "plain", &literal, &source));
    }
    so_far
}
