//! Self-contained web pages. The templates escape every value, so names from files stay text.

mod batch;
mod certificate;

pub use batch::batch_page;
pub use certificate::{answer_page, certificate_page};

use crate::{Report, Verdict};

/// The words that stand beside an answer, and beside no other verdict.
fn assurance(report: &Report) -> Option<&'static str> {
    report.verdict.is_answer().then_some(if report.is_verified() { "verified" } else { "not verified" })
}

/// The class that gives a verdict its colour.
fn tone(verdict: Verdict) -> &'static str {
    match verdict.exit_code() {
        0 => "good",
        1 | 4 => "bad",
        _ => "open",
    }
}
