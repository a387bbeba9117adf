#![doc = include_str!("../README.md")]

mod ac;
mod clash;
mod failure;
mod index;
mod join;
mod limits;
mod overlap;
mod parallel;
mod record;
mod rewrite;
mod system;
mod words;

#[doc(hidden)]
pub use ac::arguments as binary_arguments;
pub use ac::equal_modulo_ac;
pub use clash::Clashes;
pub use failure::{Failure, Origin, Reason, Rejection};
pub use index::{Index, Walk};
pub use join::{Effort, Joined, Joiner};
pub use limits::{Budget, LimitError, Limits, unless_too_costly};
pub use overlap::{Overlap, OverlapIndex, Overlapper};
#[doc(hidden)]
pub use parallel::parallel_step_by;
pub use parallel::{ParallelRedex, parallel_step};
#[doc(hidden)]
pub use record::{Recorder, Trace};
pub use rewrite::Rewriter;
pub use system::{RewriteSystem, Rule, RuleId};
#[doc(hidden)]
pub use words::{WordJoiner, WordStep, WordSystem};

/// Runs one level of a recursion, on a new stack if this one is nearly full.
#[doc(hidden)]
#[inline]
pub fn with_stack<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 4 << 20, level)
}
