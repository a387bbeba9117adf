//! The cap of a term: the part at the top that no rewrite step can touch, in any instance.
//!
//! Every reduct of every instance of `s` is an instance of `cap(s)`. That needs nothing of the rules: their left sides
//! may be variables and their right sides may have extra ones.

use std::collections::BTreeMap;

use ceta_rewriting::{Index, Limits, Walk};
use ceta_terms::{Equation, Symbol, Term, TermBuffer, TermRef, TooLarge, Unifier, Var};
use rustc_hash::FxHashSet;

/// With how many earlier targets of its variable a target is compared. Fewer only make the test weaker.
const COMPARED_TARGETS: usize = 64;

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
        let mut open = Vec::new();
        // From this offset on, `out` has no variable.
        let mut ground_from = 0;
        for (offset, subterm) in term.subterms() {
            match subterm.root() {
                Some(symbol) => open.push((out.open(symbol), offset)),
                None => {
                    out.push_var(Var::new(offset));
                    ground_from = out.end();
                }
            }
            while let Some((start, origin)) = open.pop_if(|(_, origin)| *origin + term.at(*origin).size() == offset + 1)
            {
                out.close(start);
                first_rules[origin] = self.applicable_rules(out.at(start), start >= ground_from, term.size())?;
                if !first_rules[origin].is_empty() {
                    out.truncate(start);
                    out.push_var(Var::new(origin));
                    ground_from = out.end();
                }
            }
        }
        Ok((out.at(0).to_term(), first_rules))
    }

    /// The rules whose left sides unify with a cap, whose variables are below `shift`.
    fn applicable_rules(&mut self, cap: TermRef<'_>, is_ground: bool, shift: usize) -> Result<Vec<usize>, TooLarge> {
        let mut rules = Vec::new();
        if is_ground {
            // Matching comes to the same, and the index rules out a deep left side without reading it.
            self.left_sides.find_generalization([cap], &mut Walk::default(), |rule, _| {
                rules.push(rule);
                None::<()>
            });
            return Ok(rules);
        }
        let mut candidates = Vec::new();
        self.left_sides.unification_candidates([cap], &mut candidates);
        for rule in candidates {
            if self.unifier.unify(cap, self.rules[rule].lhs.view(), shift)? {
                rules.push(rule);
            }
        }
        Ok(rules)
    }

    /// The cap of a term. Its holes are distinct variables, numbered below the size of the term.
    pub fn of(&mut self, term: TermRef<'_>) -> Result<Term, TooLarge> {
        Ok(self.cap(term)?.0)
    }

    /// For each offset of a term, the rules whose left sides fit the subterm once its arguments are capped. No other rule
    /// can make the first step there, in any instance.
    pub fn fitting_rules(&mut self, term: TermRef<'_>) -> Result<Vec<Vec<usize>>, TooLarge> {
        Ok(self.cap(term)?.1)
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

    /// Whether no test rules out that `sσ` rewrites to `tσ`, for one substitution on both terms.
    ///
    /// Besides [`Tcap::may_reach`], this follows the roots through root steps, and asks that the terms which one
    /// variable has to reach have a common ancestor.
    #[doc(hidden)]
    pub fn may_reach_by_any_test(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> Result<bool, TooLarge> {
        let (cap, first_rules) = self.cap(s)?;
        if !self.unifier.unify(cap.view(), t, s.size())? {
            return Ok(false);
        }
        let Some(pairs) = self.decompose([s, t], [&first_rules, &[]]) else { return Ok(false) };
        let mut targets: BTreeMap<Var, Vec<TermRef<'_>>> = BTreeMap::new();
        for (variable, target) in pairs.into_iter().filter_map(|[source, target]| Some((source.as_var()?, target))) {
            targets.entry(variable).or_default().push(target);
        }
        targets.retain(|_, targets| targets.len() > 1);
        if targets.is_empty() {
            return Ok(true);
        }
        // A common ancestor is a common reduct under the reversed rules.
        let reversed: Vec<Equation> = self.rules.iter().map(Equation::flipped).collect();
        let mut backwards = Tcap::new(&reversed, self.limits);
        for targets in targets.values() {
            if !backwards.may_all_join(targets)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether instances of the terms may have one common reduct. It has a root that each of them can get, and it is a
    /// common reduct of any two.
    fn may_all_join(&mut self, terms: &[TermRef<'_>]) -> Result<bool, TooLarge> {
        let caps = terms.iter().map(|&term| self.cap(term)).collect::<Result<Vec<_>, _>>()?;
        let possible_roots = terms.iter().zip(&caps).filter_map(|(term, (_, first_rules))| {
            let mut roots = self.later_roots(&first_rules[0])?;
            roots.insert(term.root()?);
            Some(roots)
        });
        if possible_roots.reduce(|common, roots| &common & &roots).is_some_and(|common| common.is_empty()) {
            return Ok(false);
        }
        for (later, (cap, first_rules)) in caps.iter().enumerate() {
            for (earlier, (other_cap, other_rules)) in caps[..later].iter().enumerate().take(COMPARED_TARGETS) {
                let pair = [terms[earlier], terms[later]];
                if !self.unifier.unify(other_cap.view(), cap.view(), pair[0].size())?
                    || self.decompose(pair, [other_rules, first_rules]).is_none()
                {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// Pairs of subterms that have to meet if the terms do, or nothing if they cannot. Each term is rewritten only
    /// where it has first rules.
    ///
    /// The terms meet in one root. If no root step of either leads to a root that the other can have, neither takes
    /// one, so their roots agree and their arguments meet.
    fn decompose<'t>(&self, terms: [TermRef<'t>; 2], first_rules: [&[Vec<usize>]; 2]) -> Option<Vec<[TermRef<'t>; 2]>> {
        let (mut offsets, mut pairs) = ([0, 0], Vec::new());
        while offsets[0] < terms[0].size() {
            let pair = [0, 1].map(|side| terms[side].at(offsets[side]));
            let later =
                [0, 1].map(|side| self.later_roots(first_rules[side].get(offsets[side]).map_or(&[], Vec::as_slice)));
            match (pair.map(TermRef::root), later) {
                ([Some(f), Some(g)], [Some(left), Some(right)])
                    if left.is_disjoint(&right) && !left.contains(&g) && !right.contains(&f) =>
                {
                    if f != g {
                        return None;
                    }
                    offsets = offsets.map(|offset| offset + 1);
                }
                _ => {
                    pairs.push(pair);
                    offsets = [0, 1].map(|side| offsets[side] + pair[side].size());
                }
            }
        }
        Some(pairs)
    }

    /// The roots after root steps that start with one of these rules, judged by roots alone. Nothing stands for all.
    fn later_roots(&self, first_rules: &[usize]) -> Option<FxHashSet<Symbol>> {
        let mut pending: Vec<&Equation> = first_rules.iter().map(|&rule| &self.rules[rule]).collect();
        let mut reached = FxHashSet::default();
        while let Some(rule) = pending.pop() {
            let root = rule.rhs.view().root()?;
            if reached.insert(root) {
                pending.extend(self.rules.iter().filter(|rule| rule.lhs.view().root().is_none_or(|lhs| lhs == root)));
            }
        }
        Some(reached)
    }
}
