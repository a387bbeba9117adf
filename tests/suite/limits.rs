use std::time::Instant;

use ceta_benches::Family;
use ceta_driver::{Settings, Source};
use ceta_report::Verdict;
use ceta_tests::excess::{doubling_table, exponential_unifier, growing_term, long_rewriting};

use crate::support::{case, check, checked, xml};

/// Checks that a certificate is past a limit once it is lowered, and says which flag raises it.
fn assert_past_limit(xml: &str, flag: &str, lower: impl Fn(&mut Settings)) {
    let mut settings = Settings::default();
    lower(&mut settings);
    let report = checked(xml, None, &settings).report;
    assert!(report.verdict == Verdict::Unsupported && report.message.contains(flag), "{flag}: {}", report.message);
}

#[test]
fn a_table_is_measured_before_it_is_unfolded() {
    assert_eq!(check(&xml(&doubling_table(10, 3))).verdict, Verdict::Certified);
    assert_past_limit(&xml(&doubling_table(200, 0)), "--max-term-size", |_| ());
    assert_past_limit(&xml(&doubling_table(10, 100)), "--max-file-size", |settings| {
        settings.certificates.file_size = 1 << 20
    });
}

#[test]
fn sizes_and_depths_are_bounded() {
    let deep = Family::Deep.certificate(100);
    assert_past_limit(&deep, "--max-nesting", |settings| settings.certificates.nesting = 50);
    assert_past_limit(&deep, "--max-term-size", |settings| settings.certificates.term_size = 50);
    assert_past_limit(&deep, "--max-file-size", |settings| settings.certificates.file_size = 1600);
    assert_past_limit(&case("equational/tree"), "--max-nesting", |settings| settings.certificates.nesting = 3);
    assert_past_limit(&case("equational/tree"), "--max-term-size", |settings| settings.limits.term_size = 2);
}

#[test]
fn a_file_is_bounded_also_when_unzipped() {
    let mut settings = Settings::default();
    settings.certificates.file_size = 10_000;
    for bytes in [vec![b' '; 10_001], crate::saved_forms::gzip(&[b' '; 10_001])] {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, bytes).unwrap();
        assert!(Source::read(file.path(), &settings).unwrap_err().message.contains("--max-file-size"));
    }
}

#[test]
fn rewriting_is_bounded_in_size_and_in_steps() {
    assert_past_limit(&xml(&growing_term()), "--max-term-size", |settings| settings.limits.term_size = 10_000);
    let spinning = xml(&long_rewriting());
    assert_past_limit(&spinning, "--max-steps", |settings| settings.limits.steps = 10_000);

    let mut settings = Settings::default();
    settings.limits.deadline = Some(Instant::now());
    assert_eq!(checked(&spinning, None, &settings).report.verdict, Verdict::Timeout);
}

#[test]
fn an_exponential_unifier_is_not_built() {
    assert_past_limit(&xml(&exponential_unifier()), "--max-term-size", |settings| settings.limits.term_size = 10_000);
}

#[test]
fn deep_terms_and_proofs_need_no_stack() {
    let depth = 20_000;
    let kbo = Family::Deep.certificate(depth);
    let entries = ["zero</name><arity>0", "s</name><arity>1", "f</name><arity>1"].iter().zip(0..);
    let lpo: String = entries.map(|(symbol, n)| format!("<statusPrecedenceEntry><name>{symbol}</arity><precedence>{n}</precedence><lex/></statusPrecedenceEntry>")).collect();
    let (before, after) =
        (kbo.split_once("<knuthBendixOrder>").unwrap().0, kbo.split_once("</knuthBendixOrder>").unwrap().1);
    // With the constant on top, the comparison has to go all the way down.
    let lpo = format!(
        "{before}<pathOrder><statusPrecedence>{}</statusPrecedence></pathOrder>{after}",
        lpo.replace("<precedence>0", "<precedence>9")
    );
    let nested = |name: &str, inner: &str, open: &str, close: &str| {
        case(name).replace(inner, &format!("{}{inner}{}", open.repeat(depth), close.repeat(depth)))
    };
    let tree = nested("equational/tree", "<refl><funapp><name>b</name></funapp></refl>", "<sym>", "</sym>");
    let chain = nested(
        "infeasibility/single",
        "<nonreachableTcap/>",
        "<nonreachableReverse><nonreachabilityProof>",
        "</nonreachabilityProof></nonreachableReverse>",
    );
    let names = nested("format/plain", "<name>b</name>", "<sharp>", "</sharp>");
    let [ties, rpo, congruences] =
        [Family::DeepTies, Family::DeepRpo, Family::DeepCong].map(|family| family.certificate(depth));
    let verdicts = move || {
        [kbo, lpo, ties, rpo, congruences, tree, chain, names].map(|xml| {
            let checked = checked(&xml, None, &Settings::default());
            checked
                .certificate
                .iter()
                .for_each(|certificate| assert!(ceta_cpf::write(certificate, ceta_cpf::Version::Cpf3).is_ok()));
            checked.report.verdict.exit_code()
        })
    };
    assert_eq!(
        std::thread::Builder::new().stack_size(512 << 10).spawn(verdicts).unwrap().join().unwrap(),
        [0, 0, 0, 0, 0, 0, 0, 2]
    );
}

#[test]
fn what_is_read_by_recursion_is_bounded_in_depth() {
    let name = "<name>f</name>";
    let table = [
        ("format/names", name, "<sharp>", "</sharp>"),
        ("format/names", name, "<labeledSymbol>", "<numberLabel/></labeledSymbol>"),
        ("format/names", name, "<labeledSymbol><name>g</name><symbolLabel>", "</symbolLabel></labeledSymbol>"),
        ("termination/polynomial", "<variable>1</variable>", "<sum><polynomial>", "</polynomial></sum>"),
        ("termination/polynomial", "<variable>1</variable>", "<product><polynomial>", "</polynomial></product>"),
    ];
    for (name, inner, open, close) in table {
        let nested = |n| check(&case(name).replace(inner, &[&open.repeat(n), inner, &close.repeat(n)].concat()));
        assert_eq!(nested(20).verdict, Verdict::Certified, "{open}");
        assert!(nested(200).message.contains("nested more than 100 deep"), "{open}");
    }
}

#[test]
fn searches_and_overlaps_are_bounded() {
    assert_past_limit(&case("completion/breadth-first"), "--max-steps", |settings| settings.limits.steps = 2);
    let overlapping = case("orthogonality/modulo-infeasibility");
    assert_past_limit(&overlapping, "--max-term-size", |settings| settings.limits.term_size = 8);
}

#[test]
fn a_short_proof_of_non_joinability_cannot_ask_for_unbounded_work() {
    let tower = |leaf: &str| "g(".repeat(16) + leaf + &")".repeat(16);
    let fork = |(s, t): (&str, &str), rules: &str, proof: &str| {
        let steps = format!("steps[d; d -> {s}: {s}] steps[d; d -> {t}: {t}]");
        xml(&format!("cpf3trs(\"d -> {s}; d -> {t}; {rules}\" crDisproof(nonJoinableFork({steps} {proof})))"))
    };
    let list = |count: usize, item: fn(usize) -> String| Vec::from_iter((0..count).map(item)).join(",");
    let wide = format!("f({}) -> h({})", list(12, |i| format!("g(x{i})")), list(12, |i| format!("x{i}")));
    let epsilons: String = (3..100).map(|state| format!("; {state} -> {}", state + 1)).collect();
    let automaton = format!("0; a -> 0; c -> 1; g(0) -> 2; g(1) -> 2; f({}) -> 3{epsilons}", list(12, |_| "2".into()));
    let empty_filters = "argumentFilterNonJoin(filter[] ".repeat(50) + "capNotUnif" + &")".repeat(50);
    let function = format!("arith[a/0=1 g/1=sum({})]", list(1000, |_| "0".into()));
    let plain = ("a", "b");
    for certificate in [
        fork(
            plain,
            &wide,
            &format!(
                "emptyTreeAutomataIntersection(firstAutomaton(automaton[{automaton}]) secondAutomaton(automaton[0; b -> 0]))"
            ),
        ),
        fork(
            plain,
            &format!("{} -> c", tower("c")),
            &format!("argumentFilterNonJoin(filter[g/1=1,1] {empty_filters})"),
        ),
        fork(
            (&tower("a"), &tower("b")),
            "",
            "strictDecrease(recursivePathOrder(statuses[g/1! b/0 a/0] filter[g/1=1,1]))",
        ),
        fork(
            plain,
            "",
            &format!("differentInterpretation(model(finiteModel(carrierSize:5000 tupleOrder(pointWise) {function})))"),
        ),
    ] {
        assert_past_limit(&certificate, "--max-steps", |settings| settings.limits.steps = 1_000_000);
    }
}
