//! Equality modulo associativity and commutativity, as steps with those laws.
//!
//! Both terms are brought into one form: nests lean right, and are sorted by the classes of their operands. Merge sort
//! keeps that at n log n steps.

use ceta_kernel::generated::evidence::Use;
use ceta_kernel::{Context, Refusal};
use ceta_rewriting::binary_arguments;
use ceta_terms::{Head, Symbol, Term, TermRef, Var};
use rustc_hash::FxHashMap;

use super::{Facts, Routes};
use crate::route::Route;
use crate::{Result, with_stack};

/// Terms have the same number if the laws make them equal.
type Class = usize;

/// How the facts give the laws of a binary symbol.
#[derive(Clone, Copy)]
struct Laws<'a> {
    associativity: Option<Associativity<'a>>,
    commutativity: Option<Use<'a>>,
}

#[derive(Clone, Copy)]
enum Associativity<'a> {
    Stated {
        to_right: Use<'a>,
        to_left: Use<'a>,
    },
    /// `(xy)z = z(xy) = x(zy) = x(yz)`
    Derived {
        commutativity: Use<'a>,
        left_commutativity: Use<'a>,
    },
}

/// The steps from two terms that the laws among the facts make equal.
pub(super) fn modulo_ac<'a>(cx: &'a Context, facts: &Facts, [s, t]: [TermRef<'_>; 2]) -> Result<Routes<'a>> {
    let mut sorter =
        Sorter { cx, facts, laws: FxHashMap::default(), classes: FxHashMap::default(), route: Route::default() };
    sorter.sort(s)?;
    let from_left = std::mem::take(&mut sorter.route);
    sorter.sort(t)?;
    Ok([from_left, sorter.route])
}

impl<'a> Laws<'a> {
    fn of(cx: &'a Context, facts: &Facts, symbol: Symbol) -> Result<Laws<'a>> {
        let [x, y, z] = &[0, 1, 2].map(|number| Term::var(Var::new(number)));
        let f = |a: &Term, b: &Term| Term::apply(symbol, [a.view(), b.view()]);
        let step = |from: &Term, to: &Term| {
            let direction = facts.variant([from.view(), to.view()]);
            direction.map(|direction| facts.step(cx, direction, |_| Err(Refusal::NoEvidence))).transpose()
        };
        let (left_nest, right_nest) = (f(&f(x, y), z), f(x, &f(y, z)));
        let commutativity = step(&f(x, y), &f(y, x))?;
        let stated = step(&left_nest, &right_nest)?.zip(step(&right_nest, &left_nest)?);
        let associativity = match (stated, commutativity, step(&right_nest, &f(y, &f(x, z)))?) {
            (Some((to_right, to_left)), ..) => Some(Associativity::Stated { to_right, to_left }),
            (None, Some(commutativity), Some(left_commutativity)) => {
                Some(Associativity::Derived { commutativity, left_commutativity })
            }
            _ => None,
        };
        Ok(Laws { associativity, commutativity })
    }
}

impl<'a> Associativity<'a> {
    /// From `(xy)z` to `x(yz)`.
    fn to_right(self, route: &mut Route<Use<'a>>) {
        match self {
            Associativity::Stated { to_right, .. } => route.step(to_right),
            Associativity::Derived { commutativity, left_commutativity } => {
                route.step(commutativity);
                route.step(left_commutativity);
                in_second_argument(route, commutativity);
            }
        }
    }

    /// From `x(yz)` to `(xy)z`.
    fn to_left(self, route: &mut Route<Use<'a>>) {
        match self {
            Associativity::Stated { to_left, .. } => route.step(to_left),
            Associativity::Derived { commutativity, left_commutativity } => {
                in_second_argument(route, commutativity);
                route.step(left_commutativity);
                route.step(commutativity);
            }
        }
    }
}

fn in_second_argument<'a>(route: &mut Route<Use<'a>>, step: Use<'a>) {
    route.enter();
    route.pass();
    route.step(step);
    route.leave();
}

struct Sorter<'a, 'f> {
    cx: &'a Context,
    facts: &'f Facts,
    laws: FxHashMap<Symbol, Laws<'a>>,
    /// By the root, and the classes of the arguments or operands in the common form.
    classes: FxHashMap<(Head, Vec<Class>), Class>,
    route: Route<Use<'a>>,
}

impl<'a> Sorter<'a, '_> {
    /// Brings the term at the cursor into the common form.
    fn sort(&mut self, term: TermRef<'_>) -> Result<Class> {
        let parts = match term.root().filter(|&f| binary_arguments(term, f).is_some()) {
            Some(f) => with_stack(|| self.sort_binary(f, term))?,
            None => with_stack(|| self.sort_arguments(term))?,
        };
        let next = self.classes.len();
        Ok(*self.classes.entry((term.head(), parts)).or_insert(next))
    }

    fn sort_arguments(&mut self, term: TermRef<'_>) -> Result<Vec<Class>> {
        let mut classes = Vec::new();
        self.route.enter();
        for argument in term.args() {
            classes.push(self.sort(argument)?);
            self.route.pass();
        }
        self.route.leave();
        Ok(classes)
    }

    fn sort_binary(&mut self, f: Symbol, term: TermRef<'_>) -> Result<Vec<Class>> {
        if !self.laws.contains_key(&f) {
            self.laws.insert(f, Laws::of(self.cx, self.facts, f)?);
        }
        let Laws { associativity, commutativity } = self.laws[&f];
        let mut classes = match associativity {
            Some(associativity) => self.lean_right(f, associativity, term)?,
            None => self.sort_arguments(term)?,
        };
        match (associativity, commutativity) {
            (Some(associativity), Some(commutativity)) => {
                Merger { route: &mut self.route, associativity, commutativity }.sort(&mut classes);
            }
            (None, Some(commutativity)) if classes[0] > classes[1] => {
                self.route.step(commutativity);
                classes.reverse();
            }
            _ => {}
        }
        Ok(classes)
    }

    /// Makes a nest lean right, with each operand in the common form.
    fn lean_right(&mut self, f: Symbol, associativity: Associativity<'a>, nest: TermRef<'_>) -> Result<Vec<Class>> {
        let mut classes = Vec::new();
        // Invariant: the term at the cursor is the right-leaning nest of these, the first on top.
        let mut pending = vec![nest];
        while let Some(first) = pending.pop() {
            match (binary_arguments(first, f), pending.is_empty()) {
                (Some([a, b]), true) => pending.extend([b, a]),
                (Some([a, b]), false) => {
                    associativity.to_right(&mut self.route);
                    pending.extend([b, a]);
                }
                (None, true) => classes.push(self.sort(first)?),
                (None, false) => {
                    self.route.enter();
                    classes.push(self.sort(first)?);
                    self.route.pass();
                }
            }
        }
        self.route.leave_levels(classes.len() - 1);
        Ok(classes)
    }
}

/// Merge sort on the right-leaning nest at the cursor.
struct Merger<'a, 'r> {
    route: &'r mut Route<Use<'a>>,
    associativity: Associativity<'a>,
    commutativity: Use<'a>,
}

impl Merger<'_, '_> {
    fn sort(&mut self, classes: &mut [Class]) {
        // Invariant: the term is a right-leaning nest of runs, and each run a sorted one of `width` operands.
        let mut width = 1;
        while width < classes.len() {
            let before_last = (classes.len() - 1) / (2 * width);
            let (pairs, last) = classes.split_at_mut(before_last * 2 * width);
            for pair in pairs.chunks_mut(2 * width) {
                self.associativity.to_left(self.route);
                self.route.enter();
                self.merge(pair, width);
                self.route.pass();
            }
            if last.len() > width {
                self.merge(last, width);
            }
            self.route.leave_levels(before_last);
            width *= 2;
        }
    }

    /// Merges the two arguments of the term at the cursor, of which the first has `width` operands.
    fn merge(&mut self, classes: &mut [Class], width: usize) {
        let (mut left, mut right) = classes.split_at(width);
        let mut levels = 0;
        loop {
            if left[0] > right[0] {
                self.route.step(self.commutativity);
                (left, right) = (right, left);
            }
            if left.len() == 1 {
                break;
            }
            self.associativity.to_right(self.route);
            self.route.enter();
            self.route.pass();
            (left, levels) = (&left[1..], levels + 1);
        }
        self.route.leave_levels(levels);
        classes.sort();
    }
}
