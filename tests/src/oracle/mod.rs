//! A slow, plain model of what each answer claims: CERTIFIED, the YES and NO of `decide`, and those of `prove`.
//!
//! Each trial makes a random problem and a certificate for it, which may well be wrong, and asks the checker. What is
//! accepted must then survive a bounded search for a counterexample.

mod algebra;
mod completion;
mod conditional;
mod decide;
mod derivation;
mod equational;
pub mod order;
mod peak;
mod prove;
mod standard;
pub mod term;
mod trs;
mod walk;

pub use conditional::{
    conditional_answer_trial, conditional_step_trial, confluence_trial, infeasibility_trial, reachability_trial,
    unraveling_trial,
};
pub use decide::decide_trial;
pub use derivation::derivation_trial;
pub use equational::{completion_trial, disproof_trial};
pub use peak::peak_trial;
pub use prove::prove_trial;
pub use standard::standard_completion_trial;
pub use trs::{criterion_trial, fork_trial, trs_answer_trial};

/// A trial of a checker, for a seed.
pub type CheckerTrial = fn(u64, &dyn Product) -> Trial;

/// The trials that hand over certificates. Between them they have every form of proof.
pub const CHECKER_TRIALS: [(&str, CheckerTrial); 12] = [
    ("ordered completion", completion_trial),
    ("ground joinability", peak_trial),
    ("standard completion", standard_completion_trial),
    ("equational proof", derivation_trial),
    ("disproof", disproof_trial),
    ("reachability", reachability_trial),
    ("infeasibility", infeasibility_trial),
    ("confluence", confluence_trial),
    ("unraveling", unraveling_trial),
    ("conditional steps", conditional_step_trial),
    ("confluence criteria", criterion_trial),
    ("forks", fork_trial),
];

/// The product under test.
pub trait Product {
    /// Whether a certificate, as XML, is CERTIFIED.
    fn certifies(&self, certificate: &str) -> bool;
    /// Whether a problem, in the COPS format, gets the answer YES.
    fn proves(&self, problem: &str) -> bool;
}

/// The commands of the product that answer questions about equations.
pub trait Solver {
    /// For each equation YES, NO or neither, if the certificate is accepted.
    fn decides(&self, certificate: &str, equations: &[String]) -> Option<Vec<Option<bool>>>;
    /// The answer to a problem, as a bare word, with its certificate. A problem without a goal is completed.
    fn solves(&self, problem: &str) -> Option<(String, String)>;
}

/// Whether the answer to the question of a COPS problem is YES or NO, if there is one.
pub type Answerer<'a> = &'a dyn Fn(&str) -> Option<bool>;

/// Whether the product accepted, or what is wrong with its answer.
pub type Trial = Result<bool, String>;

fn certifies(product: &dyn Product, notation: &str) -> Result<bool, String> {
    Ok(product.certifies(&crate::notation::expand(notation)?))
}
