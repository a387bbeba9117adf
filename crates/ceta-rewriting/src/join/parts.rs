//! Taking a pair apart: if the arguments join one by one, so do the applications.

use ceta_terms::{Cell, TermRef, step_offsets};

use super::{Found, Joining};
use crate::{Recorder, with_stack};

impl<R: Recorder> Joining<'_, R> {
    /// Joins a pair if `join` joins each of its [`parts`].
    pub(super) fn by_parts(
        &mut self,
        pair: [TermRef<'_>; 2],
        mut join: impl FnMut(&mut Self, [TermRef<'_>; 2]) -> Found<R>,
    ) -> Found<R> {
        let Some(parts) = parts(pair) else { return Ok(None) };
        let mut proofs = Vec::new();
        for &part in &parts {
            let Some(proof) = with_stack(|| join(self, part))? else { return Ok(None) };
            proofs.push(proof);
        }
        Ok(Some(self.recorder.by_parts(pair, &parts, proofs)))
    }
}

/// Pairs of proper subterms such that the terms are joinable if all of them are. None, if the roots differ.
///
/// A common context without variables is passed in one go, however deep it is.
fn parts<'t>([s, t]: [TermRef<'t>; 2]) -> Option<Vec<[TermRef<'t>; 2]>> {
    if s.head() != t.head() {
        return None;
    }
    let is_symbol = |cell: &&Cell| cell.as_var().is_none();
    let symbols_before = s.cells().iter().take_while(is_symbol).count();
    let symbols_behind = s.cells().iter().rev().take_while(is_symbol).count();
    let has_ground_context =
        |&offset: &usize| offset <= symbols_before && s.size() - offset - s.at(offset).size() <= symbols_behind;
    let innermost = step_offsets(s, t).rfind(has_ground_context).unwrap_or(0);
    let (s, t) = (s.at(innermost), t.at(innermost));
    if s.head() != t.head() {
        return Some(vec![[s, t]]);
    }
    Some(s.args().zip(t.args()).filter(|(a, b)| a != b).map(|(a, b)| [a, b]).collect())
}
