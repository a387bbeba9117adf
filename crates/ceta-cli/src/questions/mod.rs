//! The commands that ask about equations: `decide` and `normalize`.

mod decide;
mod normalize;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use ceta_driver::{Decider, Outcome, Settings, Source, Theory, kind_of};
use ceta_problems::{Problem, Question};
use ceta_report::{Kind, Report, Verdict};
use ceta_search::Options;

use crate::args::{Common, TheoryArgs};
use crate::output::{self, Output, last_word};
use crate::{check, hints, solve};
pub use decide::decide;
pub use normalize::normalize;

/// What the file holds.
enum Subject {
    Certificate(Box<Decider>),
    Problem(Box<Theory>),
}

/// Reads the file, and checks it if it is a certificate or the output of a prover.
fn open(args: &TheoryArgs, has_arguments: bool, common: &Common, output: Output) -> Result<(Output, Subject)> {
    let is_standard_input = |path: &Path| path == "-";
    let readers =
        [is_standard_input(&args.file), args.problem.as_deref().is_some_and(is_standard_input), !has_arguments];
    ensure!(
        readers.iter().filter(|&&reads| reads).count() < 2,
        "standard input cannot hold both a file and the questions, or two files"
    );
    args.search.ensure_writable(&args.file)?;
    let (output, mut settings, source, watchdog) = check::begin(&args.file, common, output)?;
    if source.is_checkable() {
        let read = |path: &PathBuf| Source::read(path, &settings).and_then(|file| file.problem(&settings));
        let problem = output.or_finish(args.problem.as_ref().map(read).transpose());
        let mut decider = if source.is_output() {
            settings.import = args.search.for_import().settings();
            import(args, &source, problem.as_ref(), &settings, &output)?
        } else {
            ensure!(
                !args.search.is_given(),
                "-o and the options for a search need a problem, and this is a certificate"
            );
            output.or_finish(match &problem {
                Some(problem) => Decider::bound_to(problem, &source, &settings),
                None => Decider::new(ceta_driver::check(&source, None, &settings)),
            })
        };
        problem.iter().for_each(|problem| hints::print(&problem.notes.hints));
        if args.steps {
            decider.show_steps(settings.limits);
        }
        return Ok((output, Subject::Certificate(Box::new(decider))));
    }
    ensure!(args.problem.is_none(), "--problem goes with a certificate, and {} is none", args.file.display());
    // The default time limit is for the searches alone, so that it does not end a wait for the next question.
    watchdog.dismiss();
    let watchdog = solve::watch(common.timeout, common, &settings, &output)?;
    let problem = output.or_finish(source.problem(&settings));
    output::ensure_writable(args.search.output.as_deref(), &problem.includes)?;
    watchdog.set(solve::verdicts(kind_of(&problem), (Verdict::Maybe, Verdict::Maybe)));
    let remarks = remarks(&problem);
    let theory = output.or_finish(Theory::new(problem, &settings, args.steps));
    remarks.iter().for_each(|remark| output::print_error(remark));
    Ok((output, Subject::Problem(Box::new(theory))))
}

/// Checks the saturation that a prover has printed, and writes its certificate if that is asked for.
fn import(
    args: &TheoryArgs,
    source: &Source,
    problem: Option<&Problem>,
    settings: &Settings,
    output: &Output,
) -> Result<Decider> {
    ensure!(!args.search.proof.portable, "--portable needs a problem, and this is the output of a prover");
    let includes = problem.iter().flat_map(|problem| &problem.includes);
    output::ensure_writable(args.search.output.as_deref(), includes.chain(&args.problem))?;
    let (decider, certificate) = output.or_finish(Decider::of_output(source, problem, settings));
    if let Some(path) = &args.search.output {
        write_certificate(path, &certificate)?;
    }
    if problem.is_none() {
        output::print_error("note: no problem was given, so the answers are about the inputs that the output lists");
    }
    Ok(decider)
}

/// Where a problem is taken in another way than its author may think.
fn remarks(problem: &Problem) -> Vec<String> {
    let note = match &problem.question {
        Question::Entailment(entailment) if !entailment.goals.is_empty() => {
            Some("the goals and inequalities of the problem are ignored")
        }
        _ if kind_of(problem) == Kind::Trs => Some("the rules are read as equations, which completion may turn round"),
        _ => None,
    };
    note.map(|note| format!("note: {note}")).into_iter().chain(hints::lines(&problem.notes.hints)).collect()
}

/// The options of the searches, over the symbols of the problem and of the questions that it expects.
fn search_options(args: &TheoryArgs, theory: &Theory, common: &Common, output: &Output) -> Result<Options> {
    let mut options = args.search.proof.options();
    options.order = args.search.order(theory.signature())?;
    options.deadline = Some(output.start + common.timeout.unwrap_or(solve::DEFAULT_TIMEOUT));
    options.threads = common.threads();
    Ok(options)
}

/// A question without the blanks around it. An empty line or a comment is none.
fn question(line: &str) -> Option<&str> {
    Some(line.trim_start_matches('\u{feff}').trim()).filter(|text| !text.is_empty() && !text.starts_with("# "))
}

/// What is printed for one question.
struct Reply {
    text: String,
    remarks: Vec<String>,
    verdict: Verdict,
}

/// Prints the reply to each argument, or without any to each line of standard input, and returns the exit code.
fn reply_to_each(arguments: &[String], mut reply: impl FnMut(&str) -> Outcome<Reply>) -> Result<u8> {
    let lines: Box<dyn Iterator<Item = std::io::Result<String>>> = if arguments.is_empty() {
        Box::new(std::io::stdin().lines())
    } else {
        Box::new(arguments.iter().cloned().map(Ok))
    };
    let mut code = 0;
    for line in lines {
        let line = line.context("cannot read the questions from standard input")?;
        let Some(question) = question(&line) else { continue };
        // One bad question costs only its own answer.
        let Reply { text, remarks, verdict } = reply(question).unwrap_or_else(|report| Reply {
            text: String::new(),
            remarks: vec![as_error(&report)],
            verdict: report.verdict,
        });
        code = code.max(verdict.exit_code());
        if !output::print(&text) {
            break;
        }
        remarks.iter().for_each(|remark| output::print_error(remark));
    }
    Ok(code)
}

fn as_error(report: &Report) -> String {
    format!("error: {}", report.message.trim_start_matches("error: "))
}

fn write_certificate(path: &Path, certificate: &str) -> Result<()> {
    let _last_word = last_word();
    output::write_file(path, certificate)
}

fn end(code: u8) -> ! {
    let _last_word = last_word();
    output::exit_with("", code)
}
