//! What users of the release have: the files that it wrote, and scripts that call it.

use std::path::Path;

use serde_json::{Value, json};

use crate::Sandbox;
use crate::batch::records;

/// The problems for which `cpf2` and `batch` each hold a certificate of the same stem.
const SOLVED: [&str; 5] = ["completion.txt", "proof.p", "disproof.p", "infeasibility.trs", "confluence.trs"];

/// Each folder of certificates, with its version of CPF.
const VERSIONS: [(&str, u8); 2] = [("cpf2", 2), ("batch", 3)];

/// A copy of `tests/release`.
fn sandbox() -> Sandbox {
    let (sandbox, release) = (Sandbox::new(), Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/release"));
    for folder in ["problems", "cpf2", "batch"] {
        std::fs::create_dir(sandbox.path(folder)).unwrap();
        for entry in std::fs::read_dir(release.join(folder)).unwrap().map(Result::unwrap) {
            std::fs::copy(entry.path(), sandbox.path(folder).join(entry.file_name())).unwrap();
        }
    }
    sandbox
}

/// Later releases may add fields.
fn assert_has_fields(actual: &Value, expected: &Value) {
    for (field, value) in expected.as_object().unwrap() {
        assert_eq!(&actual[field], value, "{field} of {actual}");
    }
}

#[test]
fn its_certificates_are_certified_also_when_converted() {
    let sandbox = sandbox();
    for (folder, version) in VERSIONS {
        for problem in SOLVED {
            let certificate = format!("{folder}/{}.xml", problem.split_once('.').unwrap().0);
            assert!(sandbox.read(&certificate).contains(&format!("<cpfVersion>{version}.")), "{certificate}");
            for other in [2, 3] {
                let converted = sandbox.run(&format!("convert {certificate} --cpf {other} -o {other}.xml"));
                assert_eq!(converted.code, 0, "{certificate}: {}", converted.stderr);
            }
            for file in [certificate.as_str(), "2.xml", "3.xml"] {
                let run = sandbox.run(&format!("check {file} --problem problems/{problem}"));
                assert_eq!(run.verdict(), (0, "CERTIFIED"), "{certificate} as {file}: {}", run.stderr);
            }
        }
    }
}

#[test]
fn its_complete_systems_decide_equations() {
    let sandbox = sandbox();
    let table = [
        ("completion", "f(e,x) = x", "YES", ["x", "x"], 0),
        ("completion", "x = y", "MAYBE", ["x", "y"], 3),
        ("disproof", "f(f(f(a))) = a", "NO", ["f(a)", "a"], 0),
    ];
    for (folder, _) in VERSIONS {
        for (stem, equation, answer, normal_forms, code) in table {
            let run = sandbox.run_with(&["decide", &format!("{folder}/{stem}.xml"), equation, "--json"], "");
            let decision: Value = serde_json::from_str(&run.stdout).unwrap();
            assert_has_fields(
                &decision,
                &json!({"equation": equation, "answer": answer, "normal_forms": normal_forms}),
            );
            assert!(run.code == code && decision["message"].is_string(), "{folder}: {equation}");
        }
    }
}

#[test]
fn its_results_open_whole() {
    let sandbox = sandbox();
    let run = sandbox.run("merge batch/results.jsonl --json --csv all.csv");
    let (stored, merged) = (records(&sandbox.read("batch/results.jsonl")), records(&run.stdout));
    assert_eq!((run.code, stored.len(), merged.len()), (1, 10, 10));
    merged.iter().zip(&stored).for_each(|(merged, stored)| assert_has_fields(merged, stored));
    assert!(sandbox.read("all.csv").starts_with("file,kind,verdict,seconds,reason,certificate,message"));
}

#[test]
fn its_batch_resumes_without_a_search() {
    let sandbox = sandbox();
    let stored = records(&sandbox.read("batch/results.jsonl"));
    let run = sandbox.run("batch problems --out batch --timeout 1 --resume --json");
    let resumed = records(&run.stdout);
    assert_eq!((run.code, resumed.len()), (1, stored.len()));
    for (resumed, mut expected) in resumed.iter().zip(stored) {
        let took_no_search = matches!(expected["verdict"].as_str(), Some("CERTIFIED" | "REJECTED" | "UNSUPPORTED"));
        let fields = expected.as_object_mut().unwrap();
        // Messages may be reworded. A time that is the same to the microsecond was not measured again.
        fields.remove("message");
        if took_no_search {
            fields.remove("seconds");
        }
        assert_has_fields(resumed, &expected);
    }
}

#[test]
fn its_answers_count_as_verified_only_once_they_are_resumed() {
    let sandbox = sandbox();
    let merged = sandbox.run("merge batch/results.jsonl").stdout;
    assert!(merged.contains("kernel: 0 of 7 answers\nnot verified: 7 answers (stored by a release"), "{merged}");
    let resumed = sandbox.run("batch problems --out batch --timeout 1 --resume").stdout;
    assert!(resumed.contains("kernel: 7 of 7 answers\n"), "{resumed}");
}

#[test]
fn its_commands_take_their_flags() {
    let common = "--json --timeout 60 --memory 4G --jobs 1 -j 1 --verbose -v --max-file-size 1M --max-term-size 9999 \
                  --max-nesting 999 --max-steps 9999 --max-include-depth 9";
    let check = "batch/infeasibility.xml --problem problems/infeasibility.trs --html page.html --inputf input \
                 --property INF --propertyf property --answer YES --answerf answer --allow-assumptions";
    let search = "--order kbo --cpf 2 --portable";
    let lines = [
        check.to_owned(),
        format!("check {check}"),
        "decide cpf2/completion.xml e=e".to_owned(),
        "convert cpf2/proof.xml --cpf 3 --output o.xml -o o.xml".to_owned(),
        format!("complete problems/completion.txt --output o.xml -o o.xml --precedence f>e --weights f=2 {search}"),
        format!("prove problems/proof.p --output o.xml -o o.xml --precedence f --weights f=2 {search}"),
        "complete problems/completion.txt --order auto --cpf 3".to_owned(),
        "prove problems/proof.p --order lpo".to_owned(),
        format!("batch problems/proof.p --out out --resume --shard 0/1 --csv t.csv --html t.html {search}"),
        "merge out/results-1-of-1.jsonl --csv t.csv --html t.html".to_owned(),
        "man".to_owned(),
    ];
    let shells = ["bash", "zsh", "fish", "elvish", "powershell"].map(|shell| format!("completions {shell}"));
    let sandbox = sandbox();
    let certificate = sandbox.read("batch/infeasibility.xml");
    let input = &certificate[certificate.find("<input>").unwrap()..certificate.find("<property>").unwrap()];
    sandbox.write("input", input).write("property", "INF").write("answer", "YES");
    for line in lines.iter().chain(&shells) {
        let run = sandbox.run(&format!("{line} {common}"));
        assert_eq!(run.code, 0, "{line}: {}", run.stderr);
    }
    for line in ["--version", "-V", "--help", "-h", "help", "help batch"] {
        let run = sandbox.run(line);
        assert!(run.code == 0 && !run.stdout.is_empty(), "{line}: {}", run.stderr);
    }
}

#[test]
fn its_words_keep_their_exit_codes_in_text_and_json() {
    let sandbox = sandbox();
    let diverging = sandbox.read("problems/diverging.txt");
    sandbox
        .write("unsatisfiable.p", "cnf(a,axiom,a = b). cnf(g,negated_conjecture,b != a).")
        .write("counter.p", "fof(a,axiom,a = b). fof(g,conjecture,a = c).")
        .write("feasible.trs", "(RULES a -> b) (CONDITION a == b)")
        .write("goal.txt", &format!("{diverging}goal: f(x,y) = f(y,x)"));
    let table = [
        ("check cpf2/proof.xml", 0, "CERTIFIED", "certificate", None),
        ("check problems/rejected.xml", 1, "REJECTED", "certificate", Some("step")),
        ("check cpf2/proof.xml --problem problems/disproof.p", 1, "REJECTED", "certificate", Some("problem")),
        ("check cpf2/proof.xml --max-nesting 1", 2, "UNSUPPORTED", "certificate", Some("limit")),
        ("complete problems/malformed.txt", 2, "UNSUPPORTED", "unknown", Some("malformed")),
        ("complete problems/proof.p", 0, "COMPLETE", "tptp", None),
        ("complete problems/given.trs", 0, "COMPLETE", "trs", None),
        ("complete problems/diverging.txt --timeout 0.3", 3, "MAYBE", "equations", Some("timeout")),
        ("prove problems/diverging.txt", 2, "UNSUPPORTED", "equations", Some("not-covered")),
        ("prove problems/confluence.trs", 0, "YES", "ctrs", None),
        ("prove problems/infeasibility.trs", 0, "YES", "infeasibility", None),
        ("prove feasible.trs --cpf 2", 3, "MAYBE", "infeasibility", Some("gave-up")),
        ("prove problems/proof.p", 0, "% SZS status Theorem", "tptp", None),
        ("prove problems/disproof.p", 0, "% SZS status Satisfiable", "tptp", None),
        ("prove unsatisfiable.p", 0, "% SZS status Unsatisfiable", "tptp", None),
        ("prove counter.p", 0, "% SZS status CounterSatisfiable", "tptp", None),
        ("prove goal.txt --cpf 2 --timeout 0.3", 3, "% SZS status Timeout", "tptp", Some("timeout")),
        ("prove goal.txt --cpf 2 --memory 1", 3, "% SZS status GaveUp", "tptp", Some("memory")),
        ("check missing.xml", 4, "", "unknown", Some("io")),
    ];
    for (line, code, first_line, kind, reason) in table {
        assert_eq!(sandbox.run(line).verdict(), (code, first_line), "{line}");
        let run = sandbox.run(&format!("{line} --json"));
        let report: Value = serde_json::from_str(&run.stdout).unwrap();
        let verdict = if first_line.is_empty() { "ERROR" } else { first_line.trim_start_matches("% SZS status ") };
        assert_has_fields(&report, &json!({"verdict": verdict, "kind": kind, "reason": reason}));
        assert!(run.code == code && report["seconds"].is_number() && report["message"].is_string(), "{line}");
    }
}

/// The stored results have the other fields.
#[test]
fn its_json_has_the_system_the_pairs_and_the_includes() {
    let sandbox = sandbox();
    let report = |line: &str| -> Value { serde_json::from_str(&sandbox.run(line).stdout).unwrap() };

    let completed = report("complete problems/completion.txt --json -o o.xml");
    assert_has_fields(&completed, &json!({"file": "problems/completion.txt", "certificate": "o.xml"}));
    let system = &completed["system"];
    assert!(system["rules"][0].is_string() && system["equations"][0].is_string() && system["order"].is_string());

    let pair = &report("prove problems/confluence.trs --json")["pairs"][0];
    assert!(pair["pair"].is_string() && pair["origin"].is_string() && pair["status"] == "infeasible", "{pair}");

    sandbox.write("outer.p", "include('problems/proof.p').");
    assert!(report("batch outer.p --json")["includes"][0].as_str().unwrap().ends_with("problems/proof.p"));
}
