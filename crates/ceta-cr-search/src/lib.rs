#![doc = include_str!("../README.md")]

mod conditional;
mod effort;
mod equational;
mod no;
mod orders;
mod rules;
mod sat;
mod termination;
mod trs;
mod yes;

pub use conditional::{decide_conditional_confluence, decide_query};
pub use equational::disprove_by_confluence;
pub use trs::decide_confluence;
