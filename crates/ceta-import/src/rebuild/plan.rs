//! What the record of an inference says about how to rebuild it.

use rustc_hash::FxHashMap;

use super::Cited;
use crate::facts::FactId;
use crate::step::{Inference, Parent};

/// How many rules and parents a message lists.
const LISTED: usize = 8;

/// One use of a parent.
#[derive(Clone, Debug)]
pub(super) enum Use {
    /// Superposition, or resolution: subterms are unified.
    Overlap(FactId),
    /// Vampire's demodulation: a redex is rewritten wherever it occurs.
    Demodulation(FactId),
    /// E's `rw`: one step, of a sequence that is mostly innermost and from left to right.
    Rewrite(FactId),
    /// E's `ar`: the sides are equal modulo these laws of associativity and commutativity.
    ModuloAc(Vec<FactId>),
}

/// A first clause, and what is done to it.
#[derive(Clone, Debug)]
pub(super) struct Plan {
    pub(super) start: FactId,
    pub(super) uses: Vec<Use>,
    /// Whether a rule speaks of folding or unfolding.
    pub(super) is_about_definitions: bool,
}

impl Plan {
    /// There is one if only first parents are nested, and each parent is one literal.
    pub(super) fn of(inferences: &[Inference], cited: &Cited<'_>) -> Option<Plan> {
        let by_name: FxHashMap<&str, &[FactId]> = cited.iter().copied().collect();
        let fact = |parent: &Parent| match parent {
            Parent::Step(name) => <[FactId; 1]>::try_from(*by_name.get(name.as_str())?).ok().map(|[only]| only),
            Parent::Nested(_) => None,
        };
        let start = fact(inferences.first()?.parents.first()?)?;
        let mut uses = Vec::new();
        for (index, Inference { rule, parents }) in inferences.iter().enumerate() {
            let (first, others) = parents.split_first()?;
            if index > 0 && !matches!(first, Parent::Nested(inner) if inner + 1 == index) {
                return None;
            }
            let others: Vec<FactId> = others.iter().map(fact).collect::<Option<_>>()?;
            match rule.as_str() {
                "ar" => uses.push(Use::ModuloAc(others)),
                "rw" => uses.extend(others.into_iter().map(Use::Rewrite)),
                rule if rule.contains("demodulation") => uses.extend(others.into_iter().map(Use::Demodulation)),
                _ => uses.extend(others.into_iter().map(Use::Overlap)),
            }
        }
        let is_about_definitions = inferences.iter().any(|it| it.rule.contains("fold") || it.rule == "apply_def");
        Some(Plan { start, uses, is_about_definitions })
    }

    pub(super) fn by_unification(&self) -> Plan {
        let relaxed = |it: &Use| match *it {
            Use::Demodulation(by) | Use::Rewrite(by) => Use::Overlap(by),
            _ => it.clone(),
        };
        Plan { uses: self.uses.iter().map(relaxed).collect(), ..*self }
    }
}

fn list<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let mut distinct: Vec<&str> = Vec::new();
    for name in names {
        if distinct.len() == LISTED {
            distinct.push("…");
            break;
        } else if !distinct.contains(&name) {
            distinct.push(name);
        }
    }
    distinct.join(", ")
}

/// As in `from c_0_3, c_0_7 by spm, rw`.
pub(super) fn describe(inferences: &[Inference], cited: &Cited<'_>) -> String {
    let parents = if cited.is_empty() { "nothing".to_owned() } else { list(cited.iter().map(|&(name, _)| name)) };
    format!("from {parents} by {}", list(inferences.iter().map(|inference| inference.rule.as_str())))
}
