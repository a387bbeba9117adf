use std::time::{Duration, Instant};

use ceta_driver::{Aim, Decider, Settings, Solution};
use ceta_report::Verdict;
use ceta_tests::oracle::{self, Product, Solver, Trial};
use rayon::prelude::*;

use crate::support::{check, checked, problem, with_kernel};

struct Ceta;

fn solve(text: &str) -> Solution {
    let (problem, mut options) = (problem(text), ceta_search::Options::default());
    options.deadline = Some(Instant::now() + Duration::from_millis(10));
    ceta_driver::solve(&problem, Aim::for_problem(&problem), &options, &Settings::default())
}

impl Product for Ceta {
    fn certifies(&self, certificate: &str) -> bool {
        let report = check(certificate);
        assert_ne!(report.reason.as_deref(), Some("malformed"), "{}\n{certificate}", report.message);
        report.verdict == Verdict::Certified
    }

    fn proves(&self, text: &str) -> bool {
        solve(text).report.verdict == Verdict::Yes
    }
}

impl Solver for Ceta {
    fn decides(&self, certificate: &str, equations: &[String]) -> Option<Vec<Option<bool>>> {
        let mut decider = Decider::new(checked(certificate, None, &Settings::default())).ok()?;
        let answer = |equation: &String| match decider
            .decide(equation)
            .unwrap_or_else(|report| panic!("{equation}: {}\n{certificate}", report.message))
            .answer
        {
            "MAYBE" => None,
            answer => Some(answer == "YES"),
        };
        Some(equations.iter().map(answer).collect())
    }

    fn solves(&self, text: &str) -> Option<(String, String)> {
        let solution = solve(text);
        assert_ne!(solution.report.reason.as_deref(), Some("not-certified"), "{}\n{text}", solution.report.message);
        Some((solution.report.verdict.to_string(), solution.certificate?))
    }
}

fn answer(text: &str) -> Option<bool> {
    let mut options = ceta_search::Options::default();
    options.deadline = Some(Instant::now() + Duration::from_millis(10));
    let report = ceta_driver::solve(&problem(text), Aim::Prove, &options, &with_kernel()).report;
    let is_fault = matches!(report.reason.as_deref(), Some("not-certified" | "not-covered" | "disagreement"));
    assert!(!is_fault, "{}\n{text}", report.message);
    report.verdict.is_answer().then_some(report.verdict == Verdict::Yes)
}

fn agrees(name: &str, must_also_refuse: bool, trial: impl Fn(u64) -> Trial + Sync) {
    let seeds: u64 = std::env::var("ORACLE_SEEDS").map_or(400, |seeds| seeds.parse().unwrap());
    let accepted = (0..seeds)
        .into_par_iter()
        .filter(|&seed| trial(seed).unwrap_or_else(|fault| panic!("{name}, seed {seed}: {fault}")))
        .count() as u64;
    println!("{name}: {accepted} of {seeds} accepted, and none refuted");
    assert!(accepted >= seeds / 50, "{name} should get more answers");
    assert!(!must_also_refuse || seeds - accepted >= seeds / 50, "{name} should have more wrong certificates");
}

#[test]
fn certificates() {
    for (name, trial) in oracle::CHECKER_TRIALS {
        agrees(name, true, |seed| trial(seed, &Ceta));
    }
}

#[test]
fn decisions() {
    agrees("decide", true, |seed| oracle::decide_trial(seed, &Ceta));
}

#[test]
fn answers_to_problems() {
    agrees("prove and complete", false, |seed| oracle::prove_trial(seed, &Ceta));
}

#[test]
fn answers_on_confluence_and_queries() {
    agrees("prove on a TRS", false, |seed| oracle::trs_answer_trial(seed, &answer));
    agrees("prove with conditions", false, |seed| oracle::conditional_answer_trial(seed, &answer));
}

#[test]
fn the_oracle_catches_a_checker_that_accepts_everything() {
    struct Gullible;
    impl Product for Gullible {
        fn certifies(&self, _: &str) -> bool {
            true
        }
        fn proves(&self, _: &str) -> bool {
            true
        }
    }
    for (name, trial) in oracle::CHECKER_TRIALS {
        assert!((0..100).any(|seed| trial(seed, &Gullible).is_err()), "{name}");
    }
}

#[test]
fn the_oracle_catches_each_answer_that_is_given_to_everything() {
    struct Stubborn(Option<bool>, &'static str);
    impl Solver for Stubborn {
        fn decides(&self, _: &str, equations: &[String]) -> Option<Vec<Option<bool>>> {
            Some(vec![self.0; equations.len()])
        }
        fn solves(&self, _: &str) -> Option<(String, String)> {
            Some((self.1.to_owned(), String::new()))
        }
    }
    let is_caught = |trial: fn(u64, &dyn Solver) -> Trial, product: Stubborn, said: &str| {
        (0..100).any(|seed| trial(seed, &product).is_err_and(|fault| fault.contains(said)))
    };
    for (answer, said) in [(Some(true), "gets YES"), (Some(false), "gets NO"), (None, "gets MAYBE")] {
        assert!(is_caught(oracle::decide_trial, Stubborn(answer, ""), said), "{said}");
    }
    for (answer, of_trs, of_ctrs) in [(true, "do not join", "not YES"), (false, "is confluent", "not NO")] {
        let says = |trial: Trial, said: &str| trial.is_err_and(|fault| fault.contains(said));
        assert!((0..100).any(|seed| says(oracle::trs_answer_trial(seed, &|_| Some(answer)), of_trs)), "{of_trs}");
        assert!(
            (0..100).any(|seed| says(oracle::conditional_answer_trial(seed, &|_| Some(answer)), of_ctrs)),
            "{of_ctrs}"
        );
    }
    for (answer, said) in [
        ("Theorem", "fails in a model"),
        ("Unsatisfiable", "fails in a model"),
        ("CounterSatisfiable", "the goal follows"),
        ("Satisfiable", "the goal follows"),
        ("COMPLETE", "gets NO"),
    ] {
        assert!(is_caught(oracle::prove_trial, Stubborn(Some(false), answer), said), "{answer}");
    }
}
