//! Dependency pairs (Arts and Giesl): rules terminate if their pairs have no infinite chain of terminating terms.

use ceta_rewriting::{Failure, LimitError, Limits, Reason};
use ceta_terms::{Equation, Name, Signature, Symbol, Term, TermRef};
use ceta_trs::{Shape, Tcap, Trs};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Checker, Demand, ReductionPair, RuleRemoval};

/// A proof that pairs have no infinite chain. Pairs are named literally.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PairProof {
    /// There is no pair.
    Empty,
    /// The parts of the dependency graph, with no edge to an earlier one.
    Graph(Vec<Component>),
    /// Removes pairs by a reduction pair.
    Remove {
        /// The order and the pairs.
        removal: RuleRemoval,
        /// The rules that have to decrease weakly, if not all.
        usable: Option<Vec<Equation>>,
        /// The proof for the other pairs.
        proof: Box<PairProof>,
    },
}

/// A part of the dependency graph.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Component {
    /// Its pairs.
    pub pairs: Vec<Equation>,
    /// The proof for them. It needs none if it has no edge.
    pub proof: Option<PairProof>,
}

fn defined_symbols(rules: &[Equation]) -> FxHashSet<Symbol> {
    rules.iter().filter_map(|rule| rule.lhs.view().root()).collect()
}

fn sharp(symbol: Symbol, signature: &mut Signature) -> Symbol {
    signature.named_symbol(&Name::Sharp(Box::new(signature.name(symbol).clone())), signature.arity(symbol))
}

/// The pair `l♯ → u♯` for each rule `l → r` and each subterm `u` of `r` with a defined root that is no proper subterm
/// of `l`.
pub fn dependency_pairs(
    rules: &[Equation],
    signature: &mut Signature,
    limits: Limits,
) -> Result<Vec<Equation>, LimitError> {
    let (defined, mut pairs, mut budget) = (defined_symbols(rules), Vec::new(), ceta_rewriting::Budget::new(limits));
    let mut marked = |term: TermRef<'_>| term.root().map(|root| Term::apply(sharp(root, signature), term.args()));
    for rule in rules {
        let [lhs, rhs] = rule.sides();
        for (_, call) in rhs.subterms().filter(|(_, term)| term.root().is_some_and(|root| defined.contains(&root))) {
            budget.spend(lhs.size() + call.size())?;
            if !lhs.subterms().skip(1).any(|(_, subterm)| subterm == call) {
                pairs.extend(marked(lhs).zip(marked(call)).map(|(lhs, call)| Equation::new(lhs, call)));
            }
        }
    }
    Ok(pairs)
}

/// For each pair, those that may follow it in a chain: caps do not rule it out, forwards or backwards.
pub fn dependency_graph(pairs: &[Equation], rules: &[Equation], limits: Limits) -> Result<Vec<Vec<usize>>, LimitError> {
    let reversed: Vec<Equation> = rules.iter().map(Equation::flipped).collect();
    let (mut forwards, mut backwards) = (Tcap::new(rules, limits), Tcap::new(&reversed, limits));
    let mut graph = vec![Vec::new(); pairs.len()];
    for (pair, successors) in pairs.iter().zip(&mut graph) {
        limits.check_deadline()?;
        for (number, next) in pairs.iter().enumerate() {
            let (t, u) = (pair.rhs.view(), next.lhs.view());
            if forwards.may_reach(t, u)? && backwards.may_reach(u, t)? {
                successors.push(number);
            }
        }
    }
    Ok(graph)
}

/// The least set of rules, by index, that has each rule which fits a subterm of the terms or of a right side in the set.
/// Only arguments that are `regarded`, counted from 0, are looked into.
pub fn usable_rules<'t>(
    rules: &'t [Equation],
    mut terms: Vec<TermRef<'t>>,
    regards: impl Fn(Symbol, usize) -> bool,
    limits: Limits,
) -> Result<Vec<usize>, LimitError> {
    let (mut tcap, mut is_usable) = (Tcap::new(rules, limits), vec![false; rules.len()]);
    while let Some(term) = terms.pop() {
        limits.check_deadline()?;
        let (fitting, mut offsets) = (tcap.fitting_rules(term)?, vec![0]);
        while let Some(offset) = offsets.pop() {
            for &rule in &fitting[offset] {
                if !std::mem::replace(&mut is_usable[rule], true) {
                    terms.push(rules[rule].rhs.view());
                }
            }
            let (subterm, mut start) = (term.at(offset), offset + 1);
            for (number, argument) in subterm.args().enumerate() {
                offsets.extend(subterm.root().filter(|&root| regards(root, number)).map(|_| start));
                start += argument.size();
            }
        }
    }
    Ok((0..rules.len()).filter(|&rule| is_usable[rule]).collect())
}

impl Checker<'_> {
    pub(crate) fn dependency_pairs(
        &self,
        rules: &[Equation],
        listed: &[Equation],
        proof: &PairProof,
    ) -> Result<(), Failure> {
        Shape::require(Shape::WELL_FORMED, rules, self.signature, Reason::Termination)?;
        let (mut signature, defined) = (self.signature.clone(), defined_symbols(rules));
        for root in rules.iter().filter_map(|rule| rule.lhs.view().root()) {
            let marked = sharp(root, &mut signature);
            Reason::Termination.unless(!defined.contains(&marked), || {
                format!("the marked symbol {} is the root of a rule", signature.show(marked))
            })?;
        }
        let pairs = Trs::new(listed, self.limits);
        for needed in dependency_pairs(rules, &mut signature, self.limits)? {
            Reason::Termination.unless(pairs.has_variant(&needed), || {
                format!("the dependency pair {} is not listed", signature.brief(needed.as_rule()))
            })?;
        }
        self.no_chain(listed, rules, proof).map_err(|failure| failure.within("the dependency pairs"))
    }

    fn no_chain(&self, pairs: &[Equation], rules: &[Equation], proof: &PairProof) -> Result<(), Failure> {
        match proof {
            PairProof::Empty => Reason::Termination.unless(pairs.is_empty(), || {
                format!("the proof ends while pairs are left, such as {}", self.signature.brief(pairs[0].as_rule()))
            }),
            PairProof::Graph(components) => self.graph(pairs, rules, components),
            PairProof::Remove { removal, usable, proof } => {
                let remaining = self.pair_removal(pairs, rules, removal, usable.as_deref().unwrap_or(rules))?;
                self.no_chain(&remaining, rules, proof)
            }
        }
    }

    /// An infinite chain cannot go back to an earlier component, so it ends up inside one.
    fn graph(&self, pairs: &[Equation], rules: &[Equation], components: &[Component]) -> Result<(), Failure> {
        let show = |pair: &Equation| self.signature.brief(pair.as_rule()).to_string();
        let mut first_place: FxHashMap<&Equation, usize> = FxHashMap::default();
        for (place, component) in components.iter().enumerate().rev() {
            first_place.extend(component.pairs.iter().map(|pair| (pair, place)));
        }
        let place_of = |pair: &Equation| {
            let missing = || Reason::Termination.because(format!("the pair {} is in no component", show(pair)));
            first_place.get(pair).copied().ok_or_else(missing)
        };
        let places: Vec<usize> = pairs.iter().map(place_of).collect::<Result<_, _>>()?;
        for (from, successors) in dependency_graph(pairs, rules, self.limits)?.into_iter().enumerate() {
            for to in successors {
                let fault = match places[to].cmp(&places[from]) {
                    std::cmp::Ordering::Less => "leads to an earlier component",
                    std::cmp::Ordering::Equal if components[places[to]].proof.is_none() => {
                        "lies in a component that has no proof"
                    }
                    _ => continue,
                };
                let (from, to) = (show(&pairs[from]), show(&pairs[to]));
                return Err(
                    Reason::Termination.because(format!("an edge of the graph {fault}\nfrom {from}\nto   {to}"))
                );
            }
        }
        for (place, component) in components.iter().enumerate() {
            let Some(proof) = &component.proof else { continue };
            let own: Vec<Equation> =
                pairs.iter().zip(&places).filter(|(_, it)| **it == place).map(|(pair, _)| pair.clone()).collect();
            self.no_chain(&own, rules, proof).map_err(|failure| failure.within(format!("component {}", place + 1)))?;
        }
        Ok(())
    }

    /// Between the pairs of a chain of terminating terms, only usable rules matter, and two projections of a new symbol,
    /// which each of our orders can orient. So a pair that decreases strictly occurs finitely often.
    fn pair_removal(
        &self,
        pairs: &[Equation],
        rules: &[Equation],
        removal: &RuleRemoval,
        usable: &[Equation],
    ) -> Result<Vec<Equation>, Failure> {
        let order = ReductionPair::new(&removal.order, Demand::Valid, self.signature, self.limits)?;
        let (removed, remaining) = removal.selection.partition(pairs.iter().collect());
        order.orient("pair", &removed, &remaining)?;
        order.orient("usable rule", &[], &usable.iter().collect::<Vec<_>>())?;
        let (listed, calls) = (FxHashSet::from_iter(usable), pairs.iter().map(|pair| pair.rhs.view()).collect());
        for rule in usable_rules(rules, calls, |symbol, argument| order.regards(symbol, argument), self.limits)? {
            Reason::Termination.unless(listed.contains(&rules[rule]), || {
                format!("the rule {} is usable, but not listed", self.signature.brief(rules[rule].as_rule()))
            })?;
        }
        Ok(remaining.into_iter().cloned().collect())
    }
}
