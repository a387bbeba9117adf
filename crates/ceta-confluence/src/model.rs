//! Finite algebras that tell two terms apart (Aoto).

use std::cmp::Ordering;
use std::collections::BTreeMap;

use ceta_rewriting::{Budget, Failure, LimitError, Reason, with_stack};
use ceta_terms::{Equation, Head, Symbol, TermRef, Var};
use rustc_hash::FxHashMap;

use crate::{Checker, Side};

/// Whether a rule's left side may compare so with its right side.
type AllowedChange = fn(Ordering) -> bool;

/// An algebra on the numbers below its size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FiniteModel {
    /// The size. 0 acts as 1.
    pub size: u64,
    /// Whether rules may decrease in the order of the numbers. Otherwise they must keep their value.
    pub is_ordered: bool,
    /// Of two entries for one symbol the first counts, and an unlisted symbol is 0.
    pub functions: Vec<(Symbol, Arithmetic)>,
}

/// An expression in the arguments of a symbol. Every part of it is taken modulo the size.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Arithmetic {
    /// A number.
    Number(u64),
    /// An argument, counted from 1, or 0 if the symbol lacks it.
    Argument(usize),
    /// An operation on all these. Without any, it gives 0, or 1 for the product.
    Fold(Operation, Vec<Arithmetic>),
    /// The third if the first two are equal, and else the fourth.
    IfEqual(Box<[Arithmetic; 4]>),
}

/// An associative operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    /// The sum.
    Sum,
    /// The product.
    Product,
    /// The greatest.
    Max,
    /// The least.
    Min,
}

impl Arithmetic {
    /// The number of its parts, itself among them.
    fn size(&self) -> usize {
        let parts: &[Arithmetic] = match self {
            Arithmetic::Number(_) | Arithmetic::Argument(_) => &[],
            Arithmetic::Fold(_, parts) => parts,
            Arithmetic::IfEqual(parts) => &parts[..],
        };
        1 + parts.iter().map(|part| with_stack(|| part.size())).sum::<usize>()
    }

    /// The value for these arguments.
    pub fn value(&self, arguments: &[u64], size: u64) -> u64 {
        let size = size.max(1);
        let value = |part: &Arithmetic| with_stack(|| part.value(arguments, size));
        let result = match self {
            Arithmetic::Number(number) => *number,
            Arithmetic::Argument(number) => arguments.get(number.wrapping_sub(1)).copied().unwrap_or(0),
            Arithmetic::IfEqual(parts) => value(&parts[if value(&parts[0]) == value(&parts[1]) { 2 } else { 3 }]),
            Arithmetic::Fold(operation, parts) => {
                let combine = |a: u64, b: u64| match operation {
                    Operation::Sum => ((u128::from(a) + u128::from(b)) % u128::from(size)) as u64,
                    Operation::Product => (u128::from(a) * u128::from(b) % u128::from(size)) as u64,
                    Operation::Max => a.max(b),
                    Operation::Min => a.min(b),
                };
                parts.iter().map(value).reduce(combine).unwrap_or(u64::from(*operation == Operation::Product))
            }
        };
        result % size
    }
}

/// One check of a model.
struct Evaluation<'a> {
    size: u64,
    /// Each with its size.
    functions: FxHashMap<Symbol, (&'a Arithmetic, usize)>,
    budget: Budget,
}

impl Evaluation<'_> {
    /// How the left side compares with the right one.
    fn compare(&mut self, pair: &Equation, value_of: impl Fn(Var) -> u64) -> Result<Ordering, LimitError> {
        let parts = pair.symbols().filter_map(|symbol| self.functions.get(&symbol)).map(|(_, size)| size);
        self.budget.spend(pair.size() + parts.sum::<usize>())?;
        let value = |term: TermRef<'_>| {
            term.fold(|head, arguments: Vec<u64>| {
                Ok::<u64, LimitError>(match head {
                    Head::Var(variable) => value_of(variable),
                    Head::Symbol(symbol) => {
                        self.functions.get(&symbol).map_or(0, |(it, _)| it.value(&arguments, self.size))
                    }
                })
            })
        };
        Ok(value(pair.lhs.view())?.cmp(&value(pair.rhs.view())?))
    }

    /// The first tuple of this length that is a counterexample.
    fn find_tuple(
        &mut self,
        length: usize,
        mut is_counterexample: impl FnMut(&mut Self, &[u64]) -> Result<bool, LimitError>,
    ) -> Result<Option<Vec<u64>>, LimitError> {
        let mut tuple = vec![0; length];
        while !is_counterexample(self, &tuple)? {
            let Some(place) = tuple.iter().position(|&value| value + 1 < self.size) else { return Ok(None) };
            tuple[..place].fill(0);
            tuple[place] += 1;
        }
        Ok(Some(tuple))
    }

    /// Values of the variables under which the sides of a rule compare in a way that is not allowed.
    fn violation(&mut self, rule: &Equation, allowed: AllowedChange) -> Result<Option<Vec<(Var, u64)>>, LimitError> {
        let mut places: BTreeMap<Var, usize> = rule.variables().map(|variable| (variable, 0)).collect();
        places.values_mut().enumerate().for_each(|(number, place)| *place = number);
        let values =
            self.find_tuple(places.len(), |this, values| Ok(!allowed(this.compare(rule, |x| values[places[&x]])?)))?;
        Ok(values.map(|values| places.into_keys().zip(values).collect()))
    }

    /// Whether raising some argument can lower the value.
    fn can_fall(&mut self, function: &Arithmetic, arity: usize) -> Result<bool, LimitError> {
        let work = (arity + 1).saturating_mul(arity + function.size());
        let falls = |this: &mut Self, arguments: &[u64]| {
            this.budget.spend(work)?;
            let before = function.value(arguments, this.size);
            Ok((0..arity).filter(|&place| arguments[place] + 1 < this.size).any(|place| {
                let mut raised = arguments.to_vec();
                raised[place] += 1;
                function.value(&raised, this.size) < before
            }))
        };
        Ok(self.find_tuple(arity, falls)?.is_some())
    }
}

impl Checker<'_> {
    /// A common reduct would have the value of both terms. With an order, it would be at least the greater term and at
    /// most the smaller one. Returns the greater side in that case.
    pub(crate) fn different_values(
        &self,
        systems: [&[Equation]; 2],
        pair: &Equation,
        model: &FiniteModel,
    ) -> Result<Option<Side>, Failure> {
        let fault = |message: String| Reason::NonJoinability.because(message);
        let (size, functions) =
            (model.size.max(1), model.functions.iter().rev().map(|(f, it)| (*f, (it, it.size()))).collect());
        let mut evaluation = Evaluation { size, functions, budget: Budget::new(self.limits) };
        let (greater, allowed): (_, [AllowedChange; 2]) = match evaluation.compare(pair, |_| size - 1)? {
            Ordering::Equal => return Err(fault("both terms have the same value in the model".to_owned())),
            _ if !model.is_ordered => (None, [Ordering::is_eq; 2]),
            Ordering::Greater => (Some(Side::Left), [Ordering::is_le, Ordering::is_ge]),
            Ordering::Less => (Some(Side::Right), [Ordering::is_ge, Ordering::is_le]),
        };
        for (symbol, function) in model.functions.iter().filter(|_| model.is_ordered) {
            if evaluation.can_fall(function, self.signature.arity(*symbol))? {
                return Err(fault(format!("the function for {} is not weakly monotone", self.signature.show(*symbol))));
            }
        }
        for (rules, allowed) in systems.into_iter().zip(allowed) {
            for rule in rules {
                let Some(values) = evaluation.violation(rule, allowed)? else { continue };
                let values: String =
                    values.iter().map(|(x, it)| format!(", {} = {it}", self.signature.show(*x))).collect();
                let change =
                    if model.is_ordered { "moves the value towards the other term" } else { "changes the value" };
                return Err(fault(format!("the rule {} {change} in the model{values}", self.show(rule))));
            }
        }
        Ok(greater)
    }
}
