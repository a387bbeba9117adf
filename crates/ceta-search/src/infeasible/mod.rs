//! Infeasibility of conditions in an oriented conditional system.

mod caps;
mod encodings;

use ceta_proofs::{Certificate, Claim, ConditionalRule, Disproof, InfeasibilityProof, Proof};
use ceta_terms::{Equation, Signature};

use crate::attempt::{Ending, Theory};
use crate::complete::checked;
use crate::generalize::Generalizations;
use crate::model::{Clause, Model, Models};
use crate::portfolio::{Portfolio, Turn};
use crate::restarts::Restarts;
use crate::{NoAnswer, Options};
use encodings::{Encoding, Names};

type BoxedJudge<'a> = Box<dyn Fn(Ending<'_, '_>) -> Turn<InfeasibilityProof> + Sync + 'a>;
type BoxedExtension<'a> = Box<dyn Fn(&mut Model) -> Option<()> + Sync + 'a>;

/// A query with the equational problems whose disproof would show it infeasible.
pub(crate) struct Query<'a> {
    rules: &'a [ConditionalRule],
    conditions: Vec<Equation>,
    names: Names,
    encodings: Vec<Encoding>,
}

/// The closures that the tasks for a query borrow.
pub(crate) struct Judges<'a> {
    by_encoding: Vec<BoxedJudge<'a>>,
    extensions: Vec<BoxedExtension<'a>>,
}

impl<'a> Query<'a> {
    pub(crate) fn new(
        rules: &'a [ConditionalRule],
        conditions: &[Equation],
        signature: &mut Signature,
        options: &Options,
    ) -> Query<'a> {
        let names = Names::new(signature);
        let encodings = encodings::all(rules, conditions, &names, signature, options);
        Query { rules, conditions: conditions.to_vec(), names, encodings }
    }

    fn accepted(
        &self,
        proof: Option<InfeasibilityProof>,
        signature: &Signature,
        options: &Options,
    ) -> Turn<InfeasibilityProof> {
        let Some(proof) = proof else { return Turn::Exhausted };
        let claim = Claim::Infeasible { rules: self.rules.to_vec(), query: self.conditions.clone() };
        match checked(claim, Proof::Infeasibility(proof.clone()), signature, options) {
            Turn::Found(_) => Turn::Found(proof),
            _ => Turn::Exhausted,
        }
    }

    /// A proof by caps, which takes no search.
    pub(crate) fn by_caps(&self, signature: &Signature, options: &Options) -> Option<InfeasibilityProof> {
        caps::candidates(self.rules, &self.conditions, &self.names, options).find_map(|proof| {
            match self.accepted(Some(proof), signature, options) {
                Turn::Found(proof) => Some(proof),
                _ => None,
            }
        })
    }

    pub(crate) fn judges(&'a self, signature: &'a Signature, options: &'a Options) -> Judges<'a> {
        let judge = |encoding: &'a Encoding| -> BoxedJudge<'a> {
            Box::new(move |ending| match ending {
                Ending::Completed(completion) => self.accepted(
                    encoding.proof(Disproof::OrderedCompletion(completion), &self.names),
                    signature,
                    options,
                ),
                Ending::Approximated(system) => self.accepted(
                    encoding.proof(Disproof::ApproximateOrderedCompletion(system), &self.names),
                    signature,
                    options,
                ),
                Ending::Refuted(..) if encoding.is_strongest => Turn::Hopeless,
                Ending::Refuted(..) => Turn::Useless,
            })
        };
        let extension = |encoding: &'a Encoding| -> BoxedExtension<'a> {
            Box::new(move |model| encoding.extend(model, &self.names, signature))
        };
        Judges {
            by_encoding: self.encodings.iter().map(judge).collect(),
            extensions: self.encodings.iter().map(extension).collect(),
        }
    }

    pub(crate) fn portfolio(
        &'a self,
        judges: &'a Judges<'a>,
        signature: &'a Signature,
        options: &'a Options,
    ) -> Portfolio<'a, InfeasibilityProof> {
        let mut portfolio = Portfolio::new(options);
        for ((encoding, judge), extension) in self.encodings.iter().zip(&judges.by_encoding).zip(&judges.extensions) {
            let theory = Theory::new(
                encoding.equations.clone(),
                vec![self.names.goal()],
                self.names.bottom(),
                signature,
                options,
            );
            if encoding.is_strongest && options.may_approximate() {
                let rules = self
                    .rules
                    .iter()
                    .map(|rule| Clause { premises: rule.conditions.clone(), conclusion: Some(rule.rule.clone()) });
                let clauses = rules.chain([Clause { premises: self.conditions.clone(), conclusion: None }]).collect();
                portfolio.add(
                    4 * self.encodings.len(),
                    Models::new(clauses, &self.names.elements, signature, &**extension, &**judge),
                );
                portfolio.add(self.encodings.len(), Generalizations::new(theory.clone(), &**judge));
            }
            portfolio.add(4, Restarts::new(theory, &**judge, 0));
        }
        portfolio
    }
}

/// Finds a proof that no substitution satisfies all conditions of the query.
pub fn prove_infeasible(
    rules: &[ConditionalRule],
    query: &[Equation],
    signature: &Signature,
    options: &Options,
) -> Result<Certificate, NoAnswer> {
    prove_infeasible_until(rules, query, signature, options, &mut |_| false)
}

/// The same, in turns. Before each, `is_settled` is told the work of the last, and may end the search.
pub fn prove_infeasible_until(
    rules: &[ConditionalRule],
    query: &[Equation],
    signature: &Signature,
    options: &Options,
    is_settled: &mut dyn FnMut(usize) -> bool,
) -> Result<Certificate, NoAnswer> {
    let _span = tracing::info_span!("prove_infeasible").entered();
    let mut signature = signature.clone();
    let encoded = Query::new(rules, query, &mut signature, options);
    let proof = match encoded.by_caps(&signature, options) {
        Some(proof) => proof,
        None => encoded.portfolio(&encoded.judges(&signature, options), &signature, options).run_until(is_settled)?,
    };
    Ok(Certificate {
        signature,
        claim: Claim::Infeasible { rules: rules.to_vec(), query: query.to_vec() },
        proof: Proof::Infeasibility(proof),
    })
}
