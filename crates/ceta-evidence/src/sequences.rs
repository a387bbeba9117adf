//! Evidence for rewrite sequences with numbered rules.

use ceta_kernel::generated::datatypes::List;
use ceta_kernel::generated::evidence::Bindings;
use ceta_kernel::generated::sequences::{Contraction, ContractionNode, Sequence, Valley};
use ceta_kernel::{Context, Refusal, build};
use ceta_rewriting::{Index, Walk, parallel_step};
use ceta_terms::{Equation, Position, TermRef, Var, match_subterms};
use ceta_trs::RewriteStep;
use rustc_hash::FxHashSet;

use crate::Result;
use crate::route::Route;

/// Terms for some variables.
pub(crate) fn bindings<'a, 't>(
    cx: &'a Context,
    pairs: impl IntoIterator<Item = (Var, TermRef<'t>)>,
) -> Result<Bindings<'a>> {
    build::list_of(cx, Vec::from_iter(pairs), |(x, image)| Ok((x.index() as u64, build::term(cx, image)?)))
}

/// The arguments on the way to an offset, counted from 0.
pub(crate) fn position<'a>(cx: &'a Context, term: TermRef<'_>, offset: usize) -> Result<List<'a, u64>> {
    build::list_of(cx, Position::of_offset(term, offset).0, |argument| Ok(argument as u64 - 1))
}

/// The terms of a rewrite sequence, after the first.
pub(crate) fn results(steps: &[RewriteStep]) -> impl Iterator<Item = TermRef<'_>> {
    steps.iter().map(|step| step.result.view())
}

/// Rules, by the kernel's numbers.
#[derive(Debug)]
pub(crate) struct Numbered<'r> {
    rules: &'r [Equation],
    index: Index<2>,
}

impl<'r> Numbered<'r> {
    pub(crate) fn new(rules: &'r [Equation]) -> Numbered<'r> {
        let mut index = Index::default();
        rules.iter().enumerate().for_each(|(number, rule)| index.insert(rule.sides(), number));
        Numbered { rules, index }
    }

    /// The step with this rule from a redex to its reduct.
    pub(crate) fn contraction<'a>(
        &self,
        cx: &'a Context,
        number: usize,
        pair: [TermRef<'_>; 2],
    ) -> Result<Contraction<'a>> {
        let rule = self.rules.get(number).ok_or(Refusal::NoEvidence)?;
        let mut extra = Vec::new();
        if rule.extra_variable().is_some() {
            let images = match_subterms(rule.sides(), pair).ok_or(Refusal::NoEvidence)?;
            let mut bound: FxHashSet<Var> = rule.lhs.view().variables().collect();
            extra.extend(rule.rhs.view().variables().filter(|&x| bound.insert(x)).map(|x| (x, images[&x])));
        }
        cx.alloc(ContractionNode(number as u64, bindings(cx, extra)?))
    }

    /// The moves from `start` through these terms, each of which is at most one parallel step from the one before.
    /// `step` makes a step of the number of a rule, a redex and its reduct.
    pub(crate) fn route<'t, A: Copy>(
        &self,
        start: TermRef<'t>,
        terms: impl IntoIterator<Item = TermRef<'t>>,
        mut step: impl FnMut(usize, [TermRef<'t>; 2]) -> Result<A>,
    ) -> Result<Route<A>> {
        let (mut route, mut walk, mut current) = (Route::default(), Walk::default(), start);
        for next in terms {
            let mut redexes = Vec::new();
            if !parallel_step(&self.index, current, next, &mut walk, |redex| redexes.push(redex)) {
                return Err(Refusal::NoEvidence);
            }
            let steps = redexes
                .into_iter()
                .map(|redex| Ok((redex.source, step(redex.value, [current.at(redex.source), next.at(redex.target)])?)));
            route.visit(current, steps.collect::<Result<Vec<_>>>()?, Route::step);
            current = next;
        }
        Ok(route)
    }

    /// The sequence from `start` through these terms, each of which is at most one parallel step from the one before.
    pub(crate) fn sequence<'a, 't>(
        &self,
        cx: &'a Context,
        start: TermRef<'t>,
        terms: impl IntoIterator<Item = TermRef<'t>>,
    ) -> Result<Sequence<'a>> {
        self.route(start, terms, |number, pair| self.contraction(cx, number, pair))?.steps(cx)
    }

    /// The sequences with these steps from two terms.
    pub(crate) fn valley<'a>(
        &self,
        cx: &'a Context,
        [s, t]: [TermRef<'_>; 2],
        [left, right]: [&[RewriteStep]; 2],
    ) -> Result<Valley<'a>> {
        Ok((self.sequence(cx, s, results(left))?, self.sequence(cx, t, results(right))?))
    }

    /// A sequence between the sides of each goal: one parallel step, or else the steps that `search` finds.
    pub(crate) fn simulations<'a>(
        &self,
        cx: &'a Context,
        goals: &[Equation],
        search: impl Fn(&Equation) -> Result<Vec<RewriteStep>>,
    ) -> Result<List<'a, Sequence<'a>>> {
        build::list_of(cx, goals, |goal| self.simulation(cx, goal, &search))
    }

    /// The same for one goal.
    pub(crate) fn simulation<'a>(
        &self,
        cx: &'a Context,
        goal: &Equation,
        search: impl Fn(&Equation) -> Result<Vec<RewriteStep>>,
    ) -> Result<Sequence<'a>> {
        match self.sequence(cx, goal.lhs.view(), [goal.rhs.view()]) {
            Err(Refusal::NoEvidence) => self.sequence(cx, goal.lhs.view(), results(&search(goal)?)),
            found => found,
        }
    }
}
