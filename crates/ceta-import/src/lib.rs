#![doc = include_str!("../README.md")]

mod citations;
mod clauses;
mod definitions;
mod error;
mod facts;
mod inputs;
mod lemmas;
mod outline;
mod output;
mod read;
mod rebuild;
mod refutation;
mod replay;
mod saturation;
mod skolems;
mod splits;
mod step;
mod symbols;

pub use error::{ImportError, ImportErrorKind};
pub use outline::Status;
pub use output::{Import, Options, Output, is_output};
