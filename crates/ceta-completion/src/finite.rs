//! Systems with finitely many ground normal forms.
//!
//! Those normal forms make an algebra, in which a symbol applied to normal forms is a normal form of that term. Every
//! ground term rewrites to its value, and a normal form is its own value. If the algebra satisfies the equations,
//! convertible terms have one value, so no two normal forms are convertible: the system is ground confluent. If it
//! does not, the instance that fails is a counterexample.

use ceta_orders::GroundOrder;
use ceta_rewriting::{LimitError, Limits, RewriteSystem, Rewriter};
use ceta_terms::{Equation, Head, Substitution, Symbol, Term, TermRef, Var};
use rustc_hash::FxHashMap;

use crate::{Counterexample, GroundComplete};

const MAX_TERM_SIZE: usize = 500;
const STEPS_PER_ENTRY: usize = 30;

/// How much to spend on an algebra.
#[derive(Clone, Copy)]
pub(crate) struct Bounds {
    /// The entries of all its tables.
    pub(crate) entries: usize,
    /// The symbols that are evaluated in it.
    pub(crate) evaluated: usize,
}

impl Bounds {
    pub(crate) const SMALL: Bounds = Bounds { entries: 500, evaluated: 200_000 };
    pub(crate) const LARGE: Bounds = Bounds { entries: 100_000, evaluated: 200_000_000 };
}

/// The ground normal forms, and the table of each symbol on them.
#[derive(Clone, Debug)]
pub struct Algebra {
    elements: Vec<Term>,
    /// By symbol: the arity, and the values in the lexicographic order of the arguments.
    tables: FxHashMap<Symbol, (usize, Vec<usize>)>,
}

/// Steps to the next tuple of numbers below `base`; false after the last.
fn advance(tuple: &mut [usize], base: usize) -> bool {
    for digit in tuple.iter_mut().rev() {
        *digit = (*digit + 1) % base;
        if *digit > 0 {
            return true;
        }
    }
    false
}

fn tuples(base: usize, length: usize) -> usize {
    base.saturating_pow(u32::try_from(length).unwrap_or(u32::MAX))
}

impl Algebra {
    /// The algebra, if its tables have at most `max_entries` entries in all.
    pub(crate) fn of(
        system: &RewriteSystem,
        order: &GroundOrder,
        max_entries: usize,
        mut limits: Limits,
    ) -> Result<Option<Algebra>, LimitError> {
        limits.steps = limits.steps.min(10_000);
        let mut rewriter = Rewriter::new(limits);
        let mut elements = vec![Term::constant(order.least_constant())];
        let mut numbers = FxHashMap::from_iter([(elements[0].clone(), 0)]);
        let mut tables: FxHashMap<Symbol, (usize, Vec<usize>)> = FxHashMap::default();
        let mut known = 0;
        // The arguments of a normal form are normal, so a round that finds nothing new has found them all.
        while known < elements.len() {
            let base = elements.len();
            if order.symbols().iter().fold(0_usize, |sum, &(_, arity)| sum.saturating_add(tuples(base, arity)))
                > max_entries
            {
                return Ok(None);
            }
            for &(symbol, arity) in order.symbols() {
                let mut earlier = tables.remove(&symbol).unwrap_or_default().1.into_iter();
                let (mut tuple, mut values) = (vec![0; arity], Vec::new());
                loop {
                    let value = match tuple.iter().all(|&element| element < known).then(|| earlier.next()).flatten() {
                        Some(value) => value,
                        None => match rewriter.normal_form(
                            system,
                            Term::apply(symbol, tuple.iter().map(|&element| elements[element].view())).view(),
                        ) {
                            Ok(term)
                                if term.size() <= MAX_TERM_SIZE
                                    && rewriter.steps() <= STEPS_PER_ENTRY * max_entries =>
                            {
                                *numbers.entry(term).or_insert_with_key(|term| {
                                    elements.push(term.clone());
                                    elements.len() - 1
                                })
                            }
                            Err(LimitError::Deadline) => return Err(LimitError::Deadline),
                            _ => return Ok(None),
                        },
                    };
                    values.push(value);
                    if !advance(&mut tuple, base) {
                        break;
                    }
                }
                tables.insert(symbol, (arity, values));
            }
            known = base;
        }
        Ok(Some(Algebra { elements, tables }))
    }

    /// The algebra of a ground complete system, within the largest bounds.
    pub fn of_complete(complete: &GroundComplete) -> Result<Option<Algebra>, LimitError> {
        Algebra::of(complete.system(), complete.order(), Bounds::LARGE.entries, complete.limits())
    }

    /// The ground normal forms.
    pub fn elements(&self) -> &[Term] {
        &self.elements
    }

    /// Each application of a symbol to elements, in lexicographic order, with the number of its normal form.
    pub fn table(&self, symbol: Symbol) -> impl Iterator<Item = (Term, usize)> + '_ {
        self.tables.get(&symbol).into_iter().flat_map(move |(arity, values)| {
            let mut tuple = vec![0; *arity];
            values.iter().map(move |&value| {
                let application = Term::apply(symbol, tuple.iter().map(|&element| self.elements[element].view()));
                advance(&mut tuple, self.size());
                (application, value)
            })
        })
    }

    /// Whether all instances of an equation can be evaluated within the largest bounds.
    pub fn can_evaluate(&self, equation: &Equation) -> bool {
        self.cost(equation) <= Bounds::LARGE.evaluated
    }

    pub(crate) fn size(&self) -> usize {
        self.elements.len()
    }

    /// The number of symbols that [`Algebra::refute`] evaluates for an equation.
    pub(crate) fn cost(&self, equation: &Equation) -> usize {
        tuples(self.size(), equation.canonical().variable_bound()).saturating_mul(equation.size())
    }

    /// An instance in which an equation over the order's symbols fails, unless it holds in the algebra.
    pub(crate) fn refute(&self, equation: &Equation) -> Option<Counterexample> {
        let equation = equation.canonical();
        let mut assignment = vec![0; equation.variable_bound()];
        let mut stack = Vec::new();
        loop {
            let values = equation.sides().map(|side| self.evaluate(side, &assignment, &mut stack));
            if values[0] != values[1] {
                let instance: Substitution = assignment
                    .iter()
                    .enumerate()
                    .map(|(x, &element)| (Var::new(x), self.elements[element].clone()))
                    .collect();
                let normal_forms = Equation::from_sides(values.map(|value| self.elements[value].view()));
                return Some(Counterexample { terms: equation.map(|side| instance.apply(side)), normal_forms });
            } else if !advance(&mut assignment, self.size()) {
                return None;
            }
        }
    }

    /// Reads the term backwards, so that the arguments of a symbol are on the stack, the first on top.
    fn evaluate(&self, term: TermRef<'_>, assignment: &[usize], stack: &mut Vec<usize>) -> usize {
        stack.clear();
        for cell in term.cells().iter().rev() {
            let value = match cell.head() {
                Head::Var(x) => assignment[x.index()],
                Head::Symbol(symbol) => {
                    let (arity, values) = &self.tables[&symbol];
                    values
                        [stack.drain(stack.len() - arity..).rev().fold(0, |row, argument| row * self.size() + argument)]
                }
            };
            stack.push(value);
        }
        stack[0]
    }
}
