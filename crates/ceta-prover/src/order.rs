//! KBO and LPO on the terms of a bank.
//!
//! A proof is valid whatever the order, so a comparison may err: the KBO counts variables in only eight classes.

use crate::bank::{Bank, Id, NONE};
use crate::flat::Head;

/// Whether each of eight counters, a byte each and below 128, is at least as high in `a` as in `b`.
#[inline]
pub(crate) fn dominates(a: u64, b: u64) -> bool {
    const TOP_BITS: u64 = 0x8080_8080_8080_8080;
    (a | TOP_BITS).wrapping_sub(b) & TOP_BITS == TOP_BITS
}

#[derive(Clone)]
pub(crate) struct Order {
    pub(crate) is_lpo: bool,
    /// By the index of the symbol.
    pub(crate) weights: Vec<u32>,
    pub(crate) ranks: Vec<u32>,
    /// The constant that stands in for a variable which only the result of a step has.
    pub(crate) least: Head,
}

impl Order {
    pub(crate) const VARIABLE_WEIGHT: u32 = 1;

    #[inline]
    pub(crate) fn weight(&self, head: Head) -> u32 {
        self.weights[head.index()]
    }

    /// One variable: as a set for an LPO, and as counters of one byte for a KBO.
    pub(crate) fn variable(&self, index: usize) -> u64 {
        if self.is_lpo { 1 << (index % 64) } else { 1 << (index % 8 * 8) }
    }

    #[inline]
    pub(crate) fn union(&self, a: u64, b: u64) -> u64 {
        if self.is_lpo { a | b } else { a.wrapping_add(b) }
    }

    #[inline]
    fn is_above(&self, f: Head, g: Head) -> bool {
        self.ranks[f.index()] > self.ranks[g.index()]
    }
}

impl Bank {
    /// Whether `s > t`, where a variable counts as greater than the least constant. Rewriting still ends with that.
    #[inline]
    pub(crate) fn greater(&mut self, s: Id, t: Id) -> bool {
        if self.order.is_lpo { !self.has_overflowed && self.lpo(s, t, true) } else { self.kbo(s, t, true) }
    }

    /// Whether every instance of `s` is greater than that of `t`.
    pub(crate) fn always_greater(&mut self, s: Id, t: Id) -> bool {
        if self.order.is_lpo { !self.has_overflowed && self.lpo(s, t, false) } else { self.kbo(s, t, false) }
    }

    #[inline]
    fn kbo(&mut self, mut s: Id, mut t: Id, is_weak: bool) -> bool {
        self.work += 10;
        while s != t {
            let (a, b) = (self.node(s), self.node(t));
            if a.weight < b.weight || !dominates(a.variables, b.variables) {
                return false;
            } else if a.weight > b.weight {
                return true;
            } else if a.head.is_variable() {
                return is_weak && b.head == self.order.least;
            } else if b.head.is_variable() {
                return true;
            } else if a.head != b.head {
                return self.order.is_above(a.head, b.head);
            }
            let differing = usize::from(a.arguments[0] == b.arguments[0]);
            (s, t) = (a.arguments[differing], b.arguments[differing]);
        }
        false
    }

    /// Each case looks only at the arguments that can still decide it (Löchner, "Things to know when implementing LPO").
    fn lpo(&mut self, s: Id, t: Id, is_weak: bool) -> bool {
        self.work += 6;
        let (a, b) = (*self.node(s), *self.node(t));
        if s == t || s == NONE || b.variables & !a.variables != 0 {
            return false;
        } else if a.head.is_variable() {
            return is_weak && b.head == self.order.least;
        } else if t == NONE || b.head.is_variable() {
            return true;
        }
        let ([s1, s2], [t1, t2]) = (a.arguments, b.arguments);
        if a.head == b.head {
            if s1 == t1 {
                self.lpo(s2, t2, is_weak)
            } else if self.lpo(s1, t1, is_weak) {
                self.lpo(s, t2, is_weak)
            } else {
                s2 == t || self.lpo(s2, t, is_weak)
            }
        } else if self.order.is_above(a.head, b.head) {
            self.lpo(s, t1, is_weak) && self.lpo(s, t2, is_weak)
        } else {
            s1 == t || s2 == t || self.lpo(s1, t, is_weak) || self.lpo(s2, t, is_weak)
        }
    }
}
