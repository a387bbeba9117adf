#![doc = include_str!("../README.md")]

mod checker;
mod closedness;
mod compositional;
mod disproof;
mod labelling;
mod local;
mod model;
mod nonjoin;
mod proof;
mod redundant;
mod sorts;
mod usable;
mod walk;

pub use checker::{Chain, Checker, Direction, Evidence};
#[doc(hidden)]
pub use compositional::variables_outside;
pub use disproof::{CrDisproof, Fork, Refutation, Simulation};
pub use labelling::Labels;
pub use local::JoinProof;
#[doc(hidden)]
pub use local::{SEARCH, joins_by_normal_forms, joins_by_search};
pub use model::{Arithmetic, FiniteModel, Operation};
pub use nonjoin::{NonJoin, Separation, Side};
pub use proof::{CrProof, Criterion, PeakSystem, TwoLabellings};
pub use sorts::{SortedSymbol, sorted_components};
pub use usable::usable_rules;
pub use walk::{Join, Joins};
