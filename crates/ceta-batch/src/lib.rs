#![doc = include_str!("../README.md")]

mod error;
mod journal;
mod plan;
mod record;
mod run;
mod shard;
mod table;
mod worker;

pub use error::BatchError;
pub use journal::merge;
pub use plan::Job;
pub use record::Record;
pub use run::{Batch, Event};
pub use shard::{Shard, ShardError};
pub use table::to_csv;
