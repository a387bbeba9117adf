//! An input past each default limit, under a cap on memory and time.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;
use std::time::Duration;

use anyhow::{Result, ensure};
use ceta_benches::Family;
use ceta_tests::{excess, notation};
use flate2::Compression;
use flate2::write::GzEncoder;

use crate::measure;

const CAP_KILOBYTES: usize = 2_000_000;
const CAP_TIME: Duration = Duration::from_secs(5);

/// Writes pieces, each so many times.
fn repeat(path: &Path, pieces: &[(&[u8], usize)]) -> Result<()> {
    let mut out = BufWriter::new(File::create(path)?);
    for (piece, times) in pieces {
        (0..*times).try_for_each(|_| out.write_all(piece))?;
    }
    Ok(out.flush()?)
}

/// Writes the inputs, and returns for each the command, the file, and what the message has to name.
fn write_inputs(folder: &Path) -> Result<Vec<[&'static str; 3]>> {
    let path = |name: &str| folder.join(name);
    File::create(path("large.xml"))?.set_len(3 << 30)?;
    let mut member = GzEncoder::new(Vec::new(), Compression::default());
    member.write_all(&vec![b' '; 1 << 20])?;
    repeat(&path("unzips-to-4-gib.gz"), &[(&member.finish()?, 4096)])?;
    let root: &[u8] = b"<certificationProblem>";
    repeat(&path("many-elements.xml"), &[(root, 1), (b"<a/>", 60_000_000)])?;
    repeat(&path("many-open-elements.xml"), &[(root, 1), (b"<a>", 80_000_000)])?;
    repeat(&path("many-attributes.xml"), &[(root, 1), (b"<a b='' c='' d=''/>", 13_000_000)])?;
    Family::Deep.write(1_000_001, &mut BufWriter::new(File::create(path("deep.xml"))?))?;
    for (name, text) in [
        ("table-entry.xml", excess::doubling_table(200, 0)),
        ("table-uses.xml", excess::doubling_table(20, 10_000)),
        ("growing-term.xml", excess::growing_term()),
        ("unifier.xml", excess::exponential_unifier()),
        ("long-rewriting.xml", excess::long_rewriting()),
    ] {
        fs::write(path(name), notation::expand(&text).map_err(anyhow::Error::msg)?)?;
    }
    repeat(
        &path("large-term.trs"),
        &[(b"(RULES ", 1), (b"f(", 50_000_000), (b"a", 1), (b")", 50_000_000), (b" -> a)", 1)],
    )?;
    (0..40).try_for_each(|n| fs::write(path(&format!("chain-{n}.p")), format!("include('chain-{}.p').", n + 1)))?;
    fs::write(path("cycle.p"), "include('cycle.p').")?;
    repeat(&path("large.out"), &[(b"% SZS output start Proof\n1. ", 1), (b"f(", 20_000_000)])?;
    fs::write(path("doubling-definitions.out"), excess::doubling_definitions(40))?;
    fs::write(path("doubling-instances.out"), excess::doubling_instances(40))?;
    Ok(vec![
        ["check", "large.xml", "--max-file-size"],
        ["check", "unzips-to-4-gib.gz", "--max-file-size"],
        ["check", "many-elements.xml", "--max-file-size"],
        ["check", "many-open-elements.xml", "--max-file-size"],
        ["check", "many-attributes.xml", "--max-file-size"],
        ["check", "deep.xml", "--max-nesting"],
        ["check", "table-entry.xml", "--max-term-size"],
        ["check", "table-uses.xml", "--max-file-size"],
        ["check", "growing-term.xml", "--max-term-size"],
        ["check", "unifier.xml", "--max-term-size"],
        ["check", "long-rewriting.xml", "--max-steps"],
        ["check", "large.out", "--max-file-size"],
        ["check", "doubling-definitions.out", "--max-term-size"],
        ["check", "doubling-instances.out", "--max-term-size"],
        ["complete", "large-term.trs", "--max-file-size"],
        ["prove", "chain-0.p", "--max-include-depth"],
        ["prove", "cycle.p", "a cycle"],
    ])
}

pub fn run() -> Result<()> {
    let (ceta, folder) = (measure::build(&["--package", "ceta-cli"])?, tempfile::tempdir()?);
    let mut failures = 0;
    for [action, file, named] in write_inputs(folder.path())? {
        let mut command = measure::capped(&ceta, CAP_KILOBYTES);
        command.args([action, "--json", file]).current_dir(&folder);
        let run = measure::once(&mut command, CAP_TIME)?;
        let refused = run.verdict.contains("\"UNSUPPORTED\"") && run.verdict.contains(named);
        failures += usize::from(!refused);
        let outcome = if refused { named } else { &run.verdict };
        println!("{file:<24} {:>5.2} s  {outcome}", run.seconds);
    }
    ensure!(failures == 0, "{failures} inputs are not refused as they should be");
    Ok(())
}
