//! From the kernel's types to trees, and back.

use anyhow::{Result, bail};
use ceta_kernel::Context;
use ceta_kernel::build::list;
use ceta_kernel::generated::datatypes::List;

use super::tree::{Head, Tree};

pub trait Mirror<'a>: Copy {
    /// The type in Coq.
    fn sort() -> String;
    fn parts(self) -> (Head, Vec<Tree>);
    fn of_tree(cx: &'a Context, tree: &Tree) -> Result<Self>;

    fn tree(self) -> Tree {
        let (head, children) = self.parts();
        Tree { sort: Self::sort(), head, children }
    }
}

impl<'a> Mirror<'a> for u64 {
    fn sort() -> String {
        "nat".to_owned()
    }

    fn parts(self) -> (Head, Vec<Tree>) {
        (Head::Number(self), Vec::new())
    }

    fn of_tree(_: &'a Context, tree: &Tree) -> Result<u64> {
        let Head::Number(number) = tree.head else { bail!("{:?} is no number", tree.head) };
        Ok(number)
    }
}

impl<'a, A: Mirror<'a>, B: Mirror<'a>> Mirror<'a> for (A, B) {
    fn sort() -> String {
        format!("({} * {})", A::sort(), B::sort())
    }

    fn parts(self) -> (Head, Vec<Tree>) {
        (Head::Pair, vec![self.0.tree(), self.1.tree()])
    }

    fn of_tree(cx: &'a Context, tree: &Tree) -> Result<(A, B)> {
        let (Head::Pair, [first, second]) = (tree.head, &tree.children[..]) else {
            bail!("{:?} is no pair", tree.head)
        };
        Ok((A::of_tree(cx, first)?, B::of_tree(cx, second)?))
    }
}

impl<'a, A: Mirror<'a>> Mirror<'a> for List<'a, A> {
    fn sort() -> String {
        format!("(list {})", A::sort())
    }

    fn parts(self) -> (Head, Vec<Tree>) {
        (Head::List, self.iter().map(A::tree).collect())
    }

    fn of_tree(cx: &'a Context, tree: &Tree) -> Result<List<'a, A>> {
        Ok(list(cx, tree.children.iter().map(|item| A::of_tree(cx, item)).collect::<Result<Vec<A>>>()?)?)
    }
}

pub fn in_arena<T: Copy>(cx: &Context, node: T) -> Result<&T> {
    Ok(cx.alloc(node)?)
}

pub fn by_value<T>(_: &Context, value: T) -> Result<T> {
    Ok(value)
}

/// Each entry has the Rust type, where its values are, its Coq type, and its constructors in Coq and in Rust.
macro_rules! mirror {
    ($([$($parameter:ident)?] $type:ty, $place:ident, $sort:literal {
        $($coq:tt = $($rust:tt)::+ $(($($field:ident),+))?;)+
    })+) => {
        /// Every constructor of claims and evidence.
        pub const CONSTRUCTORS: &[&str] = &[$($(stringify!($coq)),+),+];

        $(impl<'a $(, $parameter: Mirror<'a>)?> Mirror<'a> for $type {
            fn sort() -> String {
                format!($sort $(, $parameter::sort())?)
            }

            fn parts(self) -> (Head, Vec<Tree>) {
                match self {
                    $($($rust)::+ $(($($field),+))? => {
                        (Head::Constructor(stringify!($coq)), vec![$($($field.tree()),+)?])
                    })+
                }
            }

            fn of_tree(cx: &'a Context, tree: &Tree) -> Result<Self> {
                match (tree.head, &tree.children[..]) {
                    $((Head::Constructor(stringify!($coq)), [$($($field),+)?]) => {
                        $place(cx, $($rust)::+ $(($(Mirror::of_tree(cx, $field)?),+))?)
                    })+
                    _ => bail!("{:?} is no {}", tree.head, Self::sort()),
                }
            }
        })+
    };
}
pub(super) use mirror;
