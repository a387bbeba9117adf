//! The criteria that ask for a short join of each critical pair `(s,t)`, in which `s` is the inner reduct.

use ceta_rewriting::{Budget, Failure, LimitError};
use ceta_termination::TerminationProof;
use ceta_terms::{Equation, Term};
use ceta_trs::{OneStep, Peak, Reducts, Shape, Trs};

use crate::checker::{steps, terms_of};
use crate::{Chain, Checker};

/// A chain in which `s` takes one step of this kind to a term that `t` reaches within `depth` steps. Without a depth,
/// `t` takes one such step too.
fn close(trs: &Trs<'_>, kind: OneStep, [s, t]: [&Term; 2], depth: Option<u64>) -> Result<Option<Chain>, LimitError> {
    let is_goal = |v: &Term| trs.has_step(kind, s.view(), v.view());
    let chain = |v: &Term, right: Vec<Term>| Chain::valley([vec![s.clone(), v.clone()], right]);
    let mut reducts = Reducts::new(trs, t.view());
    if let Some(number) = reducts.search(depth.unwrap_or(0), is_goal)? {
        return Ok(Some(chain(reducts.term(number), terms_of(t, reducts.steps_to(number)))));
    } else if depth.is_none() {
        for v in trs.successors(kind, t.view(), &mut Budget::new(trs.limits()))? {
            if is_goal(&v)? {
                return Ok(Some(chain(&v, vec![t.clone(), v.clone()])));
            }
        }
    }
    Ok(None)
}

fn sides(peak: &Peak) -> [&Term; 2] {
    [&peak.pair.lhs, &peak.pair.rhs]
}

impl Checker<'_> {
    /// Rosen; van Oostrom and van Raamsdonk.
    pub(crate) fn weakly_orthogonal(&self, trs: &Trs<'_>) -> Result<(), Failure> {
        self.require_shape(trs.rules(), &[Shape::LeftLinear, Shape::ProperLeftSide])?;
        self.close_each(trs, &trs.critical_peaks()?, |_| "is not trivial".to_owned(), |_| Ok(None))
    }

    /// Huet: `s →= · ←* t` and `s →* · ←= t`.
    pub(crate) fn strongly_closed(&self, trs: &Trs<'_>, depth: u64) -> Result<(), Failure> {
        self.require_shape(trs.rules(), Shape::LINEAR)?;
        let peaks = trs.critical_peaks()?;
        for (near, far, names) in [(0, 1, ["left", "right"]), (1, 0, ["right", "left"])] {
            let fault = format!(
                "is not strongly closed\nits {} side has no step to a term that its {} side reaches within {}",
                names[0],
                names[1],
                steps(depth)
            );
            self.close_each(
                trs,
                &peaks,
                |_| fault.clone(),
                |peak| close(trs, OneStep::Single, [sides(peak)[near], sides(peak)[far]], Some(depth)),
            )?;
        }
        Ok(())
    }

    /// Huet; Toyama: `s ⇉ t`, and at the root `s ⇉ · ←* t`.
    pub(crate) fn parallel_closed(&self, trs: &Trs<'_>, depth: Option<u64>) -> Result<(), Failure> {
        self.require_shape(trs.rules(), &[Shape::LeftLinear])?;
        self.almost_closed(trs, OneStep::Parallel, depth, "parallel step")
    }

    /// Van Oostrom: `s ⇛ t`, and at the root `s ⇛ · ←* t`.
    pub(crate) fn development_closed(&self, trs: &Trs<'_>, depth: Option<u64>) -> Result<(), Failure> {
        self.require_shape(trs.rules(), &[Shape::LeftLinear, Shape::ProperLeftSide, Shape::NoExtraVariable])?;
        self.almost_closed(trs, OneStep::Multi, depth, "multistep")
    }

    fn almost_closed(&self, trs: &Trs<'_>, kind: OneStep, depth: Option<u64>, step: &str) -> Result<(), Failure> {
        let fault = |peak: &Peak| {
            let target = match (peak.is_at_root(), depth) {
                (false, _) => "its right side".to_owned(),
                (true, Some(depth)) => format!("a term that its right side reaches within {}", steps(depth)),
                (true, None) => format!("a term that its right side reaches by one {step}"),
            };
            format!("is not closed\nno {step} leads from its left side to {target}")
        };
        self.close_each(trs, &trs.critical_peaks()?, fault, |peak| {
            close(trs, kind, sides(peak), if peak.is_at_root() { depth } else { Some(0) })
        })
    }

    /// Oyamaguchi and Hirokawa: with a terminating subsystem, `s ⇉ · ←* t`, and at the root `s →* · ←* t`.
    pub(crate) fn closing_system(
        &self,
        trs: &Trs<'_>,
        subsystem: &[Equation],
        termination: &TerminationProof,
        depth: u64,
    ) -> Result<(), Failure> {
        self.require_shape(trs.rules(), &[Shape::LeftLinear])?;
        self.require_subset(subsystem, trs.rules(), "the system")?;
        self.require_termination(subsystem, &[], termination)?;
        let closing = Trs::new(subsystem, self.limits);
        let fault = |peak: &Peak| {
            let left = if peak.is_at_root() { steps(depth) } else { "one parallel step".to_owned() };
            format!("is not closed by the subsystem, within {left} from the left and {} from the right", steps(depth))
        };
        self.close_each(trs, &trs.critical_peaks()?, fault, |peak| {
            if peak.is_at_root() {
                Ok(closing.join(peak.pair.sides(), depth)?.map(|steps| Chain::of_join(&peak.pair, steps)))
            } else {
                close(&closing, OneStep::Parallel, sides(peak), Some(depth))
            }
        })
    }
}
