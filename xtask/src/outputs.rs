//! Folders of the outputs of provers, with their problems.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};
use ceta_report::{Report, for_terminal};
use rayon::prelude::*;

use crate::measure;

/// A row of `index.tsv`.
#[derive(serde::Deserialize)]
struct Entry {
    file: PathBuf,
    problem: PathBuf,
}

/// The report on an output against a problem, and the seconds that the whole process has taken.
fn check(binary: &Path, folder: &Path, output: &Path, problem: &Path) -> Result<(Report, f64)> {
    measure::report(Command::new(binary).arg("check").arg(output).arg("--problem").arg(problem).current_dir(folder))
}

pub fn certify(folder: &Path, profile: &str) -> Result<()> {
    let entries: Vec<Entry> = crate::table::read(&folder.join("index.tsv"))?;
    let binary = measure::build_in(profile, &["--package", "ceta-cli"])?;

    let (mut times, mut refutations, mut saturations) = (Vec::new(), Vec::new(), Vec::new());
    for entry in &entries {
        let (report, seconds) = check(&binary, folder, &entry.file, &entry.problem)?;
        times.push(seconds);
        if !report.is_verified() {
            println!("{} {}\n{}\n", report.verdict, entry.file.display(), for_terminal(&report.message));
        } else if report.message.contains("\nrefutation: ") {
            refutations.push(entry);
        } else {
            saturations.push(entry);
        }
    }
    let (certified, [median, slowest]) = (refutations.len() + saturations.len(), measure::median_and_slowest(times));
    println!("{certified} of {} verified; median {:.1} ms, slowest {slowest:.2} s", entries.len(), 1e3 * median);

    let opposed = refutations.iter().zip(saturations.iter().cycle());
    let opposed = Vec::from_iter(opposed.chain(saturations.iter().zip(refutations.iter().cycle())));
    let is_accepted = |(entry, opposite): &(&&Entry, &&Entry)| -> Result<usize> {
        let is_answer = check(&binary, folder, &entry.file, &opposite.problem)?.0.verdict.is_answer();
        if is_answer {
            println!("WRONG {} is accepted for {}", entry.file.display(), opposite.problem.display());
        }
        Ok(usize::from(is_answer))
    };
    let (tried, accepted) = (opposed.len(), opposed.par_iter().map(is_accepted).sum::<Result<usize>>()?);
    println!("{accepted} of {tried} accepted against a problem of the opposite status");
    ensure!(certified == entries.len() && accepted == 0, "not every output gets its expected verdict");
    Ok(())
}
