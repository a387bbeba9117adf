//! The two ways in which a check ends without acceptance.

use std::fmt;

use ceta_orders::Overflow;
use ceta_terms::TooLarge;

use crate::LimitError;

/// Why a certificate is not accepted.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Failure {
    /// The proof does not establish the claim.
    #[error("{0}")]
    Rejected(Box<Rejection>),
    /// A limit was reached first.
    #[error(transparent)]
    Limit(#[from] LimitError),
}

/// The part of a proof that fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// The proof is not one for this sort of claim.
    ProofKind,
    /// The parameters define no suitable order.
    Order,
    /// A step of a run.
    Step,
    /// The final state of a run is not the claimed result.
    FinalState,
    /// A symbol is not in the order.
    Signature,
    /// There is a ground counterexample.
    NotGroundConfluent,
    /// A critical pair could not be shown ground joinable.
    NotShownJoinable,
    /// Rules are not shown to terminate.
    Termination,
    /// A critical pair of a completed system is not joined.
    LocalConfluence,
    /// A conversion, a proof tree, or the equivalence of two systems.
    Conversion,
    /// The goal does not fit the proof.
    Goal,
    /// A side condition of a proof of infeasibility or non-reachability.
    Infeasibility,
    /// A conditional system is not almost orthogonal modulo infeasibility.
    Orthogonality,
    /// A side condition of a criterion for or against confluence.
    Confluence,
    /// A critical pair is not closed as its criterion asks.
    CriticalPair,
    /// A step of a rewrite sequence, with conditions or without.
    Sequence,
    /// Two terms are not shown to lack a common reduct.
    NonJoinability,
}

/// What fails, where, and why.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rejection {
    /// The part that fails.
    pub reason: Reason,
    /// The enclosing parts of the proof, outermost first.
    pub context: Vec<String>,
    /// The number, from 1, of the step of the run that fails.
    pub step: Option<usize>,
    /// Where the part that fails was read from.
    pub origin: Origin,
    /// A few lines in term notation.
    pub message: String,
}

/// The byte offset of a part of a proof in the text that it was read from, if any.
///
/// It is no part of the proof, so all origins are equal.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub struct Origin(pub Option<usize>);

impl PartialEq for Origin {
    fn eq(&self, _: &Origin) -> bool {
        true
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.context.iter().try_for_each(|part| writeln!(f, "in {part}:"))?;
        f.write_str(&self.message)
    }
}

impl Reason {
    #[doc(hidden)]
    pub fn because(self, message: impl Into<String>) -> Failure {
        Failure::Rejected(Box::new(Rejection {
            reason: self,
            context: Vec::new(),
            step: None,
            origin: Origin(None),
            message: message.into(),
        }))
    }

    #[doc(hidden)]
    pub fn unless(self, holds: bool, message: impl FnOnce() -> String) -> Result<(), Failure> {
        if holds { Ok(()) } else { Err(self.because(message())) }
    }
}

impl Failure {
    #[doc(hidden)]
    pub fn within(mut self, part: impl Into<String>) -> Failure {
        if let Failure::Rejected(rejection) = &mut self {
            rejection.context.insert(0, part.into());
        }
        self
    }

    /// Sets the origin, unless a more exact one is known.
    #[doc(hidden)]
    pub fn at(mut self, origin: Origin) -> Failure {
        if let Failure::Rejected(rejection) = &mut self {
            rejection.origin.0 = rejection.origin.0.or(origin.0);
        }
        self
    }
}

impl From<Overflow> for Failure {
    fn from(overflow: Overflow) -> Failure {
        Failure::Limit(overflow.into())
    }
}

impl From<TooLarge> for Failure {
    fn from(too_large: TooLarge) -> Failure {
        Failure::Limit(too_large.into())
    }
}
