//! What all checks share, and the evidence that they show to an observer.

use ceta_rewriting::{Failure, LimitError, Limits, Reason};
use ceta_termination::TerminationProof;
use ceta_terms::{Equation, Signature, Term};
use ceta_trs::{Peak, RewriteStep, Shape, Trs};
use rustc_hash::FxHashSet;

use crate::{Criterion, Refutation, Separation};

/// Which way the steps between two terms of a [`Chain`] go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// To the later term.
    Forward,
    /// To the earlier term.
    Backward,
    /// A parallel step, whose parts may go either way.
    Mixed,
}

/// A conversion, with one single step, parallel step or multistep from each term to the next.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Chain {
    /// The first term.
    pub start: Term,
    /// The further ones.
    pub links: Vec<(Direction, Term)>,
}

impl Chain {
    /// The chain down one list of terms and up another. Both end in the same term.
    pub(crate) fn valley([mut left, mut right]: [Vec<Term>; 2]) -> Chain {
        left.dedup();
        right.dedup();
        let start = left.remove(0);
        let down = left.into_iter().map(|term| (Direction::Forward, term));
        let up = right.into_iter().rev().skip(1).map(|term| (Direction::Backward, term));
        Chain { start, links: down.chain(up).collect() }
    }

    /// The chain through two rewrite sequences from the sides of a pair to a common reduct.
    pub(crate) fn of_join(pair: &Equation, [left, right]: [Vec<RewriteStep>; 2]) -> Chain {
        Chain::valley([terms_of(&pair.lhs, left), terms_of(&pair.rhs, right)])
    }
}

pub(crate) fn terms_of(start: &Term, steps: Vec<RewriteStep>) -> Vec<Term> {
    [start.clone()].into_iter().chain(steps.into_iter().map(|step| step.result)).collect()
}

/// A part of a proof with the rules that it is about, or something that a check has found.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Evidence<'a> {
    /// This criterion is about to be checked.
    Criterion(&'a [Equation], &'a Criterion),
    /// So is this refutation.
    Refutation(&'a [Equation], &'a Refutation),
    /// So is the termination of the first rules relative to the second.
    Termination(&'a [Equation], &'a [Equation], &'a TerminationProof),
    /// So is the claim that the sides of the pair, each with its rules, have no common reduct.
    Separation([&'a [Equation]; 2], &'a Equation, &'a Separation),
    /// A peak of these rules, with the chain that closes its pair or a more general one. Without a chain, the check fails.
    Closed(&'a [Equation], &'a Peak, Option<&'a Chain>),
}

type Observer<'a> = &'a dyn Fn(Evidence<'_>, &Signature);

/// Checks proofs over one signature. Their claims are about all terms, with variables and with any further symbols.
#[derive(Clone, Copy)]
pub struct Checker<'a> {
    pub(crate) signature: &'a Signature,
    pub(crate) limits: Limits,
    pub(crate) observer: Option<Observer<'a>>,
}

impl<'a> Checker<'a> {
    /// A checker that works within these limits.
    pub fn new(signature: &'a Signature, limits: Limits) -> Checker<'a> {
        Checker { signature, limits, observer: None }
    }

    /// The same checker, which shows its evidence as it goes.
    pub fn observed(self, observer: Observer<'a>) -> Checker<'a> {
        Checker { observer: Some(observer), ..self }
    }

    pub(crate) fn observe(&self, evidence: Evidence<'_>) {
        self.observer.inspect(|observer| observer(evidence, self.signature));
    }

    pub(crate) fn show(&self, rule: &Equation) -> String {
        self.signature.brief(rule.as_rule()).to_string()
    }

    pub(crate) fn require_shape(&self, rules: &[Equation], shapes: &[Shape]) -> Result<(), Failure> {
        Shape::require(shapes, rules, self.signature, Reason::Confluence)
    }

    /// Checks that each of the first rules is literally one of the second, which make up `whole`.
    pub(crate) fn require_subset(&self, part: &[Equation], rules: &[Equation], whole: &str) -> Result<(), Failure> {
        let Some(rule) = difference(part, rules).next() else { return Ok(()) };
        let hint = if rules.iter().any(|it| it.is_variant_of(rule)) { "\nvariable names must agree" } else { "" };
        Err(Reason::Confluence.because(format!("{} is not literally a rule of {whole}{hint}", self.show(rule))))
    }

    pub(crate) fn require_termination(
        &self,
        strict: &[Equation],
        weak: &[Equation],
        proof: &TerminationProof,
    ) -> Result<(), Failure> {
        self.observe(Evidence::Termination(strict, weak, proof));
        ceta_termination::Checker::new(self.signature, self.limits)
            .termination(strict, weak, proof)
            .map_err(|failure| failure.within("the termination proof"))
    }

    /// Checks that `close` finds a chain for each peak. `fault` says what is wrong with a pair that has none.
    pub(crate) fn close_each<'p>(
        &self,
        trs: &Trs<'_>,
        peaks: impl IntoIterator<Item = &'p Peak>,
        fault: impl Fn(&Peak) -> String,
        mut close: impl FnMut(&Peak) -> Result<Option<Chain>, LimitError>,
    ) -> Result<(), Failure> {
        for peak in peaks {
            self.limits.check_deadline()?;
            let chain = close(peak)?;
            self.observe(Evidence::Closed(trs.rules(), peak, chain.as_ref()));
            Reason::CriticalPair.unless(chain.is_some(), || {
                let (pair, origin) =
                    (self.signature.brief(&peak.pair), peak.describe_origin(trs.rules(), self.signature));
                format!("the critical pair {pair} {}\n{origin}", fault(peak))
            })?;
        }
        Ok(())
    }
}

/// The first rules that are not literally among the second.
pub(crate) fn difference<'r>(rules: &'r [Equation], others: &'r [Equation]) -> impl Iterator<Item = &'r Equation> {
    let others: FxHashSet<&Equation> = others.iter().collect();
    rules.iter().filter(move |rule| !others.contains(rule))
}

/// `1 step`, `2 steps`.
pub(crate) fn steps(number: u64) -> String {
    format!("{number} step{}", if number == 1 { "" } else { "s" })
}
