//! Confluence is persistent: well-sorted rules are confluent on all terms if they are on those of each sort (Aoto and
//! Toyama).

use std::collections::{BTreeMap, BTreeSet};

use ceta_rewriting::{Failure, Limits, Reason};
use ceta_terms::{Equation, Head, Signature, Symbol, Var};
use ceta_trs::Shape;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Checker, CrDisproof, CrProof};

/// A symbol with its sorts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SortedSymbol {
    /// The symbol.
    pub symbol: Symbol,
    /// The sort of each argument.
    pub arguments: Vec<String>,
    /// The sort of an application.
    pub result: String,
}

/// A many-sorted signature.
struct Sorts<'a> {
    symbols: FxHashMap<Symbol, &'a SortedSymbol>,
    /// For each result sort, the sorts of all subterms of its terms.
    reached: BTreeMap<&'a str, BTreeSet<&'a str>>,
    signature: &'a Signature,
}

impl<'a> Sorts<'a> {
    fn new(declared: &'a [SortedSymbol], signature: &'a Signature, limits: Limits) -> Result<Sorts<'a>, Failure> {
        let (mut symbols, mut below) = (FxHashMap::default(), BTreeMap::<&str, BTreeSet<&str>>::new());
        for entry in declared {
            let name = signature.show(entry.symbol);
            let is_new = symbols.insert(entry.symbol, entry).is_none();
            Reason::Confluence.unless(is_new && entry.arguments.len() == signature.arity(entry.symbol), || {
                format!("the symbol {name} must be declared once, with a sort for each argument")
            })?;
            below.entry(&entry.result).or_default().extend(entry.arguments.iter().map(String::as_str));
        }
        let (mut reached, mut budget) = (BTreeMap::new(), ceta_rewriting::Budget::new(limits));
        for &sort in below.keys() {
            let (mut sorts, mut pending) = (BTreeSet::new(), vec![sort]);
            while let Some(next) = pending.pop() {
                budget.spend(1)?;
                if sorts.insert(next) {
                    pending.extend(below.get(next).into_iter().flatten());
                }
            }
            reached.insert(sort, sorts);
        }
        Ok(Sorts { symbols, reached, signature })
    }

    /// The sort of both sides of a well-formed rule.
    fn of_rule(&self, rule: &Equation) -> Result<&'a str, Failure> {
        let fault = |cause: String| {
            let rule = self.signature.brief(rule.as_rule());
            Reason::Confluence.because(format!("the rule {rule} is not well sorted: {cause}"))
        };
        let declared = |symbol: Symbol| {
            self.symbols.get(&symbol).ok_or_else(|| fault(format!("{} is not declared", self.signature.show(symbol))))
        };
        let root = rule.lhs.view().root().ok_or_else(|| fault("its left side is a variable".to_owned()))?;
        let sort = declared(root)?.result.as_str();
        let (mut variables, mut pending) =
            (FxHashMap::<Var, &str>::default(), rule.sides().map(|it| (it, sort)).to_vec());
        while let Some((term, expected)) = pending.pop() {
            let actual = match term.head() {
                Head::Var(variable) => *variables.entry(variable).or_insert(expected),
                Head::Symbol(symbol) => {
                    let entry = declared(symbol)?;
                    pending.extend(term.args().zip(entry.arguments.iter().map(String::as_str)));
                    &entry.result
                }
            };
            if actual != expected {
                let term = self.signature.brief(term);
                return Err(fault(format!("{term} has the sort {actual:?}, and stands where {expected:?} belongs")));
            }
        }
        Ok(sort)
    }

    /// For each result sort, the rules that can apply inside its terms.
    fn components<'r>(&self, rules: &'r [Equation]) -> Result<Vec<(&'a str, Vec<&'r Equation>)>, Failure> {
        let sorts: Vec<&str> = rules.iter().map(|rule| self.of_rule(rule)).collect::<Result<_, _>>()?;
        let within = |reached: &BTreeSet<&str>| {
            rules.iter().zip(&sorts).filter(|it| reached.contains(it.1)).map(|it| it.0).collect()
        };
        Ok(self.reached.iter().map(|(&sort, reached)| (sort, within(reached))).collect())
    }

    /// Whether a sort reaches each one that reaches it.
    fn is_maximal(&self, sort: &str) -> bool {
        self.reached.iter().all(|(other, below)| !below.contains(sort) || self.reached[sort].contains(other))
    }
}

/// The rules for each result sort, with whether that sort is maximal.
pub fn sorted_components(
    rules: &[Equation],
    declared: &[SortedSymbol],
    signature: &Signature,
    limits: Limits,
) -> Result<Vec<(Vec<Equation>, bool)>, Failure> {
    let sorts = Sorts::new(declared, signature, limits)?;
    let components = sorts.components(rules)?.into_iter();
    Ok(components.map(|(sort, rules)| (rules.into_iter().cloned().collect(), sorts.is_maximal(sort))).collect())
}

fn up_to_renaming<'r>(rules: impl IntoIterator<Item = &'r Equation>) -> FxHashSet<Equation> {
    rules.into_iter().map(Equation::canonical).collect()
}

impl Checker<'_> {
    /// Each term of a sort is a subterm of a term of a maximal sort, and is rewritten only by the rules for that.
    pub(crate) fn decomposition(
        &self,
        rules: &[Equation],
        declared: &[SortedSymbol],
        components: &[(Vec<Equation>, CrProof)],
    ) -> Result<(), Failure> {
        self.require_shape(rules, Shape::WELL_FORMED)?;
        let sorts = Sorts::new(declared, self.signature, self.limits)?;
        let listed: Vec<_> = components.iter().map(|(rules, _)| up_to_renaming(rules)).collect();
        for (sort, needed) in sorts.components(rules)?.into_iter().filter(|(sort, _)| sorts.is_maximal(sort)) {
            self.limits.check_deadline()?;
            Reason::Confluence.unless(needed.is_empty() || listed.contains(&up_to_renaming(needed.clone())), || {
                let needed = Vec::from_iter(needed.iter().take(10).map(|rule| self.show(rule))).join("\n  ");
                format!("no component has exactly the rules for the maximal sort {sort:?}, among which are\n  {needed}")
            })?;
        }
        for ((rules, proof), number) in components.iter().zip(1..) {
            self.require_shape(rules, Shape::WELL_FORMED)?;
            sorts.components(rules)?;
            self.premise(rules, proof, &format!("component {number}"))?;
        }
        Ok(())
    }

    /// If the rules were confluent, those for each sort would be.
    pub(crate) fn refuted_component(
        &self,
        rules: &[Equation],
        declared: &[SortedSymbol],
        component: &[Equation],
        proof: &CrDisproof,
    ) -> Result<(), Failure> {
        self.require_shape(rules, Shape::WELL_FORMED)?;
        let (sorts, listed) = (Sorts::new(declared, self.signature, self.limits)?, up_to_renaming(component));
        Reason::Confluence
            .unless(sorts.components(rules)?.into_iter().any(|(_, it)| up_to_renaming(it) == listed), || {
                "the component is not the set of all rules for a sort and the sorts below it".to_owned()
            })?;
        self.refuted_premise(component, proof, "the component")
    }
}
