//! The commands that start from a problem.

use std::convert::Infallible;
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Duration;

use anyhow::Result;
use ceta_driver::{Aim, Settings, Solution, Source, kind_of};
use ceta_problems::Problem;
use ceta_report::{Kind, Report, Verdict};
use ceta_search::{Options, Progress};
use indicatif::{ProgressBar, ProgressState, ProgressStyle};

use crate::args::{Common, ProofArgs, ProveArgs, SolveArgs};
use crate::grounds::{Grounds, ensure_page_is_writable};
use crate::output::{self, Output, last_word};
use crate::partial;
use crate::watchdog::{Verdicts, Watchdog};

pub const DEFAULT_TIMEOUT: Duration = Duration::from_secs(60);
const DEFAULT_MEMORY: usize = 2 << 30;
/// The search stops itself at the time limit, and has this long to say what it found.
const GRACE: Duration = Duration::from_millis(200);
/// A proof that was found in time gets this much more for the kernel, which may take ten times as long as the checker.
/// Together they stay below the time after which a batch kills a worker.
const KERNEL_GRACE: Duration = Duration::from_secs(2);

/// A search under a watchdog.
pub struct Search {
    pub watchdog: Watchdog,
    pub options: Options,
}

impl Search {
    pub fn start(proof: &ProofArgs, common: &Common, settings: &Settings, output: &Output) -> Result<Search> {
        let timeout = common.timeout.unwrap_or(DEFAULT_TIMEOUT);
        let watchdog = watch(Some(timeout), common, settings, output)?;
        let mut options = proof.options();
        (options.deadline, options.threads) = (Some(output.start + timeout), common.threads());
        Ok(Search { watchdog, options })
    }

    pub fn run(&self, problem: &Problem, aim: Aim, settings: &Settings) -> Solution {
        let kind = kind_of(problem);
        self.watchdog.set(verdicts(kind, aim.without_answer(kind)));
        ceta_driver::solve(problem, aim, &self.options, settings)
    }
}

/// Starts the watchdog of a search.
pub fn watch(timeout: Option<Duration>, common: &Common, settings: &Settings, output: &Output) -> Result<Watchdog> {
    let memory = common.memory.unwrap_or(DEFAULT_MEMORY);
    let verdicts = verdicts(Kind::Unknown, (Verdict::Maybe, Verdict::Maybe));
    Watchdog::start(output, settings, timeout, GRACE, Some(memory), verdicts)
}

pub fn verdicts(kind: Kind, (out_of_time, out_of_memory): (Verdict, Verdict)) -> Verdicts {
    Verdicts { kind, out_of_time, out_of_memory, kernel_grace: KERNEL_GRACE }
}

/// A line that is drawn only on a terminal, and only once the search has taken a moment.
fn show_progress(progress: Arc<Progress>) -> Result<()> {
    let counts = move |_: &ProgressState, line: &mut dyn std::fmt::Write| {
        _ = write!(
            line,
            "{} orders tried, {} critical pairs",
            progress.attempts.load(Ordering::Relaxed),
            progress.pairs.load(Ordering::Relaxed)
        );
    };
    let bar = ProgressBar::new_spinner().with_style(
        ProgressStyle::with_template("{spinner} {elapsed} searching: {counts}")?.with_key("counts", counts),
    );
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(100));
        output::clear_at_end(bar);
    }
    Ok(())
}

pub fn prove(args: &ProveArgs, common: &Common, mut output: Output) -> Result<Infallible> {
    anyhow::ensure!(!(args.tstp && common.json), "'--tstp' cannot be used with '--json'");
    (output.tstp, output.explains) = (args.tstp, !args.no_proof);
    solve(Aim::Prove, &args.solve, false, common, output)
}

pub fn solve(
    aim: Aim,
    args: &SolveArgs,
    shows_partial: bool,
    common: &Common,
    mut output: Output,
) -> Result<Infallible> {
    args.search.ensure_writable(&args.problem)?;
    ensure_page_is_writable(args.html.as_deref(), &args.problem, args.search.output.as_deref())?;
    output.page.clone_from(&args.html);
    let (output, settings) = (output.about(&args.problem), common.settings());
    let mut search = Search::start(&args.search.proof, common, &settings, &output)?;
    let problem = output.or_finish(
        Source::read(&args.problem, &settings).and_then(|source| crate::hints::read_problem(&source, &settings)),
    );
    output::ensure_writable(args.html.as_deref(), &problem.includes)?;
    anyhow::ensure!(
        !(output.tstp && matches!(kind_of(&problem), Kind::Trs | Kind::Ctrs | Kind::Infeasibility)),
        "--tstp is for problems with axioms and goals; TPTP has no status for confluence or infeasibility"
    );
    search.options.order = args.search.order(&problem.signature)?;
    search.options.standings = shows_partial.then(Arc::default);
    let standings = search.options.standings.clone();
    let add_partial = move |report: &mut Report| {
        if aim == Aim::Complete {
            partial::add_to(report, standings.as_ref());
        }
    };
    search.watchdog.amend_with(add_partial.clone());
    if common.verbose == 0 {
        show_progress(search.options.progress.clone())?;
    }
    let Solution { mut report, certificate, checked, .. } = search.run(&problem, aim, &settings);
    add_partial(&mut report);
    let last_word = last_word();
    if let Some((path, certificate)) = args.search.output.as_ref().zip(certificate) {
        output::write_file(path, &certificate)?;
        report.certificate = Some(path.display().to_string());
    }
    let grounds = Grounds::new(Some(&problem), checked.as_ref(), settings, search.options.deadline);
    output.finish_with(report, &grounds, last_word)
}
