//! From the moves of narrowing to a substitution and rewrite sequences.

use std::collections::BTreeSet;
use std::ops::Range;

use ceta_conditional::{ConditionalStep, Solution};
use ceta_rewriting::with_stack;
use ceta_terms::{Equation, Head, Position, Renaming, Substitution, Term, Unifier, Var};

use super::narrowing::{Move, Narrower, instances};
use crate::effort::Effort;
use crate::rules::{instance, variable_bound};

/// A step whose terms later moves still instantiate.
struct Record {
    rule: usize,
    position: Position,
    /// Its source and its target.
    ends: Equation,
    /// The variables of the rule are numbered from here.
    fresh: usize,
    /// The numbers of the sequences for its conditions.
    conditions: Range<usize>,
}

/// A solution, in which variables may be left.
pub(super) struct Derivation<'a> {
    narrower: &'a Narrower<'a>,
    /// What each variable stands for.
    values: Vec<Term>,
    /// The first ones are those for the goals.
    sequences: Vec<Vec<Record>>,
    goals: usize,
}

impl<'a> Derivation<'a> {
    /// Repeats the moves without renaming variables, which are below `bound` at first.
    pub(super) fn new(
        narrower: &'a Narrower<'a>,
        goals: &[Equation],
        bound: usize,
        moves: &[(usize, Move)],
        effort: &Effort<'_>,
    ) -> Option<Derivation<'a>> {
        let variable = |number: usize| Term::var(Var::new(number));
        let (values, sequences) = ((0..bound).map(variable).collect(), goals.iter().map(|_| Vec::new()).collect());
        let mut derivation = Derivation { narrower, values, sequences, goals: goals.len() };
        let (mut goals, mut numbers) = (goals.to_vec(), Vec::from_iter(0..goals.len()));
        let mut unifier = Unifier::new(effort.limits().term_size);
        for &(goal, step) in moves {
            let (fresh, first) = (derivation.values.len(), derivation.sequences.len());
            let after = narrower.apply(&goals, (goal, step), fresh, &mut unifier)?;
            match step {
                Move::Unify => _ = numbers.remove(goal),
                Move::Narrow { offset, rule } => {
                    let (pairs, source) = (&narrower.canonical[rule], &goals[goal].lhs);
                    let (conditions, position) =
                        (first..first + pairs.len() - 1, Position::of_offset(source.view(), offset));
                    let ends = Equation::new(source.clone(), after[goal + conditions.len()].lhs.clone());
                    derivation.sequences[numbers[goal]].push(Record {
                        rule,
                        position,
                        ends,
                        fresh,
                        conditions: conditions.clone(),
                    });
                    derivation.sequences.extend(conditions.clone().map(|_| Vec::new()));
                    derivation.values.extend((fresh..fresh + variable_bound(pairs)).map(variable));
                    numbers.splice(goal..goal, conditions);
                }
            }
            goals = instances(&unifier, &after)?;
            for value in &mut derivation.values {
                effort.spend(value.size());
                *value = instance(&unifier, value.view())?;
            }
        }
        Some(derivation)
    }

    /// The instance of a term of the goals. `rest` says what stands for the variables that are left.
    pub(super) fn instance(&self, term: &Term, rest: &dyn Fn(Var) -> Head) -> Term {
        let value = |x: Var| (x, self.values[x.index()].view().map_variables(rest));
        Substitution::from_iter(term.view().variables().map(value)).apply(term.view())
    }

    /// The sequences for the goals.
    pub(super) fn sequences(&self, rest: &dyn Fn(Var) -> Head) -> Vec<Vec<ConditionalStep>> {
        (0..self.goals).map(|number| self.sequence(number, rest)).collect()
    }

    fn sequence(&self, number: usize, rest: &dyn Fn(Var) -> Head) -> Vec<ConditionalStep> {
        let step = |record: &Record| {
            let (rule, mut renaming) = (&self.narrower.rules[record.rule], Renaming::default());
            let value =
                |x: Var| (x, self.values[record.fresh + renaming.variable(x).index()].view().map_variables(rest));
            ConditionalStep {
                rule: rule.clone(),
                position: record.position.clone(),
                substitution: rule.pairs().flat_map(Equation::variables).map(value).collect(),
                source: self.instance(&record.ends.lhs, rest),
                target: self.instance(&record.ends.rhs, rest),
                conditions: record
                    .conditions
                    .clone()
                    .map(|number| with_stack(|| self.sequence(number, rest)))
                    .collect(),
            }
        };
        self.sequences[number].iter().map(step).collect()
    }

    /// The solution of a query. The variables that are left may stand for anything, so they all become `any`.
    pub(super) fn solution(&self, query: &[Equation], any: Var) -> Solution {
        let variables: BTreeSet<Var> = query.iter().flat_map(Equation::variables).collect();
        let rest = |_: Var| Head::Var(any);
        let substitution = variables.iter().map(|&x| (x, self.instance(&Term::var(x), &rest))).collect();
        Solution { substitution, sequences: self.sequences(&rest) }
    }
}
