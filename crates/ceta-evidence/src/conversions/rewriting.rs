//! The conversion behind a YES, by the criterion that the fast checker has used.

use ceta_completion::retrace::THOROUGH;
use ceta_kernel::generated::evidence::{Conversion, Use};
use ceta_kernel::{Context, Refusal, build};
use ceta_orders::Assumptions;
use ceta_proofs::{Certified, Criterion, SEARCH};
use ceta_rewriting::{
    Effort, Joined, Joiner, Limits, Recorder, RewriteSystem, Rewriter, RuleId, Walk, unless_too_costly,
};
use ceta_terms::{Equation, Term, TermRef, Var};
use rustc_hash::FxHashMap;

use super::ac::modulo_ac;
use super::{Facts, Routes, conversion};
use crate::route::{Route, Sequence, Sequences};
use crate::terms::{StandIns, offset_of};
use crate::{Result, refusal};

/// The conversion for an equation that follows by a criterion. The facts have a variant of each axiom and, unless the
/// system is an approximation, of each of its items.
pub(crate) fn of_answer<'a>(
    cx: &'a Context,
    facts: &Facts,
    certified: &Certified,
    (equation, criterion): (&Equation, Criterion),
    limits: Limits,
) -> Result<Conversion<'a>> {
    let system = certified.system().ok_or(Refusal::NoEvidence)?;
    let converter = Converter::new(cx, facts, system);
    let routes = match (criterion, certified.ground_complete()) {
        _ if equation.lhs == equation.rhs => Some(Routes::default()),
        (Criterion::Instance, _) => Some(converter.directly(equation, Joined::Instance)?),
        (Criterion::ModuloAc, _) => Some(converter.directly(equation, Joined::ModuloAc)?),
        (Criterion::NormalForms, None) => converter.by_normal_forms(equation, limits)?,
        (Criterion::NormalForms, Some(complete)) => match converter.by_normal_forms(equation, limits)? {
            Some(routes) => Some(routes),
            // Foreign symbols have sent rewriting round in a circle.
            None => {
                let extended = complete.extended_to(equation).map_err(refusal)?;
                Converter::new(cx, facts, &extended).by_normal_forms(equation, limits)?
            }
        },
        (_, None) => converter.by_joining(equation, SEARCH, limits)?,
        (_, Some(complete)) => {
            let ground = complete.with_new_constants(equation);
            let extended = complete.extended_to(&ground).map_err(refusal)?;
            let stand_ins = StandIns::between(equation, &ground);
            Converter { stand_ins, ..Converter::new(cx, facts, &extended) }.by_joining(&ground, THOROUGH, limits)?
        }
    };
    conversion(cx, &routes.ok_or(Refusal::NoEvidence)?)
}

/// The conversions for equations whose sides have one normal form, unless one is past a limit. The facts have a variant
/// of each item of the system.
pub(crate) fn by_normal_forms<'a>(
    cx: &'a Context,
    facts: &Facts,
    system: &RewriteSystem,
    equations: &[Equation],
    limits: Limits,
) -> Result<Option<Vec<Conversion<'a>>>> {
    let convert = |equation: &Equation| {
        let routes = Converter::new(cx, facts, system).by_normal_forms(equation, limits)?;
        routes.map(|routes| conversion(cx, &routes)).transpose()
    };
    equations.iter().map(convert).collect()
}

/// The conversion for an equation whose sides join with terminating rules: by their normal forms or, if those are past
/// a limit, by a search.
pub(crate) fn by_rewriting<'a>(
    cx: &'a Context,
    facts: &Facts,
    system: &RewriteSystem,
    equation: &Equation,
    limits: Limits,
) -> Result<Conversion<'a>> {
    let routes = match Converter::new(cx, facts, system).by_normal_forms(equation, limits)? {
        None => Converter::new(cx, facts, system).by_joining(equation, SEARCH, limits)?,
        routes => routes,
    };
    conversion(cx, &routes.ok_or(Refusal::NoEvidence)?)
}

/// Turns rewriting in a system into steps with facts.
struct Converter<'a, 'r> {
    cx: &'a Context,
    facts: &'r Facts,
    system: &'r RewriteSystem,
    stand_ins: StandIns,
    sequences: Sequences,
    steps: FxHashMap<RuleId, Use<'a>>,
    walk: Walk,
}

/// Steps from both sides to one term.
#[derive(Clone, Default)]
struct Meeting<'a> {
    routes: Routes<'a>,
    /// Whether they start from an [earlier pair](Recorder::restarted).
    is_restarted: bool,
}

impl<'a, 'r> Converter<'a, 'r> {
    fn new(cx: &'a Context, facts: &'r Facts, system: &'r RewriteSystem) -> Converter<'a, 'r> {
        let (stand_ins, sequences, steps, walk) = Default::default();
        Converter { cx, facts, system, stand_ins, sequences, steps, walk }
    }

    fn directly(mut self, equation: &Equation, how: Joined) -> Result<Routes<'a>> {
        Ok(self.connected(equation.sides(), how)?.routes)
    }

    /// The steps to the normal forms, unless they are past a limit.
    fn by_normal_forms(mut self, equation: &Equation, limits: Limits) -> Result<Option<Routes<'a>>> {
        let mut rewriter = Rewriter::new(limits);
        let traced =
            rewriter.traced_normal_forms(self.system, equation.sides(), &Assumptions::NONE, &mut self.sequences);
        let Some((_, steps)) = unless_too_costly(traced).map_err(refusal)? else { return Ok(None) };
        Ok(Some(self.rewritten(steps, Ok(Meeting::default()))?.routes))
    }

    fn by_joining(mut self, equation: &Equation, effort: Effort, limits: Limits) -> Result<Option<Routes<'a>>> {
        let joined = Joiner::new(limits).join_recorded(self.system, equation.sides(), effort, &mut self);
        joined.map_err(refusal)?.map(|(_, meeting)| Ok(meeting?.routes)).transpose()
    }

    fn route(&mut self, sequence: Sequence) -> Result<Route<Use<'a>>> {
        let Converter { cx, facts, system, sequences, steps, .. } = self;
        sequences.route(sequence, |rule| {
            if let Some(&step) = steps.get(&rule) {
                return Ok(step);
            }
            let direction = facts.variant(system.rules()[rule].equation().sides()).ok_or(Refusal::NoEvidence)?;
            let step = facts.step(cx, direction, |_| {
                let least = system.order().ok_or(Refusal::NoEvidence)?.least_constant();
                build::term(cx, Term::constant(least).view())
            })?;
            steps.insert(rule, step);
            Ok(step)
        })
    }
}

/// Only ground pairs are joined with equations, and a step with a rule names no variable. So renaming changes nothing.
impl<'a> Recorder for Converter<'a, '_> {
    type Trace = Sequences;
    type Proof = Result<Meeting<'a>>;

    fn trace(&mut self) -> &mut Sequences {
        &mut self.sequences
    }

    fn connected(&mut self, pair: [TermRef<'_>; 2], how: Joined) -> Self::Proof {
        let routes = match how {
            Joined::Instance => {
                [self.facts.parallel_step(self.cx, pair, &self.stand_ins, &mut self.walk)?, Route::default()]
            }
            Joined::ModuloAc => modulo_ac(self.cx, self.facts, pair)?,
            _ => Routes::default(),
        };
        Ok(Meeting { routes, is_restarted: false })
    }

    fn rewritten(&mut self, steps: [Sequence; 2], next: Self::Proof) -> Self::Proof {
        let mut meeting = next?;
        if !meeting.is_restarted {
            for (route, sequence) in meeting.routes.iter_mut().zip(steps) {
                let later = std::mem::replace(route, self.route(sequence)?);
                route.append(&later);
            }
        }
        Ok(meeting)
    }

    fn by_parts(
        &mut self,
        pair: [TermRef<'_>; 2],
        parts: &[[TermRef<'_>; 2]],
        proofs: Vec<Self::Proof>,
    ) -> Self::Proof {
        let proofs: Vec<Meeting<'a>> = proofs.into_iter().collect::<Result<_>>()?;
        let mut meeting = Meeting::default();
        for (side, route) in meeting.routes.iter_mut().enumerate() {
            let offsets: Vec<usize> =
                parts.iter().map(|part| offset_of(part[side], pair[side])).collect::<Result<_>>()?;
            route.visit(pair[side], offsets.into_iter().zip(&proofs), |route, proof| route.append(&proof.routes[side]));
        }
        Ok(meeting)
    }

    /// A conversion needs no order, so the steps of one case do for all.
    fn by_cases(&mut self, _: Var, _: Var, [if_greater, ..]: [Self::Proof; 3]) -> Self::Proof {
        if_greater
    }

    fn renamed(&mut self, _: &Equation, next: Self::Proof) -> Self::Proof {
        Ok(Meeting { is_restarted: false, ..next? })
    }

    fn restarted(&mut self, next: Self::Proof) -> Self::Proof {
        Ok(Meeting { is_restarted: true, ..next? })
    }
}
