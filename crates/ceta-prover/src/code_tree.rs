//! Matching against many patterns at once (Voronkov's code trees).
//!
//! A pattern is a sequence of tests on registers that hold subterms. Patterns share their common beginnings, and the
//! tree lies in preorder: a test that passes goes on to the next instruction, and one that fails skips its subtree.

use crate::bank::{Id, NONE, Node};
use crate::flat::{Cell, Head, MAX_VARIABLES};

/// The number of a register.
pub(crate) type Register = u16;
pub(crate) type Registers = [Id; REGISTERS + 1];

const REGISTERS: usize = 1 << 10;
/// The register of a variable that the pattern lacks. No test writes to it.
pub(crate) const UNBOUND: Register = REGISTERS as Register - 1;
pub(crate) const EMPTY: Registers = [NONE; REGISTERS + 1];

/// In the place of a symbol: the two registers must hold the same term.
const EQUAL: Head = Head::variable(0);
/// In the place of a symbol: a pattern has matched.
const MATCH: Head = Head::variable(1);

/// The term in `subject` must have this head, and its arguments go to `target` and the register after it.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Test {
    head: Head,
    subject: Register,
    target: Register,
}

#[derive(Clone, Copy)]
struct Instruction {
    test: Test,
    /// The length of the subtree, or the value of a `MATCH`.
    operand: u32,
}

impl Instruction {
    fn length(self) -> usize {
        if self.test.head == MATCH { 1 } else { self.operand as usize }
    }
}

/// The tests of one pattern below its root, whose arguments are in the registers 0 and 1.
pub(crate) struct Pattern {
    tests: Vec<Test>,
    /// Where a match leaves the value of each variable.
    pub(crate) registers: [Register; MAX_VARIABLES],
}

impl Pattern {
    /// For an application with at most `MAX_SIDE` cells.
    pub(crate) fn new(term: &[Cell]) -> Pattern {
        let mut pattern = Pattern { tests: Vec::new(), registers: [UNBOUND; MAX_VARIABLES] };
        let mut free = term[0].head.arity() as Register;
        let mut pending: Vec<Register> = (0..free).rev().collect();
        for &Cell { head, .. } in &term[1..] {
            let subject = pending.pop().unwrap_or(UNBOUND);
            if !head.is_variable() {
                pattern.tests.push(Test { head, subject, target: free });
                pending.extend((free..free + head.arity() as Register).rev());
                free += head.arity() as Register;
            } else if pattern.registers[head.index()] == UNBOUND {
                pattern.registers[head.index()] = subject;
            } else {
                pattern.tests.push(Test { head: EQUAL, subject, target: pattern.registers[head.index()] });
            }
        }
        pattern
    }
}

/// Patterns with the same root, each with a value.
#[derive(Clone, Default)]
pub(crate) struct CodeTree {
    code: Vec<Instruction>,
}

impl CodeTree {
    pub(crate) fn len(&self) -> usize {
        self.code.len()
    }

    /// The instructions that stand for the longest known beginning of a pattern.
    fn path(&self, pattern: &Pattern) -> Vec<usize> {
        let (mut path, mut at, mut end) = (Vec::new(), 0, self.code.len());
        while at < end && path.len() < pattern.tests.len() {
            if self.code[at].test == pattern.tests[path.len()] {
                path.push(at);
                (at, end) = (at + 1, at + self.code[at].length());
            } else {
                at += self.code[at].length();
            }
        }
        path
    }

    pub(crate) fn insert(&mut self, pattern: &Pattern, value: u32) {
        let path = self.path(pattern);
        let rest = &pattern.tests[path.len()..];
        // Older patterns stay in front: they tend to be smaller, and to match more often.
        let end = path.last().map_or(self.code.len(), |&last| last + self.code[last].length());
        let tests = rest
            .iter()
            .enumerate()
            .map(|(depth, &test)| Instruction { test, operand: (rest.len() - depth + 1) as u32 });
        let leaf = Instruction { test: Test { head: MATCH, subject: 0, target: 0 }, operand: value };
        self.code.splice(end..end, tests.chain([leaf]));
        for at in path {
            self.code[at].operand += rest.len() as u32 + 1;
        }
    }

    pub(crate) fn remove(&mut self, pattern: &Pattern, value: u32) {
        let mut path = self.path(pattern);
        let is_leaf = |&at: &usize| self.code[at].test.head == MATCH && self.code[at].operand == value;
        let Some(leaf) = (path.last().map_or(0, |last| last + 1)..self.code.len()).find(is_leaf) else { return };
        let mut start = leaf;
        while let Some(parent) = path.pop_if(|parent| self.code[*parent].length() == leaf + 2 - start) {
            start = parent;
        }
        self.code.drain(start..=leaf);
        for at in path {
            self.code[at].operand -= (leaf + 1 - start) as u32;
        }
    }

    /// The value of the next pattern that matches, from the instruction `at` on, which is moved past it.
    #[inline]
    pub(crate) fn next_match(
        &self,
        at: &mut usize,
        nodes: &[Node],
        registers: &mut Registers,
        work: &mut usize,
    ) -> Option<u32> {
        let (mut next, mut steps) = (*at, 0);
        let found = loop {
            let Some(&Instruction { test, operand }) = self.code.get(next) else { break None };
            steps += 3;
            let (subject, target) =
                (registers[usize::from(test.subject) % REGISTERS], usize::from(test.target) % REGISTERS);
            if !test.head.is_variable() {
                let node = &nodes[subject as usize];
                if node.head == test.head {
                    registers[target..target + 2].copy_from_slice(&node.arguments);
                    next += 1;
                } else {
                    next += operand as usize;
                }
            } else if test.head == EQUAL {
                next += if subject == registers[target] { 1 } else { operand as usize };
            } else {
                next += 1;
                break Some(operand);
            }
        };
        *at = next;
        *work += steps;
        found
    }
}
