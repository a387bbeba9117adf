//! That the proofs are complete, and that the committed kernel is the one that they are about.

mod agreement;
mod audit;
mod constructors;
mod damage;
mod division;
mod mirror;
mod sample;
mod tree;

use std::fs;
use std::time::Instant;

use anyhow::{Result, ensure};
use ceta_cpf::ReadOptions;
use ceta_generator::coq::{Build, read_files, write_files};
use ceta_generator::{Files, GENERATED};
use ceta_proofs::Certificate;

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
    let (folder, generated) = (root().join(GENERATED), ceta_generator::generate(&extracted)?);
    if generated != read_files(&folder, ".rs")? {
        // The example has to be recorded by the new kernel, which this process does not have.
        write_files(&folder, ".rs", &generated)?;
        let again = crate::measure::cargo().args(["xtask", "verify", "--write"]).status()?;
        ensure!(again.success(), "the kernel is written, but not the example");
        return Ok(());
    }
    Ok(fs::write(root().join("coq").join(division::FILE), division::text()?)?)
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
    phase(|| example_is_current(&build))?;
    let (proofs, agreement) = rayon::join(|| phase(|| audit::recheck(&build)), || phase(|| agreement::check(&build)));
    proofs.and(agreement)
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

fn example_is_current(build: &Build) -> Result<String> {
    let is_current = build.sources.get(division::FILE) == Some(&division::text()?);
    ensure!(is_current, "coq/{} is not current; run `cargo xtask verify --write`", division::FILE);
    Ok(format!("coq/{} is current", division::FILE))
}

/// A certificate of the corpus, such as `examples/paper`.
fn read_case(name: &str) -> Result<Certificate> {
    let options = ReadOptions::default();
    let text = ceta_input::read_file(&root().join(format!("tests/corpus/{name}.xml")), options.file_size)?;
    Ok(ceta_cpf::read(&text, &options)?)
}
