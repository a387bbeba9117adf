//! The tables of the symbols on the first few ground normal forms.

use ceta_orders::GroundOrder;
use ceta_rewriting::{LimitError, RewriteSystem, Rewriter};
use ceta_terms::{Head, Symbol, Term, TermRef, TooLarge};
use rustc_hash::FxHashMap;

/// The most symbols in all terms that are built for one set of tables. It bounds their memory.
const MAX_WORK: usize = 40_000_000;

/// The number of tuples of this length over `base` elements.
pub(super) fn tuple_count(base: usize, length: usize) -> usize {
    base.saturating_pow(u32::try_from(length).unwrap_or(u32::MAX))
}

/// Calls `visit` with each tuple of numbers below `base`, in lexicographic order, until it fails.
pub(super) fn each_tuple<E>(
    base: usize,
    length: usize,
    mut visit: impl FnMut(&[usize]) -> Result<(), E>,
) -> Result<(), E> {
    let mut tuple = vec![0; length];
    loop {
        visit(&tuple)?;
        let Some(last) = tuple.iter().rposition(|&digit| digit + 1 < base) else { return Ok(()) };
        tuple[last] += 1;
        tuple[last + 1..].fill(0);
    }
}

pub(super) struct Tables {
    /// The normal forms that the tables have rows for.
    pub(super) elements: Vec<Term>,
    /// The number of each value: its place among the elements, or a greater one.
    numbers: FxHashMap<Term, usize>,
    /// By the index of a symbol: its arity, and its values in the lexicographic order of the arguments.
    tables: Vec<(usize, Vec<usize>)>,
    /// The symbols of the terms that were built.
    pub(super) work: usize,
}

impl Tables {
    /// The tables on the shallowest normal forms, up to `size` of them.
    pub(super) fn new(
        system: &RewriteSystem,
        order: &GroundOrder,
        rewriter: &mut Rewriter,
        size: usize,
    ) -> Result<Tables, LimitError> {
        let elements = vec![Term::constant(order.least_constant())];
        let mut tables = Tables { elements, numbers: FxHashMap::default(), tables: Vec::new(), work: 0 };
        let mut known = 0;
        while known < tables.elements.len() && tables.elements.len() < size {
            let mut level = tables.next_level(system, order, rewriter, known)?;
            level.sort_by_key(Term::size);
            known = tables.elements.len();
            tables.elements.extend(level.into_iter().take(size - known));
        }
        tables.numbers = tables.elements.iter().cloned().zip(0..).collect();
        for &(symbol, arity) in order.symbols() {
            tables.fill(system, rewriter, symbol, arity)?;
        }
        Ok(tables)
    }

    fn application(&mut self, symbol: Symbol, arguments: &[usize]) -> Result<Term, TooLarge> {
        let term = Term::apply(symbol, arguments.iter().map(|&element| self.elements[element].view()));
        self.work += 4 + term.size();
        if self.work > MAX_WORK { Err(TooLarge(MAX_WORK)) } else { Ok(term) }
    }

    /// The normal forms whose arguments are elements, but not all among the first `known`.
    fn next_level(
        &mut self,
        system: &RewriteSystem,
        order: &GroundOrder,
        rewriter: &mut Rewriter,
        known: usize,
    ) -> Result<Vec<Term>, LimitError> {
        let mut level = Vec::new();
        for &(symbol, arity) in order.symbols().iter().filter(|entry| entry.0 != order.least_constant()) {
            each_tuple::<LimitError>(self.elements.len(), arity, |arguments| {
                if known == 0 || arguments.iter().any(|&element| element >= known) {
                    let term = self.application(symbol, arguments)?;
                    if !rewriter.is_redex(system, term.view())? {
                        level.push(term);
                    }
                }
                Ok(())
            })?;
        }
        Ok(level)
    }

    fn fill(
        &mut self,
        system: &RewriteSystem,
        rewriter: &mut Rewriter,
        symbol: Symbol,
        arity: usize,
    ) -> Result<(), LimitError> {
        let mut values = Vec::new();
        each_tuple::<LimitError>(self.elements.len(), arity, |arguments| {
            rewriter.limits().check_deadline()?;
            let value = rewriter.normal_form(system, self.application(symbol, arguments)?.view())?;
            let next = self.numbers.len();
            values.push(*self.numbers.entry(value).or_insert(next));
            Ok(())
        })?;
        self.tables.resize(self.tables.len().max(symbol.index() + 1), Default::default());
        self.tables[symbol.index()] = (arity, values);
        Ok(())
    }

    /// Whether every value is an element. Then there are no other ground normal forms.
    pub(super) fn is_closed(&self) -> bool {
        self.numbers.len() == self.elements.len()
    }

    /// The number of a term's value, unless that of a proper subterm is no element.
    pub(super) fn value(&self, term: TermRef<'_>, assignment: &[usize], stack: &mut Vec<usize>) -> Option<usize> {
        let size = self.elements.len();
        stack.clear();
        // Read backwards, the arguments of a symbol are on the stack, the first on top.
        for cell in term.cells().iter().rev() {
            let value = match cell.head() {
                Head::Var(x) => assignment[x.index()],
                Head::Symbol(symbol) => {
                    let (arity, values) = self.tables.get(symbol.index())?;
                    let mut row = 0;
                    for _ in 0..*arity {
                        row = row * size + stack.pop().filter(|&argument| argument < size)?;
                    }
                    *values.get(row)?
                }
            };
            stack.push(value);
        }
        stack.pop()
    }
}
