//! The number of elements of a presented monoid, from a certified complete system.

use ceta_proofs::{Certified, Claim};
use ceta_terms::words::{Automaton, Word, Words};
use num_bigint::BigUint;

/// The number of elements in decimal, or `infinite`. The claim must be certified, and bound to the problem of `words`.
///
/// The problem's equations relate towers of letters, so the elements are the classes of the towers over a constant.
/// The system is complete on those if its order lists every letter, so each class has just one normal form. If it
/// consists of rules between words, that is a tower again, and it is a word without a left side as a factor. Other
/// symbols of the order then play no part. For any other system there is no count.
pub(crate) fn count(words: &Words, claim: &Claim, certified: &Certified) -> Option<String> {
    let rules = match claim {
        Claim::Completion { rules, .. } => rules,
        Claim::OrderedCompletion { system, .. } if system.equations.is_empty() => {
            let order = certified.ground_complete()?.order();
            words.symbols().iter().all(|&letter| order.lists(letter)).then_some(&system.rules)?
        }
        _ => return None,
    };
    let left_sides = rules.iter().map(|rule| words.relation(rule).map(|[lhs, _]| lhs));
    let left_sides = left_sides.collect::<Option<Vec<Word>>>()?;
    let automaton = avoiding(&left_sides, words.symbols().len())?;
    let Some(count) = paths(&automaton) else { return Some("infinite".to_owned()) };
    // No relation of a semigroup has an empty side, so the empty word is a class of its own, and is no element.
    Some((count - u8::from(words.is_semigroup())).to_string())
}

/// Nothing, if it would be too large.
fn avoiding(forbidden: &[Word], letters: usize) -> Option<Automaton> {
    Automaton::new(letters, (0..).zip(forbidden.iter().map(Vec::as_slice)))
}

/// The number of paths from state 0, the start, that meet no match. Nothing, if one of them runs into a cycle.
fn paths(automaton: &Automaton) -> Option<BigUint> {
    let successors = |state: usize| {
        let all = automaton.successors(state as u32).iter();
        all.filter(|&&next| automaton.match_at(next).is_none()).map(|&next| next as usize)
    };
    let mut edges_into = vec![0_usize; automaton.states()];
    let mut open = vec![0];
    while let Some(state) = open.pop() {
        for next in successors(state) {
            edges_into[next] += 1;
            open.extend((edges_into[next] == 1 && next > 0).then_some(next));
        }
    }
    // A state is settled once all edges into it are. The edges of a cycle never are.
    let mut paths = vec![BigUint::ZERO; automaton.states()];
    paths[0] = BigUint::from(1_u8);
    let mut total = BigUint::ZERO;
    let mut settled = Vec::from_iter((edges_into[0] == 0).then_some(0));
    while let Some(state) = settled.pop() {
        let arriving = std::mem::take(&mut paths[state]);
        for next in successors(state) {
            paths[next] += &arriving;
            edges_into[next] -= 1;
            settled.extend((edges_into[next] == 0).then_some(next));
        }
        total += arriving;
    }
    edges_into.iter().all(|&edges| edges == 0).then_some(total)
}

#[cfg(test)]
mod tests;
