#![doc = include_str!("../README.md")]

mod ari;
mod bind;
mod cops;
mod cursor;
mod error;
mod format;
mod formulas;
mod goal;
mod hints;
mod kbmag;
mod laws;
mod notes;
mod plain;
mod presentation;
mod problem;
mod prover9;
mod tptp;

use std::path::{Path, PathBuf};

pub use bind::{Mismatch, Settled};
pub use error::{ProblemError, ProblemErrorKind};
pub use format::Format;
pub use hints::hint_for_words;
pub use notes::{Basis, Label, Notes, Stated};
pub use plain::{read_equation, read_term};
pub use presentation::recover_words;
pub use problem::{Entailment, Problem, Question};
// For the readers of `ceta-import`, and no part of the stable interface.
#[doc(hidden)]
pub use tptp::{
    excerpts::{Excerpt, Excerpts},
    tokens::quoted_length,
};

/// Limits for the readers, and where TPTP includes are found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The most bytes in a problem and the files that it includes. A symbol can be written in two bytes and takes many
    /// more to read, so the default is a sixteenth of that for a certificate.
    pub file_size: usize,
    /// The longest chain of includes.
    pub include_depth: usize,
    /// Where to look for an include that is not beside the file that names it: the value of `$TPTP`.
    pub tptp_root: Option<PathBuf>,
}

impl Default for Options {
    fn default() -> Options {
        Options { file_size: ceta_input::DEFAULT_MAX_SIZE / 16, include_depth: 32, tptp_root: None }
    }
}

/// Reads a problem in any format. `path` is the file that the text came from, against whose folder includes resolve.
/// Without one, or with `-`, the working directory stands for that folder.
pub fn parse(text: &str, path: Option<&Path>, options: &Options) -> Result<Problem, ProblemError> {
    if text.len() > options.file_size {
        let message = format!("the problem has more than {} bytes", options.file_size);
        return Err(cursor::Cursor::new(text, &[]).error(ProblemErrorKind::FileSize, message));
    }
    let mut signature = ceta_terms::Signature::new();
    let (format, mut includes) = (Format::of(text), Vec::new());
    let mut notes = Notes::default();
    let question = match format {
        Format::Cops => cops::parse(text, &mut signature),
        Format::Ari => ari::parse(text, &mut signature),
        Format::Tptp => tptp::parse(text, path, options, &mut signature, &mut includes, &mut notes),
        Format::Prover9 => prover9::parse(text, &mut signature, &mut notes),
        Format::Plain => plain::parse(text, &mut signature, &mut notes),
        Format::Presentation => presentation::parse(text, &mut signature, &mut notes),
        Format::Kbmag => kbmag::parse(text, &mut signature, &mut notes),
    }?;
    let mut problem = Problem { signature, format, question, includes, notes };
    hints::add_to(&mut problem);
    Ok(problem)
}
