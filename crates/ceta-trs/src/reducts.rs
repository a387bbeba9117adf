//! Breadth-first search over the reducts of a term.

use std::ops::Range;
use std::rc::Rc;

use ceta_rewriting::{Budget, LimitError};
use ceta_terms::{Position, Term, TermRef};
use rustc_hash::FxHashMap;

use crate::{RewriteStep, Trs};

/// The step by which a reduct was first reached.
#[derive(Clone, Copy, Debug)]
struct Link {
    parent: usize,
    offset: usize,
    rule: usize,
}

/// The reducts of a term that have been found so far, numbered in the order of their distance from it.
#[derive(Debug)]
pub struct Reducts<'a> {
    trs: &'a Trs<'a>,
    terms: Vec<(Rc<Term>, Option<Link>)>,
    numbers: FxHashMap<Rc<Term>, usize>,
    /// How many terms have had their steps taken.
    expanded: usize,
    /// Where the terms at the distance `depth` end.
    level_end: usize,
    depth: u64,
    budget: Budget,
}

impl<'a> Reducts<'a> {
    /// The term alone, as number 0.
    pub fn new(trs: &'a Trs<'a>, term: TermRef<'_>) -> Reducts<'a> {
        let term = Rc::new(term.to_term());
        let (terms, numbers) = (vec![(term.clone(), None)], FxHashMap::from_iter([(term, 0)]));
        Reducts { trs, terms, numbers, expanded: 0, level_end: 1, depth: 0, budget: Budget::new(trs.limits) }
    }

    /// How many have been found.
    pub fn count(&self) -> usize {
        self.terms.len()
    }

    /// Whether there are no others.
    pub fn is_complete(&self) -> bool {
        self.expanded == self.terms.len()
    }

    /// The work so far.
    pub fn work(&self) -> usize {
        self.budget.spent()
    }

    /// The reduct with a number below the [count](Reducts::count).
    pub fn term(&self, number: usize) -> &Term {
        &self.terms[number].0
    }

    /// The number of a term, if it has been found.
    pub fn find(&self, term: &Term) -> Option<usize> {
        self.numbers.get(term).copied()
    }

    /// Takes the steps of the next term, and returns the numbers of the new reducts. Nothing, once all reducts within
    /// `depth` steps are known.
    pub fn grow(&mut self, depth: u64) -> Result<Option<Range<usize>>, LimitError> {
        if self.expanded == self.level_end {
            (self.level_end, self.depth) = (self.terms.len(), self.depth.saturating_add(1));
        }
        if self.is_complete() || self.depth >= depth {
            return Ok(None);
        }
        let (parent, known) = (self.expanded, self.terms.len());
        for step in self.trs.steps_from(self.terms[parent].0.view(), &mut self.budget)? {
            if !self.numbers.contains_key(&step.result) {
                let term = Rc::new(step.result);
                self.numbers.insert(term.clone(), self.terms.len());
                self.terms.push((term, Some(Link { parent, offset: step.offset, rule: step.rule })));
            }
        }
        self.expanded += 1;
        Ok(Some(known..self.terms.len()))
    }

    /// The first reduct within `depth` steps that passes the test.
    pub fn search(
        &mut self,
        depth: u64,
        mut test: impl FnMut(&Term) -> Result<bool, LimitError>,
    ) -> Result<Option<usize>, LimitError> {
        let mut fresh = Some(0..self.count());
        while let Some(numbers) = fresh {
            for number in numbers {
                if test(self.term(number))? {
                    return Ok(Some(number));
                }
            }
            fresh = self.grow(depth)?;
        }
        Ok(None)
    }

    /// The numbers that a common reduct within `depth` steps has on each side.
    pub fn meet(sides: &mut [Reducts<'_>; 2], depth: u64) -> Result<Option<[usize; 2]>, LimitError> {
        let (mut side, mut fresh, mut is_done) = (0, 0..sides[0].count(), [false; 2]);
        loop {
            let common = fresh.find_map(|own| Some([own, sides[1 - side].find(sides[side].term(own))?]));
            if let Some([own, other]) = common {
                return Ok(Some(if side == 0 { [own, other] } else { [other, own] }));
            }
            // The side that has had less work goes on, so that a near join is found however much lies behind it.
            let Some(next) = (0..2).filter(|&side| !is_done[side]).min_by_key(|&side| sides[side].work()) else {
                return Ok(None);
            };
            let grown = sides[next].grow(depth)?;
            is_done[next] = grown.is_none();
            (side, fresh) = (next, grown.unwrap_or(0..0));
        }
    }

    /// A shortest rewrite sequence to a reduct.
    pub fn steps_to(&self, mut number: usize) -> Vec<RewriteStep> {
        let mut steps = Vec::new();
        while let (result, Some(Link { parent, offset, rule })) = &self.terms[number] {
            let position = Position::of_offset(result.view(), *offset);
            steps.push(RewriteStep { position, rule: self.trs.rules[*rule].clone(), result: Term::clone(result) });
            number = *parent;
        }
        steps.reverse();
        steps
    }
}

impl Trs<'_> {
    /// A rewrite sequence of at most `depth` steps from `s` to `t`.
    pub fn path(&self, s: TermRef<'_>, t: TermRef<'_>, depth: u64) -> Result<Option<Vec<RewriteStep>>, LimitError> {
        let mut reducts = Reducts::new(self, s);
        Ok(reducts.search(depth, |reduct| Ok(reduct.view() == t))?.map(|number| reducts.steps_to(number)))
    }

    /// Two rewrite sequences of at most `depth` steps each, from the terms to a common reduct.
    pub fn join(&self, pair: [TermRef<'_>; 2], depth: u64) -> Result<Option<[Vec<RewriteStep>; 2]>, LimitError> {
        let mut sides = pair.map(|term| Reducts::new(self, term));
        Ok(Reducts::meet(&mut sides, depth)?.map(|numbers| [0, 1].map(|side| sides[side].steps_to(numbers[side]))))
    }
}
