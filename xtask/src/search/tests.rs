use std::fs;
use std::path::Path;

use ceta_report::Verdict::{self, *};
use clap::Parser;

use super::outcome::{Half, Outcome, stated_status};
use super::{Options, run, summary};

fn outcome(file: &str, verdict: Verdict, seconds: f64) -> Outcome {
    Outcome { file: file.into(), verdict, verified: true, status: None, seconds, megabytes: 5.0, timeout: 4.0 }
}

/// The number of contradictions, and the text.
fn summarized(now: &[Outcome], before: Option<&[Outcome]>) -> (usize, String) {
    let mut text = Vec::new();
    (summary::write(now, before, &mut text).unwrap(), String::from_utf8(text).unwrap())
}

#[test]
fn each_change_is_listed_under_its_heading() {
    let table = [
        ((Theorem, 1.0), (SzsTimeout, 4.0), "gained: 1"),
        ((Maybe, 4.0), (Complete, 1.0), "lost: 1"),
        ((Complete, 0.5), (Complete, 1.0), "much faster: 1"),
        ((Complete, 1.0), (Complete, 0.5), "much slower: 1"),
        ((Error, 0.0), (Maybe, 4.0), "errors: 1"),
        ((Yes, 1.0), (No, 1.0), "CONTRADICTS the earlier run: 1"),
        ((CounterSatisfiable, 1.0), (Theorem, 1.0), "CONTRADICTS the earlier run: 1"),
        // None of these is a change.
        ((Complete, 0.05), (Complete, 0.01), "tune"),
        ((Complete, 1.9), (Complete, 1.0), "tune"),
        ((SzsTimeout, 4.0), (GaveUp, 0.1), "tune"),
        ((Unsatisfiable, 1.0), (Theorem, 1.0), "tune"),
    ];
    for (now, before, heading) in table {
        let [now, before] = [now, before].map(|(verdict, seconds)| [outcome("a", verdict, seconds)]);
        let (contradictions, text) = summarized(&now, Some(&before));
        assert!(text.starts_with(heading), "{text}");
        assert_eq!(text.lines().count(), if heading == "tune" { 2 } else { 4 }, "{text}");
        assert_eq!(contradictions, usize::from(heading.starts_with("CONTRADICTS")));
    }
}

#[test]
fn an_answer_is_held_against_the_header() {
    let table = [
        ("% File : a\n% Status   : Satisfiable\n", Unsatisfiable, 1),
        ("%Status: Theorem (Henkin)\r\n", CounterSatisfiable, 1),
        ("% Status   : Unsatisfiable\n", Theorem, 0),
        ("% Status   : Unsatisfiable\n", GaveUp, 0),
        ("% Status   : Open\n", Satisfiable, 0),
        ("% Comments : Status : Theorem\n", Satisfiable, 0),
    ];
    for (header, verdict, expected) in table {
        let now = Outcome { status: stated_status(header), ..outcome("a", verdict, 1.0) };
        assert_eq!(summarized(&[now], None).0, expected, "{header}");
    }
}

#[test]
fn the_halves_are_fixed_by_the_name() {
    let halves = ["a", "b", "d", "g", "folder/g"].map(|file| Half::of(Path::new(file)));
    assert_eq!(halves, [Half::Tune, Half::Tune, Half::Tune, Half::Test, Half::Test]);

    let unverified = Outcome { verified: false, megabytes: 9.0, ..outcome("g", Yes, 2.0) };
    let now = [outcome("a", Yes, 1.0), outcome("b", Maybe, 4.0), unverified];
    let before = [Outcome { timeout: 2.0, ..outcome("a", Yes, 1.0) }, outcome("z", Yes, 1.0)];
    let expected = "\
not verified: 1
  YES                   2.00 s     9 MB  g
not in the earlier run: 2
the earlier run had another limit: 2 s
tune  1 of 2 answered in 1.0 s, peak 5 MB; 1 before, 0 gained, 0 lost
test  1 of 1 answered in 2.0 s, peak 9 MB
all   2 of 3 answered in 3.0 s, peak 9 MB; 1 before, 0 gained, 0 lost
";
    assert_eq!(summarized(&now, Some(&before)), (0, expected.to_owned()));
}

#[cfg(unix)]
#[test]
fn a_saved_run_is_compared_with_the_next() {
    let scratch = tempfile::tempdir().unwrap();
    let [folder, binary, saved] = ["problems", "ceta", "saved.tsv"].map(|name| scratch.path().join(name));
    // It stands in for `ceta batch`, and takes its verdict from the last line of the problem.
    let script = r#"#!/bin/sh
for file; do :; done
printf '{"file":"","kind":"tptp","verdict":"%s","verified":true,"seconds":0,"message":""}\n' "$(tail -n 1 "$file")"
"#;
    // Another process writes it. If this one did, a child of another test could hold it open, and so unable to run.
    let mut write = std::process::Command::new("sh");
    write.args(["-c", r#"printf %s "$1" > "$0" && chmod +x "$0""#]).arg(&binary).arg(script);
    assert!(write.status().unwrap().success());
    fs::create_dir(&folder).unwrap();
    let bench = |files: &[(&str, &str)], flags: &[&str]| {
        files.iter().for_each(|(name, text)| fs::write(folder.join(name), text).unwrap());
        let start = ["bench-search", folder.to_str().unwrap(), "--timeout=1", "--binary", binary.to_str().unwrap()];
        let mut text = Vec::new();
        let result = run(&Options::parse_from(start.iter().chain(flags)), &mut text);
        (result.is_ok(), String::from_utf8(text).unwrap())
    };
    let saved = saved.to_str().unwrap();

    let first = [("a", "Theorem"), ("b", "GaveUp"), ("g", "Theorem"), ("set.ax", "?"), (".hidden", "?")];
    let (is_ok, text) = bench(&first, &["--save", saved, "--jobs=2"]);
    assert!(is_ok && text.contains("all   2 of 3 answered"), "{text}");
    let (is_ok, text) = bench(&[("b", "Theorem"), ("g", "?")], &["--against", saved, "--half=tune"]);
    assert!(is_ok && text.ends_with("1 before, 1 gained, 0 lost\n") && !text.contains("test "), "{text}");
    assert_eq!(bench(&[], &["--half=test"]), (false, String::new()));
    let (is_ok, text) = bench(&[("g", "CounterSatisfiable")], &["--against", saved, "--save", saved]);
    assert!(!is_ok && text.contains("CONTRADICTS the earlier run: 1"), "{text}");
    let (is_ok, text) = bench(&[("a", "% Status : Satisfiable\nTheorem")], &["--against", saved]);
    assert!(!is_ok && text.contains("header: 1") && !text.contains("earlier run"), "{text}");
}
