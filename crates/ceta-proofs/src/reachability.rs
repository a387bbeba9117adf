//! Non-reachability and non-joinability in an unconditional system S.
//!
//! NR(S,s,t) says that no σ has `sσ →* tσ`. No argument here needs a symbol to be fresh: each turns such a sequence
//! into one in the next system, and further rules for a symbol only add sequences.

use std::borrow::Cow;

use ceta_rewriting::{Index, Walk};
use ceta_terms::{Equation, Symbol, TermRef};

use crate::check::Checker;
use crate::{Disproof, Failure, OrderedCompletion, Part, Reason, Tcap, equality_encoding};

/// A proof of NR(S,s,t).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NonReachabilityProof {
    /// Changes to the question, in order.
    pub reductions: Vec<SystemReduction>,
    /// The proof for the question that they leave.
    pub conclusion: Unreachable,
}

/// Replaces a question of reachability by another.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SystemReduction {
    /// Flips the rules and swaps the terms.
    Reverse,
    /// Replaces the rules by ones of which they are instances.
    Generalize(Vec<Equation>),
}

/// The last step of a proof of non-reachability.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unreachable {
    /// The cap of the source rules out the target.
    Tcap,
    /// The two ground terms are not even convertible.
    Disproof(Disproof),
    /// With `eq(x,x) = true` and `eq(s,t) = false` added, `true` and `false` are not convertible.
    Encoded {
        /// The symbols `eq`, `true` and `false`.
        symbols: [Symbol; 3],
        /// The completion that shows it.
        completion: OrderedCompletion,
    },
}

/// A proof that no instances of two terms, under one substitution, have a common reduct.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NonJoinabilityProof {
    /// Their caps do not unify.
    Tcap,
    /// One is a ground normal form, and the other does not reach it.
    GroundNormalForm(NonReachabilityProof),
}

/// Whether a term is ground and no left side matches any of its subterms.
pub fn is_ground_normal_form(term: TermRef<'_>, rules: &[Equation]) -> bool {
    let (mut left_sides, mut walk) = (Index::default(), Walk::default());
    rules.iter().for_each(|rule| left_sides.insert([rule.lhs.view()], 0));
    term.is_ground() && !term.subterms().any(|(_, subterm)| left_sides.has_generalization([subterm], &mut walk))
}

impl Checker<'_> {
    /// Checks NR(rules, s, t) for the pair `(s,t)`.
    pub(crate) fn non_reachability(
        &mut self,
        rules: &[Equation],
        mut pair: Equation,
        proof: &NonReachabilityProof,
    ) -> Result<(), Failure> {
        let mut rules = Cow::Borrowed(rules);
        for reduction in &proof.reductions {
            self.limits.check_deadline()?;
            match reduction {
                // Read backwards, a sequence from sσ to tσ is one with the flipped rules from tσ to sσ.
                SystemReduction::Reverse => {
                    (rules, pair) = (rules.iter().map(Equation::flipped).collect(), pair.flipped())
                }
                // A step with an instance of a rule is a step with that rule.
                SystemReduction::Generalize(general) => {
                    let (mut index, mut walk) = (Index::default(), Walk::default());
                    general.iter().for_each(|rule| index.insert(rule.sides(), 0));
                    if let Some(rule) = rules.iter().find(|rule| !index.has_generalization(rule.sides(), &mut walk)) {
                        return Err(Reason::Infeasibility.because(format!(
                            "the rule {} is no instance of an approximating rule",
                            self.signature.brief(rule.as_rule())
                        )));
                    }
                    rules = Cow::Borrowed(general);
                }
            }
        }
        self.observe(Part::Unreachable(&rules, &pair, &proof.conclusion));
        let checked = match &proof.conclusion {
            Unreachable::Tcap => {
                let (mut tcap, [s, t]) = (Tcap::new(&rules, self.limits), pair.sides());
                Reason::Infeasibility
                    .unless(!tcap.may_reach_by_any_test(s, t)?, || "tcap does not rule it out".to_owned())
            }
            // Ground terms are their own instances, and a rewrite sequence is a conversion.
            Unreachable::Disproof(disproof) => Reason::Infeasibility
                .unless(pair.variables().next().is_none(), || {
                    "an equational disproof needs both terms to be ground".to_owned()
                })
                .and_then(|()| self.inner_disproof(&rules, &pair, disproof)),
            Unreachable::Encoded { symbols, completion } => {
                let x = self.signature.to_mut().variable("x");
                let (mut equations, goal) = equality_encoding(*symbols, x, std::slice::from_ref(&pair));
                equations.extend_from_slice(&rules);
                self.ordered_disproof(&equations, &goal, completion)
                    .map(|it| self.findings.keep(&completion.system, it))
            }
        };
        checked.map_err(|failure| {
            failure.within(format!(
                "the proof that {} does not reach {}",
                self.signature.brief(&pair.lhs),
                self.signature.brief(&pair.rhs)
            ))
        })
    }

    fn inner_disproof(&mut self, rules: &[Equation], pair: &Equation, disproof: &Disproof) -> Result<(), Failure> {
        if let (
            Some(presentation),
            Disproof::OrderedCompletion(OrderedCompletion { system, .. })
            | Disproof::ApproximateOrderedCompletion(system),
        ) = (self.disproof(rules, pair, disproof)?, disproof)
        {
            self.findings.keep(system, presentation);
        }
        Ok(())
    }

    pub(crate) fn non_joinability(
        &mut self,
        rules: &[Equation],
        pair: Equation,
        proof: &NonJoinabilityProof,
    ) -> Result<(), Failure> {
        let [s, t] = pair.sides();
        let terms = format!("{} and {}", self.signature.brief(s), self.signature.brief(t));
        match proof {
            NonJoinabilityProof::Tcap => Reason::Infeasibility
                .unless(!Tcap::new(rules, self.limits).may_join(s, t)?, || format!("the caps of {terms} unify")),
            // A ground normal form is its only reduct, so the other term would have to reach it.
            NonJoinabilityProof::GroundNormalForm(proof) if is_ground_normal_form(s, rules) => {
                self.non_reachability(rules, pair.flipped(), proof)
            }
            NonJoinabilityProof::GroundNormalForm(proof) if is_ground_normal_form(t, rules) => {
                self.non_reachability(rules, pair, proof)
            }
            NonJoinabilityProof::GroundNormalForm(_) => {
                Err(Reason::Infeasibility.because(format!("neither of {terms} is a ground normal form")))
            }
        }
    }
}
