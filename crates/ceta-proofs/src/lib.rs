#![doc = include_str!("../README.md")]

mod certificate;
mod certified;
mod check;
mod completion;
mod conditional;
mod conversion;
mod coverage;
mod encoding;
mod equational;
mod ifrit;
mod infeasibility;
mod inlining;
mod ordered;
mod orthogonality;
mod reachability;
mod shared;
mod tree;

pub use certificate::{Certificate, Claim, Proof};
pub use certified::{Answer, Certified, Criterion, Decision, Undecided};
pub use ceta_conditional::ConditionalRule;
pub use ceta_confluence::JoinProof;
#[doc(hidden)]
pub use ceta_confluence::SEARCH;
pub use ceta_rewriting::{Failure, LimitError, Limits, Origin, Reason, Rejection};
pub use ceta_termination::{ArgumentFilter, RuleRemoval, Selection, TerminationOrder};
pub use ceta_trs::{RewriteSequence, RewriteStep, Tcap};
pub use check::{Part, check, check_observed};
pub use completion::CompletionProof;
pub use conditional::{ConditionalFork, ConfluenceProof, InfeasibleRule, NonConfluenceProof};
pub use conversion::{Conversion, EquationStep, Lemma};
pub use encoding::equality_encoding;
pub use equational::{ConfluentSystem, Disproof, EquationalProof};
#[doc(hidden)]
pub use ifrit::rules_that_may_fire;
pub use infeasibility::{InfeasibilityProof, Infeasible, QueryReduction, SplitIf, Unraveling};
pub use inlining::{InlinedSide, Inlining};
pub use ordered::{OrderedCompletion, OrderedSystem, Run};
pub use orthogonality::{ConditionalOverlap, InfeasibleOverlap, check_rule_shapes, conditional_overlaps};
#[doc(hidden)]
pub use reachability::is_ground_normal_form;
pub use reachability::{NonJoinabilityProof, NonReachabilityProof, SystemReduction, Unreachable};
pub use tree::Inference;
