//! Whether CeTA's own test would find a system ground confluent.
//!
//! CeTA checks every overlap, compares less finely than we do, and normalises by a strategy of its own. Where that
//! strategy matters, this asks that every strategy succeeds, so it may say no too often but should not say yes.

use ceta_orders::{Kbo, OrderParameters, ReductionOrder, Relation};
use ceta_proofs::{ConditionalRule, Limits, OrderedSystem, conditional_overlaps};
use ceta_rewriting::{Index, Walk};
use ceta_terms::{Equation, Head, Signature, Symbol, Term, TermRef, Var, match_terms, step_offsets};
use rustc_hash::{FxHashMap, FxHashSet};

const FUEL: usize = 3_000_000;
const MAX_SIZE: usize = 400;
/// With more variables, CeTA's case split takes too long.
const MAX_VARIABLES: usize = 5;

struct Test<'a> {
    order: Kbo,
    least: Symbol,
    /// R, then both directions of E.
    items: &'a [Equation],
    rules: usize,
    left_sides: Index<1>,
    pairs: Index<2>,
    walk: Walk,
    known: FxHashMap<Equation, bool>,
    fuel: usize,
    limits: Limits,
}

pub(crate) fn is_accepted(system: &OrderedSystem, signature: &Signature, limits: Limits) -> bool {
    test(system, signature, limits) == Some(true)
}

fn test(system: &OrderedSystem, signature: &Signature, limits: Limits) -> Option<bool> {
    let OrderParameters::Kbo(parameters) = &system.order else { return None };
    let constants = parameters
        .entries
        .iter()
        .filter(|entry| signature.arity(entry.symbol) == 0 && entry.weight == parameters.variable_weight);
    let least = constants.min_by_key(|entry| entry.precedence)?.symbol;
    let items: Vec<Equation> = system
        .rules
        .iter()
        .chain(&system.equations)
        .cloned()
        .chain(system.equations.iter().map(Equation::flipped))
        .collect();
    let (mut left_sides, mut pairs) = (Index::default(), Index::default());
    for (number, item) in items.iter().enumerate() {
        left_sides.insert([item.lhs.view()], number);
        pairs.insert(item.sides(), number);
    }
    let order = Kbo::new(parameters, signature).ok()?;
    let mut test = Test {
        order,
        least,
        items: &items,
        rules: system.rules.len(),
        left_sides,
        pairs,
        walk: Walk::default(),
        known: FxHashMap::default(),
        fuel: FUEL,
        limits,
    };

    // An item overlaps itself at the root only through a second copy.
    let copies = items.iter().filter(|item| item.extra_variable().is_some());
    let rules: Vec<ConditionalRule> =
        items.iter().chain(copies).map(|item| ConditionalRule { rule: item.clone(), conditions: Vec::new() }).collect();
    for overlap in conditional_overlaps(&rules, limits).ok()? {
        if !(test.joins(&overlap.pair, 0)? && test.joins(&overlap.pair.flipped(), 0)?) {
            return Some(false);
        }
    }
    Some(true)
}

impl Test<'_> {
    /// CeTA's KBO, in which the variables of `ranks` are ordered among each other. Nothing else about it changes.
    fn relate(&self, s: TermRef<'_>, t: TermRef<'_>, ranks: &[usize]) -> Option<Relation> {
        if let (Some(x), Some(y)) = (s.as_var(), t.as_var())
            && ranks.get(x.index()) > ranks.get(y.index())
        {
            return Some(Relation::Greater);
        }
        let plain = self.order.relate(s, t).ok()?;
        // Only a comparison that passes the tests on variables and weights goes on to the arguments.
        let goes_on = || {
            Some(
                s.root().is_some()
                    && s.root() == t.root()
                    && self.order.compare_weights(s, t).ok()? == (true, std::cmp::Ordering::Equal),
            )
        };
        if plain != Relation::Unknown || ranks.is_empty() || !goes_on()? {
            return Some(plain);
        }
        s.args()
            .zip(t.args())
            .map(|(a, b)| self.relate(a, b, ranks))
            .find(|relation| *relation != Some(Relation::AtLeast))
            .unwrap_or(Some(Relation::AtLeast))
    }

    fn reducts(&mut self, term: TermRef<'_>, ranks: &[usize]) -> Option<Vec<Term>> {
        self.fuel =
            self.fuel.checked_sub(1).filter(|_| term.size() <= MAX_SIZE && self.limits.check_deadline().is_ok())?;
        let mut reducts = Vec::new();
        for (offset, redex) in term.subterms() {
            let mut matching = Vec::new();
            self.left_sides.find_generalization([redex], &mut self.walk, |number, _| {
                matching.push(number);
                None::<()>
            });
            for [lhs, rhs] in matching.into_iter().map(|number| self.items[number].sides()) {
                let substitution = match_terms([lhs], [redex])?;
                let bound = rhs.map_variables(|x| {
                    if substitution.get(x).is_some() { Head::Var(x) } else { Head::Symbol(self.least) }
                });
                let reduct = substitution.apply_within(bound.view(), 10 * MAX_SIZE).ok()?;
                if self.relate(redex, reduct.view(), ranks)? == Relation::Greater {
                    reducts.push(term.replace(offset, reduct.view()));
                }
            }
        }
        Some(reducts)
    }

    /// CeTA's backtracking, cut down to the first step from each side, which is enough nearly always.
    fn joins(&mut self, pair: &Equation, depth: usize) -> Option<bool> {
        let (pair, [s, t]) = (pair.canonical(), pair.sides());
        let has_variable_side = s.as_var().is_some() || t.as_var().is_some();
        if s == t || (!has_variable_side && self.pairs.has_generalization([s, t], &mut self.walk)) {
            return Some(true);
        } else if let Some(&known) = self.known.get(&pair) {
            return Some(known);
        } else if depth > MAX_SIZE {
            return None;
        }
        let mut next: Vec<Equation> =
            self.reducts(s, &[])?.pop().map(|s| Equation::new(s, t.to_term())).into_iter().collect();
        if t.as_var().is_none() {
            next.extend(self.reducts(t, &[])?.pop().map(|t| Equation::new(s.to_term(), t)));
        }
        let mut joins = false;
        for next in &next {
            joins = joins || self.joins(next, depth + 1)?;
        }
        if !joins && s.root().is_some() && s.root() == t.root() {
            joins = s
                .args()
                .zip(t.args())
                .map(|(a, b)| self.joins(&Equation::from_sides([a, b]), depth + 1))
                .find(|joins| *joins != Some(true))
                .unwrap_or(Some(true))?;
        }
        joins = joins || (!has_variable_side && next.is_empty() && self.joins_in_all_cases(&pair)?);
        self.known.insert(pair, joins);
        Some(joins)
    }

    fn joins_in_all_cases(&mut self, pair: &Equation) -> Option<bool> {
        let count = pair.variable_bound();
        if count > MAX_VARIABLES {
            return Some(false);
        }
        let identity: Vec<usize> = (0..count).collect();
        // Each map onto an initial part of the numbers is one way to identify and order the variables.
        for code in 0..count.pow(count as u32) {
            let rank = |x: usize| code / count.pow(x as u32) % count;
            if (0..count).any(|x| rank(x) > 0 && (0..count).all(|y| rank(y) != rank(x) - 1)) {
                continue;
            }
            let case = pair.map(|side| side.map_variables(|x| Head::Var(Var::new(rank(x.index())))));
            let (left, right) = (self.normal_forms(case.lhs, &identity)?, self.normal_forms(case.rhs, &identity)?);
            if !left.iter().all(|s| right.iter().all(|t| s == t || self.is_equation_step(s.view(), t.view()))) {
                return Some(false);
            }
        }
        Some(true)
    }

    fn normal_forms(&mut self, term: Term, ranks: &[usize]) -> Option<Vec<Term>> {
        let (mut seen, mut pending, mut normal_forms) = (FxHashSet::default(), vec![term], Vec::new());
        while let Some(term) = pending.pop() {
            let reducts = self.reducts(term.view(), ranks)?;
            normal_forms.extend(reducts.is_empty().then_some(term));
            pending.extend(reducts.into_iter().filter(|reduct| seen.insert(reduct.clone())));
        }
        Some(normal_forms)
    }

    fn is_equation_step(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> bool {
        step_offsets(s, t).any(|offset| {
            self.pairs
                .find_generalization([s.at(offset), t.at(offset)], &mut self.walk, |number, _| {
                    (number >= self.rules).then_some(())
                })
                .is_some()
        })
    }
}
