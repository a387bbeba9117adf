//! Whatever a run proves, the checker accepts.

use fastrand::Rng;

use super::{Example, random_term};
use crate::flat::sides;
use crate::pool::Chain;
use crate::run::{Run, Status};
use crate::schedule::{CANCELLATION, NARROWING, PLAIN, random_strategy};
use crate::strategy::Strategy;
use crate::{Outcome, Problem, Proof, Prover};

const AC: &str = "f(x,y) = f(y,x); f(f(x,y),z) = f(x,f(y,z))";
const GROUP: &str = "f(f(x,y),z) = f(x,f(y,z)); f(e,x) = x; f(i(x),x) = e";
const SK: &str = "a(a(a(s,x),y),z) = a(a(x,z),a(y,z)); a(a(k,x),y) = x";
const WORK: usize = 300_000_000;

fn run(example: &Example, strategy: Strategy, work: usize) -> Status {
    Run::new(&example.problem, strategy, &[], work).advance(work)
}

fn assert_proves(strategy: Strategy, axioms: &str, goal: &str) {
    let example = Example::new(axioms, goal);
    let Status::Proved(proof) = run(&example, strategy, WORK) else { panic!("no proof of {goal}") };
    example.assert_accepted(proof);
}

fn prove(prover: &Prover<'_>) -> Option<Proof> {
    for _ in 0..10_000 {
        match prover.advance(100_000).outcome {
            Outcome::Open => {}
            Outcome::Proved(proof) => return Some(proof),
            Outcome::Exhausted => return None,
        }
    }
    panic!("the search does not end");
}

#[test]
fn completion_proves_each_kind_of_goal() {
    let lattice = format!("{AC}; {}; f(x,g(x,y)) = x; g(x,f(x,y)) = x", AC.replace('f', "g"));
    let distributive = format!("{lattice}; f(x,g(y,z)) = g(f(x,y),f(x,z))");
    for (axioms, goal) in [
        (GROUP, "i(f(a,b)) = f(i(b),i(a))"),
        (GROUP, "f(a,f(x,b)) = c"),
        (GROUP, "a = a"),
        (GROUP, "f(x,a) = f(b,y)"),
        (&distributive, "g(a,f(b,c)) = f(g(a,b),g(a,c))"),
        ("f(x,y) = y; f(x,y) = x", "a = b"),
        ("h(x,x,y,z) = y; h(x,y,z,z) = z", "h(a,h(b,c,a,a),d,b) = d"),
        ("f(x,y) = g(x,z)", "f(a,b) = f(a,c)"),
        ("f(x,y) = g(x,z); g(i(x),y) = f(y,y)", "f(i(x),x) = g(j(y),y)"),
    ] {
        assert_proves(PLAIN, axioms, goal);
        assert_proves(Strategy { names: true, ..PLAIN }, axioms, goal);
    }
}

#[test]
fn narrowing_finds_combinators_and_follows_programs_that_never_end() {
    assert_proves(NARROWING, SK, "a(a(z,p(z)),q(z)) = a(q(z),p(z))");
    let fixed_point = "a(a(a(b,x),y),z) = a(x,a(y,z)); a(m,x) = a(x,x); fix = a(a(b,m),a(a(c,b),m))";
    assert_proves(NARROWING, &format!("{fixed_point}; a(a(a(c,x),y),z) = a(a(x,z),y)"), "a(fix,d) = a(d,a(fix,d))");
}

#[test]
fn cancellation_proves_that_alternative_rings_are_flexible() {
    let group = format!("{AC}; f(e,x) = x; f(x,i(x)) = e");
    let ring = format!("{group}; g(x,f(y,z)) = f(g(x,y),g(x,z)); g(f(x,y),z) = f(g(x,z),g(y,z))");
    let alternative = format!("{ring}; g(g(x,x),y) = g(x,g(x,y)); g(g(x,y),y) = g(x,g(y,y))");
    assert_proves(CANCELLATION, &alternative, "g(g(a,b),a) = g(a,g(b,a))");
    assert_proves(CANCELLATION, &alternative, "g(g(a,g(b,a)),c) = g(a,g(b,g(a,c)))");
}

#[test]
fn a_variable_that_the_order_overlooks_makes_no_rule() {
    // The ninth variable shares its counter with the first.
    let axiom = "k(x1,x2,x3,x4,x5,x6,x7,x8) = j(x9)";
    assert_proves(PLAIN, axiom, "k(a,a,a,a,a,a,a,b) = j(c)");
}

#[test]
fn proofs_on_random_theories_are_accepted_also_with_the_lemmas_of_other_runs() {
    let (mut goals, mut inherited) = (0, 0);
    for seed in 0..400 {
        let random = &mut Rng::with_seed(seed);
        let mut equation = |leaves| format!("{} = {}", random_term(random, 3, leaves), random_term(random, 2, leaves));
        let axioms = [equation(&["x", "y", "z", "a"]), equation(&["x", "x", "y"])].join(";");
        let axioms = if seed % 3 == 0 { format!("{axioms}; {AC}") } else { axioms };
        let example = Example::new(&axioms, &equation(if seed % 2 == 0 { &["a", "b"] } else { &["a", "b", "x"] }));
        let mut lemmas = Vec::new();
        for _ in 0..2 {
            let strategy = Strategy { names: true, ..random_strategy(&example.problem, random) };
            let strategy = if seed % 7 == 0 { NARROWING } else { strategy };
            let mut run = Run::new(&example.problem, strategy, &lemmas, WORK);
            if let Status::Proved(proof) = run.advance(300_000) {
                example.assert_accepted(proof);
                goals += 1;
            }
            lemmas = run.useful_lemmas(10);
        }
        let pool = example.problem.pool();
        for id in lemmas {
            let chain = Chain { terms: sides(pool.pair(id)).map(<[_]>::to_vec).into(), premises: vec![id] };
            example.assert_follows(pool.proof(&chain, &example.problem.alphabet).unwrap());
            inherited += 1;
        }
    }
    assert!(goals > 100 && inherited > 500, "{goals} and {inherited}");
}

#[test]
fn the_search_for_a_false_goal_ends_if_the_runs_saturate() {
    assert!(prove(&Prover::new(&Example::new("i(i(x)) = x; i(a) = b", "a = b").problem)).is_none());
}

#[test]
fn one_thread_finds_the_same_proof_each_time_and_several_find_one() {
    let example = || Example::new(&format!("{GROUP}; f(x,f(x,x)) = e"), "f(f(a,f(b,i(a))),b) = f(b,f(a,f(b,i(a))))");
    let [first, second] = [example(), example()].map(|example| prove(&Prover::new(&example.problem)).unwrap());
    assert_eq!(first.lemmas, second.lemmas);

    let example = example();
    let prover = Prover::new(&example.problem);
    std::thread::scope(|scope| {
        for thread in [(); 3].map(|()| scope.spawn(|| prove(&prover))) {
            example.assert_accepted(thread.join().unwrap().unwrap());
        }
    });
}

#[test]
fn terms_that_grow_without_end_or_are_too_large_do_no_harm() {
    let tower = |height: usize, base: &str| format!("{}{base}{}", "s(".repeat(height), ")".repeat(height));
    let doubling = "d(o) = o; d(s(x)) = s(s(d(x))); p(o) = s(o); p(s(x)) = d(p(x))";
    let example = Example::new(doubling, &format!("p({}) = o", tower(400, "o")));
    for seed in 0..6 {
        let strategy = random_strategy(&example.problem, &mut Rng::with_seed(seed));
        assert!(!matches!(run(&example, strategy, 5_000_000), Status::Proved(_)));
    }

    let example = Example::new(&format!("{} = a; b = c", tower(50_000, "a")), "b = c");
    assert!(!example.problem.is_whole());
    example.assert_accepted(prove(&Prover::new(&example.problem)).unwrap());
    assert!(Problem::new(&example.axioms[1..], &example.axioms[..1]).is_none());
}
