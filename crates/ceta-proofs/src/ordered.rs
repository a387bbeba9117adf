//! Ordered completion (Theorem 1 of the paper).

use ceta_completion::{ConfluenceError, GroundComplete, Step, StepError, StepFault, replay};
use ceta_orders::{Comparison, GroundOrder, OrderParameters};
use ceta_terms::Equation;

use crate::check::Checker;
use crate::{Failure, Origin, Part, Reason};

/// Rules and equations with their order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OrderedSystem {
    /// R.
    pub rules: Vec<Equation>,
    /// E.
    pub equations: Vec<Equation>,
    /// The reduction order, whose symbols are the signature.
    pub order: OrderParameters,
}

/// The steps of an ordered completion.
#[derive(Clone, Debug, Default, Eq)]
pub struct Run {
    /// The steps.
    pub steps: Vec<Step>,
    /// The origin of each step; empty if the run was not read from a text.
    pub origins: Vec<Origin>,
}

impl PartialEq for Run {
    fn eq(&self, other: &Run) -> bool {
        self.steps == other.steps
    }
}

/// An ordered completion inside a larger proof.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OrderedCompletion {
    /// The result.
    pub system: OrderedSystem,
    /// The run that leads to it.
    pub run: Run,
}

impl Checker<'_> {
    pub(crate) fn ordered_completion(
        &self,
        equations: &[Equation],
        system: &OrderedSystem,
        run: &Run,
    ) -> Result<GroundComplete, Failure> {
        self.observe(Part::Ordered(equations, system, Some(run)));
        let order = self.ground_order(system).map_err(|invalid| {
            // The run may fail as well, and a tool's author wants to hear of both.
            let comparison = Comparison::new(&system.order, &self.signature);
            match replay(equations, &run.steps, &comparison).map_err(|error| self.bad_step(&error, run, &comparison)) {
                Err(Failure::Rejected(mut rejection)) => {
                    rejection.message += &format!("\nbesides, {invalid}");
                    Failure::Rejected(rejection)
                }
                _ => invalid,
            }
        })?;
        replay(equations, &run.steps, order.comparison())
            .map_err(|error| self.bad_step(&error, run, order.comparison()))?
            .expect_result(&system.rules, &system.equations)
            .map_err(|mismatch| Reason::FinalState.because(mismatch.explain(&self.signature)))?;
        self.ground_complete(system, &order)
    }

    pub(crate) fn ground_order(&self, system: &OrderedSystem) -> Result<GroundOrder, Failure> {
        GroundOrder::new(&system.order, &self.signature).map_err(|error| {
            Reason::Order.because(format!("the order is not valid: {}", error.explain(&self.signature)))
        })
    }

    pub(crate) fn ground_complete(
        &self,
        system: &OrderedSystem,
        order: &GroundOrder,
    ) -> Result<GroundComplete, Failure> {
        GroundComplete::check(order.clone(), &system.rules, &system.equations, self.limits).map_err(|error| {
            let reason = match error {
                ConfluenceError::Limit(limit) => return limit.into(),
                ConfluenceError::UnlistedSymbol(..) => Reason::Signature,
                ConfluenceError::RuleNotDecreasing(_) => Reason::Termination,
                ConfluenceError::NotConfluent { .. } => Reason::NotGroundConfluent,
                _ => Reason::NotShownJoinable,
            };
            reason.because(error.explain(order.comparison(), &self.signature))
        })
    }

    fn bad_step(&self, error: &StepError, run: &Run, order: &Comparison) -> Failure {
        if let StepFault::Overflow(overflow) = *error.fault {
            return overflow.into();
        }
        let (number, name, cause) = (error.number, error.step.name(), error.explain(order, &self.signature));
        let mut failure = Reason::Step.because(format!("step {number} ({name}): {cause}"));
        if let Failure::Rejected(rejection) = &mut failure {
            rejection.step = Some(number);
        }
        failure.at(run.origins.get(number - 1).copied().unwrap_or_default())
    }
}
