//! The entry point: pairs a claim with its proof.

use std::borrow::Cow;

use ceta_conditional::{Replay, UnraveledRule};
use ceta_confluence::Evidence;
use ceta_terms::{Equation, Signature};

use crate::certified::{Fidelity, Findings, Presentation, System};
use crate::{
    Certificate, Certified, Claim, CompletionProof, ConditionalRule, Disproof, Failure, InfeasibleRule, InlinedSide,
    Inlining, Lemma, Limits, OrderedSystem, Proof, Reason, Run, Unreachable,
};

/// What all checks share. Some proofs name a symbol whose arity only the check knows, so the signature can grow.
pub(crate) struct Checker<'a> {
    pub(crate) signature: Cow<'a, Signature>,
    pub(crate) limits: Limits,
    pub(crate) findings: Findings,
    observer: Option<Observer<'a>>,
}

type Observer<'a> = &'a dyn Fn(Part<'_>, &Signature);

/// A part of a proof, with what the checker has worked out that it must show.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Part<'a> {
    /// A ground complete system for these equations, with the run unless it is an approximation.
    Ordered(&'a [Equation], &'a OrderedSystem, Option<&'a Run>),
    /// Complete rules, the second list, for these equations.
    Completion(&'a [Equation], &'a [Equation], &'a CompletionProof),
    /// Lemmas that follow from these equations.
    Lemmas(&'a [Equation], &'a [Lemma]),
    /// With these rules, the left term of the pair does not reach the right one.
    Unreachable(&'a [Equation], &'a Equation, &'a Unreachable),
    /// Inlining into this side turns a conditional system into another.
    Inlining(InlinedSide, &'a Inlining),
    /// Of the first rules, only the second can fire.
    IfritRules(&'a [ConditionalRule], &'a [ConditionalRule]),
    /// These rules are dropped, since their conditions are infeasible.
    InfeasibleRules(&'a [InfeasibleRule]),
    /// A conditional system is unraveled.
    Unraveling(&'a [UnraveledRule]),
    /// A part of a proof about the confluence of unconditional rules.
    Confluence(Evidence<'a>),
}

impl Checker<'_> {
    pub(crate) fn observe(&self, part: Part<'_>) {
        self.observer.inspect(|observer| observer(part, &self.signature));
    }

    /// Runs a check on unconditional rules, for the same observer.
    pub(crate) fn unconditionally<T>(&self, check: impl FnOnce(ceta_confluence::Checker<'_>) -> T) -> T {
        let checker = ceta_confluence::Checker::new(&self.signature, self.limits);
        match self.observer {
            Some(observer) => {
                check(checker.observed(&|evidence, signature| observer(Part::Confluence(evidence), signature)))
            }
            None => check(checker),
        }
    }
}

/// Checks that the proof establishes the claim.
pub fn check(certificate: &Certificate, limits: Limits) -> Result<Certified, Failure> {
    check_with(certificate, limits, None)
}

/// Like [`check`], and shows `observer` each part of the proof before it is checked.
pub fn check_observed(
    certificate: &Certificate,
    limits: Limits,
    observer: &dyn Fn(Part<'_>, &Signature),
) -> Result<Certified, Failure> {
    check_with(certificate, limits, Some(observer))
}

fn check_with(certificate: &Certificate, limits: Limits, observer: Option<Observer<'_>>) -> Result<Certified, Failure> {
    let _span = tracing::info_span!("check").entered();
    let mut checker =
        Checker { signature: Cow::Borrowed(&certificate.signature), limits, findings: Findings::default(), observer };
    let presentation = match (&certificate.claim, &certificate.proof) {
        (Claim::OrderedCompletion { equations, system }, Proof::OrderedCompletion(run)) => {
            let system = System::Ordered(Box::new(checker.ordered_completion(equations, system, run)?));
            Some(Presentation::new(system, Fidelity::Exact, equations, limits))
        }
        (Claim::Completion { equations, rules }, Proof::Completion(proof)) => {
            Some(checker.completion(equations, rules, proof, Fidelity::Exact)?)
        }
        (Claim::Follows { equations, goal }, Proof::Equational(proof)) => {
            checker.equational_proof(equations, goal, proof)?
        }
        (Claim::DoesNotFollow { equations, goal }, Proof::Disproof(proof)) => {
            checker.disproof(equations, goal, proof)?
        }
        (Claim::InstanceFollows { equations, goal }, Proof::Disproof(Disproof::ConvertibleInstance(lemmas))) => {
            checker.convertible_instance(equations, goal, lemmas)?;
            None
        }
        (Claim::InstanceFollows { .. }, _) => {
            return Err(Reason::ProofKind.because("an <inequality> can only be refuted, by a <convertibleInstance>"));
        }
        (Claim::Infeasible { rules, query }, Proof::Infeasibility(proof)) => {
            checker.infeasibility(rules, query, proof)?;
            None
        }
        (Claim::Confluent { rules }, Proof::Confluence(proof)) => {
            checker.confluence(rules, proof)?;
            None
        }
        (Claim::NotConfluent { rules }, Proof::NonConfluence(proof)) => {
            checker.non_confluence(rules, proof)?;
            None
        }
        (Claim::Feasible { rules, query }, Proof::Feasibility(solution)) => {
            Replay::new(rules, &checker.signature, limits).conditions(
                query,
                &solution.substitution,
                &solution.sequences,
            )?;
            None
        }
        (Claim::TrsConfluent { rules }, Proof::TrsConfluence(proof)) => {
            checker.unconditionally(|checker| checker.confluence(rules, proof))?;
            None
        }
        (Claim::TrsNotConfluent { rules }, Proof::TrsNonConfluence(proof)) => {
            checker.unconditionally(|checker| checker.non_confluence(rules, proof))?;
            None
        }
        _ => return Err(Reason::ProofKind.because("this kind of proof does not establish this kind of claim")),
    };
    Ok(Certified { presentation, findings: checker.findings })
}
