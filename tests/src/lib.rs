//! What the tests are built from. This library uses none of the workspace's crates.

pub mod cases;
pub mod excess;
pub mod notation;
pub mod oracle;
