//! The check of ground confluence, in stages from cheap to costly.
//!
//! The order is total on ground terms, so every ground peak either joins or is an instance of an extended critical
//! pair in a context. If those are ground joinable, termination gives confluence (Lemma 3 of the paper).
//!
//! A stage that reaches a limit leaves its question open for the next. The limit is reported only if none settles it.

use std::sync::OnceLock;

use ceta_orders::GroundOrder;
use ceta_rewriting::{
    Effort, Joined, Joiner, LimitError, Limits, Overlap, Overlapper, RewriteSystem, unless_too_costly,
};
use ceta_terms::TermRef;

use crate::complete::Items;
use crate::counterexample::Pool;
use crate::describe::describe;
use crate::finite::{Algebra, Bounds};
use crate::pairs::{Pairs, Walked};
use crate::{ConfluenceError, Counterexample, Evidence};

/// What is spent on a pair at first.
pub const QUICK: Effort = Effort::Cases(20_000);
/// What is spent on it before a counterexample is looked for.
pub const PATIENT: Effort = Effort::Cases(500_000);
/// What is spent on it at last.
pub const THOROUGH: Effort = Effort::Search(4_000_000);
/// How many further pairs are searched for a counterexample before a system is left unsettled.
const HUNTED_PAIRS: usize = 100;

/// One check of ground confluence.
pub(crate) struct ConfluenceCheck<'a> {
    system: &'a RewriteSystem,
    order: &'a GroundOrder,
    items: Items<'a>,
    /// Whether every item acts as a rule.
    all_oriented: bool,
    limits: Limits,
    pairs: Pairs<'a>,
    pool: OnceLock<Pool<'a>>,
}

impl<'a> ConfluenceCheck<'a> {
    pub(crate) fn new(
        system: &'a RewriteSystem,
        order: &'a GroundOrder,
        items: Items<'a>,
        all_oriented: bool,
        limits: Limits,
    ) -> ConfluenceCheck<'a> {
        let pairs = Pairs::new(system, limits);
        ConfluenceCheck { system, order, items, all_oriented, limits, pairs, pool: OnceLock::new() }
    }

    pub(crate) fn run(&self) -> Result<Evidence, ConfluenceError> {
        // 1. The quick criteria on each pair. Most checks end here.
        let open = match self.pairs.walk(|joiner, pair| joiner.join(self.system, pair, QUICK))? {
            Walked::AllJoined { pairs, by_normal_forms } => return Ok(self.evidence(pairs, by_normal_forms)),
            Walked::Open(overlap) => overlap,
        };
        tracing::info!("a critical pair is still open after the quick criteria");

        // 2. A counterexample to the first pair that is left.
        self.require_no_counterexample(open)?;

        // 3. Few ground normal forms.
        if let Some(evidence) = self.finite_normal_forms(open, Bounds::SMALL)? {
            return Ok(evidence);
        }

        // 4. The costly criteria on each pair.
        let open = match self.pairs.walk(|joiner, pair| self.join_thoroughly(joiner, pair))? {
            Walked::AllJoined { pairs, by_normal_forms } => return Ok(self.evidence(pairs, by_normal_forms)),
            Walked::Open(overlap) => overlap,
        };

        // 5. Counterexamples to further pairs, and many ground normal forms.
        for overlap in self.pairs.open_from(open, QUICK).take(HUNTED_PAIRS) {
            self.require_no_counterexample(overlap)?;
        }
        match self.finite_normal_forms(open, Bounds::LARGE)? {
            Some(evidence) => Ok(evidence),
            // If a limit has kept the pair open, describing it runs into that limit again, and reports it.
            None => Err(ConfluenceError::Unsettled(describe(self.system, self.items, open, self.limits)?)),
        }
    }

    /// Rules whose critical pairs have equal normal forms are confluent on all terms (Knuth and Bendix).
    fn evidence(&self, pairs: usize, by_normal_forms: bool) -> Evidence {
        if self.all_oriented && by_normal_forms { Evidence::Confluent(pairs) } else { Evidence::GroundJoinable(pairs) }
    }

    /// The search over all reducts is spared where a counterexample shows that it must fail.
    fn join_thoroughly(&self, joiner: &mut Joiner, pair: [TermRef<'_>; 2]) -> Result<Option<Joined>, LimitError> {
        if let Some(joined) = unless_too_costly(joiner.join(self.system, pair, PATIENT))?.flatten() {
            Ok(Some(joined))
        } else if self.counterexample(pair)?.is_some() {
            Ok(None)
        } else {
            joiner.join(self.system, pair, THOROUGH)
        }
    }

    fn counterexample(&self, pair: [TermRef<'_>; 2]) -> Result<Option<Counterexample>, LimitError> {
        let pool = self.pool.get_or_init(|| Pool::new(self.system, self.order, self.limits));
        Ok(unless_too_costly(pool.refute(pair))?.flatten())
    }

    /// Fails if a small ground instance of the overlap's pair is a counterexample.
    fn require_no_counterexample(&self, overlap: Overlap) -> Result<(), ConfluenceError> {
        let mut overlapper = Overlapper::new(&self.limits);
        let Some(pair) = unless_too_costly(overlapper.critical_pair(self.system, overlap))?.flatten() else {
            return Ok(());
        };
        match self.counterexample(pair)? {
            Some(counterexample) => Err(self.not_confluent(counterexample, overlap)),
            None => Ok(()),
        }
    }

    /// Settles the question either way if the ground normal forms are few enough.
    fn finite_normal_forms(&self, open: Overlap, bounds: Bounds) -> Result<Option<Evidence>, ConfluenceError> {
        let _span = tracing::info_span!("finite_normal_forms").entered();
        let Some(algebra) = Algebra::of(self.system, self.order, bounds.entries, self.limits)? else { return Ok(None) };
        let mut items = self.items.iter().map(|(_, sides)| sides);
        let cost = items.clone().map(|item| algebra.cost(item)).fold(0, usize::saturating_add);
        if cost > bounds.evaluated {
            return Ok(None);
        }
        match items.find_map(|item| algebra.refute(item)) {
            Some(counterexample) => Err(self.not_confluent(counterexample, open)),
            None => Ok(Some(Evidence::FiniteNormalForms(algebra.size()))),
        }
    }

    fn not_confluent(&self, counterexample: Counterexample, overlap: Overlap) -> ConfluenceError {
        match describe(self.system, self.items, overlap, self.limits) {
            Ok(pair) => ConfluenceError::NotConfluent { counterexample: Box::new(counterexample), pair },
            Err(limit) => limit.into(),
        }
    }
}
