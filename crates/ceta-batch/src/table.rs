//! Results as CSV.

use ceta_report::for_terminal;

use crate::{BatchError, Record};

/// Scripts pick columns by number, so a new one goes at the end.
const HEADER: [&str; 8] = ["file", "kind", "verdict", "seconds", "reason", "certificate", "message", "verified"];

/// A cell on one line that no spreadsheet takes for a formula.
fn cell(text: &str) -> String {
    let text = for_terminal(&text.replace('\n', " | "));
    if text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) {
        format!("'{text}")
    } else {
        text
    }
}

fn line(cells: [&str; 8]) -> Result<String, BatchError> {
    // Quoted cells stay whole also where a spreadsheet splits at semicolons.
    let mut writer = csv::WriterBuilder::new()
        .quote_style(if cells == HEADER { csv::QuoteStyle::Necessary } else { csv::QuoteStyle::NonNumeric })
        .from_writer(Vec::new());
    writer.write_record(cells.map(cell))?;
    writer.flush().map_err(csv::Error::from)?;
    Ok(String::from_utf8_lossy(writer.get_ref()).into_owned())
}

pub(crate) fn row(record: &Record) -> Result<String, BatchError> {
    let report = &record.report;
    let [reason, certificate] = [&report.reason, &report.certificate].map(|text| text.as_deref().unwrap_or_default());
    line([
        &report.file,
        &report.kind.to_string(),
        &report.verdict.to_string(),
        &format!("{:.3}", report.seconds),
        reason,
        certificate,
        &report.message,
        &report.is_verified().to_string(),
    ])
}

/// A header, and a row for each result.
pub fn to_csv(records: &[Record]) -> Result<String, BatchError> {
    [line(HEADER)].into_iter().chain(records.iter().map(row)).collect()
}
