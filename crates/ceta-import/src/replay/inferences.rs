//! Steps with parents.

use super::{Replay, Shape, Stated};
use crate::ImportErrorKind;
use crate::error::Fault;
use crate::facts::{FactId, Literal};
use crate::rebuild::{Goal, Rebuilder};
use crate::splits::{Assumptions, propagation_refutes};
use crate::step::{Inference, Step};

impl Replay<'_> {
    fn rebuild(
        &mut self,
        goal: Goal<'_>,
        inferences: &[Inference],
        parents: &[(&Step, &Stated)],
    ) -> Result<FactId, Fault> {
        let cited: Vec<(&str, &[FactId])> =
            parents.iter().map(|(step, stated)| (&*step.name, &*stated.facts)).collect();
        Rebuilder::new(&mut self.facts, goal, self.limits).rebuild(inferences, &cited, self.signature)
    }

    /// A fact of which a literal is an instance.
    pub(super) fn consequence(
        &mut self,
        literal: &Literal,
        assumptions: &Assumptions,
        inferences: &[Inference],
        parents: &[(&Step, &Stated)],
    ) -> Result<FactId, Fault> {
        require_assumptions(assumptions, parents)?;
        let formulas = parents.iter().filter(|(_, stated)| stated.shape == Shape::Formula);
        for &known in formulas.flat_map(|(_, stated)| &stated.facts) {
            if self.symbols.restates(literal, &self.facts[known].literal)? {
                return Ok(known);
            }
        }
        match self.splits.component(literal, assumptions, &self.facts) {
            Some(assumed) => Ok(assumed),
            None => self.rebuild(Goal::Literal(literal), inferences, parents),
        }
    }

    /// Checks that some assumptions, perhaps none, contradict the parents.
    pub(super) fn contradiction(
        &mut self,
        assumptions: &Assumptions,
        inferences: &[Inference],
        parents: &[(&Step, &Stated)],
    ) -> Result<(), Fault> {
        let empty = parents.iter().filter(|(_, stated)| stated.shape == Shape::Empty);
        let known: Vec<&Assumptions> = empty.map(|(_, stated)| &stated.assumptions).collect();
        if !known.is_empty() {
            let failure = || ImportErrorKind::Step.because("does not follow from its parents by unit propagation");
            return propagation_refutes(assumptions, &known).then_some(()).ok_or_else(failure);
        }
        require_assumptions(assumptions, parents)?;
        for (_, stated) in parents {
            if let [fact] = stated.facts[..]
                && self.splits.note_proof(fact, &stated.assumptions, assumptions, &self.facts)
            {
                return Ok(());
            }
        }
        let fact = self.rebuild(Goal::Contradiction, inferences, parents)?;
        self.splits.note_contradiction(fact, assumptions.clone());
        Ok(())
    }
}

fn require_assumptions(assumptions: &Assumptions, parents: &[(&Step, &Stated)]) -> Result<(), Fault> {
    match parents.iter().find(|(_, stated)| !stated.assumptions.is_subset(assumptions)) {
        Some((parent, _)) => Err(ImportErrorKind::Step.because(format!("drops an assumption of {}", parent.title()))),
        None => Ok(()),
    }
}
