//! Ratios of time and memory on generated certificates, each from runs that take turns.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Result, ensure};
use ceta_tests::notation;

use crate::measure;

const UNVERIFIED: &[&str] = &["--unverified"];

/// Another process generates the file, since a child's peak memory starts from this one's.
fn generate(family: &str, n: usize, folder: &Path) -> Result<PathBuf> {
    let path = folder.join(format!("{family}-{n}.xml"));
    ensure!(
        Command::new(std::env::current_exe()?)
            .args(["generate", family, &n.to_string()])
            .stdout(File::create(&path)?)
            .status()?
            .success(),
        "cannot generate {family} {n}"
    );
    Ok(path)
}

/// Prints the second command's figures over the first's.
fn ratio(label: &str, verdict: &str, commands: [Command; 2]) -> Result<()> {
    let [first, second] = measure::side_by_side(commands, 15, Duration::from_secs(10), Duration::from_secs(120))?;
    ensure!(
        second.verdict == verdict && [verdict, "certificationProblem"].contains(&first.verdict.as_str()),
        "{label}: {} and {}",
        first.verdict,
        second.verdict
    );
    let time = format!("{:.4} s / {:.4} s = {:.2}", second.seconds, first.seconds, second.seconds / first.seconds);
    println!(
        "{label:<44} time {time:<28} memory {:.0} MB / {:.0} MB = {:.2}",
        second.megabytes,
        first.megabytes,
        second.megabytes / first.megabytes
    );
    Ok(())
}

pub fn run() -> Result<()> {
    let (ceta, bare) = (
        measure::build(&["--package", "ceta-cli"])?,
        measure::build(&["--package", "ceta-benches", "--example", "bare_parse"])?,
    );
    let folder = tempfile::tempdir()?;
    let command = |program: &Path, file: &Path, options: &[&str]| {
        let mut command = Command::new(program);
        command.args(options).arg(file);
        command
    };
    let file = generate("run", 100_000, folder.path())?;
    let commands = [command(&bare, &file, &[]), command(&ceta, &file, UNVERIFIED)];
    ratio("run 100000 unverified over a bare parse", "CERTIFIED", commands)?;
    let file = generate("table", 129, folder.path())?;
    ratio(
        "table 129, one thread over two",
        "CERTIFIED",
        [command(&ceta, &file, &["--jobs=2"]), command(&ceta, &file, &["--jobs=1"])],
    )?;
    let deep = ["deep", "deep-overlap", "deep-ties", "deep-rpo", "deep-cong"].map(|family| (family, 10_000, 100_000));
    for (family, small, large) in [("run", 5_000, 50_000), ("table", 60, 129), ("ac", 10, 100)].into_iter().chain(deep)
    {
        let (small_file, large_file) =
            (&generate(family, small, folder.path())?, &generate(family, large, folder.path())?);
        for (mode, options) in [("", &[][..]), (", unverified", UNVERIFIED)] {
            let commands = [command(&ceta, small_file, options), command(&ceta, large_file, options)];
            ratio(&format!("{family} {large} over {small}{mode}"), "CERTIFIED", commands)?;
        }
        let commands = [command(&ceta, large_file, UNVERIFIED), command(&ceta, large_file, &[])];
        ratio(&format!("{family} {large} over unverified"), "CERTIFIED", commands)?;
    }
    // A rejection, since it is the search for a counterexample that builds terms.
    let unused = |arity: usize| -> Result<Command> {
        let file = folder.path().join(format!("arity-{arity}.xml"));
        let text = notation::system("g(x) = a; g(x) = b", &format!("rpo[a/0 b/0 g/1 h/{arity}]"));
        std::fs::write(&file, notation::expand(&text).map_err(anyhow::Error::msg)?)?;
        Ok(command(&ceta, &file, &[]))
    };
    ratio("unused arity 1000000 over 2", "REJECTED", [unused(2)?, unused(1_000_000)?])
}
