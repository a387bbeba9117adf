#![doc = include_str!("../README.md")]

mod countermodel;
mod explanation;
mod html;
mod method;
mod partial;
mod proof;
mod report;
mod sections;
mod summary;
mod tally;
mod tstp;
mod verdict;
mod verification;
mod word_order;

pub use explanation::Explanation;
use explanation::GoalExplanation;
pub use html::{answer_page, batch_page, certificate_page};
pub use partial::{FamilyText, PartialText};
pub use report::{PairStatus, Report, SystemText, for_terminal, json_line};
pub use summary::{count, describe_order, established};
pub use tally::Tally;
pub use tstp::tstp_output;
pub use verdict::{Kind, Verdict};
pub use verification::{Unverified, Verification};
