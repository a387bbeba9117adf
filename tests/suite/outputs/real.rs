//! What the provers have really printed, whole and damaged.

use std::path::Path;

use ceta_report::Verdict;

use super::{assert_refused, assert_verified, check, check_with, settings};

fn read(name: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("outputs").join(name)).unwrap()
}

/// Each name, with the text of the output and that of its problem.
fn outputs() -> Vec<(String, String, String)> {
    let index = read("index.tsv");
    let rows = index.lines().skip(1).map(|row| row.split_once('\t').unwrap());
    rows.map(|(output, problem)| (output.to_owned(), read(output), read(problem))).collect()
}

fn is_saturation(output: &str) -> bool {
    output.contains("Satisfiable")
}

/// The lines, from 0, that open and close the section.
fn frame(output: &str) -> (usize, usize) {
    let find = |marks: [&str; 3]| output.lines().position(|line| marks.iter().any(|mark| line.contains(mark))).unwrap();
    (find(["output start", "Here is a proof", "final rewrite system"]), find(["output end", "RESULT", "RESULT"]))
}

#[test]
fn each_is_verified_with_its_problem_and_without() {
    assert!(outputs().len() > 20);
    for (name, output, problem) in outputs() {
        let report = check(&output, &problem);
        assert_verified(&report);
        assert!(report.message.contains("as the output states") && !report.message.contains("no problem was given"));
        let alone = check_with(&output, None, &settings()).report;
        if name == "retract.twee" {
            assert_refused(&alone, "not-covered", frame(&output).0 + 1, "only with its problem");
        } else {
            assert_verified(&alone);
            assert!(alone.message.contains("only about the inputs that the output lists"), "{name}");
        }
    }
}

#[test]
fn none_is_accepted_for_another_problem() {
    let mut problems: Vec<String> = outputs().into_iter().map(|(_, _, problem)| problem).collect();
    problems.dedup();
    for (name, output, own) in outputs() {
        for other in problems.iter().filter(|&other| *other != own) {
            assert_eq!(check(&output, other).verdict, Verdict::Rejected, "{name} for\n{other}");
        }
    }
}

#[test]
fn none_is_accepted_once_its_problem_has_the_opposite_status() {
    for (name, output, problem) in outputs() {
        let opposite = if is_saturation(&output) {
            format!("{problem}cnf(absurd, axiom, X != a).")
        } else {
            problem.lines().filter(|line| line.contains("conjecture")).collect()
        };
        assert_eq!(check(&output, &opposite).verdict, Verdict::Rejected, "{name}");
    }
}

#[test]
fn one_that_is_cut_short_is_refused_at_its_end() {
    for (name, output, problem) in outputs() {
        let (start, end) = frame(&output);
        let offset = |line: usize| output.lines().take(line).map(|line| line.len() + 1).sum::<usize>();
        for length in (offset(start + 1)..=offset(end)).step_by(53) {
            let (cut, report) = (&output[..length], check(&output[..length], &problem));
            assert_eq!(report.verdict, Verdict::Unsupported, "{name} at {length}");
            assert_refused(&report, "malformed", cut.trim_end().lines().count(), "cut short");
        }
    }
}

#[test]
fn an_inequality_that_is_made_an_equation_is_refused_at_its_step() {
    let mut count = 0;
    // Nothing ties the `sK0` of that one to the goal, so with an equation about it the clauses are still a model.
    for (name, output, problem) in outputs().into_iter().filter(|(name, ..)| name != "retract.vampire") {
        let (start, end) = frame(&output);
        for (number, line) in output.lines().enumerate().take(end).skip(start).filter(|(_, line)| line.contains("!=")) {
            let mut lines: Vec<&str> = output.lines().collect();
            let changed = line.replacen("!=", "=", 1);
            lines[number] = &changed;
            let report = check(&lines.join("\n"), &problem);
            assert_eq!(report.verdict, Verdict::Rejected, "{name}: {changed}");
            // A split may name any literal, `s = s` is true, and in a saturation another clause may be found wrong.
            let is_elsewhere = line.contains("<=>") || report.message.contains("by trivial_") || is_saturation(&output);
            // Vampire starts a formula in the line below its name.
            assert!(
                is_elsewhere || [Some(number), Some(number + 1)].contains(&report.line),
                "{name}: {}",
                report.message
            );
            count += 1;
        }
    }
    assert!(count > 60, "{count}");
}

#[test]
fn the_status_must_be_what_was_shown() {
    for (name, output, problem) in outputs() {
        let words = ["CounterSatisfiable", "Unsatisfiable", "Satisfiable", "Theorem"];
        let own = words.into_iter().find(|word| output.contains(word)).unwrap();
        // Twee states it twice, and one wrong line is enough.
        let label = if output.contains("RESULT") { "RESULT:" } else { "SZS status" };
        let (before, behind) = output.split_once(&format!("{label} {own}")).unwrap();
        let before = format!("{before}{label} ");
        for word in words.into_iter().chain(["ContradictoryAxioms", "Tautology"]).filter(|&word| word != own) {
            let report = check(&format!("{before}{word}{behind}"), &problem);
            assert_eq!(report.verdict, Verdict::Rejected, "{name} as {word}");
            assert_refused(&report, "status", before.lines().count(), &format!("{word}, but what it shows is {own}"));
        }
    }
}

#[test]
fn the_way_in_which_one_is_saved_does_not_matter() {
    for (_, output, problem) in outputs() {
        for saved in
            [output.replace('\n', " \r\n\r\n"), format!("\u{feff}{}", output.trim_end()), output.replace("% ", "# ")]
        {
            assert_verified(&check(&saved, &problem));
        }
    }
}
