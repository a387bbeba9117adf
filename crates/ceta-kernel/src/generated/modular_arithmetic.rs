// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ModularOperator {
    ModularSum,
    ModularProduct,
    GreaterValue,
    LesserValue,
}

pub type ModularExpression<'a> = &'a ModularExpressionNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ModularExpressionNode<'a> {
    FixedValue(u64),
    ArgumentValue(u64),
    CombinedValues(
        modular_arithmetic::ModularOperator,
        modular_arithmetic::ModularExpression<'a>,
        modular_arithmetic::ModularExpression<'a>,
    ),
    ValueByCases(
        modular_arithmetic::ModularExpression<'a>,
        modular_arithmetic::ModularExpression<'a>,
        modular_arithmetic::ModularExpression<'a>,
        modular_arithmetic::ModularExpression<'a>,
    ),
}

pub fn sum_modulo<'a>(cx: &'a runtime::Context, n: u64, a: u64, b: u64) -> runtime::Result<u64> {
    match runtime::ltb(cx, a, runtime::sub(cx, n, b)?)? {
        true => runtime::add(cx, a, b),
        false => runtime::sub(cx, a, runtime::sub(cx, n, b)?),
    }
}

pub fn product_modulo<'a>(cx: &'a runtime::Context, bound: u64, n: u64, a: u64, b: u64) -> runtime::Result<u64> {
    if cx.must_pause() {
        return cx.resume(move || modular_arithmetic::product_modulo(cx, bound, n, a, b));
    }
    match u64::checked_sub(b, 1) {
        None => Ok(0),
        Some(_) => match u64::checked_sub(bound, 1) {
            None => Ok(0),
            Some(bound0) => {
                let half = modular_arithmetic::product_modulo(cx, bound0, n, a, runtime::div2(cx, b)?)?;
                {
                    let twice = modular_arithmetic::sum_modulo(cx, n, half, half)?;
                    match runtime::even(cx, b)? {
                        true => Ok(twice),
                        false => modular_arithmetic::sum_modulo(cx, n, twice, a),
                    }
                }
            }
        },
    }
}

pub fn operate_modulo<'a>(
    cx: &'a runtime::Context,
    n: u64,
    operator: modular_arithmetic::ModularOperator,
    a: u64,
    b: u64,
) -> runtime::Result<u64> {
    match operator {
        modular_arithmetic::ModularOperator::ModularSum => modular_arithmetic::sum_modulo(cx, n, a, b),
        modular_arithmetic::ModularOperator::ModularProduct => modular_arithmetic::product_modulo(cx, b, n, a, b),
        modular_arithmetic::ModularOperator::GreaterValue => match runtime::ltb(cx, a, b)? {
            true => Ok(b),
            false => Ok(a),
        },
        modular_arithmetic::ModularOperator::LesserValue => match runtime::ltb(cx, a, b)? {
            true => Ok(a),
            false => Ok(b),
        },
    }
}

pub fn value_modulo<'a>(
    cx: &'a runtime::Context,
    n: u64,
    arguments: datatypes::List<'a, u64>,
    mut e: modular_arithmetic::ModularExpression<'a>,
) -> runtime::Result<u64> {
    if cx.must_pause() {
        return cx.resume(move || modular_arithmetic::value_modulo(cx, n, arguments, e));
    }
    loop {
        return match e {
            &modular_arithmetic::ModularExpressionNode::FixedValue(value) => Ok(value),
            &modular_arithmetic::ModularExpressionNode::ArgumentValue(place) => list::nth(cx, place, arguments, 0),
            &modular_arithmetic::ModularExpressionNode::CombinedValues(operator, first, second) => {
                modular_arithmetic::operate_modulo(
                    cx,
                    n,
                    operator,
                    modular_arithmetic::value_modulo(cx, n, arguments, first)?,
                    modular_arithmetic::value_modulo(cx, n, arguments, second)?,
                )
            }
            &modular_arithmetic::ModularExpressionNode::ValueByCases(first, second, if_equal, otherwise) => {
                match runtime::eqb(
                    cx,
                    modular_arithmetic::value_modulo(cx, n, arguments, first)?,
                    modular_arithmetic::value_modulo(cx, n, arguments, second)?,
                )? {
                    true => {
                        (e) = (if_equal);
                        continue;
                    }
                    false => {
                        (e) = (otherwise);
                        continue;
                    }
                }
            }
        };
    }
}
