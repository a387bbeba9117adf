//! The cap of a term: the part at the top that no rewrite step can touch, in any instance.
//!
//! Every reduct of every instance of `s` is an instance of `cap(s)`. That needs nothing of the rules: their left sides
//! may be variables and their right sides may have extra ones.

use ceta_rewriting::Index;
use ceta_terms::{Equation, Symbol, Term, TermBuffer, TermRef, TooLarge, Unifier, Var};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Limits;

/// Caps with respect to a set of rules.
#[derive(Debug)]
pub struct Tcap<'a> {
    rules: &'a [Equation],
    left_sides: Index<1>,
    unifier: Unifier,
    limits: Limits,
}

impl<'a> Tcap<'a> {
    /// Indexes the rules.
    pub fn new(rules: &'a [Equation], limits: Limits) -> Tcap<'a> {
        let mut left_sides = Index::default();
        rules.iter().enumerate().for_each(|(number, rule)| left_sides.insert([rule.lhs.view()], number));
        Tcap { rules, left_sides, unifier: Unifier::new(limits.term_size), limits }
    }

    /// The term with a new variable for each variable, and for each subterm that could become a redex. The variables
    /// are offsets in `term`. The list has, for each offset, the rules that could make the first step there.
    fn cap(&mut self, term: TermRef<'_>) -> Result<(Term, Vec<Vec<usize>>), TooLarge> {
        let (mut out, mut first_rules) = (TermBuffer::default(), vec![Vec::new(); term.size()]);
        let (mut open, mut candidates) = (Vec::new(), Vec::new());
        for (offset, subterm) in term.subterms() {
            match subterm.root() {
                Some(symbol) => open.push((out.open(symbol), offset)),
                None => out.push_var(Var::new(offset)),
            }
            while let Some((start, origin)) = open.pop_if(|(_, origin)| *origin + term.at(*origin).size() == offset + 1)
            {
                out.close(start);
                candidates.clear();
                self.left_sides.unification_candidates([out.at(start)], &mut candidates);
                for &rule in &candidates {
                    if self.unifier.unify(out.at(start), self.rules[rule].lhs.view(), term.size())? {
                        first_rules[origin].push(rule);
                    }
                }
                if !first_rules[origin].is_empty() {
                    out.truncate(start);
                    out.push_var(Var::new(origin));
                }
            }
        }
        Ok((out.at(0).to_term(), first_rules))
    }

    /// Whether the cap of `s` unifies with `t`. If not, no instance of `s` rewrites to one of `t`.
    pub fn may_reach(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> Result<bool, TooLarge> {
        let (cap, _) = self.cap(s)?;
        self.unifier.unify(cap.view(), t, s.size())
    }

    /// Whether the caps unify. If not, no instances of the terms have a common reduct.
    pub fn may_join(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> Result<bool, TooLarge> {
        let (cap, _) = self.cap(t)?;
        self.may_reach(s, cap.view())
    }

    /// A finer test than [`Tcap::may_reach`], for one substitution on both terms.
    ///
    /// Where no root step can happen, the arguments have to reach each other. Where one can, the rules have to lead
    /// from the one root to the other. And two terms that a variable has to reach need a common ancestor.
    pub(crate) fn may_reach_generalized(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> Result<bool, TooLarge> {
        let (_, first_rules) = self.cap(s)?;
        let reversed: Vec<Equation> = self.rules.iter().map(Equation::flipped).collect();
        let mut backwards = Tcap::new(&reversed, self.limits);
        let mut targets: FxHashMap<Var, Vec<TermRef<'_>>> = FxHashMap::default();
        let (mut i, mut j) = (0, 0);
        while i < s.size() {
            let (a, b) = (s.at(i), t.at(j));
            match (a.root(), b.root()) {
                (Some(f), Some(g)) if first_rules[i].is_empty() && f == g => {
                    (i, j) = (i + 1, j + 1);
                    continue;
                }
                (Some(f), Some(g)) if f != g && !self.may_lead_to(&first_rules[i], g) => return Ok(false),
                _ => {}
            }
            if let Some(variable) = a.as_var() {
                let earlier = targets.entry(variable).or_default();
                for &other in earlier.iter().take(64) {
                    if !backwards.may_join(other, b)? {
                        return Ok(false);
                    }
                }
                earlier.push(b);
            }
            (i, j) = (i + a.size(), j + b.size());
        }
        Ok(true)
    }

    /// Whether root steps that start with one of these rules can lead to the root `goal`, judged by roots alone.
    fn may_lead_to(&self, first_rules: &[usize], goal: Symbol) -> bool {
        let mut pending: Vec<&Equation> = first_rules.iter().map(|&rule| &self.rules[rule]).collect();
        let mut reached = FxHashSet::default();
        while let Some(rule) = pending.pop() {
            let Some(root) = rule.rhs.view().root().filter(|&root| root != goal) else { return true };
            if reached.insert(root) {
                pending.extend(self.rules.iter().filter(|rule| rule.lhs.view().root().is_none_or(|lhs| lhs == root)));
            }
        }
        false
    }
}
