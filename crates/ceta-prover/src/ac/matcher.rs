//! Matching modulo AC. It gives up on a long search, and looks at the first 32 summands of a sum.

use super::AcTerm;
use crate::flat::Head;

/// What one match may spend.
const PATIENCE: usize = 300;

/// Some summands of a sum over `head`; or one term.
#[derive(Clone, Copy)]
struct Part<'t> {
    head: Head,
    terms: &'t [AcTerm],
    chosen: u32,
}

impl<'t> Part<'t> {
    fn of(term: &'t AcTerm, head: Head) -> Part<'t> {
        let terms = term.summands(head);
        Part { head, terms, chosen: u32::MAX >> 32_usize.saturating_sub(terms.len()) }
    }

    fn indices(self) -> impl Iterator<Item = usize> {
        (0..self.terms.len().min(32)).filter(move |index| self.chosen >> index & 1 == 1)
    }

    fn with(self, chosen: u32) -> Part<'t> {
        Part { chosen, ..self }
    }

    fn single(self) -> Option<&'t AcTerm> {
        (self.chosen.count_ones() == 1).then(|| &self.terms[self.chosen.trailing_zeros() as usize])
    }

    /// The same term, as a sum over `head`.
    fn over(self, head: Head) -> Option<Part<'t>> {
        match self.single() {
            Some(term) => Some(Part::of(term, head)),
            None => (self.head == head).then_some(self),
        }
    }

    /// Takes the term that `other` stands for out of this sum.
    fn without(self, other: Part<'_>) -> Option<Part<'t>> {
        let remove = |rest: Part<'t>, is_it: &dyn Fn(&AcTerm) -> bool| {
            rest.indices().find(|&index| is_it(&rest.terms[index])).map(|index| rest.with(rest.chosen & !(1 << index)))
        };
        match other.over(self.head) {
            Some(other) => {
                other.indices().try_fold(self, |rest, index| remove(rest, &|term| *term == other.terms[index]))
            }
            None => remove(self, &|term| {
                term.head == other.head
                    && Part::of(term, other.head).without(other).is_some_and(|rest| rest.chosen == 0)
            }),
        }
    }
}

/// Patterns that must use up a part of a sum.
#[derive(Clone, Copy)]
struct Task<'t> {
    patterns: &'t [AcTerm],
    subject: Part<'t>,
}

/// Backtracking over the ways to share out the summands.
#[derive(Default)]
pub(super) struct Matcher<'t> {
    values: Vec<(Head, Part<'t>)>,
    tasks: Vec<Task<'t>>,
    /// Variables that are all that is left of a sum. They wait, since other tasks may bind them without guessing.
    postponed: Vec<Task<'t>>,
    steps: usize,
}

impl<'t> Matcher<'t> {
    fn task(pattern: &'t AcTerm, subject: &'t AcTerm) -> Task<'t> {
        Task { patterns: std::slice::from_ref(pattern), subject: Part::of(subject, Head::PAIR) }
    }

    pub(super) fn matches(&mut self, [l, r]: [&'t AcTerm; 2], [s, t]: [&'t AcTerm; 2], work: &mut usize) -> bool {
        self.steps = 0;
        let matches = self.solve_with([Matcher::task(r, t), Matcher::task(l, s)]);
        *work += 40 + 20 * self.steps;
        matches
    }

    fn solve_with(&mut self, tasks: impl IntoIterator<Item = Task<'t>>) -> bool {
        let before = self.tasks.len();
        self.tasks.extend(tasks);
        let is_solved = self.solve();
        self.tasks.truncate(before);
        is_solved
    }

    fn solve(&mut self) -> bool {
        self.steps += 1;
        if self.steps > PATIENCE {
            return false;
        }
        if let Some(task) = self.tasks.pop() {
            let is_solved = self.work_on(task, false);
            self.tasks.push(task);
            is_solved
        } else if let Some(task) = self.postponed.pop() {
            let is_solved = self.work_on(task, true);
            self.postponed.push(task);
            is_solved
        } else {
            true
        }
    }

    fn work_on(&mut self, task @ Task { patterns, subject }: Task<'t>, may_guess: bool) -> bool {
        let Some((pattern, patterns)) = patterns.split_first() else { return subject.chosen == 0 && self.solve() };
        let rest = |used: u32| Task { patterns, subject: subject.with(subject.chosen & !used) };
        if (subject.chosen.count_ones() as usize) <= patterns.len() {
            false
        } else if !pattern.head.is_variable() {
            subject.indices().any(|index| {
                let term = &subject.terms[index];
                if term.head != pattern.head || term.size < pattern.size {
                    false
                } else if pattern.is_sum {
                    self.solve_with([
                        rest(1 << index),
                        Task { patterns: &pattern.arguments, subject: Part::of(term, term.head) },
                    ])
                } else {
                    let arguments = pattern.arguments.iter().zip(&term.arguments).map(|(p, s)| Matcher::task(p, s));
                    self.solve_with([rest(1 << index)].into_iter().chain(arguments))
                }
            })
        } else if let Some(&(_, value)) = self.values.iter().find(|(variable, _)| *variable == pattern.head) {
            subject.without(value).is_some_and(|subject| self.solve_with([Task { patterns, subject }]))
        } else if patterns.is_empty() {
            self.bind(pattern.head, subject, rest(subject.chosen))
        } else if may_guess {
            let subsets =
                std::iter::successors(Some(0_u32), |subset| Some(subset.wrapping_sub(subject.chosen) & subject.chosen));
            let mut proper = subsets.skip(1).take_while(|&subset| subset != subject.chosen).take(PATIENCE);
            proper.any(|subset| self.bind(pattern.head, subject.with(subset), rest(subset)))
        } else {
            self.postponed.push(task);
            let is_solved = self.solve();
            self.postponed.pop();
            is_solved
        }
    }

    fn bind(&mut self, variable: Head, value: Part<'t>, rest: Task<'t>) -> bool {
        self.values.push((variable, value));
        let is_solved = self.solve_with([rest]);
        self.values.pop();
        is_solved
    }
}
