//! Evidence for proofs and disproofs of confluence of rules without conditions.

mod closedness;
mod criteria;
mod labelling;
mod multisteps;
mod refutations;
mod sorts;
mod strong;
