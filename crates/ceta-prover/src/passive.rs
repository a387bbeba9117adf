//! The overlaps that wait, lightest first and then oldest first.

use std::collections::VecDeque;

use crate::rules::RuleId;

/// The weight from which on overlaps are not told apart.
const MAX_WEIGHT: usize = 1 << 15;

/// The left side of `inner` unifies with the subterm at `offset` in that of `outer`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Overlap {
    pub(crate) outer: RuleId,
    pub(crate) inner: RuleId,
    pub(crate) offset: u16,
}

#[derive(Default)]
pub(crate) struct Passive {
    by_weight: Vec<VecDeque<Overlap>>,
    /// No overlap is lighter than this.
    lightest: usize,
    len: usize,
    capacity: usize,
}

impl Passive {
    pub(crate) fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// From now on, keeps only so many overlaps: those that would be chosen first.
    pub(crate) fn limit(&mut self, capacity: usize) {
        self.capacity = capacity;
        self.drop_surplus();
    }

    fn drop_surplus(&mut self) {
        while self.len > self.capacity {
            match self.by_weight.last_mut().and_then(VecDeque::pop_back) {
                Some(_) => self.len -= 1,
                None => _ = self.by_weight.pop(),
            }
        }
    }

    pub(crate) fn push(&mut self, weight: usize, overlap: Overlap) {
        let weight = weight.min(MAX_WEIGHT);
        if self.len >= self.capacity && weight + 1 >= self.by_weight.len() {
            return;
        }
        if weight >= self.by_weight.len() {
            self.by_weight.resize_with(weight + 1, VecDeque::new);
        }
        self.by_weight[weight].push_back(overlap);
        self.lightest = self.lightest.min(weight);
        self.len += 1;
        self.drop_surplus();
    }

    pub(crate) fn pop(&mut self) -> Option<Overlap> {
        loop {
            let bucket = self.by_weight.get_mut(self.lightest)?;
            if let Some(overlap) = bucket.pop_front() {
                self.len -= 1;
                return Some(overlap);
            }
            bucket.shrink_to(64);
            self.lightest += 1;
        }
    }
}
