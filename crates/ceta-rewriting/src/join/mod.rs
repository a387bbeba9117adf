//! Sufficient tests for ground joinability: every ground instance of a pair has a common reduct.

mod explore;
mod parts;
mod search;
mod split;

use ceta_orders::Assumptions;
use ceta_terms::{Equation, TermRef};

use crate::limits::unless_too_costly;
use crate::{LimitError, Limits, Recorder, RewriteSystem, Rewriter, Trace, Walk, parallel_step};
use search::Searched;
use split::Fallback;

/// In a split or a search, one normal form may cost this many times the budget.
const NORMAL_FORM_ALLOWANCE: usize = 4;

/// How a pair was joined, cheapest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Joined {
    /// The normal forms are equal.
    NormalForms,
    /// The sides, or their normal forms, differ by instances of equations.
    Instance,
    /// The sides, or their normal forms, are equal modulo associativity and commutativity.
    ModuloAc,
    /// The sides join in each case of a split on the order of the variables (Martin and Nipkow).
    Cases,
    /// A search over all reducts found a join.
    Search,
}

/// How hard to try. A budget counts symbols handled, not time, so the answer is the same on every machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Effort {
    /// Normal forms, instances and AC only.
    Direct,
    /// Also a case split, within a budget.
    Cases(usize),
    /// Also a search over all reducts, within a budget.
    Search(usize),
}

/// Joins pairs. It holds only buffers; each thread needs its own.
#[derive(Clone, Debug)]
pub struct Joiner {
    rewriter: Rewriter,
    walk: Walk,
    budget: usize,
}

/// The work on one pair.
struct Joining<'a, R> {
    system: &'a RewriteSystem,
    rewriter: &'a mut Rewriter,
    walk: &'a mut Walk,
    budget: &'a mut usize,
    recorder: &'a mut R,
}

/// The proof that a pair joins, if one was found.
type Found<R> = Result<Option<<R as Recorder>::Proof>, LimitError>;

/// The same, with the criterion that has found it.
type Verdict<R> = Result<Option<(Joined, <R as Recorder>::Proof)>, LimitError>;

/// Whether the terms differ by instances of equations at disjoint positions, or modulo AC. In a ground instance each
/// such pair of subterms is equal or one step apart in some direction, because the order is total.
fn connected(system: &RewriteSystem, [s, t]: [TermRef<'_>; 2], walk: &mut Walk) -> Option<Joined> {
    if s == t {
        Some(Joined::NormalForms)
    } else if is_instance(system, [s, t], walk) {
        Some(Joined::Instance)
    } else {
        system.ac.equal(s, t).then_some(Joined::ModuloAc)
    }
}

#[inline]
fn is_instance(system: &RewriteSystem, [s, t]: [TermRef<'_>; 2], walk: &mut Walk) -> bool {
    !system.equations.is_empty() && parallel_step(&system.equations, s, t, walk, |_| ())
}

/// The proof for a pair whose sides have these steps to [`connected`] reducts.
#[inline]
fn meeting<R: Recorder>(
    recorder: &mut R,
    steps: [<R::Trace as Trace>::Steps; 2],
    reducts: [TermRef<'_>; 2],
    how: Joined,
) -> R::Proof {
    let proof = recorder.connected(reducts, how);
    recorder.rewritten(steps, proof)
}

impl Joiner {
    /// A joiner that works within these limits.
    pub fn new(limits: Limits) -> Joiner {
        Joiner { rewriter: Rewriter::new(limits), walk: Walk::default(), budget: 0 }
    }

    /// The rewriter inside.
    pub fn rewriter(&mut self) -> &mut Rewriter {
        &mut self.rewriter
    }

    /// How much of its budget the last split that joined, or the last search, has left.
    pub fn unspent(&self) -> usize {
        self.budget
    }

    /// Shows, if it can, that all instances of `pair` that are ground over the order's symbols are joinable.
    /// The system and the pair must have only those symbols.
    ///
    /// If the normal forms are past a limit, that is the error only when no other criterion joins the pair.
    pub fn join(
        &mut self,
        system: &RewriteSystem,
        pair: [TermRef<'_>; 2],
        effort: Effort,
    ) -> Result<Option<Joined>, LimitError> {
        Ok(self.join_recorded(system, pair, effort, &mut ())?.map(|(joined, ())| joined))
    }

    /// Like [`Joiner::join`], with the proof that a recorder makes of it.
    #[doc(hidden)]
    #[inline]
    pub fn join_recorded<R: Recorder>(
        &mut self,
        system: &RewriteSystem,
        pair: [TermRef<'_>; 2],
        effort: Effort,
        recorder: &mut R,
    ) -> Verdict<R> {
        let Joiner { rewriter, walk, budget } = self;
        Joining { system, rewriter, walk, budget, recorder }.join(pair, effort)
    }
}

impl<R: Recorder> Joining<'_, R> {
    #[inline]
    fn join(&mut self, pair: [TermRef<'_>; 2], effort: Effort) -> Verdict<R> {
        if pair[0] == pair[1] {
            return self.at_once(pair, Joined::NormalForms);
        } else if self.system.ac.equal(pair[0], pair[1]) {
            return self.at_once(pair, Joined::ModuloAc);
        }
        match effort {
            Effort::Direct => self.directly(pair),
            Effort::Cases(budget) | Effort::Search(budget) => self.within(budget, pair, effort),
        }
    }

    #[inline]
    fn at_once(&mut self, pair: [TermRef<'_>; 2], joined: Joined) -> Verdict<R> {
        Ok(Some((joined, self.recorder.connected(pair, joined))))
    }

    /// For the inner loop of a completion, where most pairs have equal normal forms. So those come first.
    #[inline]
    fn directly(&mut self, pair: [TermRef<'_>; 2]) -> Verdict<R> {
        let Joining { system, rewriter, walk, recorder, .. } = self;
        let normalized = rewriter.traced_normal_forms(system, pair, &Assumptions::NONE, recorder.trace());
        let verdict = normalized.map(|(normal_forms, steps)| {
            let joined = connected(system, normal_forms, walk)?;
            Some((joined, meeting(*recorder, steps, normal_forms, joined)))
        });
        match verdict {
            Ok(None) | Err(_) if is_instance(system, pair, walk) => self.at_once(pair, Joined::Instance),
            verdict => verdict,
        }
    }

    fn within(&mut self, budget: usize, pair: [TermRef<'_>; 2], effort: Effort) -> Verdict<R> {
        if is_instance(self.system, pair, self.walk) {
            return self.at_once(pair, Joined::Instance);
        }
        let normalized =
            self.rewriter.traced_normal_forms(self.system, pair, &Assumptions::NONE, self.recorder.trace());
        let (normal_forms, steps) = match normalized {
            Ok(normalized) => normalized,
            Err(LimitError::Deadline) => return Err(LimitError::Deadline),
            Err(limit) => return self.by_search(pair, budget)?.map(Some).ok_or(limit),
        };
        if let Some(joined) = connected(self.system, normal_forms, self.walk) {
            return Ok(Some((joined, meeting(self.recorder, steps, normal_forms, joined))));
        }
        let normal_forms = Equation::from_sides(normal_forms).canonical();
        match self.by_cases(&normal_forms, budget)? {
            Some(proof) => {
                let proof = self.recorder.renamed(&normal_forms, proof);
                Ok(Some((Joined::Cases, self.recorder.rewritten(steps, proof))))
            }
            None if effort == Effort::Search(budget) => self.by_search(pair, budget),
            None => Ok(None),
        }
    }

    /// Splits the pair as a whole. Only if it has too many cases for that is it worth taking apart.
    fn by_cases(&mut self, pair: &Equation, budget: usize) -> Found<R> {
        let split = |joining: &mut Self, fallback: Fallback<'_>| {
            joining.with_budget(budget, |joining| joining.split(pair, &Assumptions::NONE, fallback))
        };
        if let Some(proof) = split(self, Fallback::Nothing)? {
            return Ok(Some(proof));
        }
        let has_too_many_cases = *self.budget == 0 || pair.variable_bound() > Assumptions::VARIABLES;
        if has_too_many_cases && let Some(proof) = split(self, Fallback::Parts)? {
            return Ok(Some(proof));
        }
        *self.budget = budget;
        Ok(None)
    }

    fn by_search(&mut self, pair: [TermRef<'_>; 2], budget: usize) -> Verdict<R> {
        let proof = self.with_budget(budget, |joining| joining.search(pair, &mut Searched::<R>::default()))?;
        Ok(proof.map(|proof| (Joined::Search, proof)))
    }

    /// Runs a split or a search with a new budget, which also bounds each of its normal forms.
    fn with_budget<T>(&mut self, budget: usize, attempt: impl FnOnce(&mut Self) -> T) -> T {
        let limits = *self.rewriter.limits();
        let allowance = budget.saturating_mul(NORMAL_FORM_ALLOWANCE);
        self.rewriter.set_limits(Limits {
            term_size: limits.term_size.min(allowance),
            steps: limits.steps.min(allowance),
            ..limits
        });
        *self.budget = budget;
        let result = attempt(self);
        self.rewriter.set_limits(limits);
        result
    }

    /// Runs an attempt, and keeps one in `shares` of the budget back from it.
    fn keeping_back<T>(&mut self, shares: usize, attempt: impl FnOnce(&mut Self) -> T) -> T {
        let kept = *self.budget / shares;
        *self.budget -= kept;
        let result = attempt(self);
        *self.budget += kept;
        result
    }

    /// Takes from the budget, unless too little is left.
    fn spend(&mut self, amount: usize) -> bool {
        *self.budget = self.budget.saturating_sub(amount);
        *self.budget > 0
    }
}
