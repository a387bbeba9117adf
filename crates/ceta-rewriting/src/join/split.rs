//! The case split on the order of the variables (Martin and Nipkow).

use ceta_orders::Assumptions;
use ceta_terms::{Equation, Head, TermRef, Var};

use super::{Found, Joining, connected, meeting, unless_too_costly};
use crate::rewrite::open_pair;
use crate::{Recorder, with_stack};

/// What a split tries in each case when the normal forms are not connected, before it splits further.
#[derive(Clone, Copy)]
pub(super) enum Fallback<'a> {
    Nothing,
    /// A split of its own for each argument. Their cases then add up, where those of the whole pair multiply.
    Parts,
    /// All reducts of this pair, which rewrites to the one at hand.
    ReductsOf(&'a Equation),
}

fn identified(pair: &Equation, kept: Var, replaced: Var) -> Equation {
    pair.map(|side| side.map_variables(|x| Head::Var(if x == replaced { kept } else { x })))
}

impl<R: Recorder> Joining<'_, R> {
    /// Joins the instances of `pair` that meet the assumptions.
    ///
    /// The order is total, so `x > y`, `x = y` and `y > x` cover all ground instances. Only variables that hold up a
    /// step are split on, and one join then settles every order of the others.
    pub(super) fn split(&mut self, pair: &Equation, assumptions: &Assumptions, fallback: Fallback<'_>) -> Found<R> {
        self.rewriter.limits().check_deadline()?;
        if !self.spend(pair.size()) {
            return Ok(None);
        }
        let steps_before = self.rewriter.steps();
        let normalized =
            self.rewriter.traced_normal_forms(self.system, pair.sides(), assumptions, self.recorder.trace());
        let Some((normal_forms, steps)) = unless_too_costly(normalized)? else {
            *self.budget = 0;
            return Ok(None);
        };
        if let Some(joined) = connected(self.system, normal_forms, self.walk) {
            return Ok(Some(meeting(self.recorder, steps, normal_forms, joined)));
        }
        let pair = Equation::from_sides(normal_forms);
        let undecided = unless_too_costly(self.rewriter.undecided_pair(self.system, &pair, assumptions))?.flatten();
        self.spend(self.rewriter.steps() - steps_before);
        let proof = self.split_normal_forms(&pair, assumptions, fallback, undecided)?;
        Ok(proof.map(|proof| self.recorder.rewritten(steps, proof)))
    }

    fn split_normal_forms(
        &mut self,
        pair: &Equation,
        assumptions: &Assumptions,
        fallback: Fallback<'_>,
        mut undecided: Option<(Var, Var)>,
    ) -> Found<R> {
        match fallback {
            Fallback::Parts => {
                let proof = self.by_parts(pair.sides(), |joining, part| joining.split_part(part, assumptions))?;
                if proof.is_some() {
                    return Ok(proof);
                }
            }
            Fallback::ReductsOf(origin) if undecided.is_none() => {
                if let (_, Some(proof)) = self.explore(origin.sides(), assumptions)? {
                    return Ok(Some(self.recorder.restarted(proof)));
                }
                undecided = open_pair(origin.variables(), origin.variables(), assumptions);
            }
            _ => {}
        }
        match undecided {
            Some((x, y)) => with_stack(|| self.three_cases(pair, assumptions, fallback, (x, y))),
            None => Ok(None),
        }
    }

    fn three_cases(
        &mut self,
        pair: &Equation,
        assumptions: &Assumptions,
        fallback: Fallback<'_>,
        (x, y): (Var, Var),
    ) -> Found<R> {
        let cases = (assumptions.with_greater(x, y), assumptions.with_greater(y, x), assumptions.with_equal(x, y));
        let (Some(greater), Some(less), Some(equal)) = cases else { return Ok(None) };
        let Some(if_greater) = self.split(pair, &greater, fallback)? else { return Ok(None) };
        let Some(if_less) = self.split(pair, &less, fallback)? else { return Ok(None) };
        let pair = identified(pair, x, y);
        let if_equal = match fallback {
            Fallback::ReductsOf(origin) => self.split(&pair, &equal, Fallback::ReductsOf(&identified(origin, x, y)))?,
            _ => self.split(&pair, &equal, fallback)?,
        };
        Ok(if_equal.map(|if_equal| self.recorder.by_cases(x, y, [if_greater, if_less, if_equal])))
    }

    fn split_part(&mut self, part: [TermRef<'_>; 2], assumptions: &Assumptions) -> Found<R> {
        let part = Equation::from_sides(part);
        if *assumptions != Assumptions::NONE {
            return self.split(&part, assumptions, Fallback::Parts);
        }
        // Only variables with low numbers can be split on, and without assumptions nothing refers to the old ones.
        let part = part.canonical();
        Ok(self.split(&part, assumptions, Fallback::Parts)?.map(|proof| self.recorder.renamed(&part, proof)))
    }
}
