//! Conversions of a prescribed shape: a list of phases, each with its own rules.

use std::collections::VecDeque;

use ceta_rewriting::{Budget, LimitError, parallel_step_by};
use ceta_terms::{Equation, Position, Term, TermRef, Var, step_offsets};
use ceta_trs::{OneStep, RewriteSequence, Trs};
use rustc_hash::FxHashMap;

use crate::{Chain, Direction};

/// The terms of a conversion that closes a critical pair.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Join {
    /// Its ends.
    pub pair: Equation,
    /// The terms between them.
    pub terms: Vec<Term>,
    /// The source of the peak, if it is given.
    pub peak: Option<Term>,
    /// The positions of the inner steps, if they are given.
    pub positions: Vec<Position>,
    /// The greatest label of an inner rule, and that of the outer rule, if they are given.
    pub labels: Option<(u64, u64)>,
    /// The steps from both ends to a common term, if they are named. The join counts only if they are right.
    pub sequences: Option<Box<[RewriteSequence; 2]>>,
}

/// Where the conversions for critical pairs come from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Joins {
    /// The checker searches, with this bound on the steps.
    Search(u64),
    /// They are among these.
    Listed(Vec<Join>),
}

impl Join {
    /// A conversion with nothing but its terms.
    pub fn new(pair: Equation, terms: Vec<Term>) -> Join {
        Join { pair, terms, peak: None, positions: Vec::new(), labels: None, sequences: None }
    }

    pub(crate) fn mirrored(&self) -> Join {
        let terms = self.terms.iter().rev().cloned().collect();
        Join { sequences: self.sequences.clone(), ..Join::new(self.pair.flipped(), terms) }
    }
}

/// Some of the rules of a system.
#[derive(Clone, Copy)]
pub(crate) enum Rules<'a> {
    None,
    All,
    /// Those whose label in this list is below the number.
    Below(&'a [u64], u64),
    AtMost(&'a [u64], u64),
}

impl Rules<'_> {
    fn has(self, rule: usize) -> bool {
        match self {
            Rules::None => false,
            Rules::All => true,
            Rules::Below(labels, bound) => labels[rule] < bound,
            Rules::AtMost(labels, bound) => labels[rule] <= bound,
        }
    }
}

/// One part of the shape of a conversion.
#[derive(Clone, Copy)]
pub(crate) struct Phase<'a> {
    forward: Rules<'a>,
    backward: Rules<'a>,
    is_parallel: bool,
    is_repeated: bool,
    /// Variables that must not occur in the parts of the earlier term which a step changes.
    untouched: &'a [Var],
}

impl<'a> Phase<'a> {
    /// Any number of single steps, with the first rules forward or the second backward.
    pub(crate) fn either(forward: Rules<'a>, backward: Rules<'a>) -> Phase<'a> {
        Phase { forward, backward, is_parallel: false, is_repeated: true, untouched: &[] }
    }

    pub(crate) fn forward(rules: Rules<'a>) -> Phase<'a> {
        Phase::either(rules, Rules::None)
    }

    pub(crate) fn backward(rules: Rules<'a>) -> Phase<'a> {
        Phase::either(Rules::None, rules)
    }

    pub(crate) fn parallel(self) -> Phase<'a> {
        Phase { is_parallel: true, ..self }
    }

    /// At most one step.
    pub(crate) fn once(self) -> Phase<'a> {
        Phase { is_repeated: false, ..self }
    }

    pub(crate) fn avoiding(self, untouched: &'a [Var]) -> Phase<'a> {
        Phase { untouched, ..self }
    }

    fn direction(&self) -> Direction {
        match (self.forward, self.backward) {
            (_, Rules::None) => Direction::Forward,
            (Rules::None, _) => Direction::Backward,
            _ => Direction::Mixed,
        }
    }

    /// Whether one step of the phase leads from `v` to `w`.
    fn connects(&self, trs: &Trs<'_>, v: TermRef<'_>, w: TermRef<'_>) -> bool {
        let at_root = |a: TermRef<'_>, b: TermRef<'_>| {
            (trs.has_root_step([a, b], |it| self.forward.has(it))
                || trs.has_root_step([b, a], |it| self.backward.has(it)))
                && !a.variables().any(|x| self.untouched.contains(&x))
        };
        if self.is_parallel {
            parallel_step_by(v, w, |source, target| at_root(v.at(source), w.at(target)))
        } else {
            step_offsets(v, w).any(|offset| at_root(v.at(offset), w.at(offset)))
        }
    }
}

/// A chain of this shape between the sides of a pair, through the terms in their order. It may end before they do.
///
/// Every phase may be skipped, so it is never wrong to take a step in the earliest one that can.
pub(crate) fn walk(trs: &Trs<'_>, pair: &Equation, terms: &[Term], mut phases: &[Phase<'_>]) -> Option<Chain> {
    let (mut current, mut links) = (&pair.lhs, Vec::new());
    for next in terms.iter().chain([&pair.rhs]) {
        if *current == pair.rhs {
            break;
        } else if current != next {
            let taken = phases.iter().position(|phase| phase.connects(trs, current.view(), next.view()))?;
            links.push((phases[taken].direction(), next.clone()));
            phases = &phases[taken + usize::from(!phases[taken].is_repeated)..];
            current = next;
        }
    }
    Some(Chain { start: pair.lhs.clone(), links })
}

/// How a search has come to a term.
#[derive(Clone)]
struct Visit {
    /// 0 from the left side, and 1 from the right.
    end: usize,
    /// How many phases are used up.
    behind: usize,
    cost: u64,
    /// The terms from that side to this one.
    path: Vec<Term>,
}

/// A chain of this shape with at most `depth` single steps in its repeated phases. The search starts at both ends, and
/// each goes as far as the phase in the middle.
pub(crate) fn search(
    trs: &Trs<'_>,
    pair: &Equation,
    phases: &[Phase<'_>],
    depth: u64,
) -> Result<Option<Chain>, LimitError> {
    let flipped: Vec<Equation> = trs.rules().iter().map(Equation::flipped).collect();
    let (reversed, budget) = (Trs::new(&flipped, trs.limits()), &mut Budget::new(trs.limits()));
    let start = |end: usize| Visit { end, behind: 0, cost: 0, path: vec![pair.sides()[end].to_term()] };
    let mut queue = VecDeque::from([start(0), start(1)]);
    let mut seen: [FxHashMap<Term, Vec<Visit>>; 2] = Default::default();
    while let Some(visit) = queue.pop_front() {
        let Visit { end, behind, cost, ref path } = visit;
        let term = &path[path.len() - 1];
        let visits = seen[end].entry(term.clone()).or_default();
        if visits.iter().any(|visit| visit.behind <= behind && visit.cost <= cost) {
            continue;
        }
        visits.push(visit.clone());
        if let Some(other) = seen[1 - end].get(term).into_iter().flatten().find(|it| it.cost <= depth - cost) {
            let (left, right) = if end == 0 { (path, &other.path) } else { (&other.path, path) };
            return Ok(walk(trs, pair, &Vec::from_iter(left.iter().chain(right.iter().rev()).cloned()), phases));
        }
        for number in behind..=phases.len() / 2 {
            let phase = phases[if end == 0 { number } else { phases.len() - 1 - number }];
            let (kind, cost) = if phase.is_repeated { (OneStep::Single, cost + 1) } else { (OneStep::Parallel, cost) };
            let mut candidates = Vec::new();
            for system in
                [trs, &reversed].into_iter().take(1 + usize::from(phase.is_repeated)).filter(|_| cost <= depth)
            {
                candidates.extend(system.successors(kind, term.view(), budget)?);
            }
            for next in candidates {
                let [v, w] = if end == 0 { [term, &next] } else { [&next, term] };
                if phase.connects(trs, v.view(), w.view()) {
                    let path = [&path[..], &[next]].concat();
                    budget.spend(path.iter().map(Term::size).sum())?;
                    queue.push_back(Visit { end, behind: number + usize::from(!phase.is_repeated), cost, path });
                }
            }
        }
    }
    Ok(None)
}
