//! The theorems that a proof about confluence rests on, on one line.

use ceta_confluence::{CrDisproof, CrProof, NonJoin, Refutation};
use ceta_proofs::{ConfluenceProof, Disproof, NonConfluenceProof, Proof};

const INLINING: &str = "inlining";
const INFEASIBLE_RULES: &str = "removal of infeasible rules";

/// The names, in the order in which they first occur.
#[derive(Default)]
struct Methods(Vec<&'static str>);

/// There is a line if the proof is about confluence, or uses it.
pub(crate) fn describe_method(proof: &Proof) -> Option<String> {
    let mut methods = Methods::default();
    match proof {
        Proof::TrsConfluence(proof) => methods.of_proof(proof),
        Proof::TrsNonConfluence(proof) => methods.of_disproof(proof),
        Proof::Confluence(proof) => methods.of_conditional_proof(proof),
        Proof::NonConfluence(proof) => methods.of_conditional_disproof(proof),
        Proof::Disproof(Disproof::Confluence(system)) => {
            methods.of_proof(&system.confluence);
            methods.of_separation(&system.separation);
        }
        _ => return None,
    }
    Some(methods.0.join("; "))
}

impl Methods {
    fn add(&mut self, name: &'static str) {
        if !self.0.contains(&name) {
            self.0.push(name);
        }
    }

    fn of_proof(&mut self, proof: &CrProof) {
        self.add(proof.criterion.name());
        proof.criterion.premises().into_iter().for_each(|premise| self.of_proof(premise));
    }

    fn of_disproof(&mut self, proof: &CrDisproof) {
        self.add(proof.refutation.name());
        proof.refutation.premise().into_iter().for_each(|premise| self.of_disproof(premise));
        if let Refutation::Fork(fork) = &proof.refutation {
            self.of_separation(&fork.proof);
        }
    }

    fn of_separation(&mut self, proof: &NonJoin) {
        self.add(proof.separation.name());
        proof.separation.premise().into_iter().for_each(|premise| self.of_separation(premise));
    }

    fn of_conditional_proof(&mut self, proof: &ConfluenceProof) {
        match proof {
            ConfluenceProof::AlmostOrthogonal(_) => self.add("almost-orthogonality"),
            ConfluenceProof::Unconditional(proof) => self.of_proof(proof),
            ConfluenceProof::Unraveled(_, proof) => {
                self.add("unraveling");
                self.of_proof(proof);
            }
            ConfluenceProof::Inlined(_, proof) => {
                self.add(INLINING);
                self.of_conditional_proof(proof);
            }
            ConfluenceProof::WithoutRules(_, proof) => {
                self.add(INFEASIBLE_RULES);
                self.of_conditional_proof(proof);
            }
            _ => {}
        }
    }

    fn of_conditional_disproof(&mut self, proof: &NonConfluenceProof) {
        match proof {
            NonConfluenceProof::Unconditional(proof) => self.of_disproof(proof),
            NonConfluenceProof::Fork(fork) => {
                self.add("a conditional fork that does not join");
                self.of_separation(&fork.proof);
            }
            NonConfluenceProof::Inlined(_, proof) => {
                self.add(INLINING);
                self.of_conditional_disproof(proof);
            }
            NonConfluenceProof::WithoutRules(_, proof) => {
                self.add(INFEASIBLE_RULES);
                self.of_conditional_disproof(proof);
            }
            _ => {}
        }
    }
}
