//! Questions about the equations of a problem: by their completion, or else by a search for each.

use std::time::Instant;

use ceta_problems::Problem;
use ceta_report::{Explanation, Report, Verdict};
use ceta_search::Options;
use ceta_terms::{Equation, Signature};

use super::{Decider, Decision, Names, System, not_covered};
use crate::{Aim, Checked, Outcome, Settings, Solution, kind_of, solve};

/// The work of a first try, which takes a fraction of a second.
const QUICK: usize = 5_000_000;
/// The work of a second try at completion, which takes a few seconds.
pub(super) const THOROUGH: usize = 100_000_000;
/// No try may take more than one of this many parts of the time.
const PARTS: u32 = 4;

/// The equations of a problem, ready for questions. Its goal is ignored.
#[derive(Debug)]
pub struct Theory {
    problem: Problem,
    settings: Settings,
    names: Names,
    shows_steps: bool,
    /// The complete system with its certificate, once one is found.
    completed: Option<(System, String)>,
    /// The most work that completion has had.
    tried: usize,
    /// The certificate of the last answer, if it took a search of its own.
    searched: Option<String>,
}

/// Refuses a problem whose equations are not the theory that its file states.
pub(super) fn require_plain_equations(problem: &Problem) -> Outcome<()> {
    let obstacle = if problem.question.equations().is_none() {
        "this problem has conditions"
    } else if !problem.notes.legend.is_empty() {
        "this problem has predicates, conditions or sorts, and its equations are only an encoding of them"
    } else if problem.notes.goal_adds_axioms {
        "the goal of this problem brings assumptions of its own, which are no axioms; take the goal out of the file"
    } else {
        return Ok(());
    };
    let message =
        format!("`decide` and `normalize` take equations only, but {obstacle}\n`prove` answers the problem as it is");
    Err(not_covered(kind_of(problem), message))
}

/// The options for a search that may take this much work, and one of so many parts of the time that is left.
fn share(options: &Options, work: Option<usize>, parts: u32) -> Options {
    let (mut share, now) = (options.clone(), Instant::now());
    share.deadline = options.deadline.map(|end| now + end.saturating_duration_since(now) / parts.max(1));
    share.work = work;
    share
}

impl Theory {
    /// Fails for a problem with conditions, or whose equations are an encoding. Nothing is searched yet.
    pub fn new(problem: Problem, settings: &Settings, shows_steps: bool) -> Outcome<Theory> {
        require_plain_equations(&problem)?;
        let (names, settings) = (Names::new(problem.signature.clone()), settings.clone());
        Ok(Theory { problem, settings, names, shows_steps, completed: None, tried: 0, searched: None })
    }

    /// The names of the problem, and of the questions that are known so far.
    pub fn signature(&self) -> &Signature {
        &self.names.signature
    }

    /// Has completion cover the symbols of these equations too. One that cannot be read is passed over.
    pub fn expect_equations(&mut self, equations: &[&str]) {
        self.names.add_sorted(|names| equations.iter().for_each(|text| _ = names.equation(text)));
    }

    /// Has completion cover the symbols of these terms too.
    pub fn expect_terms(&mut self, terms: &[&str]) -> Outcome<()> {
        self.names.add_sorted(|names| terms.iter().try_for_each(|text| names.term(text).map(drop)))
    }

    /// The certificate of the complete system, if one has been found.
    pub fn completion(&self) -> Option<&str> {
        self.completed.as_ref().map(|(_, certificate)| certificate.as_str())
    }

    /// The certificate that the last answer rests on. That of a search is about the problem with the question as goal.
    pub fn last_certificate(&self) -> Option<&str> {
        self.searched.as_deref().or(self.completion())
    }

    /// Completes the equations, and gives the decider with the report and the certificate of the completion.
    pub fn into_decider(mut self, options: &Options) -> Outcome<(Decider, Report, String)> {
        let (system, report, certificate) = self.complete(options)?;
        Ok((Decider { names: self.names, system }, report, certificate))
    }

    fn complete(&mut self, options: &Options) -> Outcome<(System, Report, String)> {
        self.problem.signature = self.names.signature.clone();
        let Solution { report, certificate, checked } = solve(&self.problem, Aim::Complete, options, &self.settings);
        let Some((certificate, checked)) = certificate.zip(checked) else { return Err(report.into()) };
        let (mut system, signature) = System::new(checked)?;
        system.step_limits = self.shows_steps.then_some(self.settings.limits);
        self.names.signature = signature;
        Ok((system, report, certificate))
    }

    /// Decides `s = t`, whose names are read as by [`Decider::decide`]. The time until the deadline is for this many
    /// questions, itself included.
    pub fn decide(&mut self, question: &str, options: &Options, questions: u32) -> Outcome<Decision> {
        self.searched = None;
        let equation = self.names.equation(question)?;
        let instance = self.names.read_as_constants(&equation);
        let decision =
            Names::answer_both_readings(&equation, instance, |equation| self.answer(equation, options, questions))?;
        Ok(Decision { hints: self.names.hints(equation.symbols()), ..decision })
    }

    /// Completion and the search take turns, since either may go on for ever where the other ends at once.
    fn answer(&mut self, equation: &Equation, options: &Options, questions: u32) -> Outcome<Decision> {
        let mut open = Decision::open(equation, "no complete system was found", self.signature());
        self.try_completion(QUICK, options);
        if self.completed.is_none() {
            let found = self.search(equation, &open, &share(options, Some(QUICK), questions.saturating_mul(PARTS)))?;
            if found.is_final() {
                return Ok(found);
            }
            self.try_completion(THOROUGH, options);
        }
        if let Some((system, _)) = &self.completed {
            open = system.decide(equation, self.signature())?;
        }
        if open.is_final() { Ok(open) } else { self.search(equation, &open, &share(options, None, questions)) }
    }

    /// A complete system serves all questions, so its time is not divided among them.
    fn try_completion(&mut self, work: usize, options: &Options) {
        if self.completed.is_none() && self.tried < work {
            self.tried = work;
            let completed = self.complete(&share(options, Some(work), PARTS));
            self.completed = completed.ok().map(|(system, _, certificate)| (system, certificate));
        }
    }

    /// The answer of `prove` with the equation as the goal, in place of the `open` one.
    fn search(&mut self, equation: &Equation, open: &Decision, options: &Options) -> Outcome<Decision> {
        self.problem.signature = self.names.signature.clone();
        let asking = self.problem.with_goal(equation);
        let asking = asking.ok_or_else(|| not_covered(kind_of(&self.problem), "this problem has conditions"))?;
        let Solution { report, certificate, checked } = solve(&asking, Aim::Prove, options, &self.settings);
        let (answer, message) = match report.verdict {
            Verdict::Theorem => ("YES", "it follows: a search has found a proof"),
            Verdict::CounterSatisfiable => ("NO", "it does not follow: a search has found a countermodel"),
            Verdict::Error | Verdict::Unsupported => return Err(report.into()),
            _ => {
                let doubt = format!("the search for a proof or a countermodel has {}", report.message);
                return Ok(open.clone().withdrawn(&doubt, report.why_unverified));
            }
        };
        let Some(Checked { certificate: Some(found), certified: Some(certified), assurance: Some(assurance), .. }) =
            &checked
        else {
            return Err(report.into());
        };
        self.searched = certificate;
        let explanation = self.shows_steps.then(|| Explanation::new(&asking, found, certified)).flatten();
        let explanation = explanation.map(|explanation| explanation.to_text().trim().to_owned());
        Ok(Decision { answer, message: message.to_owned(), explanation, ..open.clone() }.resting_on(assurance))
    }
}
