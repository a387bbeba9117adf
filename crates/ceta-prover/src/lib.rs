#![doc = include_str!("../README.md")]

mod ac;
mod alphabet;
mod bank;
mod code_tree;
mod fingerprints;
mod flat;
mod laws;
mod order;
mod passive;
mod pool;
mod precedence;
mod problem;
mod prover;
mod rewriter;
mod rules;
mod run;
mod scales;
mod schedule;
mod strategy;
#[cfg(test)]
mod tests;
mod unifier;

pub use pool::Proof;
pub use problem::Problem;
pub use prover::{Outcome, Prover, Turn};
