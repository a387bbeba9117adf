//! Completions by the string engine, from the problem to the kernel's word.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use ceta_driver::{Aim, Settings, Solution, Source, Verification, check, describe_partial, order_choice, solve};
use ceta_problems::Problem;
use ceta_report::Verdict;
use ceta_search::{Dialect, Family, Options, Standings};

fn problem(text: &str) -> Problem {
    Source::from_text("problem", text.to_owned()).problem(&Settings::default()).unwrap()
}

fn settings() -> Settings {
    let mut settings = Settings::default();
    settings.verification = Verification::Required;
    settings
}

fn completed(problem: &Problem, mut options: Options) -> Solution {
    options.work = Some(30_000_000);
    let solution = solve(problem, Aim::Complete, &options, &settings());
    assert!(
        solution.report.verdict == Verdict::Complete && solution.report.is_verified(),
        "{}",
        solution.report.message
    );
    solution
}

/// Equations between plain unary terms, from pairs of words.
fn towers(relations: &[[&str; 2]]) -> Problem {
    let tower = |word: &str| word.chars().rev().fold("x".to_owned(), |below, letter| format!("{letter}({below})"));
    let lines = relations.iter().map(|[lhs, rhs]| format!("{} = {}\n", tower(lhs), tower(rhs)));
    problem(&format!("variables: x\n{}", String::from_iter(lines)))
}

#[test]
fn prove_tells_words_apart_in_a_group_that_only_strings_complete_in_time() {
    let problem = problem("group < a, b | a^2, b^3, (a*b)^7, [a,b]^7 >\ngoal: a*b = b*a");
    let mut options = Options::default();
    options.work = Some(20_000_000);
    let report = solve(&problem, Aim::Prove, &options, &settings()).report;
    assert!(report.verdict == Verdict::CounterSatisfiable && report.is_verified(), "{}", report.message);
}

#[test]
fn groups_have_their_orders_under_the_stated_order() {
    let heisenberg = "_RWS := rec(isRWS := true, ordering := \"recursive\", generatorOrder := [c,C,b,B,a,A], \
                      inverses := [C,c,B,b,A,a], equations := [[B*A*b*a,c], [c*a,a*c], [c*b,b*c]]);";
    let table = [
        ("group < a, b | a^2, b^3, (a*b)^7, [a,b]^7 >", "shortlex", "1092"),
        ("group < a, b | a^-1*b^3*a = b^4, b^-1*a^3*b = a^4 >", "shortlex", "1"),
        ("group < r, s | r^200, s^2, (r*s)^2 >", "shortlex", "400"),
        (
            "monoid < a, b, c, d | aa = bb = cc = dd = (ab)^5 = (bc)^3 = (cd)^3 = (ac)^2 = (ad)^2 = (bd)^2 = 1 >",
            "shortlex",
            "14400",
        ),
        // The short relation alone has no finite system.
        ("monoid < a, b | aba = bab, a^61 = b^61 = a^60 = b^60 = 1 >", "shortlex", "1"),
        (heisenberg, "recursive", "infinite"),
    ];
    for (text, order, elements) in table {
        let report = completed(&problem(text), Options::default()).report;
        assert!(report.system.unwrap().order.starts_with(order), "{text}");
        assert_eq!(report.elements.as_deref(), Some(elements), "{text}");
    }
}

#[test]
fn a_long_run_has_a_table_and_is_rejected_with_a_wrong_entry() {
    let burnside = problem("group < a, b | a^4, b^4, (ab)^4, (aB)^4, (aab)^4, (abb)^4, (aabb)^4, [a,b]^4, (Abab)^4 >");
    let solution = completed(&burnside, Options::default());
    assert_eq!(solution.report.elements.as_deref(), Some("4096"));
    let damaged = solution.certificate.unwrap().replacen("<termIndex>0<", "<termIndex>99<", 1);
    assert!(damaged.contains("<termIndex>99<"));
    let verdict = check(&Source::from_text("damaged", damaged), Some(&burnside), &settings()).report.verdict;
    assert_eq!(verdict, Verdict::Rejected);
}

#[test]
fn plain_towers_keep_to_the_options() {
    let group = towers(&[["pp", ""], ["qqq", ""], [&"pq".repeat(7), ""], [&"pqpqq".repeat(6), ""]]);
    let order_under = |options: Options| completed(&group, options).report.system.unwrap().order;

    let mut options = Options::default();
    options.order = order_choice("q > p", "", &group.signature).unwrap();
    options.order.family = Some(Family::Lpo);
    let order = order_under(options);
    assert!(order.contains("LPO") && order.contains("q > p"), "{order}");

    let mut options = Options::default();
    (options.portable, options.dialect) = (true, Dialect::Cpf2);
    assert!(order_under(options).contains("KBO"));
}

#[test]
fn another_order_is_found_where_the_stated_one_diverges() {
    let report = completed(&problem("group < a, b | b^-1*a^2*b = a^3 >"), Options::default());
    assert_eq!(report.report.elements.as_deref(), Some("infinite"));
}

#[test]
fn a_run_without_end_is_repeatable_and_shows_its_rules() {
    let braids = problem("monoid < a, b | bab = aba >");
    let pairs_computed = |standings: Option<Arc<Standings>>| {
        let mut options = Options::default();
        (options.work, options.standings) = (Some(300_000), standings);
        assert_eq!(solve(&braids, Aim::Complete, &options, &settings()).report.verdict, Verdict::Maybe);
        options.progress.pairs.load(Ordering::Relaxed)
    };
    let standings = Arc::<Standings>::default();
    assert_eq!(pairs_computed(Some(standings.clone())), pairs_computed(None));
    let partial = describe_partial(&standings).unwrap();
    assert!(partial.rules.len() > 3 && partial.family.is_some());
}
