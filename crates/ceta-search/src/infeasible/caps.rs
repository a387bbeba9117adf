//! The proofs of infeasibility that end in a test on caps.

use ceta_proofs::{
    ConditionalRule, InfeasibilityProof, Infeasible, NonJoinabilityProof, NonReachabilityProof, SystemReduction, Tcap,
    Unreachable,
};
use ceta_terms::{Equation, Symbol, Term};

use super::encodings::Names;
use crate::Options;

/// All such proofs, right or wrong. The checker finds out which.
pub(super) fn candidates(
    rules: &[ConditionalRule],
    conditions: &[Equation],
    names: &Names,
    options: &Options,
) -> impl Iterator<Item = InfeasibilityProof> {
    let mut conclusions = Vec::new();
    for reversed in [false, true] {
        let system: Vec<Equation> =
            rules.iter().map(|rule| Equation::from_sides(rule.rule.directed(reversed))).collect();
        let mut tcap = Tcap::new(&system, options.limits());
        // Our generalised test and CeTA's differ, so a portable proof keeps to the plain one.
        let mut proof = |pair: &Equation| {
            let [s, t] = pair.directed(reversed);
            let reductions = Vec::from_iter(reversed.then_some(SystemReduction::Reverse));
            (!options.portable || tcap.may_reach(s, t) == Ok(false))
                .then_some(NonReachabilityProof { reductions, conclusion: Unreachable::Tcap })
        };
        // No left side has the tuple's symbol, whichever fresh one it is.
        let [s, t] =
            [0, 1].map(|side| Term::apply(Symbol::FRESH, conditions.iter().map(|condition| condition.sides()[side])));
        conclusions.extend(proof(&Equation::new(s, t)).map(|proof| Infeasible::Compound(names.tuple.clone(), proof)));
        for (first, second) in
            conditions.iter().flat_map(|first| conditions.iter().map(move |second| (first, second))).take(400)
        {
            if first == second {
                conclusions.extend(proof(first).map(|proof| Infeasible::Single(first.clone(), proof)));
            } else if first.rhs == second.lhs {
                let terms = [&first.lhs, &first.rhs, &second.rhs].map(Term::clone);
                conclusions.extend(
                    proof(&Equation::new(first.lhs.clone(), second.rhs.clone()))
                        .map(|proof| Infeasible::Transitivity(terms, proof)),
                );
            } else if first.rhs == second.rhs && !reversed {
                conclusions.push(Infeasible::RightSidesEqual(
                    [&first.lhs, &second.lhs, &first.rhs].map(Term::clone),
                    NonJoinabilityProof::Tcap,
                ));
            }
        }
    }
    conclusions.into_iter().map(|conclusion| InfeasibilityProof { reductions: Vec::new(), conclusion })
}
