#![doc = include_str!("../README.md")]

mod complete;
mod counterexample;
mod error;
mod explain;
mod finite;
mod pairs;
mod state;
mod step;

pub use complete::{Decision, Evidence, GroundComplete};
pub use counterexample::Counterexample;
pub use error::{ConfluenceError, CriticalPair, ResultMismatch, StepError, StepFault};
pub use state::{Item, Kind, Rewrite, State, replay};
pub use step::Step;
