#![doc = include_str!("../README.md")]

mod answers;
mod completeness;
mod conversions;
mod joins;
mod route;
mod separation;
mod terms;
mod witness;

use ceta_kernel::Refusal;
use ceta_rewriting::LimitError;

pub use answers::{Answers, Reply};
pub use witness::CertificateWitness;

type Result<T> = std::result::Result<T, Refusal>;

/// The fast checker has stayed within the same limits, so only the deadline is to be expected.
fn refusal(limit: LimitError) -> Refusal {
    if limit == LimitError::Deadline { Refusal::Deadline } else { Refusal::NoEvidence }
}

/// Runs one level of a recursion, on a new stack if this one is nearly full.
#[inline]
fn with_stack<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(128 << 10, 4 << 20, level)
}
