//! One job in a process of its own.

use std::io::{self, Read};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use ceta_report::{Kind, Report, Verdict};

/// A worker keeps its own time limit. It is killed if it is this much later.
const PATIENCE: Duration = Duration::from_secs(3);

/// The report that the command prints, or one that says what became of it instead.
pub(crate) fn run(command: Command, timeout: Duration) -> Report {
    let start = Instant::now();
    let mut report = supervise(command, timeout).unwrap_or_else(|error| {
        Report::new(Kind::Unknown, Verdict::Error, format!("cannot run a process for this file: {error}"))
            .because("crash")
    });
    if report.seconds == 0.0 {
        report.seconds = start.elapsed().as_millis() as f64 / 1e3;
    }
    report
}

fn supervise(mut command: Command, timeout: Duration) -> io::Result<Report> {
    let (mut reader, writer) = io::pipe()?;
    let mut child = command.stdin(Stdio::piped()).stdout(writer.try_clone()?).stderr(writer).spawn()?;
    // The command holds the writing end of the pipe, which would otherwise never close.
    drop(command);
    let (sender, receiver) = mpsc::channel();
    std::thread::Builder::new().spawn(move || {
        let mut bytes = Vec::new();
        _ = reader.read_to_end(&mut bytes);
        sender.send(bytes)
    })?;
    let Ok(bytes) = receiver.recv_timeout(timeout + PATIENCE) else {
        child.kill()?;
        child.wait()?;
        return Ok(Report::new(
            Kind::Unknown,
            Verdict::Timeout,
            "the process for this file overran its time and was killed",
        )
        .because("timeout"));
    };
    let (status, text) = (child.wait()?, String::from_utf8_lossy(&bytes));
    Ok(text.lines().find_map(|line| serde_json::from_str(line).ok()).unwrap_or_else(|| {
        let last_words: String = text.trim().chars().take(500).collect();
        Report::new(
            Kind::Unknown,
            Verdict::Error,
            format!("the process for this file ended without an answer ({status}): {last_words}"),
        )
        .because("crash")
    }))
}
