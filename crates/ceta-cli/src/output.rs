//! Everything that is printed or written. A closed pipe is no error.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::Instant;

use anyhow::{Context, Result};
use ceta_report::{Report, for_terminal, tstp_output};
use indicatif::ProgressBar;

use crate::grounds::Grounds;

pub const USAGE_ERROR: u8 = 4;

/// Held by whoever has the last word, so that an answer and a timeout never mix, and no file is left half written.
static LAST_WORD: Mutex<()> = Mutex::new(());

static PROGRESS: OnceLock<ProgressBar> = OnceLock::new();

pub fn last_word() -> MutexGuard<'static, ()> {
    let guard = LAST_WORD.lock().unwrap_or_else(PoisonError::into_inner);
    PROGRESS.get().into_iter().for_each(ProgressBar::finish_and_clear);
    guard
}

/// Has a progress line taken off the terminal before the last word.
pub fn clear_at_end(bar: ProgressBar) {
    _ = PROGRESS.set(bar);
}

pub fn print_error(message: &str) {
    _ = io::stderr().write_all((for_terminal(message) + "\n").as_bytes());
}

/// Prints, and returns whether anyone still listens.
pub fn print(text: &str) -> bool {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            print_error(&format!("error: cannot write to standard output: {error}"));
            std::process::exit(USAGE_ERROR.into())
        }
        written => written.is_ok(),
    }
}

pub fn exit_with(text: &str, code: u8) -> ! {
    print(text);
    std::process::exit(code.into())
}

/// Writes a file that appears whole or not at all.
pub fn write_file(path: &Path, content: &str) -> Result<()> {
    ceta_driver::write_whole(path, content).with_context(|| format!("cannot write {}", path.display()))
}

/// How the report of a command is printed.
#[derive(Clone, Debug)]
pub struct Output {
    pub start: Instant,
    pub json: bool,
    /// Whether to follow the conventions of TPTP.
    pub tstp: bool,
    /// Whether a proof or a countermodel follows the verdict.
    pub explains: bool,
    /// Where to write a web page, whatever the verdict.
    pub page: Option<PathBuf>,
    file: String,
}

impl Output {
    pub fn new(start: Instant, json: bool) -> Output {
        Output { start, json, tstp: false, explains: false, page: None, file: String::new() }
    }

    pub fn about(self, file: &Path) -> Output {
        Output { file: file.display().to_string(), ..self }
    }

    /// Fills in the file and the time.
    pub fn stamp(&self, mut report: Report) -> Report {
        report.file.clone_from(&self.file);
        report.hints = [crate::hints::noted(), &report.hints].concat();
        report.seconds = self.start.elapsed().as_micros() as f64 / 1e6;
        report
    }

    /// Prints the report and ends the process with its exit code.
    pub fn finish(&self, report: Report, last_word: MutexGuard<'_, ()>) -> ! {
        self.finish_with(report, &Grounds::default(), last_word)
    }

    /// Like [`Output::finish`], with what an answer is shown from.
    pub fn finish_with(&self, report: Report, grounds: &Grounds<'_>, _last_word: MutexGuard<'_, ()>) -> ! {
        let report = self.stamp(report);
        let explanation = || if self.explains { grounds.explanation() } else { None };
        if self.json {
            print(&(explanation().map_or_else(|| report.to_json(), |explanation| explanation.to_json(&report)) + "\n"));
        } else if self.tstp {
            print(&tstp_output(&report, explanation().as_ref()));
        } else if print(&report.standard_output()) {
            print(&explanation().map(|explanation| explanation.to_text()).unwrap_or_default());
        }
        if !self.json || report.verdict == ceta_report::Verdict::Error {
            crate::hints::print(&report.hints);
            print_error(&report.message);
        }
        if let Some(Err(error)) = self.page.as_ref().map(|path| grounds.write_page(path, &report)) {
            print_error(&format!("error: {error:#}"));
            std::process::exit(USAGE_ERROR.into());
        }
        std::process::exit(report.verdict.exit_code().into())
    }

    /// The value, or the end of the process with the report of a job that stopped early.
    pub fn or_finish<T>(&self, outcome: ceta_driver::Outcome<T>) -> T {
        outcome.unwrap_or_else(|report| self.finish(*report, last_word()))
    }
}

/// Finds out before the work, not after it, that a file cannot be written or would replace an input.
pub fn ensure_writable(target: Option<&Path>, inputs: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<()> {
    let Some(target) = target else { return Ok(()) };
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty());
    anyhow::ensure!(folder.is_none_or(Path::is_dir), "cannot write {}: its folder does not exist", target.display());
    anyhow::ensure!(!target.is_dir(), "cannot write {}: it is a folder", target.display());
    let Ok(existing) = target.canonicalize() else { return Ok(()) };
    let is_input = inputs.into_iter().any(|input| input.as_ref().canonicalize().is_ok_and(|input| input == existing));
    anyhow::ensure!(!is_input, "{} is an input, and would be overwritten", target.display());
    Ok(())
}

/// The same for the file that `-o` names.
pub fn ensure_certificate_is_writable(
    target: Option<&Path>,
    inputs: impl IntoIterator<Item = impl AsRef<Path>>,
) -> Result<()> {
    anyhow::ensure!(target.is_none_or(|path| path != "-"), "standard output holds the answer, so -o needs a file");
    ensure_writable(target, inputs)
}
