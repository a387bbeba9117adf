//! Interpretations by matrices of natural numbers (Endrullis, Waldmann and Zantema). In dimension 1 they are linear
//! polynomials.

use std::collections::BTreeMap;

use batsat::Lit;
use ceta_orders::LinearPolynomial;
use ceta_termination::{Affine, Demand, Entry, MatrixInterpretation, Semiring, TerminationOrder};
use ceta_terms::{Head, Symbol, TermRef};

use super::Template;
use crate::sat::{Natural, Sat};

type Matrix = Vec<Vec<Natural>>;

/// A column, and a square matrix for each variable or argument.
#[derive(Clone, Default)]
struct Linear {
    constant: Matrix,
    coefficients: BTreeMap<usize, Matrix>,
}

pub(super) struct Matrices<'a> {
    sat: &'a Sat<'a>,
    dimension: usize,
    /// The most bits in the value of a term.
    width: usize,
    functions: BTreeMap<Symbol, Linear>,
}

impl<'a> Matrices<'a> {
    pub(super) fn new(
        sat: &'a Sat<'a>,
        symbols: &BTreeMap<Symbol, usize>,
        dimension: usize,
        bits: usize,
        demand: Demand,
    ) -> Matrices<'a> {
        let matrix = |columns: usize, bits: usize| -> Matrix {
            (0..dimension).map(|_| (0..columns).map(|_| sat.natural(bits)).collect()).collect()
        };
        let coefficient = || {
            let mut coefficient = matrix(dimension, bits);
            match (demand, bits) {
                (Demand::Valid, _) => {}
                (Demand::Monotone, 1) => coefficient[0][0] = sat.bit_as_natural(true),
                (Demand::Monotone, _) => sat.clause([sat.greater(&coefficient[0][0], &Natural::default())]),
            }
            coefficient
        };
        let constant_bits = if dimension == 1 { 3 } else { bits };
        let function = |arity: usize| Linear {
            constant: matrix(1, constant_bits),
            coefficients: (0..arity).map(|argument| (argument, coefficient())).collect(),
        };
        let functions = symbols.iter().map(|(&symbol, &arity)| (symbol, function(arity))).collect();
        Matrices { sat, dimension, width: constant_bits + bits + 2, functions }
    }

    /// Adds `factor · right` to a matrix, which may be empty.
    fn add_product(&self, sum: &mut Matrix, factor: &Matrix, right: &Matrix) {
        sum.resize(self.dimension, vec![Natural::default(); right[0].len()]);
        for (sums, row) in sum.iter_mut().zip(factor) {
            for (a, right_row) in row.iter().zip(right) {
                for (sum, b) in sums.iter_mut().zip(right_row) {
                    *sum = self.sat.sum(sum, &self.sat.product(a, b, self.width), self.width);
                }
            }
        }
    }

    fn evaluate(&self, term: TermRef<'_>) -> Option<Linear> {
        let value = term.fold(|head, arguments: Vec<Linear>| {
            self.sat.effort.check().ok_or(())?;
            let function = match head {
                Head::Symbol(symbol) => &self.functions[&symbol],
                Head::Var(variable) => {
                    let row = |i: usize| (0..self.dimension).map(|j| self.sat.bit_as_natural(i == j)).collect();
                    let coefficients = BTreeMap::from([(variable.index(), (0..self.dimension).map(row).collect())]);
                    return Ok(Linear { constant: vec![vec![Natural::default()]; self.dimension], coefficients });
                }
            };
            let mut value = Linear { constant: function.constant.clone(), coefficients: BTreeMap::new() };
            for (factor, argument) in function.coefficients.values().zip(arguments) {
                self.add_product(&mut value.constant, factor, &argument.constant);
                for (variable, coefficient) in &argument.coefficients {
                    self.add_product(value.coefficients.entry(*variable).or_default(), factor, coefficient);
                }
            }
            Ok::<Linear, ()>(value)
        });
        value.ok()
    }

    fn at_least(&self, left: Option<&Matrix>, right: &Matrix) -> Lit {
        let zero = Natural::default();
        let left = left.into_iter().flatten().flatten().chain(std::iter::repeat(&zero));
        self.sat.and(left.zip(right.iter().flatten()).map(|(a, b)| !self.sat.greater(b, a)))
    }

    /// The matrix in the model. A column is filled up with zeros.
    fn decode(&self, matrix: &Matrix) -> ceta_termination::Matrix {
        let entry = |row: &[Natural], j: usize| Entry::Integer(row.get(j).map_or(0, |it| self.sat.value(it)).into());
        matrix.iter().map(|row| (0..self.dimension).map(|j| entry(row, j)).collect()).collect()
    }
}

impl Template for Matrices<'_> {
    fn compare(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> [Lit; 2] {
        let sat = self.sat;
        let Some((left, right)) = self.evaluate(s).zip(self.evaluate(t)) else { return [sat.constant(false); 2] };
        let coefficients = right.coefficients.iter().map(|(x, needed)| self.at_least(left.coefficients.get(x), needed));
        let weak = sat.and(coefficients.chain([self.at_least(Some(&left.constant), &right.constant)]));
        [weak, sat.and([weak, sat.greater(&left.constant[0][0], &right.constant[0][0])])]
    }

    fn order(&self) -> TerminationOrder {
        if self.dimension == 1 {
            let number = |matrix: &Matrix| self.sat.value(&matrix[0][0]);
            let polynomial = |it: &Linear| LinearPolynomial {
                constant: number(&it.constant),
                coefficients: it.coefficients.values().map(number).collect(),
            };
            return TerminationOrder::Polynomial(self.functions.iter().map(|(&f, it)| (f, polynomial(it))).collect());
        }
        let affine = |it: &Linear| Affine {
            constant: self.decode(&it.constant),
            coefficients: it.coefficients.iter().map(|(&argument, matrix)| (argument, self.decode(matrix))).collect(),
        };
        TerminationOrder::Matrices(MatrixInterpretation {
            semiring: Semiring::Natural,
            dimension: self.dimension,
            strict_dimension: 1,
            entries: self.functions.iter().map(|(&symbol, function)| (symbol, affine(function))).collect(),
        })
    }
}
