//! The inference steps of oKB.

use ceta_terms::Term;

/// One step, with its terms `s`, `t`, `u` in the order in which CPF gives them. `⇒` is a decreasing rewrite step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// `t ← s → u` adds `t ≈ u`.
    Deduce(Term, Term, Term),
    /// `s > t` turns `s ≈ t` into `s → t`.
    OrientLeft(Term, Term),
    /// `t > s` turns `s ≈ t` into `t → s`.
    OrientRight(Term, Term),
    /// Removes `s ≈ s`.
    Delete(Term),
    /// `s ⇒ u` turns `s ≈ t` into `u ≈ t`.
    SimplifyLeft(Term, Term, Term),
    /// `t ⇒ u` turns `s ≈ t` into `s ≈ u`.
    SimplifyRight(Term, Term, Term),
    /// `t ⇒ u` turns `s → t` into `s → u`.
    Compose(Term, Term, Term),
    /// `t ⇒ u` turns `t → s` into `u ≈ s`. The rule's right side comes first.
    Collapse(Term, Term, Term),
}

impl Step {
    /// The name of the step in CPF.
    pub fn name(&self) -> &'static str {
        match self {
            Step::Deduce(..) => "deduce",
            Step::OrientLeft(..) => "orientl",
            Step::OrientRight(..) => "orientr",
            Step::Delete(..) => "delete",
            Step::SimplifyLeft(..) => "simplifyl",
            Step::SimplifyRight(..) => "simplifyr",
            Step::Compose(..) => "compose",
            Step::Collapse(..) => "collapse",
        }
    }

    /// The terms, in order.
    pub fn terms(&self) -> Vec<&Term> {
        match self {
            Step::Delete(s) => vec![s],
            Step::OrientLeft(s, t) | Step::OrientRight(s, t) => vec![s, t],
            Step::Deduce(s, t, u)
            | Step::SimplifyLeft(s, t, u)
            | Step::SimplifyRight(s, t, u)
            | Step::Compose(s, t, u)
            | Step::Collapse(s, t, u) => vec![s, t, u],
        }
    }
}
