//! The sections for the other parts of a proof.

use ceta_proofs::{CompletionProof, Conversion, Inference, Lemma, Limits, Part, Unreachable};
use ceta_rewriting::{Index, Walk, parallel_step};
use ceta_terms::{Equation, Signature, Term};

use super::model::{Cell, Section, Table, cell};
use super::{conditional, confluence, ordered, termination};

pub(super) fn section(part: Part<'_>, signature: &Signature, limits: Limits) -> Option<Section> {
    Some(match part {
        Part::Ordered(equations, system, run) => ordered::section(equations, system, run, signature, limits),
        Part::Completion(equations, rules, proof) => completion(equations, rules, proof, signature),
        Part::Lemmas(equations, lemmas) => conversions(equations, lemmas, signature),
        Part::Unreachable(rules, pair, proof) => {
            let mut section = Section::new("Non-reachability");
            let method = match proof {
                Unreachable::Tcap => "the part of the first term that no rule can touch does not fit the second",
                Unreachable::Encoded { .. } => {
                    "with eq(x,x) = true and eq(s,t) = false added for these terms, true and false are not convertible"
                }
                _ => "the two terms are not even convertible",
            };
            section.facts = vec![
                (
                    "Claim",
                    format!(
                        "no instance of {} rewrites to that of {}",
                        signature.brief(&pair.lhs),
                        signature.brief(&pair.rhs)
                    ),
                ),
                ("Because", method.to_owned()),
            ];
            section.tables.push(Table::of_pairs("Rules", rules, "→", signature));
            section
        }
        Part::Inlining(side, proof) => conditional::inlining(side, proof, signature),
        Part::IfritRules(rules, kept) => conditional::ifrit_rules(rules, kept, signature),
        Part::InfeasibleRules(entries) => conditional::infeasible_rules(entries, signature),
        Part::Unraveling(entries) => conditional::unraveling(entries, signature),
        _ => return None,
    })
}

fn completion(equations: &[Equation], rules: &[Equation], proof: &CompletionProof, signature: &Signature) -> Section {
    let mut section = Section::new("Completion");
    section.facts.push(("Critical pairs", confluence::describe_joins(&proof.joins)));
    section.lists = vec![
        Table::of_pairs("Input", equations, "=", signature),
        Table::of_pairs("Resulting rules", rules, "→", signature),
    ];
    section.tables.push(termination::steps(rules, &proof.termination.clone().into(), signature));
    section
}

pub(super) fn conversions(equations: &[Equation], lemmas: &[Lemma], signature: &Signature) -> Section {
    let mut section = Section::new("Conversions");
    section.lists.push(Table::of_pairs("Equations", equations, "=", signature));
    let (mut table, mut known, mut walk) =
        (Table::new("Lemmas", &["equation", "conversion", "using"]), Index::default(), Walk::default());
    for (number, equation) in equations.iter().chain(lemmas.iter().map(|lemma| &lemma.equation)).enumerate() {
        if let Some(Lemma { conversion, .. }) = number.checked_sub(equations.len()).map(|index| &lemmas[index]) {
            let mut terms: Vec<&Term> = vec![&equation.lhs];
            match conversion {
                Conversion::Terms(listed) => terms.extend(listed),
                Conversion::Steps(_, steps) => terms.extend(steps.iter().map(|step| &step.result)),
            }
            terms.push(&equation.rhs);
            terms.dedup();
            let (mut chain, mut using, mut fails) = (Cell::default(), Vec::new(), false);
            for pair in terms.windows(2) {
                let mut redexes = Vec::new();
                fails |= !parallel_step(&known, pair[0].view(), pair[1].view(), &mut walk, |redex| redexes.push(redex));
                chain = chain.term(pair[0].view(), redexes.first().map(|redex| redex.source), signature).text("\n= ");
                let name = |value: usize| {
                    value
                        .checked_sub(equations.len())
                        .map_or_else(|| format!("equation {}", value + 1), |lemma| format!("lemma {}", lemma + 1))
                };
                using.push(redexes.iter().map(|redex| name(redex.value)).collect::<Vec<_>>().join(", "));
            }
            table.push(
                number - equations.len() + 1,
                vec![
                    cell(signature.brief(equation)),
                    chain.text(signature.brief(&equation.rhs)),
                    cell(using.join("\n")),
                ],
                fails,
            );
        }
        [false, true].into_iter().for_each(|flipped| known.insert(equation.directed(flipped), number));
    }
    section.tables.push(table);
    section
}

pub(super) fn tree(equations: &[Equation], inferences: &[Inference], signature: &Signature) -> Section {
    let describe = |inference: &Inference| match inference {
        Inference::Reflexivity(term) => format!("reflexivity: {0} = {0}", signature.brief(term)),
        Inference::Symmetry => "symmetry of the last result".to_owned(),
        Inference::Transitivity => "transitivity of the last two results".to_owned(),
        Inference::Congruence(symbol) => format!(
            "congruence of {} over the last {}",
            signature.show(*symbol),
            crate::count(signature.arity(*symbol), "result")
        ),
        Inference::Assumption(equation, substitution) => {
            let bindings: String = substitution
                .iter()
                .map(|(x, term)| format!(", {} := {}", signature.show(x), signature.brief(term)))
                .collect();
            format!("the equation {}{bindings}", signature.brief(equation))
        }
    };
    let mut section = Section::new("Proof tree");
    section.lists.push(Table::of_pairs("Equations", equations, "=", signature));
    section.tables.push(Table::list("Inferences, premises first", inferences.iter().map(describe)));
    section
}
