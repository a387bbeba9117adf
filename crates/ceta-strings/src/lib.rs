#![doc = include_str!("../README.md")]

mod agenda;
mod alphabet;
mod completion;
mod fact;
mod rules;
mod run;
mod suffixes;

pub use alphabet::is_between_towers;
pub use completion::{Completion, Status};
