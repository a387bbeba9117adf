//! Tables with tabs between their columns, and a header.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// The rows, of which there has to be one.
pub fn read<Row: DeserializeOwned>(path: &Path) -> Result<Vec<Row>> {
    let reader = csv::ReaderBuilder::new().delimiter(b'\t').from_path(path);
    let rows: Result<Vec<Row>, csv::Error> = reader.and_then(|mut reader| reader.deserialize().collect());
    let rows = rows.with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(!rows.is_empty(), "{} has no row", path.display());
    Ok(rows)
}

pub fn write<Row: Serialize>(path: &Path, rows: &[Row]) -> Result<()> {
    let written = csv::WriterBuilder::new().delimiter(b'\t').from_path(path).and_then(|mut writer| {
        rows.iter().try_for_each(|row| writer.serialize(row))?;
        Ok(writer.flush()?)
    });
    written.with_context(|| format!("cannot write {}", path.display()))
}
