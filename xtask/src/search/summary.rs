//! What a run shows, by itself and beside an earlier one.

use std::collections::HashMap;
use std::io::{Result, Write};
use std::path::Path;

use ceta_report::Verdict;

use super::outcome::{Half, Outcome};

/// A time has changed much if by this factor, and by more seconds than the start of a process varies.
const FACTOR: f64 = 2.0;
const NOISE: f64 = 0.1;

/// A problem's outcome, and the earlier one if there is any.
#[derive(Clone, Copy)]
struct Row<'a> {
    now: &'a Outcome,
    before: Option<&'a Outcome>,
}

fn is_much_slower(first: &Outcome, second: &Outcome) -> bool {
    let is_slower = first.seconds >= FACTOR * second.seconds && first.seconds >= second.seconds + NOISE;
    first.is_answer() && second.is_answer() && is_slower
}

impl Row<'_> {
    fn is_gained(self) -> bool {
        self.now.is_answer() && self.before.is_some_and(|before| !before.is_answer())
    }

    fn is_lost(self) -> bool {
        !self.now.is_answer() && self.before.is_some_and(Outcome::is_answer)
    }

    fn is_faster(self) -> bool {
        self.before.is_some_and(|before| is_much_slower(before, self.now))
    }

    fn is_slower(self) -> bool {
        self.before.is_some_and(|before| is_much_slower(self.now, before))
    }

    fn contradicts_status(self) -> bool {
        self.now.status.as_ref().is_some_and(|status| self.now.contradicts(status))
    }

    fn contradicts_before(self) -> bool {
        self.before.is_some_and(|before| self.now.contradicts(&before.verdict.to_string()))
    }
}

/// Lists the rows of one kind, if there are any, and returns their number.
fn list<'a>(heading: &str, rows: &[Row<'a>], is_listed: fn(Row<'a>) -> bool, out: &mut impl Write) -> Result<usize> {
    let listed: Vec<Row<'_>> = rows.iter().copied().filter(|&row| is_listed(row)).collect();
    if !listed.is_empty() {
        writeln!(out, "{heading}: {}", listed.len())?;
    }
    for Row { now, before } in &listed {
        let before = before.map(|before| format!("  (before: {} in {:.2} s)", before.verdict, before.seconds));
        writeln!(out, "  {now}{}", before.unwrap_or_default())?;
    }
    Ok(listed.len())
}

fn totals(name: &str, rows: &[Row<'_>], out: &mut impl Write) -> Result<()> {
    if rows.is_empty() {
        return Ok(());
    }
    let answers: Vec<&Outcome> = rows.iter().map(|row| row.now).filter(|now| now.is_answer()).collect();
    let seconds = answers.iter().fold(0.0, |sum, answer| sum + answer.seconds);
    let peak = rows.iter().map(|row| row.now.megabytes).fold(0.0, f64::max);
    write!(out, "{name:<4}  {} of {} answered in {seconds:.1} s, peak {peak:.0} MB", answers.len(), rows.len())?;
    if rows.iter().any(|row| row.before.is_some()) {
        let before = rows.iter().filter(|row| row.before.is_some_and(Outcome::is_answer)).count();
        let gained = rows.iter().filter(|row| row.is_gained()).count();
        let lost = rows.iter().filter(|row| row.is_lost()).count();
        write!(out, "; {before} before, {gained} gained, {lost} lost")?;
    }
    writeln!(out)
}

/// Returns the number of contradictions.
pub fn write(outcomes: &[Outcome], earlier: Option<&[Outcome]>, out: &mut impl Write) -> Result<usize> {
    let by_file: HashMap<&str, &Outcome> = earlier.into_iter().flatten().map(|old| (old.file.as_str(), old)).collect();
    let rows: Vec<Row<'_>> =
        outcomes.iter().map(|now| Row { now, before: by_file.get(now.file.as_str()).copied() }).collect();
    list("gained", &rows, Row::is_gained, out)?;
    list("lost", &rows, Row::is_lost, out)?;
    list("much faster", &rows, Row::is_faster, out)?;
    list("much slower", &rows, Row::is_slower, out)?;
    list("not verified", &rows, |row| row.now.is_answer() && !row.now.verified, out)?;
    list("errors", &rows, |row| row.now.verdict == Verdict::Error, out)?;
    let contradictions = list("CONTRADICTS the status in its header", &rows, Row::contradicts_status, out)?
        + list("CONTRADICTS the earlier run", &rows, Row::contradicts_before, out)?;

    let unmatched = rows.iter().filter(|row| row.before.is_none()).count();
    if earlier.is_some() && unmatched > 0 {
        writeln!(out, "not in the earlier run: {unmatched}")?;
    }
    if let Some(before) = rows.iter().find_map(|row| row.before.filter(|before| before.timeout != row.now.timeout)) {
        writeln!(out, "the earlier run had another limit: {} s", before.timeout)?;
    }
    for (name, half) in [("tune", Half::Tune), ("test", Half::Test)] {
        let part: Vec<Row<'_>> =
            rows.iter().copied().filter(|row| Half::of(Path::new(&row.now.file)) == half).collect();
        totals(name, &part, out)?;
    }
    totals("all", &rows, out)?;
    Ok(contradictions)
}
