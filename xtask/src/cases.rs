//! Folders of command lines with their expected output.

use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs, iter};

use anyhow::{Context, Result, ensure};
use regex_lite::Regex;

use crate::measure;

/// A row of `expected.tsv`.
#[derive(serde::Deserialize)]
struct Case {
    /// For `sh`, in the folder. `$OUT` is a scratch file.
    command: String,
    /// A regular expression that the start of standard output must match.
    right: String,
}

/// The command with `seconds` as the value of each `--timeout` that it has.
fn with_timeout(command: &str, seconds: u32) -> Result<String> {
    Ok(Regex::new(r"--timeout[ =][0-9.]+")?.replace_all(command, format!("--timeout {seconds}")).into_owned())
}

pub fn run(folder: &Path, profile: &str, timeout: Option<u32>) -> Result<()> {
    let table = folder.join("expected.tsv");
    let text = fs::read(&table).with_context(|| format!("cannot read {}", table.display()))?;
    let mut reader = csv::ReaderBuilder::new().delimiter(b'\t').quoting(false).from_reader(&text[..]);
    let cases: Vec<Case> = reader.deserialize().collect::<Result<_, _>>()?;
    ensure!(!cases.is_empty(), "{} lists no command", table.display());

    let binary = measure::build_in(profile, &["--package", "ceta-cli"])?;
    let others = env::var_os("PATH").unwrap_or_default();
    let path = env::join_paths(iter::once(binary.with_file_name("")).chain(env::split_paths(&others)))?;
    let mut failed = 0;
    for Case { command, right } in &cases {
        let command = match timeout {
            Some(seconds) => &with_timeout(command, seconds)?,
            None => command,
        };
        let scratch = tempfile::tempdir()?;
        let mut shell = Command::new("sh");
        shell.args(["-c", command]).current_dir(folder).stdin(Stdio::null());
        let output = shell.env("PATH", &path).env("OUT", scratch.path().join("out")).output()?;
        let [stdout, stderr] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
        if !Regex::new(&format!(r"\A(?:{right})"))?.is_match(&stdout) {
            failed += 1;
            println!("MISMATCH {command}: expected {right}; got\n{stdout}{stderr}");
        }
    }
    println!("cases: {} passed, {failed} failed", cases.len() - failed);
    ensure!(failed == 0, "not every command gives its expected output");
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::with_timeout;

    #[test]
    fn only_the_time_limits_of_a_command_are_replaced() {
        let command = "ceta prove 2.p --timeout 0.5 -j1 && ceta complete 4.txt --timeout=4 && ceta out.xml";
        let patient = "ceta prove 2.p --timeout 60 -j1 && ceta complete 4.txt --timeout 60 && ceta out.xml";
        assert_eq!(with_timeout(command, 60).unwrap(), patient);
    }
}
