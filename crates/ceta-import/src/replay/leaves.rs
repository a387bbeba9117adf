//! Steps without parents: inputs, and the names that a prover introduces.

use ceta_horn::{Formula, Role};

use super::Replay;
use crate::ImportErrorKind;
use crate::clauses::Clause;
use crate::error::Fault;
use crate::facts::{Literal, Origin};
use crate::skolems::{Roles, identify};
use crate::splits::Assumptions;
use crate::step::Source;

impl Replay<'_> {
    /// Why a literal without parents holds.
    pub(super) fn leaf(&mut self, literal: &Literal, source: &Source) -> Result<Origin, Fault> {
        if matches!(source, Source::Input | Source::Unstated)
            && let Some(input) = self.inputs.find(literal, &mut self.symbols, &self.facts)?
        {
            return Ok(Origin::Instance(input));
        }
        match source {
            Source::Input => Err(self.not_in_problem(literal, "is not in the problem")),
            _ if self.is_saturation => Ok(Origin::Assumed),
            Source::Encoding => {
                Err(ImportErrorKind::NotCovered.because("encodes the goals in a way that is not rebuilt"))
            }
            _ if self.symbols.define(literal)? => Ok(Origin::Definition),
            Source::Unstated => Err(self.not_in_problem(literal, "has no parents, and is not in the problem")),
            _ => {
                Err(ImportErrorKind::Step.because("is introduced by the prover, but is no definition of a new symbol"))
            }
        }
    }

    fn not_in_problem(&self, literal: &Literal, cause: &str) -> Fault {
        let contrast = self.inputs.contrast(literal, &self.facts, self.signature);
        if self.problem.notes.legend.is_empty() {
            return ImportErrorKind::Problem.because(format!("{cause}{contrast}"));
        }
        let remark = "the problem has more than unit equations, and a prover's own encoding of it is not rebuilt";
        ImportErrorKind::NotCovered.because(format!("{cause}; {remark}{contrast}"))
    }

    /// Checks a `$false` without parents. That is how E lists a goal `s != s`.
    pub(super) fn false_input(&mut self, source: &Source, assumptions: &Assumptions) -> Result<(), Fault> {
        let goal = self.inputs.contradiction(&self.facts).filter(|_| matches!(source, Source::Input));
        let goal = goal.ok_or_else(|| ImportErrorKind::Step.because("states a contradiction, and has no parents"))?;
        self.splits.note_contradiction(goal, assumptions.clone());
        Ok(())
    }

    /// Notes if an introduced formula is `~p(t)` for a new `p`, by which Vampire splits an inequality.
    pub(super) fn note_difference(&mut self, formula: &Formula) {
        if let Formula::Not(negated) = formula
            && let Formula::Holds(atom) = &**negated
            && let Some(predicate) = atom.view().root()
            && self.symbols.is_new(predicate)
            && self.signature.arity(predicate) == 1
        {
            self.clausifier.read_as_difference(predicate, self.signature);
        }
    }

    /// Whether an introduced formula only gives names: to a literal for splitting, or to Skolem functions.
    pub(super) fn is_convention(&mut self, formula: &Formula) -> Result<bool, Fault> {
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
}
