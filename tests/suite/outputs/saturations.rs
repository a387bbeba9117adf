//! Saturations: their order, what is added to them, and what is not.

use ceta_driver::{Decider, Source};
use ceta_proofs::{Disproof, Proof};
use ceta_report::{Report, Verdict};

use super::{assert_refused, assert_verified, check, check_with, framed, settings};

/// One clause a line, from line 3.
fn saturation(clauses: &str) -> String {
    framed("Satisfiable", "Saturation", &problem(clauses))
}

fn problem(clauses: &str) -> String {
    let clause = |(number, clause): (usize, &str)| format!("cnf(c{number}, axiom, {clause}).");
    (1..).zip(clauses.split(';').filter(|clause| !clause.is_empty())).map(clause).collect::<Vec<_>>().join("\n")
}

fn judge(clauses: &str, axioms: &str) -> Report {
    check(&saturation(clauses), &problem(axioms))
}

const GROUP: &str = "m(m(X,Y),Z) = m(X,m(Y,Z)); m(e,X) = X; m(i(X),X) = e; m(a,b) != m(b,a)";
const GROUP_LEMMAS: &str = "m(X,e) = X; i(e) = e; i(i(X)) = X; m(X,i(X)) = e; m(i(X),m(X,Y)) = Y; m(X,m(i(X),Y)) = Y; m(i(Y),i(X)) = i(m(X,Y))";

#[test]
fn the_order_is_found() {
    let distributive = "m(X,p(Y,Z)) = p(m(X,Y),m(X,Z)); p(p(X,Y),Z) = p(X,p(Y,Z)); m(a,a) != a";
    let mirrored = "f(g(X)) = g(f(X)); h(g(X)) = k(X); f(a) != a";
    for (clauses, axioms) in
        [(&*format!("{GROUP}; {GROUP_LEMMAS}"), GROUP), (distributive, distributive), (mirrored, mirrored)]
    {
        let report = judge(clauses, axioms);
        assert_verified(&report);
        assert!(report.message.contains("ground complete as they stand"), "{}", report.message);
    }
}

#[test]
fn a_stated_order_is_kept() {
    let clauses = "f(g(X)) = g(f(X)); f(a) = a; g(a) != a";
    let with = |precedence: &str| {
        let mut settings = settings();
        (settings.import.precedence, settings.import.weights) = (precedence.to_owned(), "f=1".to_owned());
        check_with(&saturation(clauses), Some(&problem(clauses)), &settings).report
    };
    assert!(with("f > g").message.contains("as they stand\norder: KBO with precedence f > g > a;"));
    assert_refused(&with("g > f"), "saturation", 2, "no order was found");
    assert_eq!((with("h > f").verdict, with("h > f").reason.as_deref()), (Verdict::Error, Some("order")));
}

#[test]
fn a_few_missing_equations_are_added_and_named() {
    let report = judge(&format!("{GROUP}; {}", GROUP_LEMMAS.replace("i(e) = e;", "")), GROUP);
    assert_verified(&report);
    assert!(report.message.contains("were completed, which added 1 equation\n  i(e) = e\n"), "{}", report.message);
}

#[test]
fn clauses_that_give_no_model_of_the_problem_are_rejected() {
    let axioms = "f(f(X)) = X; g(f(X)) = g(X); f(a) != a";
    assert_verified(&judge(axioms, axioms));
    for (clauses, line, part) in [
        ("f(f(X)) = X; f(a) != a", 2, "the axiom c2 could not be shown to follow from the clauses"),
        ("", 2, "the axiom c1 could not"),
        ("g(f(X)) = g(X); f(X) = X", 4, "step c2 could not be shown to follow from the axioms: f(X) = X\na goal"),
        ("f(f(X)) = X; g(f(X)) = g(X); f(f(a)) != a", 5, "step c3 contradicts the other clauses"),
        ("f(f(X)) = X; g(f(X)) = g(X); g(a) != a", 5, "step c3 does not follow from the goal"),
        (
            "f(f(X)) = X; g(f(X)) = f(g(X)); f(g(X)) = g(X); g(f(a)) = a",
            4,
            "could not be shown to follow from the axioms",
        ),
        ("f(f(X)) = X; $false", 4, "step c2 states a contradiction"),
    ] {
        let report = judge(clauses, axioms);
        assert_refused(&report, if clauses.contains("$false") { "step" } else { "saturation" }, line, part);
    }
}

#[test]
fn clauses_that_are_not_saturated_hide_no_proof() {
    let unsatisfiable = GROUP.replace("m(a,b) != m(b,a)", "m(a,e) != a");
    assert_refused(&judge(&unsatisfiable, &unsatisfiable), "saturation", 6, "contradicts the other clauses");
    let by_an_instance = "f(g(X)) = X; f(X) != a";
    assert_refused(&judge(by_an_instance, by_an_instance), "saturation", 2, "a goal of the problem follows");
    let diverging = "m(m(X,Y),Z) = m(X,m(Y,Z)); m(X,X) = X; m(a,b) != m(b,a)";
    let mut settings = settings();
    settings.import.weights = "m=1".to_owned();
    let report = check_with(&saturation(diverging), Some(&problem(diverging)), &settings).report;
    assert_refused(&report, "saturation", 2, "this critical pair could not be shown ground joinable");
}

#[test]
fn a_more_general_theory_is_a_model_without_a_run() {
    let proof = |clauses: &str| {
        let checked = check_with(&saturation(clauses), Some(&problem("f(f(X)) = X; a != b")), &settings());
        assert_verified(&checked.report);
        checked.certificate.unwrap().proof
    };
    assert!(matches!(proof("f(f(X)) = X"), Proof::Disproof(Disproof::OrderedCompletion(_))));
    assert!(matches!(proof("f(X) = X"), Proof::Disproof(Disproof::ApproximateOrderedCompletion(_))));
}

#[test]
fn goals_may_be_several_or_none_or_have_variables() {
    for clauses in ["X = Y", "f(f(X)) = X", "f(f(X)) = X; f(X) != X", "f(X) = a; a != b; f(X) != c"] {
        assert_verified(&judge(clauses, clauses));
    }
    assert_refused(&judge("X = Y", "f(f(X)) = X"), "saturation", 3, "make all terms equal");
    let numerals = "f(0) = 1; f(f(X)) = f(X)";
    assert_eq!(judge(numerals, numerals).verdict, Verdict::Unsupported);
}

#[test]
fn definitions_that_a_prover_drops_come_back() {
    let report = judge("f(f(X)) = X; f(a) != a", "f(f(X)) = X; h(X) = X; g(h(X)) = f(X); g(a) != a");
    assert_verified(&report);
    assert!(report.message.contains("has dropped: 2 equations"), "{}", report.message);
}

#[test]
fn a_saturation_decides_both_ways_whatever_its_goals() {
    for goal in ["f(a) != a", "f(X) != X"] {
        let clauses = format!("f(f(X)) = X; {goal}");
        let given = Source::from_text("problem", problem(&clauses)).problem(&settings()).unwrap();
        for given in [Some(&given), None] {
            let (mut decider, _) =
                Decider::of_output(&Source::from_text("output", saturation(&clauses)), given, &settings()).unwrap();
            for (question, answer) in [("f(f(f(f(X)))) = X", "YES"), ("f(f(f(X))) = X", "NO")] {
                let decision = decider.decide(question).unwrap();
                assert_eq!((decision.answer, decision.verified), (answer, true), "{question} beside {goal}");
            }
        }
    }
}
