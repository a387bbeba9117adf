//! The line of argument of a certificate, for a terminal and for JSON.

use std::fmt;

use ceta_proofs::{Certificate, Limits};
use serde::Serialize;

use super::model::{Row, Section, Table};
use super::{Detail, of_certificate};

/// The most rows of a list that a terminal gets.
const MAX_LINES: usize = 200;
/// A first column that is wider than this does not push the second one out.
const MAX_WIDTH: usize = 48;

/// The sections without their details.
#[derive(Debug, Serialize)]
pub(crate) struct Outline(Vec<Paragraph>);

#[derive(Debug, Serialize)]
struct Paragraph {
    title: String,
    #[serde(skip_serializing_if = "Vec::is_empty", serialize_with = "as_object")]
    facts: Vec<(&'static str, String)>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    lists: Vec<List>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
struct List {
    title: String,
    rows: Vec<Vec<String>>,
}

fn as_object<S: serde::Serializer>(facts: &[(&'static str, String)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(facts.iter().map(|(label, fact)| (label.to_lowercase(), fact)))
}

impl From<Table> for List {
    fn from(Table { title, rows, .. }: Table) -> List {
        let texts = |row: Row| {
            let texts = row.cells.into_iter().map(|cell| String::from_iter(cell.0.into_iter().map(|piece| piece.0)));
            texts.filter(|text| !text.is_empty()).collect()
        };
        List { title, rows: rows.into_iter().map(texts).collect() }
    }
}

impl Outline {
    /// The outline of a certificate that was accepted, unless its check needs more than the usual limits.
    pub(crate) fn of(certificate: &Certificate) -> Option<Outline> {
        let (sections, is_accepted) = of_certificate(certificate, Limits::default(), Detail::Outline);
        let mut last_rules: Option<List> = None;
        let paragraph = |Section { title, facts, lists, .. }: Section| {
            let mut lists: Vec<List> = lists.into_iter().map(List::from).collect();
            // Rules are listed again only when they have changed.
            lists.retain(|list| {
                !list.title.starts_with("Rules") || last_rules.replace(list.clone()).as_ref() != Some(list)
            });
            Paragraph { title, facts, lists }
        };
        is_accepted.then(|| Outline(sections.into_iter().map(paragraph).collect()))
    }
}

impl fmt::Display for Outline {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Paragraph { title, facts, lists } in &self.0 {
            writeln!(f, "\n{title}")?;
            facts.iter().try_for_each(|(label, fact)| writeln!(f, "  {label}: {fact}"))?;
            lists.iter().try_for_each(|list| write!(f, "{list}"))?;
        }
        Ok(())
    }
}

impl fmt::Display for List {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "  {}:{}", self.title, if self.rows.is_empty() { " none" } else { "" })?;
        let (shown, omitted) = self.rows.split_at(self.rows.len().min(MAX_LINES));
        let widths = shown.iter().filter(|row| row.len() > 1).map(|row| row[0].chars().count());
        let width = widths.filter(|&width| width <= MAX_WIDTH).max().unwrap_or(0);
        for row in shown {
            match &row[..] {
                [first, second] => writeln!(f, "    {first:<width$}   {second}")?,
                cells => writeln!(f, "    {}", cells.join("   "))?,
            }
        }
        if !omitted.is_empty() {
            writeln!(f, "    and {} more, which the certificate has", omitted.len())?;
        }
        Ok(())
    }
}
