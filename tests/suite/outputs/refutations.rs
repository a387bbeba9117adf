//! One small refutation for each thing that a step must meet.

use ceta_report::{Report, Verdict};
use ceta_tests::excess;

use super::{assert_refused, assert_verified, check, check_with, framed, settings};

const TWICE: &str = "cnf(i, axiom, f(f(X)) = X). cnf(j, axiom, f(a) = b). cnf(g, negated_conjecture, f(b) != a).";
/// Lines 3 to 5.
const INPUTS: &str =
    "1. f(f(X0)) = X0 [input(axiom)]\n2. f(a) = b [input(axiom)]\n3. f(b) != a [input(negated conjecture)]";
const END: &str = "4. a = f(b) [superposition 1,2]\n9. $false [resolution 4,3]";

fn refutation(steps: &str) -> String {
    framed("Unsatisfiable", "Proof", steps)
}

/// The steps start in line 6.
fn behind_inputs(steps: &str) -> Report {
    check(&refutation(&format!("{INPUTS}\n{steps}")), TWICE)
}

#[test]
fn a_step_that_does_not_follow_is_rejected_though_the_goal_does() {
    assert_verified(&behind_inputs(END));
    let report = behind_inputs("4. b = f(b) [superposition 1,2]\n9. $false [resolution 4,3]");
    let message = "step 4 does not follow from 1, 2 by superposition\nit states:    b = f(b)\nnearest miss: a = f(b)";
    assert_refused(&report, "step", 6, message);
    for (steps, line, part) in [
        // It follows from the problem, but not from these parents.
        ("4. a = f(b) [superposition 2,2]\n9. $false [resolution 4,3]", 6, "step 4 does not follow from 2"),
        // The contradiction does not need it.
        (&format!("5. a = b [superposition 1,2]\n{END}"), 6, "step 5 does not follow"),
        ("4. a = f(b) [superposition 1,2]\n9. $false [resolution 4,2]", 7, "step 9 does not follow"),
        ("9. $false [trivial inequality removal 3]", 6, "nearest miss: f(b) != a"),
        ("4. a = f(b) [superposition 1,7]\n9. $false [resolution 4,3]", 6, "cites 7, which is not in the output"),
        ("4. a = f(b) [copy 5]\n5. a = f(b) [copy 4]\n9. $false [resolution 4,3]", 6, "step 4 rests on itself"),
        ("4. a = f(b) [superposition 1,2]", 7, "ends without a contradiction"),
        ("9. $false [input(axiom)]", 6, "has no parents"),
    ] {
        assert_refused(&behind_inputs(steps), "step", line, part);
    }
}

#[test]
fn a_few_steps_may_be_left_out_but_not_the_proof() {
    let steps = |depth: usize| {
        let goal = format!("{}a{} != a", "f(".repeat(depth), ")".repeat(depth));
        let output = refutation(&format!("1. f(a) = a [input]\n2. {goal} [input]\n3. $false [superposition 2,1]"));
        check(&output, &format!("cnf(a, axiom, f(a) = a). cnf(g, axiom, {goal})."))
    };
    assert_verified(&steps(3));
    assert_refused(&steps(4), "step", 5, "nearest miss");
}

#[test]
fn an_input_must_be_in_the_problem() {
    let report = behind_inputs("4. f(b) = a [input(axiom)]\n9. $false [resolution 4,3]");
    assert_refused(
        &report,
        "problem",
        6,
        "step 4 is not in the problem\nit states:             f(b) = a\nthe problem's nearest: f(",
    );
    let instance = behind_inputs(&format!("5. f(f(a)) = a [input(axiom)]\n{END}"));
    assert_refused(&instance, "problem", 6, "nearest: f(f(X)) = X");
    let unstated =
        "cnf(a, axiom, f(b) = a).\ncnf(g, axiom, f(b) != a).\ncnf(c, plain, $false, inference(sr, [], [g, a])).";
    assert_refused(&check(&refutation(unstated), TWICE), "problem", 3, "has no parents, and is not in the problem");
}

#[test]
fn a_definition_must_be_of_a_new_symbol() {
    let using = |definition: &str| behind_inputs(&format!("5. {definition} [function definition]\n{END}"));
    ["f(a) = c", "g(X,Y) = f(X)"].into_iter().for_each(|definition| assert_verified(&using(definition)));
    for definition in ["f(b) = a", "c = f(c)", "c = f(X)", "g(X,X) = a", "g(a) = a", "c != a"] {
        assert_refused(&using(definition), "step", 6, "is no definition of a new symbol");
    }
    assert_refused(&behind_inputs("5. c = a [definition]\n6. c = b [definition]"), "step", 7, "no definition");
}

#[test]
fn skolem_symbols_must_be_new_and_stand_for_one_variable() {
    let problem = "fof(c, axiom, ![X,Y]: f(X,Y) = f(Y,X)). fof(g, conjecture, ![X,Y]: f(f(X,Y),a) = f(f(Y,X),a)).";
    let with = |x: &str, y: &str| {
        let steps = format!(
            "1. f(X,Y) = f(Y,X) [input]\n2. ! [X,Y] : f(f(X,Y),a) = f(f(Y,X),a) [input]\n\
             3. ~! [X,Y] : f(f(X,Y),a) = f(f(Y,X),a) [negated conjecture 2]\n\
             4. f(f({x},{y}),a) != f(f({y},{x}),a) [skolemisation 3]\n5. $false [superposition 4,1]"
        );
        check(&framed("Theorem", "Proof", &steps), problem)
    };
    assert_verified(&with("sK0", "sK1"));
    // The output's names are its own, also where they are the problem's.
    assert_verified(&with("sk_X", "sk_Y"));
    for (x, y) in [("sK0", "sK0"), ("sK0", "a"), ("X", "sK1")] {
        assert_refused(&with(x, y), "step", 6, "step 4 does not follow from 3");
    }
}

#[test]
fn a_conjecture_is_no_axiom() {
    let steps = "fof(g, conjecture, a = b, file('p', g)).\nfof(n, negated_conjecture, a != b, inference(neg, [], [g])).\n\
                 cnf(c, plain, $false, inference(resolution, [], [n, g])).";
    let output = framed("Theorem", "Proof", steps);
    assert_refused(&check(&output, "fof(g, conjecture, a = b)."), "step", 5, "step c does not follow");
    assert_refused(&check_with(&output, None, &settings()).report, "step", 5, "step c does not follow");
}

#[test]
fn an_assumption_of_a_split_must_be_kept_and_proved() {
    let with = |clause: &str, proof: &str| {
        behind_inputs(&format!(
            "4. 1 <=> f(a) = b [avatar definition]\n5. f(a) = b <- (1) [avatar component clause 4]\n\
             6. {clause} [superposition 1,5]\n7. $false <- (1) [resolution 6,3]\n8. ~1 [avatar contradiction clause 7]\n\
             {proof}\n10. $false [avatar sat refutation 8,9]"
        ))
    };
    assert_verified(&with("a = f(b) <- (1)", "9. 1 [avatar split clause 2,4]"));
    assert_refused(&with("a = f(b)", "9. 1 [avatar split clause 2,4]"), "step", 8, "drops an assumption of step 5");
    assert_refused(&with("a = f(b) <- (1)", "9. 1 [avatar split clause 1,4]"), "step", 11, "step 9 does not follow");
    assert_refused(&with("a = f(b) <- (1)", "9. 1 | ~1 [avatar split clause 5,4]"), "step", 12, "unit propagation");
}

#[test]
fn each_link_of_a_chain_uses_the_equation_that_it_names() {
    let chain = |axiom: &str, middle: &str, last: &str| {
        let output = format!(
            "The conjecture is true! Here is a proof.\nAxiom 1 (j): f(a) = b.\nAxiom 2 (i): f(f(X)) = X.\n\
             Axiom 3 (flattening): f2 = f(b).\nGoal 1 (g): f2 = a.\nProof:\n  f2\n= {{ by axiom 3 (flattening) }}\n  f(b)\n\
             = {{ by axiom {axiom} R->L }}\n  {middle}\n= {{ by axiom 2 (i) }}\n  {last}\n\
             RESULT: Unsatisfiable (the axioms are contradictory)."
        );
        check(&output, TWICE)
    };
    assert_verified(&chain("1 (j)", "f(f(a))", "a"));
    assert_refused(&chain("2 (i)", "f(f(a))", "a"), "step", 10, "does not follow from axiom 2");
    assert_refused(&chain("1 (j)", "f(f(b))", "b"), "step", 10, "to:           f(f(b))\nnearest miss: f(f(a))");
    assert_refused(&chain("1 (j)", "f(f(a))", "f(f(f(f(a))))"), "step", 5, "is not what its chain shows");
}

#[test]
fn the_values_that_twee_states_for_a_goal_are_those_that_it_proves() {
    let with = |value: &str| {
        let output = format!(
            "The conjecture is true! Here is a proof.\nAxiom 1 (a): f(g(X)) = a.\nGoal 1 (g): f(X) = a.\n\
             The goal is true when:\n  X = {value}\nwhere \"?\" stands for an arbitrary term of your choice.\n\n\
             Proof:\n  f(g(?))\n= {{ by axiom 1 (a) }}\n  a\nRESULT: Unsatisfiable (the axioms are contradictory)."
        );
        check(&output, "cnf(a, axiom, f(g(X)) = a). cnf(g, negated_conjecture, f(X) != a).")
    };
    assert_verified(&with("g(?)"));
    assert_refused(&with("a"), "step", 3, "is not what its chain shows");
}

#[test]
fn steps_may_come_from_the_end_and_without_their_frame() {
    let steps = format!("{INPUTS}\n{END}");
    let report = check(&steps.lines().rev().collect::<Vec<_>>().join("\n"), TWICE);
    assert_verified(&report);
    assert!(report.message.contains("status: Unsatisfiable; the output states none"), "{}", report.message);
    let chain =
        "Axiom 1 (a): a = b.\nGoal 1 (g): b = a.\nProof:\n  b\n= { by axiom 1 (a) R->L }\n  a\nRESULT: Theorem (true).";
    assert_verified(&check(chain, "a = b\ngoal: b = a"));
}

#[test]
fn a_status_is_judged_by_what_the_proof_uses() {
    let steps = "1. a = b [input]\n2. f(a) != f(b) [input]\n3. $false [superposition 2,1]";
    let output = framed("ContradictoryAxioms", "Proof", steps);
    assert_verified(&check(&output, "fof(a, axiom, a = b). fof(b, axiom, f(a) != f(b)). fof(g, conjecture, c = d)."));
    let report = check(&output, "fof(a, axiom, a = b). fof(g, conjecture, f(a) = f(b)).");
    assert_refused(&report, "status", 1, "what it shows is Theorem");
    // The prover has read a translation of this one.
    assert_verified(&check(&refutation(steps), "a = b\ngoal: f(a) = f(b)"));
    let listed =
        "1. a = a [input(conjecture)]\n2. a != a [negated conjecture 1]\n3. $false [trivial inequality removal 2]";
    assert_refused(&check_with(&refutation(listed), None, &settings()).report, "status", 1, "what it shows is Theorem");
    let portfolio = format!("% SZS status GaveUp\n{}", refutation(&format!("{INPUTS}\n{END}")));
    assert_verified(&check(&portfolio, TWICE));
}

#[test]
fn what_holds_no_proof_is_unsupported() {
    let twice = refutation(&format!("{INPUTS}\n{END}")).repeat(2);
    for (output, reason, line, part) in [
        ("# Proof found!\n# SZS status Theorem", "not-covered", 2, "E prints them with --proof-object"),
        ("% SZS status Satisfiable for p\n% Version: Vampire 5", "not-covered", 1, "Vampire prints them with --proof"),
        ("RESULT: Satisfiable (the axioms are consistent).", "not-covered", 1, "without --quiet"),
        ("% SZS status Timeout for p", "not-covered", 1, "no answer"),
        ("% Running in auto input_syntax mode.", "malformed", 1, "ends before its status"),
        (&framed("Satisfiable", "FiniteModel", ""), "not-covered", 2, "neither a refutation nor a saturation"),
        (&twice, "not-covered", 10, "a second section"),
        (&refutation("1. p | q [input]"), "not-covered", 3, "several literals"),
        (&refutation("1. f(a = b [input]"), "malformed", 3, "syntax error"),
        (&refutation("1. a = b"), "malformed", 3, "the rule of the step"),
        (&refutation("cnf(a, plain, a = b, inference(rw, [status(thm], [b]))."), "malformed", 3, "expected `)`"),
        (&refutation("trust me"), "malformed", 3, "expected a step"),
    ] {
        assert_refused(&check(output, TWICE), reason, line, part);
    }
}

#[test]
fn depth_is_no_special_case() {
    let depth = 30_000;
    let term = format!("{}a{}", "f(".repeat(depth), ")".repeat(depth));
    let nested = format!("{}g{}", "inference(cn, [], [".repeat(depth), "])".repeat(depth));
    let steps = format!("cnf(g, axiom, {term} != {term}, file('p', g)).\ncnf(c, plain, $false, {nested}).");
    assert_verified(&check_with(&refutation(&steps), None, &settings()).report);
}

#[test]
fn a_short_output_for_a_huge_proof_is_past_a_limit() {
    let mut settings = settings();
    settings.limits.term_size = 1_000;
    for output in [excess::doubling_definitions, excess::doubling_instances] {
        assert_verified(&check_with(&output(5), None, &settings).report);
        let report = check_with(&output(40), None, &settings).report;
        assert!(
            report.verdict == Verdict::Unsupported && report.message.contains("--max-term-size"),
            "{}",
            report.message
        );
    }
    settings.problems.file_size = 100;
    assert_refused(&check_with(&refutation(INPUTS), None, &settings).report, "limit", 1, "--max-file-size");
}
