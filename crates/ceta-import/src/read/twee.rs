//! Twee's own notation: axioms, then lemmas and goals, each with a chain of equalities.

use std::iter::Peekable;
use std::ops::Range;
use std::vec::IntoIter;

use ceta_horn::Formula;
use ceta_terms::{Equation, Substitution, Term};

use super::{Reader, is_comment, lines};
use crate::ImportErrorKind;
use crate::error::Imported;
use crate::step::{Link, Source, Step};

/// The most symbols in all goals together, once the values of their variables are put in.
const MAX_INSTANCES: usize = 1 << 24;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Axiom,
    Lemma,
    Goal,
    Witness,
    Proof,
    Link,
    Reflexivity,
    Remark,
}

const OPENINGS: [(&str, Kind); 9] = [
    ("Axiom ", Kind::Axiom),
    ("Lemma ", Kind::Lemma),
    ("Goal ", Kind::Goal),
    ("The goal is true when:", Kind::Witness),
    ("Proof:", Kind::Proof),
    ("= {", Kind::Link),
    ("Reflexivity.", Kind::Reflexivity),
    ("where \"", Kind::Remark),
    ("Used with:", Kind::Remark),
];

/// The text from one of the [`OPENINGS`] to the next.
struct Paragraph {
    kind: Kind,
    offset: usize,
    /// What follows the opening.
    content: Range<usize>,
}

/// Has `read` see a variable for each `?`, which Twee writes for any term. It names none of its own variables `Q`.
pub(super) fn with_any_term<T>(reader: &mut Reader<'_>, read: impl FnOnce(&mut Reader<'_>) -> T) -> T {
    read(&mut Reader { text: &reader.text.replace('?', "Q"), excerpts: reader.excerpts, signature: reader.signature })
}

pub(super) fn is_heading(line: &str) -> bool {
    ["Axiom ", "Goal "].iter().any(|opening| line.starts_with(opening))
}

/// What comes before the first paragraph only tells how Twee has encoded the problem.
fn paragraphs(text: &str, body: Range<usize>) -> Vec<Paragraph> {
    let mut paragraphs: Vec<Paragraph> = Vec::new();
    for (offset, line) in lines(text, body).filter(|(_, line)| !is_comment(line)) {
        let end = offset + line.len();
        match (OPENINGS.iter().find(|(opening, _)| line.starts_with(opening)), paragraphs.last_mut()) {
            (Some(&(opening, kind)), _) => {
                paragraphs.push(Paragraph { kind, offset, content: offset + opening.len()..end })
            }
            (None, Some(last)) => last.content.end = end,
            (None, None) => {}
        }
    }
    paragraphs
}

pub(super) fn steps(reader: &mut Reader<'_>, body: Range<usize>) -> Imported<Vec<Step>> {
    let paragraphs = paragraphs(reader.text, body.clone()).into_iter().peekable();
    let (mut proofs, mut steps) = (Proofs { reader, paragraphs, end: body.end, room: MAX_INSTANCES }, Vec::new());
    while let Some(paragraph) = proofs.paragraphs.next() {
        match paragraph.kind {
            Kind::Axiom => steps.push(proofs.axiom(&paragraph)?),
            Kind::Lemma => steps.push(proofs.lemma(&paragraph)?),
            Kind::Goal => steps.extend(proofs.goal(&paragraph)?),
            Kind::Remark => {}
            _ => return Err(proofs.reader.expected(paragraph.offset, "an axiom, a lemma or a goal")),
        }
    }
    Ok(steps)
}

/// As in `Axiom 2 (unit): f(X) = X.`
struct Heading<'a> {
    number: &'a str,
    label: &'a str,
    equation: Equation,
    span: Range<usize>,
}

struct Proofs<'r, 'a> {
    reader: &'r mut Reader<'a>,
    paragraphs: Peekable<IntoIter<Paragraph>>,
    /// Where the section ends.
    end: usize,
    /// What is left of [`MAX_INSTANCES`].
    room: usize,
}

impl<'a> Proofs<'_, 'a> {
    fn next_if(&mut self, kind: Kind) -> Option<Paragraph> {
        self.paragraphs.next_if(|paragraph| paragraph.kind == kind)
    }

    fn heading(&mut self, Paragraph { content, .. }: &Paragraph) -> Imported<Heading<'a>> {
        let written = &self.reader.text[content.clone()];
        let (number, rest) = written.split_at(written.find(|c: char| !c.is_ascii_digit()).unwrap_or(written.len()));
        let labelled = rest.strip_prefix(" (").and_then(|rest| rest.split_once("):"));
        let Some((label, equation)) = labelled.or_else(|| Some(("", rest.strip_prefix(':')?))) else {
            return Err(self.reader.expected(content.start, "a number and `:`"));
        };
        if !equation.ends_with('.') {
            return Err(self.reader.expected(content.end, "`.`"));
        }
        let span = content.end - equation.len()..content.end - 1;
        Ok(Heading { number, label, equation: self.reader.equation(span.clone(), &[" = "])?, span })
    }

    fn axiom(&mut self, paragraph: &Paragraph) -> Imported<Step> {
        let Heading { number, label, equation, span } = self.heading(paragraph)?;
        // These name the subterms of a goal, and are listed like the axioms of the problem.
        let source = if label == "flattening" { Source::Unstated } else { Source::Input };
        Ok(Step::new(format!("axiom {number}"), paragraph.offset, Formula::Equal(equation), span, source))
    }

    fn lemma(&mut self, paragraph: &Paragraph) -> Imported<Step> {
        let Heading { number, equation, span, .. } = self.heading(paragraph)?;
        let source = self.proof(&equation)?;
        Ok(Step::new(format!("lemma {number}"), paragraph.offset, Formula::Equal(equation), span, source))
    }

    /// The denial of the goal, the proof of an instance, and their contradiction.
    fn goal(&mut self, paragraph: &Paragraph) -> Imported<[Step; 3]> {
        let Heading { number, equation, span, .. } = self.heading(paragraph)?;
        let instance = match self.next_if(Kind::Witness) {
            Some(witness) => self.instance(&equation, witness.content)?,
            None => equation.clone(),
        };
        self.next_if(Kind::Remark);
        let chain = self.proof(&instance)?;
        let step = |name: &str, formula: Formula, source: Source| {
            Step::new(name.to_owned(), paragraph.offset, formula, span.clone(), source)
        };
        let (goal, proof) = (format!("goal {number}"), format!("the proof of goal {number}"));
        let denial = step(&goal, Formula::Not(Box::new(Formula::Equal(equation))), Source::Input);
        Ok([
            denial,
            step(&proof, Formula::Equal(instance), chain),
            step(&format!("the end of {proof}"), Formula::Or(Vec::new()), Source::by_rule("resolution", [goal, proof])),
        ])
    }

    /// The goal with the values that these lines give to its variables.
    fn instance(&mut self, goal: &Equation, values: Range<usize>) -> Imported<Equation> {
        let mut entries = Vec::new();
        for (offset, line) in lines(self.reader.text, values.clone()) {
            let Equation { lhs, rhs } = self.reader.equation(offset..offset + line.len(), &[" = "])?;
            entries.push((lhs.view().as_var().ok_or_else(|| self.reader.expected(offset, "a variable"))?, rhs));
        }
        let substitution: Substitution = entries.into_iter().collect();
        let [lhs, rhs] = goal.sides().map(|side| {
            let instance = substitution.apply_within(side, self.room).map_err(|_| {
                let message = format!("with these values the goals have more than {MAX_INSTANCES} symbols");
                ImportErrorKind::NotCovered.at(self.reader.text, values.start, message)
            })?;
            self.room -= instance.size();
            Imported::Ok(instance)
        });
        Ok(Equation::new(lhs?, rhs?))
    }

    fn proof(&mut self, equation: &Equation) -> Imported<Source> {
        let Some(proof) = self.next_if(Kind::Proof) else {
            let offset = self.paragraphs.peek().map_or(self.end, |next| next.offset);
            return Err(self.reader.expected(offset, "`Proof:`"));
        };
        if self.next_if(Kind::Reflexivity).is_some() {
            return Ok(Source::Chain(equation.lhs.clone(), Vec::new()));
        }
        let (start, mut links) = (self.term(proof.content)?, Vec::new());
        while let Some(link) = self.next_if(Kind::Link) {
            links.push(self.link(&link)?);
        }
        Ok(Source::Chain(start, links))
    }

    /// As in `= { by axiom 2 (unit) R->L }`, and a term. The direction is not needed.
    fn link(&mut self, Paragraph { offset, content, .. }: &Paragraph) -> Imported<Link> {
        let (citation, term) = self.reader.text[content.clone()].split_once('}').unwrap_or_default();
        let ["by", kind @ ("axiom" | "lemma"), number, ..] = citation.split_whitespace().collect::<Vec<_>>()[..] else {
            return Err(self.reader.expected(content.start, "`by axiom` or `by lemma`, a number, and `}`"));
        };
        let result = self.term(content.end - term.len()..content.end)?;
        Ok(Link { by: format!("{kind} {number}"), offset: *offset, result })
    }

    fn term(&mut self, part: Range<usize>) -> Imported<Term> {
        let length = self.reader.text[part.clone()].trim_end_matches(" (peak)").len();
        self.reader.term(part.start..part.start + length)
    }
}

/// The rules that Twee lists when it runs out of critical pairs, one a line.
pub(super) fn rewrite_system(reader: &mut Reader<'_>, body: Range<usize>) -> Imported<Vec<Step>> {
    let rules = lines(reader.text, body).filter(|(_, line)| !is_comment(line)).zip(1..);
    rules
        .map(|((offset, line), number): ((usize, &str), usize)| {
            let span = offset..offset + line.len();
            let equation = reader.equation(span.clone(), &[" <-> ", " -> ", " ~> ", " = "])?;
            Ok(Step::new(format!("rule {number}"), offset, Formula::Equal(equation), span, Source::Unstated))
        })
        .collect()
}
