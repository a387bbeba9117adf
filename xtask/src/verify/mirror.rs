//! From the kernel's types to trees, and back.

use anyhow::{Result, bail};
use ceta_kernel::Context;
use ceta_kernel::build::list;
use ceta_kernel::generated::datatypes::List;
use ceta_kernel::generated::evidence::*;
use ceta_kernel::generated::specification::*;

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

fn in_arena<T: Copy>(cx: &Context, node: T) -> Result<&T> {
    Ok(cx.alloc(node)?)
}

fn by_value<T>(_: &Context, value: T) -> Result<T> {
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

mirror! {
    [] bool, by_value, "bool" { true = true; false = false; }
    [A] Option<A>, by_value, "(option {})" { Some = Some(value); None = None; }

    [] Term<'a>, in_arena, "term" { Var = TermNode::Var(x); Fun = TermNode::Fun(f, arguments); }
    [] Entry<'a>, in_arena, "entry" { Build_entry = EntryNode(arity, precedence, weight, coefficients); }
    [] Family, by_value, "family" { Lpo = Family::Lpo; Kbo = Family::Kbo(w0); }
    [] Order<'a>, in_arena, "order" { Build_order = OrderNode(family, entries); }
    [] System<'a>, in_arena, "system" { Build_system = SystemNode(rules, equations, order); }
    [] Claim<'a>, in_arena, "claim" {
        OrderedCompletion = ClaimNode::OrderedCompletion(axioms, result);
        Follows = ClaimNode::Follows(axioms, goal);
        DoesNotFollow = ClaimNode::DoesNotFollow(axioms, goal);
        InstanceFollows = ClaimNode::InstanceFollows(axioms, goal);
    }

    [A] Steps<'a, A>, in_arena, "(steps {})" {
        Stop = StepsNode::Stop;
        AtRoot = StepsNode::AtRoot(which, next);
        InArguments = StepsNode::InArguments(each, next);
    }
    [] Use<'a>, in_arena, "use" { Build_use = UseNode(fact, right_to_left, extra); }
    [] Conversion<'a>, in_arena, "conversion" { Build_conversion = ConversionNode(left, right); }
    [] Lemma<'a>, in_arena, "lemma" { Build_lemma = LemmaNode(statement, proof); }
    [] Derivation<'a>, in_arena, "derivation" { Build_derivation = DerivationNode(lemmas, conversions); }
    [] Direction<'a>, in_arena, "direction" { Build_direction = DirectionNode(sides, item, mirrored); }
    [] Join<'a>, in_arena, "join" {
        Equal = JoinNode::Equal;
        Instance = JoinNode::Instance(rule, swapped);
        Rewrite = JoinNode::Rewrite(left, right, next);
        Arguments = JoinNode::Arguments(pairs);
        Operands = JoinNode::Operands(laws, partners);
        Split = JoinNode::Split(x, y, greater, less, equal);
        Generalize = JoinNode::Generalize(general, next);
    }
    [] AcLaws, by_value, "ac_laws" { Build_ac_laws = AcLaws(symbol, associativity, commutativity, left); }
    [] Algebra<'a>, in_arena, "algebra" { Build_algebra = AlgebraNode(elements, tables); }
    [] Confluence, by_value, "confluence" {
        ByCriticalPairs = Confluence::ByCriticalPairs;
        ByAlgebra = Confluence::ByAlgebra;
    }
    [] Cover<'a>, in_arena, "cover" {
        Derived = CoverNode::Derived(derivation);
        OnGroundTerms = CoverNode::OnGroundTerms(joins);
    }
    [] Completeness<'a>, in_arena, "completeness" {
        Build_completeness = CompletenessNode(fuel, least, directions, numbers, ac, algebra, confluence, cover);
    }
    [] Separation<'a>, in_arena, "separation" { Build_separation = SeparationNode(instance, left, right); }
    [] Evidence<'a>, in_arena, "evidence" {
        OfCompletion = EvidenceNode::OfCompletion(derivation, completeness);
        OfProof = EvidenceNode::OfProof(lemmas, instance, conversion);
        OfDisproof = EvidenceNode::OfDisproof(lemmas, model, completeness, separation);
    }
    [] Answer<'a>, in_arena, "answer" { Yes = AnswerNode::Yes(conversion); No = AnswerNode::No(separation); }
}
