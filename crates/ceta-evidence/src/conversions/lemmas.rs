//! A growing list of lemmas, and the conversions of a certificate over it.

use ceta_kernel::generated::datatypes::List;
use ceta_kernel::generated::evidence::{self as kernel, Derivation, DerivationNode, LemmaNode, Use};
use ceta_kernel::{Context, Refusal, build};
use ceta_proofs::{Conversion, Lemma};
use ceta_rewriting::Walk;
use ceta_terms::{Equation, TermRef, step_offsets};

use super::{Facts, Routes, conversion};
use crate::Result;
use crate::route::Route;
use crate::terms::StandIns;

/// Lemmas that follow from some axioms.
pub(crate) struct Lemmas<'a> {
    cx: &'a Context,
    pub(crate) facts: Facts,
    proved: Vec<kernel::Lemma<'a>>,
    walk: Walk,
}

impl<'a> Lemmas<'a> {
    pub(crate) fn new<'e>(cx: &'a Context, axioms: impl IntoIterator<Item = &'e Equation>) -> Lemmas<'a> {
        Lemmas { cx, facts: Facts::new(axioms), proved: Vec::new(), walk: Walk::default() }
    }

    /// The lemmas so far.
    pub(crate) fn list(&self) -> Result<List<'a, kernel::Lemma<'a>>> {
        build::list(self.cx, self.proved.iter().copied())
    }

    /// The derivation of goals, each of which is trivial or an instance of a fact.
    pub(crate) fn derivation<'e>(
        &mut self,
        goals: impl DoubleEndedIterator<Item = &'e Equation>,
    ) -> Result<Derivation<'a>> {
        let conversions = build::list_of(self.cx, goals, |goal| self.instance(goal.sides()))?;
        self.cx.alloc(DerivationNode(self.list()?, conversions))
    }

    /// The conversion for a pair that is trivial or an instance of a fact.
    pub(crate) fn instance(&mut self, pair: [TermRef<'_>; 2]) -> Result<kernel::Conversion<'a>> {
        conversion(self.cx, &[self.step_at(pair, 0)?, Route::default()])
    }

    /// Adds a lemma with the proof that `prove` finds, unless it is trivial or known.
    pub(super) fn add(
        &mut self,
        sides @ [lhs, rhs]: [TermRef<'_>; 2],
        prove: impl FnOnce(&mut Lemmas<'a>) -> Result<Routes<'a>>,
    ) -> Result<()> {
        if lhs != rhs && self.facts.variant(sides).is_none() {
            let (cx, routes) = (self.cx, prove(self)?);
            self.proved
                .push(cx.alloc(LemmaNode((build::term(cx, lhs)?, build::term(cx, rhs)?), conversion(cx, &routes)?))?);
            self.facts.add(sides, true);
        }
        Ok(())
    }

    /// Adds the lemmas of a certificate.
    pub(crate) fn add_all(&mut self, lemmas: &[Lemma]) -> Result<()> {
        lemmas.iter().try_for_each(|Lemma { equation, conversion, .. }| {
            self.add(equation.sides(), |lemmas| lemmas.follow(equation, conversion))
        })
    }

    /// The conversion that a certificate gives for a goal.
    pub(crate) fn conversion(&mut self, goal: &Equation, given: &Conversion) -> Result<kernel::Conversion<'a>> {
        conversion(self.cx, &self.follow(goal, given)?)
    }

    fn follow(&mut self, goal: &Equation, given: &Conversion) -> Result<Routes<'a>> {
        let mut route = Route::default();
        let mut current = goal.lhs.view();
        match given {
            Conversion::Terms(terms) => {
                for next in terms.iter().chain([&goal.rhs]) {
                    // The checker accepts a list that goes astray after it has reached the end.
                    if current == goal.rhs.view() {
                        break;
                    }
                    let pair = [current, next.view()];
                    route.append(&self.facts.parallel_step(self.cx, pair, &StandIns::default(), &mut self.walk)?);
                    current = next.view();
                }
            }
            Conversion::Steps(_, steps) => {
                for step in steps {
                    let offset = step.position.offset_in(current).ok_or(Refusal::NoEvidence)?;
                    route.append(&self.step_at([current, step.result.view()], offset)?);
                    current = step.result.view();
                }
            }
        }
        Ok([route, Route::default()])
    }

    /// The step at this offset from the first term to the second, unless they are equal.
    pub(super) fn step_at(&mut self, pair: [TermRef<'_>; 2], offset: usize) -> Result<Route<Use<'a>>> {
        self.step_at_any(pair, [offset])
    }

    /// The same at any position. Like the replay of a run, it looks from the inside out.
    pub(super) fn step(&mut self, [s, t]: [TermRef<'_>; 2]) -> Result<Route<Use<'a>>> {
        self.step_at_any([s, t], step_offsets(s, t).rev())
    }

    fn step_at_any(
        &mut self,
        [s, t]: [TermRef<'_>; 2],
        offsets: impl IntoIterator<Item = usize>,
    ) -> Result<Route<Use<'a>>> {
        let mut route = Route::default();
        if s == t {
            return Ok(route);
        }
        for offset in offsets {
            let pair = [s.at(offset), t.at(offset)];
            if let Some(step) = self.facts.root_step(self.cx, pair, &StandIns::default(), &mut self.walk)? {
                route.step_at(s, offset, step);
                return Ok(route);
            }
        }
        Err(Refusal::NoEvidence)
    }
}
