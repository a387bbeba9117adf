//! A reusable arena in which terms are built from left to right.

use crate::{Cell, Head, Symbol, Term, TermRef, Var};

/// A term would have more cells than the limit that this error holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a term grows past {0} symbols")]
pub struct TooLarge(pub usize);

/// What a variable stands for in [`TermBuffer::push_resolved`].
#[derive(Clone, Copy, Debug)]
pub enum Resolved<'a> {
    /// A variable, final.
    Var(Var),
    /// A term to copy as it is.
    Term(TermRef<'a>),
    /// A term whose variables are resolved in turn.
    Template(TermRef<'a>),
}

/// Terms side by side in one array, each known by the offset at which it starts.
///
/// Offsets passed back in must come from this buffer, and every [`open`](TermBuffer::open) needs its
/// [`close`](TermBuffer::close) before the term is read.
#[derive(Clone, Debug, Default)]
pub struct TermBuffer {
    cells: Vec<Cell>,
}

impl TermBuffer {
    /// The one term that `fill` appends to an empty buffer.
    pub fn build(fill: impl FnOnce(&mut TermBuffer)) -> Term {
        let mut buffer = TermBuffer::default();
        fill(&mut buffer);
        Term(buffer.cells.into_boxed_slice())
    }

    /// The offset at which the next term starts.
    #[inline]
    pub fn end(&self) -> usize {
        self.cells.len()
    }

    /// Drops everything from `offset` on.
    #[inline]
    pub fn truncate(&mut self, offset: usize) {
        self.cells.truncate(offset);
    }

    /// Drops everything.
    #[inline]
    pub fn clear(&mut self) {
        self.cells.clear();
    }

    /// The finished term that starts at `offset`.
    #[inline]
    pub fn at(&self, offset: usize) -> TermRef<'_> {
        TermRef(&self.cells).at(offset)
    }

    /// Starts an application and returns its offset. Its arguments follow.
    #[inline]
    pub fn open(&mut self, symbol: Symbol) -> usize {
        self.cells.push(Cell::leaf(Head::Symbol(symbol)));
        self.cells.len() - 1
    }

    /// Ends the application that was opened at `offset`.
    #[inline]
    pub fn close(&mut self, offset: usize) {
        self.cells[offset].size = (self.cells.len() - offset) as u32;
    }

    /// Ends an application and sets its symbol, which a reader knows only once it has counted the arguments.
    #[inline]
    pub fn close_as(&mut self, offset: usize, symbol: Symbol) {
        self.cells[offset] = Cell::leaf(Head::Symbol(symbol));
        self.close(offset);
    }

    /// Appends a variable.
    #[inline]
    pub fn push_var(&mut self, variable: Var) {
        self.cells.push(Cell::leaf(Head::Var(variable)));
    }

    /// Appends a term.
    #[inline]
    pub fn push(&mut self, term: TermRef<'_>) {
        match term.0 {
            [cell] => self.cells.push(*cell),
            cells => self.cells.extend_from_slice(cells),
        }
    }

    /// Appends a term with `shift` added to the number of each variable.
    #[inline]
    pub fn push_shifted(&mut self, term: TermRef<'_>, shift: usize) {
        let shifted = |&cell: &Cell| cell.as_var().map_or(cell, |x| Cell::leaf(Head::Var(Var::new(x.index() + shift))));
        self.cells.extend(term.0.iter().map(shifted));
    }

    /// Appends `term` with another subterm at `offset`.
    pub fn push_replaced(&mut self, term: TermRef<'_>, offset: usize, replacement: TermRef<'_>) {
        let old = term.0[offset].size();
        let resized = |(start, &cell): (usize, &Cell)| {
            let mut cell = cell;
            if start + cell.size() > offset {
                cell.size = (cell.size() - old + replacement.size()) as u32;
            }
            cell
        };
        self.cells.extend(term.0[..offset].iter().enumerate().map(resized));
        self.push(replacement);
        self.cells.extend_from_slice(&term.0[offset + old..]);
    }

    /// Replaces the last term, which starts at `offset`, by its subterm at the relative offset `inner`.
    #[inline]
    pub fn collapse(&mut self, offset: usize, inner: usize) {
        let size = self.cells[offset + inner].size();
        self.cells.copy_within(offset + inner..offset + inner + size, offset);
        self.cells.truncate(offset + size);
    }

    /// Appends `term` with its variables resolved, unless that takes more than `limit` cells.
    #[inline]
    pub fn push_resolved<'a>(
        &mut self,
        term: TermRef<'a>,
        limit: usize,
        mut resolve: impl FnMut(Var) -> Resolved<'a>,
    ) -> Result<(), TooLarge> {
        // Sizes are 32 bits wide, so no limit may let one wrap.
        let limit = limit.min(1 << 30);
        let last = self.end() + limit;
        // Each entry: the application to close, if any, and the cells that follow it.
        let mut suspended: smallvec::SmallVec<[(Option<u32>, &[Cell]); 32]> = smallvec::SmallVec::new();
        let mut rest = term.0;
        loop {
            while let Some((&cell, tail)) = rest.split_first() {
                rest = tail;
                match cell.as_var().map(&mut resolve) {
                    Some(Resolved::Var(variable)) => self.push_var(variable),
                    Some(Resolved::Term(term)) => self.push(term),
                    Some(Resolved::Template(term)) => {
                        suspended.push((None, rest));
                        rest = term.0;
                    }
                    None => {
                        if cell.size > 1 {
                            let (arguments, following) = rest.split_at(cell.size() - 1);
                            suspended.push((Some(self.end() as u32), following));
                            rest = arguments;
                        }
                        self.cells.push(cell);
                    }
                }
                if self.end() > last {
                    return Err(TooLarge(limit));
                }
            }
            let Some((application, following)) = suspended.pop() else { return Ok(()) };
            if let Some(offset) = application {
                self.close(offset as usize);
            }
            rest = following;
        }
    }
}
