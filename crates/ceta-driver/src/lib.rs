#![doc = include_str!("../README.md")]

mod check;
mod decide;
mod elements;
mod failures;
mod files;
mod import;
mod kernel;
mod order_choice;
mod partial;
mod question;
mod search;
mod settings;
mod snippet;
mod solve;
mod source;
mod status;
mod system;
#[cfg(test)]
mod tests;
mod verify;

pub use ceta_report::Verification;
pub use check::{Checked, check, check_beside, convert, verify};
pub use decide::{Decider, Decision, NormalForm, RewriteStep, Steps, Theory};
pub use failures::unfinished;
pub use files::write_whole;
pub use import::{ImportSettings, Imported};
pub use order_choice::{OrderChoiceError, order_choice};
pub use partial::describe_partial;
pub use settings::Settings;
pub use solve::{Aim, Solution, confirm, solve};
pub use source::{Source, kind_of};

/// A job that ends early still has a report to give.
pub type Outcome<T> = Result<T, Box<ceta_report::Report>>;
