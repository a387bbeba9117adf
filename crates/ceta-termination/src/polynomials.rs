//! Interpretations by polynomials of any degree, over the natural numbers.

use std::collections::BTreeMap;

use ceta_orders::{Overflow, Relation};
use ceta_rewriting::{Budget, Failure, LimitError, Limits};
use ceta_terms::{Head, Signature, Symbol, TermRef};
use rustc_hash::FxHashMap;

use crate::Demand;
use crate::order::{invalid, not_monotone};

/// A polynomial with integer coefficients. In an interpretation, variable 0 is the first argument.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Polynomial(BTreeMap<Vec<usize>, i128>);

impl Polynomial {
    /// A number.
    pub fn constant(value: i128) -> Polynomial {
        Polynomial(BTreeMap::from_iter((value != 0).then_some((Vec::new(), value))))
    }

    /// A variable.
    pub fn variable(number: usize) -> Polynomial {
        Polynomial(BTreeMap::from([(vec![number], 1)]))
    }

    /// The variables of each monomial, in ascending order, with its coefficient. None of those is 0.
    pub fn monomials(&self) -> impl Iterator<Item = (&[usize], i128)> {
        self.0.iter().map(|(variables, &coefficient)| (&variables[..], coefficient))
    }

    /// The coefficient of the monomial with these variables, in ascending order.
    pub fn coefficient(&self, variables: &[usize]) -> i128 {
        self.0.get(variables).copied().unwrap_or(0)
    }

    fn add_monomial(&mut self, variables: Vec<usize>, coefficient: i128) -> Result<(), Overflow> {
        match self.coefficient(&variables).checked_add(coefficient).ok_or(Overflow)? {
            0 => self.0.remove(&variables),
            sum => self.0.insert(variables, sum),
        };
        Ok(())
    }

    /// The sum.
    pub fn plus(mut self, other: Polynomial) -> Result<Polynomial, Overflow> {
        other.0.into_iter().try_for_each(|(variables, coefficient)| self.add_monomial(variables, coefficient))?;
        Ok(self)
    }

    /// The product.
    pub fn times(&self, other: &Polynomial, budget: &mut Budget) -> Result<Polynomial, LimitError> {
        let mut product = Polynomial::default();
        for (left, a) in self.monomials() {
            for (right, b) in other.monomials() {
                let mut variables = [left, right].concat();
                budget.spend(variables.len() + 1)?;
                variables.sort_unstable();
                product.add_monomial(variables, a.checked_mul(b).ok_or(Overflow)?)?;
            }
        }
        Ok(product)
    }

    /// The polynomial with others for its variables. A variable without one is 0.
    fn at(&self, values: &[Polynomial], budget: &mut Budget) -> Result<Polynomial, LimitError> {
        let (mut sum, zero) = (Polynomial::default(), Polynomial::default());
        for (variables, coefficient) in self.monomials() {
            let mut factors = variables.iter().map(|&variable| values.get(variable).unwrap_or(&zero));
            let product = factors.try_fold(Polynomial::constant(coefficient), |it, factor| it.times(factor, budget))?;
            sum = sum.plus(product)?;
        }
        Ok(sum)
    }

    /// A difference without negative coefficients is at least its constant part, on all natural numbers.
    fn relate(&self, other: &Polynomial, budget: &mut Budget) -> Result<Relation, LimitError> {
        let difference = other.times(&Polynomial::constant(-1), budget)?.plus(self.clone())?;
        Ok(if difference.monomials().any(|(_, coefficient)| coefficient < 0) {
            Relation::Unknown
        } else if difference.coefficient(&[]) > 0 {
            Relation::Greater
        } else {
            Relation::AtLeast
        })
    }
}

/// The steps that an argument counts for, by the room of its polynomial. A short file can state any arity.
const ARGUMENT: usize = 64;

/// An interpretation whose polynomials are weakly monotone, and never negative.
pub(crate) struct Polynomials<'a> {
    entries: FxHashMap<Symbol, &'a Polynomial>,
    limits: Limits,
}

impl<'a> Polynomials<'a> {
    pub(crate) fn new(
        listed: &'a [(Symbol, Polynomial)],
        demand: Demand,
        signature: &Signature,
        limits: Limits,
    ) -> Result<Polynomials<'a>, Failure> {
        let (mut entries, mut budget) = (FxHashMap::default(), Budget::new(limits));
        for (symbol, polynomial) in listed {
            let name = signature.show(*symbol);
            if entries.insert(*symbol, polynomial).is_some() {
                return Err(invalid(format_args!("{name} has two polynomials")));
            } else if polynomial.coefficient(&[]) < 0 {
                return Err(invalid(format_args!("the polynomial of {name} is negative at 0")));
            }
            budget.spend(signature.arity(*symbol).saturating_mul(ARGUMENT))?;
            let mut values: Vec<Polynomial> = (0..signature.arity(*symbol)).map(Polynomial::variable).collect();
            let before = polynomial.at(&values, &mut budget)?;
            for argument in 0..values.len() {
                values[argument] = Polynomial::variable(argument).plus(Polynomial::constant(1))?;
                let after = polynomial.at(&values, &mut budget)?;
                values[argument] = Polynomial::variable(argument);
                let fault = |verb: &str| format!("the polynomial of {name} {verb} argument {}", argument + 1);
                match (after.relate(&before, &mut budget)?, demand) {
                    (Relation::Unknown, _) => return Err(invalid(fault("may fall with"))),
                    (Relation::AtLeast, Demand::Monotone) => return Err(not_monotone(fault("need not grow with"))),
                    _ => {}
                }
            }
        }
        Ok(Polynomials { entries, limits })
    }

    pub(crate) fn regards(&self, symbol: Symbol, argument: usize) -> bool {
        let has_argument = |it: &&Polynomial| it.monomials().any(|(variables, _)| variables.contains(&argument));
        self.entries.get(&symbol).is_none_or(has_argument)
    }

    fn evaluate(&self, term: TermRef<'_>, budget: &mut Budget) -> Result<Polynomial, LimitError> {
        term.fold(|head, arguments: Vec<Polynomial>| match head {
            Head::Var(variable) => Ok(Polynomial::variable(variable.index())),
            Head::Symbol(symbol) => match self.entries.get(&symbol) {
                Some(polynomial) => polynomial.at(&arguments, budget),
                None => arguments.into_iter().try_fold(Polynomial::constant(1), |sum, argument| {
                    budget.spend(argument.0.len())?;
                    Ok(sum.plus(argument)?)
                }),
            },
        })
    }

    pub(crate) fn relate(&self, s: TermRef<'_>, t: TermRef<'_>) -> Result<Relation, LimitError> {
        let budget = &mut Budget::new(self.limits);
        self.evaluate(s, budget)?.relate(&self.evaluate(t, budget)?, budget)
    }
}
