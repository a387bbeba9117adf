#![doc = include_str!("../README.md")]

mod certificate;
mod certified;
mod check;
mod completion;
mod confluence;
mod conversion;
mod encoding;
mod equational;
mod failure;
mod ifrit;
mod infeasibility;
mod inlining;
mod joins;
mod ordered;
mod reachability;
mod shared;
mod tcap;
mod termination;
mod tree;

pub use certificate::{Certificate, Claim, ConditionalRule, Origin, Proof};
pub use certified::{Answer, Certified, Criterion, Decision, Undecided};
pub use ceta_rewriting::{LimitError, Limits};
pub use check::{Part, check, check_observed};
pub use completion::{CompletionProof, JoinProof, RewriteSequence, RewriteStep};
pub use confluence::{ConditionalOverlap, ConfluenceProof, InfeasibleOverlap, check_rule_shapes, conditional_overlaps};
pub use conversion::{Conversion, EquationStep, Lemma};
pub use encoding::equality_encoding;
pub use equational::{Disproof, EquationalProof};
pub use failure::{Failure, Reason, Rejection};
pub use infeasibility::{InfeasibilityProof, Infeasible, QueryReduction, SplitIf, Unraveling};
pub use inlining::{InlinedSide, Inlining};
#[doc(hidden)]
pub use joins::SEARCH;
pub use ordered::{OrderedCompletion, OrderedSystem, Run};
pub use reachability::{NonJoinabilityProof, NonReachabilityProof, SystemReduction, Unreachable};
pub use tcap::Tcap;
pub use termination::{ArgumentFilter, RuleRemoval, Selection, TerminationOrder};
pub use tree::Inference;
