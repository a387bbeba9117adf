//! The indexes, the orders and the tests for laws, each against a plain definition or a table.

use ceta_terms::{Signature, match_terms, unify};
use fastrand::Rng;

use super::{Example, random_term};
use crate::ac::{AcSubsumers, AcTerm};
use crate::bank::Bank;
use crate::code_tree::{CodeTree, EMPTY, Pattern};
use crate::fingerprints::{Occurrence, Query, SubtermIndex};
use crate::flat::{Cell, sides};
use crate::laws::{self, AcSymbols};
use crate::passive::{Overlap, Passive};
use crate::precedence::order;
use crate::schedule::PLAIN;

/// Random equations with `f` at the root of the left side.
fn random_example(count: usize) -> Example {
    let random = &mut Rng::with_seed(1);
    let mut term = || random_term(random, 2, &["x", "y", "z", "a"]);
    let axioms: Vec<_> = (0..count).map(|_| format!("f({},{}) = a", term(), term())).collect();
    Example::new(&axioms.join(";"), "a = b")
}

fn left_sides(example: &Example) -> Vec<&[Cell]> {
    example.problem.axioms.iter().map(|axiom| sides(axiom)[0]).collect()
}

#[test]
fn a_code_tree_finds_exactly_the_generalizations_also_after_removals() {
    let example = random_example(300);
    let (terms, mut tree) = (left_sides(&example), CodeTree::default());
    (0..300).for_each(|id| tree.insert(&Pattern::new(terms[id]), id as u32));
    (0..300).step_by(3).for_each(|id| tree.remove(&Pattern::new(terms[id]), id as u32));
    let mut bank = Bank::new(order(&example.problem, &PLAIN));
    for (term, axiom) in terms.iter().zip(&example.axioms) {
        let (subject, mut registers, mut at) = (bank.load(term), EMPTY, 0);
        registers[..2].copy_from_slice(&bank.node(subject).arguments);
        let mut found: Vec<_> =
            std::iter::from_fn(|| tree.next_match(&mut at, &bank.nodes, &mut registers, &mut 0)).collect();
        found.sort_unstable();
        let matches = |id: &u32| match_terms([example.axioms[*id as usize].lhs.view()], [axiom.lhs.view()]).is_some();
        assert_eq!(found, (0..300).filter(|id| id % 3 != 0).filter(matches).collect::<Vec<_>>());
    }
    (0..300).for_each(|id| tree.remove(&Pattern::new(terms[id]), id as u32));
    assert_eq!(tree.len(), 0);
}

#[test]
fn fingerprints_miss_nothing_and_rule_out_most() {
    let example = random_example(200);
    let (terms, mut index) = (left_sides(&example), SubtermIndex::new(example.problem.alphabet.len()));
    (0..200).for_each(|rule| index.insert(terms[rule as usize], Occurrence { rule, offset: 0 }));
    let mut candidates = 0;
    for (term, axiom) in terms.iter().zip(&example.axioms) {
        let [unifiable, instances] = [Query::Unifiable, Query::Instances].map(|query| {
            let mut found = Vec::new();
            index.find(query, term, |_| true, |occurrence| found.push(occurrence.rule as usize));
            found
        });
        candidates += unifiable.len();
        for (id, other) in example.axioms.iter().enumerate() {
            let [s, t] = [axiom.lhs.view(), other.lhs.view()];
            assert!(unifiable.contains(&id) || unify(s, t).unwrap().is_none());
            assert!(instances.contains(&id) || match_terms([s], [t]).is_none());
        }
    }
    assert!(candidates < 200 * 200 / 2, "{candidates}");
}

#[test]
fn a_full_queue_drops_what_would_be_chosen_last() {
    let mut passive = Passive::default();
    passive.limit(4);
    for (outer, weight) in (0..).zip([5, 3, 9, 3, 7, 1, 8]) {
        passive.push(weight, Overlap { outer, inner: 0, offset: 0 });
    }
    passive.limit(3);
    assert_eq!(std::iter::from_fn(|| passive.pop()).map(|overlap| overlap.outer).collect::<Vec<_>>(), [5, 1, 3]);
}

#[test]
fn subsumption_modulo_ac() {
    for (general, special, expected) in [
        ("g(x,f(x,y)) = x", "g(x,f(y,f(z,x))) = x", true),
        ("g(x,f(x,y)) = x", "g(f(x,y),f(y,f(z,x))) = f(y,x)", true),
        ("g(x,f(x,y)) = x", "g(f(x,y),f(z,x)) = f(y,x)", false),
        ("f(x,i(x)) = e", "f(i(y),f(z,y)) = f(e,z)", true),
        ("f(x,x) = x", "f(x,f(y,f(x,y))) = f(y,x)", true),
        ("f(x,x) = x", "f(x,f(y,y)) = y", false),
        ("f(x,i(x)) = e", "g(a,f(b,e)) = g(a,f(i(a),f(b,a)))", true),
        ("g(x,i(x)) = e", "g(i(x),x) = e", false),
    ] {
        let example = Example::new(&format!("f(x,y) = f(y,x); f(f(x,y),z) = f(x,f(y,z)); {general}"), special);
        let mut symbols = AcSymbols::new(example.problem.alphabet.len());
        example.problem.axioms.iter().for_each(|axiom| symbols.note(axiom));
        let mut subsumers = AcSubsumers::default();
        subsumers.add(AcTerm::sides(&example.problem.axioms[2], &symbols), 0);
        let special_sides = AcTerm::sides(&example.problem.goals[0], &symbols);
        assert_eq!(subsumers.subsume(special_sides.each_ref(), &|_| true, &mut 0), expected, "{special}");
    }
}

#[test]
fn laws_are_known_by_their_shape_in_either_direction() {
    let pair = |equation: &str| {
        crate::alphabet::Alphabet::new().encode(&Signature::new().parse_equation(equation).unwrap(), 100).unwrap()
    };
    assert!(laws::associativity(&pair("p(u,p(v,w)) = p(p(u,v),w)")).is_some());
    assert!(laws::associativity(&pair("p(x,q(y,z)) = q(p(x,y),z)")).is_none());
    assert!(laws::commutativity(&pair("p(x,x) = p(x,x)")).is_none());
    assert!(laws::distributivity(&pair("p(q(x,z),q(y,z)) = q(p(x,y),z)")).is_some());
    assert!(laws::distributivity(&pair("p(p(x,y),z) = p(p(x,z),p(y,z))")).is_none());
    assert!(laws::inverse(&pair("one = p(x,n(x))")).is_some());
    assert!(laws::definition(&pair("p(n(x),y) = d(x,y)")).is_some());
    assert!(laws::definition(&pair("d(x,x) = p(n(x),x)")).is_none());
}
