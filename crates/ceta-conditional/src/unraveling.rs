//! Unravelings that reflect confluence (Gmeiner, Nishida and Gramlich; Winkler and Thiemann).
//!
//! The rule `l → r if s1 → t1, …, sn → tn` becomes `l → U1(s1,Z1)`, `U1(t1,Z1) → U2(s2,Z2)`, …, `Un(tn,Zn) → r`. If all these
//! are left-linear, and each `Zi` keeps the variables of `l`, they reach no further terms without a `U`. Then the system is
//! confluent if they are.

use ceta_rewriting::{Failure, Reason};
use ceta_terms::{Equation, Name, Signature, Term, TermRef, Var};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::ConditionalRule;

/// A conditional rule, with the unconditional ones for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnraveledRule {
    /// The rule, literally.
    pub rule: ConditionalRule,
    /// One more than it has conditions, in order.
    pub rules: Vec<Equation>,
}

/// What the entries have to agree on.
struct Unraveling<'a> {
    signature: &'a Signature,
    /// The names in the conditional system.
    taken: FxHashSet<&'a Name>,
    /// The rule that introduces each new name. If two entries share that, they share all rules before it.
    introductions: FxHashMap<&'a Name, &'a Equation>,
}

/// Checks that the entries unravel the rules, and returns all their unconditional ones.
pub fn check_unraveling(
    rules: &[ConditionalRule],
    entries: &[UnraveledRule],
    signature: &Signature,
) -> Result<Vec<Equation>, Failure> {
    let system: FxHashSet<&ConditionalRule> = rules.iter().collect();
    let listed: FxHashSet<&ConditionalRule> = entries.iter().map(|entry| &entry.rule).collect();
    if let Some(rule) = rules.iter().find(|rule| !listed.contains(rule)) {
        return Err(Reason::Confluence.because(format!("the rule {} has no entry", rule.describe(signature))));
    }
    let taken = rules.iter().flat_map(|rule| rule.pairs()).flat_map(Equation::symbols).map(|it| signature.name(it));
    let mut unraveling = Unraveling { signature, taken: taken.collect(), introductions: FxHashMap::default() };
    for entry in entries {
        require(system.contains(&entry.rule), || "it is not literally a rule of the system".to_owned())
            .and_then(|()| unraveling.entry(entry))
            .map_err(|failure| failure.within(format!("the unraveling of {}", entry.rule.describe(signature))))?;
    }
    Ok(entries.iter().flat_map(|entry| entry.rules.iter().cloned()).collect())
}

fn require(holds: bool, message: impl FnOnce() -> String) -> Result<(), Failure> {
    Reason::Confluence.unless(holds, message)
}

impl<'a> Unraveling<'a> {
    fn entry(
        &mut self,
        UnraveledRule { rule: ConditionalRule { rule, conditions }, rules }: &'a UnraveledRule,
    ) -> Result<(), Failure> {
        let signature = self.signature;
        require(rules.len() == conditions.len() + 1, || "it needs one rule more than there are conditions".to_owned())?;
        require(rule.lhs.view().as_var().is_none(), || "its left side is a variable".to_owned())?;
        if let Some(rule) = rules.iter().find(|rule| !rule.lhs.view().is_linear()) {
            return Err(
                Reason::Confluence.because(format!("the rule {} is not left-linear", signature.brief(rule.as_rule())))
            );
        }
        let (mut bound, mut expected) = (FxHashSet::from_iter(rule.lhs.view().variables()), rule.lhs.clone());
        for (index, (condition, step)) in conditions.iter().zip(rules).enumerate() {
            self.require_side(step, step.lhs.view(), expected.view())?;
            self.require_bound(condition.lhs.view(), &bound)?;
            let (context, next) = self.introduction(step, condition)?;
            let later = conditions[index + 1..].iter().flat_map(Equation::variables);
            let needed = rule.variables().chain(condition.rhs.view().variables()).chain(later);
            if let Some(x) = needed.into_iter().find(|x| bound.contains(x) && !context.contains(x)) {
                let (term, x) = (signature.brief(&step.rhs), signature.show(x));
                return Err(Reason::Confluence.because(format!("{term} does not keep the variable {x}")));
            }
            bound.extend(condition.rhs.view().variables());
            expected = next;
        }
        let last = &rules[conditions.len()];
        self.require_side(last, last.lhs.view(), expected.view())?;
        self.require_side(last, last.rhs.view(), rule.rhs.view())?;
        self.require_bound(rule.rhs.view(), &bound)
    }

    /// For a rule that leads to `U(s,Z)`, with `s → t` as the condition: the variables `Z`, and `U(t,Z)`.
    fn introduction(&mut self, step: &'a Equation, condition: &Equation) -> Result<(FxHashSet<Var>, Term), Failure> {
        let (signature, call) = (self.signature, step.rhs.view());
        let context: FxHashSet<Var> = call.args().skip(1).filter_map(TermRef::as_var).collect();
        let is_call = call.args().next() == Some(condition.lhs.view()) && context.len() + 1 == call.args().count();
        let symbol = call.root().filter(|_| is_call).ok_or_else(|| {
            let (call, s) = (signature.brief(call), signature.brief(&condition.lhs));
            Reason::Confluence.because(format!("{call} is no symbol applied to {s} and to distinct variables"))
        })?;
        let name = signature.name(symbol);
        require(!self.taken.contains(name), || format!("the name {name} occurs in the conditional system"))?;
        let first = *self.introductions.entry(name).or_insert(step);
        require(first == step, || {
            let [first, step] = [first, step].map(|rule| signature.brief(rule.as_rule()));
            format!("the name {name} is introduced by two different rules, {first} and {step}")
        })?;
        Ok((context, Term::apply(symbol, [condition.rhs.view()].into_iter().chain(call.args().skip(1)))))
    }

    fn require_side(&self, rule: &Equation, side: TermRef<'_>, expected: TermRef<'_>) -> Result<(), Failure> {
        require(side == expected, || {
            let [side, expected] = [side, expected].map(|term| self.signature.brief(term));
            format!("the rule {} has {side} in place of {expected}", self.signature.brief(rule.as_rule()))
        })
    }

    fn require_bound(&self, term: TermRef<'_>, bound: &FxHashSet<Var>) -> Result<(), Failure> {
        let Some(x) = term.variables().find(|x| !bound.contains(x)) else { return Ok(()) };
        let (x, term) = (self.signature.show(x), self.signature.brief(term));
        Err(Reason::Confluence.because(format!(
            "the variable {x} of {term} is bound neither by the left side nor by an earlier condition"
        )))
    }
}
