//! The outputs of provers. The test that needs `eprover` on the path runs with `--ignored`.

use std::process::{Command, Stdio};

use crate::{Sandbox, case, project_file};

fn sandbox(names: &[&str]) -> Sandbox {
    let sandbox = Sandbox::new();
    names.iter().for_each(|name| _ = sandbox.write(name, &project_file(&format!("tests/outputs/{name}"))));
    sandbox
}

#[test]
fn the_certificate_and_the_page_are_written() {
    let sandbox = sandbox(&["inverse.p", "inverse.e", "retract.p", "retract.vampire"]);
    for (output, problem, shown) in
        [("inverse.e", "inverse.p", "associativity"), ("retract.vampire", "retract.p", "r(s(")]
    {
        for version in ["2", "3"] {
            let run = sandbox
                .run(&format!("check {output} --problem {problem} -o c.xml --cpf {version} --html p.html --json"));
            assert!(
                run.stdout.contains(r#""verified":true"#) && run.stdout.contains(r#""certificate":"c.xml""#),
                "{}",
                run.stdout
            );
            assert_eq!(sandbox.run(&format!("c.xml --problem {problem} --verified")).verdict(), (0, "CERTIFIED"));
            assert_eq!(sandbox.read("c.xml").contains("<lookupTables"), version == "3");
            assert!(sandbox.read("p.html").contains(shown));
        }
    }
    let run = sandbox.run("inverse.e --problem retract.p -o none.xml --html p.html");
    assert_eq!(run.verdict(), (1, "REJECTED"));
    assert!(!sandbox.path("none.xml").exists() && sandbox.read("p.html").contains("is not in the problem"));
}

#[test]
fn standard_input_holds_an_output() {
    let sandbox = sandbox(&["twice.p", "twice.twee"]);
    assert_eq!(
        sandbox.run_with(&["-", "--problem", "twice.p"], &sandbox.read("twice.twee")).verdict(),
        (0, "CERTIFIED")
    );
}

#[test]
fn options_that_do_not_fit_are_errors() {
    let sandbox = sandbox(&["fixed.p", "fixed.e"]);
    sandbox.write("c.xml", &case("examples/paper"));
    for (line, part) in [
        ("fixed.e -o fixed.e", "would be overwritten"),
        ("fixed.e --problem fixed.p -o fixed.p", "would be overwritten"),
        ("fixed.e -o x --html x", "both name"),
        ("fixed.e -o -", "needs a file"),
        ("- --problem -", "two files"),
        ("fixed.e --answer YES", "use --problem"),
        ("fixed.e --precedence g", "no symbol `g`"),
        ("fixed.e --order lpo --weights f=2", "not valid"),
        ("c.xml --order lpo", "this is a certificate"),
    ] {
        let run = sandbox.run(line);
        assert!(run.verdict() == (4, "") && run.stderr.contains(part), "{line}: {}", run.stderr);
    }
    assert!(sandbox.run("convert fixed.e").stderr.contains("`ceta check` with -o"));
}

#[test]
fn a_saturation_answers_questions() {
    let sandbox = sandbox(&["commutative.p", "commutative.e", "retract.vampire", "twice.e"]);
    let run = sandbox.run("decide commutative.e --problem commutative.p -o c.xml p(h(a),b)=p(a,p(b,a)) h(a)=p(b,a)");
    let answers: Vec<&str> = run.stdout.lines().filter(|line| !line.starts_with(' ')).collect();
    assert_eq!((run.code, answers), (0, vec!["YES", "NO"]), "{}", run.stderr);
    assert_eq!(sandbox.run("decide c.xml h(p(a,b))=p(h(b),h(a))").verdict(), (0, "YES"));
    assert!(sandbox.run("decide commutative.e a=b").stderr.contains("about the inputs that the output lists"));
    // Vampire lists this equation as a definition, and not as a clause.
    assert_eq!(sandbox.run("decide retract.vampire p(X0)=s(r(X0))").verdict(), (0, "YES"));
    assert_eq!(sandbox.run("decide twice.e a=b").verdict(), (2, "UNSUPPORTED"));
}

#[test]
fn a_batch_pairs_a_problem_with_the_outputs_of_its_stem() {
    let sandbox = Sandbox::new();
    for (name, original) in [("a.p", "twice.p"), ("a.out", "twice.e"), ("b.p", "fixed.p"), ("b.out", "twice.vampire")] {
        sandbox.write(&format!("in/{name}"), &project_file(&format!("tests/outputs/{original}")));
    }
    // A comment makes no output of a problem.
    sandbox.write("in/c.p", &format!("% SZS status Unsatisfiable\n{}", project_file("tests/outputs/twice.p")));
    let run = sandbox.run("batch in --json --jobs 1");
    let records = run.stdout.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap());
    let found: Vec<String> =
        records.map(|it| format!("{} {} {}", it["file"], it["verdict"], it["certificate"]).replace('"', "")).collect();
    let expected = [
        "in/a.out CERTIFIED null",
        "in/a.p CERTIFIED in/a.out",
        "in/b.out CERTIFIED null",
        "in/b.p REJECTED in/b.out",
        "in/c.p Unsatisfiable null",
    ];
    assert_eq!((run.code, found), (1, expected.map(String::from).to_vec()));
}

#[test]
fn our_own_derivations_are_read_back() {
    let sandbox = sandbox(&["inverse.p", "square.p", "retract.p"]);
    for problem in ["inverse.p", "square.p", "retract.p"] {
        let output = sandbox.run(&format!("prove {problem} --tstp -j1 --cpf 2")).stdout;
        let run = sandbox.run_with(&["-", "--problem", problem], &output);
        assert_eq!(run.verdict(), (0, "CERTIFIED"), "{output}{}", run.stderr);
    }
}

#[test]
#[ignore = "needs eprover"]
fn e_is_checked_through_a_pipe() {
    let problems = ["inverse.p", "square.p", "sums.p", "cancel.p", "commutative.p", "retract.p", "fixed.p"];
    let sandbox = sandbox(&problems);
    let pipe = |flags: &[&str], problem: &str| {
        let mut prover = Command::new("eprover");
        let mut prover = prover
            .args(flags)
            .arg(sandbox.path(problem))
            .stdout(Stdio::piped())
            .spawn()
            .expect("eprover is on the path");
        let output = sandbox
            .command(&["-", "--problem", problem, "--json"])
            .stdin(prover.stdout.take().unwrap())
            .output()
            .unwrap();
        prover.wait().unwrap();
        String::from_utf8(output.stdout).unwrap()
    };
    for problem in problems {
        let report = pipe(&["--auto", "--proof-object"], problem);
        assert!(report.contains(r#""verdict":"CERTIFIED","verified":true"#), "{problem}: {report}");
    }
    assert!(pipe(&["--proof-object"], "square.p").contains("CERTIFIED"));
    assert!(pipe(&["--auto", "--print-saturated"], "fixed.p").contains("CERTIFIED"));
    assert!(pipe(&["--auto"], "fixed.p").contains("E prints them with --proof-object"));
}
