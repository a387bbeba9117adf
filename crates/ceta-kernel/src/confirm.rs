//! Handing claims and questions to the generated functions.

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};

use ceta_proofs::{Claim, Limits};
use ceta_terms::{Equation, Signature};
use self_cell::{MutBorrow, self_cell};

use crate::generated::check::{self, Knowledge};
use crate::generated::evidence::AnswerNode;
use crate::runtime::Budget;
use crate::{AnswerWitness, Context, Refusal, Witness, build};

self_cell!(
    /// The knowledge with the arena that holds it. Nothing else is ever put in that arena.
    struct Kept {
        owner: MutBorrow<Context>,
        #[covariant]
        dependent: Knowledge,
    }
);

/// A claim that the kernel has confirmed, with what it needs for further questions. Only [`confirm`] makes one.
pub struct Confirmed {
    kept: Kept,
    budget: Budget,
}

// The cells of the context are out of reach once `confirm` has returned.
impl UnwindSafe for Confirmed {}
impl RefUnwindSafe for Confirmed {}

impl fmt::Debug for Confirmed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Confirmed").finish_non_exhaustive()
    }
}

/// Confirms a claim from the evidence of a witness. By the theorem `check_sound`, a confirmed claim holds.
///
/// Of the limits only the deadline counts, and it also holds for later questions.
pub fn confirm(
    claim: &Claim,
    signature: &Signature,
    witness: &dyn Witness,
    limits: Limits,
) -> Result<Confirmed, Refusal> {
    let budget = Budget::until(limits.deadline);
    let kept = Kept::try_new(MutBorrow::new(Context::new(budget)), |owner| {
        let cx: &Context = owner.borrow_mut();
        cx.check_deadline()?;
        let claim = build::claim(cx, claim, signature)?;
        let knowledge = check::certify(cx, witness, claim, witness.evidence(cx)?)?;
        cx.free_spare_arenas();
        knowledge.ok_or(Refusal::Evidence)
    })?;
    Ok(Confirmed { kept, budget })
}

impl Confirmed {
    /// Confirms the answer of a witness: whether the equation follows from the axioms of the claim. By the theorem
    /// `decide_sound`, it does if this returns `true`, and does not if this returns `false`.
    pub fn decide(&self, equation: &Equation, witness: &dyn AnswerWitness) -> Result<bool, Refusal> {
        let cx = &Context::new(self.budget);
        cx.check_deadline()?;
        let answer = witness.answer(cx)?;
        if check::decide(cx, self.kept.borrow_dependent(), build::equation(cx, equation)?, answer)? {
            Ok(matches!(answer, AnswerNode::Yes(_)))
        } else {
            Err(Refusal::Evidence)
        }
    }
}
