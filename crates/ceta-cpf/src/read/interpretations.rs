//! Interpretations. Their expressions are multiplied out as they are read.

use ceta_orders::LinearPolynomial;
use ceta_rewriting::{Budget, LimitError};
use ceta_termination::{Affine, Entry, Matrix, MatrixInterpretation, Polynomial, Semiring, TerminationOrder};
use ceta_terms::Symbol;

use super::ReadErrorKind;
use super::error::{Fault, Parsed};
use super::terms::{Reader, SMALL_NESTING};
use super::xml::{Children, Element};

/// The values of an interpretation.
#[derive(Clone, Copy)]
enum Domain {
    Numbers { is_linear: bool },
    Matrices(Shape),
}

#[derive(Clone, Copy)]
struct Shape {
    semiring: Semiring,
    dimension: usize,
    strict_dimension: usize,
}

fn not_covered(element: Element<'_>, what: &str) -> Box<Fault> {
    element.fault(ReadErrorKind::NotCovered, format!("<{}>: {what} is not covered", element.tag()))
}

fn too_costly(element: Element<'_>, error: LimitError) -> Box<Fault> {
    match error {
        LimitError::Overflow(_) => element.overflow(),
        _ => not_covered(element, "an expression that is this large when multiplied out"),
    }
}

fn semiring(domain: Element<'_>) -> Parsed<Semiring> {
    let numbers = domain.named("domain")?.only()?;
    let (semiring, base) = match numbers.tag() {
        "arctic" => (Semiring::Arctic, numbers.only()?.named("domain")?.only()?),
        _ => (Semiring::Natural, numbers),
    };
    match base.tag() {
        "naturals" | "integers" => base.empty().map(|()| semiring),
        _ => Err(base.not_covered("the domain of an interpretation")),
    }
}

fn dimensions(children: &mut Children<'_>) -> Parsed<(usize, usize)> {
    Ok((children.take("dimension")?.number()?, children.take("strictDimension")?.number()?))
}

fn domain(kind: Element<'_>) -> Parsed<Domain> {
    let matrices =
        |semiring, (dimension, strict_dimension)| Domain::Matrices(Shape { semiring, dimension, strict_dimension });
    kind.with(|children| match kind.tag() {
        "matrixInterpretation" => Ok(matrices(semiring(children.any()?)?, dimensions(children)?)),
        "polynomial" => {
            let (domain, degree) = (children.take("domain")?, children.take("degree")?.number::<u64>()?);
            let values = domain.only()?;
            if values.tag() == "matrices" {
                return values
                    .with(|children| dimensions(children).and_then(|it| Ok(matrices(semiring(children.any()?)?, it))));
            }
            Ok(match semiring(domain)? {
                Semiring::Natural => Domain::Numbers { is_linear: degree <= 1 && values.tag() == "naturals" },
                arctic => matrices(arctic, (1, 1)),
            })
        }
        _ => Err(kind.not_covered("an interpretation")),
    })
}

/// A polynomial over the naturals with no product of variables, if it is one.
fn linear(polynomial: &Polynomial, arity: usize) -> Option<LinearPolynomial> {
    let natural = |variables: &[usize]| u64::try_from(polynomial.coefficient(variables)).ok();
    let coefficients = (0..arity).map(|argument| natural(&[argument])).collect::<Option<_>>()?;
    let is_linear = polynomial.monomials().all(|(variables, _)| variables.len() <= 1);
    is_linear.then_some(LinearPolynomial { constant: natural(&[])?, coefficients })
}

/// A polynomial with no product of variables, as a map on matrices with one entry.
fn affine(polynomial: &Polynomial) -> Affine {
    let matrix = |value: i128| vec![vec![Entry::Integer(value)]];
    let coefficients =
        polynomial.monomials().filter_map(|(variables, value)| Some((*variables.first()?, matrix(value))));
    Affine { constant: matrix(polynomial.coefficient(&[])), coefficients: coefficients.collect() }
}

impl<'a> Reader<'a> {
    /// The children of an `<interpretation>`.
    pub(crate) fn interpretation(&mut self, children: &mut Children<'a>) -> Parsed<TerminationOrder> {
        let kind = children.take("type")?.only()?;
        match domain(kind)? {
            Domain::Numbers { is_linear } => self.polynomials(children, is_linear),
            Domain::Matrices(shape @ Shape { semiring, dimension, strict_dimension }) => {
                let budget = &mut Budget::new(self.limits());
                budget.spend(dimension.saturating_pow(3)).map_err(|error| too_costly(kind, error))?;
                let entries =
                    self.entries(children, |reader, element, arity| reader.affine(element, arity, shape, 0, budget))?;
                let entries = entries.into_iter().map(|(symbol, _, function)| (symbol, function)).collect();
                Ok(TerminationOrder::Matrices(MatrixInterpretation { semiring, dimension, strict_dimension, entries }))
            }
        }
    }

    /// Each symbol with its arity and its function.
    fn entries<T>(
        &mut self,
        children: &mut Children<'a>,
        mut read: impl FnMut(&mut Self, Element<'a>, usize) -> Parsed<T>,
    ) -> Parsed<Vec<(Symbol, usize, T)>> {
        children.rest(|entry| {
            entry.named("interpret")?.with(|children| {
                let (symbol, arity) = self.listed_symbol(children)?;
                self.charge(entry, arity)?;
                Ok((symbol, arity, read(self, children.any()?, arity)?))
            })
        })
    }

    /// The simplest kind of order that can hold the polynomials.
    fn polynomials(&mut self, children: &mut Children<'a>, is_linear: bool) -> Parsed<TerminationOrder> {
        let budget = &mut Budget::new(self.limits());
        let entries = self.entries(children, |reader, element, arity| {
            let polynomial = reader.polynomial(element, arity, 0, budget)?;
            if polynomial.monomials().any(|(_, value)| value.unsigned_abs() > u128::from(u64::MAX)) {
                Err(element.overflow())
            } else if is_linear && polynomial.monomials().any(|(variables, _)| variables.len() > 1) {
                Err(not_covered(element, "a non-linear polynomial under the degree 1"))
            } else {
                Ok(polynomial)
            }
        })?;
        let natural = entries.iter().map(|(symbol, arity, it)| Some((*symbol, linear(it, *arity)?))).collect();
        Ok(match natural {
            Some(entries) => TerminationOrder::Polynomial(entries),
            None if is_linear => TerminationOrder::Matrices(MatrixInterpretation {
                semiring: Semiring::Natural,
                dimension: 1,
                strict_dimension: 1,
                entries: entries.iter().map(|(symbol, _, polynomial)| (*symbol, affine(polynomial))).collect(),
            }),
            None => TerminationOrder::NonLinear(entries.into_iter().map(|(symbol, _, it)| (symbol, it)).collect()),
        })
    }

    /// An expression without the wrappers of CPF 2.
    fn expression(&self, element: Element<'a>, depth: usize) -> Parsed<Element<'a>> {
        if depth > SMALL_NESTING {
            return Err(not_covered(element, &format!("a polynomial nested more than {SMALL_NESTING} deep")));
        }
        self.coefficient(if self.is_old() { element.named("polynomial")?.only()? } else { element })
    }

    fn coefficient(&self, element: Element<'a>) -> Parsed<Element<'a>> {
        if self.is_old() && element.tag() == "coefficient" { element.only() } else { Ok(element) }
    }

    /// The argument that a `<variable>` stands for, counted from 0. CeTA takes one that the symbol lacks for zero.
    fn argument(element: Element<'a>, arity: usize) -> Parsed<Option<usize>> {
        Ok(Some(element.argument_number()? - 1).filter(|&argument| argument < arity))
    }

    fn polynomial(&self, element: Element<'a>, arity: usize, depth: usize, budget: &mut Budget) -> Parsed<Polynomial> {
        let element = self.expression(element, depth)?;
        let mut parts = || element.each(|part| self.polynomial(part, arity, depth + 1, budget));
        match element.tag() {
            "integer" => Ok(Polynomial::constant(element.integer()?)),
            "variable" => Ok(Self::argument(element, arity)?.map(Polynomial::variable).unwrap_or_default()),
            "sum" => {
                parts()?.into_iter().try_fold(Polynomial::default(), Polynomial::plus).map_err(|_| element.overflow())
            }
            "product" => parts()?
                .iter()
                .try_fold(Polynomial::constant(1), |product, factor| product.times(factor, budget))
                .map_err(|error| too_costly(element, error)),
            _ => Err(element.not_covered("a polynomial")),
        }
    }

    fn affine(
        &mut self,
        element: Element<'a>,
        arity: usize,
        shape: Shape,
        depth: usize,
        budget: &mut Budget,
    ) -> Parsed<Affine> {
        let (element, Shape { semiring, dimension, .. }) = (self.expression(element, depth)?, shape);
        self.charge(element, dimension.saturating_mul(dimension))?;
        let zero = Affine::constant(semiring.diagonal(dimension, semiring.zero()));
        let mut parts = || element.each(|part| self.affine(part, arity, shape, depth + 1, budget));
        match element.tag() {
            "sum" => {
                parts()?.into_iter().try_fold(zero, |sum, it| sum.plus(it, semiring)).map_err(|_| element.overflow())
            }
            "product" => {
                let mut factors = parts()?;
                // Numbers commute, so there the variable may come first.
                factors.sort_by_key(|factor| dimension == 1 && !factor.coefficients.is_empty());
                let last = factors.pop().unwrap_or_else(|| Affine::constant(semiring.identity(dimension)));
                if factors.iter().any(|factor| !factor.coefficients.is_empty()) {
                    return Err(not_covered(element, "a product with a variable before its last factor"));
                }
                let product =
                    factors.iter().rev().try_fold(last, |it, factor| it.scaled(&factor.constant, semiring, budget));
                product.map_err(|error| too_costly(element, error))
            }
            "variable" => {
                Ok(Self::argument(element, arity)?.map_or(zero, |it| Affine::variable(it, semiring, dimension)))
            }
            "vector" => {
                let mut matrix = zero.constant;
                matrix.iter_mut().zip(self.vector(element, shape)?).for_each(|(row, entry)| row[0] = entry);
                Ok(Affine::constant(matrix))
            }
            "matrix" => self.matrix(element, shape).map(Affine::constant),
            _ => Ok(Affine::constant(semiring.diagonal(dimension, Self::entry(element, semiring)?))),
        }
    }

    /// CPF 3 lists the rows, and CPF 2 the columns.
    fn matrix(&self, element: Element<'a>, shape: Shape) -> Parsed<Matrix> {
        let vectors = Self::sized(element, element.each(|vector| self.vector(vector, shape))?, shape)?;
        let column = |index: usize| vectors.iter().map(|vector| vector[index]).collect();
        Ok(if self.is_old() { (0..shape.dimension).map(column).collect() } else { vectors })
    }

    fn vector(&self, element: Element<'a>, shape: Shape) -> Parsed<Vec<Entry>> {
        let entries = element.named("vector")?.each(|entry| Self::entry(self.coefficient(entry)?, shape.semiring))?;
        Self::sized(element, entries, shape)
    }

    fn sized<T>(element: Element<'a>, items: Vec<T>, Shape { dimension, .. }: Shape) -> Parsed<Vec<T>> {
        if items.len() == dimension {
            return Ok(items);
        }
        let message = format!("this <{}> has {} parts, but the dimension is {dimension}", element.tag(), items.len());
        Err(element.fault(ReadErrorKind::Inadmissible, message))
    }

    fn entry(element: Element<'a>, semiring: Semiring) -> Parsed<Entry> {
        match element.tag() {
            "integer" => element.integer().map(Entry::Integer),
            "minusInfinity" if semiring == Semiring::Arctic => element.empty().map(|()| Entry::MinusInfinity),
            _ => Err(element.not_covered("a coefficient of this domain")),
        }
    }
}
