//! Tree automata completion (Genet): transitions are added until each step of a rule is covered.

use ceta_automata::{Automaton, Runs, State, Transition};
use ceta_terms::{Equation, Head, Symbol, Term, TermRef, Var};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::effort::Effort;
use crate::rules::linearized;

/// How new terms get their states. Each gets its own at first, which is exact. Then terms from one place in a right side
/// share a state, which ends the completion.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Approximation {
    exact_states: usize,
    /// Terms share a state only if their arguments come from the same places too.
    has_context: bool,
}

impl Approximation {
    pub(super) fn of_round(effort: &Effort<'_>) -> Vec<Approximation> {
        let all = [(0, false), (12, false), (0, true), (50, false), (50, true), (300, true)];
        all.map(|(exact_states, has_context)| Approximation { exact_states, has_context })
            .into_iter()
            .take(2 + effort.round)
            .collect()
    }
}

/// A rule by its index, and the number of a symbol in its right side.
type Place = (usize, usize);

struct Completion {
    automaton: Automaton,
    approximation: Approximation,
    targets: FxHashMap<(Symbol, Vec<State>), State>,
    shared: FxHashMap<(Place, Vec<Option<Place>>), State>,
    /// Where each state was made for.
    origins: Vec<Option<Place>>,
    epsilons: FxHashSet<(State, State)>,
}

impl Completion {
    /// A state that a term reaches, with new transitions as needed. The first term has no rule.
    fn state_of(
        &mut self,
        term: TermRef<'_>,
        rule: Option<usize>,
        value: impl Fn(Var) -> Option<State>,
    ) -> Option<State> {
        let mut number = 0;
        let state = term.fold(|head, arguments: Vec<State>| {
            number += 1;
            match head {
                Head::Var(variable) => value(variable).ok_or(()),
                Head::Symbol(symbol) => Ok(self.target(symbol, arguments, rule.map(|rule| (rule, number)))),
            }
        });
        state.ok()
    }

    fn target(&mut self, symbol: Symbol, arguments: Vec<State>, place: Option<Place>) -> State {
        if let Some(&target) = self.targets.get(&(symbol, arguments.clone())) {
            return target;
        }
        let new = self.origins.len();
        let target = match place {
            Some(place) if self.approximation.exact_states == 0 => {
                let context =
                    arguments.iter().filter(|_| self.approximation.has_context).map(|&state| self.origins[state]);
                *self.shared.entry((place, context.collect())).or_insert(new)
            }
            Some(_) => {
                self.approximation.exact_states -= 1;
                new
            }
            None => new,
        };
        if target == new {
            self.origins.push(place);
            self.automaton.states.push(new.to_string());
        }
        self.targets.insert((symbol, arguments.clone()), target);
        self.automaton.transitions.push(Transition { symbol, arguments, target });
        target
    }
}

/// A rule whose left side has a variable of its own for each occurrence, numbered from 0.
struct LinearRule<'a> {
    /// The right side lists the variables that matter.
    pattern: Equation,
    /// The variable of the rule that each stands for.
    variables: Vec<Var>,
    rhs: TermRef<'a>,
}

impl<'a> LinearRule<'a> {
    fn new(rule: &'a Equation) -> LinearRule<'a> {
        let variables: Vec<Var> = rule.lhs.view().variables().collect();
        let matters = |copy: &usize| rule.variables().filter(|&x| x == variables[*copy]).count() > 1;
        let kept: Vec<Term> = (0..variables.len()).filter(matters).map(|copy| Term::var(Var::new(copy))).collect();
        let pattern =
            Equation::new(linearized(rule.lhs.view(), 0), Term::apply(Symbol::FRESH, kept.iter().map(Term::view)));
        LinearRule { pattern, variables, rhs: rule.rhs.view() }
    }

    /// The states of the copies of a variable.
    fn states(&self, assignment: &[(Var, State)], x: Var) -> impl Iterator<Item = State> {
        assignment.iter().filter(move |(copy, _)| self.variables[copy.index()] == x).map(|&(_, state)| state)
    }

    /// Whether the copies of each variable could be one term.
    fn may_apply(&self, assignment: &[(Var, State)], overlaps: &FxHashSet<[State; 2]>) -> bool {
        let fits = |&(copy, own): &(Var, State)| {
            self.states(assignment, self.variables[copy.index()])
                .all(|other| own == other || overlaps.contains(&[own, other]))
        };
        assignment.iter().all(fits)
    }
}

/// An automaton that accepts a ground term and is closed under the rules, which have no extra variables.
pub(super) fn complete(
    rules: &[Equation],
    term: TermRef<'_>,
    approximation: Approximation,
    effort: &Effort<'_>,
) -> Option<Automaton> {
    let (automaton, targets, shared, origins, epsilons) = Default::default();
    let mut completion = Completion { automaton, approximation, targets, shared, origins, epsilons };
    completion.automaton.finals = vec![completion.state_of(term, None, |_| None)?];
    let is_linear = rules.iter().all(|rule| rule.lhs.view().is_linear());
    let rules: Vec<LinearRule<'_>> = rules.iter().map(LinearRule::new).collect();
    loop {
        let before = completion.automaton.clone();
        effort.spend((20 + rules.len()) * (before.transitions.len() + before.epsilons.len()));
        effort.check()?;
        let runs = Runs::new(&before, effort.limits()).ok()?;
        let overlaps =
            if is_linear { Vec::new() } else { effort.with_budget(|budget| runs.overlapping_states(budget))? };
        let overlaps = FxHashSet::from_iter(overlaps);
        for (number, rule) in rules.iter().enumerate() {
            for (state, assignments) in effort.with_budget(|budget| runs.matches(&rule.pattern, budget))? {
                for assignment in assignments.iter().filter(|assignment| rule.may_apply(assignment, &overlaps)) {
                    let value = |x: Var| rule.states(assignment, x).next();
                    effort.spend(4 * rule.rhs.size());
                    if !effort.with_budget(|budget| runs.reached(rule.rhs, value, budget))?.contains(&state) {
                        let source = completion.state_of(rule.rhs, Some(number), value)?;
                        if source != state && completion.epsilons.insert((source, state)) {
                            completion.automaton.epsilons.push((source, state));
                        }
                    }
                }
            }
        }
        if completion.automaton == before {
            return Some(before);
        }
    }
}
