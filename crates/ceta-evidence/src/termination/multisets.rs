//! Derivations for the multiset extension: which argument on the left each one on the right replaces.

use ceta_kernel::generated::descents::{Descent, DescentNode};
use ceta_kernel::{Context, Refusal, build};
use ceta_terms::TermRef;

use super::paths::Decrease;
use crate::{Result, with_stack};

/// `ceta-orders` tries as many pairings, in the same order.
const MAX_PAIRINGS: usize = 10_000;

/// Compares the arguments of two terms as multisets, by the order `derive`.
pub(crate) fn derive<'a, 't>(
    cx: &'a Context,
    s: TermRef<'t>,
    t: TermRef<'t>,
    mut derive: impl FnMut(TermRef<'t>, TermRef<'t>) -> Result<Option<Decrease<'a>>>,
) -> Result<Option<Decrease<'a>>> {
    let mut left: Vec<(usize, TermRef<'t>)> = s.args().enumerate().collect();
    let mut groups: Vec<Vec<(usize, Descent<'a>)>> = vec![Vec::new(); left.len()];
    let mut right = Vec::new();
    // Equivalent arguments cancel.
    'arguments: for (j, b) in t.args().enumerate() {
        for (place, &(i, a)) in left.iter().enumerate() {
            if let Some(Decrease { is_strict: false, why }) = derive(a, b)?
                && derive(b, a)?.is_some_and(|back| !back.is_strict)
            {
                groups[i].push((j, why));
                left.swap_remove(place);
                continue 'arguments;
            }
        }
        right.push((j, b));
    }
    let columns = right.iter().map(|&(_, b)| left.iter().map(|&(_, a)| derive(a, b)).collect());
    let columns: Vec<Column<'a>> = columns.collect::<Result<_>>()?;
    let is_paired = vec![false; left.len()];
    let mut search = Pairings { columns: &columns, is_paired, partners: Vec::new(), tried: 0, best: None };
    search.extend();
    let Some((is_strict, owners)) = search.best else { return Ok(None) };
    for (&(j, _), (owner, why)) in right.iter().zip(owners) {
        groups[left[owner].0].push((j, why));
    }
    // The kernel counts only the arguments that no earlier group has taken.
    let mut remaining: Vec<usize> = (0..t.args().count()).collect();
    for (j, _) in groups.iter_mut().flatten() {
        *j = remaining.binary_search(j).map_err(|_| Refusal::NoEvidence)?;
        remaining.remove(*j);
    }
    let groups = build::list_of(cx, groups, |it| build::list(cx, it.into_iter().map(|(j, why)| (j as u64, why))))?;
    Decrease::new(cx, is_strict, DescentNode::AsMultisets(groups)).map(Some)
}

/// How each left element relates to one right element.
type Column<'a> = Vec<Option<Decrease<'a>>>;

/// A depth-first search. Each right element gets a partner of its own, or is below an element that has none.
struct Pairings<'a, 'c> {
    columns: &'c [Column<'a>],
    /// By left element.
    is_paired: Vec<bool>,
    /// For the first few right elements.
    partners: Vec<Option<(usize, Descent<'a>)>>,
    tried: usize,
    /// Whether the decrease is strict, and the left element for each right one.
    best: Option<(bool, Vec<(usize, Descent<'a>)>)>,
}

impl<'a> Pairings<'a, '_> {
    /// The left elements without a partner that are greater than a right one, or only at least as great.
    fn unpaired(&self, column: &Column<'a>, is_strict: bool) -> impl DoubleEndedIterator<Item = (usize, Descent<'a>)> {
        let free = column.iter().enumerate().filter(|&(i, _)| !self.is_paired[i]);
        free.filter_map(move |(i, decrease)| decrease.filter(|it| it.is_strict == is_strict).map(|it| (i, it.why)))
    }

    fn extend(&mut self) {
        let Some(column) = self.columns.get(self.partners.len()) else { return self.conclude() };
        let dominated = self.unpaired(column, true).next().map(|_| None);
        let choices: Vec<_> = dominated.into_iter().chain(self.unpaired(column, false).rev().map(Some)).collect();
        self.tried += usize::from(choices.is_empty());
        for partner in choices {
            if self.tried >= MAX_PAIRINGS || matches!(self.best, Some((true, _))) {
                return;
            }
            partner.inspect(|&(i, _)| self.is_paired[i] = true);
            self.partners.push(partner);
            with_stack(|| self.extend());
            self.partners.pop();
            partner.inspect(|&(i, _)| self.is_paired[i] = false);
        }
    }

    fn conclude(&mut self) {
        self.tried += 1;
        let chosen = self.partners.iter().zip(self.columns);
        let owners = chosen.map(|(partner, column)| partner.or_else(|| self.unpaired(column, true).next()));
        if let Some(owners) = owners.collect() {
            self.best = Some((self.is_paired.contains(&false), owners));
        }
    }
}
