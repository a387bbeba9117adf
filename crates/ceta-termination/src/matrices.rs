//! Interpretations by linear maps on square matrices, over the natural or the arctic numbers.
//!
//! The carrier is the matrices without a negative entry, or in the arctic case those whose top left entry is at least 0.
//! That entry, or the top left block of the strict dimension, makes > well-founded.

use std::collections::BTreeMap;

use ceta_orders::{Overflow, Relation};
use ceta_rewriting::{Budget, Failure, LimitError, Limits};
use ceta_terms::{Head, Signature, Symbol, TermRef};
use rustc_hash::FxHashMap;

use crate::Demand;
use crate::order::{invalid, not_monotone};

/// An entry of a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Entry {
    /// The zero of the arctic numbers.
    MinusInfinity,
    /// An integer.
    Integer(i128),
}

/// The rows of a square matrix.
pub type Matrix = Vec<Vec<Entry>>;

/// The meaning of sum and product.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Semiring {
    /// The usual one. A constant part may be negative, and a value is then cut off at 0.
    Natural,
    /// The sum is the maximum, and the product is the usual sum.
    Arctic,
}

/// `constant + A0·x0 + A1·x1 + …`. In an interpretation, variable 0 is the first argument.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Affine {
    /// The constant part.
    pub constant: Matrix,
    /// The coefficient of each variable that has one.
    pub coefficients: BTreeMap<usize, Matrix>,
}

/// The parameters of a matrix interpretation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MatrixInterpretation {
    /// The numbers.
    pub semiring: Semiring,
    /// The number of rows and columns.
    pub dimension: usize,
    /// A strict decrease of natural matrices is one within this many rows and columns.
    pub strict_dimension: usize,
    /// Of two entries for one symbol, the first counts.
    pub entries: Vec<(Symbol, Affine)>,
}

impl Semiring {
    /// The unit of the sum.
    pub fn zero(self) -> Entry {
        if self == Semiring::Arctic { Entry::MinusInfinity } else { Entry::Integer(0) }
    }

    fn one(self) -> Entry {
        Entry::Integer(if self == Semiring::Arctic { 0 } else { 1 })
    }

    fn add(self, a: Entry, b: Entry) -> Result<Entry, Overflow> {
        match (self, a, b) {
            (Semiring::Natural, Entry::Integer(a), Entry::Integer(b)) => {
                a.checked_add(b).map(Entry::Integer).ok_or(Overflow)
            }
            _ => Ok(a.max(b)),
        }
    }

    fn multiply(self, a: Entry, b: Entry) -> Result<Entry, Overflow> {
        let (Entry::Integer(a), Entry::Integer(b)) = (a, b) else { return Ok(Entry::MinusInfinity) };
        if self == Semiring::Arctic { a.checked_add(b) } else { a.checked_mul(b) }.map(Entry::Integer).ok_or(Overflow)
    }

    /// The matrix with one value on its diagonal.
    pub fn diagonal(self, dimension: usize, value: Entry) -> Matrix {
        let row = |i: usize| (0..dimension).map(|j| if i == j { value } else { self.zero() }).collect();
        (0..dimension).map(row).collect()
    }

    /// The unit of the product.
    pub fn identity(self, dimension: usize) -> Matrix {
        self.diagonal(dimension, self.one())
    }

    fn add_to(self, sum: &mut Matrix, summand: &Matrix) -> Result<(), Overflow> {
        for (a, b) in sum.iter_mut().flatten().zip(summand.iter().flatten()) {
            *a = self.add(*a, *b)?;
        }
        Ok(())
    }

    fn product(self, left: &Matrix, right: &Matrix, budget: &mut Budget) -> Result<Matrix, LimitError> {
        budget.spend(left.len().saturating_pow(3))?;
        let mut product = self.diagonal(left.len(), self.zero());
        for (sums, row) in product.iter_mut().zip(left) {
            for (&a, right_row) in row.iter().zip(right) {
                for (sum, &b) in sums.iter_mut().zip(right_row) {
                    *sum = self.add(*sum, self.multiply(a, b)?)?;
                }
            }
        }
        Ok(product)
    }
}

impl Affine {
    /// A matrix alone.
    pub fn constant(constant: Matrix) -> Affine {
        Affine { constant, coefficients: BTreeMap::new() }
    }

    /// A variable alone.
    pub fn variable(number: usize, semiring: Semiring, dimension: usize) -> Affine {
        let coefficients = BTreeMap::from([(number, semiring.identity(dimension))]);
        Affine { constant: semiring.diagonal(dimension, semiring.zero()), coefficients }
    }

    /// The sum.
    pub fn plus(mut self, other: Affine, semiring: Semiring) -> Result<Affine, Overflow> {
        semiring.add_to(&mut self.constant, &other.constant)?;
        for (variable, coefficient) in other.coefficients {
            match self.coefficients.get_mut(&variable) {
                Some(sum) => semiring.add_to(sum, &coefficient)?,
                None => _ = self.coefficients.insert(variable, coefficient),
            }
        }
        Ok(self)
    }

    /// The product with a matrix on the left.
    pub fn scaled(mut self, factor: &Matrix, semiring: Semiring, budget: &mut Budget) -> Result<Affine, LimitError> {
        for matrix in self.coefficients.values_mut().chain([&mut self.constant]) {
            *matrix = semiring.product(factor, matrix, budget)?;
        }
        self.coefficients.retain(|_, matrix| matrix.iter().flatten().any(|&entry| entry != semiring.zero()));
        Ok(self)
    }

    fn matrices(&self) -> impl Iterator<Item = &Matrix> {
        self.coefficients.values().chain([&self.constant])
    }
}

/// Which way the value of a term may be off, where values are cut off at 0.
#[derive(Clone, Copy, PartialEq)]
enum Bound {
    Lower,
    Upper,
}

fn is_natural(matrix: &Matrix) -> bool {
    matrix.iter().flatten().all(|&entry| entry >= Entry::Integer(0))
}

/// An interpretation that maps its carrier to itself, and is weakly monotone.
pub(crate) struct Matrices<'a> {
    parameters: &'a MatrixInterpretation,
    entries: FxHashMap<Symbol, &'a Affine>,
    limits: Limits,
}

impl<'a> Matrices<'a> {
    pub(crate) fn new(
        parameters: &'a MatrixInterpretation,
        demand: Demand,
        signature: &Signature,
        limits: Limits,
    ) -> Result<Matrices<'a>, Failure> {
        let MatrixInterpretation { semiring, dimension, strict_dimension, ref entries } = *parameters;
        Budget::new(limits).spend(dimension.saturating_pow(3))?;
        if dimension == 0 || (semiring == Semiring::Natural && !(1..=dimension).contains(&strict_dimension)) {
            return Err(invalid("the strict dimension must be between 1 and the dimension"));
        } else if (semiring, demand) == (Semiring::Arctic, Demand::Monotone) {
            return Err(not_monotone("arctic matrices cannot remove rules"));
        }
        let matrices = Matrices { parameters, entries: entries.iter().rev().map(|(f, it)| (*f, it)).collect(), limits };
        for (symbol, function) in entries {
            let (name, arity) = (signature.show(*symbol), signature.arity(*symbol));
            if let Some(fault) = matrices.invalidity(function, arity) {
                return Err(invalid(format_args!("the interpretation of {name} {fault}")));
            } else if let Some(fault) =
                (demand == Demand::Monotone).then(|| matrices.weakness(function, arity)).flatten()
            {
                return Err(not_monotone(format_args!("the interpretation of {name} {fault}")));
            }
        }
        Ok(matrices)
    }

    fn invalidity(&self, function: &Affine, arity: usize) -> Option<&'static str> {
        let dimension = self.parameters.dimension;
        let is_square = |matrix: &Matrix| matrix.len() == dimension && matrix.iter().all(|row| row.len() == dimension);
        if !function.matrices().all(is_square) {
            Some("has a matrix of the wrong size")
        } else if function.coefficients.keys().any(|&argument| argument >= arity) {
            Some("has an argument that the symbol lacks")
        } else if self.parameters.semiring == Semiring::Arctic {
            let stays_in_carrier = function.matrices().any(|matrix| matrix[0][0] >= Entry::Integer(0));
            (!stays_in_carrier).then_some("has no matrix whose top left entry is at least 0")
        } else if function.constant.iter().flatten().any(|&entry| entry == Entry::MinusInfinity) {
            Some("has minus infinity, which is no natural number")
        } else {
            (!function.coefficients.values().all(is_natural)).then_some("has a negative coefficient")
        }
    }

    /// Why a strict decrease of an argument may get lost.
    fn weakness(&self, function: &Affine, arity: usize) -> Option<String> {
        let block = 0..self.parameters.strict_dimension;
        let passes_decrease = |matrix: &Matrix| {
            block.clone().all(|column| block.clone().any(|row| matrix[row][column] >= Entry::Integer(1)))
        };
        if !is_natural(&function.constant) {
            return Some("has a negative constant part".to_owned());
        }
        let weak = (0..arity).find(|argument| !function.coefficients.get(argument).is_some_and(passes_decrease))?;
        Some(format!("need not grow with argument {}", weak + 1))
    }

    pub(crate) fn regards(&self, symbol: Symbol, argument: usize) -> bool {
        let is_nonzero = |it: &Matrix| it.iter().flatten().any(|&entry| entry != self.parameters.semiring.zero());
        self.entries.get(&symbol).is_none_or(|function| function.coefficients.get(&argument).is_some_and(is_nonzero))
    }

    fn evaluate(&self, term: TermRef<'_>, bound: Bound, budget: &mut Budget) -> Result<Affine, LimitError> {
        let MatrixInterpretation { semiring, dimension, .. } = *self.parameters;
        let identity = semiring.identity(dimension);
        term.fold(|head, arguments: Vec<Affine>| {
            budget.spend(dimension * dimension)?;
            let function = match head {
                Head::Var(variable) => return Ok(Affine::variable(variable.index(), semiring, dimension)),
                Head::Symbol(symbol) => self.entries.get(&symbol),
            };
            let mut value = Affine::constant(function.map_or(&identity, |function| &function.constant).clone());
            for (number, argument) in arguments.into_iter().enumerate() {
                if let Some(factor) = function.map_or(Some(&identity), |function| function.coefficients.get(&number)) {
                    value = value.plus(argument.scaled(factor, semiring, budget)?, semiring)?;
                }
            }
            // `max(0, c + A·x)` lies between `c + A·x` and `max(0, c) + A·x`.
            if semiring == Semiring::Natural && (bound == Bound::Upper || value.coefficients.is_empty()) {
                value.constant.iter_mut().flatten().for_each(|entry| *entry = (*entry).max(Entry::Integer(0)));
            }
            Ok(value)
        })
    }

    pub(crate) fn relate(&self, s: TermRef<'_>, t: TermRef<'_>) -> Result<Relation, LimitError> {
        let budget = &mut Budget::new(self.limits);
        let (left, right) = (self.evaluate(s, Bound::Lower, budget)?, self.evaluate(t, Bound::Upper, budget)?);
        // Each entry of the constant part and of the coefficients on the right, with its counterpart on the left.
        let mut entries: Vec<(&Entry, &Entry)> = Vec::new();
        for (variable, needed) in &right.coefficients {
            let Some(there) = left.coefficients.get(variable) else { return Ok(Relation::Unknown) };
            entries.extend(there.iter().flatten().zip(needed.iter().flatten()));
        }
        entries.extend(left.constant.iter().flatten().zip(right.constant.iter().flatten()));
        let block = 0..self.parameters.strict_dimension;
        let is_strict = match self.parameters.semiring {
            Semiring::Arctic => entries.iter().all(|&(a, b)| a > b || *b == Entry::MinusInfinity),
            Semiring::Natural => {
                block.clone().any(|i| block.clone().any(|j| left.constant[i][j] > right.constant[i][j]))
            }
        };
        Ok(match (entries.iter().all(|(a, b)| a >= b), is_strict) {
            (false, _) => Relation::Unknown,
            (true, false) => Relation::AtLeast,
            (true, true) => Relation::Greater,
        })
    }
}
