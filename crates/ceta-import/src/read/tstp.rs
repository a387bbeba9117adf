//! TSTP: formulas of TPTP, each with its source.

use std::ops::Range;

use ceta_problems::quoted_length;

use super::Reader;
use crate::ImportErrorKind;
use crate::error::Imported;
use crate::step::{Inference, Parent, Source, Step};

const LANGUAGES: [&str; 5] = ["cnf", "fof", "tff", "tcf", "thf"];

pub(super) fn starts_with_step(text: &str) -> bool {
    LANGUAGES.iter().any(|language| text.strip_prefix(language).is_some_and(|rest| rest.trim_start().starts_with('(')))
}

pub(super) fn steps(reader: &mut Reader<'_>, body: Range<usize>) -> Imported<Vec<Step>> {
    let (mut scanner, mut steps) = (Scanner { reader, rest: body }, Vec::new());
    while !scanner.peek().is_empty() {
        steps.extend(scanner.step()?);
    }
    Ok(steps)
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '$' | '-' | '+')
}

/// The length of the word, the text in quotes or the sign that a text starts with.
fn token_length(text: &str) -> usize {
    match text.chars().next() {
        None => 0,
        Some(quote @ ('\'' | '"')) => quoted_length(text, quote),
        Some(first) if is_in_word(first) => text.find(|c| !is_in_word(c)).unwrap_or(text.len()),
        Some(sign) => sign.len_utf8(),
    }
}

/// The tokens around the formulas.
struct Scanner<'r, 'a> {
    reader: &'r mut Reader<'a>,
    rest: Range<usize>,
}

impl<'a> Scanner<'_, 'a> {
    /// Passes blanks and comments. The token is empty at the end of the section.
    fn peek(&mut self) -> &'a str {
        let mut rest = self.reader.text[self.rest.clone()].trim_start();
        while super::is_comment(rest) || rest.starts_with("/*") {
            let end = if rest.starts_with("/*") { "*/" } else { "\n" };
            rest = rest.split_once(end).map_or("", |(_, behind)| behind.trim_start());
        }
        self.rest.start = self.rest.end - rest.len();
        &rest[..token_length(rest)]
    }

    fn advance(&mut self) -> &'a str {
        let token = self.peek();
        self.rest.start += token.len();
        token
    }

    fn eat(&mut self, token: &str) -> bool {
        self.peek() == token && !self.advance().is_empty()
    }

    fn expect(&mut self, token: &str) -> Imported<()> {
        if self.eat(token) { Ok(()) } else { Err(self.reader.expected(self.rest.start, &format!("`{token}`"))) }
    }

    fn name(&mut self) -> Imported<&'a str> {
        if !self.peek().starts_with(|c| is_in_word(c) || c == '\'') {
            return Err(self.reader.expected(self.rest.start, "a name"));
        }
        Ok(self.advance().trim_matches('\''))
    }

    /// Passes all up to a `,` or a closing bracket that is in no other bracket, and returns it.
    fn skip_item(&mut self) -> Imported<&'a str> {
        let (start, mut closers) = (self.rest.start, Vec::new());
        loop {
            match (self.peek(), closers.last()) {
                ("," | ")" | "]", None) => return Ok(&self.reader.text[start..self.rest.start]),
                ("(", _) => closers.push(")"),
                ("[", _) => closers.push("]"),
                (token, Some(&closer)) if token == closer => _ = closers.pop(),
                ("" | ")" | "]", closer) => {
                    return Err(self.reader.expected(self.rest.start, &format!("`{}`", closer.unwrap_or(&")"))));
                }
                _ => {}
            }
            self.advance();
        }
    }

    /// Passes the items up to a `)`, and that too.
    fn skip_arguments(&mut self) -> Imported<()> {
        self.skip_item()?;
        while self.eat(",") {
            self.skip_item()?;
        }
        self.expect(")")
    }

    /// Nothing, for the declaration of a type.
    fn step(&mut self) -> Imported<Option<Step>> {
        let (language, offset) = (self.peek(), self.rest.start);
        if language == "thf" {
            return Err(ImportErrorKind::NotCovered.at(self.reader.text, offset, "the language thf is not supported"));
        } else if !LANGUAGES.contains(&language) {
            return Err(self.reader.expected(offset, "`cnf`, `fof` or `tff`"));
        }
        self.advance();
        self.expect("(")?;
        let name = self.name()?.to_owned();
        self.expect(",")?;
        let role = self.name()?;
        self.expect(",")?;
        if role == "type" {
            self.skip_arguments()?;
            return self.expect(".").map(|()| None);
        }
        let (formula, end) = self.reader.formula_from(self.rest.clone(), language.starts_with('t'))?;
        let span = std::mem::replace(&mut self.rest.start, end)..end;
        let source = if self.eat(",") { self.source()? } else { Source::Unstated };
        let is_final = self.eat(",") && self.skip_item()?.contains("final");
        self.expect(")")?;
        self.expect(".")?;
        let is_conjecture = matches!(role, "conjecture" | "question");
        Ok(Some(Step { is_conjecture, is_final, ..Step::new(name, offset, formula, span, source) }))
    }

    fn source(&mut self) -> Imported<Source> {
        if self.peek() == "[" {
            return self.skip_item().map(|_| Source::Unstated);
        }
        let name = self.name()?;
        if !self.eat("(") {
            return Ok(if name == "unknown" { Source::Unstated } else { Source::by_rule("copy", [name.to_owned()]) });
        }
        match name {
            "inference" if self.peek() == "encode_existential" => self.skip_arguments().map(|()| Source::Encoding),
            "inference" => self.inferences().map(Source::Inferred),
            "file" => self.skip_arguments().map(|()| Source::Input),
            "introduced" => self.skip_arguments().map(|()| Source::Introduced),
            _ => self.skip_arguments().map(|()| Source::Unstated),
        }
    }

    /// Reads from behind `inference(` to the start of its parents.
    fn open_inference(&mut self) -> Imported<Inference> {
        let rule = self.name()?.to_owned();
        self.expect(",")?;
        self.skip_item()?;
        self.expect(",")?;
        self.expect("[").map(|()| Inference { rule, parents: Vec::new() })
    }

    /// Reads from behind `inference(`. E nests one inference for each rewrite step, so this does not recurse.
    fn inferences(&mut self) -> Imported<Vec<Inference>> {
        let (mut current, mut around, mut done) = (self.open_inference()?, Vec::new(), Vec::new());
        loop {
            if self.eat("]") {
                self.expect(")")?;
                done.push(current);
                let Some(outer) = around.pop() else { return Ok(done) };
                current = outer;
                current.parents.push(Parent::Nested(done.len() - 1));
            } else {
                match (self.name()?, self.eat("(")) {
                    ("inference", true) => {
                        around.push(std::mem::replace(&mut current, self.open_inference()?));
                        continue;
                    }
                    // The likes of `theory(equality)` name no step.
                    (_, true) => self.skip_arguments()?,
                    (name, false) => current.parents.push(Parent::Step(name.to_owned())),
                }
            }
            if self.eat(":") {
                self.skip_item()?;
            }
            if self.peek() != "]" {
                self.expect(",")?;
            }
        }
    }
}
