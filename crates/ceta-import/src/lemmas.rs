//! From the facts behind a contradiction to lemmas with conversions, in the symbols of the problem.

use ceta_proofs::{Conversion, Lemma};
use ceta_terms::{Equation, Term, TooLarge, match_terms};

use crate::ImportErrorKind;
use crate::citations::bottom_up;
use crate::definitions::Definitions;
use crate::error::Fault;
use crate::facts::{FactId, Facts, Origin};

pub(crate) struct Exporter<'a> {
    pub(crate) facts: &'a Facts,
    pub(crate) meanings: &'a Definitions,
    /// The most symbols in a term.
    pub(crate) term_size: usize,
    /// The most in all terms together that are yet to be made.
    pub(crate) room: usize,
}

/// The terms on the way from both sides of a fact back to the sides of an instance of an earlier one.
type Descent = [Vec<Term>; 2];

fn lost() -> Fault {
    ImportErrorKind::NotCovered.because("was rebuilt, but its conversions do not fit together; this is a bug in `ceta`")
}

fn lemma(mut terms: Vec<Term>) -> Lemma {
    let equation = Equation::new(terms[0].clone(), terms[terms.len() - 1].clone());
    // The ends of a conversion are understood.
    terms.dedup();
    terms.pop();
    terms.drain(..terms.len().min(1));
    Lemma { equation, conversion: Conversion::Terms(terms), origin: ceta_proofs::Origin(None) }
}

impl<'a> Exporter<'a> {
    /// The lemmas that a fact `s != s` rests on, and the instance of a goal that the last one proves.
    pub(crate) fn lemmas(&mut self, contradiction: FactId) -> Result<(Vec<Lemma>, Equation), Fault> {
        let needed = bottom_up([contradiction].into_iter(), |id| self.lemmas_under(id)).map_err(|_| lost())?;
        let mut lemmas = Vec::new();
        for id in needed.into_iter().filter(|&id| id != contradiction) {
            let terms = match &self.facts[id].origin {
                Origin::Chain { terms, .. } => terms.iter().map(|term| self.unfold(term)).collect::<Result<_, _>>()?,
                // s ← u = v → t, where the middle is a step with the fact that the inference started from.
                _ => {
                    let [left, right] = self.descend(id)?;
                    left.into_iter().chain(right.into_iter().rev()).collect()
                }
            };
            lemmas.extend(Some(lemma(terms)).filter(|lemma| lemma.equation.lhs != lemma.equation.rhs));
        }
        // u → s ← v, where u != v is an instance of the goal.
        let [left, right] = self.descend(contradiction)?;
        let mut terms: Vec<Term> = left.into_iter().rev().chain(right).collect();
        let stated = self.facts.sides(self.way_down(contradiction).last().unwrap_or(contradiction));
        if match_terms(stated.sides(), [terms[0].view(), terms[terms.len() - 1].view()]).is_none() {
            terms.reverse();
        }
        let last = lemma(terms);
        let goal = last.equation.clone();
        lemmas.push(last);
        Ok((lemmas, goal))
    }

    /// The fact with a derivation of its own of which this one is an instance, unless that is an axiom or a definition.
    fn lemma_for(&self, mut id: FactId) -> Option<FactId> {
        while let Origin::Instance(general) = self.facts[id].origin {
            id = general;
        }
        matches!(self.facts[id].origin, Origin::Rewritten { .. } | Origin::Chain { .. }).then_some(id)
    }

    /// A fact, and those that it was rewritten from. For an equation they end at the step of the output that its
    /// inference started from, and for an inequality at the goal.
    fn way_down(&self, top: FactId) -> impl Iterator<Item = FactId> + use<'a> {
        let facts = self.facts;
        std::iter::successors(Some(top), move |&id| match facts[id].origin {
            Origin::Rewritten { from, .. } => Some(from),
            Origin::Instance(general) if !facts.is_positive(id) => Some(general),
            _ => None,
        })
    }

    /// The lemmas that the conversion for a fact uses.
    fn lemmas_under(&self, id: FactId) -> Vec<FactId> {
        let mut used = Vec::new();
        for passed in self.way_down(id) {
            match &self.facts[passed].origin {
                Origin::Rewritten { by, .. } => used.push(*by),
                Origin::Chain { by, .. } if passed == id => used.extend(by),
                _ if self.facts.is_positive(passed) => used.push(passed),
                _ => {}
            }
        }
        used.into_iter().filter_map(|id| self.lemma_for(id)).collect()
    }

    fn spend(&mut self, term: Term) -> Result<Term, Fault> {
        let excess = || ImportErrorKind::TooLarge.because("gives a certificate with too many symbols");
        self.room = self.room.checked_sub(term.size()).ok_or_else(excess)?;
        Ok(term)
    }

    fn unfold(&mut self, term: &Term) -> Result<Term, Fault> {
        self.spend(self.meanings.unfold(term.view())?)
    }

    /// Undoes the steps that have led to a fact. Each has instantiated what came before it, so the terms are
    /// instantiated on the way down.
    fn descend(&mut self, top: FactId) -> Result<Descent, Fault> {
        let facts = self.facts;
        let mut current = self.meanings.unfold_sides(facts.sides(top))?;
        let mut descent = current.sides().map(|side| vec![side.to_term()]);
        for id in self.way_down(top) {
            let Origin::Rewritten { before, .. } = &facts[id].origin else { continue };
            let (substitution, mirrored) =
                self.meanings.unfold_sides(facts.sides(id))?.match_either_way(current.sides()).ok_or_else(lost)?;
            let before = self.meanings.unfold_sides(before)?;
            let [lhs, rhs]: [Result<Term, TooLarge>; 2] =
                before.directed(mirrored).map(|side| substitution.apply_within(side, self.term_size));
            current = Equation::new(self.spend(lhs?)?, self.spend(rhs?)?);
            descent[0].push(current.lhs.clone());
            descent[1].push(current.rhs.clone());
        }
        Ok(descent)
    }
}
