//! Evidence that rules are not confluent.

use ceta_confluence::{CrDisproof, Fork, NonJoin, Refutation, Simulation};
use ceta_kernel::generated::evidence::StepsNode;
use ceta_kernel::generated::non_confluence::{Divergence, DivergenceNode, NonConfluence, NonConfluenceNode};
use ceta_kernel::generated::non_joinability::NonJoinabilityNode;
use ceta_kernel::{Refusal, build};
use ceta_orders::Assumptions;
use ceta_rewriting::{RewriteSystem, Rewriter};
use ceta_terms::{Equation, Symbol, Term};
use ceta_trs::{RewriteStep, Trs};
use rustc_hash::FxHashSet;

use crate::builder::Builder;
use crate::separation::to_normal_forms;
use crate::sequences::Numbered;
use crate::{Result, refusal, with_stack};

impl<'a> Builder<'a, '_> {
    pub(crate) fn refutation(&self, rules: &[Equation], proof: &CrDisproof) -> Result<NonConfluence<'a>> {
        self.cx.alloc(match &proof.refutation {
            Refutation::Fork(Fork { start, branches, proof }) => {
                let branches = branches.each_ref().map(|steps| (start, &steps[..]));
                NonConfluenceNode::Fork(build::term(self.cx, start.view())?, self.divergence(rules, branches, proof)?)
            }
            Refutation::NormalForms(_) => self.fork_to_normal_forms(rules)?,
            Refutation::RedundantRules(system, depth, proof) => NonConfluenceNode::WithSameReducts(
                self.rules(system)?,
                self.derivable(rules, system, *depth)?,
                self.derivable(system, rules, 0)?,
                with_stack(|| self.refutation(system, proof))?,
            ),
            Refutation::Decomposition(_, part, proof) | Refutation::Disjoint(part, proof) => {
                self.in_part(rules, part, &[], proof)?
            }
            Refutation::RuleRemoval(removed, simulations, proof) => {
                let removed: FxHashSet<&Equation> = removed.iter().collect();
                let part = Vec::from_iter(rules.iter().filter(|rule| !removed.contains(rule)).cloned());
                self.in_part(rules, &part, simulations, proof)?
            }
            _ => return Err(Refusal::NoEvidence),
        })
    }

    /// Steps from two terms, and why their ends have no common reduct.
    pub(crate) fn divergence(
        &self,
        rules: &[Equation],
        branches: [(&Term, &[RewriteStep]); 2],
        proof: &NonJoin,
    ) -> Result<Divergence<'a>> {
        let ends = branches.map(|(start, steps)| steps.last().map_or(start, |step| &step.result).view());
        let (starts, steps) = (branches.map(|(start, _)| start.view()), branches.map(|(_, steps)| steps));
        let (left, right) = Numbered::new(rules).valley(self.cx, starts, steps)?;
        let apart = self.non_joinability([rules; 2], &Equation::from_sides(ends), proof, &self.signature)?;
        self.cx.alloc(DivergenceNode(left, right, apart))
    }

    /// Termination only makes sure that the normal forms are found, so the kernel need not hear of it.
    fn fork_to_normal_forms(&self, rules: &[Equation]) -> Result<NonConfluenceNode<'a>> {
        let (cx, numbered, mut rewriter) = (self.cx, Numbered::new(rules), Rewriter::new(self.limits));
        let system = RewriteSystem::of_rules(rules).map_err(|_| Refusal::NoEvidence)?;
        for peak in Trs::new(rules, self.limits).critical_peaks().map_err(refusal)? {
            let [s, t] = rewriter.normal_forms(&system, peak.pair.sides(), &Assumptions::NONE).map_err(refusal)?;
            if s == t {
                continue;
            }
            let later = to_normal_forms(cx, &system, &peak.pair, self.limits)?;
            let [left, right] = [0, 1].map(|side| {
                let step = |number, pair| numbered.contraction(cx, number, pair);
                let mut route = numbered.route(peak.source.view(), [peak.pair.sides()[side]], step)?;
                route.append(&later[side]);
                route.steps(cx)
            });
            let branches = cx.alloc(DivergenceNode(left?, right?, &NonJoinabilityNode::DifferentNormalForms))?;
            return Ok(NonConfluenceNode::Fork(build::term(cx, peak.source.view())?, branches));
        }
        Err(Refusal::NoEvidence)
    }

    /// Each rule is one of the part, or has a simulation, or has a symbol on its left side that the part lacks.
    fn in_part(
        &self,
        rules: &[Equation],
        part: &[Equation],
        simulations: &[Simulation],
        proof: &CrDisproof,
    ) -> Result<NonConfluenceNode<'a>> {
        let (numbered, own) =
            (Numbered::new(part), FxHashSet::<Symbol>::from_iter(part.iter().flat_map(Equation::symbols)));
        let listed = |rule: &Equation| {
            simulations.iter().find(|it| it.rule == *rule).map(|it| it.steps.clone()).ok_or(Refusal::NoEvidence)
        };
        let of_whole = build::list_of(self.cx, rules, |rule| {
            let can_apply = rule.lhs.view().symbols().all(|symbol| own.contains(&symbol));
            if can_apply { numbered.simulation(self.cx, rule, listed) } else { Ok(&StepsNode::Stop) }
        })?;
        let next = with_stack(|| self.refutation(part, proof))?;
        Ok(NonConfluenceNode::InClosedPart(self.rules(part)?, self.derivable(rules, part, 0)?, of_whole, next))
    }
}
