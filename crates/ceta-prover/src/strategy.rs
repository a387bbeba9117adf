//! The choices that make one run differ from another.

/// Which overlaps a run makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    /// Unfailing completion. Goals are rewritten and overlapped like facts.
    Completion,
    /// Completion that solves each equation between sums of an abelian group for its greatest summand, and takes the
    /// smallest peak first.
    Cancellation,
    /// Only goals are overlapped, with the axioms read as a program.
    Narrowing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Family {
    /// Every symbol weighs 1.
    Kbo,
    /// But the greatest unary symbol weighs 0, as the inverse of a group needs it.
    KboWeightlessInverse,
    /// Binary symbols weigh 0 too.
    KboLeaves,
    Lpo,
}

/// What decides the precedence first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ranking {
    /// Unary symbols above the others, and constants lowest.
    Arity,
    /// The part that a symbol plays in the laws.
    Laws,
}

/// Which of two symbols of one rank is greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ties {
    Rarer,
    Commoner,
    /// By this seed.
    Random(u64),
}

/// What becomes of a *variant*: a fact that is an instance of an earlier one modulo AC. It always rewrites.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Variants {
    NoOverlaps,
    /// With facts that are neither variants nor the laws of AC.
    SomeOverlaps,
}

/// A symbol with arguments weighs this much in a pair.
pub(crate) const SYMBOL_WEIGHT: u32 = 7;

/// How a pair is weighed. The lightest is chosen first.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Weights {
    pub(crate) variable: u32,
    /// What the first occurrence of a variable in a side costs more.
    pub(crate) new_variable: u32,
    pub(crate) constant: u32,
    /// Whether a subterm that has occurred in the side counts as one symbol.
    pub(crate) sharing: bool,
    /// The factors for the heavier side and for the lighter one.
    pub(crate) sides: [u32; 2],
    /// What a pair costs more if it cannot be oriented, in percent.
    pub(crate) unoriented: u32,
    /// The cost of each generation of overlaps.
    pub(crate) depth: u32,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Strategy {
    pub(crate) method: Method,
    pub(crate) family: Family,
    pub(crate) ranking: Ranking,
    pub(crate) ties: Ties,
    /// Whether the constants that only goals have go above all other symbols.
    pub(crate) goal_constants_on_top: bool,
    /// Whether the subterms of the goals get names.
    pub(crate) names: bool,
    pub(crate) variants: Variants,
    pub(crate) weights: Weights,
}
