#![doc = include_str!("../README.md")]

mod ac;
mod index;
mod join;
mod limits;
mod overlap;
mod parallel;
mod rewrite;
mod system;

pub use index::{Index, Walk};
pub use join::{Effort, Joined, Joiner};
pub use limits::{LimitError, Limits};
pub use overlap::{Overlap, OverlapIndex, Overlapper};
pub use parallel::{ParallelRedex, parallel_step};
pub use rewrite::Rewriter;
pub use system::{RewriteSystem, Rule, RuleId};
