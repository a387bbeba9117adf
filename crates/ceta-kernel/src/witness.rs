//! The sources of evidence. None is trusted: the theorems hold whatever they return.

use crate::generated::check::Evidence;
use crate::generated::evidence::{Answer, Join};
use crate::generated::specification::Term;
use crate::{Context, Refusal};

/// Evidence on demand. Its method is no part of the stable interface.
///
/// In Coq it is a function. Should it give two replies for one pair, each is checked, and either would have done.
pub trait Oracle: Sync {
    /// Why the sides of a critical pair join. The evidence says which number its system has.
    #[doc(hidden)]
    fn join<'a>(&self, cx: &'a Context, system: u64, s: Term<'a>, t: Term<'a>) -> Result<Join<'a>, Refusal>;
}

/// The evidence for a claim. Its method is no part of the stable interface.
pub trait Witness: Oracle {
    /// Builds the evidence.
    #[doc(hidden)]
    fn evidence<'a>(&self, cx: &'a Context) -> Result<Evidence<'a>, Refusal>;
}

/// The answer to a question, with its evidence. Its method is no part of the stable interface.
pub trait AnswerWitness {
    /// Builds the answer.
    #[doc(hidden)]
    fn answer<'a>(&self, cx: &'a Context) -> Result<Answer<'a>, Refusal>;
}
