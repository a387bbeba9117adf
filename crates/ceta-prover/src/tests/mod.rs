mod parts;
mod proofs;

use ceta_proofs::{Certificate, Claim, EquationalProof, Limits};
use ceta_terms::{Equation, Signature, match_terms};
use fastrand::Rng;

use crate::{Problem, Proof};

/// Equations apart by `;`, and a goal.
struct Example {
    signature: Signature,
    axioms: Vec<Equation>,
    goal: Equation,
    problem: Problem,
}

impl Example {
    fn new(axioms: &str, goal: &str) -> Example {
        let mut signature = Signature::new();
        let axioms: Vec<_> = axioms.split(';').map(|axiom| signature.parse_equation(axiom).unwrap()).collect();
        let goal = signature.parse_equation(goal).unwrap();
        let problem = Problem::new(&axioms, std::slice::from_ref(&goal)).unwrap();
        Example { signature, axioms, goal, problem }
    }

    fn assert_accepted(&self, proof: Proof) {
        assert!(match_terms(self.goal.sides(), proof.goal.sides()).is_some());
        self.assert_follows(proof);
    }

    fn assert_follows(&self, proof: Proof) {
        let certificate = Certificate {
            signature: self.signature.clone(),
            claim: Claim::Follows { equations: self.axioms.clone(), goal: proof.goal },
            proof: ceta_proofs::Proof::Equational(EquationalProof::Lemmas(proof.lemmas)),
        };
        if let Err(failure) = ceta_proofs::check(&certificate, Limits::default()) {
            let axioms: Vec<_> = self.axioms.iter().map(|axiom| self.signature.show(axiom).to_string()).collect();
            panic!("{axioms:?}: {failure}");
        }
    }
}

fn random_term(random: &mut Rng, depth: usize, leaves: &[&str]) -> String {
    if depth == 0 || random.u8(..5) == 0 {
        return leaves[random.usize(..leaves.len())].to_owned();
    }
    let (symbol, arity) = [("f", 2), ("f", 2), ("f", 2), ("g", 2), ("i", 1), ("h", 3)][random.usize(..6)];
    let arguments: Vec<_> = (0..arity).map(|_| random_term(random, depth - 1, leaves)).collect();
    format!("{symbol}({})", arguments.join(","))
}
