//! Ordered completion: results and runs.

use ceta_completion::Step;
use ceta_proofs::{OrderedCompletion, OrderedSystem, Run};
use ceta_terms::Term;

use super::error::Parsed;
use super::terms::Reader;
use super::xml::Element;

impl<'a> Reader<'a> {
    /// An element with rules, equations and an order, such as `<orderedCompletionResult>`.
    pub(crate) fn ordered_system(&mut self, element: Element<'a>) -> Parsed<OrderedSystem> {
        element.with(|children| {
            let (rules, equations) = (self.wrapped_rules(children, "trs")?, self.wrapped_rules(children, "equations")?);
            Ok(OrderedSystem { rules, equations, order: self.ground_order(children.take("reductionOrder")?.only()?)? })
        })
    }

    pub(crate) fn ordered_completion(&mut self, element: Element<'a>) -> Parsed<OrderedCompletion> {
        element.with(|children| {
            let system = self.ordered_system(children.take("orderedCompletionResult")?)?;
            Ok(OrderedCompletion { system, run: self.run(children.take("orderedCompletionProof")?)? })
        })
    }

    pub(crate) fn run(&mut self, proof: Element<'a>) -> Parsed<Run> {
        let mut origins = Vec::new();
        let steps = proof.only()?.named("run")?.each(|step| {
            origins.push(self.origin(step));
            self.step(step.named("orderedCompletionStep")?.only()?)
        })?;
        Ok(Run { steps, origins })
    }

    fn step(&mut self, element: Element<'a>) -> Parsed<Step> {
        element.with(|children| {
            let mut term = || self.next_term(children);
            let step: fn(Term, Term, Term) -> Step = match element.tag() {
                "delete" => return Ok(Step::Delete(term()?)),
                "orientl" => return Ok(Step::OrientLeft(term()?, term()?)),
                "orientr" => return Ok(Step::OrientRight(term()?, term()?)),
                "deduce" => Step::Deduce,
                "simplifyl" => Step::SimplifyLeft,
                "simplifyr" => Step::SimplifyRight,
                "compose" => Step::Compose,
                "collapse" => Step::Collapse,
                _ => return Err(element.unexpected("a step of ordered completion")),
            };
            Ok(step(term()?, term()?, term()?))
        })
    }
}
