//! What the generated code runs on: the native forms of arithmetic and of `coq/Kernel/Native.v`.

mod context;
mod each;

pub(crate) use context::Budget;
pub use context::Context;
pub use each::each;

pub use crate::Oracle;
use crate::Refusal;
use crate::generated::datatypes::List;
use crate::generated::evidence::Join;
use crate::generated::specification::Term;

pub type Result<T> = std::result::Result<T, Refusal>;

#[inline(always)]
pub fn alloc<T: Copy>(cx: &Context, node: T) -> Result<&T> {
    cx.alloc(node)
}

#[inline]
pub fn add(_: &Context, m: u64, n: u64) -> Result<u64> {
    m.checked_add(n).ok_or(Refusal::Overflow)
}

/// Coq's subtraction stops at 0.
#[inline]
pub fn sub(_: &Context, m: u64, n: u64) -> Result<u64> {
    Ok(m.saturating_sub(n))
}

#[inline]
pub fn mul(_: &Context, m: u64, n: u64) -> Result<u64> {
    m.checked_mul(n).ok_or(Refusal::Overflow)
}

#[inline]
pub fn eqb(_: &Context, m: u64, n: u64) -> Result<bool> {
    Ok(m == n)
}

#[inline]
pub fn leb(_: &Context, m: u64, n: u64) -> Result<bool> {
    Ok(m <= n)
}

#[inline]
pub fn ltb(_: &Context, m: u64, n: u64) -> Result<bool> {
    Ok(m < n)
}

#[inline]
pub fn even(_: &Context, n: u64) -> Result<bool> {
    Ok(n.is_multiple_of(2))
}

#[inline]
pub fn div2(_: &Context, n: u64) -> Result<u64> {
    Ok(n / 2)
}

pub fn array_of<'a, T: Copy>(cx: &'a Context, items: List<'a, T>) -> Result<&'a [T]> {
    let mut cells: Vec<T> = Vec::new();
    cells.try_reserve_exact(items.iter().count()).map_err(|_| Refusal::Memory)?;
    cells.extend(items.iter());
    cx.alloc_slice(&cells)
}

#[inline]
pub fn get<T: Copy>(_: &Context, array: &[T], n: u64) -> Result<Option<T>> {
    Ok(usize::try_from(n).ok().and_then(|n| array.get(n)).copied())
}

#[inline]
pub fn ask<'a>(cx: &'a Context, oracle: &dyn Oracle, system: u64, s: Term<'a>, t: Term<'a>) -> Result<Join<'a>> {
    oracle.join(cx, system, s, t)
}
