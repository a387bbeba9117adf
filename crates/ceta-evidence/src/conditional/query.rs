//! A query with its system, and the changes that have led to them.

use ceta_conditional::ConditionalRule;
use ceta_kernel::generated::datatypes::{List, ListNode};
use ceta_kernel::generated::derivations::ConditionalSequence;
use ceta_kernel::generated::infeasibility::{Fate, FateNode, Infeasibility, InfeasibilityNode};
use ceta_kernel::generated::specification::ConditionalRule as KernelRule;
use ceta_kernel::{Context, Refusal, build};
use ceta_terms::Equation;

use super::derivations::{Places, assumptions, by_rule, only};
use crate::{Result, Rules};

/// Why another system makes each step of a rule.
pub(super) type RuleFate<'a> = Fate<'a, Infeasibility<'a>>;

pub(super) fn simulated<'a>(cx: &'a Context, sequence: ConditionalSequence<'a>) -> Result<RuleFate<'a>> {
    cx.alloc(FateNode::Simulated(sequence))
}

/// The fate of each rule in another system, which has it unless `idle` shows that its conditions are infeasible.
pub(super) fn kept_or_idle<'a>(
    cx: &'a Context,
    rules: &[ConditionalRule],
    other: &[ConditionalRule],
    mut idle: impl FnMut(&ConditionalRule) -> Result<Infeasibility<'a>>,
) -> Result<Vec<RuleFate<'a>>> {
    let places = Places::new(other);
    let fate = |rule: &ConditionalRule| match places.sequence(cx, rule)? {
        Some(sequence) => simulated(cx, sequence),
        None => cx.alloc(FateNode::Idle(idle(rule)?)),
    };
    rules.iter().map(fate).collect()
}

pub(super) fn unconditional(rules: impl IntoIterator<Item = Equation>) -> Vec<ConditionalRule> {
    rules.into_iter().map(|rule| ConditionalRule { rule, conditions: Vec::new() }).collect()
}

enum Change<'a> {
    System(List<'a, KernelRule<'a>>, List<'a, RuleFate<'a>>),
    Conditions(Rules<'a>, List<'a, ConditionalSequence<'a>>),
    Backwards,
    ToNormalForm,
}

/// The kernel reads the whole system at each change. So a run of changes to the conditions is handed over as one.
pub(super) struct Query<'a> {
    cx: &'a Context,
    changes: Vec<Change<'a>>,
    rules: Vec<ConditionalRule>,
    /// The rules that goal lifting has added since the last change.
    lifted: Vec<ConditionalRule>,
    conditions: Vec<Equation>,
    /// Why each condition follows from those of the last change.
    reasons: Vec<ConditionalSequence<'a>>,
    is_changed: bool,
}

impl<'a> Query<'a> {
    pub(super) fn new(cx: &'a Context, rules: &[ConditionalRule], conditions: &[Equation]) -> Result<Query<'a>> {
        let (rules, reasons, conditions) = (rules.to_vec(), assumptions(cx, conditions.len())?, conditions.to_vec());
        Ok(Query { cx, changes: Vec::new(), rules, lifted: Vec::new(), conditions, reasons, is_changed: false })
    }

    /// The rules and the conditions, as the kernel has them after all changes so far.
    pub(super) fn settled(&mut self) -> Result<(&[ConditionalRule], &[Equation])> {
        let cx = self.cx;
        if !self.lifted.is_empty() {
            let rules = [&self.rules[..], &std::mem::take(&mut self.lifted)].concat();
            let fates = kept_or_idle(cx, &self.rules, &rules, |_| Err(Refusal::NoEvidence))?;
            self.push_system(rules, fates)?;
        }
        if std::mem::take(&mut self.is_changed) {
            let reasons = std::mem::replace(&mut self.reasons, assumptions(cx, self.conditions.len())?);
            self.changes.push(Change::Conditions(build::equations(cx, &self.conditions)?, build::list(cx, reasons)?));
        }
        Ok((&self.rules, &self.conditions))
    }

    /// Goes on with other rules. The fates are those of the [settled](Query::settled) ones.
    pub(super) fn push_system(&mut self, rules: Vec<ConditionalRule>, fates: Vec<RuleFate<'a>>) -> Result<()> {
        self.changes.push(Change::System(build::conditional_rules(self.cx, &rules)?, build::list(self.cx, fates)?));
        self.rules = rules;
        Ok(())
    }

    /// Goes on with other conditions.
    pub(super) fn ask(&mut self, conditions: Vec<Equation>, reasons: Vec<ConditionalSequence<'a>>) {
        (self.conditions, self.reasons, self.is_changed) = (conditions, reasons, true);
    }

    pub(super) fn place(&self, condition: &Equation) -> Result<usize> {
        self.conditions.iter().position(|other| other == condition).ok_or(Refusal::NoEvidence)
    }

    /// Goes on with some of the conditions.
    pub(super) fn select(&mut self, conditions: &[Equation]) -> Result<()> {
        let reasons = conditions.iter().map(|it| Ok(self.reasons[self.place(it)?])).collect::<Result<_>>()?;
        self.ask(conditions.to_vec(), reasons);
        Ok(())
    }

    /// Adds a rule with the conditions, and asks for its step.
    pub(super) fn lift(&mut self, rule: Equation) -> Result<()> {
        // The kernel would follow the reason for a repeated condition once for each copy, and so at each level.
        if self.conditions.len() > 1 {
            self.settled()?;
        }
        let number = self.rules.len() + self.lifted.len();
        let reason = only(self.cx, by_rule(self.cx, number, &ListNode::Nil, self.reasons.clone())?)?;
        self.lifted.push(ConditionalRule { rule: rule.clone(), conditions: self.conditions.clone() });
        self.ask(vec![rule], vec![reason]);
        Ok(())
    }

    pub(super) fn reverse(&mut self) -> Result<()> {
        self.settled()?;
        self.changes.push(Change::Backwards);
        self.rules = unconditional(self.rules.iter().map(|rule| rule.rule.flipped()));
        self.conditions = self.conditions.iter().map(Equation::flipped).collect();
        Ok(())
    }

    /// From `normal → u` and `other → u` to `other → normal`.
    pub(super) fn aim_at_normal_form(&mut self, [normal, other]: [Equation; 2]) -> Result<()> {
        let goal = Equation::new(other.lhs.clone(), normal.lhs.clone());
        self.select(&[normal, other])?;
        self.settled()?;
        self.changes.push(Change::ToNormalForm);
        (self.conditions, self.reasons) = (vec![goal], assumptions(self.cx, 1)?);
        Ok(())
    }

    /// The proof for the first query, from the one for this.
    pub(super) fn conclude(mut self, last: InfeasibilityNode<'a>) -> Result<Infeasibility<'a>> {
        self.settled()?;
        self.changes.into_iter().try_rfold(self.cx.alloc(last)?, |next, change| {
            self.cx.alloc(match change {
                Change::System(rules, fates) => InfeasibilityNode::InSystem(rules, fates, next),
                Change::Conditions(conditions, reasons) => InfeasibilityNode::ForQuery(conditions, reasons, next),
                Change::Backwards => InfeasibilityNode::Backwards(next),
                Change::ToNormalForm => InfeasibilityNode::ToNormalForm(next),
            })
        })
    }
}
