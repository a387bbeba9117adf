//! Rewriting one recorded step at a time. Only pairs that survive the fast normaliser come here.

use ceta_orders::{Assumptions, GroundOrder, ReductionOrder};
use ceta_rewriting::{LimitError, RewriteSystem, Rewriter};
use ceta_terms::{TermRef, TooLarge};

use super::{Link, Saturation};

/// The innermost step among the subterms before offset `end` that the order itself allows, as a run demands, with
/// the offset before which further steps can be. The link names the system's item.
pub(crate) fn first_step(
    rewriter: &mut Rewriter,
    system: &RewriteSystem,
    order: &GroundOrder,
    term: TermRef<'_>,
    end: usize,
) -> Result<Option<(Link, usize)>, LimitError> {
    for offset in (0..end).rev() {
        let redex = term.at(offset);
        let step = rewriter.find_root_step(system, redex, &Assumptions::NONE, |rule, reduct| {
            (order.greater(redex, reduct) == Ok(true)).then(|| {
                (
                    Link { fact: system.rules()[rule].item(), result: term.replace(offset, reduct) },
                    offset + reduct.size(),
                )
            })
        })?;
        if step.is_some() {
            return Ok(step);
        }
    }
    Ok(None)
}

impl Saturation<'_> {
    /// The steps from a term to a normal form.
    pub(super) fn trace(&mut self, term: TermRef<'_>) -> Result<Vec<Link>, LimitError> {
        let (mut links, mut end, mut recorded): (Vec<Link>, usize, usize) = (Vec::new(), term.size(), 0);
        let limits = *self.joiner.rewriter().limits();
        loop {
            let current = links.last().map_or(term, |link| link.result.view());
            self.effort += 10 + current.size();
            recorded += current.size();
            if current.size() > limits.term_size || recorded > 50 * limits.steps {
                return Err(TooLarge(limits.term_size).into());
            }
            let Some((link, next)) = first_step(self.joiner.rewriter(), &self.system, &self.order, current, end)?
            else {
                return Ok(links);
            };
            links.push(link);
            end = next;
        }
    }
}
