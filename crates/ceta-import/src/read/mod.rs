//! From the text of a section to its steps.

mod tstp;
mod twee;
mod vampire;

use std::ops::Range;

use ceta_horn::Formula;
use ceta_problems::Excerpts;
use ceta_terms::{Equation, Signature, Term};

use crate::error::Imported;
use crate::outline::{Form, Section};
use crate::step::Step;
use crate::{ImportError, ImportErrorKind};

/// The lines of a part of a text that are not blank, without the blanks around them, each with its offset.
pub(crate) fn lines(text: &str, part: Range<usize>) -> impl Iterator<Item = (usize, &str)> {
    let mut end = part.start;
    text[part].split_inclusive('\n').filter_map(move |line| {
        end += line.len();
        let content = line.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        (!content.is_empty()).then(|| (end - content.len(), content.trim_end()))
    })
}

fn is_comment(line: &str) -> bool {
    line.starts_with(['%', '#'])
}

/// Whether a text starts with the steps of a refutation.
pub(crate) fn is_bare_refutation(text: &str) -> bool {
    let first_line = text.lines().next().unwrap_or_default().trim_end();
    let has_steps = (tstp::starts_with_step(text) && text.contains("inference(")) || vampire::is_step(first_line);
    let is_whole_formula = |(at, word): (usize, &str)| {
        let before = text[..at].trim_end_matches(|c: char| c == '(' || c.is_whitespace());
        let behind = text[at + word.len()..].trim_start_matches(|c: char| c == ')' || c.is_whitespace());
        before.ends_with([',', '.']) && behind.starts_with([',', '['])
    };
    has_steps && text.match_indices("$false").any(is_whole_formula)
}

/// Reads the steps of a section, and Vampire's `definitions` if there are any.
pub(crate) fn steps(
    text: &str,
    section: &Section,
    definitions: Option<Range<usize>>,
    excerpts: &mut Excerpts,
    signature: &mut Signature,
) -> Imported<Vec<Step>> {
    let _span = tracing::info_span!("read_output").entered();
    let (mut reader, body) = (Reader { text, excerpts, signature }, section.body.clone());
    let first_line = lines(text, body.clone()).find(|(_, line)| !is_comment(line));
    let mut steps = match first_line {
        None => Vec::new(),
        Some(_) if section.form == Form::RewriteSystem => {
            twee::with_any_term(&mut reader, |reader| twee::rewrite_system(reader, body))?
        }
        Some((start, _)) if tstp::starts_with_step(&text[start..]) => tstp::steps(&mut reader, body)?,
        Some(_) if lines(text, body.clone()).any(|(_, line)| twee::is_heading(line)) => {
            twee::with_any_term(&mut reader, |reader| twee::steps(reader, body))?
        }
        Some((_, line)) if vampire::is_step(line) => vampire::steps(&mut reader, body)?,
        Some((start, _)) => return Err(reader.expected(start, "a step in TSTP, or as Vampire or Twee print one")),
    };
    if let Some(part) = definitions {
        steps.extend(vampire::definitions(&mut reader, part)?);
    }
    Ok(steps)
}

/// Reads formulas and terms as a problem in TPTP has them.
struct Reader<'a> {
    text: &'a str,
    excerpts: &'a mut Excerpts,
    signature: &'a mut Signature,
}

impl Reader<'_> {
    fn expected(&self, offset: usize, what: &str) -> ImportError {
        let word = self.text[offset..].split_whitespace().next().unwrap_or_default();
        let found: String = word.chars().take(20).collect();
        let found = if found.is_empty() { "the end of the file".to_owned() } else { format!("`{found}`") };
        ImportErrorKind::Malformed.at(self.text, offset, format!("syntax error: expected {what}, found {found}"))
    }

    /// The formula that starts a part of the text, and the offset behind it.
    fn formula_from(&mut self, part: Range<usize>, is_typed: bool) -> Imported<(Formula, usize)> {
        Ok(self.excerpts.formula(&self.text[..part.end], part.start, is_typed, self.signature)?)
    }

    /// The term that fills a part of the text.
    fn term(&mut self, part: Range<usize>) -> Imported<Term> {
        let (term, end) = self.excerpts.term(&self.text[..part.end], part.start, self.signature)?;
        if end < part.end { Err(self.expected(end, "the end of the term")) } else { Ok(term) }
    }

    /// The two terms that fill a part of the text, with the first of these signs that occurs between them.
    fn equation(&mut self, part: Range<usize>, signs: &[&str]) -> Imported<Equation> {
        let found = signs.iter().find_map(|sign| Some((part.start + self.text[part.clone()].find(sign)?, sign.len())));
        let (middle, length) = found.ok_or_else(|| self.expected(part.start, "an equation"))?;
        Ok(Equation::new(self.term(part.start..middle)?, self.term(middle + length..part.end)?))
    }
}
