//! Turning "no instance of these pairs follows" into one ground goal. Binding a disproof to a problem trusts it.

use ceta_terms::{Equation, Symbol, Term, Var};

/// The equations `eq(x,x) = true` and `eq(s,t) = false` for each pair, and the goal `true = false`.
///
/// If the sides of some pair have convertible instances, then `true = eq(tσ,tσ) = eq(sσ,tσ) = false`.
pub fn equality_encoding(symbols: [Symbol; 3], x: Var, pairs: &[Equation]) -> (Vec<Equation>, Equation) {
    let [eq, truth, falsity] = symbols;
    let (x, truth, falsity) = (Term::var(x), Term::constant(truth), Term::constant(falsity));
    let mut equations = vec![Equation::new(Term::apply(eq, [x.view(), x.view()]), truth.clone())];
    equations.extend(pairs.iter().map(|pair| Equation::new(Term::apply(eq, pair.sides()), falsity.clone())));
    (equations, Equation::new(truth, falsity))
}
