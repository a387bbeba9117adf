//! Evidence that two tree automata keep the reducts of two terms apart.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use ceta_automata::{Automaton, Closure, Runs, State};
use ceta_kernel::generated::automata_separation::{
    ClosedAutomaton, ClosedAutomatonNode, DisjointAutomata, DisjointAutomataNode,
};
use ceta_kernel::generated::datatypes::List;
use ceta_kernel::{Context, Refusal, build};
use ceta_rewriting::{Budget, Limits};
use ceta_terms::{Equation, Symbol};

use crate::{Result, refusal};

/// The evidence for two automata, each with the rules under which it is closed.
pub(crate) fn disjoint_automata<'a>(
    cx: &'a Context,
    systems: [&[Equation]; 2],
    automata: &[(Automaton, Closure); 2],
    limits: Limits,
) -> Result<DisjointAutomata<'a>> {
    let [first, second] = [0, 1].map(|side| StateCompatible::new(&automata[side], systems[side], limits));
    let (first, second) = (first?, second?);
    let [first_runs, second_runs] = [&first, &second].map(|it| Runs::new(&it.automaton, limits).map_err(refusal));
    let (first_runs, second_runs) = (first_runs?, second_runs?);
    let common = first_runs.common_states(&second_runs, &mut Budget::new(limits)).map_err(refusal)?;
    let common = build::list(cx, common.into_iter().map(|[p, q]| (p as u64, q as u64)))?;
    cx.alloc(DisjointAutomataNode(first.evidence(cx, &first_runs)?, second.evidence(cx, &second_runs)?, common))
}

/// An automaton with the relation that shows it closed. The kernel adds that each state replaces itself.
struct StateCompatible<'p> {
    automaton: Cow<'p, Automaton>,
    relation: Vec<(State, State)>,
}

impl<'p> StateCompatible<'p> {
    fn new((automaton, closure): &'p (Automaton, Closure), rules: &[Equation], limits: Limits) -> Result<Self> {
        let (automaton, mut relation) = match closure {
            Closure::Compatible => (Cow::Borrowed(automaton), Vec::new()),
            Closure::StateCompatible(listed) => (Cow::Borrowed(automaton), listed.clone()),
            Closure::Decide => {
                let automaton =
                    Runs::new(automaton, limits).and_then(|it| it.determinized()).map_err(refusal)?.trimmed();
                let relation =
                    Runs::new(&automaton, limits).and_then(|it| it.forced_relation(rules)).map_err(refusal)?;
                (Cow::Owned(automaton), relation)
            }
            _ => return Err(Refusal::Unsupported),
        };
        relation.retain(|(old, new)| old != new);
        relation.sort_unstable();
        relation.dedup();
        Ok(StateCompatible { automaton, relation })
    }

    /// Each left side gets one transition, to all states that it reaches with ε-transitions.
    fn evidence<'a>(&self, cx: &'a Context, runs: &Runs<'_>) -> Result<ClosedAutomaton<'a>> {
        let Automaton { finals, transitions, epsilons, .. } = &*self.automaton;
        let mut targets: BTreeMap<(Symbol, &[State]), BTreeSet<State>> = BTreeMap::new();
        for it in transitions {
            targets.entry((it.symbol, &it.arguments)).or_default().extend(runs.closure(it.target));
        }
        let transitions = build::list_of(cx, &targets, |(&(symbol, arguments), targets)| {
            Ok(((symbol.index() as u64, states(cx, arguments)?), states(cx, targets)?))
        })?;
        let sources: BTreeSet<State> = epsilons.iter().map(|&(from, _)| from).collect();
        let inclusions: Vec<(State, State)> =
            sources.into_iter().flat_map(|p| runs.closure(p).filter(move |&q| q != p).map(move |q| (p, q))).collect();
        let pairs = |pairs: &[(State, State)]| build::list(cx, pairs.iter().map(|&(p, q)| (p as u64, q as u64)));
        cx.alloc(ClosedAutomatonNode(transitions, states(cx, finals)?, pairs(&inclusions)?, pairs(&self.relation)?))
    }
}

fn states<'a, 's>(
    cx: &'a Context,
    states: impl IntoIterator<Item = &'s State, IntoIter: DoubleEndedIterator>,
) -> Result<List<'a, u64>> {
    build::list(cx, states.into_iter().map(|&state| state as u64))
}
