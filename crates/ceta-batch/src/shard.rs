//! Splitting the files among machines.

use std::path::Path;
use std::str::FromStr;

use sha2::{Digest, Sha256};

/// One of N parts of the files, written `I/N`. Parts count from 1; 0 is another name for N, for job arrays that
/// count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    pub(crate) number: u64,
    pub(crate) count: u64,
}

/// A text is not of the form `I/N`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("expected I/N with I from 1 to N, such as 2/8")]
pub struct ShardError;

impl FromStr for Shard {
    type Err = ShardError;

    fn from_str(text: &str) -> Result<Shard, ShardError> {
        let numbers = text.split_once('/').and_then(|(number, count)| number.parse().ok().zip(count.parse().ok()));
        let (number, count) = numbers.filter(|&(number, count)| count > 0 && number <= count).ok_or(ShardError)?;
        Ok(Shard { number: if number == 0 { count } else { number }, count })
    }
}

impl Shard {
    /// Whether a file is in this part. That depends only on its path below the folder that was named, so not on the
    /// machine, or on which other files there are.
    pub(crate) fn contains(self, relative: &Path) -> bool {
        let parts: Vec<_> = relative.iter().map(|part| part.to_string_lossy()).collect();
        let hash = Sha256::digest(parts.join("/")).iter().take(8).fold(0, |hash, &byte| hash << 8 | u64::from(byte));
        hash % self.count + 1 == self.number
    }
}
