//! Deciding closure under rewriting (Felgenhauer and Thiemann).
//!
//! A deterministic automaton in which every state lies on an accepting run is closed exactly if it is state-compatible,
//! and then it is so with the least relation that the conditions force.

use ceta_rewriting::{Budget, Failure, LimitError};
use ceta_terms::{Equation, Signature, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::closure::state_of;
use crate::{Automaton, Closure, Runs, State, Transition};

impl Runs<'_> {
    pub(crate) fn decide_closure(&self, rules: &[Equation], signature: &Signature) -> Result<(), Failure> {
        let automaton = self.determinized()?.trimmed();
        let runs = Runs::new(&automaton, self.limits)?;
        runs.check_closure(rules, &Closure::StateCompatible(runs.forced_relation(rules)?), signature)
    }

    /// The subset construction, for the sets that some term reaches.
    pub fn determinized(&self) -> Result<Automaton, LimitError> {
        let mut symbols: Vec<(Symbol, usize)> =
            self.automaton.transitions.iter().map(|it| (it.symbol, it.arguments.len())).collect();
        symbols.sort_unstable();
        symbols.dedup();
        let (mut sets, mut numbers): (Vec<Vec<State>>, FxHashMap<Vec<State>, State>) = Default::default();
        let (mut transitions, mut tried, budget) = (Vec::new(), FxHashSet::default(), &mut Budget::new(self.limits));
        loop {
            let known = sets.len();
            for &(symbol, arity) in &symbols {
                for arguments in self.readable_tuples(symbol, arity, &sets[..known], budget)? {
                    if !tried.insert((symbol, arguments.clone())) {
                        continue;
                    }
                    let reached =
                        self.apply(symbol, &Vec::from_iter(arguments.iter().map(|&it| sets[it].clone())), budget)?;
                    if !reached.is_empty() {
                        let target = *numbers.entry(reached).or_insert_with_key(|reached| {
                            sets.push(reached.clone());
                            sets.len() - 1
                        });
                        transitions.push(Transition { symbol, arguments, target });
                    }
                }
            }
            if sets.len() == known {
                break;
            }
        }
        let name = |set: &Vec<State>| {
            format!("{{{}}}", Vec::from_iter(set.iter().map(|&it| self.automaton.name(it))).join(","))
        };
        let finals = (0..sets.len()).filter(|&set| sets[set].iter().any(|state| self.finals.contains(state))).collect();
        Ok(Automaton { states: sets.iter().map(name).collect(), finals, transitions, epsilons: Vec::new() })
    }

    /// The tuples of sets, by index, in which each set has a state that the symbol reads in that place.
    fn readable_tuples(
        &self,
        symbol: Symbol,
        arity: usize,
        sets: &[Vec<State>],
        budget: &mut Budget,
    ) -> Result<Vec<Vec<State>>, LimitError> {
        let mut tuples = vec![Vec::new()];
        for place in 0..arity {
            let is_read = |set: &usize| sets[*set].iter().any(|&it| !self.reading_with(symbol, place, it).is_empty());
            let options: Vec<State> = (0..sets.len()).filter(is_read).collect();
            budget.spend(sets.len().saturating_add(tuples.len().saturating_mul(options.len() * (place + 1))))?;
            tuples =
                tuples.iter().flat_map(|tuple| options.iter().map(move |&set| [&tuple[..], &[set]].concat())).collect();
        }
        Ok(tuples)
    }

    /// The pairs that the rules ask for, and those that these ask for in turn, in a deterministic automaton.
    #[doc(hidden)]
    pub fn forced_relation(&self, rules: &[Equation]) -> Result<Vec<(State, State)>, LimitError> {
        let (mut pending, budget) = (Vec::new(), &mut Budget::new(self.limits));
        for rule in rules {
            for (state, assignments) in self.matches(rule, budget)? {
                for assignment in assignments {
                    let reached = self.reached(rule.rhs.view(), |x| state_of(&assignment, x), budget)?;
                    pending.extend(reached.into_iter().map(|new| (state, new)));
                }
            }
        }
        let (uses, mut seen, mut relation) = (self.automaton.uses(), FxHashSet::default(), Vec::new());
        while let Some((old, new)) = pending.pop() {
            if !seen.insert((old, new)) {
                continue;
            }
            relation.push((old, new));
            for &(transition, place) in uses.get(&old).into_iter().flatten() {
                budget.spend(1)?;
                let mut arguments = transition.arguments.clone();
                arguments[place] = new;
                pending.extend(self.targets(transition.symbol, &arguments).iter().map(|&it| (transition.target, it)));
            }
        }
        Ok(relation)
    }
}

impl Automaton {
    /// For each state, the transitions that read it, each with the place.
    pub(crate) fn uses(&self) -> FxHashMap<State, Vec<(&Transition, usize)>> {
        let mut uses: FxHashMap<State, Vec<_>> = FxHashMap::default();
        for transition in &self.transitions {
            for (place, &state) in transition.arguments.iter().enumerate() {
                uses.entry(state).or_default().push((transition, place));
            }
        }
        uses
    }

    /// The automaton without the transitions that lead to no final state.
    pub fn trimmed(mut self) -> Automaton {
        let mut sources: FxHashMap<State, Vec<State>> = FxHashMap::default();
        self.transitions.iter().for_each(|it| sources.entry(it.target).or_default().extend(&it.arguments));
        self.epsilons.iter().for_each(|&(from, to)| sources.entry(to).or_default().push(from));
        let (mut useful, mut pending) = (FxHashSet::default(), self.finals.clone());
        while let Some(state) = pending.pop() {
            if useful.insert(state) {
                pending.extend(sources.remove(&state).unwrap_or_default());
            }
        }
        self.transitions.retain(|transition| useful.contains(&transition.target));
        self.epsilons.retain(|(_, to)| useful.contains(to));
        self
    }
}
