//! Proofs of confluence: each criterion on the system itself, and then on systems with redundant rules added or dropped.

mod closing;
mod diagrams;
mod labelling;
mod redundant;
mod sorts;

use std::cell::{Cell, OnceCell};
use std::collections::VecDeque;

use ceta_confluence::{Checker, CrProof, Criterion, Evidence, JoinProof, sorted_components};
use ceta_rewriting::Failure;
use ceta_termination::TerminationProof;
use ceta_terms::{Equation, Signature};
use ceta_trs::{Peak, Shape, Trs};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::effort::{Effort, Schedule};
use crate::rules::{fingerprint, indexed, peaks, size};
use crate::termination;
use diagrams::Diagram;
use redundant::{Change, TRANSFORMATIONS, drop_trivial, for_short_searches, join};

/// The most changes on the way to a system. Each is a level of nesting in the certificate.
const MAX_CHANGES: usize = 100;

/// A criterion for each bound on its steps.
type Bounded = fn(u64) -> Criterion;

/// A system with what several criteria need.
struct System<'a> {
    trs: Trs<'a>,
    peaks: Vec<Peak>,
    parallel_peaks: OnceCell<Option<Vec<Peak>>>,
}

impl System<'_> {
    fn parallel_peaks(&self, effort: &Effort<'_>) -> Option<&[Peak]> {
        effort.has_cpf3().then_some(())?;
        self.parallel_peaks.get_or_init(|| peaks(&indexed(self.trs.rules(), effort), true, effort)).as_deref()
    }

    fn diagrams(&self, peaks: &[Peak], has_parallel_steps: bool, effort: &Effort<'_>) -> Option<Vec<Diagram>> {
        let bounds = [[2, 4, 8, 12, 20, 32, 48, 64][effort.round], 40 << effort.round];
        peaks.iter().map(|peak| Diagram::new(&self.trs, &peak.pair, has_parallel_steps, bounds, effort)).collect()
    }
}

/// The search in one round. It remembers what it has tried.
pub(crate) struct Prover {
    /// The signature of the problem, and the symbols that proofs have added.
    pub(crate) signature: Signature,
    terminations: FxHashMap<[Vec<Equation>; 2], Option<TerminationProof>>,
    proofs: FxHashMap<Vec<Equation>, Option<CrProof>>,
}

impl Prover {
    pub(crate) fn new(signature: &Signature) -> Prover {
        Prover { signature: signature.clone(), terminations: FxHashMap::default(), proofs: FxHashMap::default() }
    }

    /// Tries the system, and then others in the order of their distance from it.
    pub(crate) fn prove(&mut self, rules: &[Equation], effort: &Effort<'_>) -> Option<CrProof> {
        let mut seen = FxHashSet::from_iter([fingerprint(rules)]);
        if let Some(proof) = self.by_closedness(rules, effort) {
            return Some(proof);
        }
        // Every other system has fewer reducts, or the same.
        let trs = for_short_searches(rules, effort);
        let is_joined = |peak: &Peak| {
            join(&trs, &peak.pair, effort).is_some() || join(&indexed(rules, effort), &peak.pair, effort).is_some()
        };
        if !peaks(&indexed(rules, effort), false, effort)?.iter().all(is_joined) {
            return None;
        }
        let mut queue: VecDeque<Vec<Change>> = VecDeque::from([drop_trivial(rules, effort).unwrap_or_default()]);
        while let Some(changes) = queue.pop_front() {
            let system = changes.last().map_or(rules, |change| &change.system);
            let parts = if seen.len() == 1 { 2 } else { 8 };
            let proof =
                effort.share(parts, |effort| self.directly(system, effort).or_else(|| self.by_sorts(system, effort)));
            if let Some(proof) = proof {
                return Some(changes.iter().rfold(proof, |proof, change| change.around(proof)));
            }
            for transformation in TRANSFORMATIONS {
                effort.check()?;
                let Some(further) = effort.share(16, |effort| transformation(system, effort)) else { continue };
                let is_new = further.last().is_some_and(|change| seen.insert(fingerprint(&change.system)));
                if is_new && changes.len() + further.len() <= MAX_CHANGES {
                    effort.spend(changes.iter().map(|change| size(&change.system)).sum());
                    queue.push_back([&changes[..], &further].concat());
                }
            }
        }
        None
    }

    /// The criteria that the checker can try as they are.
    pub(crate) fn by_closedness(&self, rules: &[Equation], effort: &Effort<'_>) -> Option<CrProof> {
        Shape::all_fit(&[Shape::LeftLinear], rules).then_some(())?;
        // The time of CeTA is exponential in this bound.
        let depth = 3 + if effort.is_portable() { effort.round.min(1) } else { effort.round } as u64;
        // CPF 2 has no development closedness with a weaker demand at the root.
        let at_root = if effort.has_cpf3() { depth } else { 0 };
        let criteria: [(Bounded, u64); 4] = [
            (|_| Criterion::Orthogonal, 0),
            (|depth| Criterion::ParallelClosed(Some(depth)), depth),
            (|depth| Criterion::DevelopmentClosed(Some(depth)), at_root),
            (Criterion::StronglyClosed, depth),
        ];
        // In these tests CeTA does not instantiate an extra variable.
        let is_free = !effort.is_portable() || Shape::all_fit(&[Shape::NoExtraVariable], rules);
        let criteria = if is_free { &criteria[..] } else { &criteria[..1] };
        let mut limits = effort.limits();
        limits.steps = limits.steps.min(Schedule::work(effort.round) / 32);
        let checker = Checker::new(&self.signature, limits);
        let holds = |proof: &CrProof| {
            let work = Cell::new(40 * size(rules));
            let count = |_: Evidence<'_>, _: &Signature| work.set(work.get() + 200);
            let checked = effort.check().map(|()| checker.observed(&count).confluence(rules, proof));
            effort.spend(work.get() + if matches!(checked, Some(Err(Failure::Limit(_)))) { limits.steps } else { 0 });
            matches!(checked, Some(Ok(())))
        };
        let &(criterion, depth) = criteria.iter().find(|(criterion, depth)| holds(&criterion(*depth).into()))?;
        // CeTA lists all reducts up to the bound, so the least one is written.
        let least = (0..depth).find(|&depth| checker.confluence(rules, &criterion(depth).into()).is_ok());
        Some(criterion(least.unwrap_or(depth)).into())
    }

    /// Each criterion on the rules as they are.
    fn directly(&mut self, rules: &[Equation], effort: &Effort<'_>) -> Option<CrProof> {
        if rules.is_empty() {
            return Some(Criterion::Orthogonal.into());
        } else if let Some(known) = self.proofs.get(rules) {
            return known.clone();
        }
        let proof = self.by_closedness(rules, effort).or_else(|| self.by_search(rules, effort).map(CrProof::from));
        self.proofs.insert(rules.to_vec(), proof.clone());
        proof
    }

    fn by_search(&mut self, rules: &[Equation], effort: &Effort<'_>) -> Option<Criterion> {
        effort.check()?;
        let trs = indexed(rules, effort);
        let system = &System { peaks: peaks(&trs, false, effort)?, trs, parallel_peaks: OnceCell::new() };
        if let Some(criterion) = self.knuth_bendix(system, effort) {
            return Some(criterion);
        }
        Shape::all_fit(&[Shape::LeftLinear], rules).then_some(())?;
        effort
            .share(8, |effort| self.closing_system(system, effort))
            .or_else(|| effort.share(8, |effort| self.rule_labelling(system, effort)))
            .or_else(|| effort.share(4, |effort| self.parallel_labelling(system, effort)))
            .or_else(|| self.peak_system(system, effort))
    }

    fn knuth_bendix(&mut self, system: &System<'_>, effort: &Effort<'_>) -> Option<Criterion> {
        let rules = system.trs.rules();
        let termination = self.termination(rules, &[], effort)?;
        let checker = Checker::new(&self.signature, effort.limits());
        checker.local_confluence(rules, &checker.rewrite_system(rules).ok()?, &JoinProof::NormalForms).ok()?;
        Some(Criterion::KnuthBendix(JoinProof::NormalForms, termination))
    }

    fn termination(&mut self, strict: &[Equation], weak: &[Equation], effort: &Effort<'_>) -> Option<TerminationProof> {
        let prove = || effort.share(6, |effort| termination::prove(strict, weak, &mut self.signature, effort));
        self.terminations.entry([strict.to_vec(), weak.to_vec()]).or_insert_with(prove).clone()
    }

    /// Each part is smaller, and may have a criterion of its own.
    fn by_sorts(&mut self, rules: &[Equation], effort: &Effort<'_>) -> Option<CrProof> {
        Shape::all_fit(Shape::WELL_FORMED, rules).then_some(())?;
        effort.spend(20 * size(rules));
        let sorts = sorts::infer(rules)?;
        let all = sorted_components(rules, &sorts, &self.signature, effort.limits()).ok()?;
        let mut parts = Vec::from_iter(
            all.into_iter().filter(|(rules, is_maximal)| *is_maximal && !rules.is_empty()).map(|it| it.0),
        );
        parts.sort_unstable();
        parts.dedup();
        parts.iter().all(|part| part.len() < rules.len()).then_some(())?;
        let components = parts
            .into_iter()
            .map(|part| self.prove(&part, effort).map(|proof| (part, proof)))
            .collect::<Option<_>>()?;
        Some(Criterion::Decomposition(sorts, components).into())
    }
}
