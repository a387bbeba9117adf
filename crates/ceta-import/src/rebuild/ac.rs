//! Associativity and commutativity: finding their laws among some premises, and sorting by them.

use ceta_rewriting::binary_arguments;
use ceta_terms::{Equation, Symbol, Term, TermRef, Var};
use rustc_hash::FxHashMap;

use super::trace::Trace;
use super::{Goal, Rebuilder};
use crate::facts::{FactId, Literal, Origin};

/// The budget for deriving associativity, which takes three or four steps.
const DERIVATION: usize = 100_000;

/// The facts that state the laws of one symbol.
#[derive(Clone, Copy, Default)]
struct Laws {
    associativity: Option<FactId>,
    commutativity: Option<FactId>,
    /// `x + (y + z) = y + (x + z)`.
    left_commutativity: Option<FactId>,
}

/// The symbols that have laws.
#[derive(Default)]
pub(super) struct Theory(FxHashMap<Symbol, Laws>);

fn binary(symbol: Symbol, left: TermRef<'_>, right: TermRef<'_>) -> Term {
    Term::apply(symbol, [left, right])
}

/// The greatest subterms that do not have this binary symbol at their root, from left to right.
pub(super) fn summands(symbol: Symbol, term: TermRef<'_>) -> Vec<TermRef<'_>> {
    let (mut found, mut pending) = (Vec::new(), vec![term]);
    while let Some(next) = pending.pop() {
        match binary_arguments(next, symbol) {
            Some([left, right]) => pending.extend([right, left]),
            None => found.push(next),
        }
    }
    found
}

/// The sum of some terms, nested to the right.
pub(super) fn nested(symbol: Symbol, terms: &[TermRef<'_>]) -> Option<Term> {
    let (last, others) = terms.split_last()?;
    Some(others.iter().rfold(last.to_term(), |sum, &term| binary(symbol, term, sum.view())))
}

/// The binary symbol of which both sides are sums of the same variables, if there is one.
fn rearranged_symbol(equation: &Equation) -> Option<Symbol> {
    let symbol = equation.lhs.view().root()?;
    let [left, right] = equation.sides().map(|side| {
        let mut variables: Vec<Var> = summands(symbol, side).iter().map(|it| it.as_var()).collect::<Option<_>>()?;
        variables.sort_unstable();
        Some(variables)
    });
    (left? == right?).then_some(symbol)
}

impl Theory {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn is_ac(&self, symbol: Symbol) -> bool {
        self.0.get(&symbol).is_some_and(|laws| laws.associativity.is_some() && laws.commutativity.is_some())
    }

    /// Whether an equation only changes the order or the grouping of summands.
    pub(super) fn rearranges(&self, equation: &Equation) -> bool {
        rearranged_symbol(equation).is_some_and(|symbol| self.0.contains_key(&symbol))
    }

    /// The steps at the root that bring a term nearer to a sorted sum that is nested to the right, each with its law.
    fn sorting_steps(&self, term: TermRef<'_>) -> Option<Vec<(FactId, Term)>> {
        let f = term.root()?;
        let (laws, [x, rest]) = (self.0.get(&f)?, binary_arguments(term, f)?);
        let swapped = |y: TermRef<'_>, z: TermRef<'_>| binary(f, y, binary(f, x, z).view());
        match (laws.associativity, laws.left_commutativity, binary_arguments(x, f), binary_arguments(rest, f)) {
            (Some(law), _, Some([a, b]), _) => Some(vec![(law, binary(f, a, binary(f, b, rest).view()))]),
            (_, Some(law), _, Some([y, z])) => (y < x).then(|| vec![(law, swapped(y, z))]),
            (Some(associativity), None, _, Some([y, z])) => Some(vec![
                (associativity, binary(f, binary(f, x, y).view(), z)),
                (laws.commutativity.filter(|_| y < x)?, binary(f, binary(f, y, x).view(), z)),
                (associativity, swapped(y, z)),
            ]),
            _ => Some(vec![(laws.commutativity.filter(|_| rest < x)?, binary(f, rest, x))]),
        }
    }
}

impl Rebuilder<'_> {
    /// The laws among some premises. Beside commutativity, another law of three summands may give associativity.
    pub(super) fn theory(&mut self, premises: &[FactId]) -> Theory {
        let mut by_symbol: FxHashMap<Symbol, Vec<FactId>> = FxHashMap::default();
        for &id in premises.iter().filter(|&&id| self.facts.is_positive(id)) {
            rearranged_symbol(self.facts.sides(id)).into_iter().for_each(|f| by_symbol.entry(f).or_default().push(id));
        }
        Theory(by_symbol.into_iter().map(|(symbol, premises)| (symbol, self.laws(symbol, &premises))).collect())
    }

    fn laws(&mut self, f: Symbol, premises: &[FactId]) -> Laws {
        let variables = [0, 1, 2].map(|index| Term::var(Var::new(index)));
        let [x, y, z] = variables.each_ref().map(Term::view);
        let law = |lhs: Term, rhs: Term| Literal::positive(Equation::new(lhs, rhs));
        let find = |law: &Literal| premises.iter().copied().find(|&id| self.facts[id].literal.subsumes(law));
        let to_the_right = binary(f, x, binary(f, y, z).view());
        let associativity = law(binary(f, binary(f, x, y).view(), z), to_the_right.clone());
        let mut laws = Laws {
            associativity: find(&associativity),
            commutativity: find(&law(binary(f, x, y), binary(f, y, x))),
            left_commutativity: find(&law(to_the_right, binary(f, y, binary(f, x, z).view()))),
        };
        if laws.associativity.is_none() && laws.commutativity.is_some() && premises.len() > 1 && self.spend(DERIVATION)
        {
            let mut inner = Rebuilder::new(self.facts, Goal::Literal(&associativity), self.limits);
            inner.budget = DERIVATION;
            let derived = inner.explore(premises, 4, &mut Vec::new()).ok().flatten();
            laws.associativity = derived.map(|from| self.facts.add(associativity, Origin::Instance(from)));
        }
        laws
    }

    /// Sorts all sums at the end of a trace, unless the budget is spent first.
    pub(super) fn sort(&mut self, trace: &mut Trace, theory: &Theory) -> Option<()> {
        loop {
            let found = trace.subterms().find_map(|(place, subterm)| Some((place, theory.sorting_steps(subterm)?)));
            let Some((place, steps)) = found else { return Some(()) };
            steps.into_iter().try_for_each(|(law, result)| self.extend(trace, law, place, result.view()))?;
        }
    }

    /// A fact with its sums sorted, by the laws among some premises.
    pub(super) fn sorted(&mut self, fact: FactId, premises: &[FactId]) -> Option<FactId> {
        let (theory, mut trace) = (self.theory(premises), Trace::new(self.facts.sides(fact).clone()));
        self.sort(&mut trace, &theory).map(|()| self.add_trace(fact, trace))
    }
}
