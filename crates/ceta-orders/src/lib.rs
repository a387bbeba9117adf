#![doc = include_str!("../README.md")]

mod assumptions;
mod balance;
mod error;
mod explain;
mod ground;
mod kbo;
mod lpo;
mod polynomial;
mod precedence;
mod rpo;

use ceta_terms::TermRef;

pub use assumptions::Assumptions;
pub use error::{InvalidOrder, Overflow};
pub use ground::{Comparison, GroundOrder, OrderParameters};
pub use kbo::{Kbo, KboEntry, KboParameters};
pub use lpo::Lpo;
pub use polynomial::{LinearInterpretation, LinearPolynomial};
pub use rpo::{Rpo, RpoEntry, Status};

/// What an order can show about `s` against `t`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// Every instance of `s` is greater than that of `t`.
    Greater,
    /// Every instance of `s` is at least that of `t`.
    AtLeast,
    /// Neither.
    Unknown,
}

impl Relation {
    /// Whether `s` is greater than or at least `t`.
    #[inline]
    pub fn is_weak_decrease(self) -> bool {
        self != Relation::Unknown
    }

    #[inline]
    fn greater_if(condition: bool) -> Relation {
        if condition { Relation::Greater } else { Relation::Unknown }
    }
}

/// A well-founded order that is closed under contexts and substitutions, with a compatible weak order.
pub trait ReductionOrder {
    /// Compares `s` against `t`.
    fn relate(&self, s: TermRef<'_>, t: TermRef<'_>) -> Result<Relation, Overflow>;

    /// Whether `s > t`.
    fn greater(&self, s: TermRef<'_>, t: TermRef<'_>) -> Result<bool, Overflow> {
        Ok(self.relate(s, t)? == Relation::Greater)
    }
}

/// Runs one level of a recursion over `s` and `t`, on a new stack if they are deep and this one is nearly full.
#[inline]
fn with_stack<T>(s: TermRef<'_>, t: TermRef<'_>, level: impl FnOnce() -> T) -> T {
    if s.size() + t.size() < 128 { level() } else { stacker::maybe_grow(256 << 10, 4 << 20, level) }
}

/// Compares argument lists from left to right; a proper extension is greater.
fn lexicographic<E>(
    s: TermRef<'_>,
    t: TermRef<'_>,
    mut relate: impl FnMut(TermRef<'_>, TermRef<'_>) -> Result<Relation, E>,
) -> Result<Relation, E> {
    let (mut left, mut right) = (s.args(), t.args());
    loop {
        match (left.next(), right.next()) {
            (None, None) => return Ok(Relation::AtLeast),
            (Some(a), Some(b)) => match relate(a, b)? {
                Relation::AtLeast => {}
                decided => return Ok(decided),
            },
            (longer, _) => return Ok(Relation::greater_if(longer.is_some())),
        }
    }
}
