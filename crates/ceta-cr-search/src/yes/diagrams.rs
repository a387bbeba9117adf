//! The reducts of both sides of a critical pair as graphs, and formulas that say that they meet in a certain way.

use std::collections::VecDeque;

use batsat::Lit;
use ceta_terms::{Equation, Term, TermRef, Var};
use ceta_trs::{Step, Trs};
use rustc_hash::FxHashMap;

use crate::effort::Effort;
use crate::sat::Sat;

/// The most parallel steps from one term.
const PARALLEL_STEPS: usize = 40;

/// A single step, or a parallel one.
pub(super) struct Edge {
    from: usize,
    to: usize,
    /// One for each redex.
    pub(super) rules: Vec<usize>,
    /// The variables in what the rules have put in.
    pub(super) variables: Vec<Var>,
}

/// Some reducts of term 0, nearest first.
struct Graph {
    terms: Vec<Term>,
    numbers: FxHashMap<Term, usize>,
    edges: Vec<Edge>,
    /// How many terms have all their edges.
    expanded: usize,
}

/// What a step has put in, which starts at the offset of its redex.
fn contractum(step: &Step) -> TermRef<'_> {
    step.result.view().at(step.offset)
}

/// Sets of steps at parallel positions, the smaller sets first. The steps are in the order of their offsets.
fn parallel_sets<'a>(term: &Term, steps: &'a [Step]) -> Vec<Vec<&'a Step>> {
    let mut sets: Vec<Vec<&Step>> = steps.iter().map(|step| vec![step]).collect();
    let mut done = 0;
    while done < sets.len() && sets.len() < steps.len() + PARALLEL_STEPS {
        let (set, last) = (sets[done].clone(), sets[done][sets[done].len() - 1].offset);
        let behind = steps.iter().filter(|step| step.offset >= last + term.view().at(last).size());
        sets.extend(behind.map(|step| [&set[..], &[step]].concat()));
        done += 1;
    }
    sets
}

impl Graph {
    fn new(term: &Term) -> Graph {
        Graph {
            terms: vec![term.clone()],
            numbers: FxHashMap::from_iter([(term.clone(), 0)]),
            edges: Vec::new(),
            expanded: 0,
        }
    }

    fn expand(&mut self, trs: &Trs<'_>, has_parallel_steps: bool, effort: &Effort<'_>) -> Option<()> {
        let (from, term) = (self.expanded, self.terms.get(self.expanded)?.clone());
        let steps = effort.with_budget(|budget| trs.steps_from(term.view(), budget))?;
        let singles = || steps.iter().map(|step| vec![step]).collect();
        for set in if has_parallel_steps { parallel_sets(&term, &steps) } else { singles() } {
            let result =
                set.iter().rfold(term.clone(), |term, step| term.view().replace(step.offset, contractum(step)));
            effort.spend(12 + result.size());
            let to = *self.numbers.entry(result).or_insert_with_key(|result| {
                self.terms.push(result.clone());
                self.terms.len() - 1
            });
            let variables = set.iter().flat_map(|step| contractum(step).variables()).collect();
            self.edges.push(Edge { from, to, rules: set.iter().map(|step| step.rule).collect(), variables });
        }
        self.expanded += 1;
        Some(())
    }

    /// Drops the edges that lead to none of these terms.
    fn prune(&mut self, goals: impl Iterator<Item = usize>) {
        let mut is_useful = vec![false; self.terms.len()];
        goals.for_each(|goal| is_useful[goal] = true);
        for _ in 0..PASSES {
            self.edges.iter().rev().for_each(|edge| is_useful[edge.from] |= is_useful[edge.to]);
        }
        self.edges.retain(|edge| is_useful[edge.to] && edge.from != edge.to);
    }
}

/// A pass over the edges follows any number of them away from the first term. Each further one allows a step back.
const PASSES: usize = 2;

/// The graphs for the two sides of a pair.
pub(super) struct Diagram {
    graphs: [Graph; 2],
    /// The common reducts, by their number on each side.
    bottoms: Vec<[usize; 2]>,
}

/// For the steps from one side: under which condition an edge may be taken, in any number of single steps, then in at
/// most one step, and then in any number of single steps again.
pub(super) struct Shape<'a> {
    pub(super) before: &'a dyn Fn(usize) -> Lit,
    pub(super) middle: &'a dyn Fn(&Edge) -> Lit,
    pub(super) after: &'a dyn Fn(usize) -> Lit,
}

/// A formula for a valley in a diagram.
pub(super) struct Valley<'a> {
    diagram: &'a Diagram,
    /// For each side and each edge, the conditions of the three phases.
    conditions: [Vec<[Lit; 3]>; 2],
    pub(super) exists: Lit,
}

impl Diagram {
    /// Explores both sides until they meet, and then `slack` terms further on each. Nothing, if they have not met after
    /// `most` terms.
    pub(super) fn new(
        trs: &Trs<'_>,
        pair: &Equation,
        has_parallel_steps: bool,
        [slack, most]: [usize; 2],
        effort: &Effort<'_>,
    ) -> Option<Diagram> {
        let mut graphs = [Graph::new(&pair.lhs), Graph::new(&pair.rhs)];
        let (mut limit, mut has_met) = (most, false);
        for turn in 0..2 * most {
            let (side, known) = (turn % 2, graphs[turn % 2].terms.len());
            if turn / 2 >= limit || graphs.iter().all(|graph| graph.expanded == graph.terms.len()) {
                break;
            }
            graphs[side].expand(trs, has_parallel_steps, effort).or_else(|| effort.check())?;
            if !has_met
                && graphs[side].terms[known - 1..].iter().any(|term| graphs[1 - side].numbers.contains_key(term))
            {
                (limit, has_met) = (turn / 2 + 1 + slack, true);
            }
        }
        let common = |(left, term)| Some([left, *graphs[1].numbers.get(term)?]);
        let mut bottoms: Vec<[usize; 2]> = graphs[0].terms.iter().enumerate().filter_map(common).collect();
        bottoms.sort_by_key(|[left, right]| left + right);
        bottoms.truncate(2 + 2 * slack);
        (0..2).for_each(|side| graphs[side].prune(bottoms.iter().map(|bottom| bottom[side])));
        (!bottoms.is_empty()).then_some(Diagram { graphs, bottoms })
    }

    /// The formula that says that the sides meet by steps of these shapes.
    pub(super) fn valley(&self, sat: &Sat<'_>, shapes: [Shape<'_>; 2]) -> Valley<'_> {
        let conditions = [0, 1].map(|side| {
            let Shape { before, middle, after } = shapes[side];
            let of_edge = |edge: &Edge| match edge.rules[..] {
                [rule] => [before(rule), middle(edge), after(rule)],
                _ => [sat.constant(false), middle(edge), sat.constant(false)],
            };
            self.graphs[side].edges.iter().map(of_edge).collect::<Vec<_>>()
        });
        let reached = [0, 1].map(|side| reached(sat, &self.graphs[side], &conditions[side]));
        let exists = sat.or(self.bottoms.iter().map(|&[left, right]| sat.and([reached[0][left], reached[1][right]])));
        Valley { diagram: self, conditions, exists }
    }
}

/// For each term, the formula that it is reached after all three phases.
fn reached(sat: &Sat<'_>, graph: &Graph, conditions: &[[Lit; 3]]) -> Vec<Lit> {
    let mut reached = vec![sat.constant(false); graph.terms.len()];
    reached[0] = sat.constant(true);
    for phase in 0..3 {
        let before = reached.clone();
        for pass in 0..if phase == 1 { 1 } else { PASSES } {
            // An edge that has been followed from the same formula has nothing to add.
            let last_pass = reached.clone();
            let mut is_changed = vec![pass == 0; graph.terms.len()];
            if pass > 0 {
                let backwards = graph.edges.iter().filter(|edge| edge.to < edge.from);
                backwards.for_each(|edge| is_changed[edge.to] |= last_pass[edge.to] != before[edge.to]);
            }
            for (edge, condition) in graph.edges.iter().zip(conditions) {
                if is_changed[edge.from] {
                    let source = if phase == 1 { before[edge.from] } else { reached[edge.from] };
                    reached[edge.to] = sat.or([reached[edge.to], sat.and([source, condition[phase]])]);
                    is_changed[edge.to] |= reached[edge.to] != last_pass[edge.to];
                }
            }
        }
    }
    reached
}

impl Valley<'_> {
    /// For each side, the terms behind it on a way to a common reduct that the model allows.
    pub(super) fn paths(&self, sat: &Sat<'_>) -> Option<[Vec<Term>; 2]> {
        let ways = [0, 1].map(|side| ways(sat, &self.diagram.graphs[side], &self.conditions[side]));
        let both = |bottom: &[usize; 2]| Some([ways[0].get(&bottom[0])?, ways[1].get(&bottom[1])?]);
        let paths =
            self.diagram.bottoms.iter().filter_map(both).min_by_key(|[left, right]| left.len() + right.len())?;
        Some([0, 1].map(|side| paths[side].iter().map(|&term| self.diagram.graphs[side].terms[term].clone()).collect()))
    }

    /// The terms of that valley, from left to right.
    pub(super) fn terms(&self, sat: &Sat<'_>) -> Option<Vec<Term>> {
        let [mut terms, right] = self.paths(sat)?;
        terms.extend(right.into_iter().rev());
        terms.dedup();
        Some(terms)
    }
}

/// A shortest way to each term that the model lets the phases reach.
fn ways(sat: &Sat<'_>, graph: &Graph, conditions: &[[Lit; 3]]) -> FxHashMap<usize, Vec<usize>> {
    let (mut ways, mut is_seen) = (FxHashMap::default(), vec![[false; 2]; graph.terms.len()]);
    let mut queue = VecDeque::from([(0, false, Vec::new())]);
    while let Some((term, is_past_middle, way)) = queue.pop_front() {
        if std::mem::replace(&mut is_seen[term][usize::from(is_past_middle)], true) {
            continue;
        }
        for (edge, condition) in graph.edges.iter().zip(conditions).filter(|(edge, _)| edge.from == term) {
            let first_phase = if is_past_middle { 2 } else { 0 };
            if let Some(phase) = (first_phase..3).find(|&phase| sat.holds(condition[phase])) {
                queue.push_back((edge.to, phase > 0, [&way[..], &[edge.to]].concat()));
            }
        }
        ways.entry(term).or_insert(way);
    }
    ways
}
