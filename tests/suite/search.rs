use std::time::{Duration, Instant};

use ceta_driver::{Aim, OrderChoiceError, Settings, Solution, order_choice, solve};
use ceta_problems::Problem;
use ceta_report::Verdict::{self, *};
use ceta_search::{Dialect, Family, Options};

use crate::support::{checked, problem};

const GROUP: &str = "f(f(x,y),z) = f(x,f(y,z))\nf(e,x) = x\nf(i(x),x) = e\n";
pub const DIVISION: &str = "(CONDITIONTYPE ORIENTED) (VAR x y q r) (RULES
    div(x,y) -> pair(0,y) | gt(y,x) == true   div(x,y) -> pair(s(q),r) | le(y,x) == true, div(minus(x,y),y) == pair(q,r)
    minus(x,0) -> x   minus(0,y) -> 0   minus(s(x),s(y)) -> minus(x,y)
    gt(s(x),s(y)) -> gt(x,y)   gt(s(x),0) -> true   le(s(x),s(y)) -> le(x,y)   le(0,x) -> true)";

/// Every problem here ends by itself. The deadline only keeps a broken search from hanging the tests.
pub fn solved_for(aim: fn(&Problem) -> Aim, text: &str, adjust: impl Fn(&mut Options)) -> Solution {
    let (problem, mut options) = (problem(text), Options::default());
    options.deadline = Some(Instant::now() + Duration::from_secs(60));
    adjust(&mut options);
    let solution = solve(&problem, aim(&problem), &options, &Settings::default());
    assert_eq!(solution.certificate.is_some(), solution.report.verdict.is_answer());
    solution
        .certificate
        .iter()
        .for_each(|xml| assert_eq!(checked(xml, Some(&problem), &Settings::default()).report.verdict, Certified));
    solution
}

fn solved(text: &str, adjust: impl Fn(&mut Options)) -> Solution {
    solved_for(Aim::for_problem, text, adjust)
}

#[test]
fn completion_finds_the_known_systems() {
    let table = [
        (GROUP, 10, 0),
        ("f(f(x,y),z) = f(x,f(y,z))\nf(x,y) = f(y,x)", 1, 2),
        ("f(f(x,y),f(y,z)) = y", 3, 0),
        ("p(x,0) = x\np(x,s(y)) = s(p(x,y))\nd(0) = 0\nd(s(x)) = s(s(d(x)))", 4, 0),
        ("f(x,y) = f(y,x)\nf(x,y) = f(y,x)\na = a", 0, 1),
        ("x = y", 0, 1),
        ("(RULES )", 0, 0),
    ];
    for (text, rules, equations) in table {
        for (dialect, portable) in [(Dialect::Cpf3, false), (Dialect::Cpf2, text != "x = y")] {
            let system = solved(text, |options| (options.dialect, options.portable) = (dialect, portable))
                .report
                .system
                .expect(text);
            assert_eq!((system.rules.len(), system.equations.len()), (rules, equations), "{text}: {system:?}");
            assert!(!portable || system.order.starts_with("KBO"));
        }
    }
}

#[test]
fn the_users_order_is_kept() {
    let signature = problem(GROUP).signature;
    let order = |precedence: &str, weights: &str, family: Option<Family>| {
        let report = solved(GROUP, |options| {
            options.order = order_choice(precedence, weights, &signature).unwrap();
            options.order.family = family;
        })
        .report;
        report.system.map_or(report.message, |system| system.order)
    };
    assert_eq!(order("i > f > e", "", Some(Family::Lpo)), "LPO with precedence i > f > e");
    assert_eq!(order("i,e,f/2", "i=0, f:2", None), "KBO with precedence i > e > f; weights f=2, e=1, i=0; w0 = 1");
    assert!(order("f>i", "i=0", None).contains("i/1 is below f/2"));
    assert!(order("", "i=0", Some(Family::Lpo)).contains("no weights"));
    assert_eq!(order_choice("g > f", "", &signature).unwrap_err(), OrderChoiceError::UnknownSymbol("g".into()));
    assert_eq!(order_choice("f > i > f", "", &signature).unwrap_err(), OrderChoiceError::Repeated("f".into()));
    assert_eq!(order_choice("", "f", &signature).unwrap_err(), OrderChoiceError::Weight("f".into()));
}

#[test]
fn goals_get_their_status() {
    let table: [(String, Verdict); 13] = [
        (format!("{GROUP}goal: i(f(x,y)) = f(i(y),i(x))"), Theorem),
        (format!("{GROUP}f(x,x) = e\ngoal: f(x,y) = f(y,x)"), Theorem),
        (format!("{GROUP}goal: f(x,y) = f(y,x)"), CounterSatisfiable),
        ("cnf(l,axiom,a(a(l,X),Y) = a(X,a(Y,Y))). cnf(g,negated_conjecture,Y != a(c,Y)).".into(), Unsatisfiable),
        (
            "cnf(a,axiom,f(g(X)) = X). cnf(b,axiom,f(h(X)) = X). cnf(g,negated_conjecture,g(X) != h(X)).".into(),
            Satisfiable,
        ),
        (
            "cnf(a,axiom,a = b). cnf(g,negated_conjecture,c != d). cnf(h,negated_conjecture,f(b) != f(a)).".into(),
            Unsatisfiable,
        ),
        ("cnf(a,axiom,X = f(Y)). cnf(g,negated_conjecture,a != b).".into(), Unsatisfiable),
        ("cnf(a,axiom,X = c). cnf(g,negated_conjecture,f(X) != g(X)).".into(), Unsatisfiable),
        ("cnf(g,negated_conjecture,f(X,a) != f(b,Y)).".into(), Unsatisfiable),
        ("cnf(g,negated_conjecture,a != a).".into(), Unsatisfiable),
        ("cnf(g,negated_conjecture,X != f(X)).".into(), Satisfiable),
        ("cnf(a,axiom,f(X) = X).".into(), Satisfiable),
        ("cnf(a,axiom,X = Y).".into(), Satisfiable),
    ];
    for (text, expected) in table {
        for (dialect, threads) in [(Dialect::Cpf3, 1), (Dialect::Cpf2, 3)] {
            assert_eq!(
                solved(&text, |options| (options.dialect, options.threads) = (dialect, threads)).report.verdict,
                expected,
                "{text}"
            );
        }
    }
}

#[test]
fn a_finite_model_serves_where_completion_diverges() {
    let solution = solved("f(f(x,y),z) = f(x,f(y,z))\nf(x,x) = x\ngoal: f(x,y) = f(y,x)", |_| ());
    assert_eq!(solution.report.verdict, CounterSatisfiable);
    assert!(solution.certificate.unwrap().contains("approxAndOrderedCompletionAndNormalization"));
}

#[test]
fn a_search_that_is_out_of_time_has_no_answer() {
    for (text, expected) in
        [(GROUP.to_owned(), Maybe), (format!("{GROUP}goal: f(x,e) = x"), SzsTimeout), (DIVISION.to_owned(), Maybe)]
    {
        assert_eq!(solved(&text, |options| options.deadline = Some(Instant::now())).report.verdict, expected);
    }
}

/// Multiplying by y is injective, so the goal holds in every finite model, and the axiom's completion diverges.
#[test]
fn a_guessed_law_gives_an_infinite_countermodel() {
    let text = "f(f(x,y),f(f(x,y),y)) = x\ngoal: f(f(x,f(x,y)),y) = x";
    assert_eq!(solved(text, |options| options.threads = 1).report.verdict, CounterSatisfiable);
}
