//! Equations and inequalities, each with how it follows from earlier ones.

use std::ops::Index;

use ceta_terms::{Equation, Printable, Renaming, Signature, Term};
use rustc_hash::FxHashMap;

pub(crate) type FactId = usize;

/// `s = t` or `s != t`, for all values of its variables.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Literal {
    pub(crate) sides: Equation,
    pub(crate) is_positive: bool,
}

impl Literal {
    pub(crate) fn positive(sides: Equation) -> Literal {
        Literal { sides, is_positive: true }
    }

    pub(crate) fn negative(sides: Equation) -> Literal {
        Literal { sides, is_positive: false }
    }

    /// Variants and mirror images, and only they, share it.
    pub(crate) fn key(&self) -> Literal {
        Literal { sides: self.sides.undirected(), ..*self }
    }

    pub(crate) fn subsumes(&self, other: &Literal) -> bool {
        self.is_positive == other.is_positive && self.sides.match_either_way(other.sides.sides()).is_some()
    }

    /// The variables of all literals are named alike, so that a reader can compare them.
    pub(crate) fn describe(&self, signature: &Signature) -> String {
        let (sides, sign) = (self.sides.canonical(), if self.is_positive { "=" } else { "!=" });
        signature.with_short_variables().brief(Printable::Pair(sides.sides(), sign)).to_string()
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Origin {
    /// It is an axiom or a goal of the problem.
    Problem,
    /// Its sides are the same once the prover's own symbols are unfolded.
    Definition,
    /// A split assumes it. What it is an instance of is known only when all steps have been read.
    Assumed,
    /// It is an instance of this fact or of its mirror image, once the prover's own symbols are unfolded.
    Instance(FactId),
    /// `before` is an instance of `from`, and each of its sides becomes this fact's by a parallel step with `by`.
    Rewritten { from: FactId, before: Equation, by: FactId },
    /// The terms lead from its left side to its right side, each by a parallel step with facts among `by`.
    Chain { terms: Vec<Term>, by: Vec<FactId> },
}

#[derive(Clone, Debug)]
pub(crate) struct Fact {
    pub(crate) literal: Literal,
    pub(crate) origin: Origin,
}

#[derive(Debug, Default)]
pub(crate) struct Facts {
    list: Vec<Fact>,
    /// The symbols in their literals.
    size: usize,
}

impl Index<FactId> for Facts {
    type Output = Fact;

    fn index(&self, id: FactId) -> &Fact {
        &self.list[id]
    }
}

impl Facts {
    /// The number of the next fact.
    pub(crate) fn end(&self) -> FactId {
        self.list.len()
    }

    pub(crate) fn sides(&self, id: FactId) -> &Equation {
        &self[id].literal.sides
    }

    pub(crate) fn is_positive(&self, id: FactId) -> bool {
        self[id].literal.is_positive
    }

    pub(crate) fn add(&mut self, literal: Literal, origin: Origin) -> FactId {
        self.size += literal.sides.size();
        self.list.push(Fact { literal, origin });
        self.list.len() - 1
    }

    /// Adds what `by` makes of `before`, an instance of `from`. Small numbers for its variables keep unification fast.
    pub(crate) fn add_rewritten(&mut self, from: FactId, before: &Equation, by: FactId, after: &Equation) -> FactId {
        let mut renaming = Renaming::default();
        let [sides, before] = [after, before].map(|pair| pair.map(|side| renaming.term(side)));
        self.add(Literal { sides, is_positive: self.is_positive(from) }, Origin::Rewritten { from, before, by })
    }

    /// Has an assumed fact rest on one that is proved.
    pub(crate) fn discharge(&mut self, assumed: FactId, proved: FactId) {
        self.list[assumed].origin = Origin::Instance(proved);
    }

    pub(crate) fn size(&self) -> usize {
        self.size
    }

    /// Takes out the facts from `start` on.
    pub(crate) fn split_off(&mut self, start: FactId) -> Vec<Fact> {
        let removed = self.list.split_off(start);
        self.size -= removed.iter().map(|fact| fact.literal.sides.size()).sum::<usize>();
        removed
    }

    /// Drops the facts from `start` on, which a search has made, unless `wanted` rests on them. Returns its new number.
    pub(crate) fn keep_only(&mut self, start: FactId, wanted: FactId) -> FactId {
        let mut is_needed = vec![false; self.end() - start];
        let mut pending = vec![wanted];
        while let Some(id) = pending.pop() {
            if id >= start && !std::mem::replace(&mut is_needed[id - start], true) {
                pending.extend(self.list[id].origin.premises_mut().into_iter().map(|premise| *premise));
            }
        }
        let mut moved: FxHashMap<FactId, FactId> = FxHashMap::default();
        for (old, mut fact) in (start..).zip(self.split_off(start)).filter(|(old, _)| is_needed[old - start]) {
            for premise in fact.origin.premises_mut() {
                *premise = *moved.get(premise).unwrap_or(premise);
            }
            moved.insert(old, self.add(fact.literal, fact.origin));
        }
        *moved.get(&wanted).unwrap_or(&wanted)
    }
}

impl Origin {
    fn premises_mut(&mut self) -> Vec<&mut FactId> {
        match self {
            Origin::Problem | Origin::Definition | Origin::Assumed => Vec::new(),
            Origin::Instance(from) => vec![from],
            Origin::Rewritten { from, by, .. } => vec![from, by],
            Origin::Chain { by, .. } => by.iter_mut().collect(),
        }
    }
}
