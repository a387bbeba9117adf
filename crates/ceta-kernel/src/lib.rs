#![doc = include_str!("../README.md")]

#[doc(hidden)]
pub mod build;
mod confirm;
#[doc(hidden)]
#[allow(missing_docs, unused_imports, unused_parens, unused_variables, clippy::all)]
pub mod generated;
mod refusal;
mod runtime;
mod witness;

pub use confirm::{Confirmed, confirm};
pub use refusal::Refusal;
pub use runtime::Context;
pub use witness::{AnswerWitness, Oracle, Witness};
