//! Evidence for claims about conditional systems.

mod confluence;
mod derivations;
mod infeasibility;
mod inlining;
mod query;
mod unraveling;
