#![doc = include_str!("../README.md")]

mod answers;
mod builder;
mod completeness;
mod conditional;
mod confluence;
mod conversions;
mod equational;
mod joins;
mod nonjoin;
mod route;
mod separation;
mod sequences;
mod termination;
mod terms;
mod witness;

use ceta_kernel::Refusal;
use ceta_kernel::generated::datatypes::List;
use ceta_kernel::generated::specification::{Equation, Term};
use ceta_rewriting::{Failure, LimitError, with_stack};

pub use answers::{Answers, Reply};
pub use witness::CertificateWitness;

type Result<T> = std::result::Result<T, Refusal>;
type Terms<'a> = List<'a, Term<'a>>;
type Rules<'a> = List<'a, Equation<'a>>;

/// The fast checker has stayed within the same limits, so only the deadline is to be expected.
fn refusal(limit: LimitError) -> Refusal {
    if limit == LimitError::Deadline { Refusal::Deadline } else { Refusal::NoEvidence }
}

/// Numbers precedences or labels from 0 without gaps, so that they are small and compare as before. 0 stays.
fn levels(numbers: impl Iterator<Item = u64>) -> impl Fn(u64) -> u64 {
    let mut sorted: Vec<u64> = numbers.chain([0]).collect();
    sorted.sort_unstable();
    sorted.dedup();
    move |number| sorted.partition_point(|&lower| lower < number) as u64
}

fn of_failure(failure: Failure) -> Refusal {
    if let Failure::Limit(limit) = failure { refusal(limit) } else { Refusal::NoEvidence }
}
