//! An output as a whole: reading it, and making a certificate of it.

use ceta_problems::{Excerpt, Excerpts, Problem, Question};
use ceta_proofs::{Certificate, Limits};
use ceta_terms::Signature;

use crate::error::Imported;
use crate::outline::{Form, Outline, Section};
use crate::replay::Replay;
use crate::step::{Source, Step};
use crate::{ImportErrorKind, Status, read, refutation, saturation};

/// Whether a text is what a prover has printed, and so neither a problem nor a certificate.
pub fn is_output(text: &str) -> bool {
    Outline::of(text).is_output()
}

/// The limits of an import, and what is known of the order of a saturation.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The most bytes in an output, and the most symbols in the terms of its certificate.
    pub size: usize,
    /// The search for one inference handles up to [`Limits::steps`] symbols. Those for a saturation grow with it.
    pub limits: Limits,
    /// For a saturation. Its `work` is for deriving the clauses from the axioms, which the certificate can do without.
    pub search: ceta_search::Options,
    /// Whether the certificate for a saturation is to be about the axioms alone.
    pub leaves_goals_out: bool,
}

impl Default for Options {
    fn default() -> Options {
        let size = ceta_problems::Options::default().file_size;
        Options { size, limits: Limits::default(), search: ceta_search::Options::default(), leaves_goals_out: false }
    }
}

/// What an output has been turned into. None of it is checked.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Import {
    /// The claim about the problem, with its proof.
    pub certificate: Certificate,
    /// What was done to get it, in a few lines.
    pub account: String,
}

/// The output of a prover, read into the signature of its problem.
pub struct Output<'a> {
    text: &'a str,
    outline: Outline,
    section: Section,
    steps: Vec<Step>,
    excerpts: Excerpts,
    signature: Signature,
}

impl<'a> Output<'a> {
    /// Reads the statuses and the steps. Their symbols are added to a copy of `signature`.
    pub fn read(text: &'a str, signature: &Signature, options: &Options) -> Imported<Output<'a>> {
        if text.len() > options.size {
            return Err(ImportErrorKind::TooLarge.at(
                text,
                0,
                format!("the output has more than {} bytes", options.size),
            ));
        }
        let (outline, mut excerpts, mut signature) = (Outline::of(text), Excerpts::default(), signature.clone());
        let section = outline.section(text)?;
        let steps = read::steps(text, &section, outline.definitions(), &mut excerpts, &mut signature)?;
        Ok(Output { text, outline, section, steps, excerpts, signature })
    }

    /// What the prover says that it has shown. Nothing here compares that with the certificate.
    pub fn statuses(&self) -> &[Status] {
        &self.outline.statuses
    }

    /// The symbols of the problem, and those that the prover has added.
    pub fn signature(&self) -> &Signature {
        &self.signature
    }

    /// The problem that consists of the inputs which the output lists. If it marks none as such, as Vampire does in a
    /// saturation, those are all formulas without a derivation.
    pub fn listed_problem(&mut self) -> Imported<Problem> {
        if self.outline.is_by_twee() && self.section.form != Form::Refutation {
            let message = "Twee does not list the goals in a saturation, so it is checked only with its problem";
            return Err(ImportErrorKind::NotCovered.at(self.text, self.section.heading, message));
        }
        let marks_inputs = self.steps.iter().any(|step| matches!(step.source, Source::Input));
        let is_listed = |step: &&Step| match step.source {
            Source::Input => true,
            Source::Unstated => !marks_inputs,
            // The definitions that Vampire lists behind its clauses.
            Source::Introduced => step.is_final && !marks_inputs,
            _ => false,
        };
        let excerpt = |Step { name, formula, is_conjecture, span, .. }: &Step| Excerpt {
            name: name.clone(),
            formula: formula.clone(),
            is_conjecture: *is_conjecture,
            span: span.clone(),
        };
        let excerpts = self.steps.iter().filter(is_listed).map(excerpt).collect();
        let problem = self.excerpts.problem(self.text, excerpts, self.signature.clone())?;
        self.signature.clone_from(&problem.signature);
        Ok(problem)
    }

    /// Makes a certificate for the problem whose signature the output was read into, or for the listed one.
    pub fn import(mut self, problem: &Problem, options: &Options) -> Imported<Import> {
        let Question::Entailment(entailment) = &problem.question else {
            let message = "the output is about axioms and goals, and the problem asks something else";
            return Err(ImportErrorKind::Problem.at(self.text, self.section.heading, message));
        };
        let replay = Replay::new(self.text, (problem, entailment), &mut self.signature, options);
        match self.section.form {
            Form::Refutation => refutation::import(replay, &self.steps, &self.section, entailment, options),
            _ => saturation::import(replay, &self.steps, &self.section, (problem, entailment), options),
        }
    }
}
