//! Development tasks: `cargo xtask --help`.

mod cases;
mod compare;
mod confluence;
mod corpus;
mod differential;
mod interface;
mod limits;
mod measure;
mod outputs;
mod scale;
mod search;
mod table;
mod trust;
mod verify;

use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::Result;
use ceta_benches::Family;
use clap::Parser;

/// Development tasks
#[derive(Parser)]
enum Task {
    /// Check every certificate that a folder's expected.tsv lists, and fail on a mismatch
    CertifyCorpus {
        /// The folder [default: tests/corpus]
        folder: Option<PathBuf>,
    },
    /// Check a folder's certificates of confluence, and compare the answers of `prove` with its answers.tsv
    Confluence(confluence::Options),
    /// Check the outputs of provers that a folder's index.tsv lists, each also against a problem of the opposite status
    CertifyOutputs {
        /// The folder
        folder: PathBuf,
        /// The profile in which `ceta` is built
        #[arg(long, default_value = "release")]
        profile: String,
    },
    /// Run every command that a folder's expected.tsv lists, and fail if its output does not match
    RunCases {
        /// The folder
        folder: PathBuf,
        /// The profile in which `ceta` is built
        #[arg(long, default_value = "release")]
        profile: String,
        /// Give each command this time limit in the place of its own, to test its answer and not its speed
        #[arg(long, value_name = "SECONDS")]
        timeout: Option<u32>,
    },
    /// Write tests/corpus from the cases in tests/cases
    WriteCorpus,
    /// Run this checker and a CeTA binary side by side on the certificates in a folder
    Compare(compare::Options),
    /// Find generated certificates of any form that a CeTA binary accepts and this checker does not
    Differential(differential::Options),
    /// Run the search on a folder of problems, and compare with an earlier run
    BenchSearch(search::Options),
    /// Measure how time and memory grow on generated certificates
    Scale,
    /// Try an input past each default limit, within 2 GB and 5 s
    Limits,
    /// Print a generated certificate
    Generate {
        /// table, run, ac, deep, deep-overlap, deep-ties, deep-rpo or deep-cong
        family: Family,
        /// The size
        n: usize,
    },
    /// Test the checker against the independent oracle on many seeds
    Oracle {
        /// The number of seeds for each kind of claim
        #[arg(default_value_t = 10_000)]
        seeds: u64,
    },
    /// Compile and recheck the Coq proofs, and compare the generated kernel with them
    Verify(verify::Options),
    /// Check that no trusted crate depends on an untrusted one, and count the trusted lines
    Trust,
    /// Check that the libraries keep the public interface of the release
    Interface(interface::Options),
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap_or(Path::new("."))
}

fn main() -> Result<()> {
    match Task::parse() {
        Task::CertifyCorpus { folder } => corpus::certify(&folder.unwrap_or_else(|| root().join("tests/corpus"))),
        Task::CertifyOutputs { folder, profile } => outputs::certify(&folder, &profile),
        Task::Confluence(options) => confluence::run(&options),
        Task::RunCases { folder, profile, timeout } => cases::run(&folder, &profile, timeout),
        Task::WriteCorpus => corpus::write(),
        Task::Compare(options) => compare::run(&options),
        Task::Differential(options) => differential::run(&options),
        Task::BenchSearch(options) => search::run(&options, &mut std::io::stdout()),
        Task::Scale => scale::run(),
        Task::Limits => limits::run(),
        Task::Generate { family, n } => {
            let mut out = BufWriter::new(std::io::stdout().lock());
            Ok(family.write(n, &mut out).and_then(|()| out.flush())?)
        }
        Task::Oracle { seeds } => {
            let arguments =
                ["test", "--release", "--package", "ceta-tests", "--test", "suite", "oracle", "--", "--nocapture"];
            anyhow::ensure!(
                measure::cargo().args(arguments).env("ORACLE_SEEDS", seeds.to_string()).status()?.success(),
                "the oracle disagrees"
            );
            Ok(())
        }
        Task::Verify(options) => verify::run(&options),
        Task::Trust => trust::check(),
        Task::Interface(options) => interface::run(&options),
    }
}
