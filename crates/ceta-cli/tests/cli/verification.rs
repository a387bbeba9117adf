//! The kernel, as each command shows it.

use serde_json::{Value, json};

use crate::batch::records;
use crate::{Sandbox, case, project_file};

/// It is confluent since it terminates, which only dependency pairs show.
const QUOTIENT: &str = "(VAR x y) (RULES minus(x,0) -> x  minus(x,x) -> 0  minus(s(x),s(y)) -> minus(x,y)
    quot(s(x),s(y)) -> s(quot(minus(x,y),s(y))))";
const NEGATIVE: &str = "a negative or very large number is outside the kernel";

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox
        .write("in/covered.xml", &case("examples/paper"))
        .write("in/outside.xml", &case("completion/negative-coefficient"))
        .write("quotient.trs", QUOTIENT)
        .write("in/equations.txt", &project_file("examples/division.txt"))
        .write("in/query.trs", "(RULES a -> b) (CONDITION b == c)")
        .write("wrong.xml", &case("examples/paper-as-printed"))
        .write("theorem.p", &project_file("examples/exponent-two.p"))
        .write("counter.p", "fof(a,axiom,a = b). fof(g,conjecture,a = c).")
        .write("open.p", "cnf(a,axiom,f(a) = b). cnf(g,negated_conjecture,f(X) != X).")
        .write("parity.trs", &project_file("examples/parity.trs"));
    sandbox
}

/// The verdict or the answer, whether it is verified, and why not.
fn standing(line: &Value) -> Value {
    json!([line.get("verdict").unwrap_or(&line["answer"]), line["verified"], line["why_unverified"]])
}

#[test]
fn each_answer_says_whether_it_is_verified() {
    let (confirmed, alone) =
        ("\nverified: the answer is confirmed by the kernel", "\nnot verified: the fast checker ran alone");
    let (not_asked, outside) = (Some("not-asked"), Some("outside-kernel"));
    let table = [
        ("in/covered.xml", 0, "CERTIFIED", None, confirmed),
        ("in/covered.xml --verified", 0, "CERTIFIED", None, confirmed),
        ("--unverified in/covered.xml", 0, "CERTIFIED", not_asked, alone),
        ("--unverified check in/covered.xml", 0, "CERTIFIED", not_asked, alone),
        ("check in/covered.xml --problem in/equations.txt", 0, "CERTIFIED", None, confirmed),
        ("in/outside.xml", 0, "CERTIFIED", outside, NEGATIVE),
        ("in/outside.xml --unverified", 0, "CERTIFIED", not_asked, alone),
        ("check in/outside.xml --verified", 2, "UNSUPPORTED", outside, NEGATIVE),
        ("wrong.xml --verified", 1, "REJECTED", None, "step 6"),
        ("in/outside.xml --verified --problem in/equations.txt", 1, "REJECTED", None, "not about this problem"),
        ("complete in/equations.txt", 0, "COMPLETE", None, confirmed),
        ("complete in/equations.txt --verified --portable --cpf 2", 0, "COMPLETE", None, confirmed),
        ("complete in/equations.txt --unverified", 0, "COMPLETE", not_asked, alone),
        ("prove theorem.p", 0, "Theorem", None, confirmed),
        ("prove theorem.p --verified --portable --cpf 2", 0, "Theorem", None, confirmed),
        ("prove counter.p --verified", 0, "CounterSatisfiable", None, confirmed),
        ("prove counter.p --verified --portable", 0, "CounterSatisfiable", None, confirmed),
        ("prove open.p --verified", 0, "Satisfiable", None, confirmed),
        ("prove in/query.trs", 0, "YES", None, confirmed),
        ("prove in/query.trs --verified", 0, "YES", None, confirmed),
        ("prove parity.trs --verified", 0, "YES", None, confirmed),
        ("prove quotient.trs", 0, "YES", outside, "\nnot verified: termination by dependency pairs is outside"),
        ("prove quotient.trs --verified --timeout 0.2", 3, "MAYBE", None, "no answer"),
    ];
    let sandbox = sandbox();
    for (line, code, verdict, why, said) in table {
        let run = sandbox.run(line);
        assert!(run.code == code && run.verdict().1.ends_with(verdict), "{line}: {}{}", run.stdout, run.stderr);
        assert!(run.stderr.contains(said) && !run.stdout.contains("verified"), "{line}: {}", run.stderr);
        let report: Value = serde_json::from_str(&sandbox.run(&format!("{line} --json")).stdout).unwrap();
        assert_eq!(standing(&report), json!([verdict, said == confirmed, why]), "{line}");
    }
}

#[test]
fn prove_prefers_a_proof_that_the_kernel_covers() {
    let sandbox = Sandbox::new();
    sandbox.write("both.trs", "(VAR x y) (RULES h(g(y)) -> y  f(g(y),g(f(y,a))) -> a)");
    for (flag, has_pairs) in [("--unverified", true), ("", false), ("--verified", false)] {
        let run = sandbox.run(&format!("prove both.trs -j1 -o proof.xml {flag}"));
        assert_eq!(run.verdict(), (0, "YES"), "{flag}: {}", run.stderr);
        assert_eq!(sandbox.read("proof.xml").contains("<dpTrans>"), has_pairs, "{flag}");
        assert_eq!(run.stderr.contains("\nverified: "), !has_pairs, "{flag}: {}", run.stderr);
    }
}

#[test]
fn the_flags_exclude_each_other() {
    let sandbox = sandbox();
    for line in [
        "in/covered.xml --verified --unverified",
        "--verified check in/covered.xml --unverified",
        "--unverified batch in --verified",
        "merge results.jsonl --verified",
        "convert in/covered.xml --cpf 3 --verified",
    ] {
        let run = sandbox.run(line);
        assert!(run.verdict() == (4, "") && run.stderr.contains("--verified"), "{line}: {}", run.stderr);
    }
}

#[test]
fn decide_has_each_yes_and_no_confirmed() {
    let sandbox = sandbox();
    sandbox
        .write("ac.xml", &case("confluence/ac"))
        .write("groups.xml", &case("examples/groups"))
        .write("rules.xml", &case("completion/normal-forms"))
        .write("proof.xml", &case("completion/decides-yes"))
        .write("negative.xml", &case("completion/decides-yes-with-a-negative-coefficient"));
    let table = [
        ("ac.xml f(b,f(a,b))=f(f(b,b),a)", json!(["YES", true, null])),
        ("ac.xml f(x,f(g(y),z))=f(z,f(g(y),x)) --verified", json!(["YES", true, null])),
        ("ac.xml f(a,b)=f(a,a)", json!(["NO", true, null])),
        ("ac.xml f(a,b)=f(a,a) --unverified", json!(["NO", false, "not-asked"])),
        ("ac.xml f(x,y)=f(y,y)", json!(["MAYBE", false, null])),
        ("groups.xml f(x,q)=f(q,x)", json!(["NO", true, null])),
        ("proof.xml f(f(a))=a", json!(["YES", true, null])),
        ("proof.xml f(x)=g(x)", json!(["NO", true, null])),
        ("rules.xml f(f(f(x)))=g(f(x))", json!(["YES", true, null])),
        ("rules.xml f(x)=g(x)", json!(["NO", true, null])),
        ("negative.xml f(f(a))=a", json!(["YES", true, null])),
        ("negative.xml f(x)=g(x)", json!(["NO", false, "outside-kernel"])),
        ("negative.xml f(x)=g(x) --verified", json!(["MAYBE", false, "outside-kernel"])),
        ("in/outside.xml f(x)=g(x)", json!(["NO", false, "outside-kernel"])),
        ("in/outside.xml f(x)=g(x) --verified", json!(["UNSUPPORTED", false, "outside-kernel"])),
    ];
    for (line, expected) in table {
        let decision: Value = serde_json::from_str(&sandbox.run(&format!("decide {line} --json")).stdout).unwrap();
        assert_eq!(standing(&decision), expected, "{line}");
        let run = sandbox.run(&format!("decide {line}"));
        assert_eq!(run.stderr.starts_with("verified: "), expected[1] == true, "{line}: {}", run.stderr);
        assert_eq!(run.stderr.starts_with("not verified: "), run.code == 0 && expected[1] == false, "{line}");
    }
}

#[test]
fn the_page_of_a_certificate_says_which_it_was() {
    let sandbox = sandbox();
    let table = [
        ("in/covered.xml", Some("verified"), "confirmed by the kernel"),
        ("in/covered.xml --unverified", Some("not verified"), "the fast checker ran alone"),
        ("in/outside.xml", Some("not verified"), NEGATIVE),
        ("in/outside.xml --verified", None, "The claim, which is not established"),
    ];
    for (line, mark, said) in table {
        sandbox.run(&format!("{line} --html page.html"));
        let page = sandbox.read("page.html");
        let shown = page.split_once("<span class=\"assurance\">").and_then(|(_, rest)| rest.split('<').next());
        assert!(shown == mark && page.contains(said), "{line}: {shown:?}");
    }
}

#[test]
fn a_batch_counts_its_verified_answers() {
    let sandbox = sandbox();
    let table = [
        ("", "3 of 4 answers", "not verified: 1 answer (the form is outside the kernel)", 3),
        ("--verified", "3 of 3 answers", "withheld: 1 answer (the form is outside the kernel)", 3),
        ("--unverified", "0 of 4 answers", "not verified: 4 answers (the fast checker ran alone)", 0),
    ];
    for (flag, share, rest, verified) in table {
        let run = sandbox.run(&format!("batch in --csv table.csv --html page.html {flag}"));
        let ending = format!("\nverified by the kernel: {share}\n{rest}\n");
        assert!(run.code == 0 && run.stdout.ends_with(&ending), "{flag}: {}", run.stdout);
        let (page, table) = (sandbox.read("page.html"), sandbox.read("table.csv"));
        assert!(page.contains(share) && page.contains(rest) && table.contains(",message,verified\n"), "{flag}");
        assert_eq!([page.matches(">verified<").count(), table.matches(",\"true\"\n").count()], [verified; 2]);
    }
}

#[test]
fn resuming_does_again_only_what_another_flag_changes() {
    let sandbox = sandbox();
    sandbox.write("in/query.trs", QUOTIENT);
    let resume =
        |flag: &str| records(&sandbox.run(&format!("batch in --prove --json --out out --resume {flag}")).stdout);
    let standings = |records: &[Value]| records.iter().map(standing).collect::<Value>();
    let (certified, complete) = (json!(["CERTIFIED", true, null]), json!(["COMPLETE", true, null]));
    let outside = |verdict: &str| json!([verdict, false, "outside-kernel"]);

    let fast = resume("--unverified");
    assert!(fast.iter().all(|record| record["why_unverified"] == "not-asked"));
    assert_eq!(resume("--unverified"), fast);

    // A time that is the same to the microsecond was not measured again.
    let default = resume("");
    assert_eq!(standings(&default), json!([certified, complete, outside("CERTIFIED"), outside("YES")]));
    assert_eq!(default[1]["seconds"], fast[1]["seconds"], "there is no second search");
    assert_eq!([resume(""), resume("--unverified")], [default.as_slice(); 2]);

    let strict = resume("--verified");
    assert_eq!(standings(&strict), json!([certified, complete, outside("UNSUPPORTED"), outside("UNSUPPORTED")]));
    assert_eq!((&strict[..2], &resume("--verified")), (&default[..2], &strict));
    let lenient = resume("");
    assert_eq!(standings(&lenient), standings(&default));
    assert_eq!(lenient[3]["seconds"], fast[3]["seconds"], "a withheld answer needs no second search either");

    std::fs::write(sandbox.path(resume("--verified")[3]["certificate"].as_str().unwrap()), "damaged").unwrap();
    assert_eq!(standings(&resume("")), standings(&default), "but it does once its certificate is damaged");
}
