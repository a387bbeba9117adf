//! From text to a certificate.

mod claim;
mod conditional;
mod conditional_confluence;
mod confluence;
mod document;
mod equational;
mod error;
mod interpretations;
mod nonjoin;
mod ordered;
mod orders;
mod termination;
mod terms;
mod tree;
mod xml;

use ceta_input::Text;
use ceta_proofs::Certificate;
use ceta_terms::Signature;

pub use document::is_certificate;
pub use error::{ReadError, ReadErrorKind, ReadLimit};

/// Limits for the reader, and parts of the claim that replace those in the certificate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The limit on the size of files. A sixteenth of it bounds the XML nodes, and the symbols that tables unfold to.
    pub file_size: usize,
    /// The most symbols in one term.
    pub term_size: usize,
    /// The greatest depth of a term or a proof tree.
    pub nesting: usize,
    /// A CPF 3 `<input>` element.
    pub input: Option<Text>,
    /// A `<property>` element, or one of CeTA's short words such as `CR` and `INF`.
    pub property: Option<Text>,
    /// An `<answer>` element, or `YES` or `NO`.
    pub answer: Option<Text>,
}

impl Default for ReadOptions {
    fn default() -> ReadOptions {
        let term_size = ceta_proofs::Limits::default().term_size;
        ReadOptions {
            file_size: ceta_input::DEFAULT_MAX_SIZE,
            term_size,
            nesting: 1_000_000,
            input: None,
            property: None,
            answer: None,
        }
    }
}

/// Reads a certificate in either version.
pub fn read(text: &Text, options: &ReadOptions) -> Result<Certificate, ReadError> {
    read_into(Signature::new(), text, options)
}

/// Reads a certificate whose signature extends the given one, so that its terms can be compared with others.
pub fn read_into(mut signature: Signature, text: &Text, options: &ReadOptions) -> Result<Certificate, ReadError> {
    let _span = tracing::info_span!("read", bytes = text.as_str().len()).entered();
    let (claim, proof) = claim::read_certificate(text, &mut signature, options)?;
    Ok(Certificate { signature, claim, proof })
}
