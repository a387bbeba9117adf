//! The commands for many files, and the process that handles one of them.

use std::convert::Infallible;
use std::io::Read;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use anyhow::{Result, ensure};
use ceta_batch::{Batch, Event, Job, Record};
use ceta_driver::{Aim, Solution, Source, kind_of};
use ceta_report::{Kind, Report, Tally, Verdict, for_terminal, json_line};
use indicatif::{ProgressBar, ProgressStyle};

use crate::args::{BatchArgs, Common, MergeArgs, TableArgs, WorkerArgs};
use crate::output::{self, Output, last_word};
use crate::solve::Search;
use crate::watchdog::Verdicts;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);
/// Raise this whenever a wrong result of a reader or of the checker is corrected, or a kind of file is handled in a
/// new way, so that `--resume` does not repeat the old result.
const REVISION: u32 = 5;

fn line(record: &Record, common: &Common) -> String {
    if common.json {
        return json_line(record) + "\n";
    }
    let Report { file, kind, verdict, seconds, message, .. } = &record.report;
    let note = match verdict {
        Verdict::Complete => {
            format!("  ({})", record.report.describe_elements().unwrap_or("completed as equations".to_owned()))
        }
        Verdict::Rejected | Verdict::Unsupported | Verdict::Error => {
            format!("  {}", message.lines().next().unwrap_or_default().replace(&format!("{file}: "), ""))
        }
        _ => String::new(),
    };
    // A hint may be all that shows a misreading, and the line of a file stays one line.
    let hint = crate::hints::lines(&record.report.hints).next().map(|hint| format!("  {hint}")).unwrap_or_default();
    for_terminal(&format!(
        "{:<18} {:<13} {seconds:>7.2}s  {}{note}{hint}\n",
        verdict.to_string(),
        kind.to_string(),
        file.replace('\n', "\\n")
    ))
}

/// Writes the web page and the summary, and ends the process. A TRS with one of the `completed` verdicts was read as
/// equations.
fn conclude(records: &[Record], completed: &[Verdict], tables: &TableArgs, common: &Common) -> Result<Infallible> {
    let reports: Vec<&Report> = records.iter().map(|record| &record.report).collect();
    if let Some(path) = &tables.html {
        output::write_file(path, &ceta_report::batch_page(&reports)?)?;
    }
    let tally = Tally::new(&reports);
    let mut summary = tally.to_string();
    if reports.iter().any(|report| report.kind == Kind::Trs && completed.contains(&report.verdict)) {
        summary += "\nTRSs were read as equations to complete; `batch --prove` asks whether they are confluent";
    }
    if common.json {
        output::print_error(&summary);
    }
    output::exit_with(&if common.json { String::new() } else { format!("\n{summary}\n") }, tally.exit_code())
}

pub fn batch(args: &BatchArgs, common: &Common) -> Result<Infallible> {
    ensure!(
        !args.resume || args.out.is_some() || args.tables.csv.is_some(),
        "--resume needs the --out DIR or the --csv FILE of the earlier run, which keep its results"
    );
    let mut batch = Batch::new(args.paths.clone(), common.timeout.unwrap_or(DEFAULT_TIMEOUT));
    (batch.out, batch.csv, batch.ignored) =
        (args.out.clone(), args.tables.csv.clone(), args.tables.html.iter().cloned().collect());
    (batch.resume, batch.shard, batch.processes) = (args.resume, args.shard, common.threads());
    (batch.options, batch.limits) = (args.search_arguments().join(" "), common.limit_arguments().join(" "));
    (batch.revision, batch.verification) = (Some(REVISION), common.verification());
    batch.prepare()?;
    [&args.tables.csv, &args.tables.html]
        .into_iter()
        .try_for_each(|table| output::ensure_writable(table.as_deref(), &args.paths))?;

    let program = std::env::current_exe()?;
    let worker = |job: &Job| {
        let mut command = Command::new(&program);
        command
            .args(["batch-worker", "--json", "--jobs=1", &format!("--timeout={}", batch.timeout.as_secs_f64())])
            .args(args.search_arguments())
            .args(common.limit_arguments())
            .args(common.verification_argument());
        // With a leading `./`, no name can be taken for an option or for standard input.
        let safe = |path: &Path| {
            if path.as_os_str().as_encoded_bytes().starts_with(b"-") {
                Path::new(".").join(path)
            } else {
                path.to_owned()
            }
        };
        command
            .args(job.certificate.iter().flat_map(|path| ["--output".into(), safe(path)]))
            .args(job.confirm.iter().flat_map(|path| ["--confirm".into(), safe(path)]))
            .arg(safe(&job.file))
            .args(job.beside.iter().map(|path| safe(path)));
        command
    };
    let bar = ProgressBar::no_length()
        .with_style(ProgressStyle::with_template("{wide_bar} {pos}/{len} files, {elapsed} so far, {eta} to go")?);
    let has_other_outputs = args.out.is_some() || args.tables.csv.is_some() || args.tables.html.is_some();
    let records = batch.run(&worker, &mut |event| match event {
        Event::Planned(files) => {
            bar.set_length(files as u64);
            true
        }
        Event::Finished(record) => {
            bar.inc(1);
            bar.suspend(|| output::print(&line(record, common))) || has_other_outputs
        }
    });
    bar.finish_and_clear();
    let completed: &[Verdict] = if args.prove { &[] } else { &[Verdict::Complete, Verdict::Maybe] };
    conclude(&records?, completed, &args.tables, common)
}

pub fn merge(args: &MergeArgs, common: &Common) -> Result<Infallible> {
    ensure!(!common.verified, "`merge` checks nothing; `batch --resume --verified` has stored answers verified");
    [&args.tables.csv, &args.tables.html]
        .into_iter()
        .try_for_each(|table| output::ensure_writable(table.as_deref(), &args.files))?;
    let records = ceta_batch::merge(&args.files)?;
    if let Some(path) = &args.tables.csv {
        output::write_file(path, &ceta_batch::to_csv(&records)?)?;
    }
    output::print(&records.iter().map(|record| line(record, common)).collect::<String>());
    conclude(&records, &[Verdict::Complete], &args.tables, common)
}

pub fn work(args: &WorkerArgs, common: &Common, output: Output) -> Result<Infallible> {
    // The batch holds this pipe open, so its end means that nobody waits for the answer any more.
    std::thread::Builder::new().stack_size(64 << 10).spawn(|| {
        _ = std::io::stdin().read(&mut [0]);
        let _last_word = last_word();
        std::process::exit(3)
    })?;
    let settings = common.settings();
    let search = Search::start(&args.proof, common, &settings, &output)?;
    let source = output.or_finish(Source::read(&args.file, &settings));
    if source.is_checkable() {
        search.watchdog.set(Verdicts::CHECK);
        output.finish(ceta_driver::check(&source, None, &settings).report, last_word());
    }
    let problem = output.or_finish(crate::hints::read_problem(&source, &settings));
    search.watchdog.set(Verdicts { kind: kind_of(&problem), ..Verdicts::CHECK });
    let aim = if args.prove && kind_of(&problem) == Kind::Trs { Aim::Prove } else { Aim::for_problem(&problem) };
    let checked = match &args.confirm {
        Some(path) => {
            let certificate = output.or_finish(Source::read(path, &settings));
            Some(ceta_driver::confirm(&certificate, &problem, aim, &settings))
        }
        None => ceta_driver::check_beside(&problem, &args.beside, &settings),
    };
    let (mut report, certificate) = match checked {
        Some(report) => (report, None),
        None => {
            let Solution { report, certificate, .. } = search.run(&problem, aim, &settings);
            (report, certificate)
        }
    };
    report.includes = problem.includes.iter().map(|path| path.display().to_string()).collect();
    (report.system, report.pairs) = (None, Vec::new());
    let last_word = last_word();
    if let Some((path, certificate)) = args.output.as_ref().zip(certificate) {
        path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
        output::write_file(path, &certificate)?;
        report.certificate = Some(path.display().to_string());
    }
    output.finish(report, last_word)
}
