//! The time, peak memory and verdict of a whole process.

use std::io::{Read, Seek};
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use ceta_report::Report;
use wait4::Wait4;

/// It only keeps a run for a report from hanging.
const REPORT_LIMIT: Duration = Duration::from_secs(120);

#[derive(Clone, Debug)]
pub struct Measurement {
    /// The first line of standard output, or `TIMEOUT`.
    pub verdict: String,
    pub seconds: f64,
    /// In user and system mode, with the processes that it has waited for.
    pub processor_seconds: f64,
    pub megabytes: f64,
}

pub fn cargo() -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    command.current_dir(crate::root());
    command
}

/// Builds a target in release mode, and returns its executable.
pub fn build(target: &[&str]) -> Result<PathBuf> {
    build_in("release", target)
}

pub fn build_in(profile: &str, target: &[&str]) -> Result<PathBuf> {
    let output = cargo()
        .args(["build", "--profile", profile, "--message-format=json-render-diagnostics"])
        .args(target)
        .stderr(Stdio::inherit())
        .output()?;
    ensure!(output.status.success(), "the build fails");
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<serde_json::Value>();
    messages
        .filter_map(|message| message.ok()?["executable"].as_str().map(PathBuf::from))
        .last()
        .context("the build gives no executable")
}

/// A command whose address space is capped.
pub fn capped(program: &Path, kilobytes: usize) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", &format!("ulimit -v {kilobytes}; exec \"$0\" \"$@\"")]).arg(program);
    command
}

pub fn once(command: &mut Command, timeout: Duration) -> Result<Measurement> {
    // A check can take two milliseconds, so no other thread wakes on the way from its start to its end.
    let (mut output, id) = (tempfile::tempfile()?, Arc::new(AtomicU32::new(0)));
    let (running, ended) = mpsc::channel::<()>();
    let child_id = id.clone();
    let killer = std::thread::spawn(move || {
        ended.recv_timeout(timeout) == Err(RecvTimeoutError::Timeout)
            && NonZero::new(child_id.load(Ordering::SeqCst))
                .is_some_and(|id| Command::new("sh").args(["-c", &format!("kill -9 {id}")]).status().is_ok())
    });
    command.stdin(Stdio::null()).stdout(output.try_clone()?).stderr(Stdio::null());
    let start = Instant::now();
    let mut child = command.spawn().with_context(|| format!("cannot run {}", command.get_program().display()))?;
    id.store(child.id(), Ordering::SeqCst);
    let end = child.wait4()?;
    let seconds = start.elapsed().as_secs_f64();
    drop(running);
    let mut text = Vec::new();
    if killer.join().unwrap_or(false) {
        text.extend(b"TIMEOUT\n");
    }
    output.rewind()?;
    output.read_to_end(&mut text)?;
    let verdict = String::from_utf8_lossy(&text).lines().next().unwrap_or("CRASH").trim().to_owned();
    let processor_seconds = (end.rusage.utime + end.rusage.stime).as_secs_f64();
    Ok(Measurement { verdict, seconds, processor_seconds, megabytes: end.rusage.maxrss as f64 / 1e6 })
}

/// The report of a `ceta` command, and the seconds that the whole process has taken.
pub fn report(command: &mut Command) -> Result<(Report, f64)> {
    let run = once(command.arg("--json"), REPORT_LIMIT)?;
    Ok((serde_json::from_str(&run.verdict).with_context(|| format!("{command:?}: {}", run.verdict))?, run.seconds))
}

/// There has to be a time.
pub fn median_and_slowest(mut times: Vec<f64>) -> [f64; 2] {
    times.sort_by(f64::total_cmp);
    [times[times.len() / 2], times[times.len() - 1]]
}

/// The run of median time for each command. The commands take turns, so that all meet the same load. One that has
/// used up `patience` is not run again.
pub fn side_by_side<const N: usize>(
    mut commands: [Command; N],
    runs: usize,
    patience: Duration,
    timeout: Duration,
) -> Result<[Measurement; N]> {
    let mut all: [Vec<Measurement>; N] = std::array::from_fn(|_| Vec::new());
    for _ in 0..runs.max(1) {
        for (command, done) in commands.iter_mut().zip(&mut all) {
            if done.iter().map(|run| run.seconds).sum::<f64>() < patience.as_secs_f64() {
                done.push(once(command, timeout)?);
            }
        }
    }
    Ok(all.map(|mut done| {
        done.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        done.swap_remove((done.len() - 1) / 2)
    }))
}
