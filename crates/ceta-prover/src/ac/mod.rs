//! Terms modulo associativity and commutativity, and whether one equation is an instance of another there.

mod matcher;

use crate::flat::{Cell, Head, MAX_VARIABLES, arguments, sides};
use crate::laws::AcSymbols;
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

    fn may_match(&self, term: &AcTerm) -> bool {
        self.head.is_variable()
            || (self.head == term.head && self.size <= term.size && self.arguments.len() <= term.arguments.len())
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

/// Equations, each also with a further summand on both sides.
#[derive(Default)]
pub(crate) struct AcSubsumers {
    equations: Vec<([AcTerm; 2], FactId)>,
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
            self.equations.push((sides.each_ref().map(extended), fact));
        }
        self.equations.push((sides, fact));
    }

    /// Whether two terms differ by one instance of an active equation.
    pub(crate) fn subsume(&self, [s, t]: [&AcTerm; 2], is_active: &impl Fn(FactId) -> bool, work: &mut usize) -> bool {
        let mut matcher = Matcher::default();
        for ([l, r], fact) in &self.equations {
            *work += 3;
            for [s, t] in [[s, t], [t, s]] {
                if l.may_match(s) && r.may_match(t) && is_active(*fact) && matcher.matches([l, r], [s, t], work) {
                    return true;
                }
            }
        }
        s.only_difference(t).is_some_and(|arguments| self.subsume(arguments, is_active, work))
    }
}
