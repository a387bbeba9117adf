//! Looking for two reducts of one term that can be shown not to join.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use ceta_confluence::{NonJoin, Separation};
use ceta_terms::{Equation, Term, may_unify};
use rustc_hash::{FxHashMap, FxHashSet};

use super::separate::Separator;
use crate::effort::Effort;

/// Some steps from a ground term, each with its ground result.
pub(crate) type Stepper<'a, S> = &'a dyn Fn(&Term, &Effort<'_>) -> Vec<(S, Term)>;

/// A fork with its proof.
pub(crate) struct Found<S> {
    pub(crate) start: Term,
    pub(crate) ends: Equation,
    pub(crate) branches: [Vec<S>; 2],
    pub(crate) proof: NonJoin,
}

/// Some reducts of term 0, each with the term and the step that it came from.
pub(super) struct Tree<S> {
    pub(super) terms: Vec<Term>,
    links: Vec<Option<(usize, S)>>,
}

impl<S: Clone> Tree<S> {
    /// Takes the steps of this many terms. Small terms go first, since they have few reducts and are easy to tell apart,
    /// but every third turn goes to the oldest.
    pub(super) fn explore(start: &Term, turns: usize, steps: Stepper<'_, S>, effort: &Effort<'_>) -> Tree<S> {
        let mut tree = Tree { terms: vec![start.clone()], links: vec![None] };
        let (mut seen, mut by_size) = (FxHashSet::from_iter([start.clone()]), BinaryHeap::from([Reverse((0, 0))]));
        let (mut expanded, mut by_age) = (FxHashSet::default(), 0..);
        for turn in (0..turns).take_while(|_| effort.left() > 0) {
            let next = match turn % 3 {
                2 => by_age.find(|term| !expanded.contains(term)).filter(|&term| term < tree.terms.len()),
                _ => std::iter::from_fn(|| by_size.pop())
                    .map(|Reverse((_, term))| term)
                    .find(|it| !expanded.contains(it)),
            };
            let Some(parent) = next else { break };
            expanded.insert(parent);
            for (step, result) in steps(&tree.terms[parent], effort) {
                effort.spend(8 + result.size());
                if seen.insert(result.clone()) {
                    by_size.push(Reverse((result.size(), tree.terms.len())));
                    tree.terms.push(result);
                    tree.links.push(Some((parent, step)));
                }
            }
        }
        tree
    }

    fn branch(&self, mut term: usize) -> Vec<S> {
        let mut steps = Vec::new();
        while let Some((parent, step)) = &self.links[term] {
            steps.push(step.clone());
            term = *parent;
        }
        steps.reverse();
        steps
    }

    /// The fork to two terms, from the last term that both branches share.
    fn fork(&self, ends: [usize; 2], proof: NonJoin) -> Found<S> {
        let (mut left, mut right) = (ends[0], ends[1]);
        while left != right {
            let later = if left > right { &mut left } else { &mut right };
            *later = self.links[*later].as_ref().map_or(0, |link| link.0);
        }
        let shared = self.branch(left).len();
        let branches = ends.map(|end| self.branch(end).split_off(shared));
        Found { start: self.terms[left].clone(), ends: self.pair(ends), branches, proof }
    }

    fn pair(&self, [left, right]: [usize; 2]) -> Equation {
        Equation::new(self.terms[left].clone(), self.terms[right].clone())
    }

    /// The numbers of the smallest terms.
    fn smallest(&self, count: usize) -> Vec<usize> {
        let mut terms = Vec::from_iter(0..self.terms.len());
        terms.sort_by_key(|&term| self.terms[term].size());
        terms.truncate(count);
        terms
    }
}

fn pairs(terms: &[usize]) -> impl Iterator<Item = [usize; 2]> {
    (0..terms.len()).flat_map(move |later| (0..later).map(move |earlier| [terms[earlier], terms[later]]))
}

/// Two reducts whose caps clash.
fn by_caps<S: Clone>(tree: &Tree<S>, separator: &mut Separator<'_>, effort: &Effort<'_>) -> Option<Found<S>> {
    let mut caps: Vec<(Term, usize)> = Vec::new();
    for term in tree.smallest(30 << effort.round) {
        let cap = separator.cap(&tree.terms[term], effort)?;
        effort.spend(caps.len());
        if let Some(&(_, other)) = caps.iter().find(|(other, _)| !may_unify(cap.view(), other.view())) {
            return Some(tree.fork([other, term], Separation::Caps.into()));
        } else if cap.view().as_var().is_none() {
            caps.push((cap, term));
        }
    }
    None
}

/// A fork from one of the ground terms. Caps are tried on many pairs of reducts, and the other methods on the smallest
/// pairs that a short search does not join.
pub(crate) fn find<S: Clone>(
    starts: &mut dyn Iterator<Item = Term>,
    steps: Stepper<'_, S>,
    separator: &mut Separator<'_>,
    effort: &Effort<'_>,
) -> Option<Found<S>> {
    let (mut trees, mut seen) = (Vec::new(), FxHashSet::default());
    let found = effort.share(4, |effort| {
        for start in starts.filter(|start| seen.insert(start.clone())) {
            let tree = effort.share(16, |effort| Some(Tree::explore(&start, 6 << effort.round, steps, effort)))?;
            if let Some(found) = by_caps(&tree, separator, effort) {
                return Some(found);
            }
            trees.push(tree);
        }
        None
    });
    if found.is_some() {
        return found;
    }
    let mut open: FxHashMap<Equation, (usize, [usize; 2])> = FxHashMap::default();
    effort.share(4, |effort| {
        for (number, tree) in trees.iter().enumerate() {
            let mut terms = tree.smallest(4 + 2 * effort.round);
            terms.extend(Vec::from_iter((1..tree.terms.len().min(4)).filter(|first| !terms.contains(first))));
            for ends in pairs(&terms) {
                if !separator.joins(&tree.pair(ends), effort)? {
                    open.entry(tree.pair(ends)).or_insert((number, ends));
                }
            }
        }
        Some(())
    });
    let mut open = Vec::from_iter(open);
    open.sort_by_key(|(pair, place)| (pair.size(), *place));
    let (candidates, places): (Vec<Equation>, Vec<_>) = open.into_iter().unzip();
    let (chosen, proof) = separator.separate(&candidates, effort)?;
    Some(trees[places[chosen].0].fork(places[chosen].1, proof))
}
