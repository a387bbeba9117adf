//! The command line.

mod batch;
mod check;
mod common;
mod decide;
mod manual;
mod solve;

use ceta_cpf::Version;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Parser, Subcommand};

pub use batch::{BatchArgs, MergeArgs, TableArgs, WorkerArgs};
pub use check::{CheckArgs, ConvertArgs, ImportArgs};
pub use common::Common;
pub use decide::{DecideArgs, NormalizeArgs, TheoryArgs, with_terms_marked};
pub use manual::manual;
pub use solve::{CompleteArgs, ProofArgs, ProveArgs, SearchArgs, SolveArgs};

const EXIT_CODES: &str = "Exit codes:
  0  CERTIFIED, COMPLETE, YES, NO, a normal form, or an SZS answer
  1  REJECTED
  2  UNSUPPORTED: malformed, past a limit, not covered, or not confirmed by the kernel
  3  no answer: TIMEOUT, MAYBE, or SZS Timeout or GaveUp
  4  bad arguments, or a file that cannot be read or written";

/// Checks and finds certificates of ordered completion, equational reasoning, confluence and infeasibility
#[derive(Debug, Parser)]
#[command(name = "ceta", args_override_self = true, arg_required_else_help = true, after_help = EXIT_CODES)]
#[command(override_usage = "ceta [check] [OPTIONS] <CERTIFICATE>\n       ceta <COMMAND> [OPTIONS] ...")]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub check: CheckArgs,
    /// Print the version number
    #[arg(short = 'V', long)]
    pub version: bool,
    #[command(flatten)]
    pub common: Common,
}

// Building only the command that is used saves a tenth of a small check.
#[derive(Debug, Subcommand)]
#[command(defer = true)]
pub enum Command {
    /// Check a certificate, or the output of a prover (the default command)
    Check(CheckArgs),
    /// Decide whether equations follow from those of a problem or a certificate
    Decide(DecideArgs),
    /// Print the normal forms of terms, by a problem or a certificate
    Normalize(NormalizeArgs),
    /// Write a certificate in the other version of CPF, without checking it
    Convert(ConvertArgs),
    /// Complete equations to a certified ground complete system
    Complete(CompleteArgs),
    /// Answer a TPTP problem, an infeasibility query or the confluence of a rewrite system, with a certificate
    Prove(ProveArgs),
    /// Check or solve every file in some folders
    Batch(BatchArgs),
    /// Merge the JSON Lines of several batches into one report
    Merge(MergeArgs),
    /// Handle one file of a batch
    #[command(hide = true)]
    BatchWorker(WorkerArgs),
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the manual page, in roff
    Man,
}

fn version() -> impl TypedValueParser<Value = Version> {
    PossibleValuesParser::new(["2", "3"]).map(|number| if number == "2" { Version::Cpf2 } else { Version::Cpf3 })
}
