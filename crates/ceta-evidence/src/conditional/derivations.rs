//! Rewrite sequences of a conditional system, which may take conditions for granted.

use ceta_conditional::{ConditionalRule, ConditionalStep, Solution};
use ceta_kernel::generated::check::GroundsNode;
use ceta_kernel::generated::datatypes::{List, ListNode};
use ceta_kernel::generated::derivations::{ConditionalSequence, ConditionalUse, ConditionalUseNode};
use ceta_kernel::generated::evidence::{Bindings, StepsNode};
use ceta_kernel::{Context, Refusal, build};
use ceta_terms::{Equation, Term, Var};
use rustc_hash::FxHashMap;

use crate::builder::Builder;
use crate::route::Route;
use crate::sequences::bindings;
use crate::{Result, with_stack};

/// One step at the root.
pub(super) fn only<'a>(cx: &'a Context, step: ConditionalUse<'a>) -> Result<ConditionalSequence<'a>> {
    cx.alloc(StepsNode::AtRoot(step, &StepsNode::Stop))
}

pub(super) fn assumption(cx: &Context, number: usize) -> Result<ConditionalUse<'_>> {
    cx.alloc(ConditionalUseNode::ByAssumption(number as u64))
}

/// The sequences that are the first assumptions.
pub(super) fn assumptions(cx: &Context, count: usize) -> Result<Vec<ConditionalSequence<'_>>> {
    (0..count).map(|number| only(cx, assumption(cx, number)?)).collect()
}

pub(super) fn by_rule<'a>(
    cx: &'a Context,
    number: usize,
    values: Bindings<'a>,
    conditions: Vec<ConditionalSequence<'a>>,
) -> Result<ConditionalUse<'a>> {
    cx.alloc(ConditionalUseNode::ByRule(number as u64, values, build::list(cx, conditions)?))
}

/// The step of a rule as it is written, from its own conditions as assumptions.
pub(super) fn as_written(cx: &Context, number: usize, conditions: usize) -> Result<ConditionalUse<'_>> {
    by_rule(cx, number, &ListNode::Nil, assumptions(cx, conditions)?)
}

/// The numbers of the rules of a system, as they are written.
pub(super) struct Places<'r>(FxHashMap<&'r ConditionalRule, usize>);

impl<'r> Places<'r> {
    pub(super) fn new(rules: &'r [ConditionalRule]) -> Places<'r> {
        Places(rules.iter().zip(0..).collect())
    }

    /// Why the system makes the steps of a rule, if it has that rule.
    pub(super) fn sequence<'a>(
        &self,
        cx: &'a Context,
        rule: &ConditionalRule,
    ) -> Result<Option<ConditionalSequence<'a>>> {
        self.0.get(rule).map(|&number| only(cx, as_written(cx, number, rule.conditions.len())?)).transpose()
    }
}

/// Turns the sequences of a certificate into the kernel's.
pub(super) struct Replay<'r> {
    rules: &'r [ConditionalRule],
    numbers: FxHashMap<Vec<Equation>, usize>,
}

impl<'r> Replay<'r> {
    pub(super) fn new(rules: &'r [ConditionalRule]) -> Replay<'r> {
        Replay { rules, numbers: rules.iter().map(ConditionalRule::canonical).zip(0..).collect() }
    }

    pub(super) fn sequence<'a>(&self, cx: &'a Context, steps: &[ConditionalStep]) -> Result<ConditionalSequence<'a>> {
        let mut route = Route::default();
        for step in steps {
            let offset = step.position.offset_in(step.source.view()).ok_or(Refusal::NoEvidence)?;
            route.step_at(step.source.view(), offset, with_stack(|| self.step(cx, step))?);
        }
        route.steps(cx)
    }

    fn sequences<'a>(
        &self,
        cx: &'a Context,
        each: &[Vec<ConditionalStep>],
    ) -> Result<List<'a, ConditionalSequence<'a>>> {
        build::list_of(cx, each, |steps| self.sequence(cx, steps))
    }

    /// The step cites a variant of a rule, and names the variables as that does.
    fn step<'a>(&self, cx: &'a Context, step: &ConditionalStep) -> Result<ConditionalUse<'a>> {
        let number = *self.numbers.get(&step.rule.canonical()).ok_or(Refusal::NoEvidence)?;
        let own = self.rules[number].pairs().flat_map(Equation::variables);
        let mut names: Vec<(Var, Var)> = own.zip(step.rule.pairs().flat_map(Equation::variables)).collect();
        names.sort_unstable();
        names.dedup();
        let image = |cited: Var| step.substitution.get(cited).cloned().unwrap_or_else(|| Term::var(cited));
        let values = Vec::from_iter(names.into_iter().map(|(own, cited)| (own, image(cited))));
        let values = bindings(cx, values.iter().map(|(x, image)| (*x, image.view())))?;
        cx.alloc(ConditionalUseNode::ByRule(number as u64, values, self.sequences(cx, &step.conditions)?))
    }
}

impl<'a> Builder<'a, '_> {
    pub(crate) fn solution(&self, rules: &[ConditionalRule], solution: &Solution) -> Result<GroundsNode<'a>> {
        let values = bindings(self.cx, solution.substitution.iter().map(|(x, image)| (x, image.view())))?;
        Ok(GroundsNode::OfSolution(values, Replay::new(rules).sequences(self.cx, &solution.sequences)?))
    }
}
