//! Linear polynomial interpretations over the natural numbers, for termination proofs.

use ceta_terms::{Head, Signature, Symbol, TermRef, Var};
use rustc_hash::FxHashMap;

use crate::{InvalidOrder, Overflow, ReductionOrder, Relation};

/// `constant + coefficients[0]·x1 + coefficients[1]·x2 + …`
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LinearPolynomial {
    /// The constant part.
    pub constant: u64,
    /// One coefficient for each argument.
    pub coefficients: Vec<u64>,
}

/// A strictly monotone interpretation. An unlisted symbol is the sum of its arguments plus 1.
#[derive(Clone, Debug)]
pub struct LinearInterpretation(FxHashMap<Symbol, LinearPolynomial>);

impl LinearInterpretation {
    /// Checks that every argument has a positive coefficient. Of two entries for one symbol, the first counts.
    pub fn new(
        entries: &[(Symbol, LinearPolynomial)],
        signature: &Signature,
    ) -> Result<LinearInterpretation, InvalidOrder> {
        for (symbol, LinearPolynomial { coefficients, .. }) in entries {
            if coefficients.len() != signature.arity(*symbol) || coefficients.contains(&0) {
                return Err(InvalidOrder::Coefficients(*symbol));
            }
        }
        Ok(LinearInterpretation::weakly_monotone(entries))
    }

    /// The same with any coefficients. Then only the weak order is closed under contexts.
    #[doc(hidden)]
    pub fn weakly_monotone(entries: &[(Symbol, LinearPolynomial)]) -> LinearInterpretation {
        LinearInterpretation(entries.iter().rev().cloned().collect())
    }

    /// The coefficient of an argument, counted from 0.
    #[doc(hidden)]
    pub fn coefficient(&self, symbol: Symbol, argument: usize) -> u64 {
        self.0.get(&symbol).and_then(|polynomial| polynomial.coefficients.get(argument)).copied().unwrap_or(1)
    }

    /// The constant part of a term's polynomial, and the coefficient of each variable.
    fn evaluate(&self, term: TermRef<'_>) -> Option<(u64, FxHashMap<Var, u64>)> {
        let mut constant: u64 = 0;
        let mut coefficients = FxHashMap::default();
        let mut pending = vec![(term, 1_u64)];
        while let Some((term, scale)) = pending.pop() {
            match term.head() {
                Head::Var(variable) => {
                    let sum: &mut u64 = coefficients.entry(variable).or_default();
                    *sum = sum.checked_add(scale)?;
                }
                Head::Symbol(symbol) => {
                    let own = self.0.get(&symbol).map_or(1, |polynomial| polynomial.constant);
                    constant = constant.checked_add(scale.checked_mul(own)?)?;
                    for (index, argument) in term.args().enumerate() {
                        pending.push((argument, scale.checked_mul(self.coefficient(symbol, index))?));
                    }
                }
            }
        }
        Some((constant, coefficients))
    }
}

impl ReductionOrder for LinearInterpretation {
    fn relate(&self, s: TermRef<'_>, t: TermRef<'_>) -> Result<Relation, Overflow> {
        let (left, left_variables) = self.evaluate(s).ok_or(Overflow)?;
        let (right, right_variables) = self.evaluate(t).ok_or(Overflow)?;
        let covered = right_variables.iter().all(|(x, needed)| left_variables.get(x).unwrap_or(&0) >= needed);
        Ok(if covered && left == right { Relation::AtLeast } else { Relation::greater_if(covered && left > right) })
    }
}
