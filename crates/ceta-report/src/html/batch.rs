//! The page for a batch.

use std::fmt::{self, Write};

use askama::Template;

use super::{assurance, tone};
use crate::{Kind, Report, Tally, Verdict, for_terminal};

/// The plotting area inside the picture.
const LEFT: f64 = 60.0;
const WIDTH: f64 = 560.0;
const BOTTOM: f64 = 240.0;
const HEIGHT: f64 = 220.0;

/// Problems solved against time, on a logarithmic axis of time.
struct Plot {
    points: String,
    /// A coordinate and its label.
    times: Vec<(f64, String)>,
    counts: Vec<(f64, usize)>,
}

impl Plot {
    fn new(reports: &[&Report]) -> Plot {
        let mut logs: Vec<f64> = reports
            .iter()
            .filter(|report| report.verdict.is_answer())
            .map(|report| report.seconds.clamp(1e-3, 1e6).log10())
            .collect();
        logs.sort_by(f64::total_cmp);
        let last_decade = logs.last().map_or(0.0, |log| log.ceil()).max(-2.0);
        let step = logs.len().div_ceil(4).max(1);
        let x = |log: f64| (LEFT + WIDTH * (log + 3.0) / (last_decade + 3.0)).round();
        let y = |count: usize| (BOTTOM - HEIGHT * count as f64 / (4 * step) as f64).round();
        let mut points = format!("{LEFT},{BOTTOM}");
        logs.iter()
            .enumerate()
            .for_each(|(count, &log)| _ = write!(points, " {0},{1} {0},{2}", x(log), y(count), y(count + 1)));
        _ = write!(points, " {},{}", LEFT + WIDTH, y(logs.len()));
        let times =
            (-3..=last_decade as i32).map(|decade| (x(decade.into()), format!("{} s", 10_f64.powi(decade)))).collect();
        Plot { points, times, counts: (0..=4).map(|tick| (y(tick * step), tick * step)).collect() }
    }
}

struct Line<'a> {
    report: &'a Report,
    file: String,
    message: String,
    tone: &'static str,
    assurance: &'static str,
}

#[derive(Template)]
#[template(path = "batch.html")]
struct Page<'a> {
    headline: String,
    verification: Vec<String>,
    counts: Vec<(Kind, Verdict, usize, &'static str)>,
    verdicts: Vec<Verdict>,
    plot: Plot,
    lines: Vec<Line<'a>>,
}

/// A page with a summary, a plot of problems solved against time, and a table that sorts and filters.
pub fn batch_page(reports: &[&Report]) -> Result<String, fmt::Error> {
    let tally = Tally::new(reports);
    let counts = tally.rows();
    let verdicts =
        tally.counts.keys().map(|key| key.1).collect::<std::collections::BTreeSet<_>>().into_iter().collect();
    let mut lines: Vec<Line<'_>> = reports
        .iter()
        .map(|report| Line {
            report,
            file: for_terminal(&report.file),
            message: for_terminal(&report.message),
            tone: tone(report.verdict),
            assurance: assurance(report).unwrap_or_default(),
        })
        .collect();
    lines.sort_by_key(|line| line.tone != "bad");
    Page {
        headline: tally.headline(),
        verification: tally.verification(),
        counts,
        verdicts,
        plot: Plot::new(reports),
        lines,
    }
    .render()
    .map_err(|_| fmt::Error)
}
