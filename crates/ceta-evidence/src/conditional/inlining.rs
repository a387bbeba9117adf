//! Inlining, as a series of systems that each simulate the one before. A rule loses one condition at a time.

use ceta_conditional::ConditionalRule;
use ceta_kernel::generated::datatypes::ListNode;
use ceta_kernel::generated::derivations::{ConditionalSequence, ConditionalUse};
use ceta_kernel::generated::evidence::StepsNode;
use ceta_kernel::{Context, Refusal};
use ceta_proofs::{InlinedSide, Inlining};
use ceta_terms::{Equation, Substitution, Term, Var};
use rustc_hash::FxHashMap;

use super::derivations::{as_written, assumption, assumptions, by_rule, only};
use crate::Result;
use crate::route::Route;
use crate::sequences::bindings;

/// A system after one more round of inlining. Its rules have the places of the old ones.
pub(super) struct Inlined<'a> {
    pub(super) rules: Vec<ConditionalRule>,
    /// Why it makes the steps of each old rule.
    pub(super) forth: Vec<ConditionalSequence<'a>>,
    /// Why the old system makes the steps of each new rule, if the side is the right one.
    pub(super) back: Vec<ConditionalSequence<'a>>,
}

/// The condition `w → x` or `x → w` of a rule.
struct Definition<'r> {
    rule: &'r ConditionalRule,
    place: usize,
    side: InlinedSide,
    x: Var,
    w: &'r Term,
}

impl<'r> Definition<'r> {
    fn new(rule: &'r ConditionalRule, condition: &Equation, side: InlinedSide) -> Option<Definition<'r>> {
        let place = rule.conditions.iter().position(|other| other == condition)?;
        let Equation { lhs, rhs } = &rule.conditions[place];
        let (variable, w) = if side == InlinedSide::Left { (lhs, rhs) } else { (rhs, lhs) };
        Some(Definition { rule, place, side, x: variable.view().as_var()?, w })
    }

    /// A pair with `w` for `x`. The sides that inlining keeps have no `x`.
    fn apply(&self, pair: &Equation) -> Equation {
        let substitution = Substitution::from_iter([(self.x, self.w.clone())]);
        pair.map(|side| substitution.apply(side))
    }

    /// The same for a condition that is listed to go later.
    fn apply_to_listed(&self, condition: &Equation) -> Equation {
        let (Equation { lhs, rhs }, old) = (self.apply(condition), condition.clone());
        if self.side == InlinedSide::Left { Equation::new(old.lhs, rhs) } else { Equation::new(lhs, old.rhs) }
    }

    fn others(&self) -> impl Iterator<Item = (usize, &'r Equation)> {
        self.rule.conditions.iter().enumerate().filter(|(place, _)| *place != self.place)
    }

    fn result(&self) -> ConditionalRule {
        ConditionalRule {
            rule: self.apply(&self.rule.rule),
            conditions: self.others().map(|it| self.apply(it.1)).collect(),
        }
    }

    /// A step between the sides of an old pair, with the definition used at each `x` before and after it.
    fn around<'a>(
        &self,
        cx: &'a Context,
        pair: &Equation,
        step: ConditionalUse<'a>,
    ) -> Result<ConditionalSequence<'a>> {
        let (mut route, definition) = (Route::default(), assumption(cx, self.place)?);
        let at_each_x = |route: &mut Route<ConditionalUse<'a>>, term: &Term| {
            let places = term.view().subterms().filter(|(_, subterm)| subterm.as_var() == Some(self.x));
            route.visit(term.view(), places.map(|(offset, _)| (offset, definition)), Route::step);
        };
        at_each_x(&mut route, &pair.lhs);
        route.step(step);
        at_each_x(&mut route, &pair.rhs);
        route.steps(cx)
    }

    fn forth<'a>(&self, cx: &'a Context, number: usize) -> Result<ConditionalSequence<'a>> {
        let conditions = self.others().map(|(place, condition)| self.around(cx, condition, assumption(cx, place)?));
        self.around(cx, &self.rule.rule, by_rule(cx, number, &ListNode::Nil, conditions.collect::<Result<_>>()?)?)
    }

    /// The old rule with `w` for `x`, whose definition then needs no step.
    fn back<'a>(&self, cx: &'a Context, number: usize) -> Result<ConditionalSequence<'a>> {
        let mut conditions = assumptions(cx, self.rule.conditions.len() - 1)?;
        conditions.insert(self.place, &StepsNode::Stop);
        only(cx, by_rule(cx, number, bindings(cx, [(self.x, self.w.view())])?, conditions)?)
    }
}

/// A rule with one condition less, and the reasons as in [`Inlined`].
struct Stage<'a> {
    rule: ConditionalRule,
    forth: ConditionalSequence<'a>,
    back: ConditionalSequence<'a>,
}

/// The stages that each rule goes through.
fn stages<'a>(
    cx: &'a Context,
    rules: &[ConditionalRule],
    side: InlinedSide,
    inlining: &Inlining,
) -> Result<Vec<Vec<Stage<'a>>>> {
    let mut places = FxHashMap::<ConditionalRule, Vec<usize>>::default();
    rules.iter().enumerate().for_each(|(number, rule)| places.entry(rule.clone()).or_default().push(number));
    let mut stages = Vec::from_iter(rules.iter().map(|_| Vec::new()));
    for (rule, listed) in &inlining.entries {
        let copies = places.remove(rule).unwrap_or_default();
        let (mut rule, mut listed) = (rule.clone(), listed.clone());
        while !listed.is_empty() {
            let definition = Definition::new(&rule, &listed.remove(0), side).ok_or(Refusal::NoEvidence)?;
            let result = definition.result();
            for &number in &copies {
                let (forth, back) = (definition.forth(cx, number)?, definition.back(cx, number)?);
                stages[number].push(Stage { rule: result.clone(), forth, back });
            }
            listed = listed.iter().map(|condition| definition.apply_to_listed(condition)).collect();
            rule = result;
        }
        places.entry(rule).or_default().extend(copies);
    }
    Ok(stages)
}

/// The kernel reads the whole system at each change, so all rules go to their next stage together.
pub(super) fn inline<'a>(
    cx: &'a Context,
    rules: &[ConditionalRule],
    side: InlinedSide,
    inlining: &Inlining,
) -> Result<Vec<Inlined<'a>>> {
    let stages = stages(cx, rules, side, inlining)?;
    let (mut current, mut systems) = (rules.to_vec(), Vec::new());
    for round in 0..stages.iter().map(Vec::len).max().unwrap_or(0) {
        let unchanged =
            current.iter().zip(0..).map(|(it, number)| only(cx, as_written(cx, number, it.conditions.len())?));
        let mut forth: Vec<ConditionalSequence<'a>> = unchanged.collect::<Result<_>>()?;
        let mut back = forth.clone();
        for (number, of_rule) in stages.iter().enumerate() {
            if let Some(stage) = of_rule.get(round) {
                (current[number], forth[number], back[number]) = (stage.rule.clone(), stage.forth, stage.back);
            }
        }
        systems.push(Inlined { rules: current.clone(), forth, back });
    }
    Ok(systems)
}
