//! A countermodel in the notation of its problem, for the terminal, JSON and HTML.

use std::collections::HashSet;
use std::fmt;

use ceta_problems::{Entailment, Problem};
use ceta_proofs::OrderedSystem;
use ceta_terms::{Equation, Printable, Signature, Symbol};
use serde::Serialize;

use super::goal::GoalText;
use super::grid::TableText;
use super::{Countermodel, GoalEncoding, Tables};
use crate::explanation::{Conjunctions, Heading, legend, shown};
use crate::{GoalExplanation, SystemText, count, describe_order};

/// The most goals that are listed.
const MAX_GOALS: usize = 20;

#[derive(Debug, Serialize)]
pub(crate) struct CountermodelText {
    /// What the symbols mean that the file does not have.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) legend: Vec<String>,
    /// What the elements of the model are.
    pub(crate) domain: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) size: Option<usize>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) tables: Vec<TableText>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) system: Option<SystemText>,
    pub(crate) goals: Vec<GoalText>,
    /// Why that settles the problem.
    pub(crate) conclusion: String,
}

impl CountermodelText {
    pub(crate) fn new(model: &Countermodel<'_>, explanation: &GoalExplanation<'_>) -> CountermodelText {
        let GoalExplanation { problem, entailment, signature, .. } = *explanation;
        let (conjunctions, mut symbols, mut goals) = (Conjunctions::of(problem), HashSet::new(), Vec::new());
        for (number, goal) in entailment.goals.iter().take(MAX_GOALS).enumerate() {
            let heading = Heading::new("goal", number, &problem.notes.goals);
            let parts = conjunctions.and_then(|conjunctions| conjunctions.parts(goal));
            symbols.extend(parts.as_deref().unwrap_or(std::slice::from_ref(goal)).iter().flat_map(Equation::symbols));
            goals.push(match parts {
                Some(parts) => GoalText::of_parts(heading, &parts, model, explanation),
                None => GoalText::new(heading, goal, model, explanation),
            });
        }
        let has_parts = goals.iter().any(|goal| !goal.parts.is_empty());
        match &model.tables {
            Some(tables) => symbols.extend(tables.entries.keys()),
            None => {
                symbols.extend(model.system.rules.iter().chain(&model.system.equations).flat_map(Equation::symbols))
            }
        }
        let mut text = CountermodelText {
            legend: legend(problem, entailment, &symbols),
            domain: String::new(),
            size: None,
            tables: Vec::new(),
            system: None,
            goals,
            conclusion: conclusion(entailment, model.tables.is_some(), has_parts),
        };
        match &model.tables {
            Some(tables) => text.add_tables(tables, signature),
            None => text.add_system(model, problem, signature),
        }
        text
    }

    fn add_tables(&mut self, tables: &Tables, signature: &Signature) {
        let elements: Vec<String> = (0..tables.size).map(|number| tables.element(number)).collect();
        self.domain = format!("The model has {}: {}.", count(tables.size, "element"), elements.join(", "));
        self.size = Some(tables.size);
        self.tables = tables.entries.keys().map(|&symbol| TableText::new(symbol, tables, signature)).collect();
        self.tables.sort_by_key(|table| table.arity);
    }

    fn add_system(&mut self, model: &Countermodel<'_>, problem: &Problem, signature: &Signature) {
        let plain = model.encoding.and_then(|encoding| encoding.removed_from(model.system));
        let system = plain.as_ref().unwrap_or(model.system);
        self.legend.extend(model.encoding.filter(|_| plain.is_none()).map(|encoding| encoding.describe(signature)));
        let is_added = |symbol: &Symbol| {
            symbol.index() > problem.signature.symbols().count() && !model.encoding.is_some_and(|it| it.has(*symbol))
        };
        let mut added: Vec<Symbol> =
            system.rules.iter().chain(&system.equations).flat_map(Equation::symbols).filter(is_added).collect();
        added.sort_unstable();
        added.dedup();
        let describe = |&symbol: &Symbol| format!("{} only serves to describe the model", signature.show(symbol));
        self.legend.extend(added.iter().map(describe));
        let more = if model.is_approximate { ", which may satisfy more laws than the axioms" } else { "" };
        self.domain = format!("The elements of the model are the normal forms of this ground complete system{more}.");
        self.system = Some(system_text(system, signature));
    }

    pub(crate) fn goals_and_parts(&self) -> impl Iterator<Item = &GoalText> {
        self.goals.iter().flat_map(|goal| std::iter::once(goal).chain(&goal.parts))
    }

    /// What [`GoalText::sides`] are.
    pub(crate) fn measure(&self) -> &'static str {
        if self.size.is_some() { "value" } else { "normal form" }
    }
}

fn system_text(system: &OrderedSystem, signature: &Signature) -> SystemText {
    let short = signature.with_short_variables();
    let lines = |pairs: &[Equation], sign: &'static str| {
        let line = |pair: &Equation| shown(&short, Printable::Pair(pair.canonical().sides(), sign)).to_string();
        pairs.iter().map(line).collect()
    };
    let order = describe_order(&system.order, signature);
    SystemText { rules: lines(&system.rules, "->"), equations: lines(&system.equations, "="), order }
}

fn conclusion(entailment: &Entailment, is_finite: bool, has_parts: bool) -> String {
    let axioms = if is_finite {
        "Every axiom holds in these tables"
    } else {
        "The two sides of an axiom always have the same normal form"
    };
    let has_variables = entailment.goals.iter().any(|goal| goal.variables().next().is_some());
    let values = if has_variables { " for all values of its variables" } else { "" };
    let part = if has_parts { "some part of " } else { "" };
    let (goals, consequence) = match entailment.goals.len() {
        0 => return format!("{axioms}, so the axioms have a model."),
        1 => ("the goal".to_owned(), "the goal does not follow"),
        goals => (format!("each of the {goals} goals"), "none follows"),
    };
    format!("{axioms}, but the sides of {part}{goals} differ{values}, so {consequence}.")
}

impl GoalEncoding {
    pub(crate) fn describe(self, signature: &Signature) -> String {
        let [eq, truth, falsity] = [self.eq, self.truth, self.falsity].map(|symbol| signature.show(symbol));
        format!(
            "{eq} is {truth} on equal terms and {falsity} on the sides of a goal; {truth} and {falsity} have different \
             normal forms"
        )
    }
}

impl fmt::Display for CountermodelText {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.legend.is_empty() {
            writeln!(f, "\nAdded symbols:\n  {}", self.legend.join("\n  "))?;
        }
        writeln!(f, "\n{}", self.domain)?;
        for (number, table) in self.tables.iter().enumerate() {
            write!(f, "{}{table}", if number == 0 || !table.is_constant() { "\n" } else { "" })?;
        }
        self.system.iter().try_for_each(|system| write!(f, "{system}"))?;
        for GoalText { heading, equation, sides, .. } in self.goals_and_parts() {
            writeln!(f, "\n{}: {equation}", heading.title())?;
            if let Some([left, right]) = sides {
                writeln!(f, "  left {0}:  {left}\n  right {0}: {right}", self.measure())?;
            }
        }
        writeln!(f, "\n{}", self.conclusion)
    }
}
