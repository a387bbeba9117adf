//! The sections and tables that a certificate is shown in.

use ceta_terms::{Equation, Printable, Signature, TermRef};

/// The rows in one fold of a table. A browser lays out only the folds that are open, so long runs stay quick.
const FOLD: usize = 250;
/// The most rows in a table.
pub(crate) const MAX_ROWS: usize = 50_000;
/// The most critical pairs in a table.
pub(crate) const MAX_PAIRS: usize = 2_000;

/// Text, of which some pieces are marked.
#[derive(Clone, Default)]
pub(crate) struct Cell(pub(crate) Vec<(String, bool)>);

impl Cell {
    pub(crate) fn text(mut self, text: impl ToString) -> Cell {
        self.0.push((text.to_string(), false));
        self
    }

    /// Appends a term, with the subterm at `offset` marked.
    pub(crate) fn term(mut self, term: TermRef<'_>, offset: Option<usize>, signature: &Signature) -> Cell {
        let Some(offset) = offset else { return self.text(signature.brief(term)) };
        self.0.extend(
            signature
                .brief(term)
                .split_at(offset)
                .into_iter()
                .zip([false, true, false])
                .filter(|(text, _)| !text.is_empty()),
        );
        self
    }
}

pub(crate) fn cell(text: impl ToString) -> Cell {
    Cell::default().text(text)
}

/// A line for each rule.
pub(crate) fn rule_lines<'a>(rules: impl IntoIterator<Item = &'a Equation>, signature: &Signature) -> Cell {
    cell(Vec::from_iter(rules.into_iter().map(|rule| signature.brief(rule.as_rule()).to_string())).join("\n"))
}

#[derive(Clone)]
pub(crate) struct Row {
    pub(crate) number: usize,
    pub(crate) cells: Vec<Cell>,
    pub(crate) fails: bool,
}

pub(crate) struct Table {
    pub(crate) title: String,
    pub(crate) headers: &'static [&'static str],
    pub(crate) rows: Vec<Row>,
    pub(crate) note: String,
}

/// Some consecutive rows of a table.
pub(crate) struct Fold<'a> {
    pub(crate) label: String,
    pub(crate) is_open: bool,
    pub(crate) rows: &'a [Row],
}

impl Table {
    pub(crate) fn new(title: &str, headers: &'static [&'static str]) -> Table {
        Table { title: title.to_owned(), headers, rows: Vec::new(), note: String::new() }
    }

    /// One column of lines.
    pub(crate) fn list(title: &str, lines: impl IntoIterator<Item = impl ToString>) -> Table {
        let mut table = Table::new(title, &[]);
        lines
            .into_iter()
            .zip(1..)
            .take(MAX_ROWS + 1)
            .for_each(|(line, number)| table.push(number, vec![cell(line)], false));
        table
    }

    pub(crate) fn of_rules(title: &str, rules: &[Equation], signature: &Signature) -> Table {
        Table::of_pairs(title, rules, "->", signature)
    }

    pub(crate) fn of_pairs(title: &str, pairs: &[Equation], sign: &'static str, signature: &Signature) -> Table {
        Table::list(title, pairs.iter().map(|pair| signature.brief(Printable::Pair(pair.sides(), sign))))
    }

    /// Adds a row, unless the table is full. A row that fails always goes in.
    pub(crate) fn push(&mut self, number: usize, cells: Vec<Cell>, fails: bool) {
        if self.rows.len() < MAX_ROWS || fails {
            self.rows.push(Row { number, cells, fails });
        } else {
            self.note = format!("Only the first {MAX_ROWS} are shown.");
        }
    }

    /// Adds a row under the next number.
    pub(crate) fn add(&mut self, cells: Vec<Cell>) {
        self.push(self.rows.len() + 1, cells, false);
    }

    pub(crate) fn folds(&self) -> Vec<Fold<'_>> {
        let fold = |(index, rows): (usize, &'_ [Row])| {
            (
                index == 0 || rows.iter().any(|row| row.fails),
                format!("{} to {}", rows[0].number, rows[rows.len() - 1].number),
            )
        };
        self.rows
            .chunks(FOLD)
            .enumerate()
            .map(|(index, rows)| (fold((index, rows)), rows))
            .map(|((is_open, label), rows)| Fold { label, is_open, rows })
            .collect()
    }
}

pub(crate) struct Section {
    pub(crate) title: String,
    /// Labelled lines at the top.
    pub(crate) facts: Vec<(&'static str, String)>,
    /// Short tables, side by side.
    pub(crate) lists: Vec<Table>,
    /// The details, which only a page has.
    pub(crate) tables: Vec<Table>,
}

impl Section {
    pub(crate) fn new(title: &str) -> Section {
        Section { title: title.to_owned(), facts: Vec::new(), lists: Vec::new(), tables: Vec::new() }
    }
}
