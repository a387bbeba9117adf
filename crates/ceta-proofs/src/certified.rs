//! An accepted certificate, and the word problems that it decides.

use ceta_completion::{Evidence, GroundComplete};
use ceta_confluence::joins_by_search;
use ceta_orders::Assumptions;
use ceta_rewriting::{LimitError, Limits, RewriteSystem, Rewriter, equal_modulo_ac, unless_too_costly};
use ceta_terms::{Equation, Symbol};

use crate::OrderedSystem;
use crate::conversion::Known;

/// How the conversions of a system compare with those of the input equations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fidelity {
    /// They are the same.
    Exact,
    /// The system has all those of the equations, and may have more.
    Approximate,
    /// The same, but only between ground terms over the signature of its order.
    ApproximateOnGroundTerms,
}

/// A complete system that a proof has established.
#[derive(Clone, Debug)]
pub(crate) enum System {
    Ordered(Box<GroundComplete>),
    Rules(Box<RewriteSystem>),
}

impl System {
    fn rewriting(&self) -> &RewriteSystem {
        match self {
            System::Ordered(complete) => complete.system(),
            System::Rules(system) => system,
        }
    }

    /// Whether it is confluent on all terms, over any signature.
    fn is_confluent(&self) -> bool {
        match self {
            System::Ordered(complete) => matches!(complete.evidence(), Evidence::Confluent(_)),
            System::Rules(_) => true,
        }
    }
}

/// A system for the input equations.
#[derive(Clone, Debug)]
pub(crate) struct Presentation {
    system: System,
    fidelity: Fidelity,
    /// The input equations, unless normal forms settle every question.
    axioms: Vec<Equation>,
    limits: Limits,
}

/// The proof that a certificate was accepted. Only [`check`](crate::check) makes one.
#[derive(Clone, Debug)]
pub struct Certified {
    pub(crate) presentation: Option<Presentation>,
    pub(crate) findings: Findings,
}

/// What a check has worked out about the parts of a proof, and the evidence for the kernel needs again.
#[derive(Clone, Debug, Default)]
pub(crate) struct Findings {
    /// The systems inside proofs of infeasibility.
    pub(crate) systems: Vec<(OrderedSystem, GroundComplete)>,
    /// The places of the entries that rule out overlaps.
    pub(crate) overlap_entries: Vec<usize>,
}

impl Findings {
    pub(crate) fn keep(&mut self, claimed: &OrderedSystem, presentation: Presentation) {
        if let System::Ordered(complete) = presentation.system {
            self.systems.push((claimed.clone(), *complete));
        }
    }
}

/// Whether an equation follows from the equations of a claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// It does.
    Follows,
    /// It does not.
    DoesNotFollow,
    /// No criterion settles it.
    Undecided(Undecided),
}

/// Why normal forms do not settle whether an equation follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Undecided {
    /// They differ, but the equation has variables and the system is certified for ground terms only.
    NotGround,
    /// They differ, but this symbol is outside the certified signature.
    ForeignSymbol(Symbol),
    /// They are equal, but the system may prove more than the equations.
    Approximation,
}

/// What an [`Answer`] rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Criterion {
    /// The normal forms.
    NormalForms,
    /// The sides differ by instances of input equations, at disjoint positions.
    Instance,
    /// The sides are equal modulo the laws of associativity and commutativity among the input equations.
    ModuloAc,
    /// The sides join once their variables are new constants.
    Joinable,
}

/// An answer with its grounds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Decision {
    /// Whether the equation follows.
    pub answer: Answer,
    /// Why.
    pub criterion: Criterion,
    /// The normal forms of its sides, or the limit that they are past.
    pub normal_forms: Result<Equation, LimitError>,
}

impl Certified {
    /// The ground complete system for the claim's equations, if the proof has one.
    pub fn ground_complete(&self) -> Option<&GroundComplete> {
        match &self.presentation.as_ref()?.system {
            System::Ordered(complete) => Some(complete),
            System::Rules(_) => None,
        }
    }

    /// What the check has made of an ordered system of the proof.
    #[doc(hidden)]
    pub fn ground_complete_for(&self, claimed: &OrderedSystem) -> Option<&GroundComplete> {
        let inner = self.findings.systems.iter().find(|(system, _)| system == claimed);
        inner.map(|(_, complete)| complete).or_else(|| self.ground_complete())
    }

    /// In a proof of almost-orthogonality, the places of the entries that were needed and hold.
    #[doc(hidden)]
    pub fn overlap_entries(&self) -> &[usize] {
        &self.findings.overlap_entries
    }

    /// The rewrite relation of the complete or ground complete system, if the proof has one.
    pub fn system(&self) -> Option<&RewriteSystem> {
        Some(self.presentation.as_ref()?.system.rewriting())
    }

    /// Whether the [system](Certified::system) may prove more than the claim's equations.
    pub fn is_approximation(&self) -> bool {
        self.presentation.as_ref().is_some_and(|presentation| presentation.fidelity != Fidelity::Exact)
    }

    /// The normal forms of both sides and whether the equation follows, if the proof has a
    /// [system](Certified::system).
    pub fn decide(&self, equation: &Equation) -> Result<Option<(Equation, Answer)>, LimitError> {
        self.decision(equation)?.map(|decision| Ok((decision.normal_forms?, decision.answer))).transpose()
    }

    /// Like [`Certified::decide`], with the grounds, and also for some equations whose normal forms are past a limit.
    pub fn decision(&self, equation: &Equation) -> Result<Option<Decision>, LimitError> {
        self.presentation.as_ref().map(|presentation| presentation.decide(equation)).transpose()
    }
}

impl Presentation {
    pub(crate) fn new(system: System, fidelity: Fidelity, axioms: &[Equation], limits: Limits) -> Presentation {
        let needs_axioms = fidelity != Fidelity::Exact || !system.is_confluent();
        Presentation { system, fidelity, axioms: if needs_axioms { axioms.to_vec() } else { Vec::new() }, limits }
    }

    pub(crate) fn decide(&self, equation: &Equation) -> Result<Decision, LimitError> {
        let normal_forms = self.normal_forms(equation);
        let answer =
            normal_forms.as_ref().map(|normal_forms| self.judge(equation, normal_forms)).map_err(|limit| *limit);
        if !matches!(answer, Ok(Answer::Follows | Answer::DoesNotFollow))
            && let Some(criterion) = self.find_conversion(equation)?
        {
            return Ok(Decision { answer: Answer::Follows, criterion, normal_forms });
        }
        Ok(Decision { answer: answer?, criterion: Criterion::NormalForms, normal_forms })
    }

    pub(crate) fn normal_forms(&self, equation: &Equation) -> Result<Equation, LimitError> {
        match &self.system {
            System::Ordered(complete) => Ok(complete.decide(equation)?.normal_forms),
            System::Rules(system) => {
                let mut rewriter = Rewriter::new(self.limits);
                rewriter.normal_forms(system, equation.sides(), &Assumptions::NONE).map(Equation::from_sides)
            }
        }
    }

    /// What the normal forms of an equation say about it.
    pub(crate) fn judge(&self, equation: &Equation, normal_forms: &Equation) -> Answer {
        if normal_forms.lhs != normal_forms.rhs {
            self.doubt_about_no(equation).map_or(Answer::DoesNotFollow, Answer::Undecided)
        } else if self.fidelity == Fidelity::Exact || equation.lhs == equation.rhs {
            Answer::Follows
        } else {
            Answer::Undecided(Undecided::Approximation)
        }
    }

    /// Different normal forms mean no only on terms where two things hold: the system is confluent, and it has every
    /// conversion of the input equations. Both always hold on the ground terms over the signature.
    fn doubt_about_no(&self, equation: &Equation) -> Option<Undecided> {
        let System::Ordered(complete) = &self.system else { return None };
        if self.system.is_confluent() && self.fidelity != Fidelity::ApproximateOnGroundTerms {
            return None;
        }
        let foreign = complete.foreign_symbol(equation).map(Undecided::ForeignSymbol);
        foreign.or(equation.variables().next().map(|_| Undecided::NotGround))
    }

    /// A criterion by which the sides are convertible with the input equations.
    fn find_conversion(&self, equation: &Equation) -> Result<Option<Criterion>, LimitError> {
        if Known::new(&self.axioms).has_parallel_step(equation) {
            return Ok(Some(Criterion::Instance));
        } else if equal_modulo_ac(&self.axioms, equation.sides()) {
            return Ok(Some(Criterion::ModuloAc));
        } else if self.fidelity != Fidelity::Exact {
            // A step of an approximation need not follow from the equations.
            return Ok(None);
        }
        let joins = match &self.system {
            System::Ordered(complete) => complete.joins_as_constants(equation),
            System::Rules(system) => joins_by_search(system, equation.sides(), self.limits),
        };
        Ok((unless_too_costly(joins)? == Some(true)).then_some(Criterion::Joinable))
    }
}
