//! Evidence for claims about equations: completions, proofs and disproofs.

use ceta_completion::Step;
use ceta_kernel::generated::check::GroundsNode;
use ceta_kernel::generated::criteria::CriterionNode;
use ceta_kernel::generated::datatypes::ListNode;
use ceta_kernel::generated::disproof::{self as kernel, ConfluentModel, ConfluentModelNode, DisproofNode};
use ceta_kernel::generated::evidence::{Completeness, Derivation, DerivationNode};
use ceta_kernel::generated::non_confluence::DivergenceNode;
use ceta_kernel::generated::non_joinability::NonJoinabilityNode;
use ceta_kernel::generated::rule_removal::TerminationProof;
use ceta_kernel::{Refusal, build};
use ceta_proofs::{CompletionProof, ConfluentSystem, Conversion, Disproof, EquationalProof, Lemma, OrderedSystem};
use ceta_rewriting::RewriteSystem;
use ceta_terms::{Equation, match_terms};

use crate::builder::{Builder, System};
use crate::completeness::Accepted;
use crate::conversions::{Lemmas, backward, by_normal_forms, by_rewriting, forward, of_answer, of_tree};
use crate::separation::{separation, to_normal_forms};
use crate::sequences::bindings;
use crate::{Result, refusal};

fn rewrite_system(rules: &[Equation]) -> Result<RewriteSystem> {
    RewriteSystem::of_rules(rules).map_err(|_| Refusal::NoEvidence)
}

impl<'a, 'c> Builder<'a, 'c> {
    /// `known` starts with the axioms, here and below.
    pub(crate) fn ordered_completion(
        &mut self,
        (axioms, known): (&[Equation], &mut Lemmas<'a>),
        system: &'c OrderedSystem,
        run: &[Step],
    ) -> Result<GroundsNode<'a>> {
        forward(known, run)?;
        let from_axioms = known.derivation(system.rules.iter().chain(&system.equations))?;
        Ok(GroundsNode::OfCompletion(from_axioms, self.completeness(axioms, system, Some(run))?))
    }

    /// An approximation has no run.
    fn completeness(
        &mut self,
        axioms: &[Equation],
        claimed: &'c OrderedSystem,
        run: Option<&[Step]>,
    ) -> Result<Completeness<'a>> {
        let complete = self.certified.ground_complete_for(claimed).ok_or(Refusal::NoEvidence)?;
        let system = Accepted::new(claimed, complete, self.next_system(), self.limits);
        let completeness = match run {
            Some(run) => system.with_derivation(self.cx, self.undoing(axioms, &system, run)?)?,
            None => system.with_ground_cover(self.cx, axioms)?,
        };
        self.systems.push(System::Ordered(Box::new(system.joins)));
        Ok(completeness)
    }

    /// The derivation of the axioms from the result of a run.
    fn undoing(&self, axioms: &[Equation], system: &Accepted<'_>, run: &[Step]) -> Result<Derivation<'a>> {
        let (cx, mut from_items) = (self.cx, Lemmas::new(self.cx, system.items()));
        // A confluent system joins the axioms, mostly in far fewer steps than it takes to undo the run.
        if let ceta_completion::Evidence::Confluent(_) = system.complete.evidence() {
            let mut limits = self.limits;
            limits.steps = limits.steps.min(run.len());
            if let Some(joins) = by_normal_forms(cx, &from_items.facts, system.complete.system(), axioms, limits)? {
                return cx.alloc(DerivationNode(&ListNode::Nil, build::list(cx, joins)?));
            }
        }
        backward(&mut from_items, run)?;
        from_items.derivation(axioms.iter())
    }

    pub(crate) fn completion(
        &mut self,
        (axioms, known): (&[Equation], &mut Lemmas<'a>),
        rules: &[Equation],
        proof: &CompletionProof,
    ) -> Result<GroundsNode<'a>> {
        known.add_all(&proof.rules_follow)?;
        let (from_axioms, from_rules) = (known.derivation(rules.iter())?, self.axioms_follow(axioms, rules, proof)?);
        let (termination, number) = self.complete_rules(rules, proof)?;
        Ok(GroundsNode::OfCompleteRules(from_axioms, from_rules, termination, number))
    }

    fn complete_rules(&mut self, rules: &[Equation], proof: &CompletionProof) -> Result<(TerminationProof<'a>, u64)> {
        self.knuth_bendix(rules, &proof.joins, &proof.termination.clone().into())
    }

    fn axioms_follow(
        &self,
        axioms: &[Equation],
        rules: &[Equation],
        proof: &CompletionProof,
    ) -> Result<Derivation<'a>> {
        let (cx, mut from_rules) = (self.cx, Lemmas::new(self.cx, rules));
        if let Some(lemmas) = &proof.equations_follow {
            from_rules.add_all(lemmas)?;
            return from_rules.derivation(axioms.iter());
        }
        let system = rewrite_system(rules)?;
        let joins = build::list_of(cx, axioms, |it| by_rewriting(cx, &from_rules.facts, &system, it, self.limits))?;
        cx.alloc(DerivationNode(&ListNode::Nil, joins))
    }

    fn model_of_completion(
        &mut self,
        axioms: &[Equation],
        rules: &[Equation],
        proof: &CompletionProof,
    ) -> Result<ConfluentModel<'a>> {
        let (termination, number) = self.complete_rules(rules, proof)?;
        let criterion = self.cx.alloc(CriterionNode::KnuthBendix(termination, number))?;
        self.cx.alloc(ConfluentModelNode(self.rules(rules)?, self.axioms_follow(axioms, rules, proof)?, criterion))
    }

    pub(crate) fn equational_proof(
        &mut self,
        (axioms, known): (&[Equation], &mut Lemmas<'a>),
        goal: &Equation,
        proof: &EquationalProof,
    ) -> Result<GroundsNode<'a>> {
        let mut model = None;
        let conversion = match proof {
            EquationalProof::Tree(tree) => of_tree(self.cx, &known.facts, axioms, tree, &self.signature)?,
            EquationalProof::Conversion(conversion) => known.conversion(goal, conversion)?,
            EquationalProof::Lemmas(lemmas) => {
                known.add_all(lemmas)?;
                known.instance(goal.sides())?
            }
            // That the rules follow is enough for a proof. Only a later NO needs them to be complete.
            EquationalProof::Completion(rules, completion) => {
                known.add_all(&completion.rules_follow)?;
                if completion.form_outside_kernel().is_none() {
                    model = Some(self.model_of_completion(axioms, rules, completion)?);
                }
                let decision = self.certified.decision(goal).map_err(refusal)?.ok_or(Refusal::NoEvidence)?;
                of_answer(self.cx, &known.facts, self.certified, (goal, decision.criterion), self.limits)?
            }
            _ => return Err(Refusal::NoEvidence),
        };
        Ok(GroundsNode::OfProof(known.list()?, &ListNode::Nil, conversion, model))
    }

    pub(crate) fn instance(
        &self,
        known: &mut Lemmas<'a>,
        goal: &Equation,
        lemmas: &[Lemma],
    ) -> Result<GroundsNode<'a>> {
        known.add_all(lemmas)?;
        let mut statements = lemmas.iter().map(|lemma| lemma.equation.sides());
        let found = statements.find_map(|sides| Some((sides, match_terms(goal.sides(), sides)?)));
        let (instance, substitution) = found.ok_or(Refusal::NoEvidence)?;
        let values = bindings(self.cx, substitution.iter().map(|(x, image)| (x, image.view())))?;
        Ok(GroundsNode::OfProof(known.list()?, values, known.instance(instance)?, None))
    }

    /// A disproof that is the whole certificate comes with lemmas for a later YES.
    pub(crate) fn disproof_with_lemmas(
        &mut self,
        (axioms, known): (&[Equation], &mut Lemmas<'a>),
        goal: &Equation,
        proof: &'c Disproof,
    ) -> Result<GroundsNode<'a>> {
        match proof {
            Disproof::OrderedCompletion(completion) => forward(known, &completion.run.steps)?,
            Disproof::Completion(_, completion) => known.add_all(&completion.rules_follow)?,
            _ => {}
        }
        Ok(GroundsNode::OfDisproof(known.list()?, self.disproof(axioms, goal, proof)?))
    }

    pub(crate) fn disproof(
        &mut self,
        axioms: &[Equation],
        goal: &Equation,
        proof: &'c Disproof,
    ) -> Result<kernel::Disproof<'a>> {
        match proof {
            Disproof::OrderedCompletion(it) => self.ordered_disproof(axioms, goal, &it.system, Some(&it.run.steps)),
            Disproof::ApproximateOrderedCompletion(system) => self.ordered_disproof(axioms, goal, system, None),
            Disproof::Completion(rules, proof) | Disproof::ApproximateCompletion(rules, proof) => {
                let cx = self.cx;
                let [left, right] = to_normal_forms(cx, &rewrite_system(rules)?, goal, self.limits)?;
                let apart =
                    DivergenceNode(left.steps(cx)?, right.steps(cx)?, &NonJoinabilityNode::DifferentNormalForms);
                cx.alloc(DisproofNode::ByConfluence(self.model_of_completion(axioms, rules, proof)?, cx.alloc(apart)?))
            }
            Disproof::Confluence(system) => self.disproof_by_confluence(axioms, system),
            _ => Err(Refusal::NoEvidence),
        }
    }

    pub(crate) fn ordered_disproof(
        &mut self,
        axioms: &[Equation],
        goal: &Equation,
        system: &'c OrderedSystem,
        run: Option<&[Step]>,
    ) -> Result<kernel::Disproof<'a>> {
        let complete = self.certified.ground_complete_for(system).ok_or(Refusal::NoEvidence)?;
        self.cx.alloc(DisproofNode::ByGroundCompleteness(
            build::system(self.cx, system, &self.signature)?,
            self.completeness(axioms, system, run)?,
            separation(self.cx, complete.system(), Some(complete), goal, self.limits)?,
        ))
    }

    fn disproof_by_confluence(
        &mut self,
        axioms: &[Equation],
        system: &ConfluentSystem,
    ) -> Result<kernel::Disproof<'a>> {
        let ConfluentSystem { rules, confluence, sequences, separation } = system;
        let (cx, mut from_rules) = (self.cx, Lemmas::new(self.cx, rules));
        let steps = build::list_of(cx, axioms, |axiom| from_rules.conversion(axiom, &Conversion::Terms(Vec::new())))?;
        let to_axioms = cx.alloc(DerivationNode(&ListNode::Nil, steps))?;
        let model = cx.alloc(ConfluentModelNode(self.rules(rules)?, to_axioms, self.criterion(rules, confluence)?))?;
        let branches = sequences.each_ref().map(|sequence| (&sequence.start, &sequence.steps[..]));
        cx.alloc(DisproofNode::ByConfluence(model, self.divergence(rules, branches, separation)?))
    }
}
