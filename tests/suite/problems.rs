use std::path::Path;

use ceta_problems::{Options, Problem, ProblemError, ProblemErrorKind, Question, parse};
use ceta_proofs::ConditionalRule;
use ceta_terms::Equation;

use crate::support::problem;

/// The problem on one line. Variables get a `?`.
fn show(problem: &Problem) -> String {
    let mut signature = problem.signature.clone();
    let mut list = |pairs: &[Equation]| -> String {
        let pairs: Vec<Equation> = pairs
            .iter()
            .map(|pair| {
                pair.map(|side| {
                    side.map_variables(|x| {
                        ceta_terms::Head::Var(signature.variable(&format!("?{}", problem.signature.variable_name(x))))
                    })
                })
            })
            .collect();
        pairs.iter().map(|pair| signature.show(pair).to_string()).collect::<Vec<_>>().join(", ")
    };
    let mut rules = |rules: &[ConditionalRule]| {
        rules.iter().map(|rule| list(&rule.pairs().cloned().collect::<Vec<_>>())).collect::<Vec<_>>().join("; ")
    };
    match &problem.question {
        Question::Confluence(system) => format!("CR {}", rules(system)),
        Question::Infeasibility(system, query) => format!("INF {} ? {}", rules(system), list(query)),
        Question::Equations(equations) => list(equations),
        Question::Entailment(entailment) => format!(
            "{} {} {}",
            list(&entailment.axioms),
            if entailment.has_conjecture { "|-" } else { "but not" },
            list(&entailment.goals)
        ),
        _ => unreachable!(),
    }
}

#[test]
fn each_format_is_read_by_its_content() {
    let table = [
        (
            "(from SK (3.1))\n(RULES + (y,x)-> c() a->b\n f(\n*top*_0) -> x'')(VAR x)(COMMENT (a -> b))(VAR y x'')(RULES x -> \\(y,@))",
            "+(?y,?x) = c, a = b, f(*top*_0) = ?x'', ?x = \\(?y,@)",
        ),
        ("(SIG (f 1)) (VAR) (STRATEGY FULL) (RULES f(x) -> -->(x,x))", "f(x) = -->(x,x)"),
        ("(RULES )", ""),
        ("(RULES a->f(b))", "a = f(b)"),
        (
            "/* a much longer comment */cnf(a,axiom,a = b)./**/cnf(b,axiom,c = d).\n%\ncnf(c,axiom,e = f). % end",
            "a = b, c = d, e = f but not ",
        ),
        (
            "(VAR x) (RULES f(x) -> a | x == a, b==x  a -> b) (CONDITIONTYPE ORIENTED)",
            "CR f(?x) = a, ?x = a, b = ?x; a = b",
        ),
        (
            "(PROBLEM INFEASIBILITY) (VAR x) (RULES f(x) -> y) (VAR y) (CONDITION f(y) == x, a == b)",
            "INF f(?x) = y() ? f(?y) = ?x, a = b",
        ),
        ("(RULES f(x) -> a) (VAR x) (CONDITION f(x) == b)", "INF f(?x) = a ? f(?x) = b"),
        ("(VAR x) (RULES f(x) -> y) (CONDITION f(x) == b) (VAR y)", "INF f(?x) = ?y ? f(?x) = b"),
        (
            "; (RULES)\n(meta-info (comment \"a ) b\")) (format TRS) (rule (= |x'| |0|) 0) ; )\n(fun = 2) (fun |0| 0)",
            "=(?x',0) = 0",
        ),
        (
            "(format CTRS oriented) (fun = 2) (fun |a b| 0) (rule (= x y) x (= (= y x) |a b|))",
            "CR =(?x,?y) = ?x, =(?y,?x) = a b",
        ),
        (
            "(format TRS :problem infeasibility) (fun f 1) (rule (f x) x) (infeasible? (= (f y) z) (= y y))",
            "INF f(?x) = ?x ? f(?y) = ?z, ?y = ?y",
        ),
        (
            "% c\n/* ) */ cnf(1,axiom,f(X)=X). cnf('a b',negated_conjecture,( 'f'(Y) != 'It\\'s' ),file('a)',b),[c]).",
            "f(?X) = ?X but not f(?Y) = It's",
        ),
        (
            "cnf(a,negated_conjecture,a = b). cnf(b,hypothesis,~ c = d). cnf(c,axiom,~(e != f)).",
            "a = b, e = f but not c = d",
        ),
        (
            "fof(a,axiom,! [X,Y] : (f(X,Y) = sk_X)). fof(g,conjecture,![X]: f(X,X) = X).",
            "f(?X,?Y) = sk_X |- f(sk_X_1,sk_X_1) = sk_X_1",
        ),
        ("fof(g,conjecture,(![X]: ?[Y]: f(X) = Y)).", " |- f(sk_X) = ?Y"),
        (
            "fof(a,axiom,?[E]: ![X]: f(E,X) = X). fof(g,negated_conjecture,~ ![X]: X = a).",
            "f(sk_E,?X) = ?X but not sk_X = a",
        ),
        ("fof(g,conjecture,?[X]: f(X) != a).", "f(?X) = a |- "),
        ("cnf(g,conjecture,f(X) = a).", " |- f(sk_X) = a"),
        ("# groups\n\nf(x,Y1) = e # unit\n#(u',q)=%(a,b#)", "f(?x,?Y1) = e, #(?u',q) = %(a,b#)"),
        ("f(x,q) = r\nvariables: q, r\ngoal: f(q,q) = x", "f(x,?q) = ?r |- f(sk_q,sk_q) = x"),
    ];
    for (text, expected) in table {
        assert_eq!(show(&problem(text)), expected, "{text}");
    }
}

fn error(text: &str) -> ProblemError {
    parse(text, None, &Options::default()).map(|problem| show(&problem)).expect_err(text)
}

#[test]
fn what_changes_the_meaning_is_refused_by_name() {
    let table = [
        ("(RULES a -> b) (THEORY (AC f))", "THEORY"),
        ("(REPLACEMENT-MAP (f 1)) (RULES a -> b)", "REPLACEMENT-MAP"),
        ("(STRATEGY INNERMOST) (RULES a -> b)", "STRATEGY"),
        ("(CONDITIONTYPE JOIN) (RULES a -> b | c == d)", "CONDITIONTYPE JOIN"),
        ("(CONDITIONTYPE SEMI-EQUATIONAL) (RULES a -> b) (CONDITION b == a)", "SEMI-EQUATIONAL"),
        ("(RULES a -> b | c == d)", "without a CONDITIONTYPE"),
        ("(PROBLEM COMMUTATION) (RULES a -> b)", "COMMUTATION"),
        ("(SIG (f 0 -> 0)) (RULES a -> b)", "many-sorted"),
        ("(RULES a ->= b)", "relative"),
        ("(RULES a -> b) (Rule b)", "Rule"),
        ("(RULES a -> b) (REGLES b -> c)", "REGLES"),
        ("(format ETRS)", "ETRS"),
        ("(format CTRS join)", "join"),
        ("(format TRS :number 2)", ":number"),
        ("(format TRS :problem other)", "other"),
        ("(format TRS) (format CTRS oriented)", "(format"),
        ("(format TRS) (fun f 2 :theory AC)", ":theory"),
        ("(format TRS) (rule x x :cost 0)", ":cost"),
        ("(format TRS) (sort s)", "sort"),
        ("(format TRS) (infeasible? (= x x)) (infeasible? (= x x))", "second query"),
        ("cnf(a,axiom,(a = b | c != d)).", "non-unit"),
        ("fof(a,axiom,(a = b) => (c = d)).", "non-unit"),
        ("cnf(a,axiom,p(X)).", "predicate"),
        ("fof(a,axiom,p => q).", "predicate"),
        ("cnf(a,axiom,\"a\" = b).", "distinct object"),
        ("cnf(a,axiom,1 = 2).", "number"),
        ("cnf(a,axiom,$false).", "$false"),
        ("cnf(a,unknown,a = b).", "role unknown"),
        ("tff(a,axiom,a = b).", "tff"),
        ("fof(a,axiom,![X]: ?[Y]: X = f(Y)).", "Skolem function"),
        ("fof(a,conjecture,?[X]: ![Y]: X = f(Y)).", "Skolem function"),
        ("fof(a,axiom,?[Y]: X = f(Y)).", "free variable"),
        ("fof(a,conjecture,a = b). fof(b,conjecture,a = c).", "second conjecture"),
    ];
    for (text, name) in table {
        let error = error(text);
        assert!(error.kind == ProblemErrorKind::Unsupported && error.message.contains(name), "{text}: {error}");
    }
}

#[test]
fn a_syntax_error_has_its_line_and_column() {
    let table = [
        ("(VAR x)\n(RULES\n  f(x -> x\n)", 3, 7),
        ("(VAR x) (RULES x(a) -> a)", 1, 18),
        ("(VAR x)", 1, 1),
        ("(RULES a -> b) (COMMENT (open)", 1, 25),
        ("(RULES a -> b) c -> d", 1, 16),
        ("(PROBLEM INFEASIBILITY) (RULES a -> b)", 1, 1),
        ("(RULES a -> b) (CONDITION a == b c == d)", 1, 34),
        ("(format TRS)\n(fun f 2)\n(rule (f x) x)", 3, 7),
        ("(format TRS) (fun f 1) (rule f x)", 1, 30),
        ("(format TRS) (rule (g x) x)", 1, 20),
        ("(format TRS) (fun f 1) (fun f 2)", 1, 29),
        ("(format TRS) (rule x x (= x x))", 1, 24),
        ("(format CTRS oriented) (rule x x (< x x))", 1, 35),
        ("(format TRS :problem infeasibility)", 1, 1),
        ("(fun f 1)", 1, 1),
        ("cnf(a,axiom,a = b).\ncnf(b,axiom,é = f(b).", 2, 21),
        ("cnf(a,axiom,X(a) = b).", 1, 15),
        ("fof(a,axiom,![x]: x = b).", 1, 15),
        ("cnf(a,axiom,a = b)", 1, 19),
        ("f(x) = x\n  x + y = y", 2, 5),
        ("a!=b", 1, 2),
        ("abc!=b", 1, 4),
        ("cnf(a,axiom,a = b). /* cnf(b,axiom,c = d).", 1, 21),
        ("goal: a = b\ngoal: a = c", 2, 1),
        ("goal: a = ", 1, 10),
        ("# nothing", 1, 1),
    ];
    for (text, line, column) in table {
        let error = error(text);
        assert_eq!(
            (error.kind, error.location.line, error.location.column),
            (ProblemErrorKind::Syntax, line, column),
            "{text}: {error}"
        );
    }
}

#[test]
fn includes_are_resolved_selected_and_bounded() {
    let folder = tempfile::tempdir().unwrap();
    let mut files = vec![
        ("root/Axioms/two.ax".to_owned(), "cnf(one,axiom,a = b). cnf(two,axiom,c = d).".to_owned()),
        ("near.ax".to_owned(), "include('Axioms/two.ax',[two]).".to_owned()),
        ("loop.ax".to_owned(), "include('./loop.ax').".to_owned()),
        ("bad.ax".to_owned(), "\ncnf(".to_owned()),
        ("40.ax".to_owned(), "cnf(last,axiom,e = f).".to_owned()),
    ];
    files.extend((0..40).map(|n| (format!("{n}.ax"), format!("include('{}.ax').", n + 1).repeat(2))));
    std::fs::create_dir_all(folder.path().join("root/Axioms")).unwrap();
    files.iter().for_each(|(name, text)| std::fs::write(folder.path().join(name), text).unwrap());
    let mut options = Options::default();
    options.tptp_root = Some(folder.path().join("root"));
    let read = |text: &str, options: &Options| {
        parse(text, Some(&folder.path().join("problem.p")), options).map(|problem| show(&problem))
    };

    assert_eq!(read("include('Axioms/two.ax').", &options).unwrap(), "a = b, c = d but not ");
    assert_eq!(read("include('near.ax').", &options).unwrap(), "c = d but not ");
    for (text, cause) in [
        ("include('none.ax').", "$TPTP"),
        ("include('loop.ax').", "cycle"),
        ("include('near.ax',[one]).", "no formula named one"),
        ("include('0.ax').", "32 deep"),
    ] {
        assert!(read(text, &options).unwrap_err().message.contains(cause), "{text}");
    }
    let error = read("include('bad.ax').", &options).unwrap_err();
    assert_eq!(
        (error.included.as_deref().and_then(Path::file_name).unwrap().to_str(), error.location.line),
        (Some("bad.ax"), 2)
    );
    options.include_depth = 41;
    assert_eq!(read("include('0.ax').", &options).unwrap(), "e = f but not ");
    options.file_size = 100;
    for text in ["include('0.ax').", &"a = b\n".repeat(17)] {
        assert_eq!(read(text, &options).unwrap_err().kind, ProblemErrorKind::FileSize);
    }
}
