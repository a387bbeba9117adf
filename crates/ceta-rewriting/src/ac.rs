//! Terms that are equal modulo associativity and commutativity are ground joinable, given three laws.
//!
//! With `f(f(x,y),z) -> f(x,f(y,z))`, and `f(x,y) = f(y,x)` and `f(x,f(y,z)) = f(y,f(x,z))` decreasing for `x > y`,
//! every ground term rewrites to one whose nests of `f` lean right and are sorted. The order is total, so each class
//! has one such term (Avenhaus, Hillenbrand and Löchner, "On using ground joinable equations in equational theorem
//! proving").

use ceta_orders::{Assumptions, GroundOrder, Relation};
use ceta_terms::{Equation, Symbol, Term, TermRef, Var};
use rustc_hash::FxHashMap;

use crate::RuleId;

/// Larger terms are left to the other criteria, which keeps the recursion here shallow.
const MAX_SIZE: usize = 600;

/// For each symbol, the rule that states each of the three laws.
#[derive(Clone, Debug, Default)]
pub(crate) struct AcLaws(FxHashMap<Symbol, [Option<RuleId>; 3]>);

impl AcLaws {
    /// Notes a rule, given with canonical variables, if it is one of the laws and the order treats it as needed.
    pub(crate) fn add(&mut self, id: RuleId, rule: &Equation, order: &GroundOrder) {
        let Some(symbol) =
            rule.lhs.view().root().filter(|&f| matches!(rule.size(), 6 | 10) && rule.symbols().all(|g| f == g))
        else {
            return;
        };
        let [x, y, z] = [0, 1, 2].map(|index| Term::var(Var::new(index)));
        let f = |a: &Term, b: &Term| Term::apply(symbol, [a.view(), b.view()]);
        let x_above_y = Assumptions::NONE.with_greater(Var::new(0), Var::new(1)).unwrap_or(Assumptions::NONE);
        // Associativity may permute the variables too: it only has to keep the class and remove a left nest.
        let regroupings = [[&x, &y, &z], [&x, &z, &y], [&y, &x, &z], [&y, &z, &x], [&z, &x, &y], [&z, &y, &x]];
        let regroupings = regroupings.map(|[a, b, c]| (0, f(&f(&x, &y), &z), f(a, &f(b, c)), &Assumptions::NONE));
        let swaps = [(1, f(&x, &y), f(&y, &x), &x_above_y), (2, f(&x, &f(&y, &z)), f(&y, &f(&x, &z)), &x_above_y)];
        for (law, lhs, rhs, assumptions) in regroupings.iter().chain(&swaps) {
            if (lhs, rhs) == (&rule.lhs, &rule.rhs)
                && order.relate_instances(lhs.view(), rhs.view(), assumptions) == Ok(Relation::Greater)
            {
                self.0.entry(symbol).or_default()[*law].get_or_insert(id);
            }
        }
    }

    pub(crate) fn remove(&mut self, id: RuleId) {
        self.0.values_mut().flatten().for_each(|law| *law = law.filter(|&rule| rule != id));
    }

    fn holds_for(&self, symbol: Symbol) -> bool {
        self.0.get(&symbol).is_some_and(|laws| laws.iter().all(Option::is_some))
    }

    /// Whether the terms are equal modulo AC of the symbols that have all three laws.
    pub(crate) fn equal(&self, s: TermRef<'_>, t: TermRef<'_>) -> bool {
        !self.0.is_empty()
            && s.size() == t.size()
            && s.size() <= MAX_SIZE
            && s.symbols().any(|f| self.holds_for(f))
            && self.flattened(s) == self.flattened(t)
    }

    /// The term with each nest of an AC symbol as one application to sorted arguments.
    fn flattened(&self, term: TermRef<'_>) -> Term {
        let Some(symbol) = term.root() else { return term.to_term() };
        let is_ac = self.holds_for(symbol);
        let mut arguments = Vec::new();
        let mut offset = 1;
        while offset < term.size() {
            let argument = term.at(offset);
            if is_ac && argument.root() == Some(symbol) {
                offset += 1;
            } else {
                arguments.push(self.flattened(argument));
                offset += argument.size();
            }
        }
        if is_ac {
            arguments.sort_unstable();
        }
        Term::apply(symbol, arguments.iter().map(Term::view))
    }
}
