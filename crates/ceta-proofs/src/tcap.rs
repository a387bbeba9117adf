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
    /// are offsets in `term`, and the list says which offsets were cut.
    fn cap(&mut self, term: TermRef<'_>) -> Result<(Term, Vec<bool>), TooLarge> {
        let (mut out, mut cut) = (TermBuffer::default(), vec![true; term.size()]);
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
                let mut unified = candidates
                    .iter()
                    .map(|&rule| self.unifier.unify(out.at(start), self.rules[rule].lhs.view(), term.size()));
                cut[origin] = unified.find(|unified| *unified != Ok(false)).unwrap_or(Ok(false))?;
                if cut[origin] {
                    out.truncate(start);
                    out.push_var(Var::new(origin));
                }
            }
        }
        Ok((out.at(0).to_term(), cut))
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
        let (_, cut) = self.cap(s)?;
        let reversed: Vec<Equation> = self.rules.iter().map(Equation::flipped).collect();
        let mut backwards = Tcap::new(&reversed, self.limits);
        let mut targets: FxHashMap<Var, Vec<TermRef<'_>>> = FxHashMap::default();
        let (mut i, mut j) = (0, 0);
        while i < s.size() {
            let (a, b) = (s.at(i), t.at(j));
            match (a.root(), b.root()) {
                (Some(f), Some(g)) if !cut[i] && f == g => {
                    (i, j) = (i + 1, j + 1);
                    continue;
                }
                (Some(f), Some(g)) if !cut[i] || !self.root_may_become(f, g) => return Ok(false),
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

    /// Whether root steps can lead from `f` to `g`, judged by the roots of the rules alone.
    fn root_may_become(&self, f: Symbol, g: Symbol) -> bool {
        let (mut reached, mut pending) = (FxHashSet::from_iter([f]), vec![f]);
        while let Some(root) = pending.pop() {
            for rule in self.rules.iter().filter(|rule| rule.lhs.view().root().is_none_or(|lhs| lhs == root)) {
                let Some(next) = rule.rhs.view().root() else { return true };
                pending.extend(reached.insert(next).then_some(next));
            }
        }
        reached.contains(&g)
    }
}
