//! The arguments of `check` and `convert`.

use std::path::PathBuf;

use ceta_cpf::Version;
use ceta_driver::ImportSettings;
use clap::Args;

use super::solve::OrderFamily;
use super::version;

#[derive(Debug, Default, PartialEq, Args)]
pub struct CheckArgs {
    /// A certificate in CPF 2 or CPF 3, or the output of E, Vampire or Twee; `-` is standard input
    #[arg(value_name = "CERTIFICATE")]
    pub files: Vec<PathBuf>,
    /// Reject the certificate unless it is about this problem
    #[arg(long, value_name = "FILE")]
    pub problem: Option<PathBuf>,
    /// Write the proof as a web page
    #[arg(long, value_name = "FILE")]
    pub html: Option<PathBuf>,
    #[command(flatten)]
    pub import: ImportArgs,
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

const IMPORT: &str = "For the output of a prover";

#[derive(Debug, Default, PartialEq, Args)]
pub struct ImportArgs {
    /// Write the certificate that is made of it to this file
    #[arg(short, long, help_heading = IMPORT, value_name = "CERTIFICATE")]
    pub output: Option<PathBuf>,
    /// The version of that certificate [default: 3]
    #[arg(long, help_heading = IMPORT, value_parser = version())]
    pub cpf: Option<Version>,
    /// The family of the order under which its clauses are saturated [default: auto]
    #[arg(long, help_heading = IMPORT, value_enum)]
    pub order: Option<OrderFamily>,
    /// The greatest symbols of that order, descending, such as 'i > f > e'
    #[arg(long, help_heading = IMPORT, value_name = "SYMBOLS", allow_hyphen_values = true)]
    pub precedence: Option<String>,
    /// Its weights, such as 'i=0,f=2'; variables and the other symbols weigh 1
    #[arg(long, help_heading = IMPORT, value_name = "WEIGHTS", allow_hyphen_values = true)]
    pub weights: Option<String>,
}

impl ImportArgs {
    pub fn settings(&self) -> ImportSettings {
        let mut settings = ImportSettings::default();
        (settings.family, settings.version) = (self.order.and_then(OrderFamily::family), self.cpf);
        settings.precedence = self.precedence.clone().unwrap_or_default();
        settings.weights = self.weights.clone().unwrap_or_default();
        settings
    }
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
