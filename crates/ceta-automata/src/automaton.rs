//! Automata, and the states that a term reaches.

use ceta_rewriting::{Budget, LimitError, Limits};
use ceta_terms::{Head, Signature, Symbol, TermRef, Var, escape_controls};
use rustc_hash::{FxHashMap, FxHashSet};

/// The number of a state.
pub type State = usize;

/// `symbol(arguments) → target`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Transition {
    /// The symbol.
    pub symbol: Symbol,
    /// A state for each of its arguments.
    pub arguments: Vec<State>,
    /// The state of the application.
    pub target: State,
}

/// A bottom-up tree automaton.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Automaton {
    /// The name of each state, all different.
    pub states: Vec<String>,
    /// The states that accept.
    pub finals: Vec<State>,
    /// The transitions that read a symbol.
    pub transitions: Vec<Transition>,
    /// The transitions from a state to a state.
    pub epsilons: Vec<(State, State)>,
}

impl Automaton {
    /// The name of a state, safe for a terminal.
    pub fn name(&self, state: State) -> String {
        self.states.get(state).map_or_else(|| format!("#{state}"), |name| escape_controls(name).to_string())
    }

    /// A symbol applied to states, as `f(p,q)`.
    pub(crate) fn describe_application(&self, symbol: Symbol, arguments: &[State], signature: &Signature) -> String {
        let (symbol, names) = (signature.show(symbol), Vec::from_iter(arguments.iter().map(|&state| self.name(state))));
        if names.is_empty() { symbol.to_string() } else { format!("{symbol}({})", names.join(",")) }
    }

    /// A transition, as `f(p,q) -> r`.
    pub fn describe(&self, transition: &Transition, signature: &Signature) -> String {
        let source = self.describe_application(transition.symbol, &transition.arguments, signature);
        format!("{source} -> {}", self.name(transition.target))
    }
}

/// An automaton with the indexes for running it.
#[derive(Debug)]
pub struct Runs<'a> {
    pub(crate) automaton: &'a Automaton,
    pub(crate) finals: FxHashSet<State>,
    by_symbol: FxHashMap<Symbol, Vec<&'a Transition>>,
    by_argument: FxHashMap<(Symbol, usize, State), Vec<&'a Transition>>,
    targets: FxHashMap<Symbol, FxHashMap<&'a [State], Vec<State>>>,
    /// What each state with an ε-transition reaches by any number of those, in ascending order.
    closures: FxHashMap<State, Vec<State>>,
    pub(crate) limits: Limits,
}

impl<'a> Runs<'a> {
    /// Indexes an automaton.
    pub fn new(automaton: &'a Automaton, limits: Limits) -> Result<Runs<'a>, LimitError> {
        let (by_symbol, by_argument, targets, closures) = Default::default();
        let finals = automaton.finals.iter().copied().collect();
        let mut runs = Runs { automaton, finals, by_symbol, by_argument, targets, closures, limits };
        for transition @ Transition { symbol, arguments, target } in &automaton.transitions {
            runs.by_symbol.entry(*symbol).or_default().push(transition);
            runs.targets.entry(*symbol).or_default().entry(arguments).or_default().push(*target);
            for (place, &state) in arguments.iter().enumerate() {
                runs.by_argument.entry((*symbol, place, state)).or_default().push(transition);
            }
        }
        let (mut successors, mut budget) = (FxHashMap::<State, Vec<State>>::default(), Budget::new(limits));
        automaton.epsilons.iter().for_each(|&(from, to)| successors.entry(from).or_default().push(to));
        for &state in successors.keys() {
            let (mut reached, mut pending) = (FxHashSet::from_iter([state]), vec![state]);
            while let Some(next) = pending.pop().map(|from| successors.get(&from).map_or(&[][..], Vec::as_slice)) {
                budget.spend(next.len())?;
                pending.extend(next.iter().filter(|&&to| reached.insert(to)));
            }
            runs.closures.insert(state, sorted(reached));
        }
        Ok(runs)
    }

    /// The transitions that read a symbol.
    pub(crate) fn reading(&self, symbol: Symbol) -> &[&'a Transition] {
        self.by_symbol.get(&symbol).map_or(&[], Vec::as_slice)
    }

    /// Those of them that have this state for an argument, counted from 0.
    pub(crate) fn reading_with(&self, symbol: Symbol, place: usize, state: State) -> &[&'a Transition] {
        self.by_argument.get(&(symbol, place, state)).map_or(&[], Vec::as_slice)
    }

    /// The targets of the transitions with this left side.
    pub(crate) fn targets(&self, symbol: Symbol, arguments: &[State]) -> &[State] {
        self.targets.get(&symbol).and_then(|table| table.get(arguments)).map_or(&[], Vec::as_slice)
    }

    /// A state, and all that it reaches by ε-transitions.
    #[doc(hidden)]
    pub fn closure(&self, state: State) -> impl Iterator<Item = State> + '_ {
        let closure = self.closures.get(&state);
        closure.into_iter().flatten().copied().chain(closure.is_none().then_some(state))
    }

    /// The states that a symbol reaches from sets of states in ascending order, in that order too.
    pub(crate) fn apply(
        &self,
        symbol: Symbol,
        arguments: &[Vec<State>],
        budget: &mut Budget,
    ) -> Result<Vec<State>, LimitError> {
        budget.spend(1)?;
        let mut reached = Vec::new();
        if arguments.iter().all(|states| states.len() == 1) {
            reached.extend(self.targets(symbol, &arguments.concat()));
        } else {
            for &first in &arguments[0] {
                let candidates = self.reading_with(symbol, 0, first);
                budget.spend(candidates.len() / 8)?;
                let applies = |transition: &&&Transition| {
                    transition.arguments.len() == arguments.len()
                        && transition
                            .arguments
                            .iter()
                            .zip(arguments)
                            .all(|(it, states)| states.binary_search(it).is_ok())
                };
                reached.extend(candidates.iter().filter(applies).map(|transition| transition.target));
            }
        }
        Ok(sorted(reached.into_iter().flat_map(|target| self.closure(target))))
    }

    /// The states that a term reaches, in ascending order, if its variables stand for these states. A variable without
    /// one reaches nothing.
    pub fn reached(
        &self,
        term: TermRef<'_>,
        state_of: impl Fn(Var) -> Option<State>,
        budget: &mut Budget,
    ) -> Result<Vec<State>, LimitError> {
        term.fold(|head, arguments: Vec<Vec<State>>| match head {
            Head::Var(variable) => Ok(state_of(variable).into_iter().flat_map(|state| self.closure(state)).collect()),
            Head::Symbol(symbol) => self.apply(symbol, &arguments, budget),
        })
    }

    /// Whether a term is ground, and reaches a final state.
    pub fn accepts(&self, term: TermRef<'_>) -> Result<bool, LimitError> {
        let reached = self.reached(term, |_| None, &mut Budget::new(self.limits))?;
        Ok(reached.iter().any(|state| self.finals.contains(state)))
    }
}

pub(crate) fn sorted(states: impl IntoIterator<Item = State>) -> Vec<State> {
    let mut states = Vec::from_iter(states);
    states.sort_unstable();
    states.dedup();
    states
}
