//! Evidence that a finite model tells two terms apart.

use std::collections::BTreeMap;

use ceta_confluence::{Arithmetic, FiniteModel, Operation};
use ceta_kernel::generated::model_separation::{FiniteModel as KernelModel, FiniteModelNode};
use ceta_kernel::generated::modular_arithmetic::{ModularExpression, ModularExpressionNode as Node, ModularOperator};
use ceta_kernel::{Context, Refusal, build};
use ceta_terms::{Signature, Symbol};

use crate::{Result, with_stack};

/// The model, with the first entry for each symbol.
pub(crate) fn finite_model<'a>(cx: &'a Context, model: &FiniteModel, signature: &Signature) -> Result<KernelModel<'a>> {
    let size = model.size.max(1);
    let functions: BTreeMap<Symbol, &Arithmetic> = model.functions.iter().rev().map(|(f, it)| (*f, it)).collect();
    let functions = build::list_of(cx, functions, |(symbol, function)| {
        let arity = signature.arity(symbol);
        Ok((symbol.index() as u64, (arity as u64, expression(cx, function, arity, size)?)))
    })?;
    cx.alloc(FiniteModelNode(size - 1, model.is_ordered, functions))
}

/// The kernel's operators take two operands, and expect them to be below the size.
fn expression<'a>(cx: &'a Context, function: &Arithmetic, arity: usize, size: u64) -> Result<ModularExpression<'a>> {
    let part = |part: &Arithmetic| with_stack(|| expression(cx, part, arity, size));
    match function {
        Arithmetic::Argument(number) if (1..=arity).contains(number) => {
            cx.alloc(Node::ArgumentValue(*number as u64 - 1))
        }
        Arithmetic::IfEqual(parts) => {
            cx.alloc(Node::ValueByCases(part(&parts[0])?, part(&parts[1])?, part(&parts[2])?, part(&parts[3])?))
        }
        Arithmetic::Fold(operation, parts) if !parts.is_empty() => {
            let operator = match operation {
                Operation::Sum => ModularOperator::ModularSum,
                Operation::Product => ModularOperator::ModularProduct,
                Operation::Max => ModularOperator::GreaterValue,
                Operation::Min => ModularOperator::LesserValue,
            };
            let combine = |so_far, next| cx.alloc(Node::CombinedValues(operator, so_far, part(next)?));
            parts[1..].iter().try_fold(part(&parts[0])?, combine)
        }
        Arithmetic::Number(_) | Arithmetic::Argument(_) | Arithmetic::Fold(..) => {
            cx.alloc(Node::FixedValue(function.value(&[], size)))
        }
        _ => Err(Refusal::Unsupported),
    }
}
