//! The web pages. The tests that need `chromium` on the path run with `--ignored`.

use std::process::Command;

use serde_json::{Value, json};

use crate::{DIVERGING, Sandbox, case};

const MARKUP: &str = "<img src=x onerror=document.title='owned'>";

fn hostile(name: &str) -> String {
    case(name).replace(">le<", &format!("><![CDATA[{MARKUP}]]><"))
}

/// The value of a script that runs once a page has loaded in a headless browser.
fn evaluate(sandbox: &Sandbox, page: &str, script: &str) -> Value {
    let helpers = "const all = (selector) => [...document.querySelectorAll(selector)], texts = (selector) => all(selector).map((node) => node.textContent);";
    let probe = format!(
        "<script>addEventListener('load', () => {{ {helpers} document.body.textContent = 'VALUE' + encodeURIComponent(JSON.stringify((() => {{ {script} }})())) + 'VALUE'; }})</script>"
    );
    sandbox.write("probe.html", &(sandbox.read(page) + &probe));
    let mut browser = Command::new("chromium");
    browser.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--dump-dom",
    ]);
    // Chromium refuses to start as root with its sandbox on.
    let is_root = Command::new("id").arg("-u").output().is_ok_and(|output| output.stdout == b"0\n");
    browser
        .args(is_root.then_some("--no-sandbox"))
        .arg(format!("--user-data-dir={}", sandbox.path("profile").display()));
    let dom =
        String::from_utf8(browser.arg(sandbox.path("probe.html")).output().expect("chromium is on the path").stdout)
            .unwrap();
    let mut pieces = dom.split("VALUE").nth(1).expect("the script has run").split('%');
    let start = pieces.next().unwrap().bytes();
    serde_json::from_slice(
        &start
            .chain(
                pieces.flat_map(|piece| {
                    [u8::from_str_radix(&piece[..2], 16).unwrap()].into_iter().chain(piece[2..].bytes())
                }),
            )
            .collect::<Vec<u8>>(),
    )
    .unwrap()
}

#[test]
fn every_kind_of_proof_has_a_page_in_which_names_stay_text() {
    let sandbox = Sandbox::new();
    let table = [
        ("examples/paper", 0, "Extended critical pairs"),
        ("examples/paper-as-printed", 1, "The check stops at step 6"),
        ("confluence/ac-without-third-law", 1, "not joined on its own"),
        ("completion/valleys", 0, "recursive path order"),
        ("equational/tree", 0, "transitivity"),
        ("equational/steps", 0, "equation 2"),
        ("infeasibility/encoded", 0, "eq(a,b)"),
        ("orthogonality/modulo-infeasibility", 0, "Non-reachability"),
        ("format/surplus-child", 2, "UNSUPPORTED"),
    ];
    for (name, code, shown) in table {
        assert_eq!(sandbox.write("c.xml", &hostile(name)).run("c.xml --html page.html").code, code);
        let page = sandbox.read("page.html");
        assert!(
            page.contains(shown) && !page.contains("<img") && !page.contains("http:") && !page.contains("https:"),
            "{name}"
        );
    }
}

#[test]
#[ignore = "needs chromium"]
fn a_certificate_page_marks_redexes_and_puts_a_failure_first() {
    let sandbox = Sandbox::new();
    sandbox.write("good.xml", &case("run/all-steps")).run("good.xml --html good.html");
    let script = "const row = all('tr').find((row) => row.cells[1]?.textContent == 'collapse'); return [[...row.querySelectorAll('mark')].map((mark) => mark.textContent), row.cells[4].textContent];";
    assert_eq!(evaluate(&sandbox, "good.html", script), json!([["g(x)", "a"], "g(x) → a"]));
    sandbox.write("bad.xml", &hostile("examples/paper-as-printed")).run("bad.xml --html bad.html");
    let script = format!(
        "return [texts('header .fails .number'), all('img').length, document.title, texts('header pre')[0].includes({})];",
        json!(MARKUP)
    );
    assert_eq!(evaluate(&sandbox, "bad.html", &script), json!([["6"], 0, "REJECTED: bad.xml", true]));
}

#[test]
#[ignore = "needs chromium"]
fn a_long_run_is_all_there_but_mostly_folded() {
    let (sandbox, short) = (Sandbox::new(), case("run/all-steps"));
    let deduce = short.lines().find(|line| line.contains("<deduce>")).unwrap();
    assert_eq!(
        sandbox.write("long.xml", &short.replace(deduce, &deduce.repeat(9_991))).run("long.xml --html long.html").code,
        0
    );
    assert_eq!(
        evaluate(
            &sandbox,
            "long.html",
            "return [all('td.word').length, all('td.word').filter((cell) => cell.checkVisibility()).length];"
        ),
        json!([10_000, 250])
    );
}

#[test]
#[ignore = "needs chromium"]
fn a_batch_page_sorts_filters_and_plots() {
    let sandbox = Sandbox::new();
    sandbox
        .write("in/2.txt", "a = b")
        .write("in/10.txt", DIVERGING)
        .write(&format!("in/{MARKUP}"), &case("examples/paper-as-printed"));
    sandbox.run("batch in --timeout 0.5 --html batch.html");
    let script = "const shown = () => texts('#results tbody tr:not([hidden]) .verdict'), type = (id, value) => { const input = document.getElementById(id); input.value = value; input.dispatchEvent(new Event('input')); };
        const seen = [all('img').length, all('polyline')[0].points.length];
        all('#results th')[0].click(); seen.push(shown());
        all('#results th')[3].click(); all('#results th')[3].click(); seen.push(shown()[0]);
        type('filter', 'ONERROR'); seen.push(shown());
        type('filter', ''); type('verdict', 'COMPLETE'); seen.push(shown(), texts('#shown')[0]);
        return seen;";
    assert_eq!(
        evaluate(&sandbox, "batch.html", script),
        json!([0, 4, ["REJECTED", "COMPLETE", "MAYBE"], "MAYBE", ["REJECTED"], ["COMPLETE"], "1 of 3 shown"])
    );
}
