//! The options that all commands take.

use std::num::NonZeroU16;
use std::path::PathBuf;
use std::time::Duration;

use ceta_driver::{Settings, Verification};
use clap::builder::TypedValueParser;
use clap::{ArgAction, Args};

use crate::units;

const VERIFICATION: &str = "Verification (by default, the kernel confirms each form that it covers)";

#[derive(Clone, Debug, Args)]
pub struct Common {
    /// Print JSON instead of text
    #[arg(long, global = true)]
    pub json: bool,
    /// Give up after this time [default: none for checking, 60 for searching, 10 for each file of a batch]
    #[arg(long, global = true, value_name = "SECONDS", value_parser = units::seconds)]
    pub timeout: Option<Duration>,
    /// Give up past this much memory, such as 500M or 4G; a bare number is MiB [default: none for checking, else 2G]
    #[arg(long, global = true, value_name = "SIZE", value_parser = units::mebibytes)]
    pub memory: Option<usize>,
    /// Use this many threads, or in a batch this many processes [default: one for each core]
    #[arg(short, long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024).try_map(NonZeroU16::try_from))]
    pub jobs: Option<NonZeroU16>,
    /// Give only answers that the verified kernel has confirmed; a certificate outside it is UNSUPPORTED
    #[arg(long, global = true, help_heading = VERIFICATION)]
    pub verified: bool,
    /// Run the fast checker alone, without the verified kernel
    #[arg(long, global = true, help_heading = VERIFICATION)]
    pub unverified: bool,
    /// Log each phase with its time; twice for more
    #[arg(short, long, global = true, action = ArgAction::Count)]
    pub verbose: u8,
    /// The largest file, also unzipped, of which a problem or a prover's output may have a sixteenth; a bare number is bytes [default: 256M]
    #[arg(long, global = true, help_heading = "Limits", value_name = "SIZE", value_parser = units::bytes)]
    pub max_file_size: Option<usize>,
    /// The most symbols in a term, as read, unfolded or rewritten [default: 4000000]
    #[arg(long, global = true, help_heading = "Limits", value_name = "N")]
    pub max_term_size: Option<usize>,
    /// The greatest depth of a term or a proof tree in a certificate [default: 1000000]
    #[arg(long, global = true, help_heading = "Limits", value_name = "N")]
    pub max_nesting: Option<usize>,
    /// The most rewrite steps to one normal form [default: 10000000]
    #[arg(long, global = true, help_heading = "Limits", value_name = "N")]
    pub max_steps: Option<usize>,
    /// The longest chain of TPTP includes [default: 32]
    #[arg(long, global = true, help_heading = "Limits", value_name = "N", value_parser = clap::value_parser!(u16).range(..=500))]
    pub max_include_depth: Option<u16>,
}

impl Common {
    /// The limits that were given, other than on time, as arguments again.
    pub fn limit_arguments(&self) -> Vec<String> {
        let limits = [
            ("memory", self.memory, "B"),
            ("max-file-size", self.max_file_size, "B"),
            ("max-term-size", self.max_term_size, ""),
            ("max-nesting", self.max_nesting, ""),
            ("max-steps", self.max_steps, ""),
            ("max-include-depth", self.max_include_depth.map(usize::from), ""),
        ];
        limits.into_iter().filter_map(|(flag, value, unit)| Some(format!("--{flag}={}{unit}", value?))).collect()
    }

    /// The flag that was given for the kernel, as an argument again.
    pub fn verification_argument(&self) -> Option<&'static str> {
        self.verified.then_some("--verified").or(self.unverified.then_some("--unverified"))
    }

    pub fn verification(&self) -> Verification {
        match (self.verified, self.unverified) {
            (true, _) => Verification::Required,
            (false, true) => Verification::Off,
            (false, false) => Verification::WhereCovered,
        }
    }

    pub fn threads(&self) -> usize {
        self.jobs.map_or_else(|| std::thread::available_parallelism().map_or(1, usize::from), |jobs| jobs.get().into())
    }

    pub fn settings(&self) -> Settings {
        let mut settings = Settings::default();
        settings.verification = self.verification();
        let Settings { certificates, problems, limits, .. } = &mut settings;
        certificates.file_size = self.max_file_size.unwrap_or(certificates.file_size);
        certificates.nesting = self.max_nesting.unwrap_or(certificates.nesting);
        limits.term_size = self.max_term_size.unwrap_or(limits.term_size).min(1 << 30);
        limits.steps = self.max_steps.unwrap_or(limits.steps);
        certificates.term_size = limits.term_size;
        problems.file_size = certificates.file_size / 16;
        problems.include_depth = self.max_include_depth.map_or(problems.include_depth, usize::from);
        problems.tptp_root = std::env::var_os("TPTP").map(PathBuf::from);
        settings
    }
}
