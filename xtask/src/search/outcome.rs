//! What has become of one problem.

use std::fmt;
use std::path::Path;

use ceta_report::{Verdict, for_terminal};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

/// One of two fixed parts of any set of problems.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Half {
    Tune,
    Test,
}

impl Half {
    /// It depends on the file's name alone, so a problem stays in its half whatever set it is in.
    pub fn of(file: &Path) -> Half {
        let hash = Sha256::digest(file.file_name().unwrap_or_default().to_string_lossy().as_bytes());
        if hash[0] % 2 == 0 { Half::Tune } else { Half::Test }
    }
}

/// A row of the saved results.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outcome {
    /// The path below the folder.
    pub file: String,
    pub verdict: Verdict,
    pub verified: bool,
    /// What the header of a TPTP problem states.
    pub status: Option<String>,
    /// Of the processor, which other load changes less than the time on the clock.
    pub seconds: f64,
    pub megabytes: f64,
    pub timeout: f64,
}

impl Outcome {
    pub fn is_answer(&self) -> bool {
        self.verdict.is_answer()
    }

    /// Whether the verdict is the opposite of a verdict or a status.
    pub fn contradicts(&self, word: &str) -> bool {
        let holds = |word: &str| match word {
            "Unsatisfiable" | "Theorem" | "ContradictoryAxioms" | "YES" => Some(true),
            "Satisfiable" | "CounterSatisfiable" | "NO" => Some(false),
            _ => None,
        };
        holds(&self.verdict.to_string()).zip(holds(word)).is_some_and(|(ours, other)| ours != other)
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Outcome { file, verdict, seconds, megabytes, .. } = self;
        write!(f, "{:<18} {seconds:>7.2} s {megabytes:>5.0} MB  {}", verdict.to_string(), for_terminal(file))
    }
}

/// The word in a line such as `% Status   : Theorem`.
pub fn stated_status(problem: &str) -> Option<String> {
    problem.lines().find_map(|line| {
        let (field, value) = line.strip_prefix('%')?.split_once(':')?;
        value.split_whitespace().next().filter(|_| field.trim() == "Status").map(str::to_owned)
    })
}
