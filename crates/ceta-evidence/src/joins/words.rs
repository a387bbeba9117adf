//! Evidence that pairs of words join, from the fast checker's automaton.

use std::cell::RefCell;

use ceta_kernel::Context;
use ceta_kernel::generated::datatypes::ListNode;
use ceta_kernel::generated::evidence::{Join, JoinNode, Reduction};
use ceta_kernel::generated::specification::{Term as KernelTerm, TermNode};
use ceta_rewriting::{Limits, RewriteSystem, WordJoiner, WordStep, WordSystem};
use ceta_terms::Symbol;
use thread_local::ThreadLocal;

use crate::Result;
use crate::route::Route;
use crate::terms::NUMBERS;

/// Joins pairs in a system of rules between words, on any thread.
#[derive(Debug)]
pub(super) struct WordJoins {
    system: WordSystem,
    limits: Limits,
    workers: ThreadLocal<RefCell<Worker>>,
}

/// The buffers of one thread.
#[derive(Debug)]
struct Worker {
    words: [Vec<u16>; 2],
    joiner: WordJoiner,
    route: Route<u64>,
}

impl WordJoins {
    pub(super) fn of(system: &RewriteSystem, limits: Limits) -> Option<WordJoins> {
        Some(WordJoins { system: WordSystem::of(system)?, limits, workers: ThreadLocal::new() })
    }

    /// Why a critical pair joins, if its sides are words with one normal form.
    pub(super) fn join<'a>(&self, cx: &'a Context, [s, t]: [KernelTerm<'_>; 2]) -> Option<Result<Join<'a>>> {
        let new_worker =
            || Worker { words: Default::default(), joiner: WordJoiner::new(self.limits), route: Route::default() };
        let Worker { words: [u, v], joiner, route } = &mut *self.workers.get_or(|| new_worker().into()).borrow_mut();
        if self.spell(s, u)? != self.spell(t, v)? {
            return None;
        }
        let [left, right] = joiner.join(&self.system, [[u, &[]], [v, &[]]])?;
        let mut join =
            || cx.alloc(JoinNode::Rewrite(reduction(cx, left, route)?, reduction(cx, right, route)?, &JoinNode::Equal));
        Some(join())
    }

    /// Writes down the letters of a tower, and returns the variable at its foot.
    fn spell(&self, mut term: KernelTerm<'_>, word: &mut Vec<u16>) -> Option<u64> {
        word.clear();
        loop {
            match *term {
                TermNode::Var(x) => return Some(x),
                TermNode::Fun(f, &ListNode::Cons(below, &ListNode::Nil)) if f < NUMBERS => {
                    word.push(self.system.letter(Symbol::new(f as usize))?);
                    term = below;
                }
                TermNode::Fun(..) => return None,
            }
        }
    }
}

fn reduction<'a>(cx: &'a Context, steps: &[WordStep], route: &mut Route<u64>) -> Result<Reduction<'a>> {
    route.clear();
    let mut depth = 0;
    for &WordStep { offset, rule } in steps {
        (depth..offset).for_each(|_| route.enter());
        route.leave_levels(depth.saturating_sub(offset));
        route.step(rule as u64);
        depth = offset;
    }
    route.leave_levels(depth);
    route.steps(cx)
}
