//! Vampire's splitting (AVATAR): a proposition names a literal, and clauses hold under assumed propositions.
//!
//! With unit clauses no case is ever guessed. Each assumption is proved somewhere in the output, though perhaps behind
//! the steps that use it.

use std::collections::{BTreeSet, VecDeque};

use ceta_terms::{Equation, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::facts::{FactId, Facts, Literal, Origin};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Assumption {
    pub(crate) name: Symbol,
    pub(crate) holds: bool,
}

pub(crate) type Assumptions = BTreeSet<Assumption>;

impl Assumption {
    fn opposite(self) -> Assumption {
        Assumption { holds: !self.holds, ..self }
    }
}

/// A fact that holds under some assumptions.
#[derive(Debug)]
struct Conditional {
    fact: FactId,
    assumptions: Assumptions,
}

#[derive(Debug, Default)]
pub(crate) struct Splits {
    /// The fact that each assumption stands for. Only a ground literal has one for its negation.
    assumed: FxHashMap<Assumption, FactId>,
    /// The facts that prove assumptions.
    proofs: Vec<(Assumption, Conditional)>,
    /// The facts `s != s`.
    contradictions: Vec<Conditional>,
}

impl Splits {
    pub(crate) fn names(&self, symbol: Symbol) -> bool {
        self.assumed.contains_key(&Assumption { name: symbol, holds: true })
    }

    pub(crate) fn define(&mut self, name: Symbol, literal: Literal, facts: &mut Facts) {
        if literal.sides.variables().next().is_none() {
            let negation = Literal { is_positive: !literal.is_positive, ..literal.clone() };
            self.assumed.insert(Assumption { name, holds: false }, facts.add(negation, Origin::Assumed));
        }
        self.assumed.insert(Assumption { name, holds: true }, facts.add(literal, Origin::Assumed));
    }

    /// The fact of one of the assumptions that states this literal.
    pub(crate) fn component(&self, literal: &Literal, assumptions: &Assumptions, facts: &Facts) -> Option<FactId> {
        let mut assumed = assumptions.iter().filter_map(|assumption| self.assumed.get(assumption).copied());
        assumed.find(|&id| facts[id].literal.subsumes(literal))
    }

    /// Whether a fact that holds `under` some assumptions proves the opposite of one of these. That is noted.
    pub(crate) fn note_proof(
        &mut self,
        fact: FactId,
        under: &Assumptions,
        refuted: &Assumptions,
        facts: &Facts,
    ) -> bool {
        let is_proved =
            |it: &Assumption| self.assumed.get(it).is_some_and(|&id| facts[fact].literal.subsumes(&facts[id].literal));
        let Some(proved) = refuted.iter().map(|assumption| assumption.opposite()).find(is_proved) else { return false };
        self.proofs.push((proved, Conditional { fact, assumptions: under.clone() }));
        true
    }

    pub(crate) fn note_contradiction(&mut self, fact: FactId, assumptions: Assumptions) {
        self.contradictions.push(Conditional { fact, assumptions });
    }

    /// The assumptions that can be proved. Each then rests on a proof whose own assumptions were proved before.
    fn prove(&self, facts: &mut Facts) -> FxHashSet<Assumption> {
        let mut lacking: Vec<usize> = self.proofs.iter().map(|(_, proof)| proof.assumptions.len()).collect();
        let mut users: FxHashMap<Assumption, Vec<usize>> = FxHashMap::default();
        for (index, (_, proof)) in self.proofs.iter().enumerate() {
            proof.assumptions.iter().for_each(|&assumption| users.entry(assumption).or_default().push(index));
        }
        let mut ready: VecDeque<usize> = (0..lacking.len()).filter(|&index| lacking[index] == 0).collect();
        let mut proved = FxHashSet::default();
        while let Some((assumption, proof)) = ready.pop_front().map(|index| &self.proofs[index]) {
            if proved.insert(*assumption) {
                facts.discharge(self.assumed[assumption], proof.fact);
                for user in users.remove(assumption).unwrap_or_default() {
                    lacking[user] -= 1;
                    ready.extend((lacking[user] == 0).then_some(user));
                }
            }
        }
        proved
    }

    /// A fact `s != s` all of whose assumptions have been given their proofs.
    pub(crate) fn discharge(self, facts: &mut Facts) -> Option<FactId> {
        let proved = self.prove(facts);
        let is_outright = |it: &&Conditional| it.assumptions.iter().all(|assumption| proved.contains(assumption));
        if let Some(contradiction) = self.contradictions.iter().find(is_outright) {
            return Some(contradiction.fact);
        }
        // The SAT solver may also have met a ground equation and its negation.
        let both = self
            .proofs
            .iter()
            .map(|proof| proof.0)
            .find(|it| proved.contains(it) && proved.contains(&it.opposite()))?;
        let mut pair = [both, both.opposite()].map(|assumption| self.assumed[&assumption]);
        pair.sort_by_key(|&id| facts.is_positive(id));
        let [inequality, equation] = pair;
        let sides = facts.sides(inequality).clone();
        let joined = Equation::new(sides.rhs.clone(), sides.rhs.clone());
        Some(facts.add_rewritten(inequality, &sides, equation, &joined))
    }
}

/// Whether unit propagation shows that some assumptions contradict each other, if each of the `known` sets does.
pub(crate) fn propagation_refutes(assumptions: &Assumptions, known: &[&Assumptions]) -> bool {
    let mut assigned = assumptions.clone();
    loop {
        let count = assigned.len();
        for set in known {
            match set.difference(&assigned).take(2).copied().collect::<Vec<_>>()[..] {
                [] => return true,
                [last] => _ = assigned.insert(last.opposite()),
                _ => {}
            }
        }
        if assigned.len() == count {
            return false;
        }
    }
}
