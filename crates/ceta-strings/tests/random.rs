//! Whatever is completed has a run that replays, and rules that are confluent.

use ceta_completion::{Evidence, GroundComplete, replay};
use ceta_orders::{GroundOrder, KboEntry, KboParameters, OrderParameters};
use ceta_rewriting::Limits;
use ceta_strings::{Completion, Status};
use ceta_terms::{Equation, Signature};
use fastrand::Rng;

const LETTERS: [&str; 3] = ["a", "b", "c"];

/// Short relations over few letters are often trivial, repeated, mirrored, or share a side.
fn presentation(random: &mut Rng, signature: &mut Signature) -> Vec<Equation> {
    let (letters, longest) = (random.usize(1..=3), random.usize(2..=6));
    let relation = |_| {
        let foot = ["x", "y"][random.usize(..2)];
        let [lhs, rhs] = [(); 2].map(|()| {
            (0..random.usize(..=longest))
                .fold(foot.to_owned(), |below, _| format!("{}({below})", LETTERS[random.usize(..letters)]))
        });
        signature.parse_equation(&format!("{lhs} = {rhs}")).unwrap()
    };
    (0..2 + longest % 4).map(relation).collect()
}

fn order(random: &mut Rng, signature: &mut Signature) -> OrderParameters {
    let mut symbols = LETTERS.map(|name| signature.symbol(name, 1));
    random.shuffle(&mut symbols);
    let ranked = [signature.symbol("o", 0)].into_iter().chain(symbols).zip(0..);
    if random.bool() {
        return OrderParameters::Lpo(ranked.collect());
    }
    let entries = ranked.map(|(symbol, precedence)| {
        let least_weight = u64::from(precedence < 3);
        KboEntry { symbol, precedence, weight: random.u64(least_weight..3), coefficients: None }
    });
    OrderParameters::Kbo(KboParameters { variable_weight: 1, entries: entries.collect() })
}

#[test]
fn random_presentations_have_valid_runs() {
    let mut completed = 0;
    for seed in 0..3000 {
        let (mut random, mut signature) = (Rng::with_seed(seed), Signature::new());
        let equations = presentation(&mut random, &mut signature);
        let parameters = order(&mut random, &mut signature);
        let mut completion = Completion::new(&equations, &parameters).unwrap();
        if completion.advance(20_000) != Status::Complete {
            continue;
        }
        completed += 1;
        let (rules, run) = (Vec::from_iter(completion.rules()), completion.run().unwrap());
        let order = GroundOrder::new(&parameters, &signature).unwrap();
        let state = replay(&equations, &run, order.comparison()).unwrap_or_else(|error| panic!("{seed}: {error}"));
        assert!(state.expect_result(&rules, &[]).is_ok(), "{seed}");
        let complete = GroundComplete::check(order.clone(), &rules, &[], Limits::default());
        assert!(matches!(complete.map(|complete| complete.evidence()), Ok(Evidence::Confluent(_))), "{seed}");
    }
    assert!(completed > 2000, "{completed}");
}

#[test]
fn other_equations_and_incomplete_orders_are_declined() {
    let mut signature = Signature::new();
    let [towers, ground] = ["a(b(x)) = x", "a(o) = o"].map(|text| [signature.parse_equation(text).unwrap()]);
    let order = order(&mut Rng::with_seed(0), &mut signature);
    assert!(Completion::new(&towers, &order).is_some());
    assert!(Completion::new(&ground, &order).is_none());
    assert!(Completion::new(&[], &order).is_none());
    assert!(Completion::new(&towers, &OrderParameters::Lpo(vec![(signature.symbol("a", 1), 0)])).is_none());
}
