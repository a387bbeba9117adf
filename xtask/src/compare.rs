//! This checker against CeTA.

use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use anyhow::{Result, ensure};

use crate::measure::{self, Measurement};

/// Below this, a reference's time is mostly the start of its process.
const SLOW: f64 = 0.5;

#[derive(clap::Args)]
pub struct Options {
    /// The CeTA binary
    #[arg(long, value_name = "BINARY")]
    reference: PathBuf,
    /// Folders of certificates, or single ones
    #[arg(required = true, value_name = "DIR")]
    paths: Vec<PathBuf>,
    /// Stop a run after this many seconds
    #[arg(long, default_value_t = 20)]
    timeout: u64,
    /// Take the median of up to this many runs; a command is not repeated after a second in all
    #[arg(long, default_value_t = 25)]
    runs: usize,
}

pub fn run(options: &Options) -> Result<()> {
    let mut files = Vec::new();
    for entry in
        options.paths.iter().flat_map(|path| walkdir::WalkDir::new(path).follow_links(true).sort_by_file_name())
    {
        files.extend(
            Some(entry?.into_path())
                .filter(|path| path.extension().is_some_and(|extension| extension == "xml" || extension == "cpf")),
        );
    }
    ensure!(!files.is_empty(), "there is no .xml or .cpf file");
    let binaries = [measure::build(&["--package", "ceta-cli"])?, options.reference.clone()];
    let mut rows: Vec<(String, [Measurement; 2])> = Vec::new();
    println!(
        "{:<11} {:>8} {:>6}   {:<11} {:>8} {:>6}   {:>7}  file",
        "ours", "seconds", "MB", "reference", "seconds", "MB", "ratio"
    );
    for file in files {
        let mut commands = binaries.each_ref().map(|binary| {
            let mut command = Command::new(binary);
            command.arg(&file);
            command
        });
        // Cargo adds its own folders to this path, and the loader would search them all for each library.
        commands[0].env_remove("LD_LIBRARY_PATH");
        let runs = measure::side_by_side(
            commands,
            options.runs,
            Duration::from_secs(1),
            Duration::from_secs(options.timeout),
        )?;
        let [ours, reference] =
            runs.each_ref().map(|run| format!("{:<11} {:>8.4} {:>6.1}", run.verdict, run.seconds, run.megabytes));
        let file = ceta_report::for_terminal(&file.display().to_string());
        println!("{ours}   {reference}   {:>7.1}  {file}", runs[1].seconds / runs[0].seconds);
        rows.push((file, runs));
    }

    let disagreements: Vec<_> =
        rows.iter().filter(|(_, [ours, reference])| ours.verdict != reference.verdict).collect();
    println!("\n{} of {} verdicts disagree", disagreements.len(), rows.len());
    disagreements.iter().for_each(|(file, [ours, reference])| {
        println!("  {file}: ours {}, reference {}", ours.verdict, reference.verdict)
    });
    let slower: Vec<_> = rows
        .iter()
        .filter(|(_, [ours, reference])| reference.verdict == "CERTIFIED" && ours.seconds > reference.seconds)
        .collect();
    println!("{} files that the reference certifies are slower with ours", slower.len());
    slower.iter().for_each(|(file, _)| println!("  {file}"));
    // A run that was stopped has no time of its own, so it is left out.
    let slow = rows.iter().filter(|(_, [_, reference])| reference.seconds >= SLOW && reference.verdict != "TIMEOUT");
    let logs: Vec<f64> = slow.map(|(_, [ours, reference])| (reference.seconds / ours.seconds).ln()).collect();
    if !logs.is_empty() {
        let mean = (logs.iter().sum::<f64>() / logs.len() as f64).exp();
        println!(
            "on the {} files that the reference ends in {SLOW} s or more, the geometric mean of its time over ours is {mean:.0}",
            logs.len()
        );
    }
    Ok(())
}
