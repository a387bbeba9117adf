//! The frame of an output: its status lines, and the section that holds the proof or the saturation.

use std::ops::Range;

use crate::error::Imported;
use crate::read::lines;
use crate::{ImportError, ImportErrorKind};

/// A line by which a prover states its answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// A word of the SZS ontology, such as `Theorem`.
    pub word: String,
    /// The byte at which the line starts.
    pub offset: usize,
}

impl Status {
    /// Whether it says that there is no answer. A portfolio prints such lines for the strategies that have failed.
    pub fn is_no_answer(&self) -> bool {
        ["GaveUp", "Timeout", "ResourceOut", "MemoryOut", "Unknown", "Incomplete"].contains(&self.word.as_str())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Refutation,
    Saturation,
    /// Twee's list of rules, in its own notation.
    RewriteSystem,
    /// The symbols that Vampire has eliminated before it saturated.
    Definitions,
    /// A finite model, for example.
    Other,
}

#[derive(Clone, Debug)]
pub(crate) struct Section {
    pub(crate) form: Form,
    /// The byte at which the line that opens it starts.
    pub(crate) heading: usize,
    pub(crate) body: Range<usize>,
    is_closed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Prover {
    E,
    Vampire,
    Twee,
}

/// How the comments start by which each prover is known.
const BANNERS: [(&str, Prover); 8] = [
    ("Preprocessing class:", Prover::E),
    ("Initializing proof state", Prover::E),
    ("Proof found!", Prover::E),
    ("No proof found!", Prover::E),
    ("Running in auto input_syntax mode", Prover::Vampire),
    ("Refutation found.", Prover::Vampire),
    ("Version: Vampire", Prover::Vampire),
    ("Termination reason:", Prover::Vampire),
];

#[derive(Debug, Default)]
pub(crate) struct Outline {
    pub(crate) statuses: Vec<Status>,
    sections: Vec<Section>,
    prover: Option<Prover>,
    /// Whether it has lines that only a prover prints, outside all sections.
    has_listing: bool,
    /// Where the first line starts that is neither blank nor a comment.
    first_content: Option<usize>,
}

fn first_word(text: &str) -> &str {
    text.trim_start().split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or_default()
}

impl Outline {
    pub(crate) fn of(text: &str) -> Outline {
        let mut outline = Outline::default();
        for (start, line) in lines(text, 0..text.len()) {
            let span = start..start + line.len();
            let comment = line.trim_start_matches(['%', '#']);
            if comment.len() < line.len() || line.starts_with("SZS ") {
                outline.note_comment(&comment.split_whitespace().collect::<Vec<_>>().join(" "), span);
            } else {
                outline.first_content.get_or_insert(start);
                outline.note_words_of_twee(line, span);
            }
        }
        // Someone may have kept the steps of a refutation alone.
        if let (Some(start), []) = (outline.first_content, &outline.sections[..])
            && crate::read::is_bare_refutation(&text[start..])
        {
            let body = start..text.len();
            outline.sections.push(Section { form: Form::Refutation, heading: start, body, is_closed: true });
        }
        outline
    }

    fn note_comment(&mut self, comment: &str, line: Range<usize>) {
        if let Some(rest) = comment.strip_prefix("SZS status ") {
            self.statuses.push(Status { word: first_word(rest).to_owned(), offset: line.start });
        } else if let Some(rest) = comment.strip_prefix("SZS output start") {
            let form = match first_word(rest) {
                "CNFRefutation" | "Refutation" | "Proof" => Form::Refutation,
                "Saturation" => Form::Saturation,
                "Definitions" => Form::Definitions,
                _ => Form::Other,
            };
            self.open(form, line);
        } else if comment.starts_with("SZS output end") {
            self.close(line);
        } else if comment == "Processed positive unit clauses:" {
            // E's --print-saturated, which also lists what is left behind a proof.
            self.has_listing = true;
            if self.sections.is_empty() && self.statuses.iter().any(|status| status.word.ends_with("Satisfiable")) {
                self.open(Form::Saturation, line);
            }
        } else if comment == "Unprocessed non-unit clauses:" {
            self.close(line);
        } else if let Some(&(_, prover)) = BANNERS.iter().find(|(banner, _)| comment.starts_with(banner)) {
            self.prover = Some(prover);
        }
    }

    fn note_words_of_twee(&mut self, words: &str, line: Range<usize>) {
        let result = words.strip_prefix("RESULT: ").filter(|rest| rest.ends_with(").") && !rest.contains('='));
        match (words, result) {
            ("The conjecture is true! Here is a proof.", _) => self.open(Form::Refutation, line),
            // With --tstp the same rules have been printed before.
            ("Here is the final rewrite system:", _) if self.sections.is_empty() => {
                self.open(Form::RewriteSystem, line)
            }
            ("Here is the input problem:", _) => {}
            // Someone may have left out the sentence before the proof.
            _ if !self.has_listing && self.sections.is_empty() && words.starts_with("Axiom 1 (") => {
                self.open(Form::Refutation, line.start..line.start)
            }
            (_, Some(result)) => {
                self.statuses.push(Status { word: first_word(result).to_owned(), offset: line.start });
                self.close(line);
            }
            _ => return,
        }
        (self.prover, self.has_listing) = (Some(Prover::Twee), true);
    }

    fn open(&mut self, form: Form, line: Range<usize>) {
        self.sections.push(Section { form, heading: line.start, body: line.end..line.end, is_closed: false });
    }

    fn close(&mut self, line: Range<usize>) {
        if let Some(section) = self.sections.last_mut().filter(|section| !section.is_closed) {
            (section.body.end, section.is_closed) = (line.start, true);
        }
    }

    /// A problem may quote a status or a banner in a comment, so these count only where nothing else is. One that a
    /// clausifier has printed may also stand in a section, but then there is no answer.
    pub(crate) fn is_output(&self) -> bool {
        let has_traces = !self.statuses.is_empty() || self.prover.is_some();
        let has_answer = self.statuses.iter().any(|status| !status.is_no_answer() && status.word != "Success");
        let backs_answer = |section: &Section| section.form != Form::Other || has_answer;
        self.sections.iter().any(backs_answer) || self.has_listing || (has_traces && self.first_content.is_none())
    }

    pub(crate) fn is_by_twee(&self) -> bool {
        self.prover == Some(Prover::Twee)
    }

    pub(crate) fn definitions(&self) -> Option<Range<usize>> {
        self.sections.iter().find(|section| section.form == Form::Definitions).map(|section| section.body.clone())
    }

    /// The one section that backs the answer.
    pub(crate) fn section(&self, text: &str) -> Imported<Section> {
        if let Some(open) = self.sections.iter().find(|section| !section.is_closed) {
            let line = ceta_input::Location::of(text, open.heading).line;
            let message = format!("the output is cut short: the section that starts in line {line} has no end");
            return Err(ImportErrorKind::Malformed.at(text, text.trim_end().len(), message));
        }
        let not_covered = |offset: usize, message: &str| ImportErrorKind::NotCovered.at(text, offset, message);
        if let Some(status) = self.statuses.last().filter(|_| self.statuses.iter().all(Status::is_no_answer)) {
            let message = format!("the prover has found no answer: its status is {}", status.word);
            return Err(not_covered(status.offset, &message));
        }
        let sections: Vec<&Section> = self.sections.iter().filter(|it| it.form != Form::Definitions).collect();
        match sections[..] {
            [] => Err(self.without_section(text)),
            [only] if only.form == Form::Other => {
                Err(not_covered(only.heading, "this section is neither a refutation nor a saturation"))
            }
            [only] => Ok(only.clone()),
            [_, second, ..] => Err(not_covered(second.heading, "a second section starts here; give each a file")),
        }
    }

    fn without_section(&self, text: &str) -> ImportError {
        let Some(status) = self.statuses.iter().find(|status| !status.is_no_answer()) else {
            let message = "the output ends before its status; the prover may have been stopped";
            return ImportErrorKind::Malformed.at(text, text.trim_end().len(), message);
        };
        let commands = [
            (Prover::E, "E prints them with --proof-object"),
            (Prover::Vampire, "Vampire prints them with --proof on, or --proof tptp"),
            (Prover::Twee, "Twee prints a proof with --proof, and a saturation without --quiet"),
        ];
        let fitting = commands.iter().filter(|(prover, _)| self.prover.is_none_or(|known| known == *prover));
        let advice: Vec<&str> = fitting.map(|&(_, advice)| advice).collect();
        let message = format!("the status {} comes without its clauses\n{}", status.word, advice.join("\n"));
        ImportErrorKind::NotCovered.at(text, status.offset, message)
    }
}
