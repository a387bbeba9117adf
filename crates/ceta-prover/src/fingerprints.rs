//! An index of subterms, for unification and for instances (Schulz, "Fingerprint indexing").
//!
//! Subterms are grouped by their root and by the symbols at the fourteen positions next below it. A query compares one
//! word for each group.

use rustc_hash::FxHashMap;

use crate::flat::{Cell, arguments};
use crate::rules::RuleId;

/// Four bits for each position: a hash of its symbol, or 0 at and below a variable.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Fingerprint(u64);

impl Fingerprint {
    fn of(term: &[Cell]) -> Fingerprint {
        /// The arguments of position `p` have the numbers `2p` and `2p + 1`.
        fn below(term: &[Cell], offset: usize, position: usize) -> u64 {
            let mut bits = 0;
            for (argument, position) in arguments(term, offset).zip(2 * position..16) {
                let head = term[argument].head;
                if !head.is_variable() {
                    bits |= (head.index() as u64 % 15 + 1) << (4 * position) | below(term, argument, position);
                }
            }
            bits
        }
        Fingerprint(below(term, 0, 1))
    }

    /// All four bits of each position that has a symbol.
    #[inline]
    fn known(self) -> u64 {
        let halves = self.0 | self.0 >> 2;
        ((halves | halves >> 1) & 0x1111_1111_1111_1111) * 15
    }
}

/// The subterm at an offset in a side of a rule.
#[derive(Clone, Copy)]
pub(crate) struct Occurrence {
    pub(crate) rule: RuleId,
    pub(crate) offset: u16,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Query {
    Unifiable,
    Instances,
}

#[derive(Clone, Default)]
struct Groups {
    fingerprints: Vec<Fingerprint>,
    members: Vec<Vec<Occurrence>>,
    numbers: FxHashMap<Fingerprint, usize>,
}

pub(crate) struct SubtermIndex {
    by_root: Vec<Groups>,
}

impl SubtermIndex {
    pub(crate) fn new(symbols: usize) -> SubtermIndex {
        SubtermIndex { by_root: vec![Groups::default(); symbols] }
    }

    pub(crate) fn insert(&mut self, term: &[Cell], occurrence: Occurrence) {
        let (groups, fingerprint) = (&mut self.by_root[term[0].head.index()], Fingerprint::of(term));
        let number = *groups.numbers.entry(fingerprint).or_insert_with(|| {
            groups.fingerprints.push(fingerprint);
            groups.members.push(Vec::new());
            groups.members.len() - 1
        });
        groups.members[number].push(occurrence);
    }

    /// Reports all that may answer the query, and drops those whose rule has left. Returns the work.
    pub(crate) fn find(
        &mut self,
        query: Query,
        term: &[Cell],
        is_active: impl Fn(RuleId) -> bool,
        mut report: impl FnMut(Occurrence),
    ) -> usize {
        let (groups, wanted) = (&mut self.by_root[term[0].head.index()], Fingerprint::of(term));
        let mut work = 50 + groups.fingerprints.len();
        for (fingerprint, members) in groups.fingerprints.iter().zip(&mut groups.members) {
            let compared = wanted.known() & if query == Query::Unifiable { fingerprint.known() } else { u64::MAX };
            if (wanted.0 ^ fingerprint.0) & compared == 0 {
                work += 10 + 5 * members.len();
                members.retain(|member| is_active(member.rule));
                members.iter().copied().for_each(&mut report);
            }
        }
        work
    }
}
