//! Infeasibility of conditions in an oriented conditional system R.
//!
//! Each form turns a solution σ of the conditions into a rewrite sequence that its subproof excludes. Every step of R
//! is one of Ru, the rules without their conditions. No argument needs a symbol to be fresh: a clash of names only
//! adds rewrite sequences, and so makes the subproof harder.

use std::borrow::Cow;

use ceta_terms::{Equation, Name, Signature, Symbol, Term};

use crate::check::Checker;
use crate::{ConditionalRule, Failure, InlinedSide, Inlining, NonJoinabilityProof, NonReachabilityProof, Reason};

/// A proof that conditions have no solution.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InfeasibilityProof {
    /// Changes to the query, in order.
    pub reductions: Vec<QueryReduction>,
    /// The proof for the query that they leave.
    pub conclusion: Infeasible,
}

/// Replaces a query, or the system that it is about, by another.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum QueryReduction {
    /// Keeps these conditions only.
    Subset(Vec<Equation>),
    /// For constants T and F, adds the rule `T → F` with the query as its conditions, and asks for `T →* F`.
    GoalLifting(Symbol, Symbol),
    /// Inlines conditions into the rules.
    Inline(InlinedSide, Inlining),
    /// Keeps these rules only, since the others can never fire.
    IfritRules(Vec<ConditionalRule>),
}

/// The last step of a proof of infeasibility. Conditions are named literally.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Infeasible {
    /// `c(s1,…,sk)` does not reach `c(t1,…,tk)`.
    Compound(Name, NonReachabilityProof),
    /// The left side of one condition does not reach its right side.
    Single(Equation, NonReachabilityProof),
    /// With conditions `s → u` and `t → u`, given as `[s, t, u]`: `s` and `t` do not join.
    RightSidesEqual([Term; 3], NonJoinabilityProof),
    /// With conditions `s → t` and `t → u`, given as `[s, t, u]`: `s` does not reach `u`.
    Transitivity([Term; 3], NonReachabilityProof),
    /// A ground condition fails in the unravelled system.
    SplitIf(SplitIf, NonReachabilityProof),
    /// With `s → t` in the outer and `s → u` in the inner rule of an overlap, given as `[s, t, u]`: `t` and `u` do not
    /// join. This does not show infeasibility, and counts only as the whole proof of an
    /// [`InfeasibleOverlap`](crate::InfeasibleOverlap).
    LeftSidesEqual([Term; 3], NonJoinabilityProof),
}

/// An unravelling, which keeps the conditions of rules.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SplitIf {
    /// The ground condition `T → F`.
    pub condition: Equation,
    /// How to unravel each rule. A rule without an entry just loses its conditions.
    pub entries: Vec<Unraveling>,
}

/// Turns `l → r if a1 → b1, …, an → bn` into `l → f(a1,…,an,c1,…,cm)` and `f(b1,…,bn,c1,…,cm) → r`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unraveling {
    /// The rule, literally.
    pub rule: ConditionalRule,
    /// The name of `f`.
    pub name: Name,
    /// The terms `c1, …, cm`.
    pub context: Vec<Term>,
}

impl SplitIf {
    /// The unravelled system U(R).
    ///
    /// It simulates each step of R, by induction on its depth: `lσ → f(aσ,cσ) →* f(bσ,cσ) → rσ`. That holds whatever
    /// `f` and the `ci` are.
    pub fn unravel(&self, rules: &[ConditionalRule], signature: &mut Signature) -> Vec<Equation> {
        let mut unravelled = Vec::new();
        for rule in rules {
            let Some(entry) = self.entries.iter().find(|entry| entry.rule == *rule && !rule.conditions.is_empty())
            else {
                unravelled.push(rule.rule.clone());
                continue;
            };
            let symbol = signature.named_symbol(&entry.name, rule.conditions.len() + entry.context.len());
            let [before, after] = [0, 1].map(|side| {
                Term::apply(
                    symbol,
                    rule.conditions
                        .iter()
                        .map(|condition| condition.sides()[side])
                        .chain(entry.context.iter().map(Term::view)),
                )
            });
            unravelled.push(Equation::new(rule.rule.lhs.clone(), before));
            unravelled.push(Equation::new(after, rule.rule.rhs.clone()));
        }
        unravelled
    }
}

/// The lifted rules, newest first, and then the others.
fn with_lifted(lifted: &mut Vec<ConditionalRule>, rules: &[ConditionalRule]) -> Vec<ConditionalRule> {
    lifted.drain(..).rev().chain(rules.iter().cloned()).collect()
}

impl Checker<'_> {
    pub(crate) fn infeasibility(
        &mut self,
        rules: &[ConditionalRule],
        query: &[Equation],
        proof: &InfeasibilityProof,
    ) -> Result<(), Failure> {
        let _span = tracing::info_span!("infeasibility").entered();
        let (mut rules, mut query) = (rules, Cow::Borrowed(query));
        // The rules that goal lifting has added, which are still to be put in front.
        let mut lifted = Vec::new();
        for reduction in &proof.reductions {
            self.limits.check_deadline()?;
            match reduction {
                // A solution of all conditions solves some of them.
                QueryReduction::Subset(subset) => {
                    subset.iter().try_for_each(|condition| self.require_condition(&query, condition))?;
                    query = Cow::Borrowed(subset);
                }
                // A solution lets the new rule fire.
                QueryReduction::GoalLifting(truth, falsity) => {
                    let rule = Equation::new(Term::constant(*truth), Term::constant(*falsity));
                    let conditions = std::mem::replace(&mut query, Cow::Owned(vec![rule.clone()])).into_owned();
                    lifted.push(ConditionalRule { rule, conditions });
                }
                // In these two, the new rules reach all that the old ones do.
                QueryReduction::Inline(side, inlining) => {
                    self.inlining(&with_lifted(&mut lifted, rules), *side, inlining, Reason::Infeasibility)?;
                    rules = &inlining.result;
                }
                QueryReduction::IfritRules(kept) => {
                    self.ifrit_rules(&with_lifted(&mut lifted, rules), kept)?;
                    rules = kept;
                }
            }
        }
        let rules = with_lifted(&mut lifted, rules);
        let underlying = ceta_conditional::underlying(&rules);
        let pair = |s: &Term, t: &Term| Equation::new(s.clone(), t.clone());
        match &proof.conclusion {
            // The sequences for the conditions run side by side below any symbol.
            Infeasible::Compound(name, proof) => {
                let symbol = self.signature.to_mut().named_symbol(name, query.len());
                let [s, t] =
                    [0, 1].map(|side| Term::apply(symbol, query.iter().map(|condition| condition.sides()[side])));
                self.non_reachability(&underlying, Equation::new(s, t), proof)
            }
            Infeasible::Single(condition, proof) => {
                self.require_condition(&query, condition)?;
                self.non_reachability(&underlying, condition.clone(), proof)
            }
            // uσ would be a common reduct.
            Infeasible::RightSidesEqual([s, t, u], proof) => {
                self.require_condition(&query, &pair(s, u))?;
                self.require_condition(&query, &pair(t, u))?;
                self.non_joinability(&underlying, pair(s, t), proof)
            }
            // The two sequences meet in tσ.
            Infeasible::Transitivity([s, t, u], proof) => {
                self.require_condition(&query, &pair(s, t))?;
                self.require_condition(&query, &pair(t, u))?;
                self.non_reachability(&underlying, pair(s, u), proof)
            }
            Infeasible::SplitIf(split, proof) => {
                self.require_condition(&query, &split.condition)?;
                Reason::Infeasibility.unless(split.condition.variables().next().is_none(), || {
                    "split-if needs a ground condition".to_owned()
                })?;
                let unravelled = split.unravel(&rules, self.signature.to_mut());
                self.non_reachability(&unravelled, split.condition.clone(), proof)
            }
            Infeasible::LeftSidesEqual(..) => {
                Err(Reason::Infeasibility.because("equal left sides rule out an overlap, but show no infeasibility"))
            }
        }
    }

    pub(crate) fn require_condition(&self, query: &[Equation], condition: &Equation) -> Result<(), Failure> {
        Reason::Infeasibility.unless(query.contains(condition), || {
            let [condition, query] = [std::slice::from_ref(condition), query]
                .map(|conditions| ConditionalRule::describe_conditions(conditions, &self.signature));
            format!("{condition} is not literally one of the conditions\nthey are: {query}")
        })
    }
}
