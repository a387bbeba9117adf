//! Proofs of confluence.

use ceta_rewriting::{Failure, Origin};
use ceta_termination::TerminationProof;
use ceta_terms::{Equation, Term};
use ceta_trs::Trs;

use crate::{Checker, Evidence, Join, JoinProof, Joins, Labels, SortedSymbol};

/// A proof that rules are confluent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CrProof {
    /// The theorem, with what it needs.
    pub criterion: Criterion,
    /// Where it was read from.
    pub origin: Origin,
}

/// A sufficient condition for confluence. A number bounds the steps of a search, and rules are named literally.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Criterion {
    /// Left-linear, and all critical pairs are trivial.
    Orthogonal,
    /// Terminating, and all critical pairs join.
    KnuthBendix(JoinProof, TerminationProof),
    /// Linear, and each side of a critical pair reaches a term that the other goes to in one step.
    StronglyClosed(u64),
    /// Left-linear, and a parallel step closes each pair. At the root, the outer reduct may take this many steps towards
    /// it, or without a number a parallel step.
    ParallelClosed(Option<u64>),
    /// The same with multisteps.
    DevelopmentClosed(Option<u64>),
    /// Left-linear, and these rules, which terminate, close the pairs.
    ClosingSystem(Vec<Equation>, TerminationProof, u64),
    /// Another system has the same conversions and no further reducts, and is confluent.
    RedundantRules {
        /// The whole other system.
        system: Vec<Equation>,
        /// The bound for showing that a rule follows.
        steps: u64,
        /// Conversions that show it for rules which are dropped, by the terms between their sides.
        conversions: Vec<Vec<Term>>,
        /// The proof for the other system.
        proof: Box<CrProof>,
    },
    /// Each critical pair has a decreasing diagram. Unless the rules are linear, those that duplicate terminate relative
    /// to the others.
    RuleLabelling(Labels, Vec<Join>, Option<TerminationProof>),
    /// Each parallel critical pair has a decreasing diagram, but for those of a confluent subsystem.
    ParallelLabelling(Box<TwoLabellings>),
    /// The parallel critical peaks that a confluent subsystem does not close terminate relative to all rules.
    PeakSystem(Box<PeakSystem>),
    /// The rules are well sorted, and the rules for each maximal sort are confluent.
    Decomposition(Vec<SortedSymbol>, Vec<(Vec<Equation>, CrProof)>),
}

/// The parts of [`Criterion::ParallelLabelling`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TwoLabellings {
    /// φ, and the joins for the peaks whose inner rules it labels.
    pub first: (Labels, Joins),
    /// ψ, unless it is φ, with its joins unless they are the same.
    pub second: Option<(Labels, Option<Joins>)>,
    /// The rules with label 0.
    pub subsystem: Vec<Equation>,
    /// The proof for them.
    pub proof: CrProof,
}

/// The parts of [`Criterion::PeakSystem`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PeakSystem {
    /// Some of the rules.
    pub subsystem: Vec<Equation>,
    /// Rules of which both steps of each peak are instances, unless the subsystem closes it.
    pub peak_steps: Vec<Equation>,
    /// Conversions in the subsystem.
    pub conversions: Joins,
    /// Joins of all parallel critical pairs.
    pub joins: Joins,
    /// The proof that the steps of peaks terminate relative to all rules.
    pub termination: TerminationProof,
    /// The proof for the subsystem.
    pub proof: CrProof,
}

impl From<Criterion> for CrProof {
    fn from(criterion: Criterion) -> CrProof {
        CrProof { criterion, origin: Origin(None) }
    }
}

impl Criterion {
    /// Its name in the literature.
    pub fn name(&self) -> &'static str {
        match self {
            Criterion::Orthogonal => "weak orthogonality",
            Criterion::KnuthBendix(..) => "termination and joinable critical pairs",
            Criterion::StronglyClosed(_) => "strong closedness",
            Criterion::ParallelClosed(_) => "parallel closedness",
            Criterion::DevelopmentClosed(_) => "development closedness",
            Criterion::ClosingSystem(..) => "a critical pair closing system",
            Criterion::RedundantRules { .. } => "redundant rules",
            Criterion::RuleLabelling(..) => "rule labelling",
            Criterion::ParallelLabelling(_) => "rule labelling of parallel critical pairs",
            Criterion::PeakSystem(_) => "a parallel critical pair system",
            Criterion::Decomposition(..) => "decomposition by sorts",
        }
    }

    /// The proofs for other systems that it rests on.
    pub fn premises(&self) -> Vec<&CrProof> {
        match self {
            Criterion::RedundantRules { proof, .. } => vec![proof],
            Criterion::ParallelLabelling(parts) => vec![&parts.proof],
            Criterion::PeakSystem(parts) => vec![&parts.proof],
            Criterion::Decomposition(_, components) => components.iter().map(|(_, proof)| proof).collect(),
            _ => Vec::new(),
        }
    }
}

impl Checker<'_> {
    /// Checks that the rules are confluent.
    pub fn confluence(&self, rules: &[Equation], proof: &CrProof) -> Result<(), Failure> {
        let _span = tracing::info_span!("confluence", criterion = proof.criterion.name()).entered();
        self.observe(Evidence::Criterion(rules, &proof.criterion));
        let trs = &Trs::new(rules, self.limits);
        let checked = match &proof.criterion {
            Criterion::Orthogonal => self.weakly_orthogonal(trs),
            Criterion::KnuthBendix(joins, termination) => self.knuth_bendix(rules, joins, termination),
            Criterion::StronglyClosed(steps) => self.strongly_closed(trs, *steps),
            Criterion::ParallelClosed(steps) => self.parallel_closed(trs, *steps),
            Criterion::DevelopmentClosed(steps) => self.development_closed(trs, *steps),
            Criterion::ClosingSystem(closing, termination, steps) => {
                self.closing_system(trs, closing, termination, *steps)
            }
            Criterion::RedundantRules { system, steps, conversions, proof } => {
                self.redundant_rules(trs, system, *steps, conversions, proof)
            }
            Criterion::RuleLabelling(labels, joins, termination) => {
                self.rule_labelling(trs, labels, joins, termination.as_ref())
            }
            Criterion::ParallelLabelling(parts) => self.parallel_labelling(trs, parts),
            Criterion::PeakSystem(parts) => self.peak_system(trs, parts),
            Criterion::Decomposition(sorts, components) => self.decomposition(rules, sorts, components),
        };
        checked.map_err(|failure| failure.at(proof.origin))
    }

    /// Checks a proof that another rests on, for the system that `what` names.
    pub(crate) fn premise(&self, rules: &[Equation], proof: &CrProof, what: &str) -> Result<(), Failure> {
        self.confluence(rules, proof).map_err(|failure| failure.within(format!("the proof for {what}")))
    }
}
