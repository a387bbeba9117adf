//! Whether a claim is about a problem, up to renaming of variables and the order of equations.

use ceta_proofs::{Claim, ConditionalRule, equality_encoding};
use ceta_terms::{Equation, Renaming, Signature, Var};
use rustc_hash::FxHashSet;

use crate::{Entailment, Problem, Question};

/// How many differing items of each sort a message lists.
const LISTED: usize = 5;

/// What a true claim says about its problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Settled {
    /// Its equations have this complete system. That says nothing about a goal, or about confluence of the rules.
    Completed,
    /// A goal follows.
    Unsatisfiable,
    /// No goal follows.
    Satisfiable,
    /// The query is infeasible.
    Infeasible,
    /// The rules are confluent.
    Confluent,
    /// They are not.
    NotConfluent,
    /// The query has a solution.
    Feasible,
}

/// How a claim differs from a problem, in a few lines.
#[derive(Clone, Debug, thiserror::Error)]
#[error("the certificate is not about this problem\n{0}")]
pub struct Mismatch(String);

/// Compares two lists as sets of keys.
fn compare<T>(
    problem: &[T],
    certificate: &[T],
    key: impl Fn(&T) -> Vec<Equation>,
    describe: impl Fn(&T) -> String,
) -> Result<(), Mismatch> {
    let mut lines = Vec::new();
    for (items, others, place) in [(problem, certificate, "problem"), (certificate, problem, "certificate")] {
        let others: FxHashSet<_> = others.iter().map(&key).collect();
        let alone: Vec<&T> = items.iter().filter(|item| !others.contains(&key(item))).collect();
        lines.extend(alone.iter().take(LISTED).map(|item| format!("only in the {place}: {}", describe(item))));
        lines.extend((alone.len() > LISTED).then(|| format!("only in the {place}: {} more", alone.len() - LISTED)));
    }
    if lines.is_empty() { Ok(()) } else { Err(Mismatch(lines.join("\n"))) }
}

fn canonical<'a>(pairs: impl Iterator<Item = &'a Equation>) -> Vec<Equation> {
    let mut renaming = Renaming::default();
    pairs.map(|pair| pair.map(|side| renaming.term(side))).collect()
}

fn same_equations(problem: &[Equation], certificate: &[Equation], signature: &Signature) -> Result<(), Mismatch> {
    compare(
        problem,
        certificate,
        |equation| vec![equation.undirected()],
        |equation| signature.brief(equation).to_string(),
    )
}

fn same_rules(
    problem: &[ConditionalRule],
    certificate: &[ConditionalRule],
    signature: &Signature,
) -> Result<(), Mismatch> {
    compare(problem, certificate, ConditionalRule::canonical, |rule| rule.describe(signature))
}

fn unconditional(rules: &[Equation]) -> Vec<ConditionalRule> {
    rules.iter().map(|rule| ConditionalRule { rule: rule.clone(), conditions: Vec::new() }).collect()
}

/// The rules of a claim about confluence, and what it says of them.
fn about_confluence(claim: &Claim) -> Option<(Vec<ConditionalRule>, Settled)> {
    match claim {
        Claim::Confluent { rules } => Some((rules.clone(), Settled::Confluent)),
        Claim::NotConfluent { rules } => Some((rules.clone(), Settled::NotConfluent)),
        Claim::TrsConfluent { rules } => Some((unconditional(rules), Settled::Confluent)),
        Claim::TrsNotConfluent { rules } => Some((unconditional(rules), Settled::NotConfluent)),
        _ => None,
    }
}

fn same_query(problem: &[Equation], certificate: &[Equation], signature: &Signature) -> Result<(), Mismatch> {
    // The conditions share their variables, so one renaming has to serve them all, in the given order or by shape.
    let by_shape = |query: &[Equation]| {
        let mut sorted: Vec<&Equation> = query.iter().collect();
        sorted.sort_by_cached_key(|condition| condition.canonical());
        canonical(sorted.into_iter())
    };
    let literally = |query: &[Equation]| -> FxHashSet<Equation> { query.iter().cloned().collect() };
    if canonical(problem.iter()) == canonical(certificate.iter())
        || by_shape(problem) == by_shape(certificate)
        || literally(problem) == literally(certificate)
    {
        return Ok(());
    }
    let [problem, certificate] =
        [problem, certificate].map(|query| ConditionalRule::describe_conditions(query, signature));
    Err(Mismatch(format!("the problem's query:     {problem}\nthe certificate's query: {certificate}")))
}

impl Entailment {
    fn is_conjecture(&self, goal: &Equation) -> bool {
        self.universal_conjecture.as_ref().is_some_and(|conjecture| conjecture.undirected() == goal.undirected())
    }

    fn other_goal(&self, goal: &Equation, signature: &Signature) -> Mismatch {
        let goals: Vec<String> = self.goals.iter().take(LISTED).map(|goal| signature.brief(goal).to_string()).collect();
        let goals = if goals.is_empty() { "none".to_owned() } else { goals.join("; ") };
        Mismatch(format!("the problem's goal:     {goals}\nthe certificate's goal: {}", signature.brief(goal)))
    }

    /// An instance of an inequality's sides that follows from the axioms contradicts it.
    fn bind_proof(&self, equations: &[Equation], goal: &Equation, signature: &Signature) -> Result<(), Mismatch> {
        same_equations(&self.axioms, equations, signature)?;
        let is_instance = self.goals.iter().any(|general| general.match_either_way(goal.sides()).is_some());
        if is_instance { Ok(()) } else { Err(self.other_goal(goal, signature)) }
    }

    /// The terms modulo the axioms are a model unless an instance of a goal follows. A disproof excludes that for a
    /// single goal without variables directly, and for any goals through the equality encoding.
    fn bind_disproof(&self, equations: &[Equation], goal: &Equation, signature: &Signature) -> Result<(), Mismatch> {
        if let (Some(truth), Some(falsity), 2) = (goal.lhs.view().root(), goal.rhs.view().root(), goal.size()) {
            let mut candidates = equations
                .iter()
                .filter(|equation| equation.rhs == goal.lhs && equation.lhs.size() == 3)
                .filter_map(|equation| equation.lhs.view().root());
            let encodes = |eq| {
                same_equations(
                    &[equality_encoding([eq, truth, falsity], Var::new(0), &self.goals).0, self.axioms.clone()]
                        .concat(),
                    equations,
                    signature,
                )
                .is_ok()
            };
            if candidates.any(encodes) {
                return Ok(());
            }
        }
        same_equations(&self.axioms, equations, signature)?;
        match &self.goals[..] {
            [] => Ok(()),
            [only] if only.variables().next().is_none() && (only.undirected() == goal.undirected() || self.is_conjecture(goal)) => Ok(()),
            [only] if only.variables().next().is_none() => Err(self.other_goal(goal, signature)),
            _ => Err(Mismatch("the problem asks whether any instance of any of its goals follows, and the certificate disproves one equation only".to_owned())),
        }
    }
}

impl Problem {
    /// Checks that a claim is about this problem, and says what it settles if it is true.
    ///
    /// The claim's `signature` must extend the problem's, as it does if the certificate was read into it.
    pub fn bind(&self, claim: &Claim, signature: &Signature) -> Result<Settled, Mismatch> {
        if !signature.extends(&self.signature) {
            return Err(Mismatch("its signature does not extend the problem's".to_owned()));
        }
        match (&self.question, claim) {
            (
                Question::Equations(axioms)
                | Question::Modulo(axioms)
                | Question::Entailment(Entailment { axioms, .. }),
                Claim::OrderedCompletion { equations, .. } | Claim::Completion { equations, .. },
            ) => {
                let has_no_goal = matches!(&self.question, Question::Entailment(entailment) if entailment.goals.is_empty())
                    && !self.notes.numerals_may_differ;
                same_equations(axioms, equations, signature)
                    .map(|()| if has_no_goal { Settled::Satisfiable } else { Settled::Completed })
            }
            (Question::Entailment(entailment), Claim::Follows { equations, goal })
                if entailment.is_conjecture(goal) =>
            {
                same_equations(&entailment.axioms, equations, signature).map(|()| Settled::Unsatisfiable)
            }
            (
                Question::Entailment(entailment),
                Claim::Follows { equations, goal } | Claim::InstanceFollows { equations, goal },
            ) => entailment.bind_proof(equations, goal, signature).map(|()| Settled::Unsatisfiable),
            (Question::Entailment(_), Claim::DoesNotFollow { .. }) if self.notes.numerals_may_differ => Err(Mismatch(
                "in TPTP different numbers are different things, and the certificate's model need not keep them apart"
                    .to_owned(),
            )),
            (Question::Entailment(entailment), Claim::DoesNotFollow { equations, goal }) => {
                entailment.bind_disproof(equations, goal, signature).map(|()| Settled::Satisfiable)
            }
            (Question::Confluence(expected), _) if let Some((rules, settled)) = about_confluence(claim) => {
                same_rules(expected, &rules, signature).map(|()| settled)
            }
            (Question::Equations(expected), _) if let Some((rules, settled)) = about_confluence(claim) => {
                same_rules(&unconditional(expected), &rules, signature).map(|()| settled)
            }
            (Question::Infeasibility(expected, asked), Claim::Infeasible { rules, query }) => {
                same_rules(expected, rules, signature)?;
                same_query(asked, query, signature).map(|()| Settled::Infeasible)
            }
            (Question::Infeasibility(expected, asked), Claim::Feasible { rules, query }) => {
                same_rules(expected, rules, signature)?;
                same_query(asked, query, signature).map(|()| Settled::Feasible)
            }
            (question, _) => Err(Mismatch(format!(
                "the problem {}, and the certificate claims something else",
                match question {
                    Question::Equations(_) => "is a set of equations or rules with no goal",
                    Question::Modulo(_) => "has rules modulo a theory",
                    Question::Entailment(_) => "asks whether a goal follows",
                    Question::Confluence(_) => "asks for confluence",
                    Question::Infeasibility(..) => "asks for infeasibility",
                }
            ))),
        }
    }
}
