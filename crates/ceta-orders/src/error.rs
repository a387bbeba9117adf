//! Why parameters define no order, or a comparison has no result.

use ceta_terms::{Signature, Symbol};

/// A weight or a coefficient does not fit in 64 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a weight or coefficient does not fit in 64 bits")]
pub struct Overflow;

/// A condition on the parameters of an order fails.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InvalidOrder {
    /// KBO needs w0 > 0.
    #[error("the variable weight w0 must be positive")]
    ZeroVariableWeight,
    /// A constant is lighter than a variable.
    #[error("a constant must weigh at least w0")]
    LightConstant {
        /// The constant.
        symbol: Symbol,
        /// Its weight.
        weight: u64,
        /// The weight of variables.
        variable_weight: u64,
    },
    /// The first symbol is unary, weighs 0, and lies below the second.
    #[error("a unary symbol of weight 0 must be greatest in the precedence")]
    WeightlessUnary(Symbol, Symbol),
    /// The coefficients of a symbol are too few, too many, or 0.
    #[error("each argument needs exactly one coefficient, which must be positive")]
    Coefficients(Symbol),
    /// Two entries have the same precedence number.
    #[error("the precedence must be total")]
    TiedPrecedence(Symbol, Symbol),
}

impl InvalidOrder {
    /// The message, with the symbols named.
    pub fn explain(&self, signature: &Signature) -> String {
        let name = |symbol: &Symbol| format!("{}/{}", signature.show(*symbol), signature.arity(*symbol));
        match self {
            InvalidOrder::ZeroVariableWeight => self.to_string(),
            InvalidOrder::LightConstant { symbol, weight, variable_weight } => {
                format!("{self}, but {} weighs {weight} and w0 is {variable_weight}", name(symbol))
            }
            InvalidOrder::WeightlessUnary(f, g) => format!("{self}, but {} is below {}", name(f), name(g)),
            InvalidOrder::Coefficients(f) => format!("{self}, and {} breaks that", name(f)),
            InvalidOrder::TiedPrecedence(f, g) => {
                format!("{self}, but {} and {} have the same precedence number", name(f), name(g))
            }
        }
    }
}
