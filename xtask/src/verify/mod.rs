//! That the proofs are complete, and that the committed kernel is the one that they are about.

mod audit;

use std::fs;
use std::time::Instant;

use anyhow::{Result, ensure};
use ceta_generator::coq::{Build, read_files, write_files};
use ceta_generator::{Files, GENERATED};

use crate::root;

#[derive(clap::Args)]
pub struct Options {
    /// Only write the generated files, compiling no more than that needs
    #[arg(long)]
    write: bool,
}

pub fn run(options: &Options) -> Result<()> {
    if options.write { write() } else { verify() }
}

fn write() -> Result<()> {
    let extracted = Build::new(root().join("target/coq"))?.extract()?;
    write_files(&root().join(GENERATED), ".rs", &ceta_generator::generate(&extracted)?)
}

fn verify() -> Result<()> {
    let folder = root().join("target/verify");
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    let build = Build::new(folder)?;
    phase(|| audit::sources(&build.sources))?;
    phase(|| build.make("all").map(|()| format!("{} Coq files compile", build.sources.len())))?;
    phase(|| kernel_is_current(&build))?;
    phase(|| audit::recheck(&build))
}

/// Runs a check, and prints what it has found.
fn phase(check: impl FnOnce() -> Result<String>) -> Result<()> {
    let start = Instant::now();
    println!("{} ({:.0} s)", check()?, start.elapsed().as_secs_f64());
    Ok(())
}

fn kernel_is_current(build: &Build) -> Result<String> {
    let generated: Files = ceta_generator::generate(&build.extract()?)?;
    let committed: Files = read_files(&root().join(GENERATED), "")?;
    let differing = generated.keys().chain(committed.keys()).find(|name| generated.get(*name) != committed.get(*name));
    ensure!(
        differing.is_none(),
        "{GENERATED}/{} is not what the Coq files give; run `cargo write-kernel`",
        differing.map_or("", String::as_str)
    );
    Ok(format!("the {} generated files of the kernel are current", generated.len()))
}
