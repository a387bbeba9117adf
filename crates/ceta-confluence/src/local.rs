//! Terminating rules are confluent exactly if their critical pairs join (Newman; Knuth and Bendix).

use ceta_orders::Assumptions;
use ceta_rewriting::{
    Effort, Failure, Index, Joiner, LimitError, Limits, OverlapIndex, Overlapper, Reason, RewriteSystem, Rewriter,
    Walk, unless_too_costly,
};
use ceta_termination::TerminationProof;
use ceta_terms::{Equation, Term, TermRef};
use ceta_trs::{OneStep, RewriteSequence, Trs};

use crate::Checker;

/// How critical pairs are joined.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum JoinProof {
    /// Their normal forms are equal.
    NormalForms,
    /// They have a common reduct within this many steps from each side.
    BreadthFirst(u64),
    /// Each is an instance of the ends of a list that goes by parallel steps, first forward and then backward.
    Valleys(Vec<Vec<Term>>),
    /// Each is an instance of the starts of two sequences with the same end.
    Sequences(Vec<[RewriteSequence; 2]>),
}

/// What is spent on a search for a common reduct.
pub const SEARCH: Effort = Effort::Search(1_000_000);

/// Whether a search finds a common reduct. Without an order, the joiner has no steps but those of the rules.
pub fn joins_by_search(system: &RewriteSystem, pair: [TermRef<'_>; 2], limits: Limits) -> Result<bool, LimitError> {
    Ok(Joiner::new(limits).join(system, pair, SEARCH)?.is_some())
}

/// Whether the normal forms are equal. If they are past a limit, any other common reduct does as well.
pub fn joins_by_normal_forms(
    system: &RewriteSystem,
    pair: [TermRef<'_>; 2],
    rewriter: &mut Rewriter,
) -> Result<bool, LimitError> {
    match unless_too_costly(rewriter.normal_forms(system, pair, &Assumptions::NONE))? {
        Some([s, t]) => Ok(s == t),
        None => joins_by_search(system, pair, *rewriter.limits()),
    }
}

impl Checker<'_> {
    pub(crate) fn knuth_bendix(
        &self,
        rules: &[Equation],
        joins: &JoinProof,
        termination: &TerminationProof,
    ) -> Result<(), Failure> {
        self.local_confluence(rules, &self.terminating(rules, termination)?, joins)
    }

    /// Two normal forms of one term have no common reduct.
    pub(crate) fn distinct_normal_forms(
        &self,
        rules: &[Equation],
        termination: &TerminationProof,
    ) -> Result<(), Failure> {
        let (system, mut rewriter) = (self.terminating(rules, termination)?, Rewriter::new(self.limits));
        for peak in Trs::new(rules, self.limits).critical_peaks()? {
            let [s, t] = rewriter.normal_forms(&system, peak.pair.sides(), &Assumptions::NONE)?;
            if s != t {
                return Ok(());
            }
        }
        Err(Reason::Confluence.because("the sides of each critical pair have the same normal form"))
    }

    fn terminating(&self, rules: &[Equation], proof: &TerminationProof) -> Result<RewriteSystem, Failure> {
        let system = self.rewrite_system(rules)?;
        self.require_termination(rules, &[], proof).map(|()| system)
    }

    /// The system for computing normal forms with rules that are to terminate.
    #[doc(hidden)]
    pub fn rewrite_system(&self, rules: &[Equation]) -> Result<RewriteSystem, Failure> {
        RewriteSystem::of_rules(rules).map_err(|index| {
            Reason::Termination.because(format!(
                "{} cannot terminate: its left side is a variable, or lacks a variable of its right side",
                self.show(&rules[index])
            ))
        })
    }

    /// Checks that all critical pairs of the rules join. They are streamed, since a completion may have millions.
    #[doc(hidden)]
    pub fn local_confluence(
        &self,
        rules: &[Equation],
        system: &RewriteSystem,
        proof: &JoinProof,
    ) -> Result<(), Failure> {
        let _span = tracing::info_span!("local_confluence").entered();
        let signature = self.signature;
        // Normal forms need no second index.
        let trs = Trs::new(if *proof == JoinProof::NormalForms { &[] } else { rules }, self.limits);
        let joined = self.joined_pairs(&trs, proof)?;
        let (overlaps, mut overlapper) = (OverlapIndex::new(system), Overlapper::new(&self.limits));
        let (mut rewriter, mut walk) = (Rewriter::new(self.limits), Walk::default());
        for overlap in (0..rules.len()).flat_map(|outer| overlaps.overlaps(outer)) {
            let Some(pair @ [s, t]) = overlapper.critical_pair(system, overlap)?.filter(|[s, t]| s != t) else {
                continue;
            };
            let (joins, fault) = match proof {
                JoinProof::NormalForms => {
                    (joins_by_normal_forms(system, pair, &mut rewriter)?, "has different normal forms")
                }
                JoinProof::BreadthFirst(depth) => {
                    (trs.join(pair, *depth)?.is_some(), "has no common reduct within the given number of steps")
                }
                JoinProof::Valleys(_) | JoinProof::Sequences(_) => {
                    (joined.has_generalization(pair, &mut walk), "is no instance of a pair that the proof joins")
                }
            };
            if !joins {
                let [u, v] = rewriter.normal_forms(system, pair, &Assumptions::NONE)?.map(|term| signature.brief(term));
                let [inner, outer] = [overlap.inner, overlap.outer].map(|id| signature.brief(rules[id].as_rule()));
                let (s, t) = (signature.brief(s), signature.brief(t));
                return Err(Reason::LocalConfluence.because(format!(
                    "the critical pair {s} = {t} {fault}\nfrom {inner}\nand  {outer}\nnormal forms: {u} and {v}"
                )));
            }
        }
        Ok(())
    }

    /// The pairs that the proof joins step by step, in both directions.
    fn joined_pairs(&self, trs: &Trs<'_>, proof: &JoinProof) -> Result<Index<2>, Failure> {
        let mut joined = Index::default();
        let mut add = |s: &Term, t: &Term| {
            joined.insert([s.view(), t.view()], 0);
            joined.insert([t.view(), s.view()], 0);
        };
        match proof {
            JoinProof::NormalForms | JoinProof::BreadthFirst(_) => {}
            JoinProof::Valleys(valleys) => {
                for (terms, number) in valleys.iter().zip(1..) {
                    self.valley(trs, terms).map_err(|failure| failure.within(format!("join {number}")))?;
                    terms.first().zip(terms.last()).into_iter().for_each(|(s, t)| add(s, t));
                }
            }
            JoinProof::Sequences(pairs) => {
                for ([left, right], number) in pairs.iter().zip(1..) {
                    self.common_end(trs, left, right).map_err(|failure| failure.within(format!("join {number}")))?;
                    add(&left.start, &right.start);
                }
            }
        }
        Ok(joined)
    }

    fn valley(&self, trs: &Trs<'_>, terms: &[Term]) -> Result<(), Failure> {
        let leads = |s: &Term, t: &Term| trs.has_step(OneStep::Parallel, s.view(), t.view()) == Ok(true);
        let forward = terms.windows(2).take_while(|pair| leads(&pair[0], &pair[1])).count();
        let Some(pair) = terms.windows(2).skip(forward).find(|pair| !leads(&pair[1], &pair[0])) else { return Ok(()) };
        let (s, t) = (self.signature.brief(&pair[0]), self.signature.brief(&pair[1]));
        Err(Reason::LocalConfluence.because(format!(
            "the steps must go forward and then backward, but no parallel step leads\nfrom {t}\nto   {s}"
        )))
    }

    pub(crate) fn common_end(
        &self,
        trs: &Trs<'_>,
        left: &RewriteSequence,
        right: &RewriteSequence,
    ) -> Result<(), Failure> {
        let [s, t] = [left, right].map(|it| trs.replay(&it.start, &it.steps, self.signature, Reason::LocalConfluence));
        let (s, t) = (s?, t?);
        Reason::LocalConfluence.unless(s == t, || {
            format!("the sequences end in different terms, {} and {}", self.signature.brief(s), self.signature.brief(t))
        })
    }
}
