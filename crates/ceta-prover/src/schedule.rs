//! Which strategies run: a few that were tuned for the kind of the problem, and then random ones.

use fastrand::Rng;

use crate::flat::{Cell, sides, variables};
use crate::laws::{self, AcSymbols};
use crate::problem::Problem;
use crate::strategy::{Family, Method, Ranking, Strategy, Ties, Variants, Weights};

/// A strategy, and its share of the work.
pub(crate) type Slot = (usize, Strategy);

/// Close to the defaults of Twee.
pub(crate) const PLAIN: Strategy = Strategy {
    method: Method::Completion,
    family: Family::Kbo,
    ranking: Ranking::Arity,
    ties: Ties::Rarer,
    goal_constants_on_top: false,
    names: false,
    variants: Variants::SomeOverlaps,
    weights: Weights {
        variable: 6,
        new_variable: 0,
        constant: 7,
        sharing: true,
        sides: [4, 1],
        unoriented: 0,
        depth: 16,
    },
};
const BY_LAWS: Strategy = Strategy { ranking: Ranking::Laws, variants: Variants::NoOverlaps, ..PLAIN };
const NAMED: Strategy = Strategy { names: true, ..BY_LAWS };
pub(crate) const NARROWING: Strategy = Strategy { method: Method::Narrowing, ..PLAIN };
pub(crate) const CANCELLATION: Strategy = Strategy {
    method: Method::Cancellation,
    family: Family::Lpo,
    weights: Weights { sharing: false, ..PLAIN.weights },
    ..BY_LAWS
};

/// Chosen one after the other from random strategies, each time the one that adds most to those before it.
const WITH_AC: [Slot; 6] = [
    (
        12,
        Strategy {
            family: Family::KboWeightlessInverse,
            variants: Variants::SomeOverlaps,
            weights: Weights { new_variable: 3, constant: 2, depth: 24, ..PLAIN.weights },
            ..NAMED
        },
    ),
    (
        8,
        Strategy {
            family: Family::Lpo,
            ties: Ties::Commoner,
            goal_constants_on_top: true,
            weights: Weights { variable: 9, sharing: false, depth: 40, ..PLAIN.weights },
            ..NAMED
        },
    ),
    (
        6,
        Strategy {
            family: Family::KboWeightlessInverse,
            weights: Weights { new_variable: 8, constant: 4, unoriented: 20, depth: 40, ..PLAIN.weights },
            ..NAMED
        },
    ),
    (
        6,
        Strategy {
            family: Family::KboWeightlessInverse,
            ties: Ties::Commoner,
            variants: Variants::SomeOverlaps,
            weights: Weights { new_variable: 3, unoriented: 20, depth: 8, ..PLAIN.weights },
            ..NAMED
        },
    ),
    (
        4,
        Strategy {
            family: Family::Lpo,
            weights: Weights { constant: 2, sharing: false, unoriented: 20, depth: 30, ..PLAIN.weights },
            ..BY_LAWS
        },
    ),
    (6, Strategy { family: Family::KboLeaves, weights: Weights { new_variable: 3, ..PLAIN.weights }, ..BY_LAWS }),
];

/// Chosen in the same way.
const WITHOUT_AC: [Slot; 5] = [
    (
        12,
        Strategy {
            family: Family::KboLeaves,
            weights: Weights {
                variable: 4,
                new_variable: 3,
                constant: 4,
                sharing: false,
                unoriented: 40,
                depth: 8,
                ..PLAIN.weights
            },
            ..BY_LAWS
        },
    ),
    (
        8,
        Strategy {
            ties: Ties::Commoner,
            weights: Weights {
                variable: 7,
                new_variable: 8,
                constant: 2,
                sharing: false,
                sides: [2, 2],
                unoriented: 20,
                depth: 24,
            },
            ..NAMED
        },
    ),
    (
        8,
        Strategy {
            family: Family::KboLeaves,
            ties: Ties::Commoner,
            weights: Weights { unoriented: 20, ..PLAIN.weights },
            ..BY_LAWS
        },
    ),
    (
        4,
        Strategy {
            family: Family::Lpo,
            weights: Weights { constant: 4, sides: [3, 2], unoriented: 40, ..PLAIN.weights },
            ..NAMED
        },
    ),
    (6, PLAIN),
];

fn has_ac(problem: &Problem) -> bool {
    let mut symbols = AcSymbols::new(problem.alphabet.len());
    problem.axioms.iter().for_each(|axiom| symbols.note(axiom));
    symbols.any()
}

/// Whether an axiom reads as a rule of a functional program, as those of combinators do.
fn is_program_rule(pair: &[Cell]) -> bool {
    let is_linear = |term: &[Cell]| {
        term.iter().filter(|cell| cell.head.is_variable()).count() == variables(term).count_ones() as usize
    };
    match [false, true].map(|flipped| laws::is_computation(pair, flipped)) {
        [true, false] => is_linear(sides(pair)[0]),
        [false, true] => is_linear(sides(pair)[1]),
        _ => false,
    }
}

/// The runs that start at once.
pub(crate) fn founders(problem: &Problem) -> Vec<Slot> {
    let mut slots = if has_ac(problem) { WITH_AC.to_vec() } else { WITHOUT_AC.to_vec() };
    if problem.axioms.iter().all(|axiom| is_program_rule(axiom)) {
        slots.push((24, NARROWING));
    } else if !problem.has_ground_goals() {
        slots.push((4, NARROWING));
    }
    if problem.ring.is_some() {
        slots.push((8, CANCELLATION));
    }
    slots
}

fn one_of<T: Copy, const N: usize>(random: &mut Rng, choices: [T; N]) -> T {
    choices[random.usize(..N)]
}

/// A strategy for a later run. Values that did well are listed more than once.
pub(crate) fn random_strategy(problem: &Problem, random: &mut Rng) -> Strategy {
    let seed = random.u64(..);
    let weights = Weights {
        variable: one_of(random, [4, 6, 6, 7, 9]),
        new_variable: one_of(random, [0, 3, 3, 8]),
        constant: one_of(random, [2, 4, 4, 7]),
        sharing: one_of(random, [true, true, false]),
        sides: one_of(random, [[4, 1], [4, 1], [4, 1], [4, 1], [3, 2]]),
        unoriented: one_of(random, [0, 0, 20, 40]),
        depth: one_of(random, [8, 16, 24, 24, 40]),
    };
    let mut strategy = Strategy {
        method: Method::Completion,
        family: one_of(random, [Family::Kbo, Family::KboWeightlessInverse, Family::KboWeightlessInverse, Family::Lpo]),
        ranking: one_of(random, [Ranking::Laws, Ranking::Laws, Ranking::Laws, Ranking::Arity]),
        ties: one_of(random, [Ties::Rarer, Ties::Commoner, Ties::Random(seed), Ties::Random(seed)]),
        goal_constants_on_top: one_of(random, [false, false, false, true]),
        names: one_of(random, [true, true, true, true, false]),
        variants: one_of(random, [Variants::NoOverlaps, Variants::NoOverlaps, Variants::SomeOverlaps]),
        weights,
    };
    if !has_ac(problem) {
        strategy.family = one_of(random, [strategy.family, Family::Kbo, Family::KboLeaves]);
        strategy.names = one_of(random, [false, false, true]);
        strategy.weights.depth = one_of(random, [0, 4, 8, 16, 24, 40]);
    }
    if problem.ring.is_some() && random.u8(..4) == 0 {
        strategy = Strategy { ties: strategy.ties, weights, ..CANCELLATION };
    }
    strategy
}
