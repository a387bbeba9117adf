//! Whether an answer has to pass the verified kernel, and why one has not.

use std::fmt;

use serde::{Deserialize, Serialize};

/// Which answers the kernel has to confirm.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verification {
    /// None: the fast checker runs alone.
    #[default]
    Off,
    /// Those in a form that it covers. The others are given as not verified.
    WhereCovered,
    /// All. A form that it does not cover gets no answer.
    Required,
}

/// Why the kernel has not confirmed what the fast checker accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Unverified {
    /// The fast checker ran alone.
    NotAsked,
    /// The kernel does not cover the form.
    OutsideKernel,
    /// The kernel has reached a limit.
    Unfinished,
    /// The kernel has refused, or no evidence could be made for it. That is a bug.
    Disagreement,
}

impl fmt::Display for Unverified {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Unverified::NotAsked => "the fast checker ran alone",
            Unverified::OutsideKernel => "the form is outside the kernel",
            Unverified::Unfinished => "the kernel reached a limit",
            Unverified::Disagreement => "the checker and the kernel disagree, which is a bug in `ceta`",
        })
    }
}
