#![doc = include_str!("../README.md")]

mod attempt;
mod complete;
mod completions;
mod conditional;
mod confluence;
mod engine;
mod export;
mod generalize;
mod guess;
mod infeasible;
mod model;
mod options;
mod orders;
mod partial;
mod portable;
mod portfolio;
mod prove;
mod refutations;
mod restarts;
mod saturated;
mod strings;

pub use complete::complete;
pub use confluence::{ConfluenceSearch, OverlapStatus, prove_confluent};
pub use infeasible::prove_infeasible;
pub use options::{Dialect, Family, NoAnswer, Options, OrderChoice, Progress};
pub use partial::{Growth, Partial, Standings};
pub use prove::{prove, prove_horn};
// For the other crates of `ceta`, and no part of the stable interface.
#[doc(hidden)]
pub use {
    confluence::prove_confluent_until,
    infeasible::prove_infeasible_until,
    saturated::{Flaw, Model, Saturated, Unfit},
};
