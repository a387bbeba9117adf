//! The critical pairs of the active rules.

use super::Run;
use super::facts::{History, Origin};
use crate::bank::Id;
use crate::fingerprints::{Occurrence, Query};
use crate::flat::{rewritable, subterm};
use crate::passive::Overlap;
use crate::rules::{FactId, Kind, Place, Role, RuleId};
use crate::strategy::{Method, Variants};
use crate::unifier::{Build, Scoped};

/// An overlap by the left and right sides of its rules.
#[derive(Clone, Copy)]
pub(super) struct Peak {
    pub(super) outer: [Place; 2],
    pub(super) offset: u16,
    pub(super) inner: [Place; 2],
}

impl Run<'_> {
    /// Indexes a new rule, and finds its overlaps with itself and those before it.
    pub(super) fn add_overlaps(&mut self, new: RuleId) {
        let (rules, mut overlaps, mut work) = (&self.rules, Vec::new(), 0);
        let (lhs, kind) = (rules.term(rules[new].lhs), rules[new].kind);
        let is_active = |id: RuleId| rules[id].is_active;
        let is_narrowing = self.strategy.method == Method::Narrowing;
        let has_overlaps = kind != Kind::Variant || self.strategy.variants == Variants::SomeOverlaps;
        if has_overlaps && kind != Kind::Goal {
            // Overlaps at the root are found from the other side, below.
            work += self.left_subterms.find(Query::Unifiable, lhs, is_active, |Occurrence { rule, offset }| {
                overlaps.extend((offset > 0).then_some(Overlap { outer: rule, inner: new, offset }));
            });
            self.roots.insert(lhs, Occurrence { rule: new, offset: 0 });
        }
        for offset in rewritable(lhs) {
            let (part, offset) = (subterm(lhs, offset), offset as u16);
            if !is_narrowing {
                self.left_subterms.insert(part, Occurrence { rule: new, offset });
            }
            if has_overlaps && (kind == Kind::Goal || !is_narrowing) {
                work += self.roots.find(Query::Unifiable, part, is_active, |Occurrence { rule, .. }| {
                    overlaps.push(Overlap { outer: new, inner: rule, offset });
                });
            }
        }
        self.charge(work);
        overlaps.retain(|&overlap| self.is_wanted(overlap));
        self.unweighed.extend(overlaps);
    }

    /// Variants are needed for rewriting modulo AC, but most of their pairs are variants of other pairs.
    fn is_wanted(&self, overlap: Overlap) -> bool {
        match (self.rules[overlap.outer].kind, self.rules[overlap.inner].kind) {
            (Kind::Variant, other) | (other, Kind::Variant) => {
                self.strategy.variants == Variants::SomeOverlaps && matches!(other, Kind::Primary | Kind::Goal)
            }
            _ => true,
        }
    }

    fn depth(&self, overlap: Overlap) -> u16 {
        self.rules[overlap.outer].depth.max(self.rules[overlap.inner].depth).saturating_add(1)
    }

    /// Weighs an overlap and makes it passive, unless it is not critical or its pair is trivial.
    pub(super) fn queue(&mut self, overlap: Overlap) -> Option<()> {
        let (peak, depth) = (self.critical_peak(overlap)?, self.depth(overlap));
        self.pairs += 1;
        let weight = if self.rules[overlap.outer].kind == Kind::Goal {
            let sides = self.reducts(peak, Build::Normalized)?;
            self.queue_goal(overlap, sides, depth);
            return Some(());
        } else if self.strategy.method == Method::Cancellation {
            let top = self.top(peak)?;
            self.scales.peak(&mut self.rewriter.bank, top)
        } else {
            let sides = self.reducts(peak, Build::Normalized)?;
            (sides[0] != sides[1] && !self.is_ac_consequence(sides)).then_some(())?;
            self.scales.equation(&mut self.rewriter.bank, sides, depth)
        };
        self.charge(30);
        self.passive.push(weight, overlap);
        Some(())
    }

    pub(super) fn unifies(&mut self, peak: Peak) -> bool {
        let overlapping = [Scoped::outer(peak.outer[0] + Place::from(peak.offset)), Scoped::inner(peak.inner[0])];
        let unifies = self.unifier.unify(&self.rules.cells, overlapping);
        self.charge(20 + 2 * self.unifier.work);
        unifies
    }

    /// Unifies an overlap. It is not critical if a step goes up, or if a rule applies inside the redex: the pair then
    /// follows from smaller peaks (Kapur, Musser and Narendran).
    fn critical_peak(&mut self, overlap: Overlap) -> Option<Peak> {
        let (outer, inner) = (&self.rules[overlap.outer], &self.rules[overlap.inner]);
        let peak = Peak { outer: [outer.lhs, outer.rhs], offset: overlap.offset, inner: [inner.lhs, inner.rhs] };
        let is_critical = self.unifies(peak)
            && self.unifier.has_normal_arguments(&mut self.rewriter, &self.rules, Scoped::inner(peak.inner[0]))
            && !self.is_increasing(overlap.inner, Scoped::inner)
            && !self.is_increasing(overlap.outer, Scoped::outer);
        is_critical.then_some(peak)
    }

    /// Whether the unifier makes a step with the rule go up, or nowhere.
    fn is_increasing(&mut self, id: RuleId, scope: fn(Place) -> Scoped) -> bool {
        let Role::Guarded(guard) = self.rules[id].role else { return false };
        let instance = |place| self.unifier.instance(&mut self.rewriter, &self.rules, scope(place), Build::AsItIs);
        let [Some(left), Some(right)] = guard.map(instance) else { return true };
        left == right || self.rewriter.bank.always_greater(right, left)
    }

    /// The term at the top of the peak that has just been unified.
    pub(super) fn top(&mut self, peak: Peak) -> Option<Id> {
        let top = self.unifier.instance(&mut self.rewriter, &self.rules, Scoped::outer(peak.outer[0]), Build::AsItIs);
        top.filter(|_| !self.rewriter.bank.has_overflowed)
    }

    /// Its two reducts, that of the inner step first. For a goal, the two sides after the inner step.
    pub(super) fn reducts(&mut self, peak: Peak, build: Build) -> Option<[Id; 2]> {
        let (unifier, rewriter, rules) = (&mut self.unifier, &mut self.rewriter, &self.rules);
        let [lhs, rhs] = peak.outer.map(Scoped::outer);
        let contractum = unifier.instance(rewriter, rules, Scoped::inner(peak.inner[1]), build)?;
        let left = unifier.instance_around(rewriter, rules, lhs, (usize::from(peak.offset), contractum), build)?;
        let is_goal = lhs == rhs;
        let sides = if is_goal {
            rewriter.bank.node(left).arguments
        } else {
            [left, unifier.instance(rewriter, rules, rhs, build)?]
        };
        (!rewriter.bank.has_overflowed).then_some(sides)
    }

    /// Makes a passive pair active, unless a parent has left or it is redundant by now.
    pub(super) fn consider_overlap(&mut self, overlap: Overlap) -> Option<FactId> {
        self.charge(30);
        let (outer, inner) = (&self.rules[overlap.outer], &self.rules[overlap.inner]);
        (outer.is_active && inner.is_active).then_some(())?;
        let origin = Origin::Overlap { outer: outer.source, offset: overlap.offset, inner: inner.source };
        let (is_goal, is_rearrangement) = (outer.kind == Kind::Goal, [outer.kind, inner.kind].contains(&Kind::AcLaw));
        let peak = self.critical_peak(overlap)?;
        if !is_goal {
            let (sides, top) = (self.reducts(peak, Build::Normalized)?, self.top(peak));
            if self.is_redundant(sides, top) {
                return None;
            }
        }
        let start = self.reducts(peak, Build::AsItIs)?;
        let start = self.rewriter.bank.pair(start);
        let fact = self.derive(History::new(origin, is_goal, self.depth(overlap)), start)?;
        // Cancellation would undo what the laws of AC add: the rules for longer sums.
        let fact = if is_rearrangement { fact } else { self.cancelled(fact)? };
        self.activate(fact)
    }
}
