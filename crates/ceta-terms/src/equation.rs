//! Pairs of terms, and equality up to renaming.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Cell, Head, Substitution, Symbol, Term, TermRef, Var, match_terms};

/// An ordered pair of terms: an equation, a rewrite rule or a condition.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Equation {
    /// The left side.
    pub lhs: Term,
    /// The right side.
    pub rhs: Term,
}

impl Equation {
    /// The pair of two terms.
    pub fn new(lhs: Term, rhs: Term) -> Equation {
        Equation { lhs, rhs }
    }

    /// The pair of copies of two terms.
    pub fn from_sides([lhs, rhs]: [TermRef<'_>; 2]) -> Equation {
        Equation::new(lhs.to_term(), rhs.to_term())
    }

    /// The left and the right side.
    #[inline]
    pub fn sides(&self) -> [TermRef<'_>; 2] {
        [self.lhs.view(), self.rhs.view()]
    }

    /// The sides, swapped if `flipped`.
    #[inline]
    pub fn directed(&self, flipped: bool) -> [TermRef<'_>; 2] {
        if flipped { [self.rhs.view(), self.lhs.view()] } else { self.sides() }
    }

    /// The substitution that turns the sides into `subjects`, and whether they have to be swapped for that.
    #[doc(hidden)]
    pub fn match_either_way(&self, subjects: [TermRef<'_>; 2]) -> Option<(Substitution, bool)> {
        [false, true].into_iter().find_map(|flipped| Some((match_terms(self.directed(flipped), subjects)?, flipped)))
    }

    /// A copy with the sides swapped.
    pub fn flipped(&self) -> Equation {
        Equation::from_sides(self.directed(true))
    }

    /// The pair of the images of both sides.
    pub fn map(&self, image: impl FnMut(TermRef<'_>) -> Term) -> Equation {
        let [lhs, rhs] = self.sides().map(image);
        Equation { lhs, rhs }
    }

    /// The variant whose variables are numbered 0, 1, … by first occurrence. Variants, and only they, share it.
    pub fn canonical(&self) -> Equation {
        let mut renaming = Renaming::default();
        self.map(|side| renaming.term(side))
    }

    /// The lesser [canonical](Equation::canonical) form of the two directions. Variants and their mirror images, and
    /// only they, share it.
    pub fn undirected(&self) -> Equation {
        self.canonical().min(self.flipped().canonical())
    }

    /// Whether the two differ by a renaming of variables only.
    pub fn is_variant_of(&self, other: &Equation) -> bool {
        self.lhs.size() == other.lhs.size() && self.canonical() == other.canonical()
    }

    /// Every occurrence of a variable.
    pub fn variables(&self) -> impl Iterator<Item = Var> + Clone + '_ {
        self.lhs.view().variables().chain(self.rhs.view().variables())
    }

    /// One more than the highest number of a variable, or 0.
    pub fn variable_bound(&self) -> usize {
        self.variables().map(|variable| variable.index() + 1).max().unwrap_or(0)
    }

    /// The first variable that occurs on the right only.
    pub fn extra_variable(&self) -> Option<Var> {
        let bound: FxHashSet<Var> = self.lhs.view().variables().collect();
        self.rhs.view().variables().find(|variable| !bound.contains(variable))
    }

    /// Every occurrence of a symbol.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + '_ {
        self.lhs.view().symbols().chain(self.rhs.view().symbols())
    }

    /// The sum of the sizes of the sides.
    pub fn size(&self) -> usize {
        self.lhs.size() + self.rhs.size()
    }
}

/// Numbers variables 0, 1, … in the order in which it meets them.
#[derive(Clone, Debug, Default)]
pub struct Renaming {
    // Nearly all variables have low numbers, and for those an array beats hashing.
    low: [Option<Var>; 16],
    high: Option<FxHashMap<Var, Var>>,
    count: usize,
}

impl Renaming {
    /// The new name of a variable.
    #[inline]
    pub fn variable(&mut self, variable: Var) -> Var {
        let next = Var::new(self.count);
        let renamed = match self.low.get_mut(variable.index()) {
            Some(slot) => *slot.get_or_insert(next),
            None => *self.high.get_or_insert_default().entry(variable).or_insert(next),
        };
        self.count += usize::from(renamed == next);
        renamed
    }

    /// A cell with its variable, if it has one, renamed.
    #[inline]
    pub fn cell(&mut self, cell: Cell) -> Cell {
        cell.as_var().map_or(cell, |variable| Cell::leaf(Head::Var(self.variable(variable))))
    }

    /// A renamed copy of a term.
    pub fn term(&mut self, term: TermRef<'_>) -> Term {
        Term(term.cells().iter().map(|&cell| self.cell(cell)).collect())
    }
}
