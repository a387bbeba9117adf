//! The memory, the stack and the time of one thread.

use std::cell::{Cell, RefCell};
use std::time::Instant;

use bumpalo::Bump;

use super::Result;
use crate::Refusal;

/// The most bytes in one arena.
const ARENA_BOUND: u64 = 16 << 30;
/// The stack that is left to whatever runs between two recursive calls, the oracle included.
const RED_ZONE: usize = 256 << 10;
const SEGMENT: usize = 16 << 20;
/// The most segments of stack in one recursion: 4 GiB, or 1 KiB for each level of the deepest term that is read.
const SEGMENTS: usize = 256;
/// The recursive calls between two looks at the clock.
const PATIENCE: u32 = 1 << 16;

/// What a context passes on to those of other threads.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    deadline: Option<Instant>,
    segments: usize,
}

impl Budget {
    pub(crate) fn until(deadline: Option<Instant>) -> Budget {
        Budget { deadline, segments: SEGMENTS }
    }
}

/// The arena in which the kernel and a witness build their data. Its methods are no part of the stable interface.
#[derive(Debug)]
pub struct Context {
    arena: Bump,
    /// Empty arenas, so that a short call of `each` allocates none.
    spare: RefCell<Vec<Bump>>,
    /// The address below which the stack is nearly full.
    stack_limit: Cell<usize>,
    calls_left: Cell<u32>,
    budget: Cell<Budget>,
}

/// About where the stack ends now. It grows downwards on every platform on which `stacker` can extend it.
#[inline(always)]
fn stack_address() -> usize {
    let marker = std::mem::MaybeUninit::<u8>::uninit();
    marker.as_ptr().addr()
}

/// A stack of unknown size counts as full.
fn stack_limit() -> usize {
    stacker::remaining_stack().map_or(usize::MAX, |left| stack_address().saturating_sub(left) + RED_ZONE)
}

fn new_arena() -> Bump {
    let arena = Bump::new();
    arena.set_allocation_limit(usize::try_from(ARENA_BOUND).ok());
    arena
}

impl Context {
    /// A context for use on this thread and on this stack only.
    pub(crate) fn new(budget: Budget) -> Context {
        Context::with(new_arena(), Vec::new(), stack_limit(), budget)
    }

    fn with(arena: Bump, spare: Vec<Bump>, stack_limit: usize, budget: Budget) -> Context {
        let (stack_limit, calls_left) = (Cell::new(stack_limit), Cell::new(PATIENCE));
        Context { arena, spare: spare.into(), stack_limit, calls_left, budget: Cell::new(budget) }
    }

    /// Puts a node in the arena.
    #[doc(hidden)]
    #[inline(always)]
    pub fn alloc<T: Copy>(&self, node: T) -> Result<&T> {
        self.arena.try_alloc(node).map(|node| &*node).map_err(|_| Refusal::Memory)
    }

    pub(crate) fn alloc_slice<T: Copy>(&self, items: &[T]) -> Result<&[T]> {
        self.arena.try_alloc_slice_copy(items).map(|items| &*items).map_err(|_| Refusal::Memory)
    }

    /// Whether a recursive function has to go on through [`Context::resume`].
    #[doc(hidden)]
    #[inline(always)]
    pub fn must_pause(&self) -> bool {
        let calls_left = self.calls_left.get().wrapping_sub(1);
        self.calls_left.set(calls_left);
        calls_left == 0 || stack_address() < self.stack_limit.get()
    }

    /// Looks at the clock and makes the call, on a new segment if the stack is nearly full.
    #[doc(hidden)]
    #[cold]
    #[inline(never)]
    pub fn resume<T>(&self, call: impl FnOnce() -> Result<T>) -> Result<T> {
        self.check_deadline()?;
        self.calls_left.set(PATIENCE);
        let (limit, budget) = (self.stack_limit.get(), self.budget.get());
        if stack_address() >= limit {
            return call();
        }
        let segments = budget.segments.checked_sub(1).ok_or(Refusal::Depth)?;
        // `stacker` panics if it gets no memory, so ask for some first.
        std::hint::black_box(&mut Vec::<u8>::new()).try_reserve_exact(4 * SEGMENT).map_err(|_| Refusal::Memory)?;
        self.budget.set(Budget { segments, ..budget });
        let result = stacker::grow(SEGMENT, || {
            self.stack_limit.set(stack_limit());
            call()
        });
        self.stack_limit.set(limit);
        self.budget.set(budget);
        result
    }

    pub(crate) fn budget(&self) -> Budget {
        self.budget.get()
    }

    pub(crate) fn check_deadline(&self) -> Result<()> {
        match self.budget.get().deadline {
            Some(deadline) if Instant::now() >= deadline => Err(Refusal::Deadline),
            _ => Ok(()),
        }
    }

    /// Frees all that was allocated.
    pub(crate) fn reset(&mut self) {
        self.arena.reset();
    }

    pub(crate) fn free_spare_arenas(&self) {
        self.spare.take();
    }

    /// Lends a context with an arena of its own.
    pub(crate) fn scratch<T>(&self, work: impl FnOnce(&mut Context) -> T) -> T {
        let mut spare = self.spare.take();
        let arena = spare.pop().unwrap_or_else(new_arena);
        let mut inner = Context::with(arena, spare, self.stack_limit.get(), self.budget.get());
        let result = work(&mut inner);
        inner.reset();
        let mut spare = inner.spare.into_inner();
        spare.push(inner.arena);
        self.spare.replace(spare);
        result
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Recurses as a generated function does.
    fn descend(cx: &Context, levels: u64) -> Result<u64> {
        if cx.must_pause() {
            return cx.resume(move || descend(cx, levels));
        }
        if levels == 0 { Ok(0) } else { Ok(std::hint::black_box(descend(cx, levels - 1)?) + 1) }
    }

    #[test]
    fn a_recursion_past_the_bound_is_refused_and_gives_its_stack_back() {
        let cx = Context::new(Budget { deadline: None, segments: 4 });
        assert_eq!(descend(&cx, u64::MAX), Err(Refusal::Depth));
        assert_eq!(descend(&cx, 200_000), Ok(200_000));
    }

    #[test]
    fn a_long_recursion_meets_the_deadline() {
        let cx = Context::new(Budget::until(Some(Instant::now())));
        assert_eq!((0..PATIENCE).try_for_each(|_| descend(&cx, 1).map(drop)), Err(Refusal::Deadline));
    }

    #[test]
    fn a_full_arena_is_refused() {
        let cx = Context::new(Budget::until(None));
        cx.arena.set_allocation_limit(Some(1 << 16));
        assert_eq!((0..1_u64 << 16).try_for_each(|n| cx.alloc(n).map(drop)), Err(Refusal::Memory));
    }
}
