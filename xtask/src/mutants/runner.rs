//! Runs a mutant against only those tests that reach its code.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use crate::measure;

/// One test, as it runs without a mutant.
pub struct Test {
    binary: PathBuf,
    name: String,
    time: Duration,
    reached: HashSet<usize>,
}

/// The cap on memory stops a mutant that allocates without end.
fn command(binary: &Path, name: &str) -> Command {
    let mut command = measure::capped(binary, 3_000_000);
    command.args(["--exact", name, "--nocapture"]);
    command.envs([("ORACLE_SEEDS", "10"), ("PROPTEST_MAX_SHRINK_ITERS", "0"), ("RUST_BACKTRACE", "0")]);
    command
}

/// The tests in these binaries, the quickest first. Those of the search are left out, since they depend on the clock.
pub fn survey(binaries: &[PathBuf]) -> Result<Vec<Test>> {
    let mut tests = Vec::new();
    for binary in binaries {
        let listing = String::from_utf8(Command::new(binary).args(["--list", "--skip", "search::"]).output()?.stdout)?;
        for name in listing.lines().filter_map(|line| line.strip_suffix(": test")) {
            let start = Instant::now();
            let output = command(binary, name).output()?;
            let (time, log) = (start.elapsed(), String::from_utf8(output.stderr)?);
            ensure!(output.status.success(), "{name} fails without a mutant");
            let reached = log.lines().filter_map(|line| line.strip_prefix("reached ")?.parse().ok()).collect();
            tests.push(Test { binary: binary.clone(), name: name.to_owned(), time, reached });
        }
    }
    tests.sort_by_key(|test| test.time);
    Ok(tests)
}

/// Whether all tests pass with this mutant on. One that takes many times as long as without it is taken to hang.
pub fn survives(tests: &[Test], mutant: usize) -> Result<bool> {
    for test in tests.iter().filter(|test| test.reached.contains(&mutant)) {
        let patience = 8 * test.time + Duration::from_secs(1);
        if !measure::once(command(&test.binary, &test.name).env("MUTANT", mutant.to_string()), patience)?.succeeded {
            return Ok(false);
        }
    }
    Ok(true)
}
