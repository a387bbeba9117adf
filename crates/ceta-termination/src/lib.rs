#![doc = include_str!("../README.md")]

mod filter;
mod matrices;
mod order;
mod pairs;
mod polynomials;
mod proof;

pub use filter::{ArgumentFilter, Filter};
pub use matrices::{Affine, Entry, Matrix, MatrixInterpretation, Semiring};
pub use order::{Demand, ReductionPair, TerminationOrder};
pub use pairs::{Component, PairProof, dependency_graph, dependency_pairs, usable_rules};
pub use polynomials::Polynomial;
pub use proof::{Checker, RuleRemoval, Selection, TerminationProof, TerminationStep, reversed};
