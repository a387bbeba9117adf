//! This checker against CeTA, with the kernel and without it.

use std::path::{Path, PathBuf};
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

/// The three runs on one file.
struct Row {
    file: String,
    ours: Measurement,
    unverified: Measurement,
    reference: Measurement,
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
    let ceta = measure::build(&["--package", "ceta-cli"])?;
    let mut rows: Vec<Row> = Vec::new();
    let headings = ["ours", "--unverified", "reference"].map(|name| format!("{name:<12} {:>8} {:>6}", "seconds", "MB"));
    println!("{}   {:>7}  file", headings.join("   "), "ratio");
    for file in files {
        let row = measure_file(&ceta, &file, options)?;
        let runs = [&row.ours, &row.unverified, &row.reference]
            .map(|run| format!("{:<12} {:>8.4} {:>6.1}", run.verdict, run.seconds, run.megabytes));
        println!("{}   {:>7.1}  {}", runs.join("   "), row.reference.seconds / row.ours.seconds, row.file);
        rows.push(row);
    }
    summarize(&rows);
    Ok(())
}

fn measure_file(ceta: &Path, file: &Path, options: &Options) -> Result<Row> {
    let command = |binary: &Path, flags: &[&str]| {
        let mut command = Command::new(binary);
        // Cargo adds its own folders to this path, and the loader would search them all for each library.
        command.args(flags).arg(file).env_remove("LD_LIBRARY_PATH");
        command
    };
    let commands = [command(ceta, &[]), command(ceta, &["--unverified"]), command(&options.reference, &[])];
    let [ours, unverified, reference] =
        measure::side_by_side(commands, options.runs, Duration::from_secs(1), Duration::from_secs(options.timeout))?;
    Ok(Row { file: ceta_report::for_terminal(&file.display().to_string()), ours, unverified, reference })
}

fn summarize(rows: &[Row]) {
    let disagreements: Vec<&Row> = rows.iter().filter(|row| row.ours.verdict != row.reference.verdict).collect();
    println!("\n{} of {} verdicts disagree", disagreements.len(), rows.len());
    for Row { file, ours, reference, .. } in disagreements {
        println!("  {file}: ours {}, reference {}", ours.verdict, reference.verdict);
    }
    let is_slower = |row: &&Row| row.reference.verdict == "CERTIFIED" && row.ours.seconds > row.reference.seconds;
    let slower: Vec<&Row> = rows.iter().filter(is_slower).collect();
    println!("{} files that the reference certifies are slower with ours", slower.len());
    slower.iter().for_each(|row| println!("  {}", row.file));

    // A run that was stopped has no time of its own, so it is left out.
    let is_slow = |row: &&Row| row.reference.seconds >= SLOW && row.reference.verdict != "TIMEOUT";
    let slow: Vec<&Row> = rows.iter().filter(is_slow).collect();
    if slow.is_empty() {
        return;
    }
    let geometric_mean = |run: fn(&Row) -> &Measurement| {
        (slow.iter().map(|row| run(row).seconds.ln()).sum::<f64>() / slow.len() as f64).exp()
    };
    let reference = geometric_mean(|row| &row.reference);
    println!("on the {} files that the reference ends in {SLOW} s or more, the geometric means are", slow.len());
    println!("  reference     {reference:.4} s");
    for (name, seconds) in
        [("ours", geometric_mean(|row| &row.ours)), ("--unverified", geometric_mean(|row| &row.unverified))]
    {
        println!("  {name:<13} {seconds:.4} s, {:.0} times as fast", reference / seconds);
    }
}
