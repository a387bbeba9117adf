//! Random proofs of confluence. They fit the rules in form, and are often wrong.

use fastrand::Rng;

use super::truth::{critical_peaks, reducts, successors};
use super::{SIGNATURE, pick, random_order, some_of, trs};
use crate::oracle::term::Term::{self, App};
use crate::oracle::term::{Pair, listed};

/// A proof that the strict rules terminate relative to the weak ones. Now and then it leaves everything out.
pub(super) fn termination(strict: &[Pair], weak: &[Pair], random: &mut Rng) -> String {
    if strict.is_empty() || random.u8(..10) == 0 {
        return "trsTerminationProof(rIsEmpty)".to_owned();
    }
    format!("decreasing({} {} {})", random_order(true, random), trs(strict), trs(weak))
}

/// A proof whose premises nest at most this deep.
pub(super) fn proof(rules: &[Pair], depth: usize, random: &mut Rng) -> String {
    let bound = format!("joinAutoBfs:{}", random.i8(-1..4));
    let form = match random.u8(..if depth == 0 { 8 } else { 13 }) {
        0 => "orthogonal".to_owned(),
        1 => {
            let joins = if random.bool() { "joinAutoNF" } else { &bound };
            format!("wcrAndSN(wcrProof({joins}) {})", termination(rules, &[], random))
        }
        2 => format!("stronglyClosed({bound})"),
        3 => format!("parallelClosed({bound})"),
        4 => format!("developmentClosed({bound})"),
        5 => {
            let mut closing = some_of(rules, random);
            closing.extend(pick(&critical_peaks(rules), random).filter(|_| random.u8(..6) == 0).map(|it| it.1.clone()));
            format!("criticalPairClosingSystem({} {} {bound})", trs(&closing), termination(&closing, &[], random))
        }
        6 | 7 => rule_labelling(rules, random),
        8 | 9 => redundant_rules(rules, depth, random),
        10 => parallel_labelling(rules, depth, random),
        11 => peak_system(rules, depth, random),
        _ => decomposition(rules, depth, random),
    };
    format!("crProof({form})")
}

fn labelling(rules: &[Pair], labels: &[u8]) -> String {
    let entries = rules.iter().zip(labels).map(|((lhs, rhs), label)| format!("{lhs} -> {rhs}: {label}"));
    format!("labelling[{}]", Vec::from_iter(entries).join("; "))
}

/// Each term that a few steps lead to, with the terms on the way.
fn paths(start: &Term, rules: &[Pair]) -> Vec<Vec<Term>> {
    let (mut paths, mut next) = (vec![vec![start.clone()]], 0);
    while next < paths.len() && paths.len() < 20 {
        let path = paths[next].clone();
        let further = successors(&path[path.len() - 1], rules).into_iter();
        paths.extend(
            further.filter(|term| term.size() < 16 && !path.contains(term)).map(|it| [&path[..], &[it]].concat()),
        );
        next += 1;
    }
    paths
}

/// Up to two joins for each critical pair, whatever their labels.
fn joins(rules: &[Pair]) -> String {
    let mut entries = String::new();
    for (_, (s, t)) in critical_peaks(rules) {
        let (from_outer, from_inner) = (paths(&t, rules), paths(&s, rules));
        let pairs = from_outer.iter().flat_map(|down| from_inner.iter().map(move |up| (down, up)));
        for (down, up) in pairs.filter(|(down, up)| down.last() == up.last()).take(2) {
            let terms = down.iter().chain(up.iter().rev().skip(1)).map(Term::to_string);
            entries += &format!("join[{}] ", Vec::from_iter(terms).join("; "));
        }
    }
    format!("joinSequences({entries})")
}

fn rule_labelling(rules: &[Pair], random: &mut Rng) -> String {
    let labels: Vec<u8> = rules.iter().map(|_| random.u8(..3)).collect();
    let labelled = format!("ruleLabeling({} {})", labelling(rules, &labels), joins(rules));
    let duplicates =
        |(_, rhs): &Pair| rhs.variables().iter().enumerate().any(|(at, x)| rhs.variables()[..at].contains(x));
    let (strict, weak): (Vec<Pair>, Vec<Pair>) = rules.iter().cloned().partition(duplicates);
    let termination = if random.bool() { termination(&strict, &weak, random) } else { String::new() };
    format!("decreasingDiagrams({termination} {labelled})")
}

fn redundant_rules(rules: &[Pair], depth: usize, random: &mut Rng) -> String {
    let mut system = rules.to_vec();
    match (random.u8(..4), pick(rules, random)) {
        (0, Some((lhs, _))) => {
            system.extend(pick(&reducts(lhs, rules).terms, random).map(|it| (lhs.clone(), it.clone())))
        }
        (1, _) => system.extend(pick(&critical_peaks(rules), random).map(|peak| peak.1.clone())),
        (_, dropped) => system.retain(|rule| Some(rule) != dropped),
    }
    format!("redundantRules({} nrSteps:{} {})", trs(&system), random.u8(1..4), proof(&system, depth - 1, random))
}

fn parallel_labelling(rules: &[Pair], depth: usize, random: &mut Rng) -> String {
    let first: Vec<u8> = rules.iter().map(|_| random.u8(..3)).collect();
    let second: Vec<u8> =
        first.iter().map(|&it| if it == 0 && random.u8(..20) > 0 { 0 } else { random.u8(1..3) }).collect();
    let unlabelled = rules.iter().zip(&first).filter(|(_, label)| **label == 0 && random.u8(..20) > 0);
    let subsystem: Vec<Pair> = unlabelled.map(|(rule, _)| rule.clone()).collect();
    let second = if random.bool() { labelling(rules, &second) } else { String::new() };
    let (first, premise) = (labelling(rules, &first), proof(&subsystem, depth - 1, random));
    format!("compositionalPcpRuleLabeling({first} {second} joinsRS(joinAutoBfs:4) {} {premise})", trs(&subsystem))
}

fn peak_system(rules: &[Pair], depth: usize, random: &mut Rng) -> String {
    let subsystem = some_of(rules, random);
    let peaks = critical_peaks(rules).into_iter().filter(|_| random.u8(..8) > 0);
    let steps: Vec<Pair> = peaks.flat_map(|(source, (s, t))| [(source.clone(), s), (source, t)]).collect();
    format!(
        "compositionalPcps(trsC(rules({})) trsP(rules({})) joinAutoBfs:2 joinAutoBfs:3 {} {})",
        listed(&subsystem, "->"),
        listed(&steps, "->"),
        termination(&steps, rules, random),
        proof(&subsystem, depth - 1, random)
    )
}

/// Two sorts at random, and the rules of each. Now and then those of the second come with all others.
pub(super) fn sorted_parts(rules: &[Pair], random: &mut Rng) -> (String, [Vec<Pair>; 2]) {
    let sorts =
        SIGNATURE.map(|(name, arity)| (name, Vec::from_iter((0..=arity).map(|_| ["A", "B"][random.usize(..3) / 2]))));
    let is_first = |(lhs, _): &Pair| {
        sorts.iter().any(|(name, sorts)| matches!(lhs, App(root, _) if root == name) && sorts.last() == Some(&"A"))
    };
    let (first, second): (Vec<Pair>, Vec<Pair>) = rules.iter().cloned().partition(is_first);
    let declarations = sorts.map(|(name, sorts)| format!("{name}: {}", sorts.join(" ")));
    (format!("sorts[{}]", declarations.join("; ")), [first, if random.bool() { second } else { rules.to_vec() }])
}

fn decomposition(rules: &[Pair], depth: usize, random: &mut Rng) -> String {
    let (sorts, parts) = sorted_parts(rules, random);
    let components = parts.map(|part| format!("component({} {})", trs(&part), proof(&part, depth - 1, random)));
    format!("persistentDecomposition({sorts} {})", components.join(" "))
}
