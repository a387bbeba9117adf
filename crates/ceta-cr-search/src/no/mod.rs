//! Disproofs of confluence.

mod algebra;
mod completion;
pub(crate) mod forks;
pub(crate) mod separate;

use ceta_confluence::{CrDisproof, Fork, Refutation};
use ceta_terms::{Equation, Head, Position, Renaming, Signature, Substitution, Symbol, Term, TermRef};
use ceta_trs::{RewriteStep, Step, Trs};

use crate::effort::Effort;
use crate::rules::{indexed, linearized, narrowings, peaks};
use forks::Found;
use separate::Separator;

/// New constants to put for variables.
pub(crate) struct Constants(Vec<Symbol>);

impl Constants {
    /// Further variables share these, which only loses forks.
    const COUNT: usize = 12;

    pub(crate) fn new(signature: &mut Signature) -> Constants {
        Constants((1..=Self::COUNT).map(|number| signature.fresh_symbol(&format!("c{number}"), 0)).collect())
    }

    pub(crate) fn get(&self, number: usize) -> Symbol {
        self.0[number % Self::COUNT]
    }

    /// The term with a constant for each variable.
    pub(crate) fn ground(&self, term: TermRef<'_>) -> Term {
        let mut renaming = Renaming::default();
        term.map_variables(|x| Head::Symbol(self.get(renaming.variable(x).index())))
    }

    /// A ground term as it is. Otherwise two ground instances, to tell apart the values of extra variables.
    pub(crate) fn choices(&self, term: TermRef<'_>) -> impl Iterator<Item = Symbol> {
        self.0.iter().rev().take(if term.is_ground() { 1 } else { 2 }).copied()
    }
}

/// The terms from which forks are looked for, the most promising first.
fn starts(trs: &Trs<'_>, effort: &Effort<'_>) -> Vec<Term> {
    let rules = trs.rules();
    let sources = |rules: &[Equation], is_parallel: bool| -> Vec<Term> {
        let peaks = effort.share(32, |effort| peaks(&indexed(rules, effort), is_parallel, effort));
        peaks.into_iter().flatten().map(|peak| peak.source).collect()
    };
    let mut starts = sources(rules, false);
    starts.extend(rules.iter().map(|rule| rule.lhs.clone()));
    if effort.round == 0 {
        return starts;
    }
    let mut further = sources(rules, true);
    // Sequences of two steps overlap where single steps do not.
    let flipped: Vec<Equation> = rules.iter().map(Equation::flipped).collect();
    let forwards = effort.share(32, |effort| Some(narrowings(rules, rules, effort))).unwrap_or_default();
    let backwards = effort.share(32, |effort| Some(narrowings(&flipped, &flipped, effort))).unwrap_or_default();
    further.extend(forwards.iter().map(|rule| rule.lhs.clone()).chain(backwards.into_iter().map(|rule| rule.rhs)));
    further.extend(sources(&[rules, &forwards].concat(), false));
    // Copies of a variable can be rewritten apart, and together again.
    if rules.iter().any(|rule| !rule.lhs.view().is_linear()) {
        let linear: Vec<Equation> = rules
            .iter()
            .map(|it| Equation::new(linearized(it.lhs.view(), it.variable_bound()), it.rhs.clone()))
            .collect();
        let patterns = [&starts[..], &sources(&linear, false)].concat();
        for (pattern, rule) in
            patterns.iter().take(50).flat_map(|pattern| rules.iter().take(20).map(move |rule| (pattern, rule)))
        {
            let redexes = Substitution::from_iter(pattern.view().variables().map(|x| (x, rule.lhs.clone())));
            further.extend(redexes.apply_within(pattern.view(), effort.limits().term_size));
        }
    }
    further.sort_by_key(Term::size);
    starts.extend(further);
    starts
}

/// A fork whose ends do not join. The signature must have the constants.
pub(crate) fn disprove(
    rules: &[Equation],
    constants: &Constants,
    signature: &Signature,
    effort: &Effort<'_>,
) -> Option<CrDisproof> {
    let trs = indexed(rules, effort);
    let steps = |term: &Term, effort: &Effort<'_>| {
        let mut ground_steps = Vec::new();
        for step in effort.with_budget(|budget| trs.steps_from(term.view(), budget)).unwrap_or_default() {
            for constant in constants.choices(step.result.view()) {
                let mut step = step.clone();
                step.result = step.result.view().map_variables(|_| Head::Symbol(constant));
                ground_steps.push((step.clone(), step.result));
            }
        }
        ground_steps
    };
    let mut starts = starts(&trs, effort).into_iter().map(|start| constants.ground(start.view()));
    let Found { start, branches, proof, .. } =
        forks::find(&mut starts, &steps, &mut Separator::new(rules, signature, effort), effort)?;
    let cite = |Step { offset, rule, result, .. }: Step| RewriteStep {
        position: Position::of_offset(result.view(), offset),
        rule: rules[rule].clone(),
        result,
    };
    let branches = branches.map(|steps| steps.into_iter().map(cite).collect());
    Some(Refutation::Fork(Fork { start, branches, proof }).into())
}
