//! Interpretations, as sums of products.

use ceta_orders::LinearPolynomial;
use ceta_termination::{Affine, Entry, Matrix, MatrixInterpretation, Polynomial, Semiring};
use ceta_terms::Symbol;

use super::xml::{Writer, Written};

impl Writer<'_> {
    pub(super) fn linear_polynomials(&mut self, entries: &[(Symbol, LinearPolynomial)]) -> Written {
        self.interpretation(
            |w| w.empty("naturals"),
            1,
            entries,
            |w, polynomial| {
                for (argument, &coefficient) in polynomial.coefficients.iter().enumerate() {
                    w.monomial(|w| w.entry(Entry::Integer(coefficient.into())), &[argument])?;
                }
                w.monomial(|w| w.entry(Entry::Integer(polynomial.constant.into())), &[])
            },
        )
    }

    /// A degree above 1 selects the test for all polynomials.
    pub(super) fn polynomials(&mut self, entries: &[(Symbol, Polynomial)]) -> Written {
        let degrees = entries.iter().flat_map(|(_, polynomial)| polynomial.monomials()).map(|(it, _)| it.len());
        self.interpretation(
            |w| w.empty("naturals"),
            degrees.fold(2, usize::max),
            entries,
            |w, polynomial| {
                polynomial
                    .monomials()
                    .try_for_each(|(arguments, value)| w.monomial(|w| w.entry(Entry::Integer(value)), arguments))
            },
        )
    }

    pub(super) fn matrices(&mut self, interpretation: &MatrixInterpretation) -> Written {
        let MatrixInterpretation { semiring, dimension, strict_dimension, ref entries } = *interpretation;
        let is_scalar = (dimension, strict_dimension) == (1, 1);
        let numbers = |w: &mut Self| match semiring {
            Semiring::Arctic => w.nested(&["arctic", "domain"], |w| w.empty("integers")),
            _ => w.empty("naturals"),
        };
        let domain = |w: &mut Self| {
            if is_scalar {
                return numbers(w);
            }
            w.element("matrices", |w| {
                w.leaf("dimension", dimension)?;
                w.leaf("strictDimension", strict_dimension)?;
                w.element("domain", numbers)
            })
        };
        self.interpretation(domain, 1, entries, |w, Affine { constant, coefficients }| {
            let factor = |w: &mut Self, matrix: &Matrix| match matrix.concat()[..] {
                [entry] if is_scalar => w.entry(entry),
                _ => w.matrix(matrix),
            };
            coefficients.iter().try_for_each(|(&argument, matrix)| w.monomial(|w| factor(w, matrix), &[argument]))?;
            w.monomial(|w| factor(w, constant), &[])
        })
    }

    fn interpretation<T>(
        &mut self,
        domain: impl FnOnce(&mut Self) -> Written,
        degree: usize,
        entries: &[(Symbol, T)],
        summands: impl Fn(&mut Self, &T) -> Written,
    ) -> Written {
        self.block("interpretation", |w| {
            w.nested(&["type", "polynomial"], |w| w.element("domain", domain).and_then(|()| w.leaf("degree", degree)))?;
            entries.iter().try_for_each(|(symbol, function)| {
                w.block("interpret", |w| {
                    w.listed_symbol(*symbol)?;
                    w.wrapped_if_old(&["polynomial"], |w| w.element("sum", |w| summands(w, function)))
                })
            })
        })
    }

    /// A coefficient times arguments, which are counted from 0.
    fn monomial(&mut self, coefficient: impl FnOnce(&mut Self) -> Written, arguments: &[usize]) -> Written {
        if arguments.is_empty() {
            return self.wrapped_if_old(&["polynomial", "coefficient"], coefficient);
        }
        self.wrapped_if_old(&["polynomial"], |w| {
            w.element("product", |w| {
                w.wrapped_if_old(&["polynomial", "coefficient"], coefficient)?;
                arguments.iter().try_for_each(|it| w.wrapped_if_old(&["polynomial"], |w| w.leaf("variable", it + 1)))
            })
        })
    }

    /// CPF 3 lists the rows, and CPF 2 the columns.
    fn matrix(&mut self, rows: &Matrix) -> Written {
        let column = |index: usize| rows.iter().filter_map(|row| row.get(index).copied()).collect();
        let vectors: Matrix = if self.is_old() { (0..rows.len()).map(column).collect() } else { rows.clone() };
        self.element("matrix", |w| {
            vectors.iter().try_for_each(|vector| {
                w.element("vector", |w| {
                    vector.iter().try_for_each(|&it| w.wrapped_if_old(&["coefficient"], |w| w.entry(it)))
                })
            })
        })
    }

    fn entry(&mut self, entry: Entry) -> Written {
        match entry {
            Entry::MinusInfinity => self.empty("minusInfinity"),
            Entry::Integer(value) => self.leaf("integer", value),
        }
    }
}
