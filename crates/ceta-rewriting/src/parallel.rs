//! Parallel steps: any number of steps at disjoint positions.

use ceta_terms::TermRef;

use crate::{Index, Walk};

/// One of the steps of a parallel step.
#[derive(Clone, Copy, Debug)]
pub struct ParallelRedex {
    /// The offset of the redex in the source.
    pub source: usize,
    /// The offset of its reduct in the target.
    pub target: usize,
    /// The value of the pair in the index.
    pub value: usize,
}

/// Whether `s` becomes `t` by replacing disjoint subterms with instances of the pairs in `pairs`. `redex` is told of
/// each from left to right, also when the answer turns out to be no.
pub fn parallel_step(
    pairs: &Index<2>,
    s: TermRef<'_>,
    t: TermRef<'_>,
    walk: &mut Walk,
    mut redex: impl FnMut(ParallelRedex),
) -> bool {
    parallel_step_by(s, t, |source, target| {
        let value = pairs.find_generalization([s.at(source), t.at(target)], walk, |value, _| Some(value));
        value.map(|value| redex(ParallelRedex { source, target, value })).is_some()
    })
}

/// The same for any relation at the root. `is_step` gets an offset in `s` and one in `t`.
#[inline]
pub fn parallel_step_by(s: TermRef<'_>, t: TermRef<'_>, mut is_step: impl FnMut(usize, usize) -> bool) -> bool {
    let (mut source, mut target) = (0, 0);
    // How many cells from here on are known to agree, so that no cell is compared twice.
    let mut agreeing = 0;
    while source < s.size() && target < t.size() {
        let (a, b) = (s.at(source), t.at(target));
        if agreeing == 0 {
            agreeing =
                s.cells()[source..].iter().zip(&t.cells()[target..]).take_while(|(a, b)| a.same_head(**b)).count();
        }
        if agreeing >= a.size() {
            (source, target, agreeing) = (source + a.size(), target + a.size(), agreeing - a.size());
        } else if is_step(source, target) {
            (source, target, agreeing) = (source + a.size(), target + b.size(), 0);
        } else if agreeing > 0 {
            (source, target, agreeing) = (source + 1, target + 1, agreeing - 1);
        } else {
            return false;
        }
    }
    (source, target) == (s.size(), t.size())
}
