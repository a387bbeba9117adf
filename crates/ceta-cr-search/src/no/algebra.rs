//! Finite algebras that tell two ground terms apart, by the SAT solver.
//!
//! In a model each rule keeps the value of a term. More generally it may change the value along a relation that all
//! functions respect, as long as the two terms cannot come to one value. Such an algebra is a pair of deterministic
//! automata that are state-compatible.

use std::collections::BTreeMap;

use batsat::Lit;
use ceta_automata::{Automaton, Closure, Runs, Transition};
use ceta_confluence::{Arithmetic, FiniteModel, Separation};
use ceta_rewriting::Limits;
use ceta_terms::{Equation, Head, Symbol, TermRef, Var};
use ceta_trs::Shape;
use rustc_hash::FxHashMap;

use crate::effort::Effort;
use crate::rules::symbols;
use crate::sat::Sat;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Model,
    Automata,
}

/// For each element, a literal that holds if a term has that value.
type Value = Vec<Lit>;

struct Algebra<'a> {
    sat: &'a Sat<'a>,
    size: usize,
    /// The arity of each symbol, and its value for each tuple of arguments.
    tables: BTreeMap<Symbol, (usize, Vec<Value>)>,
    applications: FxHashMap<(Symbol, Vec<Value>), Value>,
}

/// All tuples of elements, with the first place varying slowest.
fn tuples(size: usize, length: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..size.pow(length as u32))
        .map(move |row| (0..length).rev().map(|place| row / size.pow(place as u32) % size).collect())
}

impl Algebra<'_> {
    fn row(&self, arguments: &[usize]) -> usize {
        arguments.iter().fold(0, |row, argument| row * self.size + argument)
    }

    fn element(&self, element: usize) -> Value {
        (0..self.size).map(|other| self.sat.constant(other == element)).collect()
    }

    fn value(&mut self, term: TermRef<'_>, element_of: impl Fn(Var) -> usize) -> Option<Value> {
        let value = term.fold(|head, arguments: Vec<Value>| match head {
            _ if self.sat.effort.left() == 0 => Err(()),
            Head::Var(variable) => Ok(self.element(element_of(variable))),
            Head::Symbol(symbol) => Ok(self.apply(symbol, arguments)),
        });
        value.ok()
    }

    fn apply(&mut self, symbol: Symbol, arguments: Vec<Value>) -> Value {
        let (sat, table) = (self.sat, &self.tables[&symbol].1);
        sat.effort.spend(8);
        let known = |value: &Value| value.iter().position(|&literal| literal == sat.constant(true));
        if let Some(elements) = arguments.iter().map(known).collect::<Option<Vec<usize>>>() {
            return table[self.row(&elements)].clone();
        }
        let define = |(_, arguments): &(Symbol, Vec<Value>)| {
            let result = sat.variables(self.size);
            for (tuple, entry) in tuples(self.size, arguments.len()).zip(table) {
                let others: Vec<Lit> = tuple.iter().zip(arguments).map(|(&element, value)| !value[element]).collect();
                if !others.contains(&sat.constant(true)) {
                    entry
                        .iter()
                        .zip(&result)
                        .for_each(|(&entry, &result)| sat.clause(others.iter().copied().chain([!entry, result])));
                }
            }
            result
        };
        self.applications.entry((symbol, arguments)).or_insert_with_key(define).clone()
    }

    /// Requires that two values are related, if the condition holds.
    fn relate(&self, condition: Lit, [old, new]: [&Value; 2], relation: &[Vec<Lit>]) {
        for (&old, related) in old.iter().zip(relation) {
            new.iter().zip(related).for_each(|(&new, &related)| self.sat.clause([!condition, !old, !new, related]));
        }
    }

    fn follow_rule(&mut self, rule: &Equation, relation: &[Vec<Lit>]) -> Option<()> {
        let rule = rule.canonical();
        for assignment in tuples(self.size, rule.variable_bound()) {
            let [old, new] = rule.sides().map(|side| self.value(side, |x| assignment[x.index()]));
            self.relate(self.sat.constant(true), [&old?, &new?], relation);
        }
        self.sat.effort.check()
    }

    fn respect(&self, relation: &[Vec<Lit>]) {
        for (arity, table) in self.tables.values() {
            for (tuple, old) in tuples(self.size, *arity).zip(table).take_while(|_| self.sat.effort.left() > 0) {
                for (place, other) in (0..*arity).flat_map(|place| (0..self.size).map(move |other| (place, other))) {
                    let mut changed = tuple.clone();
                    changed[place] = other;
                    if changed != tuple {
                        self.relate(relation[tuple[place]][other], [old, &table[self.row(&changed)]], relation);
                    }
                }
            }
        }
    }

    fn decode(&self, value: &Value) -> usize {
        value.iter().position(|&literal| self.sat.holds(literal)).unwrap_or(0)
    }

    /// A table as nested cases on the arguments from this one on.
    fn cases(&self, table: &[Value], argument: usize) -> Arithmetic {
        if let [entry] = table {
            return Arithmetic::Number(self.decode(entry) as u64);
        }
        let mut parts: Vec<Arithmetic> =
            table.chunks(table.len() / self.size).map(|part| self.cases(part, argument + 1)).collect();
        let last = parts.remove(self.size - 1);
        parts.into_iter().enumerate().rfold(last, |otherwise, (element, then)| match then == otherwise {
            true => then,
            false => Arithmetic::IfEqual(Box::new([
                Arithmetic::Argument(argument),
                Arithmetic::Number(element as u64),
                then,
                otherwise,
            ])),
        })
    }

    fn model(&self) -> FiniteModel {
        let functions = self.tables.iter().map(|(&symbol, (_, table))| (symbol, self.cases(table, 1))).collect();
        FiniteModel { size: self.size as u64, is_ordered: false, functions }
    }

    fn automaton(&self, is_final: &[Lit]) -> Automaton {
        let mut automaton =
            Automaton { states: (0..self.size).map(|state| state.to_string()).collect(), ..Automaton::default() };
        automaton.finals = (0..self.size).filter(|&state| self.sat.holds(is_final[state])).collect();
        for (&symbol, (arity, table)) in &self.tables {
            let transition = |(arguments, entry)| Transition { symbol, arguments, target: self.decode(entry) };
            automaton.transitions.extend(tuples(self.size, *arity).zip(table).map(transition));
        }
        automaton
    }
}

/// A deterministic automaton whose language is closed under the rules, with the relation that shows it.
pub(super) fn with_relation(
    automaton: Automaton,
    rules: &[Equation],
    effort: &Effort<'_>,
) -> Option<(Automaton, Closure)> {
    let mut limits = Limits::default();
    limits.deadline = effort.limits().deadline;
    let automaton = automaton.trimmed();
    let relation = Runs::new(&automaton, limits).ok()?.forced_relation(rules).ok()?;
    Some((automaton, Closure::StateCompatible(relation)))
}

/// An algebra of this size in which the sides of the pair, each with its rules, cannot meet.
pub(super) fn find(
    kind: Kind,
    size: usize,
    systems: [&[Equation]; 2],
    pair: &Equation,
    effort: &Effort<'_>,
) -> Option<Separation> {
    let rules = || systems.into_iter().flatten();
    let symbols = symbols(rules().chain([pair]));
    // A row of a table, or an assignment of a rule, takes some clauses for each pair of elements.
    let rows = symbols.values().copied().chain(rules().map(|rule| rule.canonical().variable_bound()));
    let clauses = rows.fold(0, |sum: usize, places| sum.saturating_add(size.saturating_pow(places.min(64) as u32 + 2)));
    effort.spend(4 * rules().map(Equation::size).sum::<usize>());
    (clauses < effort.left() / 30).then_some(())?;
    (kind == Kind::Model || systems.iter().all(|rules| Shape::all_fit(&[Shape::NoExtraVariable], rules)))
        .then_some(())?;

    let sat = &Sat::new(effort);
    let entry = |_| {
        let value = sat.variables(size);
        sat.clause(value.clone());
        value
    };
    let tables =
        symbols.iter().map(|(&symbol, &arity)| (symbol, (arity, tuples(size, arity).map(entry).collect()))).collect();
    let mut algebra = Algebra { sat, size, tables, applications: FxHashMap::default() };
    let finals = [0, 1].map(|side| if kind == Kind::Model { algebra.element(side) } else { sat.variables(size) });
    (0..size).for_each(|element| sat.clause([!finals[0][element], !finals[1][element]]));
    for side in 0..2 {
        let is_fixed = kind == Kind::Model || systems[side].is_empty();
        let related =
            |old: usize, new: usize| if is_fixed || old == new { sat.constant(old == new) } else { sat.variable() };
        let relation: Vec<Vec<Lit>> = (0..size).map(|old| (0..size).map(|new| related(old, new)).collect()).collect();
        // The names of the elements are free, so the two terms get the first two.
        let value = algebra.value(pair.sides()[side], |_| 0)?;
        (0..size).filter(|&element| element != side).for_each(|element| sat.clause([!value[element]]));
        sat.clause([finals[side][side]]);
        systems[side].iter().try_for_each(|rule| algebra.follow_rule(rule, &relation))?;
        if !is_fixed {
            algebra.respect(&relation);
            for (old, related) in relation.iter().enumerate() {
                (0..size).for_each(|new| sat.clause([!related[new], !finals[side][old], finals[side][new]]));
            }
        }
    }
    sat.satisfy()?;
    if kind == Kind::Model {
        return Some(Separation::Model(algebra.model()));
    }
    let [left, right] = [0, 1].map(|side| with_relation(algebra.automaton(&finals[side]), systems[side], effort));
    Some(Separation::Automata(Box::new([left?, right?])))
}
