//! Folders of certificates with their expected verdicts.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use ceta_driver::{Settings, Source, Verification};
use ceta_report::{Report, Unverified, Verdict};

const TIME_LIMIT: Duration = Duration::from_secs(10);

fn check(path: &Path) -> Report {
    let mut settings = Settings::default();
    settings.verification = Verification::WhereCovered;
    settings.limits.deadline = Some(Instant::now() + TIME_LIMIT);
    Source::read(path, &settings)
        .map_or_else(|report| *report, |source| ceta_driver::check(&source, None, &settings).report)
}

fn is_verified_if_covered(report: &Report) -> bool {
    !report.verdict.is_answer() || report.is_verified() || report.why_unverified == Some(Unverified::OutsideKernel)
}

/// Whether a report has the verdict, is verified if it can be, and says what the further columns ask for.
fn is_expected<'a>(report: &Report, verdict: &str, mut columns: impl Iterator<Item = (&'a str, &'a str)>) -> bool {
    let has_verdict = if verdict == "ANY" {
        matches!(report.verdict, Verdict::Certified | Verdict::Rejected)
    } else {
        report.verdict.to_string() == verdict
    };
    has_verdict
        && is_verified_if_covered(report)
        && columns.all(|(header, value)| {
            match (header, value.strip_prefix("step ").and_then(|step| step.parse().ok())) {
                ("message", _) => report.message.contains(value),
                ("basis", Some(step)) => report.step == Some(step),
                ("basis", None) if value == "has a ground counterexample" => {
                    report.reason.as_deref() == Some("not-ground-confluent")
                }
                _ => true,
            }
        })
}

pub fn certify(folder: &Path) -> Result<()> {
    let table = folder.join("expected.tsv");
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(b'\t')
        .has_headers(false)
        .flexible(true)
        .quoting(false)
        .comment(Some(b'#'))
        .trim(csv::Trim::All)
        .from_path(&table);
    let mut rows: Vec<csv::StringRecord> = reader
        .as_mut()
        .map_err(|error| anyhow::anyhow!("cannot read {}: {error}", table.display()))?
        .records()
        .collect::<Result<_, _>>()?;
    let has_header = rows.first().and_then(|row| row.get(1)).is_some_and(|second| second.contains(char::is_lowercase));
    let header = if has_header { rows.remove(0) } else { csv::StringRecord::new() };
    ensure!(!rows.is_empty(), "{} lists no certificate", table.display());

    let (mut verdicts, mut mismatches, mut slowest) = (BTreeMap::new(), 0, Duration::ZERO);
    let (mut verified, mut outside) = (0, 0);
    for row in &rows {
        let (file, verdict) = row
            .get(0)
            .zip(row.get(1))
            .with_context(|| format!("{}: the row {row:?} has no verdict", table.display()))?;
        let (start, report) = (Instant::now(), check(&folder.join(file)));
        slowest = slowest.max(start.elapsed());
        *verdicts.entry(report.verdict).or_insert(0) += 1;
        verified += usize::from(report.is_verified());
        outside += usize::from(report.why_unverified == Some(Unverified::OutsideKernel));
        if !is_expected(&report, verdict, header.iter().zip(row).skip(2)) {
            mismatches += 1;
            let expected: Vec<&str> = row.iter().skip(1).collect();
            println!(
                "MISMATCH {file}: expected {}; got {}\n{}\n",
                expected.join(", "),
                report.verdict,
                ceta_report::for_terminal(&report.message)
            );
        }
    }
    let verdicts: Vec<String> = verdicts.iter().map(|(verdict, count)| format!("{count} {verdict}")).collect();
    println!("{}; the slowest took {:.2} s", verdicts.join(", "), slowest.as_secs_f64());
    println!("kernel: {verified} verified, {outside} in a form that it does not cover");
    println!("corpus: {} passed, {mismatches} failed", rows.len() - mismatches);
    ensure!(mismatches == 0, "not every certificate gets its expected verdict");
    Ok(())
}

pub fn write() -> Result<()> {
    let (folder, files) =
        (crate::root().join("tests/corpus"), ceta_tests::cases::corpus_files().map_err(anyhow::Error::msg)?);
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    for (name, content) in &files {
        let path = folder.join(name);
        fs::create_dir_all(path.parent().unwrap_or(&folder))?;
        fs::write(path, content)?;
    }
    println!("wrote {} files", files.len());
    Ok(())
}
