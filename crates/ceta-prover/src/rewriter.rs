//! Innermost ordered rewriting. Each node of the bank remembers its normal form.

use crate::bank::{Bank, Id, NONE};
use crate::code_tree::{EMPTY, Registers, UNBOUND};
use crate::flat::Cell;
use crate::rules::{Role, RuleId, Rules, Use};

/// In the place of a normal form: a rule applies at the root, and no more is known.
const REDUCIBLE: Id = Id::MAX;
/// The most steps that may wait for each other, which bounds the recursion.
const MAX_NESTING: usize = 400;
/// The most steps for one pair, and the most work.
const MAX_STEPS: usize = 10_000;
const MAX_WORK: usize = 20_000_000;

/// One step, at an offset in the term so far.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Step {
    pub(crate) offset: u16,
    pub(crate) with: Use,
}

pub(crate) struct Rewriter {
    pub(crate) bank: Bank,
    pub(crate) registers: Registers,
    /// The values of the variables of the steps under way, and their unfinished right sides.
    stack: Vec<Id>,
    nesting: usize,
    steps: usize,
    /// The work that was done before this pair.
    work_before: usize,
}

impl Rewriter {
    pub(crate) fn new(bank: Bank) -> Rewriter {
        Rewriter { bank, registers: EMPTY, stack: Vec::new(), nesting: 0, steps: 0, work_before: 0 }
    }

    /// Starts on a new pair. No term is in use.
    #[inline]
    pub(crate) fn begin(&mut self) {
        self.bank.tidy();
        self.renew_steps();
    }

    /// Starts on a new instance of the same pair.
    pub(crate) fn renew_steps(&mut self) {
        (self.steps, self.work_before) = (0, self.bank.work);
    }

    /// A rule that applies at the root. The values of its variables are left on the stack.
    #[inline]
    fn find_rule(&mut self, rules: &Rules, term: Id) -> Option<RuleId> {
        let node = *self.bank.node(term);
        for tree in &rules.trees[node.head.index()] {
            self.registers[..2].copy_from_slice(&node.arguments);
            let mut at = 0;
            while let Some(id) = tree.next_match(&mut at, &self.bank.nodes, &mut self.registers, &mut self.bank.work) {
                if self.applies(rules, id, term) {
                    return Some(id);
                }
            }
        }
        None
    }

    #[inline]
    fn applies(&mut self, rules: &Rules, id: RuleId, term: Id) -> bool {
        let (rule, bank) = (&rules[id], &mut self.bank);
        bank.work += 20;
        if let Role::Guarded(guard) = rule.role {
            if rule.registers.contains(&UNBOUND) {
                self.registers[usize::from(UNBOUND)] = bank.apply(bank.order.least, [NONE; 2]);
            }
            let value = |variable: usize| self.registers[usize::from(rule.registers[variable])];
            let is_whole = guard[0] == rule.lhs;
            let greater = if is_whole { term } else { bank.instance(rules.term(guard[0]), value) };
            let smaller = bank.instance(rules.term(guard[1]), value);
            if !bank.greater(greater, smaller) {
                return false;
            }
            // Under an LPO, the arguments behind the guard still count.
            if bank.order.is_lpo && !is_whole {
                let reduct = bank.instance(rules.term(rule.rhs), value);
                if !bank.greater(term, reduct) {
                    return false;
                }
            }
        }
        self.stack.extend(rule.registers.iter().map(|&register| self.registers[usize::from(register)]));
        true
    }

    /// For an instance of the rule's left side.
    pub(crate) fn is_decreasing_redex(&mut self, rules: &Rules, rule: RuleId, term: Id) -> bool {
        let (node, base) = (*self.bank.node(term), self.stack.len());
        if rules[rule].role == Role::Oriented {
            return true;
        }
        self.registers[..2].copy_from_slice(&node.arguments);
        let (tree, mut at) = (&rules.trees[node.head.index()][1], 0);
        while let Some(id) = tree.next_match(&mut at, &self.bank.nodes, &mut self.registers, &mut self.bank.work) {
            if id == rule && self.applies(rules, id, term) {
                self.stack.truncate(base);
                return true;
            }
        }
        false
    }

    /// Whether a rule applies to a term whose arguments are normal.
    #[inline]
    pub(crate) fn is_redex(&mut self, rules: &Rules, term: Id) -> bool {
        if self.bank.node(term).normal_form == NONE {
            let base = self.stack.len();
            let found = self.find_rule(rules, term);
            self.stack.truncate(base);
            self.bank.nodes[term as usize].normal_form = if found.is_some() { REDUCIBLE } else { term };
        }
        self.bank.node(term).normal_form != term
    }

    /// The normal form of a term whose arguments are normal.
    #[inline]
    pub(crate) fn reduce(&mut self, rules: &Rules, term: Id) -> Id {
        match self.bank.node(term).normal_form {
            NONE | REDUCIBLE => self.reduce_anew(rules, term),
            known => known,
        }
    }

    /// Counts a step, unless a limit is reached.
    fn may_step(&mut self) -> bool {
        self.steps += 1;
        let is_costly = self.steps > MAX_STEPS || self.bank.work > self.work_before + MAX_WORK;
        self.bank.has_overflowed |= is_costly || self.nesting >= MAX_NESTING;
        !self.bank.has_overflowed
    }

    fn reduce_anew(&mut self, rules: &Rules, term: Id) -> Id {
        let (base, mut result) = (self.stack.len(), term);
        if let Some(id) = self.find_rule(rules, term)
            && self.may_step()
        {
            self.nesting += 1;
            for &Cell { head, .. } in rules.term(rules[id].rhs).iter().rev() {
                result = if head.is_variable() {
                    self.stack[base + head.index()]
                } else {
                    let built = self.bank.apply_to_stack(head, &mut self.stack);
                    self.reduce(rules, built)
                };
                self.stack.push(result);
            }
            self.nesting -= 1;
        }
        self.stack.truncate(base);
        self.bank.nodes[term as usize].normal_form = result;
        result
    }

    pub(crate) fn normalize(&mut self, rules: &Rules, term: Id) -> Id {
        let node = *self.bank.node(term);
        if term == NONE || self.bank.has_overflowed {
            return term;
        } else if !matches!(node.normal_form, NONE | REDUCIBLE) {
            return node.normal_form;
        }
        let arguments = node.arguments.map(|argument| self.normalize(rules, argument));
        let inner = if arguments == node.arguments { term } else { self.bank.apply(node.head, arguments) };
        let result = self.reduce(rules, inner);
        self.bank.nodes[term as usize].normal_form = result;
        result
    }

    /// Like [`Rewriter::normalize`], for the subterm at `offset`, with a record of the steps.
    pub(crate) fn trace(&mut self, rules: &Rules, mut term: Id, offset: u16, steps: &mut Vec<Step>) -> Id {
        while self.normalize(rules, term) != term && self.may_step() {
            let node = *self.bank.node(term);
            self.nesting += 1;
            let first = self.trace(rules, node.arguments[0], offset.saturating_add(1), steps);
            let behind = offset.saturating_add(1).saturating_add(self.bank.node(first).size);
            let second = self.trace(rules, node.arguments[1], behind, steps);
            self.nesting -= 1;
            term = self.bank.apply(node.head, [first, second]);
            let base = self.stack.len();
            let Some(id) = self.find_rule(rules, term) else { break };
            steps.push(Step { offset, with: rules[id].source });
            term = self.bank.instance(rules.term(rules[id].rhs), |variable| self.stack[base + variable]);
            self.stack.truncate(base);
        }
        term
    }
}
