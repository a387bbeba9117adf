//! Non-linear polynomials and natural matrices, as the kernel's vectors of polynomials.

use ceta_kernel::generated::term_orders::PairParametersNode;
use ceta_kernel::generated::vector_polynomials::Component;
use ceta_kernel::{Context, Refusal, build};
use ceta_termination::{Affine, Entry, MatrixInterpretation, Polynomial};
use ceta_terms::{Signature, Symbol};
use rustc_hash::FxHashMap;

use super::filter::key;
use crate::Result;

/// A coefficient, and for each factor an argument with one of its components.
type Monomial = (Entry, Vec<(usize, usize)>);

const ZERO: Entry = Entry::Integer(0);

fn natural(entry: Entry) -> Option<u64> {
    match entry {
        Entry::Integer(number) => number.try_into().ok(),
        Entry::MinusInfinity => None,
    }
}

/// The kernel does not cancel a coefficient 0, so there must be none.
fn component<'a>(cx: &'a Context, monomials: impl DoubleEndedIterator<Item = Monomial>) -> Result<Component<'a>> {
    build::list_of(cx, monomials.filter(|(coefficient, _)| *coefficient != ZERO), |(coefficient, factors)| {
        let factors = factors.into_iter().map(|(argument, component)| (argument as u64, component as u64));
        Ok((natural(coefficient).ok_or(Refusal::NoEvidence)?, build::list(cx, factors)?))
    })
}

/// Vectors of dimension 1, for these symbols.
pub(crate) fn polynomials<'a>(
    cx: &'a Context,
    entries: &[(Symbol, Polynomial)],
    symbols: &[Symbol],
    signature: &Signature,
) -> Result<PairParametersNode<'a>> {
    let listed: FxHashMap<Symbol, &Polynomial> = entries.iter().map(|(symbol, it)| (*symbol, it)).collect();
    let entries = build::list_of(cx, symbols, |&symbol| {
        let monomial =
            |arguments: &[usize], number| (Entry::Integer(number), arguments.iter().map(|&i| (i, 0)).collect());
        let monomials: Vec<Monomial> = match listed.get(&symbol) {
            Some(polynomial) => polynomial.monomials().map(|(arguments, number)| monomial(arguments, number)).collect(),
            None => (0..signature.arity(symbol)).map(|i| monomial(&[i], 1)).chain([monomial(&[], 1)]).collect(),
        };
        Ok((key(symbol, signature), build::list(cx, [component(cx, monomials.into_iter())?])?))
    })?;
    Ok(PairParametersNode::PolynomialVectors(1, 1, entries))
}

/// Vectors with a component for each entry of a matrix, for these symbols.
///
/// The columns do not affect each other, so one that is 0 in all constant parts is left out. Mostly one column stays.
pub(crate) fn matrices<'a>(
    cx: &'a Context,
    interpretation: &MatrixInterpretation,
    symbols: &[Symbol],
    signature: &Signature,
) -> Result<PairParametersNode<'a>> {
    let MatrixInterpretation { semiring, dimension, strict_dimension, ref entries } = *interpretation;
    let listed: FxHashMap<Symbol, &Affine> = entries.iter().rev().map(|(symbol, it)| (*symbol, it)).collect();
    let identity = semiring.identity(dimension);
    let constant = |symbol| listed.get(&symbol).map_or(&identity, |function| &function.constant);
    let is_used = |column: &usize| symbols.iter().any(|&f| constant(f).iter().any(|row| row[*column] != ZERO));
    let columns = (0..dimension).filter(is_used);
    let mut cells: Vec<_> = columns.flat_map(|column| (0..dimension).map(move |row| (row, column))).collect();
    let is_weak = |&(row, column): &(usize, usize)| row.max(column) >= strict_dimension;
    cells.sort_by_key(is_weak);
    let numbers: FxHashMap<(usize, usize), usize> = cells.iter().copied().zip(0..).collect();
    let entries = build::list_of(cx, symbols, |&symbol| {
        let factor = |i| listed.get(&symbol).map_or(Some(&identity), |function| function.coefficients.get(&i));
        let components = build::list_of(cx, &cells, |&(row, column)| {
            let mut monomials: Vec<Monomial> = vec![(constant(symbol)[row][column], Vec::new())];
            for (i, matrix) in (0..signature.arity(symbol)).filter_map(|i| Some((i, factor(i)?))) {
                monomials.extend((0..dimension).map(|k| (matrix[row][k], vec![(i, numbers[&(k, column)])])));
            }
            component(cx, monomials.into_iter())
        })?;
        Ok((key(symbol, signature), components))
    })?;
    let strict = cells.partition_point(|cell| !is_weak(cell));
    Ok(PairParametersNode::PolynomialVectors(cells.len() as u64, strict as u64, entries))
}
