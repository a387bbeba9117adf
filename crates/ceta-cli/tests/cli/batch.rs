use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use serde_json::Value;

use crate::{DIVERGING, Sandbox, case, project_file};

/// No run of these tests takes this long, so a record with this time was not searched for again.
const SEARCH_SECONDS: f64 = 777.0;

pub fn records(lines: &str) -> Vec<Value> {
    let mut records: Vec<Value> = lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    records.sort_by_key(|record| record["file"].to_string());
    records
}

/// File, kind and verdict of each line.
fn outline(lines: &str) -> Vec<String> {
    records(lines)
        .iter()
        .map(|record| ["file", "kind", "verdict"].map(|field| record[field].as_str().unwrap()).join(" "))
        .collect()
}

fn timeless(lines: &str) -> Vec<Value> {
    let mut records = records(lines);
    records.iter_mut().for_each(|record| record["seconds"] = Value::Null);
    records
}

#[test]
fn each_file_is_handled_by_its_content() {
    let sandbox = Sandbox::new();
    sandbox
        .write("in/a.xml", &project_file("examples/parity.trs"))
        .write("in/b.trs", "(RULES a -> b a -> c)")
        .write("in/.hidden", "?");
    sandbox
        .write("in/deep/c.p", &project_file("examples/exponent-two.p"))
        .write("in/d.trs", "(RULES a -> b) (CONDITION a == b)")
        .write("in/e.trs", "(THEORY (U f)) (RULES)");
    sandbox.write("in/f.txt", &project_file("examples/division.txt")).write("in/f.cpf", &case("examples/paper"));
    let run = sandbox.run("batch in --json --out in/out");
    let expected = [
        "in/a.xml ctrs YES",
        "in/b.trs trs COMPLETE",
        "in/d.trs infeasibility NO",
        "in/deep/c.p tptp Theorem",
        "in/e.trs unknown UNSUPPORTED",
        "in/f.cpf certificate CERTIFIED",
        "in/f.txt equations CERTIFIED",
    ];
    assert_eq!((run.code, outline(&run.stdout)), (0, expected.map(str::to_owned).to_vec()));
    assert!(run.stderr.contains("no claim that they are confluent"));
    assert_eq!(sandbox.run("check in/out/deep/c.xml --problem in/deep/c.p").code, 0);

    assert_eq!(sandbox.write("in/g.txt", "f(").run("batch in --out in/out").code, 2);
    let run = sandbox.write("in/f.txt", "a = b").run("batch in --json --out in/out");
    assert!(
        run.code == 1
            && outline(&run.stdout).contains(&"in/f.txt equations REJECTED".to_owned())
            && run.stdout.lines().count() == 8
    );
    assert_eq!(
        [
            sandbox.run("batch nowhere").code,
            sandbox.run("batch in --resume").code,
            sandbox.run("batch in --shard 3/2").code
        ],
        [4; 3]
    );
}

#[test]
fn a_killed_batch_resumes_to_the_result_of_an_uninterrupted_one() {
    let sandbox = Sandbox::new();
    (0..12).for_each(|n| {
        _ = sandbox
            .write(&format!("in/{n:02}.txt"), &if n % 4 == 3 { DIVERGING.to_owned() } else { format!("f{n}(x) = x") })
    });
    let line = "batch in --json --jobs 1 --timeout 0.5 --out out --csv table.csv --resume";
    let uninterrupted = sandbox.run(line).stdout;
    std::fs::remove_dir_all(sandbox.path("out")).unwrap();

    let mut child = sandbox.command(&line.split(' ').collect::<Vec<_>>()).stdout(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    let first: Vec<String> = lines.by_ref().take(3).map(Result::unwrap).collect();
    child.kill().and_then(|()| child.wait()).unwrap();
    assert!(sandbox.read("out/results.jsonl").lines().count() < 12);
    // A kill can also cut a line short.
    std::fs::File::options()
        .append(true)
        .open(sandbox.path("out/results.jsonl"))
        .unwrap()
        .write_all(b"{\"file\":\"in/0")
        .unwrap();

    let resumed = sandbox.run(line).stdout;
    assert_eq!(timeless(&resumed), timeless(&uninterrupted));
    assert_eq!(records(&sandbox.read("out/results.jsonl")), records(&resumed));
    assert_eq!(sandbox.read("table.csv").lines().count(), 13);
    // A line with the same time to the microsecond was not computed again.
    assert!(first.iter().all(|line| resumed.lines().any(|other| other == line)));
}

#[test]
fn resuming_redoes_what_has_changed() {
    let sandbox = Sandbox::new();
    sandbox
        .write("in/a.txt", "a = b")
        .write("in/b.txt", "a = b")
        .write("in/c.p", "include('../axioms').cnf(g,negated_conjecture,a != b).")
        .write("in/d.txt", "a = b");
    let before = records(&sandbox.write("axioms", "cnf(a,axiom,a = b).").run("batch in --json --csv table.csv").stdout);
    sandbox
        .write("in/b.txt", "a = (")
        .write("axioms", "cnf(a,axiom,a = c).")
        .write("in/d.xml", &case("examples/paper"));
    let after = records(&sandbox.run("batch in --json --csv table.csv --resume").stdout);
    assert_eq!(before[0], after[0]);
    assert_eq!(
        after[1..].iter().map(|record| record["verdict"].as_str().unwrap()).collect::<Vec<_>>(),
        ["UNSUPPORTED", "Satisfiable", "REJECTED", "CERTIFIED"]
    );
}

/// Rewrites the stored results as the first release would have left them, after `forge` has changed each.
fn store_as_released(sandbox: &Sandbox, forge: impl Fn(&mut Value)) -> Vec<Value> {
    let mut stored = records(&sandbox.read("out/results.jsonl"));
    for record in &mut stored {
        assert!(record.as_object_mut().unwrap().remove("revision").is_some());
        record["seconds"] = SEARCH_SECONDS.into();
        forge(record);
    }
    sandbox.write("out/results.jsonl", &stored.iter().map(|record| format!("{record}\n")).collect::<String>());
    stored
}

#[test]
fn resuming_repeats_no_wrong_answer_of_an_earlier_revision() {
    let sandbox = Sandbox::new();
    let (follows, does_not) =
        ("fof(a,axiom,a = b). fof(g,conjecture,b = a).", "fof(a,axiom,a = b). fof(g,conjecture,a = c).");
    sandbox
        .write("in/certified.xml", &case("examples/paper-as-printed"))
        .write("in/no-certificate.p", does_not)
        .write("in/other-answer.p", does_not)
        .write("in/other-problem.p", does_not)
        .write("in/right.p", follows)
        .write("in/unreadable.p", "fof(");
    let line = "batch in --json --out out --resume";
    let fresh = sandbox.run(line).stdout;
    store_as_released(&sandbox, |record| {
        let (verdict, certificate) = match record["file"].as_str().unwrap() {
            "in/certified.xml" => ("CERTIFIED", None),
            "in/no-certificate.p" => ("Theorem", None),
            "in/other-answer.p" => ("Theorem", Some("out/other-answer.xml")),
            _ => ("Theorem", Some("out/right.xml")),
        };
        record["verdict"] = verdict.into();
        record["certificate"] = certificate.into();
    });

    let resumed = sandbox.run(line).stdout;
    assert_eq!(timeless(&resumed), timeless(&fresh));
    let stored = records(&sandbox.read("out/results.jsonl"));
    assert_eq!(stored, records(&resumed));
    let kept = stored.iter().filter(|record| record["seconds"] == SEARCH_SECONDS);
    assert_eq!(kept.map(|record| &record["file"]).collect::<Vec<&Value>>(), ["in/right.p"]);
}

#[test]
fn each_answer_of_an_earlier_revision_is_confirmed_without_a_search() {
    let sandbox = Sandbox::new();
    sandbox
        .write("in/a.txt", "a = b")
        .write("in/b.trs", "(RULES a -> b) (CONDITION b == c)")
        .write("in/c.p", "include('../axioms'). fof(g,conjecture,b = a).")
        .write("in/d.p", "include('../axioms'). fof(g,conjecture,c = a).")
        .write("in/e.p", "include('../axioms'). cnf(g,negated_conjecture,b != a).")
        .write("in/f.p", "include('../axioms'). cnf(g,negated_conjecture,c != a).")
        .write("axioms", "cnf(a,axiom,a = b).");
    let line = "batch in --json --out out --resume";
    let fresh = sandbox.run(line).stdout;
    let stored = store_as_released(&sandbox, |_| {});
    assert_eq!(
        stored.iter().map(|record| &record["verdict"]).collect::<Vec<&Value>>(),
        ["COMPLETE", "YES", "Theorem", "CounterSatisfiable", "Unsatisfiable", "Satisfiable"]
    );
    let resumed = sandbox.run(line).stdout;
    assert_eq!(timeless(&resumed), timeless(&fresh));
    assert!(records(&resumed).iter().all(|record| record["seconds"] == SEARCH_SECONDS));
}

#[test]
fn shards_split_the_files_and_merge_into_one_report() {
    let sandbox = Sandbox::new();
    (0..20).for_each(|n| _ = sandbox.write(&format!("in/{n}.txt"), "f(x) = x"));
    let shards = [1, 2, 3].map(|number| sandbox.run(&format!("batch in --json --out out --shard {number}/3")).stdout);
    assert!(shards.iter().all(|shard| !shard.is_empty()));
    assert_eq!(outline(&shards.concat()), outline(&sandbox.run("batch in --json").stdout));
    let merged = sandbox
        .write("all.jsonl", &shards.concat())
        .run("merge all.jsonl out/results-2-of-3.jsonl --json --csv all.csv");
    assert_eq!(
        (merged.code, records(&merged.stdout), sandbox.read("all.csv").lines().count()),
        (0, records(&shards.concat()), 21)
    );
    // Another file does not move the others.
    let again = outline(&sandbox.write("in/new.txt", "a = b").run("batch in --json --shard 1/3").stdout);
    assert!(outline(&shards[0]).iter().all(|line| again.contains(line)));
    assert!(sandbox.write("bad.jsonl", "{}\n").run("merge bad.jsonl").stderr.contains("bad.jsonl, line 1"));
}

#[test]
fn a_csv_cell_never_starts_a_formula() {
    let (sandbox, names) = (Sandbox::new(), ["=1+1", "-2,\"x\"", "@SUM(A1)", " +3"]);
    names.iter().for_each(|name| _ = sandbox.write(name, "("));
    assert_eq!(sandbox.run_with(&[&["batch", "--csv", "table.csv", "--"][..], &names].concat(), "").code, 2);
    let rows: Vec<csv::StringRecord> =
        csv::Reader::from_path(sandbox.path("table.csv")).unwrap().records().map(Result::unwrap).collect();
    assert!(rows.len() == 4 && rows.iter().all(|row| names.contains(&&row[0][1..])));
    assert!(rows.iter().flatten().all(|cell| !cell.trim_start().starts_with(['=', '+', '-', '@'])));
}

#[test]
fn results_of_format_1_open() {
    let line = r#"{"file":"a.trs","kind":"trs","verdict":"COMPLETE","seconds":0.25,"message":"m","format":1,"digest":"00","options":"","limits":"","timeout":1.0}"#;
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.write("old.jsonl", line).run("merge old.jsonl --json").stdout.trim(), line);
    assert!(
        sandbox
            .write("new.jsonl", &line.replace("\"format\":1", "\"format\":2"))
            .run("merge new.jsonl")
            .stderr
            .contains("later release")
    );
}

#[test]
fn resuming_repeats_no_answer_to_operators_that_were_read_as_names() {
    let sandbox = Sandbox::new();
    let line = "batch in --json --out out --resume";
    sandbox.write("in/glued.txt", "x+y=y+x\ngoal: a+b=b+a").run(line);
    store_as_released(&sandbox, |record| {
        (record["revision"], record["verdict"]) = (1.into(), "CounterSatisfiable".into());
    });
    assert_eq!(records(&sandbox.run(line).stdout)[0]["verdict"], "Theorem");
}

#[test]
fn the_line_of_a_file_has_its_size_and_its_first_hint() {
    let sandbox = Sandbox::new();
    let run = sandbox.write("in/words.txt", "<a | a^3 = a>").run("batch in");
    assert!(run.verdict().1.contains("(3 elements)  hint: this is read as a monoid"), "{}", run.stdout);
}
