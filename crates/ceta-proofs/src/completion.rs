//! Standard completion: a terminating system whose critical pairs join is confluent (Newman; Knuth and Bendix).

use ceta_confluence::{JoinProof, joins_by_normal_forms};
use ceta_orders::Assumptions;
use ceta_rewriting::Rewriter;
use ceta_termination::TerminationProof;
use ceta_terms::Equation;

use crate::certified::{Fidelity, Presentation, System};
use crate::check::Checker;
use crate::{Failure, Lemma, Part, Reason, RuleRemoval};

/// The proof that rules are a complete system for equations.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CompletionProof {
    /// Why the critical pairs join.
    pub joins: JoinProof,
    /// Why the rules terminate: these rounds remove them all.
    pub termination: Vec<RuleRemoval>,
    /// Derives the rules from the equations. An approximation does without.
    pub rules_follow: Vec<Lemma>,
    /// Derives the equations from the rules. Without it, their sides must have equal normal forms.
    pub equations_follow: Option<Vec<Lemma>>,
}

impl Checker<'_> {
    /// Checks that the rules are complete, and have the conversions of the equations with this fidelity.
    pub(crate) fn completion(
        &self,
        equations: &[Equation],
        rules: &[Equation],
        proof: &CompletionProof,
        fidelity: Fidelity,
    ) -> Result<Presentation, Failure> {
        let signature = &self.signature;
        self.observe(Part::Completion(equations, rules, proof));
        let checker = ceta_confluence::Checker::new(signature, self.limits);
        let system = checker.rewrite_system(rules)?;
        let termination = TerminationProof::from(proof.termination.clone());
        ceta_termination::Checker::new(signature, self.limits).termination(rules, &[], &termination)?;
        if fidelity == Fidelity::Exact {
            self.lemmas(equations, &proof.rules_follow, rules)
                .map_err(|failure| failure.within("the derivation of the rules from the equations"))?;
        }
        if let Some(lemmas) = &proof.equations_follow {
            self.lemmas(rules, lemmas, equations)
                .map_err(|failure| failure.within("the derivation of the equations from the rules"))?;
        } else {
            let mut rewriter = Rewriter::new(self.limits);
            for equation in equations {
                if !joins_by_normal_forms(&system, equation.sides(), &mut rewriter)? {
                    let normal_forms = rewriter.normal_forms(&system, equation.sides(), &Assumptions::NONE)?;
                    let ([s, t], equation) =
                        (normal_forms.map(|term| signature.brief(term)), signature.brief(equation));
                    return Err(Reason::Conversion
                        .because(format!("the rules do not join the equation {equation}\nnormal forms: {s} and {t}")));
                }
            }
        }
        checker.local_confluence(rules, &system, &proof.joins)?;
        Ok(Presentation::new(System::Rules(Box::new(system)), fidelity, equations, self.limits))
    }
}
