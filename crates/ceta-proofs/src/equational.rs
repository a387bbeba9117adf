//! Proofs and disproofs of an equation from equations.

use ceta_completion::GroundComplete;
use ceta_terms::{Equation, Signature, Substitution, Symbol, Term, TooLarge, match_terms};
use rustc_hash::FxHashSet;

use crate::certified::Presentation;
use crate::check::Checker;
use crate::conversion::Known;
use crate::{
    Answer, Certified, CompletionProof, Conversion, Failure, Lemma, OrderedCompletion, OrderedSystem, Part, Reason,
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

/// A node of a proof tree. Its premises are the trees just before it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Inference {
    /// `t = t`.
    Reflexivity(Term),
    /// One premise, mirrored.
    Symmetry,
    /// Two premises with the same middle term.
    Transitivity,
    /// An instance of an input equation.
    Assumption(Equation, Substitution),
    /// One premise for each argument of the symbol.
    Congruence(Symbol),
}

impl Inference {
    /// The number of premises.
    pub fn premises(&self, signature: &Signature) -> usize {
        match self {
            Inference::Reflexivity(_) | Inference::Assumption(..) => 0,
            Inference::Symmetry => 1,
            Inference::Transitivity => 2,
            Inference::Congruence(symbol) => signature.arity(*symbol),
        }
    }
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
}

impl Checker<'_> {
    pub(crate) fn equational_proof(
        &self,
        equations: &[Equation],
        goal: &Equation,
        proof: &EquationalProof,
    ) -> Result<Presentation, Failure> {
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
                return self.decides(self.completion(equations, rules, proof, true)?, goal, Answer::Follows);
            }
        }
        Ok(Presentation::None)
    }

    pub(crate) fn disproof(
        &self,
        equations: &[Equation],
        goal: &Equation,
        proof: &Disproof,
    ) -> Result<Presentation, Failure> {
        let presentation = match proof {
            Disproof::Completion(rules, proof) => self.completion(equations, rules, proof, true)?,
            Disproof::ApproximateCompletion(rules, proof) => self.completion(equations, rules, proof, false)?,
            Disproof::OrderedCompletion(completion) => return self.ordered_disproof(equations, goal, completion),
            Disproof::ApproximateOrderedCompletion(system) => {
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
                Presentation::Ordered { system: Box::new(system), exact: false }
            }
            Disproof::ConvertibleInstance(_) => {
                return Err(Reason::ProofKind.because(
                    "a <convertibleInstance> refutes an inequality, but the goal is an <equation>\nif the goal means s != t, write it as <inequality>",
                ));
            }
        };
        self.decides(presentation, goal, Answer::DoesNotFollow)
    }

    pub(crate) fn ordered_disproof(
        &self,
        equations: &[Equation],
        goal: &Equation,
        completion: &OrderedCompletion,
    ) -> Result<Presentation, Failure> {
        let system = self.ordered_completion(equations, &completion.system, &completion.run)?;
        self.within_signature(&system, equations, goal)?;
        self.decides(Presentation::Ordered { system: Box::new(system), exact: true }, goal, Answer::DoesNotFollow)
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

    /// Checks that a complete system gives this answer for the goal.
    fn decides(&self, presentation: Presentation, goal: &Equation, expected: Answer) -> Result<Presentation, Failure> {
        let certified = Certified { presentation, limits: self.limits };
        let (normal_forms, answer) = certified.decide(goal)?.unzip();
        Reason::Goal.unless(answer == Some(expected), || {
            let [s, t] = normal_forms.as_ref().unwrap_or(goal).sides();
            let (goal, left, right) = (self.signature.brief(goal), self.signature.brief(s), self.signature.brief(t));
            if s == t {
                format!("both sides of the goal {goal} have the normal form {left}")
            } else {
                format!("the sides of the goal {goal} have different normal forms, {left} and {right}")
            }
        })?;
        Ok(certified.presentation)
    }

    /// The equation that a tree proves.
    fn conclusion(&self, equations: &[Equation], tree: &[Inference]) -> Result<Equation, Failure> {
        let (signature, limit) = (&self.signature, self.limits.term_size);
        let equations: FxHashSet<&Equation> = equations.iter().collect();
        let malformed = || Reason::Conversion.because("the inferences do not form one tree");
        let (mut proved, mut pending_size): (Vec<Equation>, usize) = (Vec::new(), 0);
        for inference in tree {
            let premises =
                proved.split_off(proved.len().checked_sub(inference.premises(signature)).ok_or_else(malformed)?);
            let conclusion = match inference {
                Inference::Reflexivity(term) => Equation::new(term.clone(), term.clone()),
                Inference::Symmetry => premises[0].flipped(),
                Inference::Transitivity => {
                    let (first, second) = (&premises[0], &premises[1]);
                    Reason::Conversion.unless(first.rhs == second.lhs, || {
                        format!(
                            "transitivity needs the same middle term in\n  {}\n  {}",
                            signature.brief(first),
                            signature.brief(second)
                        )
                    })?;
                    Equation::new(first.lhs.clone(), second.rhs.clone())
                }
                Inference::Assumption(equation, substitution) => {
                    Reason::Conversion.unless(equations.contains(equation), || {
                        format!("{} is not literally an input equation", signature.brief(equation))
                    })?;
                    Equation::new(
                        substitution.apply_within(equation.lhs.view(), limit)?,
                        substitution.apply_within(equation.rhs.view(), limit)?,
                    )
                }
                Inference::Congruence(symbol) => {
                    let [lhs, rhs] =
                        [0, 1].map(|side| Term::apply(*symbol, premises.iter().map(|premise| premise.sides()[side])));
                    Equation::new(lhs, rhs)
                }
            };
            pending_size = pending_size + conclusion.size() - premises.iter().map(Equation::size).sum::<usize>();
            if pending_size / 2 > limit {
                return Err(TooLarge(limit).into());
            }
            proved.push(conclusion);
        }
        proved.pop().filter(|_| proved.is_empty()).ok_or_else(malformed)
    }
}
