//! Goes through the steps of an output, and finds for each the facts that it states.

mod chain;
mod inferences;
mod leaves;

use ceta_horn::Role;
use ceta_problems::{Entailment, Problem};
use ceta_proofs::Limits;
use ceta_terms::Signature;

use crate::citations::{self, bottom_up};
use crate::clauses::{Clause, Clausifier};
use crate::error::{Fault, Imported};
use crate::facts::{FactId, Facts, Literal, Origin};
use crate::inputs::Inputs;
use crate::splits::{Assumptions, Splits};
use crate::step::{Source, Step};
use crate::symbols::Symbols;
use crate::{ImportErrorKind, Options};

/// The facts, which hold the results of inner inferences too, may have this many times the symbols of a certificate.
const ROOM: usize = 4;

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
    /// The most symbols in all facts.
    room: usize,
    pub(crate) facts: Facts,
    pub(crate) symbols: Symbols,
    pub(crate) splits: Splits,
    inputs: Inputs,
    clausifier: Clausifier,
    /// Then a clause without a source is taken as it is: a model need not be derived from the problem.
    pub(crate) is_saturation: bool,
}

impl<'a> Replay<'a> {
    pub(crate) fn new(
        text: &'a str,
        (problem, entailment): (&'a Problem, &Entailment),
        signature: &'a mut Signature,
        options: &Options,
    ) -> Replay<'a> {
        let (limits, room) = (options.limits, options.size.saturating_mul(ROOM));
        let (mut facts, symbols) = (Facts::default(), Symbols::new(problem, entailment, limits.term_size));
        let inputs = Inputs::new(entailment, &symbols, &mut facts);
        let clausifier = Clausifier::new(problem.notes.truth.unwrap_or_else(|| signature.fresh_symbol("true", 0)));
        let splits = Splits::default();
        Replay {
            text,
            problem,
            signature,
            limits,
            room,
            facts,
            symbols,
            splits,
            inputs,
            clausifier,
            is_saturation: false,
        }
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
            if self.facts.size() > self.room {
                let fault = ImportErrorKind::TooLarge.because("is not rebuilt: the steps so far have too many symbols");
                return Err(step.error(self.text, fault));
            }
        }
        Ok(stated)
    }

    fn step(&mut self, step: &Step, parents: &[(&Step, &Stated)]) -> Result<Stated, Fault> {
        self.limits.check_deadline()?;
        let (literals, shape, assumptions) = self.content(step)?;
        let mut facts = Vec::new();
        match (&step.source, shape) {
            (Source::Inferred(inferences), Shape::Empty) => self.contradiction(&assumptions, inferences, parents)?,
            (source, Shape::Empty) => self.false_input(source, &assumptions)?,
            (source, _) => {
                for literal in literals {
                    let origin = match source {
                        Source::Inferred(it) => {
                            Origin::Instance(self.consequence(&literal, &assumptions, it, parents)?)
                        }
                        _ => self.leaf(&literal, source)?,
                    };
                    facts.push(self.facts.add(literal, origin));
                }
            }
        }
        Ok(Stated { facts, shape, assumptions })
    }

    /// The literals that a step states, and what they assume.
    fn content(
        &mut self,
        Step { formula, source, is_conjecture, .. }: &Step,
    ) -> Result<(Vec<Literal>, Shape, Assumptions), Fault> {
        let is_introduced = matches!(source, Source::Introduced);
        if is_introduced {
            self.note_difference(formula);
        }
        Ok(match self.clausifier.clause(formula, &self.splits).filter(|_| !is_conjecture) {
            Some(Clause { literal: Some(literal), assumptions }) => (vec![literal], Shape::Unit, assumptions),
            Some(Clause { literal: None, assumptions }) => (Vec::new(), Shape::Empty, assumptions),
            None if is_introduced && self.is_convention(formula)? => Default::default(),
            None => {
                let role = if *is_conjecture { Role::Conjecture } else { Role::Assumption };
                let conjunction = self.clausifier.conjunction(formula, role, self.signature)?;
                (conjunction.literals, Shape::Formula, Assumptions::new())
            }
        })
    }
}
