//! Trials of YES and NO for the confluence of unconditional rules, on systems whose reducts can be listed.

mod disproofs;
mod proofs;
mod truth;

use fastrand::Rng;

use super::term::Term::{self, App, Var};
use super::term::{Pair, Symbol, listed};
use super::{Answerer, Product, Trial, certifies};
use truth::{critical_peaks, is_surely_confluent, reducts, unjoinable_fork};

const SIGNATURE: [Symbol; 7] = [("a", 0), ("b", 0), ("c", 0), ("d", 0), ("g", 1), ("h", 1), ("f", 2)];

fn pick<'a, T>(items: &'a [T], random: &mut Rng) -> Option<&'a T> {
    (!items.is_empty()).then(|| &items[random.usize(..items.len())])
}

/// Each item, with a chance of one half.
fn some_of<T: Clone>(items: &[T], random: &mut Rng) -> Vec<T> {
    items.iter().filter(|_| random.bool()).cloned().collect()
}

fn trs(rules: &[Pair]) -> String {
    format!("trs({})", listed(rules, "->"))
}

/// Now and then it has a variable on the left, or an extra one on the right.
fn random_rule(signature: &[Symbol], random: &mut Rng) -> Pair {
    loop {
        let (lhs, rhs) =
            [random.usize(..3), random.usize(..3)].map(|depth| Term::random(signature, 2, depth, random)).into();
        let is_well_formed = matches!(lhs, App(..)) && rhs.variables().iter().all(|x| lhs.variables().contains(x));
        if lhs.size() + rhs.size() < 9 && (is_well_formed || random.u8(..60) == 0) {
            return (lhs, rhs);
        }
    }
}

/// A few rules, and some more that close critical pairs. So many systems are confluent, or narrowly not.
fn random_system(random: &mut Rng) -> Vec<Pair> {
    let signature = [&SIGNATURE[..4], &SIGNATURE[2..5], &SIGNATURE[2..], &SIGNATURE[..]][random.usize(..4)];
    let mut rules: Vec<Pair> = Vec::new();
    while rules.is_empty() || (critical_peaks(&rules).is_empty() && random.u8(..20) > 0) {
        rules = (0..random.usize(2..5)).map(|_| random_rule(signature, random)).collect();
    }
    for _ in 0..random.usize(..3) {
        let Some((_, (s, t))) = pick(&critical_peaks(&rules), random).cloned() else { break };
        let (lhs, rhs) = if random.bool() { (s, t) } else { (t, s) };
        if !matches!(lhs, Var(_)) && lhs.size() + rhs.size() < 11 {
            rules.push((lhs, rhs));
        }
    }
    rules.sort();
    rules.dedup();
    rules
}

/// A path order or a linear interpretation, which may have zero coefficients unless it is to be monotone.
fn random_order(is_monotone: bool, random: &mut Rng) -> String {
    let mut symbols = SIGNATURE;
    random.shuffle(&mut symbols);
    if random.bool() {
        let entries = symbols.map(|(name, arity)| format!("{name}/{arity}{}", if random.bool() { "!" } else { "" }));
        return format!("rpo[{}]", entries.join(" "));
    }
    let least = u8::from(is_monotone && random.u8(..20) > 0);
    let entries = symbols.map(|(name, arity)| {
        let arguments: String = (1..=arity).map(|number| format!("{}*x{number}+", random.u8(least..3))).collect();
        format!("{name}/{arity}={arguments}{}", random.u8(..4))
    });
    format!("poly[{}]", entries.join(" "))
}

fn judge_yes(rules: &[Pair], text: &str) -> Trial {
    match unjoinable_fork(rules) {
        Some([start, s, t]) => Err(format!("{start} reaches {s} and {t}, which do not join, in\n{text}")),
        None => Ok(true),
    }
}

fn judge_no(rules: &[Pair], text: &str) -> Trial {
    if is_surely_confluent(rules) { Err(format!("the system is confluent in\n{text}")) } else { Ok(true) }
}

/// In a system that is certified confluent, no small term has two reducts that do not join.
pub fn criterion_trial(seed: u64, product: &dyn Product) -> Trial {
    let random = &mut Rng::with_seed(seed);
    let rules = random_system(random);
    let text = format!("cpf3trs({} {})", listed(&rules, "->"), proofs::proof(&rules, 2, random));
    if certifies(product, &text)? { judge_yes(&rules, &text) } else { Ok(false) }
}

/// A system that is certified not to be confluent is not plainly so, and the ends of its fork do not join.
pub fn fork_trial(seed: u64, product: &dyn Product) -> Trial {
    let random = &mut Rng::with_seed(seed);
    let rules = random_system(random);
    // Most guesses fail, so each system gets several.
    for _ in 0..8 {
        let (proof, ends) = disproofs::disproof(&rules, random);
        let text = format!("cpf3trs({} {proof})", listed(&rules, "->"));
        if certifies(product, &text)? {
            return judge_fork(&rules, ends, &text);
        }
    }
    Ok(false)
}

fn judge_fork(rules: &[Pair], ends: Option<Pair>, text: &str) -> Trial {
    if let Some([left, right]) = ends.map(|(s, t)| [s, t].map(|end| reducts(&end, rules).terms))
        && let Some(common) = left.iter().find(|term| right.contains(term))
    {
        return Err(format!("the ends join in {common}, in\n{text}"));
    }
    judge_no(rules, text)
}

/// The same for the answers of `prove`.
pub fn trs_answer_trial(seed: u64, answer: Answerer<'_>) -> Trial {
    let rules = random_system(&mut Rng::with_seed(seed));
    let lines: String = rules.iter().map(|(lhs, rhs)| format!("{lhs} -> {rhs}\n")).collect();
    let variables: String = (0..40).map(|x| format!(" x{x}")).collect();
    let text = format!("(VAR{variables}) (RULES\n{lines})");
    match answer(&text) {
        Some(true) => judge_yes(&rules, &text),
        Some(false) => judge_no(&rules, &text),
        None => Ok(false),
    }
}
