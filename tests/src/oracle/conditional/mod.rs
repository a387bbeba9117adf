//! Trials of infeasibility and of confluence, against conditional rewriting on small ground terms.

mod constants;
mod proofs;
mod rewriting;
mod unraveling;

use fastrand::Rng;

use super::term::Term::{self, App, Var};
use super::term::{Pair, Substitution, Symbol, ground_terms, listed, steps, unify};
use super::{Product, Trial, certifies};
pub use constants::{conditional_answer_trial, conditional_step_trial};
use rewriting::Rewriting;
pub use unraveling::unraveling_trial;

const SIGNATURE: [Symbol; 6] = [("a", 0), ("b", 0), ("c", 0), ("g", 1), ("h", 1), ("f", 2)];
const DEPTH: usize = 3;

type Rule = (Pair, Vec<Pair>);

fn conditions_text(conditions: &[Pair]) -> String {
    conditions.iter().map(|(s, t)| format!("{s} == {t}")).collect::<Vec<_>>().join(", ")
}

fn rules_text(rules: &[Rule], separator: &str) -> String {
    let text = |((lhs, rhs), conditions): &Rule| {
        format!("{lhs} -> {rhs}{}{}", if conditions.is_empty() { "" } else { " | " }, conditions_text(conditions))
    };
    rules.iter().map(text).collect::<Vec<_>>().join(separator)
}

fn cops(rules: &[Rule]) -> String {
    format!("(CONDITIONTYPE ORIENTED) (VAR x0 x1 x2) (RULES {})", rules_text(rules, "\n"))
}

fn ctrs(rules: &[Rule]) -> String {
    format!("ctrs(conditionType(oriented) rules(\"{}\"))", rules_text(rules, "; "))
}

fn random_pairs(count: usize, variables: usize, random: &mut Rng) -> Vec<Pair> {
    (0..count)
        .map(|_| {
            [random.usize(..3), random.usize(..2)]
                .map(|depth| Term::random(&SIGNATURE, variables, depth, random))
                .into()
        })
        .collect()
}

fn random_rules(random: &mut Rng) -> Vec<Rule> {
    let rule = |_| {
        let (name, arity) = SIGNATURE[random.usize(2..6)];
        let lhs = if random.u8(..30) == 0 {
            Var(0)
        } else {
            App(
                name,
                (0..arity).map(|_| Term::random(&SIGNATURE, 2, usize::from(random.u8(..3) == 0), random)).collect(),
            )
        };
        let variables = if random.u8(..5) == 0 { 3 } else { lhs.variables().len().min(1) };
        let mut conditions = random_pairs([0, 0, 1, 1, 2][random.usize(..5)], variables, random);
        let mut rhs = Term::random(&SIGNATURE, variables, 1, random);
        // Conditions that can be inlined, or nearly so.
        for (s, t) in &mut conditions {
            match random.u8(..8) {
                0 => *s = Var(random.usize(..2)),
                1 => *t = Var(random.usize(..3)),
                2 => (*t, rhs) = (Var(2), rhs.with_first_argument(Var(2))),
                _ => {}
            }
        }
        ((lhs, rhs), conditions)
    };
    (0..3).map(rule).collect()
}

/// A query that is certified or proved infeasible has no small solution.
pub fn infeasibility_trial(seed: u64, product: &dyn Product) -> Trial {
    let random = &mut Rng::with_seed(seed);
    let (rules, mut query) = (random_rules(random), random_pairs(random.usize(1..3), 2, random));
    if let ([first, second], shared @ (0 | 1)) = (&mut query[..], random.u8(..4)) {
        *if shared == 0 { &mut second.0 } else { &mut second.1 } = first.1.clone();
    }
    // Few rules rewrite `a`, so the verdict then turns on the side conditions of the proof.
    if random.u8(..3) == 0 {
        query = vec![(App("a", Vec::new()), App("b", Vec::new()))];
    }
    let proof = proofs::infeasibility(&rules, &query, random);
    judge_query(&rules, &query, &proof, seed.is_multiple_of(8), product)
}

/// The same for the tests on caps alone, with many small rules and with variables that have several targets.
pub fn reachability_trial(seed: u64, product: &dyn Product) -> Trial {
    let random = &mut Rng::with_seed(seed);
    let small = |variables: usize, random: &mut Rng| loop {
        let term = Term::random(&SIGNATURE, variables, random.usize(..3), random);
        if term.size() < 5 && (!matches!(term, Var(_)) || random.u8(..6) == 0) {
            break term;
        }
    };
    let mut rules: Vec<Rule> =
        (0..random.usize(..7)).map(|_| ((small(2, random), small(1, random)), Vec::new())).collect();
    let condition =
        |_| (if random.u8(..3) == 0 { small(2, random) } else { Var(random.usize(..5) / 4) }, small(3, random));
    let mut query: Vec<Pair> = (0..1 + seed as usize % 4).map(condition).collect();
    // Three targets of one variable, of which each two may have a common ancestor.
    if seed % 4 == 2 && random.bool() {
        let targets = ["a", "b", "c"].map(|name| App(name, Vec::new()));
        for (name, arity) in &SIGNATURE[3..] {
            let source = App(name, vec![Var(0); *arity]);
            let reached = targets.iter().filter(|_| random.u8(..3) > 0);
            rules.extend(reached.map(|target| ((source.clone(), target.clone()), Vec::new())));
        }
        rules.drain(..rules.len().saturating_sub(8));
        query = targets.map(|target| (Var(0), target)).into();
    }
    let tcap = "nonreachabilityProof(nonreachableTcap)";
    let tcap =
        if seed.is_multiple_of(5) { format!("nonreachabilityProof(nonreachableReverse({tcap}))") } else { tcap.into() };
    judge_query(
        &rules,
        &query,
        &format!("infeasibilityProof(infeasibleCompoundConditions(name:p {tcap}))"),
        false,
        product,
    )
}

fn judge_query(rules: &[Rule], query: &[Pair], proof: &str, also_prove: bool, product: &dyn Product) -> Trial {
    let claim = format!("infeasibilityInput({} infeasibilityQuery({}))", ctrs(rules), listed(query, "->"));
    let text = format!("cpf3({claim} infeasibility yes {proof})");
    let problem = format!("{} (CONDITION {})", cops(rules), conditions_text(query));
    if !(certifies(product, &text)? || (also_prove && product.proves(&problem))) {
        return Ok(false);
    }
    match Rewriting::new(rules).solutions(query, &Substitution::new(), DEPTH).first() {
        Some(solution) => Err(format!("{solution:?} solves the query of\n{text}")),
        None => Ok(true),
    }
}

/// Three rules that mostly have the shape of an orthogonal system. Often two of them test one term for two results.
fn shaped_rules(random: &mut Rng) -> Vec<Rule> {
    let has_shape = |((lhs, rhs), conditions): &Rule| {
        lhs.variables().len() < 2
            && rhs.variables().iter().all(|x| lhs.variables().contains(x))
            && conditions.iter().all(|(_, t)| t.size() == 1 && t.variables().is_empty())
    };
    let mut rules: Vec<Rule> =
        std::iter::repeat_with(|| random_rules(random)).flatten().filter(has_shape).take(2).collect();
    if random.bool() && !rules[0].1.is_empty() {
        rules[1] = rules[0].clone();
        (rules[1].0.1, rules[1].1[0].1) = [(); 2].map(|()| Term::random(&SIGNATURE, 0, 0, random)).into();
    }
    rules.push(random_rules(random).remove(0));
    rules
}

/// A proof by almost-orthogonality, with up to two entries for each overlap.
fn orthogonality(rules: &[Rule], random: &mut Rng) -> String {
    if random.u8(..3) == 0 {
        return "conditionalCrProof(almostOrthogonal)".to_owned();
    }
    let apart = |term: &Term| term.map(&|x| Var(x + 3));
    let mut entries = String::new();
    for (((lhs, _), outer), ((other, _), inner)) in
        rules.iter().flat_map(|outer| rules.iter().map(move |inner| (outer, inner)))
    {
        for (_, subterm) in lhs.subterms().into_iter().filter(|(_, subterm)| !matches!(subterm, Var(_))) {
            let Some(unifier) = unify(subterm, &apart(other)) else { continue };
            let outer: Vec<Pair> = outer.iter().map(|(s, t)| (s.apply(&unifier), t.apply(&unifier))).collect();
            let inner: Vec<Pair> =
                inner.iter().map(|(s, t)| (apart(s).apply(&unifier), apart(t).apply(&unifier))).collect();
            for _ in 0..random.usize(1..3) {
                entries += &proofs::overlap(rules, &outer, &inner, random);
            }
        }
    }
    format!("conditionalCrProof(almostOrthogonalModuloInfeasibility(aoInfeasibleConditions({entries})))")
}

/// In a system that is certified or proved confluent, no small ground term has two normal forms.
pub fn confluence_trial(seed: u64, product: &dyn Product) -> Trial {
    let random = &mut Rng::with_seed(seed);
    let rules = shaped_rules(random);
    let proof = if random.u8(..3) == 0 {
        let (inlined, children) = proofs::inlining(&rules, false, random);
        format!("conditionalCrProof(inlineConditions({children} {}))", orthogonality(&inlined, random))
    } else {
        orthogonality(&rules, random)
    };
    let text = format!("cpf3(ctrsInput({}) confluence yes {proof})", ctrs(&rules));
    if !(certifies(product, &text)? || (seed.is_multiple_of(8) && product.proves(&cops(&rules)))) {
        return Ok(false);
    }
    judge_confluence(&rules, &text)
}

fn judge_confluence(rules: &[Rule], text: &str) -> Trial {
    let (mut rewriting, underlying): (_, Vec<Pair>) =
        (Rewriting::new(rules), rules.iter().map(|rule| rule.0.clone()).collect());
    for term in ground_terms(&SIGNATURE, 4) {
        // Only a term that no left side matches is sure to be normal.
        let normal_forms: Vec<Term> = rewriting
            .reachable(&term, DEPTH)
            .into_iter()
            .filter(|term| steps(term, &underlying, &rewriting.pool).is_empty())
            .collect();
        if normal_forms.len() > 1 {
            return Err(format!("{term} has the normal forms {normal_forms:?} in\n{text}"));
        }
    }
    Ok(true)
}
