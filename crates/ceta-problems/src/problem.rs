//! What a problem file asks.

use std::path::PathBuf;

use ceta_proofs::ConditionalRule;
use ceta_terms::{Equation, Signature};

/// A problem with its names.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Problem {
    /// The names of its symbols and variables.
    pub signature: Signature,
    /// The format of its file.
    pub format: Format,
    /// What it asks.
    pub question: Question,
    /// The files that it includes.
    pub includes: Vec<PathBuf>,
}

/// A format of problem files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The old format of the Confluence Problems database.
    Cops,
    /// The S-expressions of the ARI database.
    Ari,
    /// TPTP's `cnf` and `fof`.
    Tptp,
    /// One equation a line.
    Plain,
}

/// The content of a problem.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Question {
    /// Equations, or the rules of an unconditional system.
    Equations(Vec<Equation>),
    /// Are the equations and inequalities satisfiable together?
    Entailment(Entailment),
    /// Is this oriented conditional system confluent?
    Confluence(Vec<ConditionalRule>),
    /// Are the conditions infeasible in this oriented conditional system?
    Infeasibility(Vec<ConditionalRule>, Vec<Equation>),
}

/// Unit equality in clause form.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entailment {
    /// The equations.
    pub axioms: Vec<Equation>,
    /// The sides of each inequality. The problem is unsatisfiable if some instance of one follows from the axioms.
    pub goals: Vec<Equation>,
    /// Whether the file states a conjecture, whose negation is among the clauses.
    pub has_conjecture: bool,
    /// A universally quantified conjecture as written, before its variables became constants.
    pub universal_conjecture: Option<Equation>,
}

impl Format {
    /// The format that a text is in, judged by what follows its first comments.
    pub fn of(text: &str) -> Format {
        let mut rest = text.trim_start();
        while rest.starts_with([';', '%', '#']) || rest.starts_with("/*") {
            rest = rest
                .split_once(if rest.starts_with("/*") { "*/" } else { "\n" })
                .map_or("", |(_, after)| after.trim_start());
        }
        let word = |text: &str| -> String {
            text.trim_start().chars().take_while(|c| c.is_alphanumeric() || *c == '-').collect()
        };
        match rest.strip_prefix('(') {
            Some(inside) if ["format", "meta-info", "fun", "rule"].contains(&word(inside).as_str()) => Format::Ari,
            Some(_) => Format::Cops,
            None if ["cnf", "fof", "tff", "thf", "tcf", "include"].contains(&word(rest).as_str()) => Format::Tptp,
            None => Format::Plain,
        }
    }
}
