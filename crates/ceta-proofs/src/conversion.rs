//! Conversions, and lists of lemmas that are each proved by one.

use ceta_rewriting::{Index, Walk, parallel_step};
use ceta_terms::{Equation, Position, Term};
use ceta_trs::check_step;
use rustc_hash::FxHashSet;

use crate::check::Checker;
use crate::{Failure, Origin, Part, Reason};

/// A chain of equational steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Conversion {
    /// The terms on the way, each one parallel step from the last. The two ends may be left out.
    Terms(Vec<Term>),
    /// The first term, and single steps from it.
    Steps(Term, Vec<EquationStep>),
}

/// One step of a conversion.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EquationStep {
    /// Where the equation applies.
    pub position: Position,
    /// A variant of an available equation, or of its mirror image.
    pub equation: Equation,
    /// Whether it applies from right to left.
    pub flipped: bool,
    /// The term after the step.
    pub result: Term,
}

/// An equation and a conversion between its sides, which may use earlier lemmas.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lemma {
    /// The equation.
    pub equation: Equation,
    /// Its proof.
    pub conversion: Conversion,
    /// Where the lemma was read from.
    pub origin: Origin,
}

/// Equations that are known to hold, in both directions.
#[derive(Default)]
pub(crate) struct Known(Index<2>);

impl Known {
    pub(crate) fn new(equations: &[Equation]) -> Known {
        let mut known = Known::default();
        equations.iter().for_each(|equation| known.add(equation));
        known
    }

    /// Whether the sides of a pair differ by instances of the equations, at disjoint positions.
    pub(crate) fn has_parallel_step(&self, pair: &Equation) -> bool {
        parallel_step(&self.0, pair.lhs.view(), pair.rhs.view(), &mut Walk::default(), |_| ())
    }

    fn add(&mut self, equation: &Equation) {
        for sides in [equation.directed(false), equation.directed(true)] {
            if self.0.variants(sides).next().is_none() {
                self.0.insert(sides, 0);
            }
        }
    }
}

impl Checker<'_> {
    /// Checks that a conversion leads from the left side of `goal` to its right side.
    pub(crate) fn conversion(&self, known: &Known, goal: &Equation, conversion: &Conversion) -> Result<(), Failure> {
        let signature = &self.signature;
        match conversion {
            Conversion::Terms(terms) => {
                let (mut current, mut walk) = (&goal.lhs, Walk::default());
                for next in terms.iter().chain([&goal.rhs]) {
                    if !parallel_step(&known.0, current.view(), next.view(), &mut walk, |_| ()) {
                        let message = format!(
                            "no parallel step with the available equations leads\nfrom {}\nto   {}",
                            signature.brief(current),
                            signature.brief(next)
                        );
                        // A walk that gets stuck on the end term has already proved the goal.
                        return Reason::Conversion.unless(*current == goal.rhs, || message);
                    }
                    current = next;
                }
                Ok(())
            }
            // As in CeTA, the steps start at the goal whatever the first term says. It only serves to explain a fault.
            Conversion::Steps(start, steps) => self.equation_steps(known, goal, steps).map_err(|failure| {
                if *start == goal.lhs {
                    return failure;
                }
                let (start, lhs) = (signature.brief(start), signature.brief(&goal.lhs));
                Reason::Conversion.because(format!("the conversion starts at {start}, not at {lhs}"))
            }),
        }
    }

    fn equation_steps(&self, known: &Known, goal: &Equation, steps: &[EquationStep]) -> Result<(), Failure> {
        let signature = &self.signature;
        let mut current = &goal.lhs;
        for (EquationStep { position, equation, flipped, result }, number) in steps.iter().zip(1..) {
            let is_known = known.0.variants(equation.sides()).next().is_some();
            let unknown = || format!("{} is neither an input equation nor an earlier lemma", signature.brief(equation));
            let rule = equation.directed(*flipped);
            Reason::Conversion
                .unless(is_known, unknown)
                .and_then(|()| {
                    check_step([current.view(), result.view()], position, rule, signature, Reason::Conversion)
                })
                .map_err(|failure| failure.within(format!("step {number} of the conversion")))?;
            current = result;
        }
        Reason::Conversion.unless(*current == goal.rhs, || {
            format!("the conversion ends at {}, not at {}", signature.brief(current), signature.brief(&goal.rhs))
        })
    }

    /// Checks that each lemma follows from the equations, and that each of `wanted` is literally among them.
    pub(crate) fn lemmas(&self, equations: &[Equation], lemmas: &[Lemma], wanted: &[Equation]) -> Result<(), Failure> {
        self.observe(Part::Lemmas(equations, lemmas));
        let mut known = Known::new(equations);
        for (Lemma { equation, conversion, origin }, number) in lemmas.iter().zip(1..) {
            self.limits.check_deadline()?;
            self.conversion(&known, equation, conversion).map_err(|failure| {
                failure.within(format!("lemma {number}, {}", self.signature.brief(equation))).at(*origin)
            })?;
            known.add(equation);
        }
        let proved: FxHashSet<&Equation> = lemmas.iter().map(|lemma| &lemma.equation).collect();
        let Some(missing) = wanted.iter().find(|equation| !proved.contains(equation)) else { return Ok(()) };
        let mut message = format!("{} is not among the lemmas", self.signature.brief(missing));
        if let Some(near) = lemmas
            .iter()
            .find(|lemma| lemma.equation.is_variant_of(missing) || lemma.equation.flipped().is_variant_of(missing))
        {
            message +=
                &format!("\n{} is, but direction and variable names must agree", self.signature.brief(&near.equation));
        }
        Err(Reason::Conversion.because(message))
    }
}
