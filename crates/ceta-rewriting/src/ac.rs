//! Equality modulo associativity and commutativity, and when it makes terms ground joinable.
//!
//! Take `f(f(x,y),z) -> f(x,f(y,z))`, and let `f(x,y) = f(y,x)` and `f(x,f(y,z)) = f(y,f(x,z))` decrease for `x > y`.
//! Then every ground term rewrites to one whose nests of `f` lean right and are sorted. The order is total, so each
//! class has one such term (Avenhaus, Hillenbrand and Löchner, "On using ground joinable equations in equational
//! theorem proving").

use ceta_orders::{Assumptions, GroundOrder, Relation};
use ceta_terms::{Equation, Symbol, Term, TermRef, Var};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{RuleId, with_stack};

/// Sorting takes time quadratic in the depth, so larger critical pairs are left to the other criteria.
const MAX_PAIR_SIZE: usize = 600;

/// A law of a binary symbol `f`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Law {
    /// `f(f(x,y),z) = f(x,f(y,z))`
    Associativity,
    /// `f(f(x,y),z) = f(u,f(v,w))`, where `u, v, w` are `x, y, z` in another order.
    PermutedAssociativity,
    /// `f(x,y) = f(y,x)`
    Commutativity,
    /// `f(x,f(y,z)) = f(y,f(x,z))`
    LeftCommutativity,
}

/// The forms that a side of a law can have.
enum Shape {
    /// `f(x,y)`
    Pair([Var; 2]),
    /// `f(f(x,y),z)`
    LeftNest([Var; 3]),
    /// `f(x,f(y,z))`
    RightNest([Var; 3]),
}

impl Shape {
    fn of(term: TermRef<'_>, f: Symbol) -> Option<Shape> {
        let pair = |term: TermRef<'_>| arguments(term, f).and_then(|[a, b]| Some([a.as_var()?, b.as_var()?]));
        let [a, b] = arguments(term, f)?;
        let shape = match (a.as_var(), b.as_var()) {
            (Some(x), Some(y)) => Shape::Pair([x, y]),
            (None, Some(z)) => pair(a).map(|[x, y]| Shape::LeftNest([x, y, z]))?,
            (Some(x), None) => pair(b).map(|[y, z]| Shape::RightNest([x, y, z]))?,
            (None, None) => return None,
        };
        term.is_linear().then_some(shape)
    }
}

/// The arguments of `f(a,b)`.
pub fn arguments(term: TermRef<'_>, f: Symbol) -> Option<[TermRef<'_>; 2]> {
    let mut arguments = term.args();
    match (term.root(), arguments.next(), arguments.next(), arguments.next()) {
        (Some(root), Some(a), Some(b), None) if root == f => Some([a, b]),
        _ => None,
    }
}

impl Law {
    /// The law that a pair states from left to right, and its symbol.
    fn stated_by([lhs, rhs]: [TermRef<'_>; 2]) -> Option<(Symbol, Law)> {
        let f = lhs.root().filter(|_| lhs.size() == rhs.size())?;
        let law = match (Shape::of(lhs, f)?, Shape::of(rhs, f)?) {
            (Shape::LeftNest(left), Shape::RightNest(right)) if left == right => Law::Associativity,
            (Shape::LeftNest(left), Shape::RightNest(right)) if left.iter().all(|x| right.contains(x)) => {
                Law::PermutedAssociativity
            }
            (Shape::Pair([x, y]), Shape::Pair(right)) if right == [y, x] => Law::Commutativity,
            (Shape::RightNest([x, y, z]), Shape::RightNest(right)) if right == [y, x, z] => Law::LeftCommutativity,
            _ => return None,
        };
        Some((f, law))
    }
}

/// What is known of a symbol.
#[derive(Clone, Copy)]
struct Properties {
    associative: bool,
    commutative: bool,
}

/// One term for each class: a nest of an associative symbol becomes one application, and the arguments of a
/// commutative symbol are sorted.
fn representative(term: TermRef<'_>, properties: &impl Fn(Symbol) -> Properties) -> Term {
    let Some(f) = term.root() else { return term.to_term() };
    let Properties { associative, commutative } = properties(f);
    let (mut operands, mut offset) = (Vec::new(), 1);
    while offset < term.size() {
        let subterm = term.at(offset);
        if associative && subterm.root() == Some(f) {
            // Its arguments come next.
            offset += 1;
        } else {
            operands.push(with_stack(|| representative(subterm, properties)));
            offset += subterm.size();
        }
    }
    if commutative {
        operands.sort_unstable();
    }
    Term::apply(f, operands.iter().map(Term::view))
}

/// Whether the laws of associativity and commutativity among the equations make two terms equal.
pub fn equal_modulo_ac<'a>(equations: impl IntoIterator<Item = &'a Equation>, [s, t]: [TermRef<'_>; 2]) -> bool {
    let directions = equations.into_iter().flat_map(|equation| [equation.directed(false), equation.directed(true)]);
    let laws: FxHashSet<(Symbol, Law)> = directions.filter_map(Law::stated_by).collect();
    let properties = |f: Symbol| {
        let has = |law: Law| laws.contains(&(f, law));
        let commutative = has(Law::Commutativity);
        // (xy)z = z(xy) = x(zy) = x(yz)
        let associative = has(Law::Associativity) || (commutative && has(Law::LeftCommutativity));
        Properties { associative, commutative }
    };
    !laws.is_empty() && s.size() == t.size() && representative(s, &properties) == representative(t, &properties)
}

/// The rules that sort the nests of one symbol.
#[derive(Clone, Copy, Debug, Default)]
struct SortingRules {
    /// It may permute the variables too: it only has to keep the class and remove a left nest.
    associativity: Option<RuleId>,
    commutativity: Option<RuleId>,
    left_commutativity: Option<RuleId>,
}

/// The laws among the rules of an ordered system.
#[derive(Clone, Debug, Default)]
pub(crate) struct AcLaws(FxHashMap<Symbol, SortingRules>);

impl AcLaws {
    /// Notes a rule, given with canonical variables, if it is one of the laws and decreases where it has to.
    pub(crate) fn add(&mut self, id: RuleId, rule: &Equation, order: &GroundOrder) {
        let Some((symbol, law)) = Law::stated_by(rule.sides()) else { return };
        let (x, y) = (Var::new(0), Var::new(1));
        let has_to_decrease_if = match law {
            Law::Associativity | Law::PermutedAssociativity => Assumptions::NONE,
            Law::Commutativity | Law::LeftCommutativity => {
                Assumptions::NONE.with_greater(x, y).unwrap_or(Assumptions::NONE)
            }
        };
        if order.relate_instances(rule.lhs.view(), rule.rhs.view(), &has_to_decrease_if) != Ok(Relation::Greater) {
            return;
        }
        let rules = self.0.entry(symbol).or_default();
        let place = match law {
            Law::Associativity | Law::PermutedAssociativity => &mut rules.associativity,
            Law::Commutativity => &mut rules.commutativity,
            Law::LeftCommutativity => &mut rules.left_commutativity,
        };
        place.get_or_insert(id);
    }

    pub(crate) fn remove(&mut self, id: RuleId) {
        for SortingRules { associativity, commutativity, left_commutativity } in self.0.values_mut() {
            for place in [associativity, commutativity, left_commutativity] {
                place.take_if(|rule| *rule == id);
            }
        }
    }

    /// The symbols that have all three rules, with those for associativity, commutativity and left commutativity.
    pub(crate) fn sorting_rules(&self) -> impl Iterator<Item = (Symbol, [RuleId; 3])> + '_ {
        self.0.iter().filter_map(|(&symbol, rules)| {
            Some((symbol, [rules.associativity?, rules.commutativity?, rules.left_commutativity?]))
        })
    }

    /// Whether a symbol has all three rules.
    fn sorts(&self, symbol: Symbol) -> bool {
        matches!(
            self.0.get(&symbol),
            Some(SortingRules { associativity: Some(_), commutativity: Some(_), left_commutativity: Some(_) })
        )
    }

    /// Whether the terms are equal modulo AC of the symbols that have all three rules, and so ground joinable.
    #[inline]
    pub(crate) fn equal(&self, s: TermRef<'_>, t: TermRef<'_>) -> bool {
        let properties = |f: Symbol| {
            let is_sorted = self.sorts(f);
            Properties { associative: is_sorted, commutative: is_sorted }
        };
        !self.0.is_empty()
            && s.size() == t.size()
            && s.size() <= MAX_PAIR_SIZE
            && s.symbols().any(|f| self.sorts(f))
            && representative(s, &properties) == representative(t, &properties)
    }
}
