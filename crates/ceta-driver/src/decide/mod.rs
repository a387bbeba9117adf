//! Word problems and normal forms, by a certified system.

mod decision;
mod hints;
mod names;
mod normalize;
mod steps;
mod system;
mod theory;

use ceta_problems::Problem;
use ceta_proofs::{Claim, Limits};
use ceta_report::{Kind, Report, Verdict};

use crate::{Checked, Imported, Outcome, Settings, Source, check};
pub use decision::Decision;
use names::Names;
pub use normalize::NormalForm;
pub use steps::{RewriteStep, Steps};
use system::System;
pub use theory::Theory;

/// A certified complete system, ready for questions. If the kernel has confirmed it, it confirms the answers too.
#[derive(Debug)]
pub struct Decider {
    names: Names,
    system: System,
}

fn not_covered(kind: Kind, message: impl Into<String>) -> Box<Report> {
    Report::new(kind, Verdict::Unsupported, message).because("not-covered").into()
}

/// Whether an accepted disproof has added an encoding of the goals. It then binds, but presents another theory.
fn encodes_goals(problem: &Problem, checked: &Checked) -> bool {
    let Some(found) = checked.certificate.as_ref().filter(|_| checked.certified.is_some()) else { return false };
    let Claim::DoesNotFollow { equations, .. } = &found.claim else { return false };
    problem.bind(&Claim::Completion { equations: equations.clone(), rules: Vec::new() }, &found.signature).is_err()
}

impl Decider {
    /// Fails with the report of the check, unless it has certified a proof with a complete system.
    pub fn new(checked: Checked) -> Outcome<Decider> {
        let (system, signature) = System::new(checked)?;
        Ok(Decider { names: Names::new(signature), system })
    }

    /// Checks a certificate whose system must be for the equations of a problem. Questions are then read in the
    /// notation of the problem.
    pub fn bound_to(problem: &Problem, certificate: &Source, settings: &Settings) -> Outcome<Decider> {
        theory::require_plain_equations(problem)?;
        let checked = check(certificate, Some(problem), settings);
        if encodes_goals(problem, &checked) {
            let message = "the certificate is correct, but adds equations to those of the problem to encode its goals";
            return Err(not_covered(Kind::Certificate, message));
        }
        Decider::new(checked)
    }

    /// Checks the output of a prover, and gives the decider for its saturation with the certificate that it rests on.
    /// Without a problem, the questions are about the inputs that the output lists.
    pub fn of_output(output: &Source, given: Option<&Problem>, settings: &Settings) -> Outcome<(Decider, String)> {
        let mut settings = settings.clone();
        settings.import.derivation = Some(theory::THOROUGH);
        let mut checked = check(output, given, &settings);
        let Some(Imported { mut certificate, listed }) = checked.imported.take() else {
            return Err(checked.report.into());
        };
        if let Some(problem) = given.or(listed.as_ref()) {
            theory::require_plain_equations(problem)?;
            if encodes_goals(problem, &checked) {
                settings.import.leaves_goals_out = true;
                checked = check(output, given, &settings);
                certificate = checked.imported.take().map_or(certificate, |imported| imported.certificate);
            }
        }
        Ok((Decider::new(checked)?, certificate))
    }

    /// Has each later answer come with its rewrite steps. The limits are those of the check.
    pub fn show_steps(&mut self, limits: Limits) {
        self.system.step_limits = Some(limits);
    }

    /// Decides `s = t`. A name is a variable if the certificate has it as one, or if it is like `x` or `y1` and the
    /// certificate has no such constant. `x()` is always a constant.
    pub fn decide(&mut self, question: &str) -> Outcome<Decision> {
        let equation = self.names.equation(question)?;
        let instance = self.names.read_as_constants(&equation);
        let decision = Names::answer_both_readings(&equation, instance, |equation| {
            self.system.decide(equation, &self.names.signature)
        })?;
        Ok(Decision { hints: self.names.hints(equation.symbols()), ..decision })
    }
}
