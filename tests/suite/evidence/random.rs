//! The random certificates and questions of the oracle. `ORACLE_SEEDS` sets how many.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use ceta_driver::{Aim, Settings};
use ceta_proofs::{Answer, Limits};
use ceta_tests::oracle::{self, Product, Solver, Trial};
use rayon::prelude::*;

use super::Verified;
use crate::support::problem;

/// Accepts and answers only what is confirmed, and fails on a refusal.
struct Confirming {
    limits: Limits,
    confirmations: AtomicUsize,
}

impl Confirming {
    fn verified(&self, xml: &str) -> Option<Verified> {
        let (certificate, limits) = (ceta_cpf::read(&xml.to_owned().into(), &Default::default()).ok()?, self.limits);
        let verified = Verified::of(&certificate, ceta_proofs::check(&certificate, limits).ok()?, limits);
        let verified = verified.unwrap_or_else(|refusal| panic!("{refusal}\n{xml}"))?;
        self.confirmations.fetch_add(1, Ordering::Relaxed);
        Some(verified)
    }
}

impl Product for Confirming {
    fn certifies(&self, certificate: &str) -> bool {
        self.verified(certificate).is_some()
    }

    fn proves(&self, _: &str) -> bool {
        false
    }
}

impl Solver for Confirming {
    fn decides(&self, certificate: &str, questions: &[String]) -> Option<Vec<Option<bool>>> {
        let mut verified = self.verified(certificate)?;
        let answer = |question: &String| {
            let (answer, criterion, confirmed) = verified.try_to_ask(question).ok()?;
            let answer = (!matches!(answer, Answer::Undecided(_))).then_some(answer == Answer::Follows);
            assert_eq!(confirmed, answer.map(Ok), "{question}, by {criterion:?}\n{certificate}");
            answer
        };
        Some(questions.iter().map(answer).collect())
    }

    fn solves(&self, text: &str) -> Option<(String, String)> {
        let (problem, mut options) = (problem(text), ceta_search::Options::default());
        options.deadline = Some(Instant::now() + Duration::from_millis(10));
        let solution = ceta_driver::solve(&problem, Aim::for_problem(&problem), &options, &Settings::default());
        let certificate = solution.certificate?;
        self.verified(&certificate)?;
        Some((solution.report.verdict.to_string(), certificate))
    }
}

fn is_confirmed(trial: impl Fn(u64, &Confirming) -> Trial + Sync) {
    let seeds: u64 = std::env::var("ORACLE_SEEDS").map_or(400, |seeds| seeds.parse().unwrap());
    // With few steps allowed, normal forms are often past the limit, and the other criteria get their turn.
    let products = [Limits::default().steps, 3].map(|steps| {
        let mut limits = Limits::default();
        limits.steps = steps;
        Confirming { limits, confirmations: AtomicUsize::new(0) }
    });
    (0..seeds).into_par_iter().for_each(|seed| {
        _ = trial(seed, &products[seed as usize % 2]).unwrap_or_else(|fault| panic!("{seed}: {fault}"))
    });
    let confirmations = products.map(|product| product.confirmations.into_inner() as u64);
    println!("{confirmations:?} confirmed from {seeds} seeds");
    assert!(confirmations.iter().all(|&count| count >= seeds / 100), "only {confirmations:?} are confirmed");
}

#[test]
fn ordered_completions() {
    is_confirmed(|seed, product| oracle::completion_trial(seed, product));
}

#[test]
fn hard_critical_pairs() {
    is_confirmed(|seed, product| oracle::peak_trial(seed, product));
}

#[test]
fn equational_proofs() {
    is_confirmed(|seed, product| oracle::derivation_trial(seed, product));
}

#[test]
fn disproofs() {
    is_confirmed(|seed, product| oracle::disproof_trial(seed, product));
}

/// The tests of the oracle take these trials through the kernel too, but within the usual limits.
#[test]
fn standard_completions() {
    is_confirmed(|seed, product| oracle::standard_completion_trial(seed, product));
}

#[test]
fn decisions() {
    is_confirmed(|seed, product| oracle::decide_trial(seed, product));
}

#[test]
fn certificates_of_the_search() {
    is_confirmed(|seed, product| oracle::prove_trial(seed, product));
}
