//! The search on a folder of problems, beside an earlier run.

mod outcome;
mod summary;
#[cfg(test)]
mod tests;

use std::io::Write;
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use ceta_report::Report;
use rayon::iter::{ParallelBridge, ParallelIterator};
use walkdir::{DirEntry, WalkDir};

use crate::{measure, table};
use outcome::{Half, Outcome, stated_status};

/// A batch ends its own worker. It is killed if it is this much later than the limit.
const PATIENCE: Duration = Duration::from_secs(60);

#[derive(clap::Parser)]
pub struct Options {
    /// The folder of problems
    folder: PathBuf,
    /// The time for each problem, in seconds
    #[arg(long, value_name = "SECONDS")]
    timeout: f64,
    /// Run this many problems at once, each with one thread
    #[arg(long, value_name = "N", default_value = "1")]
    jobs: NonZero<usize>,
    /// Take only this half of the problems
    #[arg(long)]
    half: Option<Half>,
    /// Write the results to this file
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// Compare with the results that an earlier run has saved
    #[arg(long, value_name = "FILE")]
    against: Option<PathBuf>,
    /// Run this `ceta`, and build none
    #[arg(long, value_name = "BINARY")]
    binary: Option<PathBuf>,
    /// Ask of each TRS whether it is confluent, and do not complete it
    #[arg(long)]
    prove: bool,
}

/// The files below the folder, without hidden ones and TPTP's axiom files.
fn problems(options: &Options) -> Result<Vec<PathBuf>> {
    let is_visible = |entry: &DirEntry| entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".");
    let mut files = Vec::new();
    for entry in
        WalkDir::new(&options.folder).follow_links(true).sort_by_file_name().into_iter().filter_entry(is_visible)
    {
        let path = entry?.into_path();
        let is_problem = path.is_file() && path.extension().is_none_or(|extension| extension != "ax");
        if is_problem && options.half.is_none_or(|half| half == Half::of(&path)) {
            files.push(path);
        }
    }
    ensure!(!files.is_empty(), "{} has no problem to run", options.folder.display());
    Ok(files)
}

/// Each problem is a batch of its own, so that the time and the memory of the process are those of the problem.
fn attempt(binary: &Path, file: &Path, options: &Options) -> Result<Outcome> {
    let limit = Duration::try_from_secs_f64(options.timeout).context("the timeout is no duration")?;
    let mut command = Command::new(binary);
    command.args(["batch", "--json", "--jobs=1", &format!("--timeout={}", options.timeout)]);
    command.args(options.prove.then_some("--prove")).arg("--").arg(file);
    let run = measure::once(&mut command, limit.saturating_add(PATIENCE))?;
    let report: Report =
        serde_json::from_str(&run.verdict).with_context(|| format!("{command:?} gives no report: {}", run.verdict))?;
    Ok(Outcome {
        file: file.strip_prefix(&options.folder).unwrap_or(file).display().to_string(),
        verdict: report.verdict,
        verified: report.is_verified(),
        status: stated_status(&String::from_utf8_lossy(&std::fs::read(file).unwrap_or_default())),
        seconds: (run.processor_seconds * 1e3).round() / 1e3,
        megabytes: run.megabytes.round(),
        timeout: options.timeout,
    })
}

pub fn run(options: &Options, out: &mut impl Write) -> Result<()> {
    ensure!(options.folder.is_dir(), "{} is no folder", options.folder.display());
    let earlier: Option<Vec<Outcome>> = options.against.as_deref().map(table::read).transpose()?;
    if let Some(path) = &options.save {
        // This fails before the run, and leaves the results in the file until there are new ones.
        let file = std::fs::File::options().append(true).create(true).open(path);
        file.with_context(|| format!("cannot write {}", path.display()))?;
    }
    let files = problems(options)?;
    let binary = match &options.binary {
        Some(binary) => binary.clone(),
        None => measure::build(&["--package", "ceta-cli"])?,
    };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(options.jobs.get()).build()?;
    let attempt = |file: &PathBuf| attempt(&binary, file, options).inspect(|outcome| eprintln!("{outcome}"));
    let mut outcomes: Vec<Outcome> = pool.install(|| files.iter().par_bridge().map(attempt).collect::<Result<_>>())?;
    outcomes.sort_by(|a, b| a.file.cmp(&b.file));
    if let Some(path) = &options.save {
        table::write(path, &outcomes)?;
    }
    let contradictions = summary::write(&outcomes, earlier.as_deref(), out)?;
    ensure!(contradictions == 0, "an answer contradicts another, or the status of its problem");
    Ok(())
}
