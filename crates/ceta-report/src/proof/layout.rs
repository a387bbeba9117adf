//! Putting a derivation into the notation of its problem.

use std::collections::{BTreeSet, HashSet};

use ceta_problems::{Basis, Format, Label, Problem};
use ceta_terms::{Equation, Renaming, Signature, Symbol, Term, match_terms};

use super::text::{ChainText, ProofText, Statement, StepText};
use super::{Chain, Derivation, Fact, cited_axioms, parts};
use crate::explanation::{Conjunctions, Heading, legend, shown};
use crate::{GoalExplanation, count};

/// The most steps that are shown, in the lemmas together and in each chain of the goal.
const MAX_STEPS: usize = 5_000;

/// Prints the terms of one statement, and numbers its variables as it meets them.
struct Printer<'a> {
    signature: &'a Signature,
    renaming: Renaming,
    axioms: &'a [Label],
}

impl<'a> Printer<'a> {
    fn new(signature: &'a Signature, problem: &'a Problem) -> Printer<'a> {
        Printer { signature, renaming: Renaming::default(), axioms: &problem.notes.axioms }
    }

    fn term(&mut self, term: &Term) -> String {
        shown(self.signature, &self.renaming.term(term.view())).to_string()
    }

    fn equation(&mut self, equation: &Equation) -> String {
        shown(self.signature, &equation.map(|side| self.renaming.term(side))).to_string()
    }

    fn statement(&mut self, heading: Heading, equation: &Equation, chain: Option<&Chain>) -> Statement {
        let (equation, chain) = (self.equation(equation), chain.map(|chain| self.chain(chain)));
        Statement { heading, equation, values: Vec::new(), chain, parts: Vec::new() }
    }

    fn chain(&mut self, chain: &Chain) -> ChainText {
        let start = self.term(&chain.start);
        let steps = chain.steps.iter().take(MAX_STEPS).map(|step| StepText {
            by: match step.fact {
                Fact::Axiom(number) => Heading::new("axiom", number, self.axioms),
                Fact::Lemma(number) => Heading::new("lemma", number, &[]),
            },
            reversed: step.reversed,
            term: self.term(&step.result),
            pieces: shown(self.signature, &self.renaming.term(step.result.view())).split_at(step.offset),
        });
        ChainText { start, steps: steps.collect() }
    }
}

/// The equations of a goal that is a conjunction, and a chain for each.
struct Parts {
    equations: Vec<Equation>,
    chains: Vec<Chain>,
}

impl Parts {
    fn of(derivation: &Derivation, problem: &Problem) -> Option<Parts> {
        let conjunctions = Conjunctions::of(problem)?;
        let (equations, chains) =
            (conjunctions.parts(&derivation.goal)?, parts::split(&derivation.chain, conjunctions)?);
        Some(Parts { equations, chains })
    }
}

impl ProofText {
    pub(crate) fn new(derivation: &Derivation, explanation: &GoalExplanation<'_>) -> ProofText {
        let GoalExplanation { problem, entailment, signature, .. } = *explanation;
        let (short, parts) = (signature.with_short_variables(), Parts::of(derivation, problem));
        let goal_chains = parts.as_ref().map_or(std::slice::from_ref(&derivation.chain), |parts| &parts.chains);
        let chains = || derivation.lemmas.iter().chain(goal_chains);

        let used = cited_axioms(chains());
        let axioms = used.iter().map(|&number| {
            let heading = Heading::new("axiom", number, &problem.notes.axioms);
            Printer::new(&short, problem).statement(heading, &entailment.axioms[number], None)
        });
        let (mut steps, mut left_out) = (0, 0);
        let lemmas = derivation.lemmas.iter().enumerate().map(|(number, chain)| {
            steps += chain.steps.len();
            left_out += if steps > MAX_STEPS { chain.steps.len() } else { 0 };
            let (heading, proof) = (Heading::new("lemma", number, &[]), Some(chain).filter(|_| steps <= MAX_STEPS));
            Printer::new(&short, problem).statement(heading, &chain.equation(), proof)
        });
        let lemmas = lemmas.collect();
        left_out += goal_chains.iter().map(|chain| chain.steps.len().saturating_sub(MAX_STEPS)).sum::<usize>();
        let omitted = (left_out > 0).then(|| {
            let left_out = count(left_out, "step");
            format!("The proof is too long to show whole: it has {left_out} more. The certificate has them all.")
        });

        let mut symbols: HashSet<Symbol> = chains().flat_map(Chain::terms).flat_map(|it| it.view().symbols()).collect();
        symbols.extend(used.iter().flat_map(|&number| entailment.axioms[number].symbols()));
        let goal = goal(derivation, parts.as_ref(), problem, &short);
        let (legend, remarks) =
            (legend(problem, entailment, &symbols), remarks(&used, derivation.goal_number, problem));
        ProofText { legend, remarks, axioms: axioms.collect(), lemmas, goal, omitted }
    }
}

/// A conjecture may give axioms, and an axiom may give the goal.
fn remarks(axioms: &BTreeSet<usize>, goal: usize, problem: &Problem) -> Vec<String> {
    let notes = &problem.notes;
    let is_assumed = |&&axiom: &&usize| notes.axioms.get(axiom).is_some_and(Label::is_from_conjecture);
    let assumed = axioms.iter().filter(is_assumed).map(|&axiom| {
        format!("{} comes from assuming that the conjecture is false.", Heading::new("axiom", axiom, &[]).title())
    });
    // Only these formats can deny anything.
    let label = notes.goals.get(goal).filter(|_| matches!(problem.format, Format::Tptp | Format::Prover9));
    let is_denied = label.is_some_and(|label| !label.is_about_goal() && label.basis != Basis::Introduced);
    let denied = is_denied.then(|| "The goal is what an axiom denies, so its proof gives a contradiction.".to_owned());
    assumed.chain(denied).collect()
}

/// The goal keeps the names that the file gives its variables.
fn goal(derivation: &Derivation, parts: Option<&Parts>, problem: &Problem, short: &Signature) -> Statement {
    let Derivation { goal, chain, goal_number, .. } = derivation;
    let (mut signature, mut seen) = (short.clone(), HashSet::new());
    let variables: Vec<_> = goal.variables().filter(|&x| seen.insert(x)).collect();
    variables.iter().for_each(|&x| _ = signature.variable(&problem.signature.variable_name(x)));

    let mut printer = Printer::new(&signature, problem);
    let heading = Heading::new("goal", *goal_number, &problem.notes.goals);
    let Some(values) = match_terms(goal.sides(), chain.sides()) else {
        return printer.statement(heading, &chain.equation(), Some(chain));
    };
    let mut statement = printer.statement(heading, goal, Some(chain).filter(|_| parts.is_none()));
    for variable in variables {
        let (name, value) = (Term::var(variable), values.get(variable));
        let value = value.filter(|&value| *value != name);
        statement.values.extend(value.map(|value| format!("{} = {}", printer.term(&name), printer.term(value))));
    }
    if let Some(Parts { equations, chains }) = parts {
        statement.equation = equations.iter().map(|part| printer.equation(part)).collect::<Vec<_>>().join(" and ");
        let part = |(number, chain): (usize, &Chain)| {
            printer.statement(Heading::new("part", number, &[]), &chain.equation(), Some(chain))
        };
        statement.parts = chains.iter().enumerate().map(part).collect();
    }
    statement
}
