//! Evidence that equations follow from others: lemmas, and conversions with them.

mod ac;
mod facts;
mod lemmas;
mod rewriting;
mod run;
mod tree;

use ceta_kernel::Context;
use ceta_kernel::generated::evidence::{Conversion, ConversionNode, Use};

use crate::Result;
use crate::route::Route;
pub(crate) use facts::Facts;
pub(crate) use lemmas::Lemmas;
pub(crate) use rewriting::{by_normal_forms, by_rewriting, of_answer};
pub(crate) use run::{backward, forward};
pub(crate) use tree::of_tree;

/// The steps from both sides of an equation to one term.
type Routes<'a> = [Route<Use<'a>>; 2];

fn conversion<'a>(cx: &'a Context, [left, right]: &Routes<'a>) -> Result<Conversion<'a>> {
    cx.alloc(ConversionNode(left.steps(cx)?, right.steps(cx)?))
}
