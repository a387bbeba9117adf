//! E's rewrite steps modulo associativity and commutativity.
//!
//! Where E sorts a long sum, its record fits too many sequences to try, since the order is not known. So both ends of
//! the inference are brought to a normal form of our own, with the same equations.

use ceta_terms::{Equation, Symbol, Term, TermRef, match_terms, may_unify};

use super::ac::{Theory, nested, summands};
use super::moves::{Place, can_be_rule, replaced};
use super::plan::{Plan, Use};
use super::trace::Trace;
use super::{Goal, Rebuilder};
use crate::facts::FactId;

/// A rule with more summands on its left side is applied only as it stands.
const MAX_SUMMANDS: usize = 6;

/// An equation that is no law of the theory, in the direction in which it is used.
struct Rule {
    fact: FactId,
    sides: Equation,
}

/// A step with a rule. The subterm at its place may first have to be written in another way.
struct Redex {
    place: Place,
    rearranged: Option<Term>,
    /// The offset of the instance of the rule in that subterm.
    offset: usize,
    reduct: Term,
}

impl Rebuilder<'_> {
    /// Rewrites the first parent and the goal until they meet, if the plan has only rewrite steps, and some are AC.
    pub(super) fn normalize(&mut self, plan: &Plan) -> Option<FactId> {
        let mut premises = Vec::new();
        for next in &plan.uses {
            match next {
                Use::Rewrite(by) => premises.push(*by),
                Use::ModuloAc(laws) => premises.extend(laws),
                _ => return None,
            }
        }
        premises.retain(|&id| self.facts.is_positive(id));
        premises.sort_unstable();
        premises.dedup();
        let theory = Some(self.theory(&premises)).filter(|theory| !theory.is_empty())?;
        let rules = self.rules(&premises, &theory);
        let forward = self.normal_form(self.facts.sides(plan.start).clone(), &rules, &theory)?;
        let last = match self.goal {
            Goal::Contradiction => self.add_trace(plan.start, forward),
            Goal::Literal(goal) => {
                let backward = self.normal_form(goal.sides.clone(), &rules, &theory)?;
                self.meet(plan.start, forward, backward)?
            }
        };
        self.concluded(last)
    }

    /// The premises that do more than rearrange, from left to right unless no order allows that.
    fn rules(&self, premises: &[FactId], theory: &Theory) -> Vec<Rule> {
        let rule = |&fact: &FactId| {
            let sides = Some(self.facts.sides(fact)).filter(|sides| !theory.rearranges(sides))?;
            let sides = [sides.clone(), sides.flipped()].into_iter().find(can_be_rule)?;
            Some(Rule { fact, sides })
        };
        premises.iter().filter_map(rule).collect()
    }

    fn normal_form(&mut self, pair: Equation, rules: &[Rule], theory: &Theory) -> Option<Trace> {
        let mut trace = Trace::new(pair);
        loop {
            self.sort(&mut trace, theory)?;
            let found = trace.subterms().find_map(|(place, subterm)| {
                rules.iter().find_map(|rule| Some((rule.fact, self.redex(place, subterm, &rule.sides, theory)?)))
            });
            let Some((by, Redex { place, rearranged, offset, reduct })) = found else { return Some(trace) };
            if let Some(subterm) = rearranged {
                // Sorting leads back to the present term, so its steps in reverse lead there.
                let mut sorting = Trace::new(replaced(trace.end(), place, subterm.view()));
                self.sort(&mut sorting, theory)?;
                if sorting.end() != trace.end() {
                    return None;
                }
                trace.undo(sorting);
            }
            self.extend(&mut trace, by, Place { offset: place.offset + offset, ..place }, reduct.view())?;
        }
    }

    /// The step of a rule on a subterm as it stands, or else on some of its summands.
    fn redex(&mut self, place: Place, subterm: TermRef<'_>, rule: &Equation, theory: &Theory) -> Option<Redex> {
        let [lhs, rhs] = rule.sides();
        let symbol = lhs.root().filter(|_| subterm.root() == lhs.root() && self.spend(lhs.size()))?;
        if let Some(substitution) = match_terms([lhs], [subterm]) {
            return Some(Redex {
                place,
                rearranged: None,
                offset: 0,
                reduct: substitution.apply_within(rhs, self.budget).ok()?,
            });
        }
        let (patterns, mut rest) = (summands(symbol, lhs), summands(symbol, subterm));
        let mut chosen = Vec::new();
        let is_sum = theory.is_ac(symbol) && patterns.len() <= MAX_SUMMANDS;
        if !is_sum || !self.choose(symbol, &patterns, &mut chosen, &mut rest) {
            return None;
        }
        let substitution = match_terms([nested(symbol, &patterns)?.view()], [nested(symbol, &chosen)?.view()])?;
        let (instance, reduct) =
            (substitution.apply_within(lhs, self.budget).ok()?, substitution.apply_within(rhs, self.budget).ok()?);
        let offset = usize::from(!rest.is_empty());
        rest.insert(0, instance.view());
        Some(Redex { place, rearranged: nested(symbol, &rest), offset, reduct })
    }

    /// Moves summands from `rest` to `chosen` until those are an instance of the patterns, if some are.
    fn choose<'t>(
        &mut self,
        symbol: Symbol,
        patterns: &[TermRef<'_>],
        chosen: &mut Vec<TermRef<'t>>,
        rest: &mut Vec<TermRef<'t>>,
    ) -> bool {
        if let (Some(general), Some(special)) = (nested(symbol, &patterns[..chosen.len()]), nested(symbol, chosen))
            && (!self.spend(special.size()) || match_terms([general.view()], [special.view()]).is_none())
        {
            return false;
        }
        let Some(&pattern) = patterns.get(chosen.len()) else { return true };
        for index in 0..rest.len() {
            if self.spend(1) && may_unify(pattern, rest[index]) {
                chosen.push(rest.remove(index));
                if self.choose(symbol, patterns, chosen, rest) {
                    return true;
                }
                rest.splice(index..index, chosen.pop());
            }
        }
        false
    }
}
