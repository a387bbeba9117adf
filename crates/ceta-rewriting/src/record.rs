//! Hooks through which the normaliser and the joiner tell how they got their results. `()` records nothing, for free.

use ceta_terms::{Equation, TermRef, Var};

use crate::{Joined, RuleId};

/// Follows a rewrite sequence as the moves of a cursor, which starts and ends at the root of the term.
pub trait Trace {
    /// One sequence.
    type Steps;

    /// A sequence starts. One that was not finished is dropped.
    fn start(&mut self);
    /// The cursor goes to the first argument.
    fn enter(&mut self);
    /// The cursor goes to the next argument, or behind the last. At the root this means nothing.
    fn pass(&mut self);
    /// The cursor returns from the arguments.
    fn leave(&mut self);
    /// A step at the cursor.
    fn step(&mut self, rule: RuleId);
    /// A step at an offset of the term, while the cursor is at its root.
    fn step_at(&mut self, term: TermRef<'_>, offset: usize, rule: RuleId);
    /// The sequence since its start.
    fn finish(&mut self) -> Self::Steps;
}

/// Builds the proof that a pair joins, from the leaves up. Proofs of attempts that fail later are dropped.
pub trait Recorder {
    /// What follows the steps.
    type Trace: Trace;
    /// Why a pair joins.
    type Proof: Clone;

    /// The trace for all sequences.
    fn trace(&mut self) -> &mut Self::Trace;
    /// The sides are equal, differ by instances of equations, or are equal modulo AC, as `how` says.
    fn connected(&mut self, pair: [TermRef<'_>; 2], how: Joined) -> Self::Proof;
    /// The sides rewrite to a pair that joins.
    fn rewritten(&mut self, steps: [<Self::Trace as Trace>::Steps; 2], next: Self::Proof) -> Self::Proof;
    /// The sides differ only in these parts, which are slices of them from left to right, and each part joins.
    fn by_parts(&mut self, pair: [TermRef<'_>; 2], parts: &[[TermRef<'_>; 2]], proofs: Vec<Self::Proof>)
    -> Self::Proof;
    /// The pair joins under `x > y`, under `y > x`, and with `x` put for `y`.
    fn by_cases(&mut self, x: Var, y: Var, cases: [Self::Proof; 3]) -> Self::Proof;
    /// The pair is a variant of one that joins without assumptions.
    fn renamed(&mut self, variant: &Equation, next: Self::Proof) -> Self::Proof;
    /// This case is settled by a proof for the variant of the enclosing [`Recorder::renamed`], as it was before any
    /// steps. The assumptions of the case, and the variables that it has identified, still count.
    fn restarted(&mut self, next: Self::Proof) -> Self::Proof;
}

impl Trace for () {
    type Steps = ();

    fn start(&mut self) {}
    fn enter(&mut self) {}
    fn pass(&mut self) {}
    fn leave(&mut self) {}
    fn step(&mut self, _: RuleId) {}
    fn step_at(&mut self, _: TermRef<'_>, _: usize, _: RuleId) {}
    fn finish(&mut self) {}
}

impl Recorder for () {
    type Trace = ();
    type Proof = ();

    fn trace(&mut self) -> &mut () {
        self
    }
    fn connected(&mut self, _: [TermRef<'_>; 2], _: Joined) {}
    fn rewritten(&mut self, _: [(); 2], (): ()) {}
    fn by_parts(&mut self, _: [TermRef<'_>; 2], _: &[[TermRef<'_>; 2]], _: Vec<()>) {}
    fn by_cases(&mut self, _: Var, _: Var, _: [(); 3]) {}
    fn renamed(&mut self, _: &Equation, (): ()) {}
    fn restarted(&mut self, (): ()) {}
}
