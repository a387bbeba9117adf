//! Evidence that an equation does not follow.

use ceta_completion::GroundComplete;
use ceta_kernel::generated::evidence::{Separation, SeparationNode};
use ceta_kernel::{Context, build};
use ceta_orders::Assumptions;
use ceta_rewriting::{Limits, Rewriter};
use ceta_terms::{Equation, Term};

use crate::route::Sequences;
use crate::terms::StandIns;
use crate::{Result, refusal};

/// The steps to the different normal forms of the sides.
///
/// The fast checker separates terms with variables only if all items are rules. Those treat a new constant as they
/// treat a variable, so the same steps serve the ground instance.
pub(crate) fn separation<'a>(
    cx: &'a Context,
    complete: &GroundComplete,
    equation: &Equation,
    limits: Limits,
) -> Result<Separation<'a>> {
    let (mut rewriter, mut sequences) = (Rewriter::new(limits), Sequences::default());
    let (_, [left, right]) = rewriter
        .traced_normal_forms(complete.system(), equation.sides(), &Assumptions::NONE, &mut sequences)
        .map_err(refusal)?;
    let stand_ins = match equation.variables().next() {
        Some(_) => StandIns::between(equation, &complete.with_new_constants(equation)),
        None => StandIns::default(),
    };
    let instance = build::list_of(cx, stand_ins.iter().collect::<Vec<_>>(), |(constant, x)| {
        Ok((x.index() as u64, build::term(cx, Term::constant(constant).view())?))
    })?;
    cx.alloc(SeparationNode(instance, sequences.reduction(cx, left)?, sequences.reduction(cx, right)?))
}
