//! The table of terms in CPF 3. A step of a run repeats two terms of the last one, so a table shrinks a long run.

use ceta_completion::Step;
use ceta_proofs::Proof;
use ceta_terms::Term;
use rustc_hash::FxHashMap;

use super::xml::{Writer, Written};
use crate::ReadOptions;

/// A run with fewer symbols is written out, which is easier to read.
const LONG_RUN: usize = 100_000;
/// A smaller term takes about as much room as its entry.
const LARGE_TERM: usize = 4;

impl<'a> Writer<'a> {
    pub(super) fn lookup_tables(&mut self, proof: &'a Proof) -> Written {
        let repeated = match proof {
            Proof::OrderedCompletion(run) => repeated_terms(&run.steps),
            _ => Vec::new(),
        };
        if repeated.is_empty() {
            return self.empty("lookupTables");
        }
        self.nested(&["lookupTables", "termIndexTable"], |w| {
            repeated.iter().enumerate().try_for_each(|(index, term)| {
                w.block("indexToTerm", |w| w.index("index", index).and_then(|()| w.term(term.view())))
            })
        })?;
        self.table = repeated.into_iter().zip(0..).collect();
        Ok(())
    }
}

/// The large terms that a long run has more than once. They unfold to no more than a reader allows by default.
fn repeated_terms(run: &[Step]) -> Vec<&Term> {
    let terms = || run.iter().flat_map(Step::terms);
    if terms().map(Term::size).sum::<usize>() < LONG_RUN {
        return Vec::new();
    }
    let mut uses: FxHashMap<&Term, usize> = FxHashMap::default();
    let mut repeated = Vec::new();
    for term in terms().filter(|term| term.size() >= LARGE_TERM) {
        let count = uses.entry(term).or_default();
        *count += 1;
        repeated.extend((*count == 2).then_some(term));
    }
    let mut room = ReadOptions::default().file_size / 16;
    repeated.retain(|term| room.checked_sub(term.size() * uses[term]).map(|left| room = left).is_some());
    repeated
}
