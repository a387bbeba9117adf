//! Evidence that an equation does not follow.

use ceta_completion::GroundComplete;
use ceta_kernel::generated::datatypes::ListNode;
use ceta_kernel::generated::evidence::{Separation, SeparationNode};
use ceta_kernel::generated::sequences::{Contraction, ContractionNode};
use ceta_kernel::{Context, build};
use ceta_orders::Assumptions;
use ceta_rewriting::{Limits, RewriteSystem, Rewriter};
use ceta_terms::{Equation, Term};

use crate::route::{Route, Sequence, Sequences};
use crate::terms::StandIns;
use crate::{Result, refusal};

fn traced(system: &RewriteSystem, equation: &Equation, limits: Limits) -> Result<(Sequences, [Sequence; 2])> {
    let (mut rewriter, mut sequences) = (Rewriter::new(limits), Sequences::default());
    let traced = rewriter.traced_normal_forms(system, equation.sides(), &Assumptions::NONE, &mut sequences);
    let (_, sides) = traced.map_err(refusal)?;
    Ok((sequences, sides))
}

/// The steps from both sides to their normal forms, with rules alone.
pub(crate) fn to_normal_forms<'a>(
    cx: &'a Context,
    system: &RewriteSystem,
    equation: &Equation,
    limits: Limits,
) -> Result<[Route<Contraction<'a>>; 2]> {
    let (sequences, sides) = traced(system, equation, limits)?;
    let [left, right] =
        sides.map(|side| sequences.route(side, |rule| cx.alloc(ContractionNode(rule as u64, &ListNode::Nil))));
    Ok([left?, right?])
}

/// The steps to the different normal forms of the sides.
///
/// The fast checker separates terms with variables only if all items are rules. Those treat a new constant as they
/// treat a variable, so the same steps serve the ground instance.
pub(crate) fn separation<'a>(
    cx: &'a Context,
    system: &RewriteSystem,
    ordered: Option<&GroundComplete>,
    equation: &Equation,
    limits: Limits,
) -> Result<Separation<'a>> {
    let (sequences, [left, right]) = traced(system, equation, limits)?;
    let stand_ins = match ordered.filter(|_| equation.variables().next().is_some()) {
        Some(complete) => StandIns::between(equation, &complete.with_new_constants(equation)),
        None => StandIns::default(),
    };
    let instance = build::list_of(cx, stand_ins.iter().collect::<Vec<_>>(), |(constant, x)| {
        Ok((x.index() as u64, build::term(cx, Term::constant(constant).view())?))
    })?;
    cx.alloc(SeparationNode(instance, sequences.reduction(cx, left)?, sequences.reduction(cx, right)?))
}
