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
