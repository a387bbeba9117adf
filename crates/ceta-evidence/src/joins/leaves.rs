//! The joins that need no rewriting: instances of equations, and equality modulo AC.

use ceta_kernel::generated::evidence::{AcLaws, Join, JoinNode};
use ceta_kernel::{Context, Refusal, build};
use ceta_rewriting::{Index, RewriteSystem, Walk, binary_arguments, parallel_step};
use ceta_terms::{Symbol, TermRef};
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use crate::{Result, with_stack};

type Operands<'t> = SmallVec<[TermRef<'t>; 8]>;

/// A system, with its equations and AC symbols by the kernel's numbers.
#[derive(Debug)]
pub(super) struct Leaves<'s> {
    pub(super) system: &'s RewriteSystem,
    /// The rules that do not always decrease, as twice their number, and their mirror images as one more.
    equations: Index<2>,
    /// The place of each symbol among the [`ac_laws`].
    laws: FxHashMap<Symbol, u64>,
}

impl<'s> Leaves<'s> {
    pub(super) fn new(system: &'s RewriteSystem) -> Leaves<'s> {
        let mut equations = Index::default();
        for (id, rule) in system.rules().iter().enumerate().filter(|(_, rule)| !rule.always_decreases()) {
            equations.insert(rule.equation().directed(false), 2 * id);
            equations.insert(rule.equation().directed(true), 2 * id + 1);
        }
        Leaves { system, equations, laws: system.sorting_rules().map(|(symbol, _)| symbol).zip(0..).collect() }
    }

    /// Joins terms that differ by instances of equations.
    pub(super) fn parallel_step<'a>(
        &self,
        cx: &'a Context,
        [s, t]: [TermRef<'_>; 2],
        walk: &mut Walk,
    ) -> Result<Join<'a>> {
        let mut redexes: SmallVec<[(usize, usize); 4]> = SmallVec::new();
        if !parallel_step(&self.equations, s, t, walk, |redex| redexes.push((redex.source, redex.value))) {
            return Err(Refusal::NoEvidence);
        }
        let instance = |(offset, value): (usize, usize)| {
            Ok((offset, cx.alloc(JoinNode::Instance(value as u64 / 2, value % 2 == 1))?))
        };
        in_context(cx, s, &redexes.into_iter().map(instance).collect::<Result<SmallVec<[_; 4]>>>()?)
    }

    /// Joins terms that are equal modulo AC.
    pub(super) fn modulo_ac<'a>(&self, cx: &'a Context, [s, t]: [TermRef<'_>; 2]) -> Result<Join<'a>> {
        if s == t {
            return Ok(&JoinNode::Equal);
        }
        let join = |pair: [TermRef<'_>; 2]| with_stack(|| self.modulo_ac(cx, pair));
        let Some((&f, &laws)) = s.root().and_then(|f| self.laws.get_key_value(&f)) else {
            let pairs: SmallVec<[_; 4]> = s.args().zip(t.args()).map(|(a, b)| [a, b]).collect();
            return cx.alloc(JoinNode::Arguments(build::list_of(cx, pairs, join)?));
        };
        let mut remaining = operands(f, t);
        let mut partners: SmallVec<[(u64, Join<'a>); 8]> = SmallVec::new();
        for operand in operands(f, s) {
            let place = remaining.iter().position(|&other| self.system.sort_alike(operand, other));
            let place = place.ok_or(Refusal::NoEvidence)?;
            partners.push((place as u64, join([operand, remaining.remove(place)])?));
        }
        cx.alloc(JoinNode::Operands(laws, build::list(cx, partners)?))
    }
}

/// The laws of the symbols whose nests a system sorts.
pub(crate) fn ac_laws(system: &RewriteSystem) -> Vec<AcLaws> {
    let laws = system.sorting_rules().map(|(symbol, [associativity, commutativity, left_commutativity])| {
        AcLaws(symbol.index() as u64, associativity as u64, commutativity as u64, left_commutativity as u64)
    });
    laws.collect()
}

/// The operands of a nest of `f`, from left to right.
fn operands(f: Symbol, nest: TermRef<'_>) -> Operands<'_> {
    let (mut operands, mut pending): (Operands<'_>, Operands<'_>) = (SmallVec::new(), smallvec![nest]);
    while let Some(term) = pending.pop() {
        match binary_arguments(term, f) {
            Some([a, b]) => pending.extend([b, a]),
            None => operands.push(term),
        }
    }
    operands
}

/// Joins `term` with one that differs from it only at these offsets, which come from left to right with their joins.
pub(super) fn in_context<'a>(cx: &'a Context, term: TermRef<'_>, places: &[(usize, Join<'a>)]) -> Result<Join<'a>> {
    below(cx, term, 0, places)
}

/// The same for the subterm at `start`, and the places in it.
fn below<'a>(cx: &'a Context, term: TermRef<'_>, start: usize, mut places: &[(usize, Join<'a>)]) -> Result<Join<'a>> {
    match *places {
        [] => return Ok(&JoinNode::Equal),
        [(offset, join)] if offset == start => return Ok(join),
        _ => {}
    }
    let mut joins: SmallVec<[Join<'a>; 4]> = SmallVec::new();
    let mut offset = start + 1;
    for argument in term.at(start).args() {
        let end = offset + argument.size();
        let (inside, behind) = places.split_at(places.partition_point(|&(place, _)| place < end));
        joins.push(with_stack(|| below(cx, term, offset, inside))?);
        (offset, places) = (end, behind);
    }
    cx.alloc(JoinNode::Arguments(build::list(cx, joins)?))
}
