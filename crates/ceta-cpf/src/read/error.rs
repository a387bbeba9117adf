//! Why a text gives no certificate.

use std::fmt;

use ceta_input::Location;

/// One of the limits in [`ReadOptions`](crate::ReadOptions).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReadLimit {
    /// The number of XML nodes, or of symbols in all unfolded terms.
    FileSize,
    /// The size of one term.
    TermSize,
    /// The depth of a term or a proof tree.
    Nesting,
}

/// The sort of a [`ReadError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReadErrorKind {
    /// Not well-formed XML, or not CPF.
    Malformed,
    /// A kind of input or proof that is not covered.
    NotCovered,
    /// Past a limit.
    Limit(ReadLimit),
    /// Well formed, but wrong: input, property and answer make no claim together, or a polynomial is none over the
    /// naturals. CeTA rejects such a file.
    Inadmissible,
}

/// Why a text gives no certificate, and where.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub struct ReadError {
    /// The sort of error.
    pub kind: ReadErrorKind,
    /// The cause, naming the element.
    pub message: String,
    /// The place, if there is one.
    pub location: Option<Location>,
    /// `"input"`, `"property"` or `"answer"`, if the error is in that replacement and not in the certificate.
    pub replacement: Option<&'static str>,
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(part) = self.replacement {
            write!(f, "the given {part}: ")?;
        }
        if let Some(location) = self.location {
            write!(f, "{location}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl ReadError {
    pub(crate) fn new(kind: ReadErrorKind, message: impl Into<String>, location: Option<Location>) -> ReadError {
        ReadError { kind, message: message.into(), location, replacement: None }
    }
}

/// An error at a byte offset of the XML, boxed to keep results small.
pub(crate) type Parsed<T> = Result<T, Box<Fault>>;

pub(crate) struct Fault {
    pub(crate) kind: ReadErrorKind,
    pub(crate) message: String,
    pub(crate) offset: usize,
}
