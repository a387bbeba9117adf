#![doc = include_str!("../README.md")]

mod report;
mod summary;
mod verdict;

pub use report::{PairStatus, Report, SystemText, for_terminal, json_line};
pub use summary::{count, describe_order, established};
pub use verdict::{Kind, Verdict};
