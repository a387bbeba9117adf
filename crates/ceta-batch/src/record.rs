//! A result as it is stored, with what is needed to tell whether it still stands.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use ceta_report::{Report, Unverified, Verdict, Verification};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::{Batch, Job};

/// The version of the stored form.
pub(crate) const FORMAT: u32 = 1;
/// Of a larger file only this much is hashed, with its size and its time of change.
const HASHED_BYTES: u64 = 1 << 28;

/// One line of the results.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Record {
    /// The result.
    #[serde(flatten)]
    pub report: Report,
    pub(crate) format: u32,
    /// Of the file and those beside it, then of its includes.
    digest: String,
    options: String,
    limits: String,
    timeout: f64,
    /// Results of the first release have none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    revision: Option<u32>,
}

/// What a resumed batch does with a stored result.
pub(crate) enum Standing {
    Keep,
    /// The answer is kept if its certificate still gives it.
    Confirm,
    Redo,
}

fn digest<P: AsRef<Path>>(files: impl IntoIterator<Item = P>) -> String {
    let (mut hash, mut block) = (Sha256::new(), vec![0; 1 << 16]);
    for path in files {
        let metadata = path.as_ref().metadata().ok().filter(std::fs::Metadata::is_file);
        let modified =
            metadata.as_ref().filter(|metadata| metadata.len() > HASHED_BYTES).map(|metadata| metadata.modified().ok());
        hash.update(format!("{:?} {modified:?}\n", metadata.as_ref().map(std::fs::Metadata::len)));
        let Some(mut file) = metadata.and_then(|_| File::open(path).ok()).map(|file| file.take(HASHED_BYTES)) else {
            continue;
        };
        while let Ok(length @ 1..) = file.read(&mut block) {
            hash.update(&block[..length]);
        }
    }
    hash.finalize().iter().take(12).map(|byte| format!("{byte:02x}")).collect()
}

/// The name of a file in the results. Bytes that are not UTF-8 are spelled out, so that no two files share a name.
pub(crate) fn name(path: &Path) -> String {
    path.to_str().map_or_else(|| path.as_os_str().as_encoded_bytes().escape_ascii().to_string(), str::to_owned)
}

/// Whether the fast checker has accepted, and there is no answer for want of the kernel's word.
pub(crate) fn is_withheld(report: &Report) -> bool {
    !report.verdict.is_answer() && report.why_unverified.is_some()
}

impl Job {
    pub(crate) fn digest(&self) -> String {
        digest([&self.file].into_iter().chain(&self.beside))
    }
}

impl Record {
    /// `job_digest` has to be from before the work, so that a file that changed meanwhile is redone.
    pub(crate) fn new(report: Report, job_digest: &str, batch: &Batch) -> Record {
        let digest = Record::full_digest(job_digest, &report);
        Record {
            report,
            format: FORMAT,
            digest,
            options: batch.options.clone(),
            limits: batch.limits.clone(),
            timeout: batch.timeout.as_secs_f64(),
            revision: batch.revision,
        }
    }

    fn full_digest(job_digest: &str, report: &Report) -> String {
        if report.includes.is_empty() {
            job_digest.to_owned()
        } else {
            format!("{job_digest}-{}", digest(&report.includes))
        }
    }

    pub(crate) fn standing(&self, job: &Job, batch: &Batch) -> Standing {
        if !self.stands_for(job, batch) {
            return if self.has_withheld_certificate(job, batch) { Standing::Confirm } else { Standing::Redo };
        }
        if self.revision == batch.revision && !self.falls_short_of(batch.verification) {
            return Standing::Keep;
        }
        match self.report.verdict {
            // These claim nothing, so they cannot be wrong, and they took the most time.
            Verdict::Maybe | Verdict::GaveUp | Verdict::SzsTimeout | Verdict::Timeout => Standing::Keep,
            // These took no search.
            Verdict::Certified | Verdict::Rejected | Verdict::Unsupported => Standing::Redo,
            _ if self.report.certificate.is_some() => Standing::Confirm,
            _ => Standing::Redo,
        }
    }

    /// Whether this is an answer that the kernel has yet to see.
    fn falls_short_of(&self, verification: Verification) -> bool {
        let is_excused = match verification {
            Verification::Off => true,
            Verification::WhereCovered => self.report.why_unverified == Some(Unverified::OutsideKernel),
            _ => false,
        };
        self.report.verdict.is_answer() && !self.report.is_verified() && !is_excused
    }

    /// Whether the kernel has stood in the way of an answer, and may not do so now.
    fn was_withheld(&self, verification: Verification) -> bool {
        is_withheld(&self.report)
            && match self.report.why_unverified {
                Some(Unverified::OutsideKernel) => verification != Verification::Required,
                Some(Unverified::Unfinished) => verification == Verification::Off,
                // The bug may have been mended.
                Some(Unverified::Disagreement) => true,
                _ => false,
            }
    }

    /// Whether an earlier search has left the certificate of an answer that was then kept back.
    fn has_withheld_certificate(&self, job: &Job, batch: &Batch) -> bool {
        let stored = self.report.certificate.as_deref().map(Path::new);
        is_withheld(&self.report)
            && self.options == batch.options
            && stored.is_some_and(|path| job.certificate.as_deref() == Some(path) && path.exists())
    }

    /// Whether doing the job again in this batch could not be expected to give more.
    fn stands_for(&self, job: &Job, batch: &Batch) -> bool {
        let report = &self.report;
        let deserves_another_try = match report.reason.as_deref() {
            Some("timeout") => batch.timeout.as_secs_f64() > self.timeout,
            Some("limit" | "memory") => batch.limits != self.limits,
            reason => reason == Some("include") || report.verdict == Verdict::Error,
        };
        let has_lost_its_certificate = report.certificate.as_ref().is_some_and(|path| !Path::new(path).exists());
        !deserves_another_try
            && !has_lost_its_certificate
            && !self.was_withheld(batch.verification)
            && self.options == batch.options
            && self.digest == Record::full_digest(&job.digest(), report)
    }
}
