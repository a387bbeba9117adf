//! Adding and dropping redundant rules (Nagele, Felgenhauer and Middeldorp).

use ceta_rewriting::{Failure, Reason};
use ceta_terms::{Equation, Term};
use ceta_trs::Trs;

use crate::checker::{difference, steps};
use crate::walk::Rules::All;
use crate::walk::{Phase, walk};
use crate::{Checker, CrDisproof, CrProof};

impl Checker<'_> {
    /// Convertible terms stay so in the new system, so they join there, and each new step is a sequence of old ones.
    pub(crate) fn redundant_rules(
        &self,
        old: &Trs<'_>,
        system: &[Equation],
        depth: u64,
        conversions: &[Vec<Term>],
        proof: &CrProof,
    ) -> Result<(), Failure> {
        self.require_derivable(old, system, depth)?;
        let (new, any_steps) = (Trs::new(system, self.limits), [Phase::either(All, All).parallel()]);
        for rule in difference(old.rules(), system) {
            self.limits.check_deadline()?;
            let is_converted = conversions.iter().any(|terms| walk(&new, rule, terms, &any_steps).is_some());
            Reason::Confluence.unless(is_converted || new.join(rule.sides(), depth)?.is_some(), || {
                format!(
                    "the rule {} is dropped, but the new system does not join its sides within {}, and no listed \
                     conversion connects them",
                    self.show(rule),
                    steps(depth)
                )
            })?;
        }
        self.premise(system, proof, "the system with redundant rules added or dropped")
    }

    /// Both systems reach the same terms.
    pub(crate) fn added_rules(
        &self,
        old: &Trs<'_>,
        system: &[Equation],
        depth: u64,
        proof: &CrDisproof,
    ) -> Result<(), Failure> {
        self.require_subset(old.rules(), system, "the new system")?;
        self.require_derivable(old, system, depth)?;
        self.refuted_premise(system, proof, "the system with redundant rules added")
    }

    /// Each new rule is a rewrite sequence of the old system. A conversion would not do.
    fn require_derivable(&self, old: &Trs<'_>, system: &[Equation], depth: u64) -> Result<(), Failure> {
        for rule in difference(system, old.rules()) {
            Reason::Confluence.unless(old.path(rule.lhs.view(), rule.rhs.view(), depth)?.is_some(), || {
                let (rule, depth) = (self.show(rule), steps(depth));
                format!("the rule {rule} is added, but its left side does not reach its right side within {depth}")
            })?;
        }
        Ok(())
    }
}
