//! What a user sees of the answers on confluence and on queries.

use serde_json::{Value, json};

use crate::{Sandbox, case, project_file};

fn with_examples() -> Sandbox {
    let sandbox = Sandbox::new();
    for name in ["streams.trs", "infinity.trs", "sum.trs", "parity.trs", "groups.txt"] {
        sandbox.write(&format!("in/{name}"), &project_file(&format!("examples/{name}")));
    }
    sandbox
}

#[test]
fn an_answer_has_a_certificate_for_its_problem_alone() {
    let sandbox = with_examples();
    for (name, answer, other) in
        [("streams", "YES", "infinity"), ("infinity", "NO", "streams"), ("sum", "NO", "parity")]
    {
        assert_eq!(sandbox.run(&format!("prove in/{name}.trs -o proof.xml")).verdict(), (0, answer));
        assert_eq!(sandbox.run(&format!("proof.xml --problem in/{name}.trs")).verdict(), (0, "CERTIFIED"));
        assert_eq!(sandbox.run(&format!("proof.xml --problem in/{other}.trs")).verdict(), (1, "REJECTED"));
        assert_eq!(sandbox.run(&format!("prove in/{name}.trs --no-proof")).stdout, format!("{answer}\n"));
        assert_eq!(sandbox.run(&format!("prove in/{name}.trs --verified")).verdict(), (0, answer));
        assert_eq!(sandbox.run(&format!("prove in/{name}.trs --tstp")).verdict(), (4, ""));
    }
}

#[test]
fn json_has_the_argument() {
    let report: Value = serde_json::from_str(&with_examples().run("prove in/sum.trs --json").stdout).unwrap();
    assert_eq!([&report["verdict"], &report["verified"]], [&json!("NO"), &json!(true)]);
    let solution = &report["argument"][0];
    assert_eq!(solution["facts"], json!({"substitution": "x := s(0)"}));
    assert_eq!(solution["lists"][0]["rows"][0], json!(["   add(s(0),s(0))"]));
}

#[test]
fn what_a_solution_leaves_open_has_a_name_of_its_own() {
    let sandbox = with_examples();
    let query = "(CONDITIONTYPE ORIENTED) (VAR x y) (RULES f(s(y)) -> a) (CONDITION f(x) == a)";
    for (text, solution) in [(query.to_owned(), "x := s(any)"), (query.replace("a)", "any)"), "x := s(any_1)")] {
        sandbox.write("open.trs", &text);
        let report: Value = serde_json::from_str(&sandbox.run("prove open.trs --json").stdout).unwrap();
        assert_eq!(report["argument"][0]["facts"], json!({"substitution": solution}));
    }
}

#[test]
fn a_batch_asks_for_confluence_only_with_the_flag() {
    let sandbox = with_examples();
    let verdicts = |stdout: &str| {
        let verdict =
            |name: &str| stdout.lines().find(|line| line.contains(name))?.split(' ').next().map(str::to_owned);
        ["infinity.trs", "groups.txt", "parity.trs", "streams.trs", "sum.trs"]
            .map(|name| verdict(name).unwrap())
            .join(" ")
    };
    let plain = sandbox.run("batch in --out out").stdout;
    assert_eq!(verdicts(&plain), "COMPLETE COMPLETE YES COMPLETE NO");
    assert!(plain.contains("`batch --prove` asks whether they are confluent"), "{plain}");

    // A stored completion is no answer to the other question, nor the other way round.
    let proved = sandbox.run("batch in --out out --resume --prove").stdout;
    assert_eq!(verdicts(&proved), "NO COMPLETE YES YES NO");
    assert!(
        !proved.contains("--prove") && proved.contains("not confluent") && proved.contains(" feasible"),
        "{proved}"
    );
    assert_eq!(sandbox.run("check out/infinity.xml --problem in/infinity.trs").verdict(), (0, "CERTIFIED"));

    let stored = sandbox.read("out/results.jsonl");
    sandbox.write("out/results.jsonl", &stored.replace("\"revision\":", "\"revision\":100"));
    assert_eq!(sandbox.run("batch in --out out --resume --prove").stdout.lines().count(), proved.lines().count());
    assert_eq!(verdicts(&sandbox.run("merge out/results.jsonl").stdout), "NO COMPLETE YES YES NO");
    assert_eq!(verdicts(&sandbox.run("batch in --out out --resume").stdout), "COMPLETE COMPLETE YES COMPLETE NO");
}

#[test]
fn a_page_shows_each_part_of_a_proof() {
    let sandbox = Sandbox::new();
    let table = [
        (
            "criteria/knuth-bendix",
            &["Confluent, by termination", "normal forms", "recursive path order with precedence f"][..],
        ),
        ("criteria/strongly-closed", &["closed by", "← "]),
        ("criteria/sorted", &["f: A * A -", "Confluent, by weak orthogonality"]),
        ("diagrams/duplicating", &["Relative termination", "g(x1) = 2*x1 + 1", "Labels"]),
        ("forks/fork", &["One branch", "f(z,<mark>b</mark>)", "different normal forms"]),
        ("separation/model", &["g(0) = 1, g(1) = 0", "Rules"]),
        ("separation/filter", &["f(x1,x2) becomes f(x2)"]),
        ("automata/related", &["final: 3, 4", "1 may become 2"]),
        ("conditional/unraveling", &["Unraveled rules", "U2(z,y,x)"]),
        ("conditional/fork", &["The conditional system", "if a", "No common reduct"]),
        ("conditional/feasible", &["x := a", "For f(x) == f(c)"]),
        ("disproof/confluent", &["The sides of the goal", "caps that clash"]),
    ];
    for (name, parts) in table {
        assert_eq!(sandbox.write("proof.xml", &case(name)).run("proof.xml --html page.html").code, 0, "{name}");
        let page = sandbox.read("page.html");
        parts.iter().for_each(|part| assert!(page.contains(part), "{name}: {part}"));
    }
}

#[test]
fn a_page_puts_the_pair_that_fails_first_and_keeps_names_as_text() {
    let sandbox = Sandbox::new();
    let hostile = case("criteria/trap-half-of-strong-closedness").replace(">g<", ">&lt;script&gt;<");
    assert_eq!(sandbox.write("proof.xml", &hostile).run("proof.xml --html page.html").code, 1);
    let page = sandbox.read("page.html");
    let header = page.split("</header>").next().unwrap();
    assert!(header.contains("<tr class=\"fails\">") && header.contains("<mark>a</mark>") && !page.contains("<script>"));
}
