//! The command line.

use std::num::NonZeroU16;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use ceta_cpf::Version;
use ceta_driver::{Settings, Verification};
use ceta_search::{Dialect, Family, Options};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ArgAction, Args, CommandFactory, Parser, Subcommand, ValueEnum};

use crate::units;

const EXIT_CODES: &str = "Exit codes:
  0  CERTIFIED, COMPLETE, YES, or an SZS answer
  1  REJECTED
  2  UNSUPPORTED: malformed, past a limit, not covered, or not confirmed by the kernel
  3  no answer: TIMEOUT, MAYBE, or SZS Timeout or GaveUp
  4  bad arguments, or a file that cannot be read or written";

const VERIFICATION: &str = "Verification (by default, the kernel confirms each form that it covers)";

/// Checks and finds certificates of ordered completion, equational reasoning and infeasibility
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
    /// Check a certificate (the default command)
    Check(CheckArgs),
    /// Check a certificate, then decide equations by its normal forms
    Decide(DecideArgs),
    /// Write a certificate in the other version of CPF, without checking it
    Convert(ConvertArgs),
    /// Complete equations to a certified ground complete system
    Complete(SolveArgs),
    /// Answer a TPTP problem, an infeasibility query or the confluence of a conditional system, with a certificate
    Prove(SolveArgs),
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
    /// Give only answers that the verified kernel has confirmed; a form outside it is UNSUPPORTED
    #[arg(long, global = true, help_heading = VERIFICATION)]
    pub verified: bool,
    /// Run the fast checker alone, without the verified kernel
    #[arg(long, global = true, help_heading = VERIFICATION)]
    pub unverified: bool,
    /// Log each phase with its time; twice for more
    #[arg(short, long, global = true, action = ArgAction::Count)]
    pub verbose: u8,
    /// The largest file, also unzipped, of which a problem may have a sixteenth; a bare number is bytes [default: 256M]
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

#[derive(Debug, Default, PartialEq, Args)]
pub struct CheckArgs {
    /// A certificate in CPF 2 or CPF 3; `-` is standard input
    #[arg(value_name = "CERTIFICATE")]
    pub files: Vec<PathBuf>,
    /// Reject the certificate unless it is about this problem
    #[arg(long, value_name = "FILE")]
    pub problem: Option<PathBuf>,
    /// Write the proof as a web page
    #[arg(long, value_name = "FILE")]
    pub html: Option<PathBuf>,
    /// Replace the certificate's input by the `<input>` element in this file
    #[arg(long, help_heading = "CeTA's options", value_name = "FILE")]
    pub inputf: Option<PathBuf>,
    /// Replace its property by a `<property>` element, or SN, CR, COM, INF, DC or RC
    #[arg(long, help_heading = "CeTA's options", value_name = "TEXT", overrides_with = "propertyf")]
    pub property: Option<String>,
    /// The same, from a file
    #[arg(long, help_heading = "CeTA's options", value_name = "FILE")]
    pub propertyf: Option<PathBuf>,
    /// Replace its answer by an `<answer>` element, or YES or NO
    #[arg(long, help_heading = "CeTA's options", value_name = "TEXT", overrides_with = "answerf")]
    pub answer: Option<String>,
    /// The same, from a file
    #[arg(long, help_heading = "CeTA's options", value_name = "FILE")]
    pub answerf: Option<PathBuf>,
    /// Accepted, but an assumption is still never certified
    #[arg(long, help_heading = "CeTA's options")]
    pub allow_assumptions: bool,
}

#[derive(Debug, Args)]
pub struct DecideArgs {
    /// A certificate with a complete or ground complete system
    pub certificate: PathBuf,
    /// Equations such as 'f(a,b) = f(b,a)'; without any, one on each line of standard input
    #[arg(value_name = "EQUATION")]
    pub equations: Vec<String>,
}

#[derive(Debug, Args)]
pub struct ConvertArgs {
    /// The certificate; `-` is standard input
    pub certificate: PathBuf,
    /// The version to write
    #[arg(long, value_parser = version(), default_value = "3")]
    pub cpf: Version,
    /// Write to this file, not to standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Debug, Args)]
pub struct SolveArgs {
    /// A COPS, ARI or TPTP file, or one with an equation on each line; `-` is standard input
    pub problem: PathBuf,
    /// Write the certificate to this file
    #[arg(short, long, value_name = "CERTIFICATE")]
    pub output: Option<PathBuf>,
    /// The greatest symbols in descending order, such as 'i > f > e'; the others come below
    #[arg(long, value_name = "SYMBOLS", allow_hyphen_values = true)]
    pub precedence: Option<String>,
    /// Weights for a KBO, such as 'i=0,f=2'; variables and the other symbols weigh 1
    #[arg(long, value_name = "WEIGHTS", allow_hyphen_values = true)]
    pub weights: Option<String>,
    #[command(flatten)]
    pub proof: ProofArgs,
}

#[derive(Debug, Args)]
pub struct BatchArgs {
    /// Files, and folders to walk
    #[arg(required = true, value_name = "PATH")]
    pub paths: Vec<PathBuf>,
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
    #[command(flatten)]
    pub proof: ProofArgs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum OrderFamily {
    Auto,
    Kbo,
    Lpo,
}

// What kind of certificate a search may find. As a doc comment, this would head the help of each command that has it.
#[derive(Debug, Args)]
pub struct ProofArgs {
    /// The family of the reduction order
    #[arg(long, value_enum, default_value = "auto")]
    pub order: OrderFamily,
    /// The version of the certificate; CPF 2 has fewer forms of proof
    #[arg(long, value_parser = version(), default_value = "3")]
    pub cpf: Version,
    /// Keep to what CeTA accepts: KBO, a constant of weight w0, and CeTA's joinability test
    #[arg(long)]
    pub portable: bool,
}

impl ProofArgs {
    /// These options as arguments again.
    pub fn arguments(&self) -> Vec<String> {
        let (order, cpf) = (
            format!("--order={:?}", self.order).to_lowercase(),
            if self.cpf == Version::Cpf2 { "--cpf=2" } else { "--cpf=3" },
        );
        [order, cpf.to_owned()].into_iter().chain(self.portable.then(|| "--portable".to_owned())).collect()
    }

    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.order.family = match self.order {
            OrderFamily::Auto => None,
            OrderFamily::Kbo => Some(Family::Kbo),
            OrderFamily::Lpo => Some(Family::Lpo),
        };
        options.dialect = if self.cpf == Version::Cpf2 { Dialect::Cpf2 } else { Dialect::Cpf3 };
        options.portable = self.portable;
        options
    }
}

fn version() -> impl TypedValueParser<Value = Version> {
    PossibleValuesParser::new(["2", "3"]).map(|number| if number == "2" { Version::Cpf2 } else { Version::Cpf3 })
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

/// One page, with a section for each command.
pub fn manual() -> Result<String> {
    let mut page = Vec::new();
    let mut command =
        Cli::command().version(env!("CARGO_PKG_VERSION")).disable_version_flag(true).disable_help_subcommand(true);
    command.build();
    let man = clap_mangen::Man::new(command.clone());
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_options_section(&mut page)?;
    for subcommand in command.get_subcommands().filter(|subcommand| !subcommand.is_hide_set()) {
        let mut options = Vec::new();
        // The options that all commands share are listed once, above.
        clap_mangen::Man::new(
            subcommand
                .clone()
                .mut_args(|arg| if arg.is_global_set() || arg.get_id() == "help" { arg.hide(true) } else { arg }),
        )
        .render_options_section(&mut options)?;
        let options = String::from_utf8(options)?;
        let options: Vec<&str> =
            options.lines().filter(|line| !line.starts_with(".SH") && !line.contains(".ds Aq")).collect();
        let about = subcommand.get_about().unwrap_or_default();
        page.extend(
            format!(".SH \"CETA {}\"\n{about}.\n{}\n", subcommand.get_name().to_uppercase(), options.join("\n"))
                .bytes(),
        );
    }
    page.extend(format!(".SH \"EXIT STATUS\"\n.nf\n{}\n.fi\n", EXIT_CODES.trim_start_matches("Exit codes:\n")).bytes());
    Ok(String::from_utf8(page)?)
}
