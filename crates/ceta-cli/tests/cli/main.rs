//! The `ceta` binary, run as a user runs it.

mod batch;
mod check;
mod confluence;
mod decide;
mod explanations;
mod hints;
mod manual;
mod normalize;
mod outputs;
mod pages;
mod release;
mod results;
mod solve;
mod tptp;
mod tstp;
mod verification;

use std::path::{Path, PathBuf};
use std::process::Command;

/// Equations whose completion does not end.
const DIVERGING: &str = "f(f(x,y),z) = f(x,f(y,z))\nf(x,x) = x\n";

struct Run {
    code: i32,
    stdout: String,
    stderr: String,
}

impl Run {
    /// The exit code and the first line.
    fn verdict(&self) -> (i32, &str) {
        (self.code, self.stdout.lines().next().unwrap_or_default())
    }
}

/// A folder in which commands run.
struct Sandbox(tempfile::TempDir);

impl Sandbox {
    fn new() -> Sandbox {
        Sandbox(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: &str) -> &Sandbox {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ceta"));
        command.args(arguments).current_dir(self.0.path());
        command
    }

    fn run_with(&self, arguments: &[&str], stdin: &str) -> Run {
        let output = assert_cmd::Command::from_std(self.command(arguments)).write_stdin(stdin).output().unwrap();
        let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { code: output.status.code().unwrap(), stdout, stderr }
    }

    /// Runs a command line that has no quoting.
    fn run(&self, line: &str) -> Run {
        self.run_with(&line.split_whitespace().collect::<Vec<_>>(), "")
    }
}

fn project_file(name: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(name)).unwrap()
}

fn case(name: &str) -> String {
    project_file(&format!("tests/corpus/{name}.xml"))
}
