//! Why an answer holds, from the certificate that was checked. Nothing here can change or withhold the answer.

mod conjunction;
mod goal;
mod heading;
mod legend;

use ceta_problems::{Problem, Question};
use ceta_proofs::{Certificate, Certified, Claim, Disproof, Proof};
use serde::Serialize;

pub(crate) use self::conjunction::Conjunctions;
pub(crate) use self::goal::{Content, GoalExplanation, shown};
pub(crate) use self::heading::Heading;
pub(crate) use self::legend::{arbitrary_constants, encoding_symbols, legend};
use crate::countermodel::CountermodelText;
use crate::proof::ProofText;
use crate::sections::Outline;
use crate::{Report, for_terminal, json_line};

pub(crate) const TOO_LONG: &str = "The proof is too long to show. The certificate has it.";

/// The grounds of an answer: a proof or a countermodel for a goal, or the argument on confluence or on a query.
#[derive(Debug)]
pub struct Explanation<'a>(Subject<'a>);

#[derive(Debug)]
enum Subject<'a> {
    Goal(Box<GoalExplanation<'a>>),
    /// The parts of this certificate are shown one by one.
    Argument(&'a Certificate),
}

/// An explanation in words. In JSON, it is one field with the name of its variant.
#[derive(Debug, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Text {
    Proof(Box<ProofText>),
    Countermodel(Box<CountermodelText>),
    Argument(Outline),
    ProofOmitted(&'static str),
}

impl<'a> Explanation<'a> {
    /// The explanation in a certificate that was accepted and bound to the problem. There is one for each answer that a
    /// search gives to the question of a problem, and none for a completion.
    pub fn new(problem: &'a Problem, certificate: &'a Certificate, certified: &'a Certified) -> Option<Self> {
        let subject = match (&problem.question, &certificate.claim, &certificate.proof) {
            (Question::Confluence(_) | Question::Infeasibility(..), ..)
            | (_, Claim::TrsConfluent { .. } | Claim::TrsNotConfluent { .. }, _)
            | (.., Proof::Disproof(Disproof::Confluence(_))) => Subject::Argument(certificate),
            (Question::Entailment(entailment), ..) => {
                Subject::Goal(GoalExplanation::new(problem, entailment, certificate, certified)?.into())
            }
            _ => return None,
        };
        Some(Explanation(subject))
    }

    /// The text for a terminal, which goes after the verdict's line.
    pub fn to_text(&self) -> String {
        for_terminal(&match self.text() {
            Text::Proof(proof) => proof.to_string(),
            Text::Countermodel(model) => model.to_string(),
            Text::Argument(outline) => outline.to_string(),
            Text::ProofOmitted(note) => format!("\n{note}\n"),
        })
    }

    /// One line of JSON: the report's, with a field `proof`, `countermodel`, `argument` or `proof_omitted` added.
    pub fn to_json(&self, report: &Report) -> String {
        #[derive(Serialize)]
        struct Explained<'a> {
            #[serde(flatten)]
            report: &'a Report,
            #[serde(flatten)]
            text: Text,
        }
        json_line(&Explained { report, text: self.text() })
    }

    pub(crate) fn of_goal(&self) -> Option<&GoalExplanation<'a>> {
        match &self.0 {
            Subject::Goal(explanation) => Some(explanation),
            Subject::Argument(_) => None,
        }
    }

    fn text(&self) -> Text {
        match &self.0 {
            Subject::Goal(explanation) => explanation.text(),
            Subject::Argument(certificate) => {
                Outline::of(certificate).map_or(Text::ProofOmitted(TOO_LONG), Text::Argument)
            }
        }
    }
}
