//! The arguments of `batch`, its workers, and `merge`.

use std::path::PathBuf;

use clap::Args;

use super::ProofArgs;

#[derive(Debug, Args)]
pub struct BatchArgs {
    /// Files, and folders to walk
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Ask of each TRS whether it is confluent, and do not complete it
    #[arg(long)]
    pub prove: bool,
    /// Write the certificates that are found into this folder, and the results as they come to results.jsonl in it
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// Go on from the results that an earlier run left beside --out or --csv, and redo only what has changed
    #[arg(long)]
    pub resume: bool,
    /// Take only the I-th of N parts of the files
    #[arg(long, value_name = "I/N")]
    pub shard: Option<ceta_batch::Shard>,
    #[command(flatten)]
    pub tables: TableArgs,
    #[command(flatten)]
    pub proof: ProofArgs,
}

impl BatchArgs {
    /// The options that shape a result, as arguments for a worker.
    pub fn search_arguments(&self) -> Vec<String> {
        self.proof.arguments().into_iter().chain(self.prove.then(|| "--prove".to_owned())).collect()
    }
}

#[derive(Debug, Args)]
pub struct MergeArgs {
    /// Files of JSON Lines; of two lines for one file, the later counts
    #[arg(required = true, value_name = "RESULTS")]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub tables: TableArgs,
}

#[derive(Debug, Args)]
pub struct TableArgs {
    /// Write the results as CSV
    #[arg(long, value_name = "FILE")]
    pub csv: Option<PathBuf>,
    /// Write the results as a web page
    #[arg(long, value_name = "FILE")]
    pub html: Option<PathBuf>,
}

#[derive(Debug, Args)]
pub struct WorkerArgs {
    pub file: PathBuf,
    /// The files of the same stem
    pub beside: Vec<PathBuf>,
    /// The certificate of an earlier search, to check in place of a new one
    #[arg(long)]
    pub confirm: Option<PathBuf>,
    #[arg(long)]
    pub output: Option<PathBuf>,
    #[arg(long)]
    pub prove: bool,
    #[command(flatten)]
    pub proof: ProofArgs,
}
