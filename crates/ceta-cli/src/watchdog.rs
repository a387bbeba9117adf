//! Holds the limits on time and memory in every phase, from a thread of its own.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use anyhow::Result;
use ceta_report::{Kind, Report, Verdict};

use crate::output::{Output, last_word};

const POLL: Duration = Duration::from_millis(10);

/// What is reported when a limit is reached. It depends on the kind of file, which is known only after reading it.
#[derive(Clone, Copy)]
pub struct Verdicts {
    pub kind: Kind,
    pub out_of_time: Verdict,
    pub out_of_memory: Verdict,
}

impl Verdicts {
    pub const CHECK: Verdicts =
        Verdicts { kind: Kind::Certificate, out_of_time: Verdict::Timeout, out_of_memory: Verdict::Unsupported };
}

pub struct Watchdog(Arc<Mutex<Verdicts>>);

impl Watchdog {
    /// Ends the process once `timeout` and `grace` have passed, or once it holds more than `memory` bytes.
    pub fn start(
        output: &Output,
        timeout: Option<Duration>,
        grace: Duration,
        memory: Option<usize>,
        verdicts: Verdicts,
    ) -> Result<Watchdog> {
        let shared = Arc::new(Mutex::new(verdicts));
        if timeout.is_some() || memory.is_some() {
            let (output, verdicts) = (output.clone(), shared.clone());
            std::thread::Builder::new().stack_size(256 << 10).spawn(move || {
                let deadline = timeout.map(|timeout| output.start + timeout + grace);
                loop {
                    let left = deadline.map_or(POLL, |deadline| deadline.saturating_duration_since(Instant::now()));
                    std::thread::sleep(if memory.is_some() { left.min(POLL) } else { left });
                    let Verdicts { kind, out_of_time, out_of_memory } =
                        *verdicts.lock().unwrap_or_else(PoisonError::into_inner);
                    if let Some(timeout) = timeout.filter(|_| left.is_zero()) {
                        let message =
                            format!("no answer within {} s; --timeout raises this limit", timeout.as_secs_f64());
                        output.finish(Report::new(kind, out_of_time, message).because("timeout"), last_word());
                    } else if let Some(memory) = memory
                        .filter(|&memory| memory_stats::memory_stats().is_some_and(|usage| usage.physical_mem > memory))
                    {
                        let message =
                            format!("no answer within {} MiB of memory; --memory raises this limit", memory >> 20);
                        output.finish(Report::new(kind, out_of_memory, message).because("memory"), last_word());
                    }
                }
            })?;
        }
        Ok(Watchdog(shared))
    }

    pub fn set(&self, verdicts: Verdicts) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = verdicts;
    }
}
