//! Evidence for the criteria that rest on decreasing diagrams. Conversions are given by their terms alone.

mod moves;
mod parallel;
mod peak_system;
mod single;

use std::iter::once;

use ceta_confluence::Chain;
use ceta_kernel::generated::term_walks::TermWalk;
use ceta_kernel::{Context, Refusal, build};
use ceta_terms::Term;

pub(crate) use parallel::parallel_labelling;
pub(crate) use peak_system::peak_system;
pub(crate) use single::rule_labelling;

use crate::{Result, levels};

/// Replaces the labels by small numbers that compare as they do. 0 stays.
fn ranks<const N: usize>(labels: [Vec<u64>; N]) -> [Vec<u64>; N] {
    let level = levels(labels.iter().flatten().copied());
    labels.each_ref().map(|list| list.iter().map(|&label| level(label)).collect())
}

fn terms_of(chain: &Chain) -> Vec<Term> {
    once(&chain.start).chain(chain.links.iter().map(|(_, term)| term)).cloned().collect()
}

fn term_walk<'a>(cx: &'a Context, terms: &[Term]) -> Result<TermWalk<'a>> {
    let (first, rest) = terms.split_first().ok_or(Refusal::NoEvidence)?;
    Ok((build::term(cx, first.view())?, build::list_of(cx, rest, |term| build::term(cx, term.view()))?))
}
