//! The words of the output, and their exit codes.

use std::fmt;

use serde::{Deserialize, Serialize};

/// What a file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Kind {
    /// A CPF certificate.
    Certificate,
    /// A conditional system, whose confluence is in question.
    Ctrs,
    /// Equations in the plain format.
    Equations,
    /// An infeasibility query.
    Infeasibility,
    /// Axioms and goals.
    Tptp,
    /// An unconditional system. Its confluence is in question, or its rules are read as equations.
    Trs,
    /// Nothing that could be read.
    Unknown,
}

/// The answer for one file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Verdict {
    /// The proof establishes its claim.
    #[serde(rename = "CERTIFIED")]
    Certified,
    /// The equations were completed. That says nothing about confluence of the input.
    #[serde(rename = "COMPLETE")]
    Complete,
    /// The query is infeasible, or the system confluent.
    #[serde(rename = "YES")]
    Yes,
    /// SZS: the clauses have no model.
    Unsatisfiable,
    /// SZS: the clauses have a model.
    Satisfiable,
    /// SZS: the conjecture follows.
    Theorem,
    /// SZS: the conjecture does not follow.
    CounterSatisfiable,
    /// No proof was found.
    #[serde(rename = "MAYBE")]
    Maybe,
    /// SZS: no answer in time.
    #[serde(rename = "Timeout")]
    SzsTimeout,
    /// SZS: no answer, for another reason.
    GaveUp,
    /// The check did not end in time.
    #[serde(rename = "TIMEOUT")]
    Timeout,
    /// The proof does not establish its claim.
    #[serde(rename = "REJECTED")]
    Rejected,
    /// The file is malformed, past a limit, or of a kind that is not covered.
    #[serde(rename = "UNSUPPORTED")]
    Unsupported,
    /// A file cannot be read or written, or the process for it crashed.
    #[serde(rename = "ERROR")]
    Error,
    /// The query has a solution, or the system is not confluent.
    #[serde(rename = "NO")]
    No,
}

impl Verdict {
    /// The exit code of a command that ends with this verdict.
    pub fn exit_code(self) -> u8 {
        use Verdict::*;
        match self {
            Certified | Complete | Yes | No | Unsatisfiable | Satisfiable | Theorem | CounterSatisfiable => 0,
            Rejected => 1,
            Unsupported => 2,
            Maybe | SzsTimeout | GaveUp | Timeout => 3,
            Error => 4,
        }
    }

    /// Whether the verdict is an answer that the checker has accepted.
    pub fn is_answer(self) -> bool {
        self.exit_code() == 0
    }

    pub(crate) fn is_szs(self) -> bool {
        use Verdict::*;
        matches!(self, Unsatisfiable | Satisfiable | Theorem | CounterSatisfiable | SzsTimeout | GaveUp)
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(f)
    }
}
