//! Twee's chains of equalities, in which each step names its equation and shows its result.

use ceta_terms::{Equation, Term};

use super::{Replay, Shape, Stated};
use crate::ImportErrorKind;
use crate::error::Imported;
use crate::facts::{FactId, Literal, Origin};
use crate::rebuild::{describe_link, is_parallel_step};
use crate::splits::Assumptions;
use crate::step::{Link, Step};

impl Replay<'_> {
    /// Checks a chain. A fault has the place of its link, and not that of the lemma.
    pub(super) fn chain(
        &mut self,
        step: &Step,
        start: &Term,
        links: &[Link],
        parents: &[(&Step, &Stated)],
    ) -> Imported<Stated> {
        let fail =
            |offset: usize, message: String| step.error_at(self.text, offset, ImportErrorKind::Step.because(message));
        let (mut terms, mut by) = (vec![start.clone()], Vec::new());
        let mut current = start;
        for (link, (_, cited)) in links.iter().zip(parents) {
            let equations: Vec<FactId> = cited.facts.iter().copied().filter(|&id| self.facts.is_positive(id)).collect();
            if !is_parallel_step(&self.facts, &equations, [current.view(), link.result.view()]) {
                let miss = describe_link(&self.facts, &equations, [current, &link.result], self.signature);
                return Err(fail(link.offset, format!("has a step that does not follow from {}{miss}", link.by)));
            }
            current = &link.result;
            terms.push(current.clone());
            by.extend(equations);
        }
        let proved = Literal::positive(Equation::new(start.clone(), current.clone()));
        let claimed = self.clausifier.clause(&step.formula, &self.splits).and_then(|clause| clause.literal);
        let Some(claimed) = claimed.filter(|claimed| proved.subsumes(claimed)) else {
            return Err(fail(
                step.offset,
                format!("is not what its chain shows\nthe chain shows: {}", proved.describe(self.signature)),
            ));
        };
        let from = self.facts.add(proved, Origin::Chain { terms, by });
        let facts = vec![self.facts.add(claimed, Origin::Instance(from))];
        Ok(Stated { facts, shape: Shape::Unit, assumptions: Assumptions::new() })
    }
}
