use ceta_problems::Problem;
use ceta_report::{Report, Verdict};
use ceta_search::Options;

use super::*;
use crate::{Aim, Decider, Settings, Source, Verification, check, order_choice, solve};

fn problem(text: &str) -> Problem {
    Source::from_text("problem", text.to_owned()).problem(&Settings::default()).unwrap()
}

fn completed(text: &str, precedence: &str) -> Report {
    let (problem, mut options) = (problem(text), Options::default());
    options.order = order_choice(precedence, "", &problem.signature).unwrap();
    let settings = Settings { verification: Verification::Required, ..Settings::default() };
    let report = solve(&problem, Aim::Complete, &options, &settings).report;
    assert!(report.verdict == Verdict::Complete && report.is_verified(), "{text}: {}", report.message);
    report
}

/// The words over two letters without a forbidden factor, unless there is one of this length.
fn listed(forbidden: &[Word], length: usize) -> Option<usize> {
    let (mut level, mut count) = (vec![Word::new()], 0);
    for _ in 0..length {
        count += level.len();
        level = level.iter().flat_map(|word| [0, 1].map(|letter| [&word[..], &[letter]].concat())).collect();
        level.retain(|word| !forbidden.iter().any(|factor| word.ends_with(factor)));
    }
    level.is_empty().then_some(count)
}

#[test]
fn the_automaton_agrees_with_listing_words() {
    let spelled = |length: usize| (0..1 << length).map(move |bits| (0..length).map(|at| bits >> at & 1).collect());
    let words: Vec<Word> = (1..=3).flat_map(spelled).collect();
    let mut finite = 0;
    for subset in 0..1_usize << words.len() {
        let chosen = (0..words.len()).filter(|index| subset >> index & 1 == 1);
        let forbidden: Vec<Word> = chosen.map(|index| words[index].clone()).collect();
        // A word of 7 letters repeats a factor of 2, so it can be pumped.
        let expected = listed(&forbidden, 7);
        assert_eq!(paths(&avoiding(&forbidden, 2).unwrap()), expected.map(BigUint::from), "{forbidden:?}");
        finite += usize::from(expected.is_some());
    }
    assert!(finite > 1000);
}

#[test]
fn a_count_may_exceed_128_bits() {
    // The words with strictly increasing letters are the subsets.
    let descents: Vec<Word> = (0..130).flat_map(|a| (0..=a).map(move |b| vec![a, b])).collect();
    assert_eq!(paths(&avoiding(&descents, 130).unwrap()), Some(BigUint::from(1_u8) << 130));
}

#[test]
fn known_monoids_have_their_orders() {
    let table = [
        ("< | >", "1"),
        ("<a | a^2 = a^3 = 1>", "1"),
        ("<a | a^7 = a^3>", "7"),
        ("semigroup <a | a^7 = a^3>", "6"),
        ("semigroup < | >", "0"),
        ("group <a | a^7 = a^3>", "4"),
        ("<i, j | i^4, i^2 = j^2, i^j = i^-1>", "8"),
        ("<a, b | a^2 = b^3 = (ab)^4 = 1>", "24"),
        ("<a, b | a^2, b^3, (ab)^5>", "60"),
        ("<a, b | a^2, b^3, (ab)^7, [a,b]^4>", "168"),
        ("<a, b | aa = a, bb = b, abab = ab, baba = ba>", "7"),
        ("<a, b | a = a>", "infinite"),
        ("<a, b | a^2 = 1>", "infinite"),
        ("<a, b | [a,b]>", "infinite"),
    ];
    for (text, expected) in table {
        assert_eq!(completed(text, "").elements.as_deref(), Some(expected), "{text}");
    }
}

#[test]
fn the_stated_order_gives_the_rules_unless_the_user_overrides_it() {
    let table = [
        ("\"shortlex\"", "[u*v,v*u]", "", "v*u -> u*v"),
        ("\"shortlex\"", "[u*v,v*u]", "u > v", "u*v -> v*u"),
        ("\"shortlex\"", "[v,u^2]", "", "u^2 -> v"),
        ("\"wtlex\", weight := [1,3]", "[v,u^2]", "", "v -> u^2"),
        ("\"recursive\"", "[v*u,u^2*v]", "", "u^2*v -> v*u"),
        ("\"recursive\"", "[u*v,v*u^2]", "", "u*v -> v*u^2"),
        ("\"rt_recursive\"", "[v*u,u^2*v]", "", "v*u -> u^2*v"),
        ("\"wreathprod\", level := [2,1]", "[v*u,u*v^2]", "", "v*u -> u*v^2"),
        ("\"wreathprod\", level := [1,1]", "[v*u,u*v^2]", "", "u*v^2 -> v*u"),
    ];
    for (ordering, relation, precedence, rule) in table {
        let text = format!(
            "_RWS := rec(generatorOrder := [u,v], inverses := [], ordering := {ordering}, equations := [{relation}]);"
        );
        assert_eq!(completed(&text, precedence).system.unwrap().rules[0], rule, "{ordering}");
    }
}

#[test]
fn a_foreign_certificate_is_counted_only_if_that_is_exact() {
    let oriented = (r#"equations() trs("a(a(x)) -> x")"#, r#"orientl("a(a(x)); x")"#);
    let table = [
        ("<a | aa = 1>", oriented, "c/0 d/0 a/1 f/2", Some("2")),
        // The order does not list every letter.
        ("<a, b | aa = 1>", oriented, "c/0 a/1", None),
        ("<a | aa = 1>", (r#"equations("a(a(x)) = x") trs()"#, ""), "c/0 a/1", None),
    ];
    for (text, (system, run), symbols, expected) in table {
        let xml = ceta_tests::notation::expand(&format!(
            r#"cpf3(equationsAndRedorderInput(equations("a(a(x)) = x") rpo[{symbols}]) completion
            orderCompletedSystem({system}) orderedCompletionProof(run({run})))"#
        ));
        let report =
            check(&Source::from_text("certificate", xml.unwrap()), Some(&problem(text)), &Settings::default()).report;
        assert_eq!((report.verdict, report.elements.as_deref()), (Verdict::Certified, expected), "{}", report.message);
    }
}

#[test]
fn a_certificate_alone_answers_questions_about_words() {
    let relations = "equations := [[u^3,IdWord],[u*v,v]]";
    for ordering in ["shortlex", "recursive"] {
        let text =
            format!("_RWS := rec(generatorOrder := [u,v], inverses := [], ordering := \"{ordering}\", {relations});");
        let found = solve(&problem(&text), Aim::Complete, &Options::default(), &Settings::default());
        let certificate = Source::from_text("certificate", found.certificate.unwrap());
        let mut decider = Decider::new(check(&certificate, None, &Settings::default())).unwrap();
        for (question, answer) in [("u*v = v", "YES"), ("v*u = v", "NO"), ("u^-1 = uu", "YES")] {
            assert_eq!(decider.decide(question).unwrap().answer, answer, "{ordering}: {question}");
        }
    }
}
