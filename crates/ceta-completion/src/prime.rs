//! Confluence of rules between words, by their prime overlaps alone.
//!
//! If a third redex lies strictly inside the peak of an overlap, it splits that into two shorter ones, and the three
//! results lie below the peak. So by induction a terminating system is confluent if its other overlaps, the prime ones,
//! join. Their number grows about as that of the rules does, where that of all overlaps grows as its square.

use ceta_rewriting::{LimitError, Limits, RewriteSystem, RuleId, WordJoiner, WordSystem};
use rayon::prelude::*;

/// Fewer rules are done sooner than threads would start.
const RULES_FOR_THREADS: usize = 500;

/// The number of critical pairs, if the rules are between words and all pairs join. Otherwise the general check has
/// to decide, and to explain.
pub(crate) fn confluent_as_words(system: &RewriteSystem, limits: Limits) -> Result<Option<usize>, LimitError> {
    let Some(words) = WordSystem::of(system) else { return Ok(None) };
    let joins = |joiner: &mut WordJoiner, outer: RuleId| {
        limits.check_deadline().is_ok() && joiner.joins_prime_overlaps(&words, outer)
    };
    let mut rules = 0..system.rules().len();
    let is_confluent = if rules.len() < RULES_FOR_THREADS {
        let mut joiner = WordJoiner::new(limits);
        rules.all(|outer| joins(&mut joiner, outer))
    } else {
        rules.into_par_iter().map_init(|| WordJoiner::new(limits), joins).all(|joins| joins)
    };
    if is_confluent { Ok(Some(words.critical_pairs())) } else { limits.check_deadline().map(|()| None) }
}

#[cfg(test)]
mod tests {
    use ceta_orders::{GroundOrder, KboEntry, KboParameters, OrderParameters};
    use ceta_rewriting::Effort;
    use ceta_terms::{Equation, Signature};

    use super::*;
    use crate::pairs::{Pairs, Walked};

    /// Every 29th system of three shortlex rules with up to three letters on the left.
    #[test]
    fn prime_overlaps_say_what_all_overlaps_do() {
        let mut signature = Signature::new();
        let symbols = [signature.symbol("o", 0), signature.symbol("a", 1), signature.symbol("b", 1)];
        let entries = symbols.into_iter().zip(0..);
        let entries =
            entries.map(|(symbol, precedence)| KboEntry { symbol, precedence, weight: 1, coefficients: None });
        let shortlex = OrderParameters::Kbo(KboParameters { variable_weight: 1, entries: entries.collect() });
        let order = GroundOrder::new(&shortlex, &signature).unwrap();

        // The binary digits of a number, behind the first, spell the words in ascending order.
        let tower = |number: u32| {
            (0..number.ilog2())
                .fold("x".to_owned(), |below, at| format!("{}({below})", ["a", "b"][(number >> at & 1) as usize]))
        };
        let sides = (2..16).flat_map(|lhs| (1..lhs).map(move |rhs| format!("{} = {}", tower(lhs), tower(rhs))));
        let all: Vec<Equation> = sides.map(|text| signature.parse_equation(&text).unwrap()).collect();
        let triples = (0..all.len()).flat_map(|i| (0..i).flat_map(move |j| (0..j).map(move |k| [i, j, k])));

        let (limits, mut verdicts) = (Limits::default(), [0, 0]);
        for triple in triples.step_by(29) {
            let mut system = RewriteSystem::ordered(order.clone());
            triple.iter().for_each(|&rule| _ = system.insert(rule, &all[rule]).unwrap());
            let walked = Pairs::new(&system, limits).walk(|joiner, pair| joiner.join(&system, pair, Effort::Direct));
            let expected = match walked.unwrap() {
                Walked::AllJoined { pairs, .. } if WordSystem::of(&system).is_some() => Some(pairs),
                _ => None,
            };
            assert_eq!(confluent_as_words(&system, limits).unwrap(), expected, "{triple:?}");
            verdicts[usize::from(expected.is_some())] += 1;
        }
        assert!(verdicts[0] > 1000 && verdicts[1] > 50, "{verdicts:?}");
    }
}
