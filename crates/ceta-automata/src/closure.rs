//! Closure under rewriting, by compatibility (Genet) or state-compatibility (Felgenhauer and Thiemann).

use std::collections::BTreeMap;

use ceta_rewriting::{Budget, Failure, LimitError, Reason};
use ceta_terms::{Equation, Head, Signature, TermRef, Var};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::automaton::sorted;
use crate::{Runs, State};

/// Why each reduct of an accepted term is accepted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Closure {
    /// The right side of a rule reaches each state that its left side does.
    Compatible,
    /// It reaches a related state instead, which can replace the first in every run. The relation is taken as listed.
    StateCompatible(Vec<(State, State)>),
    /// The checker is to find such a relation, for an equivalent deterministic automaton.
    Decide,
}

/// States for some variables, in ascending order of those.
pub(crate) type Assignment = Vec<(Var, State)>;

pub(crate) fn state_of(assignment: &Assignment, variable: Var) -> Option<State> {
    assignment.iter().find(|(x, _)| *x == variable).map(|&(_, state)| state)
}

/// The union of two assignments, if they agree.
fn merged(first: &Assignment, second: &Assignment) -> Option<Assignment> {
    let mut union = [&first[..], second].concat();
    union.sort_unstable();
    union.dedup();
    union.windows(2).all(|pair| pair[0].0 != pair[1].0).then_some(union)
}

/// For each state, the assignments under which a term reaches it.
type Matches = BTreeMap<State, Vec<Assignment>>;

impl Runs<'_> {
    /// The states that the left side of a rule reaches. The assignments leave out each variable that occurs only once in
    /// the rule.
    ///
    /// A variable gets just the state that its transition reads. A state with ε-transitions to that one would let the
    /// right side reach more, and so needs no test of its own.
    #[doc(hidden)]
    pub fn matches(&self, rule: &Equation, budget: &mut Budget) -> Result<Matches, LimitError> {
        let mut occurrences: FxHashMap<Var, usize> = FxHashMap::default();
        rule.variables().for_each(|variable| *occurrences.entry(variable).or_default() += 1);
        let inhabited = sorted(self.automaton.transitions.iter().flat_map(|it| self.closure(it.target)));
        rule.lhs
            .view()
            .fold(|head, arguments: Vec<(Head, Matches)>| {
                let mut matches = Matches::new();
                match head {
                    Head::Var(x) => matches.extend(
                        inhabited
                            .iter()
                            .map(|&state| (state, vec![Vec::from_iter((occurrences[&x] > 1).then_some((x, state)))])),
                    ),
                    Head::Symbol(symbol) => {
                        let arguments: Vec<Matches> =
                            arguments.into_iter().map(|it| self.with_epsilons(it, budget)).collect::<Result<_, _>>()?;
                        for transition in self.reading(symbol) {
                            let assignments = choices(&transition.arguments, &arguments, budget)?;
                            if !assignments.is_empty() {
                                matches.entry(transition.target).or_default().extend(assignments);
                            }
                        }
                    }
                }
                for assignments in matches.values_mut() {
                    assignments.sort_unstable();
                    assignments.dedup();
                }
                budget.spend(matches.len())?;
                Ok((head, matches))
            })
            .and_then(|matches| self.with_epsilons(matches, budget))
    }

    fn with_epsilons(&self, (head, matches): (Head, Matches), budget: &mut Budget) -> Result<Matches, LimitError> {
        if matches!(head, Head::Var(_)) || self.automaton.epsilons.is_empty() {
            return Ok(matches);
        }
        let mut closed = Matches::new();
        for (state, assignments) in matches {
            budget.spend(cells(&assignments).saturating_mul(self.closure(state).skip(1).count()))?;
            self.closure(state).for_each(|next| closed.entry(next).or_default().extend_from_slice(&assignments));
        }
        Ok(closed)
    }

    /// Checks that each reduct of an accepted term is accepted.
    pub fn check_closure(&self, rules: &[Equation], closure: &Closure, signature: &Signature) -> Result<(), Failure> {
        if let Some(rule) = rules.iter().find(|rule| rule.extra_variable().is_some()) {
            let rule = signature.brief(rule.as_rule());
            return Err(fault(format!("the rule {rule} has a variable on its right side that its left side lacks")));
        }
        let listed = match closure {
            Closure::Decide => return self.decide_closure(rules, signature),
            Closure::StateCompatible(listed) => Some(listed),
            Closure::Compatible => None,
        };
        self.require_unique_states(rules, signature)?;
        let relation: Option<FxHashSet<(State, State)>> = listed.map(|listed| listed.iter().copied().collect());
        let replaces = |old: State, new: State| relation.as_ref().map_or(old == new, |it| it.contains(&(old, new)));
        rules.iter().try_for_each(|rule| self.check_rule(rule, replaces, listed.is_some(), signature))?;
        listed.map_or(Ok(()), |listed| self.check_coherence(listed, replaces, signature))
    }

    /// The copies of a repeated variable are equal terms, but only a deterministic automaton gives them one state.
    fn require_unique_states(&self, rules: &[Equation], signature: &Signature) -> Result<(), Failure> {
        let Some(rule) = rules.iter().find(|rule| !rule.lhs.view().is_linear()) else { return Ok(()) };
        let automaton = self.automaton;
        let epsilon = automaton
            .epsilons
            .first()
            .map(|&(from, to)| format!("the ε-transition {} -> {}", automaton.name(from), automaton.name(to)));
        let rivals = || {
            automaton.transitions.iter().find_map(|it| {
                let other = self.targets(it.symbol, &it.arguments).iter().find(|&&other| other != it.target)?;
                Some(format!("{} and also -> {}", automaton.describe(it, signature), automaton.name(*other)))
            })
        };
        epsilon.or_else(rivals).map_or(Ok(()), |choice| {
            let rule = signature.brief(rule.as_rule());
            Err(fault(format!(
                "the rule {rule} is not left-linear, so the automaton must be deterministic\nit has {choice}"
            )))
        })
    }

    fn check_rule(
        &self,
        rule: &Equation,
        replaces: impl Fn(State, State) -> bool,
        has_relation: bool,
        signature: &Signature,
    ) -> Result<(), Failure> {
        let budget = &mut Budget::new(self.limits);
        for (state, assignments) in self.matches(rule, budget)? {
            for assignment in assignments {
                let reached = self.reached(rule.rhs.view(), |x| state_of(&assignment, x), budget)?;
                if !reached.into_iter().any(|new| replaces(state, new)) {
                    let lack = if has_relation { "reaches no state that is related to it" } else { "does not" };
                    return Err(self.incompatible(rule.sides(), &assignment, state, lack, signature));
                }
            }
        }
        Ok(())
    }

    fn incompatible(
        &self,
        [lhs, rhs]: [TermRef<'_>; 2],
        assignment: &Assignment,
        state: State,
        lack: &str,
        signature: &Signature,
    ) -> Failure {
        let binding = |&(x, state): &(Var, State)| format!("{} in {}", signature.show(x), self.automaton.name(state));
        let bindings = Vec::from_iter(assignment.iter().map(binding)).join(", ");
        let condition = if bindings.is_empty() { bindings } else { format!("with {bindings}, ") };
        fault(format!(
            "the automaton is not closed under the rule {} -> {}\n{condition}the left side reaches the state {}, and the \
             right side {lack}",
            signature.brief(lhs),
            signature.brief(rhs),
            self.automaton.name(state)
        ))
    }

    /// A related state does all that the first does: it accepts, and each transition has a counterpart with a related
    /// target.
    fn check_coherence(
        &self,
        listed: &[(State, State)],
        replaces: impl Fn(State, State) -> bool,
        signature: &Signature,
    ) -> Result<(), Failure> {
        let (automaton, mut budget) = (self.automaton, Budget::new(self.limits));
        let mut related: FxHashMap<State, Vec<State>> = FxHashMap::default();
        listed.iter().for_each(|&(old, new)| related.entry(old).or_default().push(new));
        let replacements = |old: State| related.get(&old).into_iter().flatten().copied();
        let incoherent = |old: State, new: State, cause: String| {
            fault(format!("the state {} is related to {}, but {cause}", automaton.name(old), automaton.name(new)))
        };
        if let Some(&(old, new)) =
            listed.iter().find(|(old, new)| self.finals.contains(old) && !self.finals.contains(new))
        {
            return Err(incoherent(old, new, "only the first is final".to_owned()));
        }
        for transition in &automaton.transitions {
            let mut arguments = transition.arguments.clone();
            for (place, &old) in transition.arguments.iter().enumerate() {
                for new in replacements(old) {
                    budget.spend(1)?;
                    arguments[place] = new;
                    if !self.targets(transition.symbol, &arguments).iter().any(|&it| replaces(transition.target, it)) {
                        let source = automaton.describe_application(transition.symbol, &arguments, signature);
                        let transition = automaton.describe(transition, signature);
                        let cause = format!(
                            "the transition {transition} has no counterpart\n{source} goes to no related state"
                        );
                        return Err(incoherent(old, new, cause));
                    }
                }
                arguments[place] = old;
            }
        }
        for &(old, target) in &automaton.epsilons {
            self.limits.check_deadline()?;
            if let Some(new) = replacements(old).find(|&new| !self.closure(new).any(|it| replaces(target, it))) {
                let [from, to] = [old, target].map(|state| automaton.name(state));
                return Err(incoherent(old, new, format!("the ε-transition {from} -> {to} has no counterpart")));
            }
        }
        Ok(())
    }
}

fn fault(message: String) -> Failure {
    Reason::NonJoinability.because(message)
}

/// The room that assignments take.
fn cells(assignments: &[Assignment]) -> usize {
    assignments.iter().map(|assignment| 1 + assignment.len()).sum()
}

/// The assignments under which each argument reaches its state.
fn choices(states: &[State], arguments: &[Matches], budget: &mut Budget) -> Result<Vec<Assignment>, LimitError> {
    if !states.iter().zip(arguments).all(|(state, matches)| matches.contains_key(state)) {
        return Ok(Vec::new());
    }
    let mut assignments = vec![Assignment::new()];
    for (state, matches) in states.iter().zip(arguments) {
        let options = &matches[state];
        let [old, new] = [&assignments, options].map(|list| cells(list));
        budget.spend(old.saturating_mul(options.len()).saturating_add(new.saturating_mul(assignments.len())) / 2)?;
        assignments =
            assignments.iter().flat_map(|so_far| options.iter().filter_map(|it| merged(so_far, it))).collect();
    }
    Ok(assignments)
}
