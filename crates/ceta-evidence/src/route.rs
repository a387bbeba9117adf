//! Sequences of steps as the moves of a cursor. They are flat, so they grow at the end and need no recursion.

use std::ops::Range;

use ceta_kernel::generated::datatypes::{List, ListNode};
use ceta_kernel::generated::evidence::{Reduction, Steps, StepsNode};
use ceta_kernel::{Context, Refusal};
use ceta_rewriting::{RuleId, Trace};
use ceta_terms::TermRef;
use smallvec::SmallVec;

use crate::Result;

#[derive(Clone, Copy, Debug)]
enum Move<A> {
    /// To the first argument.
    Enter,
    /// To the next argument.
    Pass,
    /// Back from the arguments.
    Leave,
    Step(A),
}

/// Moves from the root of a term back to its root. An `A` says which step is taken.
#[derive(Clone, Debug)]
pub(crate) struct Route<A>(Vec<Move<A>>);

impl<A> Default for Route<A> {
    fn default() -> Route<A> {
        Route(Vec::new())
    }
}

impl<A: Copy> Route<A> {
    pub(crate) fn clear(&mut self) {
        self.0.clear();
    }

    #[inline]
    pub(crate) fn enter(&mut self) {
        self.0.push(Move::Enter);
    }

    #[inline]
    pub(crate) fn pass(&mut self) {
        self.0.push(Move::Pass);
    }

    /// Moves that have led to no step are taken back.
    #[inline]
    pub(crate) fn leave(&mut self) {
        while self.0.pop_if(|last| matches!(last, Move::Pass)).is_some() {}
        if self.0.pop_if(|last| matches!(last, Move::Enter)).is_none() {
            self.0.push(Move::Leave);
        }
    }

    pub(crate) fn leave_levels(&mut self, levels: usize) {
        (0..levels).for_each(|_| self.leave());
    }

    #[inline]
    pub(crate) fn step(&mut self, which: A) {
        self.0.push(Move::Step(which));
    }

    pub(crate) fn append(&mut self, other: &Route<A>) {
        self.0.extend_from_slice(&other.0);
    }

    /// Goes to disjoint subterms, which are given by their offsets from left to right, and acts at each.
    pub(crate) fn visit<T>(
        &mut self,
        term: TermRef<'_>,
        places: impl IntoIterator<Item = (usize, T)>,
        mut act: impl FnMut(&mut Route<A>, T),
    ) {
        // The offset of the cursor, and the ends of the subterms that it is inside of.
        let mut at = 0;
        let mut ends: SmallVec<[usize; 16]> = SmallVec::new();
        for (offset, item) in places {
            while at < offset {
                let end = at + term.cells()[at].size();
                if offset < end {
                    self.enter();
                    ends.push(end);
                    at += 1;
                    continue;
                }
                at = end;
                while ends.last() == Some(&at) {
                    ends.pop();
                    self.leave();
                }
                self.pass();
            }
            act(self, item);
        }
        self.leave_levels(ends.len());
    }

    pub(crate) fn step_at(&mut self, term: TermRef<'_>, offset: usize, which: A) {
        self.visit(term, [(offset, which)], Route::step);
    }

    /// The kernel's form.
    pub(crate) fn steps<'a>(&self, cx: &'a Context) -> Result<Steps<'a, A>> {
        steps(cx, &self.0)
    }
}

/// For an application around the cursor: the steps in its later arguments, and the steps that come after those.
type Around<'a, A> = (List<'a, Steps<'a, A>>, Steps<'a, A>);

/// Reads the moves backwards, since the kernel's lists grow at the front.
fn steps<'a, A: Copy>(cx: &'a Context, moves: &[Move<A>]) -> Result<Steps<'a, A>> {
    let mut here: Steps<'a, A> = &StepsNode::Stop;
    let mut around: SmallVec<[Around<'a, A>; 8]> = SmallVec::new();
    for &latest in moves.iter().rev() {
        here = match latest {
            Move::Step(which) => cx.alloc(StepsNode::AtRoot(which, here))?,
            Move::Leave => {
                around.push((&ListNode::Nil, here));
                &StepsNode::Stop
            }
            Move::Pass => {
                let (later, _) = around.last_mut().ok_or(Refusal::NoEvidence)?;
                *later = cx.alloc(ListNode::Cons(here, later))?;
                &StepsNode::Stop
            }
            Move::Enter => {
                let (later, after) = around.pop().ok_or(Refusal::NoEvidence)?;
                cx.alloc(StepsNode::InArguments(cx.alloc(ListNode::Cons(here, later))?, after))?
            }
        };
    }
    Ok(here)
}

/// The rewrite sequences of a normaliser or a joiner, one behind the other. Only those that are used get converted.
#[derive(Debug, Default)]
pub(crate) struct Sequences {
    route: Route<u64>,
    /// Where the finished sequences end.
    finished: usize,
}

/// One of the [`Sequences`].
pub(crate) type Sequence = Range<usize>;

impl Sequences {
    pub(crate) fn clear(&mut self) {
        self.finished = 0;
    }

    pub(crate) fn reduction<'a>(&self, cx: &'a Context, sequence: Sequence) -> Result<Reduction<'a>> {
        steps(cx, &self.route.0[sequence])
    }

    /// A sequence with something else for each rule.
    pub(crate) fn route<A>(&self, sequence: Sequence, mut image: impl FnMut(RuleId) -> Result<A>) -> Result<Route<A>> {
        let moves = self.route.0[sequence].iter().map(|each| match *each {
            Move::Enter => Ok(Move::Enter),
            Move::Pass => Ok(Move::Pass),
            Move::Leave => Ok(Move::Leave),
            Move::Step(rule) => image(rule as RuleId).map(Move::Step),
        });
        moves.collect::<Result<_>>().map(Route)
    }
}

impl Trace for Sequences {
    type Steps = Sequence;

    #[inline]
    fn start(&mut self) {
        self.route.0.truncate(self.finished);
    }

    #[inline]
    fn enter(&mut self) {
        self.route.enter();
    }

    #[inline]
    fn pass(&mut self) {
        self.route.pass();
    }

    #[inline]
    fn leave(&mut self) {
        self.route.leave();
    }

    #[inline]
    fn step(&mut self, rule: RuleId) {
        self.route.step(rule as u64);
    }

    fn step_at(&mut self, term: TermRef<'_>, offset: usize, rule: RuleId) {
        self.route.step_at(term, offset, rule as u64);
    }

    #[inline]
    fn finish(&mut self) -> Sequence {
        // The normaliser also passes the root.
        self.route.0.pop_if(|last| matches!(last, Move::Pass));
        let start = std::mem::replace(&mut self.finished, self.route.0.len());
        start..self.finished
    }
}
