#![doc = include_str!("../README.md")]

mod rule;
mod sequence;
mod unraveling;

pub use rule::{ConditionalRule, underlying};
pub use sequence::{ConditionalStep, Replay, Solution};
pub use unraveling::{UnraveledRule, check_unraveling};
