//! The prover's symbols, and the way between its terms and those of `ceta-terms`.
//!
//! `f(a,b,c)` becomes `f(a,pair(b,c))`, so that a node has room for all arguments.

use ceta_terms::{Equation, Renaming, Symbol, Term, TermBuffer, TermRef, Var};
use rustc_hash::FxHashMap;

use crate::flat::{Cell, Head, MAX_VARIABLES};

/// What a symbol of the prover stands for.
#[derive(Clone, Debug)]
pub(crate) enum Meaning {
    Pair,
    Symbol(Symbol),
    /// An abbreviation.
    Name(Term),
    /// A constant about which nothing is known.
    Arbitrary,
}

pub(crate) struct Alphabet {
    /// By the index of the head.
    entries: Vec<(Head, Meaning)>,
    heads: FxHashMap<Symbol, Head>,
}

impl Alphabet {
    pub(crate) fn new() -> Alphabet {
        Alphabet { entries: vec![(Head::PAIR, Meaning::Pair)], heads: FxHashMap::default() }
    }

    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn heads(&self) -> impl Iterator<Item = Head> {
        self.entries.iter().map(|&(head, _)| head)
    }

    pub(crate) fn add(&mut self, meaning: Meaning, arity: usize) -> Option<Head> {
        let head = (self.len() < Head::LIMIT).then(|| Head::symbol(self.len(), arity.min(2)))?;
        self.entries.push((head, meaning));
        Some(head)
    }

    pub(crate) fn is_name(&self, head: Head) -> bool {
        !head.is_variable() && matches!(self.entries[head.index()].1, Meaning::Name(_))
    }

    /// The pair of the sides. Nothing, if a side has more than `limit` symbols, or there are too many variables.
    pub(crate) fn encode(&mut self, equation: &Equation, limit: usize) -> Option<Vec<Cell>> {
        if equation.sides().iter().any(|side| side.size() > limit) {
            return None;
        }
        let mut renaming = Renaming::default();
        let equation = equation.map(|side| renaming.term(side));
        let mut cells = Vec::new();
        (equation.variable_bound() <= MAX_VARIABLES).then_some(())?;
        self.push_application(Head::PAIR, &equation.sides(), &mut cells)?;
        Some(cells)
    }

    fn push_term(&mut self, term: TermRef<'_>, cells: &mut Vec<Cell>) -> Option<()> {
        let Some(symbol) = term.root() else {
            cells.push(Cell { head: Head::variable(term.as_var()?.index()), size: 1 });
            return Some(());
        };
        let arguments: Vec<TermRef<'_>> = term.args().collect();
        let head = match self.heads.get(&symbol) {
            Some(&head) => head,
            None => self.add(Meaning::Symbol(symbol), arguments.len())?,
        };
        self.heads.insert(symbol, head);
        self.push_application(head, &arguments, cells)
    }

    fn push_application(&mut self, head: Head, arguments: &[TermRef<'_>], cells: &mut Vec<Cell>) -> Option<()> {
        let start = cells.len();
        cells.push(Cell { head, size: 1 });
        match arguments {
            [first, rest @ ..] if rest.len() > 1 => {
                self.push_term(*first, cells)?;
                self.push_application(Head::PAIR, rest, cells)?;
            }
            few => few.iter().try_for_each(|&argument| self.push_term(argument, cells))?,
        }
        cells[start].size = u16::try_from(cells.len() - start).ok()?;
        Some(())
    }

    /// With names unfolded. An arbitrary constant becomes a variable that no term of the prover has.
    pub(crate) fn decode(&self, term: &[Cell]) -> Term {
        TermBuffer::build(|buffer| {
            // The applications that are open, each with the offset at which it ends.
            let mut open: Vec<(usize, usize)> = Vec::new();
            for (offset, &Cell { head, size }) in term.iter().enumerate() {
                if head.is_variable() {
                    buffer.push_var(Var::new(head.index()));
                } else {
                    match &self.entries[head.index()].1 {
                        Meaning::Pair => {}
                        Meaning::Symbol(symbol) => open.push((buffer.open(*symbol), offset + usize::from(size))),
                        Meaning::Name(term) => buffer.push(term.view()),
                        Meaning::Arbitrary => buffer.push_var(Var::new(2 * MAX_VARIABLES)),
                    }
                }
                while let Some((start, _)) = open.pop_if(|(_, end)| *end == offset + 1) {
                    buffer.close(start);
                }
            }
        })
    }
}
