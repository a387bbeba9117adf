use std::time::{Duration, Instant};

use ceta_driver::{Aim, Settings};
use ceta_report::Verdict;
use ceta_tests::oracle::{self, Product, Trial};
use rayon::prelude::*;

use crate::support::{check, problem};

struct Ceta;

impl Product for Ceta {
    fn certifies(&self, certificate: &str) -> bool {
        let report = check(certificate);
        assert_ne!(report.reason.as_deref(), Some("malformed"), "{}\n{certificate}", report.message);
        report.verdict == Verdict::Certified
    }

    fn proves(&self, text: &str) -> bool {
        let mut options = ceta_search::Options::default();
        options.deadline = Some(Instant::now() + Duration::from_millis(10));
        ceta_driver::solve(&problem(text), Aim::Prove, &options, &Settings::default()).report.verdict == Verdict::Yes
    }
}

fn agrees(name: &str, trial: fn(u64, &dyn Product) -> Trial) {
    let seeds: u64 = std::env::var("ORACLE_SEEDS").map_or(400, |seeds| seeds.parse().unwrap());
    let accepted = (0..seeds)
        .into_par_iter()
        .filter(|&seed| trial(seed, &Ceta).unwrap_or_else(|fault| panic!("seed {seed}: {fault}")))
        .count() as u64;
    println!("{name}: {accepted} of {seeds} accepted, and none refuted");
    assert!((seeds / 50..=seeds - seeds / 50).contains(&accepted), "the trials should go both ways");
}

#[test]
fn ordered_completion() {
    agrees("ordered completion", oracle::completion_trial);
}

#[test]
fn disproofs() {
    agrees("disproofs", oracle::disproof_trial);
}

#[test]
fn infeasibility() {
    agrees("infeasibility", oracle::infeasibility_trial);
}

#[test]
fn confluence() {
    agrees("confluence", oracle::confluence_trial);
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
    for trial in
        [oracle::completion_trial, oracle::disproof_trial, oracle::infeasibility_trial, oracle::confluence_trial]
    {
        assert!((0..100).any(|seed| trial(seed, &Gullible).is_err()));
    }
}
