//! What the formula of a step says, in literals.

use ceta_horn::{ErrorKind, Formula, Role, Sort, Sorts, encode};
use ceta_terms::{Equation, Signature, Symbol, Term, Var};
use rustc_hash::FxHashMap;

use crate::ImportErrorKind;
use crate::error::Fault;
use crate::facts::Literal;
use crate::splits::{Assumption, Assumptions, Splits};

/// The most formulas that are no clauses, each counted once more for each existential variable. Naming one takes a look
/// at all before it.
const MAX_FORMULAS: usize = 5_000;

/// At most one literal, which holds under some assumptions. Without a literal, they contradict each other.
#[derive(Debug, Default)]
pub(crate) struct Clause {
    pub(crate) literal: Option<Literal>,
    pub(crate) assumptions: Assumptions,
}

/// The literals of a formula that is no clause, with a new symbol for each existential variable.
pub(crate) struct Conjunction {
    pub(crate) literals: Vec<Literal>,
    pub(crate) skolems: Vec<Symbol>,
}

/// Takes formulas apart. A predicate becomes a function with the value `truth`, as in the problem.
pub(crate) struct Clausifier {
    truth: Symbol,
    /// The predicates that say that their argument differs from a term, each with a constant for that term.
    differences: FxHashMap<Symbol, Symbol>,
    /// The count for [`MAX_FORMULAS`].
    formulas: usize,
}

impl Clausifier {
    pub(crate) fn new(truth: Symbol) -> Clausifier {
        Clausifier { truth, differences: FxHashMap::default(), formulas: 0 }
    }

    /// Has `p(s)` be read as `s != c` for a new constant `c`. Vampire splits `s != t` into `p(s)` and `~p(t)`, and the
    /// latter is then the definition `t = c`.
    pub(crate) fn read_as_difference(&mut self, predicate: Symbol, signature: &mut Signature) {
        let name = signature.name(predicate).to_string();
        self.differences.entry(predicate).or_insert_with(|| signature.fresh_symbol(&name, 0));
    }

    fn equation(&self, atom: &Term) -> Equation {
        Equation::new(atom.clone(), Term::constant(self.truth))
    }

    fn literal(&self, atom: &Term, holds: bool) -> Literal {
        match atom.view().root().and_then(|predicate| self.differences.get(&predicate)) {
            Some(&other) => {
                let sides = Equation::new(atom.view().at(1).to_term(), Term::constant(other));
                Literal { sides, is_positive: !holds }
            }
            None => Literal { sides: self.equation(atom), is_positive: holds },
        }
    }

    /// The clause, if the formula is one.
    pub(crate) fn clause(&self, formula: &Formula, splits: &Splits) -> Option<Clause> {
        let (mut clause, mut disjuncts) = (Clause::default(), vec![(formula, true)]);
        while let Some((disjunct, is_positive)) = disjuncts.pop() {
            let literal = match (disjunct, is_positive) {
                (Formula::Equal(sides), _) => Literal { sides: sides.clone(), is_positive },
                (Formula::Holds(atom), _) => match atom.view().root().filter(|&name| splits.names(name)) {
                    Some(name) => {
                        clause.assumptions.insert(Assumption { name, holds: !is_positive });
                        continue;
                    }
                    None => self.literal(atom, is_positive),
                },
                (Formula::Not(body), _) => {
                    disjuncts.push((body, !is_positive));
                    continue;
                }
                (Formula::Or(_) | Formula::Forall(..), true) | (Formula::And(_) | Formula::Exists(..), false) => {
                    disjuncts.extend(disjunct.parts().into_iter().map(|part| (part, is_positive)));
                    continue;
                }
                _ => return None,
            };
            if clause.literal.replace(literal).is_some() {
                return None;
            }
        }
        Some(clause)
    }

    /// The literals of a formula, or of its negation if it is a conjecture.
    pub(crate) fn conjunction(
        &mut self,
        formula: &Formula,
        role: Role,
        signature: &mut Signature,
    ) -> Result<Conjunction, Fault> {
        if self.formulas > MAX_FORMULAS {
            let excess =
                format!("comes behind more than {MAX_FORMULAS} formulas that are no clauses, which is not supported");
            return Err(ImportErrorKind::NotCovered.because(excess));
        }
        let mut variables = Vec::new();
        let body = self.untyped_equations(formula, &mut variables);
        variables.sort_unstable();
        variables.dedup();
        let closed = Formula::Forall(variables.into_iter().map(|x| (x, Sort::INDIVIDUAL)).collect(), Box::new(body));
        match encode(&[(role, closed)], &Sorts::default(), signature) {
            Ok(encoded) if encoded.legend.is_empty() => {
                self.formulas += 1 + encoded.skolems.len();
                let axioms = encoded.axioms.into_iter().map(|(sides, _)| Literal::positive(sides));
                let goals = encoded.goals.into_iter().map(|(sides, _)| Literal::negative(sides));
                let skolems = encoded.skolems.into_iter().map(|(symbol, _)| symbol).collect();
                Ok(Conjunction { literals: axioms.chain(goals).collect(), skolems })
            }
            Err(error) if !matches!(error.kind, ErrorKind::NotHorn(_)) => {
                Err(ImportErrorKind::NotCovered.because(format!("is not supported: {error}")))
            }
            _ => Err(ImportErrorKind::NotCovered
                .because("has a clause with several literals; only unit equations and inequalities are rebuilt")),
        }
    }

    /// The formula without sorts and predicates. Each occurrence of a variable is noted.
    fn untyped_equations(&self, formula: &Formula, variables: &mut Vec<Var>) -> Formula {
        variables.extend(formula.terms().into_iter().flat_map(|term| term.variables()));
        let mut part = |part: &Formula| self.untyped_equations(part, variables);
        let untyped = |bound: &[(Var, Sort)]| bound.iter().map(|&(x, _)| (x, Sort::INDIVIDUAL)).collect();
        match formula {
            Formula::Holds(atom) => Formula::Equal(self.equation(atom)),
            Formula::Not(body) => Formula::Not(Box::new(part(body))),
            Formula::And(parts) => Formula::And(parts.iter().map(part).collect()),
            Formula::Or(parts) => Formula::Or(parts.iter().map(part).collect()),
            Formula::Iff(left, right) => Formula::Iff(Box::new(part(left)), Box::new(part(right))),
            Formula::Forall(bound, body) => Formula::Forall(untyped(bound), Box::new(part(body))),
            Formula::Exists(bound, body) => Formula::Exists(untyped(bound), Box::new(part(body))),
            other => other.clone(),
        }
    }
}
