#![doc = include_str!("../README.md")]

mod multistep;
mod peaks;
mod reducts;
mod sequence;
mod shape;
mod system;
mod tcap;

pub use multistep::OneStep;
pub use peaks::Peak;
pub use reducts::Reducts;
pub use sequence::{RewriteSequence, RewriteStep, check_step};
pub use shape::Shape;
pub use system::{Step, Trs};
pub use tcap::Tcap;
