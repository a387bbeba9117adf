// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Bindings<'a> = datatypes::List<'a, (u64, specification::Term<'a>)>;

pub type Steps<'a, A> = &'a StepsNode<'a, A>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StepsNode<'a, A> {
    Stop,
    AtRoot(A, evidence::Steps<'a, A>),
    InArguments(datatypes::List<'a, evidence::Steps<'a, A>>, evidence::Steps<'a, A>),
}

pub type Use<'a> = &'a UseNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct UseNode<'a>(pub u64, pub bool, pub evidence::Bindings<'a>);

pub type Conversion<'a> = &'a ConversionNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ConversionNode<'a>(pub evidence::Steps<'a, evidence::Use<'a>>, pub evidence::Steps<'a, evidence::Use<'a>>);

pub type Lemma<'a> = &'a LemmaNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LemmaNode<'a>(pub specification::Equation<'a>, pub evidence::Conversion<'a>);

pub type Derivation<'a> = &'a DerivationNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DerivationNode<'a>(
    pub datatypes::List<'a, evidence::Lemma<'a>>,
    pub datatypes::List<'a, evidence::Conversion<'a>>,
);

pub type Direction<'a> = &'a DirectionNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DirectionNode<'a>(pub specification::Equation<'a>, pub u64, pub bool);

pub type Reduction<'a> = evidence::Steps<'a, u64>;

pub type Join<'a> = &'a JoinNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum JoinNode<'a> {
    Equal,
    Instance(u64, bool),
    Rewrite(evidence::Reduction<'a>, evidence::Reduction<'a>, evidence::Join<'a>),
    Arguments(datatypes::List<'a, evidence::Join<'a>>),
    Operands(u64, datatypes::List<'a, (u64, evidence::Join<'a>)>),
    Split(u64, u64, evidence::Join<'a>, evidence::Join<'a>, evidence::Join<'a>),
    Generalize(specification::Equation<'a>, evidence::Join<'a>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AcLaws(pub u64, pub u64, pub u64, pub u64);

pub type Algebra<'a> = &'a AlgebraNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AlgebraNode<'a>(
    pub datatypes::List<'a, specification::Term<'a>>,
    pub datatypes::List<'a, datatypes::List<'a, (u64, evidence::Reduction<'a>)>>,
);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Confluence {
    ByCriticalPairs,
    ByAlgebra,
}

pub type Cover<'a> = &'a CoverNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CoverNode<'a> {
    Derived(evidence::Derivation<'a>),
    OnGroundTerms(datatypes::List<'a, Option<evidence::Join<'a>>>),
}

pub type Completeness<'a> = &'a CompletenessNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CompletenessNode<'a>(
    pub u64,
    pub u64,
    pub datatypes::List<'a, evidence::Direction<'a>>,
    pub datatypes::List<'a, (Option<u64>, Option<u64>)>,
    pub datatypes::List<'a, evidence::AcLaws>,
    pub Option<evidence::Algebra<'a>>,
    pub evidence::Confluence,
    pub evidence::Cover<'a>,
    pub u64,
);

pub type Separation<'a> = &'a SeparationNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SeparationNode<'a>(pub evidence::Bindings<'a>, pub evidence::Reduction<'a>, pub evidence::Reduction<'a>);

pub type Answer<'a> = &'a AnswerNode<'a>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum AnswerNode<'a> {
    Yes(evidence::Conversion<'a>),
    No(evidence::Separation<'a>),
}
