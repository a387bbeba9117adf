//! Small operations on rules and terms.

use std::collections::BTreeMap;

use ceta_terms::{Equation, Head, Symbol, Term, TermBuffer, TermRef, Unifier, Var};
use ceta_trs::{Peak, Trs};

use crate::effort::Effort;

/// The symbols that occur, with their arities.
pub(crate) fn symbols<'a>(pairs: impl IntoIterator<Item = &'a Equation>) -> BTreeMap<Symbol, usize> {
    let subterms = pairs.into_iter().flat_map(Equation::sides).flat_map(TermRef::subterms);
    subterms.filter_map(|(_, term)| Some((term.root()?, term.args().count()))).collect()
}

pub(crate) fn size(rules: &[Equation]) -> usize {
    rules.iter().map(Equation::size).sum()
}

/// All variables of the pairs are below this.
pub(crate) fn variable_bound(pairs: &[Equation]) -> usize {
    pairs.iter().map(Equation::variable_bound).max().unwrap_or(0)
}

/// The same for the same rules up to their order and the names of their variables.
pub(crate) fn fingerprint(rules: &[Equation]) -> Vec<Equation> {
    let mut rules: Vec<Equation> = rules.iter().map(Equation::canonical).collect();
    rules.sort_unstable();
    rules.dedup();
    rules
}

/// The rules for which a test of their index holds.
pub(crate) fn subset(rules: &[Equation], is_in: impl Fn(usize) -> bool) -> Vec<Equation> {
    (0..rules.len()).filter(|&rule| is_in(rule)).map(|rule| rules[rule].clone()).collect()
}

pub(crate) fn shifted(term: TermRef<'_>, shift: usize) -> Term {
    TermBuffer::build(|buffer| buffer.push_shifted(term, shift))
}

/// A term with a new variable for each occurrence of one, numbered from `first`.
pub(crate) fn linearized(term: TermRef<'_>, first: usize) -> Term {
    let mut numbers = first..;
    term.map_variables(|_| Head::Var(Var::new(numbers.next().unwrap_or(first))))
}

/// The instance under the last unifier.
pub(crate) fn instance(unifier: &Unifier, term: TermRef<'_>) -> Option<Term> {
    let mut buffer = TermBuffer::default();
    unifier.instantiate(term, &mut buffer).ok()?;
    Some(buffer.at(0).to_term())
}

/// Indexes rules, and counts the work of that.
pub(crate) fn indexed<'a>(rules: &'a [Equation], effort: &Effort<'_>) -> Trs<'a> {
    effort.spend(8 * size(rules));
    Trs::new(rules, effort.limits())
}

/// The critical peaks, or the parallel ones, the smallest first.
pub(crate) fn peaks(trs: &Trs<'_>, is_parallel: bool, effort: &Effort<'_>) -> Option<Vec<Peak>> {
    let peaks = if is_parallel { trs.parallel_critical_peaks() } else { trs.critical_peaks() };
    let mut peaks = peaks.inspect_err(|_| effort.spend(trs.limits().steps)).ok()?;
    peaks.sort_by_key(|peak| peak.source.size());
    effort.spend(20 * size(trs.rules()) + peaks.iter().map(|peak| 50 + 4 * peak.pair.size()).sum::<usize>());
    Some(peaks)
}

/// The rules that do two steps at once, the second at a symbol of the first one's right side.
pub(crate) fn narrowings(firsts: &[Equation], seconds: &[Equation], effort: &Effort<'_>) -> Vec<Equation> {
    let (mut unifier, mut narrowings) = (Unifier::new(effort.limits().term_size), Vec::new());
    for first in firsts.iter().take_while(|_| effort.check().is_some()) {
        let ([lhs, rhs], shift) = (first.sides(), first.variable_bound());
        for (offset, subterm) in rhs.subterms().filter(|(_, subterm)| subterm.root().is_some()) {
            effort.spend(seconds.len());
            for second in seconds {
                if effort.left() > 0 && unifier.unify(subterm, second.lhs.view(), shift) == Ok(true) {
                    let result = rhs.replace(offset, shifted(second.rhs.view(), shift).view());
                    let sides = instance(&unifier, lhs).zip(instance(&unifier, result.view()));
                    effort.spend(20 + 4 * result.size());
                    narrowings.extend(sides.map(|(lhs, rhs)| Equation::new(lhs, rhs).canonical()));
                }
            }
        }
    }
    narrowings
}
