#![doc = include_str!("../README.md")]

mod decode;
mod location;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

pub use decode::Text;
pub use location::Location;

/// The default limit on the size of a file, before and after unzipping: 256 MiB.
pub const DEFAULT_MAX_SIZE: usize = 256 << 20;

/// Why a file gives no text.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum InputError {
    /// The file cannot be read.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The file, or what it unzips to, has more than this many bytes.
    #[error("the file has more than {0} bytes")]
    TooLarge(usize),
    /// The file starts like gzip, but does not unzip.
    #[error("the file is damaged gzip: {0}")]
    Gzip(io::Error),
    /// The file is in an encoding that is not known.
    #[error("the encoding {0:?} is not known; save the file as UTF-8")]
    UnknownEncoding(String),
}

/// Reads and decodes a file of at most `max_size` bytes.
pub fn read_file(path: &Path, max_size: usize) -> Result<Text, InputError> {
    let file = File::open(path)?;
    let size = usize::try_from(file.metadata()?.len()).unwrap_or(usize::MAX);
    if size > max_size {
        return Err(InputError::TooLarge(max_size));
    }
    into_text(read_bounded(file, size, max_size)?, max_size)
}

/// Reads and decodes a stream of at most `max_size` bytes.
pub fn read_text(source: impl Read, max_size: usize) -> Result<Text, InputError> {
    into_text(read_bounded(source, 0, max_size)?, max_size)
}

fn read_bounded(source: impl Read, expected: usize, max_size: usize) -> Result<Vec<u8>, InputError> {
    let mut bytes = Vec::with_capacity(expected.saturating_add(1));
    source.take((max_size as u64).saturating_add(1)).read_to_end(&mut bytes)?;
    if bytes.len() > max_size { Err(InputError::TooLarge(max_size)) } else { Ok(bytes) }
}

fn into_text(mut bytes: Vec<u8>, max_size: usize) -> Result<Text, InputError> {
    if bytes.starts_with(&[0x1f, 0x8b]) {
        bytes =
            read_bounded(flate2::read::MultiGzDecoder::new(bytes.as_slice()), 0, max_size).map_err(
                |error| match error {
                    InputError::Io(error) => InputError::Gzip(error),
                    other => other,
                },
            )?;
    }
    decode::decode(bytes)
}
