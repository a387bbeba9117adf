//! Terms as flat arrays in preorder. Each cell holds the size of its subterm, so a subterm is a slice.

use std::fmt;

use crate::{Symbol, TermBuffer, Var};

const VARIABLE_BIT: u32 = 1 << 31;

/// What stands at the root of a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Head {
    /// A variable.
    Var(Var),
    /// A function symbol.
    Symbol(Symbol),
}

/// One occurrence of a symbol or a variable.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell {
    code: u32,
    pub(crate) size: u32,
}

impl Cell {
    #[inline]
    pub(crate) fn leaf(head: Head) -> Cell {
        let code = match head {
            Head::Var(variable) => variable.0 | VARIABLE_BIT,
            Head::Symbol(symbol) => symbol.0,
        };
        Cell { code, size: 1 }
    }

    /// The symbol or variable.
    #[inline]
    pub fn head(self) -> Head {
        if self.code & VARIABLE_BIT == 0 {
            Head::Symbol(Symbol(self.code))
        } else {
            Head::Var(Var(self.code & !VARIABLE_BIT))
        }
    }

    /// Whether both cells hold the same symbol or variable.
    #[inline]
    pub fn same_head(self, other: Cell) -> bool {
        self.code == other.code
    }

    /// The variable, if this is one.
    #[inline]
    pub fn as_var(self) -> Option<Var> {
        match self.head() {
            Head::Var(variable) => Some(variable),
            Head::Symbol(_) => None,
        }
    }

    /// The symbol, if this is one.
    #[inline]
    pub fn as_symbol(self) -> Option<Symbol> {
        match self.head() {
            Head::Var(_) => None,
            Head::Symbol(symbol) => Some(symbol),
        }
    }

    /// The number of cells in the subterm that starts here.
    #[inline]
    pub fn size(self) -> usize {
        self.size as usize
    }
}

impl fmt::Debug for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.head() {
            Head::Var(variable) => write!(f, "x{}", variable.0),
            Head::Symbol(symbol) => write!(f, "f{}:{}", symbol.0, self.size),
        }
    }
}

/// An owned term. [`Term::view`] borrows it for everything that only reads.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Term(pub(crate) Box<[Cell]>);

impl Term {
    /// A variable.
    pub fn var(variable: Var) -> Term {
        Term(Box::new([Cell::leaf(Head::Var(variable))]))
    }

    /// A symbol of arity 0.
    pub fn constant(symbol: Symbol) -> Term {
        Term(Box::new([Cell::leaf(Head::Symbol(symbol))]))
    }

    /// A symbol applied to arguments, which must be as many as its arity.
    pub fn apply<'a>(symbol: Symbol, arguments: impl IntoIterator<Item = TermRef<'a>>) -> Term {
        TermBuffer::build(|buffer| {
            let root = buffer.open(symbol);
            for argument in arguments {
                buffer.push(argument);
            }
            buffer.close(root);
        })
    }

    /// Borrows the term.
    #[inline]
    pub fn view(&self) -> TermRef<'_> {
        TermRef(&self.0)
    }

    /// The number of occurrences of symbols and variables.
    #[inline]
    pub fn size(&self) -> usize {
        self.0.len()
    }
}

/// A borrowed term or subterm. An *offset* is the number of a cell in it, the root's being 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TermRef<'a>(pub(crate) &'a [Cell]);

impl<'a> TermRef<'a> {
    /// The cells in preorder.
    #[inline]
    pub fn cells(self) -> &'a [Cell] {
        self.0
    }

    /// The number of occurrences of symbols and variables.
    #[inline]
    pub fn size(self) -> usize {
        self.0.len()
    }

    /// The root.
    #[inline]
    pub fn head(self) -> Head {
        self.0[0].head()
    }

    /// The variable, if the term is one.
    #[inline]
    pub fn as_var(self) -> Option<Var> {
        self.0[0].as_var()
    }

    /// The root symbol, unless the term is a variable.
    #[inline]
    pub fn root(self) -> Option<Symbol> {
        self.0[0].as_symbol()
    }

    /// The subterm at an offset below [`TermRef::size`].
    #[inline]
    pub fn at(self, offset: usize) -> TermRef<'a> {
        TermRef(&self.0[offset..offset + self.0[offset].size()])
    }

    /// The arguments of the root.
    #[inline]
    pub fn args(self) -> impl Iterator<Item = TermRef<'a>> + Clone {
        let mut rest = &self.0[1..];
        std::iter::from_fn(move || {
            let (argument, tail) = rest.split_at(rest.first()?.size());
            rest = tail;
            Some(TermRef(argument))
        })
    }

    /// All subterms with their offsets, in preorder.
    pub fn subterms(self) -> impl DoubleEndedIterator<Item = (usize, TermRef<'a>)> {
        (0..self.size()).map(move |offset| (offset, self.at(offset)))
    }

    /// Every occurrence of a variable, from left to right.
    #[inline]
    pub fn variables(self) -> impl Iterator<Item = Var> + Clone + 'a {
        self.0.iter().filter_map(|cell| cell.as_var())
    }

    /// Every occurrence of a symbol, in preorder.
    pub fn symbols(self) -> impl Iterator<Item = Symbol> + 'a {
        self.0.iter().filter_map(|cell| cell.as_symbol())
    }

    /// Whether no variable occurs.
    pub fn is_ground(self) -> bool {
        self.variables().next().is_none()
    }

    /// Whether no variable occurs twice.
    pub fn is_linear(self) -> bool {
        let mut seen = rustc_hash::FxHashSet::default();
        self.variables().all(|variable| seen.insert(variable))
    }

    /// The value of the term, from that of each head at the values of its arguments. Nothing recurses.
    pub fn fold<T, E>(self, mut value: impl FnMut(Head, Vec<T>) -> Result<T, E>) -> Result<T, E> {
        // The values of the subterms behind the current cell that have no parent yet, the leftmost on top.
        let mut values: Vec<T> = Vec::new();
        let mut step = |subterm: TermRef<'_>, values: &mut Vec<T>| {
            let arguments = values.drain(values.len() - subterm.args().count()..).rev().collect();
            value(subterm.head(), arguments)
        };
        for offset in (1..self.size()).rev() {
            let result = step(self.at(offset), &mut values)?;
            values.push(result);
        }
        step(self, &mut values)
    }

    /// An owned copy.
    #[inline]
    pub fn to_term(self) -> Term {
        Term(self.0.into())
    }

    /// A copy with another subterm at `offset`.
    pub fn replace(self, offset: usize, replacement: TermRef<'_>) -> Term {
        TermBuffer::build(|buffer| buffer.push_replaced(self, offset, replacement))
    }

    /// A copy with each variable replaced by a variable or a constant.
    pub fn map_variables(self, mut image: impl FnMut(Var) -> Head) -> Term {
        let map = |&cell: &Cell| cell.as_var().map_or(cell, |variable| Cell::leaf(image(variable)));
        Term(self.0.iter().map(map).collect())
    }
}
