use ceta_driver::Settings;
use ceta_problems::Settled::{self, *};
use ceta_proofs::Claim;

use crate::support::{case, checked, equations, problem, read};

/// What a case of the corpus settles about a problem, or why it is not about it.
fn bind(name: &str, text: &str) -> Result<Settled, String> {
    let checked = checked(&case(name), Some(&problem(text)), &Settings::default());
    checked.settled.ok_or(checked.report.message)
}

/// A mismatch is given by a part of its message.
fn assert_binds(name: &str, text: &str, expected: Result<Settled, &str>) {
    match (bind(name, text), expected) {
        (Err(message), Err(part)) => assert!(message.contains(part), "{name}, {text}: {message}"),
        (bound, expected) => assert_eq!(bound, expected.map_err(str::to_owned), "{name}, {text}"),
    }
}

fn ctrs(rules: &str) -> String {
    format!("(CONDITIONTYPE ORIENTED) (VAR u v) (RULES {rules})")
}

#[test]
fn a_certificate_is_about_its_problem_and_no_other() {
    let commutative = "cnf(c,axiom,f(X,Y) = f(Y,X)).";
    let query = "(CONDITIONTYPE ORIENTED) (VAR u v) (RULES g(u) -> a  f(a) -> b | a == c)";
    let table: [(&str, String, Result<Settled, &str>); 33] = [
        ("confluence/ac", "f(u,v) = f(v,u)\nf(x,f(y,z)) = f(f(x,y),z)".into(), Ok(Completed)),
        ("confluence/ac", "f(u,v) = f(v,u)".into(), Err("only in the certificate: f(f(x,y),z) = f(x,f(y,z))")),
        (
            "confluence/ac",
            "f(u,v) = f(v,u)\nf(x,f(y,z)) = f(f(x,y),z)\na = b".into(),
            Err("only in the problem: a = b"),
        ),
        ("confluence/ac", "f(u,v) = f(v,u)\nf(x,f(x,z)) = f(f(x,x),z)".into(), Err("only in the problem")),
        ("completion/normal-forms", "cnf(a,axiom,f(f(X)) = g(X)).".into(), Ok(Satisfiable)),
        (
            "completion/normal-forms",
            "cnf(a,axiom,f(f(X)) = g(X)). cnf(g,negated_conjecture,a != a).".into(),
            Ok(Completed),
        ),
        ("disproof/ordered", format!("{commutative} cnf(g,negated_conjecture,f(a,a) != f(a,b))."), Ok(Satisfiable)),
        (
            "disproof/ordered",
            format!("{commutative} cnf(g,negated_conjecture,f(b,a) != f(a,b))."),
            Err("the problem's goal"),
        ),
        ("disproof/ordered", format!("{commutative} cnf(g,negated_conjecture,f(a,X) != f(a,a))."), Err("any instance")),
        (
            "disproof/ordered",
            format!("{commutative} cnf(g,negated_conjecture,f(a,b) != f(a,a)). cnf(h,axiom,a != a)."),
            Err("any instance"),
        ),
        (
            "disproof/ordered",
            format!("{commutative} cnf(a,axiom,a = b). cnf(g,negated_conjecture,f(a,a) != f(a,b))."),
            Err("only in the problem"),
        ),
        ("disproof/ordered", "f(x,y) = f(y,x)".into(), Err("with no goal")),
        ("disproof/ordered", commutative.into(), Ok(Satisfiable)),
        ("format/plain", "cnf(a,axiom,a = b). cnf(g,negated_conjecture,f(a) != f(a)).".into(), Ok(Unsatisfiable)),
        // What follows is neither the conjecture nor an instance of a goal, though it is written in the problem.
        ("equational/axiom", "cnf(a,axiom,a = b).".into(), Err("the problem's goal")),
        ("equational/axiom", "fof(g,conjecture,a != b).".into(), Err("the problem's goal")),
        (
            "completion/decides-yes",
            "cnf(a,axiom,f(X) = X). fof(g,conjecture,![Y]: f(f(Y)) = Y).".into(),
            Ok(Unsatisfiable),
        ),
        ("completion/decides-no", "f(x) = x\ngoal: f(f(u)) = v".into(), Ok(Satisfiable)),
        ("completion/decides-no", "f(x) = x\ngoal: f(f(u)) = u".into(), Err("the problem's goal")),
        (
            "completion/decides-no",
            "cnf(a,axiom,f(X) = X). cnf(g,negated_conjecture,f(f(Y)) != Z).".into(),
            Err("any instance"),
        ),
        ("completion/decides-yes", "f(x) = x\ngoal: u = f(f(u))".into(), Ok(Unsatisfiable)),
        ("completion/decides-yes", "f(x) = x\ngoal: f(f(u)) = v".into(), Err("the problem's goal")),
        ("completion/decides-yes", "g(x) = x\ngoal: f(f(u)) = u".into(), Err("only in the certificate")),
        (
            "completion/decides-yes",
            "cnf(a,axiom,f(X) = X). cnf(g,negated_conjecture,Z != f(Y)).".into(),
            Ok(Unsatisfiable),
        ),
        ("disproof/instance", "cnf(a,axiom,f(a) = b). cnf(g,negated_conjecture,f(Y) != b).".into(), Ok(Unsatisfiable)),
        (
            "disproof/instance",
            "cnf(a,axiom,f(a) = b). fof(g,conjecture,![Y]: f(Y) = b).".into(),
            Err("the problem's goal"),
        ),
        ("disproof/instance", "cnf(g,negated_conjecture,f(Y) != b).".into(), Err("only in the certificate")),
        ("infeasibility/compound", format!("{query} (CONDITION v == d, v == c)"), Ok(Infeasible)),
        ("infeasibility/compound", format!("{query} (CONDITION u == c, v == d)"), Err("the problem's query")),
        (
            "infeasibility/compound",
            format!("{} (CONDITION v == c, v == d)", query.replace("a == c", "a == a")),
            Err("only in the problem: f(a) -> b | a == a"),
        ),
        ("infeasibility/compound", query.into(), Err("asks for confluence")),
        (
            "orthogonality/modulo-infeasibility",
            "(CONDITIONTYPE ORIENTED) (VAR u) (RULES g(k(u)) -> b | u == a  f(g(u)) -> a | h(u) == b)".into(),
            Ok(Confluent),
        ),
        (
            "orthogonality/modulo-infeasibility",
            "(VAR u) (RULES g(k(u)) -> b  f(g(u)) -> a)".into(),
            Err("only in the problem"),
        ),
    ];
    for (name, text, expected) in table {
        assert_binds(name, &text, expected);
    }
    let reversed = "(CONDITIONTYPE ORIENTED) (VAR u) (RULES b -> g(k(u)) | u == a  f(g(u)) -> a | h(u) == b)";
    assert!(bind("orthogonality/modulo-infeasibility", reversed).is_err());
}

#[test]
fn a_claim_about_confluence_is_about_these_rules_in_this_direction() {
    let (yes, no) = ("criteria/signature-is-ignored", "forks/normal-forms");
    for (name, rules, expected) in [
        (yes, "f(u) -> a", Ok(Confluent)),
        (yes, "f(u) -> a  f(b) -> b", Err("only in the problem: f(b) -> b")),
        (yes, "f(a) -> a", Err("only in the certificate")),
        (yes, "a -> f(u)", Err("only in the problem: a -> f(u)")),
        (no, "a -> b  f(a) -> c", Ok(NotConfluent)),
        (no, "a -> b  f(a) -> c  f(b) -> c", Err("only in the problem: f(b) -> c")),
        (no, "f(a) -> c", Err("only in the certificate: a -> b")),
        (no, "b -> a  f(a) -> c", Err("only in the problem: b -> a")),
    ] {
        assert_binds(name, &format!("(VAR u) (RULES {rules})"), expected);
        assert_binds(name, &ctrs(rules), expected);
    }
    assert_binds(yes, &ctrs("f(u) -> a | u == b"), Err("only in the problem"));
    assert_binds(no, &ctrs("a -> b | c == d  f(a) -> c"), Err("only in the problem"));
    assert_binds(no, &format!("{} (CONDITION a == c)", ctrs("a -> b  f(a) -> c")), Err("claims something else"));
    assert_binds(no, "f(a) = c\na = b\ngoal: f(b) = c", Err("claims something else"));
}

#[test]
fn a_conditional_disproof_is_about_these_conditions() {
    for (last, expected) in [
        ("b -> c | d == e", Ok(NotConfluent)),
        ("b -> c", Err("only in the problem: b -> c")),
        ("b -> c | d == d", Err("only in the problem")),
        ("b -> c | e == d", Err("only in the problem")),
        ("c -> b | d == e", Err("only in the problem")),
    ] {
        assert_binds("conditional/infeasible-rule-disproof", &ctrs(&format!("a -> b  a -> c  {last}")), expected);
    }
}

#[test]
fn a_solution_is_one_of_this_query_with_these_rules() {
    let (rules, query) = ("a -> b  b -> c | a == v", "f(u) == f(c), u == a");
    for (rules, query, expected) in [
        (rules, query, Ok(Feasible)),
        (rules, "f(u) == f(c), v == a", Err("the problem's query")),
        (rules, "f(u) == f(c), a == u", Err("the problem's query")),
        (rules, "f(u) == f(c)", Err("the problem's query")),
        (rules, "f(u) == f(c), u == a, u == d", Err("the problem's query")),
        ("a -> b", query, Err("only in the certificate")),
        ("b -> a  b -> c | a == v", query, Err("only in the problem: b -> a")),
        ("a -> b  b -> c | a == d", query, Err("only in the problem")),
    ] {
        assert_binds("conditional/feasible", &format!("{} (CONDITION {query})", ctrs(rules)), expected);
    }
    assert_binds("conditional/feasible", &ctrs(rules), Err("asks for confluence"));
}

#[test]
fn goals_with_variables_are_disproved_through_their_whole_encoding() {
    let problem =
        problem("cnf(a,axiom,f(X) = X). cnf(g,negated_conjecture,g(X) != a). cnf(h,negated_conjecture,a != b).");
    let table = [
        ("e(x,x) = t; e(g(y),a) = n; e(a,b) = n; f(x) = x", "t = n", true),
        ("e(x,x) = t; e(g(y),a) = n; f(x) = x", "t = n", false),
        ("e(x,x) = t; e(g(y),a) = n; e(a,b) = n", "t = n", false),
        ("e(a,a) = t; e(g(y),a) = n; e(a,b) = n; f(x) = x", "t = n", false),
        ("e(x,x) = t; e(g(y),a) = n; e(a,b) = n; f(x) = x", "t = a", false),
        ("e(x,x) = t; e(g(y),a) = n; e(a,b) = n; f(x) = x", "t = n(a)", false),
    ];
    for (axioms, goal, is_bound) in table {
        let mut signature = problem.signature.clone();
        let claim = Claim::DoesNotFollow {
            equations: equations(axioms, &mut signature),
            goal: signature.parse_equation(goal).unwrap(),
        };
        assert_eq!(problem.bind(&claim, &signature).is_ok(), is_bound, "{axioms}: {goal}");
    }
}

#[test]
fn a_claim_over_another_signature_is_not_compared_by_numbers() {
    let certificate = read(&case("completion/normal-forms"));
    assert!(problem("p(p(x)) = q(x)").bind(&certificate.claim, &certificate.signature).is_err());
}
