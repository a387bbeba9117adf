//! The trust boundary, as Cargo sees it.

use std::fs;

use anyhow::{Context, Result, bail, ensure};
use serde_json::Value;

/// The crates on which a CERTIFIED rests.
const TRUSTED: [&str; 8] = [
    "ceta-terms",
    "ceta-orders",
    "ceta-rewriting",
    "ceta-completion",
    "ceta-proofs",
    "ceta-input",
    "ceta-cpf",
    "ceta-problems",
];

/// The lines of a crate's source that are neither blank nor comments.
fn lines_of_code(name: &str) -> Result<usize> {
    let mut lines = 0;
    for entry in walkdir::WalkDir::new(crate::root().join("crates").join(name).join("src")) {
        let entry = entry?;
        if entry.file_type().is_file() {
            lines += fs::read_to_string(entry.path())?
                .lines()
                .map(str::trim)
                .filter(|line| !line.is_empty() && !line.starts_with("//"))
                .count();
        }
    }
    Ok(lines)
}

pub fn check() -> Result<()> {
    let output = crate::measure::cargo().args(["metadata", "--format-version=1", "--no-deps"]).output()?;
    ensure!(output.status.success(), "cargo metadata fails: {}", String::from_utf8_lossy(&output.stderr));
    let metadata: Value = serde_json::from_slice(&output.stdout)?;
    let packages = metadata["packages"].as_array().context("there are no packages")?;
    let is_untrusted = |name: &Value| {
        packages.iter().any(|package| package["name"] == *name) && TRUSTED.iter().all(|trusted| name != trusted)
    };
    for name in TRUSTED {
        let package = packages
            .iter()
            .find(|package| package["name"] == name)
            .with_context(|| format!("there is no crate {name}"))?;
        let mut dependencies =
            package["dependencies"].as_array().into_iter().flatten().filter(|dependency| dependency["kind"] != "dev");
        if let Some(dependency) = dependencies.find(|dependency| is_untrusted(&dependency["name"])) {
            bail!("the trusted crate {name} depends on the untrusted {}", dependency["name"]);
        }
        let manifest = fs::read_to_string(package["manifest_path"].as_str().unwrap_or_default())?;
        ensure!(
            manifest.contains("[lints]\nworkspace = true"),
            "{name} does not take the workspace's lints, which forbid unsafe code"
        );
        println!("{name:<16} {:>5} lines", lines_of_code(name)?);
    }
    let oracle = packages
        .iter()
        .filter(|package| package["name"] == "ceta-tests")
        .flat_map(|package| package["dependencies"].as_array())
        .flatten();
    ensure!(
        oracle.filter(|dependency| dependency["kind"] != "dev").all(|dependency| dependency["path"].is_null()),
        "the oracle shares code with the crates"
    );
    Ok(())
}
