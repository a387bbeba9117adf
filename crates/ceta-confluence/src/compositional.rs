//! Criteria on parallel critical peaks that leave a part of the work to a confluent subsystem (Shintani and Hirokawa).

use std::collections::BTreeSet;

use ceta_rewriting::{Failure, Index, LimitError, Reason, Walk};
use ceta_terms::{Equation, Position, Renaming, Term, Var};
use ceta_trs::{Peak, Shape, Trs};
use rustc_hash::FxHashMap;

use crate::checker::steps;
use crate::walk::Rules::{All, AtMost, Below};
use crate::walk::{Phase, search, walk};
use crate::{Chain, Checker, Join, Joins, PeakSystem, TwoLabellings};

/// The variables in a variant of a peak's source that lie in no inner redex, from left to right.
pub fn variables_outside(source: &Term, peak: &Peak) -> Vec<Var> {
    let source = source.view();
    let redexes = peak.inner.iter().filter_map(|(position, _)| position.offset_in(source));
    let redexes: Vec<_> = redexes.map(|offset| offset..offset + source.at(offset).size()).collect();
    let outside = source.subterms().filter(|(offset, _)| !redexes.iter().any(|redex| redex.contains(offset)));
    outside.filter_map(|(_, subterm)| subterm.as_var()).collect()
}

/// A peak up to renaming, with the positions of its inner steps and its labels.
type PeakKey = ([Term; 3], BTreeSet<Vec<usize>>, Option<(u64, u64)>);

/// Listed joins by their peak, each with its own source.
type JoinsByPeak<'j> = FxHashMap<PeakKey, Vec<(&'j Term, &'j Join)>>;

/// A way to get a chain that goes through these phases.
type FindChain<'a> = dyn Fn(&[Phase<'_>]) -> Result<Option<Chain>, LimitError> + 'a;

fn key<'a>(
    source: &Term,
    pair: &Equation,
    positions: impl Iterator<Item = &'a Position>,
    labels: Option<(u64, u64)>,
) -> PeakKey {
    let mut renaming = Renaming::default();
    let terms = [source, &pair.lhs, &pair.rhs].map(|term| renaming.term(term.view()));
    (terms, positions.map(|position| position.0.clone()).collect(), labels)
}

/// Listed conversions that have been walked, or a bound for searching.
enum Cover {
    Search(u64),
    Listed(Index<2>, Vec<Chain>),
}

impl Cover {
    /// A chain for the pair or, if it `may_flip`, for its mirror image.
    fn chain(&self, trs: &Trs<'_>, pair: &Equation, may_flip: bool) -> Result<Option<Chain>, LimitError> {
        Ok(match self {
            Cover::Search(depth) => trs.join(pair.sides(), *depth)?.map(|steps| Chain::of_join(pair, steps)),
            Cover::Listed(ends, chains) => [false, may_flip].into_iter().find_map(|flipped| {
                ends.find_generalization(pair.directed(flipped), &mut Walk::default(), |it, _| Some(chains[it].clone()))
            }),
        })
    }
}

impl Checker<'_> {
    /// Rules labelled by φ commute with rules labelled by ψ, if those with label 0 do.
    pub(crate) fn parallel_labelling(&self, trs: &Trs<'_>, parts: &TwoLabellings) -> Result<(), Failure> {
        self.decreasing_parallel_diagrams(trs, parts)?;
        self.premise(&parts.subsystem, &parts.proof, "the rules with the label 0")
    }

    /// Checks all of a parallel rule labelling but the proof for its subsystem.
    #[doc(hidden)]
    pub fn decreasing_parallel_diagrams(&self, trs: &Trs<'_>, parts: &TwoLabellings) -> Result<(), Failure> {
        let TwoLabellings { first: (phi, joins), second, subsystem, .. } = parts;
        self.require_shape(trs.rules(), &[Shape::LeftLinear])?;
        let psi = second.as_ref().map_or(phi, |(psi, _)| psi).of(trs.rules());
        let (phi, peaks) = (phi.of(trs.rules()), trs.parallel_critical_peaks()?);
        for labels in [&phi, &psi] {
            let zeros: Vec<Equation> =
                trs.rules().iter().zip(labels).filter(|it| *it.1 == 0).map(|it| it.0.clone()).collect();
            self.require_subset(&zeros, subsystem, "the subsystem, although it has the label 0")?;
            self.require_subset(subsystem, &zeros, "the system with the label 0")?;
        }
        self.parallel_diagrams(trs, &peaks, [&phi, &psi], joins)?;
        if let Some((_, other_joins)) = second {
            self.parallel_diagrams(trs, &peaks, [&psi, &phi], other_joins.as_ref().unwrap_or(joins))
                .map_err(|failure| failure.within("the diagrams with the two labellings swapped"))?;
        }
        Ok(())
    }

    /// Each peak `s ⇇k u →m t` with a label above 0 has a decreasing diagram from `s` to `t`.
    fn parallel_diagrams(
        &self,
        trs: &Trs<'_>,
        peaks: &[Peak],
        [phi, psi]: [&[u64]; 2],
        joins: &Joins,
    ) -> Result<(), Failure> {
        let listed = self.by_peak(joins)?;
        let labels_of = |peak: &Peak| (peak.inner.iter().map(|it| phi[it.1]).max().unwrap_or(0), psi[peak.outer]);
        let entries_for = |peak: &Peak| {
            let key = key(&peak.source, &peak.pair, peak.inner.iter().map(|it| &it.0), Some(labels_of(peak)));
            listed.get(&key).map_or(&[][..], Vec::as_slice)
        };
        let fault = |peak: &Peak| {
            let lack = match joins {
                Joins::Search(depth) => format!("no decreasing diagram within {}", steps(*depth)),
                Joins::Listed(_) if entries_for(peak).is_empty() => {
                    "no entry with its peak and its positions".to_owned()
                }
                Joins::Listed(_) => "no join that decreases".to_owned(),
            };
            format!("has {lack}, for the inner label {} and the outer label {}", labels_of(peak).0, labels_of(peak).1)
        };
        self.close_each(trs, peaks.iter().filter(|peak| labels_of(peak) != (0, 0)), fault, |peak| {
            let (k, m) = labels_of(peak);
            let below = |label: u64| Phase::either(Below(psi, label), Below(phi, label)).parallel();
            let diagram = |source: &Term, find: &FindChain<'_>| {
                let outside = variables_outside(source, peak);
                find(&[
                    below(k),
                    Phase::forward(AtMost(psi, m)).parallel().once(),
                    below(k.max(m)),
                    Phase::backward(AtMost(phi, k)).parallel().once().avoiding(&outside),
                    below(m),
                ])
            };
            if let Joins::Search(depth) = joins {
                return diagram(&peak.source, &|phases| search(trs, &peak.pair, phases, *depth));
            }
            let follow =
                |(source, join): (&Term, &Join)| diagram(source, &|it| Ok(walk(trs, &join.pair, &join.terms, it)));
            entries_for(peak).iter().find_map(|&entry| follow(entry).transpose()).transpose()
        })
    }

    fn by_peak<'j>(&self, joins: &'j Joins) -> Result<JoinsByPeak<'j>, Failure> {
        let mut entries = JoinsByPeak::default();
        let Joins::Listed(listed) = joins else { return Ok(entries) };
        for join in listed {
            let source = join.peak.as_ref().ok_or_else(|| {
                Reason::CriticalPair.because(format!("the entry for {} has no peak", self.signature.brief(&join.pair)))
            })?;
            entries
                .entry(key(source, &join.pair, join.positions.iter(), join.labels))
                .or_default()
                .push((source, join));
        }
        Ok(entries)
    }

    /// Peaks that the subsystem does not close can follow each other only finitely often, and each has a join.
    pub(crate) fn peak_system(&self, trs: &Trs<'_>, parts: &PeakSystem) -> Result<(), Failure> {
        let PeakSystem { subsystem, peak_steps, conversions, joins, termination, proof } = parts;
        self.require_shape(trs.rules(), &[Shape::LeftLinear])?;
        self.require_subset(subsystem, trs.rules(), "the system")?;
        self.require_termination(peak_steps, trs.rules(), termination)?;

        let peaks = trs.parallel_critical_peaks()?;
        let joins =
            self.cover(trs, joins, &[Phase::forward(All).parallel(), Phase::backward(All).parallel()], "join")?;
        self.close_each(trs, &peaks, |_| "is not joined".to_owned(), |peak| joins.chain(trs, &peak.pair, true))?;

        let (closing, decreasing) = (Trs::new(subsystem, self.limits), Trs::new(peak_steps, self.limits));
        let conversions = self.cover(&closing, conversions, &[Phase::either(All, All).parallel()], "conversion")?;
        let decreases = |peak: &Peak| {
            peak.pair.sides().iter().all(|&it| decreasing.has_root_step([peak.source.view(), it], |_| true))
        };
        let fault = |peak: &Peak| {
            let source = self.signature.brief(&peak.source);
            format!(
                "is not convertible in the subsystem\nand the steps to it from {source} are not both in the pair system"
            )
        };
        self.close_each(trs, peaks.iter().filter(|peak| !decreases(peak)), fault, |peak| {
            conversions.chain(&closing, &peak.pair, false)
        })?;
        self.premise(subsystem, proof, "the subsystem")
    }

    /// Walks each listed conversion, needed or not.
    fn cover(&self, trs: &Trs<'_>, joins: &Joins, phases: &[Phase<'_>], noun: &str) -> Result<Cover, Failure> {
        let (listed, mut ends, mut chains) = match joins {
            Joins::Search(depth) => return Ok(Cover::Search(*depth)),
            Joins::Listed(listed) => (listed, Index::default(), Vec::new()),
        };
        for (number, Join { pair, terms, .. }) in listed.iter().enumerate() {
            self.limits.check_deadline()?;
            chains.push(walk(trs, pair, terms, phases).ok_or_else(|| {
                let pair = self.signature.brief(pair);
                Reason::CriticalPair.because(format!("the terms of entry {} are no {noun} of {pair}", number + 1))
            })?);
            ends.insert(pair.sides(), number);
        }
        Ok(Cover::Listed(ends, chains))
    }
}
