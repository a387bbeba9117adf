//! The page for one certificate.

use std::fmt;

use askama::Template;
use ceta_proofs::{Certificate, Limits};

use super::{assurance, tone};
use crate::explanation::Text;
use crate::sections::{self, Detail, Row, Section, Table};
use crate::summary::describe_claim;
use crate::{Explanation, GoalExplanation, Kind, Report, Verdict, for_terminal};

#[derive(Template)]
#[template(path = "certificate.html")]
struct Page<'a> {
    file: String,
    verdict: Verdict,
    tone: &'static str,
    assurance: Option<&'static str>,
    message: String,
    elements: Option<String>,
    hints: Vec<String>,
    claim: Option<String>,
    /// The first row that fails, with its table.
    failure: Option<(&'a Table, &'a Row)>,
    /// HTML from the template for explanations.
    explanation: Option<String>,
    /// Whether the explanation says all that the sections do.
    is_folded: bool,
    sections: &'a [Section],
}

#[derive(Template)]
#[template(path = "explanation.html")]
struct ExplanationSection<'a> {
    text: &'a Text,
}

/// A page with the verdict and, if the certificate could be read, its proof. A failure comes first.
pub fn certificate_page(
    report: &Report,
    certificate: Option<&Certificate>,
    limits: Limits,
) -> Result<String, fmt::Error> {
    answer_page(report, certificate, None, limits)
}

/// Like [`certificate_page`], for a problem. The explanation of its answer comes before the certificate's own proof.
pub fn answer_page(
    report: &Report,
    certificate: Option<&Certificate>,
    explanation: Option<&Explanation<'_>>,
    limits: Limits,
) -> Result<String, fmt::Error> {
    let mut sections = sections::of_findings(report);
    if let Some(certificate) = certificate {
        // The verdict is the report's. This second pass only collects the parts, as far as the check gets.
        let detail = Detail::Page { is_found: report.kind != Kind::Certificate };
        sections.extend(sections::of_certificate(certificate, limits, detail).0);
    }
    if report.verdict.is_answer() {
        // A pair that does not join on its own is no fault then: the finitely many normal forms have settled it.
        sections
            .iter_mut()
            .flat_map(|section| &mut section.tables)
            .flat_map(|table| &mut table.rows)
            .for_each(|row| row.fails = false);
    }
    let failure = sections
        .iter()
        .rev()
        .flat_map(|section| &section.tables)
        .find_map(|table| Some((table, table.rows.iter().find(|row| row.fails)?)));
    let (file, message) = (for_terminal(&report.file), for_terminal(&report.message));
    let claim = certificate.filter(|_| !report.verdict.is_answer()).map(describe_claim);
    let (verdict, assurance) = (report.verdict, assurance(report));
    let text = explanation.and_then(Explanation::of_goal).map(GoalExplanation::text);
    let is_folded = matches!(text, Some(Text::Proof(_) | Text::Countermodel(_)));
    let explanation =
        text.map(|text| ExplanationSection { text: &text }.render()).transpose().map_err(|_| fmt::Error)?;
    let (elements, hints) = (report.describe_elements(), report.hints.iter().map(|it| for_terminal(it)).collect());
    let (tone, sections) = (tone(verdict), &sections);
    Page { file, verdict, tone, assurance, message, elements, hints, claim, failure, explanation, is_folded, sections }
        .render()
        .map_err(|_| fmt::Error)
}
