//! Relations that take several steps at once.

use ceta_rewriting::{Budget, LimitError, Walk, parallel_step_by, with_stack};
use ceta_terms::{Cell, Term, TermRef, match_subterms};
use rustc_hash::FxHashMap;

use crate::Trs;

/// A reflexive relation of at most one step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OneStep {
    /// `→=`: one redex is contracted, or none.
    Single,
    /// `⇉`: redexes at parallel positions are contracted.
    Parallel,
    /// `⇛`: redexes that do not overlap are contracted, also inside each other.
    Multi,
}

/// One test for a multistep. It remembers each pair of subterms, by address, which keeps it polynomial.
struct MultistepTest<'a> {
    trs: &'a Trs<'a>,
    known: FxHashMap<(*const Cell, *const Cell), bool>,
    budget: Budget,
}

impl MultistepTest<'_> {
    fn holds(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> Result<bool, LimitError> {
        let addresses = (s.cells().as_ptr(), t.cells().as_ptr());
        if let Some(&holds) = self.known.get(&addresses) {
            return Ok(holds);
        }
        self.budget.spend(1)?;
        let holds = with_stack(|| {
            Ok::<_, LimitError>((s.head() == t.head() && self.all_hold(s.args().zip(t.args()))?) || self.at_root(s, t)?)
        })?;
        self.known.insert(addresses, holds);
        Ok(holds)
    }

    /// Whether `s = lσ` and `t = rτ` for a rule, with `xσ ⇛ xτ` for each variable on both its sides.
    fn at_root(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> Result<bool, LimitError> {
        for (rule, _) in self.trs.matches(s, &mut Walk::default()) {
            let [lhs, rhs] = self.trs.rules[rule].sides();
            self.budget.spend(lhs.size() + rhs.size())?;
            // A variable as a left side would ask the same question again.
            if lhs.as_var().is_some() {
                continue;
            }
            if let Some((before, after)) = match_subterms([lhs], [s]).zip(match_subterms([rhs], [t]))
                && self.all_hold(before.iter().filter_map(|(x, &value)| Some((value, *after.get(x)?))))?
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn all_hold<'t>(&mut self, pairs: impl Iterator<Item = (TermRef<'t>, TermRef<'t>)>) -> Result<bool, LimitError> {
        for (s, t) in pairs {
            if !self.holds(s, t)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl Trs<'_> {
    /// Whether `s` goes to `t`. A multistep uses no rule whose left side is a variable.
    pub fn has_step(&self, kind: OneStep, s: TermRef<'_>, t: TermRef<'_>) -> Result<bool, LimitError> {
        Ok(match kind {
            OneStep::Single => s == t || !self.steps_between(s, t).is_empty(),
            OneStep::Parallel => {
                parallel_step_by(s, t, |source, target| self.has_root_step([s.at(source), t.at(target)], |_| true))
            }
            OneStep::Multi => {
                MultistepTest { trs: self, known: FxHashMap::default(), budget: Budget::new(self.limits) }
                    .holds(s, t)?
            }
        })
    }

    /// All terms that a term goes to, itself among them. Extra variables stay as they are written.
    pub fn successors(&self, kind: OneStep, term: TermRef<'_>, budget: &mut Budget) -> Result<Vec<Term>, LimitError> {
        let mut results: Vec<Term> = Vec::new();
        if kind == OneStep::Single {
            results.push(term.to_term());
            results.extend(self.steps_from(term, budget)?.into_iter().map(|step| step.result));
            return Ok(results);
        }
        match term.root() {
            None => results.push(term.to_term()),
            Some(symbol) => {
                results.extend(self.combine(kind, term.args(), budget, |arguments| {
                    Ok(Term::apply(symbol, arguments.iter().copied()))
                })?)
            }
        }
        for (rule, values) in self.matches(term, &mut Walk::default()) {
            let contract = |values: &[TermRef<'_>]| self.contractum(rule, values);
            if kind == OneStep::Parallel {
                results.push(contract(&values)?);
            } else if self.rules[rule].lhs.view().as_var().is_none() {
                results.extend(self.combine(kind, values.into_iter(), budget, contract)?);
            }
        }
        results.sort_unstable();
        results.dedup();
        Ok(results)
    }

    /// What `build` makes of each choice of a successor for each of the parts.
    fn combine<'t>(
        &self,
        kind: OneStep,
        parts: impl Iterator<Item = TermRef<'t>>,
        budget: &mut Budget,
        build: impl Fn(&[TermRef<'_>]) -> Result<Term, LimitError>,
    ) -> Result<Vec<Term>, LimitError> {
        let options: Vec<Vec<Term>> =
            parts.map(|part| with_stack(|| self.successors(kind, part, budget))).collect::<Result<_, _>>()?;
        let (mut choice, mut results) = (vec![0; options.len()], Vec::new());
        loop {
            let chosen: Vec<TermRef<'_>> = options.iter().zip(&choice).map(|(terms, &i)| terms[i].view()).collect();
            let result = build(&chosen)?;
            budget.spend(result.size() + chosen.len())?;
            results.push(result);
            let Some(place) = (0..options.len()).find(|&place| choice[place] + 1 < options[place].len()) else {
                return Ok(results);
            };
            choice[..place].fill(0);
            choice[place] += 1;
        }
    }
}
