//! The arguments of `complete` and `prove`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use ceta_cpf::Version;
use ceta_search::{Dialect, Family, Options, OrderChoice};
use ceta_terms::Signature;
use clap::{Args, ValueEnum};

use super::{ImportArgs, version};

#[derive(Debug, Args)]
pub struct SolveArgs {
    /// Equations, a presentation, or a TPTP, Prover9, kbmag, COPS or ARI file; `-` is standard input
    pub problem: PathBuf,
    #[command(flatten)]
    pub search: SearchArgs,
    /// Write the result as a web page
    #[arg(long, value_name = "FILE")]
    pub html: Option<PathBuf>,
}

#[derive(Debug, Args)]
pub struct ProveArgs {
    #[command(flatten)]
    pub solve: SolveArgs,
    /// Print the status, and the derivation or the model, by the conventions of TPTP
    #[arg(long)]
    pub tstp: bool,
    /// Leave the proof, the countermodel or the argument out of standard output
    #[arg(long)]
    pub no_proof: bool,
}

#[derive(Debug, Args)]
pub struct CompleteArgs {
    #[command(flatten)]
    pub solve: SolveArgs,
    /// After a MAYBE, print the rules found so far, which are neither complete nor certified
    #[arg(long)]
    pub partial: bool,
}

// The options of each command that searches for one problem.
#[derive(Debug, Args)]
pub struct SearchArgs {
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum OrderFamily {
    Auto,
    Kbo,
    Lpo,
}

impl OrderFamily {
    pub fn family(self) -> Option<Family> {
        match self {
            OrderFamily::Auto => None,
            OrderFamily::Kbo => Some(Family::Kbo),
            OrderFamily::Lpo => Some(Family::Lpo),
        }
    }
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
    /// Keep to what CeTA accepts: for equations KBO, a constant of weight w0 and its joinability test; ASCII names
    #[arg(long)]
    pub portable: bool,
}

impl SearchArgs {
    /// Whether any of them is other than by default.
    pub fn is_given(&self) -> bool {
        let SearchArgs { output, precedence, weights, proof: ProofArgs { order, cpf, portable } } = self;
        let is_order_fixed = precedence.is_some() || weights.is_some() || *order != OrderFamily::Auto;
        output.is_some() || is_order_fixed || *cpf == Version::Cpf2 || *portable
    }

    /// The same options, for the output of a prover.
    pub fn for_import(&self) -> ImportArgs {
        let SearchArgs { output, precedence, weights, proof } = self;
        let (output, precedence, weights) = (output.clone(), precedence.clone(), weights.clone());
        ImportArgs { output, cpf: Some(proof.cpf), order: Some(proof.order), precedence, weights }
    }

    /// Fails if the certificate could not be written, or would replace the problem.
    pub fn ensure_writable(&self, problem: &Path) -> Result<()> {
        crate::output::ensure_certificate_is_writable(self.output.as_deref(), [problem])
    }

    /// What is fixed about the order of these symbols.
    pub fn order(&self, signature: &Signature) -> Result<OrderChoice> {
        let [precedence, weights] = [&self.precedence, &self.weights].map(|list| list.as_deref().unwrap_or_default());
        let mut order = ceta_driver::order_choice(precedence, weights, signature)?;
        order.family = self.proof.options().order.family;
        Ok(order)
    }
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
        options.order.family = self.order.family();
        options.dialect = if self.cpf == Version::Cpf2 { Dialect::Cpf2 } else { Dialect::Cpf3 };
        options.portable = self.portable;
        options
    }
}
