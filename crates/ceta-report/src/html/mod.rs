//! Self-contained web pages. The templates escape every value, so names from files stay text.

mod batch;
mod certificate;
mod model;
mod ordered;
mod parts;

pub use batch::batch_page;
pub use certificate::certificate_page;

use crate::Verdict;

/// The class that gives a verdict its colour.
fn tone(verdict: Verdict) -> &'static str {
    match verdict.exit_code() {
        0 => "good",
        1 | 4 => "bad",
        _ => "open",
    }
}
