#![doc = include_str!("../README.md")]

mod complete;
mod confluence;
mod counterexample;
mod describe;
mod error;
mod explain;
mod finite;
mod pairs;
mod prime;
mod state;
mod step;
mod word_problem;

pub use complete::{Evidence, GroundComplete};
pub use counterexample::Counterexample;
pub use error::{ConfluenceError, CriticalPair, ResultMismatch, StepError, StepFault};
pub use state::{Item, Kind, Rewrite, State, replay};
pub use step::Step;
pub use word_problem::Decision;

/// What `ceta-evidence` needs to retrace a check. This is no part of the stable interface.
#[doc(hidden)]
pub mod retrace {
    pub use crate::confluence::{PATIENT, QUICK, THOROUGH};
    pub use crate::finite::Algebra;
}
