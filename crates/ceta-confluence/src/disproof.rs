//! Disproofs of confluence.

use ceta_rewriting::{Failure, Origin, Reason};
use ceta_termination::TerminationProof;
use ceta_terms::{Equation, Symbol, Term};
use ceta_trs::{RewriteStep, Shape, Trs};
use rustc_hash::FxHashSet;

use crate::checker::difference;
use crate::{Checker, Evidence, NonJoin, SortedSymbol};

/// A proof that rules are not confluent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CrDisproof {
    /// The argument.
    pub refutation: Refutation,
    /// Where it was read from.
    pub origin: Origin,
}

/// An argument against confluence. Rules are named literally.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refutation {
    /// Two reducts of one term have no common reduct.
    Fork(Fork),
    /// The rules terminate, and the sides of some critical pair have different normal forms.
    NormalForms(TerminationProof),
    /// The whole system after rules are added that each take at most this many steps, and its disproof.
    RedundantRules(Vec<Equation>, u64, Box<CrDisproof>),
    /// The rules for one sort, and their disproof.
    Decomposition(Vec<SortedSymbol>, Vec<Equation>, Box<CrDisproof>),
    /// Rules that share no symbol with the others, and their disproof.
    Disjoint(Vec<Equation>, Box<CrDisproof>),
    /// Rules to drop, how the others simulate them, and the disproof for the others.
    RuleRemoval(Vec<Equation>, Vec<Simulation>, Box<CrDisproof>),
}

/// Two rewrite sequences from one term, whose ends have no common reduct.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fork {
    /// The term.
    pub start: Term,
    /// The sequences.
    pub branches: [Vec<RewriteStep>; 2],
    /// The proof for their ends.
    pub proof: NonJoin,
}

/// A rewrite sequence between the sides of a rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Simulation {
    /// The rule.
    pub rule: Equation,
    /// The steps from its left side.
    pub steps: Vec<RewriteStep>,
}

impl From<Refutation> for CrDisproof {
    fn from(refutation: Refutation) -> CrDisproof {
        CrDisproof { refutation, origin: Origin(None) }
    }
}

impl Fork {
    /// The last terms of both sequences.
    pub fn ends(&self) -> Equation {
        let end = |branch: &[RewriteStep]| branch.last().map_or(&self.start, |step| &step.result).clone();
        Equation::new(end(&self.branches[0]), end(&self.branches[1]))
    }
}

impl Refutation {
    /// Its name in the literature.
    pub fn name(&self) -> &'static str {
        match self {
            Refutation::Fork(_) => "a fork that does not join",
            Refutation::NormalForms(_) => "a critical pair with two normal forms",
            Refutation::RedundantRules(..) => "redundant rules",
            Refutation::Decomposition(..) => "decomposition by sorts",
            Refutation::Disjoint(..) => "modularity",
            Refutation::RuleRemoval(..) => "rule removal",
        }
    }

    /// The disproof for another system that it rests on.
    pub fn premise(&self) -> Option<&CrDisproof> {
        match self {
            Refutation::Fork(_) | Refutation::NormalForms(_) => None,
            Refutation::RedundantRules(.., proof)
            | Refutation::Decomposition(.., proof)
            | Refutation::Disjoint(_, proof)
            | Refutation::RuleRemoval(.., proof) => Some(proof),
        }
    }
}

fn symbols_of(rules: &[Equation]) -> FxHashSet<Symbol> {
    rules.iter().flat_map(Equation::symbols).collect()
}

impl Checker<'_> {
    /// Checks that the rules are not confluent.
    pub fn non_confluence(&self, rules: &[Equation], proof: &CrDisproof) -> Result<(), Failure> {
        let _span = tracing::info_span!("non_confluence", refutation = proof.refutation.name()).entered();
        self.observe(Evidence::Refutation(rules, &proof.refutation));
        let trs = &Trs::new(rules, self.limits);
        let checked = match &proof.refutation {
            Refutation::Fork(Fork { start, branches, proof }) => {
                self.apart(trs, branches.each_ref().map(|steps| (start, &steps[..])), proof)
            }
            Refutation::NormalForms(termination) => self.distinct_normal_forms(rules, termination),
            Refutation::RedundantRules(system, steps, proof) => self.added_rules(trs, system, *steps, proof),
            Refutation::Decomposition(sorts, component, proof) => {
                self.refuted_component(rules, sorts, component, proof)
            }
            Refutation::Disjoint(part, proof) => self.disjoint_part(rules, part, proof),
            Refutation::RuleRemoval(removed, simulations, proof) => {
                self.rule_removal(rules, removed, simulations, proof)
            }
        };
        checked.map_err(|failure| failure.at(proof.origin))
    }

    pub(crate) fn refuted_premise(&self, rules: &[Equation], proof: &CrDisproof, what: &str) -> Result<(), Failure> {
        self.non_confluence(rules, proof).map_err(|failure| failure.within(format!("the disproof for {what}")))
    }

    /// Checks that two terms go by these steps to terms that have no common reduct.
    pub fn apart(
        &self,
        trs: &Trs<'_>,
        sequences: [(&Term, &[RewriteStep]); 2],
        proof: &NonJoin,
    ) -> Result<(), Failure> {
        let end = |side: usize, name: &str| {
            let (start, steps) = sequences[side];
            let end = trs.replay(start, steps, self.signature, Reason::Sequence);
            end.cloned().map_err(|failure| failure.within(format!("the {name} rewrite sequence")))
        };
        let ends = Equation::new(end(0, "first")?, end(1, "second")?);
        self.non_joinability([trs.rules(); 2], &ends, proof).map(drop)
    }

    /// Toyama: if a disjoint union is confluent, so is each part.
    fn disjoint_part(&self, rules: &[Equation], part: &[Equation], proof: &CrDisproof) -> Result<(), Failure> {
        self.require_subset(part, rules, "the system")?;
        self.require_shape(part, &[Shape::NoExtraVariable])?;
        let (others, own) = (Vec::from_iter(difference(rules, part).cloned()), symbols_of(part));
        self.require_shape(&others, &[Shape::ProperLeftSide])?;
        for rule in &others {
            if let Some(symbol) = rule.symbols().find(|symbol| own.contains(symbol)) {
                let (rule, symbol) = (self.show(rule), self.signature.show(symbol));
                return Err(
                    Reason::Confluence.because(format!("the rule {rule} is left out, but shares the symbol {symbol}"))
                );
            }
        }
        self.refuted_premise(part, proof, "the part")
    }

    /// Hirokawa and Shintani: on terms over their own symbols, the remaining rules reach all that the whole system does.
    fn rule_removal(
        &self,
        rules: &[Equation],
        removed: &[Equation],
        simulations: &[Simulation],
        proof: &CrDisproof,
    ) -> Result<(), Failure> {
        let remaining: Vec<Equation> = difference(rules, removed).cloned().collect();
        self.require_shape(&remaining, Shape::WELL_FORMED)?;
        let (trs, own) = (Trs::new(&remaining, self.limits), symbols_of(&remaining));
        for rule in removed.iter().filter(|rule| rule.lhs.view().symbols().all(|symbol| own.contains(&symbol))) {
            let shown = self.show(rule);
            let simulation = simulations.iter().find(|simulation| simulation.rule == *rule).ok_or_else(|| {
                Reason::Confluence
                    .because(format!("the rule {shown} is removed and can still apply, but has no simulation"))
            })?;
            let end = trs
                .replay(&rule.lhs, &simulation.steps, self.signature, Reason::Sequence)
                .map_err(|failure| failure.within(format!("the simulation of {shown}")))?;
            Reason::Sequence.unless(*end == rule.rhs, || {
                format!("the simulation of {shown} ends in {}", self.signature.brief(end))
            })?;
        }
        self.refuted_premise(&remaining, proof, "the remaining rules")
    }
}
