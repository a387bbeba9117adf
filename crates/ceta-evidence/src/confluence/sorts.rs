//! Evidence for the decomposition of rules by sorts.

use std::cmp::Reverse;

use ceta_confluence::SortedSymbol;
use ceta_kernel::generated::datatypes::List;
use ceta_kernel::generated::sorted_components::{RegionNode, SortAssignment, SortAssignmentNode};
use ceta_kernel::{Context, Refusal, build};
use ceta_rewriting::Limits;
use ceta_terms::{Equation, Head};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::sequences::Numbered;
use crate::{Result, refusal};

/// For each symbol, its sort and those of its arguments. Symbols without a declaration have the sort 0.
struct Declarations(Vec<(u64, Vec<u64>)>);

impl Declarations {
    fn new(declared: &[SortedSymbol]) -> Declarations {
        let mut numbers = FxHashMap::default();
        let mut number = |sort| {
            let next = numbers.len() as u64 + 1;
            *numbers.entry(sort).or_insert(next)
        };
        let mut table = vec![(0, Vec::new()); declared.iter().map(|it| it.symbol.index() + 1).max().unwrap_or(0)];
        for entry in declared {
            table[entry.symbol.index()] = (number(&entry.result), entry.arguments.iter().map(&mut number).collect());
        }
        Declarations(table)
    }

    fn of_rule(&self, rule: &Equation) -> u64 {
        rule.lhs.view().root().and_then(|root| self.0.get(root.index())).map_or(0, |it| it.0)
    }

    /// Each variable of a rule is an argument of some symbol on its left side.
    fn of_variables<'a>(&self, cx: &'a Context, rule: &Equation) -> Result<List<'a, (u64, u64)>> {
        let mut pairs = Vec::new();
        for (_, term) in rule.lhs.view().subterms() {
            if let Head::Symbol(symbol) = term.head() {
                let (_, sorts) = self.0.get(symbol.index()).ok_or(Refusal::NoEvidence)?;
                pairs
                    .extend(term.args().zip(sorts).filter_map(|(it, &sort)| Some((it.as_var()?.index() as u64, sort))));
            }
        }
        build::list(cx, pairs)
    }

    /// The sorts that each maximal sort reaches, once for those that reach each other.
    fn regions(&self, limits: Limits) -> Result<Vec<FxHashSet<u64>>> {
        let mut below = FxHashMap::<u64, FxHashSet<u64>>::from_iter([(0, FxHashSet::default())]);
        self.0.iter().for_each(|(sort, arguments)| below.entry(*sort).or_default().extend(arguments));
        let mut regions = Vec::new();
        for &top in below.keys() {
            limits.check_deadline().map_err(refusal)?;
            let (mut sorts, mut pending) = (FxHashSet::default(), vec![top]);
            while let Some(sort) = pending.pop() {
                if sorts.insert(sort) {
                    pending.extend(below.get(&sort).into_iter().flatten());
                }
            }
            regions.push((top, sorts));
        }
        // A sort that is not maximal comes after one that reaches it.
        regions.sort_by_key(|(top, sorts)| (Reverse(sorts.len()), *top));
        let mut covered = FxHashSet::<u64>::default();
        regions.retain(|(top, sorts)| {
            let is_new = !covered.contains(top);
            covered.extend(sorts);
            is_new
        });
        Ok(regions.into_iter().map(|(_, sorts)| sorts).collect())
    }
}

fn up_to_renaming(rules: &[Equation]) -> FxHashSet<Equation> {
    rules.iter().map(Equation::canonical).collect()
}

/// The evidence that the rules are confluent if the components are.
pub(crate) fn decomposition<'a>(
    cx: &'a Context,
    rules: &[Equation],
    declared: &[SortedSymbol],
    components: &[&[Equation]],
    limits: Limits,
) -> Result<SortAssignment<'a>> {
    let (declarations, system) = (Declarations::new(declared), Numbered::new(rules));
    let listed = Vec::from_iter(components.iter().map(|rules| up_to_renaming(rules)));
    let no_search = |_: &Equation| Err(Refusal::NoEvidence);
    let regions = build::list_of(cx, declarations.regions(limits)?, |sorts| {
        limits.check_deadline().map_err(refusal)?;
        let needed = Vec::from_iter(rules.iter().filter(|rule| sorts.contains(&declarations.of_rule(rule))).cloned());
        let wanted = up_to_renaming(&needed);
        let number = listed.iter().position(|it| *it == wanted).unwrap_or(components.len());
        let component = components.get(number).copied().unwrap_or_default();
        let by_component = Numbered::new(component).simulations(cx, &needed, no_search)?;
        let by_system = system.simulations(cx, component, no_search)?;
        cx.alloc(RegionNode(build::list(cx, Vec::from_iter(sorts))?, number as u64, by_component, by_system))
    })?;
    let symbols = build::list_of(cx, &declarations.0, |(sort, of)| Ok((*sort, build::list(cx, of.iter().copied())?)))?;
    let variables = build::list_of(cx, rules, |rule| declarations.of_variables(cx, rule))?;
    cx.alloc(SortAssignmentNode(symbols, variables, regions))
}
