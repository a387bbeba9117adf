//! The sections and tables of a certificate's page.

use ceta_terms::{Equation, Printable, Signature, TermRef};

/// The rows in one fold of a table. A browser lays out only the folds that are open, so long runs stay quick.
const FOLD: usize = 250;
/// The most rows in a table.
pub(super) const MAX_ROWS: usize = 50_000;

/// Text, of which some pieces are marked.
#[derive(Clone, Default)]
pub(super) struct Cell(pub(super) Vec<(String, bool)>);

impl Cell {
    pub(super) fn text(mut self, text: impl ToString) -> Cell {
        self.0.push((text.to_string(), false));
        self
    }

    /// Appends a term, with the subterm at `offset` marked.
    pub(super) fn term(mut self, term: TermRef<'_>, offset: Option<usize>, signature: &Signature) -> Cell {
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

pub(super) fn cell(text: impl ToString) -> Cell {
    Cell::default().text(text)
}

#[derive(Clone)]
pub(super) struct Row {
    pub(super) number: usize,
    pub(super) cells: Vec<Cell>,
    pub(super) fails: bool,
}

pub(super) struct Table {
    pub(super) title: String,
    pub(super) headers: &'static [&'static str],
    pub(super) rows: Vec<Row>,
    pub(super) note: String,
}

/// Some consecutive rows of a table.
pub(super) struct Fold<'a> {
    pub(super) label: String,
    pub(super) is_open: bool,
    pub(super) rows: &'a [Row],
}

impl Table {
    pub(super) fn new(title: &str, headers: &'static [&'static str]) -> Table {
        Table { title: title.to_owned(), headers, rows: Vec::new(), note: String::new() }
    }

    /// One column of lines.
    pub(super) fn list(title: &str, lines: impl IntoIterator<Item = impl ToString>) -> Table {
        let mut table = Table::new(title, &[]);
        lines
            .into_iter()
            .zip(1..)
            .take(MAX_ROWS + 1)
            .for_each(|(line, number)| table.push(number, vec![cell(line)], false));
        table
    }

    pub(super) fn of_pairs(title: &str, pairs: &[Equation], sign: &'static str, signature: &Signature) -> Table {
        Table::list(title, pairs.iter().map(|pair| signature.brief(Printable::Pair(pair.sides(), sign))))
    }

    /// Adds a row, unless the table is full. A row that fails always goes in.
    pub(super) fn push(&mut self, number: usize, cells: Vec<Cell>, fails: bool) {
        if self.rows.len() < MAX_ROWS || fails {
            self.rows.push(Row { number, cells, fails });
        } else {
            self.note = format!("Only the first {MAX_ROWS} are shown.");
        }
    }

    pub(super) fn folds(&self) -> Vec<Fold<'_>> {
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

pub(super) struct Section {
    pub(super) title: String,
    /// Labelled lines at the top.
    pub(super) facts: Vec<(&'static str, String)>,
    /// Short tables, side by side.
    pub(super) lists: Vec<Table>,
    pub(super) tables: Vec<Table>,
}

impl Section {
    pub(super) fn new(title: &str) -> Section {
        Section { title: title.to_owned(), facts: Vec::new(), lists: Vec::new(), tables: Vec::new() }
    }
}
