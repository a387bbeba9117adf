//! The axioms and lemmas, by the kernel's numbers.

use ceta_kernel::generated::evidence::{Use, UseNode};
use ceta_kernel::generated::specification::Term as KernelTerm;
use ceta_kernel::{Context, Refusal, build};
use ceta_rewriting::{Index, Walk, parallel_step};
use ceta_terms::{Equation, Renaming, TermRef, Var};
use rustc_hash::FxHashMap;

use crate::Result;
use crate::route::Route;
use crate::terms::StandIns;

/// Twice the number of a fact, plus one if it is used from right to left.
pub(super) type Direction = usize;

/// A variable that a step brings in, so that matching the redex does not bind it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Extra {
    pub(super) name: Var,
    /// Its number among the variables of the direction, by first occurrence.
    rank: usize,
}

/// Equations in both directions. None ever leaves: what a run has removed still follows.
#[derive(Debug, Default)]
pub(crate) struct Facts {
    /// Of several variants, only the first.
    directions: Index<2>,
    extras: FxHashMap<Direction, Vec<Extra>>,
    count: usize,
}

impl Facts {
    pub(super) fn new<'e>(axioms: impl IntoIterator<Item = &'e Equation>) -> Facts {
        let mut facts = Facts::default();
        axioms.into_iter().for_each(|axiom| facts.add(axiom.sides(), facts.variant(axiom.sides()).is_none()));
        facts
    }

    /// Gives an equation the next number. It is new if it has no [`Facts::variant`].
    pub(super) fn add(&mut self, [lhs, rhs]: [TermRef<'_>; 2], is_new: bool) {
        for (direction, sides) in (2 * self.count..).zip([[lhs, rhs], [rhs, lhs]]) {
            if is_new {
                self.directions.insert(sides, direction);
            }
            let extras = extra_variables(sides);
            if !extras.is_empty() {
                self.extras.insert(direction, extras);
            }
        }
        self.count += 1;
    }

    pub(super) fn variant(&self, sides: [TermRef<'_>; 2]) -> Option<Direction> {
        self.directions.variants(sides).next()
    }

    /// A step in a direction, with the terms for its extra variables.
    pub(super) fn step<'a>(
        &self,
        cx: &'a Context,
        direction: Direction,
        mut image: impl FnMut(Extra) -> Result<KernelTerm<'a>>,
    ) -> Result<Use<'a>> {
        let extras = self.extras.get(&direction).into_iter().flatten();
        let bindings = build::list_of(cx, extras, |&extra| Ok((extra.name.index() as u64, image(extra)?)))?;
        cx.alloc(UseNode(direction as u64 / 2, direction % 2 == 1, bindings))
    }

    /// A step at the root from the first term to the second, if a fact makes one.
    pub(super) fn root_step<'a>(
        &self,
        cx: &'a Context,
        [redex, reduct]: [TermRef<'_>; 2],
        stand_ins: &StandIns,
        walk: &mut Walk,
    ) -> Result<Option<Use<'a>>> {
        let step = |direction: Direction, offsets: &[u32]| {
            Some(self.step(cx, direction, |extra| {
                let image = reduct.at(offsets[extra.rank] as usize - redex.size());
                build::term(cx, stand_ins.restore(image).view())
            }))
        };
        self.directions.find_generalization([redex, reduct], walk, step).transpose()
    }

    /// The steps at disjoint positions that lead from the first term to the second.
    pub(super) fn parallel_step<'a>(
        &self,
        cx: &'a Context,
        [s, t]: [TermRef<'_>; 2],
        stand_ins: &StandIns,
        walk: &mut Walk,
    ) -> Result<Route<Use<'a>>> {
        let mut redexes = Vec::new();
        if !parallel_step(&self.directions, s, t, walk, |redex| redexes.push(redex)) {
            return Err(Refusal::NoEvidence);
        }
        let steps = redexes.into_iter().map(|redex| {
            let step = self.root_step(cx, [s.at(redex.source), t.at(redex.target)], stand_ins, walk)?;
            Ok((redex.source, step.ok_or(Refusal::NoEvidence)?))
        });
        let mut route = Route::default();
        route.visit(s, steps.collect::<Result<Vec<_>>>()?, Route::step);
        Ok(route)
    }
}

fn extra_variables([from, to]: [TermRef<'_>; 2]) -> Vec<Extra> {
    let mut renaming = Renaming::default();
    let bound = from.variables().map(|x| renaming.variable(x).index() + 1).max().unwrap_or(0);
    let mut extras = Vec::new();
    for name in to.variables() {
        let rank = renaming.variable(name).index();
        if rank == bound + extras.len() {
            extras.push(Extra { name, rank });
        }
    }
    extras
}
