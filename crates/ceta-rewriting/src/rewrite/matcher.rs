//! Steps at the root of a term.

use ceta_orders::{Assumptions, Relation};
use ceta_terms::{Resolved, TermBuffer, TermRef, TooLarge};

use crate::{LimitError, Limits, RewriteSystem, Rule, RuleId, Walk};

/// Finds steps at the root of a term, and counts the work.
#[derive(Clone, Debug)]
pub(super) struct Matcher {
    pub(super) limits: Limits,
    pub(super) walk: Walk,
    reduct: TermBuffer,
    /// The steps and comparisons so far, weighted by size.
    pub(super) work: usize,
}

/// Builds the instance of a rule's reduct for a redex.
#[inline]
fn contract<'a>(
    rule: &Rule,
    redex: TermRef<'_>,
    bindings: &[u32],
    limits: &Limits,
    out: &'a mut TermBuffer,
) -> Result<TermRef<'a>, TooLarge> {
    out.clear();
    out.push_resolved(rule.reduct(), limits.term_size, |x| Resolved::Term(redex.at(bindings[x.index()] as usize)))?;
    Ok(out.at(0))
}

impl Matcher {
    pub(super) fn new(limits: Limits) -> Matcher {
        Matcher { limits, walk: Walk::default(), reduct: TermBuffer::default(), work: 0 }
    }

    /// Offers `accept` each instance of an equation whose left side is `redex`, with its reduct and whether it
    /// decreases, until it returns something.
    #[inline(always)]
    pub(super) fn find_instance<T>(
        &mut self,
        system: &RewriteSystem,
        redex: TermRef<'_>,
        assumptions: &Assumptions,
        mut accept: impl FnMut(RuleId, TermRef<'_>, bool) -> Option<T>,
    ) -> Result<Option<T>, LimitError> {
        let Some(order) = system.order().filter(|_| !system.unoriented.is_empty()) else { return Ok(None) };
        let mut try_rule = |id: RuleId, bindings: &[u32]| -> Result<Option<T>, LimitError> {
            let reduct = contract(&system.rules[id], redex, bindings, &self.limits, &mut self.reduct)?;
            self.work += 1 + (redex.size() + reduct.size()) / 16;
            let decreases = match order.relate_instances(redex, reduct, assumptions)? {
                Relation::Greater => true,
                Relation::AtLeast => redex != reduct,
                Relation::Unknown => false,
            };
            Ok(accept(id, reduct, decreases))
        };
        system
            .unoriented
            .find_generalization([redex], &mut self.walk, |id, bindings| try_rule(id, bindings).transpose())
            .transpose()
    }

    /// A rule that applies at the root. Its bindings are left in the walk.
    #[inline(always)]
    pub(super) fn find_rule(
        &mut self,
        system: &RewriteSystem,
        redex: TermRef<'_>,
        assumptions: &Assumptions,
    ) -> Result<Option<RuleId>, LimitError> {
        match system.oriented.find_generalization([redex], &mut self.walk, |id, _| Some(id)) {
            Some(id) => Ok(Some(id)),
            None => self.find_instance(system, redex, assumptions, |id, _, decreases| decreases.then_some(id)),
        }
    }

    /// Offers `accept` the rule and the reduct of each step at the root, until it returns something.
    pub(super) fn find_step<T>(
        &mut self,
        system: &RewriteSystem,
        redex: TermRef<'_>,
        assumptions: &Assumptions,
        mut accept: impl FnMut(RuleId, TermRef<'_>) -> Option<T>,
    ) -> Result<Option<T>, LimitError> {
        let Matcher { limits, walk, reduct, .. } = self;
        let found = system.oriented.find_generalization([redex], walk, |id, bindings| {
            contract(&system.rules[id], redex, bindings, limits, reduct).map(|reduct| accept(id, reduct)).transpose()
        });
        match found.transpose()? {
            Some(found) => Ok(Some(found)),
            None => self.find_instance(system, redex, assumptions, |id, reduct, decreases| {
                decreases.then(|| accept(id, reduct))?
            }),
        }
    }
}
