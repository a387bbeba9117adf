//! Conditional rules between constants, for which every answer can be worked out. So a NO can be refuted too.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::{Rule, conditions_text, cops, ctrs, rules_text};
use crate::oracle::term::Term::{self, App, Var};
use crate::oracle::term::{Pair, Substitution, extensions, listed};
use crate::oracle::{Answerer, Product, Trial, certifies};

fn constants() -> [Term; 5] {
    ["a", "b", "c", "d", "e"].map(|name| App(name, Vec::new()))
}

struct System {
    rules: Vec<Rule>,
    /// Which constant reaches which.
    reaches: BTreeSet<Pair>,
}

impl System {
    fn random(random: &mut Rng) -> System {
        let pair = |random: &mut Rng| -> Pair { [(); 2].map(|()| constants()[random.usize(..5)].clone()).into() };
        let rule = |random: &mut Rng| (pair(random), Vec::from_iter((0..random.usize(..5) / 2).map(|_| pair(random))));
        let rules: Vec<Rule> = (0..random.usize(3..8)).map(|_| rule(random)).collect();
        let mut reaches: BTreeSet<Pair> = constants().map(|it| (it.clone(), it)).into();
        loop {
            let firing = rules.iter().filter(|(_, conditions)| conditions.iter().all(|it| reaches.contains(it)));
            let further: Vec<Pair> = firing
                .flat_map(|((lhs, rhs), _)| {
                    reaches.iter().filter(move |it| it.1 == *lhs).map(|it| (it.0.clone(), rhs.clone()))
                })
                .filter(|pair| !reaches.contains(pair))
                .collect();
            if further.is_empty() {
                return System { rules, reaches };
            }
            reaches.extend(further);
        }
    }

    fn is_confluent(&self) -> bool {
        let reaches = |s: &Term, t: &Term| self.reaches.contains(&(s.clone(), t.clone()));
        let joins = |s: &Term, t: &Term| constants().iter().any(|common| reaches(s, common) && reaches(t, common));
        self.reaches.iter().all(|(start, s)| constants().iter().all(|t| !reaches(start, t) || joins(s, t)))
    }

    /// Each condition has a constant on the right, so only constants can solve it.
    fn is_feasible(&self, query: &[Pair]) -> bool {
        let solves =
            |values: &Substitution| query.iter().all(|(s, t)| self.reaches.contains(&(s.apply(values), t.clone())));
        extensions(&Substitution::new(), &[&Var(0)], &constants()).iter().any(solves)
    }

    /// Steps towards the target that ignore whether their conditions hold.
    fn sequence(&self, (source, target): &Pair, depth: usize, random: &mut Rng) -> String {
        let (mut steps, mut term) = (String::new(), source);
        for _ in 0..depth {
            let mut rules: Vec<&Rule> = self.rules.iter().filter(|rule| rule.0.0 == *term && term != target).collect();
            random.shuffle(&mut rules);
            let Some(&rule) = rules.iter().find(|rule| rule.0.1 == *target).or(rules.first()) else { break };
            // A checker has to miss conditions that are left out of the rule, or have no sequence.
            let cited = if random.u8(..10) == 0 { (rule.0.clone(), Vec::new()) } else { rule.clone() };
            let shown = &cited.1[..if random.u8(..10) == 0 { 0 } else { cited.1.len() }];
            let conditions: String = shown.iter().map(|it| self.sequence(it, depth - 1, random)).collect();
            let ((lhs, rhs), cited) = (&rule.0, rules_text(&[cited], ""));
            steps += &format!(
                "conditionalRewriteStep(\"{cited}\" at[] subst[] source(\"{lhs}\") target(\"{rhs}\") conditions({conditions}))"
            );
            term = rhs;
        }
        format!("conditionalRewritingSequence({steps})")
    }
}

fn random_query(random: &mut Rng) -> Vec<Pair> {
    let constant = |random: &mut Rng| constants()[random.usize(..5)].clone();
    (0..random.usize(1..3)).map(|_| (if random.bool() { Var(0) } else { constant(random) }, constant(random))).collect()
}

/// A system with a certified fork is not confluent, and a query with a certified solution is feasible.
pub fn conditional_step_trial(seed: u64, product: &dyn Product) -> Trial {
    let random = &mut Rng::with_seed(seed);
    let system = System::random(random);
    let (text, is_true) = if random.u8(..3) == 0 {
        let (query, value) = (random_query(random), &constants()[random.usize(..5)]);
        let instance = |(s, t): &Pair| (s.map(&|_| value.clone()), t.clone());
        let sequences: String = query.iter().map(|it| system.sequence(&instance(it), 3, random)).collect();
        let claim = format!("infeasibilityInput({} infeasibilityQuery({}))", ctrs(&system.rules), listed(&query, "->"));
        let proof = format!("feasibilityProof(substitutionAndSteps(subst[x0 = {value}] {sequences}))");
        (format!("cpf3({claim} infeasibility no {proof})"), system.is_feasible(&query))
    } else {
        let (start, s) = &system.rules[0].0;
        let other = system.rules.iter().map(|rule| &rule.0).find(|(lhs, rhs)| lhs == start && rhs != s);
        let t = other.map_or(start, |(_, rhs)| rhs);
        let [left, right] = [s, t].map(|end| system.sequence(&(start.clone(), end.clone()), 3, random));
        let separation = ["distinctNormalForms", "capNotUnif", "finitelyReachable"][random.usize(..3)];
        let fork = format!("nonJoinableFork(terms(\"{start}; {s}; {t}\") {left} {right} {separation})");
        (
            format!("cpf3ctrs(\"{}\" conditionalCrDisproof({fork}))", rules_text(&system.rules, "; ")),
            !system.is_confluent(),
        )
    };
    match certifies(product, &text)? {
        true if !is_true => Err(format!("the claim is false in\n{text}")),
        is_certified => Ok(is_certified),
    }
}

/// Each answer of `prove` on such a system, or on a query about it, is the right one.
pub fn conditional_answer_trial(seed: u64, answer: Answerer<'_>) -> Trial {
    let random = &mut Rng::with_seed(seed);
    let (system, query) = (System::random(random), random_query(random));
    let (text, right) = if random.bool() {
        (format!("{} (CONDITION {})", cops(&system.rules), conditions_text(&query)), !system.is_feasible(&query))
    } else {
        (cops(&system.rules), system.is_confluent())
    };
    match answer(&text) {
        Some(answer) if answer != right => {
            Err(format!("the answer is not {}:\n{text}", if answer { "YES" } else { "NO" }))
        }
        answer => Ok(answer.is_some()),
    }
}
