//! Confluence of oriented conditional systems by almost-orthogonality modulo infeasibility.
//!
//! An extended properly oriented, right-stable system of type 3 with linear left sides is confluent if each overlap is
//! harmless or has infeasible conditions (Suzuki, Middeldorp and Ida; Sternagel and Sternagel).

use ceta_conditional::underlying;
use ceta_rewriting::{Clashes, Index, LimitError};
use ceta_terms::{Equation, Position, Renaming, Signature, Term, TermBuffer, TermRef, TooLarge, Unifier, Var};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::check::Checker;
use crate::reachability::is_ground_normal_form;
use crate::{ConditionalRule, Failure, InfeasibilityProof, Infeasible, Limits, Reason};

/// The conditions of an overlap, with the proof that they are infeasible together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InfeasibleOverlap {
    /// Those of the outer rule.
    pub outer: Vec<Equation>,
    /// Those of the inner rule.
    pub inner: Vec<Equation>,
    /// The proof.
    pub proof: InfeasibilityProof,
}

/// A conditional critical pair.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ConditionalOverlap {
    /// The index of the rule that applies at the root.
    pub outer: usize,
    /// The index of the rule that applies at `position`.
    pub inner: usize,
    /// Where they overlap.
    pub position: Position,
    /// The results of the inner and of the outer step.
    pub pair: Equation,
    /// The instantiated conditions of the outer rule, then those of the inner one, with canonical variables.
    pub conditions: Vec<Equation>,
    /// Whether it is at the root and has equal sides, or is between variants of one rule.
    pub harmless: bool,
}

fn canonical<'a>(pairs: impl Iterator<Item = &'a Equation>, renaming: &mut Renaming) -> Vec<Equation> {
    pairs.map(|pair| pair.map(|side| renaming.term(side))).collect()
}

/// All overlaps between rules, but for that of a rule with itself at the root.
pub fn conditional_overlaps(rules: &[ConditionalRule], limits: Limits) -> Result<Vec<ConditionalOverlap>, TooLarge> {
    let rules: Vec<Vec<Equation>> = rules.iter().map(ConditionalRule::canonical).collect();
    let mut left_sides = Index::default();
    rules.iter().enumerate().for_each(|(number, rule)| left_sides.insert([rule[0].lhs.view()], number));
    let (mut overlaps, mut unifier, mut size) = (Vec::new(), Unifier::new(limits.term_size), 0);
    for (outer, outer_rule) in rules.iter().enumerate() {
        let shift = outer_rule.iter().map(Equation::variable_bound).max().unwrap_or(0);
        let shifted = |term: TermRef<'_>| TermBuffer::build(|buffer| buffer.push_shifted(term, shift));
        let lhs = outer_rule[0].lhs.view();
        let mut clashes = Clashes::new(lhs);
        for (offset, subterm) in lhs.subterms().filter(|(_, subterm)| subterm.root().is_some()) {
            let mut candidates = Vec::new();
            left_sides.unification_candidates([subterm], &mut candidates);
            clashes.sift(offset, &mut candidates, |inner| rules[inner][0].lhs.view());
            candidates.sort_unstable();
            for inner in candidates {
                if (offset, inner) == (0, outer) || !unifier.unify(subterm, rules[inner][0].lhs.view(), shift)? {
                    continue;
                }
                let inner_rule: Vec<Equation> = rules[inner].iter().map(|pair| pair.map(shifted)).collect();
                let pair = Equation::new(lhs.replace(offset, inner_rule[0].rhs.view()), outer_rule[0].rhs.clone());
                let mut renaming = Renaming::default();
                let mut instantiate = |term: &Term| -> Result<Term, TooLarge> {
                    let mut buffer = TermBuffer::default();
                    unifier.instantiate(term.view(), &mut buffer)?;
                    size += buffer.end();
                    if size > limits.term_size {
                        Err(TooLarge(limits.term_size))
                    } else {
                        Ok(renaming.term(buffer.at(0)))
                    }
                };
                let mut instance =
                    |pair: &Equation| Ok(Equation::new(instantiate(&pair.lhs)?, instantiate(&pair.rhs)?));
                let conditions = outer_rule[1..].iter().chain(&inner_rule[1..]).map(&mut instance).collect::<Result<
                    _,
                    TooLarge,
                >>(
                )?;
                let pair = instance(&pair)?;
                let harmless = offset == 0 && (pair.lhs == pair.rhs || rules[inner] == *outer_rule);
                overlaps.push(ConditionalOverlap {
                    outer,
                    inner,
                    position: Position::of_offset(lhs, offset),
                    pair,
                    conditions,
                    harmless,
                });
            }
        }
    }
    Ok(overlaps)
}

/// Checks the conditions that almost-orthogonality puts on each rule alone.
pub fn check_rule_shapes(rules: &[ConditionalRule], signature: &Signature) -> Result<(), Failure> {
    let underlying = underlying(rules);
    let defined: FxHashSet<_> = underlying.iter().filter_map(|rule| rule.lhs.view().root()).collect();
    let is_stable = |t: TermRef<'_>| {
        (t.is_linear() && t.symbols().all(|symbol| !defined.contains(&symbol))) || is_ground_normal_form(t, &underlying)
    };
    match rules.iter().find_map(|rule| Some((rule, shape_fault(rule, is_stable)?))) {
        Some((rule, fault)) => {
            Err(Reason::Orthogonality.because(format!("the rule {} {fault}", rule.describe(signature))))
        }
        None => Ok(()),
    }
}

fn shape_fault(
    ConditionalRule { rule, conditions }: &ConditionalRule,
    is_stable: impl Fn(TermRef<'_>) -> bool,
) -> Option<&'static str> {
    let [lhs, rhs] = rule.sides();
    if lhs.as_var().is_some() {
        return Some("has a variable as its left side");
    } else if !lhs.is_linear() {
        return Some("is not left-linear");
    }
    let mut seen: FxHashSet<Var> = lhs.variables().collect();
    let mut bound = seen.clone();
    for condition in conditions {
        seen.extend(condition.lhs.view().variables());
        if condition.rhs.view().variables().any(|x| seen.contains(&x)) {
            return Some("is not right-stable: the right side of a condition repeats an earlier variable");
        } else if !is_stable(condition.rhs.view()) {
            return Some(
                "is not right-stable: the right side of a condition is neither a linear constructor term nor a ground normal form",
            );
        }
        seen.extend(condition.rhs.view().variables());
    }
    if rhs.variables().any(|x| !seen.contains(&x)) {
        return Some("has a variable on its right side that is neither on its left side nor in a condition");
    }
    // Every variable of the right side is in the rule or a condition by now, so "extended properly oriented" says
    // that the longest run of conditions that use only variables bound before them binds them all.
    for condition in conditions {
        if condition.lhs.view().variables().any(|x| !bound.contains(&x)) {
            break;
        }
        bound.extend(condition.rhs.view().variables());
    }
    rhs.variables().any(|x| !bound.contains(&x)).then_some("is not extended properly oriented: its right side needs a variable that the conditions do not determine in order")
}

/// The conditions of an overlap up to renaming, with the number of those that are the outer rule's.
type Conditions = (usize, Vec<Equation>);

impl Checker<'_> {
    pub(crate) fn almost_orthogonal(
        &mut self,
        rules: &[ConditionalRule],
        entries: &[InfeasibleOverlap],
    ) -> Result<(), Failure> {
        check_rule_shapes(rules, &self.signature)?;
        let mut candidates: FxHashMap<Conditions, Vec<(usize, &InfeasibleOverlap)>> = FxHashMap::default();
        for (number, entry) in (1..).zip(entries) {
            let conditions = canonical(entry.outer.iter().chain(&entry.inner), &mut Renaming::default());
            candidates.entry((entry.outer.len(), conditions)).or_default().push((number, entry));
        }
        let mut ruled_out: FxHashSet<Conditions> = FxHashSet::default();
        for overlap in conditional_overlaps(rules, self.limits)? {
            let conditions = (rules[overlap.outer].conditions.len(), overlap.conditions.clone());
            if overlap.harmless || ruled_out.contains(&conditions) {
                continue;
            }
            let Some(candidates) = candidates.get(&conditions) else { return Err(self.no_entry(rules, overlap)) };
            self.any_entry(rules, candidates)?;
            ruled_out.insert(conditions);
        }
        Ok(())
    }

    /// One entry that holds is enough. Otherwise the first one says why.
    fn any_entry(&mut self, rules: &[ConditionalRule], entries: &[(usize, &InfeasibleOverlap)]) -> Result<(), Failure> {
        let mut first_failure = None;
        for &(number, entry) in entries {
            match self.entry(rules, entry) {
                Ok(()) => {
                    self.findings.overlap_entries.push(number - 1);
                    return Ok(());
                }
                Err(deadline @ Failure::Limit(LimitError::Deadline)) => return Err(deadline),
                Err(failure) => _ = first_failure.get_or_insert(failure.within(format!("infeasible overlap {number}"))),
            }
        }
        Err(first_failure.unwrap_or_else(|| Reason::Orthogonality.because("an overlap has no entry")))
    }

    fn entry(&mut self, rules: &[ConditionalRule], entry: &InfeasibleOverlap) -> Result<(), Failure> {
        let InfeasibleOverlap { outer, inner, proof } = entry;
        match (&proof.reductions[..], &proof.conclusion) {
            // The theorem is proved by induction on the depth of steps. The steps in conditions are less deep, so they
            // commute, and t ←* s →* u would join.
            ([], Infeasible::LeftSidesEqual([s, t, u], proof)) => {
                self.require_condition(outer, &Equation::new(s.clone(), t.clone()))?;
                self.require_condition(inner, &Equation::new(s.clone(), u.clone()))?;
                self.non_joinability(&underlying(rules), Equation::new(t.clone(), u.clone()), proof)
            }
            _ => self.infeasibility(rules, &[outer.as_slice(), inner].concat(), proof),
        }
    }

    fn no_entry(&self, rules: &[ConditionalRule], overlap: ConditionalOverlap) -> Failure {
        let [inner, outer] = [overlap.inner, overlap.outer].map(|rule| rules[rule].describe(&self.signature));
        let mut pair = self.signature.brief(&overlap.pair).to_string();
        if !overlap.conditions.is_empty() {
            pair += &format!(" | {}", ConditionalRule::describe_conditions(&overlap.conditions, &self.signature));
        }
        Reason::Orthogonality.because(format!(
            "no entry shows the critical pair {pair} infeasible\nfrom {inner} at {}\nand  {outer} at the root",
            overlap.position
        ))
    }
}
