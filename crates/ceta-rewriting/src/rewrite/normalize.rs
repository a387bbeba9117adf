//! Innermost normal forms, without recursion.
//!
//! The textbook function normalises the arguments of a term, and if a rule `l → r` then applies at the root with σ,
//! normalises `rσ`. The terms of σ are normal by then, so only the symbols of `r` need another look.
//!
//! Here that recursion is a loop. It reads a *source*, which is the input or such an `r`, from left to right and copies
//! it to the output. The rules are tried on each subterm of the output when its last cell has arrived.

use ceta_orders::Assumptions;
use ceta_terms::{Cell, Head, TermBuffer, TermRef, TooLarge};

use super::matcher::Matcher;
use crate::{LimitError, RewriteSystem, RuleId, Trace};

/// The clock is read whenever the work passes a multiple of this.
const WORK_PER_CLOCK_READING: usize = 4096;

/// A source that is being read.
#[derive(Clone, Copy, Debug, Default)]
struct Source {
    /// The rule whose reduct this is; none for the input.
    rule: Option<RuleId>,
    /// The offset of the next cell to read.
    next: usize,
    /// Where the entries of this source start in [`Stacks::open`].
    first_open: usize,
    /// Where they start in [`Stacks::bindings`].
    first_binding: usize,
    /// Where its redex starts in [`Stacks::redexes`].
    redex: usize,
}

/// An application whose arguments are still being copied.
#[derive(Clone, Copy, Debug)]
struct Open {
    /// Its offset in the output.
    start: usize,
    /// The offset behind it in its source.
    end: usize,
}

/// What the recursion would keep on the call stack. It is kept between terms, to save allocations.
#[derive(Clone, Debug, Default)]
pub(super) struct Stacks {
    open: Vec<Open>,
    /// The sources that wait for the normal form of a reduct.
    waiting: Vec<Source>,
    /// The redex of each reduct that is being read.
    redexes: TermBuffer,
    /// For each variable of each such reduct, the offset of its term in `redexes`.
    bindings: Vec<usize>,
}

/// What one move through the source has done to the output.
enum Move {
    /// The subterm at this offset is finished. Its arguments are normal, and its root is still to be tried.
    Finished(usize),
    /// A symbol was opened, or a normal form was copied. There is nothing to try.
    Copied,
    /// The input has ended, and the output is its normal form.
    Done,
}

/// The computation of one normal form.
struct Normalizer<'a, T> {
    system: &'a RewriteSystem,
    assumptions: &'a Assumptions,
    matcher: &'a mut Matcher,
    stacks: &'a mut Stacks,
    out: &'a mut TermBuffer,
    trace: &'a mut T,
    input: TermRef<'a>,
    source: Source,
    /// The cells of `source`.
    cells: &'a [Cell],
}

/// Appends a normal form of `input` to `out`.
pub(super) fn push_normal_form(
    system: &RewriteSystem,
    input: TermRef<'_>,
    assumptions: &Assumptions,
    matcher: &mut Matcher,
    stacks: &mut Stacks,
    out: &mut TermBuffer,
    trace: &mut impl Trace,
) -> Result<(), LimitError> {
    stacks.open.clear();
    stacks.waiting.clear();
    stacks.redexes.clear();
    stacks.bindings.clear();
    let (source, cells) = (Source::default(), input.cells());
    Normalizer { system, assumptions, matcher, stacks, out, trace, input, source, cells }.run()
}

impl<T: Trace> Normalizer<'_, T> {
    #[inline(always)]
    fn run(mut self) -> Result<(), LimitError> {
        let limits = self.matcher.limits;
        // Sizes are 32 bits wide, so no limit may let one wrap.
        let last_cell = self.out.end() + limits.term_size.min(1 << 30);
        let last_step = self.matcher.work.saturating_add(limits.steps);
        // Invariant: the input rewrites to the output followed by what is unread of the sources, innermost first.
        // Every finished subterm of the output, and every term that a variable is bound to, is normal.
        loop {
            if self.out.end() > last_cell {
                return Err(TooLarge(limits.term_size).into());
            }
            let start = match self.advance() {
                Move::Finished(start) => start,
                Move::Copied => continue,
                Move::Done => return Ok(()),
            };
            self.leave_finished_reduct();
            match self.find_rule(start, last_step)? {
                Some(rule) => self.apply(rule, start)?,
                None => self.trace.pass(),
            }
        }
    }

    /// Closes the innermost open application if its arguments have ended, and otherwise copies the next cell.
    #[inline(always)]
    fn advance(&mut self) -> Move {
        if self.stacks.open.len() > self.source.first_open
            && let Some(&Open { start, end }) = self.stacks.open.last()
            && end == self.source.next
        {
            self.stacks.open.pop();
            self.out.close(start);
            self.trace.leave();
            return Move::Finished(start);
        }
        let (offset, start) = (self.source.next, self.out.end());
        let Some(&cell) = self.cells.get(offset) else { return Move::Done };
        self.source.next += 1;
        match cell.head() {
            Head::Var(x) if self.source.rule.is_some() => {
                let bound_to = self.stacks.bindings[self.source.first_binding + x.index()];
                self.out.push(self.stacks.redexes.at(bound_to));
                self.trace.pass();
                Move::Copied
            }
            // A variable of the input can be a redex, since a left side can be a variable.
            Head::Var(x) => {
                self.out.push_var(x);
                Move::Finished(start)
            }
            Head::Symbol(constant) if cell.size() == 1 => Move::Finished(self.out.open(constant)),
            Head::Symbol(symbol) => {
                self.out.open(symbol);
                self.trace.enter();
                self.stacks.open.push(Open { start, end: offset + cell.size() });
                Move::Copied
            }
        }
    }

    /// Returns to the waiting source if a reduct has been copied whole. This comes before its root is tried, so that
    /// a long chain of root steps needs no memory.
    #[inline(always)]
    fn leave_finished_reduct(&mut self) {
        let is_finished = self.source.next == self.cells.len() && self.stacks.open.len() == self.source.first_open;
        if is_finished && let Some(waiting) = self.stacks.waiting.pop() {
            self.stacks.bindings.truncate(self.source.first_binding);
            self.stacks.redexes.truncate(self.source.redex);
            self.read_from(waiting);
        }
    }

    #[inline(always)]
    fn read_from(&mut self, source: Source) {
        self.cells = source.rule.map_or(self.input, |rule| self.system.rules[rule].reduct()).cells();
        self.source = source;
    }

    /// A rule that applies to the last subterm of the output, which is at `start`.
    #[inline(always)]
    fn find_rule(&mut self, start: usize, last_step: usize) -> Result<Option<RuleId>, LimitError> {
        let (term, work_before) = (self.out.at(start), self.matcher.work);
        let rule = self.matcher.find_rule(self.system, term, self.assumptions)?;
        if rule.is_some() {
            self.matcher.work += 1 + term.size() / 32;
        } else if self.matcher.work == work_before {
            return Ok(None);
        }
        if self.matcher.work > last_step {
            return Err(LimitError::Steps(self.matcher.limits.steps));
        }
        if work_before / WORK_PER_CLOCK_READING != self.matcher.work / WORK_PER_CLOCK_READING {
            self.matcher.limits.check_deadline()?;
        }
        Ok(rule)
    }

    /// Takes the redex at `start` off the output, and makes the reduct of the rule that was just found the source.
    #[inline(always)]
    fn apply(&mut self, rule: RuleId, start: usize) -> Result<(), TooLarge> {
        self.trace.step(rule);
        let offsets_in_redex = self.matcher.walk.bindings();
        // The result of a collapsing rule is a part of the redex, and so normal.
        if let Some(x) = self.system.rules[rule].reduct().as_var() {
            self.out.collapse(start, offsets_in_redex[x.index()] as usize);
            self.trace.pass();
            return Ok(());
        }
        let (stacks, term_size) = (&mut *self.stacks, self.matcher.limits.term_size);
        let redex = stacks.redexes.end();
        if redex > term_size.min(1 << 27) * 16 {
            return Err(TooLarge(term_size));
        }
        let reduct = Source {
            rule: Some(rule),
            next: 0,
            first_open: stacks.open.len(),
            first_binding: stacks.bindings.len(),
            redex,
        };
        stacks.bindings.extend(offsets_in_redex.iter().map(|&offset| redex + offset as usize));
        stacks.redexes.push(self.out.at(start));
        stacks.waiting.push(self.source);
        self.out.truncate(start);
        self.read_from(reduct);
        Ok(())
    }
}
