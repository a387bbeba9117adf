//! Ordered completion: results and runs.

use ceta_proofs::{OrderedCompletion, OrderedSystem, Run};

use super::xml::{Writer, Written};

impl Writer<'_> {
    pub(super) fn ordered_system(&mut self, tag: &str, system: &OrderedSystem) -> Written {
        self.block(tag, |w| {
            w.wrapped_rules("trs", &system.rules)?;
            w.wrapped_rules("equations", &system.equations)?;
            w.element("reductionOrder", |w| w.ground_order(&system.order))
        })
    }

    pub(super) fn ordered_completion(&mut self, completion: &OrderedCompletion) -> Written {
        self.element("orderedCompletion", |w| {
            w.ordered_system("orderedCompletionResult", &completion.system)?;
            w.run(&completion.run)
        })
    }

    pub(super) fn run(&mut self, run: &Run) -> Written {
        self.nested(&["orderedCompletionProof", "run"], |w| {
            run.steps.iter().try_for_each(|step| {
                w.block("orderedCompletionStep", |w| w.element(step.name(), |w| w.terms(step.terms())))
            })
        })
    }
}
