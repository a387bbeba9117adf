//! Critical peaks, with one inner step or with several in parallel.

use ceta_rewriting::{Budget, Clashes, LimitError};
use ceta_terms::{Equation, Position, Renaming, Signature, Symbol, Term, TermBuffer, TermRef, Unifier};

use crate::Trs;

/// A term with a root step by the outer rule, and a parallel step by inner rules that overlap its left side.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Peak {
    /// The term, with variables numbered from 0.
    pub source: Term,
    /// The critical pair: the inner reduct, then the outer one.
    pub pair: Equation,
    /// The index of the outer rule.
    pub outer: usize,
    /// The position and the index of each inner rule, from left to right. There is at least one.
    pub inner: Vec<(Position, usize)>,
}

impl Peak {
    /// Whether the overlap is at the root.
    pub fn is_at_root(&self) -> bool {
        self.inner.iter().any(|(position, _)| position.0.is_empty())
    }

    /// A line for each rule, with the place where it applies.
    pub fn describe_origin(&self, rules: &[Equation], signature: &Signature) -> String {
        let rule = |index: usize| signature.brief(rules[index].as_rule());
        let inner: Vec<String> =
            self.inner.iter().map(|(position, index)| format!("{} at {position}", rule(*index))).collect();
        format!("from {}\nand  {} at the root", inner.join("\nand  "), rule(self.outer))
    }
}

/// An offset in the outer left side, and an inner rule.
type Redex = (usize, usize);

/// Builds the peaks of one outer rule.
struct Builder<'a> {
    trs: &'a Trs<'a>,
    outer: usize,
    unifier: Unifier,
}

impl Builder<'_> {
    /// Each redex that may overlap, in preorder.
    fn candidates(&self) -> Vec<Redex> {
        let rules = self.trs.rules;
        let (lhs, mut redexes) = (rules[self.outer].lhs.view(), Vec::new());
        let mut clashes = Clashes::new(lhs);
        for (offset, subterm) in lhs.subterms().filter(|(_, subterm)| subterm.root().is_some()) {
            let mut inner = Vec::new();
            self.trs.left_sides.unification_candidates([subterm], &mut inner);
            clashes.sift(offset, &mut inner, |rule| rules[rule].lhs.view());
            inner.sort_unstable();
            redexes.extend(inner.into_iter().map(|rule| (offset, rule)));
        }
        redexes
    }

    /// The peak for redexes at parallel offsets, in ascending order, if they unify all at once.
    fn peak(&mut self, redexes: &[Redex], budget: &mut Budget) -> Result<Option<Peak>, LimitError> {
        let rules = self.trs.rules;
        let [lhs, rhs] = rules[self.outer].sides();
        let (mut bound, mut renamed) = (rules[self.outer].variable_bound(), Vec::new());
        for &(_, rule) in redexes {
            renamed.push(rules[rule].map(|side| TermBuffer::build(|buffer| buffer.push_shifted(side, bound))));
            bound += rules[rule].variable_bound();
        }
        // Two tuples give the simultaneous unifier.
        let overlapped = Term::apply(Symbol::FRESH, redexes.iter().map(|&(offset, _)| lhs.at(offset)));
        let patterns = Term::apply(Symbol::FRESH, renamed.iter().map(|rule| rule.lhs.view()));
        budget.spend(1)?;
        if !self.unifier.unify(overlapped.view(), patterns.view(), 0)? {
            return Ok(None);
        }
        let mut reduct = lhs.to_term();
        for (&(offset, _), rule) in redexes.iter().zip(&renamed).rev() {
            reduct = reduct.view().replace(offset, rule.rhs.view());
        }
        let mut renaming = Renaming::default();
        let mut instance = |term: TermRef<'_>| -> Result<Term, LimitError> {
            let mut buffer = TermBuffer::default();
            self.unifier.instantiate(term, &mut buffer)?;
            budget.spend(buffer.end())?;
            Ok(renaming.term(buffer.at(0)))
        };
        let (source, pair) = (instance(lhs)?, Equation::new(instance(reduct.view())?, instance(rhs)?));
        let inner = redexes.iter().map(|&(offset, rule)| (Position::of_offset(lhs, offset), rule)).collect();
        Ok(Some(Peak { source, pair, outer: self.outer, inner }))
    }
}

impl Trs<'_> {
    /// The critical peaks whose reducts differ. A rule overlaps with itself too, so those at the root come in both orders.
    pub fn critical_peaks(&self) -> Result<Vec<Peak>, LimitError> {
        self.peaks(1)
    }

    /// The parallel critical peaks whose reducts differ.
    pub fn parallel_critical_peaks(&self) -> Result<Vec<Peak>, LimitError> {
        self.peaks(usize::MAX)
    }

    fn peaks(&self, most_redexes: usize) -> Result<Vec<Peak>, LimitError> {
        let (mut peaks, mut budget) = (Vec::new(), Budget::new(self.limits));
        for (outer, rule) in self.rules.iter().enumerate() {
            let mut builder = Builder { trs: self, outer, unifier: Unifier::new(self.limits.term_size) };
            let candidates = builder.candidates();
            // Redexes that do not unify together do not with further ones, so only the sets that do are extended.
            let mut pending: Vec<Vec<Redex>> = candidates.iter().rev().map(|&redex| vec![redex]).collect();
            while let Some(redexes) = pending.pop() {
                let Some(peak) = builder.peak(&redexes, &mut budget)? else { continue };
                if let Some(&(last, _)) = redexes.last().filter(|_| redexes.len() < most_redexes) {
                    let behind = last + rule.lhs.view().at(last).size();
                    let parallel = &candidates[candidates.partition_point(|&(offset, _)| offset < behind)..];
                    budget.spend(parallel.len() * redexes.len())?;
                    pending.extend(parallel.iter().rev().map(|&redex| [&redexes[..], &[redex]].concat()));
                }
                if peak.pair.lhs != peak.pair.rhs {
                    peaks.push(peak);
                }
            }
        }
        Ok(peaks)
    }
}
