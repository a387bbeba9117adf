//! A goal, and what its sides come to in a countermodel.

use ceta_terms::{Equation, TermRef};
use serde::Serialize;

use super::Countermodel;
use crate::GoalExplanation;
use crate::explanation::{Heading, shown};

#[derive(Debug, Serialize)]
pub(crate) struct GoalText {
    #[serde(flatten)]
    pub(crate) heading: Heading,
    pub(crate) equation: String,
    /// The values or the normal forms of the sides of an equation without variables.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) sides: Option<[String; 2]>,
    /// In place of the sides, for a conjunction.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) parts: Vec<GoalText>,
}

impl GoalText {
    pub(super) fn new(
        heading: Heading,
        goal: &Equation,
        model: &Countermodel<'_>,
        context: &GoalExplanation<'_>,
    ) -> Self {
        let (equation, sides) = (shown(context.signature, goal).to_string(), sides(goal, model, context));
        GoalText { heading, equation, sides, parts: Vec::new() }
    }

    pub(super) fn of_parts(
        heading: Heading,
        parts: &[Equation],
        model: &Countermodel<'_>,
        context: &GoalExplanation<'_>,
    ) -> GoalText {
        let part = |(number, part)| GoalText::new(Heading::new("part", number, &[]), part, model, context);
        let parts: Vec<GoalText> = parts.iter().enumerate().map(part).collect();
        let equation = parts.iter().map(|part| part.equation.as_str()).collect::<Vec<_>>().join(" and ");
        GoalText { heading, equation, sides: None, parts }
    }
}

fn sides(goal: &Equation, model: &Countermodel<'_>, context: &GoalExplanation<'_>) -> Option<[String; 2]> {
    let signature = context.signature;
    match &model.tables {
        _ if goal.variables().next().is_some() => None,
        Some(tables) => {
            let value = |side: TermRef<'_>| Some(tables.describe(side.root()?, tables.value(side, signature)?));
            let is_atom = goal.lhs.view().root().is_some_and(|root| tables.predicates.contains(&root));
            Some([value(goal.lhs.view())?, if is_atom { true.to_string() } else { value(goal.rhs.view())? }])
        }
        None => Some(context.normal_forms(goal)?.sides().map(|side| shown(signature, side).to_string())),
    }
}
