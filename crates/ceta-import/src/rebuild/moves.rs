//! All ways to apply one equation to one literal.

use ceta_terms::{Equation, Position, Term, TermBuffer, TermRef, match_terms, may_unify};

use super::Rebuilder;
use crate::facts::FactId;

/// A subterm of a literal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Place {
    pub(super) side: usize,
    pub(super) offset: usize,
}

/// How an equation is applied.
#[derive(Clone, Copy)]
pub(super) struct Manner {
    /// Whether the literal may be instantiated.
    pub(super) unifies: bool,
    /// Whether all occurrences of the redex may be replaced at once.
    pub(super) is_simultaneous: bool,
}

impl Manner {
    pub(super) const OVERLAP: Manner = Manner { unifies: true, is_simultaneous: true };
    pub(super) const DEMODULATION: Manner = Manner { unifies: false, is_simultaneous: true };
    pub(super) const REWRITE: Manner = Manner { unifies: false, is_simultaneous: false };
}

/// A way to apply the equation `by` to the fact `from`. Most are never made, so this holds no term.
#[derive(Clone, Copy)]
pub(super) struct Move {
    pub(super) from: FactId,
    pub(super) by: FactId,
    pub(super) place: Place,
    /// Whether the equation is used from right to left.
    pub(super) is_reversed: bool,
    manner: Manner,
}

/// A move in terms: an instance of the literal, the offset of the redex in its side, and the reduct.
struct Application {
    before: Equation,
    offset: usize,
    reduct: Term,
}

/// Whether some order could orient an equation from left to right, as far as its variables tell.
pub(super) fn can_be_rule(equation: &Equation) -> bool {
    equation.lhs.view().root().is_some() && equation.extra_variable().is_none()
}

/// The places of a literal from left to right, inner ones first.
fn innermost_first(sides: &Equation) -> Vec<Place> {
    let mut places = Vec::new();
    for (side, term) in sides.sides().into_iter().enumerate() {
        let mut open: Vec<usize> = Vec::new();
        for offset in 0..term.size() {
            open.push(offset);
            while let Some(start) = open.pop_if(|start| *start + term.cells()[*start].size() == offset + 1) {
                places.push(Place { side, offset: start });
            }
        }
    }
    places
}

pub(super) fn replaced(pair: &Equation, Place { side, offset }: Place, reduct: TermRef<'_>) -> Equation {
    let changed = pair.sides()[side].replace(offset, reduct);
    if side == 0 { Equation::new(changed, pair.rhs.clone()) } else { Equation::new(pair.lhs.clone(), changed) }
}

/// A match copies what the variables stand for, which is added to `work`.
fn is_instance(pattern: TermRef<'_>, subject: TermRef<'_>, work: &mut usize) -> bool {
    *work += subject.size() / 32;
    match_terms([pattern], [subject]).is_some()
}

fn occurrences(pair: &Equation, redex: TermRef<'_>) -> usize {
    pair.sides().into_iter().flat_map(TermRef::subterms).filter(|&(_, subterm)| subterm == redex).count()
}

fn replaced_everywhere(term: TermRef<'_>, redex: TermRef<'_>, reduct: TermRef<'_>) -> Term {
    TermBuffer::build(|buffer| {
        // The applications that are open, each with the offset behind it.
        let (mut open, mut offset) = (Vec::new(), 0);
        while offset < term.size() {
            let subterm = term.at(offset);
            match subterm.root().filter(|_| subterm != redex) {
                Some(symbol) => {
                    open.push((buffer.open(symbol), offset + subterm.size()));
                    offset += 1;
                }
                None => {
                    buffer.push(if subterm == redex { reduct } else { subterm });
                    offset += subterm.size();
                }
            }
            while let Some((start, _)) = open.pop_if(|(_, end)| *end == offset) {
                buffer.close(start);
            }
        }
    })
}

impl Rebuilder<'_> {
    /// The moves of one equation on one fact, innermost first. One that needs unification may still fail.
    pub(super) fn moves(&mut self, from: FactId, by: FactId, manner: Manner) -> Vec<Move> {
        let (pair, equation, mut moves) = (self.facts.sides(from), self.facts.sides(by), Vec::new());
        if !self.facts.is_positive(by) || self.budget == 0 {
            return moves;
        }
        let directions: &[bool] = if equation.is_variant_of(&equation.flipped()) { &[false] } else { &[false, true] };
        let mut work = pair.size() + equation.size();
        for place in innermost_first(pair) {
            let subterm = pair.sides()[place.side].at(place.offset);
            for &is_reversed in directions {
                let [lhs, _] = equation.directed(is_reversed);
                // No prover overlaps into a variable, but transitivity may meet one at the root.
                let applies = match (manner.unifies, lhs.root(), subterm.root()) {
                    (true, _, None) => place.offset == 0,
                    (_, None, _) => true,
                    (_, f, g) if f != g || work > self.budget => false,
                    _ => {
                        work += lhs.size().min(subterm.size()) / 16;
                        may_unify(lhs, subterm) && (manner.unifies || is_instance(lhs, subterm, &mut work))
                    }
                };
                moves.extend(applies.then_some(Move { from, by, place, is_reversed, manner }));
            }
        }
        self.spend(work + 4 * moves.len());
        moves
    }

    /// Adds what a move gives: the literal with the redex replaced everywhere, if that may be, and at its place alone.
    pub(super) fn make(&mut self, step: Move) -> Vec<FactId> {
        let Some(Application { before, offset, reduct }) = self.apply(step) else { return Vec::new() };
        let (redex, reduct) = (before.sides()[step.place.side].at(offset), reduct.view());
        let count = if step.manner.is_simultaneous { occurrences(&before, redex) } else { 1 };
        if !self.spend(2 * before.size() + count.saturating_mul(reduct.size())) {
            return Vec::new();
        }
        let everywhere = (count > 1).then(|| before.map(|side| replaced_everywhere(side, redex, reduct)));
        let results = everywhere.into_iter().chain([replaced(&before, Place { offset, ..step.place }, reduct)]);
        results.map(|after| self.facts.add_rewritten(step.from, &before, step.by, &after)).collect()
    }

    fn apply(&mut self, Move { from, by, place, is_reversed, manner }: Move) -> Option<Application> {
        self.spend(self.facts.sides(from).size() + self.facts.sides(by).size());
        let pair = self.facts.sides(from).canonical();
        let shift = pair.variable_bound();
        let apart = |side: TermRef<'_>| TermBuffer::build(|buffer| buffer.push_shifted(side, shift));
        let equation = self.facts.sides(by).canonical().map(apart);
        let ([lhs, rhs], side) = (equation.directed(is_reversed), pair.sides()[place.side]);
        if !manner.unifies {
            let reduct = match_terms([lhs], [side.at(place.offset)])?.apply_within(rhs, self.budget).ok()?;
            return Some(Application { before: pair, offset: place.offset, reduct });
        }
        self.unifier.unify(side.at(place.offset), lhs, 0).ok().filter(|&unifies| unifies)?;
        let instance = |term: TermRef<'_>| {
            let mut buffer = TermBuffer::default();
            self.unifier.instantiate(term, &mut buffer).ok().map(|()| buffer.at(0).to_term())
        };
        let before = Equation::new(instance(pair.lhs.view())?, instance(pair.rhs.view())?);
        let offset = Position::of_offset(side, place.offset).offset_in(before.sides()[place.side])?;
        Some(Application { before, offset, reduct: instance(rhs)? })
    }
}
