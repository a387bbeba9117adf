//! A multistep between two terms, as a sequence that contracts each redex after those inside it.

use ceta_kernel::generated::datatypes::ListNode;
use ceta_kernel::generated::evidence::StepsNode;
use ceta_kernel::generated::sequences::{ContractionNode, Sequence};
use ceta_kernel::{Context, Refusal, build};
use ceta_rewriting::{Budget, Index, Limits, Walk};
use ceta_terms::{Cell, Equation, TermRef, Var, match_subterms};
use rustc_hash::FxHashMap;

use crate::{Result, refusal, with_stack};

/// Left-linear rules without extra variables, by the kernel's numbers.
#[derive(Debug)]
pub(crate) struct Multisteps<'r> {
    rules: &'r [Equation],
    left_sides: Index<1>,
    limits: Limits,
}

impl<'r> Multisteps<'r> {
    pub(crate) fn new(rules: &'r [Equation], limits: Limits) -> Multisteps<'r> {
        let mut left_sides = Index::default();
        // A variable as a left side would ask the same question again.
        for (number, rule) in rules.iter().enumerate().filter(|(_, rule)| rule.lhs.view().root().is_some()) {
            left_sides.insert([rule.lhs.view()], number);
        }
        Multisteps { rules, left_sides, limits }
    }

    /// The multistep from `s` to `t`.
    pub(crate) fn sequence<'a>(&self, cx: &'a Context, s: TermRef<'_>, t: TermRef<'_>) -> Result<Sequence<'a>> {
        let mut search = Search { cx, system: self, known: FxHashMap::default(), budget: Budget::new(self.limits) };
        search.between(s, t)?.ok_or(Refusal::NoEvidence)
    }
}

/// It remembers each pair of subterms, by address, which keeps it polynomial.
struct Search<'a, 's> {
    cx: &'a Context,
    system: &'s Multisteps<'s>,
    known: FxHashMap<(*const Cell, *const Cell), Option<Sequence<'a>>>,
    budget: Budget,
}

impl<'a> Search<'a, '_> {
    fn between(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> Result<Option<Sequence<'a>>> {
        let addresses = (s.cells().as_ptr(), t.cells().as_ptr());
        if let Some(&found) = self.known.get(&addresses) {
            return Ok(found);
        }
        self.budget.spend(1).map_err(refusal)?;
        let found = with_stack(|| {
            if s.head() == t.head()
                && let Some(arguments) = self.each_between(s.args().zip(t.args()))?
            {
                return self.in_arguments(arguments, &StepsNode::Stop).map(Some);
            }
            self.at_root(s, t)
        })?;
        self.known.insert(addresses, found);
        Ok(found)
    }

    fn each_between<'t>(
        &mut self,
        pairs: impl Iterator<Item = (TermRef<'t>, TermRef<'t>)>,
    ) -> Result<Option<Vec<Sequence<'a>>>> {
        pairs.map(|(s, t)| self.between(s, t)).collect()
    }

    /// A multistep that contracts `s` itself. Nothing happens in an argument that the rule erases.
    fn at_root(&mut self, s: TermRef<'_>, t: TermRef<'_>) -> Result<Option<Sequence<'a>>> {
        let mut numbers = Vec::new();
        self.system.left_sides.find_generalization([s], &mut Walk::default(), |number, _| {
            numbers.push(number);
            None::<()>
        });
        for number in numbers {
            let [lhs, rhs] = self.system.rules[number].sides();
            let Some((before, after)) = match_subterms([lhs], [s]).zip(match_subterms([rhs], [t])) else { continue };
            let kept = before.iter().filter_map(|(&x, &value)| Some((x, (value, *after.get(&x)?))));
            if let Some(inside) = self.each_between(kept.clone().map(|(_, pair)| pair))? {
                let contraction = self.cx.alloc(ContractionNode(number as u64, &ListNode::Nil))?;
                let last = self.cx.alloc(StepsNode::AtRoot(contraction, &StepsNode::Stop))?;
                return self.below(lhs, &kept.map(|(x, _)| x).zip(inside).collect(), last).map(Some);
            }
        }
        Ok(None)
    }

    /// The steps at the variables of a pattern. Unless it is a variable itself, `next` follows them.
    fn below(
        &self,
        pattern: TermRef<'_>,
        steps: &FxHashMap<Var, Sequence<'a>>,
        next: Sequence<'a>,
    ) -> Result<Sequence<'a>> {
        if let Some(x) = pattern.as_var() {
            return Ok(steps.get(&x).copied().unwrap_or(&StepsNode::Stop));
        }
        let arguments = pattern.args().map(|argument| with_stack(|| self.below(argument, steps, &StepsNode::Stop)));
        self.in_arguments(arguments.collect::<Result<_>>()?, next)
    }

    fn in_arguments(&self, mut arguments: Vec<Sequence<'a>>, next: Sequence<'a>) -> Result<Sequence<'a>> {
        while arguments.pop_if(|last| matches!(last, StepsNode::Stop)).is_some() {}
        if arguments.is_empty() {
            return Ok(next);
        }
        self.cx.alloc(StepsNode::InArguments(build::list(self.cx, arguments)?, next))
    }
}
