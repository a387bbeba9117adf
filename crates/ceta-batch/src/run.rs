//! A batch from its plan to its last result.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::time::Duration;

use ceta_report::{Kind, Report, Verdict, Verification, json_line};

use crate::error::{BatchError, at};
use crate::journal::Journal;
use crate::record::Standing;
use crate::{Job, Record, Shard, merge, plan, record, table, to_csv, worker};

/// What a batch is to do.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Batch {
    /// Files, and folders to walk.
    pub paths: Vec<PathBuf>,
    /// The time for each file.
    pub timeout: Duration,
    /// How many files are handled at once.
    pub processes: usize,
    /// The folder for certificates and for `results.jsonl`.
    pub out: Option<PathBuf>,
    /// The CSV file. Without `out`, the JSON Lines are kept beside it, with `.jsonl` added to its name.
    pub csv: Option<PathBuf>,
    /// Other files that are no input.
    pub ignored: Vec<PathBuf>,
    /// Whether to keep the stored results that still stand.
    pub resume: bool,
    /// The part of the files to take.
    pub shard: Option<Shard>,
    /// The options that shape a result. A stored result with other ones is redone.
    pub options: String,
    /// The limits other than time. A stored result that ran into other ones is redone.
    pub limits: String,
    /// The revision of the command's readers and checker. A verdict that another one stored is not taken on trust: it
    /// is [confirmed](Job::confirm) by its certificate, or redone.
    pub revision: Option<u32>,
    /// What the command asks of the kernel. A stored answer that falls short of it is confirmed or redone likewise.
    pub verification: Verification,
}

/// What a running batch tells its caller.
#[derive(Clone, Copy, Debug)]
pub enum Event<'a> {
    /// There are this many files.
    Planned(usize),
    /// A result is in, or stands from an earlier run.
    Finished(&'a Record),
}

/// The files to which results go as they come.
struct Store {
    lines: Option<Journal>,
    csv: Option<Journal>,
    /// Stored results for files that are not part of this batch.
    foreign: Vec<Record>,
    /// Stored answers that wait to be confirmed, by file. An interrupt must not lose them.
    unconfirmed: BTreeMap<String, Record>,
}

impl Store {
    fn replace(&mut self, records: &[Record]) -> Result<(), BatchError> {
        if let Some(lines) = &mut self.lines {
            let all = self.foreign.iter().chain(self.unconfirmed.values()).chain(records);
            lines.replace(&all.map(|record| json_line(record) + "\n").collect::<String>())?;
        }
        self.csv.as_mut().map_or(Ok(()), |csv| csv.replace(&to_csv(records)?))
    }

    fn append(&mut self, record: &Record) -> Result<(), BatchError> {
        self.unconfirmed.remove(&record.report.file);
        self.lines.as_mut().map_or(Ok(()), |lines| lines.append(&(json_line(record) + "\n")))?;
        self.csv.as_mut().map_or(Ok(()), |csv| csv.append(&table::row(record)?))
    }
}

impl Batch {
    /// A batch with one process that stores nothing.
    pub fn new(paths: Vec<PathBuf>, timeout: Duration) -> Batch {
        Batch {
            paths,
            timeout,
            processes: 1,
            out: None,
            csv: None,
            ignored: Vec::new(),
            resume: false,
            shard: None,
            options: String::new(),
            limits: String::new(),
            revision: None,
            verification: Verification::Off,
        }
    }

    /// Checks that the paths exist, and makes the output folder. [`Batch::run`] does so too.
    pub fn prepare(&self) -> Result<(), BatchError> {
        self.paths.iter().try_for_each(|path| path.metadata().map(drop).map_err(at(path)))?;
        self.out.iter().try_for_each(|out| std::fs::create_dir_all(out).map_err(at(out)))
    }

    pub(crate) fn journal_path(&self) -> Option<PathBuf> {
        let name = self.shard.map_or_else(
            || "results.jsonl".to_owned(),
            |Shard { number, count }| format!("results-{number}-of-{count}.jsonl"),
        );
        self.out
            .as_ref()
            .map(|out| out.join(name))
            .or_else(|| self.csv.as_ref().map(|csv| csv.with_added_extension("jsonl")))
    }

    /// Runs `command` for each file, and returns the results ordered by file. It stops early if `listener` returns false.
    pub fn run(
        &self,
        command: &(dyn Fn(&Job) -> Command + Sync),
        listener: &mut dyn FnMut(Event<'_>) -> bool,
    ) -> Result<Vec<Record>, BatchError> {
        self.prepare()?;
        let planned = plan::plan(self)?;
        listener(Event::Planned(planned.len()));
        let path = self.journal_path();
        let (lines, csv) =
            (path.as_deref().map(Journal::open).transpose()?, self.csv.as_deref().map(Journal::open).transpose()?);
        let stored = merge(path.filter(|_| self.resume).as_slice())?;
        let mut stored: HashMap<String, Record> =
            stored.into_iter().map(|record| (record.report.file.clone(), record)).collect();
        let mut records: Vec<Record> = Vec::new();
        let mut unconfirmed: BTreeMap<String, Record> = BTreeMap::new();
        // Each job that is left, with the stored answer that it may confirm.
        let mut jobs: Vec<(Job, Option<Report>)> = Vec::new();
        for job in planned {
            let Some(record) = stored.remove(&record::name(&job.file)) else {
                jobs.push((job, None));
                continue;
            };
            match record.standing(&job, self) {
                Standing::Keep => records.push(record),
                Standing::Confirm => {
                    jobs.push((job, Some(record.report.clone())));
                    unconfirmed.insert(record.report.file.clone(), record);
                }
                Standing::Redo => jobs.push((job, None)),
            }
        }
        let mut foreign: Vec<Record> =
            stored.into_values().filter(|record| Path::new(&record.report.file).exists()).collect();
        foreign.sort_by(|a, b| a.report.file.cmp(&b.report.file));
        let mut store = Store { lines, csv, foreign, unconfirmed };
        store.replace(&records)?;
        records.iter().for_each(|record| _ = listener(Event::Finished(record)));

        let (next, (sender, receiver)) = (AtomicUsize::new(0), mpsc::channel());
        std::thread::scope(|scope| {
            for sender in vec![sender; self.processes.clamp(1, jobs.len().max(1))] {
                let (next, jobs) = (&next, &jobs);
                scope.spawn(move || {
                    while let Some((job, earlier)) = jobs.get(next.fetch_add(1, Ordering::Relaxed)) {
                        if sender.send(self.work(job, earlier.as_ref(), command)).is_err() {
                            break;
                        }
                    }
                });
            }
            // Dropping the receiver, at an error too, tells the threads to stop.
            for record in receiver {
                store.append(&record)?;
                let goes_on = listener(Event::Finished(&record));
                records.push(record);
                if !goes_on {
                    break;
                }
            }
            Ok::<(), BatchError>(())
        })?;
        records.sort_by(|a, b| a.report.file.cmp(&b.report.file));
        store.replace(&records)?;
        Ok(records)
    }

    fn work(&self, job: &Job, earlier: Option<&Report>, command: &dyn Fn(&Job) -> Command) -> Record {
        let (name, digest) = (record::name(&job.file), job.digest());
        let mut report = match &job.fault {
            Some(fault) => {
                Report::new(Kind::Unknown, Verdict::Error, format!("cannot read {name}: {fault}")).because("io")
            }
            None => {
                let confirmed = earlier.and_then(|earlier| self.confirm(job, earlier, command));
                confirmed.unwrap_or_else(|| worker::run(command(job), self.timeout))
            }
        };
        report.file = name;
        Record::new(report, &digest, self)
    }

    /// Today's report on an earlier answer, if its certificate still gives that answer. If the kernel keeps it back, the
    /// certificate stays on record, for a run that asks for less.
    fn confirm(&self, job: &Job, earlier: &Report, command: &dyn Fn(&Job) -> Command) -> Option<Report> {
        let job = Job { confirm: earlier.certificate.as_ref().map(PathBuf::from), ..job.clone() };
        let mut report = worker::run(command(&job), self.timeout);
        let is_the_answer =
            report.verdict.is_answer() && (report.verdict == earlier.verdict || record::is_withheld(earlier));
        if !is_the_answer && !record::is_withheld(&report) {
            return None;
        }
        // Tables and plots are about the time of the search.
        report.seconds = earlier.seconds;
        report.certificate.clone_from(&earlier.certificate);
        Some(report)
    }
}
