//! Symbols that stand for terms, and unfolding them.

use ceta_terms::{Equation, Head, Substitution, Symbol, Term, TermRef, TooLarge, Var};
use rustc_hash::{FxHashMap, FxHashSet};

/// Each occurrence that is unfolded copies the term, so all copies together get this many times the limit on one.
const COPIES: usize = 64;

/// `f(x1,…,xn) := body`, where the variables of the body are numbered as the arguments.
#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub(crate) symbol: Symbol,
    body: Term,
}

impl Definition {
    /// There is one if `head` applies a symbol to different variables, and `body` has only those, and not the symbol.
    pub(crate) fn new(head: TermRef<'_>, body: TermRef<'_>) -> Option<Definition> {
        let symbol = head.root()?;
        let parameters: FxHashMap<Var, Var> = head
            .args()
            .zip(0..)
            .map(|(argument, index)| Some((argument.as_var()?, Var::new(index))))
            .collect::<Option<_>>()?;
        let is_closed = body.variables().all(|x| parameters.contains_key(&x));
        (parameters.len() == head.size() - 1 && is_closed && body.symbols().all(|other| other != symbol))
            .then(|| Definition { symbol, body: body.map_variables(|x| Head::Var(parameters[&x])) })
    }

    /// The readings of an equation as a definition, first that of its left side.
    pub(crate) fn readings(equation: &Equation) -> impl Iterator<Item = Definition> + '_ {
        [false, true].into_iter().filter_map(|flipped| {
            let [head, body] = equation.directed(flipped);
            Definition::new(head, body)
        })
    }

    /// What a term with this symbol at its root stands for.
    pub(crate) fn expand(&self, term: TermRef<'_>, limit: usize) -> Result<Term, TooLarge> {
        let arguments: Substitution = (0..).map(Var::new).zip(term.args().map(TermRef::to_term)).collect();
        arguments.apply_within(self.body.view(), limit)
    }
}

fn within(size: usize, limit: usize) -> Result<usize, TooLarge> {
    if size <= limit { Ok(size) } else { Err(TooLarge(limit)) }
}

/// No body has a defined symbol.
#[derive(Debug)]
pub(crate) struct Definitions {
    by_symbol: FxHashMap<Symbol, Definition>,
    /// The symbols that some body has had.
    used: FxHashSet<Symbol>,
    /// The symbols in all bodies that have been made.
    size: usize,
    /// The most symbols in an unfolded term, and in all bodies together.
    limit: usize,
}

impl Definitions {
    pub(crate) fn new(limit: usize) -> Definitions {
        Definitions { by_symbol: FxHashMap::default(), used: FxHashSet::default(), size: 0, limit }
    }

    pub(crate) fn defines(&self, symbol: Symbol) -> bool {
        self.by_symbol.contains_key(&symbol)
    }

    /// Adds a definition whose body is already unfolded.
    pub(crate) fn add(&mut self, definition: Definition) -> Result<(), TooLarge> {
        if self.used.contains(&definition.symbol) {
            let mut alone = Definitions::new(self.limit);
            alone.add(definition.clone())?;
            for earlier in self.by_symbol.values_mut() {
                let body = alone.unfold(earlier.body.view())?;
                self.size = within(self.size + body.size(), self.limit)?;
                earlier.body = body;
            }
        }
        self.size = within(self.size + definition.body.size(), self.limit)?;
        self.used.extend(definition.body.view().symbols());
        self.by_symbol.insert(definition.symbol, definition);
        Ok(())
    }

    pub(crate) fn unfold(&self, term: TermRef<'_>) -> Result<Term, TooLarge> {
        let (mut unfolded, mut copied) = (term.to_term(), 0);
        // From the right, the offsets that are still to come stay as they are.
        for (offset, subterm) in term.subterms().rev() {
            let Some(definition) = subterm.root().and_then(|symbol| self.by_symbol.get(&symbol)) else { continue };
            let expansion = definition.expand(unfolded.view().at(offset), self.limit)?;
            unfolded = unfolded.view().replace(offset, expansion.view());
            copied += unfolded.size();
            within(unfolded.size().max(copied / COPIES), self.limit)?;
        }
        Ok(unfolded)
    }

    pub(crate) fn unfold_sides(&self, pair: &Equation) -> Result<Equation, TooLarge> {
        Ok(Equation::new(self.unfold(pair.lhs.view())?, self.unfold(pair.rhs.view())?))
    }
}
