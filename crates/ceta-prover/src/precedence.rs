//! The order of a run, from its strategy and the shapes of the axioms.

use fastrand::Rng;

use crate::flat::{Cell, Head};
use crate::laws;
use crate::order::Order;
use crate::problem::Problem;
use crate::strategy::{Family, Ranking, Strategy, Ties};

/// The weights of the constants that stand for unknown ground terms, for two of them each.
const SAMPLE_WEIGHTS: [u32; 16] = [1, 1, 1, 1, 1, 1, 2, 2, 3, 3, 4, 5, 6, 8, 12, 25];
/// The room between the ranks of two symbols, where those constants go.
const GAP: u32 = 64;

/// For each symbol, how high its part in the axioms puts it: products above the sums that they distribute over, an
/// inverse just above its operation, and defined symbols on top.
fn levels(problem: &Problem) -> Vec<u32> {
    let [constant, commutative, binary, unary, defined] = [0, 10, 20, 50, 1_000];
    let mut levels: Vec<u32> = problem.alphabet.heads().map(|head| [constant, unary, binary][head.arity()]).collect();
    let axioms = || problem.axioms.iter().map(Vec::as_slice);
    for symbol in axioms().filter_map(laws::commutativity) {
        levels[symbol.index()] = commutative;
    }
    for [product, sum] in axioms().filter_map(laws::distributivity) {
        levels[product.index()] = levels[product.index()].max(levels[sum.index()] + 2);
    }
    for [operation, inverse] in axioms().filter_map(laws::inverse) {
        levels[inverse.index()] = levels[operation.index()] + 1;
    }
    for symbol in axioms().filter_map(laws::definition) {
        levels[symbol.index()] = defined;
    }
    levels
}

/// How often each symbol occurs.
fn occurrences(problem: &Problem, pairs: &[Vec<Cell>]) -> Vec<usize> {
    let mut counts = vec![0; problem.alphabet.len()];
    pairs.iter().flatten().filter(|cell| !cell.head.is_variable()).for_each(|cell| counts[cell.head.index()] += 1);
    counts
}

/// The symbols of the problem and the names, lowest first.
fn precedence(problem: &Problem, strategy: &Strategy) -> Vec<Head> {
    let (in_axioms, in_goals) = (occurrences(problem, &problem.axioms), occurrences(problem, &problem.goals));
    let is_ranked = |head: &Head| *head != Head::PAIR && !problem.samples.contains(head);
    let mut heads: Vec<Head> = problem.alphabet.heads().filter(is_ranked).collect();
    heads.sort_by_key(|head| std::cmp::Reverse(in_axioms[head.index()] + in_goals[head.index()]));
    match strategy.ties {
        Ties::Rarer => {}
        Ties::Commoner => heads.reverse(),
        Ties::Random(seed) => Rng::with_seed(seed).shuffle(&mut heads),
    }
    match strategy.ranking {
        Ranking::Arity => heads.sort_by_key(|head| (head.arity() > 0, head.arity() == 1)),
        Ranking::Laws => {
            let levels = levels(problem);
            heads.sort_by_key(|head| levels[head.index()]);
        }
    }
    if strategy.goal_constants_on_top {
        heads.sort_by_key(|head| head.arity() == 0 && in_goals[head.index()] > 0 && in_axioms[head.index()] == 0);
    }
    heads
}

pub(crate) fn order(problem: &Problem, strategy: &Strategy) -> Order {
    let mut heads = precedence(problem, strategy);
    let least = heads.iter().copied().find(|&head| head.arity() == 0 && !problem.alphabet.is_name(head));
    let least = least.unwrap_or(problem.samples[0]);
    heads.retain(|&head| head != least);

    let mut weights = vec![1; problem.alphabet.len()];
    weights[Head::PAIR.index()] = 0;
    if matches!(strategy.family, Family::KboWeightlessInverse | Family::KboLeaves)
        && let Some(place) = heads.iter().rposition(|head| head.arity() == 1)
    {
        let inverse = heads.remove(place);
        heads.push(inverse);
        weights[inverse.index()] = 0;
    }
    if strategy.family == Family::KboLeaves {
        heads.iter().filter(|head| head.arity() == 2).for_each(|head| weights[head.index()] = 0);
    }

    let mut ranks = vec![0; problem.alphabet.len()];
    heads.iter().zip(1..).for_each(|(head, rank)| ranks[head.index()] = GAP * rank);
    // Every other sample goes below all symbols, and the rest go anywhere.
    let mut random = Rng::with_seed(0);
    for (number, sample) in problem.samples.iter().enumerate().filter(|(_, sample)| **sample != least) {
        let symbols_below = if number % 2 == 0 { 0 } else { random.u32(..=heads.len() as u32) };
        ranks[sample.index()] = GAP * symbols_below + 2 + number as u32;
        weights[sample.index()] = SAMPLE_WEIGHTS[number / 2];
    }
    ranks[least.index()] = 1;
    Order { is_lpo: strategy.family == Family::Lpo, weights, ranks, least }
}
