//! A goal that has joined, as lemmas with conversions.

use ceta_proofs::{Conversion, Lemma};
use ceta_terms::{Equation, Head, Renaming, Symbol, Term, TermBuffer, TermRef};
use rustc_hash::FxHashMap;

use super::ancestors;
use crate::engine::{Fact, FactId, Link, Origin, Saturation, Status};

/// A proof of an instance of a goal.
pub(crate) struct Refutation {
    pub(crate) goal: Equation,
    /// The last one is the goal.
    pub(crate) lemmas: Vec<Lemma>,
}

/// Terms, and between each two the fact that makes the step; none stands for an axiom.
#[derive(Clone)]
struct Chain {
    terms: Vec<Term>,
    facts: Vec<Option<FactId>>,
}

impl Chain {
    fn of_steps(start: TermRef<'_>, links: &[Link]) -> Chain {
        let terms = [start.to_term()].into_iter().chain(links.iter().map(|link| link.result.clone())).collect();
        Chain { terms, facts: links.iter().map(|link| Some(link.fact)).collect() }
    }

    fn reversed(mut self) -> Chain {
        self.terms.reverse();
        self.facts.reverse();
        self
    }

    /// Appends a chain that starts where this one ends.
    fn then(mut self, next: Chain) -> Chain {
        self.terms.extend(next.terms.into_iter().skip(1));
        self.facts.extend(next.facts);
        self
    }

    /// From the left side of a fact to its right side, in the variables of its equation.
    fn of_fact(fact: &Fact) -> Chain {
        let Equation { lhs, rhs } = fact.start.clone();
        let middle = match &fact.origin {
            Origin::Axiom => Chain { terms: vec![lhs, rhs], facts: vec![None] },
            Origin::Revision(id) => Chain { terms: vec![lhs, rhs], facts: vec![Some(*id)] },
            Origin::Overlap { peak, parents } => {
                Chain { terms: vec![lhs, peak.clone(), rhs], facts: parents.map(Some).to_vec() }
            }
        };
        let [left, right] = [0, 1].map(|side| Chain::of_steps(fact.start.sides()[side], &fact.steps[side]));
        let chain = left.reversed().then(middle).then(right);
        let mut chain = if fact.flipped { chain.reversed() } else { chain };
        let mut renaming = Renaming::default();
        chain.ends().map(|side| renaming.term(side));
        chain.terms.iter_mut().for_each(|term| *term = renaming.term(term.view()));
        chain
    }

    fn ends(&self) -> Equation {
        Equation::new(self.terms[0].clone(), self.terms[self.terms.len() - 1].clone())
    }

    /// Replaces each root step with a fact about `eq` by that fact's own chain, until only axioms about `eq` are left.
    fn inlined(self, facts: &[Fact], eq: Symbol) -> Option<Chain> {
        let mut done = Chain { terms: vec![self.terms[0].clone()], facts: Vec::new() };
        let mut pending: Vec<(Option<FactId>, Term)> =
            self.facts.into_iter().zip(self.terms.into_iter().skip(1)).rev().collect();
        while let Some((id, target)) = pending.pop() {
            let source = done.terms.last()?;
            let stays_inside = source.view().root() == Some(eq) && target.view().root() == Some(eq);
            match id
                .map(|id| &facts[id])
                .filter(|fact| !stays_inside || fact.equation.symbols().any(|symbol| symbol == eq))
            {
                Some(fact) => {
                    let (substitution, flipped) = fact.equation.match_either_way([source.view(), target.view()])?;
                    let chain = if flipped { Chain::of_fact(fact).reversed() } else { Chain::of_fact(fact) };
                    for (id, term) in chain.facts.iter().zip(&chain.terms[1..]).rev() {
                        pending.push((*id, substitution.apply_within(term.view(), 1 << 20).ok()?));
                    }
                }
                None => {
                    done.terms.push(target);
                    done.facts.push(id);
                }
            }
        }
        Some(done)
    }

    /// From `true = eq(u,u) = … = eq(sσ,tσ) = false`, the chain `sσ = … = u = … = tσ`.
    fn decoded(&self, eq: Symbol) -> Option<Chain> {
        let end = self.terms.iter().position(|term| Some(term) == self.terms.last())?;
        let start = self.terms[..end].iter().rposition(|term| term.view().root() != Some(eq))? + 1;
        let side = |side: usize| -> Option<Chain> {
            let terms = self
                .terms
                .get(start..end)?
                .iter()
                .map(|term| Some(term.view().args().nth(side)?.to_term()))
                .collect::<Option<_>>()?;
            Some(Chain { terms, facts: self.facts.get(start..end - 1)?.to_vec() })
        };
        Some(side(0)?.reversed().then(side(1)?))
    }
}

/// The proof that ended a saturation.
///
/// `goals` are the problem's own. If they have variables, the engine has worked on their encoding with `eq`.
/// `definitions` give the terms that some constants abbreviate.
pub(crate) fn refutation(
    engine: &Saturation<'_>,
    status: Status,
    goals: &[Equation],
    eq: Option<Symbol>,
    definitions: &FxHashMap<Symbol, Term>,
) -> Option<Refutation> {
    let facts = &engine.facts;
    let chain = match status {
        Status::Joined(index) => {
            let goal = &engine.goals[index];
            let [left, right] = [0, 1].map(|side| Chain::of_steps(goal.sides.sides()[side], &goal.steps[side]));
            let chain = left.then(right.reversed());
            match eq {
                Some(eq) => chain.inlined(facts, eq)?.decoded(eq)?,
                None => chain,
            }
        }
        // With x = t, both sides of a goal are one step from t.
        Status::Collapsed(id) => {
            let (Equation { lhs, rhs }, side) = (goals.first()?.clone(), facts[id].collapsing_side()?);
            Chain { terms: vec![lhs, facts[id].equation.sides()[1 - side].to_term(), rhs], facts: vec![Some(id); 2] }
        }
        _ => return None,
    };
    let lemma = |chain: &Chain| {
        let mut terms: Vec<Term> = chain.terms.iter().map(|term| unfolded(term.view(), definitions)).collect();
        terms.dedup();
        Lemma {
            equation: chain.ends().map(|side| unfolded(side, definitions)),
            conversion: Conversion::Terms(terms),
            origin: ceta_proofs::Origin(None),
        }
    };
    let derived = ancestors(facts, chain.facts.iter().flatten().copied())
        .into_iter()
        .map(|id| &facts[id])
        .filter(|fact| fact.premises().next().is_some());
    let mut lemmas: Vec<Lemma> = derived
        .map(|fact| lemma(&Chain::of_fact(fact)))
        .filter(|lemma| lemma.equation.lhs != lemma.equation.rhs)
        .collect();
    let last = lemma(&chain);
    let goal = last.equation.clone();
    lemmas.push(last);
    Some(Refutation { goal, lemmas })
}

fn unfolded(term: TermRef<'_>, definitions: &FxHashMap<Symbol, Term>) -> Term {
    let mut unfolded = TermBuffer::build(|buffer| buffer.push(term));
    for (offset, subterm) in term.subterms().rev() {
        if let Head::Symbol(symbol) = subterm.head()
            && let Some(definition) = definitions.get(&symbol)
        {
            unfolded = unfolded.view().replace(offset, definition.view());
        }
    }
    unfolded
}
