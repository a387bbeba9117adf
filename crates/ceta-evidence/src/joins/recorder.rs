//! What the joiner reports, as the kernel's `join`.

use ceta_kernel::generated::evidence::{Join, JoinNode, Reduction};
use ceta_kernel::{Context, build};
use ceta_rewriting::{Joined, Recorder, Walk};
use ceta_terms::{Equation, TermRef, Var};

use super::leaves::{Leaves, in_context};
use crate::route::{Sequence, Sequences};
use crate::terms::offset_of;
use crate::{Result, with_stack};

/// A join, some cases of which may start over from an earlier pair.
///
/// The kernel cannot undo steps. So the steps before such a split go into those of its cases that need them: a step
/// stays one under more assumptions, and after variables are identified.
#[derive(Clone, Copy)]
pub(super) enum Proof<'a> {
    /// It joins the pair at hand.
    Plain(Join<'a>),
    /// It joins the earlier pair.
    Restarted(Join<'a>),
    /// Not all cases are plain.
    Split(u64, u64, &'a [Proof<'a>; 3]),
}

impl<'a> Proof<'a> {
    /// The join of the earlier pair, once all steps from there have been put in.
    pub(super) fn join(self, cx: &'a Context) -> Result<Join<'a>> {
        match self {
            Proof::Plain(join) | Proof::Restarted(join) => Ok(join),
            Proof::Split(x, y, cases) => {
                let [greater, less, equal] = cases.map(|case| with_stack(|| case.join(cx)));
                cx.alloc(JoinNode::Split(x, y, greater?, less?, equal?))
            }
        }
    }

    fn after(self, cx: &'a Context, left: Reduction<'a>, right: Reduction<'a>) -> Result<Proof<'a>> {
        Ok(match self {
            Proof::Plain(next) => Proof::Plain(cx.alloc(JoinNode::Rewrite(left, right, next))?),
            Proof::Restarted(_) => self,
            Proof::Split(x, y, cases) => {
                let [greater, less, equal] = cases.map(|case| with_stack(|| case.after(cx, left, right)));
                Proof::Split(x, y, cx.alloc([greater?, less?, equal?])?)
            }
        })
    }
}

pub(super) struct JoinRecorder<'a, 'r> {
    pub(super) cx: &'a Context,
    pub(super) leaves: &'r Leaves<'r>,
    pub(super) sequences: &'r mut Sequences,
    pub(super) walk: &'r mut Walk,
}

impl<'a> Recorder for JoinRecorder<'a, '_> {
    type Trace = Sequences;
    type Proof = Result<Proof<'a>>;

    fn trace(&mut self) -> &mut Sequences {
        self.sequences
    }

    #[inline]
    fn connected(&mut self, pair: [TermRef<'_>; 2], how: Joined) -> Self::Proof {
        Ok(Proof::Plain(match how {
            Joined::Instance => self.leaves.parallel_step(self.cx, pair, self.walk)?,
            Joined::ModuloAc => self.leaves.modulo_ac(self.cx, pair)?,
            _ => &JoinNode::Equal,
        }))
    }

    #[inline]
    fn rewritten(&mut self, [left, right]: [Sequence; 2], next: Self::Proof) -> Self::Proof {
        if left.is_empty() && right.is_empty() {
            return next;
        }
        next?.after(self.cx, self.sequences.reduction(self.cx, left)?, self.sequences.reduction(self.cx, right)?)
    }

    fn by_parts(
        &mut self,
        [s, _]: [TermRef<'_>; 2],
        parts: &[[TermRef<'_>; 2]],
        proofs: Vec<Self::Proof>,
    ) -> Self::Proof {
        let places =
            parts.iter().zip(proofs).map(|(&[part, _], proof)| Ok((offset_of(part, s)?, proof?.join(self.cx)?)));
        in_context(self.cx, s, &places.collect::<Result<Vec<_>>>()?).map(Proof::Plain)
    }

    fn by_cases(&mut self, x: Var, y: Var, [greater, less, equal]: [Self::Proof; 3]) -> Self::Proof {
        let (x, y) = (x.index() as u64, y.index() as u64);
        Ok(match [greater?, less?, equal?] {
            [Proof::Plain(greater), Proof::Plain(less), Proof::Plain(equal)] => {
                Proof::Plain(self.cx.alloc(JoinNode::Split(x, y, greater, less, equal))?)
            }
            cases => Proof::Split(x, y, self.cx.alloc(cases)?),
        })
    }

    fn renamed(&mut self, variant: &Equation, next: Self::Proof) -> Self::Proof {
        let general = JoinNode::Generalize(build::equation(self.cx, variant)?, next?.join(self.cx)?);
        self.cx.alloc(general).map(Proof::Plain)
    }

    fn restarted(&mut self, next: Self::Proof) -> Self::Proof {
        next?.join(self.cx).map(Proof::Restarted)
    }
}
