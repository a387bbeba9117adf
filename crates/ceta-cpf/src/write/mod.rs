//! From a certificate to text.

mod conditional;
mod conditional_confluence;
mod confluence;
mod equational;
mod infer;
mod interpretations;
mod nonjoin;
mod ordered;
mod orders;
mod table;
mod termination;
mod xml;

use ceta_proofs::{Certificate, Claim, Disproof, Proof};
use ceta_terms::Equation;

use crate::Version;
use xml::{Writer, Written};

/// Why a certificate cannot be written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError {
    /// The version has no way to say a part of the certificate.
    #[error("this version of CPF cannot say {0}")]
    Inexpressible(&'static str),
    /// CPF 2 needs the rule and position of each step, and a step of the proof has none.
    #[error("CPF 2 names the rule of each step, but no rule makes the step {0}")]
    NoStep(String),
    /// A name is empty.
    #[error("XML cannot hold the name {0:?}")]
    Name(String),
    /// The parts of the certificate do not belong together.
    #[error("the proof does not fit the claim")]
    Mismatch,
    /// The XML writer failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
}

const UNKNOWN_FORM: WriteError = WriteError::Inexpressible("this form of proof");

/// Writes a certificate, with a line for each rule and step. It is not checked.
pub fn write(certificate: &Certificate, version: Version) -> Result<String, WriteError> {
    let _span = tracing::info_span!("write").entered();
    let mut writer = Writer::new(&certificate.signature, version)?;
    writer.block("certificationProblem", |w| {
        if w.is_old() {
            w.block("input", |w| w.input(&certificate.claim))?;
            w.leaf("cpfVersion", "2.1")?;
        } else {
            w.leaf("cpfVersion", "3.0")?;
            w.lookup_tables(&certificate.proof)?;
            w.block("input", |w| w.input(&certificate.claim))?;
            w.property_and_answer(&certificate.claim)?;
        }
        w.block("proof", |w| w.proof(certificate))?;
        w.tool()
    })?;
    Ok(writer.finish())
}

impl Writer<'_> {
    fn input(&mut self, claim: &Claim) -> Written {
        let mut goal = |equations: &[Equation], tag: &str, goal: &Equation| {
            self.element("equationalReasoningInput", |w| {
                w.wrapped_rules("equations", equations)?;
                w.block(tag, |w| w.terms([&goal.lhs, &goal.rhs]))
            })
        };
        match claim {
            Claim::Follows { equations, goal: sides } | Claim::DoesNotFollow { equations, goal: sides } => {
                goal(equations, "equation", sides)
            }
            Claim::InstanceFollows { equations, goal: sides } => goal(equations, "inequality", sides),
            Claim::OrderedCompletion { equations, system } if self.is_old() => {
                self.element("orderedCompletionInput", |w| {
                    w.wrapped_rules("equations", equations)?;
                    w.ordered_system("orderedCompletionResult", system)
                })
            }
            Claim::OrderedCompletion { equations, system } => self.element("equationsAndRedorderInput", |w| {
                w.wrapped_rules("equations", equations)?;
                w.ground_order(&system.order)
            }),
            Claim::Completion { equations, rules } if self.is_old() => self.element("completionInput", |w| {
                w.wrapped_rules("equations", equations)?;
                w.wrapped_rules("trs", rules)
            }),
            Claim::Completion { equations, .. } => self.wrapped_rules("equations", equations),
            Claim::Infeasible { rules, query } | Claim::Feasible { rules, query } => {
                self.element("infeasibilityInput", |w| {
                    w.ctrs(rules)?;
                    if w.is_old() { w.wrapped_rules("probs", query) } else { w.rules("infeasibilityQuery", query) }
                })
            }
            Claim::Confluent { rules } | Claim::NotConfluent { rules } => self.element("ctrsInput", |w| w.ctrs(rules)),
            Claim::TrsConfluent { rules } | Claim::TrsNotConfluent { rules } => self.trs_input(rules),
            _ => Err(WriteError::Inexpressible("this claim")),
        }
    }

    fn property_and_answer(&mut self, claim: &Claim) -> Written {
        let property = match claim {
            Claim::OrderedCompletion { .. } | Claim::Completion { .. } => "completion",
            Claim::Follows { .. } | Claim::DoesNotFollow { .. } => "entailment",
            Claim::Infeasible { .. } | Claim::Feasible { .. } => "infeasibility",
            Claim::Confluent { .. }
            | Claim::NotConfluent { .. }
            | Claim::TrsConfluent { .. }
            | Claim::TrsNotConfluent { .. } => "confluence",
            _ => return Err(WriteError::Inexpressible("an <inequality> as the goal")),
        };
        self.block("property", |w| w.empty(property))?;
        self.block("answer", |w| match claim {
            Claim::OrderedCompletion { system, .. } => w.element("orderCompletedSystem", |w| {
                w.wrapped_rules("equations", &system.equations)?;
                w.wrapped_rules("trs", &system.rules)
            }),
            Claim::Completion { rules, .. } => w.element("completedTrs", |w| w.wrapped_rules("trs", rules)),
            Claim::DoesNotFollow { .. }
            | Claim::Feasible { .. }
            | Claim::NotConfluent { .. }
            | Claim::TrsNotConfluent { .. } => w.empty("no"),
            _ => w.empty("yes"),
        })
    }

    fn proof(&mut self, certificate: &Certificate) -> Written {
        match (&certificate.claim, &certificate.proof) {
            (Claim::OrderedCompletion { .. }, Proof::OrderedCompletion(run)) => self.run(run),
            (Claim::Completion { equations, rules }, Proof::Completion(proof)) => {
                self.completion_proof(equations, rules, proof, true)
            }
            (Claim::Follows { equations, goal }, Proof::Equational(proof)) => {
                self.equational_proof(equations, goal, proof)
            }
            (Claim::DoesNotFollow { equations, .. }, Proof::Disproof(proof))
            | (Claim::InstanceFollows { equations, .. }, Proof::Disproof(proof @ Disproof::ConvertibleInstance(_))) => {
                self.disproof(equations, proof)
            }
            (Claim::Infeasible { .. }, Proof::Infeasibility(proof)) => self.infeasibility_proof(proof),
            (Claim::Confluent { rules }, Proof::Confluence(proof)) => self.confluence_proof(rules, proof),
            (Claim::NotConfluent { rules }, Proof::NonConfluence(proof)) => self.non_confluence_proof(rules, proof),
            (Claim::Feasible { .. }, Proof::Feasibility(solution)) => self.feasibility_proof(solution),
            (Claim::TrsConfluent { rules }, Proof::TrsConfluence(proof)) => self.cr_proof(rules, proof),
            (Claim::TrsNotConfluent { rules }, Proof::TrsNonConfluence(proof)) => self.cr_disproof(rules, proof),
            _ => Err(WriteError::Mismatch),
        }
    }

    fn tool(&mut self) -> Written {
        if !self.is_old() {
            return self.block("metaInformation", |w| {
                w.element("toolInfos", |w| w.leaf("toolInfo", concat!("ceta ", env!("CARGO_PKG_VERSION"))))
            });
        }
        self.block("origin", |w| {
            w.nested(&["proofOrigin", "tool"], |w| {
                w.leaf("name", "ceta")?;
                w.leaf("version", env!("CARGO_PKG_VERSION"))
            })
        })
    }
}
