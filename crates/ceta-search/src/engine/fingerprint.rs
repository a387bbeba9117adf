//! Fingerprints (Schulz): the symbols at a few fixed positions of a term, packed so that a few word operations rule
//! out most pairs of terms that do not unify or match.
//!
//! Unlike a tree over all subterms they cost next to nothing to keep, which matters to the many short runs.

use ceta_terms::TermRef;

/// The positions are those that take up to this many steps, each into a first or a second argument.
const DEPTH: u32 = 4;
/// They are numbered from 1 as in a heap, and each has this many bits for a hash of its symbol.
const BITS: u32 = 4;
const SLOT: u128 = (1 << BITS) - 1;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Fingerprint {
    symbols: u128,
    /// All bits of the positions at which the term has a symbol.
    known: u128,
}

impl Fingerprint {
    /// The fingerprint of each subterm, by its offset.
    pub(super) fn of_subterms(term: TermRef<'_>) -> Vec<Fingerprint> {
        let mut prints = vec![Fingerprint::default(); term.size()];
        for (offset, subterm) in term.subterms().rev() {
            let Some(symbol) = subterm.root() else { continue };
            let mut print = Fingerprint { symbols: (symbol.index() as u128 & SLOT) << BITS, known: SLOT << BITS };
            let mut start = offset + 1;
            for (number, argument) in (0..2).zip(subterm.args()) {
                print.symbols |= lowered(prints[start].symbols, number);
                print.known |= lowered(prints[start].known, number);
                start += argument.size();
            }
            prints[offset] = print;
        }
        prints
    }

    #[inline]
    pub(super) fn is_variable(&self) -> bool {
        self.known == 0
    }

    #[inline]
    pub(super) fn may_unify(&self, other: &Fingerprint) -> bool {
        (self.symbols ^ other.symbols) & self.known & other.known == 0
    }

    #[inline]
    pub(super) fn may_generalize(&self, other: &Fingerprint) -> bool {
        ((self.symbols ^ other.symbols) | !other.known) & self.known == 0
    }
}

/// Moves the slots of a term to where they are if it is the first (0) or the second (1) argument of another.
fn lowered(slots: u128, argument: u32) -> u128 {
    let mut result = 0;
    for depth in 0..DEPTH {
        // A level starts at the bit whose number is its width.
        let width = BITS << depth;
        let level = (slots >> width) & ((1 << width) - 1);
        result |= level << ((2 + argument) * width);
    }
    result
}

#[cfg(test)]
mod tests {
    use ceta_terms::{Signature, Term, Var, match_terms, may_unify};
    use fastrand::Rng;

    use super::Fingerprint;

    /// Terms over so many symbols that hashes collide, each built from earlier ones.
    fn terms() -> Vec<Term> {
        let (mut signature, mut random) = (Signature::default(), Rng::with_seed(1));
        let symbols: Vec<_> = (0..20).map(|number| signature.fresh_symbol("f", number % 4)).collect();
        let mut terms = vec![Term::var(Var::new(0)), Term::var(Var::new(1))];
        while terms.len() < 300 {
            let symbol = symbols[random.usize(..if terms.len() % 4 == 0 { 20 } else { 4 })];
            let arguments = (0..signature.arity(symbol)).map(|_| terms[random.usize(..terms.len())].view());
            let term = Term::apply(symbol, arguments);
            terms.extend((term.size() < 30).then_some(term));
        }
        terms
    }

    #[test]
    fn no_match_or_unifier_is_ruled_out_but_most_other_pairs_are() {
        let terms = terms();
        let prints: Vec<Fingerprint> = terms.iter().map(|term| Fingerprint::of_subterms(term.view())[0]).collect();
        let (mut clashes, mut missed) = (0, 0);
        for (s, s_print) in terms.iter().zip(&prints) {
            for (t, t_print) in terms.iter().zip(&prints) {
                assert!(match_terms([s.view()], [t.view()]).is_none() || s_print.may_generalize(t_print));
                if may_unify(s.view(), t.view()) {
                    assert!(s_print.may_unify(t_print));
                } else {
                    clashes += 1;
                    missed += usize::from(s_print.may_unify(t_print));
                }
            }
        }
        assert!(20 * missed < clashes, "{missed} of {clashes}");
    }
}
