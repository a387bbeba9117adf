//! The witness for a certificate.

use std::borrow::Cow;
use std::sync::OnceLock;

use ceta_kernel::generated::check::{Evidence, GroundsNode};
use ceta_kernel::generated::evidence::Join;
use ceta_kernel::generated::specification::Term as KernelTerm;
use ceta_kernel::{Context, Oracle, Refusal, Witness};
use ceta_proofs::{Certificate, Certified, Claim, Disproof, Limits, Proof};
use ceta_terms::Equation;

use crate::builder::{Builder, FUEL, System};
use crate::conversions::{Facts, Lemmas};
use crate::{Answers, Result};

/// The evidence for a certificate that the fast checker has accepted. It is made when the kernel asks for it.
#[derive(Debug)]
pub struct CertificateWitness<'c> {
    certificate: &'c Certificate,
    certified: &'c Certified,
    limits: Limits,
    /// Those of the evidence, once it has been made.
    facts: OnceLock<Facts>,
    systems: OnceLock<Vec<System<'c>>>,
}

/// The input equations of a claim, if it has any.
fn axioms_of(claim: &Claim) -> &[Equation] {
    match claim {
        Claim::OrderedCompletion { equations, .. }
        | Claim::Completion { equations, .. }
        | Claim::Follows { equations, .. }
        | Claim::DoesNotFollow { equations, .. }
        | Claim::InstanceFollows { equations, .. } => equations,
        _ => &[],
    }
}

impl<'c> CertificateWitness<'c> {
    /// The witness for a certificate and the result of its [check](ceta_proofs::check) within these limits. There is
    /// none if the proof has a [form outside the kernel](Proof::form_outside_kernel).
    pub fn new(
        certificate: &'c Certificate,
        certified: &'c Certified,
        limits: Limits,
    ) -> Option<CertificateWitness<'c>> {
        let (facts, systems) = Default::default();
        let is_covered = certificate.proof.form_outside_kernel().is_none();
        is_covered.then_some(CertificateWitness { certificate, certified, limits, facts, systems })
    }

    /// What further questions need, after the kernel has [confirmed](ceta_kernel::confirm) the claim with this witness.
    pub fn into_answers(self) -> Answers {
        Answers { facts: self.facts.into_inner().unwrap_or_default(), limits: self.limits }
    }

    fn grounds<'a>(&self, builder: &mut Builder<'a, 'c>, known: &mut Lemmas<'a>) -> Result<GroundsNode<'a>> {
        match (&self.certificate.claim, &self.certificate.proof) {
            (Claim::OrderedCompletion { equations, system }, Proof::OrderedCompletion(run)) => {
                builder.ordered_completion((equations, known), system, &run.steps)
            }
            (Claim::Completion { equations, rules }, Proof::Completion(proof)) => {
                builder.completion((equations, known), rules, proof)
            }
            (Claim::Follows { equations, goal }, Proof::Equational(proof)) => {
                builder.equational_proof((equations, known), goal, proof)
            }
            (Claim::DoesNotFollow { equations, goal }, Proof::Disproof(proof)) => {
                builder.disproof_with_lemmas((equations, known), goal, proof)
            }
            (Claim::InstanceFollows { goal, .. }, Proof::Disproof(Disproof::ConvertibleInstance(lemmas))) => {
                builder.instance(known, goal, lemmas)
            }
            (Claim::TrsConfluent { rules }, Proof::TrsConfluence(proof)) => {
                builder.criterion(rules, proof).map(GroundsNode::OfTrsConfluence)
            }
            (Claim::TrsNotConfluent { rules }, Proof::TrsNonConfluence(proof)) => {
                builder.refutation(rules, proof).map(GroundsNode::OfTrsNonConfluence)
            }
            (Claim::Confluent { rules }, Proof::Confluence(proof)) => builder.conditional_criterion(rules, proof),
            (Claim::NotConfluent { rules }, Proof::NonConfluence(proof)) => {
                builder.conditional_refutation(rules, proof)
            }
            (Claim::Feasible { rules, .. }, Proof::Feasibility(solution)) => builder.solution(rules, solution),
            (Claim::Infeasible { rules, query }, Proof::Infeasibility(proof)) => {
                builder.infeasibility(rules, query, proof).map(GroundsNode::OfInfeasibility)
            }
            _ => Err(Refusal::NoEvidence),
        }
    }
}

impl Witness for CertificateWitness<'_> {
    fn evidence<'a>(&self, cx: &'a Context) -> Result<Evidence<'a>> {
        let _span = tracing::info_span!("evidence").entered();
        let signature = Cow::Borrowed(&self.certificate.signature);
        let mut builder =
            Builder { cx, signature, certified: self.certified, limits: self.limits, systems: Vec::new() };
        let mut known = Lemmas::new(cx, axioms_of(&self.certificate.claim));
        let grounds = self.grounds(&mut builder, &mut known)?;
        self.facts.get_or_init(|| known.facts);
        self.systems.get_or_init(|| builder.systems);
        Ok((FUEL, cx.alloc(grounds)?))
    }
}

impl Oracle for CertificateWitness<'_> {
    fn join<'a>(&self, cx: &'a Context, system: u64, s: KernelTerm<'a>, t: KernelTerm<'a>) -> Result<Join<'a>> {
        let system = self.systems.get().and_then(|systems| systems.get(usize::try_from(system).ok()?));
        system.ok_or(Refusal::NoEvidence)?.critical_pair(cx, s, t)
    }
}
