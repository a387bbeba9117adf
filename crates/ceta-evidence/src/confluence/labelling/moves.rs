//! The kernel's form of a parallel critical peak: in the inner reduct, each variable outside the inner redexes has a
//! new name, which stands for what the parallel step makes of its instance.

use ceta_kernel::generated::datatypes::List;
use ceta_kernel::generated::specification::Equation as KernelEquation;
use ceta_kernel::{Context, build};
use ceta_terms::{Equation, Head, Term, Var};
use rustc_hash::FxHashMap;

use crate::Result;

/// New names for the variables outside the inner redexes.
pub(super) struct Moves {
    outside: Vec<Var>,
    names: FxHashMap<Var, Var>,
}

impl Moves {
    /// The names are the numbers from `unused` on.
    pub(super) fn new(outside: Vec<Var>, unused: usize) -> Moves {
        let names = outside.iter().zip(unused..).map(|(&x, number)| (x, Var::new(number))).collect();
        Moves { outside, names }
    }

    /// Those for the peak in which no inner rule overlaps this one.
    pub(super) fn of_rule(rule: &Equation) -> Moves {
        Moves::new(rule.lhs.view().variables().collect(), rule.variable_bound())
    }

    pub(super) fn apply(&self, term: &Term) -> Term {
        term.view().map_variables(|x| Head::Var(self.names.get(&x).copied().unwrap_or(x)))
    }

    /// The kernel lists them from right to left.
    pub(super) fn list<'a>(&self, cx: &'a Context) -> Result<List<'a, KernelEquation<'a>>> {
        build::list_of(cx, self.outside.iter().rev(), |&x| {
            build::equation(cx, &Equation::new(Term::var(x), self.apply(&Term::var(x))))
        })
    }
}
