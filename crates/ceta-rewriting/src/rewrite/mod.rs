//! Rewrite steps and normal forms.
//!
//! On a term with variables, a step of an ordered system is one that is a step, or changes nothing, in every ground
//! instance that meets the assumptions.

mod matcher;
mod normalize;

use ceta_orders::{Assumptions, Relation};
use ceta_terms::{Equation, Term, TermBuffer, TermRef, TooLarge, Var};

use crate::{LimitError, Limits, RewriteSystem, RuleId, Trace};
use matcher::Matcher;
use normalize::{Stacks, push_normal_form};

/// The normal forms of a pair, and the steps to each.
type Traced<'a, T> = ([TermRef<'a>; 2], [<T as Trace>::Steps; 2]);

/// A step from a term that is known from elsewhere.
pub(crate) struct SingleStep {
    pub(crate) offset: usize,
    pub(crate) rule: RuleId,
    pub(crate) result: Term,
}

/// Rewrites terms. It holds only buffers, so one serves any system; each thread needs its own.
#[derive(Clone, Debug)]
pub struct Rewriter {
    matcher: Matcher,
    stacks: Stacks,
    normal_forms: TermBuffer,
}

impl Rewriter {
    /// A rewriter that works within these limits.
    pub fn new(limits: Limits) -> Rewriter {
        Rewriter { matcher: Matcher::new(limits), stacks: Stacks::default(), normal_forms: TermBuffer::default() }
    }

    pub(crate) fn set_limits(&mut self, limits: Limits) {
        self.matcher.limits = limits;
    }

    /// The limits.
    pub fn limits(&self) -> &Limits {
        &self.matcher.limits
    }

    /// The steps taken so far, counted as for [`Limits::steps`].
    pub fn steps(&self) -> usize {
        self.matcher.work
    }

    /// Whether a step applies at the root.
    #[inline]
    pub fn is_redex(&mut self, system: &RewriteSystem, term: TermRef<'_>) -> Result<bool, LimitError> {
        Ok(self.matcher.find_rule(system, term, &Assumptions::NONE)?.is_some())
    }

    /// A normal form of a term.
    pub fn normal_form(&mut self, system: &RewriteSystem, term: TermRef<'_>) -> Result<Term, LimitError> {
        let [normal_form] = self.normal_forms(system, [term], &Assumptions::NONE)?;
        Ok(normal_form.to_term())
    }

    /// Normal forms of several terms under assumptions on their variables. They live in this rewriter's buffer.
    #[inline]
    pub fn normal_forms<const N: usize>(
        &mut self,
        system: &RewriteSystem,
        terms: [TermRef<'_>; N],
        assumptions: &Assumptions,
    ) -> Result<[TermRef<'_>; N], LimitError> {
        let Rewriter { matcher, stacks, normal_forms } = self;
        normal_forms.clear();
        let mut starts = [0; N];
        for (start, term) in starts.iter_mut().zip(terms) {
            *start = normal_forms.end();
            push_normal_form(system, term, assumptions, matcher, stacks, normal_forms, &mut ())?;
        }
        Ok(starts.map(|start| normal_forms.at(start)))
    }

    /// The [normal forms](Rewriter::normal_forms) of a pair, and the steps to them.
    #[doc(hidden)]
    #[inline(always)]
    pub fn traced_normal_forms<T: Trace>(
        &mut self,
        system: &RewriteSystem,
        [s, t]: [TermRef<'_>; 2],
        assumptions: &Assumptions,
        trace: &mut T,
    ) -> Result<Traced<'_, T>, LimitError> {
        self.normal_forms.clear();
        let left = self.push_traced(system, s, assumptions, trace)?;
        let second = self.normal_forms.end();
        let right = self.push_traced(system, t, assumptions, trace)?;
        Ok(([self.normal_forms.at(0), self.normal_forms.at(second)], [left, right]))
    }

    /// The steps to the [normal form](Rewriter::normal_form) of a term.
    #[doc(hidden)]
    pub fn reduction<T: Trace>(
        &mut self,
        system: &RewriteSystem,
        term: TermRef<'_>,
        trace: &mut T,
    ) -> Result<T::Steps, LimitError> {
        self.normal_forms.clear();
        self.push_traced(system, term, &Assumptions::NONE, trace)
    }

    #[inline(always)]
    fn push_traced<T: Trace>(
        &mut self,
        system: &RewriteSystem,
        term: TermRef<'_>,
        assumptions: &Assumptions,
        trace: &mut T,
    ) -> Result<T::Steps, LimitError> {
        let Rewriter { matcher, stacks, normal_forms } = self;
        trace.start();
        push_normal_form(system, term, assumptions, matcher, stacks, normal_forms, trace)?;
        Ok(trace.finish())
    }

    /// Offers `accept` the rule and the reduct of each step at the root of `redex`, until it returns something.
    pub fn find_root_step<T>(
        &mut self,
        system: &RewriteSystem,
        redex: TermRef<'_>,
        assumptions: &Assumptions,
        accept: impl FnMut(RuleId, TermRef<'_>) -> Option<T>,
    ) -> Result<Option<T>, LimitError> {
        self.matcher.find_step(system, redex, assumptions, accept)
    }

    /// The results of all single steps from a term.
    pub fn reducts(
        &mut self,
        system: &RewriteSystem,
        term: TermRef<'_>,
        assumptions: &Assumptions,
    ) -> Result<Vec<Term>, LimitError> {
        Ok(self.single_steps(system, term, assumptions)?.into_iter().map(|step| step.result).collect())
    }

    pub(crate) fn single_steps(
        &mut self,
        system: &RewriteSystem,
        term: TermRef<'_>,
        assumptions: &Assumptions,
    ) -> Result<Vec<SingleStep>, LimitError> {
        let (mut steps, mut cells) = (Vec::new(), 0);
        let limit = self.limits().term_size;
        for (offset, redex) in term.subterms() {
            let too_many = self.find_root_step(system, redex, assumptions, |rule, reduct| {
                steps.push(SingleStep { offset, rule, result: term.replace(offset, reduct) });
                cells += term.size() + reduct.size();
                (cells / 16 > limit).then_some(TooLarge(limit))
            })?;
            too_many.map_or(Ok(()), Err)?;
        }
        Ok(steps)
    }

    /// Two variables whose order could let an equation apply to a side of a pair. This only guides the case split.
    pub(crate) fn undecided_pair(
        &mut self,
        system: &RewriteSystem,
        normal_forms: &Equation,
        assumptions: &Assumptions,
    ) -> Result<Option<(Var, Var)>, LimitError> {
        let Some(order) = system.order() else { return Ok(None) };
        for (_, redex) in normal_forms.sides().into_iter().flat_map(|side| side.subterms().rev()) {
            let pair = self.matcher.find_instance(system, redex, assumptions, |_, reduct, _| {
                let first = redex.cells().iter().zip(reduct.cells()).position(|(a, b)| !a.same_head(*b))?;
                let pair = open_pair(redex.at(first).variables(), reduct.at(first).variables(), assumptions)
                    .or_else(|| open_pair(redex.variables(), reduct.variables(), assumptions))?;
                (order.relate_instances(reduct, redex, assumptions) == Ok(Relation::Unknown)).then_some(pair)
            })?;
            if pair.is_some() {
                return Ok(pair);
            }
        }
        Ok(None)
    }
}

/// The first variable from each side such that the assumptions leave their order open.
pub(crate) fn open_pair(
    mut left: impl Iterator<Item = Var>,
    right: impl Iterator<Item = Var> + Clone,
    assumptions: &Assumptions,
) -> Option<(Var, Var)> {
    let mut tried: u32 = 0;
    left.find_map(|x| {
        let bit = 1_u32.checked_shl(x.index() as u32).filter(|bit| tried & bit == 0)?;
        tried |= bit;
        right.clone().find(|&y| assumptions.is_open(x, y)).map(|y| (x, y))
    })
}
