//! Nearest misses, and errors in words. No verdict depends on this file.

use ceta_orders::Comparison;
use ceta_terms::{Equation, Position, Printable, Signature, Term, TermRef, match_terms, step_offsets};

use crate::{ConfluenceError, CriticalPair, Item, Kind, ResultMismatch, State, StepError, StepFault};

/// How many differing items of each sort a message lists.
const LISTED: usize = 5;

impl<'a> From<&'a Item> for Printable<'a> {
    fn from(item: &'a Item) -> Self {
        Printable::Pair(item.sides.sides(), if item.kind == Kind::Rule { "->" } else { "=" })
    }
}

impl Item {
    fn describe(&self, signature: &Signature) -> String {
        format!("the {} {}", if self.kind == Kind::Rule { "rule" } else { "equation" }, signature.brief(self))
    }

    /// The relation to `other`, if the two differ only in direction or kind.
    fn likeness(&self, other: &Item) -> Option<&'static str> {
        match (
            self.kind == other.kind,
            self.sides.is_variant_of(&other.sides),
            self.sides.flipped().is_variant_of(&other.sides),
        ) {
            (true, false, true) if other.kind == Kind::Equation => Some("the mirrored equation"),
            (true, false, true) => Some("the mirrored rule"),
            (false, same, mirrored) if same || mirrored => {
                Some(if other.kind == Kind::Rule { "the same pair as a rule" } else { "the same pair as an equation" })
            }
            _ => None,
        }
    }
}

/// The number of cells outside the longest common prefix and suffix, with all variables alike.
fn distance(s: TermRef<'_>, t: TermRef<'_>) -> usize {
    let alike = |(a, b): &(&ceta_terms::Cell, &ceta_terms::Cell)| a.as_symbol() == b.as_symbol();
    let prefix = s.cells().iter().zip(t.cells()).take_while(alike).count();
    let suffix = s.cells()[prefix..].iter().rev().zip(t.cells()[prefix..].iter().rev()).take_while(alike).count();
    s.size() + t.size() - 2 * (prefix + suffix)
}

impl State<'_> {
    pub(crate) fn diagnose_missing(&self, kind: Kind, lhs: &Term, rhs: &Term) -> Box<StepFault> {
        let wanted = Item { kind, sides: Equation::new(lhs.clone(), rhs.clone()) };
        let far =
            |item: &&Item| distance(item.sides.lhs.view(), lhs.view()) + distance(item.sides.rhs.view(), rhs.view());
        let nearest = self
            .items()
            .find(|item| item.sides.size() == wanted.sides.size() && wanted.likeness(item).is_some())
            .or_else(|| self.items().filter(|item| item.kind == kind).min_by_key(far))
            .cloned();
        Box::new(StepFault::Missing { wanted, nearest })
    }

    pub(crate) fn diagnose_step(&mut self, source: &Term, target: &Term) -> Box<StepFault> {
        let (s, t) = (source.view(), target.view());
        if let Ok(Some(rewrite)) = self.find_step(s, t, false) {
            let instance = Equation::from_sides([s.at(rewrite.offset), t.at(rewrite.offset)]);
            return Box::new(StepFault::NotDecreasing { instance, item: rewrite.item.clone() });
        }
        let backwards = self.find_step(t, s, false).ok().flatten().map(|rewrite| rewrite.item.clone());
        let innermost = step_offsets(s, t).next_back().unwrap_or(0);
        let offsets =
            step_offsets(s, t).rev().take(8).chain((innermost + 1..innermost + s.at(innermost).size()).take(24));
        let reducts = offsets.flat_map(|offset| {
            self.items().flat_map(|item| item.kind.directions().map(move |flipped| (item, flipped))).filter_map(
                move |(item, flipped)| {
                    let [lhs, rhs] = item.sides.directed(flipped);
                    let reduct = match_terms([lhs], [s.at(offset)])?.apply_within(rhs, 2 * t.size() + 100).ok()?;
                    Some((item, s.replace(offset, reduct.view())))
                },
            )
        });
        let nearest = reducts
            .take(200)
            .min_by_key(|(_, reduct)| distance(reduct.view(), t))
            .map(|(item, reduct)| (item.clone(), reduct));
        Box::new(StepFault::NoStep {
            terms: Equation::from_sides([s, t]),
            position: Position::of_offset(s, innermost),
            nearest,
            backwards,
        })
    }
}

fn not_greater(pair: &Equation, order: &Comparison, signature: &Signature) -> String {
    let [s, t] = pair.sides();
    format!(
        "{} is not greater than {}\n{}",
        signature.brief(s),
        signature.brief(t),
        order.explain_not_greater(s, t, signature)
    )
}

/// A position, unless it is too long to be of use.
fn place(position: &Position) -> String {
    if position.0.len() > 40 { format!("depth {}", position.0.len()) } else { position.to_string() }
}

impl StepError {
    /// The side condition that fails and the nearest miss, in a few lines.
    pub fn explain(&self, order: &Comparison, signature: &Signature) -> String {
        let mut lines = vec![self.fault.to_string()];
        match &*self.fault {
            StepFault::Missing { wanted, nearest } => {
                lines = vec![format!("{} is not in the current state", wanted.describe(signature))];
                lines.extend(nearest.iter().map(|nearest| match wanted.likeness(nearest) {
                    Some(likeness) => format!("{likeness} is there: {}", signature.brief(nearest)),
                    None => format!("the nearest one is {}", signature.brief(nearest)),
                }));
            }
            StepFault::NotGreater(pair) => lines.push(not_greater(pair, order, signature)),
            StepFault::NotDecreasing { instance, item } => {
                lines.push(format!(
                    "{} applies, but {}",
                    item.describe(signature),
                    not_greater(instance, order, signature)
                ));
            }
            StepFault::NoStep { terms, position, nearest, backwards } => {
                lines.push(format!("from {}\nto   {}", signature.brief(&terms.lhs), signature.brief(&terms.rhs)));
                lines.push(if terms.lhs == terms.rhs {
                    "the two terms are equal".to_owned()
                } else {
                    format!("they differ at {}", place(position))
                });
                lines.push(match (backwards, nearest) {
                    (Some(rule), _) => format!("{} makes the opposite step", rule.describe(signature)),
                    (None, Some((item, reduct))) => {
                        format!("nearest: {} gives {}", item.describe(signature), signature.brief(reduct))
                    }
                    (None, None) => "nothing in the current state applies there".to_owned(),
                });
            }
            StepFault::Overflow(_) => {}
        }
        lines.join("\n")
    }
}

impl ResultMismatch {
    /// The first few differences of each sort.
    pub fn explain(&self, signature: &Signature) -> String {
        let mut lines = vec![self.to_string()];
        for (items, others, heading) in [
            (&self.missing, &self.surplus, "claimed, but not derived"),
            (&self.surplus, &self.missing, "left over, but not claimed"),
        ] {
            for item in items.iter().take(LISTED) {
                let hint = others
                    .iter()
                    .find_map(|other| item.likeness(other))
                    .map(|likeness| format!(" (the other side has {likeness})"));
                lines.push(format!("{heading}: {}{}", item.describe(signature), hint.unwrap_or_default()));
            }
            if items.len() > LISTED {
                lines.push(format!("{heading}: {} more", items.len() - LISTED));
            }
        }
        lines.join("\n")
    }
}

impl CriticalPair {
    /// The pair, its parents and its normal forms.
    pub fn explain(&self, signature: &Signature) -> String {
        [
            format!("critical pair: {}", signature.brief(&self.sides)),
            format!("from the peak {}, by", signature.brief(&self.peak)),
            format!("  {} at {}", self.inner.describe(signature), place(&self.position)),
            format!("  {} at the root", self.outer.describe(signature)),
            format!(
                "normal forms: {} and {}",
                signature.brief(&self.normal_forms.lhs),
                signature.brief(&self.normal_forms.rhs)
            ),
        ]
        .join("\n")
    }
}

impl ConfluenceError {
    /// The message with its terms, in a few lines.
    pub fn explain(&self, order: &Comparison, signature: &Signature) -> String {
        match self {
            ConfluenceError::UnlistedSymbol(symbol, item) => {
                format!(
                    "{self}: {}/{}, which occurs in {}",
                    signature.show(*symbol),
                    signature.arity(*symbol),
                    item.describe(signature)
                )
            }
            ConfluenceError::RuleNotDecreasing(rule) => format!("{self}\n{}", not_greater(rule, order, signature)),
            ConfluenceError::NotConfluent { counterexample, pair } => {
                let [s, t] = counterexample.terms.sides().map(|term| signature.brief(term));
                let [u, v] = counterexample.normal_forms.sides().map(|term| signature.brief(term));
                format!(
                    "{self}\nthese ground terms are convertible, but have different normal forms:\n  {s} ->* {u}\n  {t} ->* {v}\n{}",
                    pair.explain(signature)
                )
            }
            ConfluenceError::Unsettled(pair) => {
                format!("{self}\n{}\nno ground counterexample was found either", pair.explain(signature))
            }
            ConfluenceError::Limit(_) => self.to_string(),
        }
    }
}
