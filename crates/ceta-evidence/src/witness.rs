//! The witness for a certificate: which forms the kernel covers, and the evidence for each.

use std::sync::OnceLock;

use ceta_completion::Step;
use ceta_kernel::generated::datatypes::ListNode;
use ceta_kernel::generated::evidence::{Completeness, Conversion, DerivationNode, Evidence, EvidenceNode, Join};
use ceta_kernel::generated::specification::Term as KernelTerm;
use ceta_kernel::{Context, Oracle, Refusal, Witness, build};
use ceta_proofs::{Certificate, Certified, Claim, Disproof, EquationalProof, Lemma, Limits, OrderedSystem, Proof};
use ceta_terms::{Equation, Signature, match_terms};

use crate::completeness::Accepted;
use crate::conversions::{Facts, Lemmas, backward, by_normal_forms, forward, of_answer, of_tree};
use crate::separation::separation;
use crate::{Answers, Result, refusal};

/// The evidence for a certificate that the fast checker has accepted. It is made when the kernel asks for it.
#[derive(Debug)]
pub struct CertificateWitness<'c> {
    signature: &'c Signature,
    axioms: &'c [Equation],
    form: Form<'c>,
    certified: &'c Certified,
    limits: Limits,
    /// Those of the evidence, once it has been made.
    facts: OnceLock<Facts>,
}

/// The forms of certificates that the kernel covers.
#[derive(Debug)]
enum Form<'c> {
    Completion {
        system: Accepted<'c>,
        run: &'c [Step],
    },
    /// An approximation has no run.
    Disproof {
        goal: &'c Equation,
        system: Accepted<'c>,
        run: Option<&'c [Step]>,
    },
    Proof {
        goal: &'c Equation,
        proof: &'c EquationalProof,
    },
    Instance {
        goal: &'c Equation,
        lemmas: &'c [Lemma],
    },
}

impl<'c> CertificateWitness<'c> {
    /// The witness for a certificate and the result of its [check](ceta_proofs::check) within these limits. There is
    /// none for a form outside the kernel: standard completion with its disproofs, infeasibility and confluence.
    pub fn new(
        certificate: &'c Certificate,
        certified: &'c Certified,
        limits: Limits,
    ) -> Option<CertificateWitness<'c>> {
        let accepted = |system: &'c OrderedSystem| Some(Accepted::new(system, certified.ground_complete()?, limits));
        let (axioms, form) = match (&certificate.claim, &certificate.proof) {
            (Claim::OrderedCompletion { equations, system }, Proof::OrderedCompletion(run)) => {
                (equations, Form::Completion { system: accepted(system)?, run: &run.steps })
            }
            (Claim::DoesNotFollow { equations, goal }, Proof::Disproof(Disproof::OrderedCompletion(completion))) => {
                let (system, run) = (accepted(&completion.system)?, Some(&completion.run.steps[..]));
                (equations, Form::Disproof { goal, system, run })
            }
            (
                Claim::DoesNotFollow { equations, goal },
                Proof::Disproof(Disproof::ApproximateOrderedCompletion(system)),
            ) => (equations, Form::Disproof { goal, system: accepted(system)?, run: None }),
            (Claim::Follows { equations, goal }, Proof::Equational(proof)) => (equations, Form::Proof { goal, proof }),
            (Claim::InstanceFollows { equations, goal }, Proof::Disproof(Disproof::ConvertibleInstance(lemmas))) => {
                (equations, Form::Instance { goal, lemmas })
            }
            _ => return None,
        };
        let signature = &certificate.signature;
        Some(CertificateWitness { signature, axioms, form, certified, limits, facts: OnceLock::new() })
    }

    /// What further questions need, after the kernel has [confirmed](ceta_kernel::confirm) the claim with this witness.
    pub fn into_answers(self) -> Answers {
        Answers { facts: self.facts.into_inner().unwrap_or_default(), limits: self.limits }
    }

    fn by_form<'a>(&self, cx: &'a Context, known: &mut Lemmas<'a>) -> Result<EvidenceNode<'a>> {
        Ok(match self.form {
            Form::Completion { ref system, run } => {
                forward(known, run)?;
                EvidenceNode::OfCompletion(known.derivation(system.items())?, self.completeness(cx, system, Some(run))?)
            }
            Form::Disproof { goal, ref system, run } => {
                forward(known, run.unwrap_or_default())?;
                EvidenceNode::OfDisproof(
                    known.list()?,
                    build::system(cx, system.claimed, self.signature)?,
                    self.completeness(cx, system, run)?,
                    separation(cx, system.complete, goal, self.limits)?,
                )
            }
            Form::Proof { goal, proof } => {
                let conversion = self.conversion(cx, known, goal, proof)?;
                EvidenceNode::OfProof(known.list()?, &ListNode::Nil, conversion)
            }
            Form::Instance { goal, lemmas } => {
                known.add_all(lemmas)?;
                let mut statements = lemmas.iter().map(|lemma| lemma.equation.sides());
                let found = statements.find_map(|sides| Some((sides, match_terms(goal.sides(), sides)?)));
                let (instance, substitution) = found.ok_or(Refusal::NoEvidence)?;
                let bindings = build::list_of(cx, substitution.iter().collect::<Vec<_>>(), |(x, image)| {
                    Ok((x.index() as u64, build::term(cx, image.view())?))
                })?;
                EvidenceNode::OfProof(known.list()?, bindings, known.instance(instance)?)
            }
        })
    }

    fn completeness<'a>(
        &self,
        cx: &'a Context,
        system: &Accepted<'_>,
        run: Option<&[Step]>,
    ) -> Result<Completeness<'a>> {
        let Some(run) = run else { return system.with_ground_cover(cx, self.axioms) };
        let mut from_items = Lemmas::new(cx, system.items());
        // A confluent system joins the axioms, mostly in far fewer steps than it takes to undo the run.
        if let ceta_completion::Evidence::Confluent(_) = system.complete.evidence() {
            let mut limits = self.limits;
            limits.steps = limits.steps.min(run.len());
            if let Some(joins) = by_normal_forms(cx, &from_items.facts, system.complete.system(), self.axioms, limits)?
            {
                return system.with_derivation(cx, cx.alloc(DerivationNode(&ListNode::Nil, build::list(cx, joins)?))?);
            }
        }
        backward(&mut from_items, run)?;
        system.with_derivation(cx, from_items.derivation(self.axioms.iter())?)
    }

    fn conversion<'a>(
        &self,
        cx: &'a Context,
        known: &mut Lemmas<'a>,
        goal: &Equation,
        proof: &EquationalProof,
    ) -> Result<Conversion<'a>> {
        match proof {
            EquationalProof::Tree(tree) => of_tree(cx, &known.facts, self.axioms, tree, self.signature),
            EquationalProof::Conversion(conversion) => known.conversion(goal, conversion),
            EquationalProof::Lemmas(lemmas) => {
                known.add_all(lemmas)?;
                known.instance(goal.sides())
            }
            // That the rules follow is enough for a proof. They need not be complete.
            EquationalProof::Completion(_, completion) => {
                known.add_all(&completion.rules_follow)?;
                let decision = self.certified.decision(goal).map_err(refusal)?.ok_or(Refusal::NoEvidence)?;
                of_answer(cx, &known.facts, self.certified, (goal, decision.criterion), self.limits)
            }
            _ => Err(Refusal::NoEvidence),
        }
    }
}

impl Witness for CertificateWitness<'_> {
    fn evidence<'a>(&self, cx: &'a Context) -> Result<Evidence<'a>> {
        let _span = tracing::info_span!("evidence").entered();
        let mut known = Lemmas::new(cx, self.axioms);
        let evidence = self.by_form(cx, &mut known)?;
        self.facts.get_or_init(|| known.facts);
        cx.alloc(evidence)
    }
}

impl Oracle for CertificateWitness<'_> {
    fn join<'a>(&self, cx: &'a Context, s: KernelTerm<'a>, t: KernelTerm<'a>) -> Result<Join<'a>> {
        match &self.form {
            Form::Completion { system, .. } | Form::Disproof { system, .. } => system.joins.critical_pair(cx, s, t),
            Form::Proof { .. } | Form::Instance { .. } => Err(Refusal::NoEvidence),
        }
    }
}
