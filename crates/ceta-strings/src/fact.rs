//! Every rule that there has been, with its derivation.

use crate::alphabet::{Letter, Word};

/// The number of a [`Fact`]. Premises have smaller numbers.
pub(crate) type FactId = u32;

/// A step with a fact, whose left side starts at this offset.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rewrite {
    pub(crate) offset: u32,
    pub(crate) fact: FactId,
}

/// The pair of words that a derivation starts from.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Origin {
    /// An equation of the input, which is oriented as it is.
    Axiom,
    /// The left side of `inner` starts inside that of `outer`, and ends behind it.
    Overlap { outer: FactId, inner: Rewrite },
    /// An earlier fact, which is used up by this.
    Revision(FactId),
}

/// A rule. With two empty sides it is the end of one, which has been joined.
#[derive(Debug)]
pub(crate) struct Fact {
    pub(crate) lhs: Word,
    pub(crate) rhs: Word,
    pub(crate) origin: Origin,
    /// From each word of the origin to a side, in either order.
    pub(crate) steps: [Box<[Rewrite]>; 2],
}

impl Fact {
    pub(crate) fn size(&self) -> usize {
        self.lhs.len() + self.rhs.len()
    }

    pub(crate) fn premises(&self) -> impl Iterator<Item = FactId> {
        let parents = match self.origin {
            Origin::Axiom => [None, None],
            Origin::Overlap { outer, inner } => [Some(outer), Some(inner.fact)],
            Origin::Revision(old) => [Some(old), None],
        };
        parents.into_iter().flatten().chain(self.steps.iter().flatten().map(|step| step.fact))
    }
}

/// The letters of the inner left side that stand behind the outer one.
pub(crate) fn overhang(facts: &[Fact], outer: FactId, inner: Rewrite) -> &[Letter] {
    &facts[inner.fact as usize].lhs[facts[outer as usize].lhs.len() - inner.offset as usize..]
}

/// The two words that a derivation starts from, each in two parts. An axiom has no derivation.
pub(crate) fn start(facts: &[Fact], origin: Origin) -> [[&[Letter]; 2]; 2] {
    match origin {
        Origin::Axiom => Default::default(),
        Origin::Overlap { outer, inner } => {
            let Fact { lhs, rhs, .. } = &facts[outer as usize];
            [[rhs, overhang(facts, outer, inner)], [&lhs[..inner.offset as usize], &facts[inner.fact as usize].rhs]]
        }
        Origin::Revision(old) => [[&facts[old as usize].lhs, &[]], [&facts[old as usize].rhs, &[]]],
    }
}
