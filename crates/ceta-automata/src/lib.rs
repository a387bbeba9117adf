#![doc = include_str!("../README.md")]

mod automaton;
mod closure;
mod decide;
mod intersection;

pub use automaton::{Automaton, Runs, State, Transition};
pub use closure::Closure;
pub use intersection::Common;
