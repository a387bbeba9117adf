//! Substitutions and matching.

use std::collections::BTreeMap;

use crate::{Head, Resolved, Term, TermBuffer, TermRef, TooLarge, Var};

/// A finite map from variables to terms, applied simultaneously.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Substitution(BTreeMap<Var, Term>);

impl Substitution {
    /// The term for a variable, if it has one.
    pub fn get(&self, variable: Var) -> Option<&Term> {
        self.0.get(&variable)
    }

    /// The entries, ordered by variable.
    pub fn iter(&self) -> impl Iterator<Item = (Var, &Term)> {
        self.0.iter().map(|(&variable, term)| (variable, term))
    }

    /// The instance of a term.
    ///
    /// # Panics
    /// If the instance has more than 2³⁰ cells. [`Substitution::apply_within`] is for terms from outside.
    pub fn apply(&self, term: TermRef<'_>) -> Term {
        self.apply_within(term, usize::MAX).expect("the instance fits in memory")
    }

    /// The instance of a term, unless it has more than `limit` cells.
    pub fn apply_within(&self, term: TermRef<'_>, limit: usize) -> Result<Term, TooLarge> {
        let mut buffer = TermBuffer::default();
        buffer
            .push_resolved(term, limit, |x| self.get(x).map_or(Resolved::Var(x), |term| Resolved::Term(term.view())))?;
        Ok(buffer.at(0).to_term())
    }
}

impl FromIterator<(Var, Term)> for Substitution {
    /// Of several entries for one variable, the first counts.
    fn from_iter<I: IntoIterator<Item = (Var, Term)>>(entries: I) -> Substitution {
        let mut map = BTreeMap::new();
        for (variable, term) in entries {
            map.entry(variable).or_insert(term);
        }
        Substitution(map)
    }
}

/// The substitution that turns each pattern into the subject of the same index, if there is one.
pub fn match_terms<const N: usize>(patterns: [TermRef<'_>; N], subjects: [TermRef<'_>; N]) -> Option<Substitution> {
    Some(match_subterms(patterns, subjects)?.into_iter().map(|(variable, term)| (variable, term.to_term())).collect())
}

/// Like [`match_terms`], without copying the subterms.
pub fn match_subterms<'a, const N: usize>(
    patterns: [TermRef<'_>; N],
    subjects: [TermRef<'a>; N],
) -> Option<BTreeMap<Var, TermRef<'a>>> {
    let mut bindings = BTreeMap::new();
    for (pattern, subject) in patterns.into_iter().zip(subjects) {
        let mut at = 0;
        for cell in pattern.cells() {
            let subterm = subject.at(at);
            match cell.head() {
                Head::Var(variable) if *bindings.entry(variable).or_insert(subterm) == subterm => at += subterm.size(),
                Head::Symbol(symbol) if subterm.root() == Some(symbol) => at += 1,
                _ => return None,
            }
        }
    }
    Some(bindings)
}
