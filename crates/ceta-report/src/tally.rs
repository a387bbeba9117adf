//! The summary of a batch.

use std::collections::BTreeMap;
use std::fmt;

use crate::{Kind, Report, Verdict, count};

/// How many files of each kind got each verdict.
#[derive(Clone, Debug)]
pub struct Tally {
    pub(crate) counts: BTreeMap<(Kind, Verdict), usize>,
    unreadable: usize,
}

impl Tally {
    /// Counts reports.
    pub fn new(reports: &[&Report]) -> Tally {
        let mut counts = BTreeMap::new();
        reports.iter().for_each(|report| *counts.entry((report.kind, report.verdict)).or_default() += 1);
        Tally { counts, unreadable: reports.iter().filter(|report| report.is_unreadable()).count() }
    }

    fn total(&self, wanted: impl Fn(Verdict) -> bool) -> usize {
        self.counts.iter().filter(|((_, verdict), _)| wanted(*verdict)).map(|(_, number)| number).sum()
    }

    /// 1 if a certificate is rejected, else 2 if a file is unreadable, else 0.
    pub fn exit_code(&self) -> u8 {
        if self.total(|verdict| verdict == Verdict::Rejected) > 0 { 1 } else { 2 * u8::from(self.unreadable > 0) }
    }

    pub(crate) fn headline(&self) -> String {
        let (answered, rejected) = (self.total(Verdict::is_answer), self.total(|verdict| verdict == Verdict::Rejected));
        format!(
            "{}: {answered} with a certified answer, {rejected} rejected, {} unreadable",
            count(self.total(|_| true), "file"),
            self.unreadable
        )
    }
}

/// What a verdict means for a kind of file, where it could be misread.
pub(crate) fn gloss(kind: Kind, verdict: Verdict) -> &'static str {
    match (kind, verdict) {
        (Kind::Trs, Verdict::Complete) => {
            "the rules were completed as equations; this is no claim that they are confluent"
        }
        (Kind::Ctrs, Verdict::Yes) => "confluent",
        (Kind::Infeasibility, Verdict::Yes) => "infeasible",
        _ => "",
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.headline())?;
        self.counts.iter().try_for_each(|(&(kind, verdict), number)| {
            write!(
                f,
                "\n{}",
                format!("{number:>7}  {:<13} {:<18} {}", kind.to_string(), verdict.to_string(), gloss(kind, verdict))
                    .trim_end()
            )
        })
    }
}
