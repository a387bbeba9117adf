//! Random disproofs of confluence. Their steps are mostly right, and the rest is a guess.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::proofs::{sorted_parts, termination};
use super::truth::{critical_peaks, described_steps, reducts};
use super::{SIGNATURE, pick, random_order, random_rule, some_of, trs};
use crate::oracle::term::Term::{self, App, Var};
use crate::oracle::term::{Pair, listed};

/// A disproof, with the ends of its fork if that is one of these very rules.
pub(super) fn disproof(rules: &[Pair], random: &mut Rng) -> (String, Option<Pair>) {
    let part = some_of(rules, random);
    let form = match random.u8(..16) {
        0 => format!("nonWcrAndSN(wcrDisproof(nonJoinableCriticalPairsAuto) {})", termination(rules, &[], random)),
        1 => format!("modularityDisjoint({} {})", trs(&part), fork(&part, random).0),
        2 => {
            let removed: Vec<Pair> = rules.iter().filter(|rule| !part.contains(rule)).cloned().collect();
            let simulation =
                |(lhs, rhs): &Pair| format!("ruleSimulation(\"{lhs} -> {rhs}\" {})", walk(lhs, &part, random).0);
            let simulations: String = removed.iter().map(simulation).collect();
            let (removed, premise) = (listed(&removed, "->"), fork(&part, random).0);
            format!("ruleRemoval(removedRules(rules({removed})) simulations({simulations}) {premise})")
        }
        3 => {
            let mut system = if random.bool() { part } else { rules.to_vec() };
            system.extend(random.bool().then(|| random_rule(&SIGNATURE[..4], random)));
            format!("redundantRules({} nrSteps:3 {})", trs(&system), fork(&system, random).0)
        }
        4 => {
            let (sorts, [part, _]) = sorted_parts(rules, random);
            format!("persistentDecomposition({sorts} component({} {}))", trs(&part), fork(&part, random).0)
        }
        _ => {
            let (text, ends) = fork(rules, random);
            return (text, Some(ends));
        }
    };
    (format!("crDisproof({form})"), None)
}

/// One or two steps from a term, and the term that they end in. Now and then a step is made up.
fn walk(start: &Term, rules: &[Pair], random: &mut Rng) -> (String, Term) {
    let (mut text, mut term) = (start.to_string(), start.clone());
    for _ in 0..random.usize(1..3) {
        let Some(((lhs, rhs), path, result)) = pick(&described_steps(&term, rules), random).cloned() else { break };
        term = if random.u8(..40) == 0 { Term::random(&SIGNATURE, 0, 1, random) } else { result };
        let position: String = path.iter().map(|index| format!("{} ", index + 1)).collect();
        text += &format!("; {lhs} -> {rhs} @{position}: {term}");
    }
    (format!("steps[{text}]"), term)
}

fn fork(rules: &[Pair], random: &mut Rng) -> (String, Pair) {
    let peak = pick(&critical_peaks(rules), random).map(|peak| peak.0.clone());
    let mut start = peak.unwrap_or_else(|| Term::random(&SIGNATURE, 1, 2, random));
    if random.bool() {
        start = start.map(&|x| App(["a", "p"][x % 2], Vec::new()));
    }
    // Equal ends would test nothing.
    let (left, s) = walk(&start, rules, random);
    let other = (0..5).map(|_| walk(&start, rules, random)).find(|(_, t)| *t != s);
    let (right, t) = other.unwrap_or_else(|| (format!("steps[{start}]"), start.clone()));
    let ends = (s, t);
    (format!("crDisproof(nonJoinableFork({left} {right} {}))", separation(rules, &ends, 2, random)), ends)
}

fn separation(rules: &[Pair], ends: &Pair, depth: usize, random: &mut Rng) -> String {
    let premise = |random: &mut Rng| separation(rules, ends, depth - 1, random);
    match random.u8(..if depth == 0 { 9 } else { 18 }) {
        0 => "distinctNormalForms".to_owned(),
        1 => "capNotUnif".to_owned(),
        2 => "finitelyReachable".to_owned(),
        3 | 4 => format!("strictDecrease({})", random_order(false, random)),
        5 | 6 => model(random),
        7 | 8 => {
            let [first, second] = [&ends.0, &ends.1].map(|end| automaton(end, rules, random));
            format!("emptyTreeAutomataIntersection(firstAutomaton({first}) secondAutomaton({second}))")
        }
        9 => format!("grounding(subst[x0 = {}] {})", Term::random(&SIGNATURE, 1, 1, random), premise(random)),
        10 => format!("subterm(at[{}] {})", random.u8(1..3), premise(random)),
        11 | 12 => {
            let [f, g] =
                [&["=", "=1", "=2", "=2,1", ":1", ":2"][..], &["=", "=1", ":1"]].map(|it| it[random.usize(..it.len())]);
            format!("argumentFilterNonJoin(filter[f/2{f} g/1{g}] {})", premise(random))
        }
        13 => {
            let (side, usable) = (["left", "right"][random.usize(..2)], listed(&some_of(rules, random), "->"));
            format!("usableRulesNonJoin({side} usableRules(rules({usable})) {})", premise(random))
        }
        _ => format!("usableRulesNonJoin({})", premise(random)),
    }
}

fn model(random: &mut Rng) -> String {
    let functions =
        ["0", "1", "2", "x1", "sum(x1,1)", "x2", "max(x1,x2)", "min(x1,x2)", "sum(x1,x2)", "ifEqual(x1,x2,1,0)"];
    let entries =
        SIGNATURE.map(|(name, arity)| format!("{name}/{arity}={}", functions[random.usize(..[3, 5, 10][arity])]));
    let order = if random.bool() { "tupleOrder(pointWise)" } else { "" };
    format!(
        "differentInterpretation(model(finiteModel(carrierSize:{} {order} arith[{}])))",
        random.u8(2..4),
        entries.join(" ")
    )
}

/// An automaton with a state for each subterm of the first few reducts. Some states are merged, and some steps have an
/// ε-transition or an entry in the relation.
fn automaton(start: &Term, rules: &[Pair], random: &mut Rng) -> String {
    let accepted: Vec<Term> = reducts(start, rules).terms.into_iter().take(random.usize(1..8)).collect();
    let subterms = accepted.iter().flat_map(Term::subterms).map(|(_, subterm)| subterm);
    let subterms: Vec<&Term> = BTreeSet::from_iter(subterms).into_iter().collect();
    let states = if random.bool() { subterms.len() } else { random.usize(1..4) };
    let state = |term: &Term| subterms.iter().position(|it| *it == term).unwrap_or(0) % states;
    let (mut transitions, mut steps) = (BTreeSet::<String>::new(), BTreeSet::<(usize, usize)>::new());
    for &term in &subterms {
        let App(name, arguments) = term else { continue };
        let source = App(name, arguments.iter().map(|argument| Var(state(argument))).collect());
        transitions.insert(format!("{} -> {}", source.to_string().replace('x', ""), state(term)));
        let known = described_steps(term, rules).into_iter().filter(|step| subterms.contains(&&step.2));
        steps.extend(known.filter(|_| random.u8(..12) > 0).map(|step| (state(term), state(&step.2))));
    }
    let criterion = match random.u8(..3) {
        0 => "criterion(decisionProcedure)".to_owned(),
        1 => {
            let pairs = steps.iter().copied().chain((0..states).map(|state| (state, state)));
            format!("related[{}]", Vec::from_iter(pairs.map(|(p, q)| format!("{p} {q}"))).join("; "))
        }
        _ => {
            transitions.extend(steps.iter().filter(|(p, q)| p != q).map(|(p, q)| format!("{q} -> {p}")));
            String::new()
        }
    };
    let finals = BTreeSet::from_iter(accepted.iter().map(|term| state(term).to_string()));
    format!("automaton[{}; {}] {criterion}", Vec::from_iter(finals).join(" "), Vec::from_iter(transitions).join("; "))
}
