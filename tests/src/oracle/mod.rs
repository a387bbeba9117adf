//! A slow, plain model of what each kind of CERTIFIED claims.
//!
//! Each trial makes a random problem and a certificate for it, which may well be wrong, and asks the checker. What is
//! accepted must then survive a bounded search for a counterexample.

mod completion;
mod conditional;
mod equational;
pub mod order;
pub mod term;

pub use conditional::{confluence_trial, infeasibility_trial};
pub use equational::{completion_trial, disproof_trial};

/// The product under test.
pub trait Product {
    /// Whether a certificate, as XML, is CERTIFIED.
    fn certifies(&self, certificate: &str) -> bool;
    /// Whether a problem, in the COPS format, gets the answer YES.
    fn proves(&self, problem: &str) -> bool;
}

/// Whether the product accepted, or what is wrong with its answer.
pub type Trial = Result<bool, String>;

fn certifies(product: &dyn Product, notation: &str) -> Result<bool, String> {
    Ok(product.certifies(&crate::notation::expand(notation)?))
}
