//! Proofs of termination: rule removal, and then dependency pairs.

use ceta_orders::Relation;
use ceta_termination::{
    Component, Demand, PairProof, ReductionPair, RuleRemoval, Selection, TerminationProof, TerminationStep,
    dependency_graph, dependency_pairs, reversed, usable_rules,
};
use ceta_terms::{Equation, Signature, Term, match_subterms};
use ceta_trs::{Reducts, Shape, Trs};

use crate::effort::Effort;
use crate::orders::{self, Family};
use crate::rules::{indexed, size, subset};

/// Whether a term has an instance of the pattern among its subterms.
fn embeds(pattern: &Term, term: &Term) -> bool {
    term.view().subterms().any(|(_, subterm)| match_subterms([pattern.view()], [subterm]).is_some())
}

/// Whether the rule alone can plainly go on for ever.
pub(crate) fn loops(rule: &Equation) -> bool {
    !Shape::WELL_FORMED.iter().all(|shape| shape.fits(rule)) || embeds(&rule.lhs, &rule.rhs)
}

/// Whether a few steps from the right side of a rule lead to a term in which it applies to the whole left side again.
fn loops_with(rule: &Equation, trs: &Trs<'_>, effort: &Effort<'_>) -> bool {
    let mut reducts = Reducts::new(trs, rule.rhs.view());
    let mut tried = 0;
    let found = reducts.search(4, |term| {
        tried += 1;
        Ok(tried > 30 || embeds(&rule.lhs, term))
    });
    effort.spend(4 * reducts.work());
    matches!(found, Ok(Some(_))) && tried <= 30
}

/// One round of removal, which takes all that its order makes decrease.
fn removal(
    candidates: &[Equation],
    others: &[Equation],
    demand: Demand,
    signature: &Signature,
    effort: &Effort<'_>,
) -> Option<RuleRemoval> {
    let order =
        Family::of_round(effort).iter().find_map(|&family| orders::find(family, candidates, others, demand, effort))?;
    let pair = ReductionPair::new(&order, demand, signature, ceta_rewriting::Limits::default()).ok()?;
    let decreases = |rule: &&Equation| matches!(pair.relate(rule.sides()), Ok(Relation::Greater));
    let removed: Vec<Equation> = candidates.iter().filter(decreases).cloned().collect();
    drop(pair);
    (!removed.is_empty()).then_some(RuleRemoval { order, selection: Selection::Removed(removed) })
}

/// Removes rules for as long as an order is found. Returns the steps, and the strict rules that are left.
pub(crate) fn remove_rules(
    strict: &[Equation],
    weak: &[Equation],
    signature: &Signature,
    effort: &Effort<'_>,
) -> (Vec<TerminationStep>, Vec<Equation>) {
    let (mut strict, mut weak, mut steps) = (strict.to_vec(), weak.to_vec(), Vec::new());
    while !strict.is_empty()
        && let Some(removal) = removal(&[&strict[..], &weak].concat(), &[], Demand::Monotone, signature, effort)
    {
        let step = TerminationStep::Remove(removal);
        (strict, weak) = (step.apply(&strict), step.apply(&weak));
        steps.push(step);
    }
    (steps, strict)
}

/// A proof that the strict rules terminate relative to the weak ones. The signature gets the marked symbols.
pub(crate) fn prove(
    strict: &[Equation],
    weak: &[Equation],
    signature: &mut Signature,
    effort: &Effort<'_>,
) -> Option<TerminationProof> {
    let rules = [strict, weak].concat();
    let trs = indexed(&rules, effort);
    if strict.iter().any(|rule| loops(rule) || loops_with(rule, &trs, effort)) {
        return None;
    }
    let (mut steps, left) = remove_rules(strict, weak, signature, effort);
    if left.is_empty() {
        return Some(TerminationProof { steps, pairs: None });
    }
    (weak.is_empty() && effort.may_leave_kernel()).then_some(())?;
    let mirrored: Option<Vec<Equation>> = left.iter().map(reversed).collect();
    let pairs = by_pairs(&left, signature, effort).or_else(|| {
        steps.push(TerminationStep::Reverse);
        by_pairs(&mirrored?, signature, effort)
    })?;
    Some(TerminationProof { steps, pairs: Some(pairs) })
}

fn by_pairs(rules: &[Equation], signature: &mut Signature, effort: &Effort<'_>) -> Option<(Vec<Equation>, PairProof)> {
    let mut pairs = dependency_pairs(rules, signature, effort.limits()).ok()?;
    pairs.sort_unstable();
    pairs.dedup();
    let proof = no_chain(&pairs, rules, signature, effort)?;
    Some((pairs, proof))
}

fn no_chain(pairs: &[Equation], rules: &[Equation], signature: &Signature, effort: &Effort<'_>) -> Option<PairProof> {
    if pairs.is_empty() {
        return Some(PairProof::Empty);
    }
    effort.spend(4 * pairs.len() * size(pairs));
    effort.check()?;
    let mut components = Vec::new();
    for (members, is_cycle) in strong_components(&dependency_graph(pairs, rules, effort.limits()).ok()?) {
        let pairs = subset(pairs, |pair| members.contains(&pair));
        let proof = if is_cycle { Some(remove_pairs(&pairs, rules, signature, effort)?) } else { None };
        components.push(Component { pairs, proof });
    }
    Some(PairProof::Graph(components))
}

fn remove_pairs(
    pairs: &[Equation],
    rules: &[Equation],
    signature: &Signature,
    effort: &Effort<'_>,
) -> Option<PairProof> {
    let usable =
        usable_rules(rules, pairs.iter().map(|pair| pair.rhs.view()).collect(), |_, _| true, effort.limits()).ok()?;
    let usable = subset(rules, |rule| usable.contains(&rule));
    let removal = removal(pairs, &usable, Demand::Valid, signature, effort)?;
    let remaining = Vec::from_iter(removal.selection.partition(pairs.iter().collect()).1.into_iter().cloned());
    Some(PairProof::Remove {
        removal,
        usable: Some(usable),
        proof: Box::new(no_chain(&remaining, rules, signature, effort)?),
    })
}

/// The strongly connected components, with no edge to an earlier one, and whether each has an edge.
fn strong_components(graph: &[Vec<usize>]) -> Vec<(Vec<usize>, bool)> {
    let reached_from = |start: usize| {
        let (mut is_reached, mut pending) = (vec![false; graph.len()], vec![start]);
        while let Some(node) = pending.pop() {
            if !std::mem::replace(&mut is_reached[node], true) {
                pending.extend(&graph[node]);
            }
        }
        is_reached
    };
    let reaches: Vec<Vec<bool>> = (0..graph.len()).map(reached_from).collect();
    let members =
        |node: usize| Vec::from_iter((0..graph.len()).filter(|&other| reaches[node][other] && reaches[other][node]));
    let mut components: Vec<Vec<usize>> = (0..graph.len()).map(members).collect();
    // A component reaches more than any other that it reaches.
    components.sort_by_cached_key(|nodes| (reaches[nodes[0]].iter().filter(|&&it| !it).count(), nodes[0]));
    components.dedup();
    let has_edge = |nodes: &[usize]| nodes.len() > 1 || graph[nodes[0]].contains(&nodes[0]);
    components.into_iter().map(|nodes| (nodes.clone(), has_edge(&nodes))).collect()
}
