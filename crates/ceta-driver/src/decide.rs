//! Word problems, by a certified system.

use ceta_input::Location;
use ceta_proofs::{Answer, Certified, Claim, Criterion, Undecided};
use ceta_report::{Kind, Report, Unverified, Verdict, Verification};
use ceta_terms::{Equation, Head, Name, Signature, Symbol, Var, is_conventional_variable};

use crate::verify::Assurance;
use crate::{Checked, Outcome, failures};

/// The only answer that is outside the kernel when the certificate is not.
const STANDARD_NO: &str = "a NO by standard completion";

/// A certified complete system, ready for questions. If the kernel has confirmed it, it confirms the answers too.
#[derive(Debug)]
pub struct Decider {
    /// The names of the certificate and of the questions so far.
    signature: Signature,
    /// Those of the certificate alone, so that no question changes the meaning of a later one.
    original: Signature,
    certified: Certified,
    assurance: Assurance,
    verification: Verification,
    /// Whether the claim is that a goal follows. The kernel has then not seen that the system is complete.
    is_proof: bool,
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
    /// Whether the answer is a `YES` or a `NO` that the kernel has confirmed.
    pub verified: bool,
    /// If the fast checker has an answer and the kernel has not confirmed it: why.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub why_unverified: Option<Unverified>,
    /// For a `YES` or a `NO`: whether it is verified, in words.
    #[serde(skip)]
    pub assurance: Option<String>,
}

impl Decision {
    fn resting_on(self, assurance: &Assurance) -> Decision {
        Decision {
            verified: assurance.is_confirmed(),
            why_unverified: assurance.why_unverified(),
            assurance: Some(assurance.describe()),
            ..self
        }
    }

    /// `MAYBE` in place of this answer.
    fn withdrawn(self, doubt: &str, why_unverified: Option<Unverified>) -> Decision {
        let message = format!("cannot tell: {doubt}");
        Decision { answer: "MAYBE", message, verified: false, why_unverified, assurance: None, ..self }
    }
}

impl Decider {
    /// Fails with the report of the check, unless it has certified a proof with a complete system.
    pub fn new(checked: Checked) -> Outcome<Decider> {
        let (Some(certificate), Some(certified), Some(assurance)) =
            (checked.certificate, checked.certified, checked.assurance)
        else {
            return Err(checked.report.into());
        };
        if certified.system().is_none() {
            let message = "the certificate is correct, but has no complete system for its equations to decide with";
            return Err(Report::new(Kind::Certificate, Verdict::Unsupported, message).because("not-covered").into());
        }
        let is_proof = matches!(certificate.claim, Claim::Follows { .. });
        let mut signature = certificate.signature;
        if certified.ground_complete().is_some_and(|system| system.order().least_constant() == Symbol::FRESH) {
            signature.reserve_fresh();
        }
        Ok(Decider {
            original: signature.clone(),
            signature,
            certified,
            assurance,
            verification: checked.verification,
            is_proof,
        })
    }

    /// Decides `s = t`. A name is a variable if the certificate has it as one, or if it is like `x` or `y1` and the
    /// certificate has no such constant. `x()` is always a constant.
    pub fn decide(&mut self, question: &str) -> Outcome<Decision> {
        let equation = self.read(question)?;
        let general = self.answer(&equation)?;
        let Some((homonym, instance)) = self.read_as_constants(&equation) else { return Ok(general) };
        // The question can be read in two ways, of which one is an instance of the other. An answer has to hold for
        // both.
        let special = self.answer(&instance)?;
        let name = self.signature.show(homonym);
        let is_bug = |decision: &Decision| decision.why_unverified == Some(Unverified::Disagreement);
        Ok(match (general.answer, special.answer) {
            _ if is_bug(&general) => general,
            _ if is_bug(&special) => special,
            ("YES", _) | ("MAYBE", "MAYBE") => general,
            (_, "NO") => special,
            _ => {
                let doubt = format!(
                    "the certificate has {name} as a variable and as a constant, and the answer depends on which is \
                     meant; write {name}() for the constant, or another name for a variable"
                );
                general.withdrawn(&doubt, None)
            }
        })
    }

    fn read(&mut self, question: &str) -> Outcome<Equation> {
        let original = &self.original;
        let is_variable = |name: &str| {
            original.find_variable(name).is_some()
                || (is_conventional_variable(name) && original.find_symbol(name, 0).is_none())
        };
        let equation = self.signature.parse_equation_with(question, is_variable).map_err(|error| {
            let message = format!("{question:?}, column {}: {error}", Location::of(question, error.offset).column);
            Report::new(Kind::Equations, Verdict::Error, message).because("malformed")
        })?;
        // A new constant `x()` keeps its parentheses in print only if the signature knows the variable `x`.
        for symbol in equation.symbols() {
            if let Name::Plain(name) = self.signature.name(symbol)
                && is_variable(name)
            {
                self.signature.variable(&name.clone());
            }
        }
        Ok(equation)
    }

    /// If the equation has a variable that is named like a constant of the certificate: that variable, and the equation
    /// with such constants put in. A question that spells the constant `x()` means the variable by `x`.
    fn read_as_constants(&self, equation: &Equation) -> Option<(Var, Equation)> {
        let constant = |x: Var| {
            let constant = self.original.find_symbol(&self.signature.variable_name(x), 0)?;
            equation.symbols().all(|symbol| symbol != constant).then_some(constant)
        };
        let homonym = equation.variables().find(|&x| constant(x).is_some())?;
        Some((homonym, equation.map(|side| side.map_variables(|x| constant(x).map_or(Head::Var(x), Head::Symbol)))))
    }

    /// The fast checker's answer, if the kernel gives the same or is not to be asked.
    fn answer(&self, equation: &Equation) -> Outcome<Decision> {
        let grounds = self.certified.decision(equation).map_err(failures::of_limit)?;
        let grounds = grounds.ok_or_else(|| Report::new(Kind::Certificate, Verdict::Error, "there is no system"))?;
        let proposed = self.describe(equation, &grounds);
        let refusal = match (&self.assurance, proposed.answer) {
            (_, "MAYBE") => return Ok(proposed),
            (Assurance::Confirmed(_), "NO") if self.is_proof => match self.verification {
                Verification::WhereCovered => return Ok(proposed.resting_on(&Assurance::Outside(STANDARD_NO))),
                _ => failures::outside_kernel(STANDARD_NO),
            },
            (Assurance::Confirmed(kernel), word) => match (kernel.decide(equation, &self.certified, &grounds), word) {
                (Ok(true), "YES") | (Ok(false), "NO") => return Ok(proposed.resting_on(&self.assurance)),
                (Ok(_), _) => failures::disagreement("they give opposite answers"),
                (Err(refusal), _) => failures::of_refusal(refusal),
            },
            (unconfirmed, _) => return Ok(proposed.resting_on(unconfirmed)),
        };
        match refusal.why_unverified {
            Some(Unverified::Unfinished) => Err(refusal),
            why => Ok(proposed.withdrawn(&refusal.message, why)),
        }
    }

    fn describe(&self, equation: &Equation, decision: &ceta_proofs::Decision) -> Decision {
        let signature = &self.signature;
        let (answer, message) = match decision.answer {
            Answer::Follows => ("YES", format!("it follows: {}", why_it_follows(decision.criterion))),
            Answer::DoesNotFollow => ("NO", "it does not follow: the normal forms differ".to_owned()),
            Answer::Undecided(doubt) => ("MAYBE", format!("cannot tell: {}", why_undecided(doubt, signature))),
        };
        let normal_forms = match &decision.normal_forms {
            Ok(normal_forms) => normal_forms.sides().map(|side| signature.show(side).to_string()),
            Err(limit) => [(); 2].map(|()| format!("(not computed: {limit})")),
        };
        let equation = signature.show(equation).to_string();
        Decision { equation, answer, normal_forms, message, verified: false, why_unverified: None, assurance: None }
    }
}

fn why_it_follows(criterion: Criterion) -> &'static str {
    match criterion {
        Criterion::NormalForms => "the normal forms are equal",
        Criterion::Instance => "the sides differ by instances of input equations",
        Criterion::ModuloAc => "the sides are equal by the input's laws of associativity and commutativity",
        _ => "the sides join once variables are taken as new constants",
    }
}

fn why_undecided(doubt: Undecided, signature: &Signature) -> String {
    match doubt {
        Undecided::ForeignSymbol(symbol) => format!(
            "the normal forms differ, but {}/{} is outside the certified signature",
            signature.show(symbol),
            signature.arity(symbol)
        ),
        Undecided::Approximation => {
            "the normal forms are equal, but the system may prove more than the equations".to_owned()
        }
        _ => {
            "the normal forms differ, but the equation has variables and the system is certified for ground terms only"
                .to_owned()
        }
    }
}
