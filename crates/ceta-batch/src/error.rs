//! What stops a whole batch. A fault of one file is that file's result instead.

use std::io;
use std::path::{Path, PathBuf};

/// Why a batch cannot go on.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum BatchError {
    /// A file or folder cannot be read or written.
    #[error("{}: {cause}", path.display())]
    Io {
        /// The file or folder.
        path: PathBuf,
        /// The cause.
        cause: io::Error,
    },
    /// A line of stored results cannot be read.
    #[error("{}, line {line}: this is no result of a batch: {cause}", path.display())]
    Results {
        /// The file.
        path: PathBuf,
        /// The line, from 1.
        line: usize,
        /// The cause.
        cause: String,
    },
    /// Another batch is writing to these results.
    #[error("{} is in use by another batch", .0.display())]
    InUse(PathBuf),
    /// The CSV writer failed.
    #[error(transparent)]
    Csv(#[from] csv::Error),
}

/// For `map_err`: names the path in an I/O error.
pub(crate) fn at(path: &Path) -> impl Fn(io::Error) -> BatchError + '_ {
    |cause| BatchError::Io { path: path.to_owned(), cause }
}
