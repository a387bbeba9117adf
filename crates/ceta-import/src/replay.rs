//! Goes through the steps of an output, and finds for each the facts that it states.

use ceta_horn::{Formula, Role};
use ceta_problems::{Entailment, Problem};
use ceta_proofs::Limits;
use ceta_terms::{Signature, Term};

use crate::ImportErrorKind;
use crate::citations::{self, bottom_up};
use crate::clauses::{Clause, Clausifier};
use crate::error::{Fault, Imported};
use crate::facts::{FactId, Facts, Literal, Origin};
use crate::inputs::Inputs;
use crate::rebuild::{Goal, Rebuilder, is_parallel_step};
use crate::skolems::{Roles, identify};
use crate::splits::{Assumptions, Splits, propagation_refutes};
use crate::step::{Inference, Link, Source, Step};
use crate::symbols::Symbols;

/// What a step has stated.
#[derive(Clone, Debug, Default)]
pub(crate) struct Stated {
    pub(crate) facts: Vec<FactId>,
    pub(crate) shape: Shape,
    assumptions: Assumptions,
}

impl Stated {
    pub(crate) fn is_contradiction(&self) -> bool {
        self.shape == Shape::Empty && self.assumptions.is_empty()
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Shape {
    /// One literal.
    Unit,
    /// `$false`, under its assumptions.
    Empty,
    /// Literals that hold together, perhaps none. For a conjecture, those of its negation.
    #[default]
    Formula,
}

pub(crate) struct Replay<'a> {
    pub(crate) text: &'a str,
    problem: &'a Problem,
    pub(crate) signature: &'a mut Signature,
    limits: Limits,
    pub(crate) facts: Facts,
    pub(crate) symbols: Symbols,
    pub(crate) splits: Splits,
    inputs: Inputs,
    clausifier: Clausifier,
    /// Whether a clause without a source is taken as it is. A saturation needs no derivation.
    pub(crate) admits_unstated: bool,
}

impl<'a> Replay<'a> {
    pub(crate) fn new(
        text: &'a str,
        (problem, entailment): (&'a Problem, &Entailment),
        signature: &'a mut Signature,
        limits: Limits,
    ) -> Replay<'a> {
        let (mut facts, symbols) = (Facts::default(), Symbols::new(problem, entailment, limits.term_size));
        let inputs = Inputs::new(entailment, &symbols, &mut facts);
        let clausifier = Clausifier::new(problem.notes.truth.unwrap_or_else(|| signature.fresh_symbol("true", 0)));
        let splits = Splits::default();
        Replay { text, problem, signature, limits, facts, symbols, splits, inputs, clausifier, admits_unstated: false }
    }

    /// Checks every step, also those that the result does not rest on.
    pub(crate) fn run(&mut self, steps: &[Step]) -> Imported<Vec<Stated>> {
        let _span = tracing::info_span!("rebuild", steps = steps.len()).entered();
        let parents = citations::parents(steps, self.text)?;
        let order = bottom_up(0..steps.len(), |place| parents[place].iter().copied())
            .map_err(|place| steps[place].error(self.text, ImportErrorKind::Step.because("rests on itself")))?;
        let mut stated = vec![Stated::default(); steps.len()];
        for place in order {
            let step = &steps[place];
            let parents: Vec<(&Step, &Stated)> = parents[place].iter().map(|&at| (&steps[at], &stated[at])).collect();
            stated[place] = match &step.source {
                Source::Chain(start, links) => self.chain(step, start, links, &parents)?,
                _ => self.step(step, &parents).map_err(|fault| step.error(self.text, fault))?,
            };
        }
        Ok(stated)
    }

    fn step(&mut self, step: &Step, parents: &[(&Step, &Stated)]) -> Result<Stated, Fault> {
        self.limits.check_deadline()?;
        let is_conjecture = step.is_conjecture;
        if let (Source::Introduced, Formula::Not(atom)) = (&step.source, &step.formula)
            && let Formula::Holds(atom) = &**atom
            && let Some(predicate) =
                atom.view().root().filter(|&it| self.symbols.is_new(it) && self.signature.arity(it) == 1)
        {
            self.clausifier.read_as_difference(predicate, self.signature);
        }
        let clause = self.clausifier.clause(&step.formula, &self.splits).filter(|_| !is_conjecture);
        let (literals, shape, assumptions) = match clause {
            Some(Clause { literal: Some(literal), assumptions }) => (vec![literal], Shape::Unit, assumptions),
            Some(Clause { literal: None, assumptions }) => (Vec::new(), Shape::Empty, assumptions),
            None if matches!(step.source, Source::Introduced) && self.is_convention(&step.formula)? => {
                return Ok(Stated::default());
            }
            None => {
                let role = if is_conjecture { Role::Conjecture } else { Role::Assumption };
                let literals = self.clausifier.conjunction(&step.formula, role, self.signature)?.literals;
                (literals, Shape::Formula, Assumptions::new())
            }
        };
        let mut facts = Vec::new();
        match &step.source {
            Source::Inferred(inferences) if shape == Shape::Empty => {
                self.contradiction(&assumptions, inferences, parents)?
            }
            source if shape == Shape::Empty => {
                let goal = self.inputs.contradiction(&self.facts).filter(|_| matches!(source, Source::Input));
                let failure = || ImportErrorKind::Step.because("states a contradiction, and has no parents");
                self.splits.note_contradiction(goal.ok_or_else(failure)?, assumptions.clone());
            }
            Source::Inferred(inferences) => {
                require_assumptions(&assumptions, parents)?;
                for literal in literals {
                    let from = self.consequence(&literal, &assumptions, inferences, parents)?;
                    facts.push(self.facts.add(literal, Origin::Instance(from)));
                }
            }
            source => {
                for literal in literals {
                    let origin = self.leaf(&literal, source)?;
                    facts.push(self.facts.add(literal, origin));
                }
            }
        }
        Ok(Stated { facts, shape, assumptions })
    }

    /// Why a literal without parents holds.
    fn leaf(&mut self, literal: &Literal, source: &Source) -> Result<Origin, Fault> {
        let is_unstated = matches!(source, Source::Unstated);
        if !matches!(source, Source::Introduced)
            && let Some(input) = self.inputs.find(literal, &mut self.symbols, &self.facts)?
        {
            Ok(Origin::Instance(input))
        } else if self.admits_unstated && !matches!(source, Source::Input) {
            // The steps of a saturation need not lead back to the problem: only its clauses go into the certificate.
            Ok(Origin::Assumed)
        } else if !matches!(source, Source::Input) && self.symbols.define(literal)? {
            Ok(Origin::Definition)
        } else if matches!(source, Source::Introduced) {
            Err(ImportErrorKind::Step.because("is introduced by the prover, but is no definition of a new symbol"))
        } else if !self.problem.notes.legend.is_empty() {
            let contrast = self.inputs.contrast(literal, &self.facts, self.signature);
            Err(ImportErrorKind::NotCovered.because(format!(
                "is not in the problem, which has more than unit equations; a prover's own encoding is not rebuilt{contrast}"
            )))
        } else {
            let cause = if is_unstated { "has no parents, and is not in the problem" } else { "is not in the problem" };
            let contrast = self.inputs.contrast(literal, &self.facts, self.signature);
            Err(ImportErrorKind::Problem.because(format!("{cause}{contrast}")))
        }
    }

    /// Whether an introduced formula only gives names: to a literal for splitting, or to Skolem functions.
    fn is_convention(&mut self, formula: &Formula) -> Result<bool, Fault> {
        match formula {
            Formula::Forall(_, body) => self.is_convention(body),
            Formula::Iff(name, body) => Ok(self.names_literal(name, body)),
            Formula::Or(parts) => match &parts[..] {
                [Formula::Not(existential), witnessed] => self.names_witnesses(existential, witnessed).map(|()| true),
                _ => Ok(false),
            },
            _ => Ok(false),
        }
    }

    fn names_literal(&mut self, name: &Formula, body: &Formula) -> bool {
        let Formula::Holds(atom) = name else { return false };
        let is_free = |&name: &_| atom.size() == 1 && self.symbols.is_new(name) && !self.splits.names(name);
        match (atom.view().root().filter(is_free), self.clausifier.clause(body, &self.splits)) {
            (Some(name), Some(Clause { literal: Some(literal), assumptions })) if assumptions.is_empty() => {
                self.splits.define(name, literal, &mut self.facts);
                true
            }
            _ => false,
        }
    }

    /// Checks Vampire's `(? [X] : A) => A[sK]`. The step that uses it shows again what `sK` stands for.
    fn names_witnesses(&mut self, existential: &Formula, witnessed: &Formula) -> Result<(), Fault> {
        let before = self.clausifier.conjunction(existential, Role::Assumption, self.signature)?;
        let after = self.clausifier.conjunction(witnessed, Role::Assumption, self.signature)?;
        let roles = Roles { is_new: &|it| self.symbols.is_new(it), is_skolem: &|it| before.skolems.contains(&it) };
        let limit = self.limits.term_size;
        let has_source =
            |it: &&Literal| before.literals.iter().any(|known| identify(it, known, &roles, limit).is_some());
        match after.literals.iter().find(|literal| !has_source(literal)) {
            None => Ok(()),
            Some(literal) => Err(ImportErrorKind::Step.because(format!(
                "does more than name witnesses by new symbols\nit states: {}",
                literal.describe(self.signature)
            ))),
        }
    }

    fn rebuild(
        &mut self,
        goal: Goal<'_>,
        inferences: &[Inference],
        parents: &[(&Step, &Stated)],
    ) -> Result<FactId, Fault> {
        let cited: Vec<(&str, &[FactId])> =
            parents.iter().map(|(step, stated)| (&*step.name, &*stated.facts)).collect();
        Rebuilder::new(&mut self.facts, goal, self.limits).rebuild(inferences, &cited, self.signature)
    }

    /// A fact of which a literal is an instance.
    fn consequence(
        &mut self,
        literal: &Literal,
        assumptions: &Assumptions,
        inferences: &[Inference],
        parents: &[(&Step, &Stated)],
    ) -> Result<FactId, Fault> {
        let formulas = parents.iter().filter(|(_, stated)| stated.shape == Shape::Formula);
        for &known in formulas.flat_map(|(_, stated)| &stated.facts) {
            if self.symbols.restates(literal, &self.facts[known].literal)? {
                return Ok(known);
            }
        }
        match self.splits.component(literal, assumptions, &self.facts) {
            Some(assumed) => Ok(assumed),
            None => self.rebuild(Goal::Literal(literal), inferences, parents),
        }
    }

    /// Checks that some assumptions, perhaps none, contradict the parents.
    fn contradiction(
        &mut self,
        assumptions: &Assumptions,
        inferences: &[Inference],
        parents: &[(&Step, &Stated)],
    ) -> Result<(), Fault> {
        let empty = parents.iter().filter(|(_, stated)| stated.shape == Shape::Empty);
        let known: Vec<&Assumptions> = empty.map(|(_, stated)| &stated.assumptions).collect();
        if !known.is_empty() {
            let failure = || ImportErrorKind::Step.because("does not follow from its parents by unit propagation");
            return propagation_refutes(assumptions, &known).then_some(()).ok_or_else(failure);
        }
        require_assumptions(assumptions, parents)?;
        for (_, stated) in parents {
            if let [fact] = stated.facts[..]
                && self.splits.note_proof(fact, &stated.assumptions, assumptions, &self.facts)
            {
                return Ok(());
            }
        }
        let fact = self.rebuild(Goal::Contradiction, inferences, parents)?;
        self.splits.note_contradiction(fact, assumptions.clone());
        Ok(())
    }

    /// Checks a proof of Twee's. A fault has the place of its link.
    fn chain(&mut self, step: &Step, start: &Term, links: &[Link], parents: &[(&Step, &Stated)]) -> Imported<Stated> {
        let fail =
            |offset: usize, message: String| step.error_at(self.text, offset, ImportErrorKind::Step.because(message));
        let (mut terms, mut by) = (vec![start.clone()], Vec::new());
        let mut current = start;
        for (link, (_, cited)) in links.iter().zip(parents) {
            let equations: Vec<FactId> = cited.facts.iter().copied().filter(|&id| self.facts.is_positive(id)).collect();
            if !is_parallel_step(&self.facts, &equations, [current.view(), link.result.view()]) {
                let miss =
                    crate::rebuild::describe_link(&self.facts, &equations, [current, &link.result], self.signature);
                return Err(fail(link.offset, format!("has a step that does not follow from {}{miss}", link.by)));
            }
            current = &link.result;
            terms.push(current.clone());
            by.extend(equations);
        }
        let proved = Literal::positive(ceta_terms::Equation::new(start.clone(), current.clone()));
        let claimed = self.clausifier.clause(&step.formula, &self.splits).and_then(|clause| clause.literal);
        let Some(claimed) = claimed.filter(|claimed| proved.subsumes(claimed)) else {
            return Err(fail(
                step.offset,
                format!("is not what its chain shows\nthe chain shows: {}", proved.describe(self.signature)),
            ));
        };
        let from = self.facts.add(proved, Origin::Chain { terms, by });
        let facts = vec![self.facts.add(claimed, Origin::Instance(from))];
        Ok(Stated { facts, shape: Shape::Unit, assumptions: Assumptions::new() })
    }
}

fn require_assumptions(assumptions: &Assumptions, parents: &[(&Step, &Stated)]) -> Result<(), Fault> {
    match parents.iter().find(|(_, stated)| !stated.assumptions.is_subset(assumptions)) {
        Some((parent, _)) => Err(ImportErrorKind::Step.because(format!("drops an assumption of {}", parent.title()))),
        None => Ok(()),
    }
}
