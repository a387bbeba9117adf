//! Word problems, by the normal forms of a certified system.

use std::collections::HashSet;

use ceta_input::Location;
use ceta_proofs::{Answer, Certified, Undecided};
use ceta_report::{Kind, Report, Verdict};
use ceta_terms::{Name, Signature, is_conventional_variable};

use crate::{Checked, Outcome, failures};

/// A certified complete system, ready for questions.
#[derive(Debug)]
pub struct Decider {
    signature: Signature,
    certified: Certified,
    /// The names that are variables: those of the certificate, unless it has them as constants too.
    original: Signature,
    constants: HashSet<String>,
}

/// The answer to one question.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct Decision {
    /// The equation.
    pub equation: String,
    /// `YES`, `NO` or `MAYBE`.
    pub answer: &'static str,
    /// The normal forms of its sides.
    pub normal_forms: [String; 2],
    /// The answer in words.
    pub message: String,
}

impl Decider {
    /// Fails with the report of the check, unless it has certified a proof with a complete system.
    pub fn new(checked: Checked) -> Outcome<Decider> {
        let (Some(certificate), Some(certified)) = (checked.certificate, checked.certified) else {
            return Err(checked.report.into());
        };
        if certified.system().is_none() {
            let message = "the certificate is correct, but has no complete system for its equations to decide with";
            return Err(Report::new(Kind::Certificate, Verdict::Unsupported, message).because("not-covered").into());
        }
        let signature = certificate.signature;
        let constants = signature.symbols().filter(|&symbol| signature.arity(symbol) == 0).filter_map(|symbol| {
            match signature.name(symbol) {
                Name::Plain(name) => Some(name.clone()),
                _ => None,
            }
        });
        Ok(Decider { constants: constants.collect(), original: signature.clone(), signature, certified })
    }

    /// Decides `s = t`. A name is a variable if the certificate has it as one, or if it is like `x` or `y1`, unless
    /// the certificate has it as a constant.
    pub fn decide(&mut self, question: &str) -> Outcome<Decision> {
        let is_variable = |name: &str| {
            !self.constants.contains(name)
                && (self.original.find_variable(name).is_some() || is_conventional_variable(name))
        };
        let equation = self.signature.parse_equation_with(question, is_variable).map_err(|error| {
            let message = format!("{question:?}, column {}: {error}", Location::of(question, error.offset).column);
            Report::new(Kind::Equations, Verdict::Error, message).because("malformed")
        })?;
        let decided = self.certified.decide(&equation).map_err(failures::of_limit)?;
        let (normal_forms, answer) =
            decided.ok_or_else(|| Report::new(Kind::Certificate, Verdict::Error, "there is no system"))?;
        let signature = &self.signature;
        let (answer, message) = match answer {
            Answer::Follows => ("YES", "it follows: the normal forms are equal".to_owned()),
            Answer::DoesNotFollow => ("NO", "it does not follow: the normal forms differ".to_owned()),
            Answer::Undecided(Undecided::ForeignSymbol(symbol)) => {
                ("MAYBE", format!("cannot tell: the normal forms differ, but {}/{} is outside the certified signature", signature.show(symbol), signature.arity(symbol)))
            }
            Answer::Undecided(Undecided::Approximation) => ("MAYBE", "cannot tell: the normal forms are equal, but the system may prove more than the equations".to_owned()),
            Answer::Undecided(_) => ("MAYBE", "cannot tell: the normal forms differ, but the equation has variables and the system is certified for ground terms only".to_owned()),
        };
        Ok(Decision {
            equation: signature.show(&equation).to_string(),
            answer,
            normal_forms: normal_forms.sides().map(|side| signature.show(side).to_string()),
            message,
        })
    }
}
