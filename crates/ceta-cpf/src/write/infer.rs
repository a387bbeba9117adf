//! CPF 3 lists only the terms of a conversion. This finds the rules and positions that CPF 2 wants.

use std::cell::RefCell;

use ceta_confluence::{Chain, Checker, Direction, Evidence, Join, Labels};
use ceta_proofs::{EquationStep, Limits, RewriteSequence, RewriteStep};
use ceta_rewriting::{Index, Walk, parallel_step};
use ceta_terms::{Equation, Position, Signature, Term};
use ceta_trs::Trs;

use super::WriteError;

/// Equations that steps may cite.
pub(super) struct Citations<'a> {
    signature: &'a Signature,
    equations: Vec<&'a Equation>,
    /// Twice the number of an equation, plus one for the direction from right to left.
    directions: Index<2>,
    both_ways: bool,
}

impl<'a> Citations<'a> {
    pub(super) fn new(signature: &'a Signature, equations: &'a [Equation], both_ways: bool) -> Citations<'a> {
        let mut citations = Citations { signature, equations: Vec::new(), directions: Index::default(), both_ways };
        equations.iter().for_each(|equation| citations.add(equation));
        citations
    }

    pub(super) fn add(&mut self, equation: &'a Equation) {
        self.directions.insert(equation.directed(false), 2 * self.equations.len());
        if self.both_ways {
            self.directions.insert(equation.directed(true), 2 * self.equations.len() + 1);
        }
        self.equations.push(equation);
    }

    /// The single steps of a parallel step, from left to right.
    fn steps(&self, source: &Term, target: &Term) -> Result<Vec<EquationStep>, WriteError> {
        let mut redexes = Vec::new();
        if !parallel_step(&self.directions, source.view(), target.view(), &mut Walk::default(), |redex| {
            redexes.push(redex)
        }) {
            return Err(WriteError::NoStep(format!(
                "from {} to {}",
                self.signature.brief(source),
                self.signature.brief(target)
            )));
        }
        let mut current = source.clone();
        let steps = redexes.into_iter().map(|redex| {
            // Everything to the left is already as in the target, and so is the offset.
            current = current.view().replace(redex.target, target.view().at(redex.target));
            let position = Position::of_offset(current.view(), redex.target);
            EquationStep {
                position,
                equation: self.equations[redex.value / 2].clone(),
                flipped: redex.value % 2 == 1,
                result: current.clone(),
            }
        });
        Ok(steps.collect())
    }

    pub(super) fn conversion(&self, goal: &Equation, terms: &[Term]) -> Result<Vec<EquationStep>, WriteError> {
        let (mut steps, mut current) = (Vec::new(), &goal.lhs);
        for next in terms.iter().chain([&goal.rhs]) {
            match self.steps(current, next) {
                Err(_) if *current == goal.rhs => break,
                found => steps.extend(found?),
            }
            current = next;
        }
        Ok(steps)
    }

    /// The two sequences that lead down into a valley from its ends.
    pub(super) fn valley(&self, terms: &[Term]) -> Result<[RewriteSequence; 2], WriteError> {
        let (first, last) = terms.first().zip(terms.last()).ok_or(WriteError::Mismatch)?;
        let forward: Vec<_> = terms.windows(2).map_while(|pair| self.steps(&pair[0], &pair[1]).ok()).collect();
        let backward = terms
            .windows(2)
            .skip(forward.len())
            .rev()
            .map(|pair| self.steps(&pair[1], &pair[0]))
            .collect::<Result<Vec<_>, _>>()?;
        Ok([(first, forward), (last, backward)].map(|(start, steps)| RewriteSequence {
            start: start.clone(),
            steps: steps
                .into_iter()
                .flatten()
                .map(|step| RewriteStep { position: step.position, rule: step.equation, result: step.result })
                .collect(),
        }))
    }
}

/// A decreasing diagram for each critical pair, as two sequences. Only the check knows which way each step goes.
pub(super) fn labelled_valleys(
    signature: &Signature,
    rules: &[Equation],
    labels: &Labels,
    joins: &[Join],
) -> Result<Vec<[RewriteSequence; 2]>, WriteError> {
    let (trs, chains) = (Trs::new(rules, Limits::default()), RefCell::new(Vec::<Chain>::new()));
    let collect = |evidence: Evidence<'_>, _: &Signature| {
        if let Evidence::Closed(_, _, Some(chain)) = evidence {
            chains.borrow_mut().push(chain.clone());
        }
    };
    let checked = Checker::new(signature, trs.limits()).observed(&collect).decreasing_diagrams(&trs, labels, joins);
    checked.map_err(|_| WriteError::Inexpressible("a rule labelling whose diagrams do not decrease"))?;

    let labels = labels.of(rules);
    let sequence = |terms: Vec<&Term>| -> Option<RewriteSequence> {
        let step = |pair: &[&Term]| {
            let steps = trs.steps_between(pair[0].view(), pair[1].view());
            let (offset, rule) = steps.into_iter().min_by_key(|&(_, rule)| labels[rule])?;
            let position = Position::of_offset(pair[0].view(), offset);
            Some(RewriteStep { position, rule: rules[rule].clone(), result: pair[1].clone() })
        };
        Some(RewriteSequence {
            start: (*terms.first()?).clone(),
            steps: terms.windows(2).map(step).collect::<Option<_>>()?,
        })
    };
    let valley = |chain: &Chain| {
        let terms: Vec<&Term> = [&chain.start].into_iter().chain(chain.links.iter().map(|(_, term)| term)).collect();
        let bottom = chain.links.iter().take_while(|(direction, _)| *direction == Direction::Forward).count();
        Some([sequence(terms[..=bottom].to_vec())?, sequence(terms[bottom..].iter().rev().copied().collect())?])
    };
    chains.take().iter().map(valley).collect::<Option<_>>().ok_or(WriteError::Mismatch)
}
