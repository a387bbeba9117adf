//! Mutation testing of the trusted crates.
//!
//! cargo-mutants lists the mutants. Building each apart would take many hours, so all are compiled into one copy of
//! the workspace, and an environment variable switches one on.

mod runner;
mod schema;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use rayon::prelude::*;
use serde_json::Value;

use crate::measure::cargo;
use schema::{Mutant, SWITCH};

const TESTS: [&str; 4] = ["--package=ceta-tests", "--package=ceta-cpf", "--lib", "--test=suite"];

fn json_lines(command: &mut Command) -> Result<Vec<Value>> {
    Ok(serde_json::Deserializer::from_slice(&command.stderr(Stdio::null()).output()?.stdout)
        .into_iter()
        .collect::<Result<_, _>>()?)
}

/// Leaves a file alone if it has this content, so that Cargo does not build it again.
fn update(path: &Path, content: &[u8]) -> Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    if fs::read(path).is_ok_and(|old| old == content) { Ok(()) } else { Ok(fs::write(path, content)?) }
}

/// Writes the copy, and drops mutants until it compiles. Returns those that are left.
fn compile(copy: &Path, mut mutants: Vec<Mutant>) -> Result<Vec<Mutant>> {
    let listing = Command::new("git")
        .args(["ls-files", "--cached", "--others", "--exclude-standard"])
        .current_dir(crate::root())
        .output()?
        .stdout;
    let sources: BTreeMap<&str, Vec<u8>> = std::str::from_utf8(&listing)?
        .lines()
        .filter_map(|file| Some((file, fs::read(crate::root().join(file)).ok()?)))
        .collect();
    loop {
        let mut places = BTreeMap::new();
        for (&file, source) in &sources {
            let own: Vec<&Mutant> = mutants.iter().filter(|mutant| mutant.file == file).collect();
            let is_crate_root = file.starts_with("crates/") && file.ends_with("/src/lib.rs");
            if own.is_empty() && !is_crate_root {
                update(&copy.join(file), source)?;
                continue;
            }
            let text = schema::weave(std::str::from_utf8(source)?, &own)? + if is_crate_root { SWITCH } else { "" };
            update(&copy.join(file), text.as_bytes())?;
            places.insert(file, text);
        }
        let messages = json_lines(cargo().current_dir(copy).args([
            "check",
            "--package=ceta-driver",
            "--keep-going",
            "--message-format=json",
        ]))?;
        let errors: Vec<&Value> = messages
            .iter()
            .map(|line| &line["message"])
            .filter(|message| message["level"] == "error" && message["spans"][0].is_object())
            .collect();
        let Some(first) = errors.first() else { return Ok(mutants) };
        let spans = errors.iter().flat_map(|error| error["spans"].as_array()).flatten();
        let blamed: Vec<usize> = spans
            .filter_map(|span| {
                schema::blame(places.get(span["file_name"].as_str()?)?, span["byte_start"].as_u64()? as usize)
            })
            .collect();
        ensure!(
            !blamed.is_empty(),
            "an error belongs to no mutant:\n{}",
            first["rendered"].as_str().unwrap_or_default()
        );
        mutants.retain(|mutant| !blamed.contains(&mutant.number));
    }
}

/// Tests the mutants whose names are lines of `only`, or all, and prints the names of the survivors.
pub fn run(only: Option<&Path>) -> Result<()> {
    let listed = json_lines(cargo().args(["mutants", "--workspace", "--list", "--json"]))?
        .pop()
        .context("this needs `cargo install cargo-mutants`")?;
    let mut mutants: Vec<Mutant> = serde_json::from_value(listed)?;
    mutants.iter_mut().enumerate().for_each(|(number, mutant)| mutant.number = number);
    let only = only.map(fs::read_to_string).transpose()?;
    mutants.retain(|mutant| only.as_ref().is_none_or(|names| names.lines().any(|name| name == mutant.name)));
    let (listed, copy) = (mutants.len(), crate::root().join("target/mutants"));
    mutants.retain(Mutant::can_be_woven);
    let mutants = compile(&copy, mutants)?;
    let built = json_lines(
        cargo()
            .current_dir(&copy)
            .args(["test", "--no-run", "--message-format=json", "--config=profile.dev.opt-level=2"])
            .args(TESTS),
    )?;
    let binaries: Vec<PathBuf> =
        built.iter().filter_map(|line| line["executable"].as_str()).map(PathBuf::from).collect();
    ensure!(binaries.len() == 3, "the tests in {} do not build", copy.display());
    let tests = runner::survey(&binaries)?;

    let test = |mutant: &Mutant| {
        runner::survives(&tests, mutant.number).inspect(|&survived| {
            if survived {
                println!("{}", mutant.name)
            }
        })
    };
    let survivors = mutants
        .iter()
        .par_bridge()
        .map(test)
        .collect::<Result<Vec<bool>>>()?
        .into_iter()
        .filter(|&survived| survived)
        .count();
    eprintln!(
        "{listed} mutants: {} do not compile in place, {} are caught, {survivors} survive",
        listed - mutants.len(),
        mutants.len() - survivors
    );
    Ok(())
}
