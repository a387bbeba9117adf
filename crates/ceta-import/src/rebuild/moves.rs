//! All ways to apply one equation to one literal.

use ceta_terms::{Equation, Term, TermBuffer, TermRef, match_terms, may_unify};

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

/// A step that can be made.
pub(super) struct Move {
    pub(super) result: FactId,
    pub(super) place: Place,
    /// Whether the equation is used from right to left.
    pub(super) is_reversed: bool,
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
    let [mut lhs, mut rhs] = [None, None];
    *[&mut lhs, &mut rhs][side] = Some(pair.sides()[side].replace(offset, reduct));
    Equation::new(lhs.unwrap_or_else(|| pair.lhs.clone()), rhs.unwrap_or_else(|| pair.rhs.clone()))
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
    /// Adds what the equation `by` can make of the fact `from`, as far as the budget goes.
    pub(super) fn moves(&mut self, from: FactId, by: FactId, manner: Manner) -> Vec<Move> {
        let mut moves = Vec::new();
        if !self.facts.is_positive(by) {
            return moves;
        }
        let pair = self.facts.sides(from).canonical();
        let (equation, shift) = (self.facts.sides(by).canonical(), pair.variable_bound());
        let equation = equation.map(|side| TermBuffer::build(|buffer| buffer.push_shifted(side, shift)));
        let is_symmetric = equation.is_variant_of(&equation.flipped());
        self.spend(pair.size() + equation.size());
        for place in innermost_first(&pair) {
            for is_reversed in [false, true].into_iter().take(if is_symmetric { 1 } else { 2 }) {
                let Some((before, reduct)) = self.apply(&pair, place, equation.directed(is_reversed), manner) else {
                    continue;
                };
                let (before, offset) = before;
                let (redex, reduct) = (before.sides()[place.side].at(offset), reduct.view());
                let count = if manner.is_simultaneous { occurrences(&before, redex) } else { 1 };
                if !self.spend(2 * before.size() + count.saturating_mul(reduct.size())) {
                    return moves;
                }
                let everywhere = (count > 1).then(|| before.map(|side| replaced_everywhere(side, redex, reduct)));
                for after in everywhere.into_iter().chain([replaced(&before, Place { offset, ..place }, reduct)]) {
                    moves.push(Move {
                        result: self.facts.add_rewritten(from, &before, by, &after),
                        place,
                        is_reversed,
                    });
                }
            }
        }
        moves
    }

    /// If a rule applies at a place: the instance of the pair with the offset of the redex in it, and the reduct.
    fn apply(
        &mut self,
        pair: &Equation,
        place: Place,
        [lhs, rhs]: [TermRef<'_>; 2],
        manner: Manner,
    ) -> Option<((Equation, usize), Term)> {
        let side = pair.sides()[place.side];
        let subterm = side.at(place.offset);
        if !self.spend(1 + lhs.size().min(subterm.size()) / 8) || !may_unify(lhs, subterm) {
            return None;
        } else if !manner.unifies {
            let reduct = match_terms([lhs], [subterm])?.apply_within(rhs, self.budget).ok()?;
            return Some(((pair.clone(), place.offset), reduct));
        }
        // No prover overlaps into a variable, but transitivity may meet one at the root.
        if subterm.as_var().is_some() && place.offset > 0 || self.unifier.unify(subterm, lhs, 0) != Ok(true) {
            return None;
        }
        let instance = |term: TermRef<'_>| {
            let mut buffer = TermBuffer::default();
            self.unifier.instantiate(term, &mut buffer).ok().map(|()| buffer.at(0).to_term())
        };
        let before = Equation::new(instance(pair.lhs.view())?, instance(pair.rhs.view())?);
        let offset = ceta_terms::Position::of_offset(side, place.offset).offset_in(before.sides()[place.side])?;
        Some(((before, offset), instance(rhs)?))
    }
}
