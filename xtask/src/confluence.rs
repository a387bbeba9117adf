//! Folders of confluence problems, with their answers and the certificates of other tools.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use ceta_report::{Verdict, for_terminal};
use rayon::prelude::*;

use crate::measure;

#[derive(clap::Args)]
pub struct Options {
    /// The folder, with answers.tsv, problems/N.ari and certificates/TOOL/N.xml.gz
    folder: PathBuf,
    /// The time of `prove` for each problem, in seconds
    #[arg(long, default_value_t = 2.0)]
    timeout: f64,
    /// The profile in which `ceta` is built
    #[arg(long, default_value = "release")]
    profile: String,
}

/// A row of `answers.tsv`.
#[derive(serde::Deserialize)]
struct Entry {
    file: PathBuf,
    /// `YES`, `NO`, or anything else if it is not known.
    answer: String,
}

/// Checks each certificate against its problem, and against the next one that has the opposite answer.
fn check_certificates(binary: &Path, folder: &Path, entries: &[Entry]) -> Result<()> {
    let tools: Vec<fs::DirEntry> = fs::read_dir(folder.join("certificates"))?.collect::<Result<_, _>>()?;
    let (mut times, mut faults, mut verified) = (Vec::<f64>::new(), 0, 0);
    for (place, entry) in entries.iter().enumerate() {
        let name = Path::new(entry.file.file_name().context("a problem has no name")?).with_extension("xml.gz");
        let opposite = entries[place..].iter().chain(entries).find(|other| is_opposite(&other.answer, &entry.answer));
        for certificate in tools.iter().map(|tool| tool.path().join(&name)).filter(|path| path.exists()) {
            let check = |problem: &Entry| {
                measure::report(Command::new(binary).arg(&certificate).arg("--problem").arg(folder.join(&problem.file)))
            };
            let (report, seconds) = check(entry)?;
            times.push(seconds);
            verified += usize::from(report.is_verified());
            if report.verdict != Verdict::Certified {
                faults += 1;
                println!("{} {}\n{}\n", report.verdict, certificate.display(), for_terminal(&report.message));
            } else if let Some(opposite) = opposite
                && check(opposite)?.0.verdict.is_answer()
            {
                faults += 1;
                println!("WRONG {} is accepted for {}", certificate.display(), opposite.file.display());
            }
        }
    }
    ensure!(!times.is_empty(), "{} has no certificate", folder.display());
    let (all, [median, slowest]) = (times.len(), measure::median_and_slowest(times).map(|seconds| 1e3 * seconds));
    let certified = all - faults;
    println!(
        "{certified} of {all} certificates are CERTIFIED, {verified} verified; median {median:.1} ms, slowest {slowest:.0} ms"
    );
    ensure!(faults == 0, "not every certificate gets its expected verdict");
    Ok(())
}

fn is_opposite(first: &str, second: &str) -> bool {
    matches!((first, second), ("YES", "NO") | ("NO", "YES"))
}

fn prove_all(binary: &Path, options: &Options, entries: &[Entry]) -> Result<()> {
    let prove = |entry: &Entry| {
        let mut command = Command::new(binary);
        command.args(["prove", "--no-proof", "--jobs=1", &format!("--timeout={}", options.timeout)]);
        Ok(measure::report(command.arg(options.folder.join(&entry.file)))?.0.verdict.to_string())
    };
    let verdicts: Vec<String> = entries.par_iter().map(prove).collect::<Result<_>>()?;
    let (mut counts, mut wrong) = (BTreeMap::<&str, usize>::new(), 0);
    for (entry, verdict) in entries.iter().zip(&verdicts) {
        *counts.entry(verdict).or_default() += 1;
        if is_opposite(verdict, &entry.answer) {
            wrong += 1;
            println!("WRONG {} gets {verdict}", entry.file.display());
        }
    }
    let counts: Vec<String> = counts.iter().map(|(verdict, count)| format!("{count} {verdict}")).collect();
    println!("{} problems in {} s each: {}", entries.len(), options.timeout, counts.join(", "));
    ensure!(wrong == 0, "an answer contradicts answers.tsv");
    Ok(())
}

pub fn run(options: &Options) -> Result<()> {
    let entries: Vec<Entry> = crate::table::read(&options.folder.join("answers.tsv"))?;
    let binary = measure::build_in(&options.profile, &["--package", "ceta-cli"])?;
    check_certificates(&binary, &options.folder, &entries)?;
    prove_all(&binary, options, &entries)
}
