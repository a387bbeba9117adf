//! Why an output gives no certificate.

use ceta_input::Location;
use ceta_problems::{ProblemError, ProblemErrorKind};
use ceta_proofs::LimitError;

pub(crate) type Imported<T> = Result<T, ImportError>;

/// The sort of an [`ImportError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ImportErrorKind {
    /// The text is not in the format, or is cut short.
    Malformed,
    /// The output has no proof, or one that goes beyond unit equations.
    NotCovered,
    /// An input of the output is not in the problem.
    Problem,
    /// A step does not follow from its parents, or the steps lead to no contradiction.
    Step,
    /// The clauses of a saturation could not be shown to describe a model of the problem.
    Saturation,
    /// The order that was asked for is not valid.
    Order,
    /// The output, or the certificate for it, is past [`Options::size`](crate::Options::size).
    TooLarge,
    /// A limit was reached.
    Limit(LimitError),
}

/// Why an output gives no certificate, and where.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{location}: {message}")]
#[non_exhaustive]
pub struct ImportError {
    /// The sort of error.
    pub kind: ImportErrorKind,
    /// The cause.
    pub message: String,
    /// The place in the output.
    pub location: Location,
}

impl ImportErrorKind {
    pub(crate) fn at(self, text: &str, offset: usize, message: impl Into<String>) -> ImportError {
        ImportError { kind: self, message: message.into(), location: Location::of(text, offset) }
    }

    pub(crate) fn because(self, message: impl Into<String>) -> Fault {
        Fault { kind: self, message: message.into() }
    }
}

impl From<ProblemError> for ImportError {
    fn from(error: ProblemError) -> ImportError {
        let (kind, message) = match error.kind {
            ProblemErrorKind::Syntax => (ImportErrorKind::Malformed, format!("syntax error: {}", error.message)),
            _ => (ImportErrorKind::NotCovered, error.message),
        };
        ImportError { kind, message, location: error.location }
    }
}

/// A fault of one step, whose name and place are yet to be added.
#[derive(Debug)]
pub(crate) struct Fault {
    pub(crate) kind: ImportErrorKind,
    /// It continues a sentence that starts with the step.
    pub(crate) message: String,
}

impl<E: Into<LimitError>> From<E> for Fault {
    fn from(limit: E) -> Fault {
        let limit = limit.into();
        ImportErrorKind::Limit(limit).because(format!("is not rebuilt: {limit}"))
    }
}
