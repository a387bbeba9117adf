//! The search for answers on confluence and on queries. Each problem needs the method that is named with it.

use std::time::Instant;

use ceta_driver::{Aim, Settings, Solution, Verification};
use ceta_report::Verdict::{self, *};
use ceta_search::{Dialect, Options};

use crate::search::{DIVISION, solved_for};
use crate::support::problem;

fn proved(text: &str, adjust: impl Fn(&mut Options)) -> Solution {
    solved_for(|_| Aim::Prove, text, adjust)
}

fn trs(rules: &str) -> String {
    format!("(VAR x y z) (RULES {rules})")
}

fn ctrs(rules: &str) -> String {
    format!("(CONDITIONTYPE ORIENTED) {}", trs(rules))
}

fn portable(options: &mut Options) {
    (options.dialect, options.portable) = (Dialect::Cpf2, true);
}

fn assert_answers(table: &[(String, Verdict, &str)], adjust: impl Fn(&mut Options)) {
    for (text, expected, said) in table {
        let report = proved(text, &adjust).report;
        assert!(report.verdict == *expected && report.message.contains(said), "{text}: {report:?}");
    }
}

const ASSOCIATIVE: &str = "f(f(x,y),z) -> f(x,f(y,z))";

#[test]
fn each_criterion_is_found_in_both_versions() {
    let table = [
        (trs(""), Yes, "weak orthogonality"),
        (trs("or(t,x) -> t  or(x,t) -> t  w -> or(w,w)"), Yes, "weak orthogonality"),
        (trs(&format!("{ASSOCIATIVE}  f(x,x) -> f(x,x)  e(x,x) -> t")), Yes, "termination and joinable critical pairs"),
        (trs("f(a,a) -> f(b,b)  a -> b  g(x) -> h(x,g(x))"), Yes, "parallel closedness"),
        (trs("h(a) -> h(g(c,c))  a -> f(b)  f(x) -> g(x,x)  b -> c  k -> h(k)"), Yes, "development closedness"),
        (trs("k(a) -> c  a -> b  k(b) -> d  d -> e  c -> k(b)  e -> e"), Yes, "closed"),
        (trs(&format!("{ASSOCIATIVE}  f(x,y) -> f(y,x)")), Yes, "is confluent"),
        (trs("e(x,x) -> t  n -> s(n)"), Yes, "decomposition by sorts"),
        (trs("a -> b  a -> c"), No, "a fork that does not join"),
        (trs("a -> f(x)"), No, "a fork that does not join"),
        (trs("a -> b  b -> a  a -> c  b -> d"), No, "a fork that does not join"),
        (trs("f(x,x) -> a  f(x,g(x)) -> b  c -> g(c)"), No, "a fork that does not join"),
        (trs("d -> a  d -> g(a)  a -> g(g(a))  g(g(x)) -> x"), No, "a fork that does not join"),
        (trs("f(x,x) -> a  g(x) -> f(x,g(x))  c -> g(c)"), No, "a fork that does not join"),
    ];
    assert_answers(&table, |options| options.threads = 1);
    assert_answers(&table, |options| options.threads = 2);
    assert_answers(&table, portable);
}

#[test]
fn conditional_systems_get_yes_or_no() {
    let table = [
        (DIVISION.into(), Yes, "is confluent"),
        (ctrs("f(x) -> a | x == a  f(x) -> b | x == b  f(g(x)) -> c | g(x) == c, x == d"), Yes, "is confluent"),
        (ctrs("f(x,x) -> y | g(x) == y  g(a) -> b"), Yes, "inlining"),
        (ctrs("a -> b  a -> c  b -> c  f(x) -> x | x == c"), Yes, "unraveling"),
        (ctrs("a -> b  b -> a  f(x,x) -> c | a == d"), Yes, "removal of infeasible rules"),
        (ctrs("f(x) -> a | x == c  f(x) -> b | x == c"), No, "a conditional fork"),
        (ctrs("a -> b  a -> c  b -> c | d == e"), No, "removal of infeasible rules"),
    ];
    assert_answers(&table, |_| ());
    assert_answers(&table, portable);
    let pairs = proved(DIVISION, portable).report.pairs;
    assert_eq!(Vec::from_iter(pairs.iter().map(|it| &it.status)), ["infeasible", "infeasible", "harmless", "harmless"]);
}

#[test]
fn a_conditional_system_without_an_answer_names_what_is_in_the_way() {
    let open = "f(x) -> a | x == c  f(x) -> b | x == c  a -> b | g(c) == c  g(x) -> h(x)  h(x) -> x | a == b";
    let table = [
        (ctrs("f(x,x) -> a | x == c"), Maybe, "not left-linear"),
        (ctrs(open), Maybe, "the critical pair b = a | x == c, x == c could not"),
    ];
    assert_answers(&table, |options| options.work = Some(100_000));
}

#[test]
fn queries_get_yes_or_no() {
    let table = [
        (format!("{DIVISION} (CONDITION le(x,y) == true, div(x,y) == q, gt(x,y) == true)"), Yes, "is infeasible"),
        (ctrs("f(x) -> a | x == b") + "(CONDITION f(c) == a)", Yes, "is infeasible"),
        (ctrs("a -> b") + "(CONDITION b == a)", Yes, "is infeasible"),
        (format!("{DIVISION} (CONDITION le(x,y) == true)"), No, "has a solution"),
        (format!("{DIVISION} (CONDITION div(x,s(s(0))) == pair(s(0),y))"), No, "has a solution"),
        (ctrs("a -> b  a -> c") + "(CONDITION x == b, x == c)", No, "has a solution"),
        (ctrs("f(x,x) -> t  c -> a  c -> b  d -> a  e -> b") + "(CONDITION f(d,e) == t)", Maybe, "have a solution"),
    ];
    assert_answers(&table, |_| ());
    assert_answers(&[(ctrs("a -> b") + "(CONDITION a == b)", Maybe, "CPF 2 has no proof for a NO")], portable);
}

#[test]
fn one_thread_finds_the_same_certificate_each_time() {
    let text = trs(&format!("{ASSOCIATIVE}  f(x,y) -> f(y,x)"));
    let [first, second] = [(); 2].map(|()| proved(&text, |options| options.threads = 1).certificate.unwrap());
    assert_eq!(first, second);
}

#[test]
fn a_search_that_is_out_of_time_says_so() {
    for text in [trs("a -> b  a -> c"), ctrs("a -> b  a -> c | a == a"), ctrs("a -> b") + "(CONDITION a == b)"] {
        let report = proved(&text, |options| options.deadline = Some(Instant::now())).report;
        assert_eq!((report.verdict, report.reason.as_deref()), (Maybe, Some("timeout")), "{text}");
    }
}

/// Counting up never ends, and no order that the search has orients it.
const COUNTING: &str = "from(x) = pair(x,from(s(x)))\nfirst(pair(x,y)) = x\nrest(pair(x,y)) = y\n\
    same(0,0) = yes\nsame(0,s(y)) = no\nsame(s(x),0) = no\nsame(s(x),s(y)) = same(x,y)\n";

#[test]
fn confluent_rules_disprove_an_equation_without_termination() {
    let text = format!("{COUNTING}goal: first(rest(from(0))) = s(s(0))");
    let (asked, options) = (problem(&text), Options::default());
    let ceta_problems::Question::Entailment(entailment) = &asked.question else { unreachable!() };
    let disprove = |goal| ceta_cr_search::disprove_by_confluence(&entailment.axioms, goal, &asked.signature, &options);
    let xml = ceta_cpf::write(&disprove(&entailment.goals[0]).unwrap(), ceta_cpf::Version::Cpf3).unwrap();
    let confirm = |verification| {
        let mut settings = Settings::default();
        settings.verification = verification;
        ceta_driver::confirm(&ceta_driver::Source::from_text("found", xml.clone()), &asked, Aim::Prove, &settings)
    };
    let report = confirm(Verification::WhereCovered);
    assert_eq!((report.verdict, report.verified), (CounterSatisfiable, Some(true)));
    assert_eq!(confirm(Verification::Required), report);

    let follows = problem(&format!("{COUNTING}goal: first(rest(from(0))) = s(0)"));
    let ceta_problems::Question::Entailment(follows) = &follows.question else { unreachable!() };
    assert!(disprove(&follows.goals[0]).is_none());
}
