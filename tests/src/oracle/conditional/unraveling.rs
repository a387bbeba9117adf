//! Proofs of confluence by unraveling, which may forget variables or share symbols.

use fastrand::Rng;

use super::{Rule, judge_confluence, proofs, random_rules, rules_text, shaped_rules};
use crate::oracle::term::Term::{self, App, Var};
use crate::oracle::{Product, Trial, certifies};

const NAMES: [&str; 6] = ["U1", "U2", "U3", "U4", "U5", "U6"];

fn entry(rule: &Rule, number: usize, random: &mut Rng) -> String {
    let ((lhs, rhs), conditions) = rule;
    let (mut text, mut source, mut known) = (rules_text(std::slice::from_ref(rule), ""), lhs.clone(), lhs.variables());
    let number = if random.u8(..3) == 0 { 0 } else { number };
    for ((s, t), name) in conditions.iter().zip(&NAMES[2 * number..]) {
        known.sort_unstable();
        known.dedup();
        let kept: Vec<Term> = known.iter().filter(|_| random.u8(..6) > 0).map(|&x| Var(x)).collect();
        let test = |term: &Term| App(name, [std::slice::from_ref(term), &kept].concat());
        text += &format!("; {source} -> {}", test(s));
        source = test(t);
        known.extend(t.variables());
    }
    format!("unraveled[{text}; {source} -> {rhs}]")
}

/// In a system that is certified confluent so, perhaps without an infeasible rule, no small term has two normal forms.
pub fn unraveling_trial(seed: u64, product: &dyn Product) -> Trial {
    let random = &mut Rng::with_seed(seed);
    let rules = if random.bool() { shaped_rules(random) } else { random_rules(random) };
    let (dropped, kept) = rules.split_at(usize::from(!rules[0].1.is_empty() && random.u8(..3) == 0));
    let entries: String = kept.iter().enumerate().map(|(number, rule)| entry(rule, number, random)).collect();
    let criterion = ["orthogonal", "stronglyClosed(joinAutoBfs:3)", "parallelClosed(joinAutoBfs:2)"][random.usize(..3)];
    let mut proof = format!("conditionalCrProof(unraveling(unravelingInformation({entries}) crProof({criterion})))");
    if let [(_, conditions)] = dropped {
        let (rule, infeasible) = (rules_text(dropped, ""), proofs::infeasibility(kept, conditions, random));
        proof = format!(
            "conditionalCrProof(infeasibleRuleRemoval(infeasibleRules(infeasibleRule(\"{rule}\" {infeasible})) {proof}))"
        );
    }
    let text = format!("cpf3ctrs(\"{}\" {proof})", rules_text(&rules, "; "));
    if certifies(product, &text)? { judge_confluence(&rules, &text) } else { Ok(false) }
}
