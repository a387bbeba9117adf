//! A certified system as it is printed.

use ceta_proofs::OrderedSystem;
use ceta_report::{Report, SystemText, count, describe_order};
use ceta_terms::{Equation, Printable, Signature, step_offsets};

/// Puts the system into the report, without the equations that are only instances of others.
///
/// The rewrite relation stays the same. The order is total on ground terms and closed under contexts, so a decreasing
/// ground instance of `C[lσ] = C[rσ]` is a decreasing step with `l = r`.
pub(crate) fn add_system(report: &mut Report, system: &OrderedSystem, signature: &Signature) {
    let equations = most_general(&system.equations);
    let omitted = system.equations.len() - equations.len();
    if omitted > 0 {
        report.message += &format!(
            "\nnote: not printed, as instances of the printed equations that add no rewrite step: {} of the certificate",
            count(omitted, "equation")
        );
    }
    report.system = Some(SystemText {
        rules: lines(&system.rules, "->", signature),
        equations: lines(equations, "=", signature),
        order: describe_order(&system.order, signature),
    });
}

/// Each pair as a text, with a sign between its sides. A search hands out the problem's names of variables in turn,
/// so one such as `key` would mislead: if there is any, all give way to `x`, `y`, `z`.
pub(crate) fn lines<'a>(
    pairs: impl IntoIterator<Item = &'a Equation>,
    sign: &'static str,
    signature: &Signature,
) -> Vec<String> {
    let line = |pair: &Equation, signature: &Signature| signature.show(Printable::Pair(pair.sides(), sign)).to_string();
    let is_short = |name: String| name.chars().count() <= 2 && name.chars().filter(|c| c.is_alphabetic()).count() == 1;
    let pairs = Vec::from_iter(pairs);
    if pairs.iter().flat_map(|pair| pair.variables()).all(|x| is_short(signature.variable_name(x))) {
        return pairs.iter().map(|pair| line(pair, signature)).collect();
    }
    let short = signature.with_short_variables();
    pairs.iter().map(|pair| line(&pair.canonical(), &short)).collect()
}

/// The equations that are no instance of another. Of several that are instances of each other, the first stays.
fn most_general(equations: &[Equation]) -> Vec<&Equation> {
    let mut kept: Vec<&Equation> = Vec::new();
    for equation in equations {
        if !kept.iter().any(|general| is_instance(equation, general)) {
            kept.retain(|special| !is_instance(special, equation));
            kept.push(equation);
        }
    }
    kept
}

/// Whether one step with `general`, in either direction, leads from one side of `special` to the other.
fn is_instance(special: &Equation, general: &Equation) -> bool {
    let [s, t] = special.sides();
    step_offsets(s, t).any(|offset| general.match_either_way([s.at(offset), t.at(offset)]).is_some())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_instances_are_left_out() {
        let table: [(&[&str], &[usize]); 7] = [
            (&["f(g(x),y) = f(y,g(x))", "f(x,y) = f(y,x)"], &[1]),
            (&["f(x,x) = g(y)", "g(u) = f(v,v)"], &[0]),
            (&["f(x,x) = g(y)", "g(a) = f(x,x)"], &[0]),
            (&["f(x,y) = f(y,x)", "h(z,k(f(x,y))) = h(z,k(f(y,x)))"], &[0]),
            (&["f(x,y) = f(y,x)", "h(z,f(x,y)) = h(u,f(y,x))"], &[0, 1]),
            (&["f(x,y) = f(y,x)", "f(x,f(y,z)) = f(y,f(x,z))"], &[0, 1]),
            (&["f(x,x) = g(x)", "f(x,y) = g(x)", "f(x,y) = g(z)"], &[2]),
        ];
        for (texts, expected) in table {
            let mut signature = Signature::new();
            let equations: Vec<Equation> = texts.iter().map(|text| signature.parse_equation(text).unwrap()).collect();
            let expected: Vec<&Equation> = expected.iter().map(|&index| &equations[index]).collect();
            assert_eq!(most_general(&equations), expected, "{texts:?}");
        }
    }
}
