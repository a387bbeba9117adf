//! Compiling the Coq development, in a copy under `target/`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::{Files, root};

/// The files below a folder whose names end in `suffix`, by their paths from there.
pub fn read_files(folder: &Path, suffix: &str) -> Result<Files> {
    let mut files = Files::new();
    for entry in walkdir::WalkDir::new(folder) {
        let entry = entry?;
        let name = entry.path().strip_prefix(folder)?.to_string_lossy().into_owned();
        if entry.file_type().is_file() && name.ends_with(suffix) {
            files.insert(name, fs::read_to_string(entry.path())?);
        }
    }
    Ok(files)
}

/// Makes these the only files with the suffix below the folder. One that has its text already keeps its date.
pub fn write_files(folder: &Path, suffix: &str, files: &Files) -> Result<()> {
    fs::create_dir_all(folder)?;
    let old = read_files(folder, suffix)?;
    for name in old.keys().filter(|name| !files.contains_key(*name)) {
        fs::remove_file(folder.join(name))?;
    }
    for (name, text) in files.iter().filter(|&(name, text)| old.get(name) != Some(text)) {
        let path = folder.join(name);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        fs::write(path, text)?;
    }
    Ok(())
}

/// A copy of the development.
pub struct Build {
    /// Where it is.
    pub folder: PathBuf,
    /// All `.v` files.
    pub sources: Files,
}

impl Build {
    /// Brings the copy in a folder up to date. What was compiled there stays.
    pub fn new(folder: PathBuf) -> Result<Build> {
        let build = Build { folder, sources: read_files(&root().join("coq"), ".v")? };
        write_files(&build.folder, ".v", &build.sources)?;
        let names = build.sources.keys().map(String::as_str);
        let arguments: Vec<&str> = ["-Q", ".", "Ceta", "-o", "Makefile"].into_iter().chain(names).collect();
        build.run("coq_makefile", &arguments)?;
        Ok(build)
    }

    /// Runs a program in the folder, and returns all that it prints.
    pub fn run(&self, program: &str, arguments: &[&str]) -> Result<String> {
        let output = Command::new(program).args(arguments).current_dir(&self.folder).output();
        let output = output.with_context(|| format!("{program} does not start; Debian has it in coq and make"))?;
        let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        ensure!(output.status.success(), "{program} fails:\n{text}");
        Ok(text)
    }

    /// Makes a target, such as `all` or a `.vo` file, on all cores.
    pub fn make(&self, target: &str) -> Result<()> {
        let jobs = std::thread::available_parallelism()?.to_string();
        self.run("make", &["--silent", "--jobs", &jobs, target]).map(drop)
    }

    /// The JSON files that `Extraction.v` writes.
    pub fn extract(&self) -> Result<Files> {
        write_files(&self.folder, ".json", &Files::new())?;
        let compiled = self.folder.join("Extraction.vo");
        if compiled.exists() {
            fs::remove_file(compiled)?;
        }
        self.make("Extraction.vo")?;
        read_files(&self.folder, ".json")
    }
}
