//! Reduction pairs and argument filters in words.

use std::collections::BTreeMap;
use std::fmt::Display;

use ceta_orders::{LinearPolynomial, OrderParameters, RpoEntry, Status};
use ceta_termination::{Affine, ArgumentFilter, Entry, Matrix, Polynomial, Semiring, TerminationOrder};
use ceta_terms::{Signature, Symbol};

use crate::describe_order;

/// At most this many arguments of a symbol are named.
const MAX_ARGUMENTS: usize = 100;

/// As `f(a,b)`, or `c` for a constant.
pub(super) fn applied(symbol: Symbol, arguments: impl Iterator<Item = impl Display>, signature: &Signature) -> String {
    let arguments: Vec<String> = arguments.take(MAX_ARGUMENTS).map(|argument| argument.to_string()).collect();
    let name = signature.show(symbol);
    if arguments.is_empty() { name.to_string() } else { format!("{name}({})", arguments.join(",")) }
}

/// As `f(x1,x2)`.
pub(super) fn application(symbol: Symbol, signature: &Signature) -> String {
    applied(symbol, (0..signature.arity(symbol)).map(variable), signature)
}

fn variable(index: usize) -> String {
    format!("x{}", index.saturating_add(1))
}

/// A line for each entry.
pub(super) fn filter(entries: &[(Symbol, ArgumentFilter)], signature: &Signature) -> Vec<String> {
    let line = |(symbol, filter): &(Symbol, ArgumentFilter)| {
        let image = match filter {
            ArgumentFilter::Collapse(number) => format!("x{number}"),
            ArgumentFilter::Keep(numbers) => applied(*symbol, numbers.iter().map(|it| format!("x{it}")), signature),
        };
        format!("{} becomes {image}", application(*symbol, signature))
    };
    entries.iter().map(line).collect()
}

/// The kind of the order, and then its parameters.
pub(super) fn describe(order: &TerminationOrder, signature: &Signature) -> Vec<String> {
    let meaning = |symbol: &Symbol, value: String| format!("{} = {value}", application(*symbol, signature));
    let (kind, parameters): (String, Vec<String>) = match order {
        TerminationOrder::Kbo(parameters, entries) => {
            (describe_order(&OrderParameters::Kbo(parameters.clone()), signature), filter(entries, signature))
        }
        TerminationOrder::Rpo(symbols, entries) => (path_order(symbols, signature), filter(entries, signature)),
        TerminationOrder::Polynomial(entries) => {
            (order.name().to_owned(), entries.iter().map(|(symbol, it)| meaning(symbol, linear(it))).collect())
        }
        TerminationOrder::NonLinear(entries) => {
            (order.name().to_owned(), entries.iter().map(|(symbol, it)| meaning(symbol, polynomial(it))).collect())
        }
        TerminationOrder::Matrices(matrices) => {
            let numbers = if matrices.semiring == Semiring::Arctic { "arctic" } else { "natural" };
            let entries = matrices.entries.iter().map(|(symbol, it)| meaning(symbol, affine(it)));
            (format!("{numbers} matrices of dimension {}", matrices.dimension), entries.collect())
        }
        _ => (order.name().to_owned(), Vec::new()),
    };
    [kind].into_iter().chain(parameters).collect()
}

fn path_order(entries: &[RpoEntry], signature: &Signature) -> String {
    let mut levels = BTreeMap::<u64, Vec<String>>::new();
    for RpoEntry { symbol, precedence, status } in entries {
        let is_multiset = *status == Status::Multiset && signature.arity(*symbol) > 1;
        let status = if is_multiset { " (multiset)" } else { "" };
        levels.entry(*precedence).or_default().push(format!("{}{status}", signature.show(*symbol)));
    }
    let levels: Vec<String> = levels.values().rev().map(|level| level.join(" ~ ")).collect();
    format!("recursive path order with precedence {}", levels.join(" > "))
}

/// The sum of monomials, each with its coefficient and the indices of its variables.
fn sum(monomials: impl Iterator<Item = (i128, Vec<usize>)>) -> String {
    let monomial = |(coefficient, variables): (i128, Vec<usize>)| {
        let number = (coefficient != 1 || variables.is_empty()).then(|| coefficient.to_string());
        Vec::from_iter(number.into_iter().chain(variables.into_iter().map(variable))).join("*")
    };
    let monomials: Vec<String> = monomials.filter(|(coefficient, _)| *coefficient != 0).map(monomial).collect();
    if monomials.is_empty() { "0".to_owned() } else { monomials.join(" + ") }
}

fn linear(LinearPolynomial { constant, coefficients }: &LinearPolynomial) -> String {
    let variables = coefficients.iter().enumerate().map(|(index, &coefficient)| (coefficient.into(), vec![index]));
    sum(variables.chain([((*constant).into(), Vec::new())]))
}

fn polynomial(polynomial: &Polynomial) -> String {
    sum(polynomial.monomials().map(|(variables, coefficient)| (coefficient, variables.to_vec())))
}

fn affine(Affine { constant, coefficients }: &Affine) -> String {
    let products = coefficients.iter().map(|(&index, it)| format!("{}*{}", matrix(it), variable(index)));
    Vec::from_iter(products.chain([matrix(constant)])).join(" + ")
}

/// As `[1 0; 0 1]`, row by row.
fn matrix(rows: &Matrix) -> String {
    let entry = |entry: &Entry| match entry {
        Entry::Integer(number) => number.to_string(),
        Entry::MinusInfinity => "-inf".to_owned(),
    };
    format!("[{}]", Vec::from_iter(rows.iter().map(|row| Vec::from_iter(row.iter().map(entry)).join(" "))).join("; "))
}
