//! The summary of a batch.

use std::collections::BTreeMap;
use std::fmt;

use crate::{Kind, Report, Unverified, Verdict, count};

/// How many files of each kind got each verdict, and how many answers are verified.
#[derive(Clone, Debug)]
pub struct Tally {
    pub(crate) counts: BTreeMap<(Kind, Verdict), usize>,
    unreadable: usize,
    verified: usize,
    /// The other answers, by the reason that they give.
    unverified: BTreeMap<Option<Unverified>, usize>,
    /// The files without an answer, by what the kernel had against it.
    withheld: BTreeMap<Unverified, usize>,
}

impl Tally {
    /// Counts reports.
    pub fn new(reports: &[&Report]) -> Tally {
        let (counts, unverified, withheld) = Default::default();
        let mut tally = Tally { counts, unreadable: 0, verified: 0, unverified, withheld };
        for report in reports {
            *tally.counts.entry((report.kind, report.verdict)).or_default() += 1;
            tally.unreadable += usize::from(report.is_unreadable());
            if report.is_verified() {
                tally.verified += 1;
            } else if report.verdict.is_answer() {
                *tally.unverified.entry(report.why_unverified).or_default() += 1;
            } else if let Some(why) = report.why_unverified {
                *tally.withheld.entry(why).or_default() += 1;
            }
        }
        tally
    }

    fn total(&self, wanted: impl Fn(Verdict) -> bool) -> usize {
        self.counts.iter().filter(|((_, verdict), _)| wanted(*verdict)).map(|(_, number)| number).sum()
    }

    /// 1 if a certificate is rejected, else 2 if a file is unreadable or the checker and the kernel disagree, else 0.
    pub fn exit_code(&self) -> u8 {
        if self.total(|verdict| verdict == Verdict::Rejected) > 0 {
            1
        } else if self.unreadable > 0 || self.withheld.contains_key(&Unverified::Disagreement) {
            2
        } else {
            0
        }
    }

    /// Each kind and verdict with its count and its gloss. The answers of a kind come first.
    pub(crate) fn rows(&self) -> Vec<(Kind, Verdict, usize, &'static str)> {
        let row =
            |(&(kind, verdict), &number): (&(Kind, Verdict), &usize)| (kind, verdict, number, gloss(kind, verdict));
        let mut rows = Vec::from_iter(self.counts.iter().map(row));
        rows.sort_by_key(|&(kind, verdict, ..)| (kind, !verdict.is_answer()));
        rows
    }

    pub(crate) fn headline(&self) -> String {
        let (answered, rejected) = (self.total(Verdict::is_answer), self.total(|verdict| verdict == Verdict::Rejected));
        format!(
            "{}: {answered} with a certified answer, {rejected} rejected, {} unreadable",
            count(self.total(|_| true), "file"),
            self.unreadable
        )
    }

    /// A line for the verified answers, and one for each reason why others are not.
    pub(crate) fn verification(&self) -> Vec<String> {
        let answers = count(self.total(Verdict::is_answer), "answer");
        let mut lines = vec![format!("verified by the kernel: {} of {answers}", self.verified)];
        for (why, &number) in &self.unverified {
            let why = why.map_or_else(|| "stored by a release without the kernel".to_owned(), |why| why.to_string());
            lines.push(format!("not verified: {} ({why})", count(number, "answer")));
        }
        for (why, &number) in &self.withheld {
            lines.push(format!("withheld: {} ({why})", count(number, "answer")));
        }
        lines
    }
}

/// What a verdict means for a kind of file, where it could be misread.
fn gloss(kind: Kind, verdict: Verdict) -> &'static str {
    match (kind, verdict) {
        (Kind::Trs, Verdict::Complete) => {
            "the rules were completed as equations; this is no claim that they are confluent"
        }
        (Kind::Trs | Kind::Ctrs, Verdict::Yes) => "confluent",
        (Kind::Trs | Kind::Ctrs, Verdict::No) => "not confluent",
        (Kind::Infeasibility, Verdict::Yes) => "infeasible",
        (Kind::Infeasibility, Verdict::No) => "feasible",
        _ => "",
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.headline())?;
        for (kind, verdict, number, gloss) in self.rows() {
            let line = format!("{number:>7}  {:<13} {:<18} {gloss}", kind.to_string(), verdict.to_string());
            write!(f, "\n{}", line.trim_end())?;
        }
        self.verification().iter().try_for_each(|line| write!(f, "\n{line}"))
    }
}
