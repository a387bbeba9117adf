//! Argument filters, which drop, repeat and permute the arguments of symbols.

use ceta_rewriting::{Failure, Reason};
use ceta_terms::{Head, Signature, Symbol, Term, TermBuffer, TermRef, TooLarge};
use rustc_hash::FxHashMap;

/// What becomes of the arguments of a symbol, counted from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ArgumentFilter {
    /// The application is replaced by this argument.
    Collapse(usize),
    /// The arguments are replaced by these, in this order.
    Keep(Vec<usize>),
}

impl ArgumentFilter {
    fn arguments(&self) -> &[usize] {
        match self {
            ArgumentFilter::Collapse(argument) => std::slice::from_ref(argument),
            ArgumentFilter::Keep(arguments) => arguments,
        }
    }
}

/// Filters whose arguments exist. A symbol without one stays as it is.
#[derive(Clone, Debug, Default)]
pub struct Filter<'a>(FxHashMap<Symbol, (&'a ArgumentFilter, Symbol)>);

impl<'a> Filter<'a> {
    /// Checks the entries. Of two for one symbol, the first counts.
    pub fn new(entries: &'a [(Symbol, ArgumentFilter)], signature: &Signature) -> Result<Filter<'a>, Failure> {
        let mut filters = FxHashMap::default();
        for (symbol, filter) in entries {
            let (first, _) = *filters.entry(*symbol).or_insert((filter, *symbol));
            let arity = signature.arity(*symbol);
            if let Some(argument) = first.arguments().iter().find(|argument| !(1..=arity).contains(argument)) {
                let symbol = signature.show(*symbol);
                return Err(Reason::Order
                    .because(format!("the filter of {symbol}/{arity} keeps argument {argument}, which it lacks")));
            }
        }
        Ok(Filter(filters))
    }

    /// Makes each filtered symbol the one of its name with the new arity. Otherwise it stays the same symbol, and filtered
    /// terms are not well formed over the signature.
    pub fn with_new_arities(mut self, signature: &mut Signature) -> Filter<'a> {
        let mut filters: Vec<_> = self.0.values_mut().collect();
        filters.sort_by_key(|(_, symbol)| *symbol);
        for (filter, symbol) in filters {
            if let ArgumentFilter::Keep(arguments) = filter {
                *symbol = signature.named_symbol(&signature.name(*symbol).clone(), arguments.len());
            }
        }
        self
    }

    pub(crate) fn of(&self, symbol: Symbol) -> Option<&'a ArgumentFilter> {
        self.0.get(&symbol).map(|&(filter, _)| filter)
    }

    /// How many arguments of a symbol stay.
    pub(crate) fn arity(&self, symbol: Symbol, signature: &Signature) -> usize {
        self.of(symbol).map_or(signature.arity(symbol), |filter| filter.arguments().len())
    }

    /// Whether an argument, counted from 0, stays.
    pub(crate) fn keeps(&self, symbol: Symbol, argument: usize) -> bool {
        self.of(symbol).is_none_or(|filter| filter.arguments().contains(&(argument + 1)))
    }

    /// The filtered term, unless it takes more than `limit` symbols.
    pub fn apply(&self, term: TermRef<'_>, limit: usize) -> Result<Term, TooLarge> {
        enum Task<'a> {
            Copy(TermRef<'a>),
            Close(usize),
        }
        let (mut out, mut tasks, mut visited) = (TermBuffer::default(), vec![Task::Copy(term)], 0);
        while let Some(task) = tasks.pop() {
            match task {
                Task::Close(offset) => out.close(offset),
                Task::Copy(_) if visited > limit => return Err(TooLarge(limit)),
                Task::Copy(term) => {
                    visited += 1;
                    let filter = term.root().and_then(|symbol| self.of(symbol));
                    match term.head() {
                        Head::Var(variable) => out.push_var(variable),
                        Head::Symbol(_) if matches!(filter, Some(ArgumentFilter::Collapse(_))) => {}
                        Head::Symbol(symbol) => {
                            tasks.push(Task::Close(out.open(self.0.get(&symbol).map_or(symbol, |&(_, new)| new))))
                        }
                    }
                    let arguments: Vec<TermRef<'_>> = term.args().collect();
                    match filter {
                        Some(filter) => tasks.extend(
                            filter.arguments().iter().rev().map(|&argument| Task::Copy(arguments[argument - 1])),
                        ),
                        None => tasks.extend(arguments.into_iter().rev().map(Task::Copy)),
                    }
                }
            }
        }
        Ok(out.at(0).to_term())
    }
}
