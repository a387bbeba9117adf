//! Terms modulo associativity and commutativity, and whether one equation is an instance of another there.

mod matcher;

use crate::flat::{Cell, Head, MAX_VARIABLES, arguments, sides};
use crate::laws::AcSymbols;
use crate::order::dominates;
use crate::rules::FactId;
use matcher::Matcher;

/// A term whose sums are flattened and sorted.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct AcTerm {
    head: Head,
    is_sum: bool,
    size: u16,
    /// The larger ones first, and variables last.
    arguments: Vec<AcTerm>,
}

impl AcTerm {
    fn new(cells: &[Cell], start: usize, symbols: &AcSymbols) -> AcTerm {
        let Cell { head, size } = cells[start];
        let is_sum = symbols.contains(head);
        let mut term = AcTerm { head, is_sum, size, arguments: Vec::new() };
        for argument in arguments(cells, start).map(|offset| AcTerm::new(cells, offset, symbols)) {
            if is_sum && argument.head == head {
                term.arguments.extend(argument.arguments)
            } else {
                term.arguments.push(argument)
            }
        }
        if is_sum {
            term.arguments.sort_by(|a, b| (b.size, a.head.is_variable(), a).cmp(&(a.size, b.head.is_variable(), b)));
        }
        term
    }

    pub(crate) fn sides(pair: &[Cell], symbols: &AcSymbols) -> [AcTerm; 2] {
        sides(pair).map(|side| AcTerm::new(side, 0, symbols))
    }

    fn count_symbols(&self, counts: &mut [u8; 8], path: usize) {
        if !self.head.is_variable() {
            let path = (5 * path + self.head.index()) % counts.len();
            let copies = if self.is_sum { self.arguments.len() - 1 } else { 1 };
            counts[path] = (usize::from(counts[path]) + copies).min(Census::MAX) as u8;
            self.arguments.iter().for_each(|argument| argument.count_symbols(counts, path + 1));
        }
    }

    /// The arguments in which two applications differ, if there is just one in each.
    fn only_difference<'t>(&'t self, other: &'t AcTerm) -> Option<[&'t AcTerm; 2]> {
        let differing = |a: &'t AcTerm, b: &'t AcTerm| {
            let pairs = a.arguments.iter().zip(&b.arguments);
            let mut own = pairs.filter(|(s, t)| if a.is_sum { !b.arguments.contains(s) } else { s != t });
            own.next().filter(|_| own.next().is_none()).map(|(s, _)| s)
        };
        (self.head == other.head && self.arguments.len() == other.arguments.len()).then_some(())?;
        Some([differing(self, other)?, differing(other, self)?])
    }

    /// As a sum over `head`.
    fn summands(&self, head: Head) -> &[AcTerm] {
        if self.is_sum && self.head == head { &self.arguments } else { std::slice::from_ref(self) }
    }
}

/// How many symbols a term has in each of eight classes, by the symbols above them. An instance has no fewer.
#[derive(Clone, Copy)]
struct Census {
    root: Head,
    counts: u64,
}

impl Census {
    const MAX: usize = 127;

    fn of(term: &AcTerm) -> Census {
        let mut counts = [0; 8];
        term.count_symbols(&mut counts, 0);
        Census { root: term.head, counts: u64::from_le_bytes(counts) }
    }

    fn allows(self, instance: Census) -> bool {
        (self.root == instance.root || self.root.is_variable()) && dominates(instance.counts, self.counts)
    }
}

/// Equations, each also with a further summand on both sides.
#[derive(Default)]
pub(crate) struct AcSubsumers {
    equations: Vec<([AcTerm; 2], FactId)>,
    /// Apart from the equations, so that a search reads little memory.
    censuses: Vec<[Census; 2]>,
}

impl AcSubsumers {
    pub(crate) fn add(&mut self, sides: [AcTerm; 2], fact: FactId) {
        let mut heads: Vec<Head> = sides.iter().filter(|side| side.is_sum).map(|side| side.head).collect();
        heads.dedup();
        let rest = AcTerm { head: Head::variable(MAX_VARIABLES), is_sum: false, size: 1, arguments: Vec::new() };
        for head in heads {
            let extended = |side: &AcTerm| {
                let arguments = [side.summands(head), std::slice::from_ref(&rest)].concat();
                AcTerm { head, is_sum: true, size: side.size + 2, arguments }
            };
            self.push(sides.each_ref().map(extended), fact);
        }
        self.push(sides, fact);
    }

    fn push(&mut self, sides: [AcTerm; 2], fact: FactId) {
        self.censuses.push(sides.each_ref().map(Census::of));
        self.equations.push((sides, fact));
    }

    /// Whether two terms differ by one instance of an active equation.
    pub(crate) fn subsume(&self, [s, t]: [&AcTerm; 2], is_active: &impl Fn(FactId) -> bool, work: &mut usize) -> bool {
        let mut matcher = Matcher::default();
        let [of_s, of_t] = [s, t].map(Census::of);
        *work += 2 * self.equations.len();
        for (&[left, right], (sides, fact)) in self.censuses.iter().zip(&self.equations) {
            let mut matches = |terms| is_active(*fact) && matcher.matches(sides.each_ref(), terms, work);
            if (left.allows(of_s) && right.allows(of_t) && matches([s, t]))
                || (left.allows(of_t) && right.allows(of_s) && matches([t, s]))
            {
                return true;
            }
        }
        s.only_difference(t).is_some_and(|arguments| self.subsume(arguments, is_active, work))
    }
}
