//! Formulas and terms that stand inside another text, such as the output of a prover.

use std::ops::Range;

use ceta_horn::Formula;
use ceta_terms::{Signature, Term, read_operator_term};

use super::files::{Files, Place};
use super::question;
use super::reader::{Reader, Vocabulary, cursor_at};
use super::scope::close;
use super::statement::{Annotated, Content, Language, Role};
use crate::cursor::Parsed;
use crate::{Format, Problem, Stated};

/// Reads the formulas and terms of one text.
#[derive(Default)]
pub struct Excerpts {
    vocabulary: Vocabulary,
}

/// A formula of a text. Its free variables are universal.
#[derive(Clone, Debug)]
pub struct Excerpt {
    /// Its name.
    pub name: String,
    /// What has been read.
    pub formula: Formula,
    /// Whether it is to follow from the others.
    pub is_conjecture: bool,
    /// Its bytes.
    pub span: Range<usize>,
}

impl Excerpts {
    fn reader<'a>(&mut self, text: &'a str, offset: usize) -> Reader<'a, '_> {
        Reader::new(text, Place { file: 0, offset }, &mut self.vocabulary)
    }

    /// The formula at an offset, and the offset of the token behind it.
    pub fn formula(
        &mut self,
        text: &str,
        offset: usize,
        is_typed: bool,
        signature: &mut Signature,
    ) -> Parsed<(Formula, usize)> {
        let mut reader = self.reader(text, offset);
        reader.language = if is_typed { Language::Tff } else { Language::Fof };
        Ok((reader.formula(signature)?, reader.place().offset))
    }

    /// The term at an offset, and the offset of the token behind it.
    pub fn term(&mut self, text: &str, offset: usize, signature: &mut Signature) -> Parsed<(Term, usize)> {
        let mut reader = self.reader(text, offset);
        Ok((read_operator_term(&mut reader, signature)?, reader.place().offset))
    }

    /// The problem that consists of some of the formulas that were read.
    pub fn problem(&self, text: &str, excerpts: Vec<Excerpt>, mut signature: Signature) -> Parsed<Problem> {
        let mut statements = Vec::new();
        for Excerpt { name, formula, is_conjecture, span } in excerpts {
            let start = cursor_at(text, span.start);
            if !self.vocabulary.sorts.named.is_empty() {
                return Err(start.unsupported("an output with types and without its problem"));
            }
            let (role, word) = if is_conjecture { (Role::Conjecture, "conjecture") } else { (Role::Axiom, "axiom") };
            statements.push(Annotated {
                content: Content::Formula(role, close(formula, (Language::Cnf, role), &signature, start)?),
                place: Place { file: 0, offset: span.start },
                stated: Stated { language: "fof", name, role: word.to_owned(), formula: text[span].into() },
            });
        }
        let (question, notes) = question(statements, &self.vocabulary, &mut signature)
            .map_err(|fault| Files { problem: text, included: Vec::new() }.error(fault))?;
        Ok(Problem { signature, format: Format::Tptp, question, includes: Vec::new(), notes })
    }
}
