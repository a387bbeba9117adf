//! What the evidence for all parts of one proof shares.

use std::borrow::Cow;

use ceta_kernel::generated::evidence::Join;
use ceta_kernel::generated::specification::Term as KernelTerm;
use ceta_kernel::{Context, build};
use ceta_proofs::{Certified, Limits};
use ceta_terms::{Equation, Signature};

use crate::Result;
use crate::joins::{Joins, RuleJoins};

/// The kernel's recursions end by themselves, so it gets all the fuel there is.
pub(crate) const FUEL: u64 = u64::MAX;

/// A system whose critical pairs the kernel will ask about.
#[derive(Debug)]
pub(crate) enum System<'c> {
    Ordered(Box<Joins<'c>>),
    Plain(RuleJoins),
}

impl System<'_> {
    pub(crate) fn critical_pair<'a>(&self, cx: &'a Context, s: KernelTerm<'_>, t: KernelTerm<'_>) -> Result<Join<'a>> {
        match self {
            System::Ordered(joins) => joins.critical_pair(cx, s, t),
            System::Plain(joins) => joins.critical_pair(cx, s, t),
        }
    }
}

/// Builds evidence in an arena. Each kind of proof adds its methods in a module of its own.
pub(crate) struct Builder<'a, 'c> {
    pub(crate) cx: &'a Context,
    /// Some proofs name a symbol whose arity only the check knows, so it can grow.
    pub(crate) signature: Cow<'c, Signature>,
    pub(crate) certified: &'c Certified,
    pub(crate) limits: Limits,
    /// The oracle knows each by its place here.
    pub(crate) systems: Vec<System<'c>>,
}

impl<'a> Builder<'a, '_> {
    pub(crate) fn rules(&self, rules: &[Equation]) -> Result<crate::Rules<'a>> {
        build::equations(self.cx, rules)
    }

    pub(crate) fn next_system(&self) -> u64 {
        self.systems.len() as u64
    }
}
