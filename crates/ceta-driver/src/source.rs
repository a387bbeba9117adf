//! A file's text together with its name.

use std::path::{Path, PathBuf};

use ceta_input::Text;
use ceta_problems::{Format, Problem, Question};
use ceta_report::{Kind, Report, Verdict};

use crate::{Outcome, Settings, failures};

/// A file that has been read.
#[derive(Clone, Debug)]
pub struct Source {
    path: PathBuf,
    pub(crate) text: Text,
}

impl Source {
    /// Reads a file, or standard input for `-`.
    pub fn read(path: &Path, settings: &Settings) -> Outcome<Source> {
        let limit = settings.certificates.file_size;
        let text = if path == "-" {
            ceta_input::read_text(std::io::stdin().lock(), limit)
        } else {
            ceta_input::read_file(path, limit)
        };
        Ok(Source { path: path.to_owned(), text: text.map_err(|error| failures::of_input(&error, path))? })
    }

    /// A text that stands for a file of this name.
    pub fn from_text(name: &str, text: String) -> Source {
        Source { path: name.into(), text: text.into() }
    }

    /// The text.
    pub fn into_text(self) -> Text {
        self.text
    }

    /// Whether the content is XML, and so meant as a certificate.
    pub fn is_certificate(&self) -> bool {
        // `<a, b | ab = ba>` starts like a tag.
        ceta_cpf::is_certificate(self.text.as_str()) && Format::of(self.text.as_str()) != Format::Presentation
    }

    /// Whether the content is what a prover has printed.
    pub fn is_output(&self) -> bool {
        !ceta_cpf::is_certificate(self.text.as_str()) && ceta_import::is_output(self.text.as_str())
    }

    /// Whether the content is for [`check`](crate::check): a certificate, or the output of a prover.
    pub fn is_checkable(&self) -> bool {
        self.is_certificate() || self.is_output()
    }

    /// The problem that the file holds.
    pub fn problem(&self, settings: &Settings) -> Outcome<Problem> {
        if self.is_certificate() {
            let message = format!("{} is XML, not a problem; `ceta check` takes certificates", self.path.display());
            return Err(Report::new(Kind::Certificate, Verdict::Unsupported, message).because("not-covered").into());
        }
        ceta_problems::parse(self.text.as_str(), Some(&self.path), &settings.problems)
            .map_err(|error| failures::of_problem(&error, &self.path, self.text.as_str()))
    }
}

/// The kind under which a problem is reported.
pub fn kind_of(problem: &Problem) -> Kind {
    match problem.question {
        Question::Equations(_) if problem.format == Format::Plain => Kind::Equations,
        Question::Equations(_) if problem.signature.words().is_some() => Kind::Equations,
        Question::Equations(_) | Question::Modulo(_) => Kind::Trs,
        Question::Entailment(_) => Kind::Tptp,
        Question::Confluence(_) => Kind::Ctrs,
        Question::Infeasibility(..) => Kind::Infeasibility,
        _ => Kind::Unknown,
    }
}
