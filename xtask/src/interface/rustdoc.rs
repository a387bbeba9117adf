//! Gets rustdoc's description of each library.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use rustdoc_types::{Crate, FORMAT_VERSION};
use serde_json::Value;

/// Rustdoc's flags for JSON, which a stable toolchain takes only through [`UNSTABLE_RUSTDOC`].
pub const JSON_FLAGS: [&str; 2] = ["-Zunstable-options", "--output-format=json"];

pub const UNSTABLE_RUSTDOC: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/unstable-rustdoc");

/// The libraries under `crates/` of a checkout.
pub fn libraries(checkout: &Path) -> Result<Vec<Crate>> {
    let names = library_names(checkout)?;
    let target = std::path::absolute(checkout.join("target"))?;
    let mut command = crate::measure::cargo();
    command.current_dir(checkout).env("RUSTDOC", UNSTABLE_RUSTDOC).env("RUSTDOCFLAGS", JSON_FLAGS.join(" "));
    // The whole workspace has the features that `cargo check` has built with, so that nothing is built again.
    command.args(["doc", "--quiet", "--locked", "--no-deps", "--lib", "--workspace", "--target-dir"]).arg(&target);
    ensure!(command.status()?.success(), "cargo doc fails");

    let mut libraries: Vec<Crate> = Vec::new();
    for name in names {
        let path = target.join("doc").join(name.replace('-', "_")).with_extension("json");
        libraries.push(parse(&fs::read(&path).with_context(|| format!("cannot read {}", path.display()))?)?);
    }
    Ok(libraries)
}

fn library_names(checkout: &Path) -> Result<Vec<String>> {
    let crates = checkout.join("crates");
    let mut names: Vec<String> = Vec::new();
    for entry in fs::read_dir(&crates).with_context(|| format!("cannot read {}", crates.display()))? {
        let entry = entry?;
        if entry.path().join("src/lib.rs").exists() {
            names.push(entry.file_name().display().to_string());
        }
    }
    Ok(names)
}

pub fn parse(json: &[u8]) -> Result<Crate> {
    let value: Value = serde_json::from_slice(json)?;
    ensure!(
        value["format_version"] == FORMAT_VERSION,
        "this toolchain's rustdoc writes format {}, not {FORMAT_VERSION}: update public-api and rustdoc-types to match",
        value["format_version"]
    );
    Ok(serde_json::from_value(value)?)
}
