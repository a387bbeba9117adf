//! Indexed rules, and their single steps.

use ceta_rewriting::{Budget, Index, LimitError, Limits, Walk};
use ceta_terms::{Equation, Head, Renaming, Resolved, Term, TermBuffer, TermRef, Var, step_offsets};
use rustc_hash::FxHashMap;

/// A term rewrite system. Rules are known by their index.
#[derive(Debug)]
pub struct Trs<'a> {
    pub(crate) rules: &'a [Equation],
    pub(crate) left_sides: Index<1>,
    both_sides: Index<2>,
    /// The right sides. Variable `2i` is the `i`-th of the left side, and `2x + 1` is the extra variable `x`.
    templates: Vec<Term>,
    pub(crate) limits: Limits,
}

/// A single step from some term.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    /// The offset of the redex.
    pub offset: usize,
    /// The index of the rule.
    pub rule: usize,
    /// The term afterwards.
    pub result: Term,
}

fn template(rule: &Equation) -> Term {
    let mut renaming = Renaming::default();
    let numbers: FxHashMap<Var, Var> = rule.lhs.view().variables().map(|x| (x, renaming.variable(x))).collect();
    let code = |x: Var| numbers.get(&x).map_or(2 * x.index() + 1, |number| 2 * number.index());
    rule.rhs.view().map_variables(|x| Head::Var(Var::new(code(x))))
}

impl<'a> Trs<'a> {
    /// Indexes the rules.
    pub fn new(rules: &'a [Equation], limits: Limits) -> Trs<'a> {
        let (mut left_sides, mut both_sides) = (Index::default(), Index::default());
        for (number, rule) in rules.iter().enumerate() {
            left_sides.insert([rule.lhs.view()], number);
            both_sides.insert(rule.sides(), number);
        }
        Trs { rules, left_sides, both_sides, templates: rules.iter().map(template).collect(), limits }
    }

    /// The rules.
    pub fn rules(&self) -> &'a [Equation] {
        self.rules
    }

    /// The limits of each search and enumeration.
    pub fn limits(&self) -> Limits {
        self.limits
    }

    /// Whether a pair is one of the rules, up to renaming.
    pub fn has_variant(&self, rule: &Equation) -> bool {
        self.both_sides.variants(rule.sides()).next().is_some()
    }

    /// Whether the pair is an instance of an allowed rule. Both sides are matched, so extra variables take any value.
    pub fn has_root_step(&self, pair: [TermRef<'_>; 2], is_allowed: impl Fn(usize) -> bool) -> bool {
        let accept = |rule: usize, _: &[u32]| is_allowed(rule).then_some(());
        self.both_sides.find_generalization(pair, &mut Walk::default(), accept).is_some()
    }

    /// Each offset and rule with which one step leads from `s` to `t`.
    pub fn steps_between(&self, s: TermRef<'_>, t: TermRef<'_>) -> Vec<(usize, usize)> {
        let (mut steps, mut walk) = (Vec::new(), Walk::default());
        for offset in step_offsets(s, t) {
            self.both_sides.find_generalization([s.at(offset), t.at(offset)], &mut walk, |rule, _| {
                steps.push((offset, rule));
                None::<()>
            });
        }
        steps
    }

    /// The first offset at which some rule applies, with that rule.
    pub fn first_redex(&self, term: TermRef<'_>) -> Option<(usize, usize)> {
        let mut walk = Walk::default();
        term.subterms().find_map(|(offset, subterm)| {
            self.left_sides.find_generalization([subterm], &mut walk, |rule, _| Some((offset, rule)))
        })
    }

    /// The rules that apply at the root, each with the subterms for its variables in the order of their occurrence.
    pub(crate) fn matches<'t>(&self, term: TermRef<'t>, walk: &mut Walk) -> Vec<(usize, Vec<TermRef<'t>>)> {
        let mut matches = Vec::new();
        self.left_sides.find_generalization([term], walk, |rule, bindings| {
            matches.push((rule, bindings.iter().map(|&offset| term.at(offset as usize)).collect()));
            None::<()>
        });
        matches
    }

    /// The right side of a rule for these values of its variables. Extra variables stay as they are written.
    pub(crate) fn contractum(&self, rule: usize, values: &[TermRef<'_>]) -> Result<Term, LimitError> {
        let mut buffer = TermBuffer::default();
        buffer.push_resolved(self.templates[rule].view(), self.limits.term_size, |x| {
            let number = x.index() / 2;
            if x.index().is_multiple_of(2) { Resolved::Term(values[number]) } else { Resolved::Var(Var::new(number)) }
        })?;
        Ok(buffer.at(0).to_term())
    }

    /// The steps at one offset of a term.
    pub fn steps_at(&self, term: TermRef<'_>, offset: usize, budget: &mut Budget) -> Result<Vec<Step>, LimitError> {
        let mut steps = Vec::new();
        self.add_steps(term, offset, &mut Walk::default(), budget, &mut steps)?;
        Ok(steps)
    }

    /// All steps from a term, outermost first. Each symbol of the term and of a result costs one unit.
    pub fn steps_from(&self, term: TermRef<'_>, budget: &mut Budget) -> Result<Vec<Step>, LimitError> {
        let (mut steps, mut walk) = (Vec::new(), Walk::default());
        budget.spend(term.size())?;
        (0..term.size()).try_for_each(|offset| self.add_steps(term, offset, &mut walk, budget, &mut steps))?;
        Ok(steps)
    }

    fn add_steps(
        &self,
        term: TermRef<'_>,
        offset: usize,
        walk: &mut Walk,
        budget: &mut Budget,
        steps: &mut Vec<Step>,
    ) -> Result<(), LimitError> {
        for (rule, values) in self.matches(term.at(offset), walk) {
            let result = term.replace(offset, self.contractum(rule, &values)?.view());
            budget.spend(result.size())?;
            steps.push(Step { offset, rule, result });
        }
        Ok(())
    }
}
