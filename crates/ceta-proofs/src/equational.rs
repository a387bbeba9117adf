//! Proofs and disproofs of an equation from equations.

use ceta_completion::{Evidence, GroundComplete};
use ceta_confluence::{CrProof, NonJoin};
use ceta_orders::Assumptions;
use ceta_rewriting::{Rewriter, unless_too_costly};
use ceta_terms::{Equation, match_terms};
use ceta_trs::{RewriteSequence, Trs};

use crate::certified::{Fidelity, Presentation, System};
use crate::check::Checker;
use crate::conversion::Known;
use crate::{
    Answer, CompletionProof, Conversion, Failure, Inference, Lemma, OrderedCompletion, OrderedSystem, Part, Reason,
};

/// A proof that a goal follows.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EquationalProof {
    /// A tree in equational logic, in postorder.
    Tree(Vec<Inference>),
    /// A conversion between the sides.
    Conversion(Conversion),
    /// Lemmas, one of which is the goal.
    Lemmas(Vec<Lemma>),
    /// A complete system in which the sides have the same normal form.
    Completion(Vec<Equation>, CompletionProof),
}

/// A proof that a goal does not follow.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Disproof {
    /// A complete system in which the sides have different normal forms.
    Completion(Vec<Equation>, CompletionProof),
    /// The same with a system that may prove more than the equations.
    ApproximateCompletion(Vec<Equation>, CompletionProof),
    /// A ground complete system in which the ground sides have different normal forms.
    OrderedCompletion(OrderedCompletion),
    /// The same with no run, for a system that may prove more than the equations.
    ApproximateOrderedCompletion(OrderedSystem),
    /// Refutes an inequality: one of the lemmas is an instance of its sides.
    ConvertibleInstance(Vec<Lemma>),
    /// A confluent system, terminating or not, in which the sides have no common reduct.
    Confluence(Box<ConfluentSystem>),
}

/// The parts of [`Disproof::Confluence`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ConfluentSystem {
    /// Rules with which each equation is one parallel step, in any direction.
    pub rules: Vec<Equation>,
    /// The proof that they are confluent.
    pub confluence: CrProof,
    /// A rewrite sequence from each side of the goal.
    pub sequences: [RewriteSequence; 2],
    /// The proof that their ends do not join.
    pub separation: NonJoin,
}

impl Checker<'_> {
    pub(crate) fn equational_proof(
        &self,
        equations: &[Equation],
        goal: &Equation,
        proof: &EquationalProof,
    ) -> Result<Option<Presentation>, Failure> {
        match proof {
            EquationalProof::Tree(tree) => {
                let proved = self.conclusion(equations, tree)?;
                Reason::Goal.unless(proved == *goal, || {
                    format!(
                        "the tree proves {}, not the goal {}",
                        self.signature.brief(&proved),
                        self.signature.brief(goal)
                    )
                })?;
            }
            EquationalProof::Conversion(conversion) => self.conversion(&Known::new(equations), goal, conversion)?,
            EquationalProof::Lemmas(lemmas) => self.lemmas(equations, lemmas, std::slice::from_ref(goal))?,
            EquationalProof::Completion(rules, proof) => {
                let presentation = self.completion(equations, rules, proof, Fidelity::Exact)?;
                let decision = presentation.decide(goal)?;
                if decision.answer != Answer::Follows {
                    return Err(self.wrong_normal_forms(goal, &decision.normal_forms?));
                }
                return Ok(Some(presentation));
            }
        }
        Ok(None)
    }

    pub(crate) fn disproof(
        &self,
        equations: &[Equation],
        goal: &Equation,
        proof: &Disproof,
    ) -> Result<Option<Presentation>, Failure> {
        let presentation = match proof {
            Disproof::Completion(rules, proof) => self.completion(equations, rules, proof, Fidelity::Exact)?,
            Disproof::ApproximateCompletion(rules, proof) => {
                self.completion(equations, rules, proof, Fidelity::Approximate)?
            }
            Disproof::OrderedCompletion(completion) => {
                return self.ordered_disproof(equations, goal, completion).map(Some);
            }
            Disproof::Confluence(system) => return self.disproof_by_confluence(equations, goal, system).map(|()| None),
            Disproof::ApproximateOrderedCompletion(system) => self.approximation(equations, goal, system)?,
            Disproof::ConvertibleInstance(_) => {
                return Err(Reason::ProofKind.because(
                    "a <convertibleInstance> refutes an inequality, but the goal is an <equation>\nif the goal means s != t, write it as <inequality>",
                ));
            }
        };
        self.separates(presentation, goal).map(Some)
    }

    /// Terms that are convertible with confluent rules have a common reduct (Church and Rosser).
    fn disproof_by_confluence(
        &self,
        equations: &[Equation],
        goal: &Equation,
        system: &ConfluentSystem,
    ) -> Result<(), Failure> {
        let ConfluentSystem { rules, confluence, sequences, separation } = system;
        let known = Known::new(rules);
        if let Some(equation) = equations.iter().find(|equation| !known.has_parallel_step(equation)) {
            let equation = self.signature.brief(equation);
            return Err(Reason::Conversion.because(format!("the input equation {equation} is no step with the rules")));
        }
        Reason::Goal.unless(sequences.each_ref().map(|sequence| sequence.start.view()) == goal.sides(), || {
            format!("the rewrite sequences do not start at the sides of the goal {}", self.signature.brief(goal))
        })?;
        self.unconditionally(|checker| {
            checker.confluence(rules, confluence)?;
            checker.apart(
                &Trs::new(rules, self.limits),
                sequences.each_ref().map(|it| (&it.start, &it.steps[..])),
                separation,
            )
        })
    }

    /// Checks a ground complete system that has no run.
    fn approximation(
        &self,
        equations: &[Equation],
        goal: &Equation,
        system: &OrderedSystem,
    ) -> Result<Presentation, Failure> {
        self.observe(Part::Ordered(equations, system, None));
        let system = self.ground_complete(system, &self.ground_order(system)?)?;
        self.within_signature(&system, equations, goal)?;
        // A conversion between ground terms can be made ground, and each of its steps is then joinable.
        if let Some(equation) = system.first_uncovered(equations)? {
            return Err(Reason::Conversion.because(format!(
                "the input equation {} could not be shown ground joinable",
                self.signature.brief(equation)
            )));
        }
        let fidelity = self.fidelity_of_cover(&system, equations)?;
        Ok(Presentation::new(System::Ordered(Box::new(system)), fidelity, equations, self.limits))
    }

    /// Covering the ground instances says nothing about other terms: the rules `f(a) → a` and `f(b) → b` cover
    /// `f(x) = x`. Only a confluent system could make use of more.
    fn fidelity_of_cover(&self, system: &GroundComplete, equations: &[Equation]) -> Result<Fidelity, Failure> {
        if !matches!(system.evidence(), Evidence::Confluent(_)) {
            return Ok(Fidelity::ApproximateOnGroundTerms);
        }
        let mut rewriter = Rewriter::new(self.limits);
        for equation in equations {
            let normal_forms = rewriter.normal_forms(system.system(), equation.sides(), &Assumptions::NONE);
            if unless_too_costly(normal_forms)?.is_none_or(|[s, t]| s != t) {
                return Ok(Fidelity::ApproximateOnGroundTerms);
            }
        }
        Ok(Fidelity::Approximate)
    }

    pub(crate) fn ordered_disproof(
        &self,
        equations: &[Equation],
        goal: &Equation,
        completion: &OrderedCompletion,
    ) -> Result<Presentation, Failure> {
        let system = self.ordered_completion(equations, &completion.system, &completion.run)?;
        self.within_signature(&system, equations, goal)?;
        self.separates(
            Presentation::new(System::Ordered(Box::new(system)), Fidelity::Exact, equations, self.limits),
            goal,
        )
    }

    pub(crate) fn convertible_instance(
        &self,
        equations: &[Equation],
        goal: &Equation,
        lemmas: &[Lemma],
    ) -> Result<(), Failure> {
        self.lemmas(equations, lemmas, &[])?;
        let has_instance = |flipped: bool| {
            lemmas.iter().any(|lemma| match_terms(goal.directed(flipped), lemma.equation.sides()).is_some())
        };
        Reason::Goal.unless(has_instance(false), || {
            let hint = if has_instance(true) { "\none is an instance of the mirrored goal" } else { "" };
            format!("no lemma is an instance of the goal {}{hint}", self.signature.brief(goal))
        })
    }

    fn within_signature(
        &self,
        system: &GroundComplete,
        equations: &[Equation],
        goal: &Equation,
    ) -> Result<(), Failure> {
        let signature = &self.signature;
        Reason::Goal.unless(goal.variables().next().is_none(), || {
            format!("ordered completion disproves only ground equations, and {} is not one", signature.brief(goal))
        })?;
        let Some((symbol, equation)) =
            equations.iter().chain([goal]).find_map(|equation| Some((system.foreign_symbol(equation)?, equation)))
        else {
            return Ok(());
        };
        Err(Reason::Signature.because(format!(
            "a symbol is not in the order: {}/{}, which occurs in {}",
            signature.show(symbol),
            signature.arity(symbol),
            signature.brief(equation)
        )))
    }

    /// Checks that the normal forms of the goal show that it does not follow.
    fn separates(&self, presentation: Presentation, goal: &Equation) -> Result<Presentation, Failure> {
        let normal_forms = presentation.normal_forms(goal)?;
        match presentation.judge(goal, &normal_forms) {
            Answer::DoesNotFollow => Ok(presentation),
            _ => Err(self.wrong_normal_forms(goal, &normal_forms)),
        }
    }

    fn wrong_normal_forms(&self, goal: &Equation, normal_forms: &Equation) -> Failure {
        let [s, t] = normal_forms.sides();
        let (goal, left, right) = (self.signature.brief(goal), self.signature.brief(s), self.signature.brief(t));
        Reason::Goal.because(if s == t {
            format!("both sides of the goal {goal} have the normal form {left}")
        } else {
            format!("the sides of the goal {goal} have different normal forms, {left} and {right}")
        })
    }
}
