//! The lemmas that runs have proved for each other. A proof is read off from here.

use ceta_proofs::{Conversion, Lemma, Origin};
use ceta_terms::{Equation, Term};
use rustc_hash::FxHashMap;

use crate::alphabet::Alphabet;
use crate::flat::Cell;

pub(crate) type LemmaId = usize;

/// Terms, each one step from the last, and the lemmas that make the steps.
#[derive(Default)]
pub(crate) struct Chain {
    pub(crate) terms: Vec<Vec<Cell>>,
    pub(crate) premises: Vec<LemmaId>,
}

/// A proof of an instance of a goal.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Proof {
    /// The instance.
    pub goal: Equation,
    /// Each follows from the axioms and those before it. The last one is the instance.
    pub lemmas: Vec<Lemma>,
}

#[derive(Default)]
pub(crate) struct Pool {
    /// Each pair with its proof, which is empty for what is given. Premises come first.
    lemmas: Vec<(Vec<Cell>, Chain)>,
    numbers: FxHashMap<Vec<Cell>, LemmaId>,
}

impl Pool {
    pub(crate) fn new<'a>(given: impl Iterator<Item = &'a Vec<Cell>>) -> Pool {
        let mut pool = Pool::default();
        given.for_each(|pair| _ = pool.add(pair, Chain::default()));
        pool
    }

    pub(crate) fn pair(&self, id: LemmaId) -> &[Cell] {
        &self.lemmas[id].0
    }

    pub(crate) fn find(&self, pair: &[Cell]) -> Option<LemmaId> {
        self.numbers.get(pair).copied()
    }

    pub(crate) fn add(&mut self, pair: &[Cell], chain: Chain) -> LemmaId {
        self.numbers.entry(pair.to_vec()).or_insert(self.lemmas.len());
        self.lemmas.push((pair.to_vec(), chain));
        self.lemmas.len() - 1
    }

    /// The proof that ends with this chain. Only the lemmas that it rests on go in.
    pub(crate) fn proof(&self, last: &Chain, alphabet: &Alphabet) -> Option<Proof> {
        let mut is_needed = vec![false; self.lemmas.len()];
        last.premises.iter().for_each(|&id| is_needed[id] = true);
        for (id, (_, chain)) in self.lemmas.iter().enumerate().rev() {
            if is_needed[id] {
                chain.premises.iter().for_each(|&premise| is_needed[premise] = true);
            }
        }
        let needed = self.lemmas.iter().zip(is_needed).filter(|(_, is_needed)| *is_needed);
        let lemmas = needed.filter_map(|((_, chain), _)| lemma(chain, alphabet));
        // A step with a definition is no step once names are unfolded.
        let mut lemmas: Vec<Lemma> = lemmas.filter(|lemma| lemma.equation.lhs != lemma.equation.rhs).collect();
        let last = lemma(last, alphabet)?;
        let goal = last.equation.clone();
        lemmas.push(last);
        Some(Proof { goal, lemmas })
    }
}

fn lemma(chain: &Chain, alphabet: &Alphabet) -> Option<Lemma> {
    let mut terms: Vec<Term> = chain.terms.iter().map(|term| alphabet.decode(term)).collect();
    terms.dedup();
    let equation = Equation::new(terms.first()?.clone(), terms.last()?.clone());
    Some(Lemma { equation, conversion: Conversion::Terms(terms), origin: Origin(None) })
}
